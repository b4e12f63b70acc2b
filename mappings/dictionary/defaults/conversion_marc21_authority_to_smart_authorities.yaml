wording: {en: MARC 21 authorities to SmartAuthorities, nl: MARC 21-autoriteiten naar SmartAuthorities,
          fr: Autorités MARC 21 vers SmartAuthorities}
description: Carries over the heading, its see and see also references and its public notes. Places,
  periods, genres and headings with subdivisions become keywords. Coded data, sources and
  equivalents in other vocabularies are left out.
from: marc21_authority
to: smart_authorities
automatic: true
occurrence: all
other_scripts: true
sort_fields: true
drop_repeats: true
leader: "00000nx   2200000   450 "

conditions:
  no_heading: {elements: [{field: 100-199}]}
  is_heading: {elements: [{subfield: tag, position: 1, text: 1}]}
  has_main_term: {elements: [{subfield: a, operator: "!="}]}
  is_direct: {elements: [{subfield: ind1, text: 0}]}
  is_meeting: {elements: [{subfield: tag, position: 2, text: 11}]}
  has_title: {elements: [{subfield: t, operator: "!="}]}
  is_subdivided:
    elements: [{subfield: v}, {subfield: x}, {subfield: y}, {subfield: z}]
    expression: not (1 and 2 and 3 and 4)
  is_person: {elements: [{subfield: tag, position: 2, text: "00"}]}
  is_body: {elements: [{subfield: tag, position: 2, text: [10, 11]}]}
  is_title: {elements: [{subfield: tag, position: 2, text: 30}]}

rejects:
  no_heading: It has no heading in 1XX.

tables:
  statuses: {a: c, c: c, d: d, o: d, s: d, x: d}
  blocks: {1: 2, 4: 4, 5: 5}

units:
  status: {source: LDR, target: LDR,
           rules: {at: 6, prepare: [{substring: 6, length: 1}, {lookup_each: statuses}]}}
  control_number: {source: 001, occurrence: 1, target: same}
  latest_change: {source: 005, occurrence: 1, target: same}

  # Each unit makes the heading, or a reference of the same kind. A second heading, as in another
  # script, becomes a see reference.
  persons:
    source: [100-199, 400-599]
    if: is_person and not (has_title or is_subdivided)
    target: 200
    indicators: __
    rules:
      - {source: tag, target: tag, prepare: [{substring: 1, length: 1}, {lookup: blocks}],
         actions: {postfix: "00"}}
      - {target: tag, if: is_heading, action_condition: {check_variable: has_heading},
         actions: {append: 400}}
      - {target: none, if: is_heading, actions: {set_variable: has_heading, text: "yes"}}
      - {source: a, occurrence: 1, if: is_direct, prepare: trim_punctuation}
      - {source: a, occurrence: 1, if: not is_direct,
         prepare: [{extract: '^[^,،]*'}, trim_punctuation]}
      - {source: a, occurrence: 1, if: not is_direct, target: b,
         prepare: [{extract: '[,،](.*)'}, trim_punctuation]}
      - {source: c, prepare: {trim_punctuation: ()}}
      - {source: b, occurrence: 1, target: d, prepare: trim_punctuation}
      - {source: d, occurrence: 1, target: f, prepare: trim_punctuation}
  bodies:
    source: [100-199, 400-599]
    if: is_body and not (has_title or is_subdivided)
    target: 210
    indicators: __
    rules:
      - {source: tag, target: tag, prepare: [{substring: 1, length: 1}, {lookup: blocks}],
         actions: {postfix: "10"}}
      - {target: tag, if: is_heading, action_condition: {check_variable: has_heading},
         actions: {append: 410}}
      - {target: none, if: is_heading, actions: {set_variable: has_heading, text: "yes"}}
      - {source: a, occurrence: 1, prepare: trim_punctuation}
      - {source: b, prepare: trim_punctuation}
      - {source: e, if: is_meeting, target: b, prepare: trim_punctuation}
      - {source: ncg, target: c, prepare: {trim_punctuation: ()}}
      - {source: d, occurrence: 1, target: f, prepare: {trim_punctuation: ()}}
  # Smart has no heading for a name with a title, so the name opens the title.
  titles:
    source: [100-199, 400-599]
    if: (is_title or has_title) and not is_subdivided
    target: 240
    indicators: __
    rules:
      - {source: tag, target: tag, prepare: [{substring: 1, length: 1}, {lookup: blocks}],
         actions: {postfix: "40"}}
      - {target: tag, if: is_heading, action_condition: {check_variable: has_heading},
         actions: {append: 440}}
      - {target: none, if: is_heading, actions: {set_variable: has_heading, text: "yes"}}
      - {source: abcdqt, target: a, new_subfield: false, actions: {prefix: " "}}
      - {target: a, new_subfield: false, actions: {routine: trim_punctuation, apply_to_output: true}}
      - {source: p, target: b, prepare: trim_punctuation}
      - {source: fgklmnors, if: not is_heading, target: b, prepare: trim_punctuation}
      - {source: fgkls, if: is_heading, target: c, prepare: trim_punctuation}
      - {source: m, if: is_heading, target: d, prepare: trim_punctuation}
      - {source: n, if: is_heading, target: e, prepare: trim_punctuation}
      - {source: r, if: is_heading, target: f, prepare: trim_punctuation}
      - {source: o, if: is_heading, target: g, prepare: trim_punctuation}
  # Each kind of subdivision has one subfield, which its repeats share.
  keywords:
    source: [100-199, 400-599]
    if: is_subdivided or not (is_person or is_body or is_title)
    target: 220
    indicators: __
    rules:
      - {source: tag, target: tag, prepare: [{substring: 1, length: 1}, {lookup: blocks}],
         actions: {postfix: "20"}}
      - {target: tag, if: is_heading, action_condition: {check_variable: has_heading},
         actions: {append: 420}}
      - {target: none, if: is_heading, actions: {set_variable: has_heading, text: "yes"}}
      - {source: abcdgnpqt, target: a, new_subfield: false, actions: {prefix: " "}}
      - {source: vxyz, if: {subfield: a}, target: a, new_subfield: false, actions: {prefix: " -- "}}
      - {target: a, new_subfield: false, actions: {routine: trim_punctuation, apply_to_output: true}}
      - {source: x, if: has_main_term, target: b, new_subfield: false, actions: {prefix: " -- "}}
      - {source: v, if: has_main_term, target: c, new_subfield: false, actions: {prefix: " -- "}}
      - {source: z, if: has_main_term, target: d, new_subfield: false, actions: {prefix: " -- "}}
      - {source: y, if: has_main_term, target: e, new_subfield: false, actions: {prefix: " -- "}}
  notes: {source: [260, 360, 663-666, 678, 680], target: 300,
          rules: {source: abit, target: a, new_subfield: false, actions: {prefix: " "}}}
