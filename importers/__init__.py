"""Bytes to records and back: readers, writers and encodings."""
