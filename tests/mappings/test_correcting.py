"""Correction of one field, and each row of the punctuation table."""

import re

import pytest

from mappings.authorities.correcting import with_heading
from mappings.authorities.punctuation import punctuated
from mappings.authorities.records import authority_of
from mappings.authorities.uses import uses_in
from mappings.dictionary.folders import default_dictionary
from mappings.field_text import line_of
from mappings.record_ids import record_key
from mappings.technical_data import TechnicalData
from tests.support.records import book, term

DICTIONARY = default_dictionary()
MARC21 = DICTIONARY.formats["marc21"]
RULES = MARC21.control.punctuation

# Tag, subfield, the subfield after it or -, the mark (_ is a blank), and endings that need none.
TABLE = """
130 a - . .     111 d - . -.    100 a 4 . .     100 a d , -).,  100 a e , -).,  100 c e , -).,
100 q e , -).,  100 d 4 , ,     110 b - . .     110 a e , -).,  110 b e , -).,  600 a - . .
600 b a , ,     600 d a , ,     600 d - . .,    600 q - . ).    600 t - . ).    650 a - . -).
650 v - . .     650 x - . ).    651 y - . .     650 z - . .     700 a - . -).   700 a 4 . .
710 a e , ,     700 a d , -).,  700 d e , -).,  700 c e , -).,  700 q e , ,     710 b - . .,
710 b e . .,    700 d - . .,    700 d t . .     800 t v _; ;    810 t v _; ;    811 t v _; ;
830 a v _; ;    830 n v _; ;    830 p v _; ;    800 f v _; ;    830 l v _; ;    830 s v _; ;
830 x v _; ;
"""
ROWS = re.findall(r"(\S+) (\S) (\S) (\S+) (\S+)", TABLE)


@pytest.mark.parametrize("row", ROWS, ids=" ".join)
def test_a_row_of_the_punctuation_table(row):
    tag, code, following, mark, endings = row
    rest = [("0", "id"), *[(following, "next.")] * (following != "-"), ("2", "code")]
    for ending in ("", "-", ")", *endings):
        [(_, text), *_] = punctuated(RULES, tag, [(code, f"Text{ending}"), *rest])
        assert text == f"Text{ending}" + (
            "" if ending and ending in endings else mark.replace("_", " ")
        )


def test_the_table_has_no_other_row():
    assert len(RULES) == len(ROWS)


@pytest.mark.parametrize(
    ("heading", "field", "depth", "corrected"),
    [
        (
            "100 1_ $aSmith, J.",
            "100 1_ $aSmith, J.,$d1900-$eauthor.$0x",
            0,
            "100 1_ $a Smith, J. $e author. $0 x",
        ),
        (
            "100 1_ $aSmith, Jo,$d1900-1980",
            "100 0_ $0x$aJo,$eauthor.",
            0,
            "100 1_ $0 x $a Smith, Jo, $d 1900-1980, $e author.",
        ),
        (
            "100 1_ $aSmith, Jo.$tPoems",
            "700 12 $iSee:$aSmith,$eauthor.$tVerse.",
            0,
            "700 12 $i See: $a Smith, Jo., $e author. $t Poems.",
        ),
        (
            "150 __ $aBees$xHistory",
            "650 _0 $aApis$xPast$zPeru$2x",
            1,
            "650 _0 $a Bees $x History $z Peru. $2 x",
        ),
        ("150 __ $aBees$xHistory", "650 _0 $aApiology.", 0, "650 _0 $a Bees $x History."),
        ("130 _0 $aNew series", "830 _4 $aThe old series ;$v3.", 0, "830 _0 $a New series ; $v 3."),
        (
            "100 1_ $aMann, T.$tZauberberg.$lEnglish",
            "240 10 $aBerg",
            0,
            "240 10 $a Zauberberg. $l English",
        ),
        ("150 __ $aBöll", "650 _0 $aBoll", 0, "650 _0 $a Böll."),
        ("150 __ $aBo\u0308ll", "650 _0 $aBöll", 0, "650 _0 $a Böll"),
        ("151 __ $aPeru", "710 1_ $aPeru.", 0, "710 1_ $a Peru."),
    ],
)
def test_a_corrected_field(heading, field, depth, corrected):
    authority = authority_of(DICTIONARY, record_key(3, 1), term(heading), TechnicalData(None))
    [use] = uses_in(book(None, field), MARC21, DICTIONARY.authority_control)
    assert (
        line_of(with_heading(use.field, use, MARC21.control, authority.forms[0], depth))
        == corrected
    )
