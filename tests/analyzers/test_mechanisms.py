from itertools import pairwise

import pytest

from analyzers.lists import CharacterList, Lists, ReferenceList, StopwordList
from analyzers.mechanism_set import MechanismSet, Step, StepError
from analyzers.mechanisms import MECHANISMS
from analyzers.trace import trace
from mappings.dictionary.folders import default_dictionary

SHIPPED = default_dictionary()


def mechanism_set(*steps, lists=SHIPPED.lists):
    return MechanismSet([Step(s) if isinstance(s, str) else Step(*s) for s in steps], lists)


@pytest.mark.parametrize("mechanism", MECHANISMS.values(), ids=MECHANISMS)
def test_each_documented_example_is_true(mechanism):
    example = mechanism.example
    analyzer = mechanism_set(*example.after, (mechanism.name, example.options)).analyzer("eng")
    assert tuple(analyzer.terms(example.text)) == example.terms


@pytest.mark.parametrize(
    ("steps", "words"),
    [
        (["split_words", ("skip_between", {"start": "["})], "before split_words"),
        ([("skip_between", {"start": []})], "marks with no blank"),
        ([("remove_marks", {"marks": ["a b"]})], "marks with no blank"),
        (["query_marks"], "Give 'any' or 'one'"),
    ],
)
def test_marks_that_cannot_work_are_refused(steps, words):
    with pytest.raises(StepError, match=words):
        mechanism_set(*steps)


@pytest.mark.parametrize(
    ("name", "language", "text", "terms"),
    [
        ("word", "eng", "The Water-babies!", ["WATER", "WATERBABIES", "BABIES"]),
        ("word", "eng", "Ten poems", ["TEN", "POEMS"]),
        ("word", "dut", "Ten oorlog", ["OORLOG"]),
        ("word", "fre", "L’océan à boire", ["LOCEAN", "OCEAN", "BOIRE"]),
        ("word", "ger", "Über die Straße", ["STRASSE"]),
        ("word", "spa", "El año del mar", ["ANO", "MAR"]),
        ("word", "ita", "Dell'arte della guerra", ["DELLARTE", "ARTE", "GUERRA"]),
        ("word", "pol", "the Łódź", ["THE", "LODZ"]),
        ("word", None, "Tat\u02b9i\ufe20a\ufe21na Tati\u0361ana", ["TATIANA", "TATIANA"]),
        ("word", None, "İstanbul ıI οδός", ["ISTANBUL", "II", "ΟΔΟΣ"]),
        ("word", None, "ﬁn Ｗｉｄｅ H₂O ½", ["FIN", "WIDE", "H2O", "½"]),
        ("word", None, "a\u00a0b\u202fc\u0085d\te\u200ff", ["A", "B", "C", "D", "EF"]),
        ("word", None, "أَحْمَد ١٩٣٢", ["احمد", "1932"]),
        ("word", None, "हिन्दी が", ["हिन्दी", "が"]),
        ("word", None, "war - peace", ["WAR", "PEACE"]),
        ("word", None, "x" * 300, ["X" * 255]),
        ("name", "fre", "La Fontaine, Jean de", ["LA", "FONTAINE", "JEAN", "DE"]),
        ("heading", None, "<<Der>> Berg.", ["BERG"]),
        ("heading", None, "\x98Der \x9cBerg", ["BERG"]),
        ("heading", None, "<<An>>", ["AN"]),
        ("heading", None, "<< Quoted >> text", ["QUOTED TEXT"]),
        ("heading", None, "Cafe\u0301s,  bars", ["CAFES BARS"]),
        ("heading", None, "...", []),
        ("name_heading", None, "van den Broek, J.", ["VAN DEN BROEK J", "DEN BROEK J", "BROEK J"]),
        ("name_heading", None, "'t Hart", ["T HART", "HART"]),
        ("name_heading", None, "Van", ["VAN"]),
        ("standard_number", None, "0306406152 (pbk.)", ["9780306406157", "0306406152"]),
        ("standard_number", None, "0 306 40615 2 25.00", ["9780306406157", "0306406152"]),
        ("standard_number", None, "ISBN-13: 978-0-306-40615-7", ["9780306406157", "0306406152"]),
        ("standard_number", None, "080442957x", ["9780804429573", "080442957X"]),
        ("standard_number", None, "979-10-90636-07-1", ["9791090636071"]),
        ("standard_number", None, "0306406153", ["0306406153"]),
        ("standard_number", None, "0028-0836 (print)", ["00280836"]),
        ("standard_number", None, "(pbk.)", []),
        ("number", None, "n 79-21164", ["N7921164"]),
        ("number", None, "(OCoLC)ocm0012", ["OCOLCOCM0012", "OCOLC12", "12"]),
        ("classification", None, "823/.914 b", ["823.914B"]),
        ("shelfmark", None, "dvd 8 v.10", ["DVD 00000008 V 00000010"]),
        ("date", None, "c1987.", ["1987"]),
        ("date", None, "19uu", ["19--"]),
        ("date", None, "[198-?]", ["198-"]),
        ("date", None, "1372 [1953?]", ["1953"]),
        ("date", None, "1372 H. [1953]", ["1953"]),
        ("date", None, "[1364 i.e 1985]", ["1985"]),
        ("date", None, "1349 H - 1931 M.", ["1931"]),
        ("date", None, "1374-1376 H. = 1955-1956 M.", ["1955"]),
        ("date", None, "1338 [i.e. 1340 [1921]]", ["1921"]),
        ("date", None, "1953 [1372 H.]", ["1953"]),
        ("date", None, "Saṃvat 2013 [1956 or 1957]", ["1956"]),
        ("date", None, "1978 [i.e. 1979]", ["1979"]),
        ("date", None, "1985 [that is, 1989]", ["1989"]),
        ("date", None, "1970-1975 [i.e. 1976]", ["1970"]),
        ("date", None, "1970-1975 [i.e. 1971-1976]", ["1971"]),
        ("date", None, "1900-[1960]", ["1900"]),
        ("date", None, "1850 [1970 printing]", ["1850"]),
        ("date", None, "1911 [©1912]", ["1911"]),
        ("date", None, "9999", []),
        ("date", None, "0000", []),
        ("date", None, "    ", []),
        ("date", None, "12345", []),
    ],
)
def test_shipped_sets(name, language, text, terms):
    assert SHIPPED.mechanism_sets[name].analyzer(language).terms(text) == terms


