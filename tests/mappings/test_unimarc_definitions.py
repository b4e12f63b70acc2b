"""The shipped UNIMARC definitions, compared with two independent descriptions of the formats.

An element is a tag ("200"), a subfield ("200$a") or an indicator ("200/1").
"""

import csv
import json
from pathlib import Path

import pytest
import yaml

DEFAULTS = Path(__file__).resolve().parents[2] / "mappings" / "dictionary" / "defaults"
BIBLIOGRAPHIC, AUTHORITY = "unimarc", "unimarc_authority"

# In the reference only: reserved or obsolete.
LEFT_OUT = {BIBLIOGRAPHIC: "018 111 204", AUTHORITY: ""}
# Not in the reference, which for authorities is Koha's framework of an older edition.
ADDED_TAGS = {
    BIBLIOGRAPHIC: "995",
    AUTHORITY: """
        003 010 017 033 036 050 051 052 061 104 122 125 127 128 140 145 146 147 180
        217 223 231 232 241 242 243 333 334 341 370 371 378 417 423 431 432 435 441 442 443
        501 502 511 512 517 521 522 523 531 532 535 541 542 543
        600 601 602 606 607 608 610 616 617 623 631 632 640 641 642
        717 723 731 732 735 741 742 743 822
    """,
}
# Repeatable here, but not in the reference.
LOOSER = {
    # 101 repeats for another code list, the BnF repeats 181 $a, a name can have several additions
    # (as in 600), and 886 holds the subfields of any other format.
    BIBLIOGRAPHIC: "101 181$a 700$c 701$c 702$c 703$c 886$2",
    # Koha limits headings, references and subdivisions unevenly from one tag to the next.
    AUTHORITY: """
        035 101 235 245 280 356 400 415 440 480 801
        101$a 200$c 210$j 230$n 250$z 260$c 310$a 400$c 400$z 410$z 430$n 460$c 530$h 560$c
        675$c 676$c 680$c 686$c 700$c 700$z 710$z 715$z 716$z 720$z 730$n 730$z 750$z 760$c
        780$z 835$b 856$g 856$x 886$2
    """,
}


def load(name):
    text = (DEFAULTS / f"fields_{name}.yaml").read_text(encoding="utf-8")
    return yaml.load(text, yaml.CBaseLoader)


def repeats(definition):
    if isinstance(definition, str):
        return not definition.endswith(" (NR)")
    wording = definition["wording"]
    english = wording if isinstance(wording, str) else wording["en"]
    return definition.get("maximum") != "1" and repeats(english)


def repeatability(fields):
    found = {tag: repeats(field) for tag, field in fields.items() if tag != "LDR"}
    for tag, field in fields.items():
        found |= {f"{tag}${code}": repeats(its) for code, its in field.get("subfields", {}).items()}
    return found


@pytest.fixture(scope="module")
def avram(shared_data):
    path = shared_data / "reference" / "unimarc-bibliographic.avram.json"
    return json.loads(path.read_text(encoding="utf-8"))["fields"]


@pytest.fixture(scope="module")
def references(shared_data, avram):
    """By format, whether each element repeats."""
    fields = {tag: field for tag, field in avram.items() if tag != "LEADER"}
    bibliographic = {tag: bool(field.get("repeatable")) for tag, field in fields.items()}
    for tag, field in fields.items():
        for code, its in field.get("subfields", {}).items():
            bibliographic[f"{tag}${code}"] = bool(its.get("repeatable"))
    authority = {}
    with (shared_data / "reference" / "unimarc-authority.tsv").open(encoding="utf-8") as lines:
        for row in csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE):
            tag, code = row["tag"], row["subfield"]
            if tag != "000" and code != "@":
                authority[f"{tag}${code}" if code else tag] = row["repeatable"] == "1"
    return {BIBLIOGRAPHIC: bibliographic, AUTHORITY: authority}


@pytest.fixture(params=[BIBLIOGRAPHIC, AUTHORITY])
def name(request):
    return request.param


def test_tags_agree(name, references):
    ours = set(load(name)) - {"LDR"}
    theirs = {element for element in references[name] if "$" not in element}
    assert theirs - ours == set(LEFT_OUT[name].split())
    assert ours - theirs == set(ADDED_TAGS[name].split())


def test_every_subfield_of_the_reference_is_accepted(name, references):
    ours = repeatability(load(name))
    missing = {
        element
        for element in references[name]
        if element[:3] in ours and element not in ours and f"{element[:3]}$*" not in ours
    }
    assert missing == set()


def test_repeatability_agrees(name, references):
    ours, theirs = repeatability(load(name)), references[name]
    differing = {element for element in ours.keys() & theirs if ours[element] != theirs[element]}
    # Any subfield can come back in each field that is embedded after $1.
    embedded = {element for element in differing if "$" in element and f"{element[:3]}$1" in ours}
    assert {e for e in differing - embedded if ours[e]} == set(LOOSER[name].split())
    assert {e for e in differing if not ours[e]} == set()


def test_every_indicator_value_of_the_reference_is_accepted(avram):
    refused = {
        (f"{tag}/{n}", value)
        for tag, field in load(BIBLIOGRAPHIC).items()
        for n in "12"
        for value in (avram.get(tag, {}).get(f"indicator{n}") or {}).get("codes", ())
        if value.replace(" ", "_") not in field.get(f"ind{n}", "_")
    }
    assert refused == set()


def test_leader_codes_agree(avram):
    for place, position in load(BIBLIOGRAPHIC)["LDR"]["positions"].items():
        codes = avram["LEADER"]["positions"][place.zfill(2)]["codes"]
        assert set(position["values"]) == {code.replace(" ", "_") for code in codes}, place


def test_linking_fields_take_embedded_fields():
    links = [field for tag, field in load(BIBLIOGRAPHIC).items() if tag.startswith("4")]
    assert links
    for field in links:
        assert set("01tvx*") <= set(field["subfields"])
        assert all(map(repeats, field["subfields"].values()))


@pytest.mark.parametrize(("name", "tags"), [(BIBLIOGRAPHIC, ["200"]), (AUTHORITY, [])])
def test_only_the_title_is_mandatory(name, tags):
    assert [tag for tag, field in load(name).items() if "mandatory" in field] == tags
