"""What a change of the dictionary would do, before it is applied."""
