"""A member of staff's own earlier searches. Those of the public are never stored."""

import re
from collections.abc import Mapping
from datetime import timedelta

from analyzers.phrasing import gettext
from app.context import Catalogue
from app.errors import InvalidRequest, Unavailable
from app.store import searches
from app.store.searches import PastSearch
from app.store.tables import now

MOST_SEARCHES = 100

_SAME_OCCASION = timedelta(minutes=5)
_SECONDS_TO_WAIT_FOR_A_WRITER = 1.0
_STEP = r"\s*\b(and|or|not)\s*#?([0-9]{1,9})"


def past_searches(catalogue: Catalogue, user: str) -> list[PastSearch]:
    with catalogue.store.reading() as connection:
        return searches.read_searches(connection, user)


def remember_search(
    catalogue: Catalogue, user: str, arguments: str, spellings: Mapping[str, str], total: int
) -> int | None:
    """Gives its number, which a search that is made again keeps.

    None where the store is busy: a search does not wait behind a load for the sake of its history.
    """
    with catalogue.store.reading() as connection:
        for same in searches.read_searches(connection, user, arguments=arguments):
            if same.total == total and now() - same.searched_at < _SAME_OCCASION:
                return same.number
    try:
        with catalogue.store.writing_within(_SECONDS_TO_WAIT_FOR_A_WRITER) as connection:
            earlier = searches.read_searches(connection, user)
            unused = earlier[0].number + 1 if earlier else 1
            number = next((each.number for each in earlier if each.arguments == arguments), unused)
            others = [each for each in earlier if each.number != number]
            others.sort(key=lambda each: each.searched_at, reverse=True)
            for gone in (number, *(each.number for each in others[MOST_SEARCHES - 1 :])):
                searches.remove_searches(connection, user, number=gone)
            made = PastSearch(number, arguments, dict(spellings), total, now())
            searches.add_search(connection, user, made)
    except Unavailable:
        return None
    return number


def forget_search(catalogue: Catalogue, user: str, number: int) -> None:
    with catalogue.store.writing() as connection:
        if number in (each.number for each in searches.read_searches(connection, user)):
            searches.remove_searches(connection, user, number=number)


def clear_history(catalogue: Catalogue, user: str) -> None:
    with catalogue.store.writing() as connection:
        searches.remove_searches(connection, user)


def searches_named(catalogue: Catalogue, user: str, text: str) -> list[tuple[str, PastSearch]]:
    """Those of a text such as 1 AND 2 NOT 3, each after its operator."""
    steps = "and " + " ".join(text.lower().split())
    if not re.fullmatch(f"(?:{_STEP}){{2,}}", steps):
        raise InvalidRequest(
            gettext("Write the numbers of searches with AND, OR or NOT between them: 1 AND 2.")
        )
    known = {each.number: each for each in past_searches(catalogue, user)}
    named = [(operator, int(number)) for operator, number in re.findall(_STEP, steps)]
    for _, number in named:
        if number not in known:
            raise InvalidRequest(gettext("You have no search %(number)s.", number=number))
    return [(operator, known[number]) for operator, number in named]
