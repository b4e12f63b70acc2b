"""Translate tables give the terms that their codes ask for."""

import pytest

from analyzers.lists import CharacterList, Lists, StopwordList
from analyzers.mechanism_set import MechanismSet, Step
from analyzers.queries import as_typed, read_words, typed_words
from importers.alephino.characters import Characters
from importers.alephino.trl import read_translate_table

WORDS = "LETPASS=ALL;032 001"


def analyzer_for(entries, is_utf8=True):
    table = read_translate_table("x.trl", entries.split(";"))
    made = Characters("x", table, is_utf8=is_utf8)
    steps = [{"collect": {"non_filing": "skip" if made.skips_non_filing else "keep"}}]
    steps += made.before_words()
    steps += made.on_words([{"remove_stopwords": {"lists": "s"}}]) if made.splits else []
    steps = [Step(s) if isinstance(s, str) else Step(*next(iter(s.items()))) for s in steps]
    characters = {"x": CharacterList(translations=made.translations)}
    lists = Lists({"s": StopwordList({"all": ["the"]})}, {}, characters)
    left = [str(each) for each in table.parameters if each.outcome in (None, "left")]
    return MechanismSet(steps, lists).analyzer(), left


@pytest.mark.parametrize(
    ("entries", "text", "terms"),
    [
        ("097 065", "a b é", ["A"]),
        ("099+104 088", "chic h", ["X"]),
        ("LETPASS=ASCII;097 065", "a b é", ["A b "]),
        ("LETPASS=ALL;097 098;098 097", "ab é", ["ba é"]),
        ("097 097;044 001", "a a,a", ["aa", "a"]),
        (f"{WORDS};046 000;038 001+117+110+100+001", "u.s.&co", ["us", "und", "co"]),
        (f"{WORDS};040 002;041 003", "a (b c) d) e (f g", ["a", "d", "e"]),
        (f"{WORDS};040 002", "a (b) c", ["a"]),
        (f"{WORDS};194+152 002;194+156 003", "\x98Der \x9cBerg", ["Berg"]),
        (f"{WORDS};035 004", "a #b# c #d# e", ["a", "c", "e"]),
        (f"{WORDS};033 005", "the !the wind", ["the", "wind"]),
        (f"{WORDS};047 006", "a/b c-d", ["a", "ab", "b", "c-d"]),
        (f"{WORDS};063 008;042 009;036 009", "a? b* c$", ["a", "b", "c"]),
        ("LETPASS=ASCII;204+136 101", "u\u0308 ö é", ["ue oe "]),
        ("LETPASS=ASCII;117+204+136 088", "ü", ["X"]),
    ],
)
def test_terms(entries, text, terms):
    analyzer, left = analyzer_for(entries)
    assert (analyzer.terms(text), left) == (terms, [])


def test_an_8_bit_table_lets_the_rest_pass():
    analyzer, left = analyzer_for("LETPASS=UTF8;228 097+101;195+182 248", is_utf8=False)
    assert (analyzer.terms("ä ö ł"), left) == (["ae ø ł"], [])


@pytest.mark.parametrize(
    ("query", "terms"),
    [("wat$", ["wat*"]), ("wom#n w?n*", ["wom?n", "w?n*"]), ("a$b$c$d*e$", ["a*b*c*d*e"])],
)
def test_wildcards_outlast_a_table_that_drops_characters(query, terms):
    analyzer, _ = analyzer_for("LETPASS=ASCII;032 001;035 008;036 009")
    assert (
        list(map(as_typed, read_words(analyzer, typed_words(query, wildcards=True)).terms)) == terms
    )


@pytest.mark.parametrize(
    "entries",
    [
        *(f"{WORDS};{last}" for last in ("126 007", "063 009", "035+035 008", "040 002+065")),
        *(f"{WORDS};{last}" for last in ("228 097", "027 065", "097 027", "097 065;097 066")),
        *("LETPASS=ALL;045 006", "LETPASS=ALL;044 001", "097 065;LETPASS=UTF8"),
    ],
)
def test_an_entry_that_cannot_hold_is_reported(entries):
    assert analyzer_for(entries)[1] == entries.split(";")[-1:]
