# The fields of UNIMARC bibliographic records, with French 995 items.
# The format leaves $9 to local use in every field, and | marks an indicator as not coded.

LDR:
  wording: Record label
  positions:
    5: {wording: Record status, values: [c, d, n, o, p]}
    6: {wording: Type of record, values: [a, b, c, d, e, f, g, i, j, k, l, m, r]}
    7: {wording: Bibliographic level, values: [a, c, i, m, s]}
    8: {wording: Hierarchical level, values: [_, 0, 1, 2]}
    9: {wording: Type of control, values: [_, a, m]}
    17: {wording: Encoding level, values: [_, 1, 2, 3]}
    18: {wording: Cataloguing form, values: [_, i, n, x]}
001:
  wording: Record identifier (NR)
  generated: id
003:
  wording: Persistent record identifier (NR)
005:
  wording: Date and time of latest change (NR)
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
  wording: Fingerprint
  subfields: {a: Fingerprint (NR), 2: System (NR), 5: Institution and copy (NR), 9: Local}
013:
  wording: ISMN
  subfields: {a: ISMN (NR), b: Qualification (NR), d: Availability or price (NR),
    z: Erroneous number, 9: Local}
014:
  wording: Article identifier
  subfields: {a: Identifier (NR), z: Erroneous identifier, 2: System (NR), 9: Local}
015:
  wording: Technical report number (ISRN)
  subfields: {a: ISRN (NR), b: Qualification (NR), d: Availability or price (NR),
    z: Erroneous number, 9: Local}
016:
  wording: Recording code (ISRC)
  subfields: {a: ISRC (NR), b: Qualification (NR), d: Availability or price (NR),
    z: Erroneous number, 9: Local}
017:
  wording: Other standard identifier
  ind1: {7: Source in $2, 8: Unspecified, "|": Not coded}
  ind2: {0: Not stated, 1: Scanned and printed codes agree, 2: They differ, "|": Not coded}
  subfields: {a: Identifier (NR), b: Qualification (NR), d: Availability or price (NR),
    z: Erroneous number, 2: Source (NR), 9: Local}
020:
  wording: National bibliography number
  subfields: {a: Country (NR), b: Number (NR), z: Erroneous number, 9: Local}
021:
  wording: Legal deposit number
  subfields: {a: Country (NR), b: Number (NR), z: Erroneous number, 9: Local}
022:
  wording: Government publication number
  subfields: {a: Country (NR), b: Number (NR), z: Erroneous number, 9: Local}
033:
  wording: Persistent identifier in another system
  subfields: {a: Identifier (NR), z: Cancelled or invalid identifier, 9: Local}
035:
  wording: Control number in another system
  definition: The number that the record has elsewhere, after the code of that system in brackets.
  examples: ["$a (OCoLC)12345678"]
  subfields: {a: Number (NR), z: Cancelled or invalid number, 9: Local}
036:
  wording: Music incipit
  subfields: {a: Number of work (NR), b: Number of movement (NR), c: Number of incipit (NR),
    d: Voice or instrument (NR), e: Role (NR), f: Movement caption, g: Key or mode (NR),
    m: Clef (NR), n: Key signature (NR), o: Time signature (NR), p: Notation (NR), q: Comment,
    r: Coded note (NR), t: Text incipit, u: Address (URI), z: Language of text,
    2: Notation system (NR), 9: Local}
040:
  wording: CODEN
  subfields: {a: CODEN (NR), z: Erroneous CODEN, 9: Local}
071:
  wording: Publisher's number
  ind1: {0: Issue, 1: Matrix, 2: Plate, 3: Other printed music, 4: Video, 5: Other,
    6: Electronic resource, "|": Not coded}
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Number (NR), b: Source (NR), c: Qualification (NR), d: Availability or price (NR),
    z: Erroneous number (NR), 9: Local}
072:
  wording: Universal Product Code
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
  wording: General processing data (NR)
  definition: 36 coded characters. Counted from 0, they include the date entered (0-7), the type of
    date (8), two years (9-16), the language of cataloguing (22-24) and the character sets (26-33).
  examples: ["$a 20240115d1942    m  y0frey50      ba"]
  subfields: {a: {wording: Coded data (NR), fixed_length: 36}, 9: Local}
101:
  wording: Language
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
  wording: Country of publication (NR)
  definition: Two-letter codes for the countries where the item came out.
  examples: ["$a BE"]
  subfields: {a: Country, b: Locality (not ISO), c: Locality (ISO), 2: Source, 9: Local}
105:
  wording: Coded data for textual monographs (NR)
  subfields: {a: Coded data (NR), 9: Local}
106:
  wording: Coded form of item (NR)
  subfields: {a: Form (NR), 9: Local}
110:
  wording: Coded data for continuing resources (NR)
  subfields: {a: Coded data (NR), 9: Local}
115:
  wording: Coded data for films, videos and projections
  subfields: {a: General data (NR), b: Archival film data (NR), 9: Local}
116:
  wording: Coded data for graphics
  subfields: {a: Coded data (NR), 9: Local}
117:
  wording: Coded data for objects
  subfields: {a: Coded data (NR), 9: Local}
120:
  wording: Coded general data for maps (NR)
  subfields: {a: Coded data (NR), 9: Local}
121:
  wording: Coded physical data for maps (NR)
  subfields: {a: General data (NR), b: Aerial and remote sensing data (NR), 9: Local}
122:
  wording: Coded period of content
  ind1: {0: One date, 1: Several dates, 2: Range, "|": Not coded}
  subfields: {a: Period, 9: Local}
