"""What the benchmark's figures rest on."""

from pathlib import Path

import pytest

from benchmarks.records import read_records, write_distinct
from benchmarks.scaling import write_scaled
from benchmarks.zebra.indexes import rules

SAMPLE = Path("app/cli/sample-catalogue.xml")


@pytest.fixture(scope="module")
def corpus(tmp_path_factory):
    file = tmp_path_factory.mktemp("benchmark") / "records.mrc"
    assert write_distinct([SAMPLE, SAMPLE], file) == len(list(read_records(SAMPLE)))
    return file


def test_zebra_indexes_what_the_shipped_dictionary_does():
    assert Path("benchmarks/zebra/panizzi.abs").read_text() == rules() + "\n"


def test_a_scaled_corpus_has_no_plain_copies_and_is_the_same_each_time(corpus, embedded):
    files = [corpus.with_name(name) for name in ("one.mrc", "other.mrc")]
    [count] = {write_scaled(corpus, file, 3) for file in files}
    assert files[0].read_bytes() == files[1].read_bytes()
    assert embedded.run_json("import", files[0])["created"] == count
    assert count == 3 * len(list(read_records(corpus)))
    for index in ("title", "author"):
        assert len(embedded.headings(index)) > count / 2
