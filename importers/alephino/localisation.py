"""Localisation tables as links from a record's page to other services."""

from collections.abc import Mapping

from importers.alephino.display_fields import DisplayFields
from importers.alephino.work import MasterFile, Work


def carry_localisation(
    work: Work, file: MasterFile, fields: DisplayFields, addresses: Mapping[str, str]
) -> None:
    """`addresses` has that of each destination, which the tables only name."""
    links: dict[str, dict[str, str]] = {}
    for key in ("LOCATE", "SFX"):
        for each in work.formats_of(file, key, "LOCATE"):
            name, parameter = each.head.value.upper(), each.text("INDEX")
            if file.kind != "titles":
                each.skip("Only titles have links out.")
            elif name not in addresses:
                each.skip(f"The tables do not have its address. Give --address {name}=https://…")
            elif not parameter or parameter in links.get(name, ()):
                each.skip("It needs an INDEX= that its destination does not have yet.")
            elif not (names := fields.elements(each, "SOURCE")):
                each.skip("None of its fields can be carried over.")
            else:
                group = {"wording": parameter, "elements": names, "separator": " "}
                profile = (
                    work.add_profile(file, each.text("SOURCE"), group) if names[1:] else names[0]
                )
                links.setdefault(name, {})[parameter] = profile
                each.carry("LOCATE", "INDEX")
                if file.formats:
                    file.formats.carry(key)
    for name, parameters in links.items():
        wording = work.texts.named(name) or name
        entry = {"wording": wording, "address": addresses[name], "parameters": parameters}
        work.draft.add("outbound_links", name, entry)
