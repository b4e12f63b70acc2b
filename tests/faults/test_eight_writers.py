"""Eight processes write to one SQLite store, which none of them finds started."""

import json
import subprocess
import sys

import pytest

from app.settings import Settings
from tests.support.faults import assert_sound
from tests.support.library import Library
from tests.support.serving import clean_environment

WRITERS = """
import json, multiprocessing, random, sys
from contextlib import suppress
from app.errors import Outdated
from app.catalogue.deleting import delete_record
from app.catalogue.saving import replace_record
from app.settings import Settings
from tests.support.library import Library
from tests.support.records import book, field, file_bytes
from app.loading.service import import_files

def write(number):
    chance, titles, notes = random.Random(f"{sys.argv[1]} {number}"), {}, []
    together.wait()
    library = Library(Settings.from_environment())
    file = library.settings.data / f"{number}.mrc"
    file.write_bytes(file_bytes([book("All", "001 1")]))
    created = import_files(library.catalogue, [file]).load.counts.created
    together.wait()
    for n in range(8):
        title, action = f"Title w{number}x{n}", chance.random() if n else 0
        if action < 0.4 or not (own := sorted(i for i in titles if titles[i])):
            titles[library.create(book(title))] = title
        elif action < 0.5:
            titles[delete_record(library.catalogue, chance.choice(own), None).id] = None
        elif action < 0.7:
            titles[library.replace(chance.choice(own), book(title)).id] = title
        else:
            shared = library.found("2.1").stored
            shared.record.fields.append(field(f"500 __ $a{title}"))
            with suppress(Outdated):
                replace_record(library.catalogue, "2.1", shared.record, shared.version)
                notes.append(f"500 __ $a {title}")
    return created, titles, notes

forking = multiprocessing.get_context("fork")
together = forking.Barrier(8, timeout=120)
with forking.Pool(8) as pool:
    print(json.dumps(pool.map(write, range(8), 1)))
"""


@pytest.mark.slow_fault
def test_no_writer_is_refused_and_no_write_lost(tmp_path, chance):
    settings = Settings(tmp_path)
    done = subprocess.run(
        [sys.executable, "-c", WRITERS, str(chance.random())],
        env=clean_environment(**settings.as_environment()),
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert (done.returncode, done.stderr) == (0, "")
    created, own_titles, notes = zip(*json.loads(done.stdout), strict=True)
    titles = {record_id: title for each in own_titles for record_id, title in each.items()}
    assert (sum(created), len(titles)) == (1, sum(map(len, own_titles)))
    library = Library(settings)
    with library.catalogue:
        hits = library.run_json("search", "title", "--limit", 100)["hits"]
        found = {hit["id"]: hit["title"] for hit in hits if hit["id"] != "2.1"}
        assert found == {record_id: title for record_id, title in titles.items() if title}
        assert sorted(library.lines("2.1", "500")) == sorted(n for each in notes for n in each)
        assert_sound(library, len(found) + 1)
