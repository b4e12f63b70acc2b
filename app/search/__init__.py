"""Queries, searching and indexing."""
