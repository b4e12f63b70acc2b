"""The node's `_analyze` and the Python mechanisms give the same terms at the same positions."""

import itertools
import random
import sys
from contextlib import contextmanager

import pytest

from analyzers.elasticsearch_form import Analysis
from analyzers.lists import CharacterList, Lists, ReferenceList, StopwordList
from analyzers.mechanism_set import MechanismSet, Step
from analyzers.mechanisms import MECHANISMS
from importers import open_source
from mappings.dictionary.folders import default_dictionary
from mappings.record_view import RecordView
from mappings.selectors import parse_selector
from tests.analyzers import generated

SHIPPED = default_dictionary()
INDEX_NUMBERS = itertools.count()


@contextmanager
def comparing(node, analyzers):
    """Gives a function that compares both forms of analyzer number n on a text."""
    analysis, fields = Analysis(), {}
    for n, analyzer in enumerate(analyzers):
        analysis.add_analyzer(f"a{n}", analyzer)
        fields[f"a{n}"] = {"type": "text", "analyzer": f"a{n}"}
        if not analyzer.split:
            analysis.add_normalizer(f"n{n}", analyzer)
            fields[f"n{n}"] = {"type": "keyword", "normalizer": f"n{n}"}
    client, index, documents = node.client, f"differential-{next(INDEX_NUMBERS)}", []

    def compare(n, text):
        analyzer = analyzers[n]
        for value in analyzer.prepare(text):
            tokens = client.indices.analyze(index=index, analyzer=f"a{n}", text=value)["tokens"]
            theirs = {(token["position"], token["token"]) for token in tokens}
            assert theirs == set(analyzer.analyze(value).positioned()), (value, analyzer.steps)
            if not analyzer.split:
                keys = client.indices.analyze(index=index, normalizer=f"n{n}", text=value)["tokens"]
                assert [key["token"] for key in keys] == [analyzer.key(value)], (
                    value,
                    analyzer.steps,
                )
            document = {name: [value, value] for name in (f"a{n}", f"n{n}") if name in fields}
            documents.extend([{"index": {}}, document])

    settings = {"analysis": analysis.settings}
    client.indices.create(index=index, settings=settings, mappings={"properties": fields})
    try:
        yield compare
        # Indexing also checks offsets and term lengths, which `_analyze` does not.
        outcomes = [
            item["index"] for item in client.bulk(index=index, operations=documents)["items"]
        ]
        assert [each["error"] for each in outcomes if "error" in each] == []
    finally:
        client.indices.delete(index=index)


@pytest.mark.parametrize("seed", range(10))
def test_generated_sets_lists_and_text(node, seed):
    chance = random.Random(seed)
    sets = [generated.mechanism_set(chance) for _ in range(20)]
    analyzers = [each.analyzer(chance.choice(["eng", None])) for each in sets]
    analyzers += [analyzer.whole for analyzer in analyzers[:3]]
    with comparing(node, analyzers) as compare:
        for n in range(len(analyzers)):
            for _ in range(25):
                compare(n, generated.text(chance))


def test_a_long_scattered_list_of_characters_to_keep(node):
    listed = "".join(map(chr, range(0x4E00, 0x4E00 + 8000, 2)))
    steps = [Step("remove_unlisted", {"lists": "c"})]
    analyzer = MechanismSet(steps, Lists(character_lists={"c": CharacterList(listed)})).analyzer()
    with comparing(node, [analyzer]) as compare:
        compare(0, f"a{listed[0]}\u4e01{listed[-1]}")


def test_the_generator_reaches_every_mechanism():
    chances = map(random.Random, range(10))
    sets = [generated.mechanism_set(chance) for chance in chances for _ in range(20)]
    assert {step.mechanism for each in sets for step in each.steps} == set(MECHANISMS)


def shipped_analyzers():
    sets = SHIPPED.mechanism_sets.values()
    return [each.analyzer(code) for each in sets for code in [None, *sorted(each.languages)]]


def test_every_character(node):
    characters = [chr(c) for c in range(sys.maxunicode + 1) if c < 0x20100 or c % 997 == 0]
    with comparing(node, [SHIPPED.mechanism_sets["word"].analyzer()]) as compare:
        # `_analyze` stops at 10,000 tokens.
        for start in range(0, len(characters), 2500):
            compare(0, " ".join(f"x{c}y" for c in characters[start : start + 2500]))


