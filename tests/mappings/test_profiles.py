from datetime import date

import pytest

from mappings.dictionary.folders import default_dictionary
from mappings.dictionary.parsing import parse_dictionary
from mappings.dictionary.problems import DictionaryError
from mappings.dictionary.schemas.profiles import ProfileSchema
from mappings.display import shown_lines
from mappings.profiles.model import SYSTEM_PROFILES
from mappings.record_view import RecordView
from tests.support.library import edited
from tests.support.records import record_of

FORMATS = default_dictionary("smart").formats
AUTHORS = "700 __ $aChochran$bMolly", "700 __ $aMurphy$bWarren"
IMPRINT = "210 __ $aLondon$aAmsterdam$aNew York$cDickens and Jones$d1997"
PLAIN_IMPRINT = "London; Amsterdam; New York : Dickens and Jones, 1997"

FIRST_NAME_FIRST = {
    "parts": [{"source": "700b", "after": " ", "after_last": " "}, "700a"],
    "record_order": "false",
}
IMPRINT_1 = [
    {"source": "210a", "before": "; ", "before_first": " "},
    {"source": "210c", "before": " : ", "before_first": " : "},
    {"source": "210d", "before": ", ", "before_first": ", "},
]
IMPRINT_2 = [
    {"source": "210a", "before": "; ", "before_first": "; ", "before_first_in_presentation": "! "},
    {
        "source": "210c",
        "before": "\\ ",
        "before_first": " : ",
        "before_first_in_presentation": " : ",
    },
    {"source": "210d", "before": "? ", "before_first": ", ", "before_first_in_presentation": ", "},
]


def shown(profile, *fields, format_name="smart", language="en"):
    view = RecordView(record_of(*fields), FORMATS[format_name])
    return shown_lines(view, ProfileSchema().load({"wording": "Test", **profile}), language)


@pytest.mark.parametrize(
    ("profile", "lines"),
    [
        (
            {"parts": ["700a", {"source": "700b", "before": ", "}]},
            ["Chochran, Molly", "Murphy, Warren"],
        ),
        (FIRST_NAME_FIRST, ["Molly Chochran", "Warren Murphy"]),
        (FIRST_NAME_FIRST | {"most_repeats": "1"}, ["Molly Chochran"]),
        (FIRST_NAME_FIRST | {"first_data_only": "true"}, ["Molly"]),
        ({"parts": IMPRINT_1}, [PLAIN_IMPRINT]),
        ({"parts": IMPRINT_2}, [f"! {PLAIN_IMPRINT}"]),
        ({"parts": IMPRINT_2, "before_total": "< "}, [f"< {PLAIN_IMPRINT}"]),
        ({"parts": ["700a"], "between": "; ", "after_total": "."}, ["Chochran; Murphy."]),
        ({"parts": ["700a"], "sort": "descending"}, ["Murphy", "Chochran"]),
        ({"parts": ["700a", "210d"]}, ["Chochran", "Murphy", "1997"]),
        ({"parts": [{"source": "210a", "repeats": "false"}]}, ["London"]),
        ({"parts": ["700a"], "if": "210d = 18*"}, []),
        ({"parts": [{"source": "700a", "if": "700b = warren"}]}, ["Murphy"]),
        ({"parts": [{"source": "210d", "text": "Dated"}]}, ["Dated"]),
    ],
)
def test_an_element(profile, lines):
    assert shown(profile, *AUTHORS, IMPRINT) == lines


def test_after_mirrors_before():
    marks = {"before": "", "after": "1", "after_last": "2", "after_last_in_presentation": "3"}
    profile = {"parts": [{"source": "210ac", **marks}], "after_total": "4"}
    assert shown(profile, "210 __ $aA$aB$cC", "210 __ $aD") == ["A1B2C3", "D4"]


def test_the_opening_subfield_takes_its_own_punctuation():
    assert shown({"parts": IMPRINT_2}, "210 __ $cOne$cTwo$d1997$d1998") == [
        " : One\\ Two, 1997? 1998"
    ]


@pytest.mark.parametrize(
    ("settings", "value", "text"),
    [
        ({"invert": "true"}, "Geel, van", "van Geel"),
        ({"invert": "true"}, "Alembert, d'", "d'Alembert"),
        ({"trim": "true"}, "Paris :", "Paris"),
        ({"lookup": "languages"}, "dut", "Dutch"),
        ({"date_format": "german"}, "20240517", "17.05.2024"),
        ({"date_format": "american"}, "2024-05-17", "05/17/2024"),
        ({"date_format": "iso"}, "spring", "spring"),
        ({"date_format": "age"}, f"{date.today().year - 30}0101", "30"),
        ({"length": "3"}, "Paris", "Par"),
        ({"length": "4", "fill": "0", "right_justified": "true"}, "12", "0012"),
    ],
)
def test_a_display_field(settings, value, text):
    assert shown({"parts": [{"source": "300a", **settings}]}, f"300 __ $a{value}") == [text]


def test_marks_in_the_data_are_not_doubled():
    assert shown({"parts": IMPRINT_1}, "210 __ $aParis :$cPlon,$d1900") == ["Paris : Plon, 1900"]
    assert shown({"parts": IMPRINT_1}, "210 __ $cPlon$d(1900)") == ["Plon (1900)"]


def test_a_language_dependent_field_in_one_language():
    fields = "220 __ $aBees", "220 __ $aBijen$8dut"
    for language, line in (("eng", "Bees"), ("dut", "Bijen")):
        profile = {"parts": [{"source": "220a", "languages": [language]}]}
        assert shown(profile, *fields, format_name="smart_keywords") == [line]


def test_a_group_and_a_lookup_table():
    profiles = {
        "role": {"wording": "Role", "parts": [{"source": "700$4", "lookup": "roles"}]},
        "both": {"wording": "Both", "elements": ["imprint", "role"], "separator": ". - "},
    }
    roles = {"roles": {"codes": {"070": {"en": "Author", "fr": "Auteur"}}}}
    smart = parse_dictionary(edited(profiles={"smart": profiles}, code_lists=roles)).formats[
        "smart"
    ]
    view = RecordView(record_of(IMPRINT, "700 __ $4070"), smart)
    assert shown_lines(view, smart.profiles["both"], "fr") == [f"{PLAIN_IMPRINT}. - Auteur"]


@pytest.mark.parametrize("name", ["udc", "general_note"])
def test_a_system_profile_cannot_be_deleted(name):
    assert name in SYSTEM_PROFILES["bibliographic"]
    with pytest.raises(DictionaryError, match=f"'{name}' is a system profile"):
        parse_dictionary(edited(profiles={"smart": {name: None}}))
