"""What every page of the dictionary is rendered with."""

from typing import Any

from app.drafting.draft import Draft
from app.web.dictionary.addresses import place_url
from app.web.dictionary.entry_form import page_with
from app.web.templating import page
from mappings.dictionary.places import Place, place_of
from mappings.dictionary.problems import Path
from mappings.dictionary.sections import CHAPTERS


def dictionary_page(template: str, draft: Draft, **values: Any) -> str:
    def url_of_part(place: Place, path: Path = ()) -> str:
        """Of the page where it can be changed; of its section, if the draft lacks it."""
        if (entry := draft.contents.entry(place)) is None:
            is_known = not place.format or place.format in draft.contents.content("formats.yaml")
            return place_url(place.named("") if is_known else Place(place.section_name))
        return place_url(place, page_with(place, entry, path))

    states = {change.place: change.kind for change in draft.changes}
    states |= {place_of(each.file, each.path)[0]: "faulty" for each in draft.problems}  # type: ignore[misc]
    return page(
        f"dictionary/{template}",
        draft=draft,
        chapters=CHAPTERS,
        states=states,
        place_of=place_of,
        url_of_part=url_of_part,
        **values,
    )
