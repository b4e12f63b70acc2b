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
    marc21_community: [245abnp, 246abnp]
    unimarc: [200acdehi nonfiling=ind2, 500ahi, 510aehi, 512ae, 513aehi, 514ae, 515a, 516ae, 517ae,
              518a, 520aehi, 530ab, 531ab, 532a, 540a, 541aehi, 506a, 507a, 576t, 577t]
    smart: [200ade, 500ai, 517ab, 531a]
    dublin_core: [TITa]

author:
  wording: {en: Author, nl: Auteur, fr: Auteur}
  aliases: [AUT, AU, NAM, PER, WAU, dc.creator, dc.contributor, dc.author, bath.name, bath.author, bath.personalName, bath.corporateName, bath.conferenceName]
  mechanism_set: name
  whole_headings: true
  weight: 6
  sources:
    marc21: [100abcdq, 110abcdn, 111acden, 700abcdq, 710abcdn, 711acden, 720a]
    marc21_community: [100abcdq, 110abcdn, 111acden, 700abcdq, 710abcdn, 711acden]
    unimarc: [700abcdfg, 701abcdfg, 702abcdfg, 710abcdefg, 711abcdefg, 712abcdefg, 716a, 720a,
              721a, 722a, 576a, 577a]
    smart: [700abcdf, 710abcf]
    dublin_core: [CREa, CONa]

subject:
  wording: {en: Subject, nl: Onderwerp, fr: Sujet}
  aliases: [SUB, SU, WSU, dc.subject, bath.subject, bath.topicalSubject]
  mechanism_set: word
  whole_headings: true
  weight: 3
  sources:
    marc21: [600abcdqtvxyz, 610abcdntvxyz, 611acdentvxyz, 630adfklnpsvxyz nonfiling=ind1,
             647acdvxyz, 648avxyz, 650abvxyz, 651avxyz, 653a, 655avxyz, 690abvxyz]
    marc21_community: [6XXabcdvxyz]
    unimarc: [600abcdfgtjxyz, 601abcdefgtjxyz, 602afjxyz, 604atjxyz, 605ahijxyz, 606ajxyz,
              607ajxyz, 608ajxyz, 610a, 615ax]
    smart: [63Xajxyz, 691a]
    dublin_core: [SUBa, COVa]

# With the titles of the records that these relations lead to.
series:
  wording: {en: Series, nl: Reeks, fr: Collection}
  aliases: [SRS, SE, WSE, bath.seriesTitle]
  mechanism_set: word
  whole_headings: true
  weight: 2
  sources:
    marc21: [440anpv nonfiling=ind2, 490av, 800abcdqtnpv, 810abcdtnpv, 811acdetnpv,
             830anpv nonfiling=ind2, series>245anp, main_series>245anp, host>245anp]
    unimarc: [225adehiv, 410atv, 461atv, series>200ahi, host>200ahi]
    smart: [series>200ade]

publisher:
  wording: {en: Publisher, nl: Uitgever, fr: Éditeur}
  aliases: [PUB, PB, WPU, dc.publisher]
  simple_form: false
  mechanism_set: word
  sources:
    marc21: [260abef, 264ab]
    unimarc: [210aceg, 214ac]
    smart: [210aceg]
    dublin_core: [PUBa]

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
    marc21_community: [270abc, 307ab, 311a, 500a, 520ab, 521a, 531a, 545a]
    unimarc: [200fg, 205, 30Xa, 31Xa, 32Xa, 327, 328, 33Xa]
    smart: [200fg, 205, 300a, 303a, 320a]
    dublin_core: [DESa, SOUa, RELa]

heading:
  wording: {en: Authority heading, nl: Autoriteitsingang, fr: Vedette d'autorité}
  aliases: [HDG]
  mechanism_set: name
  opac: false
  whole_headings: true
  weight: 10
  sources:
    marc21_authority: [1XX, 4XXabcdnpqtvxyz]
    unimarc_authority: [2XX, 4XX]
    smart_authorities: [2XX, 4XX]
    authority_list: [200ab]
    smart_keywords: [220, 420]
    smart_thesaurus: [220, 420]

year:
  wording: {en: Year, nl: Jaar, fr: Année}
  aliases: [YEA, YR, WYR, date, dc.date]
  simple_form: false
  advanced_form: false
  mechanism_set: date
  first_only: true
  sources:
    marc21: ["008[7-10]", 264|*1|c, 260c, 264c]
    unimarc: ["100a[9-12]", 210d, 214d]
    smart: [210d]
    dublin_core: [DATa]

language:
  wording: {en: Language code, nl: Taalcode, fr: Code de langue}
  aliases: [LNG, LA, WLN, dc.language]
  simple_form: false
  advanced_form: false
  mechanism_set: heading
  combine_subfields: false
  sources:
    marc21: ["008[35-37]", "041a[0-2]"]
    marc21_community: ["008[12-14]", "041a[0-2]"]
    unimarc: ["101a[0-2]"]
    smart: ["101a[0-2]"]
    dublin_core: [LANa]

isbn:
  wording: ISBN
  aliases: [ISN, bath.isbn]
  mechanism_set: standard_number
  combine_subfields: false
  weight: 20
  sources:
    marc21: [020az, 776z]
    unimarc: [010az, 013az, 073a]
    smart: [010az, 013az]
    dublin_core: [IDEa]

issn:
  wording: ISSN
  aliases: [ISS, bath.issn]
  simple_form: false
  mechanism_set: standard_number
  combine_subfields: false
  weight: 20
  sources:
    marc21: [022alyz, 776x]
    unimarc: [011afyz]
    smart: [011az]

number:
  wording: {en: Other number, nl: Ander nummer, fr: Autre numéro}
  aliases: [NUM]
  simple_form: false
  mechanism_set: number
  combine_subfields: false
  sources:
    marc21: [001, 010az, 015a, 016a, 024a, 027a, 028a, 035az, 088a]
    marc21_authority: [001, 010az, 024a, 035az]
    marc21_community: [001, 035az]
    unimarc: [001, 017a, 020b, 021b, 035az, 071a]
    unimarc_authority: [001, 035az]
    smart: [001, 014a, 015az, 016az, 017az, 020b, 021b, 022b, 024a, 071a]
    smart_authorities: [001]
    authority_list: [001, 200a]
    smart_keywords: [001]
    smart_thesaurus: [001]
    dublin_core: [001, IDEa]

classification:
  wording: {en: Classification, nl: Classificatie, fr: Classification}
  aliases: [CLA]
  simple_form: false
  mechanism_set: classification
  sources:
    marc21: [050a, 050ab, 060a, 060ab, 080a, 082a, 084a, 086a, 090a, 090ab]
    unimarc: [675a, 676a, 680a, 680ab, 686a]
    smart: [675a, 676a, 686a, 687a]

shelfmark:
  wording: {en: Shelfmark, nl: Plaatskenmerk, fr: Cote}
  aliases: [SIG]
  mechanism_set: shelfmark
  sources:
    marc21: [item.shelfmark, 099a]
    unimarc: [item.shelfmark]
    smart: [item.shelfmark]
    dublin_core: [item.shelfmark]

barcode:
  wording: {en: Barcode, nl: Streepjescode, fr: Code à barres}
  aliases: [BAR]
  simple_form: false
  mechanism_set: classification
  combine_subfields: false
  weight: 20
  sources:
    marc21: [item.barcode]
    unimarc: [item.barcode]
    smart: [item.barcode]
    dublin_core: [item.barcode]
