# The fields of the terms of a Smart thesaurus.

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
  wording: {en: Term, nl: Term, fr: Terme}
  maximum: 1
  mandatory: true
  definition: The term that this record is about.
  examples: ["$a Beekeeping"]
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Term (NR), nl: Term, fr: Terme}, mandatory: true}
300:
  wording: {en: Scope note, nl: Toelichting, fr: Note d'application}
  definition: What the term covers and what it leaves out.
  examples: ["$a For keeping bees, not for the insects themselves."]
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Note, nl: Annotatie, fr: Note}}
420:
  wording: {en: Used for, nl: Gebruikt voor, fr: Employé pour}
  definition: A synonym that leads readers to this term.
  examples: ["$a Apiculture"]
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Term (NR), nl: Term, fr: Terme}}
520:
  wording: {en: Related term, nl: Verwante term, fr: Terme associé}
  definition: A term worth a look that is neither broader nor narrower.
  examples: ["$a Honey"]
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Term (NR), nl: Term, fr: Terme}}
550:
  wording: {en: Broader term, nl: Bredere term, fr: Terme générique}
  definition: The wider term that this one falls under.
  examples: ["$a Animal husbandry"]
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Term (NR), nl: Term, fr: Terme}}
560:
  wording: {en: Narrower term, nl: Nauwere term, fr: Terme spécifique}
  definition: A more specific term that falls under this one.
  examples: ["$a Queen rearing"]
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Term (NR), nl: Term, fr: Terme}}
720:
  wording: {en: Use, nl: Gebruik, fr: Employer}
  definition: The preferred term, where this one is not to be used.
  examples: ["$a Beekeeping"]
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Term (NR), nl: Term, fr: Terme}}