123:
  wording: Coded scale and coordinates
  ind1: {0: Unknown scale, 1: One scale, 2: Several scales, 3: Range, 4: Approximate,
    "|": Not coded}
  subfields: {a: Type of scale (NR), b: Horizontal scale, c: Vertical scale, d: West longitude (NR),
    e: East longitude (NR), f: North latitude (NR), g: South latitude (NR), h: Angular scale,
    i: North declination (NR), j: South declination (NR), k: East right ascension (NR),
    m: West right ascension (NR), n: Equinox (NR), o: Epoch (NR), p: Planet (NR), 9: Local}
124:
  wording: Coded type of cartographic material (NR)
  subfields: {a: Character of image (NR), b: Form, c: Presentation technique, d: Platform position,
    e: Satellite category, f: Satellite name, g: Recording technique, 9: Local}
125:
  wording: Coded data for recordings and printed music (NR)
  subfields: {a: Music format (NR), b: Literary text (NR), c: Several formats (NR), 9: Local}
126:
  wording: Coded physical data for sound recordings (NR)
  subfields: {a: General data (NR), b: Details (NR), 9: Local}
127:
  wording: Coded duration (NR)
  subfields: {a: Duration, 9: Local}
128:
  wording: Coded musical form and key
  subfields: {a: Form, b: Ensemble (obsolete), c: Soloists (obsolete), d: Key or mode (NR),
    9: Local}
130:
  wording: Coded data for microforms
  subfields: {a: Coded data (NR), 9: Local}
131:
  wording: Coded geodetic, grid and vertical data (NR)
  subfields: {a: Spheroid, b: Horizontal datum, c: Grid, d: Overlapping grid, e: Secondary grid,
    f: Vertical datum, g: Unit of height, h: Contour interval, i: Extra contour interval,
    j: Unit of depth, k: Depth interval, l: Extra depth interval, 9: Local}
135:
  wording: Coded data for electronic resources
  subfields: {a: Coded data (NR), 9: Local}
140:
  wording: Coded data for antiquarian material (NR)
  subfields: {a: Coded data (NR), 9: Local}
141:
  wording: Coded data for the copy
  subfields: {a: Coded data (NR), b: Binding (NR), c: Age (NR), d: State of binding (NR),
    e: Body of the book (NR), f: State of the body (NR), 5: Institution and copy (NR), 9: Local}
145:
  wording: Coded medium of performance (obsolete)
  ind1: "01|"
  ind2: "_1|"
  subfields: {a: Type of medium (NR), b: Performer, c: Type of ensemble, d: Group in an ensemble,
    e: Number of parts, f: Number of players, 9: Local}
146:
  wording: Coded medium of performance
  ind1: {0: Original, 1: Arrangement, "|": Not coded}
  ind2: {_: Not applicable, 1: Alternative medium, "|": Not coded}
  subfields: {a: Type of medium (NR), b: Soloist, c: Performer outside an ensemble, d: Ensemble,
    e: Performer in the ensemble, f: Specific instrument, h: Number of parts, i: Number of players,
    9: Local}
181:
  wording: Coded content form
  ind2: "_01|"
  subfields: {a: ISBD content form, b: ISBD qualification, c: Other code, 2: Source (NR), 6: Link,
    9: Local}
182:
  wording: Coded media type
  ind2: "_01|"
  subfields: {a: ISBD media type (NR), c: Other code, 2: Source (NR), 6: Link, 9: Local}
183:
  wording: Coded carrier type
  ind2: "_01|"
  subfields: {a: Carrier type (NR), c: Other code, 2: Source (NR), 6: Link, 8: Materials specified,
    9: Local}
200:
  wording: Title and statement of responsibility (NR)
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
  wording: Content form and media type
  subfields: {a: Content form, b: Content qualification, c: Media type (NR), 6: Link,
    7: Script (NR), 9: Local}
205:
  wording: Edition
  definition: How the item names its edition.
  examples: ["$a 3rd edition $b corrected reprint"]
  subfields: {a: Edition (NR), b: Issue, d: Parallel edition, f: Statement of responsibility,
    g: Further statement of responsibility, 6: Link, 7: Script (NR), 9: Local}
206:
  wording: Mathematical data of maps
  ind1: {_: Unstructured, 0: Structured, "|": Not coded}
  subfields: {a: Statement (NR), b: Scale, c: Projection (NR), d: Coordinates (NR), e: Zone (NR),
    f: Equinox (NR), 6: Link, 7: Script (NR), 9: Local}
207:
  wording: Numbering of a continuing resource (NR)
  ind2: {0: Formatted, 1: Not formatted, "|": Not coded}
  subfields: {a: Numbering and dates, z: Source, 6: Link, 7: Script (NR), 9: Local}
208:
  wording: Music format statement (NR)
  subfields: {a: Statement (NR), d: Parallel statement, 6: Link, 7: Script (NR), 9: Local}
210:
  wording: Publication and distribution
  definition: Where, by whom and when the item was published. Newer records use 214.
  examples: ["$a Paris $c Gallimard $d 1942"]
  ind1: {_: Only or earliest, 0: Intervening, 1: Current or latest, "|": Not coded}
  ind2: {_: Published, 1: Not published, "|": Not coded}
  subfields: {a: Place, b: Address, c: Publisher, d: Date, e: Place of manufacture,
    f: Address of manufacturer, g: Manufacturer, h: Date of manufacture, r: Imprint as found (NR),
    s: Colophon as found (NR), 6: Link, 7: Script (NR), 9: Local}
