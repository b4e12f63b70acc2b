import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from app.errors import InvalidRequest
from app.search.syntax.simple import parse_simple
from app.search.tree import And, Not, Or, Phrase, Words, leaves


def parse(text):
    names = {name: name for name in ("any", "title", "language", "number")}
    return parse_simple(text, names | {"ti": "title", "dc.title": "title"}, "any")


def w(text, index="any"):
    return Words(index, text)


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        ("", And(())),
        (" * ", And(())),
        ("two words", w("two words")),
        ('a "b c"', And((w("a"), Phrase("any", "b c")))),
        ("“b c”", Phrase("any", "b c")),
        ("title:a b", And((w("a", "title"), w("b")))),
        ("Title:(a b)", w("a b", "title")),
        ('title:"a b"', Phrase("title", "a b")),
        ("title: a", w("a", "title")),
        ("title:(a OR number:b)", Or((w("a", "title"), w("b", "number")))),
        ("a b OR c", Or((w("a b"), w("c")))),
        ("a AND (b OR c)", And((w("a"), Or((w("b"), w("c")))))),
        ("(a)OR(b)", Or((w("a"), w("b")))),
        ("a NOT b c", And((w("a"), Not(w("b")), w("c")))),
        ("a AND NOT (b c)", And((w("a"), Not(w("b c"))))),
        ("NOT a", Not(w("a"))),
        ("a or b", w("a or b")),
        ("AND a OR", w("AND a OR")),
        ("a AND OR b", Or((w("a AND"), w("b")))),
        ("NOT", w("NOT")),
        ("Language: its nature", w("Language: its nature")),
        ("Dune: messiah", w("Dune: messiah")),
        ("ti:a TI:b dc.title:c", And((w("a", "title"), w("b", "title"), w("c", "title")))),
        ("Ti:sapphire lasers", w("Ti:sapphire lasers")),
        ("ti: a life", w("ti: a life")),
        ("ti : a", w("ti : a")),
        ("other:a", w("other:a")),
        ("title:", w("title:")),
        ("a (b c) d", w("a (b c) d")),
        ("(a) (b)", w("(a) (b)")),
        ("number:(OCoLC)123", w("(OCoLC)123", "number")),
        ("501(c)(3) author(s)", w("501(c)(3) author(s)")),
        ("(a b", w("(a b")),
        ("a) ()", w("a) ()")),
        ('a "b', w('a "b')),
        ('12" by 14" maps', w('12" by 14" maps')),
        ('"a (b" c)', And((Phrase("any", "a (b"), w("c)")))),
    ],
)
def test_parsing(text, tree):
    assert parse(text) == tree


PIECES = ["a", "b", " ", " ", "(", ")", '"', "AND", "OR", "NOT", "title:", ":", "*", "-", "“"]


@settings(derandomize=True, deadline=None, max_examples=1500)
@given(st.lists(st.sampled_from(PIECES), max_size=14).map("".join))
def test_any_text_parses_and_no_word_is_lost(text):
    searched = "".join(leaf.text for leaf in leaves(parse(text)))
    assert (searched.count("a"), searched.count("b")) == (text.count("a"), text.count("b"))


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("(" * 17 + "a" + ")" * 17, "16 deep"),
        ("NOT " * 400 + "a", "16 deep"),
    ],
)
def test_limits(text, limit):
    with pytest.raises(InvalidRequest, match=limit):
        parse(text)
