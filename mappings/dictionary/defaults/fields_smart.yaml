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
  subfields:
    a: {wording: ISBN, test: isbn}
    d: {wording: {en: Availability or price, nl: Leverbaarheid of prijs, fr: Disponibilité ou prix}}
    z: {wording: {en: Erroneous number, nl: Onjuist nummer, fr: Numéro erroné}}
011:
  wording: {en: ISSN, nl: ISSN, fr: ISSN}
  definition: The ISSN of a serial or series.
  examples: ["$a 0028-0836"]
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: ISSN, test: issn}
    d: {wording: {en: Availability or price, nl: Leverbaarheid of prijs, fr: Disponibilité ou prix}}
    z: {wording: {en: Erroneous number, nl: Onjuist nummer, fr: Numéro erroné}}
013:
  wording: {en: ISMN, nl: ISMN, fr: ISMN}
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: ISMN, test: ismn}
    d: {wording: {en: Availability or price, nl: Leverbaarheid of prijs, fr: Disponibilité ou prix}}
    z: {wording: {en: Erroneous number, nl: Onjuist nummer, fr: Numéro erroné}}
014:
  wording: {en: Number 1, nl: Nummer 1, fr: Numéro 1}
  definition: A date, written as YYYYMMDD.
  examples: ["$a 20240115"]
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Date, nl: Datum, fr: Date}, type: date}
015:
  wording: {en: Number 2, nl: Nummer 2, fr: Numéro 2}
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Number, nl: Nummer, fr: Numéro}}
    d: {wording: {en: Availability or price, nl: Leverbaarheid of prijs, fr: Disponibilité ou prix}}
    z: {wording: {en: Erroneous number, nl: Onjuist nummer, fr: Numéro erroné}}
016:
  wording: {en: CD-ROM registration number, nl: Registratienummer cd-rom,
    fr: Numéro d'enregistrement du cédérom}
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Number, nl: Nummer, fr: Numéro}}
    d: {wording: {en: Availability or price, nl: Leverbaarheid of prijs, fr: Disponibilité ou prix}}
    z: {wording: {en: Erroneous number, nl: Onjuist nummer, fr: Numéro erroné}}
017:
  wording: {en: Article identifier, nl: Artikelnummer, fr: Identifiant d'article}
  maximum: 1
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Identifier, nl: Identificatie, fr: Identifiant}}
    z: {wording: {en: Erroneous identifier, nl: Onjuiste identificatie, fr: Identifiant erroné}}
    2: {wording: {en: System, nl: Systeem, fr: Système}}
020:
  wording: {en: Number 4, nl: Nummer 4, fr: Numéro 4}
  ind1: "*"
  ind2: "*"
  subfields:
    b: {wording: {en: Number, nl: Nummer, fr: Numéro}}
021:
  wording: {en: Number 5, nl: Nummer 5, fr: Numéro 5}
  ind1: "*"
  ind2: "*"
  subfields:
    b: {wording: {en: Number, nl: Nummer, fr: Numéro}}
022:
  wording: {en: Legal deposit number, nl: Depotnummer, fr: Numéro de dépôt légal}
  ind1: "*"
  ind2: "*"
  subfields:
    b: {wording: {en: Number, nl: Nummer, fr: Numéro}}
024:
  wording: {en: DOI, nl: DOI, fr: DOI}
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: DOI, test: doi}
071:
  wording: {en: Music publisher's number, nl: Uitgeversnummer muziek,
    fr: Numéro d'éditeur de musique}
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Number, nl: Nummer, fr: Numéro}}
101:
  wording: {en: Language, nl: Taal, fr: Langue}
  mandatory: true
  definition: The three-letter code of each language that the item is in.
  examples: ["$a dut"]
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Language, nl: Taal, fr: Langue}, value_list: languages}
    b: {wording: {en: Other language, nl: Andere taal, fr: Autre langue}}
