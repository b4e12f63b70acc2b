"""What has become of every parameter."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from importers.alephino.problems import Remark
from importers.alephino.reasons import reason_for
from importers.alephino.tables import Outcome, Parameter
from importers.alephino.work import Work


@dataclass(frozen=True)
class Report:
    parameters: list[Parameter]
    notices: list[Remark]

    def having(self, outcome: Outcome) -> list[Parameter]:
        return [each for each in self.parameters if each.outcome == outcome]

    def left(self) -> Iterator[Remark]:
        """Neighbours on a line that have the same reason are named together."""
        for (file, line, reason), same in groupby(
            self.having("left"), lambda each: (each.file, each.line, each.reason)
        ):
            yield Remark(file, line, f"{', '.join(map(str, same))}: {reason}")

    def text(self) -> str:
        sections = {"Not carried over:": list(self.left()), "Notices:": self.notices}
        lines = (["", title, *(f"  {e}" for e in each)] for title, each in sections.items() if each)
        counts = (len(self.having(each)) for each in ("carried", "needless", "left"))
        summary = "Parameters: {:,} carried over, {:,} need no setting, {:,} not carried over."
        return "\n".join([summary.format(*counts), *(line for each in lines for line in each)])

    def as_json(self) -> dict[str, Any]:
        def listed(outcome: Outcome) -> list[dict[str, Any]]:
            return [
                {"file": each.file, "line": each.line, "parameter": str(each)}
                | ({"reason": each.reason} if each.reason else {})
                for each in self.having(outcome)
            ]

        return {
            "carried_over": listed("carried"),
            "no_setting_needed": listed("needless"),
            "not_carried_over": listed("left"),
            "notices": [each._asdict() for each in self.notices],
        }


def report_of(work: Work) -> Report:
    parameters = []
    for tables in (work.structure, work.formats):
        for definition in tables.definitions:
            is_structure = tables is work.structure
            for each in definition.parameters:
                if not each.outcome:
                    each.leave(reason_for(definition, each, is_structure=is_structure))
            parameters += definition.parameters
    parameters += [each for table in work.translate_tables.values() for each in table.parameters]
    unread = [
        Remark(name, None, "No index term that is carried over uses it, so it was not read.")
        for name in work.folder.ending_in(".trl")
        if name not in work.translate_tables
    ]
    return Report(parameters, [*dict.fromkeys([*work.folder.notices, *work.notices]), *unread])
