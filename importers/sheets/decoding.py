"""A row's bytes as text. Sheets are the one format in which a code page is read unasked."""

from importers.chunks import HEAD_BYTES
from importers.encodings.guessing import unknown_encoding
from importers.encodings.text import decode_as
from importers.encodings.utf8 import decode_if_utf8, is_utf8
from importers.encodings.western import WESTERN, Verdict, judge_words


def judge_file(head: bytes) -> Verdict:
    # A head that is not the whole file may end in half a character.
    lines = head.splitlines()[: -1 if len(head) == HEAD_BYTES else None]
    return judge_words(b" ".join(line for line in lines if not is_utf8(line)))


def decode_row(data: bytes, encoding: str | None, file: Verdict, warnings: list[str]) -> str:
    if encoding is not None:
        return decode_as(encoding, data, warnings, "The row")
    if (text := decode_if_utf8(data, warnings)) is not None:
        return text
    verdict = judge_words(data) if file is Verdict.OPEN else file
    text = data.decode(WESTERN, "replace")
    if verdict is Verdict.FOREIGN or "\ufffd" in text:
        raise unknown_encoding(data)
    warnings.append(
        "The text is not UTF-8 and was read as Windows-1252. If its accents are wrong, "
        "name the encoding with --encoding."
    )
    return text