200:
  wording: {en: Title, nl: Titel, fr: Titre}
  maximum: 1
  mandatory: true
  definition: The title and the people responsible, as the item gives them. Type no punctuation
    between subfields.
  examples: ["$a Middlemarch $e a study of provincial life $f George Eliot"]
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Main title, nl: Hoofdtitel, fr: Titre propre}, mandatory: true}
    b: {wording: {en: Material designation (NR), nl: Materiaalaanduiding, fr: Type de document}}
    d: {wording: {en: Parallel title, nl: Paralleltitel, fr: Titre parallèle}}
    e: {wording: {en: Subtitle (NR), nl: Ondertitel, fr: Sous-titre}}
    f: {wording: {en: First statement of responsibility (NR),
      nl: Eerste verantwoordelijkheidsvermelding, fr: Première mention de responsabilité}}
    g: {wording: {en: Further statement of responsibility (NR),
      nl: Volgende verantwoordelijkheidsvermelding, fr: Mention de responsabilité suivante}}
205:
  wording: {en: Edition, nl: Editie, fr: Édition}
  definition: How the item names its edition.
  examples: ["$a 3rd edition"]
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Edition, nl: Editie, fr: Édition}}
    b: {wording: {en: Issue, nl: Oplage, fr: Tirage}}
    d: {wording: {en: Parallel edition, nl: Parallelle editievermelding,
      fr: Mention parallèle d'édition}}
    f: {wording: {en: Statement of responsibility, nl: Verantwoordelijkheidsvermelding,
      fr: Mention de responsabilité}}
    g: {wording: {en: Further statement of responsibility,
      nl: Volgende verantwoordelijkheidsvermelding, fr: Mention de responsabilité suivante}}
210:
  wording: {en: Imprint, nl: Impressum, fr: Adresse bibliographique}
  definition: Where, by whom and when the item was published.
  examples: ["$a Amsterdam $c Contact $d 1947"]
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Place, nl: Plaats, fr: Lieu}}
    c: {wording: {en: Publisher, nl: Uitgever, fr: Éditeur}}
    d: {wording: {en: Year, nl: Jaar, fr: Année}}
    e: {wording: {en: Place of printing, nl: Plaats van drukken, fr: Lieu d'impression}}
    g: {wording: {en: Printer, nl: Drukker, fr: Imprimeur}}
    h: {wording: {en: Year of printing, nl: Jaar van drukken, fr: Année d'impression}}
215:
  wording: {en: Collation, nl: Collatie, fr: Collation}
  definition: The number of pages or units, the illustrations and the size.
  examples: ["$a 312 p. $c ill. $d 21 cm"]
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Extent, nl: Omvang, fr: Importance matérielle}}
    c: {wording: {en: Illustrations, nl: Illustraties, fr: Illustrations}}
    d: {wording: {en: Dimensions, nl: Afmetingen, fr: Dimensions}}
    e: {wording: {en: Accompanying material, nl: Begeleidend materiaal,
      fr: Matériel d'accompagnement}}
    f: {wording: {en: Further detail 1, nl: Nader gegeven 1, fr: Précision 1}}
    g: {wording: {en: Further detail 2, nl: Nader gegeven 2, fr: Précision 2}}
    h: {wording: {en: Further detail 3, nl: Nader gegeven 3, fr: Précision 3}}
    i: {wording: {en: Further detail 4, nl: Nader gegeven 4, fr: Précision 4}}
    j: {wording: {en: Further detail 5, nl: Nader gegeven 5, fr: Précision 5}}
    k: {wording: {en: Further detail 6, nl: Nader gegeven 6, fr: Précision 6}}
    l: {wording: {en: Further detail 7, nl: Nader gegeven 7, fr: Précision 7}}
    m: {wording: {en: Further detail 8, nl: Nader gegeven 8, fr: Précision 8}}
300:
  wording: {en: Note, nl: Annotatie, fr: Note}
  definition: A remark for readers.
  examples: ["$a Text in French and Dutch"]
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Note, nl: Annotatie, fr: Note}}
303:
  wording: {en: Bibliographic annotation, nl: Bibliografische annotatie, fr: Note bibliographique}
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Note, nl: Annotatie, fr: Note}}
320:
  wording: {en: Summary, nl: Samenvatting, fr: Résumé}
  definition: A short account of what the item is about.
  examples: ["$a A doctor stays at his post while an epidemic closes his city."]
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Summary, nl: Samenvatting, fr: Résumé}}
330:
  wording: {en: Review information, nl: Recensiegegevens, fr: Critique}
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Review, nl: Recensie, fr: Critique}}
    b: {wording: {en: Further detail 1, nl: Nader gegeven 1, fr: Précision 1}}
    c: {wording: {en: Further detail 2, nl: Nader gegeven 2, fr: Précision 2}}
    d: {wording: {en: Further detail 3, nl: Nader gegeven 3, fr: Précision 3}}
