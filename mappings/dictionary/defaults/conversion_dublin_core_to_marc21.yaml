wording: {en: Dublin Core to MARC 21, nl: Dublin Core naar MARC 21, fr: Dublin Core vers MARC 21}
description: Carries over all fifteen elements. Creators and contributors become name headings, and
  subjects become headings of no named vocabulary. The language of a value is left out.
from: dublin_core
to: marc21
automatic: true
occurrence: all
sort_fields: true
drop_repeats: true
leader: "00000nam a22000003i 4500"

conditions:
  is_address: {elements: [{subfield: a, position: 1, text: ["http://", "https://", "ftp://"]}]}
  is_publication_date: {elements: [{subfield: q, text: ["", issued, created, dateCopyrighted]}]}

tables:
  name_tags: {person: 100, body: 110, person+: 700, body+: 710}
  name_indicators: {person: 1, body: 2}
  record_types: {text: am, image: km, stillimage: km, movingimage: gm, sound: im, dataset: mm,
                 software: mm, interactiveresource: mm, service: mm, physicalobject: rm,
                 collection: pc}
  description_tags: {tableOfContents: 505}
  link_tags: {isPartOf: 773, hasPart: 774, isVersionOf: 775, hasVersion: 775, isFormatOf: 776,
              hasFormat: 776, replaces: 780, isReplacedBy: 785}
  link_indicators: {replaces: 0, isReplacedBy: 0}

