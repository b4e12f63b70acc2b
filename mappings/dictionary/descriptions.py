"""The English labels and help of the dictionary's settings, which the forms show translated."""

from collections.abc import Iterator

from mappings.dictionary.fields import WORDING
from mappings.dictionary.sections import SECTIONS
from mappings.dictionary.shapes import Group, ListOf, MapOf, Shape, Variants, unspelled

_LABELS = {
    "opac": "Public",
    "opac_from": "Public from",
    "opac_until": "Public until",
    "opac_commencing_date": "Public commencing date",
    "opac_expiry_date": "Public expiry date",
    "ind1": "First indicator",
    "ind2": "Second indicator",
    "openurl": "OpenURL",
    "if": "Only if",
}


def setting_label(name: str) -> str:
    return _LABELS.get(name) or name.replace("_", " ").capitalize()


def descriptions() -> list[str]:
    texts = (text for section in SECTIONS.values() for text in _texts(section.shape))
    return list(dict.fromkeys(filter(None, texts)))


def _texts(shape: Shape) -> Iterator[str]:
    match unspelled(shape)[0]:
        case ListOf(item=inner) | MapOf(value=inner):
            yield from _texts(inner)
        case Variants(key=key, groups=groups):
            yield setting_label(key)
            yield from (text for group in groups.values() for text in _texts(group))
        case Group() as group if group is not WORDING:
            yield group.help
            for name, setting in group.settings.items():
                yield from (setting_label(name), setting.help, *_texts(setting.shape))
