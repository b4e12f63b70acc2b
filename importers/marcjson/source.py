"""Recognising and opening a file of MARC-in-JSON: one object, an array, or one object a line."""

import re
from collections.abc import Iterator
from functools import partial

import msgspec

from importers.encodings.text import decode_text, unmarked
from importers.errors import RecordError
from importers.leader import marc_record
from importers.limits import MAX_JSON_DEPTH
from importers.marcjson.framing import balanced, split_objects
from importers.marcjson.reader import record_from_json
from importers.reading import Reading, Source, numbered, reading, refuse_oversize

TITLE = "MARC-in-JSON"

# A line or two may come first: a comment, or what is left of a damaged record.
_OPENING = re.compile(rb'(?:[^\r\n<\x1e]*+[\r\n]++){0,2}?[\s\[\x1e]*+\{\s*+"')
_MARC_KEY = re.compile(rb'"leader"\s*:\s*"|"fields"\s*:\s*\[\s*\{\s*"\w{3}"\s*:\s*[{"]')
_EMPTY_ARRAY = re.compile(rb"\[\s*\]\s*")
_TOO_DEEP = f"The record is nested deeper than the limit of {MAX_JSON_DEPTH} levels."


def recognises(head: bytes) -> bool:
    head = unmarked(head)
    return bool(_EMPTY_ARRAY.fullmatch(head) or (_OPENING.match(head) and _MARC_KEY.search(head)))


def open_chunks(head: bytes, chunks: Iterator[bytes], encoding: str | None) -> Source:
    return Source(
        format="json",
        suffix=".json",
        frames=numbered(split_objects(chunks)),
        parse=partial(_parse, encoding=encoding),
        reject_separator=b"\n",
    )


def _parse(data: bytes, encoding: str | None) -> Reading:
    refuse_oversize(data)
    warnings: list[str] = []
    try:
        given = msgspec.json.decode(decode_text(data, encoding, warnings))
    except RecursionError:
        raise RecordError(_TOO_DEEP) from None
    except (msgspec.MsgspecError, UnicodeError) as error:
        # Bytes are counted from the start of the record, which would mislead.
        cause = re.sub(r"^JSON is malformed: | \(byte \d+\)", "", str(error))
        raise RecordError(f"The record is not valid JSON: {cause}.") from error
    if not isinstance(given, dict):
        raise RecordError("A record is an object with 'leader' and a list 'fields'.")
    # The shape of a record bounds its depth, except under keys that are passed over.
    if given.keys() - {"leader", "fields"} and not balanced().fullmatch(data):
        raise RecordError(_TOO_DEEP)
    record = record_from_json({"leader": "", **given})
    leaders = [record.leader] if "leader" in given else []
    return reading(marc_record(leaders, record.fields, warnings), warnings)
