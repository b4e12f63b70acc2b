"""Elasticsearch and Tantivy behind one interface."""
