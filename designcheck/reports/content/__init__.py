"""What a report says, as the blocks of the document model."""
