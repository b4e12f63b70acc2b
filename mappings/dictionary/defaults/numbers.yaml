# Numbers that a save gives out, each once, where a field has "generated: number NAME".
#
# barcode: {prefix: 3, width: 12, check_digit: luhn}
