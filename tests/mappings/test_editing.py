"""Changing the files of a dictionary entry by entry."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mappings.dictionary.changes import changes_between, merged
from mappings.dictionary.contents import Contents
from mappings.dictionary.editing import are_same, rewritten
from mappings.dictionary.folders import default_dictionary
from mappings.dictionary.places import Place
from mappings.dictionary.schemas import SCHEMAS
from mappings.dictionary.sections import SECTIONS
from mappings.dictionary.uses import broken_uses
from mappings.dictionary.yaml_text import read_yaml

SHIPPED = Contents(default_dictionary().files)
TEXT = """\
# About the file.

one:
  # About a.
  a: [x,   y]  # Beside a.
  b:
    - first
    # About second.
    - second

# About two.
two: {c: 010}
# The end.
"""
texts = st.text(st.sampled_from("a0 #:-,[]{}'\"\\|*&!%é\n\t\x85\u2028\U00020000"), max_size=6)
values = st.recursive(
    texts, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(texts, inner, max_size=3)
)


@pytest.mark.parametrize(
    ("change", "old", "new"),
    [
        (lambda c: None, "", ""),
        (lambda c: c["one"]["b"].insert(1, "no"), "first\n", "first\n    - no\n"),
        (lambda c: c["one"]["b"].pop(), "    # About second.\n    - second\n", ""),
        (lambda c: c["one"].update(d=" ;"), "- second\n", '- second\n  d: " ;"\n'),
        (lambda c: c.pop("two"), "\n# About two.\ntwo: {c: 010}\n", ""),
        (lambda c: c["two"].update(c="020"), "two: {c: 010}", "two:\n  c: 020"),
        (lambda c: c["one"].update(a=""), "a: [x,   y]  #", 'a: ""  #'),
        (lambda c: c["one"].update(b=["first", "2nd"]), "- second", "- 2nd"),
        (lambda c: c.update(uno=c.pop("one"), two=c.pop("two")), "one:", "uno:"),
        (lambda c: c.update(three="3"), "# The end.", "\nthree: 3\n# The end."),
    ],
)
def test_only_the_lines_of_a_change_are_written_anew(change, old, new):
    content = read_yaml("", TEXT).content
    change(content)
    assert rewritten(TEXT, content) == TEXT.replace(old, new)


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.dictionaries(texts, values, max_size=3), st.dictionaries(texts, values, max_size=3))
def test_a_file_holds_just_what_was_written(first, more):
    text = rewritten("# Kept.\n", first)
    assert are_same(read_yaml("", text).content or {}, first)
    both = {**more, **first} | dict(zip(first, more.values(), strict=False))
    assert are_same(read_yaml("", rewritten(text, both)).content or {}, both)


def test_every_shipped_file_keeps_its_comments_when_it_gains_an_entry():
    for file, text in SHIPPED.files.items():
        after = rewritten(text, {**SHIPPED.content(file), "extra": "x"})
        lines = [line for line in after.splitlines() if line not in ("", "extra: x")]
        assert lines == list(filter(None, text.splitlines())), file


def test_every_file_has_its_section():
    assert {*SCHEMAS, "fields.yaml", "conversions.yaml"} == {f"{each}.yaml" for each in SECTIONS}


@pytest.mark.parametrize(
    ("deleted", "user", "path"),
    [
        (Place("stopword_lists", "stopwords"), Place("mechanism_sets", "word"), ("steps", 9)),
        (Place("mechanism_sets", "word"), Place("indexes", "title"), ("mechanism_set",)),
        (Place("indexes", "any"), Place("catalogue"), ("default_index",)),
        (Place("formats", "smart"), Place("indexes", "title"), ("sources", "smart")),
        (Place("fields", "245", "marc21"), Place("indexes", "title"), ("sources", "marc21", 0)),
        (Place("profiles", "authors", "smart"), Place("facets", "author"), ("sources", "smart")),
        (Place("profiles", "isbn", "marc21"), Place("formats", "marc21"), ("display",)),
        (Place("code_lists", "record_types"), Place("facets", "type"), ("code_list",)),
    ],
)
def test_what_names_an_entry_is_found(deleted, user, path):
    uses = broken_uses(SHIPPED, SHIPPED.with_entry(deleted, None))
    assert (user, path) in [(use.place, use.path[: len(path)]) for use in uses]


def test_a_name_in_another_format_is_no_use():
    uses = broken_uses(SHIPPED, SHIPPED.with_entry(Place("profiles", "authors", "smart"), None))
    assert {use.format for use in uses} == {"smart"}


def test_a_change_is_told_by_setting():
    place = Place("stopword_lists", "articles")
    words = {**SHIPPED.entry(place)["words"], "eng": ["a", "the", "ye"], "swe": ["en"]}
    [change] = changes_between(SHIPPED, SHIPPED.with_entry(place, {"words": words}))
    assert change == (
        place,
        "changed",
        [(("words", "eng"), ["an"], ["ye"]), (("words", "swe"), [], ["en"])],
    )


@pytest.mark.parametrize(
    ("ours", "theirs", "result", "clashes"),
    [
        ({"a": "3", "b": "2"}, {"a": "1", "c": "4"}, {"a": "3", "c": "4"}, []),
        ({"b": "2", "a": "1"}, {"a": "1", "b": "5"}, {"b": "5", "a": "1"}, []),
        ({"a": "3", "b": "2"}, {"a": "4", "b": "2"}, {"a": "3", "b": "2"}, [("a",)]),
        ({"b": "2"}, {"a": "4", "b": "2"}, {"b": "2"}, [("a",)]),
    ],
)
def test_two_changes_go_together(ours, theirs, result, clashes):
    found = []
    assert are_same(merged({"a": "1", "b": "2"}, ours, theirs, found), result)
    assert found == clashes
