# A record's id is its database's number, a point and its own number, such as 2.195.
# An import puts a record in the first database of the record's format.

catalogue:
  number: 2
  wording: {en: Catalogue, nl: Catalogus, fr: Catalogue}
  format: unimarc

authorities:
  number: 3
  wording: {en: Authorities, nl: Autoriteiten, fr: Autorités}
  format: unimarc_authority
  opac: false
  near_matches: true
