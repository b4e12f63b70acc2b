"""Mechanism sets: steps as a librarian lists them, checked and built into analyzers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from analyzers.analyzer import Analyzer
from analyzers.lists import Lists, ReferenceList, StopwordList
from analyzers.mechanism import Mechanism, Options, Substitution
from analyzers.mechanisms import MECHANISMS
from analyzers.mechanisms.text import CjkBigrams
from analyzers.mechanisms.words import Compounds
from analyzers.options import MechanismError, suggest
from analyzers.order import check_order
from analyzers.phrasing import gettext

MOST_STEPS = 40


@dataclass(frozen=True)
class Step:
    mechanism: str
    options: Mapping[str, Any] = field(default_factory=dict)


class StepError(Exception):
    """A step that cannot be built. `number` counts from 1."""

    def __init__(self, number: int, mechanism: str, cause: str) -> None:
        super().__init__(
            gettext(
                "Step %(number)s (%(mechanism)s): %(cause)s",
                number=number,
                mechanism=mechanism,
                cause=cause,
            )
        )
        self.number, self.mechanism, self.cause = number, mechanism, cause


class MechanismSet:
    """A set that both engines can run. Making one that they cannot raises StepError."""

    def __init__(self, steps: Sequence[Step], lists: Lists) -> None:
        self.steps = tuple(steps)
        self._read: list[tuple[type[Mechanism], Options]] = []
        for number, step in enumerate(steps, 1):
            try:
                if number > MOST_STEPS:
                    raise MechanismError(
                        gettext("A set has at most %(most)s steps. Remove some.", most=MOST_STEPS)
                    )
                mechanism, options = _read_step(step, lists)
                check_order(
                    mechanism, [each for each, _ in self._read], [s.mechanism for s in steps]
                )
            except MechanismError as error:
                raise StepError(number, step.mechanism, str(error)) from None
            self._read.append((mechanism, options))
        self.languages = frozenset(
            language
            for _, options in self._read
            for each in options.get("lists", ())
            if isinstance(each, StopwordList | ReferenceList)
            for language in each.languages
        )
        """The languages that this set treats in their own way."""
        self.makes_wildcards = any(each.makes_wildcards for each, _ in self._read)
        self._analyzers: dict[str | None, Analyzer] = {None: self._build(None)}

    @property
    def splits(self) -> bool:
        return self.analyzer().split is not None

    def analyzer(self, language: str | None = None) -> Analyzer:
        """The analyzer for records in `language`, a MARC code."""
        language = language if language in self.languages else None
        if language not in self._analyzers:
            self._analyzers[language] = self._build(language)
        return self._analyzers[language]

    def _build(self, language: str | None) -> Analyzer:
        built: list[Mechanism] = []
        for number, (mechanism, options) in enumerate(self._read, 1):
            try:
                built.append(
                    mechanism.build(options, _Context(language, built, self._read[number:]))
                )
            except MechanismError as error:
                raise StepError(number, mechanism.name, str(error)) from None
        return Analyzer(built)


def _read_step(step: Step, lists: Lists) -> tuple[type[Mechanism], Options]:
    if step.mechanism not in MECHANISMS:
        raise MechanismError(
            gettext("There is no such mechanism. %(fix)s", fix=suggest(step.mechanism, MECHANISMS))
        )
    mechanism = MECHANISMS[step.mechanism]
    known = [option.name for option in mechanism.options]
    for name in step.options:
        if name not in known:
            fix = suggest(name, known) if known else gettext("It takes none; remove it.")
            raise MechanismError(
                gettext("It has no option '%(name)s'. %(fix)s", name=name, fix=fix)
            )
    options = {}
    for option in mechanism.options:
        value = step.options.get(option.name, option.default)
        if value is None:
            raise MechanismError(
                gettext(
                    "Add the option '%(name)s'. %(help)s",
                    name=option.name,
                    help=gettext(option.help),
                )
            )
        options[option.name] = option.read(value, lists)
    return mechanism, options


class _Context:
    def __init__(
        self,
        language: str | None,
        earlier: Sequence[Mechanism],
        later: Sequence[tuple[type[Mechanism], Options]],
    ) -> None:
        self.language = language
        self._so_far = Analyzer(earlier)
        self._later = later
        spelling = [step for step in earlier if isinstance(step, Substitution | CjkBigrams)]
        split = self._so_far.split
        parts = [split, Compounds(split.joiners)] if split and split.joiners else []
        self._spelling = Analyzer([*spelling, *parts])

    @property
    def splits(self) -> bool:
        return self._so_far.split is not None

    def terms_of(self, entry: str) -> list[str]:
        return self._so_far.terms(entry)

    def words_of(self, entry: str) -> tuple[str, ...]:
        words = self._spelling.analyze(self._spelling.collect.apply(entry)).words
        return tuple(" ".join(words).split())

    def later(self, mechanism: str) -> list[Options]:
        return [options for each, options in self._later if each.name == mechanism]
