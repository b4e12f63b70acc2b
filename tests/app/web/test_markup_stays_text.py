"""Markup in records, names, wordings and queries, on every page of the catalogue."""

from threading import Thread
from urllib.parse import quote

import pytest
from playwright.sync_api import expect
from werkzeug.serving import make_server

from tests.support.library import submit
from tests.support.pages import Page
from tests.support.records import book, term

MARKUP = """"'></title><xss onxss=1>&amp;"""
TYPED = quote(MARKUP)
NO_LINKS = (
    "javascript:alert(1)",
    " JaVaScRiPt:alert(1)",
    "java\tscript:alert(1)",
    "javascript://https://a.example/%0Aalert(1)",
    "data:text/html,x",
    "vbscript:x",
    "//a.example",
)
LINK = 'https://a.example/"onxss=1'
CATALOGUE = f"""
    / /search?q=xss /search?q={TYPED} /search?q=nothing+{TYPED} /search?q=honey+{TYPED}&view=list
    /search?row_text={TYPED}&row_match=phrase /search?q=hive+bess+{TYPED}
    /search?filter=author%3D{TYPED}&location={TYPED}&heading=subject%3D{TYPED}
    /search?heading=subject%3D{TYPED} /advanced?q={TYPED}&row_text={TYPED}&filter=author%3D{TYPED}
    /command?q={TYPED}&pages={TYPED} /browse/subject?from={TYPED}z&restricting=1 /browse/title
    /records/2.1?q={TYPED}&hit=1 /records/2.2 /records/2.1/marc /print/titles?q={TYPED}
    /shelf/shelfmark?place={TYPED}&from={TYPED}
"""
STAFF = f"""
    /records/3.1 /history /lists /lists/1 /lists/1/export /lists/1/discard /export?q={TYPED}
    /search?with=and:{quote(f"q={TYPED}")}
"""
REFUSED = {
    f"/search?q={TYPED}&syntax=ccl": 400,
    f"/command?go=&q={TYPED}&syntax=cql": 400,
    f"/search?sort={TYPED}": 400,
    f"/staff/history?combine={TYPED}": 400,
    f"/in/{quote(MARKUP.replace('/', ''))}/": 404,
}


@pytest.fixture(scope="module")
def stock(open_library):
    with open_library() as library:
        worded = {"wording": MARKUP}
        library.apply(
            catalogue=worded,
            databases={"catalogue": worded},
            facets={"year": worded, "author": worded},
            sorts={"title": {**worded, "column": MARKUP}},
            indexes={"any": worded},
            browse_indexes={"subject": worded, "shelfmark": worded},
            restrictions={"pages": worded, "location": worded},
            print_lists={"titles": worded},
            profiles={"marc21": {"notes": worded}},
            partial_indexes={"all": {**worded, "database": "catalogue"}},
        )
        in_item = "".join(f"${code}{MARKUP}" for code in "bcohyz")
        addresses = [f"$u{each}" for each in (*NO_LINKS, LINK)]
        library.add(
            book(
                f"Hive bees {MARKUP}",
                "001 1",
                *(f"{tag} $a{MARKUP}" for tag in ("100 1_", "260 __", "490 0_", "650 _0")),
                f"500 __ $aHoney {MARKUP}",
                f"880 00 $6245-01$aنحل {MARKUP}",
                f"952 __ {in_item}{''.join(addresses)}",
                *(f"856 40 {each}" for each in addresses),
            ),
            book(f"Part {MARKUP}", f"773 0_ $w1$g{MARKUP}", f"952 __ {in_item}"),
            term(f"150 __ $a{MARKUP}", f"450 __ $aSee {MARKUP}"),
        )
        library.staff = library.signed_in("viewer")
        submit(library.staff, "/staff/lists/add", name=MARKUP, id="2.1")
        yield library


def addresses(*prefixes):
    yield from ((prefix + each, 200) for prefix in prefixes for each in CATALOGUE.split())
    yield from ((f"/staff{each}", 200) for each in STAFF.split())
    yield from REFUSED.items()


def test_no_page_takes_it_for_markup(stock):
    for address, status in addresses("/staff", "", "/in/all"):
        page = Page(stock.staff, address, status)
        assert page.tree.xpath("//xss | //*[@onxss]") == [], address
        # Twice escaped, it would be safe and still wrong.
        assert "&lt;" not in page.tree.text_content() + "".join(page.tree.xpath("//@*")), address
        assert MARKUP in page.texts("//title")[0], address
    hit = Page(stock.staff, "/search?q=xss+hive").tree.xpath("//ol[@class='hits']//h2")[0]
    assert MARKUP.rstrip(";") in hit.text_content()
    assert [mark.text for mark in hit.iter("mark")] == ["Hive", "xss"]


@pytest.mark.parametrize("address", ["/records/2.1", "/staff/records/2.1"])
def test_only_a_web_address_is_a_link(stock, address):
    page = Page(stock.staff, address)
    assert [
        each for each in page.tree.xpath("//main//@href") if not each.startswith(("/s", "/r"))
    ] == [LINK] * 2
    assert page.main.count("JaVaScRiPt:alert(1)") == 2


@pytest.fixture(scope="module")
def page(browser, stock):
    application = stock.staff.application
    server = make_server("127.0.0.1", 0, application, threaded=True)
    Thread(target=server.serve_forever, daemon=True).start()
    site, cookie = (
        f"http://127.0.0.1:{server.server_port}",
        application.config["SESSION_COOKIE_NAME"],
    )
    with browser.new_context(base_url=site, viewport={"width": 340, "height": 700}) as context:
        context.add_cookies(
            [{"name": cookie, "value": stock.staff.get_cookie(cookie).value, "url": site}]
        )
        context.add_init_script(
            "violations = []; addEventListener('securitypolicyviolation', e => violations.push(e));"
        )
        yield context.new_page()
    server.shutdown()
    server.server_close()


def test_no_page_breaks_the_policy_or_is_wider_than_a_phone(page):
    look = """async () => {
        await new Promise(done => setTimeout(done));
        return [violations.length, document.documentElement.scrollWidth];
    }"""
    for address, _ in [*addresses("/staff"), ("/", 200), ("/in/all/search", 200)]:
        page.goto(address)
        assert page.evaluate(look) == [0, 340], address
    page.evaluate("document.body.setAttribute('style', 'color: red')")
    assert page.evaluate(look)[0] == 1


def test_suggestions_are_text_and_run_in_their_own_direction(page):
    page.goto("/in/all/")
    page.get_by_label("Search for").fill("نحل")
    expect(page.locator("#suggestions bdi")).to_contain_text("<xss onxss=1>")
    expect(page.locator("#suggestions bdi")).to_have_css("direction", "rtl")
    page.goto("/records/2.1/marc")
    expect(page.locator(".marc div", has_text="نحل")).to_have_css("direction", "rtl")
    expect(page.locator(".marc div", has_text="Hive bees")).to_have_css("direction", "ltr")


def test_on_a_phone_the_menu_opens_and_all_hits_can_be_ticked(page):
    page.goto("/staff/search")
    page.get_by_label("Tick all on this page").check()
    expect(page.locator("[name=id]:checked")).to_have_count(2)
    expect(page.get_by_role("link", name="My lists")).to_be_hidden()
    page.get_by_role("button", name="Menu").click()
    page.get_by_role("link", name="My lists").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("My lists")
