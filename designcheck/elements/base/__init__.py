"""What every element is built on."""
