"""Why a parameter is not carried over, where no step has given a reason of its own."""

from importers.alephino.tables import Definition, Parameter

_STORAGE = "It tunes Alephino's storage. Panizzi keeps its own."
_UNUSED = "The manual marks it as reserved or unused."
_LOOKS = "Fonts, colours and style sheets are no part of a dictionary."
_MODULE = "It belongs to a part of Alephino that Panizzi does not have."
_NO_SETTING = "The dictionary has no setting for it, as it is used here."
_NOTHING_THERE = "Nothing in the table that it points to is carried over."
_UNKNOWN = "The manual has no such parameter for this definition."

# By kind of definition. A parameter that is not here is not in the manual.
_OF_STRUCTURE = {
    "POOL": {
        "DATABUF INDEXBUF": _STORAGE,
        "PERIOD SETUP USERPERM USERTAB PUBLISH SHELF": _MODULE,
        "CODE": "Text is kept as Unicode. An import tells the encoding of its file.",
        "POOL FILE ACCDEL ACCDIS ACCINS ACCUPD": _NOTHING_THERE,
    },
    "FILE": {
        "DATALEN INDEXDAT INDEXLEN ITEMLEN MAIN TYPE": _STORAGE,
        "AUTONUM DOUBLE INDEX LINK TAG": _NOTHING_THERE,
    },
    "TAG": {"MAX VIRT": _UNUSED, "SUB": _NOTHING_THERE, "DELIM INDIC1 INDIC2": _NO_SETTING},
    "INDEX": {"INDEX SOURCE TERM NFINDIC": "No search aspect of its own file uses it."},
    "TERM": {"MAX": "A search has its own limits, and truncation finds every term."},
    "LINK": {
        "LIST": _STORAGE,
        "DESTREC": "A relation to a record that is absent is kept until that record arrives.",
        "FORWARD REFFORM SEQU INDIC SUB SUBLINK": _NO_SETTING,
    },
    "LINKTAG": {"BACK DESTTAG SEQTAG SORT SORT2 SUBLIB": _NO_SETTING},
}
_OF_FORMATS = {
    "POOL": {
        "POOL": "Databases go by the names of their files.",
        "LONG": "The catalogue takes the name of the first pool.",
        "FILE NAMI COUNT": _NOTHING_THERE,
        "SCRIPT": "Scripts are not run. Field definitions check and complete a record.",
        "MAXLST DATEFORM TIMEFORM": _UNUSED,
    },
    "FILE": {
        "INDEX LINK LOCATE SFX": _NOTHING_THERE,
        "UPDATE": _UNUSED,
        "FORM SUBSORT FILTER": _NO_SETTING,
    },
    "FORM": {
        "LAYOUT STYLE": _LOOKS,
        "COMMAND TYPE": "A print list is a page for the browser.",
        "SUPPRESS": "Non-filing marks are never shown, and all other characters are.",
        "COLUMN TAG": _NOTHING_THERE,
        "HEAD LIST PAGEHEAD PAGEFOOT RECHEAD RECFOOT RECFORM LONG": _NO_SETTING,
    },
    "COLUMN": {
        "LAYOUT LAYOUTH": _LOOKS,
        "TAG": _NOTHING_THERE,
        "HEAD WIDTH SOURCE": _NO_SETTING,
    },
    "INDEX": {"INDIC": _UNUSED, "FORM TAB SORT": _NO_SETTING},
    "TAG": {
        "INDEL INDDEL INDPOS INDTAB INDTEXT": _UNUSED,
        "INFO": "A record page links a field to a browse list or its web address, and no more.",
        "SUPPRESS": "Non-filing marks are never shown, and all other characters are.",
        "TABNO": "The table is in Alephino's database. Add it to code_lists.yaml.",
        "AFTER BEFORE CHARS CASCADE CMPFLD CMPIND CMPLEN COMPARE DELIM DFORM EXIST FILL FILTER "
        "FORM INDIC LENG LIMIT LINK LOG NAME NOEX PROC SIGN SORT START SUB SUBLIB TAB TEXT TYPE "
        "XTAG": _NO_SETTING,
    },
    "LINK": {"FORM FACET": _NO_SETTING},
    "LOCATE": {"SOURCE": _NOTHING_THERE},
    "COUNT": {"FILE": _STORAGE, "TAG": _NOTHING_THERE},
}
_OF_A_WHOLE_DEFINITION = {
    "VIRT": _UNUSED,
    "INDIC": _UNUSED,
    "LAYOUT": _LOOKS,
    "SCRIPT": _OF_FORMATS["POOL"]["SCRIPT"],
    "TRANSL": "No index term that is carried over uses it. Imports read code pages themselves.",
    "TERM": "No index that is carried over uses it.",
}
_NOT_REACHED = "Nothing that is carried over points to it."


def reason_for(definition: Definition, parameter: Parameter, *, is_structure: bool) -> str:
    kind = definition.head.key
    if parameter.reason or definition.reason:
        return parameter.reason or definition.reason
    if not any(each.outcome in ("carried", "needless") for each in definition.parameters):
        if (kind, is_structure) == ("INDEX", True):
            return "No search aspect that is carried over uses it."
        if (kind, is_structure) == ("LINK", False):
            return "It names no relation. A controlled field shows its authority with no aspect."
        return _OF_A_WHOLE_DEFINITION.get(kind, _NOT_REACHED)
    reasons = (_OF_STRUCTURE if is_structure else _OF_FORMATS).get(kind, {})
    return next((why for keys, why in reasons.items() if parameter.key in keys.split()), _UNKNOWN)
