# How records are told apart, matched, shown and catalogued. A format's fields are in
# fields_NAME.yaml, and its profiles in profiles.yaml. "panizzi formats copy" starts a new one.

marc21:
  wording: {en: MARC 21 bibliographic, nl: MARC 21 bibliografisch, fr: MARC 21 bibliographique}
  kind: bibliographic
  identification: ["LDR[6] = a, c, d, e, f, g, i, j, k, m, o, p, r, t", 245 or not 200]
  matching: {number: [001], agency: [003], title: [245abnp]}
  alternate_script: {tag: 880, link_subfield: 6}
  summary: {title: title, author: author, year: year, imprint: publisher}
  display: [full_title, authors, other_titles, edition, imprint, collation, series, subjects,
            summary, contents, notes, isbn, issn, classification, local_shelfmark, online]
  items:
    # As Koha writes it. Other systems keep local notes in 952 $a.
    - tag: 952
      only_with: [952bopy]
      barcode: 952p
      location: [952b, 952a]
      sublocation: 952c
      material_type: [952y, 942c]
      shelfmark: 952o
      volume: 952h
      owner: 952a
      statistical_code: 952$8
      notes: 952z
      electronic_holdings: 952u
    - tag: 852
      copy_tag: 876
      link_subfield: 8
      barcode: [876p, 852p]
      institution: 852a
      location: 852b
      sublocation: [876l, 852c]
      shelfmark: 852hijklm
      volume: [876$3, 852$3]
      notes: [852z, 876z]
      electronic_holdings: 852u
    - tag: 995
      barcode: 995f
      location: [995c, 995b]
      sublocation: 995e
      material_type: [995r, 942c]
      shelfmark: 995k
      volume: 995v
      owner: 995b
      statistical_code: 995h
      notes: 995u
      electronic_holdings: 995$7
  technical_data:
    bibliographic_type: LDR[7]
    status: LDR[5]
    # Koha's "suppress in OPAC".
    hidden: 942n = 1
  # Private notes, prices and suppliers.
  staff_only: [541|0*|, 561|0*|, 583|0*|, 583x, 852x, 876cex, 952egvx]
  relations:
    numbers: [001, 035a]
    agency_numbers: {DLC: 010a}
    standard_numbers: [022a, 020a]
    target: w
    id_form: (Panizzi)DATABASE.NUMBER
    standard_number: xz
    title: tsa
    description: cnp
    volume: vg
  doublet_checks:
    - {source: 001, index: number}
    - {source: 010a, index: number}
    - {source: 020a, index: isbn}
    - {source: 022a, index: issn}
    - {source: 035a, index: number}
    - {source: 245anp, index: title, found: compare}
    - {source: 100a}
    - {source: 250a}
    - {source: "008[7-10]"}
  templates:
    book:
      wording: {en: Book, nl: Boek, fr: Livre}
      leader: "00000nam a2200000 i 4500"
      fields: ["008 YYMMDDs        xx            000 0 und d", 020 __ $a, 100 1_ $a, 245 10 $a $b $c,
               250 __ $a, 264 _1 $a $b $c, 300 __ $a $c, 520 __ $a, 650 _0 $a]
    serial:
      wording: {en: Serial or series, nl: Periodiek of reeks, fr: Périodique ou collection}
      leader: "00000nas a2200000 i 4500"
      fields: ["008 YYMMDDc    9999xx uu         0    0und d", 022 __ $a, 245 00 $a,
               264 _1 $a $b $c, 310 __ $a, 650 _0 $a]
  tag_pattern: 3N
  subfield_pattern: 1LN
  local_tags: [9XX, X9X, XX9]
  local_code: 9
  field_order: [001, 003, 005, 006, 007, 008, 0XX, 1XX, 2XX, 3XX, 4XX, 5XX, 6XX, 7XX, 8XX, 9XX]

