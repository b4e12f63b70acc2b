"""Which language a page speaks, and that nothing on it is left in English."""

import re
from pathlib import Path

import pytest
from lxml import html

from analyzers.phrasing import current_language
from app import web
from app.web.languages import LANGUAGES
from app.web.messages import read_translations, source_messages
from tests.support.forms import Page
from tests.support.records import book

TEMPLATES = Path(web.__file__).with_name("templates")
TRANSLATED = list(LANGUAGES)[1:]
WRONG_QUERY = "q=titl%3Dbees&syntax=ccl"
CAUSES = {"en": "There is no index", "nl": "Er is geen index", "fr": "Il n’y a pas d’index"}

_SPOKEN_ATTRIBUTES = ("aria-label", "aria-description", "title", "placeholder", "alt", "label")
_NOT_PROSE = ("code", "kbd", "pre", "samp", "script", "style")
_ATTRIBUTE_OF_A_MACRO = r'[a-z-]+="[^"A-Z]*"'
_CLAUSE_OF_A_QUERY = r"\b[A-Z]+=\w+"
_NAMES = r"\b(?:Panizzi|Elasticsearch|OpenSearch|OpenAPI|BibTeX|Dublin Core|[A-Z][A-Z0-9]+)\b"


@pytest.fixture(scope="module")
def library(open_library):
    with open_library() as opened:
        opened.add(book("Bees"))
        yield opened


@pytest.fixture(scope="module")
def messages():
    return {(each.context, each.id) for each in source_messages() if each.id}


def spoken_in(response):
    [language] = [code for code, cause in CAUSES.items() if cause in response.text]
    return language


def unmarked_text(template):
    """Text outside Jinja's tags, and the phrases that an expression prints as they are."""

    def printed(expression):
        calls = r"\b(?:_|n?gettext|pgettext|code)\((?:\s*(?:\"[^\"]*\"|'[^']*')\s*,?)+"
        texts = re.findall(r"\"([^\"]*)\"|'([^']*)'", re.sub(calls, "(", expression[0]))
        phrases = (text for text in map("".join, texts) if re.match(r"\W*[A-Z][a-z]+\b(?!-)", text))
        return " ".join(["", *phrases, ""])

    bare = re.sub(r"(?s)\{#.*?#\}|\{%.*?%\}", " ", template)
    document = html.fromstring(f"<div>{re.sub(r'(?s){{.*?}}', printed, bare)}</div>")
    in_code = " or ".join(f"ancestor::{tag}" for tag in _NOT_PROSE)
    texts = document.xpath(f"//text()[not({in_code})]")
    texts += document.xpath(" | ".join(f"//@{name}" for name in _SPOKEN_ATTRIBUTES))
    no_words = re.compile(f"{_ATTRIBUTE_OF_A_MACRO}|{_CLAUSE_OF_A_QUERY}|{_NAMES}")
    return [each.strip() for each in texts if re.search("[A-Za-z]{2}", no_words.sub("", each))]


def forms_of(text):
    return [text] if isinstance(text, str) else list(text)


def placeholders(text):
    return set(re.findall(r"%(?:\(\w+\))?.?", text))


@pytest.mark.parametrize(
    ("argument", "accepted", "expected"),
    [
        ("", "", "en"),
        ("", "nl-BE,fr;q=0.8", "nl"),
        ("", "de,en;q=0.2,fr;q=0.5", "fr"),
        ("", "de,fr;q=0", "en"),
        ("fr", "nl", "fr"),
        ("en", "nl", "en"),
        ("../nl", "fr", "fr"),
    ],
)
def test_the_address_decides_before_the_browser(library, argument, accepted, expected):
    address = f"/search?{WRONG_QUERY}&lang={argument}"
    response = library.client().get(address, headers={"Accept-Language": accepted})
    assert spoken_in(response) == expected
    assert {"Accept-Language", "Cookie"} <= set(response.vary)
    assert ("Set-Cookie" in response.headers) == (argument in LANGUAGES)


