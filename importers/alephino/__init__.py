"""Alephino's control tables and translate tables as a dictionary."""
