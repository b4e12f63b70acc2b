# A record's id is its database's number, a point and its own number, such as 2.195.
# An import puts a record in the first database of the record's format.

catalogue:
  number: 2
  wording: {en: Catalogue, nl: Catalogus, fr: Catalogue}
  format: smart

authorities:
  number: 4
  wording: {en: Authorities, nl: Autoriteiten, fr: Autorités}
  format: smart_authorities
  opac: false
  near_matches: true
  type: extended

keywords:
  number: 5
  wording: {en: Multilingual keywords, nl: Meertalige trefwoorden, fr: Mots-clés multilingues}
  format: smart_keywords
  opac: false

thesaurus:
  number: 6
  wording: {en: Thesaurus, nl: Thesaurus, fr: Thésaurus}
  format: smart_thesaurus
  opac: false

# For "value_list: functions" on a subfield such as 700 $4.
functions:
  number: 7
  wording: {en: Function codes, nl: Functiecodes, fr: Codes de fonction}
  format: authority_list
  opac: false
