"""axe, in real Chromium, on every kind of page."""

import pytest
from axe_playwright_python.sync_playwright import Axe

from app.accounts.roles import Account
from app.accounts.saved_lists import add_records
from app.catalogue.deleting import delete_record
from app.drafting.draft import read_draft
from app.drafting.entries import save_entry
from app.jobs.loads import run_waiting_load
from app.jobs.rebuilds import request_job
from app.loading.service import import_order, place_order
from mappings.dictionary.places import Place
from tests.support.records import book, file_bytes, term
from tests.support.serving import PANIZZI, clean_environment, serving

WCAG_AA = {"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]}
PUBLIC = (
    "/ /search?q=bees /search?q=beez /advanced /browse/title /records/2.1 /print/titles "
    "/command /records/2.1/marc /shelf/shelfmark?place=A&from=Q /in/east/ /in/east/search?q=bees "
    "/nowhere /staff/sign-in"
)
STAFF = """
    /staff/search?q=bees /staff/records/2.1 /staff/records/3.1 /staff/records/new
    /staff/records/2.1/edit /staff/records/2.1/versions
    /staff/records/2.1/profiles /staff/records/2.1/delete
    /staff/records/3.1/merge?into=3.2 /staff/explain?q=bees&id=2.1 /staff/tasks /staff/archive
    /staff/statistics /staff/account /staff/loads /staff/loads/1 /staff/loads/2 /staff/export
    /staff/ /staff/search?q=bees&view=list /staff/history /staff/lists /staff/lists/1
    /staff/lists/1/discard /staff/records/2.1?q=bees&hit=1
    /staff/change /admin/ /admin/linking?dry_run=1
    /admin/users /admin/users/manager /admin/users/manager/remove /admin/audit
"""
DICTIONARY = """
    / /fields/?format=smart_keywords /sorts/ /facets/edit?name=year /profiles/edit?name=isbn
    /mechanism_sets/edit?name=number&text=a /stopword_lists/edit?name=articles /items/
    /conversions/tree?name=secure_addresses /conversions/edit?name=secure_addresses
    /indexes/delete?name=title /files/sorts.yaml /draft?preview&queries=bees /versions /versions/2
"""


@pytest.fixture(scope="module")
def stock(browser, open_library):
    with open_library() as library:
        library.add(
            book(
                "Bees", "001 1", "650 _0 $aSeals", "856 40 $uhttp://a.example", "952 __ $bA$p1$oQ 1"
            ),
            book("More bees", "100 1_ $aLee, Ann", "773 0_ $w1"),
            book("Gone"),
            book("Wasps", "952 __ $bA$p2$oQ 2", year="1990"),
            *(term(f"150 __ $aSeals ({each})", "450 __ $aSeals") for each in ("Animals", "Stamps")),
        )
        library.apply(partial_indexes={"east": {"wording": "East", "database": "catalogue"}})
        owner = Account(library.user("administrator"), "administrator")
        add_records(library.catalogue, owner, "Hives", ["2.1", "2.3"])
        delete_record(library.catalogue, "2.3")
        library.replace("2.2", book("More bees", "100 1_ $aLee, Bo", "773 0_ $w1"))
        changed = library.write(file_bytes([book("Bees", "001 1", "500 __ $aNew")]))
        order = import_order(library.catalogue, [changed]).as_a_test()
        place_order(library.catalogue, order, in_background=True)
        run_waiting_load(library.catalogue)
        library.apply(databases={"catalogue": {"rights": {"delete": ["desk"]}}})
        library.token("manager")
        request_job(library.catalogue, "rebuild", "administrator")
        words = {"words": {"eng": ["bees"]}}
        draft = read_draft(library.catalogue)
        save_entry(draft, Place("stopword_lists", "stopwords"), words, "a", old_name="stopwords")
        environment = clean_environment(**library.settings.as_environment())
        command = [PANIZZI, "serve", "--port", "0", "--no-worker"]
        with serving(command, env=environment) as library.address:
            yield library


def violations(page):
    found = Axe().run(page, options=WCAG_AA).response["violations"]
    return [(page.url, each["id"], node["html"][:120]) for each in found for node in each["nodes"]]


def test_no_page_breaks_a_rule(sign_in):
    page, found = sign_in("administrator", viewport={"width": 420, "height": 900}), []
    page.goto("/staff/loads")
    page.get_by_label("File").set_input_files(
        {"name": "a.csv", "mimeType": "text/csv", "buffer": b"Title,Price\nBees,1"}
    )
    page.get_by_role("button", name="Continue").click()
    of_the_dictionary = [f"/admin/dictionary{each}" for each in DICTIONARY.split()]
    for address in (page.url, *STAFF.split(), *of_the_dictionary, *PUBLIC.split()):
        if address == "/":
            page.context.clear_cookies()
        assert page.goto(address).status == (404 if address == "/nowhere" else 200), address
        found += violations(page)
    assert found == []
    page.set_content("<main><input></main>")
    assert "label" in [rule for _, rule, _ in violations(page)]


def test_nor_does_the_editor_with_faults_or_a_list_of_headings(sign_in):
    page = sign_in("cataloguer", viewport={"width": 420, "height": 900})
    page.goto("/staff/records/new/catalogue?template=book")
    page.get_by_role("button", name="Save").click()
    page.get_by_label("Text of 650").fill("$a Seals $x مصر")
    found = violations(page)
    page.keyboard.press("F3")
    page.get_by_role("region", name="Headings").wait_for()
    assert found + violations(page) == []
