"""What a library asks of its items: listed codes, and barcodes of its own kind."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from stdnum import ean, luhn

from analyzers.phrasing import either, gettext
from mappings.items import CODE_LISTS, LONGEST_CODE, Item


@dataclass(frozen=True)
class BarcodeRule:
    required: bool = False
    unique: bool = True
    prefixes: Sequence[str] = ()
    shortest: int = 1
    longest: int = LONGEST_CODE
    characters: str = "any"
    check_digit: str = "none"

    def faults(self, barcode: str) -> Iterator[str]:
        """A sentence for each way in which `barcode` breaks the rule."""
        if not barcode:
            yield from [gettext("An item has no barcode.")] * self.required
            return
        if self.prefixes and not barcode.startswith(tuple(self.prefixes)):
            yield gettext(
                "The barcode %(barcode)s does not start with %(prefixes)s.",
                barcode=barcode,
                prefixes=either(self.prefixes),
            )
        if not self.shortest <= len(barcode) <= self.longest:
            yield self._wrong_length(barcode)
        is_number = barcode.isascii() and barcode.isdigit()
        if (self.characters == "digits" or self.check_digit != "none") and not is_number:
            yield gettext("The barcode %(barcode)s is not all digits.", barcode=barcode)
        elif self.characters == "letters_and_digits" and not barcode.isalnum():
            yield gettext("The barcode %(barcode)s is not all letters and digits.", barcode=barcode)
        elif self.check_digit != "none" and not self._has_right_check_digit(barcode):
            yield gettext("The barcode %(barcode)s has a wrong check digit.", barcode=barcode)

    def _wrong_length(self, barcode: str) -> str:
        if self.shortest == self.longest:
            return gettext(
                "The barcode %(barcode)s does not have %(length)s characters.",
                barcode=barcode,
                length=self.longest,
            )
        return gettext(
            "The barcode %(barcode)s does not have %(least)s to %(most)s characters.",
            barcode=barcode,
            least=self.shortest,
            most=self.longest,
        )

    def _has_right_check_digit(self, barcode: str) -> bool:
        method = luhn if self.check_digit == "luhn" else ean
        return len(barcode) > 1 and method.calc_check_digit(barcode[:-1]) == barcode[-1]


def codes_of(items: Iterable[Item]) -> Iterator[tuple[str, str]]:
    """Each code that the items use, after the name of its list."""
    for item in items:
        yield from ((name, code) for name, part in CODE_LISTS.items() for code in item.texts(part))
