"""SQL: the system of record. Its functions work inside the caller's transaction."""
