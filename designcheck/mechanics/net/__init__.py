"""A net as bars joined at free knots (Le Bris, as used by Yasui et al.).

x is the net's normal, y runs along its head and z points up from still water. Vectors are columns of arrays
with three rows.
"""
