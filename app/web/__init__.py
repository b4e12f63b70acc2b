"""Pages, and the server that serves them with the API."""
