# There are just these thirteen. With "in_use: false", one leaves the forms and the API.

# Its sources also decide which stopwords hold for a record.
language:
  wording: {en: Language, nl: Taal, fr: Langue}
  sources:
    marc21: ["008[35-37]", "041a[0-2]"]
    marc21_community: ["008[12-14]", "041a[0-2]"]
    unimarc: ["101a[0-2]"]
    smart: ["101a[0-2]"]
    dublin_core: [LANa]

published_from:
  wording: {en: Published in or after, nl: Verschenen in of na, fr: Paru en ou après}
  sources:
    marc21: ["008[6-14]", "008[7-10]", 264|*1|c, 260c, 264c]
    unimarc: ["100a[9-12]", 210d, 214d]
    smart: [210d]
    dublin_core: [DATa]

published_to:
  wording: {en: Published in or before, nl: Verschenen in of voor, fr: Paru en ou avant}
  sources:
    marc21: ["008[7-10]", 264|*1|c, 260c, 264c]
    unimarc: ["100a[9-12]", 210d, 214d]
    smart: [210d]
    dublin_core: [DATa]

location:
  wording: {en: Location, nl: Locatie, fr: Localisation}

sublocation:
  wording: {en: Sublocation, nl: Sublocatie, fr: Sous-localisation}

material_type:
  wording: {en: Material type, nl: Materiaalsoort, fr: Type de document}

bibliographic_type:
  wording: {en: Bibliographic type, nl: Bibliografisch type, fr: Type bibliographique}

added:
  wording: {en: Date added, nl: Datum toegevoegd, fr: Date d'ajout}

pages:
  wording: {en: Number of pages, nl: Aantal pagina's, fr: Nombre de pages}
  sources:
    marc21: [300af]
    unimarc: [215a]
    smart: [215a]
    dublin_core: [FORa]

price:
  wording: {en: Price, nl: Prijs, fr: Prix}
  sources:
    marc21: [020c, 024c, 365b]
    unimarc: [010d]
    smart: [010d]

calendar_date:
  wording: {en: Calendar date, nl: Kalenderdatum, fr: Date de l'événement}
  sources:
    marc21: ["033a[0-7]"]
    marc21_community: [046f]
    smart: [014a]
    dublin_core: [DATa]

opac_visible:
  wording: {en: Visible in the OPAC, nl: Zichtbaar in de OPAC, fr: Visible dans l'OPAC}
  opac: false

status:
  wording: {en: Record status, nl: Recordstatus, fr: Statut de la notice}
  opac: false
