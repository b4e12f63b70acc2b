"""Changing the dictionary through its pages: the draft, what is in use, and versions."""

import json

import pytest

from app.drafting.draft import read_draft
from mappings.dictionary.places import Place
from tests.support.forms import DICTIONARY, Page
from tests.support.library import PASSWORD, submit
from tests.support.records import book, term

MARKUP = "<script>alert(1)</script>"


@pytest.fixture(scope="module")
def stock(open_library):
    with open_library() as library:
        library.add(
            book("Bees", "001 1", "590 __ $aLocal", "521 __ $aAdults", "952 __ $bA$p1$yYF"),
            book("More bees", "773 0_ $w1"),
            term("150 __ $aSeals"),
        )
        library.admin = library.signed_in("administrator")
        yield library


@pytest.fixture
def at(stock):
    """Opens a page. Afterwards the dictionary is as it was, with no draft."""
    version = stock.catalogue.dictionary_version()
    yield lambda address: Page.at(stock.admin, address)
    if stock.catalogue.dictionary_version() != version:
        review = Page.at(stock.admin, f"/versions/{version}").press("Go back to this version")
        if read_draft(stock.catalogue).changes:
            apply(review)
    elif read_draft(stock.catalogue).changes:
        Page.at(stock.admin, "/draft").press("Discard all changes")
    assert stock.catalogue.dictionary().files == stock.catalogue.dictionary(version).files


def apply(review):
    assert "once these are mended" not in review.text, review.text.partition("mended")[2][:300]
    return review.press("Apply, and rebuild later" if "needs a rebuild" in review.text else "Apply")


def drafted(library, *place):
    return read_draft(library.catalogue).contents.entry(Place(*place))


def test_changes_collect_and_take_effect_together(stock, at):
    at("/catalogue/").save({"Wording, English": "Town library"})
    page = at("/indexes/edit?name=title").save({"Weight": "12"})
    assert "The draft has 2 changes" in page.text
    assert "Town library" not in stock.client().get("/").text
    review = page.follow("Review and apply")
    assert "Weight Removed: 10 Added: 12" in review.text
    assert "- weight: 10 + weight: 12" in review.text
    assert "is in effect" in review.press("Apply").text
    assert "Town library" in stock.client().get("/").text
    assert "It has no changes" in at("/draft").text
    assert "administrator General settings · Indexes › title" in at("/versions").text


def test_one_change_is_taken_back(stock, at):
    at("/facets/delete?name=level").press("Delete")
    at("/sorts/").press("Move title down")
    review = at("/draft").press("Take back: Facets › level")
    assert [
        each.kind for each in read_draft(stock.catalogue).changes if each.kind != "rewritten"
    ] == ["reordered"]
    assert read_draft(stock.catalogue).contents.names_beside(Place("facets"))[1] == "level"
    assert "It has no changes" in review.press("Take back: Sorts").text


def test_taking_a_deletion_back_keeps_a_new_order(stock, at):
    at("/facets/").press("Move location down")
    order = read_draft(stock.catalogue).contents.names_beside(Place("facets"))
    at("/facets/delete?name=level").press("Delete")
    at("/draft").press("Take back: Facets › level")
    assert read_draft(stock.catalogue).contents.names_beside(Place("facets")) == order


def test_a_wrong_value_is_kept_and_marked_and_cannot_be_applied(stock, at):
    review = at("/indexes/edit?name=title").save({"Weight": "12"}).follow("Review")
    page = at("/indexes/edit?name=title").save({"Weight": "lots", "Sources marc21": "245a\r\n24"})
    assert page.control("Weight").value == "lots"
    assert page.control("Sources marc21").get("aria-invalid")
    assert "'lots' will not do" in page.text
    assert "once these are mended: Indexes › title › Sources › marc21 › 2" in at("/draft").text
    assert review.press("Apply").status == 409
    form = {"seen": read_draft(stock.catalogue).digest}
    assert submit(stock.admin, f"{DICTIONARY}/draft/apply", **form).status_code == 400


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ({"name": "Two words"}, "Use a name of at most 40"),
        ({"name": "articles"}, "There is an entry 'articles' already."),
        ({"Words, key of row 2": "eng"}, "'eng' is here twice."),
        ({"Words, key of row 2": ""}, "nothing in its first box"),
        ({"entry.words.0:file": b"PK\x03\x04"}, "no text file"),
    ],
)
def test_what_no_file_can_hold_is_refused_and_stays_typed(stock, at, values, cause):
    page = at("/stopword_lists/new?name=stopwords").save(
        {"name": "mine", "Words eng": "bee"} | values
    )
    assert (page.status in (400, 409), cause in page.text) == (True, True)
    assert page.control("entry.words.0").value.strip() == "bee"
    assert read_draft(stock.catalogue).changes == []


