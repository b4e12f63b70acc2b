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
  subfields: {a: Value (NR), l: Language (NR), q: Qualifier (NR)}
CRE:
  wording: {en: Creator, nl: Maker, fr: Créateur}
  definition: Who chiefly made it.
  examples: ["$a Multatuli"]
  subfields: {a: Value (NR), l: Language (NR), q: Qualifier (NR)}
SUB:
  wording: {en: Subject, nl: Onderwerp, fr: Sujet}
  definition: A keyword or class number for what it is about.
  examples: ["$a Coffee trade"]
  subfields: {a: Value (NR), l: Language (NR), q: Qualifier (NR)}
DES:
  wording: {en: Description, nl: Beschrijving, fr: Description}
  definition: A summary, a list of contents or another remark.
  examples: ["$a An official protests against abuses on Java. $q abstract"]
  subfields: {a: Value (NR), l: Language (NR), q: Qualifier (NR)}
PUB:
  wording: {en: Publisher, nl: Uitgever, fr: Éditeur}
  definition: Who brought it out.
  examples: ["$a De Ruyter"]
  subfields: {a: Value (NR), l: Language (NR), q: Qualifier (NR)}
CON:
  wording: {en: Contributor, nl: Bijdrager, fr: Contributeur}
  definition: Someone else who worked on it.
  examples: ["$a Lennep, Jacob van"]
  subfields: {a: Value (NR), l: Language (NR), q: Qualifier (NR)}
DAT:
  wording: {en: Date, nl: Datum, fr: Date}
  definition: When it was made, issued or changed, best written as YYYY or YYYY-MM-DD.
  examples: ["$a 1860 $q issued"]
  subfields: {a: Value (NR), l: Language (NR), q: Qualifier (NR)}
TYP:
  wording: {en: Type, nl: Type, fr: Type}
  definition: What kind of thing it is.
  examples: ["$a Text"]
  subfields: {a: Value (NR), l: Language (NR), q: Qualifier (NR)}
FOR:
  wording: {en: Format, nl: Formaat, fr: Format}
  definition: Its file type, carrier or size.
  examples: ["$a application/pdf"]
  subfields: {a: Value (NR), l: Language (NR), q: Qualifier (NR)}
IDE:
  wording: {en: Identifier, nl: Identificatie, fr: Identifiant}
  definition: A number or address that belongs to it alone.
  examples: ["$a https://example.org/books/17"]
  subfields: {a: Value (NR), l: Language (NR), q: Qualifier (NR)}
SOU:
  wording: {en: Source, nl: Bron, fr: Source}
  definition: What it was made from.
  examples: ["$a Scan of the first edition"]
  subfields: {a: Value (NR), l: Language (NR), q: Qualifier (NR)}
LAN:
  wording: {en: Language, nl: Taal, fr: Langue}
  definition: A language that it is in, best given as a code.
  examples: ["$a dut"]
  subfields: {a: Value (NR), l: Language (NR), q: Qualifier (NR)}
REL:
  wording: {en: Relation, nl: Relatie, fr: Relation}
  definition: Another resource that it has to do with.
  examples: ["$a Dutch classics $q isPartOf"]
  subfields: {a: Value (NR), l: Language (NR), q: Qualifier (NR)}
COV:
  wording: {en: Coverage, nl: Dekking, fr: Couverture}
  definition: The place or period that it deals with.
  examples: ["$a Java $q spatial"]
  subfields: {a: Value (NR), l: Language (NR), q: Qualifier (NR)}
RIG:
  wording: {en: Rights, nl: Rechten, fr: Droits}
  definition: Who owns it and how it may be used.
  examples: ["$a Public domain"]
  subfields: {a: Value (NR), l: Language (NR), q: Qualifier (NR)}
