"""What holds for all the staff's working pages: text stays text, errors help, words translate."""

import io
from gettext import NullTranslations

import pytest

from analyzers.phrasing import Phrasebook
from app.accounts.credentials import create_token
from app.accounts.users import set_groups
from app.catalogue.deleting import delete_record
from app.jobs.loads import run_waiting_load
from app.jobs.rebuilds import rebuild
from app.loading.service import import_files
from app.web import languages
from app.web.application import create_app
from app.web.staff_templating import marked_line
from tests.support.library import submit
from tests.support.records import book, file_bytes, term
from tests.support.responses import main_of, text_of

MARKUP = "\"'><blink>x"


@pytest.fixture(scope="module")
def stock(open_library):
    with open_library() as library:
        path = library.settings.data / f"{MARKUP}.mrc"
        records = [
            book(f"Bees {MARKUP}", "001 1", f"650 _0 $aSeals$x{MARKUP}"),
            book(f"Gone {MARKUP}"),
            book("Old", "650 _0 $aApoidea."),
            *(term(f"150 __ $a{each} {MARKUP}", "450 __ $aSeals") for each in "AB"),
            term(f"150 __ $aBees {MARKUP}", "450 __ $aApoidea"),
            book("Second", "650 _0 $aSeals."),
        ]
        path.write_bytes(file_bytes(records))
        import_files(library.catalogue, [path])
        library.replace("2.1", book(f"Wasps {MARKUP}", "001 1", f"650 _0 $aSeals$x{MARKUP}"))
        delete_record(library.catalogue, "2.2")
        rebuild(library.catalogue)
        library.apply(databases={"catalogue": {"wording": MARKUP, "rights": {"add": ["desk"]}}})
        library.apply(facets={"year": None})
        set_groups(library.catalogue, library.user("administrator"), ["desk"])
        create_token(library.catalogue, "administrator", MARKUP)
        library.admin = library.signed_in("administrator")
        sent = io.BytesIO(file_bytes(records[:1] + records[2:3])), "<blink>.mrc"
        library.upload = submit(library.admin, "/staff/loads/uploads", file=sent).location
        submit(library.admin, library.upload, test="")
        run_waiting_load(library.catalogue)
        yield library


def assert_is_text(response):
    assert "&lt;blink&gt;" in response.text, response.request.path
    assert "<blink" not in response.text, response.request.path


def test_markup_in_records_files_labels_and_wordings_is_text(stock):
    addresses = f"""
        /admin/ /admin/users /admin/users/administrator /admin/linking?dry_run=1 /staff/account
        /admin/audit?actor={MARKUP}&text={MARKUP} /admin/users/{MARKUP} /staff/archive /staff/tasks
        /staff/loads /staff/loads/1 /staff/loads/2 {stock.upload} /staff/records/new
        /staff/records/2.1/edit /staff/records/2.1/versions /staff/records/2.1/profiles
        /staff/records/2.1/delete /staff/records/3.1/merge?into=3.2 /staff/explain?q=bees&id=2.1
        /staff/statistics?since={MARKUP}
    """
    for address in addresses.split():
        assert_is_text(stock.admin.get(address))


def test_markup_that_was_typed_comes_back_as_text(stock):
    row = {"tag": "650", "indicators": "_0", "text": f"$a Bees {MARKUP}", "origin": ""}
    for address, form in (
        ("/admin/users", {"name": MARKUP, "role": "viewer"}),
        ("/admin/users/administrator", {"role": MARKUP}),
        ("/staff/account/tokens", {"label": MARKUP * 20}),
        ("/staff/records/new/catalogue", {**row, "heading": "0"}),
        ("/staff/records/new/catalogue", {**row, "save": ""}),
    ):
        assert_is_text(submit(stock.admin, address, **form))
    assert_is_text(submit(stock.client(), "/staff/sign-in", name=MARKUP, password="x"))


def test_a_task_keeps_an_id_that_is_refused(stock):
    action = main_of(stock.admin.get("/staff/tasks")).find_class("otherwise")[0].action
    refused = submit(stock.admin, action, authority="3.99")
    assert refused.status_code in (400, 404)
    typed = [each.value for each in main_of(refused).findall(".//input[@name='authority']")]
    assert typed == ["3.99", ""]


def test_each_subfield_of_a_line_has_its_own_direction():
    assert marked_line("880 10 $a שלום $0 <1> $12.50") == (
        '880 10 <span class="subfield"><b>$a</b> <bdi>שלום</bdi></span>'
        ' <span class="subfield"><b>$0</b> <bdi>&lt;1&gt; $12.50</bdi></span>'
    )
    assert marked_line("001 <b>") == "001 &lt;b&gt;"


class Bracketing(NullTranslations):
    def gettext(self, message):
        return f"⟦{message}⟧"

    def ngettext(self, singular, plural, count):
        return f"⟦{singular if count == 1 else plural}⟧"

    def pgettext(self, context, message):
        return f"⟦{message}⟧"


@pytest.mark.parametrize(
    ("address", "expected"),
    [
        ("/admin/", "⟦The facet year ⟦is removed⟧.⟧"),
        ("/admin/", "⟦The new index went live with 6 records.⟧"),
        ("/admin/", "⟦Rebuild of the index⟧ ⟦finished⟧"),
        ("/admin/users", "⟦administrator⟧"),
        ("/admin/audit", "⟦(command line)⟧ started a rebuild"),
        ("/staff/loads/2", "⟦It is stored like this already.⟧"),
        ("/staff/records/2.1/versions", "⟦(load 1)⟧"),
        ("/staff/records/2.1/edit", "⟦Material type⟧"),
        ("/staff/nowhere", "⟦There is nothing at this address."),
    ],
)
def test_words_that_come_from_codes_are_translated(stock, monkeypatch, address, expected):
    monkeypatch.setattr(languages, "phrasebook", lambda code: Phrasebook(code, Bracketing()))
    assert expected in text_of(stock.admin.get(address))


@pytest.mark.parametrize(
    ("method", "address", "status", "expected"),
    [
        ("GET", "/nowhere", 404, "Not found There is nothing at this address."),
        ("GET", "/admin/rebuild", 405, "That cannot be shown This address does not take GET"),
        ("GET", "/search?syntax=ccl&q=(", 400, "That search cannot be run"),
        ("GET", "/search?sort=nothing", 400, "That search cannot be run"),
        ("GET", "/staff/tasks?kind=nothing", 400, "That cannot be shown There is no kind of task"),
        ("POST", "/admin/cancel", 409, "That was not done No rebuild is under way."),
        ("POST", "/staff/account/tokens", 400, "sent without its field 'label'."),
    ],
)
def test_an_error_page_names_its_cause(stock, method, address, status, expected):
    response = stock.admin.get(address) if method == "GET" else submit(stock.admin, address)
    assert (response.status_code, expected in text_of(response)) == (status, True)


def test_a_request_that_is_too_large_and_a_fault_of_our_own(stock):
    large = submit(stock.admin, "/staff/account/tokens", label="x" * 10_000_001)
    assert (large.status_code, "than the limit of 10 MB" in text_of(large)) == (413, True)

    def broken():
        raise RuntimeError("a secret")

    app = create_app(stock.catalogue)
    broken.access_rule = "anyone"
    app.add_url_rule("/broken", "broken", broken)
    fault = app.test_client().get("/broken")
    assert (fault.status_code, "a fault of its own" in text_of(fault)) == (500, True)
    assert "secret" not in fault.text
