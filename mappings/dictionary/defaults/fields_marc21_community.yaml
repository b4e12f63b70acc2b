# The fields of MARC 21 community information records.

LDR:
  wording: Leader
  positions:
    5: {wording: Record status, values: [c, d, n]}
    6: {wording: Type of record, values: [q]}
    7: {wording: Kind of data, values: [n, o, p, q, z]}
    9: {wording: Character coding, values: [_, a]}
001:
  wording: Control number (NR)
  generated: id
003:
  wording: Control number identifier (NR)
005:
  wording: Date and time of latest change (NR)
  type: datetime
  generated: now
007:
  wording: Coded accessibility (NR)
  positions:
    0: {wording: Category, values: [e]}
    1: {wording: Stairway ramps}
    2: {wording: Doors}
    3: {wording: Furniture and equipment}
008:
  wording: Fixed-length data elements (NR)
  fixed_length: 15
  positions:
    0-5: {wording: Date entered}
    6: {wording: Volunteer opportunities, values: [a, b, n, u, "|"]}
    7: {wording: Volunteers provided, values: [a, b, n, u, "|"]}
    8: {wording: Child care, values: [a, b, n, u, "|"]}
    9: {wording: Speakers bureau, values: [a, b, n, u, "|"]}
    10: {wording: Mutual support groups}
    11: {wording: Meeting rooms and facilities}
    12-14: {wording: Language}
010:
  wording: LC control number (NR)
  subfields: {a: LC control number (NR), z: Cancelled or invalid number, 8: Field link}
016:
  wording: National agency control number
  ind1: {_: Library and Archives Canada, 7: Source in $2}
  subfields:
    {a: Record control number (NR), z: Cancelled or invalid number, 2: Source (NR), 8: Field link}
035:
  wording: System control number
  subfields:
    {a: System control number (NR), z: Cancelled or invalid number, 6: Linkage (NR), 8: Field link}
040:
  wording: Cataloguing source (NR)
  subfields:
    {a: Original agency (NR), b: Language of cataloguing (NR), c: Transcribing agency (NR),
     d: Modifying agency, e: Description conventions, 6: Linkage (NR), 8: Field link}
041:
  wording: Language code
  ind1: "*"
  ind2: {_: MARC code, 7: Source in $2}
  subfields:
    {a: Language code, b: Language of summary or translation, h: Original language, 2: Source (NR),
     6: Linkage (NR), 8: Field link, "*": Other language code}
043:
  wording: Geographic area code
  subfields:
    {a: Geographic area code, b: Local code, c: ISO code, 0: Authority identifier,
     1: Real world object URI, 2: Source, 6: Linkage (NR), 8: Field link}
046:
  wording: Special coded dates
  subfields:
    {f: Action date, g: Purge date, h: Beginning date of event, i: Ending date of event,
     6: Linkage (NR), 8: Field link, "*": Other date}
