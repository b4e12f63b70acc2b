# The fields of UNIMARC bibliographic records, with French 995 items.
# The format leaves $9 to local use in every field, and | marks an indicator as not coded.

LDR:
  wording: {en: Record label, nl: Recordlabel, fr: Label de notice}
  positions:
    5: {wording: {en: Record status, nl: Recordstatus, fr: Statut de la notice},
      values: [c, d, n, o, p]}
    6: {wording: {en: Type of record, nl: Soort record, fr: Type de notice},
      values: [a, b, c, d, e, f, g, i, j, k, l, m, r]}
    7: {wording: {en: Bibliographic level, nl: Bibliografisch niveau, fr: Niveau bibliographique},
      values: [a, c, i, m, s]}
    8: {wording: {en: Hierarchical level, nl: Hiërarchisch niveau, fr: Niveau hiérarchique},
      values: [_, 0, 1, 2]}
    9: {wording: {en: Type of control, nl: Soort beheer, fr: Type de contrôle}, values: [_, a, m]}
    17: {wording: {en: Encoding level, nl: Volledigheidsniveau, fr: Niveau de catalogage},
      values: [_, 1, 2, 3]}
    18: {wording: {en: Cataloguing form, nl: Catalogiseervorm, fr: Forme du catalogage},
      values: [_, i, n, x]}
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
  wording: ISBN
  definition: The ISBN of this edition, with its binding and price. Each ISBN has its own field.
  examples: ["$a 978-0-306-40615-7 $b paperback"]
  subfields: {a: {wording: ISBN (NR), test: isbn}, b: Qualification, d: Availability or price (NR),
    z: Erroneous number, 6: Link (NR), 9: Local}
011:
  wording: ISSN
  definition: The ISSN of the serial described. The ISSN of a series that a book is in goes in 225.
  examples: ["$a 0028-0836"]
  ind1: {_: Not stated, 0: International or national interest, 1: Local interest, "|": Not coded}
  subfields: {a: {wording: ISSN (NR), test: issn}, b: Qualification (NR), d: Availability or price,
    f: ISSN-L (NR), g: Cancelled ISSN-L, y: Cancelled ISSN, z: Erroneous number, 9: Local}
012:
  wording: {en: Fingerprint, nl: Vingerafdruk, fr: Empreinte}
  subfields: {a: Fingerprint (NR), 2: System (NR), 5: Institution and copy (NR), 9: Local}
013:
  wording: ISMN
  subfields: {a: ISMN (NR), b: Qualification (NR), d: Availability or price (NR),
    z: Erroneous number, 9: Local}
