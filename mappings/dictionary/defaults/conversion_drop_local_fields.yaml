wording: {en: Remove local fields, nl: Lokale velden verwijderen, fr: Supprimer les zones locales}
description: A global change that removes 59X and 9XX. Items in 952 and 995 stay, and so does 942,
  which gives their material type and can hide the record. Add any other item field of yours.
from: marc21
to: marc21
copy_all: true
occurrence: all

units:
  local_notes: {source: 590-599, target: none}
  local_fields: {source: [900-941, 943-951, 953-994, 996-999], target: none}