050:
  wording: LC classification number
  ind1: "*"
  ind2: "*"
  subfields:
    {a: Classification number, b: Item number (NR), 0: Authority identifier,
     1: Real world object URI, 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
052:
  wording: Geographic classification
  ind1: {_: LC classification, 1: US Department of Defense, 7: Source in $2}
  subfields:
    {a: Area code (NR), b: Subarea code, d: Populated place, 0: Authority identifier,
     1: Real world object URI, 2: Source (NR), 6: Linkage (NR), 8: Field link}
060:
  wording: NLM classification number
  ind1: "*"
  ind2: "*"
  subfields:
    {a: Classification number, b: Item number (NR), 0: Authority identifier,
     1: Real world object URI, 8: Field link}
066:
  wording: Character sets present (NR)
  subfields: {a: Primary G0 set (NR), b: Primary G1 set (NR), c: Alternate G0 or G1 set}
070:
  wording: NAL classification number
  ind1: {_: No information, 0: In NAL, 1: Not in NAL}
  subfields:
    {a: Classification number, b: Item number (NR), 0: Authority identifier,
     1: Real world object URI, 8: Field link}
072:
  wording: Human service code
  ind1: "*"
  ind2: "*"
  subfields: {a: Code (NR), x: Subdivision, 2: Source (NR), 6: Linkage (NR), 8: Field link}
073:
  wording: Type of programme or organization code
  subfields: {a: Code, 2: Source (NR), 6: Linkage (NR), 8: Field link}
080:
  wording: UDC number
  ind1: {_: No information, 0: Full edition, 1: Abridged edition}
  subfields:
    {a: Classification number (NR), b: Item number (NR), x: Common auxiliary,
     0: Authority identifier, 1: Real world object URI, 2: Edition (NR), 6: Linkage (NR),
     8: Field link}
082:
  wording: Dewey number
  ind1: {_: No information (obsolete), 0: Full edition, 1: Abridged edition, 7: Other edition in $2}
  ind2: {_: No information, 0: Assigned by LC, 4: Assigned by another agency}
  subfields:
    {a: Classification number, b: Item number (NR), m: Standard or optional (NR),
     q: Assigning agency (NR), 0: Authority identifier, 1: Real world object URI, 2: Edition (NR),
     6: Linkage (NR), 7: Data provenance, 8: Field link}
084:
  wording: Other classification number
  subfields:
    {a: Classification number, b: Item number (NR), q: Assigning agency (NR),
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 6: Linkage (NR),
     7: Data provenance, 8: Field link}
100:
  wording: Primary name, personal (NR)
  definition: The person whom the record describes.
  examples: ["$a Okafor, Miriam, $e storyteller."]
  ind1: {0: Forename, 1: Surname, 3: Family name}
  subfields:
    {a: Personal name (NR), b: Numeration (NR), c: Titles and other words, d: Dates (NR),
     e: Relator term, f: Date of work (NR), g: Miscellaneous information, j: Attribution qualifier,
     k: Form subheading, l: Language of work (NR), n: Number of part, p: Name of part,
     q: Fuller form of name (NR), t: Title of work (NR), u: Affiliation (NR),
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 4: Relationship,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
110:
  wording: Primary name, corporate (NR)
  rules: [{if: "100", in_use: false}]
  definition: The organization that the record describes, or that runs the service or event.
  examples: ["$a Riverside Allotment Society."]
  ind1: {0: Inverted name, 1: Jurisdiction name, 2: Name in direct order}
  subfields:
    {a: Corporate or jurisdiction name (NR), b: Subordinate unit, c: Location of meeting,
     d: Date of meeting or treaty, e: Relator term, f: Date of work (NR),
     g: Miscellaneous information, k: Form subheading, l: Language of work (NR),
     n: Number of part or meeting, p: Name of part, t: Title of work (NR), u: Affiliation (NR),
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 4: Relationship,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
111:
  wording: Primary name, meeting (NR)
  rules: [{if: "100 or 110", in_use: false}]
  definition: The meeting, fair or festival that the record describes.
  examples: ["$a Harbour Book Festival."]
  ind1: {0: Inverted name, 1: Jurisdiction name, 2: Name in direct order}
  subfields:
    {a: Meeting or jurisdiction name (NR), c: Location of meeting, d: Date of meeting or treaty,
     e: Subordinate unit, f: Date of work (NR), g: Miscellaneous information, j: Relator term,
     k: Form subheading, l: Language of work (NR), n: Number of part or meeting, p: Name of part,
     q: Meeting name after jurisdiction (NR), t: Title of work (NR), u: Affiliation (NR),
     0: Authority identifier, 1: Real world object URI, 2: Source (NR), 4: Relationship,
     6: Linkage (NR), 7: Data provenance, 8: Field link}
245:
  wording: Title (NR)
  definition: The name of the service, programme or event.
  examples: ["$a Saturday repair café."]
  ind1: "_01"
  ind2: "0123456789"
  subfields:
    {a: Title (NR), b: Remainder of title (NR), c: Remainder of title information (NR),
     h: Medium (NR), n: Number of part, p: Name of part, 6: Linkage (NR), 8: Field link}
246:
  wording: Varying form of title
  ind1: "*"
  ind2: "*"
  subfields:
    {a: Title (NR), b: Remainder of title (NR), f: Date or sequence (NR),
     g: Miscellaneous information, h: Medium (NR), i: Display text (NR), n: Number of part,
     p: Name of part, 5: Institution (NR), 6: Linkage (NR), 7: Data provenance, 8: Field link}
247:
  wording: Former title
  ind1: "*"
  ind2: "*"
  subfields:
    {a: Title (NR), b: Remainder of title (NR), f: Date or sequence (NR),
     g: Miscellaneous information, h: Medium (NR), n: Number of part, p: Name of part, x: ISSN (NR),
     6: Linkage (NR), 7: Data provenance, 8: Field link}
270:
  wording: Address
  definition: Where to find the entity and how to get in touch.
  examples: ["$a 12 Mill Lane $b Ely $m hello@example.org"]
  ind1: {_: No level specified, 1: Primary, 2: Secondary}
  ind2: {_: No type specified, 0: Mailing, 7: Type in $i}
  subfields:
    {a: Address, b: City (NR), c: State or province (NR), d: Country (NR), e: Postal code (NR),
     f: Terms before attention name (NR), g: Attention name (NR), h: Attention position (NR),
     i: Type of address (NR), j: Specialized telephone, k: Telephone, l: Fax, m: Email,
     n: Text telephone, p: Contact person, q: Title of contact person, r: Hours, z: Public note,
     4: Relationship, 6: Linkage (NR), 8: Field link}
303:
  wording: Subordinate entities
  subfields:
    {a: Name or description (NR), b: Schedule (NR), c: Location, p: Contact person, 6: Linkage (NR),
     8: Field link}
307:
  wording: Hours
  definition: When the entity is open or meets.
  examples: ["$a Tuesday to Friday, 10:00-16:00; $b closed in August."]
  ind1: {_: Hours, 8: No display constant}
  subfields: {a: Hours (NR), b: Additional information (NR), 6: Linkage (NR), 8: Field link}
311:
  wording: Meeting rooms and facilities
  definition: A room or facility that the public can use or hire.
  examples: ["$a Garden room; $d 30 seats; $f free to local groups."]
  subfields:
    {a: Room or facility (NR), b: Location (NR), c: Physical description (NR), d: Capacity (NR),
     e: Equipment available (NR), f: Rental fee (NR), g: Special restrictions (NR),
     h: Accommodations for disabled people (NR), m: Miscellaneous information, p: Contact person,
     6: Linkage (NR), 8: Field link}
312:
  wording: Equipment available
  subfields:
    {a: Type of equipment (NR), b: Brand name (NR), c: Physical description (NR),
     f: Rental fee (NR), g: Special restrictions (NR), h: Accommodations for disabled people (NR),
     m: Miscellaneous information, p: Contact person (NR), 6: Linkage (NR), 8: Field link}
440:
  wording: Series title
  ind2: "0123456789"
  subfields:
    {a: Title (NR), n: Number of part, p: Name of part, v: Volume or sequence (NR), x: ISSN (NR),
     6: Linkage (NR), 8: Field link}
500:
  wording: General note
  subfields: {a: Note (NR), 6: Linkage (NR), 8: Field link}
501:
  wording: Currency of information
  subfields: {a: Note (NR), 6: Linkage (NR), 8: Field link}
505:
  wording: Programmes
  ind1: "*"
  ind2: "*"
  subfields: {a: Programmes (NR), 6: Linkage (NR), 8: Field link, "*": Other programme details}
511:
  wording: Participants or performers
  ind1: "*"
  subfields: {a: Participants or performers (NR), 6: Linkage (NR), 8: Field link}
520:
  wording: Description
  definition: What the entity is and what it offers.
  examples: ["$a Volunteers help visitors to mend bicycles and clothes."]
  ind1: "*"
  subfields:
    {a: Description (NR), b: Expansion (NR), u: URI, 6: Linkage (NR), 8: Field link,
     "*": Other details}
521:
  wording: Target group
  definition: Whom the service is meant for.
  examples: ["$a Carers of all ages."]
  ind1: "*"
  subfields: {a: Target group, 6: Linkage (NR), 8: Field link, "*": Other details}
522:
  wording: Geographic coverage
  ind1: {_: Geographic coverage, 8: No display constant}
  subfields: {a: Note (NR), 6: Linkage (NR), 8: Field link}
531:
  wording: Eligibility, fees and procedures
  definition: Who may take part, what it costs and how to apply.
  examples: ["$a Residents over 60; $b free; $c book by telephone."]
  subfields:
    {a: Eligibility (NR), b: Fee, c: Admission procedures (NR), d: Documents required (NR),
     e: Waiting list (NR), f: Waiting period (NR), 6: Linkage (NR), 8: Field link}
536:
  wording: Funding source
  subfields: {a: Funding source (NR), 6: Linkage (NR), 8: Field link, "*": Other details}
545:
  wording: Biographical or historical data
  ind1: {_: No information, 0: Biographical sketch, 1: Administrative history}
  subfields:
    {a: Biography or history (NR), b: Expansion (NR), u: URI, 6: Linkage (NR), 8: Field link}
546:
  wording: Language note
  subfields: {a: Note (NR), b: Code or alphabet, 6: Linkage (NR), 8: Field link}
551:
  wording: Budget
  subfields: {a: Budget (NR), 6: Linkage (NR), 8: Field link}
570:
  wording: Personnel
  ind1: "*"
  subfields: {a: Personnel (NR), 6: Linkage (NR), 8: Field link, "*": Other details}
571:
  wording: Volunteers
  ind1: {0: Opportunities, 1: Services provided}
  subfields: {a: Note (NR), 6: Linkage (NR), 8: Field link}
572:
  wording: Affiliation and other relationships
  ind1: "*"
  subfields: {a: Note (NR), 6: Linkage (NR), 8: Field link, "*": Other details}
573:
  wording: Credentials
  subfields: {a: Note (NR), 6: Linkage (NR), 8: Field link}
574:
  wording: Transport and directions
  definition: How to get there and where to park.
  examples: ["$a Bus 9 stops at the door."]
  subfields: {a: Note (NR), 6: Linkage (NR), 8: Field link}
575:
  wording: Accommodations for disabled people
  definition: What is provided for disabled visitors.
  examples: ["$a Level entrance and hearing loop."]
  subfields: {a: Note (NR), 6: Linkage (NR), 8: Field link}
576:
  wording: Services available
  ind1: {0: Child care, 1: Speakers bureau, 2: Mutual support groups}
  subfields: {a: Note (NR), 6: Linkage (NR), 8: Field link}
581:
  wording: Publications
  ind1: {_: Publications, 8: No display constant}
  subfields: {a: Note (NR), z: ISBN, 3: Materials specified (NR), 6: Linkage (NR), 8: Field link}
587:
  wording: Other information available
  ind1: "*"
  subfields: {a: Note (NR), 6: Linkage (NR), 8: Field link, "*": Other details}
600:
  wording: Subject, personal name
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
  definition: A topic under which people would look for the entity.
  examples: ["$a Community gardens."]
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
700:
  wording: Added entry, personal name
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
  wording: Added entry, specific title
  ind1: "*"
  ind2: "*"
  subfields:
    {a: Title (NR), h: Medium (NR), n: Number of part, p: Name of part, 5: Institution (NR),
     6: Linkage (NR), 8: Field link}
856:
  wording: Electronic location and access
  definition: A link to the entity's website.
  examples: ["$u https://example.org/allotments"]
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
880:
  wording: Alternate script
  ind1: "*"
  ind2: "*"
  subfields: {6: Linkage (NR), "*": As in the linked field}
