import random

import pytest

from mappings.dictionary.folders import default_dictionary, read_dictionary, write_dictionary
from mappings.dictionary.parsing import parse_dictionary
from mappings.dictionary.problems import DictionaryError
from mappings.elasticsearch_mapping import compile_index
from mappings.layout import Layout
from mappings.staleness import stale_parts
from tests.support.library import edited

SHIPPED = default_dictionary()


def problems(files):
    with pytest.raises(DictionaryError) as error:
        parse_dictionary(files)
    return error.value.problems


def replaced(file, old, new):
    assert old in SHIPPED.files[file]
    return {**SHIPPED.files, file: SHIPPED.files[file].replace(old, new, 1)}


def test_what_is_shipped():
    assert set(SHIPPED.indexes) >= {
        *("any", "title", "author", "subject", "series", "publisher", "isbn", "issn", "number"),
        *("classification", "shelfmark", "barcode"),
    }
    assert set(SHIPPED.mechanism_sets) >= {
        *("word", "heading", "name", "standard_number", "classification", "shelfmark"),
        *("number", "date"),
    }
    languages = {"eng", "dut", "fre", "ger", "spa", "ita"}
    assert SHIPPED.lists.stopword_lists["stopwords"].languages == languages
    assert SHIPPED.lists.reference_lists["equivalences"].languages == languages
    title = SHIPPED.indexes["title"].wording
    assert [title.text(code) for code in ("en", "nl", "fr")] == ["Title", "Titel", "Titre"]


@pytest.mark.parametrize(
    ("file", "old", "new", "entry", "fix"),
    [
        ("indexes.yaml", "set: name", "set: nmae", "author > mechanism_set", "mean 'name'?"),
        ("indexes.yaml", "weight: 6", "wieght: 6", "author > wieght", "mean 'weight'?"),
        ("indexes.yaml", "weight: 6", "weight: 1,5", "author > weight", "decimal point"),
        ("indexes.yaml", "weight: 6", "weight: nan", "author > weight", "from 0.1 to 1000"),
        ("indexes.yaml", "opac: false", "opac: maybe", "heading > opac", "true nor false"),
        ("indexes.yaml", "- 210ab", "- 21ab", "title > sources > marc21 > 4", "like 245abnp"),
        ("indexes.yaml", "- 210ab", "- 210a6", "title > sources > marc21 > 4", "Leave it out"),
        ("indexes.yaml", "marc21: [260", "marc: [260", "publisher > sources > marc", "'marc21'?"),
        ("indexes.yaml", "[title, ", "[any, ", "any > members > 1", "List its members"),
        (
            "indexes.yaml",
            "aliases: [HDG]",
            "databases: [catalogue]",
            "heading > databases > 1",
            "Add sources",
        ),
        ("indexes.yaml", "\nissn:", "\nisbn:", "isbn", "Remove or rename one"),
        ("indexes.yaml", "\nissn:", "\nIS SN:", "IS SN", "lower-case letters"),
        ("indexes.yaml", "{en: Title, ", "{", "title > wording", "Add the English"),
        ("indexes.yaml", "nl: Titel", "de: Titel", "title > wording > de", "en, fr, nl"),
        ("databases.yaml", "number: 3", "number: 2", "authorities > number", "Choose another"),
        ("databases.yaml", "number: 3", "number: 1", "authorities > number", "from 2 to 9999"),
        ("catalogue.yaml", "index: any", "index: heading", "default_index", "open to staff and"),
        ("catalogue.yaml", "version: 1", "version: 2", "format_version", "Upgrade Panizzi"),
        ("sorts.yaml", "\nyear:", "\nadded:", "added", "built in"),
        ("facets.yaml", "list: languages", "list: language", "language > code_list", "languages"),
        ("profiles.yaml", "search: author", "search: who", "marc21 > authors > search", "Use"),
        ("profiles.yaml", "[full_title, ", "[isbd, ", "marc21 > isbd > elements > 1", "element"),
        (
            "profiles.yaml",
            "articles: articles",
            "articles: x",
            "smart > title > parts > 1 > articles",
            "stopword list",
        ),
        ("formats.yaml", "[full_title, ", "[ful_title, ", "marc21 > display > 1", "'full_title'?"),
        ("formats.yaml", "tag_pattern: 3N", "tag_pattern: NNN", "marc21 > tag_pattern", "like 3N"),
        (
            "formats.yaml",
            "index: isbn",
            "index: any",
            "marc21 > doublet_checks > 3 > index",
            "its own",
        ),
        (
            "relation_types.yaml",
            "reciprocal: part_of_series",
            "reciprocal: host",
            "series > reciprocal",
            "each other's",
        ),
        (
            "relation_types.yaml",
            "unimarc: 410",
            "unimarc: 001",
            "series > selected_by > unimarc",
            "holds the link",
        ),
        ("print_lists.yaml", "sort: shelfmark", "sort: shelf", "shelf_list > sort", "shelfmark"),
        (
            "fields_marc21.yaml",
            "generated: id",
            "generated: number x",
            "001 > generated",
            "no automatic number",
        ),
        ("stopword_lists.yaml", "dut: [aan", "nl: [aan", "stopwords > words > nl", "eng, dut"),
        (
            "stopword_lists.yaml",
            "[a, an, and",
            "[&c, an, and",
            "stopwords > words > eng > 1",
            "quo",
        ),
        (
            "reference_lists.yaml",
            "Mt = Mount",
            "Mt",
            "equivalences > equivalences > eng > 2",
            "two",
        ),
        ("character_lists.yaml", "{ä: ae", '{ä: "\\t"', "umlauts > translations > ä", "leave them"),
        ("mechanism_sets.yaml", "- display_form", "- uppercase", "word", "Step 11 (uppercase)"),
        ("mechanism_sets.yaml", "- year", "- year: [a]", "date > steps > 2", "Write a step as"),
    ],
)
def test_an_error_names_the_file_the_line_the_entry_and_the_fix(file, old, new, entry, fix):
    text = SHIPPED.files[file]
    line = text[: text.index(old) + len(old)].count("\n") + 1
    message = str(problems(replaced(file, old, new))[0])
    assert message.startswith(f"{file}, line {line}: {entry}: ")
    assert fix in message


