"""PICA+, plain and normalised."""
