"""Tantivy, inside this process."""

from app.search.engines.embedded.engine import EmbeddedEngine

__all__ = ["EmbeddedEngine"]