014:
  wording: {en: Article identifier, nl: Artikelidentificatie, fr: Identifiant d'article}
  subfields: {a: Identifier (NR), z: Erroneous identifier, 2: System (NR), 9: Local}
015:
  wording: {en: Technical report number (ISRN), nl: Nummer van technisch rapport (ISRN),
    fr: Numéro de rapport technique (ISRN)}
  subfields: {a: ISRN (NR), b: Qualification (NR), d: Availability or price (NR),
    z: Erroneous number, 9: Local}
016:
  wording: {en: Recording code (ISRC), nl: Opnamecode (ISRC), fr: Code d'enregistrement (ISRC)}
  subfields: {a: ISRC (NR), b: Qualification (NR), d: Availability or price (NR),
    z: Erroneous number, 9: Local}
017:
  wording: {en: Other standard identifier, nl: Ander standaardnummer,
    fr: Autre identifiant normalisé}
  ind1: {7: Source in $2, 8: Unspecified, "|": Not coded}
  ind2: {0: Not stated, 1: Scanned and printed codes agree, 2: They differ, "|": Not coded}
  subfields: {a: Identifier (NR), b: Qualification (NR), d: Availability or price (NR),
    z: Erroneous number, 2: Source (NR), 9: Local}
020:
  wording: {en: National bibliography number, nl: Nummer in nationale bibliografie,
    fr: Numéro de bibliographie nationale}
  subfields: {a: Country (NR), b: Number (NR), z: Erroneous number, 9: Local}
021:
  wording: {en: Legal deposit number, nl: Depotnummer, fr: Numéro de dépôt légal}
  subfields: {a: Country (NR), b: Number (NR), z: Erroneous number, 9: Local}
022:
  wording: {en: Government publication number, nl: Nummer van overheidspublicatie,
    fr: Numéro de publication officielle}
  subfields: {a: Country (NR), b: Number (NR), z: Erroneous number, 9: Local}
033:
  wording: {en: Persistent identifier in another system, nl: Persistent id in een ander systeem,
    fr: Identifiant pérenne dans un autre système}
  subfields: {a: Identifier (NR), z: Cancelled or invalid identifier, 9: Local}
035:
  wording: {en: Control number in another system, nl: Controlenummer in een ander systeem,
    fr: Numéro de contrôle dans un autre système}
  definition: The number that the record has elsewhere, after the code of that system in brackets.
  examples: ["$a (OCoLC)12345678"]
  subfields: {a: Number (NR), z: Cancelled or invalid number, 9: Local}
036:
  wording: {en: Music incipit, nl: Muziekincipit, fr: Incipit musical}
  subfields: {a: Number of work (NR), b: Number of movement (NR), c: Number of incipit (NR),
    d: Voice or instrument (NR), e: Role (NR), f: Movement caption, g: Key or mode (NR),
    m: Clef (NR), n: Key signature (NR), o: Time signature (NR), p: Notation (NR), q: Comment,
    r: Coded note (NR), t: Text incipit, u: Address (URI), z: Language of text,
    2: Notation system (NR), 9: Local}
040:
  wording: CODEN
  subfields: {a: CODEN (NR), z: Erroneous CODEN, 9: Local}
071:
  wording: {en: Publisher's number, nl: Uitgeversnummer, fr: Numéro d'éditeur}
  ind1: {0: Issue, 1: Matrix, 2: Plate, 3: Other printed music, 4: Video, 5: Other,
    6: Electronic resource, "|": Not coded}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Number (NR), b: Source (NR), c: Qualification (NR), d: Availability or price (NR),
    z: Erroneous number (NR), 9: Local}
072:
  wording: {en: Universal Product Code, nl: Universele productcode, fr: Code universel des produits}
  ind2: {0: Not stated, 1: Scanned and printed codes agree, 2: They differ, "|": Not coded}
  subfields: {a: UPC (NR), b: Qualification (NR), c: Additional codes (NR),
    d: Availability or price (NR), z: Erroneous number, 9: Local}
073:
  wording: EAN
  definition: The thirteen digits under the product barcode.
  examples: ["$a 9780306406157"]
  ind2: {0: Not stated, 1: Scanned and printed codes agree, 2: They differ, "|": Not coded}
  subfields: {a: EAN (NR), b: Qualification (NR), c: Additional codes (NR),
    d: Availability or price (NR), z: Erroneous number, 9: Local}
100:
  wording: {en: General processing data (NR), nl: Algemene verwerkingsgegevens,
    fr: Données générales de traitement}
  definition: 36 coded characters. Counted from 0, they include the date entered (0-7), the type of
    date (8), two years (9-16), the language of cataloguing (22-24) and the character sets (26-33).
  examples: ["$a 20240115d1942    m  y0frey50      ba"]
  subfields: {a: {wording: Coded data (NR), fixed_length: 36}, 9: Local}
101:
  wording: {en: Language, nl: Taal, fr: Langue}
  definition: Three-letter codes for the languages of the item and, in a translation, of its
    original.
  examples: ["$a fre", "$a eng $c dut"]
  ind1: {0: Original language, 1: Translation, 2: Contains translations,
    8: Given in an authority record, "|": Not coded}
  ind2: {_: ISO 639-2, 7: Source in $2, "|": Not coded}
  subfields: {a: Text or soundtrack, b: Intermediate text, c: Original, d: Summary,
    e: Contents page, f: Title page, g: Title proper (NR), h: Libretto, i: Accompanying material,
    j: Subtitles, 2: Source (NR), 9: Local}
102:
  wording: {en: Country of publication (NR), nl: Land van uitgave, fr: Pays de publication}
  definition: Two-letter codes for the countries where the item came out.
  examples: ["$a BE"]
  subfields: {a: Country, b: Locality (not ISO), c: Locality (ISO), 2: Source, 9: Local}
105:
  wording: {en: Coded data for textual monographs (NR),
    nl: "Gecodeerde gegevens, tekstuele monografieën",
    fr: "Données codées, monographies textuelles"}
  subfields: {a: Coded data (NR), 9: Local}
106:
  wording: {en: Coded form of item (NR), nl: "Gecodeerde gegevens, vorm van het document",
    fr: "Données codées, forme du document"}
  subfields: {a: Form (NR), 9: Local}
110:
  wording: {en: Coded data for continuing resources (NR),
    nl: "Gecodeerde gegevens, doorlopende bronnen", fr: "Données codées, ressources continues"}
  subfields: {a: Coded data (NR), 9: Local}
115:
  wording: {en: "Coded data for films, videos and projections",
    nl: "Gecodeerde gegevens, films, video's en projecties",
    fr: "Données codées, films, vidéos et projections"}
  subfields: {a: General data (NR), b: Archival film data (NR), 9: Local}
116:
  wording: {en: Coded data for graphics, nl: "Gecodeerde gegevens, prenten en foto's",
    fr: "Données codées, images fixes"}
  subfields: {a: Coded data (NR), 9: Local}
117:
  wording: {en: Coded data for objects, nl: "Gecodeerde gegevens, voorwerpen",
    fr: "Données codées, objets"}
  subfields: {a: Coded data (NR), 9: Local}
120:
  wording: {en: Coded general data for maps (NR), nl: "Gecodeerde gegevens, kaarten, algemeen",
    fr: "Données codées, cartes, généralités"}
  subfields: {a: Coded data (NR), 9: Local}
121:
  wording: {en: Coded physical data for maps (NR), nl: "Gecodeerde gegevens, kaarten, fysiek",
    fr: "Données codées, cartes, caractéristiques matérielles"}
  subfields: {a: General data (NR), b: Aerial and remote sensing data (NR), 9: Local}
122:
  wording: {en: Coded period of content, nl: "Gecodeerde gegevens, behandelde periode",
    fr: "Données codées, période couverte"}
  ind1: {0: One date, 1: Several dates, 2: Range, "|": Not coded}
  subfields: {a: Period, 9: Local}
123:
  wording: {en: Coded scale and coordinates, nl: "Gecodeerde gegevens, schaal en coördinaten",
    fr: "Données codées, échelle et coordonnées"}
  ind1: {0: Unknown scale, 1: One scale, 2: Several scales, 3: Range, 4: Approximate,
    "|": Not coded}
  subfields: {a: Type of scale (NR), b: Horizontal scale, c: Vertical scale, d: West longitude (NR),
    e: East longitude (NR), f: North latitude (NR), g: South latitude (NR), h: Angular scale,
    i: North declination (NR), j: South declination (NR), k: East right ascension (NR),
    m: West right ascension (NR), n: Equinox (NR), o: Epoch (NR), p: Planet (NR), 9: Local}
124:
  wording: {en: Coded type of cartographic material (NR),
    nl: "Gecodeerde gegevens, soort kaartmateriaal",
    fr: "Données codées, type de document cartographique"}
  subfields: {a: Character of image (NR), b: Form, c: Presentation technique, d: Platform position,
    e: Satellite category, f: Satellite name, g: Recording technique, 9: Local}
125:
  wording: {en: Coded data for recordings and printed music (NR),
    nl: "Gecodeerde gegevens, opnamen en bladmuziek",
    fr: "Données codées, enregistrements et musique imprimée"}
  subfields: {a: Music format (NR), b: Literary text (NR), c: Several formats (NR), 9: Local}
126:
  wording: {en: Coded physical data for sound recordings (NR),
    nl: "Gecodeerde gegevens, geluidsopnamen, fysiek",
    fr: "Données codées, enregistrements sonores, caractéristiques matérielles"}
  subfields: {a: General data (NR), b: Details (NR), 9: Local}
127:
  wording: {en: Coded duration (NR), nl: "Gecodeerde gegevens, speelduur",
    fr: "Données codées, durée"}
  subfields: {a: Duration, 9: Local}
128:
  wording: {en: Coded musical form and key, nl: "Gecodeerde gegevens, muziekvorm en toonsoort",
    fr: "Données codées, forme musicale et tonalité"}
  subfields: {a: Form, b: Ensemble (obsolete), c: Soloists (obsolete), d: Key or mode (NR),
    9: Local}
130:
  wording: {en: Coded data for microforms, nl: "Gecodeerde gegevens, microvormen",
    fr: "Données codées, microformes"}
  subfields: {a: Coded data (NR), 9: Local}
131:
  wording: {en: "Coded geodetic, grid and vertical data (NR)",
    nl: "Gecodeerde gegevens, geodesie, raster en hoogte",
    fr: "Données codées, géodésie, quadrillage et altimétrie"}
  subfields: {a: Spheroid, b: Horizontal datum, c: Grid, d: Overlapping grid, e: Secondary grid,
    f: Vertical datum, g: Unit of height, h: Contour interval, i: Extra contour interval,
    j: Unit of depth, k: Depth interval, l: Extra depth interval, 9: Local}
135:
  wording: {en: Coded data for electronic resources,
    nl: "Gecodeerde gegevens, elektronische bronnen",
    fr: "Données codées, ressources électroniques"}
  subfields: {a: Coded data (NR), 9: Local}
140:
  wording: {en: Coded data for antiquarian material (NR), nl: "Gecodeerde gegevens, oude drukken",
    fr: "Données codées, livres anciens"}
  subfields: {a: Coded data (NR), 9: Local}
141:
  wording: {en: Coded data for the copy, nl: "Gecodeerde gegevens, exemplaar",
    fr: "Données codées, exemplaire"}
  subfields: {a: Coded data (NR), b: Binding (NR), c: Age (NR), d: State of binding (NR),
    e: Body of the book (NR), f: State of the body (NR), 5: Institution and copy (NR), 9: Local}
145:
  wording: {en: Coded medium of performance (obsolete),
    nl: "Gecodeerde gegevens, bezetting (verouderd)",
    fr: "Données codées, distribution d'exécution (obsolète)"}
  ind1: "01|"
  ind2: "_1|"
  subfields: {a: Type of medium (NR), b: Performer, c: Type of ensemble, d: Group in an ensemble,
    e: Number of parts, f: Number of players, 9: Local}
146:
  wording: {en: Coded medium of performance, nl: "Gecodeerde gegevens, bezetting",
    fr: "Données codées, distribution d'exécution"}
  ind1: {0: Original, 1: Arrangement, "|": Not coded}
  ind2: {_: Not applicable, 1: Alternative medium, "|": Not coded}
  subfields: {a: Type of medium (NR), b: Soloist, c: Performer outside an ensemble, d: Ensemble,
    e: Performer in the ensemble, f: Specific instrument, h: Number of parts, i: Number of players,
    9: Local}
181:
  wording: {en: Coded content form, nl: "Gecodeerde gegevens, inhoudsvorm",
    fr: "Données codées, forme du contenu"}
  ind2: "_01|"
  subfields: {a: ISBD content form, b: ISBD qualification, c: Other code, 2: Source (NR), 6: Link,
    9: Local}
182:
  wording: {en: Coded media type, nl: "Gecodeerde gegevens, mediatype",
    fr: "Données codées, type de médiation"}
  ind2: "_01|"
  subfields: {a: ISBD media type (NR), c: Other code, 2: Source (NR), 6: Link, 9: Local}
183:
  wording: {en: Coded carrier type, nl: "Gecodeerde gegevens, dragertype",
    fr: "Données codées, type de support"}
  ind2: "_01|"
  subfields: {a: Carrier type (NR), c: Other code, 2: Source (NR), 6: Link, 8: Materials specified,
    9: Local}
200:
  wording: {en: Title and statement of responsibility (NR),
    nl: Titel en verantwoordelijkheidsvermelding, fr: Titre et mention de responsabilité}
  mandatory: true
  definition: The title and the people responsible, as the item gives them. Type no punctuation
    between subfields.
  examples: ["$a Vingt mille lieues sous les mers $f Jules Verne",
    "$a Middlemarch $e a study of provincial life $f George Eliot"]
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: {wording: Title proper, mandatory: true}, b: Material designation,
    c: Title by another author, d: Parallel title, e: Other title information,
    f: First statement of responsibility, g: Further statement of responsibility, h: Number of part,
    i: Name of part, j: Inclusive dates (NR), k: Bulk dates (NR), r: Rest of title page,
    v: Volume (NR), z: Language of parallel title, 2: Source (NR), 5: Institution and copy (NR),
    6: Link, 7: Script (NR), 9: Local}
203:
  wording: {en: Content form and media type, nl: Inhoudsvorm en mediatype,
    fr: Forme du contenu et type de médiation}
  subfields: {a: Content form, b: Content qualification, c: Media type (NR), 6: Link,
    7: Script (NR), 9: Local}