def test_corpus_headings(node, shared_data):
    selectors = [
        parse_selector(s) for s in ("245 nonfiling=ind2", "1XX", "6XX", "020", "050", "260")
    ]
    headings = []
    for path in sorted((shared_data / "corpus").iterdir()):
        with path.open("rb") as stream:
            source = open_source(stream)
            for frame in itertools.islice(source.frames, 0, 1000, 12):
                view = RecordView(source.parse(frame.data).record, SHIPPED.formats["marc21"])
                headings += view.all_texts(selectors)
    assert len(headings) > 5000
    assert sum(not heading.isascii() for heading in headings) > 500
    analyzers = shipped_analyzers()
    with comparing(node, analyzers) as compare:
        for number, heading in enumerate(headings):
            compare(number % len(analyzers), heading)
            if not heading.isascii():
                compare(analyzers.index(SHIPPED.mechanism_sets["word"].analyzer("fre")), heading)
                compare(analyzers.index(SHIPPED.mechanism_sets["heading"].analyzer()), heading)


SURPRISES = {
    "case and folding beyond ASCII": "İstanbul ΟΔΟΣ οδός e\u0301 Ёлка й",
    "blanks in a mapping rule": "a-b - c",
    "characters past U+FFFF": "𐐨𐐨 𝐀b 😀 𠀀𠀁",
    "blanks that the stock tokenizer does not split at": "a\u00a0b\u202fc\u0085d",
    "words over 255 characters": f"{'a' * 256} b {'𐐨' * 128} {'c' * 200}-{'d' * 200}",
    "lengths in UTF-16 units": "𐐨 𐐨𐐨 𐐨𐐨𐐨𐐨𐐨𐐨",
    "letters that Java's \\W matches": "é1 1é ٣ ²",
    "bigrams after splitting at blanks": "中国文学史 abc中文def 中",
    "an equivalence that holds a stopword": "ile de france, idf, Île-de-France",
    "a stopword that names a built-in list": "the _english_ and _none_ not",
    "gaps where stopwords were": "de gone de de wind de",
    "articles in a normalizer": "de de france",
    "a key over 32,766 bytes": "é" * 20_000,
    "many tokens": "ab " * 9_000,
}

ODD_LISTS = Lists(
    {"s": StopwordList({"all": ["de", "_english_", "_none_", "a, b", "=>", "#", "\\"]})},
    {"r": ReferenceList({"all": ["de"]}, {"all": [["ile de france", "idf"], ["a => b", "#,"]]})},
    {"c": CharacterList(translations={"-": " ", "=>": ",", "𐐨": "\\"})},
)
STOP, REFER = Step("remove_stopwords", {"lists": "s"}), Step("make_references", {"lists": "r"})
LENGTHS = [Step("minimum_length", {"length": 2}), Step("maximum_length", {"length": 5})]
NINE_STEPS = [
    *map(Step, ["collect", "replace_punctuation", "trim_blanks", "split_words"]),
    *map(Step, ["fold_diacritics", "uppercase"]),
    *[STOP, Step("display_form"), REFER],
]
ODD_SETS = [
    NINE_STEPS,
    [Step("split_words"), STOP, REFER],
    [Step("split_words"), Step("compounds"), STOP, REFER, *LENGTHS],
    [Step("translate_characters", {"lists": "c"}), Step("pad", {"width": 3, "what": "numbers"})],
    [Step("remove_articles", {"lists": "s"}), REFER, *LENGTHS],
]


@pytest.fixture(scope="module")
def surprised(node):
    analyzers = [MechanismSet(steps, ODD_LISTS).analyzer() for steps in ODD_SETS]
    analyzers += [each.analyzer("eng") for each in SHIPPED.mechanism_sets.values()]
    with comparing(node, analyzers) as compare:
        yield lambda text: [compare(n, text) for n in range(len(analyzers))]


@pytest.mark.parametrize("text", SURPRISES.values(), ids=SURPRISES)
def test_where_stock_analysis_surprises(surprised, text):
    assert len(surprised(text)) == len(ODD_SETS) + len(SHIPPED.mechanism_sets)


def test_a_stopword_that_names_a_built_in_list_stays_literal():
    analyzer = MechanismSet(ODD_SETS[1], ODD_LISTS).analyzer()
    assert analyzer.terms("the _english_ and") == ["the", "and"]
