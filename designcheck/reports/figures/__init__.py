"""Figures as data, and drawing them."""
