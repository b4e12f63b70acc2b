"""Statistics counters."""

from typing import Any

from flask import Response, jsonify

from app.api.access import current_groups
from app.api.current import current_catalogue
from app.api.documenting import may_fail, route
from app.api.schemas.administering import PeriodsSchema, StatisticsSchema
from app.catalogue.statistics import read_statistics


@route("GET", "/statistics/<name>", StatisticsSchema, takes=PeriodsSchema, role="manager")
@may_fail(
    404,
    "There is no such counter.",
    "There is no counter 'record_added'. Did you mean 'records_added'?",
)
def show_statistics(periods: dict[str, Any], name: str) -> Response:
    """Read a counter, by period and location"""
    found = read_statistics(current_catalogue(), name, **periods, groups=current_groups())
    return jsonify(counts=[each._asdict() for each in found.counts])