205:
  wording: {en: Edition, nl: Editie, fr: Édition}
  definition: How the item names its edition.
  examples: ["$a 3rd edition $b corrected reprint"]
  subfields: {a: Edition (NR), b: Issue, d: Parallel edition, f: Statement of responsibility,
    g: Further statement of responsibility, 6: Link, 7: Script (NR), 9: Local}
206:
  wording: {en: Mathematical data of maps, nl: Wiskundige gegevens van kaarten,
    fr: Données mathématiques des cartes}
  ind1: {_: Unstructured, 0: Structured, "|": Not coded}
  subfields: {a: Statement (NR), b: Scale, c: Projection (NR), d: Coordinates (NR), e: Zone (NR),
    f: Equinox (NR), 6: Link, 7: Script (NR), 9: Local}
207:
  wording: {en: Numbering of a continuing resource (NR), nl: Nummering van een doorlopende bron,
    fr: Numérotation d'une ressource continue}
  ind2: {0: Formatted, 1: Not formatted, "|": Not coded}
  subfields: {a: Numbering and dates, z: Source, 6: Link, 7: Script (NR), 9: Local}
208:
  wording: {en: Music format statement (NR), nl: Vermelding van muziekpresentatie,
    fr: Mention de présentation musicale}
  subfields: {a: Statement (NR), d: Parallel statement, 6: Link, 7: Script (NR), 9: Local}
210:
  wording: {en: Publication and distribution, nl: Uitgave en distributie,
    fr: Publication et diffusion}
  definition: Where, by whom and when the item was published. Newer records use 214.
  examples: ["$a Paris $c Gallimard $d 1942"]
  ind1: {_: Only or earliest, 0: Intervening, 1: Current or latest, "|": Not coded}
  ind2: {_: Published, 1: Not published, "|": Not coded}
  subfields: {a: Place, b: Address, c: Publisher, d: Date, e: Place of manufacture,
    f: Address of manufacturer, g: Manufacturer, h: Date of manufacture, r: Imprint as found (NR),
    s: Colophon as found (NR), 6: Link, 7: Script (NR), 9: Local}
211:
  wording: {en: Expected date of publication (NR), nl: Verwachte verschijningsdatum,
    fr: Date de parution prévue}
  subfields: {a: Date (NR), 6: Link, 7: Script (NR), 9: Local}
214:
  wording: {en: "Production, publication, distribution or manufacture",
    nl: "Productie, uitgave, distributie of vervaardiging",
    fr: "Production, publication, diffusion ou fabrication"}
  definition: One statement of publication, production, distribution, manufacture or copyright. The
    second indicator says which.
  examples: ["$a Arles $c Actes Sud $d 2021"]
  ind1: {_: Only or earliest, 0: Intervening, 1: Current or latest, "|": Not coded}
  ind2: {_: Not stated, 0: Publication, 1: Production, 2: Distribution, 3: Manufacture,
    4: Copyright date, "|": Not coded}
  subfields: {a: Place, b: Address, c: Name, d: Date (NR), r: Imprint as found (NR),
    s: Colophon as found (NR), 6: Link, 7: Script (NR), 9: Local}
215:
  wording: {en: Physical description, nl: Fysieke beschrijving, fr: Description matérielle}
  definition: The number of pages or units, the illustrations and the size.
  examples: ["$a 1 vol. (312 p.) $c ill. $d 21 cm"]
  subfields: {a: Extent, b: Materials and technique (NR), c: Other details (NR), d: Dimensions,
    e: Accompanying material, f: Weight (NR), 6: Link, 7: Script (NR), 9: Local}
225:
  wording: {en: Series, nl: Reeks, fr: Collection}
  definition: The series as the item names it. Field 410 links to the record of the series.
  examples: ["$a Folio $v 2"]
  ind1: {0: Differs from the established form, 1: No established form, 2: The established form,
    "|": Not coded}
  subfields: {a: Title (NR), d: Parallel title, e: Other title information,
    f: Statement of responsibility, h: Number of part, i: Name of part, v: Volume, x: ISSN,
    z: Language of parallel title, 6: Link, 7: Script (NR), 9: Local}
230:
  wording: {en: Characteristics of an electronic resource, nl: Kenmerken van een elektronische bron,
    fr: Caractéristiques d'une ressource électronique}
  subfields: {a: Type and extent (NR), 6: Link, 7: Script (NR), 9: Local}
231:
  wording: {en: Digital file characteristics, nl: Kenmerken van digitaal bestand,
    fr: Caractéristiques du fichier numérique}
  subfields: {a: File type, b: Encoding, c: Encoding version, d: Encoding details, e: File size,
    f: Resolution, g: Region, h: Bit rate, i: Accessibility, 2: Source (NR), 6: Link,
    7: Script (NR), 9: Local}
251:
  wording: {en: Organisation and arrangement, nl: Ordening, fr: Organisation et classement}
  subfields: {a: Organisation, b: Arrangement, c: Level (NR), 6: Link, 7: Script (NR), 9: Local}
260:
  wording: {en: Numismatic description, nl: Numismatische beschrijving,
    fr: Description numismatique}
  ind1: {_: Not stated, 0: Type, 1: Item, "|": Not coded}
  ind2: {_: Other, 1: Obverse, 2: Reverse, 3: Edge, "|": Not coded}
  subfields: {a: Denomination (NR), b: Weight standard (NR), c: Issue (NR), d: Other name,
    e: Type reference, f: Legend (NR), g: Other inscription, h: Type description (NR),
    i: Shape (NR), j: Axis (NR), u: Address (URI) (NR), 6: Link, 7: Script (NR), 9: Local}
283:
  wording: {en: Carrier type, nl: Dragertype, fr: Type de support}
  subfields: {a: Carrier type, 2: Source (NR), 6: Link, 7: Script (NR), 8: Materials specified,
    9: Local}
300:
  wording: {en: General note, nl: Algemene annotatie, fr: Note générale}
  definition: A remark for readers that fits no more specific note.
  examples: ["$a Text in French and Dutch"]
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
301:
  wording: {en: Note on identification numbers, nl: Annotatie over identificatienummers,
    fr: Note sur les numéros d'identification}
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
302:
  wording: {en: Note on coded information, nl: Annotatie over gecodeerde gegevens,
    fr: Note sur les informations codées}
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
303:
  wording: {en: Note on the description, nl: Annotatie over de beschrijving,
    fr: Note sur la description}
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
304:
  wording: {en: Note on title and responsibility, nl: Annotatie over titel en verantwoordelijkheid,
    fr: Note sur le titre et la responsabilité}
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
305:
  wording: {en: Note on edition and history, nl: Annotatie over editie en geschiedenis,
    fr: Note sur l'édition et l'histoire}
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
306:
  wording: {en: Note on publication, nl: Annotatie over de uitgave, fr: Note sur la publication}
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
307:
  wording: {en: Note on physical description, nl: Annotatie over de fysieke beschrijving,
    fr: Note sur la description matérielle}
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
308:
  wording: {en: Note on series, nl: Annotatie over de reeks, fr: Note sur la collection}
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
310:
  wording: {en: Note on binding and availability, nl: Annotatie over band en leverbaarheid,
    fr: Note sur la reliure et la disponibilité}
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
311:
  wording: {en: Note on linking fields, nl: Annotatie over koppelvelden,
    fr: Note sur les zones de lien}
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
312:
  wording: {en: Note on related titles, nl: Annotatie over verwante titels,
    fr: Note sur les titres associés}
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
313:
  wording: {en: Note on subjects, nl: Annotatie over onderwerpen, fr: Note sur les sujets}
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
314:
  wording: {en: Note on responsibility, nl: Annotatie over verantwoordelijkheid,
    fr: Note sur la responsabilité}
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
315:
  wording: {en: Note on the type of material, nl: Annotatie over de materiaalsoort,
    fr: Note sur le type de document}
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
316:
  wording: {en: Note on the copy, nl: Annotatie over het exemplaar, fr: Note sur l'exemplaire}
  subfields: {a: Note, u: Address (URI), 5: Institution and copy (NR), 6: Link (NR), 7: Script (NR),
    9: Local}
317:
  wording: {en: Provenance, nl: Herkomst, fr: Provenance}
  subfields: {a: Note (NR), u: Address (URI), 5: Institution and copy (NR), 6: Link (NR),
    7: Script (NR), 9: Local}
318:
  wording: {en: Action note, nl: Annotatie over behandeling, fr: Note d'intervention}
  subfields: {a: Action (NR), b: Identification, c: Time, d: Interval, e: Contingency,
    f: Authorisation, h: Jurisdiction, i: Method, j: Site, k: Agent, l: Status, n: Extent,
    o: Type of unit, p: Staff note, r: Public note, u: Address (URI), 5: Institution and copy (NR),
    6: Link, 7: Script (NR), 9: Local}
320:
  wording: {en: Note on bibliographies and indexes, nl: Annotatie over bibliografieën en registers,
    fr: Note sur les bibliographies et les index}
  definition: Says that the item has a bibliography or an index.
  examples: ["$a Bibliography p. 290-304. Index"]
  subfields: {a: Note (NR), u: Address (URI), 6: Link, 7: Script (NR), 9: Local}
321:
  wording: {en: "Indexed, abstracted or cited in", nl: "Geïndexeerd, samengevat of geciteerd in",
    fr: "Indexé, résumé ou cité dans"}
  ind1: {_: Not stated, 0: Index or abstract, 1: Citation, "|": Not coded}
  subfields: {a: Source (NR), b: Dates covered (NR), c: Place in source (NR), u: Address (URI) (NR),
    x: Standard number (NR), 5: Institution and copy (NR), 6: Link (NR), 7: Script (NR), 9: Local}
322:
  wording: {en: Credits (NR), nl: Medewerkers, fr: Générique}
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
323:
  wording: {en: Cast, nl: Rolverdeling, fr: Interprètes}
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
324:
  wording: {en: Original version (NR), nl: Oorspronkelijke versie, fr: Version originale}
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
325:
  wording: {en: Reproduction, nl: Reproductie, fr: Reproduction}
  ind1: {_: The item is the reproduction, 1: The item is the original, "|": Not coded}
  ind2: {_: Unstructured, 1: Structured, "|": Not coded}
  subfields: {a: Note (NR), b: Type of reproduction (NR), c: Place, d: Agency, e: Date (NR),
    f: Physical description (NR), g: Series (NR), h: Completeness (NR), i: Coverage (NR),
    j: Terms of access, n: Note on the reproduction, u: Address (URI) (NR),
    v: Date of consultation (NR), x: ISSN (NR), y: ISBN, z: Date the address failed (NR),
    5: Institution and copy (NR), 6: Link, 7: Script (NR), 9: Local}
326:
  wording: {en: Frequency, nl: Frequentie, fr: Périodicité}
  definition: How often a serial appears, and in which years it did so.
  examples: ["$a Quarterly $b 1998-"]
  subfields: {a: Frequency (NR), b: Dates (NR), 6: Link, 7: Script (NR), 9: Local}
327:
  wording: {en: Contents, nl: Inhoud, fr: Contenu}
  definition: The works or chapters that the item holds.
  examples: ["$a Un coeur simple $a Hérodias"]
  ind1: {_: Not stated, 0: Incomplete, 1: Complete, 2: Partial, "|": Not coded}
  ind2: {_: Unstructured, 1: Structured, "|": Not coded}
  subfields: {a: Note, b: Level 1 title, c: Level 2 title, d: Level 3 title, e: Level 4 title,
    f: Level 5 title, g: Level 6 title, h: Level 7 title, i: Level 8 title, p: Pages,
    u: Address (URI), z: Other information, 6: Link, 7: Script (NR), 9: Local}
328:
  wording: {en: Thesis, nl: Proefschrift, fr: Thèse}
  ind2: {_: Not stated, 0: Structured, 1: Unstructured, "|": Not coded}
  subfields: {a: Note (NR), b: Type of degree (NR), c: Discipline (NR), d: Date (NR),
    e: Granting body (NR), t: Title of other edition (NR), z: Surrounding text, 6: Link,
    7: Script (NR), 9: Local}
330:
  wording: {en: Summary, nl: Samenvatting, fr: Résumé}
  definition: A short, neutral account of what the item is about.
  examples: ["$a A doctor stays at his post while an epidemic closes his city."]
  subfields: {a: Summary (NR), 6: Link, 7: Script (NR), 9: Local}
332:
  wording: {en: Preferred citation, nl: Aanbevolen citeerwijze, fr: Citation recommandée}
  subfields: {a: Citation (NR), 6: Link, 7: Script (NR), 9: Local}
333:
  wording: {en: Intended audience, nl: Doelgroep, fr: Public visé}
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
334:
  wording: {en: Awards, nl: Prijzen, fr: Récompenses}
  subfields: {a: Note (NR), b: Award (NR), c: Year (NR), d: Country (NR), u: Address (URI), 6: Link,
    7: Script (NR), 9: Local}
336:
  wording: {en: Type of electronic resource, nl: Soort elektronische bron,
    fr: Type de ressource électronique}
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
337:
  wording: {en: System requirements, nl: Systeemeisen, fr: Configuration requise}
  subfields: {a: Note (NR), u: Address (URI), 6: Link, 7: Script (NR), 9: Local}
338:
  wording: {en: Funding, nl: Financiering, fr: Financement}
  ind2: {_: Unstructured, 1: Structured, "|": Not coded}
  subfields: {a: Note (NR), b: Funder, c: Programme, d: Project number (NR), e: Jurisdiction,
    f: Project name (NR), g: Project acronym (NR), 6: Link, 7: Script (NR), 9: Local}
345:
  wording: {en: Acquisition information (NR), nl: Verwervingsgegevens,
    fr: Informations d'acquisition}
  subfields: {a: Source, b: Stock number, c: Medium, d: Availability, u: Address (URI), 6: Link,
    7: Script (NR), 9: Local}
346:
  wording: {en: Accruals and frequency of use, nl: Aanwas en gebruiksfrequentie,
    fr: Accroissements et fréquence d'utilisation}
  subfields: {a: Accruals, b: Frequency of use, 5: Institution and copy (NR), 6: Link,
    7: Script (NR), 8: Materials specified (NR), 9: Local}
360:
  wording: {en: Numismatic note, nl: Numismatische annotatie, fr: Note numismatique}
  ind1: {_: Other, 0: Monogram, 1: Die, 2: Punch, 3: Control mark, "|": Not coded}
  ind2: {_: Other, 1: Obverse, 2: Reverse, 3: Edge, "|": Not coded}
  subfields: {a: Note (NR), b: Citation, u: Address (URI), 6: Link, 7: Script (NR), 9: Local}
371:
  wording: {en: Terms of access and use, nl: Voorwaarden voor toegang en gebruik,
    fr: Conditions d'accès et d'utilisation}
  ind1: "_013|"
  subfields: {a: Terms (NR), b: Jurisdiction (NR), c: Authorisation (NR), d: Authorised users (NR),
    6: Link, 7: Script (NR), 8: Materials specified (NR), 9: Local}
410:
  wording: {en: Series, nl: Reeks, fr: Collection}
  definition: Links to the series that the item is in, by subfields or by fields embedded after $1.
  examples: ["$0 10452 $t Folio $v 2"]
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
411:
  wording: {en: Subseries, nl: Subreeks, fr: Sous-collection}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
412:
  wording: {en: Source of excerpt or offprint, nl: Bron van uittreksel of overdruk,
    fr: Source de l'extrait ou du tiré à part}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
413:
  wording: {en: Excerpt or offprint, nl: Uittreksel of overdruk, fr: Extrait ou tiré à part}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
421:
  wording: {en: Supplement, nl: Supplement, fr: Supplément}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
422:
  wording: {en: Supplement to, nl: Supplement bij, fr: Supplément de}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
423:
  wording: {en: Issued with, nl: Verschenen met, fr: Publié avec}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
424:
  wording: {en: Updated by, nl: Bijgewerkt door, fr: Mis à jour par}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
425:
  wording: {en: Updates, nl: Werkt bij, fr: Met à jour}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
430:
  wording: {en: Continues, nl: Voortzetting van, fr: Suite de}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
431:
  wording: {en: Continues in part, nl: Gedeeltelijke voortzetting van, fr: Suite partielle de}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
432:
  wording: {en: Supersedes, nl: Vervangt, fr: Remplace}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
433:
  wording: {en: Supersedes in part, nl: Vervangt gedeeltelijk, fr: Remplace partiellement}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
434:
  wording: {en: Absorbed, nl: Heeft opgenomen, fr: Absorbe}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
435:
  wording: {en: Absorbed in part, nl: Heeft gedeeltelijk opgenomen, fr: Absorbe partiellement}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
436:
  wording: {en: Formed by merger of, nl: Ontstaan door fusie van, fr: Fusion de}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
437:
  wording: {en: Separated from, nl: Afgesplitst van, fr: Séparé de}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
440:
  wording: {en: Continued by, nl: Voortgezet als, fr: Devient}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
441:
  wording: {en: Continued in part by, nl: Gedeeltelijk voortgezet als, fr: Devient partiellement}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
442:
  wording: {en: Superseded by, nl: Vervangen door, fr: Remplacé par}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
443:
  wording: {en: Superseded in part by, nl: Gedeeltelijk vervangen door,
    fr: Remplacé partiellement par}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
444:
  wording: {en: Absorbed by, nl: Opgegaan in, fr: Absorbé par}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
445:
  wording: {en: Absorbed in part by, nl: Gedeeltelijk opgegaan in, fr: Absorbé partiellement par}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
446:
  wording: {en: Split into, nl: Gesplitst in, fr: Scindé en}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
447:
  wording: {en: "Merged with, to form", nl: "Gefuseerd met, tot", fr: "Fusionne avec, pour former"}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
448:
  wording: {en: Changed back to, nl: Opnieuw voortgezet als, fr: Redevient}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
451:
  wording: {en: Other edition in the same medium, nl: Andere editie op dezelfde drager,
    fr: Autre édition sur le même support}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
452:
  wording: {en: Edition in another medium, nl: Editie op een andere drager,
    fr: Édition sur un autre support}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
453:
  wording: {en: Translated as, nl: Vertaald als, fr: Traduit sous le titre}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
454:
  wording: {en: Translation of, nl: Vertaling van, fr: Traduction de}
  definition: Links a translation to its original.
  examples: ["$t Het achterhuis $d 1947"]
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
455:
  wording: {en: Reproduction of, nl: Reproductie van, fr: Reproduction de}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
456:
  wording: {en: Reproduced as, nl: Gereproduceerd als, fr: Reproduit comme}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
461:
  wording: {en: Set, nl: Geheel, fr: Ensemble}
  definition: Links a volume to the whole set.
  examples: ["$0 20871 $t À la recherche du temps perdu $v 1"]
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
462:
  wording: {en: Subset, nl: Deelgeheel, fr: Sous-ensemble}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
463:
  wording: {en: Piece, nl: Stuk, fr: Unité matérielle}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
464:
  wording: {en: Part of a piece, nl: Deel van een stuk, fr: Partie d'une unité matérielle}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
470:
  wording: {en: Item reviewed, nl: Besproken werk, fr: Document analysé}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
481:
  wording: {en: Also bound in this volume, nl: Ook in deze band, fr: Aussi relié dans ce volume}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
482:
  wording: {en: Bound with, nl: Gebonden met, fr: Relié avec}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
488:
  wording: {en: Other related work, nl: Ander verwant werk, fr: Autre œuvre en relation}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
500:
  wording: {en: Uniform title, nl: Uniforme titel, fr: Titre uniforme}
  definition: The one title that brings together the editions and translations of a work.
  examples: ["$a Beowulf $m French"]
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  ind2: {0: Not the main entry, 1: Main entry, "|": Not coded}
  subfields: {a: Title (NR), b: Material designation, h: Number of part, i: Name of part,
    j: Form subdivision, k: Date of publication (NR), l: Form subheading, m: Language (NR),
    n: Other information, q: Version (NR), r: Medium of performance, s: Numeric designation,
    u: Key (NR), v: Volume (NR), w: Arrangement (NR), x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 2: Source (NR), 3: Authority record (NR), 6: Link, 7: Script (NR),
    9: Local}
501:
  wording: {en: Collective uniform title, nl: Uniforme verzameltitel, fr: Titre uniforme collectif}
  ind1: {0: Complete works, 1: Selected works, 2: Selections, "|": Not coded}
  subfields: {a: Collective title (NR), b: Material designation, e: Subtitle (NR),
    j: Form subdivision, k: Date of publication (NR), m: Language (NR), r: Medium of performance,
    s: Numeric designation, u: Key (NR), w: Arrangement (NR), x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Source (NR), 3: Authority record (NR), 6: Link,
    7: Script (NR), 9: Local}
503:
  wording: {en: Conventional heading, nl: Conventionele ingang, fr: Vedette de convention}
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Form heading (NR), b: Form subheading (NR), d: Month and day, e: Surname (NR),
    f: Forename (NR), g: Dates of person (NR), h: Qualifier of person (NR), i: Title of part (NR),
    j: Year, k: Arabic number (NR), l: Roman number (NR), m: Locality (NR), n: Institution (NR),
    o: Place in locality (NR), 6: Link, 7: Script (NR), 9: Local}
506:
  wording: {en: Access point for a work, nl: Ingang voor een werk, fr: Point d'accès d'une œuvre}
  ind1: "01|"
  subfields: {a: Title (NR), c: Form of work (NR), d: Date of work (NR), e: Place of origin (NR),
    f: Original language (NR), h: Number of part, i: Name of part, k: Other characteristic,
    r: Medium of performance, s: Numeric designation, u: Key (NR), 3: Authority record (NR),
    6: Link, 7: Script (NR), 8: Language (NR), 9: Local}
507:
  wording: {en: Access point for an expression, nl: Ingang voor een expressie,
    fr: Point d'accès d'une expression}
  ind1: "01|"
  subfields: {a: Title (NR), c: Form of work (NR), d: Date of work (NR), e: Place of origin (NR),
    f: Original language (NR), h: Number of part, i: Name of part, k: Other characteristic,
    l: Form of expression (NR), m: Language of expression (NR), n: Content type (NR),
    o: Date of expression (NR), r: Medium of performance, s: Numeric designation, u: Key (NR),
    v: Medium of performance of expression, w: Other characteristic of expression,
    3: Authority record (NR), 6: Link, 7: Script (NR), 8: Language (NR), 9: Local}
510:
  wording: {en: Parallel title, nl: Paralleltitel, fr: Titre parallèle}
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information, h: Number of part, i: Name of part,
    j: Volumes or dates (NR), n: Other information (NR), z: Language (NR), 6: Link, 7: Script (NR),
    9: Local}
511:
  wording: {en: Half title, nl: Franse titel, fr: Faux-titre}
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information, h: Number of part, i: Name of part,
    j: Volumes or dates (NR), n: Other information (NR), z: Language (NR), 6: Link, 7: Script (NR),
    9: Local}
512:
  wording: {en: Cover title, nl: Omslagtitel, fr: Titre de couverture}
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information, h: Number of part, i: Name of part,
    j: Volumes or dates (NR), n: Other information (NR), z: Language (NR), 6: Link, 7: Script (NR),
    9: Local}
513:
  wording: {en: Title on an added title page, nl: Titel op extra titelpagina,
    fr: Titre d'une autre page de titre}
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information, h: Number of part, i: Name of part,
    j: Volumes or dates (NR), n: Other information (NR), z: Language (NR), 6: Link, 7: Script (NR),
    9: Local}
514:
  wording: {en: Caption title, nl: Titel boven de tekst, fr: Titre de départ}
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information, h: Number of part, i: Name of part,
    j: Volumes or dates (NR), n: Other information (NR), z: Language (NR), 6: Link, 7: Script (NR),
    9: Local}
515:
  wording: {en: Running title, nl: Koptitel, fr: Titre courant}
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information, h: Number of part, i: Name of part,
    j: Volumes or dates (NR), n: Other information (NR), z: Language (NR), 6: Link, 7: Script (NR),
    9: Local}
516:
  wording: {en: Spine title, nl: Rugtitel, fr: Titre de dos}
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information, h: Number of part, i: Name of part,
    j: Volumes or dates (NR), n: Other information (NR), z: Language (NR), 6: Link, 7: Script (NR),
    9: Local}
517:
  wording: {en: Other variant title, nl: Andere titelvariant, fr: Autre variante du titre}
  definition: Another title that readers may look for.
  examples: ["$a 20 000 lieues sous les mers"]
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information, h: Number of part, i: Name of part,
    j: Volumes or dates, n: Other information, z: Language, 2: Source, 6: Link, 7: Script (NR),
    9: Local}
518:
  wording: {en: Title in modern spelling, nl: Titel in moderne spelling,
    fr: Titre en graphie moderne}
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information, h: Number of part, i: Name of part,
    j: Volumes or dates (NR), n: Other information (NR), z: Language (NR), 6: Link, 7: Script (NR),
    9: Local}
