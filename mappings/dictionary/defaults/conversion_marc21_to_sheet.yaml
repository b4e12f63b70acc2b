wording: {en: MARC 21 to spreadsheet, nl: MARC 21 naar rekenblad, fr: MARC 21 vers tableur}
description: A row for each record, with its main description and its items, under headers that
  sheet_to_marc21 reads. It is a list, and no backup.
from: marc21
to: sheet
automatic: true
occurrence: all

conditions:
  is_publication:
    elements: [{subfield: tag, text: 260}, {subfield: ind2, text: 1}]
    expression: 1 or 2
  has_traced_series:
    elements: [{field: 490, operator: "!="}, {field: 440, operator: "!="}]
    expression: 1 or 2
  any_place:
    elements: [{field: HLD, occurrence: all, subfield: institution, operator: ">"},
               {field: HLD, occurrence: all, subfield: location, operator: ">"}]
    expression: 1 or 2
  no_place: {elements: [{subfield: institution}, {subfield: location}]}

tables:
  record_types: {am: Book, as: Serial, aa: Article, t: Manuscript, c: Score, e: Map, g: Video,
                 i: Spoken recording, j: Music recording, k: Picture, m: Computer file, o: Kit,
                 p: Mixed materials, r: Object, d: Score, f: Map, ai: Serial, ab: Article}

