"""What a query finds, on both engines. Each shelf of records is a database of its own."""

import pytest

from app.errors import InvalidRequest
from tests.support.records import book

SHELVES = {
    "ten": [book("Ten poems"), book("Nine poems"), book("Ten oorlog", language="dut")],
    "it": [book("It"), book("Make it so"), book("To be"), book("The other")],
    "it_novel": [book(None, "245 10 $aIt :$ba novel /$cS. King.")],
    "wind": [book("Gone with the wind"), book("The wind gone"), book("Gone wind")],
    "apart": [book("Far gone", "246 3_ $aWind"), book("All gone", "246 3_ $aOld-time wind")],
    "la": [
        book("La maison", language="fre"),
        book("Fables", "100 1_ $aLa Fontaine, Jean de", language="fre"),
    ],
    "isbn": [
        book("Ten digits", "020 __ $a0306406152 (pbk.)", "035 __ $a(OCoLC)ocm00012345"),
        book("Thirteen digits", "020 __ $a9791090636071", "022 __ $a0028-0836"),
    ],
    "marks": [
        book("L'océan", language="fre"),
        book("Don’t look"),
        book("Anti-war songs"),
        book("Antiwar plays"),
        book("M*A*S*H"),
        book("War - peace"),
    ],
    "c": [book("C basics"), book("C++ basics"), book("C# basics")],
    "letters": [book("Łódź"), book("Søren"), book("Straße"), book("Cafe\u0301")],
    "ties": [book("Tati\ufe20a\ufe21na"), book("Tati\u0361ana")],
    "cjk": [book("中国文学史", language="chi"), book("学文", language="chi"), book("第3版本")],
    "script": [
        book(None, "245 10 $6880-01$aVoina", "880 10 $6245-01/(N$aВойна", "880 __ $6260-00$bНаука")
    ],
    "pasted": [
        book("Input/output"),
        book("A : b"),
        book("[Draft] rules"),
        book(
            None, "245 10 $aWhat is life? :$b(a lecture) /$cby E. Schrödinger.", "100 1_ $aSchr, E."
        ),
    ],
    "water": [
        book("Rivers", "500 __ $aAbout water."),
        book("Water quality report"),
        book("Water"),
    ],
    "wild": [book("Woman"), book("Women"), book("Womanhood"), book("Roman"), book("Wömén too")],
    "saint": [
        book("St. Louis"),
        book("Saint-Louis blues"),
        book("Sint Louis", language="dut"),
        book("Den Haag", language="dut"),
        book("'s-Gravenhage", language="dut"),
    ],
    "shelf": [
        book("Eight", "952 __ $oDVD 8 v.2$pB-001", "050 00 $aQA76$b.B5", "082 00 $a510/.9"),
        book("Eighty", "852 __ $hDVD$i80", "490 0_ $aOld series ;$v3", "650 _0 $aBees$zPeru."),
    ],
}