520:
  wording: {en: Former title, nl: Vroegere titel, fr: Ancien titre}
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information, h: Number of part (NR),
    i: Name of part (NR), j: Volumes or dates (NR), n: Other information (NR), x: ISSN (NR),
    6: Link, 7: Script (NR), 9: Local}
530:
  wording: {en: Key title, nl: Sleuteltitel, fr: Titre clé}
  ind1: {0: Same as the title proper, 1: Different, "|": Not coded}
  subfields: {a: Title (NR), b: Qualifier (NR), j: Volumes or dates (NR), v: Volume (NR), 6: Link,
    7: Script (NR), 9: Local}
531:
  wording: {en: Abbreviated title, nl: Verkorte titel, fr: Titre abrégé}
  subfields: {a: Title (NR), b: Qualifier (NR), v: Volume (NR), 6: Link, 7: Script (NR), 9: Local}
532:
  wording: {en: Expanded title, nl: Voluit geschreven titel, fr: Titre développé}
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  ind2: {0: Initials, 1: Numeral, 2: Abbreviation, 3: Other symbol, "|": Not coded}
  subfields: {a: Title (NR), z: Language (NR), 6: Link, 7: Script (NR), 9: Local}
540:
  wording: {en: Title added by the cataloguer, nl: Door de catalograaf toegevoegde titel,
    fr: Titre ajouté par le catalogueur}
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information, h: Number of part (NR),
    i: Name of part (NR), 6: Link, 7: Script (NR), 9: Local}