marc21_authority:
  wording: {en: MARC 21 authority, nl: MARC 21 autoriteiten, fr: MARC 21 autorités}
  kind: authority
  identification: ["LDR[6] = z"]
  matching: {number: [001], agency: [003], title: [1XX]}
  alternate_script: {tag: 880, link_subfield: 6}
  summary: {title: main_heading}
  display: [main_heading, see_reference, see_also_reference, classification, notes]
  technical_data: {status: "LDR[5]"}
  doublet_checks:
    - {source: 010a, index: number}
  templates:
    person:
      wording: {en: Person, nl: Persoon, fr: Personne}
      leader: "00000nz  a2200000n  4500"
      fields: [100 1_ $a $d, 400 1_ $a, 670 __ $a]
    topic:
      wording: {en: Topic, nl: Onderwerp, fr: Sujet}
      leader: "00000nz  a2200000n  4500"
      fields: [150 __ $a, 450 __ $a, 550 __ $a]
  tag_pattern: 3N
  subfield_pattern: 1LN
  local_tags: [9XX, X9X, XX9]
  local_code: 9
  field_order: [001, 003, 005, 008, 0XX, 1XX, 2XX, 3XX, 4XX, 5XX, 6XX, 7XX, 8XX, 9XX]

marc21_community:
  wording: {en: MARC 21 community information, nl: MARC 21 sociale kaart,
            fr: MARC 21 renseignements communautaires}
  kind: community
  identification: ["LDR[6] = q"]
  matching: {number: [001], agency: [003], title: [245abnp, 1XX]}
  alternate_script: {tag: 880, link_subfield: 6}
  summary: {title: title, imprint: address}
  display: [title, address, hours, summary, subjects, online]
  technical_data: {status: "LDR[5]"}
  doublet_checks:
    - {source: 110ab, index: author}
  templates:
    organisation:
      wording: {en: Organisation, nl: Organisatie, fr: Organisme}
      leader: "00000nqo a2200000   4500"
      fields: [110 2_ $a, 270 1_ $a $b $k, 307 __ $a, 520 __ $a, 650 _0 $a]
  tag_pattern: 3N
  subfield_pattern: 1LN
  local_tags: [9XX, X9X, XX9]
  local_code: 9
  field_order: [001, 003, 005, 007, 008, 0XX, 1XX, 2XX, 3XX, 4XX, 5XX, 6XX, 7XX, 8XX, 9XX]

# No database has this format, so an import sets such records aside in its reject file.
# Their numbers could otherwise replace the titles that they belong to.
marc21_holdings:
  wording: {en: MARC 21 holdings, nl: MARC 21 bezit, fr: MARC 21 fonds}
  kind: holdings
  identification: ["LDR[6] = u, v, x, y", not 2XX or 245]
  matching: {number: [001], agency: [003]}

unimarc:
  wording: {en: UNIMARC bibliographic, nl: UNIMARC bibliografisch, fr: UNIMARC bibliographique}
  kind: bibliographic
  identification: ["LDR[6] = a, b, c, d, e, f, g, i, j, k, l, m, r", not 245]
  matching: {number: [001], title: [200aehi]}
  summary: {title: title, author: author, year: year, imprint: publisher}
  display: [full_title, authors, other_titles, edition, imprint, manufacture, collation, series,
            subjects, summary, contents, notes, isbn, issn, classification, online]
  items:
    - tag: 995
      barcode: 995f
      location: [995c, 995b]
      sublocation: 995e
      material_type: [995r, 942c]
      shelfmark: 995k
      volume: 995v
      owner: 995b
      statistical_code: 995h
      notes: 995u
      electronic_holdings: 995$7
  technical_data: {bibliographic_type: "LDR[7]", status: "LDR[5]"}
  staff_only: [830, 995px]
  relations:
    numbers: [001, 035a]
    standard_numbers: [011a, 010a]
    target: 0
    id_form: (Panizzi)DATABASE.NUMBER
    embedded: 1
    standard_number: xy
    title: ta
    volume: v
  doublet_checks:
    - {source: 001, index: number}
    - {source: 010a, index: isbn}
    - {source: 011a, index: issn}
    - {source: 200ahi, index: title, found: compare}
    - {source: 700a}
    - {source: 205a}
    - {source: "100a[9-12]"}
  templates:
    book:
      wording: {en: Book, nl: Boek, fr: Livre}
      leader: "00000nam0 2200000   450 "
      fields: [010 __ $a, 101 0_ $a, 200 1_ $a $e $f, 205 __ $a, 214 _0 $a $c $d, 215 __ $a $d,
               330 __ $a, 606 __ $a, 700 _1 $a $b]
    serial:
      wording: {en: Serial or series, nl: Periodiek of reeks, fr: Périodique ou collection}
      leader: "00000nas0 2200000   450 "
      fields: [011 __ $a, 101 0_ $a, 200 1_ $a $e, 214 _0 $a $c $d, 326 __ $a, 606 __ $a]
  tag_pattern: 3N
  subfield_pattern: 1AN
  local_tags: [9XX, X9X, XX9]
  local_code: 9
  field_order: [001, 003, 005, 0XX, 1XX, 2XX, 3XX, 4XX, 5XX, 6XX, 7XX, 8XX, 9XX]

