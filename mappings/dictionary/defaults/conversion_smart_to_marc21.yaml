wording: {en: Smart to MARC 21, nl: Smart naar MARC 21, fr: Smart vers MARC 21}
description: Carries over the description, headings, relations and items, and adds ISBD punctuation.
  The first author becomes the main entry. Authority numbers are left out.
from: smart
to: marc21
automatic: true
occurrence: all
sort_fields: true
drop_repeats: true
leader: "00000nam a2200000 i 4500"

conditions:
  has_person: {elements: [{field: 700, operator: "!="}]}
  has_body: {elements: [{field: 710, operator: "!="}]}
  is_series: {elements: [{subfield: 2, text: 1}]}
  is_linked: {elements: [{subfield: 0, operator: "!="}]}

tables:
  # By the number in relation_types.yaml: a tag, and the second indicator that goes with it.
  links: {2: 762, 3: 770, 4: 772, 5: 777, 6: 7800, 7: 7801, 8: 7802, 9: 7803, 10: 7805, 11: 7806,
    12: 7804, 13: 7807, 14: 7850, 15: 7851, 16: 7852, 17: 7853, 18: 7854, 19: 7855, 20: 7856,
    21: 7857, 22: 7858, 24: 775, 25: 776, 26: 767, 27: 765, 30: 773, 31: 774, 32: 787, 51: 760,
    28: 776, 29: 776, 50: 774}