def test_words_are_pasted_and_uploaded(stock, at):
    page = at("/stopword_lists/new").press("Add to Words", {"name": "mine"})
    values = {"Words, key of row 1": "swe", "Words 1": "och, att\r\nno"}
    page = page.save({**values, "entry.words.0:file": "på\r\noch\r\n".encode("cp1252")})
    assert "Windows-1252" in page.text
    assert "1 entry is added." in page.text
    assert drafted(stock, "stopword_lists", "mine") == {
        "words": {"swe": ["och", "att", "no", "på"]}
    }


def test_pairs_are_pasted_and_uploaded(stock, at):
    page = at("/character_lists/edit?name=umlauts")
    page.save({"Translations, pasted rows": 'ä = a\r\n- = ""\r\n& = " and "'})
    translations = drafted(stock, "character_lists", "umlauts")["translations"]
    assert [translations[each] for each in "äö-&"] == ["a", "oe", "", " and "]
    at("/items/").save({"entry.locations:file": b"A;Main;Centrale\r\nB;Branch;\r\n"})
    assert drafted(stock, "items")["locations"] == {
        "A": {"en": "Main", "nl": "Centrale"},
        "B": "Branch",
    }


def test_a_long_table_is_one_box(stock, at):
    codes = "".join(f"C{n};Code {n};Kode {n}\n" for n in range(150)) + '"a=b";;Alleen'
    page = at("/code_lists/new").save({"name": "long", "entry.codes:file": codes.encode()})
    assert "a=b: Add the English wording" in page.text
    assert len(page.document.xpath("//main//input")) < 10
    table = page.control("Codes").value.strip().replace("\n", "\r\n")
    assert table.endswith('C149 = Code 149 = Kode 149\r\n"a=b" = "" = Alleen')
    assert "Nothing has changed." in page.save().text
    refused = page.save({"Codes": f"{table}\r\nlone", "Codes, pasted rows": "C1 = One"})
    assert (refused.status, "Line 152: Write a key" in refused.text) == (400, True)
    assert refused.control("Codes").value.endswith("lone")
    refused.save({"Codes": table.replace('""', "Only") + "\r\nno\t010"})
    saved = drafted(stock, "code_lists", "long")["codes"]
    assert [saved[each] for each in ("C1", "a=b", "no")] == [
        {"en": "One", "nl": "Kode 1"},
        {"en": "Only", "nl": "Alleen"},
        "010",
    ]


def test_a_wrong_line_is_named_by_its_text(at):
    page = at("/indexes/edit?name=title").save({"Aliases": "TIT\r\n\r\ntwo words"})
    assert "two words: Write an alias" in page.text


def test_a_set_is_tried_as_it_stands_in_the_form(stock, at):
    page = at("/mechanism_sets/edit?name=word")
    tried = {"Text to try": f"The Océan {MARKUP}", "The record’s language": "eng"}
    assert "remove_stopwords OCEAN SCRIPT" in page.press("Try", tried).text
    page = page.press("Remove Steps 7", tried)
    assert "remove_stopwords The OcEan script" in page.text
    assert '"type": "stop"' in page.text
    assert "Step 2 (collect): Fields are collected before" in page.press("Move Steps 2 up").text
    assert read_draft(stock.catalogue).changes == []
    compiled = stock.admin.get(f"{DICTIONARY}/mechanism_sets/analyzer?name=word&language=eng").json
    in_index = json.loads(stock.run("mapping").stdout)["settings"]["analysis"]
    assert compiled["analysis"]["analyzer"]["word"] == in_index["analyzer"]["word-eng"]


def test_a_step_is_added_with_its_options(stock, at):
    page = at("/mechanism_sets/edit?name=code").press("Add to Steps")
    page = page.press("Show its options", {"Steps 4, Mechanism": "pad"})
    page.save({"Steps 4, Width": "6"})
    assert drafted(stock, "mechanism_sets", "code")["steps"][3:] == [{"pad": {"width": "6"}}]


