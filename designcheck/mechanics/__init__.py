"""The physics that needs a solver, as plain functions of SI floats and arrays."""
