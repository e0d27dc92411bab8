"""The document model, a writer for each format, and figures. Nothing here calculates a result."""