211:
  wording: Expected date of publication (NR)
  subfields: {a: Date (NR), 6: Link, 7: Script (NR), 9: Local}
214:
  wording: Production, publication, distribution or manufacture
  definition: One statement of publication, production, distribution, manufacture or copyright. The
    second indicator says which.
  examples: ["$a Arles $c Actes Sud $d 2021"]
  ind1: {_: Only or earliest, 0: Intervening, 1: Current or latest, "|": Not coded}
  ind2: {_: Not stated, 0: Publication, 1: Production, 2: Distribution, 3: Manufacture,
    4: Copyright date, "|": Not coded}
  subfields: {a: Place, b: Address, c: Name, d: Date (NR), r: Imprint as found (NR),
    s: Colophon as found (NR), 6: Link, 7: Script (NR), 9: Local}
215:
  wording: Physical description
  definition: The number of pages or units, the illustrations and the size.
  examples: ["$a 1 vol. (312 p.) $c ill. $d 21 cm"]
  subfields: {a: Extent, b: Materials and technique (NR), c: Other details (NR), d: Dimensions,
    e: Accompanying material, f: Weight (NR), 6: Link, 7: Script (NR), 9: Local}
225:
  wording: Series
  definition: The series as the item names it. Field 410 links to the record of the series.
  examples: ["$a Folio $v 2"]
  ind1: {0: Differs from the established form, 1: No established form, 2: The established form,
    "|": Not coded}
  subfields: {a: Title (NR), d: Parallel title, e: Other title information,
    f: Statement of responsibility, h: Number of part, i: Name of part, v: Volume, x: ISSN,
    z: Language of parallel title, 6: Link, 7: Script (NR), 9: Local}
230:
  wording: Characteristics of an electronic resource
  subfields: {a: Type and extent (NR), 6: Link, 7: Script (NR), 9: Local}
231:
  wording: Digital file characteristics
  subfields: {a: File type, b: Encoding, c: Encoding version, d: Encoding details, e: File size,
    f: Resolution, g: Region, h: Bit rate, i: Accessibility, 2: Source (NR), 6: Link,
    7: Script (NR), 9: Local}
251:
  wording: Organisation and arrangement
  subfields: {a: Organisation, b: Arrangement, c: Level (NR), 6: Link, 7: Script (NR), 9: Local}
260:
  wording: Numismatic description
  ind1: {_: Not stated, 0: Type, 1: Item, "|": Not coded}
  ind2: {_: Other, 1: Obverse, 2: Reverse, 3: Edge, "|": Not coded}
  subfields: {a: Denomination (NR), b: Weight standard (NR), c: Issue (NR), d: Other name,
    e: Type reference, f: Legend (NR), g: Other inscription, h: Type description (NR),
    i: Shape (NR), j: Axis (NR), u: Address (URI) (NR), 6: Link, 7: Script (NR), 9: Local}
283:
  wording: Carrier type
  subfields: {a: Carrier type, 2: Source (NR), 6: Link, 7: Script (NR), 8: Materials specified,
    9: Local}
300:
  wording: General note
  definition: A remark for readers that fits no more specific note.
  examples: ["$a Text in French and Dutch"]
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
301:
  wording: Note on identification numbers
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
302:
  wording: Note on coded information
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
303:
  wording: Note on the description
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
304:
  wording: Note on title and responsibility
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
305:
  wording: Note on edition and history
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
306:
  wording: Note on publication
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
307:
  wording: Note on physical description
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
308:
  wording: Note on series
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
310:
  wording: Note on binding and availability
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
311:
  wording: Note on linking fields
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
312:
  wording: Note on related titles
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
313:
  wording: Note on subjects
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
314:
  wording: Note on responsibility
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
315:
  wording: Note on the type of material
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
316:
  wording: Note on the copy
  subfields: {a: Note, u: Address (URI), 5: Institution and copy (NR), 6: Link (NR), 7: Script (NR),
    9: Local}
317:
  wording: Provenance
  subfields: {a: Note (NR), u: Address (URI), 5: Institution and copy (NR), 6: Link (NR),
    7: Script (NR), 9: Local}
318:
  wording: Action note
  subfields: {a: Action (NR), b: Identification, c: Time, d: Interval, e: Contingency,
    f: Authorisation, h: Jurisdiction, i: Method, j: Site, k: Agent, l: Status, n: Extent,
    o: Type of unit, p: Staff note, r: Public note, u: Address (URI), 5: Institution and copy (NR),
    6: Link, 7: Script (NR), 9: Local}
320:
  wording: Note on bibliographies and indexes
  definition: Says that the item has a bibliography or an index.
  examples: ["$a Bibliography p. 290-304. Index"]
  subfields: {a: Note (NR), u: Address (URI), 6: Link, 7: Script (NR), 9: Local}
321:
  wording: Indexed, abstracted or cited in
  ind1: {_: Not stated, 0: Index or abstract, 1: Citation, "|": Not coded}
  subfields: {a: Source (NR), b: Dates covered (NR), c: Place in source (NR), u: Address (URI) (NR),
    x: Standard number (NR), 5: Institution and copy (NR), 6: Link (NR), 7: Script (NR), 9: Local}
