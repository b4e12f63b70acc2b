"""The marks between and after the subfields of a corrected heading."""

from collections.abc import Sequence

from mappings.authorities.model import PunctuationRule

Subfields = list[tuple[str, str]]

_NOT_FOLLOWING = "0129"
_SEPARATORS = " ,;:"


def following(subfields: Subfields, place: int) -> str:
    """The code after that subfield; empty after a heading's last."""
    return next((code for code, _ in subfields[place + 1 :] if code not in _NOT_FOLLOWING), "")


def rule_for(
    rules: Sequence[PunctuationRule], tag: str, code: str, before: str
) -> PunctuationRule | None:
    fitting = (
        r for r in rules if (r.subfield, r.before) == (code, before) and r.tag.matches_tag(tag)
    )
    return min(fitting, key=lambda rule: rule.tag.tag.count("X"), default=None)


def punctuated(rules: Sequence[PunctuationRule], tag: str, subfields: Subfields) -> Subfields:
    found = []
    for place, (code, value) in enumerate(subfields):
        rule = rule_for(rules, tag, code, following(subfields, place))
        if rule and value and value[-1] not in rule.unless + rule.add[-1]:
            value = value.rstrip(_SEPARATORS) + rule.add
        found.append((code, value))
    return found
