"""The shipped MARC 21 field definitions, compared with independent Avram schemas."""

import json
import re
from functools import cache
from pathlib import Path

import pytest
import yaml

DEFAULTS = Path(__file__).parents[2] / "mappings" / "dictionary" / "defaults"
REFERENCES = {"marc21": "bibliographic", "marc21_authority": "authority"}
FORMATS = [*REFERENCES, "marc21_community"]

# `+` is only in the definitions and `-` is only in the reference. A blank is written `_`.
KNOWN_DIFFERENCES = {
    ("marc21", "tags"): [
        # Embedded holdings fields, which the holdings format describes.
        "+842 +843 +844 +845 +853 +854 +855 +863 +864 +865 +867 +868 +876 +877 +878",
        # Koha's items.
        "+952",
        # Obsolete series fields.
        "-400 -410 -411",
    ],
    ("marc21", "subfields"): [
        # Obsolete, but still common in serial records.
        "+022$l +022$m",
        # Current codes that the reference lists under an obsolete meaning.
        "+082$b +650$b +856$g +856$h +856$l +856$n +856$t",
    ],
    ("marc21", "indicators"): [
        # Obsolete, but still common in older records.
        "+050/2=_ +060/2=_ +082/1=_",
        # Current values that the reference lacks or marks as obsolete.
        "+050/2=0 +060/2=0 +082/2=_ +086/1=0 +086/1=1 +222/2=0 +222/2=1 +222/2=2 +222/2=3",
        # The standard defines no indicators for 365.
        "-365/1=0 -365/1=1 -365/2=0 -365/2=1",
    ],
    ("marc21", "repeatable"): [
        # The standard lets these repeat.
        "+046 +111$d +611$d +711$d +811$d",
        # The standard does not let these repeat.
        "-036 -066",
    ],
    ("marc21_authority", "indicators"): [
        # Obsolete, but still found in older records.
        "+050/2=_ +060/2=_",
    ],
}


@cache
def definitions(name):
    text = (DEFAULTS / f"fields_{name}.yaml").read_text(encoding="utf-8")
    return yaml.load(text, yaml.CBaseLoader)


def repeats(definition):
    if isinstance(definition, str):
        return not definition.endswith(" (NR)")
    wording = definition["wording"]
    english = wording if isinstance(wording, str) else wording["en"]
    return definition.get("maximum") != "1" and repeats(english)


def current(entries):
    return {
        code.replace(" ", "_"): entry
        for code, entry in entries.items()
        if not (isinstance(entry, dict) and entry.get("deprecated"))
    }


def data_fields(ours, theirs):
    """The data fields in both, except those that take any subfield."""
    for tag in ours.keys() & theirs.keys():
        if "subfields" in ours[tag] and "*" not in ours[tag]["subfields"]:
            yield tag, ours[tag], theirs[tag]


def tags(ours, theirs):
    yield "", set(ours), set(theirs)


def subfields(ours, theirs):
    for tag, field, reference in data_fields(ours, theirs):
        yield f"{tag}$", set(field["subfields"]), set(current(reference["subfields"]))


def indicators(ours, theirs):
    for tag, field, reference in data_fields(ours, theirs):
        for number in "12":
            codes = (reference.get(f"indicator{number}") or {}).get("codes") or {" ": "Blank"}
            yield f"{tag}/{number}=", set(field.get(f"ind{number}", "_")), set(current(codes))


def repeatable(ours, theirs):
    def among(defined, reference):
        both = defined.keys() & reference.keys()
        return (
            {key for key in both if repeats(defined[key])},
            {key for key in both if reference[key]["repeatable"]},
        )

    yield "", *among({tag: field for tag, field in ours.items() if tag != "LDR"}, theirs)
    for tag, field, reference in data_fields(ours, theirs):
        yield f"{tag}$", *among(field["subfields"], current(reference["subfields"]))


@pytest.fixture(scope="module")
def references(shared_data):
    folder = shared_data / "reference"
    return {
        name: json.loads((folder / f"marc21-{kind}.avram.json").read_bytes())["fields"]
        for name, kind in REFERENCES.items()
    }


@pytest.mark.parametrize("aspect", [tags, subfields, indicators, repeatable])
@pytest.mark.parametrize("name", REFERENCES)
def test_definitions_differ_from_the_reference_only_where_known(references, name, aspect):
    found = set()
    for prefix, ours, theirs in aspect(definitions(name), references[name]):
        found |= {f"+{prefix}{key}" for key in ours - theirs}
        found |= {f"-{prefix}{key}" for key in theirs - ours}
    assert found == set(" ".join(KNOWN_DIFFERENCES.get((name, aspect.__name__), [])).split())


@pytest.mark.parametrize("name", FORMATS)
def test_tags_and_codes_are_well_formed(name):
    for tag, field in definitions(name).items():
        assert re.fullmatch(r"LDR|\d{3}", tag)
        assert field["wording"], tag
        assert ("subfields" not in field) == (tag == "LDR" or tag < "010"), tag
        for code, subfield in field.get("subfields", {}).items():
            assert re.fullmatch(r"[a-z0-9*]", code), tag
            assert subfield, tag
        for value in [*field.get("ind1", ""), *field.get("ind2", "")]:
            assert re.fullmatch(r"[0-9_*]", value), tag


@pytest.mark.parametrize("name", FORMATS)
def test_examples_use_defined_subfields(name):
    for tag, field in definitions(name).items():
        for example in field.get("examples", []):
            codes = set(re.findall(r"\$(\w) ", example))
            assert codes, tag
            assert "*" in field["subfields"] or codes <= set(field["subfields"]), tag


@pytest.mark.parametrize("name", FORMATS)
def test_only_the_bibliographic_title_is_mandatory(name):
    mandatory = [tag for tag, field in definitions(name).items() if "mandatory" in field]
    assert mandatory == (["245"] if name == "marc21" else [])
