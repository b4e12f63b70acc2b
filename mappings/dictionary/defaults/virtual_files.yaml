# Stored queries that can be named wherever a database can. They need no rebuild.
#
# recent:
#   wording: {en: Recent titles, nl: Recente titels, fr: Titres récents}
#   database: catalogue
#   query: YEA=2020 < 2029
