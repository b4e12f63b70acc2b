# The fields of MARC 21 bibliographic records, with embedded holdings and Koha items.

LDR:
  wording: Leader
  positions:
    5: {wording: Record status, values: [a, c, d, n, p]}
    6: {wording: Type of record, values: [a, c, d, e, f, g, i, j, k, m, o, p, r, t]}
    7: {wording: Bibliographic level, values: [a, b, c, d, i, m, s]}
    8: {wording: Type of control, values: [_, a]}
    9: {wording: Character coding, values: [_, a]}
    17: {wording: Encoding level}
    18: {wording: Cataloguing form, values: [_, a, c, i, n, u]}
    19: {wording: Multipart level, values: [_, a, b, c]}
001:
  wording: Control number (NR)
  generated: id
003:
  wording: Control number identifier (NR)
005:
  wording: Date and time of latest change (NR)
  type: datetime
  generated: now
006:
  wording: Additional material characteristics
  fixed_length: 18
  positions:
    0: {wording: Form of material, values: [a, c, d, e, f, g, i, j, k, m, o, p, r, s, t]}
007:
  wording: Coded physical description
  positions:
    0: {wording: Category of material, values: [a, c, d, f, g, h, k, m, o, q, r, s, t, v, z]}
    1: {wording: Specific material}
008:
  wording: Fixed-length data elements (NR)
  fixed_length: 40
  positions:
    0-5: {wording: Date entered}
    6: {wording: Type of date, values: [b, c, d, e, i, k, m, n, p, q, r, s, t, u, "|"]}
    7-10: {wording: Date 1}
    11-14: {wording: Date 2}
    15-17: {wording: Place of publication}
    18-34: {wording: Details by type of material}
    35-37: {wording: Language}
    38: {wording: Modified record, values: [_, d, o, r, s, x, "|"]}
    39: {wording: Cataloguing source, values: [_, c, d, u, "|"]}
010:
  wording: LC control number (NR)
  definition: The number under which the Library of Congress keeps its record.
  examples: ["$a 2019045123"]
  subfields:
    {a: LC control number (NR), b: NUCMC control number, z: Cancelled or invalid number,
     8: Field link}
013:
  wording: Patent control information
  subfields:
    {a: Number (NR), b: Country (NR), c: Type of number (NR), d: Date, e: Status,
     f: Party to document, 6: Linkage (NR), 8: Field link}
015:
  wording: National bibliography number
  subfields:
    {a: Number, q: Qualifying information, z: Cancelled or invalid number, 2: Source (NR),
     6: Linkage (NR), 8: Field link}
016:
  wording: National agency control number
  ind1: {_: Library and Archives Canada, 7: Source in $2}
  subfields:
    {a: Record control number (NR), z: Cancelled or invalid number, 2: Source (NR), 8: Field link}
017:
  wording: Copyright or legal deposit number
  ind2: "_8"
  subfields:
    {a: Number, b: Assigning agency (NR), d: Date (NR), i: Display text (NR),
     z: Cancelled or invalid number, 2: Source (NR), 6: Linkage (NR), 8: Field link}
018:
  wording: Copyright article-fee code (NR)
  subfields: {a: Article-fee code (NR), 6: Linkage (NR), 8: Field link}
020:
  wording: ISBN
  definition: One ISBN without hyphens. A number that is wrong or belongs to another edition goes in
    $z.
  examples: ["$a 9780306406157 $q paperback"]
  subfields:
    {a: {wording: ISBN, maximum: 1, test: isbn}, c: Terms of availability (NR),
     q: Qualifying information, z: Cancelled or invalid ISBN, 6: Linkage (NR), 8: Field link}
022:
  wording: ISSN
  definition: The ISSN of a serial, written with its hyphen.
  examples: ["$a 0028-0836"]
  ind1: {_: No level specified, 0: Of international interest, 1: Not of international interest}
  subfields:
    {a: {wording: ISSN, maximum: 1, test: issn}, l: ISSN-L (obsolete) (NR),
     m: Cancelled ISSN-L (obsolete), y: Incorrect ISSN, z: Cancelled ISSN,
     0: Authority identifier (NR), 1: Real world object URI, 2: Source (NR), 6: Linkage (NR),
     8: Field link}
023:
  wording: Cluster ISSN
  ind1: {0: ISSN-L, 1: ISSN-H}
  subfields:
    {a: Cluster ISSN (NR), y: Incorrect cluster ISSN, z: Cancelled cluster ISSN,
     0: Authority identifier (NR), 1: Real world object URI, 2: Source (NR), 6: Linkage (NR),
     8: Field link}
024:
  wording: Other standard identifier
  ind1: {0: ISRC, 1: UPC, 2: ISMN, 3: EAN, 4: SICI, 7: Source in $2, 8: Unspecified}
  ind2: {_: No information, 0: Same as scanned, 1: Differs from scanned}
  subfields:
    {a: Number or code (NR), c: Terms of availability (NR), d: Additional codes (NR),
     q: Qualifying information, z: Cancelled or invalid number, 2: Source (NR), 6: Linkage (NR),
     8: Field link}
025:
  wording: Overseas acquisition number
  subfields: {a: Number, 8: Field link}
026:
  wording: Fingerprint identifier
  subfields:
    {a: First and second groups (NR), b: Third and fourth groups (NR), c: Date (NR),
     d: Volume or part, e: Unparsed fingerprint (NR), 2: Source (NR), 5: Institution,
     6: Linkage (NR), 8: Field link}
027:
  wording: Standard technical report number
  subfields:
    {a: Number (NR), q: Qualifying information, z: Cancelled or invalid number, 6: Linkage (NR),
     8: Field link}
028:
  wording: Publisher or distributor number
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
  wording: Musical incipit
  subfields:
    {a: Number of work (NR), b: Number of movement (NR), c: Number of excerpt (NR),
     d: Caption or heading, e: Role (NR), g: Clef (NR), m: Voice or instrument (NR),
     n: Key signature (NR), o: Time signature (NR), p: Notation (NR), q: General note,
     r: Key or mode (NR), s: Coded validity note, t: Text incipit, u: URI, y: Link text,
     z: Public note, 2: System code (NR), 6: Linkage (NR), 8: Field link}
032:
  wording: Postal registration number
  subfields: {a: Number (NR), b: Assigning agency (NR), 6: Linkage (NR), 8: Field link}
033:
  wording: Date, time and place of an event
  ind1: {_: No date, 0: Single date, 1: Several dates, 2: Range of dates}
  ind2: {_: No information, 0: Capture, 1: Broadcast, 2: Finding}
  subfields:
    {a: Formatted date and time, b: Area code, c: Subarea code, p: Place of event,
     0: Authority identifier, 1: Real world object URI, 2: Source, 3: Materials specified (NR),
     6: Linkage (NR), 8: Field link}
034:
  wording: Coded cartographic data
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
  wording: System control number
  definition: The number of this record in another system, after that system's code in brackets.
  examples: ["$a (OCoLC)123456789"]
  subfields:
    {a: System control number (NR), z: Cancelled or invalid number, 6: Linkage (NR), 8: Field link}
036:
  wording: Original study number (NR)
  subfields: {a: Study number (NR), b: Assigning agency (NR), 6: Linkage (NR), 8: Field link}
037:
  wording: Source of acquisition
  ind1: {_: Not applicable or earliest, 2: Intervening, 3: Current or latest}
  subfields:
    {a: Stock number (NR), b: Source (NR), c: Terms of availability, f: Form of issue,
     g: Format characteristics, n: Note, 3: Materials specified (NR), 5: Institution,
     6: Linkage (NR), 8: Field link}
038:
  wording: Record content licensor (NR)
  subfields: {a: Licensor (NR), 6: Linkage (NR), 8: Field link}
040:
  wording: Cataloguing source (NR)
  definition: Who made and changed the record, in which language and by which rules.
  examples: ["$a BeLU $b eng $e rda $c BeLU"]
  subfields:
    {a: Original agency (NR), b: Language of cataloguing (NR), c: Transcribing agency (NR),
     d: Modifying agency, e: Description conventions, 6: Linkage (NR), 8: Field link}
041:
  wording: Language code
  definition: Codes for the languages involved, when one code in 008 does not tell the whole story.
  examples: ["$a eng $h dut"]
  ind1: {_: No information, 0: Not a translation, 1: Is or includes a translation}
  ind2: {_: MARC code, 7: Source in $2}
  subfields:
    {a: Text or sound track, b: Summary, d: Sung or spoken text, e: Libretto, f: Table of contents,
     g: Accompanying material, h: Original, i: Intertitles, j: Subtitles,
     k: Intermediate translation, m: Original accompanying material, n: Original libretto,
     p: Captions, q: Accessible audio, r: Accessible visual language, t: Transcripts,
     2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance,
     8: Field link}
