"""The project file, its schema, and running it."""
