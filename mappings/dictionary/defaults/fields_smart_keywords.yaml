# The fields of multilingual Smart keywords, which have one heading for each language.

001:
  wording: {en: Record number, nl: Recordnummer, fr: Numéro de notice}
  maximum: 1
  generated: id
005:
  wording: {en: Latest change, nl: Laatste wijziging, fr: Dernière modification}
  maximum: 1
  type: datetime
  generated: now
220:
  wording: {en: Keyword, nl: Trefwoord, fr: Mot-clé}
  maximum: 1
  mandatory: true
  language_dependent: true
  definition: The keyword in one language, whose code is in $8.
  examples: ["$8 eng $a Beekeeping", "$8 dut $a Bijenteelt"]
  ind1: "*"
  ind2: "*"
  subfields: {8: Language (NR), a: {wording: Main term (NR), mandatory: true},
    b: Other subdivision (NR), c: Form subdivision (NR), d: Place subdivision (NR),
    e: Period subdivision (NR)}
300:
  wording: {en: Note, nl: Opmerking, fr: Note}
  ind1: "*"
  ind2: "*"
  subfields: {a: Note}
420:
  wording: {en: Used for, nl: Gebruikt voor, fr: Employé pour}
  ind1: "*"
  ind2: "*"
  subfields: {3: Authority record (NR), 8: Language (NR), a: Main term (NR),
    b: Other subdivision (NR), c: Form subdivision (NR), d: Place subdivision (NR),
    e: Period subdivision (NR)}
520:
  wording: {en: See also, nl: Zie ook, fr: Voir aussi}
  ind1: "*"
  ind2: "*"
  subfields: {3: Authority record (NR), 8: Language (NR), a: Main term (NR),
    b: Other subdivision (NR), c: Form subdivision (NR), d: Place subdivision (NR),
    e: Period subdivision (NR)}
720:
  wording: {en: See, nl: Zie, fr: Voir}
  ind1: "*"
  ind2: "*"
  subfields: {3: Authority record (NR), 8: Language (NR), a: Main term (NR),
    b: Other subdivision (NR), c: Form subdivision (NR), d: Place subdivision (NR),
    e: Period subdivision (NR)}
