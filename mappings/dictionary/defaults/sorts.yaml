# The sorts relevance and added are built in.

title:
  wording: {en: Title A–Z, nl: Titel A–Z, fr: Titre A–Z}
  reverse_wording: {en: Title Z–A, nl: Titel Z–A, fr: Titre Z–A}
  column: {en: Title, nl: Titel, fr: Titre}
  mechanism_set: heading
  sources:
    marc21: [245abfgknps nonfiling=ind2, 240anp nonfiling=ind2, 130anp nonfiling=ind1, 246ab]
    marc21_authority: [1XX]
    marc21_community: [profile.title]
    unimarc: [profile.title]
    smart: [profile.title]
    dublin_core: [profile.title]
    unimarc_authority: [profile.main_heading]
    smart_authorities: [profile.main_heading]
    authority_list: [profile.main_heading]
    smart_keywords: [profile.main_heading]
    smart_thesaurus: [profile.main_heading]

author:
  wording: {en: Author A–Z, nl: Auteur A–Z, fr: Auteur A–Z}
  reverse_wording: {en: Author Z–A, nl: Auteur Z–A, fr: Auteur Z–A}
  column: {en: Author, nl: Auteur, fr: Auteur}
  mechanism_set: name_heading
  sources:
    marc21: [100abcdq, 110abcdn, 111acden, 700abcdq, 710abcdn, 711acden]
    unimarc: [profile.authors]
    smart: [profile.authors]
    dublin_core: [profile.authors]

year:
  wording: {en: Oldest first, nl: Oudste eerst, fr: Plus anciens d'abord}
  reverse_wording: {en: Newest first, nl: Nieuwste eerst, fr: Plus récents d'abord}
  column: {en: Year, nl: Jaar, fr: Année}
  mechanism_set: date
  sources:
    marc21: ["008[7-10]", 264|*1|c, 260c, 264c]
    unimarc: ["100a[9-12]", 210d, 214d]
    smart: [210d]
    dublin_core: [DATa]

shelfmark:
  wording: {en: Shelfmark, nl: Plaatskenmerk, fr: Cote}
  reverse_wording: {en: "Shelfmark, reversed", nl: "Plaatskenmerk, omgekeerd", fr: "Cote, inversée"}
  column: {en: Shelfmark, nl: Plaatskenmerk, fr: Cote}
  mechanism_set: shelf_order
  sources:
    marc21: [item.shelfmark, 099a]
    unimarc: [item.shelfmark]
    smart: [item.shelfmark]
    dublin_core: [item.shelfmark]
