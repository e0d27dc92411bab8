"""A hemispherical reef."""
