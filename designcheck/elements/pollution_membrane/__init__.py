"""A silt curtain."""