322:
  wording: Credits (NR)
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
323:
  wording: Cast
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
324:
  wording: Original version (NR)
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
325:
  wording: Reproduction
  ind1: {_: The item is the reproduction, 1: The item is the original, "|": Not coded}
  ind2: {_: Unstructured, 1: Structured, "|": Not coded}
  subfields: {a: Note (NR), b: Type of reproduction (NR), c: Place, d: Agency, e: Date (NR),
    f: Physical description (NR), g: Series (NR), h: Completeness (NR), i: Coverage (NR),
    j: Terms of access, n: Note on the reproduction, u: Address (URI) (NR),
    v: Date of consultation (NR), x: ISSN (NR), y: ISBN, z: Date the address failed (NR),
    5: Institution and copy (NR), 6: Link, 7: Script (NR), 9: Local}
326:
  wording: Frequency
  definition: How often a serial appears, and in which years it did so.
  examples: ["$a Quarterly $b 1998-"]
  subfields: {a: Frequency (NR), b: Dates (NR), 6: Link, 7: Script (NR), 9: Local}
327:
  wording: Contents
  definition: The works or chapters that the item holds.
  examples: ["$a Un coeur simple $a Hérodias"]
  ind1: {_: Not stated, 0: Incomplete, 1: Complete, 2: Partial, "|": Not coded}
  ind2: {_: Unstructured, 1: Structured, "|": Not coded}
  subfields: {a: Note, b: Level 1 title, c: Level 2 title, d: Level 3 title, e: Level 4 title,
    f: Level 5 title, g: Level 6 title, h: Level 7 title, i: Level 8 title, p: Pages,
    u: Address (URI), z: Other information, 6: Link, 7: Script (NR), 9: Local}
328:
  wording: Thesis
  ind2: {_: Not stated, 0: Structured, 1: Unstructured, "|": Not coded}
  subfields: {a: Note (NR), b: Type of degree (NR), c: Discipline (NR), d: Date (NR),
    e: Granting body (NR), t: Title of other edition (NR), z: Surrounding text, 6: Link,
    7: Script (NR), 9: Local}
330:
  wording: Summary
  definition: A short, neutral account of what the item is about.
  examples: ["$a A doctor stays at his post while an epidemic closes his city."]
  subfields: {a: Summary (NR), 6: Link, 7: Script (NR), 9: Local}
332:
  wording: Preferred citation
  subfields: {a: Citation (NR), 6: Link, 7: Script (NR), 9: Local}
333:
  wording: Intended audience
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
334:
  wording: Awards
  subfields: {a: Note (NR), b: Award (NR), c: Year (NR), d: Country (NR), u: Address (URI), 6: Link,
    7: Script (NR), 9: Local}
336:
  wording: Type of electronic resource
  subfields: {a: Note (NR), 6: Link, 7: Script (NR), 9: Local}
337:
  wording: System requirements
  subfields: {a: Note (NR), u: Address (URI), 6: Link, 7: Script (NR), 9: Local}
338:
  wording: Funding
  ind2: {_: Unstructured, 1: Structured, "|": Not coded}
  subfields: {a: Note (NR), b: Funder, c: Programme, d: Project number (NR), e: Jurisdiction,
    f: Project name (NR), g: Project acronym (NR), 6: Link, 7: Script (NR), 9: Local}
345:
  wording: Acquisition information (NR)
  subfields: {a: Source, b: Stock number, c: Medium, d: Availability, u: Address (URI), 6: Link,
    7: Script (NR), 9: Local}
346:
  wording: Accruals and frequency of use
  subfields: {a: Accruals, b: Frequency of use, 5: Institution and copy (NR), 6: Link,
    7: Script (NR), 8: Materials specified (NR), 9: Local}
360:
  wording: Numismatic note
  ind1: {_: Other, 0: Monogram, 1: Die, 2: Punch, 3: Control mark, "|": Not coded}
  ind2: {_: Other, 1: Obverse, 2: Reverse, 3: Edge, "|": Not coded}
  subfields: {a: Note (NR), b: Citation, u: Address (URI), 6: Link, 7: Script (NR), 9: Local}
371:
  wording: Terms of access and use
  ind1: "_013|"
  subfields: {a: Terms (NR), b: Jurisdiction (NR), c: Authorisation (NR), d: Authorised users (NR),
    6: Link, 7: Script (NR), 8: Materials specified (NR), 9: Local}
410:
  wording: Series
  definition: Links to the series that the item is in, by subfields or by fields embedded after $1.
  examples: ["$0 10452 $t Folio $v 2"]
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
411:
  wording: Subseries
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
412:
  wording: Source of excerpt or offprint
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
413:
  wording: Excerpt or offprint
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
421:
  wording: Supplement
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
422:
  wording: Supplement to
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
423:
  wording: Issued with
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
424:
  wording: Updated by
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
425:
  wording: Updates
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
430:
  wording: Continues
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
431:
  wording: Continues in part
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
432:
  wording: Supersedes
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
433:
  wording: Supersedes in part
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
434:
  wording: Absorbed
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
435:
  wording: Absorbed in part
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
436:
  wording: Formed by merger of
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
437:
  wording: Separated from
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
440:
  wording: Continued by
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
441:
  wording: Continued in part by
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
442:
  wording: Superseded by
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
443:
  wording: Superseded in part by
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
444:
  wording: Absorbed by
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
445:
  wording: Absorbed in part by
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
446:
  wording: Split into
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
447:
  wording: Merged with, to form
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
448:
  wording: Changed back to
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
451:
  wording: Other edition in the same medium
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
452:
  wording: Edition in another medium
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
453:
  wording: Translated as
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
454:
  wording: Translation of
  definition: Links a translation to its original.
  examples: ["$t Het achterhuis $d 1947"]
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
455:
  wording: Reproduction of
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
456:
  wording: Reproduced as
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
461:
  wording: Set
  definition: Links a volume to the whole set.
  examples: ["$0 20871 $t À la recherche du temps perdu $v 1"]
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
462:
  wording: Subset
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
463:
  wording: Piece
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
464:
  wording: Part of a piece
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
470:
  wording: Item reviewed
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
481:
  wording: Also bound in this volume
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
482:
  wording: Bound with
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
488:
  wording: Other related work
  ind2: {0: No note, 1: Note, "|": Not coded}
  subfields: {a: Author, c: Place, d: Date, e: Edition, f: Responsibility, h: Number of part,
    i: Name of part, n: Publisher, o: Other title information, p: Physical description, s: Series,
    t: Title, u: Address (URI), v: Volume, x: ISSN, y: ISBN, 0: Record identifier,
    1: Embedded field, 3: Authority record, 5: Institution and copy,
    "*": Other or embedded subfield}
