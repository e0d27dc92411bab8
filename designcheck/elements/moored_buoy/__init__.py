"""A moored buoy."""
