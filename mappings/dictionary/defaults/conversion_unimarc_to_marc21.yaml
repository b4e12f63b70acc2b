wording: {en: UNIMARC to MARC 21, nl: UNIMARC naar MARC 21, fr: UNIMARC vers MARC 21}
description: Carries over the description, headings, links, items and the coded data of books and
  serials, and adds ISBD punctuation. Authority numbers and local fields are left out.
from: unimarc
to: marc21
automatic: true
occurrence: all
sort_fields: true
drop_repeats: true
leader: "00000nam a2200000 i 4500"

conditions:
  is_serial: {elements: [{field: LDR, position: 8, text: [s, i]}]}
  is_text: {elements: [{field: LDR, position: 7, text: [a, b]}]}
  has_person: {elements: [{field: 700, operator: "!="}]}
  has_body: {elements: [{field: 710, operator: "!="}]}
  has_family: {elements: [{field: 720, operator: "!="}]}
  is_subject: {elements: [{subfield: tag, position: 1, text: 6}]}
  is_meeting: {elements: [{subfield: ind1, text: 1}]}
  no_number: {elements: [{subfield: d}]}
  no_date: {elements: [{subfield: f}]}
  no_place: {elements: [{subfield: e}]}
  no_vocabulary: {elements: [{subfield: 2}]}
  is_coded_vocabulary: {elements: [{subfield: 2, text: [lc, lcsh, mesh]}]}
  is_embedded: {elements: [{subfield: 1, operator: "!="}]}
  has_title: {elements: [{subfield: t, operator: "!="}]}
  has_series_link: {elements: [{field: 410, operator: "!="}]}

tables:
  statuses: {c: c, d: d, p: p}
  record_types: {a: a, b: t, c: c, d: d, e: e, f: f, g: g, i: i, j: j, k: k, l: m, m: o, r: r}
  levels: {a: a, c: c, i: i, s: s}
  encoding_levels: {1: 1, 2: 8, 3: 7}
  date_types: {a: c, b: d, c: u, d: s, e: r, f: q, g: m, h: t, i: p, j: e, u: n, k: s}
  audiences: {a: j, b: a, c: b, d: c, e: d, k: f, m: g}
  governments: {a: f, b: s, c: l, d: l, e: c, f: i, h: o, u: u, z: z}
  illustrations: {a: a, b: b, c: c, d: d, e: e, f: f, g: g, h: h, i: i, j: j, k: k, l: l, m: m, o: p}
  contents: {a: b, b: c, c: i, d: a, e: d, f: e, g: r, i: s, j: p, k: j, l: u, m: m, n: l, p: t,
    r: n, s: z, t: 6}
  literature: {a: 1, b: d, c: e, d: h, e: i, f: j, g: p, h: s, y: 0, z: m}
  frequencies: {a: d, b: c, c: w, d: e, e: s, f: m, g: b, h: q, i: t, j: f, k: a, l: g, m: h, n: i,
    o: j, p: k, u: u, z: z}
  regularities: {a: r, b: n, u: u, y: x}
  serial_types: {a: p, b: m, c: n, e: l, f: d, g: w}
  countries: {AE: ts, AR: ag, AT: au, AU: at, BE: be, BG: bu, BR: bl, CA: xxc, CH: sz, CI: iv,
    CL: cl, CM: cm, CN: cc, CO: ck, CU: cu, CZ: xr, DE: gw, DK: dk, DZ: ae, EG: ua, ES: sp, FI: fi,
    FR: fr, GB: xxk, GR: gr, HR: ci, HU: hu, ID: io, IE: ie, IL: is, IN: ii, IQ: iq, IR: ir, IS: ic,
    IT: it, JO: jo, JP: ja, KR: ko, KW: ku, LB: le, LU: lu, MA: mr, MX: mx, NL: ne, NO: no, NP: np,
    NZ: nz, PL: pl, PT: po, RO: rm, RU: ru, SA: su, SE: sw, SK: xo, SN: sg, SR: sr, SY: sy, TN: ti,
    TR: tu, UA: un, US: xxu, ZA: sa}
  relators: {005: act, 010: adp, 018: anm, 020: ann, 030: arr, 040: art, 050: asg, 060: asn,
    065: auc, 070: aut, 072: aqt, 075: aft, 080: aui, 090: aud, 100: ant, 110: bnd, 130: bkd,
    160: bsl, 170: cll, 180: ctg, 200: chr, 205: ctb, 210: cmm, 212: cwt, 220: com, 230: cmp,
    250: cnd, 260: cph, 273: cur, 275: dnc, 280: dte, 295: dgg, 300: drt, 305: dis, 310: dst,
    320: dnr, 330: dub, 340: edt, 350: egr, 360: etr, 370: flm, 390: fmo, 420: hnr, 430: ilu,
    440: ill, 460: ive, 470: ivr, 475: isb, 480: lbt, 510: ltg, 520: lyr, 545: mus, 550: nrt,
    557: orm, 560: org, 570: oth, 590: prf, 595: res, 600: pht, 605: pre, 610: prt, 630: pro,
    635: prg, 650: pbl, 651: pbd, 660: rcp, 675: rev, 690: aus, 695: sad, 700: scr, 705: scl,
    721: sng, 723: spn, 727: ths, 730: trl, 755: voc, 770: wam}
  vocabularies: {lc: 0, lcsh: 0, mesh: 2}
  vocabulary_codes: {rameau: ram}
  imprint_functions: {0: 1, 1: 0, 2: 2, 3: 3, 4: 4}
  title_kinds: {510: 1, 512: 4, 513: 5, 514: 6, 515: 7, 516: 8}
  note_tags: {320: 504, 322: 508, 323: 511, 324: 534, 325: 530, 328: 502, 330: 520, 332: 524,
              333: 521, 334: 586, 336: 516, 337: 538}
  # A tag, and the second indicator that goes with it.
  links: {411: 762, 421: 770, 422: 772, 423: 777, 430: 7800, 431: 7801, 432: 7802, 433: 7803,
    434: 7805, 435: 7806, 436: 7804, 437: 7807, 440: 7850, 441: 7851, 442: 7852, 443: 7853,
    444: 7854, 445: 7855, 446: 7856, 447: 7857, 448: 7858, 451: 775, 452: 776, 453: 767, 454: 765,
    461: 773, 464: 774, 488: 787, 455: 776, 456: 776, 462: 774, 463: 773}

