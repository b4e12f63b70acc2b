import shutil

import pytest
from playwright.sync_api import sync_playwright


@pytest.fixture(scope="session")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        pytest.skip("Install Chromium (Debian: chromium) to test the pages in a browser.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)
