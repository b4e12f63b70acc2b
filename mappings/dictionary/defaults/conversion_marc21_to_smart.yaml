wording: {en: MARC 21 to Smart, nl: MARC 21 naar Smart, fr: MARC 21 vers Smart}
description: Carries over the description, headings, series and links, items and other scripts,
  without ISBD punctuation. Coded data, authority numbers, the names of vocabularies, and private
  or local fields are left out.
from: marc21
to: smart
automatic: true
occurrence: all
other_scripts: true
sort_fields: true
drop_repeats: true
leader: "00000nam  2200000   450 "

conditions:
  is_direct: {elements: [{subfield: ind1, text: 0}]}
  is_meeting: {elements: [{subfield: tag, position: 2, text: 11}]}
  has_title: {elements: [{subfield: t, operator: "!="}]}
  has_code: {elements: [{subfield: 4, operator: "!="}]}
  is_sequence: {elements: [{subfield: tag, text: [780, 785]}]}
  is_publication:
    elements: [{subfield: tag, text: 260}, {subfield: ind2, text: [0, 1]}]
    expression: 1 or 2
  has_a_series_heading:
    elements: [{subfield: tag, text: 490}, {subfield: ind1, text: 1}, {field: 800-830, operator: "!="}]

tables:
  # By tag, and for 780 and 785 the second indicator: the number in relation_types.yaml.
  links: {762: 2, 770: 3, 772: 4, 777: 5, 7800: 6, 7801: 7, 7802: 8, 7803: 9, 7805: 10, 7806: 11,
    7804: 12, 7807: 13, 7850: 14, 7851: 15, 7852: 16, 7853: 17, 7854: 18, 7855: 19, 7856: 20,
    7857: 21, 7858: 22, 775: 24, 776: 25, 767: 26, 765: 27, 773: 30, 774: 31, 787: 32, 760: 51,
    786: 32}

