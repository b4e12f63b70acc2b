"""Analyzers as the `analysis` settings of an Elasticsearch index."""

import hashlib
import json
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

from analyzers.analyzer import Analyzer
from analyzers.java import pattern_filter, rule_list, rule_literal
from analyzers.mechanism import Filter, Rewrite, Substitution, TextMechanism
from analyzers.mechanisms.lengths import LONGEST_TERM, MaximumLength
from analyzers.mechanisms.words import Compounds, SplitWords
from analyzers.merging import merged_table

# Elasticsearch reads each side of a rule into 256 UTF-16 units.
_LONGEST_RULE_SIDE = 128
_CUT = MaximumLength(LONGEST_TERM)
_DROP_EMPTY: Filter = {"type": "length", "min": 1}

_Named = tuple[str, Filter]


class Analysis:
    """Collects analyzers and normalizers. Parts that are alike are defined once."""

    def __init__(self) -> None:
        self.settings: dict[str, dict[str, Any]] = {}

    def add_analyzer(self, name: str, analyzer: Analyzer) -> None:
        char_filters, last_table = _char_filters(tuple(analyzer.text_steps))
        token_filters: list[_Named] = []
        for step in (*analyzer.term_steps, _CUT):
            if isinstance(step, Rewrite):
                token_filters += _pattern_filters(step)
            elif isinstance(step, Compounds):
                token_filters += _compound_filters(step, last_table)
            else:
                token_filters += [_named(step.name, each) for each in step.token_filters()]
        if not analyzer.split or any(isinstance(step, Rewrite) for step in analyzer.term_steps):
            token_filters.append(("drop_empty", _DROP_EMPTY))
        tokenizer = "keyword"
        if analyzer.split:
            [tokenizer] = self._define("tokenizer", [_named("words", analyzer.split.tokenizer())])
        definition = {
            "type": "custom",
            "char_filter": self._define("char_filter", char_filters),
            "tokenizer": tokenizer,
            "filter": self._define("filter", token_filters),
        }
        self._define("analyzer", [(name, definition)])

    def add_normalizer(self, name: str, analyzer: Analyzer) -> None:
        """Adds what gives `analyzer.key`. The analyzer must not split words."""
        lengths = [step for step in analyzer.term_steps if isinstance(step, Rewrite)]
        char_filters, _ = _char_filters((*analyzer.text_steps, *lengths, _CUT))
        definition = {"type": "custom", "char_filter": self._define("char_filter", char_filters)}
        self._define("normalizer", [(name, definition)])

    def add_phrase_analyzer(self, name: str, gap: str) -> None:
        """Adds what passes on terms that are made already, leaving a gap for each `gap`."""
        definition = {
            "type": "custom",
            "tokenizer": self._define("tokenizer", [_named("words", SplitWords().tokenizer())])[0],
            "filter": self._define(
                "filter", [_named("gaps", {"type": "stop", "stopwords": [gap]})]
            ),
        }
        self._define("analyzer", [(name, definition)])

    def _define(self, section: str, parts: Sequence[_Named]) -> list[str]:
        if parts:
            self.settings.setdefault(section, {}).update(parts)
        return [name for name, _ in parts]


_Run = tuple[Substitution, ...]


def _char_filters(steps: Sequence[TextMechanism]) -> tuple[list[_Named], _Run]:
    """The filters, and the substitutions that the last `mapping` among them merges."""
    filters: list[_Named] = []
    run: _Run = ()
    last_run: _Run = ()
    for step in (*steps, None):
        if isinstance(step, Substitution) and _can_join(run, step):
            run += (step,)
            continue
        if run:
            filters += _mapping_filters(run)
            last_run = run
        run = (step,) if isinstance(step, Substitution) else ()
        if isinstance(step, Rewrite):
            filters += _pattern_filters(step)
    return filters, last_run


def _can_join(run: _Run, step: Substitution) -> bool:
    return not run or (step.by_character and _longest_target((*run, step)) <= _LONGEST_RULE_SIDE)


@lru_cache(maxsize=256)
def _longest_target(run: _Run) -> int:
    return max(map(len, _table(run).values()), default=0)


@lru_cache(maxsize=32)
def _table(run: _Run) -> Mapping[str, str]:
    return merged_table(_table(run[:-1]), run[-1].table()) if run[1:] else run[0].table()


@lru_cache(maxsize=32)
def _mapping_filters(run: _Run) -> list[_Named]:
    changes = sorted((source, to) for source, to in _table(run).items() if source != to)
    rules = [f"{rule_literal(source)}=>{rule_literal(to)}" for source, to in changes]
    return (
        [_named("characters", {"type": "mapping", "mappings": rule_list(rules)})] if rules else []
    )


@lru_cache(maxsize=32)
def _compound_filters(step: Compounds, run: _Run) -> list[_Named]:
    return [_named(step.name, f) for f in step.token_filters_after(_table(run) if run else {})]


def _pattern_filters(step: Rewrite) -> list[_Named]:
    return [_named(step.name, pattern_filter(*each)) for each in step.patterns()]


def _named(label: str, definition: Filter) -> _Named:
    digest = hashlib.sha256(json.dumps(definition).encode()).hexdigest()
    return f"{label}_{digest[:10]}", definition
