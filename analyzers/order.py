"""The orders of steps that Elasticsearch can express."""

from collections.abc import Sequence

from analyzers.mechanism import Mechanism, Preparation, Rewrite, TermMechanism, TextMechanism
from analyzers.mechanisms.collecting import Collect
from analyzers.mechanisms.references import DisplayForm, MakeReferences
from analyzers.mechanisms.text import CjkBigrams, TrimBlanks
from analyzers.mechanisms.words import Compounds, RemoveStopwords, SplitWords
from analyzers.options import MechanismError
from analyzers.phrasing import gettext

_ONCE = (Collect, SplitWords, Compounds, CjkBigrams, DisplayForm, MakeReferences)
_NEED_WORDS = (Compounds, RemoveStopwords, CjkBigrams)


def check_order(
    mechanism: type[Mechanism], earlier: Sequence[type[Mechanism]], all_names: Sequence[str]
) -> None:
    """Raises MechanismError where `mechanism` cannot follow the steps `earlier`."""
    if mechanism in _ONCE and mechanism in earlier:
        raise MechanismError(gettext("A set can have this step only once. Remove one of them."))
    if mechanism is Collect and earlier:
        raise MechanismError(
            gettext("Fields are collected before anything else. Make it the first step.")
        )
    if issubclass(mechanism, Preparation) and mechanism is not Collect:
        _check_number_step(earlier, all_names)
    if mechanism in _NEED_WORDS and SplitWords not in earlier:
        cause = gettext("It works on words. Put split_words before it.")
        if mechanism is RemoveStopwords:
            cause += " " + gettext("For a whole heading, use remove_articles.")
        raise MechanismError(cause)
    if mechanism is SplitWords:
        for step in earlier:
            if _works_on_terms(step):
                raise MechanismError(
                    gettext(
                        "%(step)s needs the words first. Move this step before it.", step=step.name
                    )
                )
    blocker = _first_term_step(earlier)
    if blocker and mechanism is Compounds:
        raise MechanismError(
            gettext(
                "Parts are found before %(step)s runs. Move this step before it.", step=blocker.name
            )
        )
    if blocker and issubclass(mechanism, TextMechanism) and not _works_on_terms(mechanism):
        raise MechanismError(
            gettext(
                "Elasticsearch changes characters before it works on terms, as %(step)s does. "
                "Move this step before %(step)s.",
                step=blocker.name,
            )
        )
    if SplitWords in earlier and mechanism is TrimBlanks:
        raise MechanismError(gettext("Words hold no blanks. Move this step before split_words."))


def _check_number_step(earlier: Sequence[type[Mechanism]], all_names: Sequence[str]) -> None:
    if any(step is not Collect for step in earlier):
        raise MechanismError(gettext("It needs the source text. Put it straight after collect."))
    if SplitWords.name in all_names:
        raise MechanismError(
            gettext("It makes whole terms, which cannot be split. Remove split_words.")
        )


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
