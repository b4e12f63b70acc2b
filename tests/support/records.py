"""Records written in a line a field: "245 10 $aTitle :$bsubtitle"."""

from importers import WRITERS
from mappings.record import Field, Record, control_field

BOOK = "00000nam a2200000 i 4500"
AUTHORITY = "00000nz  a2200000n  4500"


def field(line):
    tag, rest = line[:3], line[4:]
    if tag < "010":
        return control_field(tag, rest)
    subfields = [(each[0], each[1:]) for each in rest[3:].split("$")[1:]]
    return Field(tag, rest[:2].replace("_", " "), subfields)


def book(title, *lines, language="eng", year="2001", leader=BOOK):
    fixed = control_field("008", f"200101s{year}    xx {' ' * 17}{language} d")
    titles = [field(f"245 00 $a{title}")] if title else []
    return Record(leader, sorted([fixed, *titles, *map(field, lines)], key=lambda f: f.tag))


def record_of(*lines, leader="00000nam  2200000   450 "):
    return Record(leader, list(map(field, lines)))


def authority(heading, *lines):
    return Record(AUTHORITY, [*map(field, lines), field(f"100 1_ $a{heading}")])


def term(*lines, status="n", system="a", kind="a"):
    """An authority with any heading. `system` is 008/11, and `kind` is 008/09."""
    fixed = control_field("008", f"200101n| {kind}z{system}nnaabn{' ' * 10}|a aaa     d")
    fields = sorted([fixed, *map(field, lines)], key=lambda each: each.tag)
    return Record(AUTHORITY.replace("nz", f"{status}z"), fields)


def file_bytes(records, file_format="iso2709"):
    writer = WRITERS[file_format]
    return writer.header + b"".join(writer.write(each).data for each in records) + writer.footer


def item(place, material_type="", sublocation=""):
    """An item in 852, at a place such as BIB/A; ITEM_FORMAT makes $4 its material type."""
    institution, _, location = place.rpartition("/")
    parts = {"a": institution, "b": location, "c": sublocation, "4": material_type}
    return "852 __ " + "".join(f"${code}{text}" for code, text in parts.items() if text)


ITEM_FORMAT = {
    "marc21": {
        "items": [
            {
                "tag": "852",
                "institution": "852a",
                "location": "852b",
                "sublocation": "852c",
                "material_type": "852$4",
                "shelfmark": "852h",
            }
        ]
    }
}
