wording: {en: PICA to MARC 21, nl: PICA naar MARC 21, fr: PICA vers MARC 21}
description: A basic conversion of PICA+ titles as K10plus writes them, with an item for each copy.
  Links other than series, most coded data and the local data of libraries are left out.
from: pica
to: marc21
automatic: true
occurrence: all
sort_fields: true
drop_repeats: true
leader: "00000nam a2200000 i 4500"

conditions:
  is_authority: {elements: [{field: 002@, subfield: 0, position: 1, text: T}]}
  has_person: {elements: [{field: 028A, operator: "!="}]}
  has_body: {elements: [{field: 029A, operator: "!="}]}
  has_only_a_display_form: {elements: [{subfield: a}, {subfield: A}, {subfield: P}]}
  names_a_subject:
    elements: [{subfield: a}, {subfield: 9}, {subfield: z}]
    expression: not (1 and 2 and 3)
  is_library: {elements: [{subfield: tag, text: 101@}]}
  is_copy: {elements: [{subfield: tag, position: 1, text: 203@}]}
  is_shelfmark: {elements: [{subfield: tag, position: 1, text: 209A}, {subfield: x, text: ["", "00"]}]}
  is_barcode: {elements: [{subfield: tag, position: 1, text: 209G}]}

rejects:
  is_authority: It is a PICA authority record, and the conversion reads titles.

tables:
  record_types: {cod: m, cop: m, cri: e, ntm: c, prm: j, spw: i, sti: k, tdf: r, tdi: g}
  levels: {b: s, d: s, s: a}
  subject_tags: {p: 600, b: 610, g: 651}
  subject_indicators: {p: 1, b: 2}