@pytest.mark.parametrize(
    ("scheme", "shelf"),
    [
        ("lc", ["PT2625.A44", "PT 2625.5", "PT2626"]),
        ("lc", ["QA76 .B5", "QA 76.73", "QA 76.9", "QA76.9 .D3"]),
        ("lc", ["QE75 .B9 no. 999", "QE75 .B9 no. 1,001", "QE75 .B9 no. 1002"]),
        *(("lc", [f"M23 .B4 {c}2", f"M23 .B4 {c}10"]) for c in ("op", "Bd", "No", "v", "c", "Vol")),
        ("lc", ["qa76 .c45", "qa76 .c5", "QA76 .C55", "qa 76 c6"]),
        ("lc", ["QA76 .c45", "QA76 .c5"]),
        ("lc", ["qa76.9 .d3 t45", "QA76.9 .D3 T5", "qa76.9 .d3 t5 v2", "qa76.9 .d3 t5 v10"]),
        ("lc", ["QA76. 1990", "QA76. 73 .J3", "QA76 .8 .A1", "QA76. 9 .D3"]),
        ("lc", ["KFN 5.12 .A1", "KFN 5.2"]),
        ("dewey", ["641.594 1999", "641.594 45", "641.594 451 2", "641.5946", "641.595"]),
        ("dewey", ["641.594 45", "641.594 5"]),
        ("dewey", ["J 641.5/94", "J 641.6"]),
        ("dewey", ["823 Sch34", "823 Sch4"]),
        ("local", ["BOX 12 F2", "BOX 12 F10", "BOX 120 F2", "BOX 120 F10"]),
        ("local", ["DVD 8", "DVD 8 A2", "DVD 8 A10", "DVD 9.2", "DVD 9.10", "DVD 10"]),
        ("local", ["C 13.2:5", "C 13.10:500"]),
    ],
)
def test_shelf_order_in_its_own_scheme_and_in_any(scheme, shelf):
    for name in (scheme, "any"):
        analyzer = mechanism_set(("call_number", {"scheme": name}), "uppercase").analyzer()
        assert all(a < b for a, b in pairwise(map(analyzer.terms, shelf)))


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("Bees.", "Bees"),
        ("Cafe\u0301 /", "Café"),
        ("Tolkien, J. R. R.,", "Tolkien, J. R. R."),
        ("King, Martin Luther, Jr.", "King, Martin Luther, Jr."),
        ("Children's.", "Children's"),
        ("And then ...", "And then ..."),
        ("<<Der>> Berg :", "Der Berg"),
        ("\u200fتاريخ /\u200f", "تاريخ"),
    ],
)
def test_display_form(text, shown):
    assert SHIPPED.mechanism_sets["heading"].analyzer().display(text) == shown


@pytest.mark.parametrize(
    ("language", "text", "term"),
    [
        ("eng", "The zoo", "ZOO"),
        ("eng", "The", "THE"),
        ("eng", "Theory of the the", "THEORY OF THE THE"),
        ("eng", "Die hard", "DIE HARD"),
        ("ger", "Die Welle", "WELLE"),
        ("fre", "L'île", "ILE"),
    ],
)
def test_articles_depend_on_the_language(language, text, term):
    steps = "replace_punctuation", "fold_diacritics", "uppercase"
    articles = mechanism_set(*steps, ("remove_articles", {"lists": ["articles"]}))
    assert articles.analyzer(language).terms(text) == [term]