500:
  wording: Uniform title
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
  wording: Collective uniform title
  ind1: {0: Complete works, 1: Selected works, 2: Selections, "|": Not coded}
  subfields: {a: Collective title (NR), b: Material designation, e: Subtitle (NR),
    j: Form subdivision, k: Date of publication (NR), m: Language (NR), r: Medium of performance,
    s: Numeric designation, u: Key (NR), w: Arrangement (NR), x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Source (NR), 3: Authority record (NR), 6: Link,
    7: Script (NR), 9: Local}
503:
  wording: Conventional heading
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Form heading (NR), b: Form subheading (NR), d: Month and day, e: Surname (NR),
    f: Forename (NR), g: Dates of person (NR), h: Qualifier of person (NR), i: Title of part (NR),
    j: Year, k: Arabic number (NR), l: Roman number (NR), m: Locality (NR), n: Institution (NR),
    o: Place in locality (NR), 6: Link, 7: Script (NR), 9: Local}
506:
  wording: Access point for a work
  ind1: "01|"
  subfields: {a: Title (NR), c: Form of work (NR), d: Date of work (NR), e: Place of origin (NR),
    f: Original language (NR), h: Number of part, i: Name of part, k: Other characteristic,
    r: Medium of performance, s: Numeric designation, u: Key (NR), 3: Authority record (NR),
    6: Link, 7: Script (NR), 8: Language (NR), 9: Local}
507:
  wording: Access point for an expression
  ind1: "01|"
  subfields: {a: Title (NR), c: Form of work (NR), d: Date of work (NR), e: Place of origin (NR),
    f: Original language (NR), h: Number of part, i: Name of part, k: Other characteristic,
    l: Form of expression (NR), m: Language of expression (NR), n: Content type (NR),
    o: Date of expression (NR), r: Medium of performance, s: Numeric designation, u: Key (NR),
    v: Medium of performance of expression, w: Other characteristic of expression,
    3: Authority record (NR), 6: Link, 7: Script (NR), 8: Language (NR), 9: Local}
510:
  wording: Parallel title
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information, h: Number of part, i: Name of part,
    j: Volumes or dates (NR), n: Other information (NR), z: Language (NR), 6: Link, 7: Script (NR),
    9: Local}
511:
  wording: Half title
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information, h: Number of part, i: Name of part,
    j: Volumes or dates (NR), n: Other information (NR), z: Language (NR), 6: Link, 7: Script (NR),
    9: Local}
512:
  wording: Cover title
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information, h: Number of part, i: Name of part,
    j: Volumes or dates (NR), n: Other information (NR), z: Language (NR), 6: Link, 7: Script (NR),
    9: Local}
513:
  wording: Title on an added title page
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information, h: Number of part, i: Name of part,
    j: Volumes or dates (NR), n: Other information (NR), z: Language (NR), 6: Link, 7: Script (NR),
    9: Local}
514:
  wording: Caption title
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information, h: Number of part, i: Name of part,
    j: Volumes or dates (NR), n: Other information (NR), z: Language (NR), 6: Link, 7: Script (NR),
    9: Local}
515:
  wording: Running title
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information, h: Number of part, i: Name of part,
    j: Volumes or dates (NR), n: Other information (NR), z: Language (NR), 6: Link, 7: Script (NR),
    9: Local}
516:
  wording: Spine title
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information, h: Number of part, i: Name of part,
    j: Volumes or dates (NR), n: Other information (NR), z: Language (NR), 6: Link, 7: Script (NR),
    9: Local}
517:
  wording: Other variant title
  definition: Another title that readers may look for.
  examples: ["$a 20 000 lieues sous les mers"]
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information, h: Number of part, i: Name of part,
    j: Volumes or dates, n: Other information, z: Language, 2: Source, 6: Link, 7: Script (NR),
    9: Local}
518:
  wording: Title in modern spelling
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information, h: Number of part, i: Name of part,
    j: Volumes or dates (NR), n: Other information (NR), z: Language (NR), 6: Link, 7: Script (NR),
    9: Local}
520:
  wording: Former title
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information, h: Number of part (NR),
    i: Name of part (NR), j: Volumes or dates (NR), n: Other information (NR), x: ISSN (NR),
    6: Link, 7: Script (NR), 9: Local}
530:
  wording: Key title
  ind1: {0: Same as the title proper, 1: Different, "|": Not coded}
  subfields: {a: Title (NR), b: Qualifier (NR), j: Volumes or dates (NR), v: Volume (NR), 6: Link,
    7: Script (NR), 9: Local}
