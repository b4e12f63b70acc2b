wording: {en: MARC 21 to UNIMARC, nl: MARC 21 naar UNIMARC, fr: MARC 21 vers UNIMARC}
description: Carries over the description, headings, links, items, other scripts and the coded data
  of books and serials, without ISBD punctuation. Authority numbers and private or local fields
  are left out.
from: marc21
to: unimarc
automatic: true
occurrence: all
other_scripts: true
sort_fields: true
drop_repeats: true
leader: "00000nam  2200000   450 "

conditions:
  is_serial: {elements: [{field: LDR, position: 8, text: [s, i]}]}
  is_text: {elements: [{field: LDR, position: 7, text: [a, t]}]}
  is_subject: {elements: [{subfield: tag, position: 1, text: 6}]}
  is_meeting: {elements: [{subfield: tag, position: 2, text: 11}]}
  is_direct: {elements: [{subfield: ind1, text: 0}]}
  has_title: {elements: [{subfield: t, operator: "!="}]}
  has_code: {elements: [{subfield: 4, operator: "!="}]}
  has_term: {elements: [{subfield: e, operator: "!="}]}
  is_an_author:
    elements: [{subfield: 4, subfield_occurrence: all, text: aut},
               {subfield: e, subfield_occurrence: all, text: [author, "author,", author.]}]
    expression: 1 or 2
  is_publication:
    elements: [{subfield: tag, text: 260}, {subfield: ind2, text: 1}]
    expression: 1 or 2
  is_sequence: {elements: [{subfield: tag, text: [780, 785]}]}

