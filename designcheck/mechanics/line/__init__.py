"""A mooring line of several segments and bodies, in a current."""
