"""The values by which a match rule, or a search index, finds a record without the engine."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

from analyzers.analyzer import Analyzer
from analyzers.mechanisms.collecting import plain_text
from analyzers.queries import read_keys
from mappings.dictionary.model import Dictionary
from mappings.record_view import RecordView
from mappings.selectors import Selector

_NOT_A_LETTER = re.compile(r"[\W_]+")


def comparable(text: str) -> str:
    return _NOT_A_LETTER.sub("", unicodedata.normalize("NFC", text)).casefold()


def forms_of(text: str, analyzer: Analyzer | None) -> set[str]:
    """Texts that mean the same share one. A number does not lose its agency."""
    if not analyzer:
        forms = [comparable(text)]
    elif analyzer.split:
        forms = [analyzer.whole.key(plain_text(text))]
    else:
        forms = analyzer.terms(text)[:1]
        forms += read_keys(analyzer, plain_text(text).strip()) if forms else ()
    return set(forms) - {""}


@dataclass(frozen=True)
class Keyer:
    """For the records of one format."""

    name: str
    readings: Sequence[tuple[Sequence[Selector], Analyzer | None]]
    agree: Sequence[Selector] = ()

    def keys(self, view: RecordView) -> set[str]:
        """Two records match where they share one."""
        agreed = [sorted(map(comparable, view.texts([each]))) for each in self.agree]
        forms = (form for text, each in self._texts(view) for form in forms_of(text, each))
        return {f"same {form} {agreed}" for form in forms}

    def names(self, view: RecordView) -> set[str]:
        """Those that `asked` finds it by, as a search would: a number without its agency too."""
        return {
            f"named {form}"
            for text, each in self._texts(view)
            for form in (
                *forms_of(text, each),
                *(each.terms(text) if each and not each.split else ()),
            )
        }

    def asked(self, text: str) -> set[str]:
        return {f"named {form}" for _, each in self.readings for form in forms_of(text, each)}

    def _texts(self, view: RecordView) -> list[tuple[str, Analyzer | None]]:
        return [(text, each) for sources, each in self.readings for text in view.texts(sources)]


def rule_keyer(dictionary: Dictionary, name: str, format_name: str) -> Keyer | None:
    """None where there is no such rule. A name in a record may be in any case."""
    if not (rule := dictionary.match_rules.get(name.strip().casefold())):
        return None
    analyzer = (
        dictionary.mechanism_sets[rule.mechanism_set].analyzer() if rule.mechanism_set else None
    )
    readings = [(rule.sources.get(format_name, ()), analyzer)]
    return Keyer(f"rule {name.strip().casefold()}", readings, rule.agree.get(format_name, ()))


def index_keyer(dictionary: Dictionary, name: str, format_name: str) -> Keyer | None:
    for own, index in dictionary.indexes.items():
        if name.strip().casefold() in map(str.casefold, (own, *index.aliases)):
            members = [dictionary.indexes[each] for each in index.members] or [index]
            readings = [
                (m.sources[format_name], dictionary.mechanism_sets[m.mechanism_set].analyzer())
                for m in members
                if format_name in m.sources
            ]
            return Keyer(f"index {own}", readings)
    return None
