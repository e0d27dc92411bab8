"""Parts of a calculation that several elements have."""
