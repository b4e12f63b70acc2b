wording: {en: MARC 21 to Dublin Core, nl: MARC 21 naar Dublin Core, fr: MARC 21 vers Dublin Core}
description: Titles, names, subjects, public notes, imprint, identifiers and links as plain text,
  in other scripts too. Most coded data, roles, and private or local notes are left out.
from: marc21
to: dublin_core
automatic: true
occurrence: all
keep_source_order: true
other_scripts: true
drop_repeats: true
leader: "00000nam a22000003  4500"

conditions:
  is_publication:
    elements: [{subfield: tag, text: 260}, {subfield: ind2, text: 1}]
    expression: 1 or 2
  is_an_author:
    elements: [{subfield: tag, position: 1, text: 1},
               {subfield: 4, subfield_occurrence: all, text: [aut, cre]},
               {subfield: e, subfield_occurrence: all, text: [author, "author,", author.]}]
    expression: 1 or 2 or 3

tables:
  types: {a: Text, c: Text, d: Text, t: Text, e: Image, f: Image, k: StillImage, g: MovingImage,
          i: Sound, j: Sound, m: Software, p: Collection, r: PhysicalObject}
  link_kinds: {760: isPartOf, 773: isPartOf, 762: hasPart, 774: hasPart, 775: hasVersion,
               776: hasFormat, 780: replaces, 785: isReplacedBy}

units:
  leader: {source: LDR, target: LDR, rules: {at: 6, prepare: {substring: 6, length: 3}}}
  control_number: {source: 001, occurrence: 1, target: same}
  title:
    source: 245
    target: TIT
    rules:
      - {source: abfgknp, target: a, new_subfield: false, prepare: unmark_nonfiling,
         actions: {prefix: " "}}
      # The mark before a subtitle comes after the medium, which is left out.
      - {source: h, target: a, new_subfield: false, prepare: {extract: ' [:=;]$'}}
      - {new_subfield: false, actions: {routine: trim_punctuation, apply_to_output: true}}
  other_titles:
    source: [130, 240, 242, 246, 730, 740]
    target: TIT
    rules:
      - {source: abnp, target: a, new_subfield: false, actions: {prefix: " "}}
      - {new_subfield: false, actions: {routine: trim_punctuation, apply_to_output: true}}
      - {target: q, actions: {append: alternative}}
  creators:
    source: [100, 110, 111, 700, 710, 711, 720]
    if: is_an_author
    target: CRE
    rules:
      - {source: abcdq, target: a, new_subfield: false, prepare: unmark_nonfiling,
         actions: {prefix: " "}}
      - {new_subfield: false, actions: {routine: trim_punctuation, apply_to_output: true}}
  contributors: {source: [700, 710, 711, 720], if: not is_an_author, target: CON,
                 rules_from: creators}
  subjects:
    source: [600, 610, 611, 630, 650]
    target: SUB
    rules:
      - {source: abcdnpqt, target: a, new_subfield: false, actions: {prefix: " "}}
      - {source: vxyz, target: a, new_subfield: false, actions: {prefix: --}}
      - {new_subfield: false, actions: {routine: trim_punctuation, apply_to_output: true}}
  keywords_and_classes: {source: [653, 050, 060, 080, 082], target: SUB,
                         rules: {source: a, new_field: true}}
  places:
    source: 651
    target: COV
    rules:
      - {source: avxyz, target: a, new_subfield: false, prepare: trim_punctuation,
         actions: {prefix: --}}
      - {target: q, actions: [{append: spatial, if: {subfield: tag, text: 651}},
                              {append: temporal, if: {subfield: tag, text: 648}}]}
  periods: {source: 648, target: COV, rules_from: places}
  descriptions:
    source: [250, 500-502, 504, 505, 508, 511, 515, 518, 520-522, 545, 546, 550, 586]
    target: DES
    rules:
      - {source: abcdgrt, target: a, new_subfield: false, actions: {prefix: " "}}
      - {target: q, actions: [{append: abstract, if: {subfield: tag, text: 520}},
                              {append: tableOfContents, if: {subfield: tag, text: 505}}]}
  publishers:
    source: [260, 264]
    if: is_publication
    target: PUB
    rules:
      - {source: ab, target: a, new_subfield: false, actions: {prefix: " "}}
      - {new_subfield: false, actions: {routine: trim_punctuation, apply_to_output: true}}
  coded_year: {source: 008, rules: {prepare: {extract: '^.{7}([12]\d{3})'},
                                    actions: {set_variable: year}}}
  stated_year:
    source: [260, 264]
    action_condition: {check_variable: year, equals: ""}
    rules: {source: c, occurrence: 1, prepare: trim_punctuation, actions: {set_variable: year}}
  date: {target: DAT, rules: {actions: {check_variable: year}}}
  type: {source: LDR, target: TYP,
         rules: {prepare: [{substring: 7, length: 1}, {lookup: types, otherwise: ""}]}}
  genres: {source: 655, target: TYP, rules: {source: a, occurrence: 1, prepare: trim_punctuation}}
  extent:
    source: 300
    target: FOR
    rules:
      - {source: abce, target: a, new_subfield: false, actions: {prefix: " "}}
      - {target: q, actions: {append: extent}}
  file_types: {source: 856, target: FOR, rules: {source: q, target: a, new_field: true}}
  isbn:
    source: 020
    for_each: {extract: '\d[\d-]{7,}[\dXx]'}
    target: IDE
    rules: {source: a, actions: [{append: "urn:isbn:"}, {isbn_hyphens: "off"}]}
  issn: {source: 022, target: IDE,
         rules: {source: a, occurrence: 1, actions: [{append: "urn:issn:"}, trim_punctuation]}}
  other_numbers:
    source: 024
    target: IDE
    rules: {source: a, occurrence: 1, actions: [{append: "doi:", if: {subfield: 2, text: doi}}, copy]}
  addresses: {source: 856, target: IDE, rules: {source: u, target: a, new_field: true}}
  sources: {source: [534, 786], target: SOU,
            rules: {source: atno, target: a, new_subfield: false, actions: {prefix: " "}}}
  coded_language: {source: 008, target: LAN,
                   rules: {prepare: [{extract: '^.{35}([a-z]{3})'}, {replace: und}]}}
  languages: {source: 041, for_each: [{pattern_replace: "[a-z]{3}", by: '\0 '}, {split: " "}],
              target: LAN, rules: {source: a}}
  series:
    source: [440, 490, 830]
    target: REL
    rules:
      - {source: anpv, target: a, new_subfield: false, actions: {prefix: " "}}
      - {new_subfield: false, actions: {routine: trim_punctuation, apply_to_output: true}}
      - {target: q, actions: {append: isPartOf}}
  links:
    source: [760-785, 787]
    target: REL
    rules:
      - {source: atgo, target: a, new_subfield: false, actions: {prefix: " "}}
      - {source: tag, target: q, prepare: {lookup: link_kinds, otherwise: ""}}
  rights: {source: [506, 540], target: RIG,
           rules: {source: af, target: a, new_subfield: false, actions: {prefix: " "}}}
  items:
    source: HLD
    target: 952
    rules:
      - {source: owner, target: a}
      - {source: [institution, location], target: b, new_subfield: false, actions: {prefix: /}}
      - {source: sublocation, target: c}
      - {source: volume, target: h}
      - {source: shelfmark, target: o}
      - {source: barcode, target: p}
      - {source: electronic_holdings, target: u}
      - {source: material_type, target: y}
      - {source: notes, target: z}
      - {source: statistical_code, target: 8}
