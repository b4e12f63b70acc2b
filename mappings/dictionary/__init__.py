"""The data dictionary: its model, its files and their checks, and the shipped defaults."""
