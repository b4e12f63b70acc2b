import shutil

import pytest
from playwright.sync_api import sync_playwright

from tests.support.library import PASSWORD


@pytest.fixture(scope="session")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        pytest.skip("Install Chromium (Debian: chromium) to test the pages in a browser.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture
def sign_in(browser, stock):
    contexts = []

    def as_role(role, **options):
        contexts.append(browser.new_context(base_url=stock.address, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: pytest.fail(str(error)))
        page.goto("/staff/")
        page.get_by_label("Name").fill(stock.user(role))
        page.get_by_label("Password").fill(PASSWORD)
        page.get_by_role("button", name="Sign in").click()
        return page

    yield as_role
    for context in contexts:
        context.close()
