# The fields of Smart bibliographic records, with relations in 900 and items in 995.

001:
  wording: {en: Record number, nl: Recordnummer, fr: Numéro de notice}
  maximum: 1
  generated: id
005:
  wording: {en: Latest change, nl: Laatste wijziging, fr: Dernière modification}
  maximum: 1
  type: datetime
  generated: now
010:
  wording: {en: ISBN, nl: ISBN, fr: ISBN}
  definition: The ISBN of this edition. A misprinted one goes in $z.
  examples: ["$a 978-0-306-40615-7"]
  ind1: "*"
  ind2: "*"
  subfields: {a: {wording: ISBN, test: isbn}, d: Availability or price, z: Erroneous number}
011:
  wording: {en: ISSN, nl: ISSN, fr: ISSN}
  definition: The ISSN of a serial or series.
  examples: ["$a 0028-0836"]
  ind1: "*"
  ind2: "*"
  subfields: {a: {wording: ISSN, test: issn}, d: Availability or price, z: Erroneous number}
013:
  wording: {en: ISMN, nl: ISMN, fr: ISMN}
  ind1: "*"
  ind2: "*"
  subfields: {a: {wording: ISMN, test: ismn}, d: Availability or price, z: Erroneous number}
014:
  wording: {en: Number 1, nl: Nummer 1, fr: Numéro 1}
  definition: A date, written as YYYYMMDD.
  examples: ["$a 20240115"]
  ind1: "*"
  ind2: "*"
  subfields: {a: {wording: Date, type: date}}
015:
  wording: {en: Number 2, nl: Nummer 2, fr: Numéro 2}
  ind1: "*"
  ind2: "*"
  subfields: {a: Number, d: Availability or price, z: Erroneous number}
