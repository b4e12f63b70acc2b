"""Text to terms: mechanisms, their sets and lists, and their Elasticsearch form."""
