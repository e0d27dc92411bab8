"""What both reefs have: force, stability, bearing, installation and stresses."""
