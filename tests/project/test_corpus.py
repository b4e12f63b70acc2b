"""The whole corpus of public records, on both engines."""

import gzip
import io
import unicodedata

import pymarc
import pytest

from app.catalogue.exporting import export_records
from app.loading.service import import_files
from app.search.rebuilding import catch_up
from app.search.service import SearchRequest, matching_keys
from benchmarks.sampling import drawn_queries, known_item_misses
from importers import WRITERS, open_source

CORPUS_SIZE = 132_471


@pytest.fixture(scope="module")
def files(shared_data):
    return sorted((shared_data / "corpus").iterdir())


@pytest.fixture(scope="module")
def embedded_corpus(open_library, files):
    with open_library("embedded") as library:
        counts = import_files(library.catalogue, files).load.counts
        assert (counts.read, counts.created) == (CORPUS_SIZE, CORPUS_SIZE)
        yield library


@pytest.fixture(scope="module")
def elasticsearch_corpus(open_library, node, embedded_corpus):
    """The same store, indexed by the other engine."""
    with open_library("elasticsearch", data=embedded_corpus.settings.data) as library:
        catch_up(library.catalogue)
        yield library


@pytest.fixture
def corpus(request, engine):
    return request.getfixturevalue(f"{engine}_corpus")


def records_in(stream):
    source = open_source(stream)
    return (source.parse(frame.data).record for frame in source.frames)


@pytest.fixture(scope="module")
def exported(embedded_corpus):
    output, warnings = io.BytesIO(), []
    request = SearchRequest(audience="staff")
    export_records(embedded_corpus.catalogue, request, WRITERS["iso2709"], output, warnings.append)
    assert warnings == []
    return output.getvalue()


def test_every_record_is_in_the_index(corpus):
    assert corpus.search().total == CORPUS_SIZE
    assert len(set(matching_keys(corpus.catalogue, SearchRequest()))) == CORPUS_SIZE


def test_the_export_has_the_same_fields(exported, files):
    def originals():
        for path in files:
            with path.open("rb") as stream:
                yield from records_in(stream)

    for original, copy in zip(originals(), records_in(io.BytesIO(exported)), strict=True):
        assert copy == original


def test_pymarc_reads_the_same_in_the_files_and_in_the_export(exported, files):
    def text(data):
        record = pymarc.Record(data + b"\x1d", hide_utf8_warnings=True)
        return [unicodedata.normalize("NFC", str(field)) for field in record.fields]

    originals = [
        r for path in files for r in gzip.decompress(path.read_bytes()).split(b"\x1d")[:-1]
    ]
    pairs = list(zip(originals, exported.split(b"\x1d")[:-1], strict=True))
    for original, copy in pairs[::53]:
        assert text(copy) == text(original)


def test_500_queries_give_the_same_hits_on_both_engines(embedded_corpus, elasticsearch_corpus):
    with_hits = 0
    for query in drawn_queries(embedded_corpus.catalogue, 500):
        ours, theirs = (
            list(matching_keys(library.catalogue, SearchRequest(query=query)))
            for library in (embedded_corpus, elasticsearch_corpus)
        )
        assert ours == theirs, query
        with_hits += bool(ours)
    assert with_hits > 450


def test_title_and_surname_put_a_record_in_the_top_three(corpus):
    assert len(misses := known_item_misses(corpus.catalogue, 1000)) <= 10, misses
