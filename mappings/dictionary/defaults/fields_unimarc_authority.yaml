# The fields of UNIMARC authority records. A heading (2XX) repeats only for another script.
# Indicators of names, notes and sources may be blank, as agencies often leave them so.

LDR:
  wording: Record label
  positions:
    5: {wording: Record status, values: [c, d, n]}
    6: {wording: Type of record, values: [x, y, z]}
    9: {wording: Type of entity}
    17: {wording: Encoding level, values: [_, 3]}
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
  wording: ISNI
  definition: The International Standard Name Identifier, without blanks.
  examples: ["$a 000000012345678X"]
  subfields: {a: ISNI (NR), y: Cancelled identifier, z: Erroneous identifier, 9: Local}
015:
  wording: ISADN (obsolete) (NR)
  subfields: {a: Number (NR), z: Erroneous number, 9: Local}
017:
  wording: Other identifier
  ind1: {7: Source in $2, 8: Unspecified, "|": Not coded}
  subfields: {a: Identifier (NR), b: Qualification (NR), z: Erroneous identifier, 2: Source (NR),
    9: Local}
033:
  wording: Persistent identifier in another system
  subfields: {a: Identifier (NR), z: Cancelled or invalid identifier, 2: System (NR), 9: Local}
035:
  wording: Control number in another system
  definition: The number that the record has elsewhere, after the code of that system in brackets.
  examples: ["$a (CEN)004512"]
  subfields: {a: Number (NR), z: Cancelled or invalid number, 9: Local}
036:
  wording: Music incipit
  subfields: {a: Number of work (NR), b: Number of movement (NR), c: Number of incipit (NR),
    d: Voice or instrument (NR), e: Role (NR), f: Movement caption, g: Key or mode (NR),
    m: Clef (NR), n: Key signature (NR), o: Time signature (NR), p: Notation (NR), q: Comment,
    r: Coded note (NR), t: Text incipit, u: Address (URI), z: Language of text,
    2: Notation system (NR), 9: Local}
050:
  wording: Text code (ISTC)
  subfields: {a: Identifier (NR), y: Cancelled identifier, z: Erroneous identifier, 9: Local}
051:
  wording: Musical work code (ISWC)
  subfields: {a: Identifier (NR), y: Cancelled identifier, z: Erroneous identifier, 9: Local}
052:
  wording: Audiovisual number (ISAN)
  subfields: {a: Identifier (NR), y: Cancelled identifier, z: Erroneous identifier, 9: Local}
061:
  wording: Recording code (ISRC)
  subfields: {a: Identifier (NR), y: Cancelled identifier, z: Erroneous identifier, 9: Local}
100:
  wording: General processing data (NR)
  definition: 24 coded characters. Counted from 0, they include the date entered (0-7), the status
    of the heading (8), the language of cataloguing (9-11) and the character sets (13-20).
  examples: ["$a 20240115afrey50      ba0"]
  subfields: {a: Coded data (NR), 9: Local}
101:
  wording: Language of the entity
  definition: Three-letter codes for the languages that a person or body uses, or that a work is in.
  examples: ["$a fre"]
  ind1: {_: Not an expression, 0: Original language, 1: Translation, 2: Contains translations,
    "|": Not coded}
  ind2: {_: ISO 639-2, 7: Source in $2, "|": Not coded}
  subfields: {a: Language, b: Intermediate text, c: Original, d: Summary, j: Subtitles,
    l: Language translated from, 2: Source (NR), 9: Local}
102:
  wording: Nationality (NR)
  definition: Two-letter codes for the countries that the entity belongs to.
  examples: ["$a BE"]
  subfields: {a: Country, b: Locality, 9: Local}
104:
  wording: Main dates of the entity
  subfields: {a: Start or only date (NR), b: End date (NR), 9: Local}
106:
  wording: Coded use as a subject (NR)
  subfields: {a: Use as a subject (NR), b: Use as entry element or subdivision (NR),
    c: Use with a place subdivision (NR), 9: Local}
120:
  wording: Coded data for a person (NR)
  subfields: {a: Coded data (NR), 9: Local}
122:
  wording: Coded period of content
  ind1: {0: One date, 1: Several dates, 2: Range, "|": Not coded}
  subfields: {a: Period, 9: Local}
123:
  wording: Coded coordinates
  subfields: {d: West longitude (NR), e: East longitude (NR), f: North latitude (NR),
    g: South latitude (NR), q: West longitude in decimals (NR), r: East longitude in decimals (NR),
    s: North latitude in decimals (NR), t: South latitude in decimals (NR), 2: Source (NR),
    9: Local}
125:
  wording: Coded intended audience
  ind1: "*"
  ind2: "*"
  subfields: {a: Audience, "*": Other subfield}
127:
  wording: Coded duration
  ind1: "_0|"
  subfields: {a: Duration, b: Capture, 9: Local}
128:
  wording: Coded musical form and key
  subfields: {a: Form, d: Key or mode (NR), 2: Source (NR), 9: Local}
140:
  wording: Coded content and form of a work
  subfields: {a: Category, b: Form, 2: Source, 9: Local}
145:
  wording: Coded content form of an expression
  ind1: "_0|"
  subfields: {a: ISBD content form (NR), b: ISBD qualification, c: Other code, 2: Source (NR),
    9: Local}
146:
  wording: Coded medium of performance
  ind1: {_: Not stated, 0: Original, 1: Arrangement, "|": Not coded}
  ind2: {_: Not applicable, 1: Alternative medium, "|": Not coded}
  subfields: {a: Type of medium (NR), b: Soloist, c: Performer outside an ensemble, d: Ensemble,
    e: Performer in the ensemble, f: Specific instrument, h: Number of parts, i: Number of players,
    9: Local}
147:
  wording: Coded colour and sound
  ind1: "*"
  ind2: "*"
  subfields: {a: Colour, "*": Other subfield}
150:
  wording: Coded data for a corporate body (NR)
  subfields: {a: Type of government agency (NR), b: Type of meeting or body (NR), 9: Local}
