# How text becomes terms. Try a set with: panizzi analyze word "L'océan" --language fre

word:
  steps:
    - collect
    - translate_characters: {lists: [symbols]}
    - replace_punctuation
    - trim_blanks
    - split_words
    - fold_diacritics
    - uppercase
    - cjk_bigrams
    - compounds
    - remove_stopwords: {lists: [stopwords]}
    - display_form
    - make_references: {lists: [equivalences]}

# As word, but the prefixes of names stay searchable.
name:
  steps:
    - collect
    - translate_characters: {lists: [symbols]}
    - replace_punctuation
    - trim_blanks
    - split_words
    - fold_diacritics
    - uppercase
    - cjk_bigrams
    - compounds
    - remove_stopwords: {lists: [stopwords]}
    - display_form
    - make_references: {lists: [name_prefixes, equivalences]}

# A whole title or subject as one term. Where records have no non-filing indicators, add
# "- remove_articles: {lists: [articles]}" after uppercase.
heading:
  steps:
    - collect: {non_filing: skip}
    - replace_punctuation
    - fold_diacritics
    - uppercase
    - trim_blanks
    - display_form

# A whole name as one term, also filed under each tail of its prefix.
name_heading:
  steps:
    - collect: {non_filing: skip}
    - replace_punctuation
    - fold_diacritics
    - uppercase
    - trim_blanks
    - display_form
    - make_references: {lists: [name_prefixes]}

standard_number:
  steps:
    - collect
    - standard_number

number:
  steps:
    - collect
    - control_number
    - remove_characters: {lists: [separators]}
    - uppercase

# Spacing does not count: QA76 .B5 is QA76.B5, and 823/.914 is 823.914.
classification:
  steps:
    - collect
    - remove_characters: {lists: [class_number_spacing]}
    - uppercase

# Numbers file by their value: DVD 8 comes before DVD 10.
shelfmark:
  steps:
    - collect
    - replace_punctuation
    - fold_diacritics
    - uppercase
    - trim_blanks
    - pad: {what: numbers, width: 8}
    - display_form: {form: source}

# For shelves with LC, Dewey and local shelfmarks. Name the scheme if yours have only one.
shelf_order:
  steps:
    - collect
    - call_number: {scheme: any}
    - fold_diacritics
    - uppercase
    - display_form: {form: source}

lc_order:
  steps:
    - collect
    - call_number: {scheme: lc}
    - fold_diacritics
    - uppercase
    - display_form: {form: source}

dewey_order:
  steps:
    - collect
    - call_number: {scheme: dewey}
    - fold_diacritics
    - uppercase
    - display_form: {form: source}

date:
  steps:
    - collect
    - year

code:
  steps:
    - collect
    - replace_punctuation
    - trim_blanks

item_code:
  steps:
    - collect
