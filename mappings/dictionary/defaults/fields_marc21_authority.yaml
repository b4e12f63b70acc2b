# The fields of MARC 21 authority records.

LDR:
  wording: {en: Leader, nl: Leader, fr: Label}
  positions:
    5: {wording: {en: Record status, nl: Recordstatus, fr: Statut de la notice},
      values: [a, c, d, n, o, s, x]}
    6: {wording: {en: Type of record, nl: Soort record, fr: Type de notice}, values: [z]}
    9: {wording: {en: Character coding, nl: Tekencodering, fr: Codage des caractères},
      values: [_, a]}
    17: {wording: {en: Encoding level, nl: Volledigheidsniveau, fr: Niveau de catalogage},
      values: [n, o]}
    18: {wording: {en: Punctuation policy, nl: Interpunctiebeleid, fr: Règle de ponctuation},
      values: [_, c, i, u]}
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
008:
  wording: {en: Fixed-length data elements (NR), nl: Gegevens van vaste lengte,
    fr: Données de longueur fixe}
  fixed_length: 40
  positions:
    0-5: {wording: Date entered}
    6: {wording: Geographic subdivision, values: [_, d, i, n, "|"]}
    7: {wording: Romanization scheme, values: [a, b, c, d, e, f, g, n, "|"]}
    8: {wording: Language of catalogue, values: [_, b, e, f, "|"]}
    9: {wording: Kind of record, values: [a, b, c, d, e, f, g, "|"]}
    10: {wording: Cataloguing rules, values: [a, b, c, d, n, z, "|"]}
    11: {wording: Subject heading system, values: [a, b, c, d, k, n, r, s, v, z, "|"]}
    12: {wording: Type of series, values: [a, b, c, n, z, "|"]}
    13: {wording: Series numbering, values: [a, b, c, n, "|"]}
    14: {wording: Use as main or added entry, values: [a, b, "|"]}
    15: {wording: Use as subject, values: [a, b, "|"]}
    16: {wording: Use as series, values: [a, b, "|"]}
    17: {wording: Type of subdivision, values: [_, a, b, c, d, e, n, "|"]}
    28: {wording: Type of government agency, values: [_, a, c, f, i, l, m, o, s, u, z, "|"]}
    29: {wording: Reference evaluation, values: [a, b, n, "|"]}
    31: {wording: Update in process, values: [a, b, "|"]}
    32: {wording: Undifferentiated name, values: [a, b, n, "|"]}
    33: {wording: Level of establishment, values: [a, b, c, d, n, "|"]}
    38: {wording: Modified record, values: [_, s, x, "|"]}
    39: {wording: Cataloguing source, values: [_, c, d, u, "|"]}
010:
  wording: {en: LC control number (NR), nl: LC-controlenummer, fr: Numéro de contrôle LC}
  definition: The number under which the Library of Congress keeps this authority.
  examples: ["$a n 2019045123"]
  subfields: {a: LC control number (NR), z: Cancelled or invalid number, 8: Field link}
014:
  wording: {en: Link to bibliographic record, nl: Koppeling met titelbeschrijving,
    fr: Lien vers une notice bibliographique}
  subfields: {a: Control number of record (NR), 6: Linkage (NR), 8: Field link}
016:
  wording: {en: National agency control number, nl: Controlenummer van nationale instantie,
    fr: Numéro de contrôle d'une agence nationale}
  ind1: {_: Library and Archives Canada, 7: Source in $2}
  subfields:
    {a: Record control number (NR), z: Cancelled or invalid number, 2: Source (NR), 8: Field link}
020:
  wording: ISBN
  subfields:
    {a: {wording: ISBN, maximum: 1, test: isbn}, c: Terms of availability (NR),
     q: Qualifying information, z: Cancelled or invalid ISBN, 6: Linkage (NR), 8: Field link}
022:
  wording: ISSN
  subfields:
    {a: {wording: ISSN, maximum: 1, test: issn}, l: ISSN-L (obsolete) (NR),
     m: Cancelled ISSN-L (obsolete), y: Incorrect ISSN, z: Cancelled ISSN,
     0: Authority identifier (NR), 1: Real world object URI, 6: Linkage (NR), 8: Field link}
024:
  wording: {en: Other standard identifier, nl: Ander standaardnummer,
    fr: Autre identifiant normalisé}
  definition: An identifier of the entity in another scheme, such as ISNI or Wikidata.
  examples: ["$a Q42 $2 wikidata"]
  ind1: {7: Source in $2, 8: Unspecified}
  subfields:
    {a: Number or code (NR), c: Terms of availability (NR), d: Additional codes (NR),
     q: Qualifying information, z: Cancelled or invalid number, 0: Authority identifier (NR),
     1: Real world object URI (NR), 2: Source (NR), 6: Linkage (NR), 7: Data provenance,
     8: Field link}
031:
  wording: {en: Musical incipit, nl: Muziekincipit, fr: Incipit musical}
  subfields:
    {a: Number of work (NR), b: Number of movement (NR), c: Number of excerpt (NR),
     d: Caption or heading, e: Role (NR), g: Clef (NR), m: Voice or instrument (NR),
     n: Key signature (NR), o: Time signature (NR), p: Notation (NR), q: General note,
     r: Key or mode (NR), s: Coded validity note, t: Text incipit, u: URI, y: Link text,
     z: Public note, 2: System code (NR), 6: Linkage (NR), 8: Field link}
034:
  wording: {en: Coded cartographic data, nl: Gecodeerde kaartgegevens,
    fr: Données cartographiques codées}
  ind2: {_: Not applicable, 0: Outer ring, 1: Exclusion ring}
  subfields:
    {d: Westernmost longitude (NR), e: Easternmost longitude (NR), f: Northernmost latitude (NR),
     g: Southernmost latitude (NR), j: Northern declination (NR), k: Southern declination (NR),
     m: Eastern right ascension (NR), n: Western right ascension (NR), p: Equinox (NR),
     r: Distance from Earth (NR), s: G-ring latitude, t: G-ring longitude, x: Beginning date (NR),
     y: Ending date (NR), z: Extraterrestrial body (NR), 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR),
     7: Data provenance, 8: Field link}
035:
  wording: {en: System control number, nl: Systeemnummer, fr: Numéro de contrôle du système}
  definition: The number of this record in another system, after that system's code in brackets.
  examples: ["$a (OCoLC)oca01234567"]
  subfields:
    {a: System control number (NR), z: Cancelled or invalid number, 6: Linkage (NR), 8: Field link}
040:
  wording: {en: Cataloguing source (NR), nl: Catalogiseerbron, fr: Source du catalogage}
  definition: Who made and changed the record, in which language and by which rules.
  examples: ["$a BeLU $b eng $e rda $c BeLU"]
  subfields:
    {a: Original agency (NR), b: Language of cataloguing (NR), c: Transcribing agency (NR),
     d: Modifying agency, e: Description conventions, f: Subject heading conventions (NR),
     6: Linkage (NR), 8: Field link}