@pytest.mark.parametrize(
    ("text", "fix"),
    [
        ("a:\n\tb: c", "blanks, not tabs"),
        ("a: [008[7-10]]", "double quotes"),
        ("a: b\n---\nc: d", "second document"),
        ("a: \x07", "control character"),
        ("a: " + "[" * 20, "nested too deeply"),
        ("- a", "'name: value'"),
        ("a: b", "'name: value'"),
        ("a: {wording: A}", "Add it"),
    ],
)
def test_a_malformed_file_is_explained(text, fix):
    assert fix in str(problems({**SHIPPED.files, "facets.yaml": text})[0])


def test_every_problem_is_reported_at_once():
    files = replaced("indexes.yaml", "weight: 6", "weight: x")
    files["index.yml"] = files.pop("sorts.yaml")
    assert {problem.file for problem in problems(files)} == {
        "indexes.yaml",
        "index.yml",
        "sorts.yaml",
    }


def test_words_that_yaml_would_read_as_something_else_stay_words():
    files = replaced("stopword_lists.yaml", "[a, an, and", "[no, off, null, 010, 1e3, ~, and")
    words = parse_dictionary(files).lists.stopword_lists["stopwords"].words["eng"]
    assert words[:6] == ("no", "off", "null", "010", "1e3", "~")


def test_any_damage_is_a_dictionary_error_or_compiles():
    chance, refused = random.Random(1), 0
    for _ in range(200):
        name = chance.choice(list(SHIPPED.files))
        text = SHIPPED.files[name]
        start = chance.randrange(len(text))
        insert = chance.choice(
            ["", "", "[]", "{}", ": ", "\n", "- ", "*a", "? ", '""', "x", "\n  "]
        )
        damaged = text[:start] + insert + text[start + chance.choice([0, 1, 5, 40]) :]
        try:
            Layout(parse_dictionary({**SHIPPED.files, name: damaged}))
        except DictionaryError:
            refused += 1
    assert 50 < refused < 200


