"""A reader in real Chromium, against `panizzi demo` on gunicorn."""

import pytest
from playwright.sync_api import expect

from tests.support.records import book
from tests.support.serving import PANIZZI, clean_environment, serving

MARKUP = '<img src=x onerror="document.title=1"> & "more"'


@pytest.fixture(scope="module")
def site(browser, open_library, engine):
    with open_library(engine) as library:
        environment = clean_environment(**library.settings.as_environment())
        with serving([PANIZZI, "demo", "--port", "0"], env=environment) as address:
            links = "856 40 $ujavascript:alert(1)", "856 40 $uhttps://example.org/?a=1&b=2"
            library.add(book(f"Markup {MARKUP}", f"650 _0 $a{MARKUP}", *links))
            yield address


@pytest.fixture
def page(browser, site):
    with browser.new_context(base_url=site, java_script_enabled=False) as context:
        yield context.new_page()


def search(page, words, index="All fields"):
    page.get_by_label("Search for").fill(words)
    page.get_by_label("Search in").select_option(label=index)
    page.get_by_role("button", name="Search").click()


def hits(page):
    return page.locator(".hits h2")


def test_search_narrow_sort_open_and_follow_a_heading(page):
    page.goto("/")
    expect(page.get_by_role("heading", level=1)).to_have_text("Search 56 records")
    search(page, "ocean")
    page.locator("#facets").get_by_role("link", name="French").click()
    expect(hits(page)).to_have_text(["Vingt mille lieues sous les mers"])
    page.get_by_role("link", name="Remove Language: French").click()
    page.get_by_label("Order").select_option(label="Newest first")
    page.get_by_role("button", name="Sort").click()
    expect(hits(page).first).to_have_text("The sea around us")
    expect(page.locator("mark").first).to_have_text("Ocean")
    hits(page).first.get_by_role("link").click()
    page.get_by_role("link", name="Back to the results").click()
    expect(page.get_by_label("Order")).to_have_value("-year")
    hits(page).first.get_by_role("link").click()
    page.get_by_role("link", name="Carson, Rachel").click()
    expect(hits(page)).to_have_count(2)


def test_paging_to_the_last_hit(page):
    page.goto("/search")
    page.get_by_role("link", name="Next", exact=True).click()
    page.get_by_role("link", name="Page 3").click()
    expect(page.locator(".rank").last).to_have_text("56")
    expect(page.get_by_role("link", name="Next", exact=True)).to_have_count(0)


def test_no_hits_and_a_refused_query_keep_what_was_typed(page):
    page.goto("/")
    search(page, "austen", index="Title")
    page.get_by_role("link", name="Search in all fields").click()
    expect(hits(page)).to_have_count(3)
    search(page, "a*b*c*d*e*f*")
    expect(page.get_by_role("main")).to_contain_text("at most 4 wildcards")
    expect(page.get_by_label("Search for")).to_have_value("a*b*c*d*e*f*")


def test_markup_stays_text(page):
    page.goto("/")
    search(page, MARKUP)
    expect(page.get_by_role("heading", level=1)).to_contain_text(MARKUP)
    expect(hits(page)).to_have_text([f"Markup {MARKUP}"])
    expect(page.locator("img")).to_have_count(0)
    hits(page).get_by_role("link").click()
    expect(page.locator("img")).to_have_count(0)
    expect(page.get_by_role("link", name="javascript")).to_have_count(0)
    expect(page.get_by_role("link", name="https://example.org/?a=1&b=2")).to_have_count(1)
    page.get_by_role("link", name="onerror").click()
    expect(hits(page)).to_have_count(1)


def test_advanced_search_and_editing_it(page):
    page.goto("/")
    page.get_by_role("link", name="Advanced search").click()
    page.get_by_label("Row 1: search in").select_option(label="Author")
    page.get_by_label("Row 1: words").fill("carson")
    page.get_by_role("button", name="Add a row").click()
    page.get_by_label("Row 4: join with").select_option("or")
    page.get_by_label("Row 4: words").fill("austen")
    page.get_by_label("Language", exact=True).select_option(label="English")
    page.get_by_label("Published in or after").fill("soon")
    page.get_by_label("Published in or after").press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("'soon' is not a year")
    page.get_by_label("Published in or after").fill("1960")
    page.get_by_role("button", name="Search").click()
    expect(page.get_by_role("heading", level=1)).to_contain_text(
        "Author: carson OR All fields: austen"
    )
    expect(hits(page).filter(has_text="Silent spring")).to_have_count(1)
    expect(hits(page).filter(has_text="The sea around us")).to_have_count(0)
    page.get_by_role("link", name="Edit search").click()
    expect(page.get_by_label("Row 2: words")).to_have_value("austen")
    expect(page.get_by_label("Language", exact=True)).to_have_value("eng")


def test_browse_page_both_ways_and_follow_a_heading(page):
    page.goto("/")
    page.get_by_role("link", name="Browse").click()
    page.get_by_role("link", name="Authors").click()
    expect(page.locator(".headings a").first).to_contain_text("Alcott")
    page.wait_for_load_state()
    first = page.locator(".headings a").all_inner_texts()
    page.get_by_role("link", name="Next").click()
    page.get_by_role("link", name="Previous").click()
    expect(page.locator(".headings a")).to_have_text(first)
    page.get_by_label("Start at").fill("carr")
    page.get_by_role("button", name="Go").click()
    expect(page.locator(".here")).to_have_text("carr: your entry would be here")
    page.locator(".here + li a").click()
    expect(page.get_by_role("heading", level=1)).to_contain_text("2 records for Carson, Rachel")


def test_did_you_mean(page):
    page.goto("/search?q=silnet+spring")
    page.get_by_role("link", name="silent spring").click()
    expect(hits(page)).to_have_text(["Silent spring"])


def test_suggestions_as_you_type_from_the_keyboard(browser, site):
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(site)
        options = page.locator("#suggestions").get_by_role("option")
        page.get_by_label("Search for").press_sequentially("markup im")
        expect(options.first).to_contain_text("<img src=x")
        expect(page.locator("img")).to_have_count(0)
        page.keyboard.press("Escape")
        expect(options).to_have_count(0)
        page.get_by_label("Search for").fill("rachel car")
        expect(options).to_have_text(["Carson, Rachel, 1907-1964 Authors · 2"])
        page.keyboard.press("ArrowDown")
        page.keyboard.press("Enter")
        expect(hits(page)).to_have_count(2)


def test_a_record_in_two_scripts(page):
    page.goto("/search?q=الايام")
    hits(page).get_by_role("link").click()
    expect(page.locator(".script")).to_have_text("الأيام")
    expect(page.locator(".script")).to_have_css("direction", "rtl")
    assert "245-02" not in page.content()
    with page.expect_download() as download:
        page.get_by_role("link", name="MARCXML").click()
    assert "245-02" in download.value.path().read_text()


@pytest.mark.parametrize(
    "path",
    [
        "/",
        "/search?q=the+sea",
        "/records/2.28",
        "/nowhere",
        "/advanced",
        "/browse/subject?restricting=1",
    ],
)
def test_pages_fit_a_phone_and_load_nothing_from_elsewhere(browser, site, path):
    with browser.new_context(viewport={"width": 340, "height": 700}) as context:
        page, requested = context.new_page(), []
        page.on("request", lambda request: requested.append(request.url))
        response = page.goto(site + path)
        assert "default-src 'none'" in response.headers["content-security-policy"]
        assert page.evaluate("document.documentElement.scrollWidth") <= 340
        assert all(url.startswith(site) for url in requested)
