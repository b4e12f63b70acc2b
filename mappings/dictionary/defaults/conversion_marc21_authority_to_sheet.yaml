wording: {en: MARC 21 authorities to spreadsheet, nl: MARC 21-autoriteiten naar rekenblad,
          fr: Autorités MARC 21 vers tableur}
description: A row for each authority, with its heading, references and notes. It is a list, which
  cannot be loaded again.
from: marc21_authority
to: sheet
automatic: true
occurrence: all
keep_source_order: true

conditions:
  is_broader: {elements: [{subfield: w, position: 1, text: g}]}
  is_narrower: {elements: [{subfield: w, position: 1, text: h}]}

tables:
  kinds: {100: Person, 110: Organisation, 111: Meeting, 130: Title, 147: Event, 148: Period,
          150: Topic, 151: Place, 155: Genre, 162: Medium of performance, 180: Subdivision,
          181: Subdivision, 182: Subdivision, 185: Subdivision}

units:
  id: {target: Id, rules: {actions: {check_variable: id}}}
  control_number: {source: 001, target: Control number}
  heading:
    source: 100-199
    target: Heading
    rules:
      - {source: abcdfgklmnopqrst, target: a, new_subfield: false, actions: {prefix: " "}}
      - {source: vxyz, target: a, new_subfield: false, actions: {prefix: " -- "}}
  kind: {source: 100-199, target: Kind, rules: {source: tag, prepare: {lookup: kinds}}}
  used_for: {source: 400-499, target: Used for, rules_from: heading}
  broader: {source: 500-599, if: is_broader, target: Broader, rules_from: heading}
  narrower: {source: 500-599, if: is_narrower, target: Narrower, rules_from: heading}
  related: {source: 500-599, if: not (is_broader or is_narrower), target: See also,
            rules_from: heading}
  notes: {source: [678, 680], target: Notes,
          rules: {source: abi, target: a, new_subfield: false, actions: {prefix: " "}}}
