# The codes of items, with their wordings. formats.yaml says which fields are items.
#
# locations:
#   BIB/A: {en: Central library, nl: Centrale bibliotheek}

fill_lists: true

barcodes:
  required: false
  unique: true

institutions:

locations:

sublocations:

material_types:
