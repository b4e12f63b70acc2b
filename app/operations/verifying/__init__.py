"""Comparing the store with itself and with the live index."""

from app.operations.verifying.findings import KINDS, Verification
from app.operations.verifying.service import verify

__all__ = ["KINDS", "Verification", "verify"]