def test_a_choice_is_remembered_until_the_next(library):
    client, dutch = library.client(), {"Accept-Language": "nl"}
    spoken = [
        spoken_in(client.get(f"/search?{WRONG_QUERY}{choice}", headers=dutch))
        for choice in ("&lang=fr", "", "&lang=xx", "&lang=en", "")
    ]
    assert spoken == ["fr", "fr", "fr", "en", "en"]


def test_an_unknown_language_in_the_cookie_is_passed_over(library):
    client = library.client()
    client.set_cookie("panizzi-language", "../../x")
    assert (
        spoken_in(client.get(f"/search?{WRONG_QUERY}", headers={"Accept-Language": "nl"})) == "nl"
    )


def test_programs_are_answered_in_english(library):
    client = library.client()
    client.get("/?lang=fr")
    for address in (f"/api/v1/search?{WRONG_QUERY}", "/sru?query=titl%3Dbees"):
        assert spoken_in(client.get(address, headers={"Accept-Language": "nl"})) == "en"


@pytest.mark.parametrize("address", ["/", "/nowhere", "/admin/", f"/search?{WRONG_QUERY}"])
def test_a_language_ends_with_its_request(library, address):
    library.client().get(address, headers={"Accept-Language": "fr"})
    assert current_language() == "en"
    assert spoken_in(library.client().get(f"/search?{WRONG_QUERY}")) == "en"


def test_a_drafts_problems_follow_the_page(library):
    admin = library.signed_in("administrator")
    Page.at(admin, "/sorts/edit?name=title").save({"Mechanism set": ""})
    for language, expected in (
        ("fr", "Jeu de mécanismes : Ceci manque. À ajouter : le jeu qui produit la clé."),
        ("nl", "Mechanismeset : Dit ontbreekt. Vul het in: de set die de sleutel maakt."),
        ("en", "Mechanism set : This is missing. Add it: the set that makes the key."),
    ):
        assert expected in Page.at(admin, f"/draft?lang={language}").text


@pytest.mark.parametrize(
    ("template", "expected"),
    [
        ("<p>{{ _('Save') }} {# Why #}{% if a %}·{% endif %}</p><code>a and b</code> MARC", []),
        ("<p title=\"{{ ngettext('One', 'Many', n) }}\">{{ url_for('a.b') }}</p>", []),
        ("{% block title %}Loads – {% endblock %}", ["Loads –"]),
        ('<input aria-label="Words" placeholder="{{ a }} more">', ["Words", "more"]),
        ('<b>{{ _("Yes") if a else "No" }}</b>', ["No"]),
    ],
)
def test_unmarked_text_is_told_from_the_rest(template, expected):
    assert unmarked_text(template) == expected


def test_no_template_has_unmarked_text():
    files = sorted(TEMPLATES.rglob("*.html"))
    found = {str(file.relative_to(TEMPLATES)): unmarked_text(file.read_text()) for file in files}
    assert len(found) > 40
    assert {name: texts for name, texts in found.items() if texts} == {}


@pytest.mark.parametrize("language", TRANSLATED)
def test_every_message_is_translated_and_no_other(messages, language):
    """`make translations` adds and removes them."""
    catalog = read_translations(language)
    done = {(m.context, m.id) for m in catalog if m.id and all(forms_of(m.string)) and not m.fuzzy}
    assert sorted(map(str, messages - done)) == []
    assert [m.id for m in catalog if m.id and (m.context, m.id) not in messages] == []
    assert not catalog.obsolete


@pytest.mark.parametrize("language", TRANSLATED)
def test_a_translation_has_the_placeholders_of_its_message(language):
    def fits(english, translated):
        # A singular may spell its number out, or need it where English does not.
        pairs = zip(map(placeholders, english), map(placeholders, translated), strict=True)
        *singulars, last = pairs
        return last[0] == last[1] and all(a ^ b <= {"%(count)s"} for a, b in singulars)

    translated = [each for each in read_translations(language) if each.id and each.string]
    assert translated
    assert [m.id for m in translated if not fits(forms_of(m.id), forms_of(m.string))] == []