units:
  leader:
    source: LDR
    target: LDR
    rules:
      - {at: 6, prepare: [{substring: 6, length: 1}, {lookup_each: statuses}]}
      - {at: 7, prepare: [{substring: 7, length: 1}, {lookup_each: record_types}]}
      - {at: 8, prepare: [{substring: 8, length: 1}, {lookup_each: levels}]}
      - {at: 18, prepare: [{substring: 18, length: 1}, {lookup_each: encoding_levels}]}
  control_number: {source: 001, occurrence: 1, target: same}
  latest_change: {source: 005, occurrence: 1, target: same,
                  rules: {prepare: {extract: '^(?:19|20)\d{12}\.\d$'}}}
  fixed_data: {target: 008, rules: {actions: {append: "      nuuuuuuuuxx |||||||||||||||||und d"}}}
  general_data:
    source: 100
    occurrence: 1
    target: 008
    rules:
      - {source: a, at: 1, prepare: {extract: '^\d\d(\d{6})'}}
      - {source: a, at: 7, prepare: [{substring: 9, length: 1}, {lookup_each: date_types}]}
      - {source: a, at: 8, prepare: [{extract: '^.{9}([12]...)'}, {pattern_replace: '\D', by: u}]}
      - {at: 12, actions: {append: "    "}}
      - {source: a, at: 12, prepare: [{extract: '^.{13}(\d...)'}, {pattern_replace: '\D', by: u}]}
      - {source: a, at: 23, if: is_text and not is_serial,
         prepare: [{substring: 18, length: 1}, {lookup_each: audiences}]}
      - {source: a, at: 29, if: is_text,
         prepare: [{substring: 21, length: 1}, {lookup_each: governments}]}
  main_language:
    source: 101
    occurrence: 1
    target: 008
    rules: {source: a, occurrence: 1, at: 36, prepare: [{case: lower}, {extract: '^[a-z]{3}'}],
            actions: [{set_variable: language}, copy]}
  country: {source: 102, occurrence: 1, target: 008,
            rules: {source: a, occurrence: 1, at: 16, prepare: {lookup: countries, otherwise: ""}}}
  book_data:
    source: 105
    occurrence: 1
    if: is_text and not is_serial
    target: 008
    rules:
      - {at: 19, actions: {append: "    "}}
      - {source: a, at: 19, prepare: [{substring: 1, length: 4}, {lookup_each: illustrations}]}
      - {at: 25, actions: {append: "    "}}
      - {source: a, at: 25, prepare: [{substring: 5, length: 4}, {lookup_each: contents}]}
      - {source: a, at: 30, prepare: {extract: '^.{8}([01|]{3})'}}
      - {source: a, at: 34, prepare: [{substring: 12, length: 1}, {lookup_each: literature}]}
      - {source: a, at: 35, prepare: {extract: '^.{12}([a-d])'}}
  serial_data:
    source: 110
    occurrence: 1
    if: is_text and is_serial
    target: 008
    rules:
      - {source: a, at: 19, prepare: [{substring: 2, length: 1}, {lookup_each: frequencies}]}
      - {source: a, at: 20, prepare: [{substring: 3, length: 1}, {lookup_each: regularities}]}
      - {source: a, at: 22, prepare: [{substring: 1, length: 1}, {lookup_each: serial_types}]}

  national_bibliography: {source: 020, target: 015, rules: {source: b, target: a}}
  isbn:
    source: 010
    target: 020
    rules:
      - {source: a, occurrence: 1, prepare: [trim_punctuation, {isbn_hyphens: "off"}]}
      - {source: b, target: q,
         actions: [{append: (}, {pattern_replace: '^\((.*)\)$', by: '\1', postfix: )}]}
      - {source: d, occurrence: 1, target: c, after_previous: " :"}
      - {source: z}
  issn:
    source: 011
    target: 022
    rules: [{source: a, occurrence: 1}, {source: f, occurrence: 1, target: l}, {source: yz}]
  ismn: {source: 013, target: 024, indicators: 2_, rules: [{source: a, occurrence: 1}, {source: z}]}
  other_numbers: {source: 017, if: not no_vocabulary, target: 024, indicators: 7_,
                  rules: {source: a2, occurrence: 1}}
  upc: {source: 072, target: 024, indicators: 1_, rules_from: ismn}
  ean: {source: 073, target: 024, indicators: 3_, rules_from: ismn}
  publisher_numbers:
    source: 071
    target: 028
    indicators: "52"
    rules: [{source: ind1, target: ind1, prepare: {extract: "[0-6]"}}, {source: ab, occurrence: 1}]
  system_numbers: {source: 035, target: same, indicators: __, rules_from: ismn}
  cataloguing_source: {source: 801, occurrence: 1, target: 040,
                       rules: {source: b, occurrence: 1, target: a}}
  languages:
    source: 101
    occurrence: 1
    target: 041
    rules:
      - {source: ind1, target: ind1, prepare: [{replace: 2, by: 1}, {extract: "[01]"}]}
      - {source: a}
      - {source: d, target: b}
      - {source: c, target: h}
      - {source: j}
      - {source: b, target: k}
  lc_classification: {source: 680, target: 050, indicators: _4, rules: {source: ab, occurrence: 1}}
  udc: {source: 675, target: 080, rules: {source: a, occurrence: 1}}
  dewey: {source: 676, target: 082, indicators: "04",
          rules: [{source: a}, {source: v, occurrence: 1, target: 2}]}
  other_classifications: {source: 686, target: 084, rules: [{source: a}, {source: 2, occurrence: 1}]}

  main_entries_from_here: {rules: {actions: {set_variable: meeting_tag, text: 111}}}
  main_person:
    source: 700
    occurrence: 1
    target: 100
    indicators: 1_
    ending: .
    rules:
      - {target: ind1, if: {subfield: b}, actions: {append: 0, if: {subfield: ind2, text: 0}}}
      - {target: ind1, if: {subfield: tag, text: [602, 720, 721, 722]}, actions: {append: 3}}
      - {source: ab, target: a, new_subfield: false, prepare: trim_punctuation,
         actions: {prefix: ", "}}
      - {source: d, occurrence: 1, target: b}
      - {source: c, after_previous: ",", prepare: trim_punctuation}
      - {source: g, occurrence: 1, target: q,
         actions: [{append: (}, {pattern_replace: '^\((.*)\)$', by: '\1', postfix: )}]}
      - {source: f, occurrence: 1, target: d, after_previous: ",",
         prepare: [{trim_punctuation: ()}, {pattern_replace: '-\.+$', by: "-"}]}
      - {source: t, occurrence: 1, after_previous: .}
      - {source: 4, prepare: {lookup: relators, otherwise: ""}}
      - {source: j, if: is_subject, target: v}
      - {source: x, if: is_subject}
      - {source: y, if: is_subject, target: z}
      - {source: z, if: is_subject, target: y}
      - {source: 2, occurrence: 1, if: is_subject and not is_coded_vocabulary,
         prepare: {lookup: vocabulary_codes}}
      - {source: 2, if: is_subject, target: ind2, prepare: {lookup: vocabularies, otherwise: 7}}
  main_body:
    source: 710
    occurrence: 1
    if: not has_person
    target: 110
    indicators: 2_
    ending: .
    keep_source_order: true
    rules:
      - {source: ind2, target: ind1, prepare: {extract: "[012]"}}
      - target: tag
        if: is_meeting
        actions: [{append: 611, if: is_subject}, {check_variable: meeting_tag, if: not is_subject}]
      - {source: agh, target: a, new_subfield: false,
         actions: [{set_variable: last, text: a}, {routine: trim_punctuation, prefix: ", "}]}
      - {source: b, if: not is_meeting, after_previous: .,
         actions: [{set_variable: last, text: b}, trim_punctuation]}
      - {source: b, if: is_meeting, target: e, after_previous: .,
         actions: [{set_variable: last, text: e}, trim_punctuation]}
      # A qualifier joins the name or the subdivision that it follows.
      - {source: c, target: a, new_subfield: false,
         action_condition: {check_variable: last, equals: a},
         actions: [{append: (, prefix: " "}, {pattern_replace: '^\((.*)\)$', by: '\1', postfix: )}]}
      - {source: c, target: b, new_subfield: false,
         action_condition: {check_variable: last, equals: b},
         actions: [{append: (, prefix: " "}, {pattern_replace: '^\((.*)\)$', by: '\1', postfix: )}]}
      - {source: c, target: e, new_subfield: false,
         action_condition: {check_variable: last, equals: e},
         actions: [{append: (, prefix: " "}, {pattern_replace: '^\((.*)\)$', by: '\1', postfix: )}]}
      - source: d
        target: n
        actions: [{set_variable: last, text: n}, {append: (}, {trim_punctuation: ()},
                  {append: ), if: no_date and no_place}]
      - {source: f, if: no_number, target: d,
         actions: [{append: (}, {trim_punctuation: ()}, {append: ), if: no_place}]}
      - {source: f, if: not no_number, target: d, after_previous: " :",
         actions: [{trim_punctuation: ()}, {append: ), if: no_place}]}
      - {source: e, if: no_number and no_date, target: c,
         actions: [{append: (}, {pattern_replace: '^\((.*)\)$', by: '\1', postfix: )}]}
      - {source: e, if: not (no_number and no_date), target: c, after_previous: " :",
         actions: {pattern_replace: '^\((.*)\)$', by: '\1', postfix: )}}
      - {source: 4, prepare: {lookup: relators, otherwise: ""}}
      - {source: j, if: is_subject, target: v}
      - {source: x, if: is_subject}
      - {source: y, if: is_subject, target: z}
      - {source: z, if: is_subject, target: y}
      - {source: 2, occurrence: 1, if: is_subject and not is_coded_vocabulary,
         prepare: {lookup: vocabulary_codes}}
      - {source: 2, if: is_subject, target: ind2, prepare: {lookup: vocabularies, otherwise: 7}}
  main_family: {source: 720, occurrence: 1, if: not has_person and not has_body, target: 100,
                indicators: 3_, ending: ., rules_from: main_person}

  abbreviated_titles: {source: 531, target: 210, indicators: 0_, rules_from: key_titles}
  key_titles:
    source: 530
    target: 222
    indicators: _0
    rules:
      - {source: a, occurrence: 1, if: {subfield: tag, text: 530}, target: ind2,
         prepare: {count_nonfiling: language}}
      - {source: ab, occurrence: 1, prepare: unmark_nonfiling}
  title:
    source: 200
    occurrence: 1
    target: 245
    indicators: "00"
    ending: .
    rules:
      - {target: ind1, if: has_person or has_body or has_family, actions: {append: 1}}
      - {source: a, occurrence: 1, target: ind2, prepare: {count_nonfiling: language}}
      - {source: a, occurrence: 1, prepare: [unmark_nonfiling, trim_punctuation]}
      - {source: h, target: n, after_previous: ., prepare: trim_punctuation}
      - {source: i, if: {subfield: h}, target: p, after_previous: ., prepare: unmark_nonfiling}
      - {source: i, if: {subfield: h, operator: "!="}, target: p, after_previous: ",",
         prepare: unmark_nonfiling}
      - {source: b, occurrence: 1, target: h,
         actions: [{append: "["}, {trim_punctuation: "[]", postfix: "]"}]}
      - {source: e, target: b, new_subfield: false, after_previous: " :",
         prepare: [unmark_nonfiling, {trim_punctuation: ": "}], actions: {prefix: " : "}}
      - {source: a, occurrence: rest, target: b, new_subfield: false, after_previous: " ;",
         prepare: [unmark_nonfiling, trim_punctuation], actions: {prefix: " ; "}}
      - {source: d, target: b, new_subfield: false, after_previous: " =",
         prepare: [unmark_nonfiling, {trim_punctuation: "= "}], actions: {prefix: " = "}}
      - {source: fg, target: c, new_subfield: false, after_previous: " /",
         prepare: {trim_punctuation: "/ "}, actions: {prefix: " ; "}}
      - {source: c, target: c, new_subfield: false, after_previous: " /",
         prepare: unmark_nonfiling, actions: {prefix: ". "}}
  titles_by_other_authors: {source: 200, target: 740, indicators: "02",
                            rules: {source: c, target: a, new_field: true}}
  title_in_other_scripts: {source: 200, occurrence: rest, target: 246, indicators: 3_,
                           rules_from: variant_titles}
  variant_titles:
    source: [510-518, 520, 532, 540, 541, 545]
    target: 246
    indicators: 3_
    rules:
      - {source: tag, target: ind2, prepare: {lookup: title_kinds, otherwise: ""}}
      - {source: a, occurrence: 1, prepare: trim_punctuation}
      - {source: e, target: b, new_subfield: false, after_previous: " :", actions: {prefix: " : "}}
      - {source: h, target: n, after_previous: .}
      - {source: i, target: p, after_previous: .}
  edition:
    source: 205
    target: 250
    rules:
      - {source: ab, target: a, new_subfield: false, prepare: trim_punctuation,
         actions: {prefix: ", "}}
      - {source: d, target: b, new_subfield: false, after_previous: " =", actions: {prefix: " = "}}
      - {source: fg, target: b, new_subfield: false, after_previous: " /", actions: {prefix: " ; "}}
  music_format: {source: 208, occurrence: 1, target: 254, rules: {source: a, occurrence: 1}}
  scale: {source: 206, target: 255, rules: {source: ab, target: a, new_subfield: false,
                                            actions: {prefix: " "}}}
  file_characteristics: {source: 230, occurrence: 1, target: 256, rules_from: music_format}
  imprint:
    source: [210, 214]
    target: 264
    indicators: _1
    keep_source_order: true
    rules:
      - {source: ind2, if: {subfield: tag, text: 214}, target: ind2,
         prepare: {lookup: imprint_functions, otherwise: ""}}
      - {source: a, after_previous: " ;", prepare: trim_punctuation}
      - {source: c, target: b, after_previous: " :", prepare: trim_punctuation}
      - {source: d, target: c, after_previous: ","}
      - {source: r, target: b, after_previous: " :"}
  manufacture:
    source: 210
    target: 264
    indicators: _3
    keep_source_order: true
    rules:
      - {source: e, target: a, after_previous: " ;", prepare: {trim_punctuation: ()}}
      - {source: g, target: b, after_previous: " :", prepare: {trim_punctuation: ()}}
      - {source: h, target: c, after_previous: ",", prepare: {trim_punctuation: ()}}
  collation:
    source: 215
    target: 300
    rules:
      - {source: a, after_previous: " +"}
      - {source: c, target: b, new_subfield: false, after_previous: " :", actions: {prefix: ", "}}
      - {source: d, target: c, after_previous: " ;"}
      - {source: e, new_subfield: false, after_previous: " +", actions: {prefix: " + "}}
  frequency: {source: 326, target: 310,
              rules: [{source: a, occurrence: 1}, {source: b, occurrence: 1, after_previous: ","}]}
  numbering: {source: 207, target: 362, indicators: 0_,
              rules: {source: a, new_subfield: false, actions: {prefix: " ; "}}}
  series:
    source: 225
    target: 490
    indicators: 0_
    keep_source_order: true
    rules:
      - {target: ind1, if: has_series_link, actions: {append: 1}}
      - {source: ahi, target: a, new_subfield: false, after_previous: .,
         prepare: trim_punctuation, actions: {prefix: ". "}}
      - {source: d, target: a, after_previous: " =", prepare: {trim_punctuation: "= "}}
      - {source: e, target: a, new_subfield: false, after_previous: " :", actions: {prefix: " : "}}
      - {source: f, target: a, new_subfield: false, after_previous: " /", actions: {prefix: " / "}}
      - {source: x, after_previous: ","}
      - {source: v, after_previous: " ;"}

  notes:
    source: [300-316, 320-325, 328, 330, 332-334, 336, 337]
    target: 500
    rules:
      - {source: tag, target: tag, prepare: {lookup: note_tags, otherwise: ""}}
      - {target: ind1, if: {subfield: tag, text: 323}, actions: {append: 0}}
      - {source: a, new_subfield: false, actions: {prefix: " "}}
      - {source: bcdet, if: {subfield: tag, text: 328}, target: a, new_subfield: false,
         actions: {prefix: " : "}}
  contents_note: {source: 327, target: 505, indicators: 0_,
                  rules: {source: abcd, target: a, new_subfield: false, actions: {prefix: " -- "}}}

  persons_as_subjects: {source: [600, 602, 604], target: 600, indicators: "14", ending: .,
                        keep_source_order: true, rules_from: main_person}
  bodies_as_subjects: {source: 601, target: 610, indicators: "24", ending: .,
                       keep_source_order: true, rules_from: main_body}
  titles_as_subjects: {source: 605, target: 630, indicators: "04", ending: .,
                       keep_source_order: true, rules_from: topics}
  topics:
    source: [606, 615]
    target: 650
    indicators: _4
    ending: .
    keep_source_order: true
    rules:
      - {source: a, occurrence: 1}
      - {source: a, occurrence: rest, target: x}
      - {source: h, if: {subfield: tag, text: 605}, target: n, after_previous: .}
      - {source: i, if: {subfield: tag, text: 605}, target: p, after_previous: .}
      - {source: j, target: v}
      - {source: x}
      - {source: y, target: z}
      - {source: z, target: y}
      - {source: 2, occurrence: 1, if: not is_coded_vocabulary, prepare: {lookup: vocabulary_codes}}
      - {source: 2, target: ind2, prepare: {lookup: vocabularies, otherwise: 7}}
  places: {source: 607, target: 651, indicators: _4, ending: ., keep_source_order: true,
           rules_from: topics}
  keywords: {source: 610, target: 653, rules: {source: a}}
  genres: {source: 608, target: 655, indicators: _4, ending: ., keep_source_order: true,
           rules_from: topics}

  further_main_persons: {source: [700, 720], occurrence: rest, target: 700, indicators: 1_,
                         ending: ., rules_from: main_person}
  other_persons: {source: [701-703, 721-723], target: 700, indicators: 1_, ending: .,
                  rules_from: main_person}
  family_beside_the_main_entry: {source: 720, occurrence: 1, if: has_person or has_body, target: 700,
                                 indicators: 3_, ending: ., rules_from: main_person}
  added_entries_from_here: {rules: {actions: {set_variable: meeting_tag, text: 711}}}
  body_beside_the_main_entry: {source: 710, occurrence: 1, if: has_person, target: 710,
                               indicators: 2_, ending: ., keep_source_order: true,
                               rules_from: main_body}
  further_main_bodies: {source: 710, occurrence: rest, target: 710, indicators: 2_, ending: .,
                        keep_source_order: true, rules_from: main_body}
  other_bodies: {source: 711-713, target: 710, indicators: 2_, ending: ., keep_source_order: true,
                 rules_from: main_body}
  uniform_titles:
    source: [500, 501, 506, 507]
    target: 730
    indicators: 0_
    rules:
      - {source: a, occurrence: 1, target: ind1, prepare: count_nonfiling}
      - {source: a, occurrence: 1, prepare: unmark_nonfiling}
      - {source: h, target: n, after_previous: .}
      - {source: i, target: p, after_previous: .}
      - {source: m, occurrence: 1, target: l, after_previous: .}
  works_with_their_authors:
    source: [576, 577]
    target: 730
    indicators: 0_
    rules: {source: t, occurrence: 1, target: a}

  # A link gives its target in subfields of its own, or in fields embedded after $1.
  links:
    source: 411-488
    if: not is_embedded
    target: 787
    indicators: 0_
    rules:
      - {target: none, actions: {set_variable: in_title, text: yes}}
      - {source: tag, target: tag, prepare: [{lookup: links, otherwise: ""}, {substring: 1, length: 3}]}
      - {source: tag, target: ind2, prepare: [{lookup: links, otherwise: ""}, {substring: 4}]}
      - {source: a, occurrence: 1, if: has_title}
      - {source: t, occurrence: 1, prepare: trim_punctuation}
      - {source: 1, target: none, prepare: {extract: '^(?:200|225|500|530)'},
         actions: {set_variable: in_title}}
      - {source: a, if: not has_title, target: t, new_subfield: false,
         action_condition: {check_variable: in_title}, prepare: trim_punctuation,
         actions: {prefix: " ; "}}
      - {source: v, target: g}
      - {source: x, occurrence: 1, prepare: {extract: '\d{4}-?\d{3}[\dXx]'}}
      - {source: y, if: {subfield: tag, operator: "!=", text: 411}, target: z}
      - {source: 0, target: w}
      - {source: 1, target: w, prepare: {extract: '^001(.+)'}}
  embedded_links: {source: 411-488, if: is_embedded, target: 787, indicators: 0_,
                   keep_source_order: true, rules_from: links}
  series_links:
    source: 410
    if: not is_embedded
    target: 830
    indicators: _0
    rules:
      - {target: none, actions: {set_variable: in_title, text: yes}}
      - {source: t, occurrence: 1, target: a, prepare: trim_punctuation}
      - {source: 1, target: none, prepare: {extract: '^(?:200|225|500|530)'},
         actions: {set_variable: in_title}}
      - {source: a, if: not has_title, target: a, new_subfield: false,
         action_condition: {check_variable: in_title}, prepare: trim_punctuation,
         actions: {prefix: " ; "}}
      - {source: v, occurrence: 1, after_previous: " ;"}
      - {source: x, occurrence: 1, prepare: {extract: '\d{4}-?\d{3}[\dXx]'}}
      - {source: 0, target: w}
      - {source: 1, target: w, prepare: {extract: '^001(.+)'}}
  embedded_series_links: {source: 410, if: is_embedded, target: 830, indicators: _0,
                          keep_source_order: true, rules_from: series_links}
  addresses:
    source: 856
    target: same
    indicators: 4_
    rules: [{source: u}, {source: q, occurrence: 1}, {source: 2, target: y}, {source: z}]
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
