"""A frame of straight members: its geometry, its stiffness and its ways of support."""
