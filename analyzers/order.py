"""The orders of steps that Elasticsearch can express."""

from collections.abc import Sequence

from analyzers.mechanism import Mechanism, Preparation, Rewrite, TermMechanism, TextMechanism
from analyzers.mechanisms.collecting import Collect
from analyzers.mechanisms.references import DisplayForm, MakeReferences
from analyzers.mechanisms.text import CjkBigrams, TrimBlanks
from analyzers.mechanisms.words import Compounds, RemoveStopwords, SplitWords
from analyzers.options import MechanismError

_ONCE = (Collect, SplitWords, Compounds, CjkBigrams, DisplayForm, MakeReferences)
_NEED_WORDS = (Compounds, RemoveStopwords, CjkBigrams)


def check_order(
    mechanism: type[Mechanism], earlier: Sequence[type[Mechanism]], all_names: Sequence[str]
) -> None:
    """Raises MechanismError where `mechanism` cannot follow the steps `earlier`."""
    if mechanism in _ONCE and mechanism in earlier:
        raise MechanismError("A set can have this step only once. Remove one of them.")
    if mechanism is Collect and earlier:
        raise MechanismError("Fields are collected before anything else. Make it the first step.")
    if issubclass(mechanism, Preparation) and mechanism is not Collect:
        _check_number_step(earlier, all_names)
    if mechanism in _NEED_WORDS and SplitWords not in earlier:
        other = " For a whole heading, use remove_articles." if mechanism is RemoveStopwords else ""
        raise MechanismError(f"It works on words. Put split_words before it.{other}")
    if mechanism is SplitWords:
        for step in earlier:
            if _works_on_terms(step):
                raise MechanismError(
                    f"{step.name} needs the words first. Move this step before it."
                )
    blocker = _first_term_step(earlier)
    if blocker and mechanism is Compounds:
        raise MechanismError(
            f"Parts are found before {blocker.name} runs. Move this step before it."
        )
    if blocker and issubclass(mechanism, TextMechanism) and not _works_on_terms(mechanism):
        raise MechanismError(
            f"Elasticsearch changes characters before it works on terms, as {blocker.name} does. "
            f"Move this step before {blocker.name}."
        )
    if SplitWords in earlier and mechanism is TrimBlanks:
        raise MechanismError("Words hold no blanks. Move this step before split_words.")


def _check_number_step(earlier: Sequence[type[Mechanism]], all_names: Sequence[str]) -> None:
    if any(step is not Collect for step in earlier):
        raise MechanismError("It needs the source text. Put it straight after collect.")
    if SplitWords.name in all_names:
        raise MechanismError("It makes whole terms, which cannot be split. Remove split_words.")


def _works_on_terms(mechanism: type[Mechanism]) -> bool:
    return issubclass(mechanism, TermMechanism) or (
        issubclass(mechanism, Rewrite) and mechanism.per_term
    )


def _first_term_step(steps: Sequence[type[Mechanism]]) -> type[Mechanism] | None:
    """The first step that is a token filter. Lengths of a whole value are char filters."""
    split = False
    for step in steps:
        split = split or step is SplitWords
        if issubclass(step, TermMechanism) or (split and _works_on_terms(step)):
            return step
    return None