@pytest.mark.parametrize(
    ("encoding", "newline"),
    [
        ("utf-8-sig", "\r\n"),
        ("utf-16", "\r\n"),
        ("utf-16-le", "\n"),
        ("utf-16-be", "\r"),
        ("utf-32", "\r\r\n"),
        ("utf-32-be", "\n"),
    ],
)
def test_files_as_people_save_them(tmp_path, encoding, newline):
    for name, text in SHIPPED.files.items():
        (tmp_path / name).write_bytes(text.replace("\n", newline).encode(encoding))
    (tmp_path / "stopword_lists.yaml").rename(tmp_path / "stopword_lists.YAML")
    (tmp_path / "._indexes.yaml").write_bytes(b"\x00\x05")
    (tmp_path / "notes.txt").write_text("mine")
    assert read_dictionary(tmp_path).files == SHIPPED.files


@pytest.mark.parametrize("newline", ["\n", "\r"])
def test_a_legacy_code_page_is_refused_with_its_line(tmp_path, newline):
    write_dictionary(SHIPPED.files, tmp_path)
    (tmp_path / "catalogue.yaml").write_text(
        SHIPPED.files["catalogue.yaml"], "cp1252", newline=newline
    )
    with pytest.raises(DictionaryError, match=r"catalogue.yaml, line 2: .*Save the file as UTF-8"):
        read_dictionary(tmp_path)


@pytest.mark.parametrize(
    ("changes", "reasons"),
    [
        ({"indexes": {"title": {"weight": 2, "opac": False, "wording": "T"}}}, []),
        ({"indexes": {"any": {"members": ["title"]}}}, []),
        ({"reference_lists": {"equivalences": {"equivalences": {"eng": ["a = b"]}}}}, []),
        ({"restrictions": {"pages": {"in_use": False, "wording": "P"}}}, []),
        ({"partial_indexes": {"p": {"wording": "P", "database": "catalogue"}}}, []),
        ({"items": {"locations": {"A": "Annex"}}}, []),
        (
            {"indexes": {"isbn": {"sources": {"marc21": ["020a", "776z"]}}}},
            ["index isbn is changed: its sources gain 020a and lose 020az"],
        ),
        (
            {"indexes": {"title": {"combine_subfields": False}}},
            ["index title is changed: combine_subfields is switched"],
        ),
        ({"facets": {"year": None}}, ["facet year is removed"]),
        (
            {"browse_indexes": {"lcc": {"mechanism_set": "heading"}}},
            ["browse index lcc is changed: its set is now heading"],
        ),
        (
            {"character_lists": {"separators": {"characters": "-"}}},
            [
                "index number is changed: the options or lists of remove_characters "
                "differ in the set number"
            ],
        ),
        (
            {"restrictions": {"language": {"sources": {"marc21": ["041a[0-2]"]}}}},
            ["restriction language is changed: its sources lose 008[35-37]"],
        ),
        (
            {"formats": {"marc21": {"items": [{"tag": "945", "barcode": "945i"}]}}},
            ["database catalogue is changed: its format has other items"],
        ),
    ],
)
def test_what_needs_a_rebuild(changes, reasons):
    stale = stale_parts(Layout(SHIPPED), Layout(parse_dictionary(edited(**changes))))
    assert list(map(str, stale)) == reasons


def test_the_compiled_index_is_strict_and_uses_stock_parts_only():
    body = compile_index(Layout(SHIPPED))
    analysis, properties = body["settings"]["analysis"], body["mappings"]["properties"]
    assert body["mappings"]["dynamic"] == "strict"
    assert properties["search-title-dut"] == {"type": "text", "analyzer": "word-dut"}
    assert properties["sort-title"]["normalizer"] in analysis["normalizer"]
    assert {part["type"] for section in analysis.values() for part in section.values()} == {
        *("custom", "mapping", "pattern_replace", "simple_pattern"),
        *("word_delimiter_graph", "stop", "length"),
    }