# The columns come in the order of these units.
units:
  id: {target: Id, rules: {actions: {check_variable: id}}}
  title:
    source: 245
    occurrence: 1
    target: Title
    rules:
      - {source: aknp, target: a, new_subfield: false, prepare: unmark_nonfiling,
         actions: [{pattern_replace: ' [:/=;]$', prefix: " "}]}
      - {new_subfield: false, actions: {routine: trim_punctuation, apply_to_output: true}}
  subtitle: {source: 245, occurrence: 1, target: Subtitle,
             rules: {source: b, occurrence: 1, prepare: trim_punctuation}}
  # A name in direct order keeps a comma, so that it is not inverted when it is read back.
  author:
    source: 100
    target: Author
    rules:
      - {source: a, occurrence: 1,
         prepare: [unmark_nonfiling, trim_punctuation, {pattern_replace: '^[^,]+ [^,]+$', by: '\0,'}]}
      - source: d
        target: a
        new_subfield: false
        prepare: [trim_punctuation, {extract: '^\d{3,4}\??-(?:\d{3,4}\??)?$'}]
        actions: [{prefix: ", "}, {replace: ",,", by: ",", apply_to_output: true}]
  other_authors: {source: [700, 720], target: Other authors, rules_from: author}
  corporate_authors:
    source: [110, 111, 710, 711]
    target: Corporate authors
    rules: {source: ab, target: a, new_subfield: false, prepare: trim_punctuation,
            actions: [{prefix: ". "}, {replace: "..", by: ., apply_to_output: true}]}
  edition: {source: 250, target: Edition, rules: {source: a, prepare: trim_punctuation}}
  place: {source: [260, 264], if: is_publication, target: Place,
          rules: {source: a, prepare: trim_punctuation}}
  publisher: {source: [260, 264], if: is_publication, target: Publisher,
              rules: {source: b, prepare: trim_punctuation}}
  coded_year: {source: 008, rules: {prepare: {extract: '^.{7}([12]\d{3})'},
                                    actions: {set_variable: year}}}
  stated_year:
    source: [260, 264]
    action_condition: {check_variable: year, equals: ""}
    rules: {source: c, occurrence: 1, prepare: {extract: '[12]\d{3}'}, actions: {set_variable: year}}
  year: {target: Year, rules: {actions: {check_variable: year}}}
  isbn: {source: 020, target: ISBN, rules: {source: a, prepare: {extract: '\d[\d-]{7,}[\dXx]'}}}
  issn: {source: 022, target: ISSN, rules: {source: a, prepare: trim_punctuation}}
  coded_language:
    source: 008
    if: {field: 041, subfield: a}
    target: Language
    rules: {prepare: [{extract: '^.{35}([a-z]{3})'}, {replace: und}]}
  languages:
    source: 041
    target: Language
    rules: {source: a, prepare: [{pattern_replace: "[a-z]{3}", by: '\0 '}, {split: " "}]}
  record_type:
    source: LDR
    target: Record type
    rules: {prepare: [{substring: 7, length: 2}, {pattern_replace: '^([^a]).', by: '\1'},
                      {lookup: record_types, otherwise: Book}]}
  extent: {source: 300, occurrence: 1, target: Extent,
           rules: {source: a, occurrence: 1, prepare: trim_punctuation}}
  series:
    source: [440, 490]
    target: Series
    rules:
      - {source: a, target: a, new_subfield: false, prepare: trim_punctuation,
         actions: {prefix: ". "}}
      - {source: v, occurrence: 1, target: a, new_subfield: false, prepare: trim_punctuation,
         actions: {prefix: " ; "}}
  series_headings: {source: 830, if: not has_traced_series, target: Series, rules_from: series}
  subjects:
    source: [600, 610, 611, 630, 648, 650, 651]
    target: Subjects
    keep_source_order: true
    rules:
      - {source: abcdqt, target: a, new_subfield: false, actions: {prefix: " "}}
      - {source: vxyz, target: a, new_subfield: false, actions: {prefix: " -- "}}
      - {target: a, new_subfield: false,
         actions: {routine: trim_punctuation, apply_to_output: true}}
  keywords: {source: 653, target: Keywords, rules: {source: a, prepare: trim_punctuation}}
  genres: {source: 655, target: Genres, rules_from: keywords}
  summary: {source: 520, target: Summary, rules: {source: a}}
  notes: {source: 500, target: Notes, rules_from: summary}
  dewey: {source: 082, target: Dewey, rules_from: summary}
  lc_classification:
    source: 050
    target: LC classification
    rules: {source: ab, occurrence: 1, target: a, new_subfield: false, actions: {prefix: " "}}
  addresses: {source: 856, target: URL, rules: {source: u}}

  # Each item has its place in each of these cells, with a dash for a part that only others have.
  # A unit runs only where it reads some subfield, which is what the rules for * are for.
  barcodes:
    source: HLD
    if: {field: HLD, occurrence: all, subfield: barcode, operator: ">"}
    target: Barcode
    rules: [{source: barcode}, {source: "*", target: none},
            {if: {subfield: barcode}, actions: {append: –}}]
  locations:
    source: HLD
    if: any_place
    target: Location
    rules:
      - {source: [institution, location], new_subfield: false, actions: {prefix: /}}
      - {source: "*", target: none}
      - {if: no_place, actions: {append: –}}
  sublocations:
    source: HLD
    if: {field: HLD, occurrence: all, subfield: sublocation, operator: ">"}
    target: Sublocation
    rules: [{source: sublocation}, {source: "*", target: none},
            {if: {subfield: sublocation}, actions: {append: –}}]
  shelfmarks:
    source: HLD
    if: {field: HLD, occurrence: all, subfield: shelfmark, operator: ">"}
    target: Shelfmark
    rules: [{source: shelfmark}, {source: "*", target: none},
            {if: {subfield: shelfmark}, actions: {append: –}}]
  material_types:
    source: HLD
    if: {field: HLD, occurrence: all, subfield: material_type, operator: ">"}
    target: Material type
    rules: [{source: material_type}, {source: "*", target: none},
            {if: {subfield: material_type}, actions: {append: –}}]
  volumes:
    source: HLD
    if: {field: HLD, occurrence: all, subfield: volume, operator: ">"}
    target: Item volume
    rules: [{source: volume}, {source: "*", target: none},
            {if: {subfield: volume}, actions: {append: –}}]
