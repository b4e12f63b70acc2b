"""A reader in real Chromium, against `panizzi demo` on gunicorn."""

import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.records import book
from tests.support.serving import PANIZZI, clean_environment, serving

MARKUP = '<img src=x onerror="document.title=1"> & "more"'


@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        pytest.skip("Install Chromium (Debian: chromium) to test the pages in a browser.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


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


def test_a_record_in_two_scripts(page):
    page.goto("/search?q=الايام")
    hits(page).get_by_role("link").click()
    expect(page.locator(".script")).to_have_text("الأيام")
    expect(page.locator(".script")).to_have_css("direction", "rtl")
    assert "245-02" not in page.content()
    with page.expect_download() as download:
        page.get_by_role("link", name="MARCXML").click()
    assert "245-02" in download.value.path().read_text()


@pytest.mark.parametrize("path", ["/", "/search?q=the+sea", "/records/2.28", "/nowhere"])
def test_pages_fit_a_phone_and_load_nothing_from_elsewhere(browser, site, path):
    with browser.new_context(viewport={"width": 340, "height": 700}) as context:
        page, requested = context.new_page(), []
        page.on("request", lambda request: requested.append(request.url))
        response = page.goto(site + path)
        assert "default-src 'none'" in response.headers["content-security-policy"]
        assert page.evaluate("document.documentElement.scrollWidth") <= 340
        assert all(url.startswith(site) for url in requested)
