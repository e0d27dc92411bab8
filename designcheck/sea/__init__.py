"""The site, the load case, and the water's motion."""
