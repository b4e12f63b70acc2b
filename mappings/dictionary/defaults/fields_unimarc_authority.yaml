# The fields of UNIMARC authority records. A heading (2XX) repeats only for another script.
# Indicators of names, notes and sources may be blank, as agencies often leave them so.

LDR:
  wording: {en: Record label, nl: Recordlabel, fr: Label de notice}
  positions:
    5: {wording: {en: Record status, nl: Recordstatus, fr: Statut de la notice}, values: [c, d, n]}
    6: {wording: {en: Type of record, nl: Soort record, fr: Type de notice}, values: [x, y, z]}
    9: {wording: {en: Type of entity, nl: Soort entiteit, fr: Type d'entité}}
    17: {wording: {en: Encoding level, nl: Volledigheidsniveau, fr: Niveau de catalogage},
      values: [_, 3]}
001:
  wording: {en: Record identifier (NR), nl: Record-id, fr: Identifiant de la notice}
  generated: id
003:
  wording: {en: Persistent record identifier (NR), nl: Persistent record-id,
    fr: Identifiant pérenne de la notice}
005:
  wording: {en: Date and time of latest change (NR), nl: Datum en tijd van laatste wijziging,
    fr: Date et heure de dernière modification}
  type: datetime
  generated: now
010:
  wording: ISNI
  definition: The International Standard Name Identifier, without blanks.
  examples: ["$a 000000012345678X"]
  subfields: {a: ISNI (NR), y: Cancelled identifier, z: Erroneous identifier, 9: Local}
015:
  wording: {en: ISADN (obsolete) (NR), nl: ISADN (verouderd), fr: ISADN (obsolète)}
  subfields: {a: Number (NR), z: Erroneous number, 9: Local}
017:
  wording: {en: Other identifier, nl: Andere identificatie, fr: Autre identifiant}
  ind1: {7: Source in $2, 8: Unspecified, "|": Not coded}
  subfields: {a: Identifier (NR), b: Qualification (NR), z: Erroneous identifier, 2: Source (NR),
    9: Local}
033:
  wording: {en: Persistent identifier in another system, nl: Persistent id in een ander systeem,
    fr: Identifiant pérenne dans un autre système}
  subfields: {a: Identifier (NR), z: Cancelled or invalid identifier, 2: System (NR), 9: Local}
035:
  wording: {en: Control number in another system, nl: Controlenummer in een ander systeem,
    fr: Numéro de contrôle dans un autre système}
  definition: The number that the record has elsewhere, after the code of that system in brackets.
  examples: ["$a (CEN)004512"]
  subfields: {a: Number (NR), z: Cancelled or invalid number, 9: Local}
036:
  wording: {en: Music incipit, nl: Muziekincipit, fr: Incipit musical}
  subfields: {a: Number of work (NR), b: Number of movement (NR), c: Number of incipit (NR),
    d: Voice or instrument (NR), e: Role (NR), f: Movement caption, g: Key or mode (NR),
    m: Clef (NR), n: Key signature (NR), o: Time signature (NR), p: Notation (NR), q: Comment,
    r: Coded note (NR), t: Text incipit, u: Address (URI), z: Language of text,
    2: Notation system (NR), 9: Local}
050:
  wording: {en: Text code (ISTC), nl: Tekstcode (ISTC), fr: Code de texte (ISTC)}
  subfields: {a: Identifier (NR), y: Cancelled identifier, z: Erroneous identifier, 9: Local}
051:
  wording: {en: Musical work code (ISWC), nl: Code van muziekwerk (ISWC),
    fr: Code d'œuvre musicale (ISWC)}
  subfields: {a: Identifier (NR), y: Cancelled identifier, z: Erroneous identifier, 9: Local}
052:
  wording: {en: Audiovisual number (ISAN), nl: Audiovisueel nummer (ISAN),
    fr: Numéro audiovisuel (ISAN)}
  subfields: {a: Identifier (NR), y: Cancelled identifier, z: Erroneous identifier, 9: Local}
061:
  wording: {en: Recording code (ISRC), nl: Opnamecode (ISRC), fr: Code d'enregistrement (ISRC)}
  subfields: {a: Identifier (NR), y: Cancelled identifier, z: Erroneous identifier, 9: Local}
100:
  wording: {en: General processing data (NR), nl: Algemene verwerkingsgegevens,
    fr: Données générales de traitement}
  definition: 24 coded characters. Counted from 0, they include the date entered (0-7), the status
    of the heading (8), the language of cataloguing (9-11) and the character sets (13-20).
  examples: ["$a 20240115afrey50      ba0"]
  subfields: {a: Coded data (NR), 9: Local}
101:
  wording: {en: Language of the entity, nl: Taal van de entiteit, fr: Langue de l'entité}
  definition: Three-letter codes for the languages that a person or body uses, or that a work is in.
  examples: ["$a fre"]
  ind1: {_: Not an expression, 0: Original language, 1: Translation, 2: Contains translations,
    "|": Not coded}
  ind2: {_: ISO 639-2, 7: Source in $2, "|": Not coded}
  subfields: {a: Language, b: Intermediate text, c: Original, d: Summary, j: Subtitles,
    l: Language translated from, 2: Source (NR), 9: Local}
102:
  wording: {en: Nationality (NR), nl: Nationaliteit, fr: Nationalité}
  definition: Two-letter codes for the countries that the entity belongs to.
  examples: ["$a BE"]
  subfields: {a: Country, b: Locality, 9: Local}
104:
  wording: {en: Main dates of the entity, nl: Belangrijkste datums van de entiteit,
    fr: Dates principales de l'entité}
  subfields: {a: Start or only date (NR), b: End date (NR), 9: Local}
106:
  wording: {en: Coded use as a subject (NR), nl: "Gecodeerde gegevens, gebruik als onderwerp",
    fr: "Données codées, emploi comme sujet"}
  subfields: {a: Use as a subject (NR), b: Use as entry element or subdivision (NR),
    c: Use with a place subdivision (NR), 9: Local}
120:
  wording: {en: Coded data for a person (NR), nl: "Gecodeerde gegevens, persoon",
    fr: "Données codées, personne"}
  subfields: {a: Coded data (NR), 9: Local}
122:
  wording: {en: Coded period of content, nl: "Gecodeerde gegevens, behandelde periode",
    fr: "Données codées, période couverte"}
  ind1: {0: One date, 1: Several dates, 2: Range, "|": Not coded}
  subfields: {a: Period, 9: Local}
123:
  wording: {en: Coded coordinates, nl: "Gecodeerde gegevens, coördinaten",
    fr: "Données codées, coordonnées"}
  subfields: {d: West longitude (NR), e: East longitude (NR), f: North latitude (NR),
    g: South latitude (NR), q: West longitude in decimals (NR), r: East longitude in decimals (NR),
    s: North latitude in decimals (NR), t: South latitude in decimals (NR), 2: Source (NR),
    9: Local}
125:
  wording: {en: Coded intended audience, nl: "Gecodeerde gegevens, doelgroep",
    fr: "Données codées, public visé"}
  ind1: "*"
  ind2: "*"
  subfields: {a: Audience, "*": Other subfield}
127:
  wording: {en: Coded duration, nl: "Gecodeerde gegevens, speelduur", fr: "Données codées, durée"}
  ind1: "_0|"
  subfields: {a: Duration, b: Capture, 9: Local}
128:
  wording: {en: Coded musical form and key, nl: "Gecodeerde gegevens, muziekvorm en toonsoort",
    fr: "Données codées, forme musicale et tonalité"}
  subfields: {a: Form, d: Key or mode (NR), 2: Source (NR), 9: Local}
140:
  wording: {en: Coded content and form of a work,
    nl: "Gecodeerde gegevens, inhoud en vorm van een werk",
    fr: "Données codées, contenu et forme d'une œuvre"}
  subfields: {a: Category, b: Form, 2: Source, 9: Local}
145:
  wording: {en: Coded content form of an expression,
    nl: "Gecodeerde gegevens, inhoudsvorm van een expressie",
    fr: "Données codées, forme du contenu d'une expression"}
  ind1: "_0|"
  subfields: {a: ISBD content form (NR), b: ISBD qualification, c: Other code, 2: Source (NR),
    9: Local}
146:
  wording: {en: Coded medium of performance, nl: "Gecodeerde gegevens, bezetting",
    fr: "Données codées, distribution d'exécution"}
  ind1: {_: Not stated, 0: Original, 1: Arrangement, "|": Not coded}
  ind2: {_: Not applicable, 1: Alternative medium, "|": Not coded}
  subfields: {a: Type of medium (NR), b: Soloist, c: Performer outside an ensemble, d: Ensemble,
    e: Performer in the ensemble, f: Specific instrument, h: Number of parts, i: Number of players,
    9: Local}
147:
  wording: {en: Coded colour and sound, nl: "Gecodeerde gegevens, kleur en geluid",
    fr: "Données codées, couleur et son"}
  ind1: "*"
  ind2: "*"
  subfields: {a: Colour, "*": Other subfield}
150:
  wording: {en: Coded data for a corporate body (NR), nl: "Gecodeerde gegevens, corporatie",
    fr: "Données codées, collectivité"}
  subfields: {a: Type of government agency (NR), b: Type of meeting or body (NR), 9: Local}
152:
  wording: {en: Rules (NR), nl: Regels, fr: Règles}
  definition: The rules or the subject system by which the heading was made.
  examples: ["$b rameau"]
  subfields: {a: Cataloguing rules (NR), b: Subject system (NR), 9: Local}
154:
  wording: {en: Coded data for a title (NR), nl: "Gecodeerde gegevens, titel",
    fr: "Données codées, titre"}
  subfields: {a: Coded data (NR), 9: Local}
160:
  wording: {en: Geographic area code (NR), nl: Geografische code, fr: Code d'aire géographique}
  subfields: {a: Code, b: Local code, 2: Source, 9: Local}
180:
  wording: {en: Coded data for a form or genre (NR), nl: "Gecodeerde gegevens, vorm of genre",
    fr: "Données codées, forme ou genre"}
  subfields: {a: Coded data (NR), 9: Local}
200:
  wording: {en: Personal name, nl: Persoonsnaam, fr: Nom de personne}
  definition: The form of a person's name that the catalogue uses. Repeat it only for another
    script.
  examples: ["$a Yourcenar $b Marguerite $f 1903-1987"]
  ind2: {_: Not stated, 0: Forename or direct order, 1: Surname first, "|": Not coded}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    d: Roman numerals (NR), f: Dates (NR), g: Forenames in full (NR), j: Form subdivision,
    k: Attribution, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    4: Relator code, 7: Script (NR), 8: Language (NR), 9: Local}
210:
  wording: {en: Corporate name, nl: Corporatienaam, fr: Nom de collectivité}
  definition: The form of the name of an organisation or meeting that the catalogue uses.
  examples: ["$a Universiteit Gent $b Bibliotheek"]
  ind1: {_: Not stated, 0: Corporate body, 1: Meeting, "|": Not coded}
  ind2: {_: Not stated, 0: Inverted, 1: Under place or jurisdiction, 2: Direct order,
    "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, d: Number of meeting (NR),
    e: Place of meeting (NR), f: Date of meeting (NR), g: Inverted element (NR),
    h: Rest of name (NR), j: Form subdivision, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 4: Relator code, 7: Script (NR), 8: Language (NR), 9: Local}
215:
  wording: {en: Place name, nl: Plaatsnaam, fr: Nom de lieu}
  definition: The chosen name of a country, town, river or other place.
  examples: ["$a Meuse (river)"]
  subfields: {a: Entry element (NR), b: Broader place, c: Qualifier, d: Type of place,
    j: Form subdivision, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    7: Script (NR), 8: Language (NR), 9: Local}
216:
  wording: {en: Trademark, nl: Merk, fr: Marque}
  subfields: {a: Trademark (NR), c: Qualification, f: Dates (NR), j: Form subdivision,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 7: Script (NR),
    8: Language (NR), 9: Local}
217:
  wording: {en: Printer's or publisher's device, nl: Drukkers- of uitgeversmerk,
    fr: Marque d'imprimeur ou d'éditeur}
  subfields: {a: Description (NR), b: Citation, c: Motto, d: Size (NR), f: Dates (NR), g: Keyword,
    j: Form subdivision, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    7: Script (NR), 8: Language (NR), "*": Other subfield}
220:
  wording: {en: Family name, nl: Familienaam, fr: Nom de famille}
  definition: The chosen name of a family.
  examples: ["$a Brontë $c family"]
  subfields: {a: Entry element (NR), c: Type of family (NR), d: Associated place, f: Dates (NR),
    j: Form subdivision, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    4: Relator code, 7: Script (NR), 8: Language (NR), 9: Local}
223:
  wording: {en: Character, nl: Personage, fr: Personnage}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name, j: Form subdivision,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 7: Script (NR),
    8: Language (NR), 9: Local}
230:
  wording: {en: Uniform title, nl: Uniforme titel, fr: Titre uniforme}
  definition: The chosen title of a work that is not entered under an author.
  examples: ["$a Van den vos Reynaerde"]
  subfields: {a: Title (NR), b: Material designation, h: Number of part, i: Name of part,
    j: Form subdivision, k: Date of publication (NR), l: Form subheading (NR), m: Language (NR),
    n: Other information, q: Version (NR), r: Medium of performance, s: Numeric designation,
    u: Key (NR), w: Arrangement (NR), x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 7: Script (NR), 8: Language (NR), 9: Local}
231:
  wording: {en: Title of a work, nl: Titel van een werk, fr: Titre d'une œuvre}
  subfields: {a: Title (NR), c: Form of work (NR), d: Date of work (NR), e: Place of origin (NR),
    f: Original language (NR), h: Number of part, i: Name of part, j: Form subdivision,
    k: Other characteristic, r: Medium of performance, s: Numeric designation, u: Key (NR),
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 7: Script (NR),
    8: Language (NR), 9: Local}
232:
  wording: {en: Title of an expression, nl: Titel van een expressie, fr: Titre d'une expression}
  subfields: {a: Title (NR), c: Form of work (NR), d: Date of work (NR), e: Place of origin (NR),
    f: Original language (NR), h: Number of part, i: Name of part, j: Form subdivision,
    k: Other characteristic, l: Form of expression (NR), m: Language of expression (NR),
    n: Content type (NR), o: Date of expression (NR), r: Medium of performance,
    s: Numeric designation, u: Key (NR), v: Medium of performance of expression,
    w: Other characteristic of expression, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 3: Authority record (NR), 7: Script (NR), 8: Language (NR), 9: Local}
235:
  wording: {en: Collective uniform title, nl: Uniforme verzameltitel, fr: Titre uniforme collectif}
  ind1: {0: Complete works, 1: Selected works, 2: Selections, "|": Not coded}
  subfields: {a: Collective title (NR), b: Material designation, e: Subtitle (NR),
    j: Form subdivision, k: Date of publication (NR), m: Language (NR), r: Medium of performance,
    s: Numeric designation, u: Key (NR), w: Arrangement (NR), x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 7: Script (NR), 8: Language (NR), 9: Local}
240:
  wording: {en: Name and title, nl: Naam en titel, fr: Nom et titre}
  definition: An author and a title that together name a work.
  examples: ["$a Hugo, Victor $t Les misérables"]
  subfields: {a: Name, j: Form subdivision, t: Title, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 1: Embedded field, 7: Script, 8: Language, "*": Embedded subfield}
241:
  wording: {en: Name and title of a work, nl: Naam en titel van een werk,
    fr: Nom et titre d'une œuvre}
  ind2: "_01|"
  subfields: {a: Name, c: Form of work, d: Date of work, e: Place of origin, f: Original language,
    h: Number of part, i: Name of part, j: Form subdivision, k: Other characteristic,
    r: Medium of performance, s: Numeric designation, t: Title, u: Key, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 1: Embedded field, 3: Authority record, 7: Script,
    8: Language, "*": Embedded subfield}
242:
  wording: {en: Name and title of an expression, nl: Naam en titel van een expressie,
    fr: Nom et titre d'une expression}
  ind2: "_01|"
  subfields: {a: Name, c: Form of work, d: Date of work, e: Place of origin, f: Original language,
    h: Number of part, i: Name of part, j: Form subdivision, k: Other characteristic,
    l: Form of expression, m: Language of expression, n: Content type, o: Date of expression,
    r: Medium of performance, s: Numeric designation, t: Title, u: Key,
    v: Medium of performance of expression, w: Other characteristic of expression,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 1: Embedded field,
    3: Authority record, 7: Script, 8: Language, "*": Embedded subfield}
243:
  wording: {en: Legal or religious text, nl: Juridische of religieuze tekst,
    fr: Texte juridique ou religieux}
  ind2: {1: Under a place, 2: Under another form, "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, e: Other party (NR), f: Date,
    i: Name of part, j: Form subdivision, l: Form subheading, n: Other information,
    t: Uniform title (NR), x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    7: Script (NR), 8: Language (NR), 9: Local}
245:
  wording: {en: Name and collective title, nl: Naam en verzameltitel, fr: Nom et titre collectif}
  subfields: {a: Name, j: Form subdivision, t: Collective title, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 1: Embedded field, 7: Script, 8: Language,
    "*": Embedded subfield}
250:
  wording: {en: Topic, nl: Zaaktrefwoord, fr: Nom commun}
  definition: The chosen term for a subject.
  examples: ["$a Beekeeping $x History"]
  subfields: {a: Entry element (NR), j: Form subdivision, m: Category subdivision code,
    n: Category code, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    7: Script (NR), 8: Language (NR), 9: Local}
260:
  wording: {en: Place and date of publication or performance,
    nl: Plaats en datum van uitgave of uitvoering, fr: Lieu et date de publication ou d'exécution}
  ind1: "_012345|"
  ind2: "_01|"
  subfields: {a: Country (NR), b: State or province (NR), c: Intermediate jurisdiction,
    d: City (NR), e: Venue, f: Date, g: Season (NR), h: Occasion (NR), i: Final date (NR),
    k: Part of city, m: Other region or feature, n: Area beyond Earth,
    o: Area larger than a country, 7: Script (NR), 8: Language (NR), 9: Local}
280:
  wording: {en: Form or genre, nl: Vorm of genre, fr: Forme ou genre}
  definition: The chosen term for what a work is, as opposed to what it is about.
  examples: ["$a Detective fiction"]
  ind2: "_01|"
  subfields: {a: Entry element (NR), j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 7: Script (NR), 8: Language (NR), 9: Local}
300:
  wording: {en: Information note, nl: Informatieve annotatie, fr: Note d'information}
  definition: A remark for readers that helps to identify the heading.
  examples: ["$a Pen name of Eric Blair"]
  ind1: {_: Not stated, 0: On use as a name or title, 1: On use as a subject, "|": Not coded}
  subfields: {a: Note (NR), 6: Link (NR), 7: Script (NR), 9: Local}
305:
  wording: {en: See also note, nl: Zie-ook-annotatie, fr: Note de renvoi « voir aussi »}
  ind1: {_: Not stated, 0: On use as a name or title, 1: On use as a subject, "|": Not coded}
  subfields: {a: Instruction phrase, b: Heading referred to, 6: Link (NR), 7: Script (NR), 9: Local}
310:
  wording: {en: See note, nl: Zie-annotatie, fr: Note de renvoi « voir »}
  ind1: {_: Not stated, 0: On use as a name or title, 1: On use as a subject, "|": Not coded}
  subfields: {a: Instruction phrase, b: Heading referred to, 6: Link (NR), 7: Script (NR), 9: Local}
320:
  wording: {en: General explanatory note, nl: Algemene toelichting, fr: Note explicative générale}
  subfields: {a: Note, 6: Link (NR), 7: Script (NR), 9: Local}
330:
  wording: {en: Scope note, nl: Gebruiksaanwijzing, fr: Note d'application}
  definition: Tells readers what the heading covers and what it leaves out.
  examples: ["$a For keeping bees. Works on the insects are under Bees."]
  ind1: {_: Not stated, 0: On use as a name or title, 1: On use as a subject, "|": Not coded}
  subfields: {a: Note (NR), 6: Link (NR), 7: Script (NR), 9: Local}
333:
  wording: {en: Intended audience, nl: Doelgroep, fr: Public visé}
  subfields: {a: Note (NR), 6: Link (NR), 7: Script (NR), 9: Local}
334:
  wording: {en: Awards, nl: Prijzen, fr: Récompenses}
  ind2: {_: Unstructured, 1: Structured, "|": Not coded}
  subfields: {a: Note (NR), b: Award (NR), c: Year (NR), d: Country (NR), u: Address (URI),
    6: Link (NR), 7: Script (NR), 9: Local}
340:
  wording: {en: Biography and activity, nl: Biografie en activiteit, fr: Biographie et activité}
  definition: A few facts on the life or work of the person or body.
  examples: ["$a Belgian novelist, creator of Maigret"]
  subfields: {a: Note (NR), b: Associated place, c: Occupation, d: Field of activity, f: Dates,
    p: Affiliation, 2: Source (NR), 6: Link (NR), 7: Script (NR), 9: Local}
341:
  wording: {en: Activity of a printer or publisher, nl: Activiteit van een drukker of uitgever,
    fr: Activité d'un imprimeur ou d'un éditeur}
  ind1: "*"
  ind2: "*"
  subfields: {a: Note, "*": Other subfield}
356:
  wording: {en: Geographical note, nl: Geografische annotatie, fr: Note géographique}
  subfields: {a: Note (NR), 6: Link (NR), 7: Script (NR), 9: Local}
370:
  wording: {en: Note on the work, nl: Annotatie over het werk, fr: Note sur l'œuvre}
  subfields: {a: Note, c: History, "*": Other subfield}
371:
  wording: {en: Note on the expression, nl: Annotatie over de expressie, fr: Note sur l'expression}
  subfields: {a: Note, "*": Other subfield}
378:
  wording: {en: Summary, nl: Samenvatting, fr: Résumé}
  subfields: {a: Summary, u: Address (URI), "*": Other subfield}
400:
  wording: {en: Variant personal name, nl: "Variant, persoonsnaam", fr: "Variante, nom de personne"}
  definition: Another form of the person's name, which leads readers to the heading.
  examples: ["$a Crayencour $b Marguerite de"]
  ind2: {_: Not stated, 0: Forename or direct order, 1: Surname first, "|": Not coded}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    d: Roman numerals (NR), f: Dates (NR), g: Forenames in full (NR), j: Form subdivision,
    k: Attribution, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    0: Instruction phrase (NR), 2: Subject system (NR), 3: Authority record (NR), 4: Relator code,
    5: Relationship code (NR), 6: Link (NR), 7: Script (NR), 8: Language (NR), 9: Local}
410:
  wording: {en: Variant corporate name, nl: "Variant, corporatienaam",
    fr: "Variante, nom de collectivité"}
  definition: Another form of the body's name, which leads readers to the heading.
  examples: ["$a Ghent University"]
  ind1: {_: Not stated, 0: Corporate body, 1: Meeting, "|": Not coded}
  ind2: {_: Not stated, 0: Inverted, 1: Under place or jurisdiction, 2: Direct order,
    "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, d: Number of meeting (NR),
    e: Place of meeting (NR), f: Date of meeting (NR), g: Inverted element (NR),
    h: Rest of name (NR), j: Form subdivision, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 4: Relator code, 5: Relationship code (NR), 6: Link (NR),
    7: Script (NR), 8: Language (NR), 9: Local}
415:
  wording: {en: Variant place name, nl: "Variant, plaatsnaam", fr: "Variante, nom de lieu"}
  subfields: {a: Entry element (NR), b: Broader place, c: Qualifier, d: Type of place,
    j: Form subdivision, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    0: Instruction phrase (NR), 2: Subject system (NR), 3: Authority record (NR),
    5: Relationship code (NR), 6: Link (NR), 7: Script (NR), 8: Language (NR), 9: Local}
416:
  wording: {en: Variant trademark, nl: "Variant, merk", fr: "Variante, marque"}
  subfields: {a: Trademark (NR), c: Qualification, f: Dates (NR), j: Form subdivision,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 0: Instruction phrase (NR),
    2: Subject system (NR), 3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR),
    7: Script (NR), 8: Language (NR), 9: Local}
417:
  wording: {en: Variant printer's or publisher's device, nl: "Variant, drukkers- of uitgeversmerk",
    fr: "Variante, marque d'imprimeur ou d'éditeur"}
  subfields: {a: Description (NR), b: Citation, c: Motto, d: Size (NR), f: Dates (NR), g: Keyword,
    j: Form subdivision, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    0: Instruction phrase (NR), 2: Subject system (NR), 3: Authority record (NR),
    5: Relationship code (NR), 6: Link (NR), 7: Script (NR), 8: Language (NR), "*": Other subfield}
420:
  wording: {en: Variant family name, nl: "Variant, familienaam", fr: "Variante, nom de famille"}
  subfields: {a: Entry element (NR), c: Type of family (NR), d: Associated place, f: Dates (NR),
    j: Form subdivision, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    0: Instruction phrase (NR), 2: Subject system (NR), 3: Authority record (NR), 4: Relator code,
    5: Relationship code (NR), 6: Link (NR), 7: Script (NR), 8: Language (NR), 9: Local}
423:
  wording: {en: Variant character, nl: "Variant, personage", fr: "Variante, personnage"}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name, j: Form subdivision,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 0: Instruction phrase (NR),
    2: Subject system (NR), 3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR),
    7: Script (NR), 8: Language (NR), 9: Local}
430:
  wording: {en: Variant uniform title, nl: "Variant, uniforme titel",
    fr: "Variante, titre uniforme"}
  subfields: {a: Title (NR), b: Material designation, h: Number of part, i: Name of part,
    j: Form subdivision, k: Date of publication (NR), l: Form subheading (NR), m: Language (NR),
    n: Other information, q: Version (NR), r: Medium of performance, s: Numeric designation,
    u: Key (NR), w: Arrangement (NR), x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
431:
  wording: {en: Variant title of a work, nl: "Variant, titel van een werk",
    fr: "Variante, titre d'une œuvre"}
  subfields: {a: Title (NR), c: Form of work (NR), d: Date of work (NR), e: Place of origin (NR),
    f: Original language (NR), h: Number of part, i: Name of part, j: Form subdivision,
    k: Other characteristic, r: Medium of performance, s: Numeric designation, u: Key (NR),
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 0: Instruction phrase (NR),
    2: Subject system (NR), 3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR),
    7: Script (NR), 8: Language (NR), 9: Local}
432:
  wording: {en: Variant title of an expression, nl: "Variant, titel van een expressie",
    fr: "Variante, titre d'une expression"}
  subfields: {a: Title (NR), c: Form of work (NR), d: Date of work (NR), e: Place of origin (NR),
    f: Original language (NR), h: Number of part, i: Name of part, j: Form subdivision,
    k: Other characteristic, l: Form of expression (NR), m: Language of expression (NR),
    n: Content type (NR), o: Date of expression (NR), r: Medium of performance,
    s: Numeric designation, u: Key (NR), v: Medium of performance of expression,
    w: Other characteristic of expression, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
435:
  wording: {en: Variant collective uniform title, nl: "Variant, uniforme verzameltitel",
    fr: "Variante, titre uniforme collectif"}
  ind1: {0: Complete works, 1: Selected works, 2: Selections, "|": Not coded}
  subfields: {a: Collective title (NR), b: Material designation, e: Subtitle (NR),
    j: Form subdivision, k: Date of publication (NR), m: Language (NR), r: Medium of performance,
    s: Numeric designation, u: Key (NR), w: Arrangement (NR), x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
440:
  wording: {en: Variant name and title, nl: "Variant, naam en titel", fr: "Variante, nom et titre"}
  subfields: {a: Name, j: Form subdivision, t: Title, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 0: Instruction phrase, 1: Embedded field, 2: Subject system,
    3: Authority record, 5: Relationship code, 6: Link, 7: Script, 8: Language,
    "*": Embedded subfield}
441:
  wording: {en: Variant name and title of a work, nl: "Variant, naam en titel van een werk",
    fr: "Variante, nom et titre d'une œuvre"}
  ind2: "_01|"
  subfields: {a: Name, c: Form of work, d: Date of work, e: Place of origin, f: Original language,
    h: Number of part, i: Name of part, j: Form subdivision, k: Other characteristic,
    r: Medium of performance, s: Numeric designation, t: Title, u: Key, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 0: Instruction phrase, 1: Embedded field,
    2: Subject system, 3: Authority record, 5: Relationship code, 6: Link, 7: Script, 8: Language,
    "*": Embedded subfield}
442:
  wording: {en: Variant name and title of an expression,
    nl: "Variant, naam en titel van een expressie", fr: "Variante, nom et titre d'une expression"}
  ind2: "_01|"
  subfields: {a: Name, c: Form of work, d: Date of work, e: Place of origin, f: Original language,
    h: Number of part, i: Name of part, j: Form subdivision, k: Other characteristic,
    l: Form of expression, m: Language of expression, n: Content type, o: Date of expression,
    r: Medium of performance, s: Numeric designation, t: Title, u: Key,
    v: Medium of performance of expression, w: Other characteristic of expression,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 0: Instruction phrase,
    1: Embedded field, 2: Subject system, 3: Authority record, 5: Relationship code, 6: Link,
    7: Script, 8: Language, "*": Embedded subfield}
443:
  wording: {en: Variant legal or religious text, nl: "Variant, juridische of religieuze tekst",
    fr: "Variante, texte juridique ou religieux"}
  ind2: {1: Under a place, 2: Under another form, "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, e: Other party (NR), f: Date,
    i: Name of part, j: Form subdivision, l: Form subheading, n: Other information,
    t: Uniform title (NR), x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    0: Instruction phrase (NR), 2: Subject system (NR), 3: Authority record (NR),
    5: Relationship code (NR), 6: Link (NR), 7: Script (NR), 8: Language (NR), 9: Local}
445:
  wording: {en: Variant name and collective title, nl: "Variant, naam en verzameltitel",
    fr: "Variante, nom et titre collectif"}
  subfields: {a: Name, j: Form subdivision, t: Collective title, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 0: Instruction phrase, 1: Embedded field,
    2: Subject system, 3: Authority record, 5: Relationship code, 6: Link, 7: Script, 8: Language,
    "*": Embedded subfield}
450:
  wording: {en: Variant topic, nl: "Variant, zaaktrefwoord", fr: "Variante, nom commun"}
  definition: A synonym that leads readers to the heading.
  examples: ["$a Apiculture"]
  subfields: {a: Entry element (NR), j: Form subdivision, m: Category subdivision code,
    n: Category code, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    0: Instruction phrase (NR), 2: Subject system (NR), 3: Authority record (NR),
    5: Relationship code (NR), 6: Link (NR), 7: Script (NR), 8: Language (NR), 9: Local}
460:
  wording: {en: Variant place and date of publication or performance,
    nl: "Variant, plaats en datum van uitgave of uitvoering",
    fr: "Variante, lieu et date de publication ou d'exécution"}
  ind1: "_012345|"
  ind2: "_01|"
  subfields: {a: Country (NR), b: State or province (NR), c: Intermediate jurisdiction,
    d: City (NR), e: Venue, f: Date, g: Season (NR), h: Occasion (NR), i: Final date (NR),
    k: Part of city, m: Other region or feature, n: Area beyond Earth,
    o: Area larger than a country, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
480:
  wording: {en: Variant form or genre, nl: "Variant, vorm of genre", fr: "Variante, forme ou genre"}
  ind2: "_01|"
  subfields: {a: Entry element (NR), j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
500:
  wording: {en: Related personal name, nl: "Zie ook, persoonsnaam",
    fr: "Voir aussi, nom de personne"}
  definition: A related person who has a heading too, such as a pen name.
  examples: ["$3 1207 $a Ajar $b Émile"]
  ind2: {_: Not stated, 0: Forename or direct order, 1: Surname first, "|": Not coded}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    d: Roman numerals (NR), f: Dates (NR), g: Forenames in full (NR), j: Form subdivision,
    k: Attribution, o: Name identifier, p: Relationship in words, r: Role played,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 0: Instruction phrase (NR),
    2: Subject system (NR), 3: Authority record (NR), 4: Relator code, 5: Relationship code (NR),
    6: Link (NR), 7: Script (NR), 8: Language (NR), 9: Local}
501:
  wording: {en: Person responsible for the work, nl: Persoon verantwoordelijk voor het werk,
    fr: Personne responsable de l'œuvre}
  ind2: {_: Not stated, 0: Forename or direct order, 1: Surname first, "|": Not coded}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    d: Roman numerals (NR), f: Dates (NR), g: Forenames in full (NR), k: Attribution,
    o: Name identifier, r: Role played, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 4: Relator code, 5: Relationship code (NR), 6: Link (NR),
    7: Script (NR), 8: Language (NR), 9: Local}
502:
  wording: {en: Person contributing to the expression,
    nl: Persoon met een bijdrage aan de expressie, fr: Personne contribuant à l'expression}
  ind2: {_: Not stated, 0: Forename or direct order, 1: Surname first, "|": Not coded}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    d: Roman numerals (NR), f: Dates (NR), g: Forenames in full (NR), k: Attribution,
    o: Name identifier, r: Role played, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 4: Relator code, 5: Relationship code (NR), 6: Link (NR),
    7: Script (NR), 8: Language (NR), 9: Local}
510:
  wording: {en: Related corporate name, nl: "Zie ook, corporatienaam",
    fr: "Voir aussi, nom de collectivité"}
  definition: A related body, such as an earlier ($5 a) or later ($5 b) name.
  examples: ["$5 a $a Rijksuniversiteit Gent"]
  ind1: {_: Not stated, 0: Corporate body, 1: Meeting, "|": Not coded}
  ind2: {_: Not stated, 0: Inverted, 1: Under place or jurisdiction, 2: Direct order,
    "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, d: Number of meeting (NR),
    e: Place of meeting (NR), f: Date of meeting (NR), g: Inverted element (NR),
    h: Rest of name (NR), j: Form subdivision, o: Name identifier, p: Relationship in words,
    r: Role played, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    0: Instruction phrase (NR), 2: Subject system (NR), 3: Authority record (NR), 4: Relator code,
    5: Relationship code (NR), 6: Link (NR), 7: Script (NR), 8: Language (NR), 9: Local}
511:
  wording: {en: Corporate body responsible for the work,
    nl: Corporatie verantwoordelijk voor het werk, fr: Collectivité responsable de l'œuvre}
  ind1: {_: Not stated, 0: Corporate body, 1: Meeting, "|": Not coded}
  ind2: {_: Not stated, 0: Inverted, 1: Under place or jurisdiction, 2: Direct order,
    "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, d: Number of meeting (NR),
    e: Place of meeting (NR), f: Date of meeting (NR), g: Inverted element (NR),
    h: Rest of name (NR), o: Name identifier, r: Role played, 0: Instruction phrase (NR),
    2: Subject system (NR), 3: Authority record (NR), 4: Relator code, 5: Relationship code (NR),
    6: Link (NR), 7: Script (NR), 8: Language (NR), 9: Local}
512:
  wording: {en: Corporate body contributing to the expression,
    nl: Corporatie met een bijdrage aan de expressie, fr: Collectivité contribuant à l'expression}
  ind1: {_: Not stated, 0: Corporate body, 1: Meeting, "|": Not coded}
  ind2: {_: Not stated, 0: Inverted, 1: Under place or jurisdiction, 2: Direct order,
    "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, d: Number of meeting (NR),
    e: Place of meeting (NR), f: Date of meeting (NR), g: Inverted element (NR),
    h: Rest of name (NR), o: Name identifier, r: Role played, 0: Instruction phrase (NR),
    2: Subject system (NR), 3: Authority record (NR), 4: Relator code, 5: Relationship code (NR),
    6: Link (NR), 7: Script (NR), 8: Language (NR), 9: Local}
515:
  wording: {en: Related place name, nl: "Zie ook, plaatsnaam", fr: "Voir aussi, nom de lieu"}
  subfields: {a: Entry element (NR), b: Broader place, c: Qualifier, d: Type of place,
    j: Form subdivision, o: Name identifier, p: Relationship in words, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
516:
  wording: {en: Related trademark, nl: "Zie ook, merk", fr: "Voir aussi, marque"}
  subfields: {a: Trademark (NR), c: Qualification, f: Dates (NR), j: Form subdivision,
    o: Name identifier, p: Relationship in words, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
517:
  wording: {en: Related printer's or publisher's device, nl: "Zie ook, drukkers- of uitgeversmerk",
    fr: "Voir aussi, marque d'imprimeur ou d'éditeur"}
  subfields: {a: Description (NR), b: Citation, c: Motto, d: Size (NR), f: Dates (NR), g: Keyword,
    j: Form subdivision, o: Name identifier, p: Relationship in words, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR), 7: Script (NR),
    8: Language (NR), "*": Other subfield}
520:
  wording: {en: Related family name, nl: "Zie ook, familienaam", fr: "Voir aussi, nom de famille"}
  subfields: {a: Entry element (NR), c: Type of family (NR), d: Associated place, f: Dates (NR),
    j: Form subdivision, o: Name identifier, p: Relationship in words, r: Role played,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 0: Instruction phrase (NR),
    2: Subject system (NR), 3: Authority record (NR), 4: Relator code, 5: Relationship code (NR),
    6: Link (NR), 7: Script (NR), 8: Language (NR), 9: Local}
521:
  wording: {en: Family responsible for the work, nl: Familie verantwoordelijk voor het werk,
    fr: Famille responsable de l'œuvre}
  subfields: {a: Entry element (NR), c: Type of family (NR), d: Associated place, f: Dates (NR),
    o: Name identifier, r: Role played, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 4: Relator code, 5: Relationship code (NR), 6: Link (NR),
    7: Script (NR), 8: Language (NR), 9: Local}
522:
  wording: {en: Family contributing to the expression,
    nl: Familie met een bijdrage aan de expressie, fr: Famille contribuant à l'expression}
  subfields: {a: Entry element (NR), c: Type of family (NR), d: Associated place, f: Dates (NR),
    o: Name identifier, r: Role played, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 4: Relator code, 5: Relationship code (NR), 6: Link (NR),
    7: Script (NR), 8: Language (NR), 9: Local}
523:
  wording: {en: Related character, nl: "Zie ook, personage", fr: "Voir aussi, personnage"}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name, j: Form subdivision,
    o: Name identifier, p: Relationship in words, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
530:
  wording: {en: Related uniform title, nl: "Zie ook, uniforme titel",
    fr: "Voir aussi, titre uniforme"}
  subfields: {a: Title (NR), b: Material designation, h: Number of part, i: Name of part,
    j: Form subdivision, k: Date of publication (NR), l: Form subheading (NR), m: Language (NR),
    n: Other information, o: Name identifier, p: Relationship in words, q: Version (NR),
    r: Medium of performance, s: Numeric designation, u: Key (NR), w: Arrangement (NR),
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 0: Instruction phrase (NR),
    2: Subject system (NR), 3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR),
    7: Script (NR), 8: Language (NR), 9: Local}
531:
  wording: {en: Related title of a work, nl: "Zie ook, titel van een werk",
    fr: "Voir aussi, titre d'une œuvre"}
  subfields: {a: Title (NR), c: Form of work (NR), d: Date of work (NR), e: Place of origin (NR),
    f: Original language (NR), h: Number of part, i: Name of part, j: Form subdivision,
    k: Other characteristic, o: Name identifier, p: Relationship in words, r: Medium of performance,
    s: Numeric designation, u: Key (NR), x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
532:
  wording: {en: Related title of an expression, nl: "Zie ook, titel van een expressie",
    fr: "Voir aussi, titre d'une expression"}
  subfields: {a: Title (NR), c: Form of work (NR), d: Date of work (NR), e: Place of origin (NR),
    f: Original language (NR), h: Number of part, i: Name of part, j: Form subdivision,
    k: Other characteristic, l: Form of expression (NR), m: Language of expression (NR),
    n: Content type (NR), o: Date of expression (NR), p: Relationship in words,
    r: Medium of performance, s: Numeric designation, u: Key (NR),
    v: Medium of performance of expression, w: Other characteristic of expression,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 0: Instruction phrase (NR),
    2: Subject system (NR), 3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR),
    7: Script (NR), 8: Language (NR), 9: Local}
535:
  wording: {en: Related collective uniform title, nl: "Zie ook, uniforme verzameltitel",
    fr: "Voir aussi, titre uniforme collectif"}
  ind1: {0: Complete works, 1: Selected works, 2: Selections, "|": Not coded}
  subfields: {a: Collective title (NR), b: Material designation, e: Subtitle (NR),
    j: Form subdivision, k: Date of publication (NR), m: Language (NR), o: Name identifier,
    p: Relationship in words, r: Medium of performance, s: Numeric designation, u: Key (NR),
    w: Arrangement (NR), x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    0: Instruction phrase (NR), 2: Subject system (NR), 3: Authority record (NR),
    5: Relationship code (NR), 6: Link (NR), 7: Script (NR), 8: Language (NR), 9: Local}
540:
  wording: {en: Related name and title, nl: "Zie ook, naam en titel",
    fr: "Voir aussi, nom et titre"}
  subfields: {a: Name, j: Form subdivision, o: Name identifier, p: Relationship in words, t: Title,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 0: Instruction phrase,
    1: Embedded field, 2: Subject system, 3: Authority record, 5: Relationship code, 6: Link,
    7: Script, 8: Language, "*": Embedded subfield}
541:
  wording: {en: Related name and title of a work, nl: "Zie ook, naam en titel van een werk",
    fr: "Voir aussi, nom et titre d'une œuvre"}
  ind2: "_01|"
  subfields: {a: Name, c: Form of work, d: Date of work, e: Place of origin, f: Original language,
    h: Number of part, i: Name of part, j: Form subdivision, k: Other characteristic,
    o: Name identifier, p: Relationship in words, r: Medium of performance, s: Numeric designation,
    t: Title, u: Key, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    0: Instruction phrase, 1: Embedded field, 2: Subject system, 3: Authority record,
    5: Relationship code, 6: Link, 7: Script, 8: Language, "*": Embedded subfield}
542:
  wording: {en: Related name and title of an expression,
    nl: "Zie ook, naam en titel van een expressie", fr: "Voir aussi, nom et titre d'une expression"}
  ind2: "_01|"
  subfields: {a: Name, c: Form of work, d: Date of work, e: Place of origin, f: Original language,
    h: Number of part, i: Name of part, j: Form subdivision, k: Other characteristic,
    l: Form of expression, m: Language of expression, n: Content type, o: Date of expression,
    p: Relationship in words, r: Medium of performance, s: Numeric designation, t: Title, u: Key,
    v: Medium of performance of expression, w: Other characteristic of expression,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 0: Instruction phrase,
    1: Embedded field, 2: Subject system, 3: Authority record, 5: Relationship code, 6: Link,
    7: Script, 8: Language, "*": Embedded subfield}
543:
  wording: {en: Related legal or religious text, nl: "Zie ook, juridische of religieuze tekst",
    fr: "Voir aussi, texte juridique ou religieux"}
  ind2: {1: Under a place, 2: Under another form, "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, e: Other party (NR), f: Date,
    i: Name of part, j: Form subdivision, l: Form subheading, n: Other information,
    o: Name identifier, p: Relationship in words, t: Uniform title (NR), x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
545:
  wording: {en: Related name and collective title, nl: "Zie ook, naam en verzameltitel",
    fr: "Voir aussi, nom et titre collectif"}
  subfields: {a: Name, j: Form subdivision, o: Name identifier, p: Relationship in words,
    t: Collective title, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    0: Instruction phrase, 1: Embedded field, 2: Subject system, 3: Authority record,
    5: Relationship code, 6: Link, 7: Script, 8: Language, "*": Embedded subfield}
550:
  wording: {en: Related topic, nl: "Zie ook, zaaktrefwoord", fr: "Voir aussi, nom commun"}
  definition: A related subject, which may be broader ($5 g) or narrower ($5 h).
  examples: ["$5 g $a Animal husbandry"]
  subfields: {a: Entry element (NR), j: Form subdivision, m: Category subdivision code,
    n: Category code, o: Name identifier, p: Relationship in words, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
560:
  wording: {en: Related place and date of publication or performance,
    nl: "Zie ook, plaats en datum van uitgave of uitvoering",
    fr: "Voir aussi, lieu et date de publication ou d'exécution"}
  ind1: "_012345|"
  ind2: "_01|"
  subfields: {a: Country (NR), b: State or province (NR), c: Intermediate jurisdiction,
    d: City (NR), e: Venue, f: Date, g: Season (NR), h: Occasion (NR), i: Final date (NR),
    k: Part of city, m: Other region or feature, n: Area beyond Earth,
    o: Area larger than a country, p: Relationship in words, 0: Instruction phrase (NR),
    2: Subject system (NR), 3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR),
    7: Script (NR), 8: Language (NR), 9: Local}
580:
  wording: {en: Related form or genre, nl: "Zie ook, vorm of genre",
    fr: "Voir aussi, forme ou genre"}
  ind2: "_01|"
  subfields: {a: Entry element (NR), j: Form subdivision, o: Name identifier,
    p: Relationship in words, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    0: Instruction phrase (NR), 2: Subject system (NR), 3: Authority record (NR),
    5: Relationship code (NR), 6: Link (NR), 7: Script (NR), 8: Language (NR), 9: Local}
600:
  wording: {en: Person as subject of the work, nl: Persoon als onderwerp van het werk,
    fr: Personne comme sujet de l'œuvre}
  ind2: {_: Not stated, 0: Forename or direct order, 1: Surname first, "|": Not coded}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    d: Roman numerals (NR), f: Dates (NR), g: Forenames in full (NR), j: Form subdivision,
    o: Name identifier, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    2: Source (NR), 3: Authority record, 7: Script (NR), 8: Language (NR), 9: Local}
601:
  wording: {en: Corporate body as subject of the work, nl: Corporatie als onderwerp van het werk,
    fr: Collectivité comme sujet de l'œuvre}
  ind1: {_: Not stated, 0: Corporate body, 1: Meeting, "|": Not coded}
  ind2: {_: Not stated, 0: Inverted, 1: Under place or jurisdiction, 2: Direct order,
    "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, d: Number of meeting (NR),
    e: Place of meeting (NR), f: Date of meeting (NR), g: Inverted element (NR),
    h: Rest of name (NR), j: Form subdivision, o: Name identifier, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Source (NR), 3: Authority record,
    7: Script (NR), 8: Language (NR), 9: Local}
602:
  wording: {en: Family as subject of the work, nl: Familie als onderwerp van het werk,
    fr: Famille comme sujet de l'œuvre}
  subfields: {a: Entry element (NR), c: Type of family (NR), d: Associated place, f: Dates (NR),
    j: Form subdivision, o: Name identifier, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 2: Source (NR), 3: Authority record, 7: Script (NR), 8: Language (NR),
    9: Local}
606:
  wording: {en: Topic as subject of the work, nl: Zaaktrefwoord als onderwerp van het werk,
    fr: Nom commun comme sujet de l'œuvre}
  ind1: "_012|"
  subfields: {a: Entry element (NR), j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Source (NR), 3: Authority record,
    7: Script (NR), 8: Language (NR), 9: Local}
607:
  wording: {en: Place as subject of the work, nl: Plaats als onderwerp van het werk,
    fr: Lieu comme sujet de l'œuvre}
  subfields: {a: Entry element (NR), j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Source (NR), 3: Authority record,
    7: Script (NR), 8: Language (NR), 9: Local}
608:
  wording: {en: Form or genre of the work, nl: Vorm of genre van het werk,
    fr: Forme ou genre de l'œuvre}
  subfields: {a: Entry element (NR), j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Source (NR), 3: Authority record,
    7: Script (NR), 8: Language (NR), 9: Local}
610:
  wording: {en: Uncontrolled subject terms, nl: Vrije trefwoorden, fr: Indexation libre}
  ind1: "_012|"
  subfields: {a: Term, 9: Local}
616:
  wording: {en: Trademark as subject of the work, nl: Merk als onderwerp van het werk,
    fr: Marque comme sujet de l'œuvre}
  subfields: {a: Trademark (NR), c: Qualification, f: Dates (NR), j: Form subdivision,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 2: Source (NR),
    3: Authority record, 7: Script (NR), 8: Language (NR), 9: Local}
617:
  wording: {en: Hierarchical place as subject of the work,
    nl: Hiërarchische plaats als onderwerp van het werk,
    fr: Lieu hiérarchisé comme sujet de l'œuvre}
  subfields: {a: Country, b: State or province (NR), c: Intermediate jurisdiction, d: City (NR),
    e: Venue, f: Date, g: Season (NR), h: Occasion (NR), i: Final date (NR), k: Part of city,
    m: Other region or feature, n: Area beyond Earth, o: Area larger than a country, 2: Source (NR),
    3: Authority record, 9: Local}
623:
  wording: {en: Character as subject of the work, nl: Personage als onderwerp van het werk,
    fr: Personnage comme sujet de l'œuvre}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name, j: Form subdivision,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 2: Source (NR),
    3: Authority record, 7: Script (NR), 8: Language (NR), 9: Local}
631:
  wording: {en: Title of a work as subject, nl: Titel van een werk als onderwerp,
    fr: Titre d'une œuvre comme sujet}
  subfields: {a: Title (NR), c: Form of work (NR), d: Date of work (NR), e: Place of origin (NR),
    f: Original language (NR), h: Number of part, i: Name of part, j: Form subdivision,
    k: Other characteristic, r: Medium of performance, s: Numeric designation, u: Key (NR),
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 2: Source (NR),
    3: Authority record, 7: Script (NR), 8: Language (NR), 9: Local}
632:
  wording: {en: Title of an expression as subject, nl: Titel van een expressie als onderwerp,
    fr: Titre d'une expression comme sujet}
  subfields: {a: Title (NR), c: Form of work (NR), d: Date of work (NR), e: Place of origin (NR),
    f: Original language (NR), h: Number of part, i: Name of part, j: Form subdivision,
    k: Other characteristic, l: Form of expression (NR), m: Language of expression (NR),
    n: Content type (NR), o: Date of expression (NR), r: Medium of performance,
    s: Numeric designation, u: Key (NR), v: Medium of performance of expression,
    w: Other characteristic of expression, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 2: Source (NR), 3: Authority record, 7: Script (NR), 8: Language (NR),
    9: Local}
640:
  wording: {en: Associated place and date, nl: Verwante plaats en datum, fr: Lieu et date associés}
  ind1: "_0123456789|"
  ind2: "_01|"
  subfields: {a: Country (NR), b: State or province (NR), c: Intermediate jurisdiction,
    d: City (NR), e: Venue, f: Date, g: Season (NR), h: Occasion (NR), i: Final date,
    k: Part of city, m: Other region or feature, n: Area beyond Earth,
    o: Area larger than a country, 0: Instruction phrase (NR), 2: Source (NR), 3: Authority record,
    "*": Other subfield}
641:
  wording: {en: Name and title of a work as subject, nl: Naam en titel van een werk als onderwerp,
    fr: Nom et titre d'une œuvre comme sujet}
  ind2: "_01|"
  subfields: {a: Name, c: Form of work, d: Date of work, e: Place of origin, f: Original language,
    h: Number of part, i: Name of part, j: Form subdivision, k: Other characteristic,
    r: Medium of performance, s: Numeric designation, t: Title, u: Key, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 1: Embedded field, 2: Source, 3: Authority record,
    7: Script, 8: Language, "*": Embedded subfield}
642:
  wording: {en: Name and title of an expression as subject,
    nl: Naam en titel van een expressie als onderwerp,
    fr: Nom et titre d'une expression comme sujet}
  ind2: "_01|"
  subfields: {a: Name, c: Form of work, d: Date of work, e: Place of origin, f: Original language,
    h: Number of part, i: Name of part, j: Form subdivision, k: Other characteristic,
    l: Form of expression, m: Language of expression, n: Content type, o: Date of expression,
    r: Medium of performance, s: Numeric designation, t: Title, u: Key,
    v: Medium of performance of expression, w: Other characteristic of expression,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 1: Embedded field,
    2: Source, 3: Authority record, 7: Script, 8: Language, "*": Embedded subfield}
675:
  wording: {en: Universal Decimal Classification, nl: Universele Decimale Classificatie,
    fr: Classification décimale universelle}
  subfields: {a: Number or start of range (NR), b: End of range (NR), c: Caption, v: Edition (NR),
    z: Language of edition (NR), 3: Classification record (NR), 9: Local}
676:
  wording: {en: Dewey Decimal Classification, nl: Decimale classificatie van Dewey,
    fr: Classification décimale de Dewey}
  subfields: {a: Number or start of range (NR), b: End of range (NR), c: Caption, v: Edition (NR),
    z: Language of edition (NR), 3: Classification record (NR), 9: Local}
680:
  wording: {en: Library of Congress Classification, nl: Classificatie van de Library of Congress,
    fr: Classification de la Bibliothèque du Congrès}
  subfields: {a: Number or start of range (NR), b: End of range (NR), c: Caption,
    3: Classification record (NR), 9: Local}
686:
  wording: {en: Other classification, nl: Andere classificatie, fr: Autre classification}
  subfields: {a: Number or start of range (NR), b: End of range (NR), c: Caption, 2: System (NR),
    3: Classification record (NR), 9: Local}
700:
  wording: {en: Personal name in another language or script,
    nl: Persoonsnaam in een andere taal of een ander schrift,
    fr: Nom de personne dans une autre langue ou écriture}
  ind2: {_: Not stated, 0: Forename or direct order, 1: Surname first, "|": Not coded}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    d: Roman numerals (NR), f: Dates (NR), g: Forenames in full (NR), j: Form subdivision,
    k: Attribution, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    2: Subject system (NR), 3: Authority record (NR), 4: Relator code, 7: Script (NR),
    8: Language (NR), 9: Local}
710:
  wording: {en: Corporate name in another language or script,
    nl: Corporatienaam in een andere taal of een ander schrift,
    fr: Nom de collectivité dans une autre langue ou écriture}
  ind1: {_: Not stated, 0: Corporate body, 1: Meeting, "|": Not coded}
  ind2: {_: Not stated, 0: Inverted, 1: Under place or jurisdiction, 2: Direct order,
    "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, d: Number of meeting (NR),
    e: Place of meeting (NR), f: Date of meeting (NR), g: Inverted element (NR),
    h: Rest of name (NR), j: Form subdivision, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 2: Subject system (NR), 3: Authority record (NR), 4: Relator code,
    7: Script (NR), 8: Language (NR), 9: Local}
715:
  wording: {en: Place name in another language or script,
    nl: Plaatsnaam in een andere taal of een ander schrift,
    fr: Nom de lieu dans une autre langue ou écriture}
  subfields: {a: Entry element (NR), b: Broader place, c: Qualifier, d: Type of place,
    j: Form subdivision, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    2: Subject system (NR), 3: Authority record (NR), 7: Script (NR), 8: Language (NR), 9: Local}
716:
  wording: {en: Trademark in another language or script,
    nl: Merk in een andere taal of een ander schrift, fr: Marque dans une autre langue ou écriture}
  subfields: {a: Trademark (NR), c: Qualification, f: Dates (NR), j: Form subdivision,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 2: Subject system (NR),
    3: Authority record (NR), 7: Script (NR), 8: Language (NR), 9: Local}
717:
  wording: {en: Printer's or publisher's device in another language or script,
    nl: Drukkers- of uitgeversmerk in een andere taal of een ander schrift,
    fr: Marque d'imprimeur ou d'éditeur dans une autre langue ou écriture}
  subfields: {a: Description (NR), b: Citation, c: Motto, d: Size (NR), f: Dates (NR), g: Keyword,
    j: Form subdivision, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    2: Subject system (NR), 3: Authority record (NR), 7: Script (NR), 8: Language (NR),
    "*": Other subfield}
720:
  wording: {en: Family name in another language or script,
    nl: Familienaam in een andere taal of een ander schrift,
    fr: Nom de famille dans une autre langue ou écriture}
  subfields: {a: Entry element (NR), c: Type of family (NR), d: Associated place, f: Dates (NR),
    j: Form subdivision, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    2: Subject system (NR), 3: Authority record (NR), 4: Relator code, 7: Script (NR),
    8: Language (NR), 9: Local}
723:
  wording: {en: Character in another language or script,
    nl: Personage in een andere taal of een ander schrift,
    fr: Personnage dans une autre langue ou écriture}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name, j: Form subdivision,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 2: Subject system (NR),
    3: Authority record (NR), 7: Script (NR), 8: Language (NR), 9: Local}
730:
  wording: {en: Uniform title in another language or script,
    nl: Uniforme titel in een andere taal of een ander schrift,
    fr: Titre uniforme dans une autre langue ou écriture}
  subfields: {a: Title (NR), b: Material designation, h: Number of part, i: Name of part,
    j: Form subdivision, k: Date of publication (NR), l: Form subheading (NR), m: Language (NR),
    n: Other information, q: Version (NR), r: Medium of performance, s: Numeric designation,
    u: Key (NR), w: Arrangement (NR), x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 2: Subject system (NR), 3: Authority record (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
731:
  wording: {en: Title of a work in another language or script,
    nl: Titel van een werk in een andere taal of een ander schrift,
    fr: Titre d'une œuvre dans une autre langue ou écriture}
  subfields: {a: Title (NR), c: Form of work (NR), d: Date of work (NR), e: Place of origin (NR),
    f: Original language (NR), h: Number of part, i: Name of part, j: Form subdivision,
    k: Other characteristic, r: Medium of performance, s: Numeric designation, u: Key (NR),
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 2: Subject system (NR),
    3: Authority record (NR), 7: Script (NR), 8: Language (NR), 9: Local}
732:
  wording: {en: Title of an expression in another language or script,
    nl: Titel van een expressie in een andere taal of een ander schrift,
    fr: Titre d'une expression dans une autre langue ou écriture}
  subfields: {a: Title (NR), c: Form of work (NR), d: Date of work (NR), e: Place of origin (NR),
    f: Original language (NR), h: Number of part, i: Name of part, j: Form subdivision,
    k: Other characteristic, l: Form of expression (NR), m: Language of expression (NR),
    n: Content type (NR), o: Date of expression (NR), r: Medium of performance,
    s: Numeric designation, u: Key (NR), v: Medium of performance of expression,
    w: Other characteristic of expression, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 2: Subject system (NR), 3: Authority record (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
735:
  wording: {en: Collective uniform title in another language or script,
    nl: Uniforme verzameltitel in een andere taal of een ander schrift,
    fr: Titre uniforme collectif dans une autre langue ou écriture}
  ind1: {0: Complete works, 1: Selected works, 2: Selections, "|": Not coded}
  subfields: {a: Collective title (NR), b: Material designation, e: Subtitle (NR),
    j: Form subdivision, k: Date of publication (NR), m: Language (NR), r: Medium of performance,
    s: Numeric designation, u: Key (NR), w: Arrangement (NR), x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Subject system (NR), 3: Authority record (NR),
    7: Script (NR), 8: Language (NR), 9: Local}
740:
  wording: {en: Name and title in another language or script,
    nl: Naam en titel in een andere taal of een ander schrift,
    fr: Nom et titre dans une autre langue ou écriture}
  subfields: {a: Name, j: Form subdivision, t: Title, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 1: Embedded field, 2: Subject system, 3: Authority record, 7: Script,
    8: Language, "*": Embedded subfield}
741:
  wording: {en: Name and title of a work in another language or script,
    nl: Naam en titel van een werk in een andere taal of een ander schrift,
    fr: Nom et titre d'une œuvre dans une autre langue ou écriture}
  ind2: "_01|"
  subfields: {a: Name, c: Form of work, d: Date of work, e: Place of origin, f: Original language,
    h: Number of part, i: Name of part, j: Form subdivision, k: Other characteristic,
    r: Medium of performance, s: Numeric designation, t: Title, u: Key, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 1: Embedded field, 2: Subject system,
    3: Authority record, 7: Script, 8: Language, "*": Embedded subfield}
742:
  wording: {en: Name and title of an expression in another language or script,
    nl: Naam en titel van een expressie in een andere taal of een ander schrift,
    fr: Nom et titre d'une expression dans une autre langue ou écriture}
  ind2: "_01|"
  subfields: {a: Name, c: Form of work, d: Date of work, e: Place of origin, f: Original language,
    h: Number of part, i: Name of part, j: Form subdivision, k: Other characteristic,
    l: Form of expression, m: Language of expression, n: Content type, o: Date of expression,
    r: Medium of performance, s: Numeric designation, t: Title, u: Key,
    v: Medium of performance of expression, w: Other characteristic of expression,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 1: Embedded field,
    2: Subject system, 3: Authority record, 7: Script, 8: Language, "*": Embedded subfield}
743:
  wording: {en: Legal or religious text in another language or script,
    nl: Juridische of religieuze tekst in een andere taal of een ander schrift,
    fr: Texte juridique ou religieux dans une autre langue ou écriture}
  ind2: {1: Under a place, 2: Under another form, "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, e: Other party (NR), f: Date,
    i: Name of part, j: Form subdivision, l: Form subheading, n: Other information,
    t: Uniform title (NR), x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    2: Subject system (NR), 3: Authority record (NR), 7: Script (NR), 8: Language (NR), 9: Local}
745:
  wording: {en: Name and collective title in another language or script,
    nl: Naam en verzameltitel in een andere taal of een ander schrift,
    fr: Nom et titre collectif dans une autre langue ou écriture}
  subfields: {a: Name, j: Form subdivision, t: Collective title, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 1: Embedded field, 2: Subject system,
    3: Authority record, 7: Script, 8: Language, "*": Embedded subfield}
750:
  wording: {en: Topic in another language or script,
    nl: Zaaktrefwoord in een andere taal of een ander schrift,
    fr: Nom commun dans une autre langue ou écriture}
  subfields: {a: Entry element (NR), j: Form subdivision, m: Category subdivision code,
    n: Category code, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    2: Subject system (NR), 3: Authority record (NR), 7: Script (NR), 8: Language (NR), 9: Local}
760:
  wording: {en: Place and date of publication or performance in another language or script,
    nl: Plaats en datum van uitgave of uitvoering in een andere taal of een ander schrift,
    fr: Lieu et date de publication ou d'exécution dans une autre langue ou écriture}
  ind1: "_012345|"
  ind2: "_01|"
  subfields: {a: Country (NR), b: State or province (NR), c: Intermediate jurisdiction,
    d: City (NR), e: Venue, f: Date, g: Season (NR), h: Occasion (NR), i: Final date (NR),
    k: Part of city, m: Other region or feature, n: Area beyond Earth,
    o: Area larger than a country, 2: Subject system (NR), 3: Authority record (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
780:
  wording: {en: Form or genre in another language or script,
    nl: Vorm of genre in een andere taal of een ander schrift,
    fr: Forme ou genre dans une autre langue ou écriture}
  ind2: "_01|"
  subfields: {a: Entry element (NR), j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Subject system (NR), 3: Authority record (NR),
    7: Script (NR), 8: Language (NR), 9: Local}
801:
  wording: {en: Source of the record, nl: Bron van het record, fr: Source de la notice}
  definition: An agency that made, changed or issued the record.
  examples: ["$a FR $b Central library $c 20240115"]
  ind2: {_: Not stated, 0: Original cataloguing, 1: Transcribing, 2: Modifying, 3: Issuing,
    "|": Not coded}
  subfields: {a: Country (NR), b: Agency (NR), c: Date (NR), g: Cataloguing rules,
    h: Original control number (NR), 2: Format (NR), 9: Local}
810:
  wording: {en: Source in which data was found, nl: Bron met gegevens,
    fr: Source consultée avec profit}
  definition: A source that supports the heading, and what it says.
  examples: ["$a Title page of Alexis, 1929 $b Marg Yourcenar"]
  subfields: {a: Citation (NR), b: Information found (NR), 9: Local}
815:
  wording: {en: Sources in which nothing was found (NR), nl: Bronnen zonder gegevens,
    fr: Sources consultées en vain}
  subfields: {a: Citation, 9: Local}
820:
  wording: {en: Usage or scope, nl: Gebruik of bereik, fr: Emploi ou champ d'application}
  subfields: {a: Note, 9: Local}
822:
  wording: {en: Match in another vocabulary, nl: Equivalent in een ander vocabulaire,
    fr: Équivalent dans un autre vocabulaire}
  ind1: "*"
  ind2: "*"
  subfields: {a: Term, d: Date, u: Address (URI), 2: Vocabulary, "*": Other subfield}
825:
  wording: {en: Cited as an example under, nl: Als voorbeeld genoemd onder,
    fr: Cité en exemple sous}
  subfields: {a: Note (NR), 9: Local}
830:
  wording: {en: Cataloguer's note, nl: Annotatie van de catalograaf, fr: Note du catalogueur}
  subfields: {a: Note, 9: Local}
835:
  wording: {en: Deleted heading, nl: Verwijderde ingang, fr: Vedette supprimée}
  subfields: {a: Note, b: Replacement heading, d: Date (NR), 9: Local}
836:
  wording: {en: Replaced heading, nl: Vervangen ingang, fr: Vedette remplacée}
  subfields: {b: Replaced heading (NR), d: Date (NR), 9: Local}
856:
  wording: {en: Electronic location, nl: Elektronische locatie, fr: Adresse électronique}
  ind1: {_: Not stated, 0: Email, 1: FTP, 2: Telnet, 3: Dial-up, 4: HTTP, 7: Method in $y,
    "|": Not coded}
  subfields: {a: Host, b: Access number, c: Compression, d: Path, e: Date of consultation (NR),
    f: File name, g: Uniform resource name, h: Processor of request (NR), i: Instruction,
    j: Bits per second (NR), k: Password (NR), l: Login (NR), m: Contact, n: Location of host (NR),
    o: Operating system (NR), p: Port (NR), q: File format (NR), r: Settings (NR), s: File size,
    t: Terminal emulation, u: Address (URI) (NR), v: Hours of access, w: Record number,
    x: Staff note, y: Access method (NR), z: Public note, 2: Link text, 9: Local}
886:
  wording: {en: Data not converted from the source format,
    nl: Niet-geconverteerde gegevens uit het bronformaat,
    fr: Données non converties du format source}
  ind1: {0: Leader, 1: Control field, 2: Data field, "|": Not coded}
  subfields: {a: Source tag, b: Source indicators and data, 2: Source format, "*": Source subfield}
