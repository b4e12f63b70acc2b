"""The text after each step of a set."""

from dataclasses import dataclass

from analyzers.analyzer import Analyzer
from analyzers.mechanisms.references import DisplayForm, MakeReferences
from analyzers.phrasing import gettext
from analyzers.queries import spelled_words


@dataclass(frozen=True)
class StepResult:
    mechanism: str
    terms: list[str]
    note: str = ""
    """What the step does besides changing terms."""


def trace(analyzer: Analyzer, source: str) -> list[StepResult]:
    results = []
    for count, step in enumerate(analyzer.steps, 1):
        so_far = Analyzer(analyzer.steps[:count])
        note = ""
        if isinstance(step, DisplayForm) and (shown := so_far.display(source)):
            note = gettext("shown as: %(text)s", text=shown)
        elif isinstance(step, MakeReferences):
            words = spelled_words(so_far, so_far.collect.apply(source))
            note = "; ".join(
                gettext(
                    "%(words)s also finds %(others)s",
                    words=" ".join(words[start:end]),
                    others=" ".join(form),
                )
                for start, end, form in step.equivalents(words)
            )
        results.append(StepResult(step.name, so_far.terms(source), note))
    return results