042:
  wording: Authentication code (NR)
  subfields: {a: Authentication code}
043:
  wording: Geographic area code
  subfields:
    {a: Geographic area code, b: Local code, c: ISO code, 0: Authority identifier,
     1: Real world object URI, 2: Source, 6: Linkage (NR), 8: Field link}
044:
  wording: Country of publication code (NR)
  subfields:
    {a: MARC country code, b: Local subentity code, c: ISO country code, 2: Source, 6: Linkage (NR),
     8: Field link}
045:
  wording: Time period of content (NR)
  ind1: {_: No $b or $c, 0: Single date, 1: Several dates, 2: Range of dates}
  subfields:
    {a: Time period code, b: Formatted period from 9999 BC, c: Formatted period before 9999 BC,
     6: Linkage (NR), 8: Field link}
046:
  wording: Special coded dates
  ind1: {_: No information, 1: Work, 2: Expression, 3: Manifestation}
  subfields:
    {a: Type of date (NR), b: "Date 1, BCE (NR)", c: "Date 1, CE (NR)", d: "Date 2, BCE (NR)",
     e: "Date 2, CE (NR)", j: Date modified (NR), k: Start of creation (NR),
     l: End of creation (NR), m: Start of validity (NR), n: End of validity (NR),
     o: Start of aggregated content (NR), p: End of aggregated content (NR), x: Nonpublic note,
     z: Public note, 2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
047:
  wording: Form of musical composition code
  ind2: {_: MARC code, 7: Source in $2}
  subfields: {a: Form of composition, 2: Source (NR), 8: Field link}
048:
  wording: Instruments or voices code
  ind2: {_: MARC code, 7: Source in $2}
  subfields: {a: Performer or ensemble, b: Soloist, 2: Source (NR), 8: Field link}
050:
  wording: LC call number
  definition: A call number built from the Library of Congress Classification.
  examples: ["$a QH545.P4 $b C38 1962"]
  ind1: {_: No information, 0: In LC, 1: Not in LC}
  ind2: {_: No information (obsolete), 0: Assigned by LC, 4: Assigned by another agency}
  subfields:
    {a: Classification number, b: Item number (NR), 0: Authority identifier,
     1: Real world object URI, 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
051:
  wording: LC copy, issue or offprint statement
  subfields:
    {a: Classification number (NR), b: Item number (NR), c: Copy information (NR), 8: Field link}
052:
  wording: Geographic classification
  ind1: {_: LC classification, 1: US Department of Defense, 7: Source in $2}
  subfields:
    {a: Area code (NR), b: Subarea code, d: Populated place, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 6: Linkage (NR), 8: Field link}
055:
  wording: Classification assigned in Canada
  ind1: "_01"
  ind2: "0123456789"
  subfields:
    {a: Classification number (NR), b: Item number (NR), 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 6: Linkage (NR), 8: Field link}
060:
  wording: NLM call number
  ind1: {_: No information, 0: In NLM, 1: Not in NLM}
  ind2: {_: No information (obsolete), 0: Assigned by NLM, 4: Assigned by another agency}
  subfields:
    {a: Classification number, b: Item number (NR), 0: Authority identifier,
     1: Real world object URI, 8: Field link}
061:
  wording: NLM copy statement
  subfields:
    {a: Classification number, b: Item number (NR), c: Copy information (NR), 8: Field link}
066:
  wording: Character sets present (NR)
  subfields: {a: Primary G0 set (NR), b: Primary G1 set (NR), c: Alternate G0 or G1 set}
070:
  wording: NAL call number
  ind1: {_: No information, 0: In NAL, 1: Not in NAL}
  subfields:
    {a: Classification number, b: Item number (NR), 0: Authority identifier,
     1: Real world object URI, 8: Field link}
071:
  wording: NAL copy statement
  subfields: {a: Classification number, b: Item number (NR), c: Copy information, 8: Field link}
072:
  wording: Subject category code
  ind2: {0: NAL code list, 7: Source in $2}
  subfields: {a: Category code (NR), x: Subdivision, 2: Source (NR), 6: Linkage (NR), 8: Field link}
074:
  wording: GPO item number
  subfields: {a: Item number (NR), z: Cancelled or invalid number, 8: Field link}
080:
  wording: UDC number
  ind1: {_: No information, 0: Full edition, 1: Abridged edition}
  subfields:
    {a: Classification number (NR), b: Item number (NR), x: Common auxiliary,
     0: Authority identifier, 1: Real world object URI, 2: Edition (NR), 6: Linkage (NR),
     8: Field link}
082:
  wording: Dewey number
  definition: A Dewey class number, with the edition it was taken from.
  examples: ["$a 363.738 $2 23"]
  ind1: {_: No information (obsolete), 0: Full edition, 1: Abridged edition, 7: Other edition in $2}
  ind2: {_: No information, 0: Assigned by LC, 4: Assigned by another agency}
  subfields:
    {a: Classification number, b: Item number (NR), m: Standard or optional (NR),
     q: Assigning agency (NR), 0: Authority identifier, 1: Real world object URI, 2: Edition (NR),
     6: Linkage (NR), 7: Data provenance, 8: Field link}
083:
  wording: Additional Dewey number
  ind1: {0: Full edition, 1: Abridged edition, 7: Other edition in $2}
  subfields:
    {a: Classification number, c: End of span, m: Standard or optional (NR),
     q: Assigning agency (NR), y: Table sequence number, z: Table, 0: Authority identifier,
     1: Real world object URI, 2: Edition (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
084:
  wording: Other classification number
  subfields:
    {a: Classification number, b: Item number (NR), q: Assigning agency (NR),
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 6: Linkage (NR),
     7: Data provenance, 8: Field link}
085:
  wording: Synthesized classification components
  subfields:
    {a: Number with instructions, b: Base number, c: End of span, f: Facet designator,
     r: Root number, s: Digits from schedule or external table, t: Digits from internal table,
     u: Number analysed, v: Number in internal table, w: Internal table, y: Table sequence number,
     z: Table, 0: Authority identifier, 1: Real world object URI, 6: Linkage (NR), 8: Field link}
086:
  wording: Government document number
  ind1: {_: Source in $2, 0: Superintendent of Documents, 1: Government of Canada}
  subfields:
    {a: Classification number (NR), z: Cancelled or invalid number, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 6: Linkage (NR), 8: Field link}
088:
  wording: Report number
  subfields: {a: Report number (NR), z: Cancelled or invalid number, 6: Linkage (NR), 8: Field link}
100:
  wording: Main entry, personal name (NR)
  definition: The person chiefly responsible for the work.
  examples: ["$a Carson, Rachel, $d 1907-1964, $e author."]
  ind1: {0: Forename, 1: Surname, 3: Family name}
  subfields:
    {a: Personal name (NR), b: Numeration (NR), c: Titles and other words, d: Dates (NR),
     e: Relator term, f: Date of work (NR), g: Miscellaneous information, j: Attribution qualifier,
     k: Form subheading, l: Language of work (NR), n: Number of part, p: Name of part,
     q: Fuller form of name (NR), t: Title of work (NR), u: Affiliation (NR),
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 4: Relationship,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
110:
  wording: Main entry, corporate name (NR)
  rules: [{if: "100", in_use: false}]
  definition: The organization chiefly responsible for the work.
  examples: ["$a Royal Horticultural Society, $e author."]
  ind1: {0: Inverted name, 1: Jurisdiction name, 2: Name in direct order}
  subfields:
    {a: Corporate or jurisdiction name (NR), b: Subordinate unit, c: Location of meeting,
     d: Date of meeting or treaty, e: Relator term, f: Date of work (NR),
     g: Miscellaneous information, k: Form subheading, l: Language of work (NR),
     n: Number of part or meeting, p: Name of part, t: Title of work (NR), u: Affiliation (NR),
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 4: Relationship,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
111:
  wording: Main entry, meeting name (NR)
  rules: [{if: "100 or 110", in_use: false}]
  definition: The conference or other event that produced the work.
  examples: ["$a Workshop on River Ecology $d (2018 : $c Ghent)"]
  ind1: {0: Inverted name, 1: Jurisdiction name, 2: Name in direct order}
  subfields:
    {a: Meeting or jurisdiction name (NR), c: Location of meeting, d: Date of meeting or treaty,
     e: Subordinate unit, f: Date of work (NR), g: Miscellaneous information, j: Relator term,
     k: Form subheading, l: Language of work (NR), n: Number of part or meeting, p: Name of part,
     q: Meeting name after jurisdiction (NR), t: Title of work (NR), u: Affiliation (NR),
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 4: Relationship,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
130:
  wording: Main entry, uniform title (NR)
  rules: [{if: "100 or 110 or 111", in_use: false}]
  definition: The agreed title of a work that is not entered under a name.
  examples: ["$a Beowulf. $l Dutch."]
  ind1: "0123456789"
  subfields:
    {a: Uniform title (NR), d: Date of treaty, f: Date of work (NR), g: Miscellaneous information,
     h: Medium (NR), k: Form subheading, l: Language of work (NR), m: Medium of performance,
     n: Number of part, o: Arranged statement (NR), p: Name of part, r: Key (NR), s: Version,
     t: Title of work (NR), 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     6: Linkage (NR), 7: Data provenance, 8: Field link}
210:
  wording: Abbreviated title
  ind1: {0: No added entry, 1: Added entry}
  ind2: {_: Abbreviated key title, 0: Other abbreviated title}
  subfields:
    {a: Abbreviated title (NR), b: Qualifying information (NR), 2: Source, 6: Linkage (NR),
     7: Data provenance, 8: Field link}
222:
  wording: Key title
  ind2: "0123456789"
  subfields: {a: Key title (NR), b: Qualifying information (NR), 6: Linkage (NR), 8: Field link}
240:
  wording: Uniform title (NR)
  definition: The agreed title that gathers the editions and translations of an author's work.
  examples: ["$a Avonden. $l English"]
  ind1: {0: Not displayed, 1: Displayed}
  ind2: "0123456789"
  subfields:
    {a: Uniform title (NR), d: Date of treaty, f: Date of work (NR), g: Miscellaneous information,
     h: Medium (NR), k: Form subheading, l: Language of work (NR), m: Medium of performance,
     n: Number of part, o: Arranged statement (NR), p: Name of part, r: Key (NR), s: Version,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 6: Linkage (NR),
     7: Data provenance, 8: Field link}
242:
  wording: Title translated by the agency
  ind1: {0: No added entry, 1: Added entry}
  ind2: "0123456789"
  subfields:
    {a: Title (NR), b: Remainder of title (NR), c: Statement of responsibility (NR), h: Medium (NR),
     n: Number of part, p: Name of part, y: Language code (NR), 6: Linkage (NR), 8: Field link}
243:
  wording: Collective uniform title (NR)
  ind1: {0: Not displayed, 1: Displayed}
  ind2: "0123456789"
  subfields:
    {a: Uniform title (NR), d: Date of treaty, f: Date of work (NR), g: Miscellaneous information,
     h: Medium (NR), k: Form subheading, l: Language of work (NR), m: Medium of performance,
     n: Number of part, o: Arranged statement (NR), p: Name of part, r: Key (NR), s: Version,
     6: Linkage (NR), 8: Field link}
245:
  wording: Title statement (NR)
  mandatory: true
  definition: The title and the people credited, as the item shows them. The second indicator counts
    the characters to skip in sorting.
  examples: ["$a Silent spring / $c Rachel Carson."]
  ind1: {0: No added entry, 1: Added entry}
  ind2: "0123456789"
  subfields:
    {a: {wording: Title, maximum: 1, rules: [{if: "not 245k", mandatory: true}]},
     b: Remainder of title (NR), c: Statement of responsibility (NR), f: Inclusive dates (NR),
     g: Bulk dates (NR), h: Medium (NR), k: Form, n: Number of part, p: Name of part,
     s: Version (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
246:
  wording: Varying form of title
  definition: Another title that a reader might look for, such as the one on the cover.
  examples: ["$a Twenty walks by the sea"]
  ind1: {0: Note only, 1: Note and added entry, 2: No note or added entry, 3: Added entry only}
  ind2:
    {_: No type specified, 0: Portion of title, 1: Parallel title, 2: Distinctive title,
     3: Other title, 4: Cover title, 5: Added title page title, 6: Caption title, 7: Running title,
     8: Spine title}
  subfields:
    {a: Title (NR), b: Remainder of title (NR), f: Date or sequence (NR),
     g: Miscellaneous information, h: Medium (NR), i: Display text (NR), n: Number of part,
     p: Name of part, 5: Institution (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
247:
  wording: Former title
  ind1: {0: No added entry, 1: Added entry}
  ind2: {0: Display note, 1: Do not display note}
  subfields:
    {a: Title (NR), b: Remainder of title (NR), f: Date or sequence (NR),
     g: Miscellaneous information, h: Medium (NR), n: Number of part, p: Name of part, x: ISSN (NR),
     6: Linkage (NR), 7: Data provenance, 8: Field link}
250:
  wording: Edition statement
  definition: The edition, in the words of the item.
  examples: ["$a Third edition, revised."]
  subfields:
    {a: Edition (NR), b: Remainder of edition statement (NR), 3: Materials specified (NR),
     6: Linkage (NR), 7: Data provenance, 8: Field link}
251:
  wording: Version information
  subfields:
    {a: Version, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
254:
  wording: Musical presentation statement (NR)
  subfields: {a: Musical presentation (NR), 6: Linkage (NR), 8: Field link}
255:
  wording: Cartographic mathematical data
  subfields:
    {a: Scale (NR), b: Projection (NR), c: Coordinates (NR), d: Zone (NR), e: Equinox (NR),
     f: Outer G-ring coordinates (NR), g: Exclusion G-ring coordinates (NR), 6: Linkage (NR),
     7: Data provenance, 8: Field link}
256:
  wording: Computer file characteristics (NR)
  subfields: {a: Characteristics (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
257:
  wording: Country of producing entity
  subfields:
    {a: Country, 0: Authority identifier, 1: Real world object URI, 2: Source (NR), 6: Linkage (NR),
     8: Field link}
258:
  wording: Philatelic issue data
  subfields: {a: Issuing jurisdiction (NR), b: Denomination (NR), 6: Linkage (NR), 8: Field link}
260:
  wording: Publication and distribution
  definition: Where, by whom and when the item was published. Records made under RDA use 264.
  examples: ["$a London : $b Faber, $c 1987."]
  ind1: {_: Not applicable or earliest, 2: Intervening, 3: Current or latest}
  subfields:
    {a: Place, b: Publisher or distributor, c: Date, e: Place of manufacture, f: Manufacturer,
     g: Date of manufacture, 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
263:
  wording: Projected publication date (NR)
  subfields: {a: Projected date (NR), 6: Linkage (NR), 8: Field link}
264:
  wording: Production, publication and copyright
  definition: The place, name and date for one stage of issuing the item. The second indicator says
    which.
  examples: ["$a Edinburgh : $b Canongate, $c 2021."]
  ind1: {_: Not applicable or earliest, 2: Intervening, 3: Current or latest}
  ind2: {0: Production, 1: Publication, 2: Distribution, 3: Manufacture, 4: Copyright date}
  subfields:
    {a: Place, b: Name, c: Date, 3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance,
     8: Field link}
270:
  wording: Address
  ind1: {_: No level specified, 1: Primary, 2: Secondary}
  ind2: {_: No type specified, 0: Mailing, 7: Type in $i}
  subfields:
    {a: Address, b: City (NR), c: State or province (NR), d: Country (NR), e: Postal code (NR),
     f: Terms before attention name (NR), g: Attention name (NR), h: Attention position (NR),
     i: Type of address (NR), j: Specialized telephone, k: Telephone, l: Fax, m: Email,
     n: Text telephone, p: Contact person, q: Title of contact person, r: Hours, z: Public note,
     4: Relationship, 6: Linkage (NR), 8: Field link}
300:
  wording: Physical description
  definition: How many pages or pieces there are, with illustrations and size.
  examples: ["$a xii, 284 pages : $b maps ; $c 23 cm"]
  subfields:
    {a: Extent, b: Other physical details (NR), c: Dimensions, e: Accompanying material (NR),
     f: Type of unit, g: Size of unit, 3: Materials specified (NR), 6: Linkage (NR),
     7: Data provenance, 8: Field link}
306:
  wording: Playing time (NR)
  subfields: {a: Playing time, 6: Linkage (NR), 8: Field link}
307:
  wording: Hours
  ind1: {_: Hours, 8: No display constant}
  subfields: {a: Hours (NR), b: Additional information (NR), 6: Linkage (NR), 8: Field link}
310:
  wording: Current frequency
  subfields:
    {a: Frequency (NR), b: Dates (NR), 0: Authority identifier (NR), 1: Real world object URI,
     2: Source (NR), 6: Linkage (NR), 8: Field link}
321:
  wording: Former frequency
  subfields:
    {a: Frequency (NR), b: Dates (NR), 0: Authority identifier (NR), 1: Real world object URI,
     2: Source (NR), 6: Linkage (NR), 8: Field link}
334:
  wording: Mode of issuance
  subfields:
    {a: Term (NR), b: Code (NR), 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     6: Linkage (NR), 8: Field link}
335:
  wording: Extension plan
  subfields:
    {a: Term (NR), b: Code (NR), 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
336:
  wording: Content type
  definition: How the content is expressed, such as text, music or images.
  examples: ["$a text $b txt $2 rdacontent"]
  subfields:
    {a: Term, b: Code, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
337:
  wording: Media type
  definition: The kind of device needed to use the item, if any.
  examples: ["$a unmediated $b n $2 rdamedia"]
  subfields:
    {a: Term, b: Code, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
338:
  wording: Carrier type
  definition: What holds the content, such as a volume or a disc.
  examples: ["$a volume $b nc $2 rdacarrier"]
  subfields:
    {a: Term, b: Code, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
340:
  wording: Physical medium
  subfields:
    {a: Base material, b: Dimensions, c: Applied material, d: Recording technique, e: Support,
     f: Reduction ratio value, g: Colour content, h: Location within medium,
     i: Technical specifications, j: Generation, k: Layout, l: Binding, m: Book format,
     n: Font size, o: Polarity, p: Illustrative content, q: Reduction ratio designator,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 3: Materials specified (NR),
     6: Linkage (NR), 8: Field link}
341:
  wording: Accessibility content
  ind1: {_: No information, 0: Primary content, 1: Secondary content}
  subfields:
    {a: Access mode (NR), b: Textual features, c: Visual features, d: Auditory features,
     e: Tactile features, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
342:
  wording: Geospatial reference data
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
  wording: Planar coordinate data
  subfields:
    {a: Encoding method (NR), b: Distance units (NR), c: Abscissa resolution (NR),
     d: Ordinate resolution (NR), e: Distance resolution (NR), f: Bearing resolution (NR),
     g: Bearing units (NR), h: Bearing direction (NR), i: Bearing meridian (NR), 6: Linkage (NR),
     8: Field link}
344:
  wording: Sound characteristics
  subfields:
    {a: Type of recording, b: Recording medium, c: Playing speed, d: Groove, e: Track configuration,
     f: Tape configuration, g: Playback channels, h: Special playback, i: Sound content,
     j: Original capture and storage, 0: Authority identifier, 1: Real world object URI,
     2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
345:
  wording: Moving image characteristics
  subfields:
    {a: Presentation format, b: Projection speed, c: Aspect ratio value, d: Aspect ratio designator,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 3: Materials specified (NR),
     6: Linkage (NR), 8: Field link}
346:
  wording: Video characteristics
  subfields:
    {a: Video format, b: Broadcast standard, 0: Authority identifier, 1: Real world object URI,
     2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
347:
  wording: Digital file characteristics
  subfields:
    {a: File type, b: Encoding format, c: File size, d: Resolution, e: Regional encoding,
     f: Bit rate, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
348:
  wording: Notated music characteristics
  subfields:
    {a: Format term, b: Format code, c: Notation term, d: Notation code, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR),
     7: Data provenance, 8: Field link}
351:
  wording: Organization and arrangement
  subfields:
    {a: Organization, b: Arrangement, c: Hierarchical level (NR), 3: Materials specified (NR),
     6: Linkage (NR), 8: Field link}
352:
  wording: Digital graphic representation
  subfields:
    {a: Direct reference method (NR), b: Object type, c: Object count, d: Row count (NR),
     e: Column count (NR), f: Vertical count (NR), g: VPF topology level (NR),
     i: Indirect reference (NR), q: Image format (NR), 6: Linkage (NR), 8: Field link}
353:
  wording: Supplementary content
  subfields:
    {a: Term, b: Code, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
355:
  wording: Security classification control
  ind1: {0: Document, 1: Title, 2: Abstract, 3: Contents note, 4: Author, 5: Record, 8: Other}
  subfields:
    {a: Classification (NR), b: Handling instructions, c: External dissemination,
     d: Downgrading event (NR), e: Classification system (NR), f: Country of origin (NR),
     g: Downgrading date (NR), h: Declassification date (NR), j: Authorization, 6: Linkage (NR),
     8: Field link}
357:
  wording: Originator dissemination control (NR)
  subfields:
    {a: Control term (NR), b: Originating agency, c: Authorized recipients, g: Other restrictions,
     6: Linkage (NR), 8: Field link}
361:
  wording: Structured ownership history
  ind1: {_: No information, 0: Private, 1: Not private}
  subfields:
    {a: Name (NR), f: Evidence term, k: Formatted date (NR), l: Date (NR), o: Type of history,
     s: Shelfmark of copy (NR), u: URI, x: Nonpublic note, y: Identifier of copy (NR),
     z: Public note, 0: Authority identifier, 1: Real world object URI, 3: Materials specified (NR),
     5: Institution (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
362:
  wording: Dates of publication or numbering
  ind1: {0: Formatted, 1: Unformatted note}
  subfields:
    {a: Dates or numbering (NR), z: Source of information (NR), 6: Linkage (NR), 8: Field link}
363:
  wording: Normalized date and numbering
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
  wording: Trade price
  subfields:
    {a: Price type (NR), b: Amount (NR), c: Currency (NR), d: Unit of pricing (NR), e: Note (NR),
     f: Effective from (NR), g: Effective until (NR), h: Tax rate 1 (NR), i: Tax rate 2 (NR),
     j: ISO country code (NR), k: MARC country code (NR), m: Pricing entity (NR), 2: Source (NR),
     6: Linkage (NR), 8: Field link}
366:
  wording: Trade availability
  subfields:
    {a: Compressed title identification (NR), b: Detailed publication date (NR),
     c: Availability status (NR), d: Next availability date (NR), e: Note (NR),
     f: Discount category (NR), g: Date out of print (NR), j: ISO country code (NR),
     k: MARC country code (NR), m: Agency (NR), 2: Source (NR), 6: Linkage (NR), 8: Field link}
370:
  wording: Associated place
  subfields:
    {c: Associated country, f: Other associated place, g: Place of origin,
     i: Relationship information, s: Start period (NR), t: End period (NR), u: URI,
     v: Source of information, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 4: Relationship, 6: Linkage (NR), 7: Data provenance,
     8: Field link}
377:
  wording: Associated language
  ind2: {_: MARC code, 7: Source in $2}
  subfields:
    {a: Language code, l: Language term, 0: Authority identifier, 1: Real world object URI,
     2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance,
     8: Field link}
380:
  wording: Form of work
  subfields:
    {a: Form of work, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
381:
  wording: Other distinguishing characteristics
  subfields:
    {a: Characteristic, u: URI, v: Source of information, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR),
     7: Data provenance, 8: Field link}
382:
  wording: Medium of performance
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
  wording: Numeric designation of music
  ind1: {_: No information, 0: Work, 1: Expression}
  subfields:
    {a: Serial number, b: Opus number, c: Thematic index number, d: Thematic index code (NR),
     e: Publisher of opus number (NR), 2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR),
     7: Data provenance, 8: Field link}
384:
  wording: Key
  ind1:
    {_: Unknown relationship, 0: Original key, 1: Transposed key,
     2: Key of representative expression}
  subfields:
    {a: Key (NR), 0: Authority identifier, 1: Real world object URI, 3: Materials specified (NR),
     6: Linkage (NR), 7: Data provenance, 8: Field link}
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
440:
  wording: Series statement and title entry (obsolete)
  ind2: "0123456789"
  subfields:
    {a: Title (NR), n: Number of part, p: Name of part, v: Volume or sequence (NR),
     w: Record control number, x: ISSN (NR), 0: Authority identifier, 6: Linkage (NR),
     8: Field link}
490:
  wording: Series statement
  definition: The series as the item names it. Its authorized form goes in 800-830.
  examples: ["$a Studies in coastal history ; $v 14"]
  ind1: {0: Not traced, 1: Traced}
  subfields:
    {a: Series statement, l: LC call number (NR), v: Volume or sequence, x: ISSN, y: Incorrect ISSN,
     z: Cancelled ISSN, 3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance,
     8: Field link}
500:
  wording: General note
  definition: Anything worth telling that has no note field of its own.
  examples: ["$a Map on lining papers."]
  subfields:
    {a: Note (NR), 3: Materials specified (NR), 5: Institution (NR), 6: Linkage (NR),
     7: Data provenance, 8: Field link}
501:
  wording: With note
  subfields: {a: Note (NR), 5: Institution (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
502:
  wording: Dissertation note
  subfields:
    {a: Note (NR), b: Degree (NR), c: Granting institution (NR), d: Year granted (NR),
     g: Miscellaneous information, o: Identifier, 6: Linkage (NR), 7: Data provenance,
     8: Field link}
504:
  wording: Bibliography note
  definition: Says that the item has a bibliography or similar list, and where.
  examples: ["$a Bibliography: pages 261-278."]
  subfields: {a: Note (NR), b: Number of references (NR), 6: Linkage (NR), 8: Field link}
505:
  wording: Contents note
  definition: The chapters, tracks or works that the item holds.
  examples: ["$a The estuary -- The dunes -- The open sea."]
  ind1: {0: Contents, 1: Incomplete contents, 2: Partial contents, 8: No display constant}
  ind2: {_: Basic, 0: Enhanced}
  subfields:
    {a: Contents (NR), g: Miscellaneous information, r: Statement of responsibility, t: Title,
     u: URI, 6: Linkage (NR), 7: Data provenance, 8: Field link}
506:
  wording: Restrictions on access
  ind1: {_: No information, 0: No restrictions, 1: Restrictions apply}
  subfields:
    {a: Terms of access (NR), b: Jurisdiction, c: Physical access provisions, d: Authorized users,
     e: Authorization, f: Standardized term, g: Availability date, q: Supplying agency (NR), u: URI,
     2: Source (NR), 3: Materials specified (NR), 5: Institution (NR), 6: Linkage (NR),
     8: Field link}
507:
  wording: Scale note for visual material
  subfields:
    {a: Representative fraction (NR), b: Remainder of note (NR), 6: Linkage (NR), 8: Field link}
508:
  wording: Production credits
  subfields: {a: Credits (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
510:
  wording: Citation or reference
  ind1:
    {0: Coverage unknown, 1: Coverage complete, 2: Coverage selective, 3: Location not given,
     4: Location given}
  subfields:
    {a: Name of source (NR), b: Coverage (NR), c: Location in source (NR), u: URI, x: ISSN (NR),
     3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
511:
  wording: Participants or performers
  ind1: {0: No display constant, 1: Cast}
  subfields: {a: Participants or performers (NR), 6: Linkage (NR), 8: Field link}
513:
  wording: Type of report and period
  subfields: {a: Type of report (NR), b: Period covered (NR), 6: Linkage (NR), 8: Field link}
514:
  wording: Data quality
  subfields:
    {a: Attribute accuracy report (NR), b: Attribute accuracy value,
     c: Attribute accuracy explanation, d: Logical consistency report (NR),
     e: Completeness report (NR), f: Horizontal accuracy report (NR), g: Horizontal accuracy value,
     h: Horizontal accuracy explanation, i: Vertical accuracy report (NR),
     j: Vertical accuracy value, k: Vertical accuracy explanation, m: Cloud cover (NR), u: URI,
     z: Display note, 6: Linkage (NR), 8: Field link}
515:
  wording: Numbering peculiarities
  subfields: {a: Note (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
516:
  wording: Type of computer file or data
  ind1: {_: Type of file, 8: No display constant}
  subfields: {a: Note (NR), 6: Linkage (NR), 8: Field link}
518:
  wording: Event note
  subfields:
    {a: Note (NR), d: Date of event, o: Other information, p: Place of event,
     0: Authority identifier, 1: Real world object URI, 2: Source, 3: Materials specified (NR),
     6: Linkage (NR), 7: Data provenance, 8: Field link}
520:
  wording: Summary
  definition: A short account of what the item is about.
  examples: ["$a A lock keeper's daughter follows the canal to the coast."]
  ind1:
    {_: Summary, 0: Subject, 1: Review, 2: Scope and content, 3: Abstract, 4: Content advice,
     8: No display constant}
  subfields:
    {a: Summary (NR), b: Expansion (NR), c: Assigning source (NR), u: URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
521:
  wording: Target audience
  ind1:
    {_: Audience, 0: Reading grade, 1: Interest age, 2: Interest grade, 3: Special characteristics,
     4: Motivation or interest level, 8: No display constant}
  subfields:
    {a: Audience, b: Source (NR), 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
522:
  wording: Geographic coverage
  ind1: {_: Geographic coverage, 8: No display constant}
  subfields: {a: Note (NR), 6: Linkage (NR), 8: Field link}
524:
  wording: Preferred citation
  ind1: {_: Cite as, 8: No display constant}
  subfields:
    {a: Citation (NR), 2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
525:
  wording: Supplement note
  subfields: {a: Note (NR), 6: Linkage (NR), 8: Field link}
526:
  wording: Study programme
  ind1: {0: Reading programme, 8: No display constant}
  subfields:
    {a: Programme name (NR), b: Interest level (NR), c: Reading level (NR), d: Point value (NR),
     i: Display text (NR), x: Nonpublic note, z: Public note, 5: Institution (NR), 6: Linkage (NR),
     8: Field link}
530:
  wording: Additional physical form
  subfields:
    {a: Note (NR), b: Source (NR), c: Conditions (NR), d: Order number (NR), u: URI,
     3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
532:
  wording: Accessibility note
  ind1: {0: Technical details, 1: Features, 2: Deficiencies, 8: No display constant}
  subfields: {a: Summary (NR), 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
533:
  wording: Reproduction note
  subfields:
    {a: Type of reproduction (NR), b: Place, c: Agency, d: Date (NR), e: Physical description (NR),
     f: Series statement, m: Issues reproduced, n: Note, y: Data provenance,
     3: Materials specified (NR), 5: Institution (NR), 6: Linkage (NR), 7: Fixed-length data (NR),
     8: Field link}
534:
  wording: Original version
  subfields:
    {a: Main entry (NR), b: Edition (NR), c: Publication details (NR), e: Physical description (NR),
     f: Series statement, k: Key title, l: Location (NR), m: Material-specific details (NR),
     n: Note, o: Other identifier, p: Introductory phrase (NR), t: Title (NR), x: ISSN, z: ISBN,
     3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
535:
  wording: Location of originals or duplicates
  ind1: {1: Holder of originals, 2: Holder of duplicates}
  subfields:
    {a: Custodian (NR), b: Postal address, c: Country, d: Telecommunications address,
     g: Repository location code (NR), 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
536:
  wording: Funding information
  subfields:
    {a: Note (NR), b: Contract number, c: Grant number, d: Undifferentiated number,
     e: Programme element number, f: Project number, g: Task number, h: Work unit number,
     6: Linkage (NR), 8: Field link}
538:
  wording: System details
  subfields:
    {a: Note (NR), i: Display text (NR), u: URI, 3: Materials specified (NR), 5: Institution,
     6: Linkage (NR), 8: Field link}
540:
  wording: Terms of use and reproduction
  subfields:
    {a: Terms of use (NR), b: Jurisdiction (NR), c: Authorization (NR), d: Authorized users (NR),
     f: Use and reproduction rights, g: Availability date, q: Supplying agency (NR), u: URI,
     2: Source (NR), 3: Materials specified (NR), 5: Institution (NR), 6: Linkage (NR),
     8: Field link}
541:
  wording: Immediate source of acquisition
  ind1: {_: No information, 0: Private, 1: Not private}
  subfields:
    {a: Source (NR), b: Address (NR), c: Method (NR), d: Date (NR), e: Accession number (NR),
     f: Owner (NR), h: Purchase price (NR), n: Extent, o: Type of unit, 3: Materials specified (NR),
     5: Institution (NR), 6: Linkage (NR), 8: Field link}
542:
  wording: Copyright status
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
  wording: Location of other archival materials
  ind1: {_: No information, 0: Associated materials, 1: Related materials}
  subfields:
    {a: Custodian, b: Address, c: Country, d: Title, e: Provenance, n: Note,
     3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
545:
  wording: Biographical or historical data
  ind1: {_: No information, 0: Biographical sketch, 1: Administrative history}
  subfields:
    {a: Biography or history (NR), b: Expansion (NR), u: URI, 6: Linkage (NR), 8: Field link}
546:
  wording: Language note
  subfields:
    {a: Note (NR), b: Code or alphabet, 3: Materials specified (NR), 6: Linkage (NR),
     7: Data provenance, 8: Field link}
547:
  wording: Former title complexity
  subfields: {a: Note (NR), 6: Linkage (NR), 8: Field link}
550:
  wording: Issuing body note
  subfields: {a: Note (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
552:
  wording: Entity and attribute information
  subfields:
    {a: Entity label (NR), b: Entity definition (NR), c: Attribute label (NR),
     d: Attribute definition (NR), e: Enumerated value, f: Enumerated value definition,
     g: Range of values (NR), h: Code set (NR), i: Unrepresentable domain (NR),
     j: Units and resolution (NR), k: Dates of values (NR), l: Value accuracy (NR),
     m: Accuracy explanation (NR), n: Measurement frequency (NR), o: Overview, p: Detail citation,
     u: URI, z: Display note, 6: Linkage (NR), 8: Field link}
555:
  wording: Cumulative index or finding aids
  ind1: {_: Indexes, 0: Finding aids, 8: No display constant}
  subfields:
    {a: Note (NR), b: Source, c: Degree of control (NR), d: Bibliographic reference (NR), u: URI,
     3: Materials specified (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
556:
  wording: Documentation note
  ind1: {_: Documentation, 8: No display constant}
  subfields: {a: Note (NR), z: ISBN, 6: Linkage (NR), 8: Field link}
561:
  wording: Ownership and custodial history
  ind1: {_: No information, 0: Private, 1: Not private}
  subfields:
    {a: History (NR), u: URI, 3: Materials specified (NR), 5: Institution (NR), 6: Linkage (NR),
     8: Field link}
562:
  wording: Copy and version identification
  subfields:
    {a: Identifying markings, b: Copy identification, c: Version identification,
     d: Presentation format, e: Number of copies, 3: Materials specified (NR), 5: Institution (NR),
     6: Linkage (NR), 8: Field link}
563:
  wording: Binding information
  subfields:
    {a: Note (NR), u: URI, 3: Materials specified (NR), 5: Institution (NR), 6: Linkage (NR),
     8: Field link}
565:
  wording: Case file characteristics
  ind1: {_: File size, 0: Case file characteristics, 8: No display constant}
  subfields:
    {a: Number of cases or variables (NR), b: Name of variable, c: Unit of analysis,
     d: Universe of data, e: Filing scheme, 3: Materials specified (NR), 6: Linkage (NR),
     8: Field link}
567:
  wording: Methodology note
  ind1: {_: Methodology, 8: No display constant}
  subfields:
    {a: Note (NR), b: Controlled term, 0: Authority identifier, 1: Real world object URI,
     2: Source (NR), 6: Linkage (NR), 8: Field link}
580:
  wording: Linking entry complexity
  subfields: {a: Note (NR), 5: Institution (NR), 6: Linkage (NR), 8: Field link}
581:
  wording: Publications about the materials
  ind1: {_: Publications, 8: No display constant}
  subfields: {a: Note (NR), z: ISBN, 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
583:
  wording: Action note
  ind1: {_: No information, 0: Private, 1: Not private}
  subfields:
    {a: Action (NR), b: Identification, c: Time or date, d: Interval, e: Contingency,
     f: Authorization, h: Jurisdiction, i: Method, j: Site, k: Agent, l: Status, n: Extent,
     o: Type of unit, u: URI, x: Nonpublic note, z: Public note, 2: Source (NR),
     3: Materials specified (NR), 5: Institution (NR), 6: Linkage (NR), 7: Data provenance,
     8: Field link}
584:
  wording: Accumulation and frequency of use
  subfields:
    {a: Accumulation, b: Frequency of use, 3: Materials specified (NR), 5: Institution (NR),
     6: Linkage (NR), 8: Field link}
585:
  wording: Exhibitions note
  subfields:
    {a: Note (NR), 3: Materials specified (NR), 5: Institution (NR), 6: Linkage (NR), 8: Field link}
586:
  wording: Awards note
  ind1: {_: Awards, 8: No display constant}
  subfields: {a: Note (NR), 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
588:
  wording: Source of description
  ind1: {_: No information, 0: Source of description, 1: Latest issue consulted}
  subfields: {a: Note (NR), 5: Institution (NR), 6: Linkage (NR), 8: Field link}
600:
  wording: Subject, personal name
  definition: A person or family that the work is about.
  examples: ["$a Merian, Maria Sibylla, $d 1647-1717."]
  ind1: {0: Forename, 1: Surname, 3: Family name}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Personal name (NR), b: Numeration (NR), c: Titles and other words, d: Dates (NR),
     e: Relator term, f: Date of work (NR), g: Miscellaneous information, h: Medium (NR),
     j: Attribution qualifier, k: Form subheading, l: Language of work (NR),
     m: Medium of performance, n: Number of part, o: Arranged statement (NR), p: Name of part,
     q: Fuller form of name (NR), r: Key (NR), s: Version, t: Title of work (NR),
     u: Affiliation (NR), v: Form subdivision, x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 4: Relationship, 6: Linkage (NR), 7: Data provenance,
     8: Field link}
610:
  wording: Subject, corporate name
  definition: An organization that the work is about.
  examples: ["$a Hanseatic League $x History."]
  ind1: {0: Inverted name, 1: Jurisdiction name, 2: Name in direct order}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Corporate or jurisdiction name (NR), b: Subordinate unit, c: Location of meeting,
     d: Date of meeting or treaty, e: Relator term, f: Date of work (NR),
     g: Miscellaneous information, h: Medium (NR), k: Form subheading, l: Language of work (NR),
     m: Medium of performance, n: Number of part or meeting, o: Arranged statement (NR),
     p: Name of part, r: Key (NR), s: Version, t: Title of work (NR), u: Affiliation (NR),
     v: Form subdivision, x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 4: Relationship, 6: Linkage (NR), 7: Data provenance,
     8: Field link}
611:
  wording: Subject, meeting name
  ind1: {0: Inverted name, 1: Jurisdiction name, 2: Name in direct order}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Meeting or jurisdiction name (NR), c: Location of meeting, d: Date of meeting or treaty,
     e: Subordinate unit, f: Date of work (NR), g: Miscellaneous information, h: Medium (NR),
     j: Relator term, k: Form subheading, l: Language of work (NR), n: Number of part or meeting,
     p: Name of part, q: Meeting name after jurisdiction (NR), s: Version, t: Title of work (NR),
     u: Affiliation (NR), v: Form subdivision, x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 4: Relationship, 6: Linkage (NR), 7: Data provenance,
     8: Field link}
630:
  wording: Subject, uniform title
  ind1: "0123456789"
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Uniform title (NR), d: Date of treaty, e: Relator term, f: Date of work (NR),
     g: Miscellaneous information, h: Medium (NR), k: Form subheading, l: Language of work (NR),
     m: Medium of performance, n: Number of part, o: Arranged statement (NR), p: Name of part,
     r: Key (NR), s: Version, t: Title of work (NR), v: Form subdivision, x: General subdivision,
     y: Chronological subdivision, z: Geographic subdivision, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 3: Materials specified (NR), 4: Relationship,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
647:
  wording: Subject, named event
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Named event (NR), c: Location, d: Date (NR), e: Relator term, g: Miscellaneous information,
     v: Form subdivision, x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 4: Relationship, 6: Linkage (NR), 8: Field link}
648:
  wording: Subject, chronological term
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Chronological term (NR), e: Relator term, v: Form subdivision, x: General subdivision,
     y: Chronological subdivision, z: Geographic subdivision, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 3: Materials specified (NR), 4: Relationship,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
650:
  wording: Subject, topical term
  definition: A topic of the work, from the vocabulary that the second indicator names.
  examples: ["$a Salt marshes $z Scotland."]
  ind1: {_: No information, 0: Not specified, 1: Primary, 2: Secondary}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Topical term (NR), b: Term after geographic name (NR), c: Location of event (NR),
     d: Active dates (NR), e: Relator term, g: Miscellaneous information, v: Form subdivision,
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 3: Materials specified (NR),
     4: Relationship, 6: Linkage (NR), 7: Data provenance, 8: Field link}
651:
  wording: Subject, geographic name
  definition: A place that the work is about.
  examples: ["$a Antwerp (Belgium) $x History $y 16th century."]
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Geographic name (NR), e: Relator term, g: Miscellaneous information, v: Form subdivision,
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 3: Materials specified (NR),
     4: Relationship, 6: Linkage (NR), 7: Data provenance, 8: Field link}
653:
  wording: Uncontrolled index term
  ind1: {_: No information, 0: Not specified, 1: Primary, 2: Secondary}
  ind2:
    {_: No information, 0: Topical term, 1: Personal name, 2: Corporate name, 3: Meeting name,
     4: Chronological term, 5: Geographic name, 6: Genre or form}
  subfields:
    {a: Term, 0: Authority identifier, 1: Real world object URI, 5: Institution (NR),
     6: Linkage (NR), 7: Data provenance, 8: Field link}
654:
  wording: Subject, faceted topical terms
  ind1: {_: No information, 0: Not specified, 1: Primary, 2: Secondary}
  subfields:
    {a: Focus term, b: Non-focus term, c: Facet designation, e: Relator term, v: Form subdivision,
     y: Chronological subdivision, z: Geographic subdivision, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 3: Materials specified (NR), 4: Relationship,
     6: Linkage (NR), 8: Field link}
655:
  wording: Genre or form
  definition: What kind of work the item is, as opposed to what it is about.
  examples: ["$a Sea fiction. $2 lcgft"]
  ind1: {_: Basic, 0: Faceted}
  ind2:
    {0: LCSH, 1: LC children's headings, 2: MeSH, 3: NAL, 4: Source not specified,
     5: Canadian Subject Headings, 6: Répertoire de vedettes-matière, 7: Source in $2}
  subfields:
    {a: Genre or form (NR), b: Non-focus term, c: Facet designation, v: Form subdivision,
     x: General subdivision, y: Chronological subdivision, z: Geographic subdivision,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 3: Materials specified (NR),
     5: Institution (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
656:
  wording: Index term, occupation
  ind2: {7: Source in $2}
  subfields:
    {a: Occupation (NR), k: Form (NR), v: Form subdivision, x: General subdivision,
     y: Chronological subdivision, z: Geographic subdivision, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 3: Materials specified (NR), 6: Linkage (NR),
     8: Field link}
657:
  wording: Index term, function
  ind2: {7: Source in $2}
  subfields:
    {a: Function (NR), v: Form subdivision, x: General subdivision, y: Chronological subdivision,
     z: Geographic subdivision, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
658:
  wording: Index term, curriculum objective
  subfields:
    {a: Main objective (NR), b: Subordinate objective, c: Curriculum code (NR),
     d: Correlation factor (NR), 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     6: Linkage (NR), 8: Field link}
662:
  wording: Subject, hierarchical place name
  subfields:
    {a: Country or larger entity, b: First-order jurisdiction (NR), c: Intermediate jurisdiction,
     d: City (NR), e: Relator term, f: City subsection, g: Other region or feature,
     h: Extraterrestrial area, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     4: Relationship, 6: Linkage (NR), 8: Field link}
688:
  wording: Subject, unspecified type of entity
  ind2: {_: No information, 7: Source in $2}
  subfields:
    {a: "Name, title or term (NR)", e: Relator term, g: Miscellaneous information,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 3: Materials specified (NR),
     4: Relationship, 6: Linkage (NR), 8: Field link}
700:
  wording: Added entry, personal name
  definition: A further person with a part in the work, or a related work entered under a person.
  examples: ["$a Garrett, Sam, $e translator."]
  ind1: {0: Forename, 1: Surname, 3: Family name}
  ind2: {_: No information, 2: Analytical entry}
  subfields:
    {a: Personal name (NR), b: Numeration (NR), c: Titles and other words, d: Dates (NR),
     e: Relator term, f: Date of work (NR), g: Miscellaneous information, h: Medium (NR),
     i: Relationship information, j: Attribution qualifier, k: Form subheading,
     l: Language of work (NR), m: Medium of performance, n: Number of part,
     o: Arranged statement (NR), p: Name of part, q: Fuller form of name (NR), r: Key (NR),
     s: Version, t: Title of work (NR), u: Affiliation (NR), x: ISSN (NR), 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 3: Materials specified (NR), 4: Relationship,
     5: Institution (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
710:
  wording: Added entry, corporate name
  definition: A further organization with a part in the work.
  examples: ["$a Natural History Museum (London, England), $e issuing body."]
  ind1: {0: Inverted name, 1: Jurisdiction name, 2: Name in direct order}
  ind2: {_: No information, 2: Analytical entry}
  subfields:
    {a: Corporate or jurisdiction name (NR), b: Subordinate unit, c: Location of meeting,
     d: Date of meeting or treaty, e: Relator term, f: Date of work (NR),
     g: Miscellaneous information, h: Medium (NR), i: Relationship information, k: Form subheading,
     l: Language of work (NR), m: Medium of performance, n: Number of part or meeting,
     o: Arranged statement (NR), p: Name of part, r: Key (NR), s: Version, t: Title of work (NR),
     u: Affiliation (NR), x: ISSN (NR), 0: Authority identifier, 1: Real world object URI,
     2: Source (NR), 3: Materials specified (NR), 4: Relationship, 5: Institution (NR),
     6: Linkage (NR), 7: Data provenance, 8: Field link}
711:
  wording: Added entry, meeting name
  ind1: {0: Inverted name, 1: Jurisdiction name, 2: Name in direct order}
  ind2: {_: No information, 2: Analytical entry}
  subfields:
    {a: Meeting or jurisdiction name (NR), c: Location of meeting, d: Date of meeting or treaty,
     e: Subordinate unit, f: Date of work (NR), g: Miscellaneous information, h: Medium (NR),
     i: Relationship information, j: Relator term, k: Form subheading, l: Language of work (NR),
     n: Number of part or meeting, p: Name of part, q: Meeting name after jurisdiction (NR),
     s: Version, t: Title of work (NR), u: Affiliation (NR), x: ISSN (NR), 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 3: Materials specified (NR), 4: Relationship,
     5: Institution (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
720:
  wording: Added entry, uncontrolled name
  ind1: {_: Not specified, 1: Personal, 2: Other}
  subfields:
    {a: Name (NR), e: Relator term, 0: Authority identifier, 1: Real world object URI,
     4: Relationship, 5: Institution (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
730:
  wording: Added entry, uniform title
  ind1: "0123456789"
  ind2: {_: No information, 2: Analytical entry}
  subfields:
    {a: Uniform title (NR), d: Date of treaty, f: Date of work (NR), g: Miscellaneous information,
     h: Medium (NR), i: Relationship information, k: Form subheading, l: Language of work (NR),
     m: Medium of performance, n: Number of part, o: Arranged statement (NR), p: Name of part,
     r: Key (NR), s: Version, t: Title of work (NR), x: ISSN (NR), 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 3: Materials specified (NR), 4: Relationship,
     5: Institution (NR), 6: Linkage (NR), 8: Field link}
740:
  wording: Added entry, uncontrolled title
  ind1: "0123456789"
  ind2: {_: No information, 2: Analytical entry}
  subfields:
    {a: Title (NR), h: Medium (NR), n: Number of part, p: Name of part, 5: Institution (NR),
     6: Linkage (NR), 8: Field link}
751:
  wording: Added entry, geographic name
  subfields:
    {a: Geographic name (NR), e: Relator term, g: Miscellaneous information,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 3: Materials specified (NR),
     4: Relationship, 6: Linkage (NR), 7: Data provenance, 8: Field link}
752:
  wording: Added entry, hierarchical place name
  subfields:
    {a: Country or larger entity, b: First-order jurisdiction (NR), c: Intermediate jurisdiction,
     d: City (NR), e: Relator term, f: City subsection, g: Other region or feature,
     h: Extraterrestrial area, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     4: Relationship, 6: Linkage (NR), 8: Field link}
753:
  wording: System details access
  subfields:
    {a: Make and model (NR), b: Programming language (NR), c: Operating system (NR),
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 6: Linkage (NR),
     8: Field link}
754:
  wording: Added entry, taxonomic identification
  subfields:
    {a: Taxonomic name, c: Taxonomic category, d: Common name, x: Nonpublic note, z: Public note,
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 6: Linkage (NR),
     8: Field link}
758:
  wording: Resource identifier
  subfields:
    {a: Label (NR), i: Relationship information, 0: Authority identifier, 1: Real world object URI,
     2: Source (NR), 3: Materials specified (NR), 4: Relationship, 5: Institution (NR),
     6: Linkage (NR), 8: Field link}
760:
  wording: Main series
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
  wording: Subseries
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
  wording: Original language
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
  wording: Translation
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
  wording: Supplement or special issue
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
  wording: Supplement parent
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
  wording: Host item
  definition: The journal, book or collection in which this part is found.
  examples: ["$t Coastal studies $g Vol. 8, no. 2 (2020), p. 33-51"]
  ind1: {0: Display note, 1: Do not display note}
  ind2: {_: In, 8: No display constant}
  subfields:
    {a: Main entry heading (NR), b: Edition (NR), d: "Place, publisher and date (NR)",
     g: Related parts, h: Physical description (NR), i: Relationship information, k: Series data,
     l: Data provenance, m: Material-specific details (NR), n: Note, o: Other identifier,
     p: Abbreviated title (NR), q: Enumeration and first page (NR), r: Report number,
     s: Uniform title (NR), t: Title (NR), u: Technical report number (NR),
     w: Record control number, x: ISSN (NR), y: CODEN (NR), z: ISBN, 3: Materials specified (NR),
     4: Relationship, 5: Institution (NR), 6: Linkage (NR), 7: Control subfield (NR), 8: Field link}
774:
  wording: Constituent unit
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
  wording: Other edition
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
  wording: Other physical form
  definition: The same content on another carrier, such as the print version of an e-book.
  examples: ["$i Print version: $t Tidal rivers $z 9780306406157"]
  ind1: {0: Display note, 1: Do not display note}
  ind2: {_: Available in another form, 8: No display constant}
  subfields:
    {a: Main entry heading (NR), b: Edition (NR), c: Qualifying information (NR),
     d: "Place, publisher and date (NR)", g: Related parts, h: Physical description (NR),
     i: Relationship information, k: Series data, l: Data provenance,
     m: Material-specific details (NR), n: Note, o: Other identifier, r: Report number,
     s: Uniform title (NR), t: Title (NR), u: Technical report number (NR),
     w: Record control number, x: ISSN (NR), y: CODEN (NR), z: ISBN, 4: Relationship,
     6: Linkage (NR), 7: Control subfield (NR), 8: Field link}
777:
  wording: Issued with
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
  wording: Preceding entry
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
  wording: Succeeding entry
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
  wording: Data source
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
  wording: Other relationship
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
  wording: Description in another language
  ind1: {0: Display note, 1: Do not display note}
  ind2: {_: Parallel description, 8: No display constant}
  subfields:
    {a: Main entry heading (NR), b: Edition (NR), d: "Place, publisher and date (NR)",
     e: Language of cataloguing (NR), i: Relationship information, l: Data provenance, n: Note,
     s: Uniform title (NR), t: Title (NR), w: Record control number, x: ISSN (NR), 4: Relationship,
     5: Institution (NR), 6: Linkage (NR), 8: Field link}
800:
  wording: Series entry, personal name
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
  wording: Series entry, corporate name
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
  wording: Series entry, meeting name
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
  wording: Series entry, uniform title
  definition: The authorized title of the series, which brings its volumes together.
  examples: ["$a Studies in coastal history ; $v 14."]
  ind2: "0123456789"
  subfields:
    {a: Uniform title (NR), d: Date of treaty, f: Date of work (NR), g: Miscellaneous information,
     h: Medium (NR), k: Form subheading, l: Language of work (NR), m: Medium of performance,
     n: Number of part, o: Arranged statement (NR), p: Name of part, r: Key (NR), s: Version,
     t: Title of work (NR), v: Volume or sequence (NR), w: Record control number, x: ISSN (NR),
     y: Data provenance, 0: Authority identifier, 1: Real world object URI, 2: Source (NR),
     3: Materials specified (NR), 5: Institution, 6: Linkage (NR), 7: Control subfield (NR),
     8: Field link}
841:
  wording: Holdings coded data (NR)
  subfields: {a: Type of record (NR), b: Fixed-length data (NR), e: Encoding level (NR)}
842:
  wording: Textual physical form (NR)
  subfields: {a: Physical form (NR), 6: Linkage (NR), 8: Field link}
843:
  wording: Reproduction note for holdings
  subfields:
    {a: Type of reproduction (NR), b: Place, c: Agency, d: Date (NR), e: Physical description (NR),
     f: Series statement, m: Issues reproduced, n: Note, y: Data provenance,
     3: Materials specified (NR), 5: Institution (NR), 6: Linkage (NR), 7: Fixed-length data (NR),
     8: Field link}
844:
  wording: Name of unit (NR)
  subfields: {a: Name of unit (NR), 6: Linkage (NR), 8: Field link}
845:
  wording: Terms of use for holdings
  subfields:
    {a: Terms of use (NR), b: Jurisdiction (NR), c: Authorization (NR), d: Authorized users (NR),
     f: Use and reproduction rights, g: Availability date, q: Supplying agency (NR), u: URI,
     2: Source (NR), 3: Materials specified (NR), 5: Institution (NR), 6: Linkage (NR),
     8: Field link}
850:
  wording: Holding institution
  subfields: {a: Institution, 8: Field link}
852:
  wording: Location
  definition: Where a copy is kept and how it is shelved.
  examples: ["$a MAIN $b Reference $h 551.46 $i TID"]
  ind1:
    {_: No information, 0: LC, 1: Dewey, 2: NLM, 3: Superintendent of Documents,
     4: Shelving control number, 5: Title, 6: Shelved separately, 7: Source in $2, 8: Other scheme}
  ind2: {_: No information, 0: Not enumeration, 1: Primary enumeration, 2: Alternative enumeration}
  subfields:
    {a: Location (NR), b: Sublocation or collection, c: Shelving location,
     d: Former shelving location, e: Address, f: Coded location qualifier,
     g: Non-coded location qualifier, h: Classification part (NR), i: Item part,
     j: Shelving control number (NR), k: Call number prefix, l: Shelving title (NR),
     m: Call number suffix, n: Country code (NR), p: Piece designation (NR),
     q: Piece condition (NR), s: Copyright article-fee code, t: Copy number (NR), u: URI,
     x: Nonpublic note, z: Public note, 2: Source (NR), 3: Materials specified (NR),
     6: Linkage (NR), 8: Field link}
853:
  wording: Captions and pattern, basic unit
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
  wording: Captions and pattern, supplements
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
  wording: Captions and pattern, indexes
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
  wording: Electronic location and access
  definition: A link to the item online, or to something that goes with it.
  examples: ["$u https://example.org/tides.pdf $y Full text"]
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
863:
  wording: Enumeration and chronology, basic unit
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
  wording: Enumeration and chronology, supplements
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
  wording: Enumeration and chronology, indexes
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
  wording: Textual holdings, basic unit
  ind1: "_345"
  ind2: "0127"
  subfields:
    {a: Textual holdings (NR), x: Nonpublic note, z: Public note, 2: Source of notation (NR),
     6: Linkage (NR), 8: Field link}
867:
  wording: Textual holdings, supplements
  ind1: "_345"
  ind2: "0127"
  subfields:
    {a: Textual holdings (NR), x: Nonpublic note, z: Public note, 2: Source of notation (NR),
     6: Linkage (NR), 8: Field link}
868:
  wording: Textual holdings, indexes
  ind1: "_345"
  ind2: "0127"
  subfields:
    {a: Textual holdings (NR), x: Nonpublic note, z: Public note, 2: Source of notation (NR),
     6: Linkage (NR), 8: Field link}
876:
  wording: Item information, basic unit
  subfields:
    {a: Internal item number (NR), b: Invalid internal item number, c: Cost, d: Date acquired,
     e: Source of acquisition, h: Use restrictions, j: Item status, l: Temporary location,
     p: Piece designation, r: Invalid piece designation, t: Copy number (NR), x: Nonpublic note,
     z: Public note, 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
877:
  wording: Item information, supplements
  subfields:
    {a: Internal item number (NR), b: Invalid internal item number, c: Cost, d: Date acquired,
     e: Source of acquisition, h: Use restrictions, j: Item status, l: Temporary location,
     p: Piece designation, r: Invalid piece designation, t: Copy number (NR), x: Nonpublic note,
     z: Public note, 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
878:
  wording: Item information, indexes
  subfields:
    {a: Internal item number (NR), b: Invalid internal item number, c: Cost, d: Date acquired,
     e: Source of acquisition, h: Use restrictions, j: Item status, l: Temporary location,
     p: Piece designation, r: Invalid piece designation, t: Copy number (NR), x: Nonpublic note,
     z: Public note, 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
880:
  wording: Alternate script
  definition: Another field repeated in a different script. The two point to each other in $6.
  examples: ["$6 245-01/(N $a Война и мир"]
  ind1: "*"
  ind2: "*"
  subfields: {6: Linkage (NR), "*": As in the linked field}
881:
  wording: Manifestation statements
  subfields:
    {a: General, b: Identifier, c: Title and responsibility, d: Edition, e: Production,
     f: Publication, g: Distribution, h: Manufacture, i: Copyright, j: Frequency,
     k: Numbering of sequence, l: Series, m: Dissertation, n: Regional encoding,
     3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
882:
  wording: Replacement record (NR)
  subfields:
    {a: Replacement title, i: Explanatory text, w: Replacement control number, 6: Linkage (NR),
     8: Field link}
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
886:
  wording: Foreign MARC field
  ind1: {0: Leader, 1: Control field, 2: Data field}
  subfields:
    {a: "Foreign tag, then foreign subfield", b: "Foreign content, then foreign subfield",
     2: "Source, then foreign subfield", "*": Foreign subfield}
887:
  wording: Non-MARC field
  subfields: {a: Content (NR), 2: Source (NR)}
952:
  wording: Item (Koha)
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
