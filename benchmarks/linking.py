"""Loads titles and then authorities, and measures linking and a change of a much-used heading.

python -m benchmarks.linking TITLES_FOLDER AUTHORITIES_FOLDER
"""

import cProfile
import pstats
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from app.authorities.checking import matched_uses
from app.authorities.finding import as_authority, uses_of
from app.catalogue.dictionaries import apply_dictionary, with_files
from app.catalogue.reading import find_record, records_of_database
from app.catalogue.saving import create_record, replace_record
from app.context import Catalogue
from app.jobs.linking import latest_linking, plan_linking, run_linking, run_open_linking
from app.loading.service import import_files
from app.search.generations import catch_up
from app.settings import Settings
from mappings.authorities.matching import Match
from mappings.authorities.records import Authority
from mappings.authorities.uses import Use
from mappings.record import Field, Record
from mappings.record_ids import number_of_record

Result = TypeVar("Result")

_TITLES, _AUTHORITIES = 2, 3
_STEPS = {
    "reading records": "read_records",
    "reading their headings": "uses_of",
    "finding authorities": "known_for",
    "matching": "_plan",
    "noting what each record looks for": "keep_wants",
}


def timed(label: str, work: Callable[[], Result]) -> Result:
    started = time.perf_counter()
    result = work()
    print(f"{label}: {time.perf_counter() - started:.2f} s", flush=True)
    return result


def account_for_matches(catalogue: Catalogue, titles: int) -> None:
    """Each authority whose heading a title has, in any vocabulary, by what became of it."""
    dictionary, outcomes = catalogue.dictionary(), dict[int, set[str]]()
    with catalogue.store.reading() as connection:
        authorities: dict[int, Authority] = {}
        by_heading: dict[tuple[str, str], list[int]] = {}
        for stored in records_of_database(connection, _AUTHORITIES):
            if (each := as_authority(dictionary, stored)) and each.forms:
                authorities[each.key] = each
                by_heading.setdefault((each.kind[1:], each.forms[0].heading.key()), []).append(
                    each.key
                )
        linked, seen = set[int](), set[str]()
        for stored in records_of_database(connection, _TITLES):
            uses = uses_of(dictionary, stored.key, stored.record)
            if number_of_record(stored.key) > titles or seen >= (
                own := {u.fingerprint for u in uses}
            ):
                continue
            seen |= own
            for use, match in matched_uses(connection, dictionary, stored.key, stored.record, None):
                linked.update([match.authority.key] if match.authority else [])
                for depth in (0, None):
                    for key in by_heading.get((use.field.tag[1:], use.heading.key(depth)), ()):
                        is_tied = key in [each.key for each in match.candidates]
                        outcome = "ambiguous" if is_tied else _why_not(use, match, authorities[key])
                        outcomes.setdefault(key, set()).add(outcome)
    causes = Counter("linked" if key in linked else min(each) for key, each in outcomes.items())
    print(f"authorities with a title's heading: {len(outcomes):,}; {dict(causes)}")
    print(
        f"authorities linked: {len(linked):,}, of which otherwise {len(linked - outcomes.keys()):,}"
    )


def _why_not(use: Use, match: Match, authority: Authority) -> str:
    if match.authority or match.candidates:
        return "another won"
    if authority.is_retired or authority.is_reference:
        return "retired or a reference"
    is_named = use.vocabularies is None or authority.vocabulary.code in use.vocabularies
    return "other causes" if is_named else "in another vocabulary"


def profile_the_job(catalogue: Catalogue) -> None:
    with cProfile.Profile() as profile:
        run_linking(catalogue, "link")
    found = pstats.Stats(profile).get_stats_profile()
    for step, function in _STEPS.items():
        print(f"  {step}: {found.func_profiles[function].cumtime / found.total_tt:.0%}")


def change_a_heading(catalogue: Catalogue) -> None:
    """No authority in the files has 10,000 records, so one is made for the most used body."""
    text = catalogue.dictionary().files["authority_control.yaml"]
    files = {"authority_control.yaml": text.replace("correction: false", "correction: true")}
    apply_dictionary(catalogue, with_files(catalogue, files))
    with catalogue.store.reading() as connection:
        bodies = Counter(
            each.subfields[0][1].rstrip(".,")
            for stored in records_of_database(connection, _TITLES)
            for each in stored.record.fields
            if (each.tag, each.indicators) == ("710", "2 ") and each.subfields
        )
    [(body, _)] = bodies.most_common(1)

    def authority(heading: str) -> Record:
        return Record("00000nz  a2200000n  4500", [Field("110", "2 ", [("a", heading)])])

    made = create_record(catalogue, authority(body), str(_AUTHORITIES))
    print(_finish_linking(catalogue))
    catch_up(catalogue)
    stored = find_record(catalogue, made.id, "staff").stored
    changed = authority(f"{body} (Renamed)")
    timed(f"saving {body}", lambda: replace_record(catalogue, made.id, changed, stored.version))
    print(timed("its job", lambda: _finish_linking(catalogue)))
    timed("indexing those", lambda: catch_up(catalogue))


def _finish_linking(catalogue: Catalogue) -> str:
    plan_linking(catalogue)
    run_open_linking(catalogue)
    return latest_linking(catalogue, 1)[0].message


def main() -> None:
    titles, authorities = (sorted(Path(each).iterdir()) for each in sys.argv[1:])
    with tempfile.TemporaryDirectory() as folder, Catalogue(Settings(Path(folder))) as catalogue:
        read = timed("titles", lambda: import_files(catalogue, titles)).load.counts.read
        times: dict[str, list[float]] = {}

        def note(task: str, done: int, total: int | None) -> None:
            times.setdefault(task, []).append(time.perf_counter())

        timed("authorities", lambda: import_files(catalogue, authorities, progress=note))
        for task in ("Linking", "Indexing"):
            print(f"  {task}: {times[task][-1] - times[task][0]:.2f} s")
        for _ in range(2):
            print(timed("link job", lambda: run_linking(catalogue, "link")).message)
        profile_the_job(catalogue)
        account_for_matches(catalogue, read)
        change_a_heading(catalogue)


if __name__ == "__main__":
    main()
