# The fifteen Dublin Core elements, each under the first three letters of its name.

001:
  wording: {en: Record number, nl: Recordnummer, fr: Numéro de notice}
  maximum: 1
  generated: id
005:
  wording: {en: Latest change, nl: Laatste wijziging, fr: Dernière modification}
  maximum: 1
  type: datetime
  generated: now
TIT:
  wording: {en: Title, nl: Titel, fr: Titre}
  mandatory: true
  definition: What the resource is called.
  examples: ["$a Max Havelaar $l dut"]
  subfields:
    a: {wording: {en: Value (NR), nl: Waarde, fr: Valeur}}
    l: {wording: {en: Language (NR), nl: Taal, fr: Langue}}
    q: {wording: {en: Qualifier (NR), nl: Toelichting, fr: Qualificatif}}
CRE:
  wording: {en: Creator, nl: Maker, fr: Créateur}
  definition: Who chiefly made it.
  examples: ["$a Multatuli"]
  subfields:
    a: {wording: {en: Value (NR), nl: Waarde, fr: Valeur}}
    l: {wording: {en: Language (NR), nl: Taal, fr: Langue}}
    q: {wording: {en: Qualifier (NR), nl: Toelichting, fr: Qualificatif}}
SUB:
  wording: {en: Subject, nl: Onderwerp, fr: Sujet}
  definition: A keyword or class number for what it is about.
  examples: ["$a Coffee trade"]
  subfields:
    a: {wording: {en: Value (NR), nl: Waarde, fr: Valeur}}
    l: {wording: {en: Language (NR), nl: Taal, fr: Langue}}
    q: {wording: {en: Qualifier (NR), nl: Toelichting, fr: Qualificatif}}
DES:
  wording: {en: Description, nl: Beschrijving, fr: Description}
  definition: A summary, a list of contents or another remark.
  examples: ["$a An official protests against abuses on Java. $q abstract"]
  subfields:
    a: {wording: {en: Value (NR), nl: Waarde, fr: Valeur}}
    l: {wording: {en: Language (NR), nl: Taal, fr: Langue}}
    q: {wording: {en: Qualifier (NR), nl: Toelichting, fr: Qualificatif}}
PUB:
  wording: {en: Publisher, nl: Uitgever, fr: Éditeur}
  definition: Who brought it out.
  examples: ["$a De Ruyter"]
  subfields:
    a: {wording: {en: Value (NR), nl: Waarde, fr: Valeur}}
    l: {wording: {en: Language (NR), nl: Taal, fr: Langue}}
    q: {wording: {en: Qualifier (NR), nl: Toelichting, fr: Qualificatif}}
CON:
  wording: {en: Contributor, nl: Bijdrager, fr: Contributeur}
  definition: Someone else who worked on it.
  examples: ["$a Lennep, Jacob van"]
  subfields:
    a: {wording: {en: Value (NR), nl: Waarde, fr: Valeur}}
    l: {wording: {en: Language (NR), nl: Taal, fr: Langue}}
    q: {wording: {en: Qualifier (NR), nl: Toelichting, fr: Qualificatif}}
DAT:
  wording: {en: Date, nl: Datum, fr: Date}
  definition: When it was made, issued or changed, best written as YYYY or YYYY-MM-DD.
  examples: ["$a 1860 $q issued"]
  subfields:
    a: {wording: {en: Value (NR), nl: Waarde, fr: Valeur}}
    l: {wording: {en: Language (NR), nl: Taal, fr: Langue}}
    q: {wording: {en: Qualifier (NR), nl: Toelichting, fr: Qualificatif}}
TYP:
  wording: {en: Type, nl: Type, fr: Type}
  definition: What kind of thing it is.
  examples: ["$a Text"]
  subfields:
    a: {wording: {en: Value (NR), nl: Waarde, fr: Valeur}}
    l: {wording: {en: Language (NR), nl: Taal, fr: Langue}}
    q: {wording: {en: Qualifier (NR), nl: Toelichting, fr: Qualificatif}}
FOR:
  wording: {en: Format, nl: Formaat, fr: Format}
  definition: Its file type, carrier or size.
  examples: ["$a application/pdf"]
  subfields:
    a: {wording: {en: Value (NR), nl: Waarde, fr: Valeur}}
    l: {wording: {en: Language (NR), nl: Taal, fr: Langue}}
    q: {wording: {en: Qualifier (NR), nl: Toelichting, fr: Qualificatif}}
IDE:
  wording: {en: Identifier, nl: Identificatie, fr: Identifiant}
  definition: A number or address that belongs to it alone.
  examples: ["$a https://example.org/books/17"]
  subfields:
    a: {wording: {en: Value (NR), nl: Waarde, fr: Valeur}}
    l: {wording: {en: Language (NR), nl: Taal, fr: Langue}}
    q: {wording: {en: Qualifier (NR), nl: Toelichting, fr: Qualificatif}}
SOU:
  wording: {en: Source, nl: Bron, fr: Source}
  definition: What it was made from.
  examples: ["$a Scan of the first edition"]
  subfields:
    a: {wording: {en: Value (NR), nl: Waarde, fr: Valeur}}
    l: {wording: {en: Language (NR), nl: Taal, fr: Langue}}
    q: {wording: {en: Qualifier (NR), nl: Toelichting, fr: Qualificatif}}
LAN:
  wording: {en: Language, nl: Taal, fr: Langue}
  definition: A language that it is in, best given as a code.
  examples: ["$a dut"]
  subfields:
    a: {wording: {en: Value (NR), nl: Waarde, fr: Valeur}}
    l: {wording: {en: Language (NR), nl: Taal, fr: Langue}}
    q: {wording: {en: Qualifier (NR), nl: Toelichting, fr: Qualificatif}}
REL:
  wording: {en: Relation, nl: Relatie, fr: Relation}
  definition: Another resource that it has to do with.
  examples: ["$a Dutch classics $q isPartOf"]
  subfields:
    a: {wording: {en: Value (NR), nl: Waarde, fr: Valeur}}
    l: {wording: {en: Language (NR), nl: Taal, fr: Langue}}
    q: {wording: {en: Qualifier (NR), nl: Toelichting, fr: Qualificatif}}
COV:
  wording: {en: Coverage, nl: Dekking, fr: Couverture}
  definition: The place or period that it deals with.
  examples: ["$a Java $q spatial"]
  subfields:
    a: {wording: {en: Value (NR), nl: Waarde, fr: Valeur}}
    l: {wording: {en: Language (NR), nl: Taal, fr: Langue}}
    q: {wording: {en: Qualifier (NR), nl: Toelichting, fr: Qualificatif}}
RIG:
  wording: {en: Rights, nl: Rechten, fr: Droits}
  definition: Who owns it and how it may be used.
  examples: ["$a Public domain"]
  subfields:
    a: {wording: {en: Value (NR), nl: Waarde, fr: Valeur}}
    l: {wording: {en: Language (NR), nl: Taal, fr: Langue}}
    q: {wording: {en: Qualifier (NR), nl: Toelichting, fr: Qualificatif}}
