"""Loads, as tests look at them."""

from app.loading.reports import outcomes_of
from app.loading.service import import_order, tried
from tests.support.records import file_bytes


def counted(report):
    """Those that are not zero."""
    return {
        name: count
        for name, count in vars(report.load.counts).items()
        if count and name != "warnings"
    }


def said(report, kind="warning"):
    return [each.text for each in report.messages if each.kind == kind]


def with_profile(library, **settings):
    library.apply(load_profiles={"mine": {"wording": "Mine", **settings}})


def dry_run(library, *records, **options):
    order = import_order(library.catalogue, [library.write(file_bytes(records))], **options)
    with tried(library.catalogue, order) as (scratch, report):
        return report, list(outcomes_of(scratch, report.load.number))
