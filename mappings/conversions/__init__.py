"""Conversion profiles, load profiles and match rules, as the dictionary holds them."""
