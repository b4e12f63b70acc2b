"""Literal text inside the patterns and rules that Elasticsearch parses."""

from collections.abc import Iterable

from analyzers.mechanism import Filter


def pattern_literal(text: str) -> str:
    return "".join(c if c.isascii() and c.isalnum() else f"\\x{{{ord(c):X}}}" for c in text)


def replacement_literal(text: str) -> str:
    return text.replace("\\", "\\\\").replace("$", "\\$")


def rule_literal(text: str) -> str:
    """One side of a `=>` rule. Rules trim literal blanks, so only letters and digits stay bare."""
    if text.isascii() and text.isalnum():
        return text
    units = text.encode("utf-16-be").hex().upper()
    return "".join(f"\\u{units[start : start + 4]}" for start in range(0, len(units), 4))


def pattern_filter(pattern: str, replacement: str) -> Filter:
    """The same definition serves as a char filter and as a token filter."""
    return {"type": "pattern_replace", "pattern": f"(?s){pattern}", "replacement": replacement}


def rule_list(rules: Iterable[str]) -> str:
    """A list setting in its comma-separated form.

    A node copies every string of every list once for each analysis setting that it validates,
    so thousands of separate rules would make it take many seconds to create an index.
    """
    return ",".join(rules)
