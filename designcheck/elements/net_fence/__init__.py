"""A net fence."""
