# By format: which fields take their headings from authorities, and what an authority holds.

marc21:
  family: marc21
  id_subfield: 0
  id_form: (Panizzi)DATABASE.NUMBER
  number_subfield: 9
  vocabulary_subfield: 2
  language_subfield: 9
  controlled:
    person:
      sources: [100abcdfgklmnopqrst, 700abcdfgklmnopqrst]
      headings: [100]
      lower: tk
      vocabulary: name
      indicator: 1
      browse: author
    body:
      sources: [110abcdfgklmnoprst, 710abcdfgklmnoprst]
      headings: [110, 151]
      lower: btkndc
      vocabulary: name
      indicator: 1
      browse: author
    meeting:
      sources: [111acdefgklnpqst, 711acdefgklnpqst]
      headings: [111]
      lower: etkndc
      vocabulary: name
      indicator: 1
      browse: author
    title:
      sources: [130adfgklmnoprst nonfiling=ind1, 730adfgklmnoprst nonfiling=ind1]
      headings: [130]
      lower: npklfs
      vocabulary: name
      browse: title
    title_of_a_name:
      sources: [240adfgklmnoprs nonfiling=ind2]
      headings: [100, 110, 111]
      lower: npklfs
      vocabulary: name
      after: [100abcdq, 110abcdgn, 111acdegnq]
      codes: {t: a}
      browse: title
    series:
      sources: [440anp nonfiling=ind2, 830adfgklmnoprst nonfiling=ind2]
      headings: [130]
      lower: npklfs
      vocabulary: name
      browse: series
    series_statement:
      sources: [490a]
      headings: [130]
      vocabulary: name
      corrected: false
      browse: series
    series_of_a_person:
      sources: [800abcdfgklmnopqrst]
      headings: [100]
      lower: tk
      vocabulary: name
      indicator: 1
      browse: series
    series_of_a_meeting:
      sources: [811acdefgklnpqst]
      headings: [111]
      lower: etkndc
      vocabulary: name
      indicator: 1
      browse: series
    series_of_a_body:
      sources: [81Xabcdfgklmnoprst]
      headings: [110, 151]
      lower: btkndc
      vocabulary: name
      indicator: 1
      browse: series
    person_as_subject:
      sources: [600abcdfgklmnopqrstvxyz subdivisions=vxyz]
      headings: [100]
      lower: tk
      vocabulary: subject
      indicator: 1
      browse: subject
    body_as_subject:
      sources: [610abcdfgklmnoprstvxyz subdivisions=vxyz]
      headings: [110, 151]
      lower: btkndc
      vocabulary: subject
      indicator: 1
      browse: subject
    meeting_as_subject:
      sources: [611acdefgklnpqstvxyz subdivisions=vxyz]
      headings: [111]
      lower: etkndc
      vocabulary: subject
      indicator: 1
      browse: subject
    title_as_subject:
      sources: [630adfgklmnoprstvxyz subdivisions=vxyz nonfiling=ind1]
      headings: [130]
      lower: npklfs
      vocabulary: subject
      browse: subject
    event:
      sources: [647acdgvxyz subdivisions=vxyz]
      headings: [147]
      vocabulary: subject
      browse: subject
    period:
      sources: [648avxyz subdivisions=vxyz, 748avxyz subdivisions=vxyz]
      headings: [148]
      vocabulary: subject
      browse: subject
    topic:
      sources: [650abgvxyz subdivisions=vxyz, 654abvxyz subdivisions=vxyz, 754a]
      headings: [150]
      vocabulary: subject
      browse: subject
    place:
      sources: [651agvxyz subdivisions=vxyz]
      headings: [151]
      vocabulary: subject
      browse: subject
    genre:
      sources: [655avxyz subdivisions=vxyz]
      headings: [155, 150]
      vocabulary: subject
      browse: subject
    subject_chain:
      sources: [689abcdgnpt]
      headings: [any]
      vocabulary: gnd
    added_place:
      sources: [751ag]
      headings: [151]
      vocabulary: both
    form_or_creators:
      sources: [380a, 386a]
      headings: [155]
      vocabulary: source
    audience:
      sources: [385a]
      headings: [150]
      vocabulary: source
    time_of_creation:
      sources: [388a]
      headings: [148]
      vocabulary: source
    classification:
      sources: [084a]
      headings: [153]
      vocabulary: classification
      if: 084$2
  punctuation:
    - {tag: 1XX, subfield: a, add: ".", unless: "."}
    - {tag: 1XX, subfield: d, add: ".", unless: "-."}
    - {tag: 100, subfield: a, before: 4, add: "."}
    - {tag: 100, subfield: a, before: d, add: ",", unless: "-).,"}
    - {tag: 100, subfield: a, before: e, add: ",", unless: "-).,"}
    - {tag: 100, subfield: c, before: e, add: ",", unless: "-).,"}
    - {tag: 100, subfield: q, before: e, add: ",", unless: "-).,"}
    - {tag: 100, subfield: d, before: 4, add: ","}
    - {tag: 110, subfield: b, add: ".", unless: "."}
    - {tag: 110, subfield: a, before: e, add: ",", unless: "-).,"}
    - {tag: 110, subfield: b, before: e, add: ",", unless: "-).,"}
    - {tag: 600, subfield: a, add: ".", unless: "."}
    - {tag: 600, subfield: b, before: a, add: ","}
    - {tag: 600, subfield: d, before: a, add: ",", unless: ","}
    - {tag: 600, subfield: d, add: ".", unless: ".,"}
    - {tag: 600, subfield: q, add: ".", unless: ")."}
    - {tag: 600, subfield: t, add: ".", unless: ")."}
    - {tag: 6XX, subfield: a, add: ".", unless: "-)."}
    - {tag: 6XX, subfield: v, add: ".", unless: "."}
    - {tag: 6XX, subfield: x, add: ".", unless: ")."}
    - {tag: 6XX, subfield: y, add: ".", unless: "."}
    - {tag: 6XX, subfield: z, add: ".", unless: "."}
    - {tag: 7XX, subfield: a, add: ".", unless: "-)."}
    - {tag: 7XX, subfield: a, before: 4, add: "."}
    - {tag: 7XX, subfield: a, before: e, add: ","}
    - {tag: 7XX, subfield: a, before: d, add: ",", unless: "-).,"}
    - {tag: 7XX, subfield: d, before: e, add: ",", unless: "-).,"}
    - {tag: 7XX, subfield: c, before: e, add: ",", unless: "-).,"}
    - {tag: 7XX, subfield: q, before: e, add: ","}
    - {tag: 7XX, subfield: b, add: ".", unless: ".,"}
    - {tag: 7XX, subfield: b, before: e, add: ".", unless: ".,"}
    - {tag: 7XX, subfield: d, add: ".", unless: ".,"}
    - {tag: 7XX, subfield: d, before: t, add: ".", unless: "."}
    - {tag: 800, subfield: t, before: v, add: " ;", unless: ";"}
    - {tag: 810, subfield: t, before: v, add: " ;", unless: ";"}
    - {tag: 811, subfield: t, before: v, add: " ;", unless: ";"}
    - {tag: 83X, subfield: a, before: v, add: " ;", unless: ";"}
    - {tag: 8XX, subfield: n, before: v, add: " ;", unless: ";"}
    - {tag: 8XX, subfield: p, before: v, add: " ;", unless: ";"}
    - {tag: 8XX, subfield: f, before: v, add: " ;", unless: ";"}
    - {tag: 8XX, subfield: l, before: v, add: " ;", unless: ";"}
    - {tag: 8XX, subfield: s, before: v, add: " ;", unless: ";"}
    - {tag: 8XX, subfield: x, before: v, add: " ;", unless: ";"}

