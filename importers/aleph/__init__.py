"""Aleph sequential."""
