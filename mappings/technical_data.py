"""What is kept about a record besides its fields."""

from collections.abc import Mapping
from datetime import date, datetime
from typing import Any, NamedTuple

from analyzers.phrasing import gettext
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
    by_hand: str = ""
    """The names, between blanks, of the parts that staff have set."""
    vocabulary: str = ""
    """Of an authority, where its import or editor named one."""
    shared: bool = False
    """Whether it is an authority that only imports change."""

    @property
    def parts(self) -> dict[str, Any]:
        """Those that staff can set."""
        return {name: getattr(self, name) for name in _UNSTATED}

    def set_by_hand(self, changes: Mapping[str, Any]) -> "TechnicalData":
        return self._replace(**changes, by_hand=" ".join(sorted({*self.by_hand.split(), *changes})))

    @property
    def is_always_public(self) -> bool:
        return self.opac_visible and not self.opac_from and not self.opac_until

    def why_hidden(self, today: date) -> str | None:
        """Why the public does not see the record on that day."""
        if not self.opac_visible:
            return gettext("it is hidden from the OPAC")
        if self.opac_from and today < self.opac_from:
            return gettext("its OPAC commencing date is %(date)s", date=self.opac_from)
        if self.opac_until and today > self.opac_until:
            return gettext("its OPAC expiry date was %(date)s", date=self.opac_until)
        return None


_UNSTATED = {
    k: v
    for k, v in TechnicalData._field_defaults.items()
    if k not in ("by_hand", "vocabulary", "shared")
}


def stated_technical_data(view: RecordView) -> dict[str, Any]:
    """The parts that the record's own fields state, by name."""
    sources = view.format.technical_data
    added = exact_date(view.first(sources.added))
    hidden = sources.hidden if sources.hidden and view.first(sources.hidden.selectors) else None
    stated = {
        "added_at": added and datetime(added.year, added.month, added.day, 12),
        "bibliographic_type": _code(view.first(sources.bibliographic_type)),
        "status": _code(view.first(sources.status)),
        "opac_visible": hidden and not hidden.holds(view),
        "opac_from": exact_date(view.first(sources.opac_from)),
        "opac_until": exact_date(view.first(sources.opac_until)),
    }
    return {name: value for name, value in stated.items() if value is not None}


def _code(text: str) -> str | None:
    return "".join(filter(str.isprintable, text)).strip()[:100] or None


def restated(technical: TechnicalData, before: RecordView, after: RecordView) -> TechnicalData:
    """After a change of fields: what they now state otherwise holds, also over a hand setting."""
    earlier = _UNSTATED | stated_technical_data(before)
    changes = {k: v for k, v in stated_technical_data(after).items() if earlier.get(k) != v}
    by_hand = " ".join(name for name in technical.by_hand.split() if name not in changes)
    return technical._replace(**changes, by_hand=by_hand)


def reread(technical: TechnicalData, before: RecordView, after: RecordView) -> TechnicalData:
    """After a change of format: hand settings stay, and undoing the change undoes its effect."""
    earlier, stated = (_UNSTATED | stated_technical_data(view) for view in (before, after))
    kept = technical.by_hand.split()
    return technical._replace(
        **{k: v for k, v in stated.items() if earlier.get(k) != v and k not in kept}
    )
