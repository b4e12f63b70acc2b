# The fields of MARC 21 bibliographic records, with embedded holdings and Koha items.

LDR:
  wording: {en: Leader, nl: Leader, fr: Label}
  positions:
    5: {wording: {en: Record status, nl: Recordstatus, fr: Statut de la notice},
      values: [a, c, d, n, p]}
    6: {wording: {en: Type of record, nl: Soort record, fr: Type de notice},
      values: [a, c, d, e, f, g, i, j, k, m, o, p, r, t]}
    7: {wording: {en: Bibliographic level, nl: Bibliografisch niveau, fr: Niveau bibliographique},
      values: [a, b, c, d, i, m, s]}
    8: {wording: {en: Type of control, nl: Soort beheer, fr: Type de contrôle}, values: [_, a]}
    9: {wording: {en: Character coding, nl: Tekencodering, fr: Codage des caractères},
      values: [_, a]}
    17: {wording: {en: Encoding level, nl: Volledigheidsniveau, fr: Niveau de catalogage}}
    18: {wording: {en: Cataloguing form, nl: Catalogiseervorm, fr: Forme du catalogage},
      values: [_, a, c, i, n, u]}
    19: {wording: {en: Multipart level, nl: Niveau in meerdelig werk, fr: Niveau dans un ensemble},
      values: [_, a, b, c]}
001:
  wording: {en: Control number (NR), nl: Controlenummer, fr: Numéro de contrôle}
  generated: id
003:
  wording: {en: Control number identifier (NR), nl: Bron van het controlenummer,
    fr: Source du numéro de contrôle}
005:
  wording: {en: Date and time of latest change (NR), nl: Datum en tijd van laatste wijziging,
    fr: Date et heure de dernière modification}
  type: datetime
  generated: now
006:
  wording: {en: Additional material characteristics, nl: Aanvullende materiaalkenmerken,
    fr: Autres caractéristiques du document}
  fixed_length: 18
  positions:
    0: {wording: {en: Form of material, nl: Materiaalvorm, fr: Forme du document},
      values: [a, c, d, e, f, g, i, j, k, m, o, p, r, s, t]}
007:
  wording: {en: Coded physical description, nl: Gecodeerde fysieke beschrijving,
    fr: Description matérielle codée}
  positions:
    0: {wording: {en: Category of material, nl: Materiaalcategorie, fr: Catégorie de document},
      values: [a, c, d, f, g, h, k, m, o, q, r, s, t, v, z]}
    1: {wording: {en: Specific material, nl: Specifiek materiaal, fr: Type précis de document}}
008:
  wording: {en: Fixed-length data elements (NR), nl: Gegevens van vaste lengte,
    fr: Données de longueur fixe}
  fixed_length: 40
  positions:
    0-5: {wording: {en: Date entered, nl: Invoerdatum, fr: Date de saisie}}
    6: {wording: {en: Type of date, nl: Soort datum, fr: Type de date},
      values: [b, c, d, e, i, k, m, n, p, q, r, s, t, u, "|"]}
    7-10: {wording: {en: Date 1, nl: Datum 1, fr: Date 1}}
    11-14: {wording: {en: Date 2, nl: Datum 2, fr: Date 2}}
    15-17: {wording: {en: Place of publication, nl: Plaats van uitgave, fr: Lieu de publication}}
    18-34: {wording: {en: Details by type of material, nl: Details per materiaalsoort,
      fr: Détails selon le type de document}}
    35-37: {wording: {en: Language, nl: Taal, fr: Langue}}
    38: {wording: {en: Modified record, nl: Aangepast record, fr: Notice modifiée},
      values: [_, d, o, r, s, x, "|"]}
    39: {wording: {en: Cataloguing source, nl: Catalogiseerbron, fr: Source du catalogage},
      values: [_, c, d, u, "|"]}
