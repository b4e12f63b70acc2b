# Results as tables for printing. A column is a profile.

titles:
  wording: {en: List of titles, nl: Titellijst, fr: Liste de titres}
  header: "{query}"
  footer: {en: "{total} in all. Printed {date}.", nl: "{total} in totaal. Afgedrukt {date}.",
           fr: "{total} au total. Imprimé le {date}."}
  columns: [{profile: isbd, width: 80}, shelfmarks]

shelf_list:
  wording: {en: Shelf list, nl: Standlijst, fr: Liste topographique}
  footer: "{date} {time}, {user}"
  per: item
  sort: shelfmark
  opac: false
  columns: [locations, shelfmarks, barcodes, {profile: main_title, width: 40}, record_id]
