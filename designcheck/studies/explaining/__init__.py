"""Why a check comes out as it does."""
