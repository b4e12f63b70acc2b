# The fields of MARC 21 authority records.

LDR:
  wording: Leader
  positions:
    5: {wording: Record status, values: [a, c, d, n, o, s, x]}
    6: {wording: Type of record, values: [z]}
    9: {wording: Character coding, values: [_, a]}
    17: {wording: Encoding level, values: [n, o]}
    18: {wording: Punctuation policy, values: [_, c, i, u]}
001:
  wording: Control number (NR)
  generated: id
003:
  wording: Control number identifier (NR)
005:
  wording: Date and time of latest change (NR)
  type: datetime
  generated: now
008:
  wording: Fixed-length data elements (NR)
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
  wording: LC control number (NR)
  definition: The number under which the Library of Congress keeps this authority.
  examples: ["$a n 2019045123"]
  subfields: {a: LC control number (NR), z: Cancelled or invalid number, 8: Field link}
014:
  wording: Link to bibliographic record
  subfields: {a: Control number of record (NR), 6: Linkage (NR), 8: Field link}
016:
  wording: National agency control number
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
  wording: Other standard identifier
  definition: An identifier of the entity in another scheme, such as ISNI or Wikidata.
  examples: ["$a Q42 $2 wikidata"]
  ind1: {7: Source in $2, 8: Unspecified}
  subfields:
    {a: Number or code (NR), c: Terms of availability (NR), d: Additional codes (NR),
     q: Qualifying information, z: Cancelled or invalid number, 0: Authority identifier (NR),
     1: Real world object URI (NR), 2: Source (NR), 6: Linkage (NR), 7: Data provenance,
     8: Field link}
031:
  wording: Musical incipit
  subfields:
    {a: Number of work (NR), b: Number of movement (NR), c: Number of excerpt (NR),
     d: Caption or heading, e: Role (NR), g: Clef (NR), m: Voice or instrument (NR),
     n: Key signature (NR), o: Time signature (NR), p: Notation (NR), q: General note,
     r: Key or mode (NR), s: Coded validity note, t: Text incipit, u: URI, y: Link text,
     z: Public note, 2: System code (NR), 6: Linkage (NR), 8: Field link}
034:
  wording: Coded cartographic data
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
  wording: System control number
  definition: The number of this record in another system, after that system's code in brackets.
  examples: ["$a (OCoLC)oca01234567"]
  subfields:
    {a: System control number (NR), z: Cancelled or invalid number, 6: Linkage (NR), 8: Field link}
040:
  wording: Cataloguing source (NR)
  definition: Who made and changed the record, in which language and by which rules.
  examples: ["$a BeLU $b eng $e rda $c BeLU"]
  subfields:
    {a: Original agency (NR), b: Language of cataloguing (NR), c: Transcribing agency (NR),
     d: Modifying agency, e: Description conventions, f: Subject heading conventions (NR),
     6: Linkage (NR), 8: Field link}
042:
  wording: Authentication code (NR)
  subfields: {a: Authentication code}
043:
  wording: Geographic area code
  subfields:
    {a: Geographic area code, b: Local code, c: ISO code, 0: Authority identifier,
     1: Real world object URI, 2: Source, 6: Linkage (NR), 7: Data provenance, 8: Field link}
045:
  wording: Time period of heading (NR)
  ind1: {_: No $b or $c, 0: Single date, 1: Several dates, 2: Range of dates}
  subfields:
    {a: Time period code, b: Formatted period from 9999 BC, c: Formatted period before 9999 BC,
     6: Linkage (NR), 8: Field link}
