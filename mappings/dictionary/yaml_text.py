"""YAML read as text, with the line of every value.

Every scalar stays text, so that the stopword `no` is not false and the tag `010` is not eight.
"""

from dataclasses import dataclass, field
from typing import Any

import yaml

from analyzers.phrasing import gettext, gettext_noop
from mappings.dictionary.problems import DictionaryError, Path, Problem

_DEEPEST = 12
TextLoader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_SYNTAX_FIX = gettext_noop(
    "Check the indentation (blanks, not tabs) and brackets, and put text in double quotes "
    "where it holds : # , [ { or starts with ' * & ! % @ | >."
)


@dataclass
class YamlFile:
    name: str
    content: Any = None
    lines: dict[Path, int] = field(default_factory=dict)

    def problem(self, path: Path, message: str) -> Problem:
        known = (path[:end] for end in range(len(path), 0, -1) if path[:end] in self.lines)
        return Problem(self.name, message, path, self.lines.get(next(known, ())))


def read_yaml(name: str, text: str) -> YamlFile:
    file = YamlFile(name)
    try:
        events = iter(yaml.parse(text, Loader=TextLoader))
        for event in events:
            if isinstance(event, yaml.NodeEvent):
                if file.content is not None:
                    raise _refusal(
                        file, (), event, gettext("A second document starts. Remove the ---.")
                    )
                file.content = _value(file, (), event, events)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        message = f"{_cause(error)} {gettext(_SYNTAX_FIX)}"
        raise DictionaryError([Problem(name, message, (), line)]) from None
    except yaml.reader.ReaderError as error:
        line = text.encode()[: error.position].count(b"\n") + 1
        problem = Problem(name, gettext("There is a control character here. Remove it."), (), line)
        raise DictionaryError([problem]) from None
    return file


def _cause(error: yaml.MarkedYAMLError) -> str:
    """The parser's own words are English."""
    mark, start = error.problem_mark, error.context_mark
    if not (mark and start) or start.line == mark.line:
        return gettext("This is not YAML: %(problem)s.", problem=error.problem)
    return gettext(
        "This is not YAML: %(problem)s, %(context)s from line %(line)s.",
        problem=error.problem,
        context=error.context,
        line=start.line + 1,
    )


def _value(file: YamlFile, path: Path, event: Any, events: Any) -> Any:
    if event.anchor or getattr(event, "tag", None):
        raise _refusal(
            file, path, event, gettext("Put text that starts with &, * or ! in double quotes.")
        )
    if len(path) > _DEEPEST:
        raise _refusal(
            file, path[:1], event, gettext("This is nested too deeply. Check the brackets.")
        )
    file.lines.setdefault(path, _line(event))
    if isinstance(event, yaml.ScalarEvent):
        return event.value
    if isinstance(event, yaml.SequenceStartEvent):
        items: list[Any] = []
        while not isinstance(item := next(events), yaml.SequenceEndEvent):
            items.append(_value(file, (*path, len(items)), item, events))
        return items
    entries: dict[str, Any] = {}
    while not isinstance(key_event := next(events), yaml.MappingEndEvent):
        if isinstance(key_event, yaml.CollectionStartEvent):
            message = gettext("A name was expected here. %(fix)s", fix=gettext(_SYNTAX_FIX))
            raise _refusal(file, path, key_event, message)
        key = _value(file, path, key_event, events)
        if key in entries:
            message = gettext(
                "It stands on line %(line)s too. Remove or rename one.", line=file.lines[*path, key]
            )
            raise _refusal(file, (*path, key), key_event, message)
        file.lines[*path, key] = _line(key_event)
        entries[key] = _value(file, (*path, key), next(events), events)
    return entries


def _refusal(file: YamlFile, path: Path, event: Any, message: str) -> DictionaryError:
    return DictionaryError([Problem(file.name, message, path, _line(event))])


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
