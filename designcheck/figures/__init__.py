"""What a figure is made of. An element describes its figures with these, and a report draws them."""
