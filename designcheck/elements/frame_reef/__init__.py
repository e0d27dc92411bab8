"""An open frame reef."""
