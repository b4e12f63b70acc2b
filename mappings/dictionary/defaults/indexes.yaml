# What can be searched, as in title:(two words).
#
# A selector names a tag and subfields: 245abnp, 5XX, 264|*1|b (indicators), 008[35-37].
# Inside [a, list], put a selector with positions in quotes.

any:
  wording: {en: All fields, nl: Alle velden, fr: Tous les champs}
  aliases: [WRD, ALL]
  members: [title, author, subject, series, publisher, notes, heading, year, isbn, issn, number,
            classification, shelfmark, barcode]

identifier:
  wording: {en: Any number, nl: Elk nummer, fr: Tout numéro}
  aliases: [dc.identifier]
  simple_form: false
  advanced_form: false
  members: [isbn, issn, number]

title:
  wording: {en: Title, nl: Titel, fr: Titre}
  aliases: [TIT, TI, WTI, dc.title, bath.title, bath.uniformTitle, bath.keyTitle]
  mechanism_set: word
  whole_headings: true
  weight: 10
  sources:
    marc21:
      - 245abfgknps nonfiling=ind2
      - 130adfklmnoprst nonfiling=ind1
      - 240adfklmnoprs nonfiling=ind2
      - 210ab
      - 222ab nonfiling=ind2
      - 242abnp nonfiling=ind2
      - 246abnp
      - 247abnp
      - 700tnp
      - 730adfklmnoprst nonfiling=ind1
      - 740anp nonfiling=ind1

author:
  wording: {en: Author, nl: Auteur, fr: Auteur}
  aliases: [AUT, AU, NAM, PER, WAU, dc.creator, dc.contributor, dc.author, bath.name, bath.author, bath.personalName, bath.corporateName, bath.conferenceName]
  mechanism_set: name
  whole_headings: true
  weight: 6
  sources:
    marc21: [100abcdq, 110abcdn, 111acden, 700abcdq, 710abcdn, 711acden, 720a]

subject:
  wording: {en: Subject, nl: Onderwerp, fr: Sujet}
  aliases: [SUB, SU, WSU, dc.subject, bath.subject, bath.topicalSubject]
  mechanism_set: word
  whole_headings: true
  weight: 3
  sources:
    marc21: [600abcdqtvxyz, 610abcdntvxyz, 611acdentvxyz, 630adfklnpsvxyz nonfiling=ind1,
             647acdvxyz, 648avxyz, 650abvxyz, 651avxyz, 653a, 655avxyz, 690abvxyz]

series:
  wording: {en: Series, nl: Reeks, fr: Collection}
  aliases: [SRS, SE, WSE, bath.seriesTitle]
  mechanism_set: word
  whole_headings: true
  weight: 2
  sources:
    marc21: [440anpv nonfiling=ind2, 490av, 800abcdqtnpv, 810abcdtnpv, 811acdetnpv,
             830anpv nonfiling=ind2]

publisher:
  wording: {en: Publisher, nl: Uitgever, fr: Éditeur}
  aliases: [PUB, PB, WPU, dc.publisher]
  simple_form: false
  mechanism_set: word
  sources:
    marc21: [260abef, 264ab]

# With the statement of responsibility, so that a title pasted with it is found, and with 880
# fields that name no partner. Notes that are often private (541, 561, 583) are left out.
notes:
  wording: {en: Notes, nl: Annotaties, fr: Notes}
  aliases: [NTE, dc.description]
  simple_form: false
  mechanism_set: word
  sources:
    marc21: [245ch, 250, 500a, 501a, 502, 505agrt, 508a, 511a, 513, 518, 520ab, 521a, 522a, 536,
             545ab, 550a, 586a, 590a, 880]

heading:
  wording: {en: Authority heading, nl: Autoriteitsingang, fr: Vedette d'autorité}
  aliases: [HDG]
  mechanism_set: name
  databases: [authorities]
  opac: false
  whole_headings: true
  weight: 10
  sources:
    marc21_authority: [1XX, 4XXabcdnpqtvxyz]

year:
  wording: {en: Year, nl: Jaar, fr: Année}
  aliases: [YEA, YR, WYR, date, dc.date]
  simple_form: false
  advanced_form: false
  mechanism_set: date
  first_only: true
  sources:
    marc21: ["008[7-10]", 264|*1|c, 260c, 264c]

language:
  wording: {en: Language code, nl: Taalcode, fr: Code de langue}
  aliases: [LNG, LA, WLN, dc.language]
  simple_form: false
  advanced_form: false
  mechanism_set: heading
  combine_subfields: false
  sources:
    marc21: ["008[35-37]", "041a[0-2]"]

isbn:
  wording: ISBN
  aliases: [ISN, bath.isbn]
  mechanism_set: standard_number
  combine_subfields: false
  weight: 20
  sources:
    marc21: [020az, 776z]

issn:
  wording: ISSN
  aliases: [ISS, bath.issn]
  simple_form: false
  mechanism_set: standard_number
  combine_subfields: false
  weight: 20
  sources:
    marc21: [022alyz, 776x]

number:
  wording: {en: Other number, nl: Ander nummer, fr: Autre numéro}
  aliases: [NUM]
  simple_form: false
  mechanism_set: number
  combine_subfields: false
  sources:
    marc21: [001, 010az, 015a, 016a, 024a, 027a, 028a, 035az, 088a]
    marc21_authority: [001, 010az, 024a, 035az]

classification:
  wording: {en: Classification, nl: Classificatie, fr: Classification}
  aliases: [CLA]
  simple_form: false
  mechanism_set: classification
  sources:
    marc21: [050a, 050ab, 060a, 060ab, 080a, 082a, 084a, 086a, 090a, 090ab]

shelfmark:
  wording: {en: Shelfmark, nl: Plaatsnummer, fr: Cote}
  aliases: [SIG]
  mechanism_set: shelfmark
  sources:
    marc21: [item.shelfmark, 099a]

barcode:
  wording: {en: Barcode, nl: Streepjescode, fr: Code à barres}
  aliases: [BAR]
  simple_form: false
  mechanism_set: classification
  combine_subfields: false
  weight: 20
  sources:
    marc21: [item.barcode]
