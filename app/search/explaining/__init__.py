"""Why a record matches a search, or does not."""
