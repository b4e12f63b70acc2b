"""The shipped conversions on public records."""

import re
from functools import cache
from itertools import islice

import pytest

from app.loading.service import import_files
from importers import open_sources
from importers.conversions import Chain
from mappings.definitions.validation import format_faults
from mappings.dictionary.folders import default_dictionary
from mappings.record_view import RecordView

MARC = (
    "corpus/gpo-monthly-1.mrc.gz",
    "corpus/loc-books.mrc.gz",
    "corpus/met-watson.mrc.gz",
    "corpus/nyu-arabic.mrc.gz",
    "corpus/rero.mrc.gz",
    "holdings/koha-952-995.mrc",
    "holdings/thomas-mann-852-876.xml.gz",
)
UNIMARC = "unimarc/bnf-sru.xml", "unimarc/bnf-manifestations.xml", "unimarc/sciencespo-*"
AUTHORITIES = "authorities/lc*.gz", "authorities/gnd.mrc"


@cache
def sample(folder, patterns):
    records = []
    for path in sorted(path for each in patterns for path in folder.glob(each)):
        with path.open("rb") as stream:
            source = next(iter(open_sources(stream, None)))
            records += [source.parse(frame.data)[0] for frame in islice(source.frames, 30)]
    assert records
    return records


def view(record, format_name):
    return RecordView(record, default_dictionary().formats[format_name])


def faults(record, format_name):
    return [each.text for each in format_faults(view(record, format_name), {}, ())]


@pytest.mark.parametrize(
    ("name", "files"),
    [
        ("marc21_to_unimarc", MARC),
        ("marc21_to_smart", MARC),
        ("marc21_to_dublin_core", MARC),
        ("unimarc_to_marc21", UNIMARC),
        ("marc21_authority_to_smart_authorities", AUTHORITIES),
        ("dublin_core_to_marc21", ("formats/dc/*",)),
    ],
)
def test_no_rule_is_broken_but_by_a_number_that_was_wrong_already(shared_data, name, files):
    chain = Chain(default_dictionary(), [name])
    for record in sample(shared_data, files):
        found = faults(chain.convert(record).record, chain.last.target_format)
        assert [each for each in found if not re.search("valid IS[BSM]N", each)] == []


def main_parts(record):
    def letters(tags, codes):
        fields = (each for each in record.fields if each.tag in tags)
        texts = ("".join(v for c, v in each.subfields if c in codes) for each in fields)
        return {re.sub(r"\W", "", each) for each in texts} - {""}

    items = {(i.barcode, i.place, i.shelfmark) for i in view(record, "marc21").items}
    return [
        {each.data for each in record.fields if each.tag == "001"},
        letters(["245"], "abnp"),
        letters(["100", "700"], "a"),
        letters(["650"], "avxyz"),
        letters(["110", "710"], "ab"),
        items,
    ]


@pytest.mark.parametrize("other", ["unimarc", "smart"])
def test_a_round_trip_keeps_the_main_fields(shared_data, other):
    chain = Chain(default_dictionary(), [f"marc21_to_{other}", f"{other}_to_marc21"])
    for record in sample(shared_data, MARC):
        pairs = zip(main_parts(record), main_parts(chain.convert(record).record), strict=True)
        assert [before - after for before, after in pairs if before - after] == []


@pytest.mark.parametrize(
    ("family", "file", "profile", "count", "query"),
    [
        (
            "marc21",
            "formats/pica/k10plus.pica",
            None,
            6,
            "title:yoga author:feuerstein subject:indien isbn:3721401204 barcode:104329494",
        ),
        ("smart", "formats/dc/oai-dc.xml", None, 10, "title:spice author:norda subject:perfumes"),
        (
            "marc21",
            "unimarc/bsg-nordic.xml",
            "unimarc_to_marc21",
            4,
            "title:norriges author:clausson subject:nordland",
        ),
    ],
)
def test_a_file_is_found_and_a_reload_adds_nothing(
    open_library, shared_data, family, file, profile, count, query
):
    with open_library(family=family) as library:
        first, again = (
            import_files(library.catalogue, [shared_data / file], profile=profile) for _ in "12"
        )
        assert (first.load.counts.created, again.load.counts.skipped) == (count, count)
        assert len(library.ids(query)) == 1