tables:
  statuses: {a: c, c: c, d: d, p: p}
  record_types: {a: a, c: c, d: d, e: e, f: f, g: g, i: i, j: j, k: k, m: l, o: m, p: m, r: r, t: b}
  levels: {a: a, b: a, c: c, d: a, i: i, s: s}
  encoding_levels: {1: 1, 2: 3, 3: 3, 5: 3, 7: 3, 8: 2}
  date_types: {c: a, d: b, e: j, m: g, n: u, p: i, q: f, r: e, s: d, t: h, u: c, i: g, k: g, b: u}
  audiences: {a: b, b: c, c: d, d: e, f: k, g: m, j: a, e: m}
  governments: {c: e, f: a, i: f, l: c, o: h, s: b, u: u, z: z}
  illustrations: {a: a, b: b, c: c, d: d, e: e, f: f, g: g, h: h, i: i, j: j, k: k, l: l, m: m, o: a,
    p: o}
  contents: {6: t, a: d, b: a, c: b, d: e, e: f, i: c, j: k, l: n, m: m, n: r, p: j, r: g, s: i,
    t: p, u: l, z: s}
  literature: {0: y, 1: a, d: b, e: c, h: d, i: e, j: f, m: z, p: g, s: h, f: a}
  frequencies: {a: k, b: g, c: b, d: a, e: d, f: j, g: l, h: m, i: n, j: o, k: p, m: f, q: h, s: e,
    t: i, u: u, w: c, z: z}
  regularities: {n: b, r: a, u: u, x: y}
  serial_types: {d: f, l: e, m: b, n: c, p: a, w: g}
  countries: {ts: AE, ag: AR, au: AT, at: AU, be: BE, bu: BG, bl: BR, xxc: CA, sz: CH, iv: CI,
    cl: CL, cm: CM, cc: CN, ck: CO, cu: CU, xr: CZ, gw: DE, dk: DK, ae: DZ, ua: EG, sp: ES, fi: FI,
    fr: FR, xxk: GB, gr: GR, ci: HR, hu: HU, io: ID, ie: IE, is: IL, ii: IN, iq: IQ, ir: IR, ic: IS,
    it: IT, jo: JO, ja: JP, ko: KR, ku: KW, le: LB, lu: LU, mr: MA, mx: MX, ne: NL, no: NO, np: NP,
    nz: NZ, pl: PL, po: PT, rm: RO, ru: RU, su: SA, sw: SE, xo: SK, sg: SN, sr: SR, sy: SY, ti: TN,
    tu: TR, un: UA, xxu: US, sa: ZA}
  relators: {act: 005, adp: 010, anm: 018, ann: 020, arr: 030, art: 040, asg: 050, asn: 060,
    auc: 065, aut: 070, aqt: 072, aft: 075, aui: 080, aud: 090, ant: 100, bnd: 110, bkd: 130,
    bsl: 160, cll: 170, ctg: 180, chr: 200, ctb: 205, cmm: 210, cwt: 212, com: 220, cmp: 230,
    cnd: 250, cph: 260, cur: 273, dnc: 275, dte: 280, dgg: 295, drt: 300, dis: 305, dst: 310,
    dnr: 320, dub: 330, edt: 340, egr: 350, etr: 360, flm: 370, fmo: 390, hnr: 420, ilu: 430,
    ill: 440, ive: 460, ivr: 470, isb: 475, lbt: 480, ltg: 510, lyr: 520, mus: 545, nrt: 550,
    orm: 557, org: 560, oth: 570, prf: 590, res: 595, pht: 600, pre: 605, prt: 610, pro: 630,
    prg: 635, pbl: 650, pbd: 651, rcp: 660, rev: 675, aus: 690, sad: 695, scr: 700, scl: 705,
    sng: 721, spn: 723, ths: 727, trl: 730, voc: 755, wam: 770, actor: 005, artist: 040,
    author: 070, cartographer: 180, compiler: 220, composer: 230, conductor: 250, contributor: 205,
    director: 300, ed: 340, editor: 340, illustrator: 440, issuing body: 475, narrator: 550,
    performer: 590, photographer: 600, printer: 610, producer: 630, publisher: 650, sponsor: 723,
    sponsoring body: 723, tr: 730, translator: 730}
  vocabularies: {0: lc, 1: lcshac, 2: mesh, 3: nal, 5: cash, 6: rvm}
  vocabulary_codes: {ram: rameau}
  imprint_functions: {0: 1, 2: 2, 3: 3, 4: 4}
  number_tags: {1: 072, 2: 013, 3: 073}
  title_tags: {1: 510, 4: 512, 5: 513, 6: 514, 7: 515, 8: 516}
  note_tags: {502: 328, 504: 320, 508: 322, 511: 323, 516: 336, 520: 330, 521: 333, 524: 332,
              530: 325, 534: 324, 538: 337, 546: 302, 586: 334, 588: 303}
  # By tag; for 780 and 785, with the second indicator.
  links: {762: 411, 770: 421, 772: 422, 777: 423, 7800: 430, 7801: 431, 7802: 432, 7803: 433,
    7805: 434, 7806: 435, 7804: 436, 7807: 437, 7850: 440, 7851: 441, 7852: 442, 7853: 443,
    7854: 444, 7855: 445, 7856: 446, 7857: 447, 7858: 448, 775: 451, 776: 452, 767: 453, 765: 454,
    773: 461, 774: 464, 787: 488, 760: 410, 786: 488}