046:
  wording: Special coded dates
  definition: Dates in the life of the entity, in a form that a program can read.
  examples: ["$f 1907-05-27 $g 1964-04-14 $2 edtf"]
  subfields:
    {f: Birth date (NR), g: Death date (NR), k: Start of creation (NR), l: End of creation (NR),
     o: Start of aggregated content (NR), p: End of aggregated content (NR),
     q: Establishment date (NR), r: Termination date (NR), s: Start period (NR), t: End period (NR),
     u: URI, v: Source of information, x: Nonpublic note, z: Public note, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
050:
  wording: LC call number
  ind2: {_: No information (obsolete), 0: Assigned by LC, 4: Assigned by another agency}
  subfields:
    {a: Classification number (NR), b: Item number (NR), d: Volumes or dates covered (NR),
     0: Authority identifier, 1: Real world object URI, 5: Institution, 6: Linkage (NR),
     8: Field link}
052:
  wording: Geographic classification
  ind1: {_: LC classification, 1: US Department of Defense, 7: Source in $2}
  subfields:
    {a: Area code (NR), b: Subarea code, d: Populated place, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 6: Linkage (NR), 8: Field link}
053:
  wording: LC classification number
  ind2: {0: Assigned by LC, 4: Assigned by another agency}
  subfields:
    {a: Number or start of span (NR), b: End of span (NR), c: Explanatory term (NR),
     0: Authority identifier, 1: Real world object URI, 5: Institution, 6: Linkage (NR),
     8: Field link}
055:
  wording: Call number assigned in Canada
  ind2: {0: Assigned by LAC, 4: Assigned by another agency}
  subfields:
    {a: Classification number (NR), b: Item number (NR), d: Volumes or dates covered (NR),
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 5: Institution,
     6: Linkage (NR), 8: Field link}
060:
  wording: NLM call number
  ind2: {_: No information (obsolete), 0: Assigned by NLM, 4: Assigned by another agency}
  subfields:
    {a: Classification number (NR), b: Item number (NR), d: Volumes or dates covered (NR),
     0: Authority identifier, 1: Real world object URI, 5: Institution, 6: Linkage (NR),
     8: Field link}
065:
  wording: Other classification number
  subfields:
    {a: Number or start of span (NR), b: End of span (NR), c: Explanatory term (NR),
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 5: Institution,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
066:
  wording: Character sets present (NR)
  subfields: {a: Primary G0 set (NR), b: Primary G1 set (NR), c: Alternate G0 or G1 set}
070:
  wording: NAL call number
  subfields:
    {a: Classification number (NR), b: Item number (NR), d: Volumes or dates covered (NR),
     0: Authority identifier, 1: Real world object URI, 6: Linkage (NR), 8: Field link}
072:
  wording: Subject category code
  ind2: {_: No information, 0: NAL code list, 7: Source in $2}
  subfields: {a: Category code (NR), x: Subdivision, 2: Source (NR), 6: Linkage (NR), 8: Field link}
073:
  wording: Subdivision usage (NR)
  subfields: {a: Subdivision usage, z: Source (NR), 6: Linkage (NR), 8: Field link}
075:
  wording: Type of entity
  subfields: {a: Term, b: Code, 0: Authority identifier, 1: Real world object URI, 2: Source (NR)}
080:
  wording: UDC number
  ind1: {_: No information, 0: Full edition, 1: Abridged edition}
  subfields:
    {a: Classification number (NR), b: Item number (NR), x: Common auxiliary,
     0: Authority identifier, 1: Real world object URI, 2: Edition (NR), 6: Linkage (NR),
     8: Field link}
082:
  wording: Dewey call number
  ind1: {0: Full edition, 1: Abridged edition, 7: Other edition in $2}
  ind2: {_: No information, 0: Assigned by LC, 4: Assigned by another agency}
  subfields:
    {a: Classification number (NR), b: Item number (NR), d: Volumes or dates covered (NR),
     2: Edition (NR), 5: Institution, 6: Linkage (NR), 8: Field link}
083:
  wording: Dewey classification number
  ind1: {0: Full edition, 1: Abridged edition, 7: Other edition in $2}
  ind2: {0: Assigned by LC, 4: Assigned by another agency}
  subfields:
    {a: Number or start of span (NR), b: End of span (NR), c: Explanatory term (NR),
     y: Table sequence number, z: Table (NR), 2: Edition (NR), 5: Institution, 6: Linkage (NR),
     8: Field link}
086:
  wording: Government document call number
  ind1: {_: Source in $2, 0: Superintendent of Documents, 1: Government of Canada}
  subfields:
    {a: Call number (NR), d: Volumes or dates covered (NR), z: Cancelled or invalid number,
     2: Source (NR), 5: Institution, 6: Linkage (NR), 8: Field link}
087:
  wording: Government document classification
  ind1: {_: Source in $2, 0: Superintendent of Documents, 1: Government of Canada}
  subfields:
    {a: Number or start of span (NR), b: End of span (NR), c: Explanatory information (NR),
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 6: Linkage (NR),
     8: Field link}
100:
  wording: Heading, personal name (NR)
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
  wording: Heading, corporate name (NR)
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
  wording: Heading, meeting name (NR)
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
  wording: Heading, uniform title (NR)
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
  wording: Heading, named event (NR)
  subfields:
    {a: Named event (NR), c: Location, d: Date (NR), g: Miscellaneous information,
     v: Form subdivision, x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 6: Linkage (NR), 7: Data provenance, 8: Field link}
148:
  wording: Heading, chronological term (NR)
  subfields:
    {a: Chronological term (NR), v: Form subdivision, x: General subdivision,
     y: Chronological subdivision, z: Geographic subdivision, 6: Linkage (NR), 7: Data provenance,
     8: Field link}
150:
  wording: Heading, topical term (NR)
  definition: The preferred term for a topic.
  examples: ["$a Salt marshes"]
  subfields:
    {a: Topical term (NR), b: Term after geographic name (NR), g: Miscellaneous information,
     v: Form subdivision, x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 6: Linkage (NR), 7: Data provenance, 8: Field link}
151:
  wording: Heading, geographic name (NR)
  definition: The preferred name of a place.
  examples: ["$a Antwerp (Belgium)"]
  subfields:
    {a: Geographic name (NR), g: Miscellaneous information, v: Form subdivision,
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
155:
  wording: Heading, genre or form (NR)
  definition: The preferred term for a kind of work.
  examples: ["$a Sea fiction"]
  subfields:
    {a: Genre or form (NR), v: Form subdivision, x: General subdivision,
     y: Chronological subdivision, z: Geographic subdivision, 6: Linkage (NR), 7: Data provenance,
     8: Field link}
162:
  wording: Heading, medium of performance (NR)
  subfields: {a: Medium of performance (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
180:
  wording: Heading, general subdivision (NR)
  subfields:
    {v: Form subdivision, x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 6: Linkage (NR), 7: Data provenance, 8: Field link}
181:
  wording: Heading, geographic subdivision (NR)
  subfields:
    {v: Form subdivision, x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 6: Linkage (NR), 7: Data provenance, 8: Field link}
182:
  wording: Heading, chronological subdivision (NR)
  subfields:
    {v: Form subdivision, x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 6: Linkage (NR), 7: Data provenance, 8: Field link}
185:
  wording: Heading, form subdivision (NR)
  subfields:
    {v: Form subdivision, x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 6: Linkage (NR), 7: Data provenance, 8: Field link}
260:
  wording: Complex subject see reference
  subfields:
    {a: Heading referred to, i: Explanatory text, 0: Authority identifier, 1: Real world object URI,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
335:
  wording: Extension plan
  subfields:
    {a: Term (NR), b: Code (NR), 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
336:
  wording: Content type
  subfields:
    {a: Term, b: Code, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
348:
  wording: Notated music characteristics
  subfields:
    {a: Format term, b: Format code, 0: Authority identifier, 1: Real world object URI,
     2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance,
     8: Field link}
360:
  wording: Complex subject see also reference
  subfields:
    {a: Heading referred to, i: Explanatory text, 0: Authority identifier, 1: Real world object URI,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
361:
  wording: Structured ownership history
  ind1: {_: No information, 0: Private, 1: Not private}
  subfields:
    {a: Name (NR), f: Evidence term, k: Formatted date (NR), l: Date (NR), o: Type of history,
     s: Shelfmark of copy (NR), u: URI, x: Nonpublic note, y: Identifier of copy (NR),
     z: Public note, 0: Authority identifier, 1: Real world object URI, 3: Materials specified (NR),
     5: Institution (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
368:
  wording: Other attributes
  subfields:
    {a: Type of corporate body, b: Type of jurisdiction, c: Other designation, d: Title of person,
     s: Start period (NR), t: End period (NR), u: URI, v: Source of information,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 6: Linkage (NR),
     7: Data provenance, 8: Field link}
370:
  wording: Associated place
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
  wording: Address
  subfields:
    {a: Address, b: City (NR), c: Intermediate jurisdiction (NR), d: Country (NR),
     e: Postal code (NR), m: Email, s: Start period (NR), t: End period (NR), u: URI,
     v: Source of information, z: Public note, 4: Relationship, 6: Linkage (NR), 7: Data provenance,
     8: Field link}
372:
  wording: Field of activity
  definition: What the person or organization works on.
  examples: ["$a Marine biology $2 lcsh"]
  subfields:
    {a: Field of activity, s: Start period (NR), t: End period (NR), u: URI,
     v: Source of information, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     6: Linkage (NR), 7: Data provenance, 8: Field link}
373:
  wording: Associated group
  subfields:
    {a: Group, i: Relationship information, s: Start period (NR), t: End period (NR), u: URI,
     v: Source of information, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     4: Relationship, 6: Linkage (NR), 7: Data provenance, 8: Field link}
374:
  wording: Occupation
  definition: What the person does for a living or as a calling.
  examples: ["$a Biologists $2 lcsh"]
  subfields:
    {a: Occupation, s: Start period (NR), t: End period (NR), u: URI, v: Source of information,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 6: Linkage (NR),
     7: Data provenance, 8: Field link}
375:
  wording: Gender
  subfields:
    {a: Gender, s: Start period (NR), t: End period (NR), u: URI, v: Source of information,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 6: Linkage (NR),
     7: Data provenance, 8: Field link}
376:
  wording: Family information
  subfields:
    {a: Type of family, b: Prominent member, c: Hereditary title, s: Start period (NR),
     t: End period (NR), u: URI, v: Source of information, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
377:
  wording: Associated language
  definition: A language that the entity uses.
  examples: ["$a eng"]
  ind2: {_: MARC code, 7: Source in $2}
  subfields:
    {a: Language code, l: Language term, 0: Authority identifier, 1: Real world object URI,
     2: Source (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
378:
  wording: Fuller form of personal name (NR)
  subfields:
    {q: Fuller form of name (NR), u: URI, v: Source of information, 6: Linkage (NR),
     7: Data provenance, 8: Field link}
380:
  wording: Form of work
  subfields:
    {a: Form of work, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     6: Linkage (NR), 7: Data provenance, 8: Field link}
381:
  wording: Other distinguishing characteristics
  subfields:
    {a: Characteristic, u: URI, v: Source of information, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
382:
  wording: Medium of performance
  ind1:
    {_: No information, 0: Complete, 1: Partial, 2: Representative expression,
     3: "Representative expression, partial"}
  subfields:
    {a: Medium, b: Soloist, d: Doubling instrument, e: Number of ensembles, n: Number of performers,
     p: Alternative medium, r: Total individuals alongside ensembles (NR), s: Total performers (NR),
     t: Total ensembles (NR), v: Note, 0: Authority identifier, 1: Real world object URI,
     2: Source (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
383:
  wording: Numeric designation of music
  subfields:
    {a: Serial number, b: Opus number, c: Thematic index number, d: Thematic index code (NR),
     e: Publisher of opus number (NR), 2: Source (NR), 6: Linkage (NR), 7: Data provenance,
     8: Field link}
384:
  wording: Key (NR)
  ind1:
    {_: Unknown relationship, 0: Original key, 1: Transposed key,
     2: Key of representative expression}
  subfields:
    {a: Key (NR), 0: Authority identifier, 1: Real world object URI, 6: Linkage (NR),
     7: Data provenance, 8: Field link}
385:
  wording: Audience characteristics
  subfields:
    {a: Audience term, b: Audience code, m: Demographic group term (NR),
     n: Demographic group code (NR), 0: Authority identifier, 1: Real world object URI,
     2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance,
     8: Field link}
386:
  wording: Creator characteristics
  subfields:
    {a: Creator term, b: Creator code, i: Relationship information, m: Demographic group term (NR),
     n: Demographic group code (NR), 0: Authority identifier, 1: Real world object URI,
     2: Source (NR), 3: Materials specified (NR), 4: Relationship, 6: Linkage (NR),
     7: Data provenance, 8: Field link}
387:
  wording: Representative expression
  subfields:
    {a: Aspect ratio, b: Colour content, c: Content type, d: Date of capture, e: Date, f: Duration,
     g: Intended audience, h: Language, i: Place of capture, j: Projection, k: Scale, l: Script,
     m: Sound content, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
388:
  wording: Time period of creation
  ind1: {_: No information, 1: Work, 2: Aggregate work}
  subfields:
    {a: Time period, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
400:
  wording: See from, personal name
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
  wording: See from, corporate name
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
  wording: See from, meeting name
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
  wording: See from, uniform title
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
  wording: See from, named event
  subfields:
    {a: Named event (NR), c: Location, d: Date (NR), g: Miscellaneous information,
     i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     4: Relationship, 5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
448:
  wording: See from, chronological term
  subfields:
    {a: Chronological term (NR), i: Relationship information, v: Form subdivision,
     w: Control subfield (NR), x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 4: Relationship, 5: Institution, 6: Linkage (NR),
     7: Data provenance, 8: Field link}
450:
  wording: See from, topical term
  definition: A term that is not used, which leads readers to the heading.
  examples: ["$a Saltings"]
  subfields:
    {a: Topical term (NR), b: Term after geographic name (NR), g: Miscellaneous information,
     i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     4: Relationship, 5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
451:
  wording: See from, geographic name
  definition: Another name of a place, which leads readers to the heading.
  examples: ["$a Anvers (Belgium)"]
  subfields:
    {a: Geographic name (NR), g: Miscellaneous information, i: Relationship information,
     v: Form subdivision, w: Control subfield (NR), x: General subdivision,
     y: Chronological subdivision, z: Geographic subdivision, 4: Relationship, 5: Institution,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
455:
  wording: See from, genre or form
  subfields:
    {a: Genre or form (NR), i: Relationship information, v: Form subdivision,
     w: Control subfield (NR), x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 4: Relationship, 5: Institution, 6: Linkage (NR),
     7: Data provenance, 8: Field link}
462:
  wording: See from, medium of performance
  subfields:
    {a: Medium of performance (NR), i: Relationship information, w: Control subfield (NR),
     4: Relationship, 5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
480:
  wording: See from, general subdivision
  subfields:
    {i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     4: Relationship, 5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
481:
  wording: See from, geographic subdivision
  subfields:
    {i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     4: Relationship, 5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
482:
  wording: See from, chronological subdivision
  subfields:
    {i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     4: Relationship, 5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
485:
  wording: See from, form subdivision
  subfields:
    {i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     4: Relationship, 5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
500:
  wording: See also, personal name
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
  wording: See also, corporate name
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
  wording: See also, meeting name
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
  wording: See also, uniform title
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
  wording: See also, named event
  subfields:
    {a: Named event (NR), c: Location, d: Date (NR), g: Miscellaneous information,
     i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 4: Relationship, 5: Institution,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
548:
  wording: See also, chronological term
  subfields:
    {a: Chronological term (NR), i: Relationship information, v: Form subdivision,
     w: Control subfield (NR), x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 0: Authority identifier, 1: Real world object URI, 4: Relationship,
     5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
550:
  wording: See also, topical term
  definition: A related topic. In $w, g marks a broader term and h a narrower one.
  examples: ["$w g $a Marshes"]
  subfields:
    {a: Topical term (NR), b: Term after geographic name (NR), g: Miscellaneous information,
     i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 4: Relationship, 5: Institution,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
551:
  wording: See also, geographic name
  subfields:
    {a: Geographic name (NR), g: Miscellaneous information, i: Relationship information,
     v: Form subdivision, w: Control subfield (NR), x: General subdivision,
     y: Chronological subdivision, z: Geographic subdivision, 0: Authority identifier,
     1: Real world object URI, 4: Relationship, 5: Institution, 6: Linkage (NR), 7: Data provenance,
     8: Field link}
555:
  wording: See also, genre or form
  subfields:
    {a: Genre or form (NR), i: Relationship information, v: Form subdivision,
     w: Control subfield (NR), x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 0: Authority identifier, 1: Real world object URI, 4: Relationship,
     5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
562:
  wording: See also, medium of performance
  subfields:
    {a: Medium of performance (NR), i: Relationship information, w: Control subfield (NR),
     0: Authority identifier, 1: Real world object URI, 4: Relationship, 5: Institution,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
580:
  wording: See also, general subdivision
  subfields:
    {i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 4: Relationship, 5: Institution,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
581:
  wording: See also, geographic subdivision
  subfields:
    {i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 4: Relationship, 5: Institution,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
582:
  wording: See also, chronological subdivision
  subfields:
    {i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 4: Relationship, 5: Institution,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
585:
  wording: See also, form subdivision
  subfields:
    {i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 4: Relationship, 5: Institution,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
640:
  wording: Series dates or numbering
  ind1: {0: Formatted, 1: Unformatted}
  subfields:
    {a: Dates or numbering (NR), z: Source of information (NR), 6: Linkage (NR), 8: Field link}
641:
  wording: Series numbering peculiarities
  subfields: {a: Note (NR), z: Source of information (NR), 6: Linkage (NR), 8: Field link}
642:
  wording: Series numbering example
  subfields:
    {a: Example (NR), d: Volumes or dates covered (NR), 5: Institution, 6: Linkage (NR),
     8: Field link}
643:
  wording: Series place and publisher
  subfields:
    {a: Place, b: Publisher or issuing body, d: Volumes or dates covered (NR), 6: Linkage (NR),
     8: Field link}
644:
  wording: Series analysis practice
  subfields:
    {a: Practice (NR), b: Exceptions (NR), d: Volumes or dates covered (NR), 5: Institution,
     6: Linkage (NR), 8: Field link}
645:
  wording: Series tracing practice
  subfields:
    {a: Practice (NR), d: Volumes or dates covered (NR), 5: Institution, 6: Linkage (NR),
     8: Field link}
646:
  wording: Series classification practice
  subfields:
    {a: Practice (NR), d: Volumes or dates covered (NR), 5: Institution, 6: Linkage (NR),
     8: Field link}
663:
  wording: Complex name see also reference (NR)
  subfields:
    {a: Explanatory text, b: Heading referred to, t: Title referred to, 6: Linkage (NR),
     8: Field link}
664:
  wording: Complex name see reference (NR)
  subfields:
    {a: Explanatory text, b: Heading referred to, t: Title referred to, 6: Linkage (NR),
     8: Field link}
665:
  wording: History reference (NR)
  subfields: {a: History, 6: Linkage (NR), 8: Field link}
666:
  wording: General explanatory name reference (NR)
  subfields: {a: Explanation, 6: Linkage (NR), 8: Field link}
667:
  wording: Nonpublic general note
  definition: A remark for cataloguers that readers do not see.
  examples: ["$a Not the same person as the illustrator."]
  subfields: {a: Note (NR), 5: Institution, 6: Linkage (NR), 8: Field link}
670:
  wording: Source data found
  definition: A source that was consulted, and what it says about the heading.
  examples: ["$a Silent spring, 1962: $b title page (Rachel Carson)"]
  subfields:
    {a: Source citation (NR), b: Information found (NR), u: URI, w: Record control number,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
672:
  wording: Title related to the entity
  ind2: "0123456789"
  subfields:
    {a: Title (NR), b: Remainder of title (NR), f: Date (NR), i: Relationship information,
     w: Record control number, 0: Authority identifier, 1: Real world object URI, 4: Relationship,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
673:
  wording: Title not related to the entity
  ind2: "0123456789"
  subfields:
    {a: Title (NR), b: Remainder of title (NR), f: Date (NR), w: Record control number,
     0: Authority identifier, 1: Real world object URI, 6: Linkage (NR), 8: Field link}
675:
  wording: Source data not found (NR)
  subfields: {a: Source citation, 6: Linkage (NR), 7: Data provenance, 8: Field link}
677:
  wording: Definition
  subfields:
    {a: Definition, u: URI, v: Source of definition (NR), 5: Institution, 7: Data provenance}
678:
  wording: Biographical or historical data
  ind1: {_: No information, 0: Biographical sketch, 1: Administrative history}
  subfields:
    {a: Biography or history, b: Expansion (NR), u: URI, 6: Linkage (NR), 7: Data provenance,
     8: Field link}
680:
  wording: Public general note
  definition: Tells readers what the heading covers.
  examples: ["$i Covers grassland that the tide floods."]
  subfields:
    {a: Heading or subdivision term, i: Explanatory text, 5: Institution, 6: Linkage (NR),
     7: Data provenance, 8: Field link}
681:
  wording: Subject example tracing
  subfields: {a: Heading or subdivision term, i: Explanatory text, 6: Linkage (NR), 8: Field link}
682:
  wording: Deleted heading information (NR)
  subfields:
    {a: Replacement heading, i: Explanatory text, 0: Authority identifier, 6: Linkage (NR),
     8: Field link}
688:
  wording: Application history
  subfields: {a: Note (NR), 5: Institution, 6: Linkage (NR), 8: Field link}
700:
  wording: Linked heading, personal name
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
  wording: Linked heading, corporate name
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
  wording: Linked heading, meeting name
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
  wording: Linked heading, uniform title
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
  wording: Linked heading, named event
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
  wording: Linked heading, chronological term
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Chronological term (NR), i: Relationship information, v: Form subdivision,
     w: Control subfield (NR), x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     4: Relationship, 5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
750:
  wording: Linked heading, topical term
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
  wording: Linked heading, geographic name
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
  wording: Linked heading, genre or form
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Genre or form (NR), i: Relationship information, v: Form subdivision,
     w: Control subfield (NR), x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     4: Relationship, 5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
762:
  wording: Linked heading, medium of performance
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Medium of performance (NR), i: Relationship information, w: Control subfield (NR),
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 4: Relationship,
     5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
780:
  wording: Linked heading, general subdivision
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 4: Relationship,
     5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
781:
  wording: Linked heading, geographic subdivision
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 4: Relationship,
     5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
782:
  wording: Linked heading, chronological subdivision
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 4: Relationship,
     5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
785:
  wording: Linked heading, form subdivision
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {i: Relationship information, v: Form subdivision, w: Control subfield (NR),
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 4: Relationship,
     5: Institution, 6: Linkage (NR), 7: Data provenance, 8: Field link}
788:
  wording: Complex linking entry (NR)
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Heading referred to, i: Explanatory text, 2: Source (NR), 4: Relationship, 5: Institution,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
856:
  wording: Electronic location and access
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
  wording: Electronic archive location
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
  wording: Alternate script
  ind1: "*"
  ind2: "*"
  subfields: {6: Linkage (NR), "*": As in the linked field}
883:
  wording: Metadata provenance
  ind1:
    {_: No information, 0: Fully machine-generated, 1: Partly machine-generated,
     2: Not machine-generated}
  subfields:
    {a: Creation process (NR), c: Confidence (NR), d: Creation date (NR), q: Agency (NR),
     u: URI (NR), w: Record control number, x: End of validity (NR), 0: Authority identifier,
     1: Real world object URI, 8: Field link}
884:
  wording: Description conversion
  subfields:
    {a: Conversion process (NR), g: Conversion date (NR), k: Source metadata identifier (NR),
     q: Agency (NR), u: URI}
885:
  wording: Matching information
  subfields:
    {a: Matching process (NR), b: Status (NR), c: Confidence (NR), d: Generation date (NR),
     w: Record control number, x: Nonpublic note, z: Public note, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 5: Institution (NR)}