@pytest.mark.parametrize(
    ("options", "text", "term"),
    [
        ({"width": 4}, "12", "0012"),
        ({"width": 4}, "12345", "12345"),
        ({"width": 4, "align": "left", "fill": "_"}, "ab", "ab__"),
        ({"width": 3, "what": "numbers"}, "1a22b4444", "001a022b4444"),
    ],
)
def test_pad(options, text, term):
    assert mechanism_set(("pad", options)).analyzer().terms(text) == [term]


def test_translations_apply_to_decomposed_text_and_the_longest_wins():
    lists = Lists(
        character_lists={"x": CharacterList(translations={"ä": "ae", "s": "1", "sch": "2"})}
    )
    analyzer = mechanism_set(("translate_characters", {"lists": "x"}), lists=lists).analyzer()
    assert analyzer.terms("a\u0308schs") == ["ae21"]


def test_a_list_for_all_languages_adds_to_a_language_s_own():
    lists = Lists({"x": StopwordList({"all": ["one"], "eng": ["two"]})})
    words = mechanism_set("split_words", ("remove_stopwords", {"lists": "x"}), lists=lists)
    assert words.analyzer("eng").terms("one two three") == ["three"]
    assert words.analyzer("dut").terms("one two three") == ["two", "three"]


def test_prefixes_can_depend_on_the_language():
    lists = Lists(reference_lists={"x": ReferenceList({"dut": ["van"]})})
    names = mechanism_set(("make_references", {"lists": "x"}), lists=lists)
    assert names.analyzer("dut").terms("van Gogh") == ["van Gogh", "Gogh"]
    assert names.analyzer("eng").terms("van Gogh") == ["van Gogh"]


def test_trace_shows_the_text_after_each_step():
    steps = trace(SHIPPED.mechanism_sets["word"].analyzer("fre"), "L'île  St Louis.")
    assert [(step.mechanism, step.terms, step.note) for step in steps] == [
        ("collect", ["L'île  St Louis."], ""),
        ("translate_characters", ["L'île  St Louis."], ""),
        ("replace_punctuation", ["L'île  St Louis "], ""),
        ("trim_blanks", ["L'île St Louis"], ""),
        ("split_words", ["L'île", "St", "Louis"], ""),
        ("fold_diacritics", ["L'Ile", "St", "Louis"], ""),
        ("uppercase", ["L'ILE", "ST", "LOUIS"], ""),
        ("cjk_bigrams", ["L'ILE", "ST", "LOUIS"], ""),
        ("compounds", ["L", "LILE", "ILE", "ST", "LOUIS"], ""),
        ("remove_stopwords", ["LILE", "ILE", "ST", "LOUIS"], ""),
        ("display_form", ["LILE", "ILE", "ST", "LOUIS"], "shown as: L'île St Louis"),
        ("make_references", ["LILE", "ILE", "ST", "LOUIS"], "ST also finds SAINT"),
    ]


STOP = ("remove_stopwords", {"lists": ["stopwords"]})


@pytest.mark.parametrize(
    ("steps", "number", "fix"),
    [
        (["split_words", STOP, "uppercase"], 3, "Move this step before remove_stopwords"),
        (["split_words", STOP, "compounds"], 3, "Move this step before it"),
        ([STOP], 1, "Put split_words before it"),
        (["compounds"], 1, "Put split_words before it"),
        ([("minimum_length", {"length": 2}), "split_words"], 2, "Move this step before it"),
        (["split_words", "split_words"], 2, "only once"),
        (["split_words", "trim_blanks"], 2, "before split_words"),
        (["split_words", ("remove_characters", {"lists": "separators"})], 2, "holds a blank"),
        (["split_words", ("pad", {"width": 3, "fill": " "})], 2, "Choose another 'fill'"),
        (["split_words", ("compounds", {"joiners": "a"})], 2, "punctuation marks"),
        (["uppercase", "collect"], 2, "first step"),
        (["uppercase", "year"], 2, "straight after collect"),
        (["year", "split_words"], 1, "Remove split_words"),
        ([("translate_characters", {"lists": "separators"})], 1, "no translation"),
        (["upper_case"], 1, "Did you mean 'uppercase'?"),
        (["pad"], 1, "Add the option 'width'"),
        ([("pad", {"widht": 3})], 1, "Did you mean 'width'?"),
        ([("pad", {"width": "0"})], 1, "from 1 to 40"),
        ([("uppercase", {"x": 1})], 1, "takes none"),
        (["split_words", ("remove_stopwords", {"lists": ["stopword"]})], 2, "mean 'stopwords'?"),
        (["uppercase"] * 41, 41, "at most 40"),
    ],
)
def test_a_set_that_cannot_be_expressed_is_refused_by_its_step(steps, number, fix):
    with pytest.raises(StepError) as refusal:
        mechanism_set(*steps)
    assert refusal.value.number == number
    assert fix in refusal.value.cause
