# What is counted as it happens, by imports and in the editor. A new counter starts at nothing.

records_added:
  wording: {en: Records added, nl: Records toegevoegd, fr: Notices ajoutées}
  action: create

records_changed:
  wording: {en: Records changed, nl: Records gewijzigd, fr: Notices modifiées}
  action: update

records_deleted:
  wording: {en: Records deleted, nl: Records verwijderd, fr: Notices supprimées}
  action: delete

items_added:
  wording: {en: Items added, nl: Exemplaren toegevoegd, fr: Exemplaires ajoutés}
  action: create
  counts: items
  by_location: true

items_withdrawn:
  wording: {en: Items withdrawn, nl: Exemplaren afgevoerd, fr: Exemplaires retirés}
  action: delete
  counts: items
  by_location: true
