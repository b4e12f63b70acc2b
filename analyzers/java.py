"""Literal text inside the patterns and rules that Elasticsearch parses."""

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
