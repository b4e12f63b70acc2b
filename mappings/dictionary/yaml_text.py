"""YAML read as text, with the line of every value.

Every scalar stays text, so that the stopword `no` is not false and the tag `010` is not eight.
"""

from dataclasses import dataclass, field
from typing import Any

import yaml

from mappings.dictionary.problems import DictionaryError, Path, Problem

_DEEPEST = 12
TextLoader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_SYNTAX_FIX = (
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
                    raise _refusal(file, (), event, "A second document starts. Remove the ---.")
                file.content = _value(file, (), event, events)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        cause = f"This is not YAML: {error.problem}"
        if error.context_mark and mark and error.context_mark.line != mark.line:
            cause += f", {error.context} from line {error.context_mark.line + 1}"
        line = mark.line + 1 if mark else None
        raise DictionaryError([Problem(name, f"{cause}. {_SYNTAX_FIX}", (), line)]) from None
    except yaml.reader.ReaderError as error:
        line = text.encode()[: error.position].count(b"\n") + 1
        problem = Problem(name, "There is a control character here. Remove it.", (), line)
        raise DictionaryError([problem]) from None
    return file


def _value(file: YamlFile, path: Path, event: Any, events: Any) -> Any:
    if event.anchor or getattr(event, "tag", None):
        raise _refusal(file, path, event, "Put text that starts with &, * or ! in double quotes.")
    if len(path) > _DEEPEST:
        raise _refusal(file, path[:1], event, "This is nested too deeply. Check the brackets.")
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
            raise _refusal(file, path, key_event, f"A name was expected here. {_SYNTAX_FIX}")
        key = _value(file, path, key_event, events)
        if key in entries:
            message = f"It stands on line {file.lines[*path, key]} too. Remove or rename one."
            raise _refusal(file, (*path, key), key_event, message)
        file.lines[*path, key] = _line(key_event)
        entries[key] = _value(file, (*path, key), next(events), events)
    return entries


def _refusal(file: YamlFile, path: Path, event: Any, message: str) -> DictionaryError:
    return DictionaryError([Problem(file.name, message, path, _line(event))])


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
