"""Logs on standard error: one JSON object a line, or one line of text."""

import json
import logging
import re
import sys
import threading
import traceback
from contextvars import ContextVar
from datetime import UTC, datetime
from typing import Any

from app.settings import Settings

request_id = ContextVar("request_id", default="")

_LEVELS = "info", "warning", "error"
# What could steer a terminal, or pass for the end of a line.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
# gunicorn quotes the request's line or headers after these.
_BEFORE_A_QUOTATION = re.compile(r"Invalid request from|Error handling request")


def start_logging(settings: Settings, service: str) -> None:
    """`service` is the name by which this process's lines go."""
    usual = "text" if sys.stderr.isatty() else "json"
    is_json = settings.choice("log_format", ("json", "text"), usual) == "json"
    level = settings.choice("log_level", _LEVELS, "info").upper()
    handler = logging.StreamHandler()
    handler.setFormatter(Lines(service, is_json=is_json))
    # At `info`, Elasticsearch's client would log every request.
    logging.basicConfig(handlers=[handler], level=max(logging.WARNING, getattr(logging, level)))
    logging.getLogger("app").setLevel(level)
    logging.captureWarnings(True)
    threading.excepthook = _log_a_threads_end


def _log_a_threads_end(failure: threading.ExceptHookArgs) -> None:
    logging.getLogger(__name__).error("A thread has failed.", exc_info=failure.exc_value)


class Lines(logging.Formatter):
    """A record's `fields`, given in `extra`, stand beside its message."""

    def __init__(self, service: str, *, is_json: bool) -> None:
        self._service, self._is_json = service, is_json

    def format(self, record: logging.LogRecord) -> str:
        message, is_about_a_request = record.getMessage(), bool(request_id.get())
        if record.name.startswith("gunicorn") and (said := _BEFORE_A_QUOTATION.match(message)):
            message, is_about_a_request = f"{said[0].removesuffix(' from')}.", True
        moment = datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds")
        head = {"time": moment, "level": record.levelname.lower(), "service": self._service}
        fields: dict[str, Any] = {"process": record.process, **getattr(record, "fields", {})}
        if request_id.get():
            fields["request_id"] = request_id.get()
        if record.exc_info and (error := record.exc_info[1]):
            fields["exception"] = _described(error, with_its_text=not is_about_a_request)
        if self._is_json:
            whole = {**head, "logger": record.name, "message": message, **fields}
            return _printable(json.dumps(whole, ensure_ascii=False))
        stack = fields.pop("exception", "").split("\n")
        pairs = (
            f"{name}={json.dumps(value, ensure_ascii=False)}" for name, value in fields.items()
        )
        line = " ".join([*head.values(), message, *pairs])
        return "\n    ".join(map(_printable, [line, *filter(None, stack)]))


def _described(error: BaseException, *, with_its_text: bool) -> str:
    """An error's own text may quote a query or a password. Its kind and its place cannot."""
    if with_its_text:
        return "".join(traceback.format_exception(error))
    chain: list[BaseException] = []
    cause: BaseException | None = error
    while cause and cause not in chain:
        chain.insert(0, cause)
        cause = cause.__cause__ or cause.__context__
    return "".join(
        f"{''.join(traceback.format_tb(each.__traceback__))}{type(each).__qualname__}\n"
        for each in chain
    )


def _printable(text: str) -> str:
    return _UNPRINTABLE.sub(lambda found: f"\\u{ord(found[0]):04x}", text)