units:
  level: {source: 002@, occurrence: 1, target: LDR,
          rules: {source: 0, at: 8, prepare: [{extract: '^.([bds])'}, {lookup_each: levels}]}}
  record_type: {source: 002C, occurrence: 1, target: LDR,
                rules: {source: b, at: 7, prepare: {lookup: record_types, otherwise: ""}}}
  control_number: {source: 003@, occurrence: 1, target: 001, rules: {source: 0, occurrence: 1}}
  fixed_data: {target: 008, rules: {actions: {append: "      nuuuuuuuuxx |||||||||||||||||und d"}}}
  date_entered:
    source: 001A
    target: 008
    rules: {source: 0, at: 1, prepare: [{extract: ':(.*)'}, {date_format: YYMMDD, given: DD-MM-YY}]}
  fixed_year:
    source: 011@
    target: 008
    rules: {source: a, at: 7, prepare: [{extract: '^\d\d[\dXx]{2}'}, {pattern_replace: "[Xx]", by: u},
                                        {pattern_replace: .+, by: 's\0    '}]}
  fixed_language: {source: 010@, target: 008,
                   rules: {source: a, occurrence: 1, at: 36, prepare: {extract: '^[a-z]{3}$'}}}
  isbn:
    source: 004A
    target: 020
    rules:
      - {source: 0A, target: a, new_field: true, prepare: {isbn_hyphens: "off"}}
      - {source: f, occurrence: 1, target: c, after_previous: " :"}
  wrong_isbn: {source: 004D, target: 020, rules: {source: 0A, target: z}}
  issn: {source: 005A, target: 022, rules: {source: 0, occurrence: 1, target: a}}
  doi: {source: 004V, target: 024, indicators: 7_,
        rules: [{source: 0, occurrence: 1, target: a}, {target: 2, actions: {append: doi}}]}
  oclc_number: {source: 003O, target: 035,
                rules: {source: 0, occurrence: 1, target: a, actions: [{append: (OCoLC)}, copy]}}
  languages: {source: 010@, target: 041, rules: [{source: a}, {source: c, target: h}]}
  lc_classification: {source: 045A, target: 050, indicators: _4, rules: {source: a}}
  dewey: {source: 045F, target: 082, indicators: "04", rules: {source: a}}
  basisklassifikation: {source: 045Q, target: 084,
                        rules: [{source: a}, {target: 2, actions: {append: bkl}}]}
  rvk: {source: 045R, target: 084, rules: [{source: a}, {target: 2, actions: {append: rvk}}]}

  # Capital codes hold what an export took from the linked authority record.
  main_person:
    source: 028A
    occurrence: 1
    target: 100
    indicators: 1_
    rules:
      - {target: ind1, if: {subfield: P, operator: "!="}, actions: {append: 0}}
      - {source: PaA, occurrence: 1, target: a, new_subfield: false, prepare: {replace: "@"},
         actions: {prefix: ", "}}
      - {source: dD, occurrence: 1, target: a, new_subfield: false, actions: {prefix: ", "}}
      - {source: cC, occurrence: 1, target: a, new_subfield: false, actions: {prefix: " "}}
      - {source: 8, if: has_only_a_display_form, target: a, prepare: {pattern_replace: ' [*;].*'}}
      - {source: h, occurrence: 1, target: d, after_previous: ","}
      - {source: E, occurrence: 1, if: {subfield: h}, target: d, after_previous: ",",
         actions: {postfix: "-"}}
      - {source: M, occurrence: 1, if: {subfield: h}, target: d, new_subfield: false}
      - {source: 4}
      - {source: 7, target: 0, prepare: [{extract: '^gnd/.+'}, {replace: gnd/, by: (DE-588)}]}
  main_body:
    source: 029A
    occurrence: 1
    if: not has_person
    target: 110
    indicators: 2_
    rules:
      - {source: aA, target: a, new_subfield: false, prepare: {replace: "@"}, actions: {prefix: " "}}
      - {source: 8, if: has_only_a_display_form, target: a, prepare: {pattern_replace: ' [*;].*'}}
      - {source: gG, target: a, new_subfield: false,
         actions: [{append: (, prefix: " "}, {postfix: )}]}
      - {source: bF, target: b, after_previous: .}
      - {source: 4}
      - {source: 7, target: 0, prepare: [{extract: '^gnd/.+'}, {replace: gnd/, by: (DE-588)}]}

  # The title files from its @.
  title:
    source: 021A
    occurrence: 1
    target: 245
    indicators: "00"
    ending: .
    rules:
      - {target: ind1, if: has_person or has_body, actions: {append: 1}}
      - {source: a, occurrence: 1, target: ind2,
         prepare: [{extract: '^(.{0,8} |.{0,8}[''’])@'}, length]}
      - {source: a, new_subfield: false, prepare: {pattern_replace: '(^|[ ''’])@', by: '\1'},
         actions: {prefix: " ; "}}
      - {source: d, target: b, new_subfield: false, after_previous: " :", actions: {prefix: " : "}}
      - {source: f, target: b, new_subfield: false, after_previous: " =",
         prepare: {replace: "@"}, actions: {prefix: " = "}}
      - {source: h, target: c, new_subfield: false, after_previous: " /",
         prepare: trim_punctuation, actions: {prefix: " ; "}}
  # A volume may have no title but that of its set.
  title_of_the_set:
    source: 036C
    occurrence: 1
    if: {field: 021A}
    target: 245
    indicators: "00"
    rules:
      - {source: a, occurrence: 1, prepare: {replace: "@"}}
      - {source: l, target: n, after_previous: .}
  title_in_other_scripts: {source: 021A, occurrence: rest, target: 246, indicators: 3_,
                           rules_from: variant_titles}
  variant_titles: {source: [027A, 046C, 047C], target: 246, indicators: 3_,
                   rules: {source: a, new_field: true, prepare: {replace: "@"}}}
  edition: {source: 032@, target: 250, rules: {source: a, occurrence: 1}}
  imprint:
    source: 033A
    target: 264
    indicators: _1
    rules:
      - {source: p, target: a, after_previous: " ;", prepare: {replace: "@"}}
      - {source: n, target: b, after_previous: " :", prepare: {replace: "@"}}
  year:
    source: 011@
    target: 264
    indicators: _1
    rules:
      - {source: n, target: c, new_field: false, after_previous: ","}
      - {source: a, if: {subfield: n}, target: c, new_field: false, after_previous: ","}
  extent: {source: 034D, target: 300, rules: {source: a}}
  illustrations: {source: 034M, occurrence: 1, target: 300,
                  rules: {source: a, target: b, new_field: false, after_previous: " :"}}
  size: {source: 034I, target: 300,
         rules: {source: a, target: c, new_field: false, after_previous: " ;"}}
  accompanying_material: {source: 034K, occurrence: 1, target: 300,
                          rules: {source: a, target: e, new_field: false, after_previous: " +"}}
  series:
    source: [036C, 036E]
    target: 490
    indicators: 0_
    rules: [{source: a, prepare: {replace: "@"}}, {source: l, target: v, after_previous: " ;"}]
  notes: {source: 037A, target: 500, rules: {source: a, new_field: true}}
  thesis: {source: 037C, target: 502,
           rules: {source: adef, target: a, new_subfield: false, actions: {prefix: ", "}}}
  summary: {source: 047I, target: 520, rules_from: notes}

  # The second letter of $V, or $S, tells what kind of heading it is.
  subjects:
    source: [041A, 044K, 044L]
    if: names_a_subject
    target: 650
    indicators: _7
    rules:
      - {source: VS, target: none, prepare: {extract: '^T?(.)'}, actions: {set_variable: kind}}
      - {target: tag, prepare: [{check_variable: kind}, {lookup_each: subject_tags}]}
      - {target: ind1, prepare: [{check_variable: kind}, {lookup_each: subject_indicators}]}
      - {source: aAPz, target: a, new_subfield: false, prepare: {replace: "@"},
         actions: {prefix: ", "}}
      - {source: D, target: a, new_subfield: false, actions: {prefix: ", "}}
      - {source: 8, if: has_only_a_display_form, target: a,
         prepare: [{pattern_replace: ' [*;].*'}, {pattern_replace: ' +', by: " "}, trim_punctuation]}
      - {source: gG, target: a, new_subfield: false,
         actions: [{append: (, prefix: " "}, {postfix: )}]}
      - {source: 7, target: 0, prepare: [{extract: '^gnd/.+'}, {replace: gnd/, by: (DE-588)}]}
      - {target: 2, actions: [{append: gnd}, {set_variable: kind, text: ""}]}
  english_subjects:
    source: [044A, 044C]
    target: 650
    indicators: _4
    keep_source_order: true
    rules: [{source: a, occurrence: 1}, {source: a, occurrence: rest, target: x}, {source: vxyz}]
  keywords: {source: 044N, target: 653, rules: {source: a}}
  genres: {source: 013D, target: 655, indicators: _7,
           rules: [{source: a, occurrence: 1}, {target: 2, actions: {append: gnd-content}}]}

  main_person_in_other_scripts: {source: 028A, occurrence: rest, target: 700, indicators: 1_,
                                 rules_from: main_person}
  other_persons: {source: [028B, 028C, 028G], target: 700, indicators: 1_, rules_from: main_person}
  body_beside_a_person: {source: 029A, if: has_person, target: 710, indicators: 2_,
                         rules_from: main_body}
  other_bodies: {source: [029F, 029G], target: 710, indicators: 2_, rules_from: main_body}
  uniform_titles: {source: 022A, target: 730, indicators: 0_, rules_from: variant_titles}
  series_links:
    source: 036F
    if: {subfield: a, operator: "!="}
    target: 830
    indicators: _0
    rules:
      - {source: a, occurrence: 1, prepare: {replace: "@"}}
      - {source: l, occurrence: 1, target: v, after_previous: " ;"}
      - {source: 9, target: w}
  addresses: {source: [017C, 017G, 009P], target: 856, indicators: 4_,
              rules: [{source: u}, {source: a, if: {subfield: u}, target: u},
                      {source: 3, occurrence: 1}, {source: z}]}

  # 101@ opens a library's holdings, and 203@ each of its copies.
  items:
    source: [101@, 203@, 209A, 209G]
    target: 952
    rules:
      - {source: a, if: is_library, target: none, actions: {set_variable: library}}
      - {source: b, if: is_library, target: none, actions: {set_variable: library}}
      - {source: 0, occurrence: 1, if: is_copy, target: b, new_field: true,
         actions: {check_variable: library}}
      - {source: f, occurrence: 1, if: is_shelfmark, target: c, new_field: false}
      - {source: a, occurrence: 1, if: is_shelfmark, target: o, new_field: false}
      # Some exports cut a barcode short at its $.
      - {source: a, occurrence: 1, if: is_barcode, target: p, new_field: false,
         prepare: {extract: ".{5,}"}}
