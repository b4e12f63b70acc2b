"""Records and the dictionary that describes them."""