500:
  wording: {en: Uniform title, nl: Uniforme titel, fr: Titre uniforme}
  definition: The one title that brings together the editions and translations of a work.
  examples: ["$a Van den vos Reynaerde"]
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Title, nl: Titel, fr: Titre}}
    i: {wording: {en: Name of part, nl: Naam van het deel, fr: Titre de partie}}
    n: {wording: {en: Other information, nl: Overige gegevens, fr: Autres informations}}
    r: {wording: {en: Medium of performance, nl: Bezetting, fr: Distribution d'exécution}}
    s: {wording: {en: Numeric designation, nl: Nummeraanduiding, fr: Désignation numérique}}
    u: {wording: {en: Key, nl: Toonsoort, fr: Tonalité}}
    w: Arrangement
517:
  wording: {en: Variant title, nl: Titelvariant, fr: Variante du titre}
  definition: Another title that readers may look for.
  examples: ["$a 20 000 lieues sous les mers"]
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Title, nl: Titel, fr: Titre}}
    b: {wording: {en: Rest of title, nl: Rest van de titel, fr: Suite du titre}}
531:
  wording: {en: Abbreviated title of a serial, nl: Verkorte titel van een periodiek,
    fr: Titre abrégé de périodique}
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Title, nl: Titel, fr: Titre}}
630:
  wording: {en: Keyword 1, nl: Trefwoord 1, fr: Mot-clé 1}
  definition: A subject of the item. Fields 630 to 639 let a library keep ten vocabularies apart.
  examples: ["$a Beekeeping $y Flanders"]
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Keyword, nl: Trefwoord, fr: Mot-clé}}
    j: {wording: {en: Form subdivision, nl: Vormgeleding, fr: Subdivision de forme}}
    x: {wording: {en: Topical subdivision, nl: Zaakgeleding, fr: Subdivision de sujet}}
    y: {wording: {en: Place subdivision, nl: Plaatsgeleding, fr: Subdivision de lieu}}
    z: {wording: {en: Period subdivision, nl: Tijdgeleding, fr: Subdivision de période}}
631:
  wording: {en: Keyword 2, nl: Trefwoord 2, fr: Mot-clé 2}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Keyword, nl: Trefwoord, fr: Mot-clé}}
    j: {wording: {en: Form subdivision, nl: Vormgeleding, fr: Subdivision de forme}}
    x: {wording: {en: Topical subdivision, nl: Zaakgeleding, fr: Subdivision de sujet}}
    y: {wording: {en: Place subdivision, nl: Plaatsgeleding, fr: Subdivision de lieu}}
    z: {wording: {en: Period subdivision, nl: Tijdgeleding, fr: Subdivision de période}}
632:
  wording: {en: Keyword 3, nl: Trefwoord 3, fr: Mot-clé 3}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Keyword, nl: Trefwoord, fr: Mot-clé}}
    j: {wording: {en: Form subdivision, nl: Vormgeleding, fr: Subdivision de forme}}
    x: {wording: {en: Topical subdivision, nl: Zaakgeleding, fr: Subdivision de sujet}}
    y: {wording: {en: Place subdivision, nl: Plaatsgeleding, fr: Subdivision de lieu}}
    z: {wording: {en: Period subdivision, nl: Tijdgeleding, fr: Subdivision de période}}
633:
  wording: {en: Keyword 4, nl: Trefwoord 4, fr: Mot-clé 4}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Keyword, nl: Trefwoord, fr: Mot-clé}}
    j: {wording: {en: Form subdivision, nl: Vormgeleding, fr: Subdivision de forme}}
    x: {wording: {en: Topical subdivision, nl: Zaakgeleding, fr: Subdivision de sujet}}
    y: {wording: {en: Place subdivision, nl: Plaatsgeleding, fr: Subdivision de lieu}}
    z: {wording: {en: Period subdivision, nl: Tijdgeleding, fr: Subdivision de période}}