@pytest.mark.parametrize(
    ("address", "user"),
    [
        ("/stopword_lists/delete?name=stopwords", "Mechanism sets › word"),
        ("/formats/delete?name=marc21", "Databases › catalogue"),
        ("/databases/delete?name=authorities", "Database 3 holds records"),
        ("/vocabularies/delete?name=lcsh", "1 authority is in it."),
        ("/relation_types/delete?name=host", "1 record has such a relation."),
        ("/fields/delete?format=marc21&name=521", "Records have this field, such as 2.1."),
        ("/profiles/delete?format=marc21&name=siso", "is a system profile"),
        ("/restrictions/delete?name=pages", "built in"),
    ],
)
def test_what_is_in_use_cannot_be_deleted(stock, at, address, user):
    page = at(address)
    assert "is in use, so it cannot be deleted" in page.text
    assert user in page.text
    assert submit(stock.admin, DICTIONARY + address).status_code == 409
    assert read_draft(stock.catalogue).changes == []


def test_what_is_in_use_keeps_its_name_and_its_row(stock, at):
    page = at("/mechanism_sets/edit?name=word")
    assert "Used by Indexes › title" in page.text
    assert "'word' is in use, so it keeps its name." in page.save({"name": "words"}).text
    page = at("/conversions/edit?name=sheet_to_marc21").press("Remove Units authors").save()
    assert (page.status, "Rules from" in page.text) == (409, True)
    assert "Saved" in at("/facets/edit?name=level").save({"name": "issued"}).text
    assert [(each.place.name, each.kind) for each in read_draft(stock.catalogue).changes] == [
        ("level", "removed"),
        ("issued", "added"),
    ]


def test_a_pair_of_relation_types_comes_and_goes(stock, at):
    for name, other in (("film_of", "filmed_as"), ("filmed_as", "film_of")):
        values = {"name": name, "Wording, English": name, "Reciprocal": other}
        page = at("/relation_types/new").save(values)
        assert ("There is no relation type 'filmed_as'" in page.text) == (name == "film_of")
    page = page.follow("Delete")
    assert "These go with it: Relation types › film_of" in page.text
    page.press("Delete")
    assert read_draft(stock.catalogue).changes == []


def test_a_format_of_ones_own_with_a_field_and_a_database(stock, at):
    values = {"name": "toys", "Wording, English": "Toys"}
    at("/formats/edit?name=marc21").follow("Copy").save(values)
    fields = at("/fields/?format=toys")
    assert "245 Title" in fields.text
    page = fields.follow("Add").press(
        "Add to Subfields", {"name": "599", "Wording, English": "Age"}
    )
    row = {"Subfields, key of row 1": "a", "Subfields 1, Wording, English": "Years"}
    page.press("Open Subfields 1", row).save({"Mandatory": "true", "Type": "number"})
    at("/fields/edit?format=toys&name=250").save({"Mandatory": "true"})
    at("/databases/new").save(values | {"Number": "7", "Format": "toys"})
    apply(at("/draft"))
    formats = stock.catalogue.dictionary().formats
    assert formats["toys"].definitions.by_tag["599"].subfields["a"].mandatory
    assert [formats[each].definitions.by_tag["250"].mandatory for each in ("toys", "marc21")] == [
        True,
        False,
    ]


def test_a_format_shows_what_it_inherits_and_keeps_only_what_differs(stock, at):
    page = at("/formats/new?name=marc21")
    page.save({"name": "toys", "Summary, Title": "isbn", "Local tags": ""})
    assert drafted(stock, "formats", "toys") == {
        "based_on": "marc21",
        "summary": {**drafted(stock, "formats", "marc21")["summary"], "title": "isbn"},
        "local_tags": [],
    }
    assert "Nothing has changed." in at("/formats/edit?name=toys").save().text
    assert read_draft(stock.catalogue).problems == []


def test_records_keep_their_database_while_the_draft_has_a_problem(at):
    at("/indexes/edit?name=title").save({"Weight": "lots"})
    assert "Database 3 holds records" in at("/databases/delete?name=authorities").text


def test_comments_outlast_a_new_name_and_a_deletion_that_is_taken_back(stock, at):
    def text():
        return read_draft(stock.catalogue).contents.files["facets.yaml"]

    commented = text().replace("\nlevel:\n", "\n# Above.\nlevel:\n  # Inside.\n")
    apply(at("/files/facets.yaml").save({"text": commented}).follow("Review"))
    at("/facets/edit?name=level").save({"name": "issued"})
    assert text() == commented.replace("\nlevel:", "\nissued:")
    at("/draft").press("Take back: Facets › level")
    assert "# Above.\nlevel:\n  # Inside.\n" in text()


