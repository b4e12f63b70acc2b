"""One Aleph sequential record, from bytes."""

import re

from importers.encodings.text import decode_text
from importers.iso2709.fields import read_fields
from importers.leader import marc_record
from importers.lines import not_a_field, text_lines
from importers.reading import Reading, reading, refuse_oversize

# The system number, tag, indicators, script and content.
_LINE = re.compile(r"[0-9]{9} (\w{3})(..) \w(?: (.*))?")
_DELIMITER = re.compile(r"\$\$(?=[^$])")
# Aleph splits a long field: between two subfields, or at a blank in one, whose code it repeats.
_CONTINUATION = re.compile(r"\x1f9\^(?:(?=\x1f)|(\^\x1f.))")


def parse_record(data: bytes, encoding: str | None = None) -> Reading:
    refuse_oversize(data)
    warnings: list[str] = []
    leaders: list[str] = []
    tags: list[str] = []
    texts: list[list[str]] = []
    for line in filter(str.strip, text_lines(decode_text(data, encoding, warnings))):
        found = _LINE.fullmatch(line)
        if found is None:
            raise not_a_field(line, "000000001 24510 L $$aTitle")
        tag, indicators, content = found.groups("")
        content = _DELIMITER.sub("\x1f", content)
        if tag == "LDR":
            leaders.append(content.replace("^", " "))
        elif tags[-1:] == [tag] and (continued := _CONTINUATION.match(content)):
            if continued[1]:
                texts[-1][-1] = texts[-1][-1].removesuffix("^").removesuffix(" ") + " "
            texts[-1].append(content[continued.end() :])
        else:
            is_control = "\x1f" not in content and (tag[:2] == "00" or not tag.isdigit())
            tags.append(tag)
            texts.append([content.replace("^", " ") if is_control else indicators + content])
    fields = read_fields(tags, ["".join(parts) for parts in texts], warnings)
    return reading(marc_record(leaders, fields, warnings), warnings)