541:
  wording: {en: Title translated by the cataloguer, nl: Door de catalograaf vertaalde titel,
    fr: Titre traduit par le catalogueur}
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information (NR), h: Number of part (NR),
    i: Name of part (NR), z: Language (NR), 6: Link, 7: Script (NR), 9: Local}
545:
  wording: {en: Section title, nl: Sectietitel, fr: Titre de section}
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), 6: Link, 7: Script (NR), 9: Local}
560:
  wording: {en: Artificial title, nl: Geconstrueerde titel, fr: Titre forgé}
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information, 5: Institution and copy (NR), 6: Link,
    7: Script (NR), 9: Local}
576:
  wording: {en: Name and title of a work, nl: Naam en titel van een werk,
    fr: Nom et titre d'une œuvre}
  ind1: "01|"
  ind2: "_01|"
  subfields: {a: Name, c: Form of work, d: Date of work, e: Place of origin, f: Original language,
    h: Number of part, i: Name of part, j: Form subdivision, k: Other characteristic,
    r: Medium of performance, s: Numeric designation, t: Title, u: Key, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 1: Embedded field, 3: Authority record,
    "*": Embedded subfield}
577:
  wording: {en: Name and title of an expression, nl: Naam en titel van een expressie,
    fr: Nom et titre d'une expression}
  ind1: "01|"
  ind2: "_01|"
  subfields: {a: Name, c: Form of work, d: Date of work, e: Place of origin, f: Original language,
    h: Number of part, i: Name of part, j: Form subdivision, k: Other characteristic,
    l: Form of expression, m: Language of expression, n: Content type, o: Date of expression,
    r: Medium of performance, s: Numeric designation, t: Title, u: Key,
    v: Medium of performance of expression, w: Other characteristic of expression,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 1: Embedded field,
    3: Authority record, "*": Embedded subfield}
600:
  wording: {en: Person as subject, nl: Persoon als onderwerp, fr: Personne comme sujet}
  definition: A person whom the item is about.
  examples: ["$a Curie $b Marie $f 1867-1934"]
  ind2: {0: Forename or direct order, 1: Surname first, "|": Not coded}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    d: Roman numerals (NR), f: Dates (NR), g: Forenames in full (NR), j: Form subdivision,
    o: Name identifier, p: Affiliation or address (NR), x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Source (NR), 3: Authority record, 6: Link,
    7: Script (NR), 9: Local}
601:
  wording: {en: Corporate body as subject, nl: Corporatie als onderwerp,
    fr: Collectivité comme sujet}
  definition: An organisation or meeting that the item is about.
  examples: ["$a Unesco $x History"]
  ind1: {0: Corporate body, 1: Meeting, "|": Not coded}
  ind2: {0: Inverted, 1: Under place or jurisdiction, 2: Direct order, "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, d: Number of meeting (NR),
    e: Place of meeting (NR), f: Date of meeting (NR), g: Inverted element (NR),
    h: Rest of name (NR), j: Form subdivision, o: Name identifier, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Source (NR), 3: Authority record, 6: Link,
    7: Script (NR), 9: Local}
602:
  wording: {en: Family as subject, nl: Familie als onderwerp, fr: Famille comme sujet}
  subfields: {a: Entry element (NR), c: Type of family (NR), d: Associated place, f: Dates (NR),
    j: Form subdivision, o: Name identifier, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 2: Source (NR), 3: Authority record, 6: Link, 7: Script (NR), 9: Local}
604:
  wording: {en: Name and title as subject, nl: Naam en titel als onderwerp,
    fr: Nom et titre comme sujet}
  subfields: {a: Name, j: Form subdivision, t: Title, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 1: Embedded field, 2: Source, 3: Authority record,
    "*": Embedded subfield}
605:
  wording: {en: Title as subject, nl: Titel als onderwerp, fr: Titre comme sujet}
  subfields: {a: Title (NR), h: Number of part, i: Name of part, j: Form subdivision,
    k: Date of publication (NR), l: Form subheading (NR), m: Language (NR), n: Other information,
    q: Version (NR), r: Medium of performance, s: Numeric designation, u: Key (NR),
    w: Arrangement (NR), x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    2: Source (NR), 3: Authority record, 6: Link, 7: Script (NR), 9: Local}
606:
  wording: {en: Topic as subject, nl: Zaaktrefwoord als onderwerp, fr: Nom commun comme sujet}
  definition: A topic from a controlled vocabulary, which $2 names.
  examples: ["$a Abeilles $y France $2 rameau"]
  ind1: {_: Not stated, 0: No level, 1: Primary, 2: Secondary, "|": Not coded}
  subfields: {a: Entry element (NR), j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Source (NR), 3: Authority record, 6: Link,
    7: Script (NR), 9: Local}
607:
  wording: {en: Place as subject, nl: Plaats als onderwerp, fr: Lieu comme sujet}
  definition: A place that the item is about.
  examples: ["$a Ghent (Belgium) $x History"]
  subfields: {a: Entry element (NR), j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Source (NR), 3: Authority record, 6: Link,
    7: Script (NR), 9: Local}
608:
  wording: {en: Form or genre, nl: Vorm of genre, fr: Forme ou genre}
  subfields: {a: Entry element (NR), j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Source (NR), 3: Authority record,
    5: Institution and copy (NR), 6: Link, 7: Script (NR), 9: Local}
610:
  wording: {en: Uncontrolled subject terms, nl: Vrije trefwoorden, fr: Indexation libre}
  definition: Keywords that come from no vocabulary.
  examples: ["$a beekeeping $a city gardens"]
  ind1: {0: No level, 1: Primary, 2: Secondary, "|": Not coded}
  subfields: {a: Term, 6: Link, 7: Script (NR), 9: Local}
615:
  wording: {en: Subject category, nl: Onderwerpscategorie, fr: Catégorie de sujet}
  subfields: {a: Category (NR), m: Subdivision code, n: Category code, x: Subdivision,
    2: Source (NR), 3: Authority record, 6: Link, 7: Script (NR), 9: Local}
616:
  wording: {en: Trademark as subject, nl: Merk als onderwerp, fr: Marque comme sujet}
  subfields: {a: Trademark (NR), c: Qualification, f: Dates (NR), j: Form subdivision,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 2: Source (NR),
    3: Authority record (NR), 6: Link, 7: Script (NR), 9: Local}
617:
  wording: {en: Hierarchical place as subject, nl: Hiërarchische plaats als onderwerp,
    fr: Lieu hiérarchisé comme sujet}
  subfields: {a: Country, b: State or province (NR), c: Intermediate jurisdiction, d: City (NR),
    e: Venue, f: Date, g: Season (NR), h: Occasion (NR), i: Final date (NR), k: Part of city,
    m: Other region or feature, n: Area beyond Earth, o: Area larger than a country, 2: Source (NR),
    3: Authority record (NR), 6: Link, 7: Script (NR), 9: Local}
620:
  wording: {en: Place and date of publication or performance,
    nl: Plaats en datum van uitgave of uitvoering, fr: Lieu et date de publication ou d'exécution}
  ind1: {_: Publication or production, 0: Not stated, 1: Performance, 2: First performance,
    3: Recording, 4: Live recording, 5: Remastering, "|": Not coded}
  ind2: {_: Unknown, 0: Not on the item, 1: On the item, "|": Not coded}
  subfields: {a: Country (NR), b: State or province (NR), c: Intermediate jurisdiction,
    d: City (NR), e: Venue, f: Date, g: Season (NR), h: Occasion (NR), i: Final date (NR),
    k: Part of city, m: Other region or feature, n: Area beyond Earth,
    o: Area larger than a country, 2: Source (NR), 3: Authority record (NR), 6: Link,
    7: Script (NR), 9: Local}
621:
  wording: {en: Place and date of provenance, nl: Plaats en datum van herkomst,
    fr: Lieu et date de provenance}
  ind1: "_012345|"
  ind2: "_01|"
  subfields: {a: Country (NR), b: State or province (NR), c: Intermediate jurisdiction,
    d: City (NR), e: Venue, f: Date (NR), g: Season (NR), h: Occasion (NR), i: Final date (NR),
    k: Part of city, m: Other region or feature, n: Area beyond Earth,
    o: Area larger than a country, 2: Source (NR), 3: Authority record (NR),
    5: Institution and copy (NR), 6: Link, 7: Script (NR), 9: Local}
623:
  wording: {en: Character, nl: Personage, fr: Personnage}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    3: Authority record (NR), 6: Link, 7: Script (NR), 9: Local}
626:
  wording: {en: Technical details of an electronic resource,
    nl: Technische gegevens van een elektronische bron,
    fr: Détails techniques d'une ressource électronique}
  subfields: {a: Machine (NR), b: Programming language (NR), c: Operating system (NR), 6: Link,
    7: Script (NR), 9: Local}
631:
  wording: {en: Occupation, nl: Beroep, fr: Profession}
  subfields: {a: Occupation (NR), b: Form (NR), j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Source (NR), 3: Authority record, 6: Link,
    7: Script (NR), 8: Materials specified (NR), 9: Local}
632:
  wording: {en: Function, nl: Functie, fr: Fonction}
  subfields: {a: Function (NR), j: Form subdivision, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 2: Source (NR), 3: Authority record, 6: Link, 7: Script (NR),
    8: Materials specified (NR), 9: Local}
660:
  wording: {en: Geographic area code, nl: Geografische code, fr: Code d'aire géographique}
  subfields: {a: Code (NR), 6: Link, 7: Script (NR), 9: Local}
661:
  wording: {en: Period code, nl: Periodecode, fr: Code chronologique}
  subfields: {a: Code (NR), 6: Link, 7: Script (NR), 9: Local}
670:
  wording: PRECIS
  subfields: {b: Subject indicator number (NR), c: String (NR), e: Reference indicator number,
    z: Language (NR), 6: Link, 7: Script (NR), 9: Local}
675:
  wording: {en: Universal Decimal Classification, nl: Universele Decimale Classificatie,
    fr: Classification décimale universelle}
  subfields: {a: Number (NR), v: Edition (NR), z: Language of edition (NR),
    3: Classification record (NR), 6: Link, 7: Script (NR), 9: Local}
676:
  wording: {en: Dewey Decimal Classification, nl: Decimale classificatie van Dewey,
    fr: Classification décimale de Dewey}
  definition: A Dewey number, with the edition that it comes from.
  examples: ["$a 843.914 $v 23"]
  subfields: {a: Number (NR), v: Edition (NR), z: Language of edition (NR),
    3: Classification record (NR), 6: Link, 7: Script (NR), 9: Local}
680:
  wording: {en: Library of Congress Classification, nl: Classificatie van de Library of Congress,
    fr: Classification de la Bibliothèque du Congrès}
  subfields: {a: Class number (NR), b: Book number (NR), 3: Classification record (NR), 6: Link,
    7: Script (NR), 9: Local}
686:
  wording: {en: Other classification, nl: Andere classificatie, fr: Autre classification}
  subfields: {a: Class number, b: Book number, c: Subdivision, v: Edition (NR), 2: System (NR),
    3: Classification record (NR), 6: Link, 7: Script (NR), 9: Local}
700:
  wording: {en: Person with primary responsibility, nl: "Persoon, primaire verantwoordelijkheid",
    fr: "Personne, responsabilité principale"}
  definition: The main author. A record has at most one of 700, 710 and 720.
  examples: ["$a Camus $b Albert $f 1913-1960 $4 070"]
  ind2: {0: Forename or direct order, 1: Surname first, "|": Not coded}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    d: Roman numerals (NR), f: Dates (NR), g: Forenames in full (NR), k: Attribution,
    o: Name identifier, p: Affiliation or address (NR), 2: Source (NR), 3: Authority record (NR),
    4: Relator code, 6: Link, 7: Script (NR), 8: Materials specified, 9: Local}
701:
  wording: {en: Person with shared responsibility, nl: "Persoon, gedeelde verantwoordelijkheid",
    fr: "Personne, responsabilité partagée"}
  definition: A co-author.
  examples: ["$a Engels $b Friedrich $4 070"]
  ind2: {0: Forename or direct order, 1: Surname first, "|": Not coded}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    d: Roman numerals (NR), f: Dates (NR), g: Forenames in full (NR), k: Attribution,
    o: Name identifier, p: Affiliation or address (NR), 2: Source (NR), 3: Authority record (NR),
    4: Relator code, 6: Link, 7: Script (NR), 8: Materials specified, 9: Local}
702:
  wording: {en: Person with secondary responsibility,
    nl: "Persoon, secundaire verantwoordelijkheid", fr: "Personne, responsabilité secondaire"}
  definition: A translator, illustrator, editor or other contributor.
  examples: ["$a Baudelaire $b Charles $4 730"]
  ind2: {0: Forename or direct order, 1: Surname first, "|": Not coded}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    d: Roman numerals (NR), f: Dates (NR), g: Forenames in full (NR), k: Attribution,
    o: Name identifier, p: Affiliation or address (NR), r: Role played, 2: Source (NR),
    3: Authority record (NR), 4: Relator code, 5: Institution and copy (NR), 6: Link,
    7: Script (NR), 8: Materials specified, 9: Local}
