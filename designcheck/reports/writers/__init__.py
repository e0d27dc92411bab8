"""One writer of the document model for each format."""
