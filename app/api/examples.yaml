# A request and its answer for each operation, from a model-written catalogue. A test sends them in
# this order, and finds each answer within the real one; lists may be shortened.

shared:
  - &moment "2024-05-17T09:30:00+00:00"
  - &plain
    {script_title: null, author: null, year: 2001, year_text: "2001", imprint: null, database: 2,
     format: marc21, version: 2, added: *moment, changed: *moment, items: [], relations: [],
     more_relations: 0, authority_links: [], links: []}
  - &public {bibliographic_type: m, status: "n", opac_visible: true, opac_from: null, opac_until: null}
  - &saved {<<: *plain, technical_data: *public, indexed: true, doublets: [], also_changed: [], linked: true}
  - &book "00000nam a2200000 i 4500"
  - &bee_year_record
    leader: *book
    fields:
      - "100": {ind1: "1", ind2: " ", subfields: [{a: "Lee, Ann"}]}
      - "245": {ind1: "0", ind2: "0", subfields: [{a: The bee year}]}
      - "650": {ind1: " ", ind2: "0", subfields: [{a: Bees}]}
  - &bee_year
    id: "2.1"
    title: The bee year
    author: Lee, Ann
    year: 2021
    year_text: "2021"
    display:
      - {profile: full_title, label: Title, lines: [The bee year]}
      - {profile: subjects, label: Subjects, lines: [Bees]}
    items:
      - {barcode: "1001", institution: "", location: BIB/A, sublocation: "", material_type: YF,
         shelfmark: BEE 1, volume: "", year: "", notes: [], owner: BIB/A, manager: BIB/A,
         statistical_code: "", electronic_holdings: []}
    record: *bee_year_record
  - &fixed {"008": "240517s2024    xx                  eng d"}
  - &first_draft
    leader: *book
    fields: [*fixed, "245": {ind1: "0", ind2: "0", subfields: [{a: Honey}]}]
  - &second_draft
    leader: *book
    fields: [*fixed, "245": {ind1: "0", ind2: "0", subfields: [{a: Honey for beginners}]}]
  - &honey
    <<: *saved
    id: "2.6"
    title: Honey for beginners
    year: 2024
    year_text: "2024"
    display: [{profile: full_title, label: Title, lines: [Honey for beginners]}]
    record: *second_draft
  - &authority
    {<<: *saved, year: null, year_text: null, database: 3, format: marc21_authority,
     technical_data: {<<: *public, bibliographic_type: ""}}
  - &queued
    {number: 2, kind: rebuild, state: queued, requested_by: administrator, requested_at: *moment,
     finished_at: null, is_cancelling: false, done: 0, total: null, seconds_left: null,
     message: Waiting for a worker., report: {}}
  - &youth_moved
    partial_indexes.yaml: |
      youth: {wording: Youth, database: catalogue, locations: [CEN/*], material_types: [Y*]}

operations:
  search_records:
    address: /search?q=subject:bees&sort=-year&limit=1
    answer:
      total: 2
      offset: 0
      hits:
        - {id: "2.1", title: The bee year, script_title: null, author: "Lee, Ann", year: 2021,
           year_text: "2021", imprint: null,
           highlights: {context: <mark>Bees</mark>, context_label: Subjects}}
      facets:
        language: [{value: eng, label: English, count: 2}]
        subject: [{value: Bees, label: Bees, count: 2}]
      next: /api/v1/search?q=subject:bees&sort=-year&limit=1&cursor=FMbkp-xuWzEsImVtYmVkZGVkLjMiLFsiMjAyMVx1MDAwMTAwMDIwMDAwMDAwMDAxIiwyMDAwMDAwMDAwMV0sMjAwMDAwMDAwMDJd
      cursor: FMbkp-xuWzEsImVtYmVkZGVkLjMiLFsiMjAyMVx1MDAwMTAwMDIwMDAwMDAwMDAxIiwyMDAwMDAwMDAwMV0sMjAwMDAwMDAwMDJd
      did_you_mean: null
      up_to_date: true

  browse_index:
    address: /browse/author?from=Lee&limit=1
    answer:
      entries:
        - {index: author, key: LEE ANN, heading: "Lee, Ann", full_heading: "Lee, Ann", count: 1,
           see: [], see_also: [], references: [], search: "/api/v1/search?heading=author%3D%3DLEE+ANN"}
      position: 0
      found: false
      previous: null
      next: /api/v1/browse/author?from=%3E%3DSMIT+JAN&limit=1
      previous_from: null
      next_from: ">=SMIT JAN"
      up_to_date: true

  suggest:
    address: /suggest?q=bees+i
    answer:
      suggestions:
        - {index: title, key: BEES IN TOWN, heading: Bees in town, full_heading: Bees in town,
           count: 1, search: "/api/v1/search?heading=title%3D%3DBEES+IN+TOWN"}

  explain_search:
    address: /explain?q=subject:bees&id=2.1
    answer:
      id: "2.1"
      title: The bee year
      matches: true
      found_by_engine: true
      findings:
        - {holds: true, text: "It is in the database Catalogue, which the search covers.", details: []}
      notes: []

  describe_catalogue:
    address: /catalogue
    answer:
      label: Library catalogue
      databases: [{name: catalogue, label: Catalogue}]
      partial_indexes: [{name: youth, label: Youth}]
      indexes: [{name: any, label: All fields}, {name: title, label: Title}]
      browse_indexes: [{name: author, label: Authors}]
      restrictions: [{name: language, label: Language}]
      sorts: [{name: relevance, label: Best match}, {name: -year, label: Newest first}]
      facets: [{name: location, label: Location}]

  list_codes:
    address: /codes
    answer:
      codes:
        language: [{name: eng, label: English}]
        location: [{name: BIB/A, label: BIB/A}]

  read_record:
    address: /records/2.1
    answer: {<<: [*bee_year, *plain]}

  list_versions:
    address: /records/2.1/versions
    answer:
      versions:
        - version: 2
          changed: *moment
          changed_by: (command line)
          changes: [{tag: "500", before: null, after: 500 __ $a With an index.}]
          record: *bee_year_record

  try_profile:
    address: /records/2.1/profiles/subjects
    answer: {profile: subjects, label: Subjects, lines: [Bees]}

  create:
    address: /records
    body: {record: *first_draft}
    answer:
      <<: *honey
      title: Honey
      version: 1
      display: [{profile: full_title, label: Title, lines: [Honey]}]
      record: *first_draft

  replace:
    address: /records/2.6
    body: {record: *second_draft}
    answer: *honey

  change_technical_data:
    address: /records/2.6/technical-data
    body: {opac_from: "2024-06-01"}
    answer: {<<: *honey, version: 3, technical_data: {<<: *public, opac_from: "2024-06-01"}}

  restore_version:
    address: /records/2.1/versions/1/restore
    answer:
      <<: [*bee_year, *saved]
      version: 3
      authority_links: [{tag: "100", link: full, id: "3.1", heading: "Lee, Ann"}]

  delete:
    address: /records/2.2
    answer: {id: "2.2", indexed: true}

  restore:
    address: /records/2.3/restore
    answer:
      <<: *saved
      id: "2.3"
      title: Old hives
      display: [{profile: full_title, label: Title, lines: [Old hives]}]
      record: {leader: *book, fields: ["245": {ind1: "0", ind2: "0", subfields: [{a: Old hives}]}]}

  show_tasks:
    address: /authorities/tasks?limit=1
    answer:
      total: 2
      counts: {ambiguous: 2}
      tasks:
        - number: 1
          kind: ambiguous
          record: "2.4"
          field: 100 1_ $a Smit, Jan
          detail: It fits 3.3, 3.4.
          options:
            - {authority: "3.3", form: 0, heading: "Smit, Jan"}
            - {authority: "3.4", form: 0, heading: "Smit, Jan"}

  resolve:
    address: /authorities/tasks/1/resolve
    body: {authority: "3.3"}
    answer:
      <<: *saved
      id: "2.4"
      title: Wasps
      author: Smit, Jan
      display: [{profile: full_title, label: Title, lines: [Wasps]}]
      authority_links: [{tag: "100", link: full, id: "3.3", heading: "Smit, Jan"}]
      record:
        leader: *book
        fields: ["100": {ind1: "1", ind2: " ", subfields: [{a: "Smit, Jan"}, {"0": (Panizzi)3.3}]}]

  dismiss:
    address: /authorities/tasks/2/dismiss
    answer: {dismissed: 2}

  merge:
    address: /records/3.2/merge
    body: {into: "3.1"}
    answer:
      <<: *authority
      id: "3.1"
      title: Lee, Ann
      display: [{profile: see_reference, label: Used for, lines: ["Lee, Annie"]}]
      authority: {vocabulary: lcnames, shared: false, references: []}
      record:
        leader: &heading "00000nz  a2200000n  4500"
        fields:
          - "100": {ind1: "1", ind2: " ", subfields: [{a: "Lee, Ann"}]}
          - "400": {ind1: "1", ind2: " ", subfields: [{a: "Lee, Annie"}]}

  local_copy:
    address: /records/3.5/local-copy
    answer:
      <<: *authority
      id: "3.6"
      title: Beekeeping
      version: 1
      display: [{profile: main_heading, label: Heading, lines: [Beekeeping]}]
      authority: {vocabulary: lcsh, shared: false, references: []}
      record: {leader: *heading, fields: ["150": {ind1: " ", ind2: " ", subfields: [{a: Beekeeping}]}]}

  show_statistics:
    address: /statistics/records_added?since=2024
    answer:
      counts: [{period: 2024-05, location: "", key: "", total: 12}]

  show_indexes:
    address: /indexes
    answer:
      engine: embedded
      dictionary_version: 3
      live: {name: 20240517093000-473b97, dictionary_version: 3, created_at: *moment}
      previous: {name: 20240517091500-f2f069, dictionary_version: 2, created_at: *moment}
      pending_changes: 0
      stale: []
      failure: null
      jobs:
        - {<<: *queued, number: 1, state: done, requested_by: (command line), finished_at: *moment,
           done: 13, total: 13, message: The new index went live with 9 records.}

  start_rebuild:
    address: /rebuild
    answer: *queued

  show_job:
    address: /jobs/2
    answer: *queued

  stop_job:
    address: /jobs/2/cancel
    answer:
      {<<: *queued, state: cancelled, finished_at: *moment,
       message: It was cancelled. The live index is untouched.}

  start_rollback:
    address: /rollback
    answer: {<<: *queued, number: 3, kind: rollback}

  start_linking:
    address: /authorities/jobs
    body: {kind: link}
    answer: {<<: *queued, number: 4, kind: link}

  preview_dictionary:
    address: /dictionary/preview
    body: {files: *youth_moved}
    answer:
      changed_files: [partial_indexes.yaml]
      needs_rebuild: false
      stale: []
      records: 10
      sample: 0
      terms: []
      results:
        - kind: partial index
          name: youth
          before: {total: 1, refusal: null, first: [&the_bee_year {id: "2.1", title: The bee year}]}
          after: {total: 0, refusal: null, first: []}
          gained: []
          lost: [*the_bee_year]
          gained_count: 0
          lost_count: 1
      technical_data: []

  change_dictionary:
    address: /dictionary
    body: {version: 3, files: *youth_moved}
    answer: {version: 4, stale: []}

  read_dictionary:
    address: /dictionary
    answer: {version: 4, files: *youth_moved}
