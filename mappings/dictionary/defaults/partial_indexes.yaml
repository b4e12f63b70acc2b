# Parts of a database, by the location and material type of one item. They need no rebuild.
#
# youth:
#   wording: {en: Youth catalogue, nl: Jeugdcatalogus, fr: Catalogue jeunesse}
#   database: catalogue
#   locations: ["BIB/*"]
#   material_types: [YF, YNF]
