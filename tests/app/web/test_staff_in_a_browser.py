"""Staff in real Chromium, against `panizzi serve` with its worker."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.library import PASSWORD
from tests.support.records import book
from tests.support.serving import PANIZZI, clean_environment, serving


@pytest.fixture(scope="module")
def site(browser, open_library, engine):
    with open_library(engine) as library:
        library.add(
            book("Annual report"),
            book("Bees", "952 __ $bEAST$oB 1$p31"),
            book("Wasps for children", "952 __ $bEAST$yYF$p32"),
            book("Wasps of Europe", "952 __ $bEAST$yBK$p33"),
            book("Wasps in verse", "952 __ $bWEST$yYF$p34"),
        )
        library.user("administrator")
        environment = clean_environment(**library.settings.as_environment())
        with serving([PANIZZI, "serve", "--port", "0"], env=environment) as address:
            yield address


@pytest.fixture
def page(browser, site):
    with browser.new_context(base_url=site) as context:
        page = context.new_page()
        page.goto("/admin/")
        page.get_by_label("Name").fill("administrator")
        page.get_by_label("Password").fill(PASSWORD)
        page.get_by_role("button", name="Sign in").click()
        expect(page).to_have_url(f"{site}/admin/")
        yield page


def test_add_a_stopword_preview_rebuild_and_go_back(page):
    heading, main = page.get_by_role("heading", level=1), page.get_by_role("main")

    def found(query):
        return page.request.get("/api/v1/search", params={"q": query}).json()["total"]

    assert (found("report"), found("report bees")) == (1, 0)
    page.get_by_role("link", name="Dictionary", exact=True).click()
    page.get_by_role("link", name="Stopword lists").click()
    page.get_by_role("link", name="stopwords").click()
    words = page.get_by_role("textbox", name="Words eng")
    words.fill(f"{words.input_value()}\nreport")
    page.get_by_role("button", name="Save in the draft").click()
    page.get_by_role("link", name="Review and apply").click()
    expect(page.get_by_role("insertion")).to_have_text("Added: report")
    page.get_by_label("Queries to compare").fill("report")
    page.get_by_role("button", name="Preview").click()
    expect(page.get_by_role("region", name="Preview")).to_contain_text("Loses 1")
    expect(main).to_contain_text("the stopwords gain REPORT for eng")
    assert found("report") == 1
    page.get_by_role("button", name="Apply and rebuild").click()
    expect(main).to_contain_text("No rebuild is needed", timeout=60_000)
    page.goto("/search?q=report+bees")
    expect(heading).to_contain_text("1 record")
    assert found("report") == 0

    page.goto("/admin/")
    page.get_by_role("button", name="Roll back").click()
    expect(main).to_contain_text("The index needs a rebuild", timeout=60_000)
    assert found("report") == 1
    page.get_by_role("link", name="Dictionary", exact=True).click()
    page.get_by_role("link", name="All versions").click()
    page.get_by_role("link", name="Version 2").click()
    page.get_by_role("button", name="Go back to this version").click()
    expect(page.get_by_role("deletion")).to_have_text("Removed: report")
    page.get_by_role("button", name="Apply", exact=True).click()
    expect(main).to_contain_text("Version 4 is in effect.")


def test_define_a_youth_catalogue_and_search_it_anonymously(page):
    page.get_by_role("link", name="Dictionary", exact=True).click()
    page.get_by_role("link", name="Partial indexes").click()
    page.get_by_role("link", name="Add", exact=True).click()
    page.get_by_label("Name", exact=True).fill("youth")
    page.get_by_label("Wording, English").fill("East youth catalogue")
    page.get_by_label("Database").select_option("catalogue")
    page.get_by_label("Locations 1").fill("EAST")
    page.get_by_label("Material types 1").fill("YF")
    page.get_by_role("button", name="Add to Material types").click()
    expect(page.get_by_role("combobox", name="Material types 2")).to_be_focused()
    page.keyboard.type("YNF")
    page.get_by_role("button", name="Save in the draft").click()
    page.get_by_role("link", name="Review and apply").click()
    expect(page.get_by_role("main")).to_contain_text("YF, YNF")
    page.get_by_role("button", name="Apply", exact=True).click()
    page.get_by_role("link", name="Partial indexes").click()
    page.get_by_role("link", name="youth").click()
    address = page.get_by_role("link", name="Its public address").get_attribute("href")
    page.context.clear_cookies()
    page.goto(address)
    expect(page).to_have_title(re.compile("East youth catalogue"))
    page.get_by_label("Search for").fill("wasps")
    page.keyboard.press("Enter")
    expect(page.locator(".hits h2")).to_have_text(["Wasps for children"])


def test_a_set_is_tried_while_it_is_typed_and_changed(page):
    page.goto("/admin/dictionary/mechanism_sets/edit?name=code")
    terms = page.locator(".trace li:last-child code")
    page.get_by_label("Text to try").fill("Bees, <b>wasps")
    expect(terms).to_have_text(["Bees b wasps"])
    page.get_by_role("button", name="Add to Steps").click()
    page.get_by_label("Steps 4, Mechanism").select_option("split_words")
    expect(terms).to_have_text(["Bees", "b", "wasps"])
    page.get_by_role("button", name="Remove Steps 2").click()
    expect(terms).to_have_text(["Bees,", "<b>wasps"])
    page.get_by_text("Its compiled analyzer").click()
    expect(page.locator("#compiled pre")).to_contain_text("simple_pattern")


def test_hide_a_record_and_ask_why_the_public_does_not_find_it(page):
    page.goto("/staff/search?q=bees")
    page.get_by_role("link", name="Bees").click()
    page.get_by_label("Visible in the OPAC").uncheck()
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_role("main")).to_contain_text("The public does not see this record")
    page.goto("/staff/search?q=bees")
    page.get_by_role("link", name="Why is this found?").click()
    page.get_by_label("As the public searches").check()
    page.get_by_role("button", name="Explain").click()
    expect(page.locator(".findings .no")).to_contain_text("it is hidden from the OPAC")
    assert page.goto("/records/2.2").status == 404


def test_make_a_token_use_it_revoke_it_and_sign_out(page):
    page.get_by_role("link", name="administrator").click()
    page.get_by_label("What the token is for").fill("Nightly job")
    page.get_by_role("button", name="Make a token").click()
    headers = {"Authorization": f"Bearer {page.locator('.notice code').inner_text()}"}
    assert page.request.get("/api/v1/indexes", headers=headers).status == 200
    page.get_by_role("button", name="Revoke").click()
    expect(page.get_by_role("status")).to_have_text("The token is revoked.")
    assert page.request.get("/api/v1/indexes", headers=headers).status == 401
    page.get_by_role("button", name="Sign out").click()
    page.goto("/staff/")
    expect(page.get_by_role("heading", level=1)).to_have_text("Staff sign-in")