marc21_authority:
  family: marc21
  id_subfield: 0
  id_form: (Panizzi)DATABASE.NUMBER
  number_subfield: 9
  vocabulary_subfield: 2
  language_subfield: 9
  headings:
    preferred: [153a, 130 subdivisions=vxyz nonfiling=ind2, 1XX subdivisions=vxyz]
    variants: [153j, 430 subdivisions=vxyz nonfiling=ind2, 4XX subdivisions=vxyz]
    ignored: iw
    names: [100, 110, 111, 130, 151]
    ids: [035a, 024a0]
    agency_ids: {DLC: 010a}
    old_ids: [035z]
    vocabulary_codes: [040f, 084a]
    reference_if: "008[9] = b, c"
    retired: [d, s, x]
  controlled:
    broader:
      sources: [5XXabcdfgklmnopqrstvxyz subdivisions=vxyz]
      headings: [same]
      lower: btk
      vocabulary: own
      reference: broader
      if: "5XXw[0] = g"
    narrower:
      sources: [5XXabcdfgklmnopqrstvxyz subdivisions=vxyz]
      headings: [same]
      lower: btk
      vocabulary: own
      reference: narrower
      if: "5XXw[0] = h"
    see_also:
      sources: [5XXabcdfgklmnopqrstvxyz subdivisions=vxyz]
      headings: [same]
      lower: btk
      vocabulary: own
      reference: see_also
    see:
      sources: [260a, 664b]
      headings: [any]
      vocabulary: own
      reference: see
      corrected: false
    attribute:
      sources: [368a, 374a]
      headings: [150]
      vocabulary: source
    place_of_birth:
      sources: [370a]
      headings: [151]
      vocabulary: source
    field_of_activity:
      sources: [372a]
      headings: [150, 155]
      vocabulary: source
    group:
      sources: [373a]
      headings: [110]
      vocabulary: source