152:
  wording: Rules (NR)
  definition: The rules or the subject system by which the heading was made.
  examples: ["$b rameau"]
  subfields: {a: Cataloguing rules (NR), b: Subject system (NR), 9: Local}
154:
  wording: Coded data for a title (NR)
  subfields: {a: Coded data (NR), 9: Local}
160:
  wording: Geographic area code (NR)
  subfields: {a: Code, b: Local code, 2: Source, 9: Local}
180:
  wording: Coded data for a form or genre (NR)
  subfields: {a: Coded data (NR), 9: Local}
200:
  wording: Personal name
  definition: The form of a person's name that the catalogue uses. Repeat it only for another
    script.
  examples: ["$a Yourcenar $b Marguerite $f 1903-1987"]
  ind2: {_: Not stated, 0: Forename or direct order, 1: Surname first, "|": Not coded}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    d: Roman numerals (NR), f: Dates (NR), g: Forenames in full (NR), j: Form subdivision,
    k: Attribution, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    4: Relator code, 7: Script (NR), 8: Language (NR), 9: Local}
210:
  wording: Corporate name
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
  wording: Place name
  definition: The chosen name of a country, town, river or other place.
  examples: ["$a Meuse (river)"]
  subfields: {a: Entry element (NR), b: Broader place, c: Qualifier, d: Type of place,
    j: Form subdivision, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    7: Script (NR), 8: Language (NR), 9: Local}
216:
  wording: Trademark
  subfields: {a: Trademark (NR), c: Qualification, f: Dates (NR), j: Form subdivision,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 7: Script (NR),
    8: Language (NR), 9: Local}
217:
  wording: Printer's or publisher's device
  subfields: {a: Description (NR), b: Citation, c: Motto, d: Size (NR), f: Dates (NR), g: Keyword,
    j: Form subdivision, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    7: Script (NR), 8: Language (NR), "*": Other subfield}
220:
  wording: Family name
  definition: The chosen name of a family.
  examples: ["$a Brontë $c family"]
  subfields: {a: Entry element (NR), c: Type of family (NR), d: Associated place, f: Dates (NR),
    j: Form subdivision, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    4: Relator code, 7: Script (NR), 8: Language (NR), 9: Local}
223:
  wording: Character
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name, j: Form subdivision,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 7: Script (NR),
    8: Language (NR), 9: Local}
230:
  wording: Uniform title
  definition: The chosen title of a work that is not entered under an author.
  examples: ["$a Van den vos Reynaerde"]
  subfields: {a: Title (NR), b: Material designation, h: Number of part, i: Name of part,
    j: Form subdivision, k: Date of publication (NR), l: Form subheading (NR), m: Language (NR),
    n: Other information, q: Version (NR), r: Medium of performance, s: Numeric designation,
    u: Key (NR), w: Arrangement (NR), x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 7: Script (NR), 8: Language (NR), 9: Local}
231:
  wording: Title of a work
  subfields: {a: Title (NR), c: Form of work (NR), d: Date of work (NR), e: Place of origin (NR),
    f: Original language (NR), h: Number of part, i: Name of part, j: Form subdivision,
    k: Other characteristic, r: Medium of performance, s: Numeric designation, u: Key (NR),
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 7: Script (NR),
    8: Language (NR), 9: Local}
232:
  wording: Title of an expression
  subfields: {a: Title (NR), c: Form of work (NR), d: Date of work (NR), e: Place of origin (NR),
    f: Original language (NR), h: Number of part, i: Name of part, j: Form subdivision,
    k: Other characteristic, l: Form of expression (NR), m: Language of expression (NR),
    n: Content type (NR), o: Date of expression (NR), r: Medium of performance,
    s: Numeric designation, u: Key (NR), v: Medium of performance of expression,
    w: Other characteristic of expression, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 3: Authority record (NR), 7: Script (NR), 8: Language (NR), 9: Local}
235:
  wording: Collective uniform title
  ind1: {0: Complete works, 1: Selected works, 2: Selections, "|": Not coded}
  subfields: {a: Collective title (NR), b: Material designation, e: Subtitle (NR),
    j: Form subdivision, k: Date of publication (NR), m: Language (NR), r: Medium of performance,
    s: Numeric designation, u: Key (NR), w: Arrangement (NR), x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 7: Script (NR), 8: Language (NR), 9: Local}
240:
  wording: Name and title
  definition: An author and a title that together name a work.
  examples: ["$a Hugo, Victor $t Les misérables"]
  subfields: {a: Name, j: Form subdivision, t: Title, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 1: Embedded field, 7: Script, 8: Language, "*": Embedded subfield}
241:
  wording: Name and title of a work
  ind2: "_01|"
  subfields: {a: Name, c: Form of work, d: Date of work, e: Place of origin, f: Original language,
    h: Number of part, i: Name of part, j: Form subdivision, k: Other characteristic,
    r: Medium of performance, s: Numeric designation, t: Title, u: Key, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 1: Embedded field, 3: Authority record, 7: Script,
    8: Language, "*": Embedded subfield}
242:
  wording: Name and title of an expression
  ind2: "_01|"
  subfields: {a: Name, c: Form of work, d: Date of work, e: Place of origin, f: Original language,
    h: Number of part, i: Name of part, j: Form subdivision, k: Other characteristic,
    l: Form of expression, m: Language of expression, n: Content type, o: Date of expression,
    r: Medium of performance, s: Numeric designation, t: Title, u: Key,
    v: Medium of performance of expression, w: Other characteristic of expression,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 1: Embedded field,
    3: Authority record, 7: Script, 8: Language, "*": Embedded subfield}
243:
  wording: Legal or religious text
  ind2: {1: Under a place, 2: Under another form, "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, e: Other party (NR), f: Date,
    i: Name of part, j: Form subdivision, l: Form subheading, n: Other information,
    t: Uniform title (NR), x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    7: Script (NR), 8: Language (NR), 9: Local}
