# What a result is counted by and can be narrowed to, in the order shown.

type:
  wording: {en: Type, nl: Soort, fr: Type}
  mechanism_set: code
  code_list: record_types
  sources:
    marc21: ["LDR[6]"]
    unimarc: [profile.record_type]

level:
  wording: {en: Issued as, nl: Verschenen als, fr: Mode de parution}
  mechanism_set: code
  code_list: bibliographic_types
  sources:
    marc21: ["LDR[7]"]
    unimarc: ["LDR[7]"]
    smart: ["LDR[7]"]

location:
  wording: {en: Location, nl: Locatie, fr: Localisation}
  mechanism_set: item_code
  code_list: locations
  sources:
    marc21: [item.location]
    unimarc: [item.location]
    smart: [item.location]
    dublin_core: [item.location]

material_type:
  wording: {en: Material type, nl: Materiaalsoort, fr: Type de document}
  mechanism_set: item_code
  code_list: material_types
  sources:
    marc21: [item.material_type]
    unimarc: [item.material_type]
    smart: [item.material_type]
    dublin_core: [item.material_type]

author:
  wording: {en: Author, nl: Auteur, fr: Auteur}
  mechanism_set: name_heading
  sources:
    marc21: [100abcdq, 110ab, 111a, 700abcdq, 710ab, 711a]
    unimarc: [profile.authors]
    smart: [profile.authors]
    dublin_core: [profile.authors]

subject:
  wording: {en: Subject, nl: Onderwerp, fr: Sujet}
  mechanism_set: heading
  sources:
    marc21: [600abcdq, 610ab, 611a, 630a, 650a, 651a]
    marc21_community: [650a]
    unimarc: [606a, 607a, 601a]
    smart: [63Xa]
    dublin_core: [SUBa]

language:
  wording: {en: Language, nl: Taal, fr: Langue}
  mechanism_set: code
  code_list: languages
  first_only: true
  sources:
    marc21: ["008[35-37]", "041a[0-2]"]
    marc21_community: ["008[12-14]", "041a[0-2]"]
    unimarc: ["101a[0-2]"]
    smart: ["101a[0-2]"]
    dublin_core: [LANa]

year:
  wording: {en: Year, nl: Jaar, fr: Année}
  mechanism_set: date
  histogram: true
  first_only: true
  sources:
    marc21: ["008[7-10]", 264|*1|c, 260c, 264c]
    unimarc: ["100a[9-12]", 210d, 214d]
    smart: [210d]
    dublin_core: [DATa]