531:
  wording: Abbreviated title
  subfields: {a: Title (NR), b: Qualifier (NR), v: Volume (NR), 6: Link, 7: Script (NR), 9: Local}
532:
  wording: Expanded title
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  ind2: {0: Initials, 1: Numeral, 2: Abbreviation, 3: Other symbol, "|": Not coded}
  subfields: {a: Title (NR), z: Language (NR), 6: Link, 7: Script (NR), 9: Local}
540:
  wording: Title added by the cataloguer
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information, h: Number of part (NR),
    i: Name of part (NR), 6: Link, 7: Script (NR), 9: Local}
541:
  wording: Title translated by the cataloguer
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information (NR), h: Number of part (NR),
    i: Name of part (NR), z: Language (NR), 6: Link, 7: Script (NR), 9: Local}
545:
  wording: Section title
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), 6: Link, 7: Script (NR), 9: Local}
560:
  wording: Artificial title
  ind1: {0: No access point, 1: Access point, "|": Not coded}
  subfields: {a: Title (NR), e: Other title information, 5: Institution and copy (NR), 6: Link,
    7: Script (NR), 9: Local}
576:
  wording: Name and title of a work
  ind1: "01|"
  ind2: "_01|"
  subfields: {a: Name, c: Form of work, d: Date of work, e: Place of origin, f: Original language,
    h: Number of part, i: Name of part, j: Form subdivision, k: Other characteristic,
    r: Medium of performance, s: Numeric designation, t: Title, u: Key, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 1: Embedded field, 3: Authority record,
    "*": Embedded subfield}
577:
  wording: Name and title of an expression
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
  wording: Person as subject
  definition: A person whom the item is about.
  examples: ["$a Curie $b Marie $f 1867-1934"]
  ind2: {0: Forename or direct order, 1: Surname first, "|": Not coded}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    d: Roman numerals (NR), f: Dates (NR), g: Forenames in full (NR), j: Form subdivision,
    o: Name identifier, p: Affiliation or address (NR), x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Source (NR), 3: Authority record, 6: Link,
    7: Script (NR), 9: Local}
601:
  wording: Corporate body as subject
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
  wording: Family as subject
  subfields: {a: Entry element (NR), c: Type of family (NR), d: Associated place, f: Dates (NR),
    j: Form subdivision, o: Name identifier, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 2: Source (NR), 3: Authority record, 6: Link, 7: Script (NR), 9: Local}
604:
  wording: Name and title as subject
  subfields: {a: Name, j: Form subdivision, t: Title, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 1: Embedded field, 2: Source, 3: Authority record,
    "*": Embedded subfield}
605:
  wording: Title as subject
  subfields: {a: Title (NR), h: Number of part, i: Name of part, j: Form subdivision,
    k: Date of publication (NR), l: Form subheading (NR), m: Language (NR), n: Other information,
    q: Version (NR), r: Medium of performance, s: Numeric designation, u: Key (NR),
    w: Arrangement (NR), x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    2: Source (NR), 3: Authority record, 6: Link, 7: Script (NR), 9: Local}
606:
  wording: Topic as subject
  definition: A topic from a controlled vocabulary, which $2 names.
  examples: ["$a Abeilles $y France $2 rameau"]
  ind1: {_: Not stated, 0: No level, 1: Primary, 2: Secondary, "|": Not coded}
  subfields: {a: Entry element (NR), j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Source (NR), 3: Authority record, 6: Link,
    7: Script (NR), 9: Local}
607:
  wording: Place as subject
  definition: A place that the item is about.
  examples: ["$a Ghent (Belgium) $x History"]
  subfields: {a: Entry element (NR), j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Source (NR), 3: Authority record, 6: Link,
    7: Script (NR), 9: Local}
608:
  wording: Form or genre
  subfields: {a: Entry element (NR), j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Source (NR), 3: Authority record,
    5: Institution and copy (NR), 6: Link, 7: Script (NR), 9: Local}
610:
  wording: Uncontrolled subject terms
  definition: Keywords that come from no vocabulary.
  examples: ["$a beekeeping $a city gardens"]
  ind1: {0: No level, 1: Primary, 2: Secondary, "|": Not coded}
  subfields: {a: Term, 6: Link, 7: Script (NR), 9: Local}
615:
  wording: Subject category
  subfields: {a: Category (NR), m: Subdivision code, n: Category code, x: Subdivision,
    2: Source (NR), 3: Authority record, 6: Link, 7: Script (NR), 9: Local}
616:
  wording: Trademark as subject
  subfields: {a: Trademark (NR), c: Qualification, f: Dates (NR), j: Form subdivision,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 2: Source (NR),
    3: Authority record (NR), 6: Link, 7: Script (NR), 9: Local}
617:
  wording: Hierarchical place as subject
  subfields: {a: Country, b: State or province (NR), c: Intermediate jurisdiction, d: City (NR),
    e: Venue, f: Date, g: Season (NR), h: Occasion (NR), i: Final date (NR), k: Part of city,
    m: Other region or feature, n: Area beyond Earth, o: Area larger than a country, 2: Source (NR),
    3: Authority record (NR), 6: Link, 7: Script (NR), 9: Local}
