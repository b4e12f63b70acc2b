"""Every setting of an index has its effect, on both engines."""

import pytest

from app.errors import InvalidRequest
from app.jobs.rebuilds import rebuild
from app.search.rebuilding import reasons_to_rebuild
from tests.support.records import authority, book


def test_weight_takes_effect_without_a_rebuild(library):
    library.add(book("Bees at home"), book("Other", "650 _0 $aBees at work"))
    assert library.titles("bees") == ["Bees at home", "Other"]
    library.apply(indexes={"subject": {"weight": 500}})
    assert library.titles("bees") == ["Other", "Bees at home"]


def test_availability_closes_an_index_also_inside_a_family(library):
    library.add(book("One", "500 __ $aSecret", "260 __ $bPress"))
    library.apply(indexes={"notes": {"opac": False}, "publisher": {"staff": False}})
    assert library.titles("secret") == library.titles("press", audience="opac") == ["One"]
    assert library.titles("secret", audience="opac") == library.titles("press") == []
    with pytest.raises(InvalidRequest, match="not available to the public"):
        library.search("notes:secret", audience="opac")
    with pytest.raises(InvalidRequest, match="not available to staff"):
        library.search("publisher:press")


def test_combining_subfields_lets_a_phrase_span_them(library):
    library.add(book("One", "650 _0 $aBees$zPeru"))
    assert library.titles('subject:"bees peru"') == ["One"]
    library.change(indexes={"subject": {"combine_subfields": False}})
    assert library.titles('subject:"bees peru"') == []
    assert library.titles("subject:(bees peru)") == ["One"]


def test_an_index_holds_only_its_databases(library):
    archive = {"number": 7, "wording": "Archive", "format": "marc21"}
    library.apply(databases={"archive": archive}, indexes={"subject": {"databases": ["archive"]}})
    library.add(book("In the catalogue", "650 _0 $aBees"))
    library.add(book("In the archive", "650 _0 $aBees"), database="7")
    assert library.ids("bees") == ["7.1"]
    assert library.ids("title:in*") == []
    assert library.ids() == ["2.1", "7.1"]


def test_authorities_are_searched_only_when_asked_for(library):
    library.add(book("Lu Xun's works"), authority("Lu, Xun", "400 1_ $a鲁迅"))
    assert library.ids("lu xun") == ["2.1"]
    assert library.ids("鲁迅", database="authorities") == ["3.1"]


def test_a_new_index_and_family_wait_for_the_rebuild(library):
    library.add(book("One", "521 8_ $aToddlers", "521 1_ $aAdults"))
    audience = {"wording": "Audience", "mechanism_set": "word", "sources": {"marc21": ["521|8*|a"]}}
    family = {"wording": "Both", "members": ["title", "audience"]}
    library.apply(indexes={"audience": audience, "both": family})
    assert list(map(str, reasons_to_rebuild(library.catalogue))) == ["index audience is new"]
    with pytest.raises(InvalidRequest, match="after the next rebuild"):
        library.search("audience:toddlers")
    assert library.titles("both:one") == ["One"]
    rebuild(library.catalogue)
    assert library.titles("both:(one toddlers)") == ["One"]
    assert library.titles("audience:adults") == []


def test_an_index_keeps_its_own_dictionary_until_it_is_rebuilt(library):
    library.add(book("Annual report"))
    library.apply(stopword_lists={"stopwords": {"words": {"all": ["report"]}}})
    library.add(book("Final report"))
    assert len(library.titles("report")) == 2
    rebuild(library.catalogue)
    assert library.titles("report") == []


def test_the_manual_s_word_set_works_in_its_own_order_with_any_list(library):
    steps = [
        *["collect", "replace_punctuation", "trim_blanks", "split_words"],
        *["fold_diacritics", "uppercase", {"remove_stopwords": {"lists": ["odd"]}}],
        *["display_form", {"make_references": {"lists": ["odd"]}}],
    ]
    equivalences = ["ile de france = idf", "a => b = # c, d", "... = x", "de = \\"]
    library.change(
        mechanism_sets={"word": {"steps": steps}},
        stopword_lists={"odd": {"words": {"all": ["de", "_english_", "=>", "l'", "\\", "#"]}}},
        reference_lists={"odd": {"equivalences": {"all": equivalences}}},
    )
    library.add(book("Île-de-France"), book("IDF"), book("The English"), book("C, d"))
    for query in ("idf", "ile de france", '"ile de france"'):
        assert sorted(library.titles(query)) == ["IDF", "Île-de-France"]
    assert library.titles("title:the") == ["The English"]
    assert library.titles("title:(a b)") == ["C, d"]


def test_equivalences_take_effect_without_a_rebuild(library):
    library.add(book("Colour theory"))
    library.apply(reference_lists={"equivalences": {"equivalences": {"eng": ["colour = color"]}}})
    assert library.titles("color") == ["Colour theory"]


def test_sets_for_whole_values_and_for_sorts(library):
    without_articles = [
        "replace_punctuation",
        "uppercase",
        {"remove_articles": {"lists": "articles"}},
    ]
    names = {"wording": "Name", "mechanism_set": "name_heading", "sources": {"marc21": ["100a"]}}
    library.change(
        mechanism_sets={"filing": {"steps": without_articles}},
        sorts={"title": {"mechanism_set": "filing"}},
        indexes={"name": names},
    )
    library.add(
        book("Die Welle", "100 1_ $avan den Broek, Jan", language="ger"),
        book("Die hard"),
        book("The end", "100 1_ $aBroekman, Jan"),
    )
    assert library.titles(sort="title") == ["Die hard", "The end", "Die Welle"]
    for tail in ("van den Broek", "den Broek", "Broek"):
        assert library.titles(f"name:({tail}, Jan)") == ["Die Welle"]
    assert len(library.titles("name:broek*")) == 2


def test_lengths_and_articles_apply_to_queries_too(library):
    steps = ["split_words", "uppercase", {"remove_articles": {"lists": "articles"}}]
    steps += [{"minimum_length": {"length": 3}}, {"maximum_length": {"length": 6}}]
    library.change(mechanism_sets={"word": {"steps": steps}})
    library.add(book("The bibliography of us"))
    for query in ("the bibliographies", "bibliog* xy", '"the bibliography of us"'):
        assert library.search(query, index="title").total == 1