010:
  wording: {en: LC control number (NR), nl: LC-controlenummer, fr: Numéro de contrôle LC}
  definition: The number under which the Library of Congress keeps its record.
  examples: ["$a 2019045123"]
  subfields:
    a: {wording: {en: LC control number (NR), nl: LC-controlenummer, fr: Numéro de contrôle LC}}
    b: {wording: {en: NUCMC control number, nl: NUCMC-controlenummer, fr: Numéro de contrôle NUCMC}}
    z: {wording: {en: Cancelled or invalid number, nl: Vervallen of ongeldig nummer,
      fr: Numéro annulé ou invalide}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
013:
  wording: {en: Patent control information, nl: Octrooigegevens, fr: Données de brevet}
  subfields:
    {a: Number (NR), b: Country (NR), c: Type of number (NR), d: Date, e: Status,
     f: Party to document, 6: Linkage (NR), 8: Field link}
015:
  wording: {en: National bibliography number, nl: Nummer in nationale bibliografie,
    fr: Numéro de bibliographie nationale}
  subfields:
    a: {wording: {en: Number, nl: Nummer, fr: Numéro}}
    q: {wording: {en: Qualifying information, nl: Toelichting, fr: Qualificatif}}
    z: {wording: {en: Cancelled or invalid number, nl: Vervallen of ongeldig nummer,
      fr: Numéro annulé ou invalide}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
016:
  wording: {en: National agency control number, nl: Controlenummer van nationale instantie,
    fr: Numéro de contrôle d'une agence nationale}
  ind1: {_: Library and Archives Canada, 7: Source in $2}
  subfields:
    {a: Record control number (NR), z: Cancelled or invalid number, 2: Source (NR), 8: Field link}
017:
  wording: {en: Copyright or legal deposit number, nl: Copyright- of depotnummer,
    fr: Numéro de copyright ou de dépôt légal}
  ind2: "_8"
  subfields:
    {a: Number, b: Assigning agency (NR), d: Date (NR), i: Display text (NR),
     z: Cancelled or invalid number, 2: Source (NR), 6: Linkage (NR), 8: Field link}
018:
  wording: {en: Copyright article-fee code (NR), nl: Code voor auteursrechtvergoeding,
    fr: Code de redevance d'un article}
  subfields: {a: Article-fee code (NR), 6: Linkage (NR), 8: Field link}
020:
  wording: ISBN
  definition: One ISBN without hyphens. A number that is wrong or belongs to another edition goes in
    $z.
  examples: ["$a 9780306406157 $q paperback"]
  subfields:
    a: {wording: ISBN, maximum: 1, test: isbn}
    c: {wording: {en: Terms of availability (NR), nl: Leveringsvoorwaarden,
      fr: Modalités d'acquisition}}
    q: {wording: {en: Qualifying information, nl: Toelichting, fr: Qualificatif}}
    z: {wording: {en: Cancelled or invalid ISBN, nl: Vervallen of ongeldig ISBN,
      fr: ISBN annulé ou invalide}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
022:
  wording: ISSN
  definition: The ISSN of a serial, written with its hyphen.
  examples: ["$a 0028-0836"]
  ind1: {_: No level specified, 0: Of international interest, 1: Not of international interest}
  subfields:
    a: {wording: ISSN, maximum: 1, test: issn}
    l: {wording: {en: ISSN-L (obsolete) (NR), nl: ISSN-L (verouderd), fr: ISSN-L (obsolète)}}
    m: {wording: {en: Cancelled ISSN-L (obsolete), nl: Vervallen ISSN-L (verouderd),
      fr: ISSN-L annulé (obsolète)}}
    y: {wording: {en: Incorrect ISSN, nl: Onjuist ISSN, fr: ISSN erroné}}
    z: {wording: {en: Cancelled ISSN, nl: Vervallen ISSN, fr: ISSN annulé}}
    0: {wording: {en: Authority identifier (NR), nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
023:
  wording: {en: Cluster ISSN, nl: Cluster-ISSN, fr: ISSN de regroupement}
  ind1: {0: ISSN-L, 1: ISSN-H}
  subfields:
    {a: Cluster ISSN (NR), y: Incorrect cluster ISSN, z: Cancelled cluster ISSN,
     0: Authority identifier (NR), 1: Real world object URI, 2: Source (NR), 6: Linkage (NR),
     8: Field link}
024:
  wording: {en: Other standard identifier, nl: Ander standaardnummer,
    fr: Autre identifiant normalisé}
  ind1: {0: ISRC, 1: UPC, 2: ISMN, 3: EAN, 4: SICI, 7: Source in $2, 8: Unspecified}
  ind2: {_: No information, 0: Same as scanned, 1: Differs from scanned}
  subfields:
    a: {wording: {en: Number or code (NR), nl: Nummer of code, fr: Numéro ou code}}
    c: {wording: {en: Terms of availability (NR), nl: Leveringsvoorwaarden,
      fr: Modalités d'acquisition}}
    d: {wording: {en: Additional codes (NR), nl: Aanvullende codes, fr: Codes additionnels}}
    q: {wording: {en: Qualifying information, nl: Toelichting, fr: Qualificatif}}
    z: {wording: {en: Cancelled or invalid number, nl: Vervallen of ongeldig nummer,
      fr: Numéro annulé ou invalide}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
025:
  wording: {en: Overseas acquisition number, nl: Nummer van buitenlandse aanwinst,
    fr: Numéro d'acquisition à l'étranger}
  subfields: {a: Number, 8: Field link}
026:
  wording: {en: Fingerprint identifier, nl: Vingerafdruk, fr: Empreinte}
  subfields:
    {a: First and second groups (NR), b: Third and fourth groups (NR), c: Date (NR),
     d: Volume or part, e: Unparsed fingerprint (NR), 2: Source (NR), 5: Institution,
     6: Linkage (NR), 8: Field link}
027:
  wording: {en: Standard technical report number, nl: Standaardnummer van technisch rapport,
    fr: Numéro normalisé de rapport technique}
  subfields:
    {a: Number (NR), q: Qualifying information, z: Cancelled or invalid number, 6: Linkage (NR),
     8: Field link}
028:
  wording: {en: Publisher or distributor number, nl: Uitgevers- of distributeursnummer,
    fr: Numéro d'éditeur ou de distributeur}
  ind1:
    {0: Issue number, 1: Matrix number, 2: Plate number, 3: Other music number, 4: Video number,
     5: Other publisher number, 6: Distributor number}
  ind2: {0: No note or added entry, 1: Note and added entry, 2: Note only, 3: Added entry only}
  subfields:
    {a: Number (NR), b: Source (NR), q: Qualifying information, 6: Linkage (NR), 8: Field link}
030:
  wording: CODEN
  subfields: {a: CODEN (NR), z: Cancelled or invalid CODEN, 6: Linkage (NR), 8: Field link}
031:
  wording: {en: Musical incipit, nl: Muziekincipit, fr: Incipit musical}
  subfields:
    {a: Number of work (NR), b: Number of movement (NR), c: Number of excerpt (NR),
     d: Caption or heading, e: Role (NR), g: Clef (NR), m: Voice or instrument (NR),
     n: Key signature (NR), o: Time signature (NR), p: Notation (NR), q: General note,
     r: Key or mode (NR), s: Coded validity note, t: Text incipit, u: URI, y: Link text,
     z: Public note, 2: System code (NR), 6: Linkage (NR), 8: Field link}
032:
  wording: {en: Postal registration number, nl: Postregistratienummer,
    fr: Numéro d'enregistrement postal}
  subfields: {a: Number (NR), b: Assigning agency (NR), 6: Linkage (NR), 8: Field link}
033:
  wording: {en: "Date, time and place of an event", nl: "Datum, tijd en plaats van een gebeurtenis",
    fr: "Date, heure et lieu d'un événement"}
  ind1: {_: No date, 0: Single date, 1: Several dates, 2: Range of dates}
  ind2: {_: No information, 0: Capture, 1: Broadcast, 2: Finding}
  subfields:
    {a: Formatted date and time, b: Area code, c: Subarea code, p: Place of event,
     0: Authority identifier, 1: Real world object URI, 2: Source, 3: Materials specified (NR),
     6: Linkage (NR), 8: Field link}
034:
  wording: {en: Coded cartographic data, nl: Gecodeerde kaartgegevens,
    fr: Données cartographiques codées}
  ind1: {0: No scale, 1: Single scale, 3: Range of scales}
  ind2: {_: Not applicable, 0: Outer ring, 1: Exclusion ring}
  subfields:
    {a: Category of scale (NR), b: Horizontal scale, c: Vertical scale,
     d: Westernmost longitude (NR), e: Easternmost longitude (NR), f: Northernmost latitude (NR),
     g: Southernmost latitude (NR), h: Angular scale, j: Northern declination (NR),
     k: Southern declination (NR), m: Eastern right ascension (NR), n: Western right ascension (NR),
     p: Equinox (NR), r: Distance from Earth (NR), s: G-ring latitude, t: G-ring longitude,
     x: Beginning date (NR), y: Ending date (NR), z: Extraterrestrial body (NR),
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 3: Materials specified (NR),
     6: Linkage (NR), 8: Field link}
035:
  wording: {en: System control number, nl: Systeemnummer, fr: Numéro de contrôle du système}
  definition: The number of this record in another system, after that system's code in brackets.
  examples: ["$a (OCoLC)123456789"]
  subfields:
    a: {wording: {en: System control number (NR), nl: Systeemnummer,
      fr: Numéro de contrôle du système}}
    z: {wording: {en: Cancelled or invalid number, nl: Vervallen of ongeldig nummer,
      fr: Numéro annulé ou invalide}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
036:
  wording: {en: Original study number (NR), nl: Oorspronkelijk onderzoeksnummer,
    fr: Numéro de l'étude d'origine}
  subfields: {a: Study number (NR), b: Assigning agency (NR), 6: Linkage (NR), 8: Field link}
037:
  wording: {en: Source of acquisition, nl: Bron van verwerving, fr: Source d'acquisition}
  ind1: {_: Not applicable or earliest, 2: Intervening, 3: Current or latest}
  subfields:
    {a: Stock number (NR), b: Source (NR), c: Terms of availability, f: Form of issue,
     g: Format characteristics, n: Note, 3: Materials specified (NR), 5: Institution,
     6: Linkage (NR), 8: Field link}
038:
  wording: {en: Record content licensor (NR), nl: Licentiegever van het record,
    fr: Titulaire des droits sur la notice}
  subfields: {a: Licensor (NR), 6: Linkage (NR), 8: Field link}
040:
  wording: {en: Cataloguing source (NR), nl: Catalogiseerbron, fr: Source du catalogage}
  definition: Who made and changed the record, in which language and by which rules.
  examples: ["$a BeLU $b eng $e rda $c BeLU"]
  subfields:
    a: {wording: {en: Original agency (NR), nl: Oorspronkelijke instantie, fr: Agence d'origine}}
    b: {wording: {en: Language of cataloguing (NR), nl: Catalogiseertaal, fr: Langue de catalogage}}
    c: {wording: {en: Transcribing agency (NR), nl: Invoerende instantie,
      fr: Agence de transcription}}
    d: {wording: {en: Modifying agency, nl: Wijzigende instantie, fr: Agence de modification}}
    e: {wording: {en: Description conventions, nl: Beschrijvingsregels, fr: Règles de description}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
041:
  wording: {en: Language code, nl: Taalcode, fr: Code de langue}
  definition: Codes for the languages involved, when one code in 008 does not tell the whole story.
  examples: ["$a eng $h dut"]
  ind1: {_: No information, 0: Not a translation, 1: Is or includes a translation}
  ind2: {_: MARC code, 7: Source in $2}
  subfields:
    a: {wording: {en: Text or sound track, nl: Tekst of geluidsspoor, fr: Texte ou bande son}}
    b: {wording: {en: Summary, nl: Samenvatting, fr: Résumé}}
    d: {wording: {en: Sung or spoken text, nl: Gezongen of gesproken tekst,
      fr: Texte chanté ou parlé}}
    e: {wording: {en: Libretto, nl: Libretto, fr: Livret}}
    f: {wording: {en: Table of contents, nl: Inhoudsopgave, fr: Table des matières}}
    g: {wording: {en: Accompanying material, nl: Begeleidend materiaal,
      fr: Matériel d'accompagnement}}
    h: {wording: {en: Original, nl: Origineel, fr: Original}}
    i: {wording: {en: Intertitles, nl: Tussentitels, fr: Intertitres}}
    j: {wording: {en: Subtitles, nl: Ondertitels, fr: Sous-titres}}
    k: {wording: {en: Intermediate translation, nl: Tussenvertaling, fr: Traduction intermédiaire}}
    m: {wording: {en: Original accompanying material, nl: Origineel begeleidend materiaal,
      fr: Matériel d'accompagnement original}}
    n: {wording: {en: Original libretto, nl: Origineel libretto, fr: Livret original}}
    p: {wording: {en: Captions, nl: Ondertitels voor slechthorenden,
      fr: Sous-titres pour malentendants}}
    q: {wording: {en: Accessible audio, nl: Toegankelijke audio, fr: Audio accessible}}
    r: {wording: {en: Accessible visual language, nl: Toegankelijke visuele taal,
      fr: Langue visuelle accessible}}
    t: {wording: {en: Transcripts, nl: Transcripties, fr: Transcriptions}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
042:
  wording: {en: Authentication code (NR), nl: Authenticatiecode, fr: Code d'authentification}
  subfields: {a: Authentication code}
043:
  wording: {en: Geographic area code, nl: Geografische code, fr: Code d'aire géographique}
  subfields:
    a: {wording: {en: Geographic area code, nl: Geografische code, fr: Code d'aire géographique}}
    b: {wording: {en: Local code, nl: Lokale code, fr: Code local}}
    c: {wording: {en: ISO code, nl: ISO-code, fr: Code ISO}}
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Source, nl: Bron, fr: Source}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
044:
  wording: {en: Country of publication code (NR), nl: Code van land van uitgave,
    fr: Code du pays de publication}
  subfields:
    {a: MARC country code, b: Local subentity code, c: ISO country code, 2: Source, 6: Linkage (NR),
     8: Field link}
045:
  wording: {en: Time period of content (NR), nl: Behandelde periode, fr: Période couverte}
  ind1: {_: No $b or $c, 0: Single date, 1: Several dates, 2: Range of dates}
  subfields:
    {a: Time period code, b: Formatted period from 9999 BC, c: Formatted period before 9999 BC,
     6: Linkage (NR), 8: Field link}
046:
  wording: {en: Special coded dates, nl: Bijzondere gecodeerde datums,
    fr: Dates particulières codées}
  ind1: {_: No information, 1: Work, 2: Expression, 3: Manifestation}
  subfields:
    {a: Type of date (NR), b: "Date 1, BCE (NR)", c: "Date 1, CE (NR)", d: "Date 2, BCE (NR)",
     e: "Date 2, CE (NR)", j: Date modified (NR), k: Start of creation (NR),
     l: End of creation (NR), m: Start of validity (NR), n: End of validity (NR),
     o: Start of aggregated content (NR), p: End of aggregated content (NR), x: Nonpublic note,
     z: Public note, 2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
047:
  wording: {en: Form of musical composition code, nl: Code van muziekvorm,
    fr: Code de forme musicale}
  ind2: {_: MARC code, 7: Source in $2}
  subfields: {a: Form of composition, 2: Source (NR), 8: Field link}
048:
  wording: {en: Instruments or voices code, nl: Code van instrumenten of stemmen,
    fr: Code des instruments ou des voix}
  ind2: {_: MARC code, 7: Source in $2}
  subfields: {a: Performer or ensemble, b: Soloist, 2: Source (NR), 8: Field link}
050:
  wording: {en: LC call number, nl: LC-plaatskenmerk, fr: Cote LC}
  definition: A call number built from the Library of Congress Classification.
  examples: ["$a QH545.P4 $b C38 1962"]
  ind1: {_: No information, 0: In LC, 1: Not in LC}
  ind2: {_: No information (obsolete), 0: Assigned by LC, 4: Assigned by another agency}
  subfields:
    a: {wording: {en: Classification number, nl: Classificatiecode, fr: Indice de classification}}
    b: {wording: {en: Item number (NR), nl: Volgnummer, fr: Numéro du document}}
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
051:
  wording: {en: "LC copy, issue or offprint statement",
    nl: "LC-vermelding van exemplaar, aflevering of overdruk",
    fr: "Mention LC d'exemplaire, de numéro ou de tiré à part"}
  subfields:
    {a: Classification number (NR), b: Item number (NR), c: Copy information (NR), 8: Field link}
052:
  wording: {en: Geographic classification, nl: Geografische classificatie,
    fr: Classification géographique}
  ind1: {_: LC classification, 1: US Department of Defense, 7: Source in $2}
  subfields:
    {a: Area code (NR), b: Subarea code, d: Populated place, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 6: Linkage (NR), 8: Field link}
055:
  wording: {en: Classification assigned in Canada, nl: In Canada toegekende classificatie,
    fr: Indice attribué au Canada}
  ind1: "_01"
  ind2: "0123456789"
  subfields:
    {a: Classification number (NR), b: Item number (NR), 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 6: Linkage (NR), 8: Field link}
060:
  wording: {en: NLM call number, nl: NLM-plaatskenmerk, fr: Cote NLM}
  ind1: {_: No information, 0: In NLM, 1: Not in NLM}
  ind2: {_: No information (obsolete), 0: Assigned by NLM, 4: Assigned by another agency}
  subfields:
    {a: Classification number, b: Item number (NR), 0: Authority identifier,
     1: Real world object URI, 8: Field link}
061:
  wording: {en: NLM copy statement, nl: NLM-exemplaarvermelding, fr: Mention d'exemplaire NLM}
  subfields:
    {a: Classification number, b: Item number (NR), c: Copy information (NR), 8: Field link}
066:
  wording: {en: Character sets present (NR), nl: Gebruikte tekensets,
    fr: Jeux de caractères présents}
  subfields: {a: Primary G0 set (NR), b: Primary G1 set (NR), c: Alternate G0 or G1 set}
070:
  wording: {en: NAL call number, nl: NAL-plaatskenmerk, fr: Cote NAL}
  ind1: {_: No information, 0: In NAL, 1: Not in NAL}
  subfields:
    {a: Classification number, b: Item number (NR), 0: Authority identifier,
     1: Real world object URI, 8: Field link}
071:
  wording: {en: NAL copy statement, nl: NAL-exemplaarvermelding, fr: Mention d'exemplaire NAL}
  subfields: {a: Classification number, b: Item number (NR), c: Copy information, 8: Field link}
072:
  wording: {en: Subject category code, nl: Code van onderwerpscategorie,
    fr: Code de catégorie de sujet}
  ind2: {0: NAL code list, 7: Source in $2}
  subfields: {a: Category code (NR), x: Subdivision, 2: Source (NR), 6: Linkage (NR), 8: Field link}
074:
  wording: {en: GPO item number, nl: GPO-nummer, fr: Numéro GPO}
  subfields: {a: Item number (NR), z: Cancelled or invalid number, 8: Field link}
080:
  wording: {en: UDC number, nl: UDC-code, fr: Indice CDU}
  ind1: {_: No information, 0: Full edition, 1: Abridged edition}
  subfields:
    a: {wording: {en: Classification number (NR), nl: Classificatiecode,
      fr: Indice de classification}}
    b: {wording: {en: Item number (NR), nl: Volgnummer, fr: Numéro du document}}
    x: {wording: {en: Common auxiliary, nl: Algemeen hulpgetal, fr: Auxiliaire commun}}
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Edition (NR), nl: Editie, fr: Édition}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
082:
  wording: {en: Dewey number, nl: Dewey-code, fr: Indice Dewey}
  definition: A Dewey class number, with the edition it was taken from.
  examples: ["$a 363.738 $2 23"]
  ind1: {_: No information (obsolete), 0: Full edition, 1: Abridged edition, 7: Other edition in $2}
  ind2: {_: No information, 0: Assigned by LC, 4: Assigned by another agency}
  subfields:
    a: {wording: {en: Classification number, nl: Classificatiecode, fr: Indice de classification}}
    b: {wording: {en: Item number (NR), nl: Volgnummer, fr: Numéro du document}}
    m: {wording: {en: Standard or optional (NR), nl: Standaard of optioneel,
      fr: Standard ou facultatif}}
    q: {wording: {en: Assigning agency (NR), nl: Toekennende instantie, fr: Agence d'attribution}}
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Edition (NR), nl: Editie, fr: Édition}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
083:
  wording: {en: Additional Dewey number, nl: Extra Dewey-code, fr: Indice Dewey supplémentaire}
  ind1: {0: Full edition, 1: Abridged edition, 7: Other edition in $2}
  subfields:
    {a: Classification number, c: End of span, m: Standard or optional (NR),
     q: Assigning agency (NR), y: Table sequence number, z: Table, 0: Authority identifier,
     1: Real world object URI, 2: Edition (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
084:
  wording: {en: Other classification number, nl: Andere classificatiecode,
    fr: Autre indice de classification}
  subfields:
    a: {wording: {en: Classification number, nl: Classificatiecode, fr: Indice de classification}}
    b: {wording: {en: Item number (NR), nl: Volgnummer, fr: Numéro du document}}
    q: {wording: {en: Assigning agency (NR), nl: Toekennende instantie, fr: Agence d'attribution}}
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
085:
  wording: {en: Synthesized classification components,
    nl: Delen van samengestelde classificatiecode, fr: Éléments d'un indice construit}
  subfields:
    {a: Number with instructions, b: Base number, c: End of span, f: Facet designator,
     r: Root number, s: Digits from schedule or external table, t: Digits from internal table,
     u: Number analysed, v: Number in internal table, w: Internal table, y: Table sequence number,
     z: Table, 0: Authority identifier, 1: Real world object URI, 6: Linkage (NR), 8: Field link}
086:
  wording: {en: Government document number, nl: Nummer van overheidspublicatie,
    fr: Numéro de publication officielle}
  ind1: {_: Source in $2, 0: Superintendent of Documents, 1: Government of Canada}
  subfields:
    {a: Classification number (NR), z: Cancelled or invalid number, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 6: Linkage (NR), 8: Field link}
088:
  wording: {en: Report number, nl: Rapportnummer, fr: Numéro de rapport}
  subfields: {a: Report number (NR), z: Cancelled or invalid number, 6: Linkage (NR), 8: Field link}
100:
  wording: {en: "Main entry, personal name (NR)", nl: "Hoofdingang, persoonsnaam",
    fr: "Vedette principale, nom de personne"}
  definition: The person chiefly responsible for the work.
  examples: ["$a Carson, Rachel, $d 1907-1964, $e author."]
  ind1: {0: Forename, 1: Surname, 3: Family name}
  subfields:
    a: {wording: {en: Personal name (NR), nl: Persoonsnaam, fr: Nom de personne}}
    b: {wording: {en: Numeration (NR), nl: Nummering, fr: Numérotation}}
    c: {wording: {en: Titles and other words, nl: Titels en andere toevoegingen,
      fr: Titres et autres qualificatifs}}
    d: {wording: {en: Dates (NR), nl: Jaartallen, fr: Dates}}
    e: {wording: {en: Relator term, nl: Functieaanduiding, fr: Fonction}}
    f: {wording: {en: Date of work (NR), nl: Datum van het werk, fr: Date de l'œuvre}}
    g: {wording: {en: Miscellaneous information, nl: Overige gegevens, fr: Informations diverses}}
    j: {wording: {en: Attribution qualifier, nl: Toeschrijving, fr: Qualificatif d'attribution}}
    k: {wording: {en: Form subheading, nl: Vormaanduiding, fr: Sous-vedette de forme}}
    l: {wording: {en: Language of work (NR), nl: Taal van het werk, fr: Langue de l'œuvre}}
    n: {wording: {en: Number of part, nl: Nummer van het deel, fr: Numéro de partie}}
    p: {wording: {en: Name of part, nl: Naam van het deel, fr: Titre de partie}}
    q: {wording: {en: Fuller form of name (NR), nl: Volledige naam, fr: Forme développée du nom}}
    t: {wording: {en: Title of work (NR), nl: Titel van het werk, fr: Titre de l'œuvre}}
    u: {wording: {en: Affiliation (NR), nl: Affiliatie, fr: Affiliation}}
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    4: {wording: {en: Relationship, nl: Relatie, fr: Relation}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
110:
  wording: {en: "Main entry, corporate name (NR)", nl: "Hoofdingang, corporatienaam",
    fr: "Vedette principale, nom de collectivité"}
  rules: [{if: "100", in_use: false}]
  definition: The organization chiefly responsible for the work.
  examples: ["$a Royal Horticultural Society, $e author."]
  ind1: {0: Inverted name, 1: Jurisdiction name, 2: Name in direct order}
  subfields:
    a: {wording: {en: Corporate or jurisdiction name (NR),
      nl: Naam van corporatie of bestuursgebied, fr: Nom de collectivité ou de territoire}}
    b: {wording: {en: Subordinate unit, nl: Onderdeel, fr: Collectivité subordonnée}}
    c: {wording: {en: Location of meeting, nl: Plaats van het congres, fr: Lieu du congrès}}
    d: {wording: {en: Date of meeting or treaty, nl: Datum van congres of verdrag,
      fr: Date du congrès ou du traité}}
    e: {wording: {en: Relator term, nl: Functieaanduiding, fr: Fonction}}
    f: {wording: {en: Date of work (NR), nl: Datum van het werk, fr: Date de l'œuvre}}
    g: {wording: {en: Miscellaneous information, nl: Overige gegevens, fr: Informations diverses}}
    k: {wording: {en: Form subheading, nl: Vormaanduiding, fr: Sous-vedette de forme}}
    l: {wording: {en: Language of work (NR), nl: Taal van het werk, fr: Langue de l'œuvre}}
    n: {wording: {en: Number of part or meeting, nl: Nummer van deel of congres,
      fr: Numéro de partie ou de congrès}}
    p: {wording: {en: Name of part, nl: Naam van het deel, fr: Titre de partie}}
    t: {wording: {en: Title of work (NR), nl: Titel van het werk, fr: Titre de l'œuvre}}
    u: {wording: {en: Affiliation (NR), nl: Affiliatie, fr: Affiliation}}
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    4: {wording: {en: Relationship, nl: Relatie, fr: Relation}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
111:
  wording: {en: "Main entry, meeting name (NR)", nl: "Hoofdingang, congresnaam",
    fr: "Vedette principale, nom de congrès"}
  rules: [{if: "100 or 110", in_use: false}]
  definition: The conference or other event that produced the work.
  examples: ["$a Workshop on River Ecology $d (2018 : $c Ghent)"]
  ind1: {0: Inverted name, 1: Jurisdiction name, 2: Name in direct order}
  subfields:
    a: {wording: {en: Meeting or jurisdiction name (NR), nl: Naam van congres of bestuursgebied,
      fr: Nom de congrès ou de territoire}}
    c: {wording: {en: Location of meeting, nl: Plaats van het congres, fr: Lieu du congrès}}
    d: {wording: {en: Date of meeting or treaty, nl: Datum van congres of verdrag,
      fr: Date du congrès ou du traité}}
    e: {wording: {en: Subordinate unit, nl: Onderdeel, fr: Collectivité subordonnée}}
    f: {wording: {en: Date of work (NR), nl: Datum van het werk, fr: Date de l'œuvre}}
    g: {wording: {en: Miscellaneous information, nl: Overige gegevens, fr: Informations diverses}}
    j: {wording: {en: Relator term, nl: Functieaanduiding, fr: Fonction}}
    k: {wording: {en: Form subheading, nl: Vormaanduiding, fr: Sous-vedette de forme}}
    l: {wording: {en: Language of work (NR), nl: Taal van het werk, fr: Langue de l'œuvre}}
    n: {wording: {en: Number of part or meeting, nl: Nummer van deel of congres,
      fr: Numéro de partie ou de congrès}}
    p: {wording: {en: Name of part, nl: Naam van het deel, fr: Titre de partie}}
    q: {wording: {en: Meeting name after jurisdiction (NR), nl: Congresnaam na bestuursgebied,
      fr: Nom de congrès après le territoire}}
    t: {wording: {en: Title of work (NR), nl: Titel van het werk, fr: Titre de l'œuvre}}
    u: {wording: {en: Affiliation (NR), nl: Affiliatie, fr: Affiliation}}
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    4: {wording: {en: Relationship, nl: Relatie, fr: Relation}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
130:
  wording: {en: "Main entry, uniform title (NR)", nl: "Hoofdingang, uniforme titel",
    fr: "Vedette principale, titre uniforme"}
  rules: [{if: "100 or 110 or 111", in_use: false}]
  definition: The agreed title of a work that is not entered under a name.
  examples: ["$a Beowulf. $l Dutch."]
  ind1: "0123456789"
  subfields:
    a: {wording: {en: Uniform title (NR), nl: Uniforme titel, fr: Titre uniforme}}
    d: {wording: {en: Date of treaty, nl: Datum van het verdrag, fr: Date du traité}}
    f: {wording: {en: Date of work (NR), nl: Datum van het werk, fr: Date de l'œuvre}}
    g: {wording: {en: Miscellaneous information, nl: Overige gegevens, fr: Informations diverses}}
    h: {wording: {en: Medium (NR), nl: Medium, fr: Support}}
    k: {wording: {en: Form subheading, nl: Vormaanduiding, fr: Sous-vedette de forme}}
    l: {wording: {en: Language of work (NR), nl: Taal van het werk, fr: Langue de l'œuvre}}
    m: {wording: {en: Medium of performance, nl: Bezetting, fr: Distribution d'exécution}}
    n: {wording: {en: Number of part, nl: Nummer van het deel, fr: Numéro de partie}}
    o: {wording: {en: Arranged statement (NR), nl: Vermelding van arrangement,
      fr: Mention d'arrangement}}
    p: {wording: {en: Name of part, nl: Naam van het deel, fr: Titre de partie}}
    r: {wording: {en: Key (NR), nl: Toonsoort, fr: Tonalité}}
    s: {wording: {en: Version, nl: Versie, fr: Version}}
    t: {wording: {en: Title of work (NR), nl: Titel van het werk, fr: Titre de l'œuvre}}
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
210:
  wording: {en: Abbreviated title, nl: Verkorte titel, fr: Titre abrégé}
  ind1: {0: No added entry, 1: Added entry}
  ind2: {_: Abbreviated key title, 0: Other abbreviated title}
  subfields:
    {a: Abbreviated title (NR), b: Qualifying information (NR), 2: Source, 6: Linkage (NR),
     7: Data provenance, 8: Field link}
222:
  wording: {en: Key title, nl: Sleuteltitel, fr: Titre clé}
  ind2: "0123456789"
  subfields: {a: Key title (NR), b: Qualifying information (NR), 6: Linkage (NR), 8: Field link}
240:
  wording: {en: Uniform title (NR), nl: Uniforme titel, fr: Titre uniforme}
  definition: The agreed title that gathers the editions and translations of an author's work.
  examples: ["$a Avonden. $l English"]
  ind1: {0: Not displayed, 1: Displayed}
  ind2: "0123456789"
  subfields:
    a: {wording: {en: Uniform title (NR), nl: Uniforme titel, fr: Titre uniforme}}
    d: {wording: {en: Date of treaty, nl: Datum van het verdrag, fr: Date du traité}}
    f: {wording: {en: Date of work (NR), nl: Datum van het werk, fr: Date de l'œuvre}}
    g: {wording: {en: Miscellaneous information, nl: Overige gegevens, fr: Informations diverses}}
    h: {wording: {en: Medium (NR), nl: Medium, fr: Support}}
    k: {wording: {en: Form subheading, nl: Vormaanduiding, fr: Sous-vedette de forme}}
    l: {wording: {en: Language of work (NR), nl: Taal van het werk, fr: Langue de l'œuvre}}
    m: {wording: {en: Medium of performance, nl: Bezetting, fr: Distribution d'exécution}}
    n: {wording: {en: Number of part, nl: Nummer van het deel, fr: Numéro de partie}}
    o: {wording: {en: Arranged statement (NR), nl: Vermelding van arrangement,
      fr: Mention d'arrangement}}
    p: {wording: {en: Name of part, nl: Naam van het deel, fr: Titre de partie}}
    r: {wording: {en: Key (NR), nl: Toonsoort, fr: Tonalité}}
    s: {wording: {en: Version, nl: Versie, fr: Version}}
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
242:
  wording: {en: Title translated by the agency, nl: Door de instantie vertaalde titel,
    fr: Titre traduit par l'agence}
  ind1: {0: No added entry, 1: Added entry}
  ind2: "0123456789"
  subfields:
    {a: Title (NR), b: Remainder of title (NR), c: Statement of responsibility (NR), h: Medium (NR),
     n: Number of part, p: Name of part, y: Language code (NR), 6: Linkage (NR), 8: Field link}
243:
  wording: {en: Collective uniform title (NR), nl: Uniforme verzameltitel,
    fr: Titre uniforme collectif}
  ind1: {0: Not displayed, 1: Displayed}
  ind2: "0123456789"
  subfields:
    {a: Uniform title (NR), d: Date of treaty, f: Date of work (NR), g: Miscellaneous information,
     h: Medium (NR), k: Form subheading, l: Language of work (NR), m: Medium of performance,
     n: Number of part, o: Arranged statement (NR), p: Name of part, r: Key (NR), s: Version,
     6: Linkage (NR), 8: Field link}
245:
  wording: {en: Title statement (NR), nl: Titelvermelding, fr: Mention de titre}
  mandatory: true
  definition: The title and the people credited, as the item shows them. The second indicator counts
    the characters to skip in sorting.
  examples: ["$a Silent spring / $c Rachel Carson."]
  ind1: {0: No added entry, 1: Added entry}
  ind2: "0123456789"
  subfields:
    a: {wording: {en: Title, nl: Titel, fr: Titre}, maximum: 1, rules: [{if: "not 245k",
      mandatory: true}]}
    b: {wording: {en: Remainder of title (NR), nl: Rest van de titel, fr: Complément du titre}}
    c: {wording: {en: Statement of responsibility (NR), nl: Verantwoordelijkheidsvermelding,
      fr: Mention de responsabilité}}
    f: {wording: {en: Inclusive dates (NR), nl: Begin- en einddatum, fr: Dates extrêmes}}
    g: {wording: {en: Bulk dates (NR), nl: Datums van het merendeel, fr: Dates prédominantes}}
    h: {wording: {en: Medium (NR), nl: Medium, fr: Support}}
    k: {wording: {en: Form, nl: Vorm, fr: Forme}}
    n: {wording: {en: Number of part, nl: Nummer van het deel, fr: Numéro de partie}}
    p: {wording: {en: Name of part, nl: Naam van het deel, fr: Titre de partie}}
    s: {wording: {en: Version (NR), nl: Versie, fr: Version}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
246:
  wording: {en: Varying form of title, nl: Titelvariant, fr: Variante du titre}
  definition: Another title that a reader might look for, such as the one on the cover.
  examples: ["$a Twenty walks by the sea"]
  ind1: {0: Note only, 1: Note and added entry, 2: No note or added entry, 3: Added entry only}
  ind2:
    {_: No type specified, 0: Portion of title, 1: Parallel title, 2: Distinctive title,
     3: Other title, 4: Cover title, 5: Added title page title, 6: Caption title, 7: Running title,
     8: Spine title}
  subfields:
    a: {wording: {en: Title (NR), nl: Titel, fr: Titre}}
    b: {wording: {en: Remainder of title (NR), nl: Rest van de titel, fr: Complément du titre}}
    f: {wording: {en: Date or sequence (NR), nl: Datum of volgnummer, fr: Date ou numérotation}}
    g: {wording: {en: Miscellaneous information, nl: Overige gegevens, fr: Informations diverses}}
    h: {wording: {en: Medium (NR), nl: Medium, fr: Support}}
    i: {wording: {en: Display text (NR), nl: Weergavetekst, fr: Texte à afficher}}
    n: {wording: {en: Number of part, nl: Nummer van het deel, fr: Numéro de partie}}
    p: {wording: {en: Name of part, nl: Naam van het deel, fr: Titre de partie}}
    5: {wording: {en: Institution (NR), nl: Instelling, fr: Établissement}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
247:
  wording: {en: Former title, nl: Vroegere titel, fr: Ancien titre}
  ind1: {0: No added entry, 1: Added entry}
  ind2: {0: Display note, 1: Do not display note}
  subfields:
    {a: Title (NR), b: Remainder of title (NR), f: Date or sequence (NR),
     g: Miscellaneous information, h: Medium (NR), n: Number of part, p: Name of part, x: ISSN (NR),
     6: Linkage (NR), 7: Data provenance, 8: Field link}
250:
  wording: {en: Edition statement, nl: Editievermelding, fr: Mention d'édition}
  definition: The edition, in the words of the item.
  examples: ["$a Third edition, revised."]
  subfields:
    a: {wording: {en: Edition (NR), nl: Editie, fr: Édition}}
    b: {wording: {en: Remainder of edition statement (NR), nl: Rest van de editievermelding,
      fr: Suite de la mention d'édition}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
251:
  wording: {en: Version information, nl: Versiegegevens, fr: Informations de version}
  subfields:
    {a: Version, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
254:
  wording: {en: Musical presentation statement (NR), nl: Vermelding van muziekpresentatie,
    fr: Mention de présentation musicale}
  subfields: {a: Musical presentation (NR), 6: Linkage (NR), 8: Field link}
255:
  wording: {en: Cartographic mathematical data, nl: Wiskundige kaartgegevens,
    fr: Données mathématiques cartographiques}
  subfields:
    {a: Scale (NR), b: Projection (NR), c: Coordinates (NR), d: Zone (NR), e: Equinox (NR),
     f: Outer G-ring coordinates (NR), g: Exclusion G-ring coordinates (NR), 6: Linkage (NR),
     7: Data provenance, 8: Field link}
256:
  wording: {en: Computer file characteristics (NR), nl: Kenmerken van computerbestand,
    fr: Caractéristiques du fichier}
  subfields: {a: Characteristics (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
257:
  wording: {en: Country of producing entity, nl: Land van productie, fr: Pays de production}
  subfields:
    {a: Country, 0: Authority identifier, 1: Real world object URI, 2: Source (NR), 6: Linkage (NR),
     8: Field link}
258:
  wording: {en: Philatelic issue data, nl: Filatelistische uitgiftegegevens,
    fr: Données d'émission philatélique}
  subfields: {a: Issuing jurisdiction (NR), b: Denomination (NR), 6: Linkage (NR), 8: Field link}
260:
  wording: {en: Publication and distribution, nl: Uitgave en distributie,
    fr: Publication et diffusion}
  definition: Where, by whom and when the item was published. Records made under RDA use 264.
  examples: ["$a London : $b Faber, $c 1987."]
  ind1: {_: Not applicable or earliest, 2: Intervening, 3: Current or latest}
  subfields:
    a: {wording: {en: Place, nl: Plaats, fr: Lieu}}
    b: {wording: {en: Publisher or distributor, nl: Uitgever of distributeur,
      fr: Éditeur ou diffuseur}}
    c: {wording: {en: Date, nl: Datum, fr: Date}}
    e: {wording: {en: Place of manufacture, nl: Plaats van vervaardiging, fr: Lieu de fabrication}}
    f: {wording: {en: Manufacturer, nl: Vervaardiger, fr: Fabricant}}
    g: {wording: {en: Date of manufacture, nl: Datum van vervaardiging, fr: Date de fabrication}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
263:
  wording: {en: Projected publication date (NR), nl: Verwachte verschijningsdatum,
    fr: Date de parution prévue}
  subfields: {a: Projected date (NR), 6: Linkage (NR), 8: Field link}
264:
  wording: {en: "Production, publication and copyright", nl: "Productie, uitgave en copyright",
    fr: "Production, publication et copyright"}
  definition: The place, name and date for one stage of issuing the item. The second indicator says
    which.
  examples: ["$a Edinburgh : $b Canongate, $c 2021."]
  ind1: {_: Not applicable or earliest, 2: Intervening, 3: Current or latest}
  ind2: {0: Production, 1: Publication, 2: Distribution, 3: Manufacture, 4: Copyright date}
  subfields:
    a: {wording: {en: Place, nl: Plaats, fr: Lieu}}
    b: {wording: {en: Name, nl: Naam, fr: Nom}}
    c: {wording: {en: Date, nl: Datum, fr: Date}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
270:
  wording: {en: Address, nl: Adres, fr: Adresse}
  ind1: {_: No level specified, 1: Primary, 2: Secondary}
  ind2: {_: No type specified, 0: Mailing, 7: Type in $i}
  subfields:
    {a: Address, b: City (NR), c: State or province (NR), d: Country (NR), e: Postal code (NR),
     f: Terms before attention name (NR), g: Attention name (NR), h: Attention position (NR),
     i: Type of address (NR), j: Specialized telephone, k: Telephone, l: Fax, m: Email,
     n: Text telephone, p: Contact person, q: Title of contact person, r: Hours, z: Public note,
     4: Relationship, 6: Linkage (NR), 8: Field link}
300:
  wording: {en: Physical description, nl: Fysieke beschrijving, fr: Description matérielle}
  definition: How many pages or pieces there are, with illustrations and size.
  examples: ["$a xii, 284 pages : $b maps ; $c 23 cm"]
  subfields:
    a: {wording: {en: Extent, nl: Omvang, fr: Importance matérielle}}
    b: {wording: {en: Other physical details (NR), nl: Andere fysieke kenmerken,
      fr: Autres caractéristiques matérielles}}
    c: {wording: {en: Dimensions, nl: Afmetingen, fr: Dimensions}}
    e: {wording: {en: Accompanying material (NR), nl: Begeleidend materiaal,
      fr: Matériel d'accompagnement}}
    f: {wording: {en: Type of unit, nl: Soort eenheid, fr: Type d'unité}}
    g: {wording: {en: Size of unit, nl: Grootte van de eenheid, fr: Taille de l'unité}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
306:
  wording: {en: Playing time (NR), nl: Speelduur, fr: Durée}
  subfields: {a: Playing time, 6: Linkage (NR), 8: Field link}
307:
  wording: {en: Hours, nl: Openingstijden, fr: Horaires}
  ind1: {_: Hours, 8: No display constant}
  subfields: {a: Hours (NR), b: Additional information (NR), 6: Linkage (NR), 8: Field link}
310:
  wording: {en: Current frequency, nl: Huidige frequentie, fr: Périodicité actuelle}
  subfields:
    {a: Frequency (NR), b: Dates (NR), 0: Authority identifier (NR), 1: Real world object URI,
     2: Source (NR), 6: Linkage (NR), 8: Field link}
321:
  wording: {en: Former frequency, nl: Vroegere frequentie, fr: Ancienne périodicité}
  subfields:
    {a: Frequency (NR), b: Dates (NR), 0: Authority identifier (NR), 1: Real world object URI,
     2: Source (NR), 6: Linkage (NR), 8: Field link}
334:
  wording: {en: Mode of issuance, nl: Verschijningswijze, fr: Mode de parution}
  subfields:
    {a: Term (NR), b: Code (NR), 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     6: Linkage (NR), 8: Field link}
335:
  wording: {en: Extension plan, nl: Uitbreidingsplan, fr: Plan d'extension}
  subfields:
    {a: Term (NR), b: Code (NR), 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
336:
  wording: {en: Content type, nl: Inhoudstype, fr: Type de contenu}
  definition: How the content is expressed, such as text, music or images.
  examples: ["$a text $b txt $2 rdacontent"]
  subfields:
    a: {wording: {en: Term, nl: Term, fr: Terme}}
    b: Code
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
337:
  wording: {en: Media type, nl: Mediatype, fr: Type de médiation}
  definition: The kind of device needed to use the item, if any.
  examples: ["$a unmediated $b n $2 rdamedia"]
  subfields:
    a: {wording: {en: Term, nl: Term, fr: Terme}}
    b: Code
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
338:
  wording: {en: Carrier type, nl: Dragertype, fr: Type de support}
  definition: What holds the content, such as a volume or a disc.
  examples: ["$a volume $b nc $2 rdacarrier"]
  subfields:
    a: {wording: {en: Term, nl: Term, fr: Terme}}
    b: Code
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
340:
  wording: {en: Physical medium, nl: Fysiek medium, fr: Support matériel}
  subfields:
    {a: Base material, b: Dimensions, c: Applied material, d: Recording technique, e: Support,
     f: Reduction ratio value, g: Colour content, h: Location within medium,
     i: Technical specifications, j: Generation, k: Layout, l: Binding, m: Book format,
     n: Font size, o: Polarity, p: Illustrative content, q: Reduction ratio designator,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 3: Materials specified (NR),
     6: Linkage (NR), 8: Field link}
341:
  wording: {en: Accessibility content, nl: Toegankelijkheid van de inhoud,
    fr: Accessibilité du contenu}
  ind1: {_: No information, 0: Primary content, 1: Secondary content}
  subfields:
    {a: Access mode (NR), b: Textual features, c: Visual features, d: Auditory features,
     e: Tactile features, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
342:
  wording: {en: Geospatial reference data, nl: Georeferentiegegevens,
    fr: Données de référence géospatiale}
  ind1: {0: Horizontal system, 1: Vertical system}
  ind2: "012345678"
  subfields:
    {a: Name (NR), b: Units (NR), c: Latitude resolution (NR), d: Longitude resolution (NR),
     e: Standard parallel or oblique latitude, f: Oblique line longitude, g: Central longitude (NR),
     h: Central latitude (NR), i: False easting (NR), j: False northing (NR), k: Scale factor (NR),
     l: Height of perspective point (NR), m: Azimuthal angle (NR), n: Azimuth point longitude (NR),
     o: Landsat and path number (NR), p: Zone (NR), q: Ellipsoid (NR), r: Semi-major axis (NR),
     s: Flattening denominator (NR), t: Vertical resolution (NR), u: Vertical encoding method (NR),
     v: Local description (NR), w: Local georeference (NR), 2: Reference method (NR),
     6: Linkage (NR), 8: Field link}
343:
  wording: {en: Planar coordinate data, nl: Vlakke coördinaten, fr: Coordonnées planes}
  subfields:
    {a: Encoding method (NR), b: Distance units (NR), c: Abscissa resolution (NR),
     d: Ordinate resolution (NR), e: Distance resolution (NR), f: Bearing resolution (NR),
     g: Bearing units (NR), h: Bearing direction (NR), i: Bearing meridian (NR), 6: Linkage (NR),
     8: Field link}
344:
  wording: {en: Sound characteristics, nl: Geluidskenmerken, fr: Caractéristiques sonores}
  subfields:
    {a: Type of recording, b: Recording medium, c: Playing speed, d: Groove, e: Track configuration,
     f: Tape configuration, g: Playback channels, h: Special playback, i: Sound content,
     j: Original capture and storage, 0: Authority identifier, 1: Real world object URI,
     2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
345:
  wording: {en: Moving image characteristics, nl: Kenmerken van bewegend beeld,
    fr: Caractéristiques de l'image animée}
  subfields:
    {a: Presentation format, b: Projection speed, c: Aspect ratio value, d: Aspect ratio designator,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 3: Materials specified (NR),
     6: Linkage (NR), 8: Field link}
346:
  wording: {en: Video characteristics, nl: Videokenmerken, fr: Caractéristiques vidéo}
  subfields:
    {a: Video format, b: Broadcast standard, 0: Authority identifier, 1: Real world object URI,
     2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
347:
  wording: {en: Digital file characteristics, nl: Kenmerken van digitaal bestand,
    fr: Caractéristiques du fichier numérique}
  subfields:
    {a: File type, b: Encoding format, c: File size, d: Resolution, e: Regional encoding,
     f: Bit rate, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
348:
  wording: {en: Notated music characteristics, nl: Kenmerken van bladmuziek,
    fr: Caractéristiques de la musique notée}
  subfields:
    {a: Format term, b: Format code, c: Notation term, d: Notation code, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR),
     7: Data provenance, 8: Field link}
351:
  wording: {en: Organization and arrangement, nl: Ordening, fr: Organisation et classement}
  subfields:
    {a: Organization, b: Arrangement, c: Hierarchical level (NR), 3: Materials specified (NR),
     6: Linkage (NR), 8: Field link}
352:
  wording: {en: Digital graphic representation, nl: Digitale grafische weergave,
    fr: Représentation graphique numérique}
  subfields:
    {a: Direct reference method (NR), b: Object type, c: Object count, d: Row count (NR),
     e: Column count (NR), f: Vertical count (NR), g: VPF topology level (NR),
     i: Indirect reference (NR), q: Image format (NR), 6: Linkage (NR), 8: Field link}
353:
  wording: {en: Supplementary content, nl: Aanvullende inhoud, fr: Contenu supplémentaire}
  subfields:
    {a: Term, b: Code, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
355:
  wording: {en: Security classification control, nl: Rubricering, fr: Classification de sécurité}
  ind1: {0: Document, 1: Title, 2: Abstract, 3: Contents note, 4: Author, 5: Record, 8: Other}
  subfields:
    {a: Classification (NR), b: Handling instructions, c: External dissemination,
     d: Downgrading event (NR), e: Classification system (NR), f: Country of origin (NR),
     g: Downgrading date (NR), h: Declassification date (NR), j: Authorization, 6: Linkage (NR),
     8: Field link}
357:
  wording: {en: Originator dissemination control (NR), nl: Verspreidingsbeperking door de maker,
    fr: Contrôle de diffusion par le producteur}
  subfields:
    {a: Control term (NR), b: Originating agency, c: Authorized recipients, g: Other restrictions,
     6: Linkage (NR), 8: Field link}
361:
  wording: {en: Structured ownership history, nl: Gestructureerde eigendomsgeschiedenis,
    fr: Historique structuré de la propriété}
  ind1: {_: No information, 0: Private, 1: Not private}
  subfields:
    {a: Name (NR), f: Evidence term, k: Formatted date (NR), l: Date (NR), o: Type of history,
     s: Shelfmark of copy (NR), u: URI, x: Nonpublic note, y: Identifier of copy (NR),
     z: Public note, 0: Authority identifier, 1: Real world object URI, 3: Materials specified (NR),
     5: Institution (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
362:
  wording: {en: Dates of publication or numbering, nl: Verschijningsdata of nummering,
    fr: Dates de publication ou numérotation}
  ind1: {0: Formatted, 1: Unformatted note}
  subfields:
    {a: Dates or numbering (NR), z: Source of information (NR), 6: Linkage (NR), 8: Field link}
363:
  wording: {en: Normalized date and numbering, nl: Genormaliseerde datum en nummering,
    fr: Date et numérotation normalisées}
  ind1: {_: No information, 0: Start, 1: End}
  ind2: {_: Not specified, 0: Closed, 1: Open}
  subfields:
    {a: "Enumeration, level 1 (NR)", b: "Enumeration, level 2 (NR)", c: "Enumeration, level 3 (NR)",
     d: "Enumeration, level 4 (NR)", e: "Enumeration, level 5 (NR)", f: "Enumeration, level 6 (NR)",
     g: "Alternative numbering, level 1 (NR)", h: "Alternative numbering, level 2 (NR)",
     i: "Chronology, level 1 (NR)", j: "Chronology, level 2 (NR)", k: "Chronology, level 3 (NR)",
     l: "Chronology, level 4 (NR)", m: Alternative chronology (NR),
     u: First-level textual designation (NR), v: First-level chronology of issuance (NR),
     x: Nonpublic note, z: Public note, 6: Linkage (NR), 8: Field link}
365:
  wording: {en: Trade price, nl: Handelsprijs, fr: Prix de vente}
  subfields:
    {a: Price type (NR), b: Amount (NR), c: Currency (NR), d: Unit of pricing (NR), e: Note (NR),
     f: Effective from (NR), g: Effective until (NR), h: Tax rate 1 (NR), i: Tax rate 2 (NR),
     j: ISO country code (NR), k: MARC country code (NR), m: Pricing entity (NR), 2: Source (NR),
     6: Linkage (NR), 8: Field link}
366:
  wording: {en: Trade availability, nl: Leverbaarheid, fr: Disponibilité commerciale}
  subfields:
    {a: Compressed title identification (NR), b: Detailed publication date (NR),
     c: Availability status (NR), d: Next availability date (NR), e: Note (NR),
     f: Discount category (NR), g: Date out of print (NR), j: ISO country code (NR),
     k: MARC country code (NR), m: Agency (NR), 2: Source (NR), 6: Linkage (NR), 8: Field link}
370:
  wording: {en: Associated place, nl: Verwante plaats, fr: Lieu associé}
  subfields:
    {c: Associated country, f: Other associated place, g: Place of origin,
     i: Relationship information, s: Start period (NR), t: End period (NR), u: URI,
     v: Source of information, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 4: Relationship, 6: Linkage (NR), 7: Data provenance,
     8: Field link}
377:
  wording: {en: Associated language, nl: Verwante taal, fr: Langue associée}
  ind2: {_: MARC code, 7: Source in $2}
  subfields:
    {a: Language code, l: Language term, 0: Authority identifier, 1: Real world object URI,
     2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance,
     8: Field link}
380:
  wording: {en: Form of work, nl: Vorm van het werk, fr: Forme de l'œuvre}
  subfields:
    {a: Form of work, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
381:
  wording: {en: Other distinguishing characteristics, nl: Andere onderscheidende kenmerken,
    fr: Autres caractéristiques distinctives}
  subfields:
    {a: Characteristic, u: URI, v: Source of information, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR),
     7: Data provenance, 8: Field link}
382:
  wording: {en: Medium of performance, nl: Bezetting, fr: Distribution d'exécution}
  ind1:
    {_: No information, 0: Complete, 1: Partial, 2: Representative expression,
     3: "Representative expression, partial"}
  ind2: {_: No information, 0: Not for access, 1: For access}
  subfields:
    {a: Medium, b: Soloist, d: Doubling instrument, e: Number of ensembles, n: Number of performers,
     p: Alternative medium, r: Total individuals alongside ensembles (NR), s: Total performers (NR),
     t: Total ensembles (NR), v: Note, 0: Authority identifier, 1: Real world object URI,
     2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance,
     8: Field link}
383:
  wording: {en: Numeric designation of music, nl: Nummer van muziekwerk,
    fr: Numéro de l'œuvre musicale}
  ind1: {_: No information, 0: Work, 1: Expression}
  subfields:
    {a: Serial number, b: Opus number, c: Thematic index number, d: Thematic index code (NR),
     e: Publisher of opus number (NR), 2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR),
     7: Data provenance, 8: Field link}
384:
  wording: {en: Key, nl: Toonsoort, fr: Tonalité}
  ind1:
    {_: Unknown relationship, 0: Original key, 1: Transposed key,
     2: Key of representative expression}
  subfields:
    {a: Key (NR), 0: Authority identifier, 1: Real world object URI, 3: Materials specified (NR),
     6: Linkage (NR), 7: Data provenance, 8: Field link}
385:
  wording: {en: Audience characteristics, nl: Kenmerken van de doelgroep,
    fr: Caractéristiques du public}
  subfields:
    {a: Audience term, b: Audience code, m: Demographic group term (NR),
     n: Demographic group code (NR), 0: Authority identifier, 1: Real world object URI,
     2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance,
     8: Field link}
386:
  wording: {en: Creator characteristics, nl: Kenmerken van de maker,
    fr: Caractéristiques du créateur}
  subfields:
    {a: Creator term, b: Creator code, i: Relationship information, m: Demographic group term (NR),
     n: Demographic group code (NR), 0: Authority identifier, 1: Real world object URI,
     2: Source (NR), 3: Materials specified (NR), 4: Relationship, 6: Linkage (NR),
     7: Data provenance, 8: Field link}
387:
  wording: {en: Representative expression, nl: Representatieve expressie,
    fr: Expression représentative}
  subfields:
    {a: Aspect ratio, b: Colour content, c: Content type, d: Date of capture, e: Date, f: Duration,
     g: Intended audience, h: Language, i: Place of capture, j: Projection, k: Scale, l: Script,
     m: Sound content, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
388:
  wording: {en: Time period of creation, nl: Periode van ontstaan, fr: Période de création}
  ind1: {_: No information, 1: Work, 2: Aggregate work}
  subfields:
    {a: Time period, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
440:
  wording: {en: Series statement and title entry (obsolete),
    nl: Reeksvermelding en titelingang (verouderd),
    fr: Mention de collection et vedette de titre (obsolète)}
  ind2: "0123456789"
  subfields:
    {a: Title (NR), n: Number of part, p: Name of part, v: Volume or sequence (NR),
     w: Record control number, x: ISSN (NR), 0: Authority identifier, 6: Linkage (NR),
     8: Field link}
490:
  wording: {en: Series statement, nl: Reeksvermelding, fr: Mention de collection}
  definition: The series as the item names it. Its authorized form goes in 800-830.
  examples: ["$a Studies in coastal history ; $v 14"]
  ind1: {0: Not traced, 1: Traced}
  subfields:
    a: {wording: {en: Series statement, nl: Reeksvermelding, fr: Mention de collection}}
    l: {wording: {en: LC call number (NR), nl: LC-plaatskenmerk, fr: Cote LC}}
    v: {wording: {en: Volume or sequence, nl: Deel of volgnummer, fr: Volume ou numéro}}
    x: ISSN
    y: {wording: {en: Incorrect ISSN, nl: Onjuist ISSN, fr: ISSN erroné}}
    z: {wording: {en: Cancelled ISSN, nl: Vervallen ISSN, fr: ISSN annulé}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
500:
  wording: {en: General note, nl: Algemene annotatie, fr: Note générale}
  definition: Anything worth telling that has no note field of its own.
  examples: ["$a Map on lining papers."]
  subfields:
    a: {wording: {en: Note (NR), nl: Annotatie, fr: Note}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    5: {wording: {en: Institution (NR), nl: Instelling, fr: Établissement}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
501:
  wording: {en: With note, nl: Annotatie ‘Met’, fr: Note « Avec »}
  subfields: {a: Note (NR), 5: Institution (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
502:
  wording: {en: Dissertation note, nl: Dissertatieannotatie, fr: Note de thèse}
  subfields:
    {a: Note (NR), b: Degree (NR), c: Granting institution (NR), d: Year granted (NR),
     g: Miscellaneous information, o: Identifier, 6: Linkage (NR), 7: Data provenance,
     8: Field link}
504:
  wording: {en: Bibliography note, nl: Annotatie over bibliografie, fr: Note de bibliographie}
  definition: Says that the item has a bibliography or similar list, and where.
  examples: ["$a Bibliography: pages 261-278."]
  subfields:
    a: {wording: {en: Note (NR), nl: Annotatie, fr: Note}}
    b: {wording: {en: Number of references (NR), nl: Aantal verwijzingen, fr: Nombre de références}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
505:
  wording: {en: Contents note, nl: Inhoudsannotatie, fr: Note de contenu}
  definition: The chapters, tracks or works that the item holds.
  examples: ["$a The estuary -- The dunes -- The open sea."]
  ind1: {0: Contents, 1: Incomplete contents, 2: Partial contents, 8: No display constant}
  ind2: {_: Basic, 0: Enhanced}
  subfields:
    a: {wording: {en: Contents (NR), nl: Inhoud, fr: Contenu}}
    g: {wording: {en: Miscellaneous information, nl: Overige gegevens, fr: Informations diverses}}
    r: {wording: {en: Statement of responsibility, nl: Verantwoordelijkheidsvermelding,
      fr: Mention de responsabilité}}
    t: {wording: {en: Title, nl: Titel, fr: Titre}}
    u: URI
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
506:
  wording: {en: Restrictions on access, nl: Toegangsbeperkingen, fr: Restrictions d'accès}
  ind1: {_: No information, 0: No restrictions, 1: Restrictions apply}
  subfields:
    {a: Terms of access (NR), b: Jurisdiction, c: Physical access provisions, d: Authorized users,
     e: Authorization, f: Standardized term, g: Availability date, q: Supplying agency (NR), u: URI,
     2: Source (NR), 3: Materials specified (NR), 5: Institution (NR), 6: Linkage (NR),
     8: Field link}
507:
  wording: {en: Scale note for visual material, nl: Schaal van beeldmateriaal,
    fr: Note d'échelle d'un document visuel}
  subfields:
    {a: Representative fraction (NR), b: Remainder of note (NR), 6: Linkage (NR), 8: Field link}
508:
  wording: {en: Production credits, nl: Productiemedewerkers, fr: Générique}
  subfields: {a: Credits (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
510:
  wording: {en: Citation or reference, nl: Citatie of verwijzing, fr: Citation ou référence}
  ind1:
    {0: Coverage unknown, 1: Coverage complete, 2: Coverage selective, 3: Location not given,
     4: Location given}
  subfields:
    {a: Name of source (NR), b: Coverage (NR), c: Location in source (NR), u: URI, x: ISSN (NR),
     3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
511:
  wording: {en: Participants or performers, nl: Deelnemers of uitvoerenden,
    fr: Participants ou interprètes}
  ind1: {0: No display constant, 1: Cast}
  subfields: {a: Participants or performers (NR), 6: Linkage (NR), 8: Field link}
513:
  wording: {en: Type of report and period, nl: Soort rapport en periode,
    fr: Type de rapport et période}
  subfields: {a: Type of report (NR), b: Period covered (NR), 6: Linkage (NR), 8: Field link}
514:
  wording: {en: Data quality, nl: Gegevenskwaliteit, fr: Qualité des données}
  subfields:
    {a: Attribute accuracy report (NR), b: Attribute accuracy value,
     c: Attribute accuracy explanation, d: Logical consistency report (NR),
     e: Completeness report (NR), f: Horizontal accuracy report (NR), g: Horizontal accuracy value,
     h: Horizontal accuracy explanation, i: Vertical accuracy report (NR),
     j: Vertical accuracy value, k: Vertical accuracy explanation, m: Cloud cover (NR), u: URI,
     z: Display note, 6: Linkage (NR), 8: Field link}
515:
  wording: {en: Numbering peculiarities, nl: Bijzonderheden van de nummering,
    fr: Particularités de numérotation}
  subfields: {a: Note (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
516:
  wording: {en: Type of computer file or data, nl: Soort computerbestand of gegevens,
    fr: Type de fichier ou de données}
  ind1: {_: Type of file, 8: No display constant}
  subfields: {a: Note (NR), 6: Linkage (NR), 8: Field link}
518:
  wording: {en: Event note, nl: Annotatie over gebeurtenis, fr: Note sur l'événement}
  subfields:
    {a: Note (NR), d: Date of event, o: Other information, p: Place of event,
     0: Authority identifier, 1: Real world object URI, 2: Source, 3: Materials specified (NR),
     6: Linkage (NR), 7: Data provenance, 8: Field link}
520:
  wording: {en: Summary, nl: Samenvatting, fr: Résumé}
  definition: A short account of what the item is about.
  examples: ["$a A lock keeper's daughter follows the canal to the coast."]
  ind1:
    {_: Summary, 0: Subject, 1: Review, 2: Scope and content, 3: Abstract, 4: Content advice,
     8: No display constant}
  subfields:
    a: {wording: {en: Summary (NR), nl: Samenvatting, fr: Résumé}}
    b: {wording: {en: Expansion (NR), nl: Uitbreiding, fr: Développement}}
    c: {wording: {en: Assigning source (NR), nl: Toekennende bron, fr: Source d'attribution}}
    u: URI
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
521:
  wording: {en: Target audience, nl: Doelgroep, fr: Public visé}
  ind1:
    {_: Audience, 0: Reading grade, 1: Interest age, 2: Interest grade, 3: Special characteristics,
     4: Motivation or interest level, 8: No display constant}
  subfields:
    a: {wording: {en: Audience, nl: Publiek, fr: Public}}
    b: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
522:
  wording: {en: Geographic coverage, nl: Geografische dekking, fr: Couverture géographique}
  ind1: {_: Geographic coverage, 8: No display constant}
  subfields: {a: Note (NR), 6: Linkage (NR), 8: Field link}
524:
  wording: {en: Preferred citation, nl: Aanbevolen citeerwijze, fr: Citation recommandée}
  ind1: {_: Cite as, 8: No display constant}
  subfields:
    {a: Citation (NR), 2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
525:
  wording: {en: Supplement note, nl: Annotatie over supplement, fr: Note de supplément}
  subfields: {a: Note (NR), 6: Linkage (NR), 8: Field link}
526:
  wording: {en: Study programme, nl: Leerprogramma, fr: Programme d'études}
  ind1: {0: Reading programme, 8: No display constant}
  subfields:
    {a: Programme name (NR), b: Interest level (NR), c: Reading level (NR), d: Point value (NR),
     i: Display text (NR), x: Nonpublic note, z: Public note, 5: Institution (NR), 6: Linkage (NR),
     8: Field link}
530:
  wording: {en: Additional physical form, nl: Andere beschikbare vorm, fr: Autre forme disponible}
  subfields:
    {a: Note (NR), b: Source (NR), c: Conditions (NR), d: Order number (NR), u: URI,
     3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
532:
  wording: {en: Accessibility note, nl: Annotatie over toegankelijkheid, fr: Note d'accessibilité}
  ind1: {0: Technical details, 1: Features, 2: Deficiencies, 8: No display constant}
  subfields: {a: Summary (NR), 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
533:
  wording: {en: Reproduction note, nl: Annotatie over reproductie, fr: Note de reproduction}
  subfields:
    {a: Type of reproduction (NR), b: Place, c: Agency, d: Date (NR), e: Physical description (NR),
     f: Series statement, m: Issues reproduced, n: Note, y: Data provenance,
     3: Materials specified (NR), 5: Institution (NR), 6: Linkage (NR), 7: Fixed-length data (NR),
     8: Field link}
534:
  wording: {en: Original version, nl: Oorspronkelijke versie, fr: Version originale}
  subfields:
    {a: Main entry (NR), b: Edition (NR), c: Publication details (NR), e: Physical description (NR),
     f: Series statement, k: Key title, l: Location (NR), m: Material-specific details (NR),
     n: Note, o: Other identifier, p: Introductory phrase (NR), t: Title (NR), x: ISSN, z: ISBN,
     3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
535:
  wording: {en: Location of originals or duplicates, nl: Bewaarplaats van originelen of duplicaten,
    fr: Localisation des originaux ou des copies}
  ind1: {1: Holder of originals, 2: Holder of duplicates}
  subfields:
    {a: Custodian (NR), b: Postal address, c: Country, d: Telecommunications address,
     g: Repository location code (NR), 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
536:
  wording: {en: Funding information, nl: Financieringsgegevens, fr: Informations de financement}
  subfields:
    {a: Note (NR), b: Contract number, c: Grant number, d: Undifferentiated number,
     e: Programme element number, f: Project number, g: Task number, h: Work unit number,
     6: Linkage (NR), 8: Field link}
538:
  wording: {en: System details, nl: Systeemgegevens, fr: Détails du système}
  subfields:
    {a: Note (NR), i: Display text (NR), u: URI, 3: Materials specified (NR), 5: Institution,
     6: Linkage (NR), 8: Field link}
540:
  wording: {en: Terms of use and reproduction, nl: Voorwaarden voor gebruik en reproductie,
    fr: Conditions d'utilisation et de reproduction}
  subfields:
    {a: Terms of use (NR), b: Jurisdiction (NR), c: Authorization (NR), d: Authorized users (NR),
     f: Use and reproduction rights, g: Availability date, q: Supplying agency (NR), u: URI,
     2: Source (NR), 3: Materials specified (NR), 5: Institution (NR), 6: Linkage (NR),
     8: Field link}
541:
  wording: {en: Immediate source of acquisition, nl: Directe bron van verwerving,
    fr: Source immédiate d'acquisition}
  ind1: {_: No information, 0: Private, 1: Not private}
  subfields:
    {a: Source (NR), b: Address (NR), c: Method (NR), d: Date (NR), e: Accession number (NR),
     f: Owner (NR), h: Purchase price (NR), n: Extent, o: Type of unit, 3: Materials specified (NR),
     5: Institution (NR), 6: Linkage (NR), 8: Field link}
542:
  wording: {en: Copyright status, nl: Auteursrechtstatus, fr: Statut des droits d'auteur}
  ind1: {_: No information, 0: Private, 1: Not private}
  subfields:
    {a: Personal creator (NR), b: Creator's death date (NR), c: Corporate creator (NR),
     d: Copyright holder, e: Holder's contact details, f: Copyright statement,
     g: Copyright date (NR), h: Renewal date, i: Publication date (NR), j: Creation date (NR),
     k: Publisher, l: Copyright status (NR), m: Publication status (NR), n: Note,
     o: Research date (NR), p: Country of publication or creation, q: Supplying agency (NR),
     r: Jurisdiction (NR), s: Source of information (NR), u: URI, 3: Materials specified (NR),
     6: Linkage (NR), 8: Field link}
544:
  wording: {en: Location of other archival materials, nl: Bewaarplaats van ander archiefmateriaal,
    fr: Localisation d'autres documents d'archives}
  ind1: {_: No information, 0: Associated materials, 1: Related materials}
  subfields:
    {a: Custodian, b: Address, c: Country, d: Title, e: Provenance, n: Note,
     3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
545:
  wording: {en: Biographical or historical data, nl: Biografische of historische gegevens,
    fr: Données biographiques ou historiques}
  ind1: {_: No information, 0: Biographical sketch, 1: Administrative history}
  subfields:
    {a: Biography or history (NR), b: Expansion (NR), u: URI, 6: Linkage (NR), 8: Field link}
546:
  wording: {en: Language note, nl: Taalannotatie, fr: Note de langue}
  subfields:
    a: {wording: {en: Note (NR), nl: Annotatie, fr: Note}}
    b: {wording: {en: Code or alphabet, nl: Code of alfabet, fr: Code ou alphabet}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
547:
  wording: {en: Former title complexity, nl: Toelichting bij vroegere titels,
    fr: Historique des anciens titres}
  subfields: {a: Note (NR), 6: Linkage (NR), 8: Field link}
550:
  wording: {en: Issuing body note, nl: Annotatie over uitgevende instantie,
    fr: Note sur la collectivité éditrice}
  subfields: {a: Note (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
552:
  wording: {en: Entity and attribute information, nl: Gegevens over entiteiten en attributen,
    fr: Informations sur les entités et attributs}
  subfields:
    {a: Entity label (NR), b: Entity definition (NR), c: Attribute label (NR),
     d: Attribute definition (NR), e: Enumerated value, f: Enumerated value definition,
     g: Range of values (NR), h: Code set (NR), i: Unrepresentable domain (NR),
     j: Units and resolution (NR), k: Dates of values (NR), l: Value accuracy (NR),
     m: Accuracy explanation (NR), n: Measurement frequency (NR), o: Overview, p: Detail citation,
     u: URI, z: Display note, 6: Linkage (NR), 8: Field link}
555:
  wording: {en: Cumulative index or finding aids, nl: Cumulatief register of toegangen,
    fr: Index cumulatif ou instruments de recherche}
  ind1: {_: Indexes, 0: Finding aids, 8: No display constant}
  subfields:
    {a: Note (NR), b: Source, c: Degree of control (NR), d: Bibliographic reference (NR), u: URI,
     3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
556:
  wording: {en: Documentation note, nl: Annotatie over documentatie, fr: Note de documentation}
  ind1: {_: Documentation, 8: No display constant}
  subfields: {a: Note (NR), z: ISBN, 6: Linkage (NR), 8: Field link}
561:
  wording: {en: Ownership and custodial history, nl: Eigendoms- en bewaargeschiedenis,
    fr: Historique de la propriété et de la conservation}
  ind1: {_: No information, 0: Private, 1: Not private}
  subfields:
    {a: History (NR), u: URI, 3: Materials specified (NR), 5: Institution (NR), 6: Linkage (NR),
     8: Field link}
562:
  wording: {en: Copy and version identification, nl: Identificatie van exemplaar en versie,
    fr: Identification de l'exemplaire et de la version}
  subfields:
    {a: Identifying markings, b: Copy identification, c: Version identification,
     d: Presentation format, e: Number of copies, 3: Materials specified (NR), 5: Institution (NR),
     6: Linkage (NR), 8: Field link}
563:
  wording: {en: Binding information, nl: Bandgegevens, fr: Reliure}
  subfields:
    {a: Note (NR), u: URI, 3: Materials specified (NR), 5: Institution (NR), 6: Linkage (NR),
     8: Field link}
565:
  wording: {en: Case file characteristics, nl: Kenmerken van dossiers,
    fr: Caractéristiques des dossiers}
  ind1: {_: File size, 0: Case file characteristics, 8: No display constant}
  subfields:
    {a: Number of cases or variables (NR), b: Name of variable, c: Unit of analysis,
     d: Universe of data, e: Filing scheme, 3: Materials specified (NR), 6: Linkage (NR),
     8: Field link}
567:
  wording: {en: Methodology note, nl: Annotatie over methode, fr: Note de méthodologie}
  ind1: {_: Methodology, 8: No display constant}
  subfields:
    {a: Note (NR), b: Controlled term, 0: Authority identifier, 1: Real world object URI,
     2: Source (NR), 6: Linkage (NR), 8: Field link}
580:
  wording: {en: Linking entry complexity, nl: Toelichting bij koppelingen,
    fr: Note sur les liens complexes}
  subfields: {a: Note (NR), 5: Institution (NR), 6: Linkage (NR), 8: Field link}
581:
  wording: {en: Publications about the materials, nl: Publicaties over het materiaal,
    fr: Publications sur les documents}
  ind1: {_: Publications, 8: No display constant}
  subfields: {a: Note (NR), z: ISBN, 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
583:
  wording: {en: Action note, nl: Annotatie over behandeling, fr: Note d'intervention}
  ind1: {_: No information, 0: Private, 1: Not private}
  subfields:
    {a: Action (NR), b: Identification, c: Time or date, d: Interval, e: Contingency,
     f: Authorization, h: Jurisdiction, i: Method, j: Site, k: Agent, l: Status, n: Extent,
     o: Type of unit, u: URI, x: Nonpublic note, z: Public note, 2: Source (NR),
     3: Materials specified (NR), 5: Institution (NR), 6: Linkage (NR), 7: Data provenance,
     8: Field link}
584:
  wording: {en: Accumulation and frequency of use, nl: Aanwas en gebruiksfrequentie,
    fr: Accroissement et fréquence d'utilisation}
  subfields:
    {a: Accumulation, b: Frequency of use, 3: Materials specified (NR), 5: Institution (NR),
     6: Linkage (NR), 8: Field link}
585:
  wording: {en: Exhibitions note, nl: Tentoonstellingen, fr: Note d'expositions}
  subfields:
    {a: Note (NR), 3: Materials specified (NR), 5: Institution (NR), 6: Linkage (NR), 8: Field link}
586:
  wording: {en: Awards note, nl: Prijzen, fr: Note de récompenses}
  ind1: {_: Awards, 8: No display constant}
  subfields: {a: Note (NR), 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
588:
  wording: {en: Source of description, nl: Bron van de beschrijving, fr: Source de la description}
  ind1: {_: No information, 0: Source of description, 1: Latest issue consulted}
  subfields: {a: Note (NR), 5: Institution (NR), 6: Linkage (NR), 8: Field link}
600:
  wording: {en: "Subject, personal name", nl: "Onderwerp, persoonsnaam",
    fr: "Sujet, nom de personne"}
  definition: A person or family that the work is about.
  examples: ["$a Merian, Maria Sibylla, $d 1647-1717."]
  ind1: {0: Forename, 1: Surname, 3: Family name}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    a: {wording: {en: Personal name (NR), nl: Persoonsnaam, fr: Nom de personne}}
    b: {wording: {en: Numeration (NR), nl: Nummering, fr: Numérotation}}
    c: {wording: {en: Titles and other words, nl: Titels en andere toevoegingen,
      fr: Titres et autres qualificatifs}}
    d: {wording: {en: Dates (NR), nl: Jaartallen, fr: Dates}}
    e: {wording: {en: Relator term, nl: Functieaanduiding, fr: Fonction}}
    f: {wording: {en: Date of work (NR), nl: Datum van het werk, fr: Date de l'œuvre}}
    g: {wording: {en: Miscellaneous information, nl: Overige gegevens, fr: Informations diverses}}
    h: {wording: {en: Medium (NR), nl: Medium, fr: Support}}
    j: {wording: {en: Attribution qualifier, nl: Toeschrijving, fr: Qualificatif d'attribution}}
    k: {wording: {en: Form subheading, nl: Vormaanduiding, fr: Sous-vedette de forme}}
    l: {wording: {en: Language of work (NR), nl: Taal van het werk, fr: Langue de l'œuvre}}
    m: {wording: {en: Medium of performance, nl: Bezetting, fr: Distribution d'exécution}}
    n: {wording: {en: Number of part, nl: Nummer van het deel, fr: Numéro de partie}}
    o: {wording: {en: Arranged statement (NR), nl: Vermelding van arrangement,
      fr: Mention d'arrangement}}
    p: {wording: {en: Name of part, nl: Naam van het deel, fr: Titre de partie}}
    q: {wording: {en: Fuller form of name (NR), nl: Volledige naam, fr: Forme développée du nom}}
    r: {wording: {en: Key (NR), nl: Toonsoort, fr: Tonalité}}
    s: {wording: {en: Version, nl: Versie, fr: Version}}
    t: {wording: {en: Title of work (NR), nl: Titel van het werk, fr: Titre de l'œuvre}}
    u: {wording: {en: Affiliation (NR), nl: Affiliatie, fr: Affiliation}}
    v: {wording: {en: Form subdivision, nl: Vormgeleding, fr: Subdivision de forme}}
    x: {wording: {en: General subdivision, nl: Algemene geleding, fr: Subdivision générale}}
    y: {wording: {en: Chronological subdivision, nl: Tijdgeleding, fr: Subdivision chronologique}}
    z: {wording: {en: Geographic subdivision, nl: Geografische geleding,
      fr: Subdivision géographique}}
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    4: {wording: {en: Relationship, nl: Relatie, fr: Relation}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
610:
  wording: {en: "Subject, corporate name", nl: "Onderwerp, corporatienaam",
    fr: "Sujet, nom de collectivité"}
  definition: An organization that the work is about.
  examples: ["$a Hanseatic League $x History."]
  ind1: {0: Inverted name, 1: Jurisdiction name, 2: Name in direct order}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    a: {wording: {en: Corporate or jurisdiction name (NR),
      nl: Naam van corporatie of bestuursgebied, fr: Nom de collectivité ou de territoire}}
    b: {wording: {en: Subordinate unit, nl: Onderdeel, fr: Collectivité subordonnée}}
    c: {wording: {en: Location of meeting, nl: Plaats van het congres, fr: Lieu du congrès}}
    d: {wording: {en: Date of meeting or treaty, nl: Datum van congres of verdrag,
      fr: Date du congrès ou du traité}}
    e: {wording: {en: Relator term, nl: Functieaanduiding, fr: Fonction}}
    f: {wording: {en: Date of work (NR), nl: Datum van het werk, fr: Date de l'œuvre}}
    g: {wording: {en: Miscellaneous information, nl: Overige gegevens, fr: Informations diverses}}
    h: {wording: {en: Medium (NR), nl: Medium, fr: Support}}
    k: {wording: {en: Form subheading, nl: Vormaanduiding, fr: Sous-vedette de forme}}
    l: {wording: {en: Language of work (NR), nl: Taal van het werk, fr: Langue de l'œuvre}}
    m: {wording: {en: Medium of performance, nl: Bezetting, fr: Distribution d'exécution}}
    n: {wording: {en: Number of part or meeting, nl: Nummer van deel of congres,
      fr: Numéro de partie ou de congrès}}
    o: {wording: {en: Arranged statement (NR), nl: Vermelding van arrangement,
      fr: Mention d'arrangement}}
    p: {wording: {en: Name of part, nl: Naam van het deel, fr: Titre de partie}}
    r: {wording: {en: Key (NR), nl: Toonsoort, fr: Tonalité}}
    s: {wording: {en: Version, nl: Versie, fr: Version}}
    t: {wording: {en: Title of work (NR), nl: Titel van het werk, fr: Titre de l'œuvre}}
    u: {wording: {en: Affiliation (NR), nl: Affiliatie, fr: Affiliation}}
    v: {wording: {en: Form subdivision, nl: Vormgeleding, fr: Subdivision de forme}}
    x: {wording: {en: General subdivision, nl: Algemene geleding, fr: Subdivision générale}}
    y: {wording: {en: Chronological subdivision, nl: Tijdgeleding, fr: Subdivision chronologique}}
    z: {wording: {en: Geographic subdivision, nl: Geografische geleding,
      fr: Subdivision géographique}}
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    4: {wording: {en: Relationship, nl: Relatie, fr: Relation}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
611:
  wording: {en: "Subject, meeting name", nl: "Onderwerp, congresnaam", fr: "Sujet, nom de congrès"}
  ind1: {0: Inverted name, 1: Jurisdiction name, 2: Name in direct order}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    a: {wording: {en: Meeting or jurisdiction name (NR), nl: Naam van congres of bestuursgebied,
      fr: Nom de congrès ou de territoire}}
    c: {wording: {en: Location of meeting, nl: Plaats van het congres, fr: Lieu du congrès}}
    d: {wording: {en: Date of meeting or treaty, nl: Datum van congres of verdrag,
      fr: Date du congrès ou du traité}}
    e: {wording: {en: Subordinate unit, nl: Onderdeel, fr: Collectivité subordonnée}}
    f: {wording: {en: Date of work (NR), nl: Datum van het werk, fr: Date de l'œuvre}}
    g: {wording: {en: Miscellaneous information, nl: Overige gegevens, fr: Informations diverses}}
    h: {wording: {en: Medium (NR), nl: Medium, fr: Support}}
    j: {wording: {en: Relator term, nl: Functieaanduiding, fr: Fonction}}
    k: {wording: {en: Form subheading, nl: Vormaanduiding, fr: Sous-vedette de forme}}
    l: {wording: {en: Language of work (NR), nl: Taal van het werk, fr: Langue de l'œuvre}}
    n: {wording: {en: Number of part or meeting, nl: Nummer van deel of congres,
      fr: Numéro de partie ou de congrès}}
    p: {wording: {en: Name of part, nl: Naam van het deel, fr: Titre de partie}}
    q: {wording: {en: Meeting name after jurisdiction (NR), nl: Congresnaam na bestuursgebied,
      fr: Nom de congrès après le territoire}}
    s: {wording: {en: Version, nl: Versie, fr: Version}}
    t: {wording: {en: Title of work (NR), nl: Titel van het werk, fr: Titre de l'œuvre}}
    u: {wording: {en: Affiliation (NR), nl: Affiliatie, fr: Affiliation}}
    v: {wording: {en: Form subdivision, nl: Vormgeleding, fr: Subdivision de forme}}
    x: {wording: {en: General subdivision, nl: Algemene geleding, fr: Subdivision générale}}
    y: {wording: {en: Chronological subdivision, nl: Tijdgeleding, fr: Subdivision chronologique}}
    z: {wording: {en: Geographic subdivision, nl: Geografische geleding,
      fr: Subdivision géographique}}
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    4: {wording: {en: Relationship, nl: Relatie, fr: Relation}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
630:
  wording: {en: "Subject, uniform title", nl: "Onderwerp, uniforme titel",
    fr: "Sujet, titre uniforme"}
  ind1: "0123456789"
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    a: {wording: {en: Uniform title (NR), nl: Uniforme titel, fr: Titre uniforme}}
    d: {wording: {en: Date of treaty, nl: Datum van het verdrag, fr: Date du traité}}
    e: {wording: {en: Relator term, nl: Functieaanduiding, fr: Fonction}}
    f: {wording: {en: Date of work (NR), nl: Datum van het werk, fr: Date de l'œuvre}}
    g: {wording: {en: Miscellaneous information, nl: Overige gegevens, fr: Informations diverses}}
    h: {wording: {en: Medium (NR), nl: Medium, fr: Support}}
    k: {wording: {en: Form subheading, nl: Vormaanduiding, fr: Sous-vedette de forme}}
    l: {wording: {en: Language of work (NR), nl: Taal van het werk, fr: Langue de l'œuvre}}
    m: {wording: {en: Medium of performance, nl: Bezetting, fr: Distribution d'exécution}}
    n: {wording: {en: Number of part, nl: Nummer van het deel, fr: Numéro de partie}}
    o: {wording: {en: Arranged statement (NR), nl: Vermelding van arrangement,
      fr: Mention d'arrangement}}
    p: {wording: {en: Name of part, nl: Naam van het deel, fr: Titre de partie}}
    r: {wording: {en: Key (NR), nl: Toonsoort, fr: Tonalité}}
    s: {wording: {en: Version, nl: Versie, fr: Version}}
    t: {wording: {en: Title of work (NR), nl: Titel van het werk, fr: Titre de l'œuvre}}
    v: {wording: {en: Form subdivision, nl: Vormgeleding, fr: Subdivision de forme}}
    x: {wording: {en: General subdivision, nl: Algemene geleding, fr: Subdivision générale}}
    y: {wording: {en: Chronological subdivision, nl: Tijdgeleding, fr: Subdivision chronologique}}
    z: {wording: {en: Geographic subdivision, nl: Geografische geleding,
      fr: Subdivision géographique}}
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    4: {wording: {en: Relationship, nl: Relatie, fr: Relation}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
647:
  wording: {en: "Subject, named event", nl: "Onderwerp, gebeurtenis", fr: "Sujet, événement"}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Named event (NR), c: Location, d: Date (NR), e: Relator term, g: Miscellaneous information,
     v: Form subdivision, x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 4: Relationship, 6: Linkage (NR), 8: Field link}
648:
  wording: {en: "Subject, chronological term", nl: "Onderwerp, tijdsaanduiding",
    fr: "Sujet, terme chronologique"}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Chronological term (NR), e: Relator term, v: Form subdivision, x: General subdivision,
     y: Chronological subdivision, z: Geographic subdivision, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 3: Materials specified (NR), 4: Relationship,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
650:
  wording: {en: "Subject, topical term", nl: "Onderwerp, zaaktrefwoord", fr: "Sujet, nom commun"}
  definition: A topic of the work, from the vocabulary that the second indicator names.
  examples: ["$a Salt marshes $z Scotland."]
  ind1: {_: No information, 0: Not specified, 1: Primary, 2: Secondary}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    a: {wording: {en: Topical term (NR), nl: Zaaktrefwoord, fr: Nom commun}}
    b: {wording: {en: Term after geographic name (NR), nl: Term na geografische naam,
      fr: Terme suivant un nom géographique}}
    c: {wording: {en: Location of event (NR), nl: Plaats van de gebeurtenis,
      fr: Lieu de l'événement}}
    d: {wording: {en: Active dates (NR), nl: Periode van activiteit, fr: Dates d'activité}}
    e: {wording: {en: Relator term, nl: Functieaanduiding, fr: Fonction}}
    g: {wording: {en: Miscellaneous information, nl: Overige gegevens, fr: Informations diverses}}
    v: {wording: {en: Form subdivision, nl: Vormgeleding, fr: Subdivision de forme}}
    x: {wording: {en: General subdivision, nl: Algemene geleding, fr: Subdivision générale}}
    y: {wording: {en: Chronological subdivision, nl: Tijdgeleding, fr: Subdivision chronologique}}
    z: {wording: {en: Geographic subdivision, nl: Geografische geleding,
      fr: Subdivision géographique}}
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    4: {wording: {en: Relationship, nl: Relatie, fr: Relation}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
651:
  wording: {en: "Subject, geographic name", nl: "Onderwerp, geografische naam",
    fr: "Sujet, nom géographique"}
  definition: A place that the work is about.
  examples: ["$a Antwerp (Belgium) $x History $y 16th century."]
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    a: {wording: {en: Geographic name (NR), nl: Geografische naam, fr: Nom géographique}}
    e: {wording: {en: Relator term, nl: Functieaanduiding, fr: Fonction}}
    g: {wording: {en: Miscellaneous information, nl: Overige gegevens, fr: Informations diverses}}
    v: {wording: {en: Form subdivision, nl: Vormgeleding, fr: Subdivision de forme}}
    x: {wording: {en: General subdivision, nl: Algemene geleding, fr: Subdivision générale}}
    y: {wording: {en: Chronological subdivision, nl: Tijdgeleding, fr: Subdivision chronologique}}
    z: {wording: {en: Geographic subdivision, nl: Geografische geleding,
      fr: Subdivision géographique}}
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    4: {wording: {en: Relationship, nl: Relatie, fr: Relation}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
653:
  wording: {en: Uncontrolled index term, nl: Vrij trefwoord, fr: Terme d'indexation libre}
  ind1: {_: No information, 0: Not specified, 1: Primary, 2: Secondary}
  ind2:
    {_: No information, 0: Topical term, 1: Personal name, 2: Corporate name, 3: Meeting name,
     4: Chronological term, 5: Geographic name, 6: Genre or form}
  subfields:
    {a: Term, 0: Authority identifier, 1: Real world object URI, 5: Institution (NR),
     6: Linkage (NR), 7: Data provenance, 8: Field link}
654:
  wording: {en: "Subject, faceted topical terms", nl: "Onderwerp, zaaktrefwoorden met facetten",
    fr: "Sujet, noms communs à facettes"}
  ind1: {_: No information, 0: Not specified, 1: Primary, 2: Secondary}
  subfields:
    {a: Focus term, b: Non-focus term, c: Facet designation, e: Relator term, v: Form subdivision,
     y: Chronological subdivision, z: Geographic subdivision, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 3: Materials specified (NR), 4: Relationship,
     6: Linkage (NR), 8: Field link}
655:
  wording: {en: Genre or form, nl: Genre of vorm, fr: Genre ou forme}
  definition: What kind of work the item is, as opposed to what it is about.
  examples: ["$a Sea fiction. $2 lcgft"]
  ind1: {_: Basic, 0: Faceted}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    a: {wording: {en: Genre or form (NR), nl: Genre of vorm, fr: Genre ou forme}}
    b: {wording: {en: Non-focus term, nl: Neventerm, fr: Terme secondaire}}
    c: {wording: {en: Facet designation, nl: Facetaanduiding, fr: Désignation de facette}}
    v: {wording: {en: Form subdivision, nl: Vormgeleding, fr: Subdivision de forme}}
    x: {wording: {en: General subdivision, nl: Algemene geleding, fr: Subdivision générale}}
    y: {wording: {en: Chronological subdivision, nl: Tijdgeleding, fr: Subdivision chronologique}}
    z: {wording: {en: Geographic subdivision, nl: Geografische geleding,
      fr: Subdivision géographique}}
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    5: {wording: {en: Institution (NR), nl: Instelling, fr: Établissement}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
656:
  wording: {en: "Index term, occupation", nl: "Trefwoord, beroep",
    fr: "Terme d'indexation, profession"}
  ind2: {7: Source in $2}
  subfields:
    {a: Occupation (NR), k: Form (NR), v: Form subdivision, x: General subdivision,
     y: Chronological subdivision, z: Geographic subdivision, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR),
     8: Field link}
657:
  wording: {en: "Index term, function", nl: "Trefwoord, functie",
    fr: "Terme d'indexation, fonction"}
  ind2: {7: Source in $2}
  subfields:
    {a: Function (NR), v: Form subdivision, x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
658:
  wording: {en: "Index term, curriculum objective", nl: "Trefwoord, leerdoel",
    fr: "Terme d'indexation, objectif pédagogique"}
  subfields:
    {a: Main objective (NR), b: Subordinate objective, c: Curriculum code (NR),
     d: Correlation factor (NR), 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     6: Linkage (NR), 8: Field link}
662:
  wording: {en: "Subject, hierarchical place name", nl: "Onderwerp, hiërarchische plaatsnaam",
    fr: "Sujet, nom de lieu hiérarchisé"}
  subfields:
    {a: Country or larger entity, b: First-order jurisdiction (NR), c: Intermediate jurisdiction,
     d: City (NR), e: Relator term, f: City subsection, g: Other region or feature,
     h: Extraterrestrial area, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     4: Relationship, 6: Linkage (NR), 8: Field link}
688:
  wording: {en: "Subject, unspecified type of entity",
    nl: "Onderwerp, niet nader bepaalde entiteit", fr: "Sujet, entité de type non précisé"}
  ind2: {_: No information, 7: Source in $2}
  subfields:
    {a: "Name, title or term (NR)", e: Relator term, g: Miscellaneous information,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 3: Materials specified (NR),
     4: Relationship, 6: Linkage (NR), 8: Field link}
700:
  wording: {en: "Added entry, personal name", nl: "Bijkomende ingang, persoonsnaam",
    fr: "Vedette secondaire, nom de personne"}
  definition: A further person with a part in the work, or a related work entered under a person.
  examples: ["$a Garrett, Sam, $e translator."]
  ind1: {0: Forename, 1: Surname, 3: Family name}
  ind2: {_: No information, 2: Analytical entry}
  subfields:
    a: {wording: {en: Personal name (NR), nl: Persoonsnaam, fr: Nom de personne}}
    b: {wording: {en: Numeration (NR), nl: Nummering, fr: Numérotation}}
    c: {wording: {en: Titles and other words, nl: Titels en andere toevoegingen,
      fr: Titres et autres qualificatifs}}
    d: {wording: {en: Dates (NR), nl: Jaartallen, fr: Dates}}
    e: {wording: {en: Relator term, nl: Functieaanduiding, fr: Fonction}}
    f: {wording: {en: Date of work (NR), nl: Datum van het werk, fr: Date de l'œuvre}}
    g: {wording: {en: Miscellaneous information, nl: Overige gegevens, fr: Informations diverses}}
    h: {wording: {en: Medium (NR), nl: Medium, fr: Support}}
    i: {wording: {en: Relationship information, nl: Relatiegegevens,
      fr: Information sur la relation}}
    j: {wording: {en: Attribution qualifier, nl: Toeschrijving, fr: Qualificatif d'attribution}}
    k: {wording: {en: Form subheading, nl: Vormaanduiding, fr: Sous-vedette de forme}}
    l: {wording: {en: Language of work (NR), nl: Taal van het werk, fr: Langue de l'œuvre}}
    m: {wording: {en: Medium of performance, nl: Bezetting, fr: Distribution d'exécution}}
    n: {wording: {en: Number of part, nl: Nummer van het deel, fr: Numéro de partie}}
    o: {wording: {en: Arranged statement (NR), nl: Vermelding van arrangement,
      fr: Mention d'arrangement}}
    p: {wording: {en: Name of part, nl: Naam van het deel, fr: Titre de partie}}
    q: {wording: {en: Fuller form of name (NR), nl: Volledige naam, fr: Forme développée du nom}}
    r: {wording: {en: Key (NR), nl: Toonsoort, fr: Tonalité}}
    s: {wording: {en: Version, nl: Versie, fr: Version}}
    t: {wording: {en: Title of work (NR), nl: Titel van het werk, fr: Titre de l'œuvre}}
    u: {wording: {en: Affiliation (NR), nl: Affiliatie, fr: Affiliation}}
    x: ISSN (NR)
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    4: {wording: {en: Relationship, nl: Relatie, fr: Relation}}
    5: {wording: {en: Institution (NR), nl: Instelling, fr: Établissement}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
710:
  wording: {en: "Added entry, corporate name", nl: "Bijkomende ingang, corporatienaam",
    fr: "Vedette secondaire, nom de collectivité"}
  definition: A further organization with a part in the work.
  examples: ["$a Natural History Museum (London, England), $e issuing body."]
  ind1: {0: Inverted name, 1: Jurisdiction name, 2: Name in direct order}
  ind2: {_: No information, 2: Analytical entry}
  subfields:
    a: {wording: {en: Corporate or jurisdiction name (NR),
      nl: Naam van corporatie of bestuursgebied, fr: Nom de collectivité ou de territoire}}
    b: {wording: {en: Subordinate unit, nl: Onderdeel, fr: Collectivité subordonnée}}
    c: {wording: {en: Location of meeting, nl: Plaats van het congres, fr: Lieu du congrès}}
    d: {wording: {en: Date of meeting or treaty, nl: Datum van congres of verdrag,
      fr: Date du congrès ou du traité}}
    e: {wording: {en: Relator term, nl: Functieaanduiding, fr: Fonction}}
    f: {wording: {en: Date of work (NR), nl: Datum van het werk, fr: Date de l'œuvre}}
    g: {wording: {en: Miscellaneous information, nl: Overige gegevens, fr: Informations diverses}}
    h: {wording: {en: Medium (NR), nl: Medium, fr: Support}}
    i: {wording: {en: Relationship information, nl: Relatiegegevens,
      fr: Information sur la relation}}
    k: {wording: {en: Form subheading, nl: Vormaanduiding, fr: Sous-vedette de forme}}
    l: {wording: {en: Language of work (NR), nl: Taal van het werk, fr: Langue de l'œuvre}}
    m: {wording: {en: Medium of performance, nl: Bezetting, fr: Distribution d'exécution}}
    n: {wording: {en: Number of part or meeting, nl: Nummer van deel of congres,
      fr: Numéro de partie ou de congrès}}
    o: {wording: {en: Arranged statement (NR), nl: Vermelding van arrangement,
      fr: Mention d'arrangement}}
    p: {wording: {en: Name of part, nl: Naam van het deel, fr: Titre de partie}}
    r: {wording: {en: Key (NR), nl: Toonsoort, fr: Tonalité}}
    s: {wording: {en: Version, nl: Versie, fr: Version}}
    t: {wording: {en: Title of work (NR), nl: Titel van het werk, fr: Titre de l'œuvre}}
    u: {wording: {en: Affiliation (NR), nl: Affiliatie, fr: Affiliation}}
    x: ISSN (NR)
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    4: {wording: {en: Relationship, nl: Relatie, fr: Relation}}
    5: {wording: {en: Institution (NR), nl: Instelling, fr: Établissement}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
711:
  wording: {en: "Added entry, meeting name", nl: "Bijkomende ingang, congresnaam",
    fr: "Vedette secondaire, nom de congrès"}
  ind1: {0: Inverted name, 1: Jurisdiction name, 2: Name in direct order}
  ind2: {_: No information, 2: Analytical entry}
  subfields:
    a: {wording: {en: Meeting or jurisdiction name (NR), nl: Naam van congres of bestuursgebied,
      fr: Nom de congrès ou de territoire}}
    c: {wording: {en: Location of meeting, nl: Plaats van het congres, fr: Lieu du congrès}}
    d: {wording: {en: Date of meeting or treaty, nl: Datum van congres of verdrag,
      fr: Date du congrès ou du traité}}
    e: {wording: {en: Subordinate unit, nl: Onderdeel, fr: Collectivité subordonnée}}
    f: {wording: {en: Date of work (NR), nl: Datum van het werk, fr: Date de l'œuvre}}
    g: {wording: {en: Miscellaneous information, nl: Overige gegevens, fr: Informations diverses}}
    h: {wording: {en: Medium (NR), nl: Medium, fr: Support}}
    i: {wording: {en: Relationship information, nl: Relatiegegevens,
      fr: Information sur la relation}}
    j: {wording: {en: Relator term, nl: Functieaanduiding, fr: Fonction}}
    k: {wording: {en: Form subheading, nl: Vormaanduiding, fr: Sous-vedette de forme}}
    l: {wording: {en: Language of work (NR), nl: Taal van het werk, fr: Langue de l'œuvre}}
    n: {wording: {en: Number of part or meeting, nl: Nummer van deel of congres,
      fr: Numéro de partie ou de congrès}}
    p: {wording: {en: Name of part, nl: Naam van het deel, fr: Titre de partie}}
    q: {wording: {en: Meeting name after jurisdiction (NR), nl: Congresnaam na bestuursgebied,
      fr: Nom de congrès après le territoire}}
    s: {wording: {en: Version, nl: Versie, fr: Version}}
    t: {wording: {en: Title of work (NR), nl: Titel van het werk, fr: Titre de l'œuvre}}
    u: {wording: {en: Affiliation (NR), nl: Affiliatie, fr: Affiliation}}
    x: ISSN (NR)
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    4: {wording: {en: Relationship, nl: Relatie, fr: Relation}}
    5: {wording: {en: Institution (NR), nl: Instelling, fr: Établissement}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
720:
  wording: {en: "Added entry, uncontrolled name", nl: "Bijkomende ingang, ongecontroleerde naam",
    fr: "Vedette secondaire, nom non contrôlé"}
  ind1: {_: Not specified, 1: Personal, 2: Other}
  subfields:
    {a: Name (NR), e: Relator term, 0: Authority identifier, 1: Real world object URI,
     4: Relationship, 5: Institution (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
730:
  wording: {en: "Added entry, uniform title", nl: "Bijkomende ingang, uniforme titel",
    fr: "Vedette secondaire, titre uniforme"}
  ind1: "0123456789"
  ind2: {_: No information, 2: Analytical entry}
  subfields:
    a: {wording: {en: Uniform title (NR), nl: Uniforme titel, fr: Titre uniforme}}
    d: {wording: {en: Date of treaty, nl: Datum van het verdrag, fr: Date du traité}}
    f: {wording: {en: Date of work (NR), nl: Datum van het werk, fr: Date de l'œuvre}}
    g: {wording: {en: Miscellaneous information, nl: Overige gegevens, fr: Informations diverses}}
    h: {wording: {en: Medium (NR), nl: Medium, fr: Support}}
    i: {wording: {en: Relationship information, nl: Relatiegegevens,
      fr: Information sur la relation}}
    k: {wording: {en: Form subheading, nl: Vormaanduiding, fr: Sous-vedette de forme}}
    l: {wording: {en: Language of work (NR), nl: Taal van het werk, fr: Langue de l'œuvre}}
    m: {wording: {en: Medium of performance, nl: Bezetting, fr: Distribution d'exécution}}
    n: {wording: {en: Number of part, nl: Nummer van het deel, fr: Numéro de partie}}
    o: {wording: {en: Arranged statement (NR), nl: Vermelding van arrangement,
      fr: Mention d'arrangement}}
    p: {wording: {en: Name of part, nl: Naam van het deel, fr: Titre de partie}}
    r: {wording: {en: Key (NR), nl: Toonsoort, fr: Tonalité}}
    s: {wording: {en: Version, nl: Versie, fr: Version}}
    t: {wording: {en: Title of work (NR), nl: Titel van het werk, fr: Titre de l'œuvre}}
    x: ISSN (NR)
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    4: {wording: {en: Relationship, nl: Relatie, fr: Relation}}
    5: {wording: {en: Institution (NR), nl: Instelling, fr: Établissement}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
740:
  wording: {en: "Added entry, uncontrolled title", nl: "Bijkomende ingang, ongecontroleerde titel",
    fr: "Vedette secondaire, titre non contrôlé"}
  ind1: "0123456789"
  ind2: {_: No information, 2: Analytical entry}
  subfields:
    {a: Title (NR), h: Medium (NR), n: Number of part, p: Name of part, 5: Institution (NR),
     6: Linkage (NR), 8: Field link}
751:
  wording: {en: "Added entry, geographic name", nl: "Bijkomende ingang, geografische naam",
    fr: "Vedette secondaire, nom géographique"}
  subfields:
    {a: Geographic name (NR), e: Relator term, g: Miscellaneous information,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 3: Materials specified (NR),
     4: Relationship, 6: Linkage (NR), 7: Data provenance, 8: Field link}
752:
  wording: {en: "Added entry, hierarchical place name",
    nl: "Bijkomende ingang, hiërarchische plaatsnaam",
    fr: "Vedette secondaire, nom de lieu hiérarchisé"}
  subfields:
    {a: Country or larger entity, b: First-order jurisdiction (NR), c: Intermediate jurisdiction,
     d: City (NR), e: Relator term, f: City subsection, g: Other region or feature,
     h: Extraterrestrial area, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     4: Relationship, 6: Linkage (NR), 8: Field link}
753:
  wording: {en: System details access, nl: Ingang op systeemgegevens,
    fr: Accès par les détails du système}
  subfields:
    {a: Make and model (NR), b: Programming language (NR), c: Operating system (NR),
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 6: Linkage (NR),
     8: Field link}
754:
  wording: {en: "Added entry, taxonomic identification",
    nl: "Bijkomende ingang, taxonomische aanduiding",
    fr: "Vedette secondaire, identification taxinomique"}
  subfields:
    {a: Taxonomic name, c: Taxonomic category, d: Common name, x: Nonpublic note, z: Public note,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 6: Linkage (NR),
     8: Field link}
758:
  wording: {en: Resource identifier, nl: Identificatie van de bron, fr: Identifiant de la ressource}
  subfields:
    {a: Label (NR), i: Relationship information, 0: Authority identifier, 1: Real world object URI,
     2: Source (NR), 3: Materials specified (NR), 4: Relationship, 5: Institution (NR),
     6: Linkage (NR), 8: Field link}
760:
  wording: {en: Main series, nl: Hoofdreeks, fr: Collection principale}
  ind1: {0: Display note, 1: Do not display note}
  ind2: {_: Main series, 8: No display constant}
  subfields:
    {a: Main entry heading (NR), b: Edition (NR), c: Qualifying information (NR),
     d: "Place, publisher and date (NR)", g: Related parts, h: Physical description (NR),
     i: Relationship information, l: Data provenance, m: Material-specific details (NR), n: Note,
     o: Other identifier, s: Uniform title (NR), t: Title (NR), w: Record control number,
     x: ISSN (NR), y: CODEN (NR), 4: Relationship, 6: Linkage (NR), 7: Control subfield (NR),
     8: Field link}
762:
  wording: {en: Subseries, nl: Subreeks, fr: Sous-collection}
  ind1: {0: Display note, 1: Do not display note}
  ind2: {_: Has subseries, 8: No display constant}
  subfields:
    {a: Main entry heading (NR), b: Edition (NR), c: Qualifying information (NR),
     d: "Place, publisher and date (NR)", g: Related parts, h: Physical description (NR),
     i: Relationship information, l: Data provenance, m: Material-specific details (NR), n: Note,
     o: Other identifier, s: Uniform title (NR), t: Title (NR), w: Record control number,
     x: ISSN (NR), y: CODEN (NR), 4: Relationship, 6: Linkage (NR), 7: Control subfield (NR),
     8: Field link}
765:
  wording: {en: Original language, nl: Oorspronkelijke taal, fr: Langue originale}
  ind1: {0: Display note, 1: Do not display note}
  ind2: {_: Translation of, 8: No display constant}
  subfields:
    {a: Main entry heading (NR), b: Edition (NR), c: Qualifying information (NR),
     d: "Place, publisher and date (NR)", g: Related parts, h: Physical description (NR),
     i: Relationship information, k: Series data, l: Data provenance,
     m: Material-specific details (NR), n: Note, o: Other identifier, r: Report number,
     s: Uniform title (NR), t: Title (NR), u: Technical report number (NR),
     w: Record control number, x: ISSN (NR), y: CODEN (NR), z: ISBN, 4: Relationship,
     6: Linkage (NR), 7: Control subfield (NR), 8: Field link}
767:
  wording: {en: Translation, nl: Vertaling, fr: Traduction}
  ind1: {0: Display note, 1: Do not display note}
  ind2: {_: Translated as, 8: No display constant}
  subfields:
    {a: Main entry heading (NR), b: Edition (NR), c: Qualifying information (NR),
     d: "Place, publisher and date (NR)", g: Related parts, h: Physical description (NR),
     i: Relationship information, k: Series data, l: Data provenance,
     m: Material-specific details (NR), n: Note, o: Other identifier, r: Report number,
     s: Uniform title (NR), t: Title (NR), u: Technical report number (NR),
     w: Record control number, x: ISSN (NR), y: CODEN (NR), z: ISBN, 4: Relationship,
     6: Linkage (NR), 7: Control subfield (NR), 8: Field link}
770:
  wording: {en: Supplement or special issue, nl: Supplement of speciaal nummer,
    fr: Supplément ou numéro spécial}
  ind1: {0: Display note, 1: Do not display note}
  ind2: {_: Has supplement, 8: No display constant}
  subfields:
    {a: Main entry heading (NR), b: Edition (NR), c: Qualifying information (NR),
     d: "Place, publisher and date (NR)", g: Related parts, h: Physical description (NR),
     i: Relationship information, k: Series data, l: Data provenance,
     m: Material-specific details (NR), n: Note, o: Other identifier, r: Report number,
     s: Uniform title (NR), t: Title (NR), u: Technical report number (NR),
     w: Record control number, x: ISSN (NR), y: CODEN (NR), z: ISBN, 4: Relationship,
     6: Linkage (NR), 7: Control subfield (NR), 8: Field link}
772:
  wording: {en: Supplement parent, nl: Hoofdwerk van supplement, fr: Publication mère du supplément}
  ind1: {0: Display note, 1: Do not display note}
  ind2: {_: Supplement to, 0: Parent, 8: No display constant}
  subfields:
    {a: Main entry heading (NR), b: Edition (NR), c: Qualifying information (NR),
     d: "Place, publisher and date (NR)", g: Related parts, h: Physical description (NR),
     i: Relationship information, k: Series data, l: Data provenance,
     m: Material-specific details (NR), n: Note, o: Other identifier, r: Report number,
     s: Uniform title (NR), t: Title (NR), u: Technical report number (NR),
     w: Record control number, x: ISSN (NR), y: CODEN (NR), z: ISBN, 4: Relationship,
     6: Linkage (NR), 7: Control subfield (NR), 8: Field link}
773:
  wording: {en: Host item, nl: Moederpublicatie, fr: Document hôte}
  definition: The journal, book or collection in which this part is found.
  examples: ["$t Coastal studies $g Vol. 8, no. 2 (2020), p. 33-51"]
  ind1: {0: Display note, 1: Do not display note}
  ind2: {_: In, 8: No display constant}
  subfields:
    a: {wording: {en: Main entry heading (NR), nl: Hoofdingang, fr: Vedette principale}}
    b: {wording: {en: Edition (NR), nl: Editie, fr: Édition}}
    d: {wording: {en: "Place, publisher and date (NR)", nl: "Plaats, uitgever en datum",
      fr: "Lieu, éditeur et date"}}
    g: {wording: {en: Related parts, nl: Betreffende delen, fr: Parties concernées}}
    h: {wording: {en: Physical description (NR), nl: Fysieke beschrijving,
      fr: Description matérielle}}
    i: {wording: {en: Relationship information, nl: Relatiegegevens,
      fr: Information sur la relation}}
    k: {wording: {en: Series data, nl: Reeksgegevens, fr: Données de collection}}
    l: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    m: {wording: {en: Material-specific details (NR), nl: Materiaalspecifieke gegevens,
      fr: Détails propres au type de document}}
    n: {wording: {en: Note, nl: Annotatie, fr: Note}}
    o: {wording: {en: Other identifier, nl: Andere identificatie, fr: Autre identifiant}}
    p: {wording: {en: Abbreviated title (NR), nl: Verkorte titel, fr: Titre abrégé}}
    q: {wording: {en: Enumeration and first page (NR), nl: Nummering en eerste pagina,
      fr: Numérotation et première page}}
    r: {wording: {en: Report number, nl: Rapportnummer, fr: Numéro de rapport}}
    s: {wording: {en: Uniform title (NR), nl: Uniforme titel, fr: Titre uniforme}}
    t: {wording: {en: Title (NR), nl: Titel, fr: Titre}}
    u: {wording: {en: Technical report number (NR), nl: Nummer van technisch rapport,
      fr: Numéro de rapport technique}}
    w: {wording: {en: Record control number, nl: Controlenummer van het record,
      fr: Numéro de contrôle de la notice}}
    x: ISSN (NR)
    y: CODEN (NR)
    z: ISBN
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    4: {wording: {en: Relationship, nl: Relatie, fr: Relation}}
    5: {wording: {en: Institution (NR), nl: Instelling, fr: Établissement}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Control subfield (NR), nl: Stuursubveld, fr: Sous-zone de contrôle}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
774:
  wording: {en: Constituent unit, nl: Samenstellend deel, fr: Unité constituante}
  ind1: {0: Display note, 1: Do not display note}
  ind2: {_: Constituent unit, 8: No display constant}
  subfields:
    {a: Main entry heading (NR), b: Edition (NR), c: Qualifying information (NR),
     d: "Place, publisher and date (NR)", g: Related parts, h: Physical description (NR),
     i: Relationship information, k: Series data, l: Data provenance,
     m: Material-specific details (NR), n: Note, o: Other identifier, r: Report number,
     s: Uniform title (NR), t: Title (NR), u: Technical report number (NR),
     w: Record control number, x: ISSN (NR), y: CODEN (NR), z: ISBN, 4: Relationship,
     5: Institution (NR), 6: Linkage (NR), 7: Control subfield (NR), 8: Field link}
775:
  wording: {en: Other edition, nl: Andere editie, fr: Autre édition}
  ind1: {0: Display note, 1: Do not display note}
  ind2: {_: Other edition available, 8: No display constant}
  subfields:
    {a: Main entry heading (NR), b: Edition (NR), c: Qualifying information (NR),
     d: "Place, publisher and date (NR)", e: Language code (NR), f: Country code (NR),
     g: Related parts, h: Physical description (NR), i: Relationship information, k: Series data,
     l: Data provenance, m: Material-specific details (NR), n: Note, o: Other identifier,
     r: Report number, s: Uniform title (NR), t: Title (NR), u: Technical report number (NR),
     w: Record control number, x: ISSN (NR), y: CODEN (NR), z: ISBN, 4: Relationship,
     6: Linkage (NR), 7: Control subfield (NR), 8: Field link}
776:
  wording: {en: Other physical form, nl: Andere fysieke vorm, fr: Autre support}
  definition: The same content on another carrier, such as the print version of an e-book.
  examples: ["$i Print version: $t Tidal rivers $z 9780306406157"]
  ind1: {0: Display note, 1: Do not display note}
  ind2: {_: Available in another form, 8: No display constant}
  subfields:
    a: {wording: {en: Main entry heading (NR), nl: Hoofdingang, fr: Vedette principale}}
    b: {wording: {en: Edition (NR), nl: Editie, fr: Édition}}
    c: {wording: {en: Qualifying information (NR), nl: Toelichting, fr: Qualificatif}}
    d: {wording: {en: "Place, publisher and date (NR)", nl: "Plaats, uitgever en datum",
      fr: "Lieu, éditeur et date"}}
    g: {wording: {en: Related parts, nl: Betreffende delen, fr: Parties concernées}}
    h: {wording: {en: Physical description (NR), nl: Fysieke beschrijving,
      fr: Description matérielle}}
    i: {wording: {en: Relationship information, nl: Relatiegegevens,
      fr: Information sur la relation}}
    k: {wording: {en: Series data, nl: Reeksgegevens, fr: Données de collection}}
    l: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    m: {wording: {en: Material-specific details (NR), nl: Materiaalspecifieke gegevens,
      fr: Détails propres au type de document}}
    n: {wording: {en: Note, nl: Annotatie, fr: Note}}
    o: {wording: {en: Other identifier, nl: Andere identificatie, fr: Autre identifiant}}
    r: {wording: {en: Report number, nl: Rapportnummer, fr: Numéro de rapport}}
    s: {wording: {en: Uniform title (NR), nl: Uniforme titel, fr: Titre uniforme}}
    t: {wording: {en: Title (NR), nl: Titel, fr: Titre}}
    u: {wording: {en: Technical report number (NR), nl: Nummer van technisch rapport,
      fr: Numéro de rapport technique}}
    w: {wording: {en: Record control number, nl: Controlenummer van het record,
      fr: Numéro de contrôle de la notice}}
    x: ISSN (NR)
    y: CODEN (NR)
    z: ISBN
    4: {wording: {en: Relationship, nl: Relatie, fr: Relation}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Control subfield (NR), nl: Stuursubveld, fr: Sous-zone de contrôle}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
777:
  wording: {en: Issued with, nl: Verschenen met, fr: Publié avec}
  ind1: {0: Display note, 1: Do not display note}
  ind2: {_: Issued with, 8: No display constant}
  subfields:
    {a: Main entry heading (NR), b: Edition (NR), c: Qualifying information (NR),
     d: "Place, publisher and date (NR)", g: Related parts, h: Physical description (NR),
     i: Relationship information, k: Series data, l: Data provenance,
     m: Material-specific details (NR), n: Note, o: Other identifier, r: Report number,
     s: Uniform title (NR), t: Title (NR), u: Technical report number (NR),
     w: Record control number, x: ISSN (NR), y: CODEN (NR), z: ISBN, 4: Relationship,
     6: Linkage (NR), 7: Control subfield (NR), 8: Field link}
780:
  wording: {en: Preceding entry, nl: Voorganger, fr: Titre précédent}
  ind1: {0: Display note, 1: Do not display note}
  ind2:
    {0: Continues, 1: Continues in part, 2: Supersedes, 3: Supersedes in part,
     4: Formed by the union of, 5: Absorbed, 6: Absorbed in part, 7: Separated from}
  subfields:
    {a: Main entry heading (NR), b: Edition (NR), c: Qualifying information (NR),
     d: "Place, publisher and date (NR)", g: Related parts, h: Physical description (NR),
     i: Relationship information, k: Series data, l: Data provenance,
     m: Material-specific details (NR), n: Note, o: Other identifier, r: Report number,
     s: Uniform title (NR), t: Title (NR), u: Technical report number (NR),
     w: Record control number, x: ISSN (NR), y: CODEN (NR), z: ISBN, 4: Relationship,
     6: Linkage (NR), 7: Control subfield (NR), 8: Field link}
785:
  wording: {en: Succeeding entry, nl: Opvolger, fr: Titre suivant}
  ind1: {0: Display note, 1: Do not display note}
  ind2:
    {0: Continued by, 1: Continued in part by, 2: Superseded by, 3: Superseded in part by,
     4: Absorbed by, 5: Absorbed in part by, 6: Split into, 7: Merged with, 8: Changed back to}
  subfields:
    {a: Main entry heading (NR), b: Edition (NR), c: Qualifying information (NR),
     d: "Place, publisher and date (NR)", g: Related parts, h: Physical description (NR),
     i: Relationship information, k: Series data, l: Data provenance,
     m: Material-specific details (NR), n: Note, o: Other identifier, r: Report number,
     s: Uniform title (NR), t: Title (NR), u: Technical report number (NR),
     w: Record control number, x: ISSN (NR), y: CODEN (NR), z: ISBN, 4: Relationship,
     6: Linkage (NR), 7: Control subfield (NR), 8: Field link}
786:
  wording: {en: Data source, nl: Gegevensbron, fr: Source des données}
  ind1: {0: Display note, 1: Do not display note}
  ind2: {_: Data source, 8: No display constant}
  subfields:
    {a: Main entry heading (NR), b: Edition (NR), c: Qualifying information (NR),
     d: "Place, publisher and date (NR)", g: Related parts, h: Physical description (NR),
     i: Relationship information, j: Period of content (NR), k: Series data, l: Data provenance,
     m: Material-specific details (NR), n: Note, o: Other identifier, p: Abbreviated title (NR),
     r: Report number, s: Uniform title (NR), t: Title (NR), u: Technical report number (NR),
     v: Source contribution (NR), w: Record control number, x: ISSN (NR), y: CODEN (NR), z: ISBN,
     4: Relationship, 6: Linkage (NR), 7: Control subfield (NR), 8: Field link}
787:
  wording: {en: Other relationship, nl: Andere relatie, fr: Autre relation}
  ind1: {0: Display note, 1: Do not display note}
  ind2: {_: Related item, 8: No display constant}
  subfields:
    {a: Main entry heading (NR), b: Edition (NR), c: Qualifying information (NR),
     d: "Place, publisher and date (NR)", g: Related parts, h: Physical description (NR),
     i: Relationship information, k: Series data, l: Data provenance,
     m: Material-specific details (NR), n: Note, o: Other identifier, r: Report number,
     s: Uniform title (NR), t: Title (NR), u: Technical report number (NR),
     w: Record control number, x: ISSN (NR), y: CODEN (NR), z: ISBN, 4: Relationship,
     5: Institution (NR), 6: Linkage (NR), 7: Control subfield (NR), 8: Field link}
788:
  wording: {en: Description in another language, nl: Beschrijving in een andere taal,
    fr: Description dans une autre langue}
  ind1: {0: Display note, 1: Do not display note}
  ind2: {_: Parallel description, 8: No display constant}
  subfields:
    {a: Main entry heading (NR), b: Edition (NR), d: "Place, publisher and date (NR)",
     e: Language of cataloguing (NR), i: Relationship information, l: Data provenance, n: Note,
     s: Uniform title (NR), t: Title (NR), w: Record control number, x: ISSN (NR), 4: Relationship,
     5: Institution (NR), 6: Linkage (NR), 8: Field link}
800:
  wording: {en: "Series entry, personal name", nl: "Reeksingang, persoonsnaam",
    fr: "Vedette de collection, nom de personne"}
  ind1: {0: Forename, 1: Surname, 3: Family name}
  subfields:
    {a: Personal name (NR), b: Numeration (NR), c: Titles and other words, d: Dates (NR),
     e: Relator term, f: Date of work (NR), g: Miscellaneous information, h: Medium (NR),
     j: Attribution qualifier, k: Form subheading, l: Language of work (NR),
     m: Medium of performance, n: Number of part, o: Arranged statement (NR), p: Name of part,
     q: Fuller form of name (NR), r: Key (NR), s: Version, t: Title of work (NR),
     u: Affiliation (NR), v: Volume or sequence (NR), w: Record control number, x: ISSN (NR),
     y: Data provenance, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 4: Relationship, 5: Institution, 6: Linkage (NR),
     7: Control subfield (NR), 8: Field link}
810:
  wording: {en: "Series entry, corporate name", nl: "Reeksingang, corporatienaam",
    fr: "Vedette de collection, nom de collectivité"}
  ind1: {0: Inverted name, 1: Jurisdiction name, 2: Name in direct order}
  subfields:
    {a: Corporate or jurisdiction name (NR), b: Subordinate unit, c: Location of meeting,
     d: Date of meeting or treaty, e: Relator term, f: Date of work (NR),
     g: Miscellaneous information, h: Medium (NR), k: Form subheading, l: Language of work (NR),
     m: Medium of performance, n: Number of part or meeting, o: Arranged statement (NR),
     p: Name of part, r: Key (NR), s: Version, t: Title of work (NR), u: Affiliation (NR),
     v: Volume or sequence (NR), w: Record control number, x: ISSN (NR), y: Data provenance,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 3: Materials specified (NR),
     4: Relationship, 5: Institution, 6: Linkage (NR), 7: Control subfield (NR), 8: Field link}
811:
  wording: {en: "Series entry, meeting name", nl: "Reeksingang, congresnaam",
    fr: "Vedette de collection, nom de congrès"}
  ind1: {0: Inverted name, 1: Jurisdiction name, 2: Name in direct order}
  subfields:
    {a: Meeting or jurisdiction name (NR), c: Location of meeting, d: Date of meeting or treaty,
     e: Subordinate unit, f: Date of work (NR), g: Miscellaneous information, h: Medium (NR),
     j: Relator term, k: Form subheading, l: Language of work (NR), n: Number of part or meeting,
     p: Name of part, q: Meeting name after jurisdiction (NR), s: Version, t: Title of work (NR),
     u: Affiliation (NR), v: Volume or sequence (NR), w: Record control number, x: ISSN (NR),
     y: Data provenance, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 4: Relationship, 5: Institution, 6: Linkage (NR),
     7: Control subfield (NR), 8: Field link}
830:
  wording: {en: "Series entry, uniform title", nl: "Reeksingang, uniforme titel",
    fr: "Vedette de collection, titre uniforme"}
  definition: The authorized title of the series, which brings its volumes together.
  examples: ["$a Studies in coastal history ; $v 14."]
  ind2: "0123456789"
  subfields:
    a: {wording: {en: Uniform title (NR), nl: Uniforme titel, fr: Titre uniforme}}
    d: {wording: {en: Date of treaty, nl: Datum van het verdrag, fr: Date du traité}}
    f: {wording: {en: Date of work (NR), nl: Datum van het werk, fr: Date de l'œuvre}}
    g: {wording: {en: Miscellaneous information, nl: Overige gegevens, fr: Informations diverses}}
    h: {wording: {en: Medium (NR), nl: Medium, fr: Support}}
    k: {wording: {en: Form subheading, nl: Vormaanduiding, fr: Sous-vedette de forme}}
    l: {wording: {en: Language of work (NR), nl: Taal van het werk, fr: Langue de l'œuvre}}
    m: {wording: {en: Medium of performance, nl: Bezetting, fr: Distribution d'exécution}}
    n: {wording: {en: Number of part, nl: Nummer van het deel, fr: Numéro de partie}}
    o: {wording: {en: Arranged statement (NR), nl: Vermelding van arrangement,
      fr: Mention d'arrangement}}
    p: {wording: {en: Name of part, nl: Naam van het deel, fr: Titre de partie}}
    r: {wording: {en: Key (NR), nl: Toonsoort, fr: Tonalité}}
    s: {wording: {en: Version, nl: Versie, fr: Version}}
    t: {wording: {en: Title of work (NR), nl: Titel van het werk, fr: Titre de l'œuvre}}
    v: {wording: {en: Volume or sequence (NR), nl: Deel of volgnummer, fr: Volume ou numéro}}
    w: {wording: {en: Record control number, nl: Controlenummer van het record,
      fr: Numéro de contrôle de la notice}}
    x: ISSN (NR)
    y: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    0: {wording: {en: Authority identifier, nl: Autoriteits-id, fr: Identifiant d'autorité}}
    1: {wording: {en: Real world object URI, nl: URI van de entiteit, fr: URI de l'entité}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    5: {wording: {en: Institution, nl: Instelling, fr: Établissement}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Control subfield (NR), nl: Stuursubveld, fr: Sous-zone de contrôle}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
841:
  wording: {en: Holdings coded data (NR), nl: Gecodeerde bezitsgegevens,
    fr: Données codées des fonds}
  subfields: {a: Type of record (NR), b: Fixed-length data (NR), e: Encoding level (NR)}
842:
  wording: {en: Textual physical form (NR), nl: Fysieke vorm in woorden,
    fr: Forme matérielle en clair}
  subfields: {a: Physical form (NR), 6: Linkage (NR), 8: Field link}
843:
  wording: {en: Reproduction note for holdings, nl: Reproductieannotatie bij het bezit,
    fr: Note de reproduction des fonds}
  subfields:
    {a: Type of reproduction (NR), b: Place, c: Agency, d: Date (NR), e: Physical description (NR),
     f: Series statement, m: Issues reproduced, n: Note, y: Data provenance,
     3: Materials specified (NR), 5: Institution (NR), 6: Linkage (NR), 7: Fixed-length data (NR),
     8: Field link}
844:
  wording: {en: Name of unit (NR), nl: Naam van de eenheid, fr: Nom de l'unité}
  subfields: {a: Name of unit (NR), 6: Linkage (NR), 8: Field link}
845:
  wording: {en: Terms of use for holdings, nl: Gebruiksvoorwaarden van het bezit,
    fr: Conditions d'utilisation des fonds}
  subfields:
    {a: Terms of use (NR), b: Jurisdiction (NR), c: Authorization (NR), d: Authorized users (NR),
     f: Use and reproduction rights, g: Availability date, q: Supplying agency (NR), u: URI,
     2: Source (NR), 3: Materials specified (NR), 5: Institution (NR), 6: Linkage (NR),
     8: Field link}
850:
  wording: {en: Holding institution, nl: Bezittende instelling, fr: Établissement détenteur}
  subfields: {a: Institution, 8: Field link}
852:
  wording: {en: Location, nl: Locatie, fr: Localisation}
  definition: Where a copy is kept and how it is shelved.
  examples: ["$a MAIN $b Reference $h 551.46 $i TID"]
  ind1:
    {_: No information, 0: LC, 1: Dewey, 2: NLM, 3: Superintendent of Documents,
     4: Shelving control number, 5: Title, 6: Shelved separately, 7: Source in $2, 8: Other scheme}
  ind2: {_: No information, 0: Not enumeration, 1: Primary enumeration, 2: Alternative enumeration}
  subfields:
    a: {wording: {en: Location (NR), nl: Locatie, fr: Localisation}}
    b: {wording: {en: Sublocation or collection, nl: Sublocatie of collectie,
      fr: Sous-localisation ou fonds}}
    c: {wording: {en: Shelving location, nl: Standplaats, fr: Emplacement}}
    d: {wording: {en: Former shelving location, nl: Vroegere standplaats, fr: Ancien emplacement}}
    e: {wording: {en: Address, nl: Adres, fr: Adresse}}
    f: {wording: {en: Coded location qualifier, nl: Gecodeerde toelichting bij locatie,
      fr: Qualificatif codé de localisation}}
    g: {wording: {en: Non-coded location qualifier, nl: Vrije toelichting bij locatie,
      fr: Qualificatif libre de localisation}}
    h: {wording: {en: Classification part (NR), nl: Classificatiedeel, fr: Indice de la cote}}
    i: {wording: {en: Item part, nl: Exemplaardeel, fr: Complément de la cote}}
    j: {wording: {en: Shelving control number (NR), nl: Plaatsingsnummer, fr: Numéro de rangement}}
    k: {wording: {en: Call number prefix, nl: Voorvoegsel van plaatskenmerk,
      fr: Préfixe de la cote}}
    l: {wording: {en: Shelving title (NR), nl: Plaatsingstitel, fr: Titre de rangement}}
    m: {wording: {en: Call number suffix, nl: Achtervoegsel van plaatskenmerk,
      fr: Suffixe de la cote}}
    n: {wording: {en: Country code (NR), nl: Landcode, fr: Code de pays}}
    p: {wording: {en: Piece designation (NR), nl: Aanduiding van het stuk,
      fr: Identifiant de la pièce}}
    q: {wording: {en: Piece condition (NR), nl: Staat van het stuk, fr: État de la pièce}}
    s: {wording: {en: Copyright article-fee code, nl: Code voor auteursrechtvergoeding,
      fr: Code de redevance d'un article}}
    t: {wording: {en: Copy number (NR), nl: Exemplaarnummer, fr: Numéro d'exemplaire}}
    u: URI
    x: {wording: {en: Nonpublic note, nl: Interne annotatie, fr: Note interne}}
    z: {wording: {en: Public note, nl: Openbare annotatie, fr: Note publique}}
    2: {wording: {en: Source (NR), nl: Bron, fr: Source}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
853:
  wording: {en: "Captions and pattern, basic unit", nl: "Aanduidingen en patroon, basiseenheid",
    fr: "Libellés et modèle, unité de base"}
  ind1: "0123"
  ind2: "0123"
  subfields:
    {a: "Enumeration, level 1 (NR)", b: "Enumeration, level 2 (NR)", c: "Enumeration, level 3 (NR)",
     d: "Enumeration, level 4 (NR)", e: "Enumeration, level 5 (NR)", f: "Enumeration, level 6 (NR)",
     g: "Alternative numbering, level 1 (NR)", h: "Alternative numbering, level 2 (NR)",
     i: "Chronology, level 1 (NR)", j: "Chronology, level 2 (NR)", k: "Chronology, level 3 (NR)",
     l: "Chronology, level 4 (NR)", m: Alternative chronology (NR), n: Pattern note (NR),
     o: Type or title of unit, p: Pieces per issuance (NR), t: Copy number (NR),
     u: Units per next higher level, v: Numbering continuity, w: Frequency (NR),
     x: Calendar change (NR), y: Regularity pattern, z: Numbering scheme,
     2: Source of caption abbreviation, 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
854:
  wording: {en: "Captions and pattern, supplements", nl: "Aanduidingen en patroon, supplementen",
    fr: "Libellés et modèle, suppléments"}
  ind1: "0123"
  ind2: "0123"
  subfields:
    {a: "Enumeration, level 1 (NR)", b: "Enumeration, level 2 (NR)", c: "Enumeration, level 3 (NR)",
     d: "Enumeration, level 4 (NR)", e: "Enumeration, level 5 (NR)", f: "Enumeration, level 6 (NR)",
     g: "Alternative numbering, level 1 (NR)", h: "Alternative numbering, level 2 (NR)",
     i: "Chronology, level 1 (NR)", j: "Chronology, level 2 (NR)", k: "Chronology, level 3 (NR)",
     l: "Chronology, level 4 (NR)", m: Alternative chronology (NR), n: Pattern note (NR),
     o: Type or title of unit, p: Pieces per issuance (NR), t: Copy number (NR),
     u: Units per next higher level, v: Numbering continuity, w: Frequency (NR),
     x: Calendar change (NR), y: Regularity pattern, z: Numbering scheme,
     2: Source of caption abbreviation, 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
855:
  wording: {en: "Captions and pattern, indexes", nl: "Aanduidingen en patroon, registers",
    fr: "Libellés et modèle, index"}
  subfields:
    {a: "Enumeration, level 1 (NR)", b: "Enumeration, level 2 (NR)", c: "Enumeration, level 3 (NR)",
     d: "Enumeration, level 4 (NR)", e: "Enumeration, level 5 (NR)", f: "Enumeration, level 6 (NR)",
     g: "Alternative numbering, level 1 (NR)", h: "Alternative numbering, level 2 (NR)",
     i: "Chronology, level 1 (NR)", j: "Chronology, level 2 (NR)", k: "Chronology, level 3 (NR)",
     l: "Chronology, level 4 (NR)", m: Alternative chronology (NR), n: Pattern note (NR),
     o: Type or title of unit, p: Pieces per issuance (NR), t: Copy number (NR),
     u: Units per next higher level, v: Numbering continuity, w: Frequency (NR),
     x: Calendar change (NR), y: Regularity pattern, z: Numbering scheme,
     2: Source of caption abbreviation, 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
856:
  wording: {en: Electronic location and access, nl: Elektronische locatie en toegang,
    fr: Adresse électronique et accès}
  definition: A link to the item online, or to something that goes with it.
  examples: ["$u https://example.org/tides.pdf $y Full text"]
  ind1: {_: No information, 0: Email, 1: FTP, 2: Telnet, 3: Dial-up, 4: HTTP, 7: Method in $2}
  ind2:
    {_: No information, 0: Resource, 1: Version of resource, 2: Related resource,
     3: Part of resource, 4: Version of part of resource, 8: No display constant}
  subfields:
    a: {wording: {en: Host name, nl: Hostnaam, fr: Nom d'hôte}}
    c: {wording: {en: Compression, nl: Compressie, fr: Compression}}
    d: {wording: {en: Path, nl: Pad, fr: Chemin}}
    e: {wording: {en: Data provenance, nl: Herkomst van de gegevens, fr: Provenance des données}}
    f: {wording: {en: Electronic name, nl: Bestandsnaam, fr: Nom du fichier}}
    g: {wording: {en: Persistent identifier, nl: Persistente identificatie,
      fr: Identifiant pérenne}}
    h: {wording: {en: Non-functioning URI, nl: Niet-werkende URI, fr: URI hors service}}
    l: {wording: {en: Standardized access information, nl: Gestandaardiseerde toegangsgegevens,
      fr: Informations d'accès normalisées}}
    m: {wording: {en: Contact for assistance, nl: Contact voor hulp, fr: Contact d'assistance}}
    n: {wording: {en: Terms of access, nl: Toegangsvoorwaarden, fr: Conditions d'accès}}
    o: {wording: {en: Operating system (NR), nl: Besturingssysteem, fr: Système d'exploitation}}
    p: {wording: {en: Port (NR), nl: Poort, fr: Port}}
    q: {wording: {en: Electronic format, nl: Bestandsformaat, fr: Format électronique}}
    r: {wording: {en: Standardized use information, nl: Gestandaardiseerde gebruiksgegevens,
      fr: Informations d'utilisation normalisées}}
    s: {wording: {en: File size, nl: Bestandsgrootte, fr: Taille du fichier}}
    t: {wording: {en: Terms of use, nl: Gebruiksvoorwaarden, fr: Conditions d'utilisation}}
    u: URI
    v: {wording: {en: Hours available, nl: Beschikbare uren, fr: Heures d'accès}}
    w: {wording: {en: Record control number, nl: Controlenummer van het record,
      fr: Numéro de contrôle de la notice}}
    x: {wording: {en: Nonpublic note, nl: Interne annotatie, fr: Note interne}}
    y: {wording: {en: Link text, nl: Linktekst, fr: Texte du lien}}
    z: {wording: {en: Public note, nl: Openbare annotatie, fr: Note publique}}
    2: {wording: {en: Access method (NR), nl: Toegangsmethode, fr: Mode d'accès}}
    3: {wording: {en: Materials specified (NR), nl: Betreffend materiaal, fr: Documents concernés}}
    6: {wording: {en: Linkage (NR), nl: Schriftkoppeling, fr: Liaison}}
    7: {wording: {en: Access status (NR), nl: Toegangsstatus, fr: Statut d'accès}}
    8: {wording: {en: Field link, nl: Veldkoppeling, fr: Lien entre zones}}
857:
  wording: {en: Electronic archive location, nl: Locatie in elektronisch archief,
    fr: Adresse dans une archive électronique}
  ind1: {_: No information, 1: FTP, 4: HTTP, 7: Method in $2}
  ind2:
    {_: No information, 0: Resource, 1: Version of resource, 2: Related resource,
     3: Part of resource, 4: Version of part of resource, 8: No display constant}
  subfields:
    {b: Archiving agency (NR), c: Name of archive (NR), d: Dates archived (NR), e: Data provenance,
     f: Completeness (NR), g: Persistent identifier, h: Non-functioning URI,
     l: Standardized access information, m: Contact for assistance, n: Terms of access,
     q: Electronic format, r: Standardized use information, s: File size, t: Terms of use, u: URI,
     x: Nonpublic note, y: Link text, z: Public note, 2: Access method (NR),
     3: Materials specified (NR), 5: Institution (NR), 6: Linkage (NR), 7: Access status (NR),
     8: Field link}
863:
  wording: {en: "Enumeration and chronology, basic unit",
    nl: "Nummering en chronologie, basiseenheid", fr: "Numérotation et chronologie, unité de base"}
  ind1: "_345"
  ind2: "_01234"
  subfields:
    {a: "Enumeration, level 1 (NR)", b: "Enumeration, level 2 (NR)", c: "Enumeration, level 3 (NR)",
     d: "Enumeration, level 4 (NR)", e: "Enumeration, level 5 (NR)", f: "Enumeration, level 6 (NR)",
     g: "Alternative numbering, level 1 (NR)", h: "Alternative numbering, level 2 (NR)",
     i: "Chronology, level 1 (NR)", j: "Chronology, level 2 (NR)", k: "Chronology, level 3 (NR)",
     l: "Chronology, level 4 (NR)", m: Alternative chronology (NR),
     n: Converted Gregorian year (NR), o: Type or title of unit, p: Piece designation (NR),
     q: Piece condition (NR), s: Copyright article-fee code, t: Copy number (NR),
     w: Break indicator (NR), x: Nonpublic note, z: Public note, 6: Linkage (NR), 8: Field link}
864:
  wording: {en: "Enumeration and chronology, supplements",
    nl: "Nummering en chronologie, supplementen", fr: "Numérotation et chronologie, suppléments"}
  ind1: "_345"
  ind2: "_01234"
  subfields:
    {a: "Enumeration, level 1 (NR)", b: "Enumeration, level 2 (NR)", c: "Enumeration, level 3 (NR)",
     d: "Enumeration, level 4 (NR)", e: "Enumeration, level 5 (NR)", f: "Enumeration, level 6 (NR)",
     g: "Alternative numbering, level 1 (NR)", h: "Alternative numbering, level 2 (NR)",
     i: "Chronology, level 1 (NR)", j: "Chronology, level 2 (NR)", k: "Chronology, level 3 (NR)",
     l: "Chronology, level 4 (NR)", m: Alternative chronology (NR),
     n: Converted Gregorian year (NR), o: Type or title of unit, p: Piece designation (NR),
     q: Piece condition (NR), s: Copyright article-fee code, t: Copy number (NR),
     w: Break indicator (NR), x: Nonpublic note, z: Public note, 6: Linkage (NR), 8: Field link}
865:
  wording: {en: "Enumeration and chronology, indexes", nl: "Nummering en chronologie, registers",
    fr: "Numérotation et chronologie, index"}
  ind1: "_45"
  ind2: "_13"
  subfields:
    {a: "Enumeration, level 1 (NR)", b: "Enumeration, level 2 (NR)", c: "Enumeration, level 3 (NR)",
     d: "Enumeration, level 4 (NR)", e: "Enumeration, level 5 (NR)", f: "Enumeration, level 6 (NR)",
     g: "Alternative numbering, level 1 (NR)", h: "Alternative numbering, level 2 (NR)",
     i: "Chronology, level 1 (NR)", j: "Chronology, level 2 (NR)", k: "Chronology, level 3 (NR)",
     l: "Chronology, level 4 (NR)", m: Alternative chronology (NR),
     n: Converted Gregorian year (NR), o: Type or title of unit, p: Piece designation (NR),
     q: Piece condition (NR), s: Copyright article-fee code, t: Copy number (NR), v: Issuing date,
     w: Break indicator (NR), x: Nonpublic note, z: Public note, 6: Linkage (NR), 8: Field link}
866:
  wording: {en: "Textual holdings, basic unit", nl: "Bezit in woorden, basiseenheid",
    fr: "État de collection en clair, unité de base"}
  ind1: "_345"
  ind2: "0127"
  subfields:
    {a: Textual holdings (NR), x: Nonpublic note, z: Public note, 2: Source of notation (NR),
     6: Linkage (NR), 8: Field link}
867:
  wording: {en: "Textual holdings, supplements", nl: "Bezit in woorden, supplementen",
    fr: "État de collection en clair, suppléments"}
  ind1: "_345"
  ind2: "0127"
  subfields:
    {a: Textual holdings (NR), x: Nonpublic note, z: Public note, 2: Source of notation (NR),
     6: Linkage (NR), 8: Field link}
868:
  wording: {en: "Textual holdings, indexes", nl: "Bezit in woorden, registers",
    fr: "État de collection en clair, index"}
  ind1: "_345"
  ind2: "0127"
  subfields:
    {a: Textual holdings (NR), x: Nonpublic note, z: Public note, 2: Source of notation (NR),
     6: Linkage (NR), 8: Field link}
876:
  wording: {en: "Item information, basic unit", nl: "Exemplaargegevens, basiseenheid",
    fr: "Données d'exemplaire, unité de base"}
  subfields:
    {a: Internal item number (NR), b: Invalid internal item number, c: Cost, d: Date acquired,
     e: Source of acquisition, h: Use restrictions, j: Item status, l: Temporary location,
     p: Piece designation, r: Invalid piece designation, t: Copy number (NR), x: Nonpublic note,
     z: Public note, 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
877:
  wording: {en: "Item information, supplements", nl: "Exemplaargegevens, supplementen",
    fr: "Données d'exemplaire, suppléments"}
  subfields:
    {a: Internal item number (NR), b: Invalid internal item number, c: Cost, d: Date acquired,
     e: Source of acquisition, h: Use restrictions, j: Item status, l: Temporary location,
     p: Piece designation, r: Invalid piece designation, t: Copy number (NR), x: Nonpublic note,
     z: Public note, 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
878:
  wording: {en: "Item information, indexes", nl: "Exemplaargegevens, registers",
    fr: "Données d'exemplaire, index"}
  subfields:
    {a: Internal item number (NR), b: Invalid internal item number, c: Cost, d: Date acquired,
     e: Source of acquisition, h: Use restrictions, j: Item status, l: Temporary location,
     p: Piece designation, r: Invalid piece designation, t: Copy number (NR), x: Nonpublic note,
     z: Public note, 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
880:
  wording: {en: Alternate script, nl: Ander schrift, fr: Autre écriture}
  definition: Another field repeated in a different script. The two point to each other in $6.
  examples: ["$6 245-01/(N $a Война и мир"]
  ind1: "*"
  ind2: "*"
  subfields: {6: Linkage (NR), "*": As in the linked field}
881:
  wording: {en: Manifestation statements, nl: Vermeldingen op de manifestatie,
    fr: Mentions de la manifestation}
  subfields:
    {a: General, b: Identifier, c: Title and responsibility, d: Edition, e: Production,
     f: Publication, g: Distribution, h: Manufacture, i: Copyright, j: Frequency,
     k: Numbering of sequence, l: Series, m: Dissertation, n: Regional encoding,
     3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
882:
  wording: {en: Replacement record (NR), nl: Vervangend record, fr: Notice de remplacement}
  subfields:
    {a: Replacement title, i: Explanatory text, w: Replacement control number, 6: Linkage (NR),
     8: Field link}
883:
  wording: {en: Metadata provenance, nl: Herkomst van de metadata, fr: Provenance des métadonnées}
  ind1:
    {_: No information, 0: Fully machine-generated, 1: Partly machine-generated,
     2: Not machine-generated}
  subfields:
    {a: Creation process (NR), c: Confidence (NR), d: Creation date (NR), q: Agency (NR),
     u: URI (NR), w: Record control number, x: End of validity (NR), 0: Authority identifier,
     1: Real world object URI, 8: Field link}
884:
  wording: {en: Description conversion, nl: Conversie van de beschrijving,
    fr: Conversion de la description}
  subfields:
    {a: Conversion process (NR), g: Conversion date (NR), k: Source metadata identifier (NR),
     q: Agency (NR), u: URI}
885:
  wording: {en: Matching information, nl: Gegevens over matching, fr: Informations d'appariement}
  subfields:
    {a: Matching process (NR), b: Status (NR), c: Confidence (NR), d: Generation date (NR),
     w: Record control number, x: Nonpublic note, z: Public note, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 5: Institution (NR)}
886:
  wording: {en: Foreign MARC field, nl: Veld uit ander MARC-formaat,
    fr: Zone d'un autre format MARC}
  ind1: {0: Leader, 1: Control field, 2: Data field}
  subfields:
    {a: "Foreign tag, then foreign subfield", b: "Foreign content, then foreign subfield",
     2: "Source, then foreign subfield", "*": Foreign subfield}
887:
  wording: {en: Non-MARC field, nl: Niet-MARC-veld, fr: Zone non MARC}
  subfields: {a: Content (NR), 2: Source (NR)}
952:
  wording: {en: Item (Koha), nl: Exemplaar (Koha), fr: Exemplaire (Koha)}
  definition: One copy, as Koha exports it.
  examples: ["$a MAIN $b MAIN $o 551.46 TID $p 30001000123456 $y BK"]
  ind1: "*"
  ind2: "*"
  subfields:
    {a: Home library, b: Current library, c: Shelving location, d: Date acquired,
     e: Source of acquisition, f: Coded location qualifier, g: Purchase price, h: Volume or issue,
     i: Inventory number, j: Shelving control number, l: Total loans, m: Total renewals,
     n: Total holds, o: Call number, p: Barcode, q: Due date, r: Date last seen,
     s: Date last borrowed, t: Copy number, u: URI, v: Replacement price,
     w: Date of replacement price, x: Nonpublic note, y: Item type, z: Public note,
     0: Withdrawn status, 1: Lost status, 2: Classification scheme, 3: Materials specified,
     4: Damaged status, 5: Use restrictions, 6: Call number for sorting, 7: Not for loan,
     8: Collection, 9: Item number, "*": Other item data}
