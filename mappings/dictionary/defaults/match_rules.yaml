# How a load finds the stored record that an incoming one stands for. The rule control_number
# needs no entry: it is each format's "matching".

isbn:
  wording: ISBN
  mechanism_set: standard_number
  sources: {marc21: [020a], unimarc: [010a], smart: [010a]}

issn:
  wording: ISSN
  mechanism_set: standard_number
  sources: {marc21: [022a], unimarc: [011a], smart: [011a]}

system_number:
  wording: {en: System number, nl: Systeemnummer, fr: Numéro de système}
  mechanism_set: number
  sources:
    marc21: [035a]
    marc21_authority: [035a]
    unimarc: [035a]
    unimarc_authority: [035a]

record_number:
  wording: {en: Record number alone, nl: Alleen recordnummer, fr: Numéro de notice seul}
  sources:
    marc21: [001]
    marc21_authority: [001]
    unimarc: [001]
    unimarc_authority: [001]
    smart: [001]
    smart_authorities: [001]
    smart_keywords: [001]
    smart_thesaurus: [001]
    dublin_core: [001]

description:
  wording: {en: "Title, author, edition and year", nl: "Titel, auteur, editie en jaar",
            fr: "Titre, auteur, édition et année"}
  sources: {marc21: [245abnp], unimarc: [200aehi], smart: [200ae]}
  agree:
    marc21: [1XXa, 250a, "008[7-10]"]
    unimarc: [700a, 205a, "100a[9-12]"]
    smart: [700a, 205a, 210d]
