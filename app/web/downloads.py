"""Files that are sent as they are made."""

from collections.abc import Iterable

from flask import Response

from importers import Writer


def download(chunks: Iterable[bytes], writer: Writer, name: str) -> Response:
    response = Response(chunks, content_type=writer.media_type)
    response.headers.set("Content-Disposition", "attachment", filename=name + writer.suffix)
    return response
