"""Anonymous callers never learn of a record that is not for them, on both engines."""

from datetime import date, timedelta

import pytest

from app.catalogue import deleting, saving
from tests.support.records import book

DAY = timedelta(1)
PATHS = [
    "/",
    "/search",
    "/search?q=secrat",
    "/advanced",
    "/browse/title",
    "/browse/subject?from=s",
    "/suggestions?q=sec",
    "/records/2.2",
    "/records/2.2/marcxml",
    "/api/v1/search",
    "/api/v1/search?q=secrat",
    "/api/v1/search?syntax=ccl&q=IDN=2.2",
    "/api/v1/browse/title?limit=1",
    "/api/v1/browse/subject",
    "/api/v1/suggest?q=sec",
    "/api/v1/codes",
    "/api/v1/records/2.2",
]


def answers(library):
    client = library.client()
    texts = (
        client.get(path).text.replace('"up_to_date":false', '"up_to_date":true') for path in PATHS
    )
    return [[line for line in text.splitlines() if "being indexed" not in line] for text in texts]


@pytest.mark.parametrize("is_indexed", [True, False])
def test_a_hidden_record_is_as_if_it_were_never_there(library, monkeypatch, is_indexed):
    library.add(book("Open", "650 _0 $aShared"))
    without = answers(library)
    library.add(
        book("Secret", "650 _0 $aSHARED", "650 _0 $aSecrets", "952 __ $bVAULT", language="dut")
    )
    assert all(a != b for a, b in zip(answers(library), without, strict=True))
    today, shown = date.today(), {"opac_visible": True, "opac_from": None, "opac_until": None}
    for hiding in (
        {"opac_visible": False},
        {"opac_from": today + 2 * DAY},
        {"opac_until": today - DAY},
        None,
    ):
        saving.set_technical_data(library.catalogue, "2.2", shown)
        with monkeypatch.context() as patch:
            if not is_indexed:
                patch.setattr(saving, "catch_up", lambda *_, **__: False)
            if hiding:
                saving.set_technical_data(library.catalogue, "2.2", hiding)
            else:
                deleting.delete_record(library.catalogue, "2.2")
        assert answers(library) == without
        assert library.search().total == (2 if hiding else 1)


def test_both_opac_dates_are_included(library):
    library.add(book("One"))
    dates = {"opac_from": date.today(), "opac_until": date.today()}
    saving.set_technical_data(library.catalogue, "2.1", dates)
    assert library.titles(audience="opac") == ["One"]


def test_subfields_for_staff_stay_with_staff(embedded):
    embedded.add(
        book("One", "541 0_ $aDonor", "952 __ $bA$xMouldy$zSigned", "880 0_ $6541-01$aДонор")
    )
    client, token = embedded.client(), embedded.token("viewer")
    public = "".join(
        client.get(p).text for p in ("/records/2.1", "/records/2.1/json", "/api/v1/records/2.1")
    )
    staff = client.get("/api/v1/records/2.1", headers=token).text
    words = "Donor", "Донор", "Mouldy", "opac_visible", "Signed"
    assert [word for word in words if word in public] == ["Signed"]
    assert all(word in staff for word in words)