units:
  leader: {source: LDR, target: LDR, rules: {at: 6, prepare: {substring: 6, length: 3}}}
  control_number: {source: 001, occurrence: 1, target: same}
  latest_change: {source: 005, occurrence: 1, target: same}
  isbn:
    source: 020
    target: 010
    rules:
      - {source: a, prepare: {extract: '^\s*([^\s(:]+)'}}
      - {source: c, target: d}
      - {source: z, prepare: trim_punctuation}
  issn: {source: 022, target: 011, rules: [{source: a}, {source: yz, target: z}]}
  ismn: {source: 024, if: {subfield: ind1, text: 2}, target: 013, rules: {source: az}}
  calendar_date: {source: 033, target: 014,
                  rules: {source: a, prepare: {date_format: YYYYMMDD, given: YYYYMMDD}}}
  system_numbers: {source: 035, target: 015, rules: {source: az}}
  legal_deposit: {source: 017, target: 022, rules: {source: a, target: b}}
  doi: {source: 024, if: {subfield: 2, text: doi}, target: 024, indicators: __, rules: {source: a}}
  publisher_numbers: {source: 028, target: 071, rules: {source: a}}

  coded_language: {source: 008, occurrence: 1, rules: {prepare: {extract: '^.{35}([a-z]{3})'},
                                                      actions: {set_variable: language}}}
  languages:
    source: 041
    for_each: [{case: lower}, {pattern_replace: "[a-z]{3}", by: '\0 '}, {split: " "},
               {extract: '^[a-z]{3}$'}]
    target: 101
    rules: {source: a, new_field: false, actions: [{set_variable: has_language}, copy]}
  # Smart asks for a language, so a record without one gets the code for undetermined.
  main_language:
    action_condition: {check_variable: has_language, equals: ""}
    target: 101
    rules: {prepare: [{check_variable: language}, {pattern_replace: '^$', by: und}]}
  other_languages: {source: 041, target: 101, rules: {source: bh, target: b, new_field: false}}

  # Smart has no subfield for a part, so its number and name stay with the main title.
  title:
    source: 245
    occurrence: 1
    target: 200
    rules:
      - {source: ind2, target: none, actions: {set_variable: nonfiling}}
      - {source: ahnp, target: none, prepare: {extract: '(=)\s*$'},
         action_condition: {extract: '=\s*$'}, actions: {set_variable: mark}}
      - {source: a, occurrence: 1, prepare: [{mark_nonfiling: nonfiling}, trim_punctuation]}
      - {source: knp, target: a, new_subfield: false, prepare: trim_punctuation,
         actions: {prefix: ". "}}
      - {source: h, occurrence: 1, target: b, prepare: {trim_punctuation: "[]"}}
      - {source: b, target: d, action_condition: {check_variable: mark}, prepare: trim_punctuation}
      - {source: b, target: e, new_subfield: false, prepare: trim_punctuation,
         action_condition: {check_variable: mark, equals: ""}, actions: {prefix: " : "}}
      - {source: c, occurrence: 1, target: f, prepare: [{pattern_replace: ' ; .*'}, trim_punctuation]}
      - {source: c, occurrence: 1, target: g, prepare: [{extract: ' ; (.*)'}, trim_punctuation]}
  edition:
    source: 250
    target: 205
    rules: [{source: a, prepare: trim_punctuation}, {source: b, target: f, prepare: trim_punctuation}]
  imprint:
    source: [260, 264]
    if: is_publication
    target: 210
    keep_source_order: true
    rules:
      - {source: a, prepare: trim_punctuation}
      - {source: b, target: c, prepare: trim_punctuation}
      - {source: c, target: d, actions: [{set_variable: has_year}, trim_punctuation]}
      - {source: e, prepare: {trim_punctuation: ()}}
      - {source: f, target: g, prepare: {trim_punctuation: ()}}
      - {source: g, target: h, prepare: {trim_punctuation: ()}}
  coded_year:
    source: 008
    occurrence: 1
    action_condition: {check_variable: has_year, equals: ""}
    target: 210
    rules: {target: d, new_field: false, prepare: {extract: '^.{7}([12]\d{3})'}}
  printing:
    source: 264
    if: {subfield: ind2, text: 3}
    target: 210
    rules:
      - {source: a, target: e, new_field: false, prepare: trim_punctuation}
      - {source: b, target: g, new_field: false, prepare: trim_punctuation}
      - {source: c, target: h, new_field: false, prepare: trim_punctuation}
  collation:
    source: 300
    target: 215
    rules:
      - {source: a, prepare: {trim_punctuation: "+ "}}
      - {source: b, target: c, prepare: {trim_punctuation: "+ "}}
      - {source: c, target: d, prepare: {trim_punctuation: "+ "}}
      - {source: e, prepare: trim_punctuation}

  notes:
    source: [255, 310, 362, 500-502, 505-508, 510, 511, 513, 515, 516, 518, 521, 522, 524, 525, 530,
             533, 534, 536, 538, 540, 545-547, 550, 555, 556, 580, 581, 586, 588]
    target: 300
    rules: {source: 3abcdefgimnoprtu, target: a, new_subfield: false, actions: {prefix: " "}}
  bibliography: {source: 504, target: 303, rules: {source: a}}
  summary: {source: 520, if: {subfield: ind1, operator: "!=", text: 1}, target: 320,
            rules: {source: ab, target: a, new_subfield: false, actions: {prefix: " "}}}
  reviews: {source: 520, if: {subfield: ind1, text: 1}, target: 330, rules_from: summary}

  uniform_titles:
    source: [130, 240, 730]
    target: 500
    rules:
      - {source: ind1, target: none, actions: {set_variable: nonfiling}}
      - {source: ind2, if: {subfield: tag, text: 240}, target: none,
         actions: {set_variable: nonfiling}}
      - {source: a, prepare: [{mark_nonfiling: nonfiling}, trim_punctuation]}
      - {source: p, target: i, prepare: trim_punctuation}
      - {source: fkls, target: n, prepare: trim_punctuation}
      - {source: m, target: r, prepare: trim_punctuation}
      - {source: n, target: s, prepare: trim_punctuation}
      - {source: r, target: u, prepare: trim_punctuation}
      - {source: o, target: w, prepare: trim_punctuation}
  title_in_other_scripts: {source: 245, occurrence: rest, target: 517, rules_from: variant_titles}
  variant_titles:
    source: [222, 242, 246, 247, 740]
    target: 517
    rules: [{source: a, prepare: trim_punctuation}, {source: bnp, target: b, prepare: trim_punctuation}]
  titles_of_related_works: {source: [700, 710, 711], target: 517,
                            rules: {source: t, target: a, prepare: trim_punctuation}}
  abbreviated_titles: {source: 210, target: 531, rules: {source: a}}

  subjects:
    source: [600, 610, 611, 630, 647, 648, 650, 651]
    target: 630
    indicators: __
    keep_source_order: true
    rules:
      - {source: ad, target: a, new_subfield: false, prepare: trim_punctuation,
         actions: {prefix: ", "}}
      - {source: cnq, target: a, new_subfield: false, prepare: trim_punctuation,
         actions: {prefix: " "}}
      - {source: bpt, target: a, new_subfield: false, prepare: trim_punctuation,
         actions: {prefix: ". "}}
      - {source: v, target: j, prepare: trim_punctuation}
      - {source: x, prepare: trim_punctuation}
      - {source: y, target: z, prepare: trim_punctuation}
      - {source: z, target: y, prepare: trim_punctuation}
  keywords: {source: 653, target: 631, rules: {source: a, new_field: true, prepare: trim_punctuation}}
  udc: {source: 080, target: 675, rules: {source: a, new_field: true}}
  dewey: {source: 082, target: 676, rules_from: udc}
  siso: {source: 084, if: {subfield: 2, position: 1, text: siso}, target: 686, rules_from: udc}
  other_classifications: {source: [050, 084], target: 687, rules_from: udc,
                          if: {subfield: 2, position: 1, operator: "!=", text: siso}}
  genres: {source: 655, target: 691, rules_from: keywords}

  persons:
    source: [100, 700, 720]
    target: 700
    indicators: __
    rules:
      - {source: a, occurrence: 1, if: is_direct, prepare: trim_punctuation}
      - {source: a, occurrence: 1, if: not is_direct,
         prepare: [{extract: '^[^,،]*'}, trim_punctuation]}
      - {source: a, occurrence: 1, if: not is_direct, target: b,
         prepare: [{extract: '[,،](.*)'}, trim_punctuation]}
      - {source: c, prepare: {trim_punctuation: ()}}
      - {source: b, occurrence: 1, target: d, prepare: trim_punctuation}
      - {source: d, occurrence: 1, target: f, prepare: trim_punctuation}
      - {source: 4}
      - {source: e, if: not has_code, target: 4, prepare: trim_punctuation}
  bodies:
    source: [110, 111, 710, 711]
    target: 710
    indicators: __
    rules:
      - {source: a, occurrence: 1, prepare: trim_punctuation}
      - {source: b, prepare: trim_punctuation}
      - {source: e, if: is_meeting, target: b, prepare: trim_punctuation}
      - {source: nc, if: not has_title, target: c, prepare: {trim_punctuation: ()}}
      - {source: d, occurrence: 1, target: f, prepare: {trim_punctuation: ()}}
      - {source: 4}
      - {source: e, if: not (is_meeting or has_code), target: 4, prepare: trim_punctuation}
  addresses: {source: 856, target: same, indicators: __,
              rules: [{source: u}, {source: 3yz, target: z}]}

  series:
    source: [440, 490, 800, 810, 811, 830]
    if: not has_a_series_heading
    target: 900
    rules:
      - {source: w, occurrence: 1, target: 0}
      - {target: 2, actions: {append: 1}}
      - {source: anp, if: not has_title, target: t, new_subfield: false, prepare: trim_punctuation,
         actions: {prefix: ". "}}
      - {source: t, occurrence: 1, prepare: trim_punctuation}
      - {source: v, occurrence: 1, prepare: trim_punctuation}
  links:
    source: 760-787
    target: 900
    rules:
      - {source: w, occurrence: 1, target: 0}
      - {target: none, actions: {set_variable: sequence, text: ""}}
      - {source: ind2, if: is_sequence, target: none, actions: {set_variable: sequence}}
      - source: tag
        target: 2
        actions: [copy, {check_variable: sequence},
                  {lookup: links, otherwise: 32, apply_to_output: true}]
      - {source: t, occurrence: 1, prepare: trim_punctuation}
      - {source: as, if: not has_title, target: t, new_subfield: false, prepare: trim_punctuation,
         actions: {prefix: ". "}}
      - {source: g, occurrence: 1, target: v, prepare: trim_punctuation}
  items:
    source: HLD
    target: 995
    rules:
      - {source: institution, target: a}
      - {source: location, target: b}
      - {source: sublocation, target: c}
      - {source: barcode, target: f}
      - {source: shelfmark, target: k}
      - {source: material_type, target: r}
      - {source: volume, target: v}
      - {source: year, target: y}
      - {source: notes, target: u}
      - {source: owner, target: o}
      - {source: statistical_code, target: h}
      - {source: electronic_holdings, target: 7}