@pytest.mark.parametrize(
    ("address", "label", "typed"),
    [("/indexes/edit?name=title", "Weight", "12"), ("/files/numbers.yaml", "text", "# Mine")],
)
def test_what_was_typed_outlasts_the_session(stock, at, address, label, typed):
    client = stock.signed_in("administrator")
    page = Page.at(client, address)
    submit(client, "/staff/sign-out")
    page = page.save({label: typed})
    page = page.press("Sign in", {"name": "administrator", "password": PASSWORD})
    page = page.press("Back to what you typed")
    assert page.control(label).value.strip() == typed
    assert read_draft(stock.catalogue).changes == []
    assert "Saved in the draft." in page.save().text


def test_a_conversion_is_built_as_a_tree(stock, at):
    values = {"name": "notes", "Wording, English": "Notes", "From": "marc21", "To": "marc21"}
    page = at("/conversions/new").press("Add to Units", {**values, "Copy all": "true"})
    page = page.press("Open Units 1", {"Units, key of row 1": "local", "Units 1, Source": "590"})
    page = page.press("Add to Rules", {"Target": "500"}).press(
        "Open Rules 1", {"Rules 1, Source": "a"}
    )
    page = page.press("Add to Actions").press("Show its options", {"Actions 1, Routine": "case"})
    page = page.save({"Actions 1, To": "upper"}).follow("notes")
    assert "local 590 → 500 Rule 1 a → Actions: case (to: upper)" in page.text
    apply(at("/draft"))
    exported = stock.run("export", "--as", "mrk", "--profile", "notes").stdout
    assert "=500  \\\\$aLOCAL" in exported


def test_a_form_does_not_silently_replace_anothers_change(stock, at):
    mine = at("/indexes/edit?name=title")
    at("/indexes/edit?name=author").save({"Weight": "7"})
    assert mine.save({"Weight": "11"}).status == 200
    late = mine.save({"Weight": "13"})
    assert (late.status, drafted(stock, "indexes", "title")["weight"]) == (409, "11")
    late.save()
    assert [drafted(stock, "indexes", each)["weight"] for each in ("title", "author")] == [
        "13",
        "7",
    ]


def test_a_version_applied_meanwhile_is_kept_and_a_clash_is_told(stock, at):
    at("/indexes/edit?name=title").save({"Weight": "11"})
    review = at("/indexes/edit?name=author").save({"Weight": "7"}).follow("Review")
    stock.apply(indexes={"title": {"weight": "20"}, "subject": {"weight": "2"}})
    review = review.press("Apply")
    assert review.status == 409
    assert "replaces that: Indexes › title › Weight Indexes" in review.text
    review.press("Apply")
    indexes = stock.catalogue.dictionary().indexes
    assert [indexes[each].weight for each in ("title", "author", "subject")] == [11, 7, 2]


def test_a_file_is_edited_as_text(stock, at):
    page = at("/sorts/").follow("Edit sorts.yaml")
    refused = page.save({"Text of the file": "title: ["})
    assert (refused.status, refused.control("text").value.strip()) == (400, "title: [")
    page.save({"Text of the file": "# Mine\r\n" + page.control("text").value[1:]})
    assert "comments or layout" in at("/draft").text


def test_markup_stays_text(stock, at):
    at("/stopword_lists/edit?name=articles").save({"Words eng": MARKUP})
    at("/conversions/edit?name=drop_local_fields").save({"Wording, English": MARKUP})
    at("/indexes/edit?name=title").save({"Wording, English": MARKUP, "Weight": MARKUP})
    for address in (
        "/draft",
        "/indexes/",
        "/indexes/edit?name=any",
        "/indexes/edit?name=title",
        "/conversions/tree?name=drop_local_fields",
        f"/indexes/edit?name={MARKUP}",
    ):
        page = at(address)
        assert MARKUP in page.text, address
        assert not page.document.xpath("//main//script"), address


@pytest.mark.parametrize(
    "address",
    [
        "/nothing/",
        "/fields/?format=nothing",
        "/indexes/edit?name=title&at=sources",
        "/conversions/edit?name=drop_local_fields&at=units&at=9",
        "/conversions/tree?name=../x",
        "/restrictions/new",
        "/catalogue/delete",
        "/files/x.yaml",
        "/versions/0",
        f"/versions/{10**30}",
        f"/versions?from=-{10**30}",
    ],
)
def test_what_is_not_there_is_not_found(at, address):
    assert at(address).status == 404


def test_a_draft_is_kept_in_each_kind_of_store(stored):
    admin = stored.signed_in("administrator")
    for weight in ("11", "12"):
        page = Page.at(admin, "/indexes/edit?name=title").save({"Weight": weight})
    apply(page.follow("Review"))
    assert "Removed: 10 Added: 12" in Page.at(admin, "/versions/2").text
