# What "panizzi import --profile NAME" does with a file. A conversion's name will do there too.

update:
  wording: {en: Replace descriptions and keep local data,
            nl: Beschrijvingen vervangen en lokale gegevens houden,
            fr: Remplacer les notices et garder les données locales}
  match: [control_number, system_number, isbn, issn]
  protected: [09X, 59X, 69X, 9XX]
  combined: [035]
  items: add

add_new:
  wording: {en: Add only new titles, nl: Alleen nieuwe titels toevoegen,
            fr: Ajouter seulement les nouveaux titres}
  match: [control_number, system_number, isbn, issn]
  when_matched: skip

# A shared vocabulary that is kept current:
#
# subjects:
#   wording: Subject headings
#   vocabulary: lcsh
#   shared: true
#   harvest: {address: "https://example.org/oai", metadata_prefix: marc21, every: 24}
