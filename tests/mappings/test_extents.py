import pytest

from mappings.extents import page_count


@pytest.mark.parametrize(
    ("text", "pages"),
    [
        ("xii, 345, [3] p. :", 345),
        ("1 online resource (1,204 pages)", 1204),
        ("312 S.", 312),
        ("330 :", 330),
        ("vi, 617, A-62 pages", 617),
        ("1 online resource (59, A-9 pages)", 59),
        ("2 volumes (2698, A-62) pages :", 2698),
        ("xii, I-71, II-141, III-77 pages", 141),
        ("a-y, 170, b-w pages", 170),
        ("200, xiv, k pages", 200),
        ("711 (i.e. 647) p.", 647),
        ("711 [i.e. 647] p.", 647),
        ("48, that is, 40 pages", 40),
        ("online resource (427 (i.e. 472) pages)", 472),
        ("[2], pages 31-36", 6),
        ("pages 87-124.", 38),
        ("p. [29]-43 :", 15),
        ("S. 123-45", 23),
        ("pages 2-123 through 2-160 ;", 38),
        ("1 online resource (2044-2056 pages)", 13),
        ("ii, 42 pages, 67 folded leaves of plates", 42),
        ("28 pages, 42 leaves of plates", 28),
        ("28 p., [42] p. of plates", 28),
        ("1 volume (various pagings), 20 leaves of plates", None),
        ("400 с.", 400),
        ("14 unnumbered  pages", 14),
        ("(xiii, 130 various numbered pages)", 130),
        ("(44PDF pages)", 44),
        ("267 in various pagings :", 267),
        ("20 v. (8 p.)", 8),
        ("2 v. ; 24 cm", None),
        ("2 v. in 1 (various pagings)", None),
        ("1 sound disc (45 min.)", None),
        ("9" * 5000 + " " + "1, " * 5000, None),
    ],
    ids=lambda value: str(value)[:40],
)
def test_page_count(text, pages):
    assert page_count(text) == pages