unimarc_authority:
  wording: {en: UNIMARC authority, nl: UNIMARC autoriteiten, fr: UNIMARC autorités}
  kind: authority
  identification: ["LDR[6] = x, y, z or 152", 2XX]
  matching: {number: [001], title: [2XX]}
  summary: {title: main_heading}
  display: [main_heading, see_reference, see_also_reference, classification, notes]
  technical_data: {status: "LDR[5]"}
  templates:
    person:
      wording: {en: Person, nl: Persoon, fr: Personne}
      leader: "00000nx  a2200000   450 "
      fields: [200 _1 $a $b $f, 400 _1 $a $b, 810 __ $a]
  tag_pattern: 3N
  subfield_pattern: 1AN
  local_tags: [9XX, X9X, XX9]
  local_code: 9
  field_order: [001, 003, 005, 0XX, 1XX, 2XX, 3XX, 4XX, 5XX, 6XX, 7XX, 8XX, 9XX]

smart:
  wording: Smart
  kind: bibliographic
  identification: ["not LDR[6] = x, y, z", 200 and not 245]
  matching: {number: [001], title: [200ae]}
  summary: {title: title, author: author, year: year, imprint: publisher}
  display: [full_title, authors, other_titles, edition, imprint, collation, language, subjects,
            summary, notes, isbn, issn, classification, online]
  items:
    - tag: 995
      barcode: 995f
      institution: 995a
      location: 995b
      sublocation: 995c
      material_type: 995r
      shelfmark: 995k
      volume: 995v
      year: 995y
      owner: 995o
      manager: 995m
      statistical_code: 995h
      notes: 995u
      electronic_holdings: 995$7
  technical_data: {bibliographic_type: "LDR[7]", status: "LDR[5]"}
  relations:
    numbers: [001]
    target: 0
    id_form: Bib:DATABASE:NUMBER
    title: t
    volume: v
    form_indication: f
  doublet_checks:
    - {source: 010a, index: isbn}
    - {source: 011a, index: issn}
    - {source: 200a, index: title, found: compare}
    - {source: 700a}
    - {source: 205a}
    - {source: 210d}
  templates:
    book:
      wording: {en: Book, nl: Boek, fr: Livre}
      leader: "00000nam  2200000   450 "
      fields: [010 __ $a, 101 __ $a, 200 __ $a $e $f, 205 __ $a, 210 __ $a $c $d, 215 __ $a,
               320 __ $a, 630 __ $a, 700 __ $a $b]
    series:
      wording: {en: Serial or series, nl: Periodiek of reeks, fr: Périodique ou collection}
      leader: "00000nas  2200000   450 "
      fields: [011 __ $a, 101 __ $a, 200 __ $a, 210 __ $a $c $d]
  tag_pattern: 3N
  subfield_pattern: 1AN
  field_order: [001, 005, 0XX, 1XX, 2XX, 3XX, 5XX, 6XX, 7XX, 8XX, 9XX]

