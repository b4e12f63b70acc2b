"""A catalogue under test, driven as its users drive it."""

import json
from itertools import count

import yaml
from click.testing import CliRunner

from app.catalogue.dictionaries import apply_dictionary
from app.cli.main import main
from app.context import Catalogue
from app.loading.service import import_files
from app.search.rebuilding import rebuild
from app.search.service import SearchRequest, search
from app.web.application import create_app
from mappings.dictionary.folders import default_dictionary
from mappings.dictionary.parsing import parse_dictionary
from tests.support.records import file_bytes


def edited(dictionary=None, **changes):
    """The files of a dictionary, with entries merged into those named; None removes one."""
    files = dict((dictionary or default_dictionary()).files)
    for name, entries in changes.items():
        content = yaml.load(files[f"{name}.yaml"], yaml.CBaseLoader)
        files[f"{name}.yaml"] = json.dumps(_merged(content, entries), ensure_ascii=False, indent=1)
    return files


def _merged(old, new):
    if not isinstance(old, dict) or not isinstance(new, dict):
        return new
    merged = {**old, **{key: _merged(old.get(key), value) for key, value in new.items()}}
    return {key: value for key, value in merged.items() if value is not None}


class Library:
    def __init__(self, settings):
        self.settings = settings
        self.catalogue = Catalogue(settings)
        self._file_numbers = count(1)

    def write(self, data):
        path = self.settings.data / f"incoming-{next(self._file_numbers)}"
        path.write_bytes(data)
        return path

    def add(self, *records, **options):
        return import_files(self.catalogue, [self.write(file_bytes(records))], **options)

    def apply(self, **changes):
        files = edited(self.catalogue.dictionary(), **changes)
        return apply_dictionary(self.catalogue, parse_dictionary(files))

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

    def run(self, *arguments):
        environment = self.settings.as_environment()
        runner = CliRunner(env=environment, catch_exceptions=False)
        return runner.invoke(main, list(map(str, arguments)), prog_name="panizzi")

    def run_json(self, *arguments):
        return json.loads(self.run(*arguments, "--json").stdout)

    def client(self):
        return create_app(self.catalogue).test_client()