245:
  wording: Name and collective title
  subfields: {a: Name, j: Form subdivision, t: Collective title, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 1: Embedded field, 7: Script, 8: Language,
    "*": Embedded subfield}
250:
  wording: Topic
  definition: The chosen term for a subject.
  examples: ["$a Beekeeping $x History"]
  subfields: {a: Entry element (NR), j: Form subdivision, m: Category subdivision code,
    n: Category code, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    7: Script (NR), 8: Language (NR), 9: Local}
260:
  wording: Place and date of publication or performance
  ind1: "_012345|"
  ind2: "_01|"
  subfields: {a: Country (NR), b: State or province (NR), c: Intermediate jurisdiction,
    d: City (NR), e: Venue, f: Date, g: Season (NR), h: Occasion (NR), i: Final date (NR),
    k: Part of city, m: Other region or feature, n: Area beyond Earth,
    o: Area larger than a country, 7: Script (NR), 8: Language (NR), 9: Local}
280:
  wording: Form or genre
  definition: The chosen term for what a work is, as opposed to what it is about.
  examples: ["$a Detective fiction"]
  ind2: "_01|"
  subfields: {a: Entry element (NR), j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 7: Script (NR), 8: Language (NR), 9: Local}
300:
  wording: Information note
  definition: A remark for readers that helps to identify the heading.
  examples: ["$a Pen name of Eric Blair"]
  ind1: {_: Not stated, 0: On use as a name or title, 1: On use as a subject, "|": Not coded}
  subfields: {a: Note (NR), 6: Link (NR), 7: Script (NR), 9: Local}
305:
  wording: See also note
  ind1: {_: Not stated, 0: On use as a name or title, 1: On use as a subject, "|": Not coded}
  subfields: {a: Instruction phrase, b: Heading referred to, 6: Link (NR), 7: Script (NR), 9: Local}
310:
  wording: See note
  ind1: {_: Not stated, 0: On use as a name or title, 1: On use as a subject, "|": Not coded}
  subfields: {a: Instruction phrase, b: Heading referred to, 6: Link (NR), 7: Script (NR), 9: Local}
320:
  wording: General explanatory note
  subfields: {a: Note, 6: Link (NR), 7: Script (NR), 9: Local}
330:
  wording: Scope note
  definition: Tells readers what the heading covers and what it leaves out.
  examples: ["$a For keeping bees. Works on the insects are under Bees."]
  ind1: {_: Not stated, 0: On use as a name or title, 1: On use as a subject, "|": Not coded}
  subfields: {a: Note (NR), 6: Link (NR), 7: Script (NR), 9: Local}
333:
  wording: Intended audience
  subfields: {a: Note (NR), 6: Link (NR), 7: Script (NR), 9: Local}
334:
  wording: Awards
  ind2: {_: Unstructured, 1: Structured, "|": Not coded}
  subfields: {a: Note (NR), b: Award (NR), c: Year (NR), d: Country (NR), u: Address (URI),
    6: Link (NR), 7: Script (NR), 9: Local}
340:
  wording: Biography and activity
  definition: A few facts on the life or work of the person or body.
  examples: ["$a Belgian novelist, creator of Maigret"]
  subfields: {a: Note (NR), b: Associated place, c: Occupation, d: Field of activity, f: Dates,
    p: Affiliation, 2: Source (NR), 6: Link (NR), 7: Script (NR), 9: Local}
341:
  wording: Activity of a printer or publisher
  ind1: "*"
  ind2: "*"
  subfields: {a: Note, "*": Other subfield}
356:
  wording: Geographical note
  subfields: {a: Note (NR), 6: Link (NR), 7: Script (NR), 9: Local}
370:
  wording: Note on the work
  subfields: {a: Note, c: History, "*": Other subfield}
371:
  wording: Note on the expression
  subfields: {a: Note, "*": Other subfield}
378:
  wording: Summary
  subfields: {a: Summary, u: Address (URI), "*": Other subfield}
400:
  wording: Variant personal name
  definition: Another form of the person's name, which leads readers to the heading.
  examples: ["$a Crayencour $b Marguerite de"]
  ind2: {_: Not stated, 0: Forename or direct order, 1: Surname first, "|": Not coded}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    d: Roman numerals (NR), f: Dates (NR), g: Forenames in full (NR), j: Form subdivision,
    k: Attribution, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    0: Instruction phrase (NR), 2: Subject system (NR), 3: Authority record (NR), 4: Relator code,
    5: Relationship code (NR), 6: Link (NR), 7: Script (NR), 8: Language (NR), 9: Local}
410:
  wording: Variant corporate name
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
  wording: Variant place name
  subfields: {a: Entry element (NR), b: Broader place, c: Qualifier, d: Type of place,
    j: Form subdivision, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    0: Instruction phrase (NR), 2: Subject system (NR), 3: Authority record (NR),
    5: Relationship code (NR), 6: Link (NR), 7: Script (NR), 8: Language (NR), 9: Local}
416:
  wording: Variant trademark
  subfields: {a: Trademark (NR), c: Qualification, f: Dates (NR), j: Form subdivision,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 0: Instruction phrase (NR),
    2: Subject system (NR), 3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR),
    7: Script (NR), 8: Language (NR), 9: Local}
417:
  wording: Variant printer's or publisher's device
  subfields: {a: Description (NR), b: Citation, c: Motto, d: Size (NR), f: Dates (NR), g: Keyword,
    j: Form subdivision, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    0: Instruction phrase (NR), 2: Subject system (NR), 3: Authority record (NR),
    5: Relationship code (NR), 6: Link (NR), 7: Script (NR), 8: Language (NR), "*": Other subfield}
420:
  wording: Variant family name
  subfields: {a: Entry element (NR), c: Type of family (NR), d: Associated place, f: Dates (NR),
    j: Form subdivision, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    0: Instruction phrase (NR), 2: Subject system (NR), 3: Authority record (NR), 4: Relator code,
    5: Relationship code (NR), 6: Link (NR), 7: Script (NR), 8: Language (NR), 9: Local}
