"""schemathesis hooks. Random ids find nothing, so every other request is aimed at what exists.

What was generated stays in it: as one of its arguments, in its body, or as a record's text.
"""

import json
import os
from collections import Counter
from contextlib import suppress
from copy import deepcopy
from itertools import count
from pathlib import Path
from random import Random
from urllib.parse import parse_qsl

import schemathesis

from app.api.description import examples
from app.authorities.tasks import list_tasks
from app.catalogue.deleting import delete_record
from app.errors import Conflict
from app.jobs.linking import cancel_linking
from app.jobs.rebuilds import cancel_job, request_job
from app.settings import Settings
from tests.support.library import Library
from tests.support.records import book, term

KEPT = ("2.1", "2.5", "3.1", "3.3", "3.4")
TAGS = ("020a", "100a", "245b", "260c", "500a", "650a", "773w", "830v", "856u", "952b", "952p")

library = Library(Settings.from_environment())
catalogue, numbers, sent, random = library.catalogue, count(), Counter(), Random(1)


@schemathesis.hook
def before_call(context, case, kwargs):
    name = case.operation.definition.raw["operationId"]
    # It reuses the ids that it has seen, and would remove what other operations are aimed at.
    if name in ("delete", "merge") and (case.path_parameters or {}).get("record_id") in KEPT:
        case.path_parameters["record_id"] = "2.3"
    if case.meta.phase.name.value != "fuzzing":
        return
    sent[name] += 1
    if sent[name] % 2 == 0:
        return
    example, is_first = examples()[name], sent[name] == 1
    path, _, query = f"/api/v1{example['address']}".partition("?")
    steps = zip(case.operation.path.split("/"), path.split("/"), strict=True)
    case.path_parameters = {a[1:-1]: b for a, b in steps if a.startswith("{")} | _target(name)
    generated = list((case.query or {}).items())
    kept = random.sample(generated, 0 if is_first else min(len(generated), random.randint(1, 3)))
    case.query = dict(parse_qsl(query)) | dict(kept)
    case.headers = {"If-Match": "*"}
    if "body" in example:
        body = deepcopy(example["body"])
        if "version" in body:
            body["version"] = catalogue.dictionary_version()
        case.body = body if is_first else _mixed(body, case.body)
        case.media_type = "application/json"


@schemathesis.hook
def after_call(context, case, response):
    # It tries other methods too, and OPTIONS always succeeds.
    if case.method.lower() != case.operation.method.lower():
        return
    with Path(os.environ["STATUS_LOG"]).open("a") as log:
        print(case.operation.definition.raw["operationId"], response.status_code, file=log)


def _target(name):
    """Makes what the operation uses up."""
    label = f"Number {next(numbers)}"
    if name in ("start_rebuild", "start_rollback", "stop_job", "start_linking"):
        with suppress(Conflict):
            (cancel_linking if name == "start_linking" else cancel_job)(catalogue, "test")
    match name:
        case "replace" | "change_technical_data":
            return {"record_id": "2.5"}
        case "restore_version":
            library.replace(record_id := library.create(book(label)), book(f"{label}, revised"))
            return {"record_id": record_id}
        case "delete":
            return {"record_id": library.create(book(label))}
        case "restore":
            delete_record(catalogue, record_id := library.create(book(label)))
            return {"record_id": record_id}
        case "resolve" | "dismiss":
            record_id = library.create(book(label, "100 1_ $aSmit, Jan"))
            tasks = list_tasks(catalogue, limit=1000).tasks
            return {"number": next((t.number for t in tasks if t.record == record_id), 1)}
        case "merge":
            return {"record_id": library.create(term(f"100 1_ $a{label}"), "authorities")}
        case "local_copy":
            library.add(term(f"001 {label}", f"150 __ $a{label}"), shared=True)
            return {"record_id": library.ids(database="authorities", sort="-added", limit=1)[0]}
        case "show_job":
            return {"number": 1}
        case "stop_job":
            return {"number": request_job(catalogue, "rebuild", "test")}
    return {}


def _mixed(body, generated):
    texts = list(_texts(generated)) or [""]
    if "record" in body:
        for place in sorted(random.sample(TAGS, 2)):
            subfields = [{place[3]: random.choice(texts)}]
            body["record"]["fields"].append({place[:3]: {"subfields": subfields}})
    if "files" in body:
        files, text = body["files"], json.dumps(random.choice(texts))
        old = random.choice(["Youth", "CEN/*", "Y*"])
        body["files"] = {name: each.replace(old, text, 1) for name, each in files.items()}
    others = generated.items() if isinstance(generated, dict) else ()
    return body | {k: v for k, v in others if k not in body and random.random() < 0.3}


def _texts(value):
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for each in (*value, *value.values()) if isinstance(value, dict) else value:
            yield from _texts(each)
