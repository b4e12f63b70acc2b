"""Changes of the dictionary, collected in a draft until they are applied."""
