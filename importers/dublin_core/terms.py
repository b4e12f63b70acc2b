"""The Dublin Core elements, and the tags that the dictionary's `dublin_core` format gives them."""

LEADER = "00000nam a22000003  4500"

# Each element, with the DCMI terms that refine it.
_REFINEMENTS = {
    "title": "alternative",
    "creator": "",
    "subject": "",
    "description": "abstract tableOfContents",
    "publisher": "",
    "contributor": "",
    "date": "available created dateAccepted dateCopyrighted dateSubmitted issued modified valid",
    "type": "",
    "format": "extent medium",
    "identifier": "bibliographicCitation",
    "source": "",
    "language": "",
    "relation": "conformsTo hasFormat hasPart hasVersion isFormatOf isPartOf isReferencedBy "
    "isReplacedBy isRequiredBy isVersionOf references replaces requires",
    "coverage": "spatial temporal",
    "rights": "accessRights license",
}

ELEMENT_OF_TAG = {element[:3].upper(): element for element in _REFINEMENTS}
# By a name in lower case: its tag, and its qualifier if it has one.
TERMS = {
    name.lower(): (tag, "" if name == element else name)
    for tag, element in ELEMENT_OF_TAG.items()
    for name in (element, *_REFINEMENTS[element].split())
}
