"""Completes the OpenAPI description with its examples, and with the headers that routes share."""

import json
import re
import shlex
from copy import deepcopy
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from app.api.documenting import PREFIX

INTRODUCTION = (
    "Without a token, a caller sees what the public catalogue shows. Errors are RFC 9457 problem "
    "documents. The examples are from a model-written catalogue, and their lists are shortened."
)
_GROUPS = {
    "searching": "Searching, browsing and what they can name.",
    "records": "Reading and cataloguing.",
    "authorities": "Authority control.",
    "statistics": "The dictionary's counters.",
    "administering": "The index, jobs and the dictionary.",
}

_IN_PATHS = {
    "record_id": "The database's number, a point and the record's number.",
    "index": "A browse index; see /catalogue.",
    "jobs/{number}": "The job's number.",
    "tasks/{number}": "The task's number.",
    "versions/{number}": "An earlier version's number.",
    "profiles/{name}": "A profile of the record's format.",
    "statistics/{name}": "A counter of the dictionary.",
}
_HEADERS = {
    "ETag": ("For If-None-Match, and a record's for If-Match too.", '"2-5c1f0a9e47b3d682"'),
    "Location": ("The address of what was made.", f"{PREFIX}/records/2.6"),
    "Retry-After": ("The seconds to wait.", "10"),
    "WWW-Authenticate": ("The kind of token.", "Bearer"),
    "If-None-Match": ("ETags of answers that the caller has.", '"2-5c1f0a9e47b3d682"'),
    "Accept-Language": ("The language of labels: en, nl or fr.", "en"),
}
_BY_STATUS = {
    "201": "Location",
    "202": "Location",
    "401": "WWW-Authenticate",
    "429": "Retry-After",
    "503": "Retry-After",
}
_WITH_A_RECORD = ("Record", "Saved")
_WITH_LABELS = (*_WITH_A_RECORD, "SearchResult", "Catalogue", "Codes", "DisplayRow")


@cache
def examples() -> dict[str, dict[str, Any]]:
    """By operation, in an order in which they can be sent."""
    text = Path(__file__).with_name("examples.yaml").read_text(encoding="utf-8")
    return dict(yaml.safe_load(text)["operations"])


def completed(generated: dict[str, Any], address: str) -> dict[str, Any]:
    """`address` is the server's, as the caller reached it."""
    description = deepcopy(generated)
    description["servers"] = [{"url": address}]
    description["tags"] = [{"name": name, "description": text} for name, text in _GROUPS.items()]
    # The library's own errors, which no route gives.
    description["components"].pop("responses", None)
    for name in ("Error", "PaginationMetadata"):
        description["components"]["schemas"].pop(name, None)
    for schema in description["components"]["schemas"].values():
        for each in schema["properties"].values():
            each.update(each.pop("x-shape", {}))
    for path, operations in description["paths"].items():
        in_path = operations.pop("parameters", [])
        for method, operation in operations.items():
            example = examples()[operation["operationId"]]
            operation["parameters"] = [
                *(_in_path(path, each, example["address"]) for each in in_path),
                *map(_with_example, operation.get("parameters", [])),
            ]
            _add_example(method, operation, example, address)
            _add_headers(method, operation)
            operation["responses"] = dict(sorted(operation["responses"].items()))
    return description


def _in_path(path: str, parameter: dict[str, Any], address: str) -> dict[str, Any]:
    name, steps = parameter["name"], path.split("/")
    place = steps.index(f"{{{name}}}")
    value = re.split("[/?]", PREFIX + address)[place]
    return parameter | {
        "description": _IN_PATHS.get(name) or _IN_PATHS["/".join(steps[place - 1 : place + 1])],
        "example": int(value) if parameter["schema"]["type"] == "integer" else value,
    }


def _with_example(parameter: dict[str, Any]) -> dict[str, Any]:
    if "example" in parameter["schema"]:
        parameter["example"] = parameter["schema"].pop("example")
    return parameter


def _add_example(
    method: str, operation: dict[str, Any], example: dict[str, Any], address: str
) -> None:
    _success(operation)["content"]["application/json"]["example"] = example["answer"]
    words = ["curl", *(["-X", method.upper()] * (method != "get"))]
    words.append(address + PREFIX + example["address"])
    if {} not in operation["security"]:
        words += ["-H", "Authorization: Bearer TOKEN"]
    for each in operation["parameters"]:
        if each["in"] == "header" and each.get("required"):
            words += ["-H", f"{each['name']}: {each['example']}"]
    if "body" in example:
        operation["requestBody"]["content"]["application/json"]["example"] = example["body"]
        words += ["-H", "Content-Type: application/json", "-d", json.dumps(example["body"])]
    operation["x-codeSamples"] = [{"lang": "Shell", "source": shlex.join(words)}]


def _add_headers(method: str, operation: dict[str, Any]) -> None:
    responses, success = operation["responses"], _success(operation)
    gives = success["content"]["application/json"]["schema"]["$ref"].rpartition("/")[2]
    responses["414"] = {"description": "The request line is over 8,190 bytes. It comes as HTML."}
    for status, name in _BY_STATUS.items():
        if status in responses:
            responses[status]["headers"] = {name: _header(name) | {"required": True}}
    if "202" in responses:
        success["headers"]["Location"]["example"] = f"{PREFIX}/jobs/2"
    etag = {"ETag": _header("ETag") | {"required": True}}
    if method == "get" or gives in _WITH_A_RECORD:
        success["headers"] = success.get("headers", {}) | etag
    if method == "get":
        responses["304"] = {"description": "If-None-Match names this answer.", "headers": etag}
    taken = ["If-None-Match"] * (method == "get") + ["Accept-Language"] * (gives in _WITH_LABELS)
    operation["parameters"] += [{"name": name, "in": "header", **_header(name)} for name in taken]


def _success(operation: dict[str, Any]) -> dict[str, Any]:
    responses: dict[str, dict[str, Any]] = operation["responses"]
    return next(each for status, each in responses.items() if status[0] == "2")


def _header(name: str) -> dict[str, Any]:
    description, example = _HEADERS[name]
    return {"description": description, "schema": {"type": "string"}, "example": example}
