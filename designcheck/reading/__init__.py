"""Quantities and YAML as people type them, with their places."""
