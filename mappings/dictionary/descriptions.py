"""The English labels and help of the dictionary's settings, which the forms show translated."""

from collections.abc import Iterator

from mappings.dictionary.fields import WORDING
from mappings.dictionary.sections import SECTIONS
from mappings.dictionary.shapes import (
    Choice,
    Group,
    ListOf,
    MapOf,
    Setting,
    Shape,
    Variants,
    unspelled,
)

LABEL_CONTEXT = "setting"
"""A label is translated apart from the same word elsewhere, such as a button's Search."""

_LABELS = {
    "after_last": "After the last",
    "after_last_in_presentation": "At the end of a line",
    "after_previous": "After the previous subfield",
    "after_total": "After the whole",
    "agree": "Must agree",
    "ascii": "ASCII",
    "before_first": "Before the first",
    "before_first_in_presentation": "At the start of a line",
    "before_total": "Before the whole",
    "but_last": "All but the last",
    "correct_every": "Hours between corrections",
    "display_mapping": "Profiles for staff",
    "every": "Hours between harvests",
    "found": "If found",
    "if": "Only if",
    "ind1": "First indicator",
    "ind2": "Second indicator",
    "link_every": "Hours between link jobs",
    "lower": "Subordinate subfields",
    "non_filing": "Non-filing text",
    "not_found": "If not found",
    "opac": "Public",
    "opac_commencing_date": "Public commencing date",
    "opac_expiry_date": "Public expiry date",
    "opac_from": "Public from",
    "opac_until": "Public until",
    "openurl": "OpenURL",
    "per": "A row for each",
    "postfix": "Suffix",
    "reference_if": "A reference if",
    "several_preferred": "Several preferred headings",
    "unmatched": "With no authority",
}


def setting_label(name: str) -> str:
    return _LABELS.get(name) or name.replace("_", " ").capitalize()


def labels() -> list[str]:
    names = (name for group in _all_groups() for name in group.settings)
    return list(dict.fromkeys(map(setting_label, names)))


def help_texts() -> list[str]:
    texts = [group.help for group in _all_groups()]
    texts += [each.help for group in _all_groups() for each in group.settings.values()]
    return list(dict.fromkeys(filter(None, texts)))


def _all_groups() -> Iterator[Group]:
    for section in SECTIONS.values():
        yield from _groups(section.shape)


def _groups(shape: Shape) -> Iterator[Group]:
    match unspelled(shape)[0]:
        case ListOf(item=inner) | MapOf(value=inner):
            yield from _groups(inner)
        case Variants(key=key, groups=groups):
            yield Group({key: Setting(Choice(tuple(groups)))})
            for group in groups.values():
                yield from _groups(group)
        case Group() as group if group is not WORDING:
            yield group
            for setting in group.settings.values():
                yield from _groups(setting.shape)
