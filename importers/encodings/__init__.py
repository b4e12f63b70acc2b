"""Character encodings: their names, MARC-8, and telling one from another."""
