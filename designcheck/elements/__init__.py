"""One file for each element, and the parts that they share."""
