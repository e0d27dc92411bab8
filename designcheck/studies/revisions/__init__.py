"""What changed between two revisions of a project, and a workbook's edits read back."""
