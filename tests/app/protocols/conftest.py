import pytest

from tests.support.records import book

YOUTH = {
    "wording": "Youth",
    "database": "catalogue",
    "locations": ["BIB/*"],
    "material_types": ["Y*"],
}


@pytest.fixture(scope="session")
def fill():
    def with_books(library):
        library.apply(partial_indexes={"youth": YOUTH}, catalogue={"domain": "library.example"})
        library.add(
            book("Bees & <wasps>", "100 1_ $aLee, Ann", "952 __ $bBIB/A$yYF$xPrivate", year="1999"),
            book("Bees at work", "100 1_ $aEk, Bo", "952 __ $bBIB/A$yAF"),
            book("Ants"),
            book("Bees in secret", "942 __ $n1"),
            book("Wasps"),
        )
        return library

    return with_books