620:
  wording: Place and date of publication or performance
  ind1: {_: Publication or production, 0: Not stated, 1: Performance, 2: First performance,
    3: Recording, 4: Live recording, 5: Remastering, "|": Not coded}
  ind2: {_: Unknown, 0: Not on the item, 1: On the item, "|": Not coded}
  subfields: {a: Country (NR), b: State or province (NR), c: Intermediate jurisdiction,
    d: City (NR), e: Venue, f: Date, g: Season (NR), h: Occasion (NR), i: Final date (NR),
    k: Part of city, m: Other region or feature, n: Area beyond Earth,
    o: Area larger than a country, 2: Source (NR), 3: Authority record (NR), 6: Link,
    7: Script (NR), 9: Local}
621:
  wording: Place and date of provenance
  ind1: "_012345|"
  ind2: "_01|"
  subfields: {a: Country (NR), b: State or province (NR), c: Intermediate jurisdiction,
    d: City (NR), e: Venue, f: Date (NR), g: Season (NR), h: Occasion (NR), i: Final date (NR),
    k: Part of city, m: Other region or feature, n: Area beyond Earth,
    o: Area larger than a country, 2: Source (NR), 3: Authority record (NR),
    5: Institution and copy (NR), 6: Link, 7: Script (NR), 9: Local}
623:
  wording: Character
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    3: Authority record (NR), 6: Link, 7: Script (NR), 9: Local}
626:
  wording: Technical details of an electronic resource
  subfields: {a: Machine (NR), b: Programming language (NR), c: Operating system (NR), 6: Link,
    7: Script (NR), 9: Local}
631:
  wording: Occupation
  subfields: {a: Occupation (NR), b: Form (NR), j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Source (NR), 3: Authority record, 6: Link,
    7: Script (NR), 8: Materials specified (NR), 9: Local}
632:
  wording: Function
  subfields: {a: Function (NR), j: Form subdivision, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 2: Source (NR), 3: Authority record, 6: Link, 7: Script (NR),
    8: Materials specified (NR), 9: Local}
660:
  wording: Geographic area code
  subfields: {a: Code (NR), 6: Link, 7: Script (NR), 9: Local}
661:
  wording: Period code
  subfields: {a: Code (NR), 6: Link, 7: Script (NR), 9: Local}
670:
  wording: PRECIS
  subfields: {b: Subject indicator number (NR), c: String (NR), e: Reference indicator number,
    z: Language (NR), 6: Link, 7: Script (NR), 9: Local}
675:
  wording: Universal Decimal Classification
  subfields: {a: Number (NR), v: Edition (NR), z: Language of edition (NR),
    3: Classification record (NR), 6: Link, 7: Script (NR), 9: Local}
676:
  wording: Dewey Decimal Classification
  definition: A Dewey number, with the edition that it comes from.
  examples: ["$a 843.914 $v 23"]
  subfields: {a: Number (NR), v: Edition (NR), z: Language of edition (NR),
    3: Classification record (NR), 6: Link, 7: Script (NR), 9: Local}
680:
  wording: Library of Congress Classification
  subfields: {a: Class number (NR), b: Book number (NR), 3: Classification record (NR), 6: Link,
    7: Script (NR), 9: Local}
686:
  wording: Other classification
  subfields: {a: Class number, b: Book number, c: Subdivision, v: Edition (NR), 2: System (NR),
    3: Classification record (NR), 6: Link, 7: Script (NR), 9: Local}
700:
  wording: Person with primary responsibility
  definition: The main author. A record has at most one of 700, 710 and 720.
  examples: ["$a Camus $b Albert $f 1913-1960 $4 070"]
  ind2: {0: Forename or direct order, 1: Surname first, "|": Not coded}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    d: Roman numerals (NR), f: Dates (NR), g: Forenames in full (NR), k: Attribution,
    o: Name identifier, p: Affiliation or address (NR), 2: Source (NR), 3: Authority record (NR),
    4: Relator code, 6: Link, 7: Script (NR), 8: Materials specified, 9: Local}
701:
  wording: Person with shared responsibility
  definition: A co-author.
  examples: ["$a Engels $b Friedrich $4 070"]
  ind2: {0: Forename or direct order, 1: Surname first, "|": Not coded}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    d: Roman numerals (NR), f: Dates (NR), g: Forenames in full (NR), k: Attribution,
    o: Name identifier, p: Affiliation or address (NR), 2: Source (NR), 3: Authority record (NR),
    4: Relator code, 6: Link, 7: Script (NR), 8: Materials specified, 9: Local}
702:
  wording: Person with secondary responsibility
  definition: A translator, illustrator, editor or other contributor.
  examples: ["$a Baudelaire $b Charles $4 730"]
  ind2: {0: Forename or direct order, 1: Surname first, "|": Not coded}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    d: Roman numerals (NR), f: Dates (NR), g: Forenames in full (NR), k: Attribution,
    o: Name identifier, p: Affiliation or address (NR), r: Role played, 2: Source (NR),
    3: Authority record (NR), 4: Relator code, 5: Institution and copy (NR), 6: Link,
    7: Script (NR), 8: Materials specified, 9: Local}
703:
  wording: Person as former owner or source
  ind2: "012|"
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    d: Roman numerals (NR), f: Dates (NR), g: Forenames in full (NR), k: Attribution,
    o: Name identifier, p: Affiliation or address (NR), 2: Source (NR), 3: Authority record (NR),
    4: Relator code, 5: Institution and copy (NR), 6: Link, 7: Script (NR), 8: Materials specified,
    9: Local}
