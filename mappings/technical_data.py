"""What is kept about a record besides its fields."""

from datetime import date, datetime
from typing import Any, NamedTuple

from mappings.measures import exact_date
from mappings.record_view import RecordView


class TechnicalData(NamedTuple):
    added_at: datetime
    """In UTC."""
    bibliographic_type: str = ""
    status: str = ""
    opac_visible: bool = True
    opac_from: date | None = None
    opac_until: date | None = None
    """The last day on which the public sees it."""

    def why_hidden(self, today: date) -> str | None:
        """Why the public does not see the record on that day."""
        if not self.opac_visible:
            return "it is hidden from the OPAC"
        if self.opac_from and today < self.opac_from:
            return f"its OPAC commencing date is {self.opac_from}"
        if self.opac_until and today > self.opac_until:
            return f"its OPAC expiry date was {self.opac_until}"
        return None


def stated_technical_data(view: RecordView) -> dict[str, Any]:
    """The parts that the record's own fields state, by name."""
    sources = view.format.technical_data
    added = exact_date(view.first(sources.added))
    hidden = view.first([sources.hidden.source]).strip() if sources.hidden else ""
    stated = {
        "added_at": added and datetime(added.year, added.month, added.day, 12),
        "bibliographic_type": _code(view.first(sources.bibliographic_type)),
        "status": _code(view.first(sources.status)),
        "opac_visible": hidden not in sources.hidden.values if sources.hidden and hidden else None,
        "opac_from": exact_date(view.first(sources.opac_from)),
        "opac_until": exact_date(view.first(sources.opac_until)),
    }
    return {name: value for name, value in stated.items() if value is not None}


def _code(text: str) -> str | None:
    return "".join(filter(str.isprintable, text)).strip()[:100] or None


def restated(technical: TechnicalData, before: RecordView, after: RecordView) -> TechnicalData:
    """With what the record's fields now state otherwise; what staff set by hand stays till then."""
    earlier = stated_technical_data(before)
    stated = stated_technical_data(after)
    return technical._replace(**{k: v for k, v in stated.items() if earlier.get(k) != v})
