"""A mechanism set on a piece of text, before it is saved."""

import json
import re
from typing import Any, NamedTuple

from analyzers.elasticsearch_form import Analysis
from analyzers.mechanism import Preparation
from analyzers.phrasing import gettext, thousands
from analyzers.trace import StepResult, trace
from app.errors import InvalidRequest
from mappings.dictionary.contents import Contents
from mappings.dictionary.parsing import mechanism_set_in
from mappings.dictionary.shapes import Raw

LONGEST_TRIAL = 1000

_LONGEST_SHOWN, _MOST_SHOWN = 240, 40


class Trial(NamedTuple):
    steps: list[StepResult]
    languages: list[str]
    """Those that the set treats in their own way."""
    prepared: list[str]
    """The steps that Panizzi does before Elasticsearch gets the text."""
    analysis: dict[str, Any]
    """The settings that Elasticsearch gets."""

    @property
    def analysis_in_short(self) -> str:
        return json.dumps(_shortened(self.analysis), ensure_ascii=False, indent=2)


def try_set(contents: Contents, name: str, entry: Raw, text: str, language: str) -> Trial:
    """With the lists of `contents`. Raises DictionaryError for a set that cannot be built."""
    if len(text) > LONGEST_TRIAL:
        most = thousands(LONGEST_TRIAL)
        raise InvalidRequest(gettext("Try at most %(most)s characters.", most=most))
    if language and not re.fullmatch("[a-z]{3}", language):
        raise InvalidRequest(gettext("Use a MARC language code such as eng, dut or fre."))
    mechanism_set = mechanism_set_in(contents.files, name, entry)
    analyzer, analysis = mechanism_set.analyzer(language or None), Analysis()
    analysis.add_analyzer(name, analyzer)
    return Trial(
        trace(analyzer, text) if text else [],
        sorted(mechanism_set.languages),
        [step.name for step in analyzer.steps if isinstance(step, Preparation)],
        {"analysis": dict(sorted(analysis.settings.items()))},
    )


def _shortened(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _shortened(each) for key, each in value.items()}
    if isinstance(value, list):
        return [*map(_shortened, value[:_MOST_SHOWN]), *(["…"] if value[_MOST_SHOWN:] else [])]
    is_long = isinstance(value, str) and value[_LONGEST_SHOWN:]
    return f"{value[:_LONGEST_SHOWN]}…" if is_long else value
