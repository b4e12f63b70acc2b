"""Running conversion profiles."""

from importers.conversions.converter import Converted, Converter
from importers.conversions.routes import Chain, route

__all__ = ["Chain", "Converted", "Converter", "route"]
