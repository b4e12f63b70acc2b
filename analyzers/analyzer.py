"""A mechanism set for one language, ready to run."""

from collections.abc import Callable, Sequence
from functools import cached_property, partial

from analyzers.mechanism import (
    Mechanism,
    Preparation,
    Rewrite,
    Substitution,
    TermMechanism,
    Terms,
    TextMechanism,
)
from analyzers.mechanisms.characters import ListSubstitution, RemoveCharacters
from analyzers.mechanisms.collecting import Collect
from analyzers.mechanisms.lengths import LONGEST_TERM
from analyzers.mechanisms.references import DisplayForm, MakeReferences
from analyzers.mechanisms.text import TrimBlanks
from analyzers.mechanisms.words import SplitWords
from analyzers.memo import Memo
from analyzers.merging import merged_functions


class Analyzer:
    """Sorts steps into Elasticsearch's stages, and runs them in that order.

    Text steps that a set lists after `split_words` run before it, which gives the same words.
    Analyzers are equal when they index alike.
    """

    def __init__(self, steps: Sequence[Mechanism]) -> None:
        self.steps = tuple(steps)
        self.collect = Collect()
        self.preparation: Preparation | None = None
        self.text_steps: list[TextMechanism] = []
        self.split: SplitWords | None = None
        self.term_steps: list[TermMechanism | Rewrite] = []
        self.references: MakeReferences | None = None
        self._display_form: DisplayForm | None = None
        for step in steps:
            self._place(step)
        if self.split:
            self.text_steps = _without_needless_trimming(self.text_steps)

    def _place(self, step: Mechanism) -> None:
        if isinstance(step, Collect):
            self.collect = step
        elif isinstance(step, Preparation):
            self.preparation = step
        elif isinstance(step, SplitWords):
            self.split = step
        elif isinstance(step, DisplayForm):
            self._display_form = step
        elif isinstance(step, MakeReferences):
            self.references = step
            self.term_steps += [step] if step.prefixes else []
        elif isinstance(step, TermMechanism):
            self.term_steps.append(step)
        elif isinstance(step, Rewrite) and step.per_term:
            (self.term_steps if self.split or self.references else self.text_steps).append(step)
        elif isinstance(step, TextMechanism):
            self.text_steps.append(step)

    def prepare(self, source: str) -> list[str]:
        """The values that a document carries for `source`."""
        is_clean = source.isascii() and source.isprintable() and "<<" not in source
        text = source if is_clean else self.collect.apply(source)
        return self.preparation.prepare(text) if self.preparation else [text]

    def rewrite(self, prepared: str) -> str:
        for function in self._text_functions:
            prepared = function(prepared)
        return prepared

    def analyze(self, prepared: str) -> Terms:
        """What an engine makes of one prepared value."""
        text = self.rewrite(prepared)
        terms = Terms(self.split.split(text) if self.split else [text], [])
        for function in self._term_functions:
            terms = function(terms)
        if len(text) > LONGEST_TERM or self._rewrites_terms:
            return _each_term(terms, lambda term: term[:LONGEST_TERM])
        return terms

    def terms(self, source: str) -> list[str]:
        """Every term of `source`, in order."""
        return [term for value in self.prepare(source) for term in self.analyze(value).flat()]

    def key(self, prepared: str) -> str:
        """The one term that a value sorts by."""
        if not (self.split or self.term_steps):
            return self.rewrite(prepared)[:LONGEST_TERM]
        return " ".join(filter(None, self.analyze(prepared).words))[:LONGEST_TERM]

    def display(self, source: str) -> str:
        """How `source` is shown; empty where it gives no term."""
        key = next(filter(None, map(self.key, self.prepare(source))), "")
        return self._display_form.show(source) if key and self._display_form else key

    @cached_property
    def known_terms(self) -> Memo[str, list[str]]:
        """As `terms`, for text that is likely to recur."""
        return Memo(self.terms)

    @cached_property
    def whole(self) -> "Analyzer":
        """Makes one term of a whole value: its letters as this set spells them, with no blanks."""
        dropped = " " + (self.split.joiners if self.split else "")
        substitutions = [step for step in self.text_steps if isinstance(step, Substitution)]
        return Analyzer([*substitutions, RemoveCharacters(tuple((c, "") for c in dropped))])

    @cached_property
    def _text_functions(self) -> list[Callable[[str], str]]:
        return merged_functions(self.text_steps)

    @cached_property
    def _term_functions(self) -> list[Callable[[Terms], Terms]]:
        return [
            partial(_each_term, change=step.apply) if isinstance(step, Rewrite) else step.apply
            for step in self.term_steps
        ]

    @cached_property
    def _rewrites_terms(self) -> bool:
        return any(isinstance(step, Rewrite) for step in self.term_steps)

    @cached_property
    def _identity(self) -> tuple[object, ...]:
        stages = tuple(self.text_steps), self.split, tuple(self.term_steps)
        return self.collect, self.preparation, self._display_form, *stages

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Analyzer) and self._identity == other._identity

    def __hash__(self) -> int:
        return hash(self._identity)


def _each_term(terms: Terms, change: Callable[[str], str]) -> Terms:
    extras = [(position, change(term)) for position, term in terms.extras]
    return Terms([word and change(word) for word in terms.words], [e for e in extras if e[1]])


def _without_needless_trimming(steps: list[TextMechanism]) -> list[TextMechanism]:
    """Splitting trims blanks anyway, so trimming matters only to a step that looks for blanks."""
    looks_for_blanks = any(
        " " in source
        for step in steps
        if isinstance(step, ListSubstitution)
        for source, _ in step.pairs
    )
    return steps if looks_for_blanks else [s for s in steps if not isinstance(s, TrimBlanks)]
