"""What a format asks of its fields, and records checked and completed by that."""
