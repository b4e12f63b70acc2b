"""Every entry of the dictionary has a form that can hold all of it."""

import re
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from app.drafting.draft import read_draft
from app.web.dictionary.filling import filled, written
from app.web.dictionary.quoting import as_a_line, as_meant, as_typed, cells_of
from mappings.dictionary.contents import Contents
from mappings.dictionary.editing import rewritten
from mappings.dictionary.folders import default_dictionary
from mappings.dictionary.parsing import _read
from mappings.dictionary.places import Place, entries_in
from mappings.dictionary.sections import SECTIONS
from mappings.dictionary.shapes import Text, parts_of, respelled, unspelled
from tests.support.forms import Page

SHIPPED = Contents(default_dictionary().files)


@pytest.fixture(scope="module")
def library(open_library):
    with open_library() as opened:
        opened.admin = opened.signed_in("administrator")
        yield opened


def typed_anew(shape, raw):
    """As if somebody had copied it into empty forms, page by page."""
    control = filled(shape, raw)
    value = control.value()
    for key, part in parts_of(shape, raw).items():
        if isinstance(unspelled(*part)[1], dict | list) and part[1] and control.kind != "lines":
            value[key] = typed_anew(*part)
    return raw if value is None else respelled(shape, value)


# The other large files of fields are written in the same ways as these.
@pytest.mark.parametrize(
    "file", [f for f in SHIPPED.files if not re.match("fields_(unimarc|marc21_)", f)]
)
def test_what_the_forms_would_write_means_the_same(file):
    content = {}
    for place, entry in entries_in(file, SHIPPED.content(file)):
        assert written(filled(place.section.shape, entry), entry) is entry
        holder = content.setdefault(place.format, {}) if place.path[1:] else content
        anew = typed_anew(place.section.shape, entry)
        holder |= {place.name: anew} if place.path else anew
    before, after = (_read(file, text)[1] for text in (SHIPPED.files[file], rewritten("", content)))
    if file == "formats.yaml":
        before, after = (
            [replace(f, definitions=None) for f in x.values()] for x in (before, after)
        )
    elif file == "items.yaml":
        before = {name: value for name, value in before.items() if value}
    assert after == before


@pytest.mark.parametrize("section", SECTIONS)
def test_saving_the_largest_entry_unchanged_changes_nothing(library, section):
    page = Page.at(library.admin, f"/{section}/")
    assert page.status == 200
    if entries := SHIPPED.entries(section):
        place = max(entries, key=lambda each: len(str(entries[each])))
        page = Page.at(library.admin, f"/{section}/edit?name={place.name}&format={place.format}")
        assert "Nothing has changed." in page.save().text
    assert read_draft(library.catalogue).changes == []


@pytest.mark.parametrize("text", ["", " ", ". – ", '"', '""', '"a"', "\\d ", "a\nb", "\x98", "a"])
def test_exact_text_comes_back_from_its_box(text):
    assert as_meant(as_typed(text, Text("exact")), Text("exact")) == text


@given(st.lists(st.text(st.sampled_from('a ="\\#\t\n\xa0\u200b\u2028e\u0301')), min_size=1))
def test_cells_come_back_from_their_line(cells):
    line = as_a_line(cells)
    assert (cells_of(line), len(line.splitlines())) == (cells, 1)


def test_a_query_keeps_its_quotes(library):
    values = {"name": "quiet", "Wording, English": "Quiet", "Database": "catalogue"}
    values |= {"Query": '"silent spring"', "Syntax": "simple"}
    Page.at(library.admin, "/virtual_files/new").save(values)
    entry = read_draft(library.catalogue).contents.entry(Place("virtual_files", "quiet"))
    assert entry["query"] == '"silent spring"'
    Page.at(library.admin, "/draft").press("Discard all changes")
