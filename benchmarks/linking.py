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
from mappings.record import Field, Record
from mappings.record_ids import number_of_record

Result = TypeVar("Result")

_TITLES, _AUTHORITIES, _MUCH_USED = 2, 3, 10_000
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
        by_heading: dict[tuple[str, str], list[int]] = {}
        for stored in records_of_database(connection, _AUTHORITIES):
            if (each := as_authority(dictionary, stored)) and each.forms:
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
                        outcome = (
                            "ambiguous"
                            if is_tied
                            else "another won"
                            if match.authority or match.candidates
                            else "unlinked"
                        )
                        outcomes.setdefault(key, set()).add(outcome)
    causes = Counter("linked" if key in linked else min(each) for key, each in outcomes.items())
    print(f"authorities with a title's heading: {len(outcomes):,}; {dict(causes)}")
    print(
        f"authorities linked: {len(linked):,}, of which otherwise {len(linked - outcomes.keys()):,}"
    )


def profile_the_job(catalogue: Catalogue) -> None:
    with cProfile.Profile() as profile:
        run_linking(catalogue, "link")
    found = pstats.Stats(profile).get_stats_profile()
    for step, function in _STEPS.items():
        print(f"  {step}: {found.func_profiles[function].cumtime / found.total_tt:.0%}")


def change_a_heading(catalogue: Catalogue) -> None:
    """No authority in the files has enough records, so one is made for a much-used place."""
    text = catalogue.dictionary().files["authority_control.yaml"]
    files = {"authority_control.yaml": text.replace("correction: false", "correction: true")}
    apply_dictionary(catalogue, with_files(catalogue, files))
    with catalogue.store.reading() as connection:
        places = Counter(
            place
            for stored in records_of_database(connection, _TITLES)
            for place in {
                each.subfields[0][1].rstrip(".")
                for each in stored.record.fields
                if (each.tag, each.indicators) == ("651", " 0") and each.subfields
            }
        )
    _, place = min((count, place) for place, count in places.items() if count >= _MUCH_USED)

    def authority(heading: str) -> Record:
        return Record("00000nz  a2200000n  4500", [Field("151", "  ", [("a", heading)])])

    made = create_record(catalogue, authority(place), str(_AUTHORITIES))
    print(_finish_linking(catalogue))
    catch_up(catalogue)
    stored = find_record(catalogue, made.id, "staff").stored
    changed = authority(f"{place} (Renamed)")
    timed(f"saving {place}", lambda: replace_record(catalogue, made.id, changed, stored.version))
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
