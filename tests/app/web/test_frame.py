"""What every page has around it."""

from lxml import html

from app.catalogue.printing import MOST_PRINTED
from tests.support.library import submit
from tests.support.pages import Page
from tests.support.records import book

CURRENT = "//nav[@id='main-menu']//a[@aria-current]"


def test_the_switch_keeps_the_page_and_its_wordings_follow(embedded):
    embedded.add(book("Bees", language="ger"))
    english = Page(embedded.client(), "/search?q=bees&language=ger&filter=language%3Dger")
    [address] = english.tree.xpath("//a[@hreflang='fr']/@href")
    french = Page(english.client, address)
    assert (english.tree.get("lang"), french.tree.get("lang")) == ("en", "fr")
    chips = french.texts("//ul[@class='filters']/li")
    assert [("Langue" in chip, "allemand" in chip.lower()) for chip in chips] == [(True, True)] * 2
    assert "Titre" in french.follow("Bees").texts("//dt")


def test_the_menu_marks_one_place(embedded):
    client = embedded.signed_in("administrator")
    embedded.add(book("Bees"))
    for address, place in {
        "/admin/": "Admin",
        "/admin/linking": "Admin",
        "/admin/dictionary/sorts/": "Admin",
        "/staff/command": "Search",
        "/staff/loads/1": "Loads",
        "/staff/lists": "My lists",
    }.items():
        assert Page(client, address).texts(CURRENT) == [place]


def test_the_switch_after_a_form_leads_to_the_form_s_page(embedded):
    client = embedded.signed_in("administrator")
    for posted, shown in {
        "/admin/users": "/admin/users",
        "/admin/users/administrator/password": "/admin/users/administrator",
        "/staff/account/password": "/staff/account",
        "/staff/lists/add?q=bees": "/staff/lists",
        "/admin/rollback": "/admin/",
    }.items():
        refused = html.fromstring(submit(client, posted, password="x").text)
        assert refused.xpath("//a[@hreflang='nl']/@href") == [f"{shown}?lang=nl"]


def test_a_missing_role_is_named_in_the_page_s_language(embedded):
    page = Page(embedded.signed_in("viewer"), "/admin/?lang=nl", 403)
    assert "de rol beheerder" in page.main


def test_a_form_words_nothing_that_its_reader_may_not_see(embedded):
    embedded.add(book("Bees"))
    closed = {"wording": "Secret", "opac": False}
    vault = {**closed, "number": 8, "format": "marc21", "rights": {"display": ["archive"]}}
    part = {"database": "catalogue", "locations": ["A"]}
    embedded.apply(
        databases={"vault": vault},
        partial_indexes={"shut": {**closed, **part}, "open": {"wording": "Open", **part}},
        virtual_files={"few": {**closed, "database": "catalogue", "query": "bees"}},
        indexes={"notes": closed},
        browse_indexes={"series": closed},
        restrictions={"status": closed},
    )
    public = embedded.client()
    for named in (
        *("database=vault", "database=8", "database=few", "partial=shut", "status=n"),
        *("q=a%26index=notes", "row_text=a%26row_index=notes", "heading=series=a"),
    ):
        assert "Secret" not in Page(public, f"/command?with=and:{named}").main, named
    assert "vault" not in public.get("/in/open/advanced?database=8").text
    address = "/staff/command?with=and:database=8"
    assert "(Secret)" not in Page(embedded.signed_in("viewer"), address).main
    assert "(Secret)" in Page(embedded.signed_in("administrator"), address).main


def test_each_area_of_a_printed_description_keeps_its_own_direction(embedded):
    embedded.add(book("Bees", "260 __ $aالقاهرة :$c1927", "300 __ $a304 pages"))
    page = Page(embedded.client(), "/print/titles")
    assert [text[:7] for text in page.texts("//td//bdi")] == ["القاهرة", "304 pag"]


def test_a_print_list_is_offered_only_where_it_can_be_made(embedded, monkeypatch):
    monkeypatch.setitem(MOST_PRINTED, "opac", 1)
    embedded.add(book("Bees"), book("Wasps"))
    everything = Page(client := embedded.client(), "/search")
    assert not everything.links("List of titles")
    assert "to print it" in everything.main
    assert Page(client, "/search?q=bees").follow("List of titles").heading == "List of titles"