units:
  control_number: {source: 001, occurrence: 1, target: same}
  record_type:
    source: TYP
    target: LDR
    rules: {source: a, at: 7, prepare: [{pattern_replace: '.*/| '},
                                        {lookup: record_types, otherwise: ""}]}
  fixed_data: {target: 008, rules: {actions: {append: "      nuuuuuuuuxx |||||||||||||||||und d"}}}
  # Repositories list the days on which they took it in before the date of issue.
  date:
    source: DAT
    if: is_publication_date
    rules: {source: a, action_condition: {extract: '\d{4}'}, actions: {set_variable: date}}
  date_of_issue: {source: DAT, if: {subfield: q, text: issued}, rules_from: date}
  any_date: {source: DAT, occurrence: 1, action_condition: {check_variable: date, equals: ""},
             rules: {source: a, actions: {set_variable: date}}}
  fixed_year:
    target: 008
    rules: {at: 7, prepare: [{check_variable: date}, {pattern_replace: '\b(\d{3})0s', by: '\1u'},
                             {extract: '[12]\d\d[\du]'}, {pattern_replace: .+, by: 's\0    '}]}
  languages:
    source: LAN
    for_each: [{split: [",", ;]}, language_code]
    target: 041
    rules:
      - {source: a, new_field: false}
      - {source: a, target: none, action_condition: {check_variable: language, equals: ""},
         actions: {set_variable: language}}
  fixed_language: {target: 008, rules: {at: 36, actions: {check_variable: language}}}
  language_notes:
    source: LAN
    target: 546
    rules:
      - {source: a, target: none, prepare: language_code, actions: {set_variable: code}}
      - {source: a, action_condition: {check_variable: code, equals: ""}}

  isbn:
    source: IDE
    for_each:
      - {extract: '(?i)^(?:urn:)?(?:isbn\W*)?((?:97[89]-?)?(?:\d-?){9}[\dx])(?:$| )'}
      # Only a number with the right check digit gets hyphens.
      - {isbn_hyphens: "off"}
      - {isbn_hyphens: "on"}
      - {extract: .+-.+}
    target: 020
    rules: {source: a, prepare: {isbn_hyphens: "off"}}
  issn: {source: IDE, for_each: {extract: '(?i)^(?:urn:)?(?:issn\W*)?(\d{4}-\d{3}[\dx])$'},
         target: 022, rules: {source: a}}
  doi:
    source: IDE
    for_each: {extract: '(?i)^(?:(?:info:)?doi[:/] ?|https?://(?:dx\.)?doi\.org/)?(10\.\d{4,}/\S+)$'}
    target: 024
    indicators: 7_
    rules: [{source: a}, {target: 2, actions: {append: doi}}]
  other_identifiers:
    source: IDE
    if: not is_address
    for_each: {pattern_replace: '(?i)^(?:(?:urn:|info:)?(?:issn|doi)|10\.\d{4,}/|\d{4}-\d{3}[\dx]$).*'}
    target: 024
    indicators: 8_
    rules:
      - source: a
        target: none
        prepare: [{isbn_hyphens: "off"}, {isbn_hyphens: "on"},
                  {extract: '(?i)^(?:urn:)?(?:isbn\W*)?(?:\d+-){3,4}[\dx](?:$| )'}]
        actions: {set_variable: isbn}
      - {source: a, action_condition: {check_variable: isbn, equals: ""}}
  addresses: {source: IDE, if: is_address, target: 856, indicators: "40",
              rules: {source: a, target: u}}
  origin: {target: 042, rules: {actions: {append: dc}}}

  creators:
    source: CRE
    for_each: {split: ;}
    target: 700
    rules:
      - {source: a, target: none, prepare: name_kind, actions: {set_variable: kind}}
      - target: tag
        actions: [{check_variable: kind}, {check_variable: has_main},
                  {lookup: name_tags, apply_to_output: true}]
      - {target: ind1, prepare: [{check_variable: kind}, {lookup: name_indicators}]}
      - {source: a, action_condition: {check_variable: kind, equals: body}}
      - source: a
        action_condition: {check_variable: kind, equals: person}
        prepare: [{pattern_replace: ' \(?\d{3,4}\??-(?:\d{3,4}\??)?\)?\.?$'}, invert_name,
                  {pattern_replace: ',$'}]
      - {source: a, target: d, after_previous: ",",
         action_condition: {check_variable: kind, equals: person},
         prepare: {extract: ' \(?(\d{3,4}\??-(?:\d{3,4}\??)?)\)?\.?$'}}
      - {target: none, actions: {set_variable: has_main, text: +}}
  no_more_main_entries: {rules: {actions: {set_variable: has_main, text: +}}}
  contributors: {source: CON, for_each: {split: ;}, target: 700, rules_from: creators}

  title:
    source: TIT
    if: {subfield: q}
    target: 246
    indicators: 3_
    rules:
      - {target: tag, action_condition: {check_variable: has_title, equals: ""},
         actions: {append: 245}}
      - {target: ind1, action_condition: {check_variable: has_title, equals: ""},
         actions: [{append: 0, if: {field: CRE}}, {append: 1}]}
      - {source: a, target: ind2, action_condition: {check_variable: has_title, equals: ""},
         prepare: {count_nonfiling: language}}
      - {source: a, prepare: [unmark_nonfiling, {pattern_replace: '\s+', by: " "},
                              {pattern_replace: ' : .*'}]}
      - {source: a, target: b, after_previous: " :",
         prepare: [{pattern_replace: '\s+', by: " "}, {extract: ' : (.*)'}]}
      - {target: none, actions: {set_variable: has_title, text: +}}
  alternative_titles: {source: TIT, if: {subfield: q, operator: "!="}, target: 246, indicators: 3_,
                       rules_from: title}

  # "London : Penguin" is a place and a publisher.
  publishers:
    source: PUB
    target: 264
    indicators: _1
    rules:
      - {source: a, new_field: false, after_previous: " ;", prepare: {extract: '^(.*?) : '}}
      - {source: a, target: b, new_field: false, after_previous: " :",
         prepare: {pattern_replace: '^.*? : '}}
  year:
    target: 264
    indicators: _1
    rules: {target: c, new_field: false, after_previous: ",",
            prepare: [{check_variable: date}, {pattern_replace: 'T\d\d:.*'}]}
  formats: {source: FOR, target: 300, rules: {source: a}}
  coverage: {source: COV, if: {subfield: q}, target: 500, rules: {source: a}}
  places: {source: COV, if: {subfield: q, text: spatial}, target: 651, indicators: _4,
           rules_from: subjects}
  periods: {source: COV, if: {subfield: q, text: temporal}, target: 648, indicators: _4,
            rules_from: subjects}
  descriptions:
    source: DES
    target: 520
    rules:
      - {source: q, target: tag, prepare: {lookup: description_tags, otherwise: ""}}
      - {target: ind1, if: {subfield: q, text: tableOfContents}, actions: {append: 0}}
      - {source: a}
  rights:
    source: RIG
    target: 540
    rules: [{source: a}, {source: a, target: u, if: is_address}]
  subjects:
    source: SUB
    for_each: {split: ;}
    target: 650
    indicators: _4
    rules:
      - {source: a, prepare: {pattern_replace: '\s*--.*'}}
      - {source: a, target: x, prepare: [{extract: '--(.*)'}, {split: --}]}
  types: {source: TYP, target: 655, indicators: _4, rules: {source: a}}
  sources: {source: SOU, target: 786, indicators: 0_, rules: {source: a, target: n}}
  relations:
    source: REL
    target: 787
    indicators: 0_
    rules:
      - {source: q, target: tag, prepare: {lookup: link_tags, otherwise: ""}}
      - {source: q, target: ind2, prepare: {lookup: link_indicators, otherwise: ""}}
      - {source: a, target: t, if: not is_address}
      - {source: a, target: o, if: is_address}
  items: {source: 952, target: same}