016:
  wording: {en: CD-ROM registration number, nl: Registratienummer cd-rom,
    fr: Numéro d'enregistrement du cédérom}
  ind1: "*"
  ind2: "*"
  subfields: {a: Number, d: Availability or price, z: Erroneous number}
017:
  wording: {en: Article identifier, nl: Artikelnummer, fr: Identifiant d'article}
  maximum: 1
  ind1: "*"
  ind2: "*"
  subfields: {a: Identifier, z: Erroneous identifier, 2: System}
020:
  wording: {en: Number 4, nl: Nummer 4, fr: Numéro 4}
  ind1: "*"
  ind2: "*"
  subfields: {b: Number}
021:
  wording: {en: Number 5, nl: Nummer 5, fr: Numéro 5}
  ind1: "*"
  ind2: "*"
  subfields: {b: Number}
022:
  wording: {en: Legal deposit number, nl: Depotnummer, fr: Numéro de dépôt légal}
  ind1: "*"
  ind2: "*"
  subfields: {b: Number}
024:
  wording: {en: DOI, nl: DOI, fr: DOI}
  ind1: "*"
  ind2: "*"
  subfields: {a: {wording: DOI, test: doi}}
071:
  wording: {en: Music publisher's number, nl: Uitgeversnummer muziek,
    fr: Numéro d'éditeur de musique}
  ind1: "*"
  ind2: "*"
  subfields: {a: Number}
101:
  wording: {en: Language, nl: Taal, fr: Langue}
  mandatory: true
  definition: The three-letter code of each language that the item is in.
  examples: ["$a dut"]
  ind1: "*"
  ind2: "*"
  subfields: {a: {wording: Language, value_list: languages}, b: Other language}
200:
  wording: {en: Title, nl: Titel, fr: Titre}
  maximum: 1
  mandatory: true
  definition: The title and the people responsible, as the item gives them. Type no punctuation
    between subfields.
  examples: ["$a Middlemarch $e a study of provincial life $f George Eliot"]
  ind1: "*"
  ind2: "*"
  subfields: {a: {wording: Main title, mandatory: true}, b: Material designation (NR),
    d: Parallel title, e: Subtitle (NR), f: First statement of responsibility (NR),
    g: Further statement of responsibility (NR)}
205:
  wording: {en: Edition, nl: Editie, fr: Édition}
  definition: How the item names its edition.
  examples: ["$a 3rd edition"]
  ind1: "*"
  ind2: "*"
  subfields: {a: Edition, b: Issue, d: Parallel edition, f: Statement of responsibility,
    g: Further statement of responsibility}
210:
  wording: {en: Imprint, nl: Impressum, fr: Adresse bibliographique}
  definition: Where, by whom and when the item was published.
  examples: ["$a Amsterdam $c Contact $d 1947"]
  ind1: "*"
  ind2: "*"
  subfields: {a: Place, c: Publisher, d: Year, e: Place of printing, g: Printer,
    h: Year of printing}
215:
  wording: {en: Collation, nl: Collatie, fr: Collation}
  definition: The number of pages or units, the illustrations and the size.
  examples: ["$a 312 p. $c ill. $d 21 cm"]
  ind1: "*"
  ind2: "*"
  subfields: {a: Extent, c: Illustrations, d: Dimensions, e: Accompanying material,
    f: Further detail 1, g: Further detail 2, h: Further detail 3, i: Further detail 4,
    j: Further detail 5, k: Further detail 6, l: Further detail 7, m: Further detail 8}
300:
  wording: {en: Note, nl: Annotatie, fr: Note}
  definition: A remark for readers.
  examples: ["$a Text in French and Dutch"]
  ind1: "*"
  ind2: "*"
  subfields: {a: Note}
303:
  wording: {en: Bibliographic annotation, nl: Bibliografische annotatie, fr: Note bibliographique}
  ind1: "*"
  ind2: "*"
  subfields: {a: Note}
320:
  wording: {en: Summary, nl: Samenvatting, fr: Résumé}
  definition: A short account of what the item is about.
  examples: ["$a A doctor stays at his post while an epidemic closes his city."]
  ind1: "*"
  ind2: "*"
  subfields: {a: Summary}
330:
  wording: {en: Review information, nl: Recensiegegevens, fr: Critique}
  ind1: "*"
  ind2: "*"
  subfields: {a: Review, b: Further detail 1, c: Further detail 2, d: Further detail 3}
500:
  wording: {en: Uniform title, nl: Uniforme titel, fr: Titre uniforme}
  definition: The one title that brings together the editions and translations of a work.
  examples: ["$a Van den vos Reynaerde"]
  ind1: "*"
  ind2: "*"
  subfields: {3: Authority record (NR), a: Title, i: Name of part, n: Other information,
    r: Medium of performance, s: Numeric designation, u: Key, w: Arrangement}
517:
  wording: {en: Variant title, nl: Titelvariant, fr: Variante du titre}
  definition: Another title that readers may look for.
  examples: ["$a 20 000 lieues sous les mers"]
  ind1: "*"
  ind2: "*"
  subfields: {a: Title, b: Rest of title}
531:
  wording: {en: Abbreviated title of a serial, nl: Verkorte titel van een periodiek,
    fr: Titre abrégé de périodique}
  ind1: "*"
  ind2: "*"
  subfields: {a: Title}
630:
  wording: {en: Keyword 1, nl: Trefwoord 1, fr: Mot-clé 1}
  definition: A subject of the item. Fields 630 to 639 let a library keep ten vocabularies apart.
  examples: ["$a Beekeeping $y Flanders"]
  ind1: "*"
  ind2: "*"
  subfields: {3: Authority record (NR), a: Keyword, j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision}
631:
  wording: {en: Keyword 2, nl: Trefwoord 2, fr: Mot-clé 2}
  ind1: "*"
  ind2: "*"
  subfields: {3: Authority record (NR), a: Keyword, j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision}
632:
  wording: {en: Keyword 3, nl: Trefwoord 3, fr: Mot-clé 3}
  ind1: "*"
  ind2: "*"
  subfields: {3: Authority record (NR), a: Keyword, j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision}
633:
  wording: {en: Keyword 4, nl: Trefwoord 4, fr: Mot-clé 4}
  ind1: "*"
  ind2: "*"
  subfields: {3: Authority record (NR), a: Keyword, j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision}
634:
  wording: {en: Keyword 5, nl: Trefwoord 5, fr: Mot-clé 5}
  ind1: "*"
  ind2: "*"
  subfields: {3: Authority record (NR), a: Keyword, j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision}
635:
  wording: {en: Keyword 6, nl: Trefwoord 6, fr: Mot-clé 6}
  ind1: "*"
  ind2: "*"
  subfields: {3: Authority record (NR), a: Keyword, j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision}
636:
  wording: {en: Keyword 7, nl: Trefwoord 7, fr: Mot-clé 7}
  ind1: "*"
  ind2: "*"
  subfields: {3: Authority record (NR), a: Keyword, j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision}
637:
  wording: {en: Keyword 8, nl: Trefwoord 8, fr: Mot-clé 8}
  ind1: "*"
  ind2: "*"
  subfields: {3: Authority record (NR), a: Keyword, j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision}
638:
  wording: {en: Keyword 9, nl: Trefwoord 9, fr: Mot-clé 9}
  ind1: "*"
  ind2: "*"
  subfields: {3: Authority record (NR), a: Keyword, j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision}
639:
  wording: {en: Keyword 10, nl: Trefwoord 10, fr: Mot-clé 10}
  ind1: "*"
  ind2: "*"
  subfields: {3: Authority record (NR), a: Keyword, j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision}
675:
  wording: {en: UDC, nl: UDC, fr: CDU}
  ind1: "*"
  ind2: "*"
  subfields: {3: Authority record (NR), a: Code, b: Wording}
676:
  wording: {en: Dewey, nl: Dewey, fr: Dewey}
  ind1: "*"
  ind2: "*"
  subfields: {3: Authority record (NR), a: Code, b: Wording}
686:
  wording: {en: SISO, nl: SISO, fr: SISO}
  ind1: "*"
  ind2: "*"
  subfields: {3: Authority record (NR), a: Code, b: Wording}
687:
  wording: {en: Own classification, nl: Eigen classificatie, fr: Classification locale}
  ind1: "*"
  ind2: "*"
  subfields: {3: Authority record (NR), a: Code, b: Wording}
691:
  wording: {en: Genre, nl: Genre, fr: Genre}
  definition: The kind of story or text.
  examples: ["$a Adventure"]
  ind1: "*"
  ind2: "*"
  subfields: {3: Authority record (NR), a: Genre}
700:
  wording: {en: Personal author, nl: Persoonlijke auteur, fr: Auteur personne physique}
  definition: A person who made or contributed to the item. Each has a field of their own.
  examples: ["$a Camus $b Albert $f 1913-1960"]
  ind1: "*"
  ind2: "*"
  subfields: {3: Authority record (NR), 4: Function, a: Surname (NR), b: Forename (NR),
    c: Addition to name, d: Roman numerals (NR), f: Dates (NR)}
710:
  wording: {en: Corporate author, nl: Corporatieve auteur, fr: Auteur collectivité}
  definition: An organisation that made or contributed to the item.
  examples: ["$a Universiteit Gent $b Bibliotheek"]
  ind1: "*"
  ind2: "*"
  subfields: {3: Authority record (NR), 4: Function, a: Name (NR), b: Subdivision, c: Qualifier,
    f: Dates (NR)}
856:
  wording: {en: Online resource, nl: Online bron, fr: Ressource en ligne}
  definition: Where the item, or something that belongs to it, is online.
  examples: ["$u https://example.org/report.pdf $z Full text"]
  ind1: "*"
  ind2: "*"
  subfields: {u: Address (URI), z: Public note}
900:
  wording: {en: Relation, nl: Relatie, fr: Relation}
  definition: A link to another record, such as the series or the original. $2 holds the number of
    the relation type.
  examples: ["$0 Bib:2:55 $2 1 $t Les Rougon-Macquart $v 10"]
  ind1: "*"
  ind2: "*"
  subfields: {0: Linked record (NR), 2: Relation type (NR), t: Title (NR), v: Volume number (NR),
    f: Form indication (NR)}
995:
  wording: {en: Item, nl: Exemplaar, fr: Exemplaire}
  definition: One copy, with its location, barcode and shelfmark.
  examples: ["$a BIB $b A $f 40000001 $k ZOLA $r AF"]
  ind1: "*"
  ind2: "*"
  subfields: {a: Institution (NR), b: Location (NR), c: Sublocation (NR), f: Barcode (NR),
    k: Shelfmark (NR), r: Material type (NR), v: Volume (NR), y: Year (NR), u: Note, o: Owner (NR),
    m: Manager (NR), h: Statistical code, 7: Electronic holdings}
