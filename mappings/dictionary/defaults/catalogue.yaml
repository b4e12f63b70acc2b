format_version: 1
wording: {en: Library catalogue, nl: Bibliotheekcatalogus, fr: Catalogue de la bibliothèque}
default_index: any
partial_indexes: true