703:
  wording: {en: Person as former owner or source, nl: Persoon als vroegere eigenaar of herkomst,
    fr: Personne comme ancien possesseur ou provenance}
  ind2: "012|"
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    d: Roman numerals (NR), f: Dates (NR), g: Forenames in full (NR), k: Attribution,
    o: Name identifier, p: Affiliation or address (NR), 2: Source (NR), 3: Authority record (NR),
    4: Relator code, 5: Institution and copy (NR), 6: Link, 7: Script (NR), 8: Materials specified,
    9: Local}
710:
  wording: {en: Corporate body with primary responsibility (NR),
    nl: "Corporatie, primaire verantwoordelijkheid", fr: "Collectivité, responsabilité principale"}
  definition: The organisation or meeting that is the main author.
  examples: ["$a Musée du Louvre $c Paris"]
  ind1: {0: Corporate body, 1: Meeting, "|": Not coded}
  ind2: {0: Inverted, 1: Under place or jurisdiction, 2: Direct order, "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, d: Number of meeting (NR),
    e: Place of meeting (NR), f: Date of meeting (NR), g: Inverted element (NR),
    h: Rest of name (NR), o: Name identifier, p: Affiliation or address (NR), 2: Source (NR),
    3: Authority record (NR), 4: Relator code, 6: Link, 7: Script (NR), 8: Materials specified,
    9: Local}