634:
  wording: {en: Keyword 5, nl: Trefwoord 5, fr: Mot-clé 5}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Keyword, nl: Trefwoord, fr: Mot-clé}}
    j: {wording: {en: Form subdivision, nl: Vormgeleding, fr: Subdivision de forme}}
    x: {wording: {en: Topical subdivision, nl: Zaakgeleding, fr: Subdivision de sujet}}
    y: {wording: {en: Place subdivision, nl: Plaatsgeleding, fr: Subdivision de lieu}}
    z: {wording: {en: Period subdivision, nl: Tijdgeleding, fr: Subdivision de période}}
635:
  wording: {en: Keyword 6, nl: Trefwoord 6, fr: Mot-clé 6}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Keyword, nl: Trefwoord, fr: Mot-clé}}
    j: {wording: {en: Form subdivision, nl: Vormgeleding, fr: Subdivision de forme}}
    x: {wording: {en: Topical subdivision, nl: Zaakgeleding, fr: Subdivision de sujet}}
    y: {wording: {en: Place subdivision, nl: Plaatsgeleding, fr: Subdivision de lieu}}
    z: {wording: {en: Period subdivision, nl: Tijdgeleding, fr: Subdivision de période}}
636:
  wording: {en: Keyword 7, nl: Trefwoord 7, fr: Mot-clé 7}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Keyword, nl: Trefwoord, fr: Mot-clé}}
    j: {wording: {en: Form subdivision, nl: Vormgeleding, fr: Subdivision de forme}}
    x: {wording: {en: Topical subdivision, nl: Zaakgeleding, fr: Subdivision de sujet}}
    y: {wording: {en: Place subdivision, nl: Plaatsgeleding, fr: Subdivision de lieu}}
    z: {wording: {en: Period subdivision, nl: Tijdgeleding, fr: Subdivision de période}}
637:
  wording: {en: Keyword 8, nl: Trefwoord 8, fr: Mot-clé 8}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Keyword, nl: Trefwoord, fr: Mot-clé}}
    j: {wording: {en: Form subdivision, nl: Vormgeleding, fr: Subdivision de forme}}
    x: {wording: {en: Topical subdivision, nl: Zaakgeleding, fr: Subdivision de sujet}}
    y: {wording: {en: Place subdivision, nl: Plaatsgeleding, fr: Subdivision de lieu}}
    z: {wording: {en: Period subdivision, nl: Tijdgeleding, fr: Subdivision de période}}
638:
  wording: {en: Keyword 9, nl: Trefwoord 9, fr: Mot-clé 9}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Keyword, nl: Trefwoord, fr: Mot-clé}}
    j: {wording: {en: Form subdivision, nl: Vormgeleding, fr: Subdivision de forme}}
    x: {wording: {en: Topical subdivision, nl: Zaakgeleding, fr: Subdivision de sujet}}
    y: {wording: {en: Place subdivision, nl: Plaatsgeleding, fr: Subdivision de lieu}}
    z: {wording: {en: Period subdivision, nl: Tijdgeleding, fr: Subdivision de période}}
639:
  wording: {en: Keyword 10, nl: Trefwoord 10, fr: Mot-clé 10}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Keyword, nl: Trefwoord, fr: Mot-clé}}
    j: {wording: {en: Form subdivision, nl: Vormgeleding, fr: Subdivision de forme}}
    x: {wording: {en: Topical subdivision, nl: Zaakgeleding, fr: Subdivision de sujet}}
    y: {wording: {en: Place subdivision, nl: Plaatsgeleding, fr: Subdivision de lieu}}
    z: {wording: {en: Period subdivision, nl: Tijdgeleding, fr: Subdivision de période}}
675:
  wording: {en: UDC, nl: UDC, fr: CDU}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: Code
    b: {wording: {en: Wording, nl: Omschrijving, fr: Libellé}}
676:
  wording: {en: Dewey, nl: Dewey, fr: Dewey}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: Code
    b: {wording: {en: Wording, nl: Omschrijving, fr: Libellé}}
686:
  wording: {en: SISO, nl: SISO, fr: SISO}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: Code
    b: {wording: {en: Wording, nl: Omschrijving, fr: Libellé}}
687:
  wording: {en: Own classification, nl: Eigen classificatie, fr: Classification locale}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: Code
    b: {wording: {en: Wording, nl: Omschrijving, fr: Libellé}}
