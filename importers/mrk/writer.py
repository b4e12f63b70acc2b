"""Records as MarcEdit text in UTF-8: a field a line, and a blank line after each record."""

import re

from importers.leader import normal_leader
from importers.writing import Writer, Written
from mappings.record import Field, Record

_MNEMONICS = str.maketrans(
    {"$": "{dollar}", "\\": "{bsol}", "{": "{lcub}", "}": "{rcub}", "\x1b": "{esc}"}
)
_LINE_BREAK = re.compile(r"\r\n|[\r\n]")


def _serialise(record: Record) -> Written:
    warnings: list[str] = []
    lines = [f"=LDR  {normal_leader(record.leader, record.fields, warnings)}"]
    for field in record.fields:
        line, breaks = _LINE_BREAK.subn(" ", f"={field.tag}  {_content(field)}")
        if breaks:
            warnings.append(f"Field {field.tag} has a line break; it was replaced by a blank.")
        lines.append(line)
    return Written(("\n".join(lines) + "\n\n").encode(), list(dict.fromkeys(warnings)))


def _content(field: Field) -> str:
    if field.data is not None:
        return field.data.translate(_MNEMONICS).replace(" ", "\\")
    subfields = "".join(
        "$" + (code + value).translate(_MNEMONICS) for code, value in field.subfields
    )
    return field.indicators.ljust(2).translate(_MNEMONICS).replace(" ", "\\") + subfields


MRK_WRITER = Writer("text/plain; charset=utf-8", ".mrk", _serialise)
