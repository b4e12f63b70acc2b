import pytest

from mappings import measures


@pytest.mark.parametrize(
    ("text", "cents"),
    [
        ("$1,234.50", 123450),
        ("1.234,5 €", 123450),
        ("(v. 2) Rs15", 1500),
        ("$.95", 95),
        ("Rs.95", 9500),
        ("Ru.3.60", 360),
        ("रु.95", 9500),
        ("Ru. 6. 25 paisā", 625),
        ("1 ru. 65 paisa\u0304", 165),
        ("Ru. 9.34 paisā", 934),
        ("50 पैसा", 50),
        ("75¢", 75),
        ("50p", 50),
        ("$15 pbk.", 1500),
        ("25 CHF", 2500),
        ("Fr. 292.-", 29200),
        ("free", None),
    ],
)
def test_prices(text, cents):
    assert measures.price_in_cents(text) == cents


@pytest.mark.parametrize(("text", "number"), [("195403--", 19540300), ("19--", None)])
def test_dates(text, number):
    assert measures.date_number(text) == number


@pytest.mark.parametrize(
    ("text", "span"),
    [
        ("19uu", (1900, 1999)),
        ("q19501959", (1950, 1959)),
        ("q195u196u", (1950, 1969)),
        ("q19909999", (1990, 1990)),
        ("t19501959", (1950, 1950)),
        ("s    1959", None),
        ("[between 1952 and 1955]", (1952, 1955)),
        ("1332 [1914 or 1915]", (1914, 1915)),
        ("1950-1959", (1950, 1950)),
    ],
)
def test_the_years_that_a_date_can_be(text, span):
    assert measures.year_span(text) == span
