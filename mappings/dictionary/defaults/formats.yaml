# How records are told apart, matched and shown.

marc21:
  wording: {en: MARC 21 bibliographic, nl: MARC 21 bibliografisch, fr: MARC 21 bibliographique}
  kind: bibliographic
  identification: {source: "LDR[6]", values: [a, c, d, e, f, g, i, j, k, m, o, p, r, t]}
  matching: {number: [001], agency: [003], title: [245abnp]}
  alternate_script: {tag: 880, link_subfield: 6}
  summary:
    title: [245abfgknps, 240anp, 130anp, 246ab]
    author: [100abcdq, 110abcdn, 111acden, 700abcdq, 710abcdn, 711acden]
    year: ["008[7-10]", 264|*1|c, 260c, 264c]
    imprint: [264|*1|ab, 260ab, 264ab]
  display:
    - wording: {en: Title, nl: Titel, fr: Titre}
      sources: [245]
    - wording: {en: Authors, nl: Auteurs, fr: Auteurs}
      sources: [100abcdq, 110abcdn, 111acden, 700abcdq, 710abcdn, 711acden, 720a]
      search: author
    - wording: {en: Other titles, nl: Andere titels, fr: Autres titres}
      sources: [130, 210ab, 222ab, 240, 242abnp, 246abfnp, 247abfnp, 730, 740]
    - wording: {en: Edition, nl: Editie, fr: Édition}
      sources: [250]
    - wording: {en: Published, nl: Uitgave, fr: Publication}
      sources: [260abcefg, 264abc]
    - wording: {en: Description, nl: Beschrijving, fr: Description}
      sources: [254, 255, 300, 310, 362a]
    - wording: {en: Series, nl: Reeks, fr: Collection}
      sources: [440anp, 490a, 800abcdqtnp, 810abcdtnp, 811acdetnp, 830anp]
      search: series
    - wording: {en: Subjects, nl: Onderwerpen, fr: Sujets}
      sources:
        - 600abcdqtvxyz subdivisions=vxyz
        - 610abcdntvxyz subdivisions=vxyz
        - 611acdentvxyz subdivisions=vxyz
        - 630adfklnpsvxyz subdivisions=vxyz
        - 648avxyz subdivisions=vxyz
        - 650abvxyz subdivisions=vxyz
        - 651avxyz subdivisions=vxyz
        - 653a
        - 655avxyz subdivisions=vxyz
        - 690abvxyz subdivisions=vxyz
      search: subject
    - wording: {en: Summary, nl: Samenvatting, fr: Résumé}
      sources: [520ab]
    - wording: {en: Contents, nl: Inhoud, fr: Contenu}
      sources: [505agrt]
    - wording: {en: Notes, nl: Annotaties, fr: Notes}
      sources: [500a, 501a, 502, 504a, 508a, 511a, 513, 515a, 518, 521a, 522a, 536, 545ab, 546a,
                550a, 580a, 586a, 590a, 880]
    - wording: {en: In, nl: In, fr: Dans}
      sources: [773atdg]
    - wording: ISBN
      sources: [020aq]
    - wording: ISSN
      sources: [022a]
    - wording: {en: Classification, nl: Classificatie, fr: Classification}
      sources: [050ab, 060ab, 080a, 082a, 084a, 086a, 090ab]
    - wording: {en: Shelfmark, nl: Plaatsnummer, fr: Cote}
      sources: [099a]
    - wording: {en: Online, nl: Online, fr: En ligne}
      sources: [856u]
      address: true
  items:
    # As Koha writes it. Other systems keep local notes in 952 $a.
    - tag: 952
      only_with: [952bopy]
      barcode: 952p
      location: [952b, 952a]
      sublocation: 952c
      material_type: [952y, 942c]
      shelfmark: 952o
      volume: 952h
      owner: 952a
      statistical_code: 952$8
      notes: 952z
      electronic_holdings: 952u
    - tag: 852
      copy_tag: 876
      link_subfield: 8
      barcode: [876p, 852p]
      institution: 852a
      location: 852b
      sublocation: [876l, 852c]
      shelfmark: 852khijlm
      volume: [876$3, 852$3]
      notes: [852z, 876z]
      electronic_holdings: 852u
    - tag: 995
      barcode: 995f
      location: [995c, 995b]
      sublocation: 995e
      material_type: [995r, 942c]
      shelfmark: 995k
      volume: 995v
      owner: 995b
      statistical_code: 995h
      notes: 995u
      electronic_holdings: 995$7
  technical_data:
    bibliographic_type: LDR[7]
    status: LDR[5]
    # Koha's "suppress in OPAC".
    hidden: {source: 942n, values: [1]}
  # Private notes, prices and suppliers.
  staff_only: [541|0*|, 561|0*|, 583|0*|, 583x, 852x, 876cex, 952egvx]

marc21_authority:
  wording: {en: MARC 21 authority, nl: MARC 21 autoriteiten, fr: MARC 21 autorités}
  kind: authority
  identification: {source: "LDR[6]", values: [z]}
  matching: {number: [001], agency: [003], title: [1XX]}
  alternate_script: {tag: 880, link_subfield: 6}
  summary:
    title: [1XX subdivisions=vxyz]
  display:
    - wording: {en: Heading, nl: Ingang, fr: Vedette}
      sources: [1XX subdivisions=vxyz]
    - wording: {en: Used for, nl: Gebruikt voor, fr: Employé pour}
      sources: [4XXabcdnpqtvxyz subdivisions=vxyz]
    - wording: {en: See also, nl: Zie ook, fr: Voir aussi}
      sources: [5XXabcdnpqtvxyz subdivisions=vxyz]
    - wording: {en: Notes, nl: Annotaties, fr: Notes}
      sources: [670ab, 678ab, 680ai]
  technical_data:
    status: LDR[5]

# No database has this format, so an import sets such records aside in its reject file.
# Their numbers could otherwise replace the titles that they belong to.
marc21_holdings:
  wording: {en: MARC 21 holdings, nl: MARC 21 bezit, fr: MARC 21 fonds}
  kind: holdings
  identification: {source: "LDR[6]", values: [u, v, x, y]}
  matching: {number: [001], agency: [003]}
