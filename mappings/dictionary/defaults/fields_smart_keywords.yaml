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
  subfields:
    8: {wording: {en: Language (NR), nl: Taal, fr: Langue}}
    a: {wording: {en: Main term (NR), nl: Hoofdterm, fr: Terme principal}, mandatory: true}
    b: {wording: {en: Other subdivision (NR), nl: Andere geleding, fr: Autre subdivision}}
    c: {wording: {en: Form subdivision (NR), nl: Vormgeleding, fr: Subdivision de forme}}
    d: {wording: {en: Place subdivision (NR), nl: Plaatsgeleding, fr: Subdivision de lieu}}
    e: {wording: {en: Period subdivision (NR), nl: Tijdgeleding, fr: Subdivision de période}}
300:
  wording: {en: Note, nl: Opmerking, fr: Note}
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Note, nl: Annotatie, fr: Note}}
420:
  wording: {en: Used for, nl: Gebruikt voor, fr: Employé pour}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    8: {wording: {en: Language (NR), nl: Taal, fr: Langue}}
    a: {wording: {en: Main term (NR), nl: Hoofdterm, fr: Terme principal}}
    b: {wording: {en: Other subdivision (NR), nl: Andere geleding, fr: Autre subdivision}}
    c: {wording: {en: Form subdivision (NR), nl: Vormgeleding, fr: Subdivision de forme}}
    d: {wording: {en: Place subdivision (NR), nl: Plaatsgeleding, fr: Subdivision de lieu}}
    e: {wording: {en: Period subdivision (NR), nl: Tijdgeleding, fr: Subdivision de période}}
520:
  wording: {en: See also, nl: Zie ook, fr: Voir aussi}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    8: {wording: {en: Language (NR), nl: Taal, fr: Langue}}
    a: {wording: {en: Main term (NR), nl: Hoofdterm, fr: Terme principal}}
    b: {wording: {en: Other subdivision (NR), nl: Andere geleding, fr: Autre subdivision}}
    c: {wording: {en: Form subdivision (NR), nl: Vormgeleding, fr: Subdivision de forme}}
    d: {wording: {en: Place subdivision (NR), nl: Plaatsgeleding, fr: Subdivision de lieu}}
    e: {wording: {en: Period subdivision (NR), nl: Tijdgeleding, fr: Subdivision de période}}
720:
  wording: {en: See, nl: Zie, fr: Voir}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    8: {wording: {en: Language (NR), nl: Taal, fr: Langue}}
    a: {wording: {en: Main term (NR), nl: Hoofdterm, fr: Terme principal}}
    b: {wording: {en: Other subdivision (NR), nl: Andere geleding, fr: Autre subdivision}}
    c: {wording: {en: Form subdivision (NR), nl: Vormgeleding, fr: Subdivision de forme}}
    d: {wording: {en: Place subdivision (NR), nl: Plaatsgeleding, fr: Subdivision de lieu}}
    e: {wording: {en: Period subdivision (NR), nl: Tijdgeleding, fr: Subdivision de période}}
