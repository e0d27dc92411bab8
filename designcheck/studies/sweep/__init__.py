"""Running a grid or a table of cases."""
