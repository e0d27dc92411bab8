"""A buoy riding on its line in waves: surge and heave in time, coupled to the line's mass, drag and slackening.

A point or a force in the vertical plane is one complex number, x + iz, with z above the bed. The last axis of an
array runs along the line. Any axis before it counts stretches of a storm, which are stepped side by side.
"""