711:
  wording: {en: Corporate body with shared responsibility,
    nl: "Corporatie, gedeelde verantwoordelijkheid", fr: "Collectivité, responsabilité partagée"}
  ind1: {0: Corporate body, 1: Meeting, "|": Not coded}
  ind2: {0: Inverted, 1: Under place or jurisdiction, 2: Direct order, "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, d: Number of meeting (NR),
    e: Place of meeting (NR), f: Date of meeting (NR), g: Inverted element (NR),
    h: Rest of name (NR), o: Name identifier, p: Affiliation or address (NR), 2: Source (NR),
    3: Authority record (NR), 4: Relator code, 6: Link, 7: Script (NR), 8: Materials specified,
    9: Local}
712:
  wording: {en: Corporate body with secondary responsibility,
    nl: "Corporatie, secundaire verantwoordelijkheid",
    fr: "Collectivité, responsabilité secondaire"}
  ind1: {0: Corporate body, 1: Meeting, "|": Not coded}
  ind2: {0: Inverted, 1: Under place or jurisdiction, 2: Direct order, "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, d: Number of meeting (NR),
    e: Place of meeting (NR), f: Date of meeting (NR), g: Inverted element (NR),
    h: Rest of name (NR), o: Name identifier, p: Affiliation or address (NR), r: Role played,
    2: Source (NR), 3: Authority record (NR), 4: Relator code, 5: Institution and copy (NR),
    6: Link, 7: Script (NR), 8: Materials specified, 9: Local}
