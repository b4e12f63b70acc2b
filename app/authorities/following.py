"""Working off the queue, a batch in each transaction."""

from collections import Counter

import sqlalchemy as sa

from analyzers.phrasing import ENGLISH, speaking
from app.authorities.entries import is_active, renew_entries, revise
from app.authorities.linking import Linking
from app.context import Catalogue
from app.progress import Progress, no_progress
from app.store import jobs, link_queue
from app.store.link_queue import CHANGED, HEADINGS, REFERENCES
from mappings.dictionary.model import Dictionary
from mappings.record_ids import database_of

LINKING = "linking"
"""The name of the link jobs' lane, and of their lock."""

FEW = 200
"""More records than this are left to a job."""

_BATCH = 1000
_TASK = "Linking"


@speaking(ENGLISH)
def step(
    connection: sa.Connection, dictionary: Dictionary, only: int | None = None
) -> Counter[str] | None:
    """None where nothing waits. Why a record fails is stored, so that is in English."""
    if not (queued := link_queue.next_queued(connection, _BATCH, only)):
        return None
    keys = [each.key for each in queued]
    if queued[0].stage == CHANGED:
        renew_entries(connection, dictionary, keys)
        of_authorities = {key for key in keys if database_of(key) in dictionary.authority_databases}
        if not is_active(connection, dictionary):
            # The first authority queues every record again.
            idle = {each.key for each in queued if each.correct is None}
            link_queue.dequeue(connection, idle)
            keys = [key for key in keys if key not in idle]
        link_queue.update_queued(connection, of_authorities, stage=REFERENCES)
        link_queue.update_queued(connection, set(keys) - of_authorities, stage=HEADINGS)
        return Counter()
    if not is_active(connection, dictionary):
        link_queue.dequeue(connection, keys)
        return Counter()
    linking = Linking(connection, dictionary, {each.key: each.correct for each in queued})
    redirected = linking.run()
    link_queue.dequeue(connection, set(keys) - linking.failures.keys())
    for key, why in linking.failures.items():
        link_queue.update_queued(connection, [key], failure=why)
    revise(connection, dictionary, redirected)
    return linking.counts + Counter(failed=len(linking.failures))


def waiting(catalogue: Catalogue, most: int | None = None) -> int:
    with catalogue.store.reading() as connection:
        return link_queue.count_queued(connection, most)


def work_off(catalogue: Catalogue, progress: Progress = no_progress) -> None:
    done, total = 0, waiting(catalogue)
    while total:
        dictionary = catalogue.dictionary()
        with catalogue.store.writing() as connection:
            if (counts := step(connection, dictionary)) is None:
                return
        if done := done + counts["records"]:
            progress(_TASK, done, done + waiting(catalogue))


def follow_a_save(catalogue: Catalogue, key: int | None = None) -> bool:
    """Links that record, and the others that wait if they are few. Gives whether none is left."""
    dictionary = catalogue.dictionary()
    with catalogue.store.writing() as connection:
        while key and step(connection, dictionary, key) is not None:
            pass
        # What a link or correct job has queued is left to it, so that its report counts it.
        if (job := jobs.open_job(connection, LINKING)) and job.kind != "follow":
            return not link_queue.count_queued(connection, 1)
        while link_queue.count_queued(connection, FEW + 1) <= FEW:
            if step(connection, dictionary) is None:
                return True
    return False
