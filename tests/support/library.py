"""A catalogue under test, driven as its users drive it."""

import json
import re
from contextlib import suppress
from functools import cached_property
from itertools import count

import yaml
from click.testing import CliRunner
from jinja2 import MemcachedBytecodeCache

from app.accounts.credentials import create_token
from app.accounts.users import add_user
from app.authorities.describing import control_of
from app.authorities.tasks import list_tasks
from app.catalogue.dictionaries import apply_dictionary
from app.catalogue.exporting import Export
from app.catalogue.reading import find_record
from app.catalogue.saving import create_record, replace_record
from app.cli.main import main
from app.context import Catalogue
from app.errors import Conflict
from app.jobs.linking import run_linking
from app.jobs.rebuilds import rebuild
from app.loading.service import import_files
from app.search.browsing import BrowseRequest, browse
from app.search.explaining.service import explain
from app.search.generations import catch_up
from app.search.requests import SearchRequest
from app.search.service import search
from app.web.application import create_app
from mappings.dictionary.folders import default_dictionary
from mappings.dictionary.parsing import parse_dictionary
from mappings.field_text import line_of
from tests.support.records import file_bytes

PASSWORD = "a password for tests"


class _Kept(dict):
    set = dict.__setitem__


# Compiling them takes longer than most tests do.
_COMPILED_TEMPLATES = MemcachedBytecodeCache(_Kept())


def edited(dictionary=None, **changes):
    """The files of a dictionary, with entries merged into those named; None removes one."""
    files = dict((dictionary or default_dictionary()).files)
    for name, entries in changes.items():
        content = yaml.load(files.get(f"{name}.yaml", ""), yaml.CBaseLoader) or {}
        files[f"{name}.yaml"] = json.dumps(_merged(content, entries), ensure_ascii=False, indent=1)
    return files


def _merged(old, new):
    if not isinstance(old, dict) or not isinstance(new, dict):
        return new
    merged = {**old, **{key: _merged(old.get(key), value) for key, value in new.items()}}
    return {key: value for key, value in merged.items() if value is not None}


def submit(client, address, **form):
    """Posts a form, with the token that a page gave."""
    token = re.search(r'name="csrf_token" value="([^"]+)"', client.get("/staff/sign-in").text)[1]
    return client.post(address, data={"csrf_token": token, **form})


def run(settings, *arguments, typed=None):
    runner = CliRunner(env=settings.as_environment(), catch_exceptions=False)
    return runner.invoke(main, list(map(str, arguments)), typed, prog_name="panizzi")


class Library:
    def __init__(self, settings, family=None):
        self.settings = settings
        if family:
            assert self.run("init", "--format", family).exit_code == 0
        self.catalogue = Catalogue(settings)
        self._file_numbers = count(1)

    def write(self, data):
        path = self.settings.data / f"incoming-{next(self._file_numbers)}"
        path.write_bytes(data)
        return path

    def add(self, *records, **options):
        return import_files(self.catalogue, [self.write(file_bytes(records))], **options)

    def create(self, record, database=None, **options):
        """As a cataloguer does. Gives its id."""
        return create_record(self.catalogue, record, database, **options).id

    def found(self, record_id, audience="staff"):
        return find_record(self.catalogue, record_id, audience)

    def replace(self, record_id, record, **options):
        version = self.found(record_id).stored.version
        return replace_record(self.catalogue, record_id, record, version, **options)

    def lines(self, record_id, *tags):
        """Its fields with those tags, as the editor shows them."""
        return [line_of(f) for f in self.found(record_id).stored.record.fields if f.tag in tags]

    def links(self, record_id):
        """Each linked field's tag, authority, and whether the link is full or partial."""
        controlled = control_of(self.catalogue, self.found(record_id), "staff")
        return [(e.tag, a.id, "full" if e.is_full else "partial") for e, a in controlled.links]

    def exported(self):
        """Every database, as a file."""
        names = self.catalogue.dictionary().databases
        exports = (
            Export(self.catalogue, SearchRequest(audience="staff", database=n), "json")
            for n in names
        )
        return b"".join(chunk for each in exports for chunk in each.chunks(print))

    def tasks(self):
        return [(each.kind, each.record) for each in list_tasks(self.catalogue).tasks]

    def correct(self):
        report = run_linking(self.catalogue, "correct").report
        catch_up(self.catalogue)
        return report

    def apply(self, **changes):
        files = edited(self.catalogue.dictionary(), **changes)
        return apply_dictionary(self.catalogue, parse_dictionary(files))

    def with_shelves(self, shelves):
        """Each list of records becomes a database of its own."""
        numbered = enumerate(shelves, 10)
        self.apply(
            databases={s: {"number": n, "wording": s, "format": "marc21"} for n, s in numbered}
        )
        for name, records in shelves.items():
            self.add(*records, database=name)
        return self

    def change(self, **changes):
        self.apply(**changes)
        rebuild(self.catalogue)

    def search(self, query="", **options):
        return search(
            self.catalogue, SearchRequest(query=query, **{"audience": "staff", **options})
        )

    def titles(self, query="", **options):
        return [hit.summary.title for hit in self.search(query, **{"limit": 1000, **options}).hits]

    def ids(self, query="", **options):
        return [hit.id for hit in self.search(query, **{"limit": 1000, **options}).hits]

    def browse(self, index, start="", **options):
        request = BrowseRequest(index=index, start=start, **{"audience": "staff", **options})
        return browse(self.catalogue, request)

    def headings(self, index, start="", **options):
        entries = self.browse(index, start, **{"limit": 1000, **options}).entries
        return [(entry.heading, entry.count) for entry in entries]

    def explain(self, query, record_id, **options):
        request = SearchRequest(query=query, **{"audience": "staff", **options})
        return explain(self.catalogue, request, record_id)

    def user(self, role):
        """A user named after the role, with PASSWORD."""
        with suppress(Conflict):
            add_user(self.catalogue, role, role, PASSWORD)
        return role

    def token(self, role):
        """The headers of an API call in that role."""
        return {"Authorization": f"Bearer {create_token(self.catalogue, self.user(role))}"}

    def signed_in(self, role):
        client = self.client()
        response = submit(client, "/staff/sign-in", name=self.user(role), password=PASSWORD)
        assert response.status_code == 303
        return client

    def run(self, *arguments, typed=None):
        return run(self.settings, *arguments, typed=typed)

    def run_json(self, *arguments):
        return json.loads(self.run(*arguments, "--json").stdout)

    def client(self):
        return self._app.test_client()

    @cached_property
    def _app(self):
        app = create_app(self.catalogue)
        app.jinja_env.bytecode_cache = _COMPILED_TEMPLATES
        return app
