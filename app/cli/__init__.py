"""The `panizzi` command."""
