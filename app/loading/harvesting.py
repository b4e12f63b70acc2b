"""Fetching a repository's records by OAI-PMH."""

import re
import time
from collections.abc import Mapping
from dataclasses import replace
from http.client import HTTPException
from typing import Any, BinaryIO
from urllib.error import HTTPError, URLError
from urllib.parse import urlencode, urlsplit
from urllib.request import HTTPRedirectHandler, Request, build_opener

import sqlalchemy as sa

from app.progress import Progress
from app.store.loads import Load, harvests_of, update_load
from importers import FileError
from importers.harvested import Page, read_page, spooled
from importers.limits import MAX_UNPACKED_BYTES
from mappings.conversions.loading import Harvest

LARGEST_PAGE = 128 * 1024 * 1024

_SECONDS_OF_SILENCE, _SECONDS_FOR_A_PAGE, _LONGEST_WAIT = 60, 600, 300
_ATTEMPTS = 4
_MOMENT = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}")


def described(harvest: Harvest) -> str:
    return f"{harvest.address} ({' '.join(filter(None, (harvest.metadata_prefix, harvest.set)))})"


def harvested_until(connection: sa.Connection, profile: str, harvest: Harvest) -> str:
    """By the repository's clock. One that failed, was all rejected or was undone does not count."""
    whole = (
        each.place.harvested_until
        for each in harvests_of(connection, profile)
        if each.state == "finished"
        and not 0 < each.counts.rejected == each.counts.read
        and not each.options.is_test
        and each.files == [described(harvest)]
    )
    return next(filter(None, whole), "")


def forget_later_harvests(connection: sa.Connection, undone: Load) -> None:
    """They did not ask for what is gone now, so the next one starts from before it."""
    for each in harvests_of(connection, undone.options.profile or ""):
        if each.number > undone.number:
            update_load(connection, each.number, place=replace(each.place, harvested_until=""))


def fetch(harvest: Harvest, since: str, file: BinaryIO, progress: Progress) -> str:
    """Gives the moment up to which `file` then has all changes. Raises FileError."""
    arguments = {"verb": "ListRecords", "metadataPrefix": harvest.metadata_prefix}
    arguments |= {"set": harvest.set} if harvest.set else {}
    if since:
        has_seconds = "hh" in _ask(harvest.address, {"verb": "Identify"}).granularity
        arguments["from"] = since if has_seconds else since[:10]
    page = _ask(harvest.address, arguments)
    moment, count, tokens = _MOMENT.match(page.date), 0, set[str]()
    while True:
        file.writelines(map(spooled, page.records))
        count += len(page.records)
        progress("Harvesting", count, page.total)
        if not page.token:
            return f"{moment[0]}Z" if moment else ""
        if page.token in tokens:
            raise FileError("The repository repeats a resumption token, so its list has no end.")
        if file.tell() > MAX_UNPACKED_BYTES:
            raise FileError(f"The harvest is past the limit of {MAX_UNPACKED_BYTES >> 30} GiB.")
        tokens.add(page.token)
        page = _ask(harvest.address, {"verb": "ListRecords", "resumptionToken": page.token})


def _ask(address: str, arguments: Mapping[str, str]) -> Page:
    request = Request(f"{address}?{urlencode(arguments)}", headers={"User-Agent": "Panizzi"})
    for attempts_left in reversed(range(_ATTEMPTS)):
        try:
            with build_opener(_OnTheSameHost).open(request, timeout=_SECONDS_OF_SILENCE) as answer:
                return read_page(_body(answer))
        except HTTPError as error:
            wait = error.headers.get("Retry-After", "")
            error.close()
            if (
                error.code not in (429, 503)
                or not attempts_left
                or not re.fullmatch("[0-9]{1,9}", wait)
            ):
                raise FileError(f"The repository answers {error.code} {error.reason}.") from error
            time.sleep(min(int(wait), _LONGEST_WAIT))
        except (OSError, HTTPException, ValueError) as error:
            cause = error.reason if isinstance(error, URLError) else error
            raise FileError(f"The repository cannot be reached: {cause}.") from error
    raise AssertionError


def _body(answer: Any) -> bytes:
    body, deadline = bytearray(), time.monotonic() + _SECONDS_FOR_A_PAGE
    while chunk := answer.read1(1 << 20):
        body += chunk
        if len(body) > LARGEST_PAGE:
            raise FileError(f"A page is larger than the limit of {LARGEST_PAGE >> 20} MiB.")
        if time.monotonic() > deadline:
            raise FileError(f"A page takes over {_SECONDS_FOR_A_PAGE // 60} minutes.")
    return bytes(body)


class _OnTheSameHost(HTTPRedirectHandler):
    """Only an administrator chooses the hosts that the catalogue calls."""

    def redirect_request(self, req: Request, *others: Any) -> Request | None:
        old, new = urlsplit(req.full_url), urlsplit(others[-1])
        if old.netloc != new.netloc or new.scheme not in (old.scheme, "https"):
            raise FileError(
                f"The repository has moved to {new.scheme}://{new.netloc}{new.path}. "
                "If that is right, put it in the load profile."
            )
        return super().redirect_request(req, *others)