unimarc:
  family: unimarc
  id_subfield: 3
  id_form: (Panizzi)DATABASE.NUMBER
  local_ids: true
  number_subfield: 9
  vocabulary_subfield: 2
  language_subfield: 7
  language_is_script: true
  controlled:
    person:
      sources: [70Xabcdfg]
      headings: [200]
      indicator: 2
      browse: author
    trademark:
      sources: [716acf]
      headings: [216]
      browse: author
    body:
      sources: [71Xabcdefgh]
      headings: [210, 215]
      lower: bdef
      indicator: 2
      browse: author
    family:
      sources: [72Xacdf]
      headings: [220]
      browse: author
    other_name:
      sources: [730a]
      headings: [200, 210, 220]
      browse: author
    legal_title:
      sources: [740abcefint, 741abcefint, 742abcefint]
      headings: [243, 210]
    title:
      sources: [500abhiklmnqrsuw]
      headings: [230]
      lower: hiklm
      browse: title
    series:
      sources: [410t]
      headings: [230]
      codes: {a: t}
      browse: series
    person_as_subject:
      sources: [600abcdfgjxyz subdivisions=jxyz]
      headings: [200]
      vocabulary: source
      browse: subject
    body_as_subject:
      sources: [601abcdefghjxyz subdivisions=jxyz]
      headings: [210]
      lower: bdef
      vocabulary: source
      browse: subject
    family_as_subject:
      sources: [602acdfjxyz subdivisions=jxyz]
      headings: [220]
      vocabulary: source
      browse: subject
    work_as_subject:
      sources: [604atjxyz subdivisions=jxyz]
      headings: [240]
      vocabulary: source
      browse: subject
    title_as_subject:
      sources: [605ahiklmnqrsuwjxyz subdivisions=jxyz]
      headings: [230]
      lower: hiklm
      vocabulary: source
      browse: subject
    topic:
      sources: [606ajxyz subdivisions=jxyz, 610a]
      headings: [250]
      vocabulary: source
      browse: subject
    place:
      sources: [607ajxyz subdivisions=jxyz]
      headings: [215]
      vocabulary: source
      browse: subject
    genre:
      sources: [608ajxyz subdivisions=jxyz]
      headings: [280]
      vocabulary: source
      browse: subject
    trademark_as_subject:
      sources: [616acfjxyz subdivisions=jxyz]
      headings: [216]
      vocabulary: source
      browse: subject
    place_in_a_hierarchy:
      sources: [617abcdekmno, 620abcdekmno]
      headings: [260]
      vocabulary: source
      browse: subject