423:
  wording: Variant character
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name, j: Form subdivision,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 0: Instruction phrase (NR),
    2: Subject system (NR), 3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR),
    7: Script (NR), 8: Language (NR), 9: Local}
430:
  wording: Variant uniform title
  subfields: {a: Title (NR), b: Material designation, h: Number of part, i: Name of part,
    j: Form subdivision, k: Date of publication (NR), l: Form subheading (NR), m: Language (NR),
    n: Other information, q: Version (NR), r: Medium of performance, s: Numeric designation,
    u: Key (NR), w: Arrangement (NR), x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
431:
  wording: Variant title of a work
  subfields: {a: Title (NR), c: Form of work (NR), d: Date of work (NR), e: Place of origin (NR),
    f: Original language (NR), h: Number of part, i: Name of part, j: Form subdivision,
    k: Other characteristic, r: Medium of performance, s: Numeric designation, u: Key (NR),
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 0: Instruction phrase (NR),
    2: Subject system (NR), 3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR),
    7: Script (NR), 8: Language (NR), 9: Local}
432:
  wording: Variant title of an expression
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
  wording: Variant collective uniform title
  ind1: {0: Complete works, 1: Selected works, 2: Selections, "|": Not coded}
  subfields: {a: Collective title (NR), b: Material designation, e: Subtitle (NR),
    j: Form subdivision, k: Date of publication (NR), m: Language (NR), r: Medium of performance,
    s: Numeric designation, u: Key (NR), w: Arrangement (NR), x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
440:
  wording: Variant name and title
  subfields: {a: Name, j: Form subdivision, t: Title, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 0: Instruction phrase, 1: Embedded field, 2: Subject system,
    3: Authority record, 5: Relationship code, 6: Link, 7: Script, 8: Language,
    "*": Embedded subfield}
441:
  wording: Variant name and title of a work
  ind2: "_01|"
  subfields: {a: Name, c: Form of work, d: Date of work, e: Place of origin, f: Original language,
    h: Number of part, i: Name of part, j: Form subdivision, k: Other characteristic,
    r: Medium of performance, s: Numeric designation, t: Title, u: Key, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 0: Instruction phrase, 1: Embedded field,
    2: Subject system, 3: Authority record, 5: Relationship code, 6: Link, 7: Script, 8: Language,
    "*": Embedded subfield}
442:
  wording: Variant name and title of an expression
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
  wording: Variant legal or religious text
  ind2: {1: Under a place, 2: Under another form, "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, e: Other party (NR), f: Date,
    i: Name of part, j: Form subdivision, l: Form subheading, n: Other information,
    t: Uniform title (NR), x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    0: Instruction phrase (NR), 2: Subject system (NR), 3: Authority record (NR),
    5: Relationship code (NR), 6: Link (NR), 7: Script (NR), 8: Language (NR), 9: Local}
445:
  wording: Variant name and collective title
  subfields: {a: Name, j: Form subdivision, t: Collective title, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 0: Instruction phrase, 1: Embedded field,
    2: Subject system, 3: Authority record, 5: Relationship code, 6: Link, 7: Script, 8: Language,
    "*": Embedded subfield}
450:
  wording: Variant topic
  definition: A synonym that leads readers to the heading.
  examples: ["$a Apiculture"]
  subfields: {a: Entry element (NR), j: Form subdivision, m: Category subdivision code,
    n: Category code, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    0: Instruction phrase (NR), 2: Subject system (NR), 3: Authority record (NR),
    5: Relationship code (NR), 6: Link (NR), 7: Script (NR), 8: Language (NR), 9: Local}
460:
  wording: Variant place and date of publication or performance
  ind1: "_012345|"
  ind2: "_01|"
  subfields: {a: Country (NR), b: State or province (NR), c: Intermediate jurisdiction,
    d: City (NR), e: Venue, f: Date, g: Season (NR), h: Occasion (NR), i: Final date (NR),
    k: Part of city, m: Other region or feature, n: Area beyond Earth,
    o: Area larger than a country, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
480:
  wording: Variant form or genre
  ind2: "_01|"
  subfields: {a: Entry element (NR), j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
500:
  wording: Related personal name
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
  wording: Person responsible for the work
  ind2: {_: Not stated, 0: Forename or direct order, 1: Surname first, "|": Not coded}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    d: Roman numerals (NR), f: Dates (NR), g: Forenames in full (NR), k: Attribution,
    o: Name identifier, r: Role played, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 4: Relator code, 5: Relationship code (NR), 6: Link (NR),
    7: Script (NR), 8: Language (NR), 9: Local}
502:
  wording: Person contributing to the expression
  ind2: {_: Not stated, 0: Forename or direct order, 1: Surname first, "|": Not coded}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    d: Roman numerals (NR), f: Dates (NR), g: Forenames in full (NR), k: Attribution,
    o: Name identifier, r: Role played, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 4: Relator code, 5: Relationship code (NR), 6: Link (NR),
    7: Script (NR), 8: Language (NR), 9: Local}
510:
  wording: Related corporate name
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
  wording: Corporate body responsible for the work
  ind1: {_: Not stated, 0: Corporate body, 1: Meeting, "|": Not coded}
  ind2: {_: Not stated, 0: Inverted, 1: Under place or jurisdiction, 2: Direct order,
    "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, d: Number of meeting (NR),
    e: Place of meeting (NR), f: Date of meeting (NR), g: Inverted element (NR),
    h: Rest of name (NR), o: Name identifier, r: Role played, 0: Instruction phrase (NR),
    2: Subject system (NR), 3: Authority record (NR), 4: Relator code, 5: Relationship code (NR),
    6: Link (NR), 7: Script (NR), 8: Language (NR), 9: Local}
512:
  wording: Corporate body contributing to the expression
  ind1: {_: Not stated, 0: Corporate body, 1: Meeting, "|": Not coded}
  ind2: {_: Not stated, 0: Inverted, 1: Under place or jurisdiction, 2: Direct order,
    "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, d: Number of meeting (NR),
    e: Place of meeting (NR), f: Date of meeting (NR), g: Inverted element (NR),
    h: Rest of name (NR), o: Name identifier, r: Role played, 0: Instruction phrase (NR),
    2: Subject system (NR), 3: Authority record (NR), 4: Relator code, 5: Relationship code (NR),
    6: Link (NR), 7: Script (NR), 8: Language (NR), 9: Local}
515:
  wording: Related place name
  subfields: {a: Entry element (NR), b: Broader place, c: Qualifier, d: Type of place,
    j: Form subdivision, o: Name identifier, p: Relationship in words, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
516:
  wording: Related trademark
  subfields: {a: Trademark (NR), c: Qualification, f: Dates (NR), j: Form subdivision,
    o: Name identifier, p: Relationship in words, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
517:
  wording: Related printer's or publisher's device
  subfields: {a: Description (NR), b: Citation, c: Motto, d: Size (NR), f: Dates (NR), g: Keyword,
    j: Form subdivision, o: Name identifier, p: Relationship in words, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR), 7: Script (NR),
    8: Language (NR), "*": Other subfield}
520:
  wording: Related family name
  subfields: {a: Entry element (NR), c: Type of family (NR), d: Associated place, f: Dates (NR),
    j: Form subdivision, o: Name identifier, p: Relationship in words, r: Role played,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 0: Instruction phrase (NR),
    2: Subject system (NR), 3: Authority record (NR), 4: Relator code, 5: Relationship code (NR),
    6: Link (NR), 7: Script (NR), 8: Language (NR), 9: Local}
521:
  wording: Family responsible for the work
  subfields: {a: Entry element (NR), c: Type of family (NR), d: Associated place, f: Dates (NR),
    o: Name identifier, r: Role played, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 4: Relator code, 5: Relationship code (NR), 6: Link (NR),
    7: Script (NR), 8: Language (NR), 9: Local}
522:
  wording: Family contributing to the expression
  subfields: {a: Entry element (NR), c: Type of family (NR), d: Associated place, f: Dates (NR),
    o: Name identifier, r: Role played, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 4: Relator code, 5: Relationship code (NR), 6: Link (NR),
    7: Script (NR), 8: Language (NR), 9: Local}
523:
  wording: Related character
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name, j: Form subdivision,
    o: Name identifier, p: Relationship in words, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
530:
  wording: Related uniform title
  subfields: {a: Title (NR), b: Material designation, h: Number of part, i: Name of part,
    j: Form subdivision, k: Date of publication (NR), l: Form subheading (NR), m: Language (NR),
    n: Other information, o: Name identifier, p: Relationship in words, q: Version (NR),
    r: Medium of performance, s: Numeric designation, u: Key (NR), w: Arrangement (NR),
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 0: Instruction phrase (NR),
    2: Subject system (NR), 3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR),
    7: Script (NR), 8: Language (NR), 9: Local}
531:
  wording: Related title of a work
  subfields: {a: Title (NR), c: Form of work (NR), d: Date of work (NR), e: Place of origin (NR),
    f: Original language (NR), h: Number of part, i: Name of part, j: Form subdivision,
    k: Other characteristic, o: Name identifier, p: Relationship in words, r: Medium of performance,
    s: Numeric designation, u: Key (NR), x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
532:
  wording: Related title of an expression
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
  wording: Related collective uniform title
  ind1: {0: Complete works, 1: Selected works, 2: Selections, "|": Not coded}
  subfields: {a: Collective title (NR), b: Material designation, e: Subtitle (NR),
    j: Form subdivision, k: Date of publication (NR), m: Language (NR), o: Name identifier,
    p: Relationship in words, r: Medium of performance, s: Numeric designation, u: Key (NR),
    w: Arrangement (NR), x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    0: Instruction phrase (NR), 2: Subject system (NR), 3: Authority record (NR),
    5: Relationship code (NR), 6: Link (NR), 7: Script (NR), 8: Language (NR), 9: Local}
540:
  wording: Related name and title
  subfields: {a: Name, j: Form subdivision, o: Name identifier, p: Relationship in words, t: Title,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 0: Instruction phrase,
    1: Embedded field, 2: Subject system, 3: Authority record, 5: Relationship code, 6: Link,
    7: Script, 8: Language, "*": Embedded subfield}
541:
  wording: Related name and title of a work
  ind2: "_01|"
  subfields: {a: Name, c: Form of work, d: Date of work, e: Place of origin, f: Original language,
    h: Number of part, i: Name of part, j: Form subdivision, k: Other characteristic,
    o: Name identifier, p: Relationship in words, r: Medium of performance, s: Numeric designation,
    t: Title, u: Key, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    0: Instruction phrase, 1: Embedded field, 2: Subject system, 3: Authority record,
    5: Relationship code, 6: Link, 7: Script, 8: Language, "*": Embedded subfield}
542:
  wording: Related name and title of an expression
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
  wording: Related legal or religious text
  ind2: {1: Under a place, 2: Under another form, "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, e: Other party (NR), f: Date,
    i: Name of part, j: Form subdivision, l: Form subheading, n: Other information,
    o: Name identifier, p: Relationship in words, t: Uniform title (NR), x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
545:
  wording: Related name and collective title
  subfields: {a: Name, j: Form subdivision, o: Name identifier, p: Relationship in words,
    t: Collective title, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    0: Instruction phrase, 1: Embedded field, 2: Subject system, 3: Authority record,
    5: Relationship code, 6: Link, 7: Script, 8: Language, "*": Embedded subfield}
550:
  wording: Related topic
  definition: A related subject, which may be broader ($5 g) or narrower ($5 h).
  examples: ["$5 g $a Animal husbandry"]
  subfields: {a: Entry element (NR), j: Form subdivision, m: Category subdivision code,
    n: Category code, o: Name identifier, p: Relationship in words, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 0: Instruction phrase (NR), 2: Subject system (NR),
    3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
560:
  wording: Related place and date of publication or performance
  ind1: "_012345|"
  ind2: "_01|"
  subfields: {a: Country (NR), b: State or province (NR), c: Intermediate jurisdiction,
    d: City (NR), e: Venue, f: Date, g: Season (NR), h: Occasion (NR), i: Final date (NR),
    k: Part of city, m: Other region or feature, n: Area beyond Earth,
    o: Area larger than a country, p: Relationship in words, 0: Instruction phrase (NR),
    2: Subject system (NR), 3: Authority record (NR), 5: Relationship code (NR), 6: Link (NR),
    7: Script (NR), 8: Language (NR), 9: Local}
580:
  wording: Related form or genre
  ind2: "_01|"
  subfields: {a: Entry element (NR), j: Form subdivision, o: Name identifier,
    p: Relationship in words, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    0: Instruction phrase (NR), 2: Subject system (NR), 3: Authority record (NR),
    5: Relationship code (NR), 6: Link (NR), 7: Script (NR), 8: Language (NR), 9: Local}
600:
  wording: Person as subject of the work
  ind2: {_: Not stated, 0: Forename or direct order, 1: Surname first, "|": Not coded}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    d: Roman numerals (NR), f: Dates (NR), g: Forenames in full (NR), j: Form subdivision,
    o: Name identifier, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    2: Source (NR), 3: Authority record, 7: Script (NR), 8: Language (NR), 9: Local}
601:
  wording: Corporate body as subject of the work
  ind1: {_: Not stated, 0: Corporate body, 1: Meeting, "|": Not coded}
  ind2: {_: Not stated, 0: Inverted, 1: Under place or jurisdiction, 2: Direct order,
    "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, d: Number of meeting (NR),
    e: Place of meeting (NR), f: Date of meeting (NR), g: Inverted element (NR),
    h: Rest of name (NR), j: Form subdivision, o: Name identifier, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Source (NR), 3: Authority record,
    7: Script (NR), 8: Language (NR), 9: Local}
602:
  wording: Family as subject of the work
  subfields: {a: Entry element (NR), c: Type of family (NR), d: Associated place, f: Dates (NR),
    j: Form subdivision, o: Name identifier, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 2: Source (NR), 3: Authority record, 7: Script (NR), 8: Language (NR),
    9: Local}
606:
  wording: Topic as subject of the work
  ind1: "_012|"
  subfields: {a: Entry element (NR), j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Source (NR), 3: Authority record,
    7: Script (NR), 8: Language (NR), 9: Local}
607:
  wording: Place as subject of the work
  subfields: {a: Entry element (NR), j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Source (NR), 3: Authority record,
    7: Script (NR), 8: Language (NR), 9: Local}
608:
  wording: Form or genre of the work
  subfields: {a: Entry element (NR), j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Source (NR), 3: Authority record,
    7: Script (NR), 8: Language (NR), 9: Local}
610:
  wording: Uncontrolled subject terms
  ind1: "_012|"
  subfields: {a: Term, 9: Local}
616:
  wording: Trademark as subject of the work
  subfields: {a: Trademark (NR), c: Qualification, f: Dates (NR), j: Form subdivision,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 2: Source (NR),
    3: Authority record, 7: Script (NR), 8: Language (NR), 9: Local}
617:
  wording: Hierarchical place as subject of the work
  subfields: {a: Country, b: State or province (NR), c: Intermediate jurisdiction, d: City (NR),
    e: Venue, f: Date, g: Season (NR), h: Occasion (NR), i: Final date (NR), k: Part of city,
    m: Other region or feature, n: Area beyond Earth, o: Area larger than a country, 2: Source (NR),
    3: Authority record, 9: Local}
623:
  wording: Character as subject of the work
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name, j: Form subdivision,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 2: Source (NR),
    3: Authority record, 7: Script (NR), 8: Language (NR), 9: Local}
631:
  wording: Title of a work as subject
  subfields: {a: Title (NR), c: Form of work (NR), d: Date of work (NR), e: Place of origin (NR),
    f: Original language (NR), h: Number of part, i: Name of part, j: Form subdivision,
    k: Other characteristic, r: Medium of performance, s: Numeric designation, u: Key (NR),
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 2: Source (NR),
    3: Authority record, 7: Script (NR), 8: Language (NR), 9: Local}
632:
  wording: Title of an expression as subject
  subfields: {a: Title (NR), c: Form of work (NR), d: Date of work (NR), e: Place of origin (NR),
    f: Original language (NR), h: Number of part, i: Name of part, j: Form subdivision,
    k: Other characteristic, l: Form of expression (NR), m: Language of expression (NR),
    n: Content type (NR), o: Date of expression (NR), r: Medium of performance,
    s: Numeric designation, u: Key (NR), v: Medium of performance of expression,
    w: Other characteristic of expression, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 2: Source (NR), 3: Authority record, 7: Script (NR), 8: Language (NR),
    9: Local}
640:
  wording: Associated place and date
  ind1: "_0123456789|"
  ind2: "_01|"
  subfields: {a: Country (NR), b: State or province (NR), c: Intermediate jurisdiction,
    d: City (NR), e: Venue, f: Date, g: Season (NR), h: Occasion (NR), i: Final date,
    k: Part of city, m: Other region or feature, n: Area beyond Earth,
    o: Area larger than a country, 0: Instruction phrase (NR), 2: Source (NR), 3: Authority record,
    "*": Other subfield}
641:
  wording: Name and title of a work as subject
  ind2: "_01|"
  subfields: {a: Name, c: Form of work, d: Date of work, e: Place of origin, f: Original language,
    h: Number of part, i: Name of part, j: Form subdivision, k: Other characteristic,
    r: Medium of performance, s: Numeric designation, t: Title, u: Key, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 1: Embedded field, 2: Source, 3: Authority record,
    7: Script, 8: Language, "*": Embedded subfield}
642:
  wording: Name and title of an expression as subject
  ind2: "_01|"
  subfields: {a: Name, c: Form of work, d: Date of work, e: Place of origin, f: Original language,
    h: Number of part, i: Name of part, j: Form subdivision, k: Other characteristic,
    l: Form of expression, m: Language of expression, n: Content type, o: Date of expression,
    r: Medium of performance, s: Numeric designation, t: Title, u: Key,
    v: Medium of performance of expression, w: Other characteristic of expression,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 1: Embedded field,
    2: Source, 3: Authority record, 7: Script, 8: Language, "*": Embedded subfield}
675:
  wording: Universal Decimal Classification
  subfields: {a: Number or start of range (NR), b: End of range (NR), c: Caption, v: Edition (NR),
    z: Language of edition (NR), 3: Classification record (NR), 9: Local}
676:
  wording: Dewey Decimal Classification
  subfields: {a: Number or start of range (NR), b: End of range (NR), c: Caption, v: Edition (NR),
    z: Language of edition (NR), 3: Classification record (NR), 9: Local}
680:
  wording: Library of Congress Classification
  subfields: {a: Number or start of range (NR), b: End of range (NR), c: Caption,
    3: Classification record (NR), 9: Local}
686:
  wording: Other classification
  subfields: {a: Number or start of range (NR), b: End of range (NR), c: Caption, 2: System (NR),
    3: Classification record (NR), 9: Local}
700:
  wording: Personal name in another language or script
  ind2: {_: Not stated, 0: Forename or direct order, 1: Surname first, "|": Not coded}
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name,
    d: Roman numerals (NR), f: Dates (NR), g: Forenames in full (NR), j: Form subdivision,
    k: Attribution, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    2: Subject system (NR), 3: Authority record (NR), 4: Relator code, 7: Script (NR),
    8: Language (NR), 9: Local}
710:
  wording: Corporate name in another language or script
  ind1: {_: Not stated, 0: Corporate body, 1: Meeting, "|": Not coded}
  ind2: {_: Not stated, 0: Inverted, 1: Under place or jurisdiction, 2: Direct order,
    "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, d: Number of meeting (NR),
    e: Place of meeting (NR), f: Date of meeting (NR), g: Inverted element (NR),
    h: Rest of name (NR), j: Form subdivision, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 2: Subject system (NR), 3: Authority record (NR), 4: Relator code,
    7: Script (NR), 8: Language (NR), 9: Local}
715:
  wording: Place name in another language or script
  subfields: {a: Entry element (NR), b: Broader place, c: Qualifier, d: Type of place,
    j: Form subdivision, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    2: Subject system (NR), 3: Authority record (NR), 7: Script (NR), 8: Language (NR), 9: Local}
716:
  wording: Trademark in another language or script
  subfields: {a: Trademark (NR), c: Qualification, f: Dates (NR), j: Form subdivision,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 2: Subject system (NR),
    3: Authority record (NR), 7: Script (NR), 8: Language (NR), 9: Local}
717:
  wording: Printer's or publisher's device in another language or script
  subfields: {a: Description (NR), b: Citation, c: Motto, d: Size (NR), f: Dates (NR), g: Keyword,
    j: Form subdivision, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    2: Subject system (NR), 3: Authority record (NR), 7: Script (NR), 8: Language (NR),
    "*": Other subfield}
720:
  wording: Family name in another language or script
  subfields: {a: Entry element (NR), c: Type of family (NR), d: Associated place, f: Dates (NR),
    j: Form subdivision, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    2: Subject system (NR), 3: Authority record (NR), 4: Relator code, 7: Script (NR),
    8: Language (NR), 9: Local}
723:
  wording: Character in another language or script
  subfields: {a: Entry element (NR), b: Rest of name (NR), c: Addition to name, j: Form subdivision,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 2: Subject system (NR),
    3: Authority record (NR), 7: Script (NR), 8: Language (NR), 9: Local}
730:
  wording: Uniform title in another language or script
  subfields: {a: Title (NR), b: Material designation, h: Number of part, i: Name of part,
    j: Form subdivision, k: Date of publication (NR), l: Form subheading (NR), m: Language (NR),
    n: Other information, q: Version (NR), r: Medium of performance, s: Numeric designation,
    u: Key (NR), w: Arrangement (NR), x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 2: Subject system (NR), 3: Authority record (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
731:
  wording: Title of a work in another language or script
  subfields: {a: Title (NR), c: Form of work (NR), d: Date of work (NR), e: Place of origin (NR),
    f: Original language (NR), h: Number of part, i: Name of part, j: Form subdivision,
    k: Other characteristic, r: Medium of performance, s: Numeric designation, u: Key (NR),
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 2: Subject system (NR),
    3: Authority record (NR), 7: Script (NR), 8: Language (NR), 9: Local}
732:
  wording: Title of an expression in another language or script
  subfields: {a: Title (NR), c: Form of work (NR), d: Date of work (NR), e: Place of origin (NR),
    f: Original language (NR), h: Number of part, i: Name of part, j: Form subdivision,
    k: Other characteristic, l: Form of expression (NR), m: Language of expression (NR),
    n: Content type (NR), o: Date of expression (NR), r: Medium of performance,
    s: Numeric designation, u: Key (NR), v: Medium of performance of expression,
    w: Other characteristic of expression, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 2: Subject system (NR), 3: Authority record (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
735:
  wording: Collective uniform title in another language or script
  ind1: {0: Complete works, 1: Selected works, 2: Selections, "|": Not coded}
  subfields: {a: Collective title (NR), b: Material designation, e: Subtitle (NR),
    j: Form subdivision, k: Date of publication (NR), m: Language (NR), r: Medium of performance,
    s: Numeric designation, u: Key (NR), w: Arrangement (NR), x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Subject system (NR), 3: Authority record (NR),
    7: Script (NR), 8: Language (NR), 9: Local}
740:
  wording: Name and title in another language or script
  subfields: {a: Name, j: Form subdivision, t: Title, x: Topical subdivision, y: Place subdivision,
    z: Period subdivision, 1: Embedded field, 2: Subject system, 3: Authority record, 7: Script,
    8: Language, "*": Embedded subfield}
741:
  wording: Name and title of a work in another language or script
  ind2: "_01|"
  subfields: {a: Name, c: Form of work, d: Date of work, e: Place of origin, f: Original language,
    h: Number of part, i: Name of part, j: Form subdivision, k: Other characteristic,
    r: Medium of performance, s: Numeric designation, t: Title, u: Key, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 1: Embedded field, 2: Subject system,
    3: Authority record, 7: Script, 8: Language, "*": Embedded subfield}
742:
  wording: Name and title of an expression in another language or script
  ind2: "_01|"
  subfields: {a: Name, c: Form of work, d: Date of work, e: Place of origin, f: Original language,
    h: Number of part, i: Name of part, j: Form subdivision, k: Other characteristic,
    l: Form of expression, m: Language of expression, n: Content type, o: Date of expression,
    r: Medium of performance, s: Numeric designation, t: Title, u: Key,
    v: Medium of performance of expression, w: Other characteristic of expression,
    x: Topical subdivision, y: Place subdivision, z: Period subdivision, 1: Embedded field,
    2: Subject system, 3: Authority record, 7: Script, 8: Language, "*": Embedded subfield}
743:
  wording: Legal or religious text in another language or script
  ind2: {1: Under a place, 2: Under another form, "|": Not coded}
  subfields: {a: Entry element (NR), b: Subdivision, c: Qualifier, e: Other party (NR), f: Date,
    i: Name of part, j: Form subdivision, l: Form subheading, n: Other information,
    t: Uniform title (NR), x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    2: Subject system (NR), 3: Authority record (NR), 7: Script (NR), 8: Language (NR), 9: Local}
745:
  wording: Name and collective title in another language or script
  subfields: {a: Name, j: Form subdivision, t: Collective title, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 1: Embedded field, 2: Subject system,
    3: Authority record, 7: Script, 8: Language, "*": Embedded subfield}
750:
  wording: Topic in another language or script
  subfields: {a: Entry element (NR), j: Form subdivision, m: Category subdivision code,
    n: Category code, x: Topical subdivision, y: Place subdivision, z: Period subdivision,
    2: Subject system (NR), 3: Authority record (NR), 7: Script (NR), 8: Language (NR), 9: Local}
760:
  wording: Place and date of publication or performance in another language or script
  ind1: "_012345|"
  ind2: "_01|"
  subfields: {a: Country (NR), b: State or province (NR), c: Intermediate jurisdiction,
    d: City (NR), e: Venue, f: Date, g: Season (NR), h: Occasion (NR), i: Final date (NR),
    k: Part of city, m: Other region or feature, n: Area beyond Earth,
    o: Area larger than a country, 2: Subject system (NR), 3: Authority record (NR), 7: Script (NR),
    8: Language (NR), 9: Local}
780:
  wording: Form or genre in another language or script
  ind2: "_01|"
  subfields: {a: Entry element (NR), j: Form subdivision, x: Topical subdivision,
    y: Place subdivision, z: Period subdivision, 2: Subject system (NR), 3: Authority record (NR),
    7: Script (NR), 8: Language (NR), 9: Local}
801:
  wording: Source of the record
  definition: An agency that made, changed or issued the record.
  examples: ["$a FR $b Central library $c 20240115"]
  ind2: {_: Not stated, 0: Original cataloguing, 1: Transcribing, 2: Modifying, 3: Issuing,
    "|": Not coded}
  subfields: {a: Country (NR), b: Agency (NR), c: Date (NR), g: Cataloguing rules,
    h: Original control number (NR), 2: Format (NR), 9: Local}
810:
  wording: Source in which data was found
  definition: A source that supports the heading, and what it says.
  examples: ["$a Title page of Alexis, 1929 $b Marg Yourcenar"]
  subfields: {a: Citation (NR), b: Information found (NR), 9: Local}
815:
  wording: Sources in which nothing was found (NR)
  subfields: {a: Citation, 9: Local}
820:
  wording: Usage or scope
  subfields: {a: Note, 9: Local}
822:
  wording: Match in another vocabulary
  ind1: "*"
  ind2: "*"
  subfields: {a: Term, d: Date, u: Address (URI), 2: Vocabulary, "*": Other subfield}
825:
  wording: Cited as an example under
  subfields: {a: Note (NR), 9: Local}
830:
  wording: Cataloguer's note
  subfields: {a: Note, 9: Local}
835:
  wording: Deleted heading
  subfields: {a: Note, b: Replacement heading, d: Date (NR), 9: Local}
836:
  wording: Replaced heading
  subfields: {b: Replaced heading (NR), d: Date (NR), 9: Local}
856:
  wording: Electronic location
  ind1: {_: Not stated, 0: Email, 1: FTP, 2: Telnet, 3: Dial-up, 4: HTTP, 7: Method in $y,
    "|": Not coded}
  subfields: {a: Host, b: Access number, c: Compression, d: Path, e: Date of consultation (NR),
    f: File name, g: Uniform resource name, h: Processor of request (NR), i: Instruction,
    j: Bits per second (NR), k: Password (NR), l: Login (NR), m: Contact, n: Location of host (NR),
    o: Operating system (NR), p: Port (NR), q: File format (NR), r: Settings (NR), s: File size,
    t: Terminal emulation, u: Address (URI) (NR), v: Hours of access, w: Record number,
    x: Staff note, y: Access method (NR), z: Public note, 2: Link text, 9: Local}
886:
  wording: Data not converted from the source format
  ind1: {0: Leader, 1: Control field, 2: Data field, "|": Not coded}
  subfields: {a: Source tag, b: Source indicators and data, 2: Source format, "*": Source subfield}
