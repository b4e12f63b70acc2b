"""Measurements, run by hand. docs/measurements.md has the figures."""