691:
  wording: {en: Genre, nl: Genre, fr: Genre}
  definition: The kind of story or text.
  examples: ["$a Adventure"]
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: Genre
700:
  wording: {en: Personal author, nl: Persoonlijke auteur, fr: Auteur personne physique}
  definition: A person who made or contributed to the item. Each has a field of their own.
  examples: ["$a Camus $b Albert $f 1913-1960"]
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    4: {wording: {en: Function, nl: Functie, fr: Fonction}}
    a: {wording: {en: Surname (NR), nl: Achternaam, fr: Nom}}
    b: {wording: {en: Forename (NR), nl: Voornaam, fr: Prénom}}
    c: {wording: {en: Addition to name, nl: Toevoeging bij de naam, fr: Ajout au nom}}
    d: {wording: {en: Roman numerals (NR), nl: Romeinse cijfers, fr: Chiffres romains}}
    f: {wording: {en: Dates (NR), nl: Jaartallen, fr: Dates}}
710:
  wording: {en: Corporate author, nl: Corporatieve auteur, fr: Auteur collectivité}
  definition: An organisation that made or contributed to the item.
  examples: ["$a Universiteit Gent $b Bibliotheek"]
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    4: {wording: {en: Function, nl: Functie, fr: Fonction}}
    a: {wording: {en: Name (NR), nl: Naam, fr: Nom}}
    b: {wording: {en: Subdivision, nl: Onderverdeling, fr: Subdivision}}
    c: {wording: {en: Qualifier, nl: Toelichting, fr: Qualificatif}}
    f: {wording: {en: Dates (NR), nl: Jaartallen, fr: Dates}}
856:
  wording: {en: Online resource, nl: Online bron, fr: Ressource en ligne}
  definition: Where the item, or something that belongs to it, is online.
  examples: ["$u https://example.org/report.pdf $z Full text"]
  ind1: "*"
  ind2: "*"
  subfields:
    u: {wording: {en: Address (URI), nl: Adres (URI), fr: Adresse (URI)}}
    z: {wording: {en: Public note, nl: Openbare annotatie, fr: Note publique}}
900:
  wording: {en: Relation, nl: Relatie, fr: Relation}
  definition: A link to another record, such as the series or the original. $2 holds the number of
    the relation type.
  examples: ["$0 Bib:2:55 $2 1 $t Les Rougon-Macquart $v 10"]
  ind1: "*"
  ind2: "*"
  subfields:
    0: {wording: {en: Linked record (NR), nl: Gekoppeld record, fr: Notice liée}}
    2: {wording: {en: Relation type (NR), nl: Relatietype, fr: Type de relation}}
    t: {wording: {en: Title (NR), nl: Titel, fr: Titre}}
    v: {wording: {en: Volume number (NR), nl: Deelnummer, fr: Numéro de volume}}
    f: {wording: {en: Form indication (NR), nl: Vormaanduiding, fr: Indication de forme}}
995:
  wording: {en: Item, nl: Exemplaar, fr: Exemplaire}
  definition: One copy, with its location, barcode and shelfmark.
  examples: ["$a BIB $b A $f 40000001 $k ZOLA $r AF"]
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Institution (NR), nl: Instelling, fr: Établissement}}
    b: {wording: {en: Location (NR), nl: Locatie, fr: Localisation}}
    c: {wording: {en: Sublocation (NR), nl: Sublocatie, fr: Sous-localisation}}
    f: {wording: {en: Barcode (NR), nl: Barcode, fr: Code-barres}}
    k: {wording: {en: Shelfmark (NR), nl: Plaatskenmerk, fr: Cote}}
    r: {wording: {en: Material type (NR), nl: Materiaalsoort, fr: Type de document}}
    v: {wording: {en: Volume (NR), nl: Deel, fr: Volume}}
    y: {wording: {en: Year (NR), nl: Jaar, fr: Année}}
    u: {wording: {en: Note, nl: Annotatie, fr: Note}}
    o: {wording: {en: Owner (NR), nl: Eigenaar, fr: Propriétaire}}
    m: {wording: {en: Manager (NR), nl: Beheerder, fr: Gestionnaire}}
    h: {wording: {en: Statistical code, nl: Statistiekcode, fr: Code statistique}}
    7: {wording: {en: Electronic holdings, nl: Elektronisch bezit, fr: Fonds électronique}}
