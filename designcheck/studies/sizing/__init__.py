"""Finding the design that just passes."""