713:
  wording: {en: Corporate body as former owner or source,
    nl: Corporatie als vroegere eigenaar of herkomst,
    fr: Collectivité comme ancien possesseur ou provenance}
  ind1: {0: Corporate body, 1: Meeting, "|": Not coded}
  ind2: {0: Inverted, 1: Under place or jurisdiction, 2: Direct order, "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, d: Number of meeting (NR),
    e: Place of meeting (NR), f: Date of meeting (NR), g: Inverted element (NR),
    h: Rest of name (NR), o: Name identifier, p: Affiliation or address (NR), 2: Source (NR),
    3: Authority record (NR), 4: Relator code, 5: Institution and copy (NR), 6: Link,
    7: Script (NR), 8: Materials specified, 9: Local}
716:
  wording: {en: Trademark, nl: Merk, fr: Marque}
  subfields: {a: Trademark (NR), c: Qualification, f: Dates (NR), 3: Authority record (NR),
    4: Relator code, 6: Link, 7: Script (NR), 9: Local}
720:
  wording: {en: Family with primary responsibility (NR),
    nl: "Familie, primaire verantwoordelijkheid", fr: "Famille, responsabilité principale"}
  subfields: {a: Entry element (NR), c: Type of family (NR), d: Associated place, f: Dates (NR),
    o: Name identifier, 2: Source (NR), 3: Authority record (NR), 4: Relator code, 6: Link,
    7: Script (NR), 8: Materials specified, 9: Local}
721:
  wording: {en: Family with shared responsibility, nl: "Familie, gedeelde verantwoordelijkheid",
    fr: "Famille, responsabilité partagée"}
  subfields: {a: Entry element (NR), c: Type of family (NR), d: Associated place, f: Dates (NR),
    o: Name identifier, 2: Source (NR), 3: Authority record (NR), 4: Relator code, 6: Link,
    7: Script (NR), 8: Materials specified, 9: Local}
722:
  wording: {en: Family with secondary responsibility,
    nl: "Familie, secundaire verantwoordelijkheid", fr: "Famille, responsabilité secondaire"}
  subfields: {a: Entry element (NR), c: Type of family (NR), d: Associated place, f: Dates (NR),
    o: Name identifier, r: Role played, 2: Source (NR), 3: Authority record (NR), 4: Relator code,
    5: Institution and copy (NR), 6: Link, 7: Script (NR), 8: Materials specified, 9: Local}
723:
  wording: {en: Family as former owner or source, nl: Familie als vroegere eigenaar of herkomst,
    fr: Famille comme ancien possesseur ou provenance}
  subfields: {a: Entry element (NR), c: Type of family (NR), d: Associated place, f: Dates (NR),
    o: Name identifier, 2: Source (NR), 3: Authority record (NR), 4: Relator code,
    5: Institution and copy (NR), 6: Link, 7: Script (NR), 8: Materials specified, 9: Local}
730:
  wording: {en: Unstructured name of a responsible entity,
    nl: Ongestructureerde naam van een verantwoordelijke,
    fr: Nom non structuré d'une entité responsable}
  ind1: {0: Type unknown, 1: Person, 2: Not a person, "|": Not coded}
  subfields: {a: Name (NR), 4: Relator code, 6: Link, 7: Script (NR), 9: Local}
740:
  wording: {en: "Legal or religious text, primary responsibility (NR)",
    nl: "Juridische of religieuze tekst, primaire verantwoordelijkheid",
    fr: "Texte juridique ou religieux, responsabilité principale"}
  ind2: {1: Under a place, 2: Under another form, "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, e: Other party (NR), f: Date,
    i: Name of part, l: Form subheading, n: Other information, t: Uniform title (NR),
    3: Authority record (NR), 6: Link, 7: Script (NR), 9: Local}
741:
  wording: {en: "Legal or religious text, shared responsibility",
    nl: "Juridische of religieuze tekst, gedeelde verantwoordelijkheid",
    fr: "Texte juridique ou religieux, responsabilité partagée"}
  ind2: {1: Under a place, 2: Under another form, "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, e: Other party (NR), f: Date,
    i: Name of part, l: Form subheading, n: Other information, t: Uniform title (NR),
    3: Authority record (NR), 6: Link, 7: Script (NR), 9: Local}
742:
  wording: {en: "Legal or religious text, secondary responsibility",
    nl: "Juridische of religieuze tekst, secundaire verantwoordelijkheid",
    fr: "Texte juridique ou religieux, responsabilité secondaire"}
  ind2: {1: Under a place, 2: Under another form, "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, e: Other party (NR), f: Date,
    i: Name of part, l: Form subheading, n: Other information, t: Uniform title (NR),
    3: Authority record (NR), 6: Link, 7: Script (NR), 9: Local}
801:
  wording: {en: Source of the record, nl: Bron van het record, fr: Source de la notice}
  definition: An agency that made, changed or issued the record.
  examples: ["$a FR $b Central library $c 20240115"]
  ind2: {0: Original cataloguing, 1: Transcribing, 2: Modifying, 3: Issuing, "|": Not coded}
  subfields: {a: Country (NR), b: Agency (NR), c: Date (NR), g: Cataloguing rules,
    h: Original control number (NR), 2: Format (NR), 9: Local}
802:
  wording: {en: ISSN centre (NR), nl: ISSN-centrum, fr: Centre ISSN}
  subfields: {a: Centre code (NR), 9: Local}
830:
  wording: {en: Cataloguer's note, nl: Annotatie van de catalograaf, fr: Note du catalogueur}
  subfields: {a: Note (NR), 9: Local}
850:
  wording: {en: Holding institution (NR), nl: Bezittende instelling, fr: Établissement détenteur}
  subfields: {a: Institution code, 9: Local}
852:
  wording: {en: Location and shelfmark, nl: Locatie en plaatskenmerk, fr: Localisation et cote}
  ind1: {_: Not stated, 0: Scheme in $2, 1: Fixed location, 2: Running number, 3: Author or title,
    4: Parts shelved apart, 5: Other, "|": Not coded}
  ind2: {_: Not stated, 0: No numbering, 1: Primary numbering, 2: Alternative numbering,
    "|": Not coded}
  subfields: {a: Institution (NR), b: Sublocation, c: Address (NR), d: Coded qualifier (NR),
    e: Qualifier (NR), g: Shelfmark prefix (NR), j: Shelfmark (NR),
    k: Shelving title or author (NR), l: Shelfmark suffix (NR), m: Item identifier (NR),
    n: Copy identifier (NR), p: Country (NR), t: Copy number (NR), x: Staff note, y: Public note,
    2: Scheme (NR), 9: Local}
856:
  wording: {en: Electronic location, nl: Elektronische locatie, fr: Adresse électronique}
  definition: Where the item, or something that belongs to it, is online.
  examples: ["$u https://example.org/report.pdf $z Full text"]
  ind1: {_: Not stated, 0: Email, 1: FTP, 2: Telnet, 3: Dial-up, 4: HTTP, 7: Method in $y,
    "|": Not coded}
  ind2: {_: Not stated, 0: The resource, 1: Thumbnail, 2: Front matter or contents, "|": Not coded}
  subfields: {a: Host, b: Access number, c: Compression, d: Path, e: Date of consultation (NR),
    f: File name, h: Processor of request (NR), i: Instruction, j: Bits per second (NR),
    k: Password (NR), l: Login (NR), m: Contact, n: Location of host (NR), o: Operating system (NR),
    p: Port (NR), q: File format (NR), r: Settings (NR), s: File size, t: Terminal emulation,
    u: Address (URI) (NR), v: Hours of access, w: Record number, x: Staff note,
    y: Access method (NR), z: Public note, 2: Link text, 9: Local}
886:
  wording: {en: Data not converted from the source format,
    nl: Niet-geconverteerde gegevens uit het bronformaat,
    fr: Données non converties du format source}
  ind1: {0: Leader, 1: Control field, 2: Data field, "|": Not coded}
  subfields: {a: Source tag, b: Source indicators and data, 2: Source format, "*": Source subfield}
995:
  wording: {en: Item (French recommendation 995), nl: Exemplaar (Franse aanbeveling 995),
    fr: Exemplaire (recommandation 995)}
  definition: One copy, with its library, barcode and shelfmark. Systems differ in the other
    subfields.
  examples: ["$b CEN $c CEN $f 30000001 $k R CAM $r LIV"]
  ind1: "*"
  ind2: "*"
  subfields: {a: Owner, b: Owner code, c: Holding library, d: Holding library code, e: Sublocation,
    f: Barcode, g: Barcode prefix, h: Barcode sequence number, i: Barcode suffix,
    j: Coded type of document, k: Shelfmark, l: Volume designation, m: Date of loan or deposit,
    n: Date due back, o: Circulation category, p: Serial, q: Intended audience, r: Material type,
    s: Sort element, t: Genre, u: Note, v: Serial numbering, "*": Local subfield}