CASES = [
    ("ten", "ten", ["Ten poems"]),
    ("ten", "ten poems", ["Ten poems"]),
    ("ten", "ten oorlog", ["Ten oorlog"]),
    ("ten", "ten AND oorlog", ["Ten oorlog"]),
    ("ten", "title:ten oorlog", ["Ten oorlog"]),
    ("ten", "poems NOT ten", ["Nine poems"]),
    ("ten", "NOT poems", ["Ten oorlog"]),
    ("ten", "nine OR oorlog", ["Nine poems", "Ten oorlog"]),
    ("ten", "(nine OR ten) poems NOT (nine poems)", ["Ten poems"]),
    ("ten", "language:dut", ["Ten oorlog"]),
    ("ten", "poems 2001", ["Ten poems", "Nine poems"]),
    ("ten", "poems 2002", []),
    ("it", "it", ["It"]),
    ("it", '"it"', ["It"]),
    ("it", "title:IT", ["It"]),
    ("it", "to be", ["To be"]),
    ("it", "the", []),
    ("it", "th*", []),
    ("it", "make NOT it", ["Make it so"]),
    ("it", "it OR other", ["It", "The other"]),
    ("it_novel", "it", ["It : a novel"]),
    ("wind", '"gone with the wind"', ["Gone with the wind"]),
    ("wind", '"gone wind"', ["Gone wind"]),
    ("wind", "gone with the wind", ["Gone with the wind", "The wind gone", "Gone wind"]),
    *(("apart", f'"gone {"the " * gap}wind"', []) for gap in range(9)),
    ("la", "maison", ["La maison"]),
    ("la", "la maison", ["La maison"]),
    ("la", "author:(la fontaine)", ["Fables"]),
    ("la", 'author:"la fontaine"', ["Fables"]),
    ("la", "author:fontaine", ["Fables"]),
    ("la", "author:la", ["Fables"]),
    ("la", "title:fontaine", []),
    ("la", "fables/fontaine", ["Fables"]),
    ("isbn", "978-0-306-40615-7", ["Ten digits"]),
    ("isbn", "isbn:978-0-306-40615-7", ["Ten digits"]),
    ("isbn", "ISBN 0 306 40615 2", ["Ten digits"]),
    ("isbn", "0306406152 (pbk.)", ["Ten digits"]),
    ("isbn", "digits 0306406152", ["Ten digits"]),
    ("isbn", "0306406152 thirteen", []),
    ("isbn", "isbn:978-0-306*", ["Ten digits"]),
    ("isbn", "isbn:979-10-90636-07-1", ["Thirteen digits"]),
    ("isbn", "isbn:1090636075", []),
    ("isbn", "isbn:digits", []),
    ("isbn", "issn:00280836", ["Thirteen digits"]),
    ("isbn", "number:12345", ["Ten digits"]),
    ("isbn", "number:(OCoLC)12345", ["Ten digits"]),
    ("isbn", "number:(DLC)12345", []),
    ("marks", "ocean", ["L'océan"]),
    ("marks", "l’océan", ["L'océan"]),
    ("marks", "don't look", ["Don’t look"]),
    ("marks", "dont look", ["Don’t look"]),
    ("marks", '"don\'t look"', ["Don’t look"]),
    ("marks", "antiwar", ["Anti-war songs", "Antiwar plays"]),
    ("marks", "anti war", ["Anti-war songs"]),
    ("marks", "anti-war", ["Anti-war songs", "Antiwar plays"]),
    ("marks", '"anti war songs"', ["Anti-war songs"]),
    ("marks", '"anti-war plays"', ["Antiwar plays"]),
    ("marks", "M*A*S*H", ["M*A*S*H"]),
    ("marks", '"war peace"', ["War - peace"]),
    ("c", "C++", ["C++ basics"]),
    ("c", "c# basics", ["C# basics"]),
    ("letters", "lodz", ["Łódź"]),
    ("letters", "soren", ["Søren"]),
    ("letters", "strasse", ["Straße"]),
    ("letters", "CAFÉ", ["Café"]),
    ("ties", "tatiana", ["Tati\ufe20a\ufe21na", "Tati\u0361ana"]),
    ("cjk", "文学", ["中国文学史"]),
    ("cjk", '"国文学"', ["中国文学史"]),
    ("cjk", "国学", []),
    ("cjk", "文", ["中国文学史", "学文"]),
    ("cjk", '"第3版"', ["第3版本"]),
    ("script", "title:война", ["Voina"]),
    ("script", "publisher:наука", ["Voina"]),
    ("script", "title:наука", []),
    ("script", "245 OR 880 OR 260 OR 01 OR 245-01", []),
    ("pasted", "input/output", ["Input/output"]),
    ("pasted", "a : b", ["A : b"]),
    ("pasted", "[draft", ["[Draft] rules"]),
    ("pasted", '"draft', ["[Draft] rules"]),
    ("pasted", 'draft " rules', ["[Draft] rules"]),
    ("pasted", '"', []),
    ("pasted", "What is life? : (a lecture) / by E. Schrödinger.", ["What is life? : (a lecture)"]),
    ("pasted", "input \\ ^ ~ {} && || ! + -output /.*/ ", ["Input/output"]),
    ("wild", "wom?n", ["Woman", "Women", "Wömén too"]),
    ("wild", "wöman*", ["Woman", "Womanhood"]),
    ("wild", "*oman", ["Woman", "Roman"]),
    ("wild", "w*d", ["Womanhood"]),
    ("wild", "woman?", ["Woman"]),
    ("wild", '"wom*"', []),
    ("saint", "saint louis", ["St. Louis", "Saint-Louis blues"]),
    ("saint", '"st louis"', ["St. Louis", "Saint-Louis blues", "Sint Louis"]),
    ("saint", "sint", ["Sint Louis"]),
    ("saint", "den haag", ["Den Haag", "'s-Gravenhage"]),
    ("saint", "'s-gravenhage", ["Den Haag", "'s-Gravenhage"]),
    ("shelf", "shelfmark:(dvd 8 v. 2)", ["Eight"]),
    ("shelf", "shelfmark:(DVD 8*)", ["Eight"]),
    ("shelf", "shelfmark:DVD*", ["Eight", "Eighty"]),
    ("shelf", "classification:QA76.B5", ["Eight"]),
    ("shelf", 'classification:"qa76 .b5"', ["Eight"]),
    ("shelf", "classification:51*", ["Eight"]),
    ("shelf", "barcode:b-001", ["Eight"]),
    ("shelf", "series:old", ["Eighty"]),
    ("shelf", 'subject:"Bees -- Peru"', ["Eighty"]),
]