710:
  wording: Corporate body with primary responsibility (NR)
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
  wording: Corporate body with shared responsibility
  ind1: {0: Corporate body, 1: Meeting, "|": Not coded}
  ind2: {0: Inverted, 1: Under place or jurisdiction, 2: Direct order, "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, d: Number of meeting (NR),
    e: Place of meeting (NR), f: Date of meeting (NR), g: Inverted element (NR),
    h: Rest of name (NR), o: Name identifier, p: Affiliation or address (NR), 2: Source (NR),
    3: Authority record (NR), 4: Relator code, 6: Link, 7: Script (NR), 8: Materials specified,
    9: Local}
712:
  wording: Corporate body with secondary responsibility
  ind1: {0: Corporate body, 1: Meeting, "|": Not coded}
  ind2: {0: Inverted, 1: Under place or jurisdiction, 2: Direct order, "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, d: Number of meeting (NR),
    e: Place of meeting (NR), f: Date of meeting (NR), g: Inverted element (NR),
    h: Rest of name (NR), o: Name identifier, p: Affiliation or address (NR), r: Role played,
    2: Source (NR), 3: Authority record (NR), 4: Relator code, 5: Institution and copy (NR),
    6: Link, 7: Script (NR), 8: Materials specified, 9: Local}
713:
  wording: Corporate body as former owner or source
  ind1: {0: Corporate body, 1: Meeting, "|": Not coded}
  ind2: {0: Inverted, 1: Under place or jurisdiction, 2: Direct order, "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, d: Number of meeting (NR),
    e: Place of meeting (NR), f: Date of meeting (NR), g: Inverted element (NR),
    h: Rest of name (NR), o: Name identifier, p: Affiliation or address (NR), 2: Source (NR),
    3: Authority record (NR), 4: Relator code, 5: Institution and copy (NR), 6: Link,
    7: Script (NR), 8: Materials specified, 9: Local}
716:
  wording: Trademark
  subfields: {a: Trademark (NR), c: Qualification, f: Dates (NR), 3: Authority record (NR),
    4: Relator code, 6: Link, 7: Script (NR), 9: Local}
720:
  wording: Family with primary responsibility (NR)
  subfields: {a: Entry element (NR), c: Type of family (NR), d: Associated place, f: Dates (NR),
    o: Name identifier, 2: Source (NR), 3: Authority record (NR), 4: Relator code, 6: Link,
    7: Script (NR), 8: Materials specified, 9: Local}
721:
  wording: Family with shared responsibility
  subfields: {a: Entry element (NR), c: Type of family (NR), d: Associated place, f: Dates (NR),
    o: Name identifier, 2: Source (NR), 3: Authority record (NR), 4: Relator code, 6: Link,
    7: Script (NR), 8: Materials specified, 9: Local}
722:
  wording: Family with secondary responsibility
  subfields: {a: Entry element (NR), c: Type of family (NR), d: Associated place, f: Dates (NR),
    o: Name identifier, r: Role played, 2: Source (NR), 3: Authority record (NR), 4: Relator code,
    5: Institution and copy (NR), 6: Link, 7: Script (NR), 8: Materials specified, 9: Local}
723:
  wording: Family as former owner or source
  subfields: {a: Entry element (NR), c: Type of family (NR), d: Associated place, f: Dates (NR),
    o: Name identifier, 2: Source (NR), 3: Authority record (NR), 4: Relator code,
    5: Institution and copy (NR), 6: Link, 7: Script (NR), 8: Materials specified, 9: Local}
730:
  wording: Unstructured name of a responsible entity
  ind1: {0: Type unknown, 1: Person, 2: Not a person, "|": Not coded}
  subfields: {a: Name (NR), 4: Relator code, 6: Link, 7: Script (NR), 9: Local}
740:
  wording: Legal or religious text, primary responsibility (NR)
  ind2: {1: Under a place, 2: Under another form, "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, e: Other party (NR), f: Date,
    i: Name of part, l: Form subheading, n: Other information, t: Uniform title (NR),
    3: Authority record (NR), 6: Link, 7: Script (NR), 9: Local}
741:
  wording: Legal or religious text, shared responsibility
  ind2: {1: Under a place, 2: Under another form, "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, e: Other party (NR), f: Date,
    i: Name of part, l: Form subheading, n: Other information, t: Uniform title (NR),
    3: Authority record (NR), 6: Link, 7: Script (NR), 9: Local}
742:
  wording: Legal or religious text, secondary responsibility
  ind2: {1: Under a place, 2: Under another form, "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, e: Other party (NR), f: Date,
    i: Name of part, l: Form subheading, n: Other information, t: Uniform title (NR),
    3: Authority record (NR), 6: Link, 7: Script (NR), 9: Local}
801:
  wording: Source of the record
  definition: An agency that made, changed or issued the record.
  examples: ["$a FR $b Central library $c 20240115"]
  ind2: {0: Original cataloguing, 1: Transcribing, 2: Modifying, 3: Issuing, "|": Not coded}
  subfields: {a: Country (NR), b: Agency (NR), c: Date (NR), g: Cataloguing rules,
    h: Original control number (NR), 2: Format (NR), 9: Local}
802:
  wording: ISSN centre (NR)
  subfields: {a: Centre code (NR), 9: Local}
830:
  wording: Cataloguer's note
  subfields: {a: Note (NR), 9: Local}
850:
  wording: Holding institution (NR)
  subfields: {a: Institution code, 9: Local}
852:
  wording: Location and shelfmark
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
  wording: Electronic location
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
  wording: Data not converted from the source format
  ind1: {0: Leader, 1: Control field, 2: Data field, "|": Not coded}
  subfields: {a: Source tag, b: Source indicators and data, 2: Source format, "*": Source subfield}
995:
  wording: Item (French recommendation 995)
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
