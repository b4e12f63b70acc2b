"""Staff in real Chromium, against `panizzi serve` with its worker."""

import pytest
from playwright.sync_api import expect

from tests.support.library import PASSWORD
from tests.support.records import book
from tests.support.serving import PANIZZI, clean_environment, serving


@pytest.fixture(scope="module")
def site(browser, open_library, engine):
    with open_library(engine) as library:
        library.add(book("Annual report"), book("Bees", "952 __ $bEAST$oB 1$p31"))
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


def test_preview_apply_rebuild_and_roll_back(page):
    heading, main = page.get_by_role("heading", level=1), page.get_by_role("main")
    page.get_by_role("link", name="Dictionary").click()
    page.get_by_role("link", name="stopword_lists.yaml").click()
    text = page.get_by_label("Text of the file")
    good = text.input_value().replace("eng: [", "eng: [report, ", 1)
    text.fill(good + "\noops")
    page.get_by_role("button", name="Preview").click()
    expect(page.get_by_role("alert")).to_contain_text("stopword_lists.yaml, line")
    expect(text).to_have_value(good + "\noops")
    text.fill(good)
    page.get_by_label("Queries to compare").fill("report")
    page.get_by_role("button", name="Preview").click()
    expect(page.get_by_role("region", name="Preview")).to_contain_text("Loses 1")
    page.get_by_role("button", name="Apply").click()
    expect(main).to_contain_text("The index title is changed: the stopwords gain REPORT for eng.")
    page.get_by_role("button", name="Rebuild").click()
    expect(heading).to_have_text("No rebuild is needed", timeout=60_000)
    page.get_by_role("button", name="Roll back").click()
    expect(heading).to_have_text("The index needs a rebuild", timeout=60_000)
    expect(main).to_contain_text("administrator started a rollback")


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
