# Lists of headings in filing order. Where a format has no punctuation in its data, a profile
# gives the heading.

title:
  wording: {en: Titles, nl: Titels, fr: Titres}
  mechanism_set: heading
  suggest_in: [any, title]
  sources:
    marc21: [245abnp nonfiling=ind2, 130anp nonfiling=ind1, 240anp nonfiling=ind2, 246abnp,
             730anp nonfiling=ind1, 740anp nonfiling=ind1]
    marc21_community: [245abnp nonfiling=ind2]
    unimarc: [profile.title]
    smart: [profile.title]
    dublin_core: [profile.title]

author:
  wording: {en: Authors, nl: Auteurs, fr: Auteurs}
  mechanism_set: name_heading
  suggest_in: [any, author]
  sources:
    marc21: [100abcdq, 110abcdn, 111acdn, 700abcdq, 710abcdn, 711acdn, 720a]
    marc21_community: [100abcdq, 110abcdn, 111acdn]
    unimarc: [profile.authors]
    smart: [profile.authors]
    dublin_core: [profile.authors]

subject:
  wording: {en: Subjects, nl: Onderwerpen, fr: Sujets}
  mechanism_set: heading
  suggest_in: [any, subject]
  sources:
    marc21:
      - 600abcdqtvxyz subdivisions=vxyz
      - 610abcdntvxyz subdivisions=vxyz
      - 611acdentvxyz subdivisions=vxyz
      - 630adfklnpsvxyz subdivisions=vxyz nonfiling=ind1
      - 647acdvxyz subdivisions=vxyz
      - 648avxyz subdivisions=vxyz
      - 650abvxyz subdivisions=vxyz
      - 651avxyz subdivisions=vxyz
      - 655avxyz subdivisions=vxyz
      - 690abvxyz subdivisions=vxyz
    marc21_community: [profile.subjects]
    unimarc: [profile.subjects]
    smart: [profile.subjects]
    dublin_core: [profile.subjects]

series:
  wording: {en: Series, nl: Reeksen, fr: Collections}
  mechanism_set: heading
  suggest_in: [series]
  sources:
    marc21: [440anp nonfiling=ind2, 490a repeat=a, 800abcdqtnp, 810abcdtnp, 811acdetnp,
             830anp nonfiling=ind2]
    unimarc: [225a, 410t]
    smart: [series>200a]

lcc:
  wording: {en: LC classification, nl: LC-classificatie, fr: Classification LC}
  mechanism_set: lc_order
  shelf: true
  sources:
    marc21: [050ab repeat=a, 090ab repeat=a]
    unimarc: [680ab]

dewey:
  wording: {en: Dewey classification, nl: Dewey-classificatie, fr: Classification Dewey}
  mechanism_set: dewey_order
  shelf: true
  sources:
    marc21: [082ab repeat=a, 092ab repeat=a]
    unimarc: [676a]
    smart: [676a]

shelfmark:
  wording: {en: Shelfmarks, nl: Plaatskenmerken, fr: Cotes}
  mechanism_set: shelf_order
  shelf: true
  sources:
    marc21: [item.shelfmark, 099a]
    unimarc: [item.shelfmark]
    smart: [item.shelfmark]
    dublin_core: [item.shelfmark]

heading:
  wording: {en: Authority headings, nl: Autoriteitsingangen, fr: Vedettes d'autorité}
  mechanism_set: name_heading
  opac: false
  suggest_in: [any, heading]
  sources:
    marc21_authority: [1XX subdivisions=vxyz]
    unimarc_authority: [profile.main_heading]
    smart_authorities: [profile.main_heading]
    authority_list: [profile.main_heading]
    smart_keywords: [profile.main_heading]
    smart_thesaurus: [profile.main_heading]