units:
  leader:
    source: LDR
    target: LDR
    rules:
      - {at: 6, prepare: [{substring: 6, length: 1}, {lookup_each: statuses}]}
      - {at: 7, prepare: [{substring: 7, length: 1}, {lookup_each: record_types}]}
      - {at: 8, prepare: [{substring: 8, length: 1}, {lookup_each: levels}]}
      - {at: 18, prepare: [{substring: 18, length: 1}, {lookup_each: encoding_levels}]}
  control_number:
    source: 001
    occurrence: 1
    target: same
    rules: {actions: [{set_variable: number}, copy]}
  latest_change: {source: 005, occurrence: 1, target: same}
  isbn:
    source: 020
    target: 010
    rules:
      - {source: a, occurrence: 1, prepare: [{extract: '^\s*([^\s(:]+)'}, {isbn_hyphens: "on"}]}
      - {source: a, occurrence: 1, target: b, prepare: {extract: '\((.+)\)'}}
      - {source: q, target: b, prepare: {trim_punctuation: ()}}
      - {source: c, occurrence: 1, target: d}
      - {source: z, prepare: trim_punctuation}
  issn:
    source: 022
    target: 011
    rules: [{source: a, occurrence: 1}, {source: l, occurrence: 1, target: f}, {source: yz}]
  trade_numbers:
    source: 024
    if: {subfield: ind1, text: [1, 2, 3]}
    target: 073
    indicators: _0
    rules:
      - {source: ind1, target: tag, prepare: {lookup: number_tags}}
      - {target: ind2, if: {subfield: ind1, text: 2}, actions: {append: " "}}
      - {source: a, occurrence: 1}
      - {source: z}
  other_numbers: {source: 024, if: {subfield: ind1, text: [7, 8]}, target: 017, indicators: "*0",
                  rules: {source: a2, occurrence: 1}}
  national_bibliography: {source: 015, target: 020, rules: {source: a, occurrence: 1, target: b}}
  government_number: {source: 086, target: 022, rules_from: national_bibliography}
  # Links name their targets by these.
  number_with_its_agency:
    source: 003
    occurrence: 1
    action_condition: {check_variable: number}
    target: 035
    rules: {actions: [{append: (}, {postfix: )}, {check_variable: number}]}
  lccn: {source: 010, target: 035,
         rules: {source: a, occurrence: 1, actions: [{append: (DLC)}, {replace: " "}]}}
  system_numbers: {source: 035, target: same, indicators: __,
                   rules: [{source: a, occurrence: 1}, {source: z}]}
  publisher_numbers:
    source: 028
    target: 071
    indicators: "51"
    rules: [{source: ind1, target: ind1, prepare: {extract: "[0-6]"}}, {source: ab, occurrence: 1}]

  general_data: {target: 100,
                 rules: {actions: {append: "        u        u  u0undy50        "}}}
  general_data_from_008:
    source: 008
    occurrence: 1
    target: 100
    rules:
      - {at: 1, prepare: [{substring: 1, length: 6}, {date_format: YYYYMMDD, given: YYMMDD}]}
      - {at: 9, prepare: [{substring: 7, length: 1}, {lookup_each: date_types}]}
      - {at: 10, prepare: [{substring: 8, length: 8}, {pattern_replace: '\D', by: " "}]}
      - {at: 18, if: is_text and not is_serial,
         prepare: [{substring: 23, length: 1}, {lookup_each: audiences}]}
      - {at: 21, if: is_text, prepare: [{substring: 29, length: 1}, {lookup_each: governments}]}
  cataloguing_language: {source: 040, occurrence: 1, target: 100,
                         rules: {source: b, target: a, at: 23, prepare: {extract: '^[a-z]{3}$'}}}
  main_language: {source: 008, occurrence: 1, if: {field: 041, subfield: a}, target: 101,
                  indicators: 0_, rules: {prepare: {extract: '^.{35}([a-z]{3})'}}}
  languages:
    source: 041
    occurrence: 1
    target: 101
    indicators: 0_
    rules:
      - {source: ind1, target: ind1, prepare: {extract: "1"}}
      - {source: ad, target: a, new_field: false,
         prepare: [{pattern_replace: "[a-z]{3}", by: '\0 '}, {split: " "}]}
      - {source: k, target: b, new_field: false}
      - {source: h, target: c, new_field: false}
      - {source: b, target: d, new_field: false}
      - {source: j, new_field: false}
  # The third letter of the code for a state or a province names its country.
  country:
    source: 008
    occurrence: 1
    target: 102
    rules: {prepare: [{substring: 16, length: 3}, {pattern_replace: '^..([cku])', by: 'xx\1'},
                      {pattern_replace: '^..a', by: at}, {lookup: countries, otherwise: ""}]}
  book_data:
    source: 008
    occurrence: 1
    if: is_text and not is_serial
    target: 105
    rules:
      - {actions: {append: "y       ||||y"}}
      - {at: 1, prepare: {extract: '^.{18}(\|{4})'}}
      - {at: 1, prepare: [{substring: 19, length: 4}, {lookup_each: illustrations}]}
      - {at: 5, prepare: [{substring: 25, length: 4}, {lookup_each: contents}]}
      - {at: 9, prepare: {extract: '^.{29}([01|]{3})'}}
      - {at: 12, prepare: [{substring: 34, length: 1}, {lookup_each: literature}]}
      - {at: 13, prepare: {extract: '^.{34}([a-d|])'}}
  serial_data:
    source: 008
    occurrence: 1
    if: is_text and is_serial
    target: 110
    rules:
      - {actions: {append: "zuu    |uu|"}}
      - {at: 1, prepare: [{substring: 22, length: 1}, {lookup_each: serial_types}]}
      - {at: 2, prepare: [{substring: 19, length: 1}, {lookup_each: frequencies}]}
      - {at: 3, prepare: [{substring: 20, length: 1}, {lookup_each: regularities}]}

  # The mark before $b tells a parallel title from a subtitle.
  title:
    source: 245
    occurrence: 1
    target: 200
    indicators: 1_
    keep_source_order: true
    rules:
      - {source: ind2, target: none, actions: {set_variable: nonfiling}}
      - {source: a, prepare: [{mark_nonfiling: nonfiling}, trim_punctuation]}
      - {source: k, if: {subfield: a}, target: a, prepare: trim_punctuation}
      - {source: h, target: b, prepare: {trim_punctuation: "[]"}}
      - {source: b, target: d, action_condition: {check_variable: mark, equals: "="},
         prepare: trim_punctuation}
      - {source: b, target: e, action_condition: {check_variable: mark, equals: ""},
         prepare: [{split: " : "}, trim_punctuation]}
      - {source: fg, target: e, prepare: trim_punctuation}
      - {source: n, target: h, prepare: trim_punctuation}
      - {source: p, target: i, prepare: trim_punctuation}
      - {source: c, target: f, prepare: [{pattern_replace: ' ; .*'}, trim_punctuation]}
      - {source: c, target: g, prepare: [{extract: ' ; (.*)'}, {split: " ; "}, trim_punctuation]}
      - {source: ahnp, target: none, prepare: {extract: '(=)\s*$'}, actions: {set_variable: mark}}
  edition:
    source: 250
    target: 205
    rules: [{source: a, occurrence: 1, prepare: trim_punctuation},
            {source: b, target: f, prepare: trim_punctuation}]
  scale: {source: 255, target: 206,
          rules: {source: abc, target: a, new_subfield: false, actions: {prefix: " "}}}
  numbering: {source: 362, target: 207, indicators: _1, rules: {source: a, new_field: false}}
  imprint:
    source: [260, 264]
    if: is_publication
    target: 210
    keep_source_order: true
    rules:
      - {source: a, prepare: trim_punctuation}
      - {source: b, target: c, prepare: trim_punctuation}
      - {source: c, target: d, prepare: trim_punctuation}
      - {source: e, prepare: {trim_punctuation: ()}}
      - {source: f, target: g, prepare: {trim_punctuation: ()}}
      - {source: g, target: h, prepare: {trim_punctuation: ()}}
  production_and_copyright:
    source: 264
    if: not is_publication
    target: 214
    keep_source_order: true
    rules:
      - {source: ind2, target: ind2, prepare: {lookup_each: imprint_functions}}
      - {source: a, prepare: trim_punctuation}
      - {source: b, target: c, prepare: trim_punctuation}
      - {source: c, occurrence: 1, target: d, prepare: trim_punctuation}
  collation:
    source: 300
    target: 215
    rules:
      - {source: a, prepare: {trim_punctuation: "+ "}}
      - {source: b, occurrence: 1, target: c, prepare: {trim_punctuation: "+ "}}
      - {source: c, target: d, prepare: {trim_punctuation: "+ "}}
      - {source: e, prepare: trim_punctuation}
  series:
    source: [440, 490]
    target: 225
    indicators: 1_
    keep_source_order: true
    rules:
      - {source: ind2, target: none, actions: {set_variable: nonfiling}}
      - {target: ind1, if: {subfield: ind1, text: 1}, actions: {append: 0}}
      - {source: a, occurrence: 1, prepare: [{mark_nonfiling: nonfiling}, trim_punctuation]}
      - {source: a, occurrence: rest, target: i, prepare: trim_punctuation}
      - {source: n, target: h, prepare: trim_punctuation}
      - {source: p, target: i, prepare: trim_punctuation}
      - {source: vx, prepare: trim_punctuation}

  notes:
    source: [500-502, 504, 506-508, 510, 511, 513, 515, 516, 518, 520-522, 524, 525, 530, 533, 534,
             536, 538, 540, 545-547, 550, 555, 556, 580, 581, 586, 588]
    target: 300
    rules:
      - {source: tag, target: tag, prepare: {lookup: note_tags, otherwise: ""}}
      - {target: ind2, if: {subfield: tag, text: 502}, actions: {append: 1}}
      - {source: 3abcdefgimnoptu, target: a, new_subfield: false, actions: {prefix: " "}}
  frequency: {source: [310, 321], target: 326,
              rules: {source: ab, occurrence: 1, prepare: trim_punctuation}}
  contents_note:
    source: 505
    target: 327
    indicators: 1_
    rules:
      - {source: a, prepare: [{split: " -- "}, trim_punctuation]}
      - {source: grt, target: a, new_subfield: false, actions: {prefix: " "}}

  series_links:
    source: [800, 810, 811, 830]
    target: 410
    indicators: _0
    rules:
      - {source: a, if: has_title, prepare: trim_punctuation}
      - {source: a, if: not has_title, target: t, prepare: trim_punctuation}
      - {source: t, prepare: trim_punctuation}
      - {source: n, target: h, prepare: trim_punctuation}
      - {source: p, target: i, prepare: trim_punctuation}
      - {source: vx, prepare: trim_punctuation}
      - {source: w, target: 0}
  links:
    source: 760-787
    target: 488
    indicators: _1
    rules:
      - target: none
        actions: {set_variable: sequence, text: ""}
      - {source: ind2, if: is_sequence, target: none, actions: {set_variable: sequence}}
      - source: tag
        target: tag
        actions: [copy, {check_variable: sequence},
                  {lookup: links, otherwise: "", apply_to_output: true}]
      - {target: ind2, if: {subfield: ind1, text: 1}, actions: {append: 0}}
      - {source: a, prepare: trim_punctuation}
      - {source: t, prepare: trim_punctuation}
      - {source: s, if: not has_title, target: t, prepare: trim_punctuation}
      - {source: b, target: e, prepare: trim_punctuation}
      - {source: g, target: v, prepare: trim_punctuation}
      - {source: x}
      - {source: z, target: y}
      - {source: w, target: 0}

  uniform_titles:
    source: [130, 240, 730]
    target: 500
    indicators: "10"
    rules:
      - {source: ind1, target: none, actions: {set_variable: nonfiling}}
      - {source: ind2, if: {subfield: tag, text: 240}, target: none,
         actions: {set_variable: nonfiling}}
      - {target: ind2, if: {subfield: tag, text: 130}, actions: {append: 1}}
      - {source: a, occurrence: 1, prepare: [{mark_nonfiling: nonfiling}, trim_punctuation]}
      - {source: n, target: h, prepare: trim_punctuation}
      - {source: p, target: i, prepare: trim_punctuation}
      - {source: f, occurrence: 1, target: k, prepare: trim_punctuation}
      - {source: l, occurrence: 1, target: m, prepare: trim_punctuation}
      - {source: m, target: r, prepare: trim_punctuation}
      - {source: r, occurrence: 1, target: u, prepare: trim_punctuation}
  title_in_other_scripts: {source: 245, occurrence: rest, target: 510, indicators: 1_,
                           rules_from: variant_titles}
  variant_titles:
    source: [242, 246, 247, 740]
    target: 517
    indicators: 1_
    rules:
      - {source: ind2, if: {subfield: tag, text: 246}, target: tag,
         prepare: {lookup_each: title_tags}}
      - {source: a, occurrence: 1, prepare: trim_punctuation}
      - {source: b, target: e, prepare: trim_punctuation}
      - {source: n, target: h, prepare: trim_punctuation}
      - {source: p, target: i, prepare: trim_punctuation}
  titles_of_related_works: {source: [700, 710, 711], target: 517, indicators: 1_,
                            rules: {source: t, occurrence: 1, target: a, prepare: trim_punctuation}}
  key_titles: {source: 222, target: 530, indicators: 1_,
               rules: {source: ab, occurrence: 1, prepare: trim_punctuation}}
  abbreviated_titles: {source: 210, target: 531, rules: {source: ab, occurrence: 1}}

  persons_as_subjects: {source: 600, if: not has_title, target: 600, indicators: _1,
                        keep_source_order: true, rules_from: main_person}
  bodies_as_subjects: {source: [610, 611], if: not has_title, target: 601, indicators: "02",
                       keep_source_order: true, rules_from: main_body}
  works_as_subjects: {source: [600, 610, 611], if: has_title, target: 604, keep_source_order: true,
                      rules_from: topics}
  titles_as_subjects: {source: 630, target: 605, keep_source_order: true, rules_from: topics}
  topics:
    source: [647, 648, 650]
    target: 606
    indicators: __
    keep_source_order: true
    rules:
      - {source: abcdq, target: a, new_subfield: false, prepare: trim_punctuation,
         actions: {prefix: ", "}}
      - {source: t, prepare: trim_punctuation}
      - {source: p, if: {subfield: tag, text: 630}, target: i, prepare: trim_punctuation}
      - {source: v, target: j, prepare: trim_punctuation}
      - {source: x, prepare: trim_punctuation}
      - {source: y, target: z, prepare: trim_punctuation}
      - {source: z, target: y, prepare: trim_punctuation}
      - {source: 2, occurrence: 1, if: {subfield: ind2, text: 7},
         prepare: {lookup: vocabulary_codes}}
      - {source: ind2, target: 2, prepare: {lookup_each: vocabularies}}
  places: {source: 651, target: 607, keep_source_order: true, rules_from: topics}
  genres: {source: 655, target: 608, keep_source_order: true, rules_from: topics}
  keywords: {source: 653, target: 610, indicators: 0_, rules: {source: a, prepare: trim_punctuation}}
  udc: {source: 080, target: 675, rules: {source: a, occurrence: 1}}
  dewey: {source: 082, target: 676,
          rules: [{source: a, occurrence: 1}, {source: 2, occurrence: 1, target: v}]}
  lc_classification: {source: 050, target: 680, rules: {source: ab, occurrence: 1}}
  other_classifications: {source: 084, target: 686, rules: [{source: a}, {source: 2, occurrence: 1}]}

  main_person:
    source: 100
    occurrence: 1
    target: 700
    indicators: _1
    keep_source_order: true
    rules:
      - {target: ind2, if: is_direct, actions: {append: 0}}
      - {target: tag, if: (has_code or has_term) and not is_an_author,
         actions: {append: 702, if: {subfield: tag, text: [700, 720]}}}
      - {source: a, occurrence: 1, if: is_direct, prepare: trim_punctuation}
      - {source: a, occurrence: 1, if: not is_direct,
         prepare: [{extract: '^[^,،]*'}, trim_punctuation]}
      - {source: a, occurrence: 1, if: not is_direct, target: b,
         prepare: [{extract: '[,،](.*)'}, trim_punctuation]}
      - {source: b, occurrence: 1, target: d, prepare: trim_punctuation}
      - {source: c, prepare: {trim_punctuation: ()}}
      - {source: d, occurrence: 1, target: f, prepare: trim_punctuation}
      - {source: q, occurrence: 1, target: g, prepare: {trim_punctuation: ()}}
      - {source: 4, if: not is_subject, prepare: {lookup: relators, otherwise: ""}}
      - {source: e, if: not is_subject and not has_code, target: 4,
         prepare: [{trim_punctuation: .}, {lookup: relators, otherwise: ""}]}
      - {source: v, if: is_subject, target: j, prepare: trim_punctuation}
      - {source: x, if: is_subject, prepare: trim_punctuation}
      - {source: y, if: is_subject, target: z, prepare: trim_punctuation}
      - {source: z, if: is_subject, target: y, prepare: trim_punctuation}
      - {source: 2, occurrence: 1, if: is_subject,
         actions: {lookup: vocabulary_codes, if: {subfield: ind2, text: 7}}}
      - {source: ind2, if: is_subject, target: 2, prepare: {lookup_each: vocabularies}}
  main_person_in_other_scripts: {source: 100, occurrence: rest, target: 701, indicators: _1,
                                 keep_source_order: true, rules_from: main_person}
  other_persons: {source: [700, 720], target: 701, indicators: _1, keep_source_order: true,
                  rules_from: main_person}
  main_body:
    source: [110, 111]
    occurrence: 1
    target: 710
    indicators: "02"
    keep_source_order: true
    rules:
      - {target: ind1, if: is_meeting, actions: {append: 1}}
      - {source: ind1, target: ind2, prepare: {extract: "[012]"}}
      - {target: tag, if: (has_code or has_term) and not is_an_author,
         actions: {append: 712, if: {subfield: tag, text: 710}}}
      - {source: a, occurrence: 1, prepare: trim_punctuation}
      - {source: b, prepare: trim_punctuation}
      - {source: e, if: is_meeting, target: b, prepare: trim_punctuation}
      - {source: n, occurrence: 1, if: not has_title, target: d, prepare: {trim_punctuation: ()}}
      - {source: c, occurrence: 1, target: e, prepare: {trim_punctuation: ()}}
      - {source: d, occurrence: 1, target: f, prepare: {trim_punctuation: ()}}
      - {source: 4, if: not is_subject, prepare: {lookup: relators, otherwise: ""}}
      - {source: e, if: not (is_subject or is_meeting or has_code), target: 4,
         prepare: [{trim_punctuation: .}, {lookup: relators, otherwise: ""}]}
      - {source: v, if: is_subject, target: j, prepare: trim_punctuation}
      - {source: x, if: is_subject, prepare: trim_punctuation}
      - {source: y, if: is_subject, target: z, prepare: trim_punctuation}
      - {source: z, if: is_subject, target: y, prepare: trim_punctuation}
      - {source: 2, occurrence: 1, if: is_subject,
         actions: {lookup: vocabulary_codes, if: {subfield: ind2, text: 7}}}
      - {source: ind2, if: is_subject, target: 2, prepare: {lookup_each: vocabularies}}
  main_body_in_other_scripts: {source: [110, 111], occurrence: rest, target: 711, indicators: "02",
                               keep_source_order: true, rules_from: main_body}
  other_bodies: {source: [710, 711], target: 711, indicators: "02", keep_source_order: true,
                 rules_from: main_body}

  cataloguing_source: {source: 040, occurrence: 1, target: 801, indicators: _0,
                       rules: {source: a, occurrence: 1, target: b}}
  addresses:
    source: 856
    target: same
    indicators: 4_
    rules: [{source: u, occurrence: 1}, {source: q, occurrence: 1}, {source: y, target: 2},
            {source: 3z, target: z}]
  further_addresses: {source: 856, target: same, indicators: 4_,
                      rules: {source: u, occurrence: rest, new_field: true}}
  items:
    source: HLD
    target: 995
    rules:
      - {source: owner, target: b}
      - {source: [institution, location], target: c, new_subfield: false, actions: {prefix: /}}
      - {source: sublocation, target: e}
      - {source: barcode, target: f}
      - {source: statistical_code, target: h}
      - {source: shelfmark, target: k}
      - {source: material_type, target: r}
      - {source: notes, target: u}
      - {source: volume, target: v}
      - {source: electronic_holdings, target: 7}
