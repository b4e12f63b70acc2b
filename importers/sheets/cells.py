"""A cell's text, with what spreadsheets do to text and numbers undone where that is certain."""

import re

from stdnum import isbn, issn

# A spreadsheet runs a cell that opens with one of these. An apostrophe before it stops that.
_RUNS = r"'*[=+\-@\t\r\n]"
_NEEDS_GUARD = re.compile(_RUNS)
_GUARDED = re.compile(rf"'(?={_RUNS})")
# Some programs keep a number as text by writing it as a formula.
_TEXT_FORMULA = re.compile(r'="([0-9Xx -]*)"')
# Dewey numbers and versions have fewer digits, and their .0 means something.
_WHOLE_NUMBER = re.compile(r"([0-9]{4,})\.0")
_EXPONENT = re.compile(r"([1-9])(?:[.,]([0-9]+))?[Ee]\+([0-9]{2,3})")
_STORED_NUMBER = re.compile(r"'?([0-9]+|[0-9]{1,3}(?:[,.'’\s][0-9]{3})+)(?:[.,]00?)?")
_ADVICE = "Format the column as text and enter the number again."


def guarded(text: str) -> str:
    return f"'{text}" if _NEEDS_GUARD.match(text) else text


def unguarded(text: str) -> str:
    return text[1:] if _GUARDED.match(text) else text


def cell_text(text: str, column: str, key: str, warnings: list[str]) -> str:
    """`key` is the column's key. The text is empty where nothing true is left of a number."""
    if formula := _TEXT_FORMULA.fullmatch(text):
        return formula[1].strip()
    is_standard_number = "isbn" in key or "issn" in key
    if exponent := _EXPONENT.fullmatch(text):
        digits = exponent[1] + (exponent[2] or "")
        if len(digits) != int(exponent[3]) + 1:
            fate = "left out" if is_standard_number else "kept as it is"
            warnings.append(
                f"{column} is {text:.30}, which has lost digits; it was {fate}. {_ADVICE}"
            )
            return "" if is_standard_number else text
        text = digits
    if is_standard_number and (stored := _STORED_NUMBER.fullmatch(text)):
        digits = re.sub("[^0-9]", "", stored[1])
        if len(digits) == 13 and digits.endswith("00000"):
            warnings.append(f"{column} is {digits}, which seems to be rounded. {_ADVICE}")
        if confirmed := _confirmed(digits, key):
            return confirmed
    if "barcode" in key and (stored := _STORED_NUMBER.fullmatch(text)) and not stored[1].isdigit():
        # A barcode is printed with blanks, but only a spreadsheet groups it in threes.
        return re.sub("[^0-9]", "", stored[1])
    whole = _WHOLE_NUMBER.fullmatch(text)
    return whole[1] if whole else unguarded(text)


def _confirmed(digits: str, key: str) -> str | None:
    """The number with its leading zeros, if its check digit is right."""
    if "issn" in key and len(digits) >= 5 and issn.is_valid(digits.zfill(8)):
        return digits.zfill(8)
    if "isbn" in key and len(digits) >= 7 and isbn.is_valid(digits.zfill(10)):
        return digits.zfill(10)
    return None