042:
  wording: {en: Authentication code (NR), nl: Authenticatiecode, fr: Code d'authentification}
  subfields: {a: Authentication code}
043:
  wording: {en: Geographic area code, nl: Geografische code, fr: Code d'aire géographique}
  subfields:
    {a: Geographic area code, b: Local code, c: ISO code, 0: Authority identifier,
     1: Real world object URI, 2: Source, 6: Linkage (NR), 7: Data provenance, 8: Field link}
045:
  wording: {en: Time period of heading (NR), nl: Periode van de ingang, fr: Période de la vedette}
  ind1: {_: No $b or $c, 0: Single date, 1: Several dates, 2: Range of dates}
  subfields:
    {a: Time period code, b: Formatted period from 9999 BC, c: Formatted period before 9999 BC,
     6: Linkage (NR), 8: Field link}
046:
  wording: {en: Special coded dates, nl: Bijzondere gecodeerde datums,
    fr: Dates particulières codées}
  definition: Dates in the life of the entity, in a form that a program can read.
  examples: ["$f 1907-05-27 $g 1964-04-14 $2 edtf"]
  subfields:
    {f: Birth date (NR), g: Death date (NR), k: Start of creation (NR), l: End of creation (NR),
     o: Start of aggregated content (NR), p: End of aggregated content (NR),
     q: Establishment date (NR), r: Termination date (NR), s: Start period (NR), t: End period (NR),
     u: URI, v: Source of information, x: Nonpublic note, z: Public note, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
050:
  wording: {en: LC call number, nl: LC-plaatskenmerk, fr: Cote LC}
  ind2: {_: No information (obsolete), 0: Assigned by LC, 4: Assigned by another agency}
  subfields:
    {a: Classification number (NR), b: Item number (NR), d: Volumes or dates covered (NR),
     0: Authority identifier, 1: Real world object URI, 5: Institution, 6: Linkage (NR),
     8: Field link}
052:
  wording: {en: Geographic classification, nl: Geografische classificatie,
    fr: Classification géographique}
  ind1: {_: LC classification, 1: US Department of Defense, 7: Source in $2}
  subfields:
    {a: Area code (NR), b: Subarea code, d: Populated place, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 6: Linkage (NR), 8: Field link}
053:
  wording: {en: LC classification number, nl: LC-classificatiecode, fr: Indice de classification LC}
  ind2: {0: Assigned by LC, 4: Assigned by another agency}
  subfields:
    {a: Number or start of span (NR), b: End of span (NR), c: Explanatory term (NR),
     0: Authority identifier, 1: Real world object URI, 5: Institution, 6: Linkage (NR),
     8: Field link}
055:
  wording: {en: Call number assigned in Canada, nl: In Canada toegekend plaatskenmerk,
    fr: Cote attribuée au Canada}
  ind2: {0: Assigned by LAC, 4: Assigned by another agency}
  subfields:
    {a: Classification number (NR), b: Item number (NR), d: Volumes or dates covered (NR),
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 5: Institution,
     6: Linkage (NR), 8: Field link}
060:
  wording: {en: NLM call number, nl: NLM-plaatskenmerk, fr: Cote NLM}
  ind2: {_: No information (obsolete), 0: Assigned by NLM, 4: Assigned by another agency}
  subfields:
    {a: Classification number (NR), b: Item number (NR), d: Volumes or dates covered (NR),
     0: Authority identifier, 1: Real world object URI, 5: Institution, 6: Linkage (NR),
     8: Field link}
065:
  wording: {en: Other classification number, nl: Andere classificatiecode,
    fr: Autre indice de classification}
  subfields:
    {a: Number or start of span (NR), b: End of span (NR), c: Explanatory term (NR),
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 5: Institution,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
066:
  wording: {en: Character sets present (NR), nl: Gebruikte tekensets,
    fr: Jeux de caractères présents}
  subfields: {a: Primary G0 set (NR), b: Primary G1 set (NR), c: Alternate G0 or G1 set}
070:
  wording: {en: NAL call number, nl: NAL-plaatskenmerk, fr: Cote NAL}
  subfields:
    {a: Classification number (NR), b: Item number (NR), d: Volumes or dates covered (NR),
     0: Authority identifier, 1: Real world object URI, 6: Linkage (NR), 8: Field link}
072:
  wording: {en: Subject category code, nl: Code van onderwerpscategorie,
    fr: Code de catégorie de sujet}
  ind2: {_: No information, 0: NAL code list, 7: Source in $2}
  subfields: {a: Category code (NR), x: Subdivision, 2: Source (NR), 6: Linkage (NR), 8: Field link}
073:
  wording: {en: Subdivision usage (NR), nl: Gebruik als geleding, fr: Emploi en subdivision}
  subfields: {a: Subdivision usage, z: Source (NR), 6: Linkage (NR), 8: Field link}
075:
  wording: {en: Type of entity, nl: Soort entiteit, fr: Type d'entité}
  subfields: {a: Term, b: Code, 0: Authority identifier, 1: Real world object URI, 2: Source (NR)}
080:
  wording: {en: UDC number, nl: UDC-code, fr: Indice CDU}
  ind1: {_: No information, 0: Full edition, 1: Abridged edition}
  subfields:
    {a: Classification number (NR), b: Item number (NR), x: Common auxiliary,
     0: Authority identifier, 1: Real world object URI, 2: Edition (NR), 6: Linkage (NR),
     8: Field link}
082:
  wording: {en: Dewey call number, nl: Dewey-plaatskenmerk, fr: Cote Dewey}
  ind1: {0: Full edition, 1: Abridged edition, 7: Other edition in $2}
  ind2: {_: No information, 0: Assigned by LC, 4: Assigned by another agency}
  subfields:
    {a: Classification number (NR), b: Item number (NR), d: Volumes or dates covered (NR),
     2: Edition (NR), 5: Institution, 6: Linkage (NR), 8: Field link}
083:
  wording: {en: Dewey classification number, nl: Dewey-classificatiecode,
    fr: Indice de classification Dewey}
  ind1: {0: Full edition, 1: Abridged edition, 7: Other edition in $2}
  ind2: {0: Assigned by LC, 4: Assigned by another agency}
  subfields:
    {a: Number or start of span (NR), b: End of span (NR), c: Explanatory term (NR),
     y: Table sequence number, z: Table (NR), 2: Edition (NR), 5: Institution, 6: Linkage (NR),
     8: Field link}
086:
  wording: {en: Government document call number, nl: Plaatskenmerk van overheidspublicatie,
    fr: Cote de publication officielle}
  ind1: {_: Source in $2, 0: Superintendent of Documents, 1: Government of Canada}
  subfields:
    {a: Call number (NR), d: Volumes or dates covered (NR), z: Cancelled or invalid number,
     2: Source (NR), 5: Institution, 6: Linkage (NR), 8: Field link}
087:
  wording: {en: Government document classification, nl: Classificatie van overheidspublicatie,
    fr: Indice de publication officielle}
  ind1: {_: Source in $2, 0: Superintendent of Documents, 1: Government of Canada}
  subfields:
    {a: Number or start of span (NR), b: End of span (NR), c: Explanatory information (NR),
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 6: Linkage (NR),
     8: Field link}
100:
  wording: {en: "Heading, personal name (NR)", nl: "Ingang, persoonsnaam",
    fr: "Vedette, nom de personne"}
  definition: The form of a person's or family's name that records are to use.
  examples: ["$a Carson, Rachel, $d 1907-1964"]
  ind1: {0: Forename, 1: Surname, 3: Family name}
  subfields:
    {a: Personal name (NR), b: Numeration (NR), c: Titles and other words, d: Dates (NR),
     e: Relator term, f: Date of work (NR), g: Miscellaneous information, h: Medium (NR),
     j: Attribution qualifier, k: Form subheading, l: Language of work (NR),
     m: Medium of performance, n: Number of part, o: Arranged statement (NR), p: Name of part,
     q: Fuller form of name (NR), r: Key (NR), s: Version, t: Title of work (NR),
     v: Form subdivision, x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 6: Linkage (NR), 7: Data provenance, 8: Field link}
110:
  wording: {en: "Heading, corporate name (NR)", nl: "Ingang, corporatienaam",
    fr: "Vedette, nom de collectivité"}
  definition: The form of an organization's name that records are to use.
  examples: ["$a Royal Horticultural Society"]
  ind1: {0: Inverted name, 1: Jurisdiction name, 2: Name in direct order}
  subfields:
    {a: Corporate or jurisdiction name (NR), b: Subordinate unit, c: Location of meeting,
     d: Date of meeting or treaty, e: Relator term, f: Date of work (NR),
     g: Miscellaneous information, h: Medium (NR), k: Form subheading, l: Language of work (NR),
     m: Medium of performance, n: Number of part or meeting, o: Arranged statement (NR),
     p: Name of part, r: Key (NR), s: Version, t: Title of work (NR), v: Form subdivision,
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
111:
  wording: {en: "Heading, meeting name (NR)", nl: "Ingang, congresnaam",
    fr: "Vedette, nom de congrès"}
  definition: The form of a conference's name that records are to use.
  examples: ["$a Workshop on River Ecology"]
  ind1: {0: Inverted name, 1: Jurisdiction name, 2: Name in direct order}
  subfields:
    {a: Meeting or jurisdiction name (NR), c: Location of meeting, d: Date of meeting or treaty,
     e: Subordinate unit, f: Date of work (NR), g: Miscellaneous information, h: Medium (NR),
     j: Relator term, k: Form subheading, l: Language of work (NR), n: Number of part or meeting,
     p: Name of part, q: Meeting name after jurisdiction (NR), s: Version, t: Title of work (NR),
     v: Form subdivision, x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 6: Linkage (NR), 7: Data provenance, 8: Field link}
130:
  wording: {en: "Heading, uniform title (NR)", nl: "Ingang, uniforme titel",
    fr: "Vedette, titre uniforme"}
  definition: The agreed title of a series, or of a work not entered under a name.
  examples: ["$a Studies in coastal history"]
  ind2: "0123456789"
  subfields:
    {a: Uniform title (NR), d: Date of treaty, f: Date of work (NR), g: Miscellaneous information,
     h: Medium (NR), k: Form subheading, l: Language of work (NR), m: Medium of performance,
     n: Number of part, o: Arranged statement (NR), p: Name of part, r: Key (NR), s: Version,
     t: Title of work (NR), v: Form subdivision, x: General subdivision,
     y: Chronological subdivision, z: Geographic subdivision, 6: Linkage (NR), 7: Data provenance,
     8: Field link}
147:
  wording: {en: "Heading, named event (NR)", nl: "Ingang, gebeurtenis", fr: "Vedette, événement"}
  subfields:
    {a: Named event (NR), c: Location, d: Date (NR), g: Miscellaneous information,
     v: Form subdivision, x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 6: Linkage (NR), 7: Data provenance, 8: Field link}
148:
  wording: {en: "Heading, chronological term (NR)", nl: "Ingang, tijdsaanduiding",
    fr: "Vedette, terme chronologique"}
  subfields:
    {a: Chronological term (NR), v: Form subdivision, x: General subdivision,
     y: Chronological subdivision, z: Geographic subdivision, 6: Linkage (NR), 7: Data provenance,
     8: Field link}
150:
  wording: {en: "Heading, topical term (NR)", nl: "Ingang, zaaktrefwoord",
    fr: "Vedette, nom commun"}
  definition: The preferred term for a topic.
  examples: ["$a Salt marshes"]
  subfields:
    {a: Topical term (NR), b: Term after geographic name (NR), g: Miscellaneous information,
     v: Form subdivision, x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 6: Linkage (NR), 7: Data provenance, 8: Field link}
151:
  wording: {en: "Heading, geographic name (NR)", nl: "Ingang, geografische naam",
    fr: "Vedette, nom géographique"}
  definition: The preferred name of a place.
  examples: ["$a Antwerp (Belgium)"]
  subfields:
    {a: Geographic name (NR), g: Miscellaneous information, v: Form subdivision,
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
155:
  wording: {en: "Heading, genre or form (NR)", nl: "Ingang, genre of vorm",
    fr: "Vedette, genre ou forme"}
  definition: The preferred term for a kind of work.
  examples: ["$a Sea fiction"]
  subfields:
    {a: Genre or form (NR), v: Form subdivision, x: General subdivision,
     y: Chronological subdivision, z: Geographic subdivision, 6: Linkage (NR), 7: Data provenance,
     8: Field link}
162:
  wording: {en: "Heading, medium of performance (NR)", nl: "Ingang, bezetting",
    fr: "Vedette, distribution d'exécution"}
  subfields: {a: Medium of performance (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
180:
  wording: {en: "Heading, general subdivision (NR)", nl: "Ingang, algemene geleding",
    fr: "Vedette, subdivision générale"}
  subfields:
    {v: Form subdivision, x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 6: Linkage (NR), 7: Data provenance, 8: Field link}
181:
  wording: {en: "Heading, geographic subdivision (NR)", nl: "Ingang, geografische geleding",
    fr: "Vedette, subdivision géographique"}
  subfields:
    {v: Form subdivision, x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 6: Linkage (NR), 7: Data provenance, 8: Field link}
182:
  wording: {en: "Heading, chronological subdivision (NR)", nl: "Ingang, tijdgeleding",
    fr: "Vedette, subdivision chronologique"}
  subfields:
    {v: Form subdivision, x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 6: Linkage (NR), 7: Data provenance, 8: Field link}
185:
  wording: {en: "Heading, form subdivision (NR)", nl: "Ingang, vormgeleding",
    fr: "Vedette, subdivision de forme"}
  subfields:
    {v: Form subdivision, x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 6: Linkage (NR), 7: Data provenance, 8: Field link}
260:
  wording: {en: Complex subject see reference, nl: "Samengestelde zie-verwijzing, onderwerp",
    fr: "Renvoi « voir » complexe, sujet"}
  subfields:
    {a: Heading referred to, i: Explanatory text, 0: Authority identifier, 1: Real world object URI,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
335:
  wording: {en: Extension plan, nl: Uitbreidingsplan, fr: Plan d'extension}
  subfields:
    {a: Term (NR), b: Code (NR), 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
336:
  wording: {en: Content type, nl: Inhoudstype, fr: Type de contenu}
  subfields:
    {a: Term, b: Code, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
348:
  wording: {en: Notated music characteristics, nl: Kenmerken van bladmuziek,
    fr: Caractéristiques de la musique notée}
  subfields:
    {a: Format term, b: Format code, 0: Authority identifier, 1: Real world object URI,
     2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance,
     8: Field link}
360:
  wording: {en: Complex subject see also reference,
    nl: "Samengestelde zie-ook-verwijzing, onderwerp", fr: "Renvoi « voir aussi » complexe, sujet"}
  subfields:
    {a: Heading referred to, i: Explanatory text, 0: Authority identifier, 1: Real world object URI,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
361:
  wording: {en: Structured ownership history, nl: Gestructureerde eigendomsgeschiedenis,
    fr: Historique structuré de la propriété}
  ind1: {_: No information, 0: Private, 1: Not private}
  subfields:
    {a: Name (NR), f: Evidence term, k: Formatted date (NR), l: Date (NR), o: Type of history,
     s: Shelfmark of copy (NR), u: URI, x: Nonpublic note, y: Identifier of copy (NR),
     z: Public note, 0: Authority identifier, 1: Real world object URI, 3: Materials specified (NR),
     5: Institution (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
368:
  wording: {en: Other attributes, nl: Andere kenmerken, fr: Autres attributs}
  subfields:
    {a: Type of corporate body, b: Type of jurisdiction, c: Other designation, d: Title of person,
     s: Start period (NR), t: End period (NR), u: URI, v: Source of information,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 6: Linkage (NR),
     7: Data provenance, 8: Field link}
370:
  wording: {en: Associated place, nl: Verwante plaats, fr: Lieu associé}
  definition: Places that matter in the life of the entity.
  examples: ["$a Springdale (Pa.) $c United States"]
  subfields:
    {a: Place of birth (NR), b: Place of death (NR), c: Associated country,
     e: Residence or headquarters, f: Other associated place, g: Place of origin,
     i: Relationship information, s: Start period (NR), t: End period (NR), u: URI,
     v: Source of information, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 4: Relationship, 6: Linkage (NR), 7: Data provenance,
     8: Field link}
371:
  wording: {en: Address, nl: Adres, fr: Adresse}
  subfields:
    {a: Address, b: City (NR), c: Intermediate jurisdiction (NR), d: Country (NR),
     e: Postal code (NR), m: Email, s: Start period (NR), t: End period (NR), u: URI,
     v: Source of information, z: Public note, 4: Relationship, 6: Linkage (NR), 7: Data provenance,
     8: Field link}
372:
  wording: {en: Field of activity, nl: Werkterrein, fr: Domaine d'activité}
  definition: What the person or organization works on.
  examples: ["$a Marine biology $2 lcsh"]
  subfields:
    {a: Field of activity, s: Start period (NR), t: End period (NR), u: URI,
     v: Source of information, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     6: Linkage (NR), 7: Data provenance, 8: Field link}
373:
  wording: {en: Associated group, nl: Verwante groep, fr: Groupe associé}
  subfields:
    {a: Group, i: Relationship information, s: Start period (NR), t: End period (NR), u: URI,
     v: Source of information, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     4: Relationship, 6: Linkage (NR), 7: Data provenance, 8: Field link}
374:
  wording: {en: Occupation, nl: Beroep, fr: Profession}
  definition: What the person does for a living or as a calling.
  examples: ["$a Biologists $2 lcsh"]
  subfields:
    {a: Occupation, s: Start period (NR), t: End period (NR), u: URI, v: Source of information,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 6: Linkage (NR),
     7: Data provenance, 8: Field link}
375:
  wording: {en: Gender, nl: Gender, fr: Genre}
  subfields:
    {a: Gender, s: Start period (NR), t: End period (NR), u: URI, v: Source of information,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 6: Linkage (NR),
     7: Data provenance, 8: Field link}
376:
  wording: {en: Family information, nl: Familiegegevens, fr: Informations sur la famille}
  subfields:
    {a: Type of family, b: Prominent member, c: Hereditary title, s: Start period (NR),
     t: End period (NR), u: URI, v: Source of information, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
377:
  wording: {en: Associated language, nl: Verwante taal, fr: Langue associée}
  definition: A language that the entity uses.
  examples: ["$a eng"]
  ind2: {_: MARC code, 7: Source in $2}
  subfields:
    {a: Language code, l: Language term, 0: Authority identifier, 1: Real world object URI,
     2: Source (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
378:
  wording: {en: Fuller form of personal name (NR), nl: Volledige persoonsnaam,
    fr: Forme développée du nom de personne}
  subfields:
    {q: Fuller form of name (NR), u: URI, v: Source of information, 6: Linkage (NR),
     7: Data provenance, 8: Field link}
380:
  wording: {en: Form of work, nl: Vorm van het werk, fr: Forme de l'œuvre}
  subfields:
    {a: Form of work, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     6: Linkage (NR), 7: Data provenance, 8: Field link}
381:
  wording: {en: Other distinguishing characteristics, nl: Andere onderscheidende kenmerken,
    fr: Autres caractéristiques distinctives}
  subfields:
    {a: Characteristic, u: URI, v: Source of information, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
382:
  wording: {en: Medium of performance, nl: Bezetting, fr: Distribution d'exécution}
  ind1:
    {_: No information, 0: Complete, 1: Partial, 2: Representative expression,
     3: "Representative expression, partial"}
  subfields:
    {a: Medium, b: Soloist, d: Doubling instrument, e: Number of ensembles, n: Number of performers,
     p: Alternative medium, r: Total individuals alongside ensembles (NR), s: Total performers (NR),
     t: Total ensembles (NR), v: Note, 0: Authority identifier, 1: Real world object URI,
     2: Source (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
383:
  wording: {en: Numeric designation of music, nl: Nummer van muziekwerk,
    fr: Numéro de l'œuvre musicale}
  subfields:
    {a: Serial number, b: Opus number, c: Thematic index number, d: Thematic index code (NR),
     e: Publisher of opus number (NR), 2: Source (NR), 6: Linkage (NR), 7: Data provenance,
     8: Field link}
384:
  wording: {en: Key (NR), nl: Toonsoort, fr: Tonalité}
  ind1:
    {_: Unknown relationship, 0: Original key, 1: Transposed key,
     2: Key of representative expression}
  subfields:
    {a: Key (NR), 0: Authority identifier, 1: Real world object URI, 6: Linkage (NR),
     7: Data provenance, 8: Field link}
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
400:
  wording: {en: "See from, personal name", nl: "Niet-voorkeursvorm, persoonsnaam",
    fr: "Forme rejetée, nom de personne"}
  definition: Another form of a personal name, which leads readers to the heading.
  examples: ["$a Carson, Rachel Louise, $d 1907-1964"]
  ind1: {0: Forename, 1: Surname, 3: Family name}
  subfields:
    {a: Personal name (NR), b: Numeration (NR), c: Titles and other words, d: Dates (NR),
     e: Relator term, f: Date of work (NR), g: Miscellaneous information, h: Medium (NR),
     i: Relationship information, j: Attribution qualifier, k: Form subheading,
     l: Language of work (NR), m: Medium of performance, n: Number of part,
     o: Arranged statement (NR), p: Name of part, q: Fuller form of name (NR), r: Key (NR),
     s: Version, t: Title of work (NR), v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     4: Relationship, 5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
410:
  wording: {en: "See from, corporate name", nl: "Niet-voorkeursvorm, corporatienaam",
    fr: "Forme rejetée, nom de collectivité"}
  definition: Another form of an organization's name, which leads readers to the heading.
  examples: ["$a RHS"]
  ind1: {0: Inverted name, 1: Jurisdiction name, 2: Name in direct order}
  subfields:
    {a: Corporate or jurisdiction name (NR), b: Subordinate unit, c: Location of meeting,
     d: Date of meeting or treaty, e: Relator term, f: Date of work (NR),
     g: Miscellaneous information, h: Medium (NR), i: Relationship information, k: Form subheading,
     l: Language of work (NR), m: Medium of performance, n: Number of part or meeting,
     o: Arranged statement (NR), p: Name of part, r: Key (NR), s: Version, t: Title of work (NR),
     v: Form subdivision, w: Control subfield (NR), x: General subdivision,
     y: Chronological subdivision, z: Geographic subdivision, 4: Relationship, 5: Institution,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
411:
  wording: {en: "See from, meeting name", nl: "Niet-voorkeursvorm, congresnaam",
    fr: "Forme rejetée, nom de congrès"}
  ind1: {0: Inverted name, 1: Jurisdiction name, 2: Name in direct order}
  subfields:
    {a: Meeting or jurisdiction name (NR), c: Location of meeting, d: Date of meeting or treaty,
     e: Subordinate unit, f: Date of work (NR), g: Miscellaneous information, h: Medium (NR),
     i: Relationship information, j: Relator term, k: Form subheading, l: Language of work (NR),
     n: Number of part or meeting, p: Name of part, q: Meeting name after jurisdiction (NR),
     s: Version, t: Title of work (NR), v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     4: Relationship, 5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
430:
  wording: {en: "See from, uniform title", nl: "Niet-voorkeursvorm, uniforme titel",
    fr: "Forme rejetée, titre uniforme"}
  definition: Another form of a title, which leads readers to the heading.
  examples: ["$a Coastal history studies"]
  ind2: "0123456789"
  subfields:
    {a: Uniform title (NR), d: Date of treaty, f: Date of work (NR), g: Miscellaneous information,
     h: Medium (NR), i: Relationship information, k: Form subheading, l: Language of work (NR),
     m: Medium of performance, n: Number of part, o: Arranged statement (NR), p: Name of part,
     r: Key (NR), s: Version, t: Title of work (NR), v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     4: Relationship, 5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
447:
  wording: {en: "See from, named event", nl: "Niet-voorkeursvorm, gebeurtenis",
    fr: "Forme rejetée, événement"}
  subfields:
    {a: Named event (NR), c: Location, d: Date (NR), g: Miscellaneous information,
     i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     4: Relationship, 5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
448:
  wording: {en: "See from, chronological term", nl: "Niet-voorkeursvorm, tijdsaanduiding",
    fr: "Forme rejetée, terme chronologique"}
  subfields:
    {a: Chronological term (NR), i: Relationship information, v: Form subdivision,
     w: Control subfield (NR), x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 4: Relationship, 5: Institution, 6: Linkage (NR),
     7: Data provenance, 8: Field link}
450:
  wording: {en: "See from, topical term", nl: "Niet-voorkeursvorm, zaaktrefwoord",
    fr: "Forme rejetée, nom commun"}
  definition: A term that is not used, which leads readers to the heading.
  examples: ["$a Saltings"]
  subfields:
    {a: Topical term (NR), b: Term after geographic name (NR), g: Miscellaneous information,
     i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     4: Relationship, 5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
451:
  wording: {en: "See from, geographic name", nl: "Niet-voorkeursvorm, geografische naam",
    fr: "Forme rejetée, nom géographique"}
  definition: Another name of a place, which leads readers to the heading.
  examples: ["$a Anvers (Belgium)"]
  subfields:
    {a: Geographic name (NR), g: Miscellaneous information, i: Relationship information,
     v: Form subdivision, w: Control subfield (NR), x: General subdivision,
     y: Chronological subdivision, z: Geographic subdivision, 4: Relationship, 5: Institution,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
455:
  wording: {en: "See from, genre or form", nl: "Niet-voorkeursvorm, genre of vorm",
    fr: "Forme rejetée, genre ou forme"}
  subfields:
    {a: Genre or form (NR), i: Relationship information, v: Form subdivision,
     w: Control subfield (NR), x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 4: Relationship, 5: Institution, 6: Linkage (NR),
     7: Data provenance, 8: Field link}
462:
  wording: {en: "See from, medium of performance", nl: "Niet-voorkeursvorm, bezetting",
    fr: "Forme rejetée, distribution d'exécution"}
  subfields:
    {a: Medium of performance (NR), i: Relationship information, w: Control subfield (NR),
     4: Relationship, 5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
480:
  wording: {en: "See from, general subdivision", nl: "Niet-voorkeursvorm, algemene geleding",
    fr: "Forme rejetée, subdivision générale"}
  subfields:
    {i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     4: Relationship, 5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
481:
  wording: {en: "See from, geographic subdivision", nl: "Niet-voorkeursvorm, geografische geleding",
    fr: "Forme rejetée, subdivision géographique"}
  subfields:
    {i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     4: Relationship, 5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
482:
  wording: {en: "See from, chronological subdivision", nl: "Niet-voorkeursvorm, tijdgeleding",
    fr: "Forme rejetée, subdivision chronologique"}
  subfields:
    {i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     4: Relationship, 5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
485:
  wording: {en: "See from, form subdivision", nl: "Niet-voorkeursvorm, vormgeleding",
    fr: "Forme rejetée, subdivision de forme"}
  subfields:
    {i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     4: Relationship, 5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
500:
  wording: {en: "See also, personal name", nl: "Zie ook, persoonsnaam",
    fr: "Voir aussi, nom de personne"}
  definition: A related person or pseudonym that has a heading of its own.
  examples: ["$a Westmacott, Mary, $d 1890-1976"]
  ind1: {0: Forename, 1: Surname, 3: Family name}
  subfields:
    {a: Personal name (NR), b: Numeration (NR), c: Titles and other words, d: Dates (NR),
     e: Relator term, f: Date of work (NR), g: Miscellaneous information, h: Medium (NR),
     i: Relationship information, j: Attribution qualifier, k: Form subheading,
     l: Language of work (NR), m: Medium of performance, n: Number of part,
     o: Arranged statement (NR), p: Name of part, q: Fuller form of name (NR), r: Key (NR),
     s: Version, t: Title of work (NR), v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 4: Relationship, 5: Institution,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
510:
  wording: {en: "See also, corporate name", nl: "Zie ook, corporatienaam",
    fr: "Voir aussi, nom de collectivité"}
  definition: A related organization. In $w, a marks an earlier name and b a later one.
  examples: ["$w a $a Horticultural Society of London"]
  ind1: {0: Inverted name, 1: Jurisdiction name, 2: Name in direct order}
  subfields:
    {a: Corporate or jurisdiction name (NR), b: Subordinate unit, c: Location of meeting,
     d: Date of meeting or treaty, e: Relator term, f: Date of work (NR),
     g: Miscellaneous information, h: Medium (NR), i: Relationship information, k: Form subheading,
     l: Language of work (NR), m: Medium of performance, n: Number of part or meeting,
     o: Arranged statement (NR), p: Name of part, r: Key (NR), s: Version, t: Title of work (NR),
     v: Form subdivision, w: Control subfield (NR), x: General subdivision,
     y: Chronological subdivision, z: Geographic subdivision, 0: Authority identifier,
     1: Real world object URI, 4: Relationship, 5: Institution, 6: Linkage (NR), 7: Data provenance,
     8: Field link}
511:
  wording: {en: "See also, meeting name", nl: "Zie ook, congresnaam",
    fr: "Voir aussi, nom de congrès"}
  ind1: {0: Inverted name, 1: Jurisdiction name, 2: Name in direct order}
  subfields:
    {a: Meeting or jurisdiction name (NR), c: Location of meeting, d: Date of meeting or treaty,
     e: Subordinate unit, f: Date of work (NR), g: Miscellaneous information, h: Medium (NR),
     i: Relationship information, j: Relator term, k: Form subheading, l: Language of work (NR),
     n: Number of part or meeting, p: Name of part, q: Meeting name after jurisdiction (NR),
     s: Version, t: Title of work (NR), v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 4: Relationship, 5: Institution,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
530:
  wording: {en: "See also, uniform title", nl: "Zie ook, uniforme titel",
    fr: "Voir aussi, titre uniforme"}
  ind2: "0123456789"
  subfields:
    {a: Uniform title (NR), d: Date of treaty, f: Date of work (NR), g: Miscellaneous information,
     h: Medium (NR), i: Relationship information, k: Form subheading, l: Language of work (NR),
     m: Medium of performance, n: Number of part, o: Arranged statement (NR), p: Name of part,
     r: Key (NR), s: Version, t: Title of work (NR), v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 4: Relationship, 5: Institution,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
547:
  wording: {en: "See also, named event", nl: "Zie ook, gebeurtenis", fr: "Voir aussi, événement"}
  subfields:
    {a: Named event (NR), c: Location, d: Date (NR), g: Miscellaneous information,
     i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 4: Relationship, 5: Institution,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
548:
  wording: {en: "See also, chronological term", nl: "Zie ook, tijdsaanduiding",
    fr: "Voir aussi, terme chronologique"}
  subfields:
    {a: Chronological term (NR), i: Relationship information, v: Form subdivision,
     w: Control subfield (NR), x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 0: Authority identifier, 1: Real world object URI, 4: Relationship,
     5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
550:
  wording: {en: "See also, topical term", nl: "Zie ook, zaaktrefwoord",
    fr: "Voir aussi, nom commun"}
  definition: A related topic. In $w, g marks a broader term and h a narrower one.
  examples: ["$w g $a Marshes"]
  subfields:
    {a: Topical term (NR), b: Term after geographic name (NR), g: Miscellaneous information,
     i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 4: Relationship, 5: Institution,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
551:
  wording: {en: "See also, geographic name", nl: "Zie ook, geografische naam",
    fr: "Voir aussi, nom géographique"}
  subfields:
    {a: Geographic name (NR), g: Miscellaneous information, i: Relationship information,
     v: Form subdivision, w: Control subfield (NR), x: General subdivision,
     y: Chronological subdivision, z: Geographic subdivision, 0: Authority identifier,
     1: Real world object URI, 4: Relationship, 5: Institution, 6: Linkage (NR), 7: Data provenance,
     8: Field link}
555:
  wording: {en: "See also, genre or form", nl: "Zie ook, genre of vorm",
    fr: "Voir aussi, genre ou forme"}
  subfields:
    {a: Genre or form (NR), i: Relationship information, v: Form subdivision,
     w: Control subfield (NR), x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 0: Authority identifier, 1: Real world object URI, 4: Relationship,
     5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
562:
  wording: {en: "See also, medium of performance", nl: "Zie ook, bezetting",
    fr: "Voir aussi, distribution d'exécution"}
  subfields:
    {a: Medium of performance (NR), i: Relationship information, w: Control subfield (NR),
     0: Authority identifier, 1: Real world object URI, 4: Relationship, 5: Institution,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
580:
  wording: {en: "See also, general subdivision", nl: "Zie ook, algemene geleding",
    fr: "Voir aussi, subdivision générale"}
  subfields:
    {i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 4: Relationship, 5: Institution,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
581:
  wording: {en: "See also, geographic subdivision", nl: "Zie ook, geografische geleding",
    fr: "Voir aussi, subdivision géographique"}
  subfields:
    {i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 4: Relationship, 5: Institution,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
582:
  wording: {en: "See also, chronological subdivision", nl: "Zie ook, tijdgeleding",
    fr: "Voir aussi, subdivision chronologique"}
  subfields:
    {i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 4: Relationship, 5: Institution,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
585:
  wording: {en: "See also, form subdivision", nl: "Zie ook, vormgeleding",
    fr: "Voir aussi, subdivision de forme"}
  subfields:
    {i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 4: Relationship, 5: Institution,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
640:
  wording: {en: Series dates or numbering, nl: Datums of nummering van de reeks,
    fr: Dates ou numérotation de la collection}
  ind1: {0: Formatted, 1: Unformatted}
  subfields:
    {a: Dates or numbering (NR), z: Source of information (NR), 6: Linkage (NR), 8: Field link}
641:
  wording: {en: Series numbering peculiarities, nl: Bijzonderheden van de reeksnummering,
    fr: Particularités de numérotation de la collection}
  subfields: {a: Note (NR), z: Source of information (NR), 6: Linkage (NR), 8: Field link}
642:
  wording: {en: Series numbering example, nl: Voorbeeld van de reeksnummering,
    fr: Exemple de numérotation de la collection}
  subfields:
    {a: Example (NR), d: Volumes or dates covered (NR), 5: Institution, 6: Linkage (NR),
     8: Field link}
643:
  wording: {en: Series place and publisher, nl: Plaats en uitgever van de reeks,
    fr: Lieu et éditeur de la collection}
  subfields:
    {a: Place, b: Publisher or issuing body, d: Volumes or dates covered (NR), 6: Linkage (NR),
     8: Field link}
644:
  wording: {en: Series analysis practice, nl: Beleid voor beschrijving van reeksdelen,
    fr: Pratique de dépouillement de la collection}
  subfields:
    {a: Practice (NR), b: Exceptions (NR), d: Volumes or dates covered (NR), 5: Institution,
     6: Linkage (NR), 8: Field link}
645:
  wording: {en: Series tracing practice, nl: Beleid voor reeksingangen,
    fr: Pratique de rappel de la collection}
  subfields:
    {a: Practice (NR), d: Volumes or dates covered (NR), 5: Institution, 6: Linkage (NR),
     8: Field link}
646:
  wording: {en: Series classification practice, nl: Beleid voor classificatie van de reeks,
    fr: Pratique de classification de la collection}
  subfields:
    {a: Practice (NR), d: Volumes or dates covered (NR), 5: Institution, 6: Linkage (NR),
     8: Field link}
663:
  wording: {en: Complex name see also reference (NR), nl: "Samengestelde zie-ook-verwijzing, naam",
    fr: "Renvoi « voir aussi » complexe, nom"}
  subfields:
    {a: Explanatory text, b: Heading referred to, t: Title referred to, 6: Linkage (NR),
     8: Field link}
664:
  wording: {en: Complex name see reference (NR), nl: "Samengestelde zie-verwijzing, naam",
    fr: "Renvoi « voir » complexe, nom"}
  subfields:
    {a: Explanatory text, b: Heading referred to, t: Title referred to, 6: Linkage (NR),
     8: Field link}
665:
  wording: {en: History reference (NR), nl: Historische verwijzing, fr: Renvoi historique}
  subfields: {a: History, 6: Linkage (NR), 8: Field link}
666:
  wording: {en: General explanatory name reference (NR),
    nl: "Algemene toelichtende verwijzing, naam", fr: "Renvoi explicatif général, nom"}
  subfields: {a: Explanation, 6: Linkage (NR), 8: Field link}
667:
  wording: {en: Nonpublic general note, nl: Interne algemene annotatie, fr: Note générale interne}
  definition: A remark for cataloguers that readers do not see.
  examples: ["$a Not the same person as the illustrator."]
  subfields: {a: Note (NR), 5: Institution, 6: Linkage (NR), 8: Field link}
670:
  wording: {en: Source data found, nl: Bron met gegevens, fr: Source consultée avec profit}
  definition: A source that was consulted, and what it says about the heading.
  examples: ["$a Silent spring, 1962: $b title page (Rachel Carson)"]
  subfields:
    {a: Source citation (NR), b: Information found (NR), u: URI, w: Record control number,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
672:
  wording: {en: Title related to the entity, nl: Titel die bij de entiteit hoort,
    fr: Titre lié à l'entité}
  ind2: "0123456789"
  subfields:
    {a: Title (NR), b: Remainder of title (NR), f: Date (NR), i: Relationship information,
     w: Record control number, 0: Authority identifier, 1: Real world object URI, 4: Relationship,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
673:
  wording: {en: Title not related to the entity, nl: Titel die niet bij de entiteit hoort,
    fr: Titre sans lien avec l'entité}
  ind2: "0123456789"
  subfields:
    {a: Title (NR), b: Remainder of title (NR), f: Date (NR), w: Record control number,
     0: Authority identifier, 1: Real world object URI, 6: Linkage (NR), 8: Field link}
675:
  wording: {en: Source data not found (NR), nl: Bron zonder gegevens, fr: Source consultée en vain}
  subfields: {a: Source citation, 6: Linkage (NR), 7: Data provenance, 8: Field link}
677:
  wording: {en: Definition, nl: Definitie, fr: Définition}
  subfields:
    {a: Definition, u: URI, v: Source of definition (NR), 5: Institution, 7: Data provenance}
678:
  wording: {en: Biographical or historical data, nl: Biografische of historische gegevens,
    fr: Données biographiques ou historiques}
  ind1: {_: No information, 0: Biographical sketch, 1: Administrative history}
  subfields:
    {a: Biography or history, b: Expansion (NR), u: URI, 6: Linkage (NR), 7: Data provenance,
     8: Field link}
680:
  wording: {en: Public general note, nl: Openbare algemene annotatie, fr: Note générale publique}
  definition: Tells readers what the heading covers.
  examples: ["$i Covers grassland that the tide floods."]
  subfields:
    {a: Heading or subdivision term, i: Explanatory text, 5: Institution, 6: Linkage (NR),
     7: Data provenance, 8: Field link}
681:
  wording: {en: Subject example tracing, nl: Vermelding als voorbeeld bij onderwerp,
    fr: Rappel d'exemple de sujet}
  subfields: {a: Heading or subdivision term, i: Explanatory text, 6: Linkage (NR), 8: Field link}
682:
  wording: {en: Deleted heading information (NR), nl: Gegevens over verwijderde ingang,
    fr: Informations sur la vedette supprimée}
  subfields:
    {a: Replacement heading, i: Explanatory text, 0: Authority identifier, 6: Linkage (NR),
     8: Field link}
688:
  wording: {en: Application history, nl: Gebruiksgeschiedenis, fr: Historique d'application}
  subfields: {a: Note (NR), 5: Institution, 6: Linkage (NR), 8: Field link}
700:
  wording: {en: "Linked heading, personal name", nl: "Gekoppelde ingang, persoonsnaam",
    fr: "Vedette liée, nom de personne"}
  ind1: {0: Forename, 1: Surname, 3: Family name}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Personal name (NR), b: Numeration (NR), c: Titles and other words, d: Dates (NR),
     e: Relator term, f: Date of work (NR), g: Miscellaneous information, h: Medium (NR),
     i: Relationship information, j: Attribution qualifier, k: Form subheading,
     l: Language of work (NR), m: Medium of performance, n: Number of part,
     o: Arranged statement (NR), p: Name of part, q: Fuller form of name (NR), r: Key (NR),
     s: Version, t: Title of work (NR), v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 4: Relationship,
     5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
710:
  wording: {en: "Linked heading, corporate name", nl: "Gekoppelde ingang, corporatienaam",
    fr: "Vedette liée, nom de collectivité"}
  ind1: {0: Inverted name, 1: Jurisdiction name, 2: Name in direct order}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Corporate or jurisdiction name (NR), b: Subordinate unit, c: Location of meeting,
     d: Date of meeting or treaty, e: Relator term, f: Date of work (NR),
     g: Miscellaneous information, h: Medium (NR), i: Relationship information, k: Form subheading,
     l: Language of work (NR), m: Medium of performance, n: Number of part or meeting,
     o: Arranged statement (NR), p: Name of part, r: Key (NR), s: Version, t: Title of work (NR),
     v: Form subdivision, w: Control subfield (NR), x: General subdivision,
     y: Chronological subdivision, z: Geographic subdivision, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 4: Relationship, 5: Institution, 6: Linkage (NR),
     7: Data provenance, 8: Field link}
711:
  wording: {en: "Linked heading, meeting name", nl: "Gekoppelde ingang, congresnaam",
    fr: "Vedette liée, nom de congrès"}
  ind1: {0: Inverted name, 1: Jurisdiction name, 2: Name in direct order}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Meeting or jurisdiction name (NR), c: Location of meeting, d: Date of meeting or treaty,
     e: Subordinate unit, f: Date of work (NR), g: Miscellaneous information, h: Medium (NR),
     i: Relationship information, j: Relator term, k: Form subheading, l: Language of work (NR),
     n: Number of part or meeting, p: Name of part, q: Meeting name after jurisdiction (NR),
     s: Version, t: Title of work (NR), v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 4: Relationship,
     5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
730:
  wording: {en: "Linked heading, uniform title", nl: "Gekoppelde ingang, uniforme titel",
    fr: "Vedette liée, titre uniforme"}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Uniform title (NR), d: Date of treaty, f: Date of work (NR), g: Miscellaneous information,
     h: Medium (NR), i: Relationship information, k: Form subheading, l: Language of work (NR),
     m: Medium of performance, n: Number of part, o: Arranged statement (NR), p: Name of part,
     r: Key (NR), s: Version, t: Title of work (NR), v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 4: Relationship,
     5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
747:
  wording: {en: "Linked heading, named event", nl: "Gekoppelde ingang, gebeurtenis",
    fr: "Vedette liée, événement"}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Named event (NR), c: Location, d: Date (NR), g: Miscellaneous information,
     i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 4: Relationship,
     5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
748:
  wording: {en: "Linked heading, chronological term", nl: "Gekoppelde ingang, tijdsaanduiding",
    fr: "Vedette liée, terme chronologique"}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Chronological term (NR), i: Relationship information, v: Form subdivision,
     w: Control subfield (NR), x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     4: Relationship, 5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
750:
  wording: {en: "Linked heading, topical term", nl: "Gekoppelde ingang, zaaktrefwoord",
    fr: "Vedette liée, nom commun"}
  definition: The same topic in another vocabulary or language.
  examples: ["$a Marais salés"]
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Topical term (NR), b: Term after geographic name (NR), g: Miscellaneous information,
     i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 4: Relationship,
     5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
751:
  wording: {en: "Linked heading, geographic name", nl: "Gekoppelde ingang, geografische naam",
    fr: "Vedette liée, nom géographique"}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Geographic name (NR), g: Miscellaneous information, i: Relationship information,
     v: Form subdivision, w: Control subfield (NR), x: General subdivision,
     y: Chronological subdivision, z: Geographic subdivision, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 4: Relationship, 5: Institution, 6: Linkage (NR),
     7: Data provenance, 8: Field link}
755:
  wording: {en: "Linked heading, genre or form", nl: "Gekoppelde ingang, genre of vorm",
    fr: "Vedette liée, genre ou forme"}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Genre or form (NR), i: Relationship information, v: Form subdivision,
     w: Control subfield (NR), x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     4: Relationship, 5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
762:
  wording: {en: "Linked heading, medium of performance", nl: "Gekoppelde ingang, bezetting",
    fr: "Vedette liée, distribution d'exécution"}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Medium of performance (NR), i: Relationship information, w: Control subfield (NR),
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 4: Relationship,
     5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
780:
  wording: {en: "Linked heading, general subdivision", nl: "Gekoppelde ingang, algemene geleding",
    fr: "Vedette liée, subdivision générale"}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 4: Relationship,
     5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
781:
  wording: {en: "Linked heading, geographic subdivision",
    nl: "Gekoppelde ingang, geografische geleding", fr: "Vedette liée, subdivision géographique"}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 4: Relationship,
     5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
782:
  wording: {en: "Linked heading, chronological subdivision", nl: "Gekoppelde ingang, tijdgeleding",
    fr: "Vedette liée, subdivision chronologique"}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 4: Relationship,
     5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
785:
  wording: {en: "Linked heading, form subdivision", nl: "Gekoppelde ingang, vormgeleding",
    fr: "Vedette liée, subdivision de forme"}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 4: Relationship,
     5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
788:
  wording: {en: Complex linking entry (NR), nl: Samengestelde koppeling, fr: Liaison complexe}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Heading referred to, i: Explanatory text, 2: Source (NR), 4: Relationship, 5: Institution,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
856:
  wording: {en: Electronic location and access, nl: Elektronische locatie en toegang,
    fr: Adresse électronique et accès}
  ind1: {_: No information, 0: Email, 1: FTP, 2: Telnet, 3: Dial-up, 4: HTTP, 7: Method in $2}
  ind2:
    {_: No information, 0: Resource, 1: Version of resource, 2: Related resource,
     3: Part of resource, 4: Version of part of resource, 8: No display constant}
  subfields:
    {a: Host name, c: Compression, d: Path, e: Data provenance, f: Electronic name,
     g: Persistent identifier, h: Non-functioning URI, l: Standardized access information,
     m: Contact for assistance, n: Terms of access, o: Operating system (NR), p: Port (NR),
     q: Electronic format, r: Standardized use information, s: File size, t: Terms of use, u: URI,
     v: Hours available, w: Record control number, x: Nonpublic note, y: Link text, z: Public note,
     2: Access method (NR), 3: Materials specified (NR), 6: Linkage (NR), 7: Access status (NR),
     8: Field link}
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
880:
  wording: {en: Alternate script, nl: Ander schrift, fr: Autre écriture}
  ind1: "*"
  ind2: "*"
  subfields: {6: Linkage (NR), "*": As in the linked field}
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