@pytest.fixture(scope="module")
def shelves(open_library, engine):
    with open_library(engine) as library:
        yield library.with_shelves(SHELVES)


@pytest.mark.parametrize(("shelf", "query", "titles"), CASES)
def test_finds(shelves, shelf, query, titles):
    assert sorted(shelves.titles(query, database=shelf)) == sorted(titles)


@pytest.mark.parametrize(
    ("shelf", "query", "first"),
    [
        ("water", "water", ["Water", "Water quality report", "Rivers"]),
        ("c", "c basics", ["C basics"]),
        ("wind", "gone with the wind", ["Gone with the wind"]),
        ("wind", "the wind gone", ["The wind gone"]),
    ],
)
def test_ranks(shelves, shelf, query, first):
    assert shelves.titles(query, database=shelf)[: len(first)] == first


def test_a_title_outranks_a_note_however_common_the_word_is_in_titles(library):
    library.add(book("Rivers", "500 __ $aWater."), *(book(f"Water {n}") for n in range(300)))
    assert library.titles("water")[-1] == "Rivers"


@pytest.mark.parametrize(
    ("shelf", "query", "part", "marked"),
    [
        ("marks", "ocean", "title", "L&#x27;<mark>océan</mark>"),
        ("marks", "antiwar songs", "title", "<mark>Anti-war</mark> <mark>songs</mark>"),
        ("marks", "war songs NOT anti*x", "title", "Anti-<mark>war</mark> <mark>songs</mark>"),
        ("wind", '"gone with the wind"', "title", "<mark>Gone</mark> with the <mark>wind</mark>"),
        ("cjk", "文学", "title", "中国<mark>文学</mark>史"),
        ("wild", "wom?n too", "title", "<mark>Wömén</mark> <mark>too</mark>"),
        ("saint", "st blues", "title", "<mark>Saint</mark>-Louis <mark>blues</mark>"),
        ("la", "fontaine", "author", "La <mark>Fontaine</mark>, Jean de"),
        ("script", "война", "script_title", "<mark>Война</mark>"),
        ("water", "notes:water", "context", "About <mark>water</mark>."),
        ("isbn", "9780306406157", "context", "<mark>0306406152</mark> (pbk.)"),
    ],
)
def test_highlights(shelves, shelf, query, part, marked):
    assert (
        shelves.run_json("search", query, "--database", shelf)["hits"][0]["highlights"][part]
        == marked
    )


def test_only_the_searched_index_is_highlighted(shelves):
    [hit] = shelves.search("author:fontaine OR author:fables", database="la").hits
    assert not hit.title.spans


@pytest.mark.parametrize(
    ("query", "limit"),
    [
        ("a" * 2001, "at most 2,000"),
        ("(x OR y " * 9 + ")" * 9, "nested at most 16 deep"),
        ("x " * 251, "at most 250 words"),
        ("x-y " * 63, "at most 250 words"),
        ("x/" * 251, "at most 250 words"),
        ("中文" * 130, "at most 250 words"),
        ("ab* " * 11, "at most 10 words"),
        ("a*b*c*d*e*f*", "at most 4 wildcards"),
    ],
)
def test_a_query_past_a_limit_is_refused(shelves, query, limit):
    with pytest.raises(InvalidRequest, match=limit):
        shelves.search(query)


@pytest.mark.parametrize(
    "query",
    [
        " ".join(f"w{n}" for n in range(250)),
        " OR ".join(f"w{n}" for n in range(250)),
        " ".join(f"w{n}-x" for n in range(62)),
        '"' + " ".join(f"st w{n}-x" for n in range(41)) + '"',
        "q*???z " * 5,
        "q" * 1500 + "*",
        "\x00 \ud800 \x02 q",
        '(q-x OR "st w-x" y* ' * 8 + ")" * 8,
    ],
    ids=range(8),
)
def test_a_query_at_a_limit_runs(shelves, query):
    assert shelves.search(query).total == 0
