import pytest

from mappings.dictionary.folders import default_dictionary
from mappings.record import Field, Record
from mappings.record_view import RecordView
from mappings.selectors import SelectorError, parse_selector
from tests.support.records import BOOK, book, field

MARC21 = default_dictionary().formats["marc21"]


def select(selector, *lines):
    view = RecordView(Record(BOOK, list(map(field, lines))), MARC21)
    return [
        t.replace("\x98", "<").replace("\x9c", ">")
        for t in view.all_texts([parse_selector(selector)])
    ]


@pytest.mark.parametrize(
    ("selector", "lines", "texts"),
    [
        ("245ba", ["245 10 $aA$cC$bB"], ["A B"]),
        ("245$a$b", ["245 10 $aA$cC$bB"], ["A B"]),
        ("650", ["650 _0 $aA$0id$xX", "650 _0 $aB"], ["A X", "B"]),
        ("6X0a", ["600 _0 $aA", "651 _0 $aB", "650 _0 $aC"], ["A", "C"]),
        ("264|*1|b", ["264 _1 $bA", "264 _4 $bB", "264 31 $bC"], ["A", "C"]),
        ("264|_*|b", ["264 _1 $bA", "264 31 $bC"], ["A"]),
        ("008[2-4]", ["008 0123456"], ["234"]),
        ("008[35-37]", ["008 short"], []),
        ("LDR[6]", [], ["a"]),
        ("041a[0-2]", ["041 0_ $aengfre"], ["eng"]),
        ("650axz subdivisions=xz", ["650 _0 $aA$xX$zZ", "650 _0 $xY"], ["A -- X -- Z", "Y"]),
        ("245a nonfiling=ind2", ["245 14 $aThe zoo"], ["<The >zoo"]),
        ("130a nonfiling=ind1", ["130 2_ $aL'eau"], ["<L'>eau"]),
        ("245a nonfiling=ind2", ["245 12 $aAn"], ["An"]),
        ("245a nonfiling=ind2", ["245 14 $aTigers"], ["Tigers"]),
        ("245a nonfiling=ind2", ["245 1x $aThe zoo"], ["The zoo"]),
        ("245a nonfiling=ind2", ["245 14 $aHē polis"], ["<He\u0304 >polis"]),
        ("245a nonfiling=ind2", ["245 13 $aHē polis"], ["<He\u0304> polis"]),
        ("245a nonfiling=ind2", ["245 12 $aالأيام"], ["<ال>ا\u0654يام"]),
        ("245", ["245 10 $6880-01$aA", "880 10 $6245-01/(N$aБ"], ["A", "Б"]),
        ("260", ["880 __ $6\u200f260-00$aБ"], ["Б"]),
        ("880", ["880 __ $aБ", "880 __ $6245-01$aВ"], ["Б"]),
    ],
)
def test_what_a_selector_selects(selector, lines, texts):
    assert select(selector, *lines) == texts


def test_a_pica_tag_can_be_selected():
    selector = parse_selector("021A$a")
    assert selector.matches_tag("021A")
    assert selector.values(Field("021A", "", [("a", "Titel"), ("h", "x")])) == ["Titel"]


@pytest.mark.parametrize(
    ("text", "fix"),
    [
        ("24", "Write it like 245abnp"),
        ("245|1|a", "Write it like"),
        ("008[37-35]", "lower first"),
        ("LDRa", "only positions"),
        ("245a 246a", "comma between selectors"),
        ("245a nonfiling=2", "nonfiling=ind2"),
    ],
)
def test_a_wrong_selector_gives_its_fix(text, fix):
    with pytest.raises(SelectorError, match=fix):
        parse_selector(text)


@pytest.mark.parametrize(
    ("fixed", "lines", "language"),
    [
        ("dut", ["041 0_ $aeng"], "dut"),
        ("   ", ["041 0_ $afre$aeng"], "fre"),
        ("|||", ["041 0_ $aGERENG"], "ger"),
        ("mul", ["041 0_ $aita"], "ita"),
        ("und", [], None),
    ],
)
def test_the_language_comes_from_008_and_then_041(fixed, lines, language):
    assert RecordView(book("T", *lines, language=fixed), MARC21).language() == language
