# The fields of an entry in a simple list of codes and their wordings.

001:
  wording: {en: Record number, nl: Recordnummer, fr: Numéro de notice}
  maximum: 1
  generated: id
005:
  wording: {en: Latest change, nl: Laatste wijziging, fr: Dernière modification}
  maximum: 1
  type: datetime
  generated: now
200:
  wording: {en: Code and wording, nl: Code en verwoording, fr: Code et libellé}
  maximum: 1
  mandatory: true
  definition: A code that no other entry has, and the words shown for it.
  examples: ["$a AF $b Adult fiction"]
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: Code (NR), mandatory: true, unique: true}
    b: {wording: {en: Wording (NR), nl: Omschrijving, fr: Libellé}}