unimarc_authority:
  family: unimarc
  id_subfield: 3
  id_form: (Panizzi)DATABASE.NUMBER
  local_ids: true
  number_subfield: 9
  vocabulary_subfield: 2
  language_subfield: 7
  language_is_script: true
  headings:
    preferred: [2XX subdivisions=jxyz]
    variants: [4XX subdivisions=jxyz]
    ids: [035a, 003]
    old_ids: [035z]
    reference_if: "LDR[6] = y"
    retired: [d]
  controlled:
    broader:
      sources: [5XX subdivisions=jxyz]
      headings: [same]
      reference: broader
      if: "5XX$5[0] = g"
    narrower:
      sources: [5XX subdivisions=jxyz]
      headings: [same]
      reference: narrower
      if: "5XX$5[0] = h"
    see_also:
      sources: [5XX subdivisions=jxyz]
      headings: [same]
      reference: see_also
    see:
      sources: [310b]
      headings: [any]
      reference: see
      corrected: false

smart:
  family: smart
  id_subfield: 3
  id_form: Auth:DATABASE:NUMBER
  local_ids: true
  controlled:
    person:
      sources: [700abcdf]
      headings: [200]
      browse: author
    body:
      sources: [710abcf]
      headings: [210]
      lower: b
      browse: author
    keyword:
      sources: [63Xajxyz subdivisions=jxyz, 691a]
      headings: [220]
      codes: {b: x, c: j, d: y, e: z}
      browse: subject
    classification:
      sources: [675a, 676a, 686a, 687a]
      headings: [230]
      vocabulary: classification
    title:
      sources: [500ainrsuw]
      headings: [240]
      lower: i
      codes: {b: i, c: n, d: r, e: s, f: u, g: w}
      browse: title

smart_authorities:
  family: smart
  id_subfield: 3
  id_form: Auth:DATABASE:NUMBER
  local_ids: true
  headings:
    preferred: [220 subdivisions=bcde, 230a, 2XX]
    variants: [420 subdivisions=bcde, 430a, 4XX]
    reference_if: 7XX
    retired: [d]
  controlled:
    see_from:
      sources: [420 subdivisions=bcde, 4XX]
      headings: [same]
      reference: see_from
      by_id_only: true
    see_also:
      sources: [520 subdivisions=bcde, 5XX]
      headings: [same]
      reference: see_also
    see:
      sources: [720 subdivisions=bcde, 7XX]
      headings: [same]
      reference: see

smart_keywords:
  family: smart
  id_subfield: 3
  id_form: Auth:DATABASE:NUMBER
  local_ids: true
  language_subfield: 8
  headings:
    preferred: [220 subdivisions=bcde]
    variants: [420 subdivisions=bcde]
    reference_if: 7XX
    retired: [d]
  controlled:
    see_from:
      sources: [420 subdivisions=bcde, 4XX]
      headings: [same]
      reference: see_from
      by_id_only: true
    see_also:
      sources: [520 subdivisions=bcde, 5XX]
      headings: [same]
      reference: see_also
    see:
      sources: [720 subdivisions=bcde, 7XX]
      headings: [same]
      reference: see

smart_thesaurus:
  family: smart
  id_subfield: 3
  id_form: Auth:DATABASE:NUMBER
  local_ids: true
  headings:
    preferred: [220 subdivisions=bcde]
    variants: [420 subdivisions=bcde]
    reference_if: 7XX
    retired: [d]
  controlled:
    broader:
      sources: [550]
      headings: [220]
      reference: broader
    narrower:
      sources: [560]
      headings: [220]
      reference: narrower
    see_from:
      sources: [420 subdivisions=bcde, 4XX]
      headings: [same]
      reference: see_from
      by_id_only: true
    see_also:
      sources: [520 subdivisions=bcde, 5XX]
      headings: [same]
      reference: see_also
    see:
      sources: [720 subdivisions=bcde, 7XX]
      headings: [same]
      reference: see