smart_authorities:
  wording: SmartAuthorities
  kind: authority
  identification: ["LDR[6] = x, y, z", 2XX]
  matching: {number: [001], title: [2XX]}
  summary: {title: main_heading}
  display: [main_heading, see_reference, see_also_reference, use_instead, notes]
  templates:
    person:
      wording: {en: Person, nl: Persoon, fr: Personne}
      leader: "00000nx   2200000   450 "
      fields: [200 __ $a $b, 400 __ $a $b]
    keyword:
      wording: {en: Keyword, nl: Trefwoord, fr: Mot-clé}
      leader: "00000nx   2200000   450 "
      fields: [220 __ $a, 420 __ $a, 520 __ $a]
  tag_pattern: 3N
  subfield_pattern: 1AN

authority_list:
  wording: AuthorityList
  kind: authority
  identification: ["LDR[6] = x, y, z", 200]
  matching: {number: [200a], agency: [200a]}
  summary: {title: main_heading}
  display: [main_heading]
  authority_list: {code: 200a, wording: 200b}
  templates:
    entry:
      wording: {en: Code, nl: Code, fr: Code}
      leader: "00000nx   2200000   450 "
      fields: [200 __ $a $b]
  tag_pattern: 3N
  subfield_pattern: 1AN

smart_keywords:
  wording: SmartKeywords
  kind: authority
  identification: ["LDR[6] = x, y, z", 220]
  matching: {number: [001], title: [220]}
  summary: {title: main_heading}
  display: [main_heading, see_reference, see_also_reference, use_instead, notes]
  templates:
    keyword:
      wording: {en: Keyword, nl: Trefwoord, fr: Mot-clé}
      leader: "00000nx   2200000   450 "
      fields: [220 __ $a $8 eng, 220 __ $a $8 dut, 220 __ $a $8 fre]
  default_language: eng
  languages: [eng, dut, fre]
  language_subfield: 8
  tag_pattern: 3N
  subfield_pattern: 1AN

smart_thesaurus:
  wording: SmartThesaurus
  kind: authority
  identification: ["LDR[6] = x, y, z", 220]
  matching: {number: [001], title: [220]}
  summary: {title: main_heading}
  display: [main_heading, see_reference, broader, narrower, see_also_reference, use_instead, notes]
  templates:
    term:
      wording: {en: Term, nl: Term, fr: Terme}
      leader: "00000nx   2200000   450 "
      fields: [220 __ $a, 300 __ $a, 420 __ $a, 550 __ $a]
  tag_pattern: 3N
  subfield_pattern: 1AN

# Each element is a field, under the first three letters of its name.
dublin_core:
  wording: Dublin Core
  kind: bibliographic
  identification: [TIT]
  matching: {number: [001, IDEa], title: [TITa]}
  summary: {title: title, author: author, year: year, imprint: publisher}
  display: [title, authors, imprint, collation, language, subjects, notes, identifiers, rights]
  items:
    - tag: 952
      only_with: [952bopy]
      barcode: 952p
      location: [952b, 952a]
      sublocation: 952c
      material_type: [952y, 942c]
      shelfmark: 952o
      volume: 952h
      owner: 952a
      statistical_code: 952$8
      notes: 952z
      electronic_holdings: 952u
  technical_data: {bibliographic_type: "LDR[7]", status: "LDR[5]"}
  doublet_checks:
    - {source: IDEa, index: number}
    - {source: TITa, index: title, found: compare}
    - {source: CREa}
    - {source: DATa}
  templates:
    resource:
      wording: {en: Resource, nl: Bron, fr: Ressource}
      leader: "00000nam a22000003  4500"
      fields: [TIT __ $a, CRE __ $a, SUB __ $a, DES __ $a, PUB __ $a, DAT __ $a, TYP __ $a,
               IDE __ $a, LAN __ $a]
  tag_pattern: 3UN
  subfield_pattern: 1LN
  local_tags: [9XX]