units:
  leader:
    source: LDR
    target: LDR
    rules:
      - {at: 6, prepare: {extract: '^.{5}([acdnp])'}}
      - {at: 7, prepare: {extract: '^.{6}([acdefgijkmoprt])'}}
      - {at: 8, prepare: {extract: '^.{7}([abcdims])'}}
  control_number: {source: 001, occurrence: 1, target: same}
  latest_change: {source: 005, occurrence: 1, target: same}
  fixed_data: {target: 008, rules: {actions: {append: "      nuuuuuuuuxx |||||||||||||||||und d"}}}
  fixed_year:
    source: 210
    occurrence: 1
    target: 008
    rules: {source: d, occurrence: 1, at: 7,
            prepare: [{extract: '1[4-9]\d\d|20\d\d'}, {pattern_replace: .+, by: 's\0    '}]}
  fixed_language:
    source: 101
    occurrence: 1
    target: 008
    rules: {source: a, occurrence: 1, at: 36, prepare: {extract: '^[a-z]{3}$'},
            actions: [{set_variable: language}, copy]}

  legal_deposit: {source: 022, target: 017, rules: {source: b, target: a}}
  isbn:
    source: 010
    target: 020
    rules:
      - {source: a, occurrence: 1, prepare: {isbn_hyphens: "off"}}
      - {source: d, occurrence: 1, target: c, after_previous: " :"}
      - {source: z}
  issn: {source: 011, target: 022, rules: [{source: a, occurrence: 1}, {source: z}]}
  ismn: {source: 013, target: 024, indicators: 2_, rules_from: issn}
  doi: {source: 024, target: same, indicators: 7_,
        rules: [{source: a, occurrence: 1}, {target: 2, actions: {append: doi}}]}
  other_numbers: {source: [016, 017, 020, 021], target: 024, indicators: 8_,
                  rules: {source: ab, target: a, new_field: true}}
  publisher_numbers: {source: 071, target: 028, indicators: "52",
                      rules: {source: a, new_field: true}}
  calendar_date: {source: 014, target: 033, indicators: 0_, rules: {source: a}}
  system_numbers: {source: 015, target: 035, rules_from: issn}
  languages: {source: 101, target: 041,
              rules: [{source: a, new_field: false}, {source: b, target: h, new_field: false}]}
  udc: {source: 675, target: 080, rules: {source: a, new_field: true}}
  dewey: {source: 676, target: 082, indicators: "04", rules_from: udc}
  siso: {source: 686, target: 084, rules: [{source: a}, {target: 2, actions: {append: siso}}]}
  own_classification: {source: 687, target: 084, rules_from: udc}

  main_person:
    source: 700
    occurrence: 1
    target: 100
    indicators: 1_
    ending: .
    rules:
      - {target: ind1, if: {subfield: b}, actions: {append: 0}}
      - {source: a, occurrence: 1}
      - {source: b, target: a, new_subfield: false, actions: {prefix: ", "}}
      - {source: d, occurrence: 1, target: b}
      - {source: c, after_previous: ","}
      - {source: f, occurrence: 1, target: d, after_previous: ","}
      - {source: 4, target: e, after_previous: ",",
         prepare: {pattern_replace: '^(?:[a-z]{3}|https?:.*)$'}}
      - {source: 4, prepare: {extract: '^(?:[a-z]{3}|https?:.*)$'}}
  main_body:
    source: 710
    occurrence: 1
    if: not has_person
    target: 110
    indicators: 2_
    ending: .
    rules:
      - {source: a, occurrence: 1}
      - {source: b, after_previous: .}
      - {source: c,
         actions: [{append: (}, {pattern_replace: '^\((.*)\)$', by: '\1', postfix: )}]}
      - {source: f, target: d,
         actions: [{append: (}, {pattern_replace: '^\((.*)\)$', by: '\1', postfix: )}]}
      - {source: 4, target: e, after_previous: ",",
         prepare: {pattern_replace: '^(?:[a-z]{3}|https?:.*)$'}}
      - {source: 4, prepare: {extract: '^(?:[a-z]{3}|https?:.*)$'}}

  abbreviated_titles: {source: 531, target: 210, indicators: 0_, rules_from: udc}
  title:
    source: 200
    occurrence: 1
    target: 245
    indicators: "00"
    ending: .
    rules:
      - {target: ind1, if: has_person or has_body, actions: {append: 1}}
      - {source: a, occurrence: 1, target: ind2, prepare: {count_nonfiling: language}}
      - {source: a, occurrence: 1, prepare: unmark_nonfiling}
      - {source: b, occurrence: 1, target: h,
         actions: [{append: "["}, {trim_punctuation: "[]", postfix: "]"}]}
      - {source: e, target: b, new_subfield: false, after_previous: " :", actions: {prefix: " : "}}
      - {source: a, occurrence: rest, target: b, new_subfield: false, after_previous: " ;",
         prepare: unmark_nonfiling, actions: {prefix: " ; "}}
      - {source: d, target: b, new_subfield: false, after_previous: " =",
         prepare: unmark_nonfiling, actions: {prefix: " = "}}
      - {source: fg, target: c, new_subfield: false, after_previous: " /", actions: {prefix: " ; "}}
  variant_titles:
    source: 517
    target: 246
    indicators: 3_
    rules:
      - {source: a, new_subfield: false, actions: {prefix: " ; "}}
      - {source: b, new_subfield: false, after_previous: " :", actions: {prefix: " : "}}
  edition:
    source: 205
    target: 250
    rules:
      - {source: ab, target: a, new_subfield: false, actions: {prefix: ", "}}
      - {source: d, target: b, new_subfield: false, after_previous: " =", actions: {prefix: " = "}}
      - {source: fg, target: b, new_subfield: false, after_previous: " /", actions: {prefix: " ; "}}
  imprint:
    source: 210
    target: 264
    indicators: _1
    keep_source_order: true
    rules:
      - {source: a, after_previous: " ;"}
      - {source: c, target: b, after_previous: " :"}
      - {source: d, target: c, after_previous: ","}
  printing:
    source: 210
    target: 264
    indicators: _3
    keep_source_order: true
    rules:
      - {source: e, target: a, after_previous: " ;"}
      - {source: g, target: b, after_previous: " :"}
      - {source: h, target: c, after_previous: ","}
  collation:
    source: 215
    target: 300
    rules:
      - {source: a, after_previous: " +"}
      - {source: cfghijklm, target: b, new_subfield: false, after_previous: " :",
         actions: {prefix: ", "}}
      - {source: d, target: c, after_previous: " ;"}
      - {source: e, new_subfield: false, after_previous: " +", actions: {prefix: " + "}}
  series:
    source: 900
    if: is_series
    target: 490
    indicators: 0_
    rules:
      - {target: ind1, if: is_linked, actions: {append: 1}}
      - {source: t, target: a}
      - {source: v, after_previous: " ;"}

  notes: {source: 300, target: 500, rules_from: udc}
  bibliography: {source: 303, target: 504, rules_from: udc}
  summary: {source: 320, target: 520, rules_from: udc}
  reviews: {source: 330, target: 520, indicators: 1_,
            rules: {source: abcd, target: a, new_subfield: false, actions: {prefix: " "}}}

  subjects:
    source: 630-639
    target: 650
    indicators: _4
    ending: .
    keep_source_order: true
    rules:
      - {source: a, occurrence: 1}
      - {source: a, occurrence: rest, target: x}
      - {source: j, target: v}
      - {source: x}
      - {source: y, target: z}
      - {source: z, target: y}
  genres: {source: 691, target: 655, indicators: _4, ending: ., rules_from: udc}

  other_persons: {source: 700, occurrence: rest, target: 700, indicators: 1_, ending: .,
                  rules_from: main_person}
  body_beside_a_person: {source: 710, occurrence: 1, if: has_person, target: 710, indicators: 2_,
                         ending: ., rules_from: main_body}
  other_bodies: {source: 710, occurrence: rest, target: 710, indicators: 2_, ending: .,
                 rules_from: main_body}
  uniform_titles:
    source: 500
    target: 730
    indicators: 0_
    rules:
      - {source: a, occurrence: 1, target: ind1, prepare: count_nonfiling}
      - {source: a, occurrence: 1, prepare: unmark_nonfiling}
      - {source: r, target: m, after_previous: ","}
      - {source: s, target: n, after_previous: ","}
      - {source: u, occurrence: 1, target: r, after_previous: ","}
      - {source: i, target: p, after_previous: .}
      - {source: n, target: g, after_previous: .}
      - {source: w, occurrence: 1, target: o, after_previous: ;}

  # A record that was catalogued here has its id, such as 2.55, as its control number.
  links:
    source: 900
    if: not is_series
    target: 787
    indicators: 0_
    rules:
      - {source: 2, target: tag, prepare: [{lookup: links, otherwise: ""}, {substring: 1, length: 3}]}
      - {source: 2, target: ind2, prepare: [{lookup: links, otherwise: ""}, {substring: 4}]}
      - {source: t, occurrence: 1}
      - {source: v, target: g}
      - {source: 0, target: w, prepare: {pattern_replace: '^Bib:(\d+):(\d+)$', by: '\1.\2'}}
  series_links:
    source: 900
    if: is_series and is_linked
    target: 830
    indicators: _0
    rules:
      - {source: t, occurrence: 1, target: a}
      - {source: v, occurrence: 1, after_previous: " ;"}
      - {source: 0, target: w, prepare: {pattern_replace: '^Bib:(\d+):(\d+)$', by: '\1.\2'}}
  addresses: {source: 856, target: same, indicators: 4_, rules: {source: uz}}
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
