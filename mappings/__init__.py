"""Record and dictionary to document: the record model, the dictionary and its compiler."""
