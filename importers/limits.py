"""How much a file may ask of a reader. docs/file-formats.md states each of these."""

MAX_RECORD_BYTES = 16 * 1024 * 1024

MAX_UNPACKED_BYTES = 256 * 1024**3
# Catalogue data packs to about a tenth, and a bomb to a thousandth.
MAX_PACKING_RATIO = 250
UNPACKED_BYTES_AT_ANY_RATIO = 8 * 1024 * 1024
MAX_PACKING_LAYERS = 4
MAX_MEMBERS = 100_000

# This is libxml2's own limit, which cannot be set.
MAX_XML_DEPTH = 256
MAX_JSON_DEPTH = 64

# This is Excel's limit too.
MAX_COLUMNS = 16_384
MAX_CELL_CHARACTERS = 1_000_000
# Of a workbook's sheets, links between parts, and cell formats.
MAX_WORKBOOK_ENTRIES = 100_000
