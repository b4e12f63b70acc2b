# How records are put into lines of text, by format. Try one with: panizzi profiles test NAME ID
#
# A part is a selector, or a selector with its punctuation. System profiles can be changed, but not
# deleted.

marc21:
  title:
    wording: {en: Title, nl: Titel, fr: Titre}
    parts: [245abfgknps, 240anp, 130anp, 246ab]
    trim: true
  main_title:
    wording: {en: Title, nl: Titel, fr: Titre}
    parts: [245abnp]
    trim: true
  author:
    wording: {en: Author, nl: Auteur, fr: Auteur}
    parts: [100abcdq, 110abcdn, 111acden, 700abcdq, 710abcdn, 711acden]
    most_repeats: 1
    trim: true
  edition:
    wording: {en: Edition, nl: Editie, fr: Édition}
    parts: [250]
  imprint:
    wording: {en: Published, nl: Uitgave, fr: Publication}
    parts: [260abcefg, 264abc]
  general_note:
    wording: {en: Note, nl: Annotatie, fr: Note}
    parts: [500a]
  year:
    wording: {en: Year, nl: Jaar, fr: Année}
    parts: ["008[7-10]", 264|*1|c, 260c, 264c]
  publisher:
    wording: {en: Publisher, nl: Uitgever, fr: Éditeur}
    parts: [264|*1|ab, 260ab, 264ab]
  isbd:
    wording: {en: Description, nl: Beschrijving, fr: Description}
    elements: [full_title, edition, imprint, collation]
    separator: ". – "
  siso:
    wording: SISO
    parts: [{source: 084a, if: 084$2 = siso*}]
  sysco:
    wording: {en: Own classification, nl: Eigen classificatie, fr: Classification locale}
    parts: [{source: 084a, if: not 084$2}]
  udc:
    wording: {en: UDC, nl: UDC, fr: CDU}
    parts: [080a]
  full_title:
    wording: {en: Title, nl: Titel, fr: Titre}
    parts: [245]
  authors:
    wording: {en: Authors, nl: Auteurs, fr: Auteurs}
    parts: [100abcdq, 110abcdn, 111acden, 700abcdq, 710abcdn, 711acden, 720a]
    trim: true
    search: author
  other_titles:
    wording: {en: Other titles, nl: Andere titels, fr: Autres titres}
    parts: [130, 210ab, 222ab, 240, 242abnp, 246abfnp, 247abfnp, 730, 740]
  collation:
    wording: {en: Description, nl: Beschrijving, fr: Description}
    parts: [254, 255, 300, 310, 362a]
  series:
    wording: {en: Series, nl: Reeks, fr: Collection}
    parts: [440anp, 490a, 800abcdqtnp, 810abcdtnp, 811acdetnp, 830anp]
    trim: true
    search: series
  subjects:
    wording: {en: Subjects, nl: Onderwerpen, fr: Sujets}
    parts: [600abcdqtvxyz subdivisions=vxyz, 610abcdntvxyz subdivisions=vxyz,
            611acdentvxyz subdivisions=vxyz, 630adfklnpsvxyz subdivisions=vxyz,
            648avxyz subdivisions=vxyz, 650abvxyz subdivisions=vxyz, 651avxyz subdivisions=vxyz,
            653a, 655avxyz subdivisions=vxyz, 690abvxyz subdivisions=vxyz]
    trim: true
    search: subject
  summary:
    wording: {en: Summary, nl: Samenvatting, fr: Résumé}
    parts: [520ab]
  contents:
    wording: {en: Contents, nl: Inhoud, fr: Contenu}
    parts: [505agrt]
  notes:
    wording: {en: Notes, nl: Annotaties, fr: Notes}
    parts: [500a, 501a, 502, 504a, 508a, 511a, 513, 515a, 518, 521a, 522a, 536, 545ab, 546a, 550a,
            580a, 586a, 590a, 880]
  isbn:
    wording: ISBN
    parts: [020aq]
  issn:
    wording: ISSN
    parts: [022a]
  classification:
    wording: {en: Classification, nl: Classificatie, fr: Classification}
    parts: [050ab, 060ab, 080a, 082a, 084a, 086a, 090ab]
  local_shelfmark:
    wording: {en: Shelfmark, nl: Plaatskenmerk, fr: Cote}
    parts: [099a]
    browse: shelfmark
  online:
    wording: {en: Online, nl: Online, fr: En ligne}
    parts: [856u]
    address: true
  shelfmarks:
    wording: {en: Shelfmark, nl: Plaatskenmerk, fr: Cote}
    parts: [item.shelfmark]
  locations:
    wording: {en: Location, nl: Locatie, fr: Localisation}
    parts: [item.location]
  barcodes:
    wording: {en: Barcode, nl: Streepjescode, fr: Code à barres}
    parts: [item.barcode]
  record_id:
    wording: {en: Id, nl: Id, fr: Identifiant}
    parts: [record.id]

marc21_authority:
  main_heading:
    wording: {en: Heading, nl: Ingang, fr: Vedette}
    parts: [1XX subdivisions=vxyz]
    trim: true
  classification:
    wording: {en: Classification, nl: Classificatie, fr: Classification}
    parts: [053abc, 065ab, 080a, 083ab]
  uniform_title:
    wording: {en: Uniform title, nl: Uniforme titel, fr: Titre uniforme}
    parts: [130]
  keyword:
    wording: {en: Keyword, nl: Trefwoord, fr: Mot-clé}
    parts: [150 subdivisions=vxyz]
  see_reference:
    wording: {en: Used for, nl: Gebruikt voor, fr: Employé pour}
    parts: [4XXabcdnpqtvxyz subdivisions=vxyz]
  see_also_reference:
    wording: {en: See also, nl: Zie ook, fr: Voir aussi}
    parts: [5XXabcdnpqtvxyz subdivisions=vxyz]
  notes:
    wording: {en: Notes, nl: Annotaties, fr: Notes}
    parts: [670ab, 678ab, 680ai]

marc21_community:
  title:
    wording: {en: Title, nl: Titel, fr: Titre}
    parts: [245abnp, 110ab, 100abcdq, 111acden]
    trim: true
  address:
    wording: {en: Address, nl: Adres, fr: Adresse}
    parts: [{source: 270abcdekm, before: ", "}]
  hours:
    wording: {en: Hours, nl: Openingstijden, fr: Horaires}
    parts: [307ab]
  summary:
    wording: {en: Summary, nl: Samenvatting, fr: Résumé}
    parts: [520ab]
  subjects:
    wording: {en: Subjects, nl: Onderwerpen, fr: Sujets}
    parts: [6XXabcdvxyz subdivisions=vxyz]
    trim: true
    search: subject
  online:
    wording: {en: Online, nl: Online, fr: En ligne}
    parts: [856u]
    address: true

unimarc:
  title:
    wording: {en: Title, nl: Titel, fr: Titre}
    parts: [{source: 200a nonfiling=ind2, before: " ; "}, {source: 200e, before: " : "},
            {source: 200h, before: ". "}, {source: 200i, before: ". "},
            {source: 500ahi, before: ". "}, {source: 510ae, before: " : "},
            {source: 517ae, before: " : "}]
    trim: true
  main_title:
    wording: {en: Title, nl: Titel, fr: Titre}
    parts: [{source: 200a, before: " ; "}, {source: 200hi, before: ". "}]
    trim: true
  author:
    wording: {en: Author, nl: Auteur, fr: Auteur}
    parts: [{source: 700abcdf, before: ", "}, {source: 710ab, before: ". "},
            {source: 70Xabcdf, before: ", "}, 71Xa, {source: 71Xb, before: ". "},
            {source: 71Xcdef, before: ", "}, {source: 72Xaf, before: ", "},
            {source: 57Xa, if: 57Xt, repeats: false}]
    most_repeats: 1
    trim: true
  edition:
    wording: {en: Edition, nl: Editie, fr: Édition}
    parts: [205a, {source: 205b, before: ", "}, {source: 205f, before: " / "}]
  imprint:
    wording: {en: Published, nl: Uitgave, fr: Publication}
    parts: [{source: 210ae, before: " ; "}, {source: 210cg, before: " : "},
            {source: 210dh, before: ", "}, {source: 214a, before: " ; ", if: not 214|*3|},
            {source: 214c, before: " : ", if: not 214|*3|},
            {source: 214d, before: ", ", if: not 214|*3|}]
  manufacture:
    wording: {en: Made, nl: Vervaardigd, fr: Fabrication}
    parts: [{source: 214|*3|a, before: " ; "}, {source: 214|*3|c, before: " : "},
            {source: 214|*3|d, before: ", "}]
  general_note:
    wording: {en: Note, nl: Annotatie, fr: Note}
    parts: [300a]
  year:
    wording: {en: Year, nl: Jaar, fr: Année}
    parts: ["100a[9-12]", 210d, 214d]
  publisher:
    wording: {en: Publisher, nl: Uitgever, fr: Éditeur}
    parts: [{source: 210a, before: " ; "}, {source: 210c, before: " : "},
            {source: 214a, before: " ; ", if: not 214|*3|},
            {source: 214c, before: " : ", if: not 214|*3|}]
  isbd:
    wording: {en: Description, nl: Beschrijving, fr: Description}
    elements: [full_title, edition, imprint, collation]
    separator: ". – "
  siso:
    wording: SISO
    parts: [{source: 686a, if: 686$2 = siso*}]
  sysco:
    wording: {en: Own classification, nl: Eigen classificatie, fr: Classification locale}
    parts: [{source: 686a, if: not 686$2}]
  udc:
    wording: {en: UDC, nl: UDC, fr: CDU}
    parts: [675a]
  full_title:
    wording: {en: Title, nl: Titel, fr: Titre}
    parts: [{source: 200a, before: " ; "}, {source: 200c, before: ". "},
            {source: 200d, before: " = "}, {source: 200e, before: " : "},
            {source: 200f, before: " / "}, {source: 200g, before: " ; "},
            {source: 200hi, before: ". "}]
  authors:
    wording: {en: Authors, nl: Auteurs, fr: Auteurs}
    parts: [{source: 70Xabcdf, before: ", "}, 71Xa, {source: 71Xb, before: ". "},
            {source: 71Xcdef, before: ", "}, {source: 72Xaf, before: ", "},
            {source: 57Xa, if: 57Xt and not 700, before: " ; "}]
    trim: true
    search: author
  other_titles:
    wording: {en: Other titles, nl: Andere titels, fr: Autres titres}
    parts: [{source: 500ahi, before: ". "}, {source: 51Xae, before: " : "}, 530ab, 531ab, 532a,
            540a, {source: 541ae, before: " : "}]
  collation:
    wording: {en: Description, nl: Beschrijving, fr: Description}
    parts: [{source: 215a, before: " ; "}, {source: 215c, before: " : "},
            {source: 215d, before: " ; "}, {source: 215e, before: " + "}, 207a, 230a,
            {source: 326ab, before: ", "}]
  series:
    wording: {en: Series, nl: Reeks, fr: Collection}
    parts: [225a, {source: 225hi, before: ". "}]
    trim: true
    search: series
  subjects:
    wording: {en: Subjects, nl: Onderwerpen, fr: Sujets}
    parts: [{source: 600abcdf, before: ", "}, {source: 601ab, before: ". "},
            {source: 601cdef, before: ", "}, 60Xa, {source: 60Xtjxyz, before: " -- "},
            {source: 610a, before: " ; "}]
    trim: true
    search: subject
  summary:
    wording: {en: Summary, nl: Samenvatting, fr: Résumé}
    parts: [330a]
  contents:
    wording: {en: Contents, nl: Inhoud, fr: Contenu}
    parts: [{source: 327, before: " ; "}]
  notes:
    wording: {en: Notes, nl: Annotaties, fr: Notes}
    parts: [30Xa, 31Xa, 320a, 321a, 322a, 323a, 324a, {source: 328, before: ", "}, 333a, 334a, 336a,
            337a]
  isbn:
    wording: ISBN
    parts: [{source: 010ab, if: 010a}]
  issn:
    wording: ISSN
    parts: [011a]
  classification:
    wording: {en: Classification, nl: Classificatie, fr: Classification}
    parts: [675a, 676a, 680ab, 686a]
  online:
    wording: {en: Online, nl: Online, fr: En ligne}
    parts: [856u]
    address: true
  record_type:
    wording: {en: Type, nl: Soort, fr: Type}
    parts: [{source: "LDR[6]", lookup: unimarc_record_types}]
  shelfmarks:
    wording: {en: Shelfmark, nl: Plaatskenmerk, fr: Cote}
    parts: [item.shelfmark]
  locations:
    wording: {en: Location, nl: Locatie, fr: Localisation}
    parts: [item.location]
  barcodes:
    wording: {en: Barcode, nl: Streepjescode, fr: Code à barres}
    parts: [item.barcode]
  record_id:
    wording: {en: Id, nl: Id, fr: Identifiant}
    parts: [record.id]

unimarc_authority:
  main_heading:
    wording: {en: Heading, nl: Ingang, fr: Vedette}
    parts: [{source: 2XXabcdefg, before: ", "}, {source: 2XXt, before: ". "},
            {source: 2XXjxyz, before: " -- "}]
    trim: true
  classification:
    wording: {en: Classification, nl: Classificatie, fr: Classification}
    parts: [675a, 676a, 680a, 686a]
  uniform_title:
    wording: {en: Uniform title, nl: Uniforme titel, fr: Titre uniforme}
    parts: [230a, 231a, 232a]
  keyword:
    wording: {en: Keyword, nl: Trefwoord, fr: Mot-clé}
    parts: [250a, {source: 250jxyz, before: " -- "}]
  see_reference:
    wording: {en: Used for, nl: Gebruikt voor, fr: Employé pour}
    parts: [{source: 4XXabcdefg, before: ", "}, {source: 4XXt, before: ". "},
            {source: 4XXjxyz, before: " -- "}]
  see_also_reference:
    wording: {en: See also, nl: Zie ook, fr: Voir aussi}
    parts: [{source: 5XXabcdefg, before: ", "}, {source: 5XXt, before: ". "},
            {source: 5XXjxyz, before: " -- "}]
  notes:
    wording: {en: Notes, nl: Annotaties, fr: Notes}
    parts: [300a, 340a, {source: 810ab, before: ", "}]

smart:
  title:
    wording: {en: Title, nl: Titel, fr: Titre}
    parts: [{source: 200a, before: " ; ", articles: articles}, {source: 200e, before: " : "},
            {source: 500ai, before: ". "}, {source: 517ab, before: " : "}]
    trim: true
  main_title:
    wording: {en: Title, nl: Titel, fr: Titre}
    parts: [{source: 200a, before: " ; "}]
    trim: true
  author:
    wording: {en: Author, nl: Auteur, fr: Auteur}
    parts: [700a, {source: 700b, before: ", "}, {source: 710ab, before: ". "}]
    trim: true
  edition:
    wording: {en: Edition, nl: Editie, fr: Édition}
    parts: [205a, {source: 205b, before: ", "}, {source: 205f, before: " / "}]
  imprint:
    wording: {en: Published, nl: Uitgave, fr: Publication}
    parts: [{source: 210a, before: "; "}, {source: 210c, before: " : "},
            {source: 210d, before: ", "}]
  general_note:
    wording: {en: Note, nl: Annotatie, fr: Note}
    parts: [300a]
  year:
    wording: {en: Year, nl: Jaar, fr: Année}
    parts: [210d]
  publisher:
    wording: {en: Publisher, nl: Uitgever, fr: Éditeur}
    parts: [{source: 210a, before: "; "}, {source: 210c, before: " : "}]
  isbd:
    wording: {en: Description, nl: Beschrijving, fr: Description}
    elements: [full_title, edition, imprint, collation]
    separator: ". – "
  siso:
    wording: SISO
    parts: [686a]
  sysco:
    wording: {en: Own classification, nl: Eigen classificatie, fr: Classification locale}
    parts: [687a]
  udc:
    wording: {en: UDC, nl: UDC, fr: CDU}
    parts: [675a]
  full_title:
    wording: {en: Title, nl: Titel, fr: Titre}
    parts: [{source: 200a, before: " ; "}, {source: 200d, before: " = "},
            {source: 200e, before: " : "}, {source: 200f, before: " / "},
            {source: 200g, before: " ; "}]
  authors:
    wording: {en: Authors, nl: Auteurs, fr: Auteurs}
    parts: [{source: 700abcdf, before: ", "}, {source: 710ab, before: ". "}]
    trim: true
    search: author
  other_titles:
    wording: {en: Other titles, nl: Andere titels, fr: Autres titres}
    parts: [{source: 500ai, before: ". "}, {source: 517ab, before: " : "}, 531a]
  collation:
    wording: {en: Description, nl: Beschrijving, fr: Description}
    parts: [{source: 215a, before: " ; "}, {source: 215c, before: " : "},
            {source: 215d, before: " ; "}, {source: 215e, before: " + "}]
  language:
    wording: {en: Language, nl: Taal, fr: Langue}
    parts: [{source: 101a, before: ", ", lookup: languages}]
  subjects:
    wording: {en: Subjects, nl: Onderwerpen, fr: Sujets}
    parts: [{source: 63Xajxyz, before: " -- "}, 691a]
    trim: true
    search: subject
  summary:
    wording: {en: Summary, nl: Samenvatting, fr: Résumé}
    parts: [320a]
  notes:
    wording: {en: Notes, nl: Annotaties, fr: Notes}
    parts: [300a, 303a, {source: 330abcd, before: ", "}]
  isbn:
    wording: ISBN
    parts: [010a]
  issn:
    wording: ISSN
    parts: [011a]
  classification:
    wording: {en: Classification, nl: Classificatie, fr: Classification}
    parts: [675a, 676a, 686a, 687a]
  online:
    wording: {en: Online, nl: Online, fr: En ligne}
    parts: [856u]
    address: true
  shelfmarks:
    wording: {en: Shelfmark, nl: Plaatskenmerk, fr: Cote}
    parts: [item.shelfmark]
  locations:
    wording: {en: Location, nl: Locatie, fr: Localisation}
    parts: [item.location]
  barcodes:
    wording: {en: Barcode, nl: Streepjescode, fr: Code à barres}
    parts: [item.barcode]
  record_id:
    wording: {en: Id, nl: Id, fr: Identifiant}
    parts: [record.id]

smart_authorities:
  main_heading:
    wording: {en: Heading, nl: Ingang, fr: Vedette}
    parts: [{source: 200abcdf, before: ", "}, {source: 210abcf, before: ". "},
            {source: 220abcde, before: " -- "}, 230ab, {source: 240, before: ". "}]
    trim: true
  classification:
    wording: {en: Classification, nl: Classificatie, fr: Classification}
    parts: [230ab]
  uniform_title:
    wording: {en: Uniform title, nl: Uniforme titel, fr: Titre uniforme}
    parts: [{source: 240, before: ". "}]
  keyword:
    wording: {en: Keyword, nl: Trefwoord, fr: Mot-clé}
    parts: [{source: 220abcde, before: " -- "}]
  see_reference:
    wording: {en: Used for, nl: Gebruikt voor, fr: Employé pour}
    parts: [{source: 400abcdf, before: ", "}, {source: 410abcf, before: ". "},
            {source: 420abcde, before: " -- "}, 430ab, {source: 440, before: ". "}]
  see_also_reference:
    wording: {en: See also, nl: Zie ook, fr: Voir aussi}
    parts: [{source: 500abcdf, before: ", "}, {source: 510abcf, before: ". "},
            {source: 520abcde, before: " -- "}, 530ab, {source: 540, before: ". "}]
  notes:
    wording: {en: Notes, nl: Annotaties, fr: Notes}
    parts: [300a]
  use_instead:
    wording: {en: See, nl: Zie, fr: Voir}
    parts: [{source: 700abcdf, before: ", "}, {source: 710abcf, before: ". "},
            {source: 720abcde, before: " -- "}, 730ab, {source: 740, before: ". "}]

authority_list:
  main_heading:
    wording: {en: Heading, nl: Ingang, fr: Vedette}
    parts: [200a, {source: 200b, before: ": "}]
    trim: true
  classification:
    wording: {en: Classification, nl: Classificatie, fr: Classification}
    parts: []
  uniform_title:
    wording: {en: Uniform title, nl: Uniforme titel, fr: Titre uniforme}
    parts: []
  keyword:
    wording: {en: Keyword, nl: Trefwoord, fr: Mot-clé}
    parts: []
  see_reference:
    wording: {en: Used for, nl: Gebruikt voor, fr: Employé pour}
    parts: []
  see_also_reference:
    wording: {en: See also, nl: Zie ook, fr: Voir aussi}
    parts: []

smart_keywords:
  main_heading:
    wording: {en: Heading, nl: Ingang, fr: Vedette}
    parts: [{source: 220abcde, before: " -- "}]
    trim: true
  classification:
    wording: {en: Classification, nl: Classificatie, fr: Classification}
    parts: []
  uniform_title:
    wording: {en: Uniform title, nl: Uniforme titel, fr: Titre uniforme}
    parts: []
  keyword:
    wording: {en: Keyword, nl: Trefwoord, fr: Mot-clé}
    parts: []
  see_reference:
    wording: {en: Used for, nl: Gebruikt voor, fr: Employé pour}
    parts: [{source: 420abcde, before: " -- "}]
  see_also_reference:
    wording: {en: See also, nl: Zie ook, fr: Voir aussi}
    parts: [{source: 520abcde, before: " -- "}]
  notes:
    wording: {en: Notes, nl: Annotaties, fr: Notes}
    parts: [300a]
  use_instead:
    wording: {en: See, nl: Zie, fr: Voir}
    parts: [{source: 720abcde, before: " -- "}]

smart_thesaurus:
  main_heading:
    wording: {en: Heading, nl: Ingang, fr: Vedette}
    parts: [220a]
    trim: true
  classification:
    wording: {en: Classification, nl: Classificatie, fr: Classification}
    parts: []
  uniform_title:
    wording: {en: Uniform title, nl: Uniforme titel, fr: Titre uniforme}
    parts: []
  keyword:
    wording: {en: Keyword, nl: Trefwoord, fr: Mot-clé}
    parts: []
  see_reference:
    wording: {en: Used for, nl: Gebruikt voor, fr: Employé pour}
    parts: [420a]
  see_also_reference:
    wording: {en: See also, nl: Zie ook, fr: Voir aussi}
    parts: [520a]
  notes:
    wording: {en: Notes, nl: Annotaties, fr: Notes}
    parts: [300a]
  broader:
    wording: {en: Broader, nl: Breder, fr: Générique}
    parts: [550a]
  narrower:
    wording: {en: Narrower, nl: Nauwer, fr: Spécifique}
    parts: [560a]
  use_instead:
    wording: {en: See, nl: Zie, fr: Voir}
    parts: [720a]

dublin_core:
  title:
    wording: {en: Title, nl: Titel, fr: Titre}
    parts: [{source: TITa, articles: articles}]
    trim: true
  main_title:
    wording: {en: Title, nl: Titel, fr: Titre}
    parts: [TITa]
    most_repeats: 1
  author:
    wording: {en: Author, nl: Auteur, fr: Auteur}
    parts: [CREa, CONa]
    most_repeats: 1
    trim: true
  edition:
    wording: {en: Edition, nl: Editie, fr: Édition}
    parts: []
  imprint:
    wording: {en: Published, nl: Uitgave, fr: Publication}
    parts: [PUBa, DATa]
    between: ", "
  general_note:
    wording: {en: Note, nl: Annotatie, fr: Note}
    parts: [DESa]
    most_repeats: 1
  year:
    wording: {en: Year, nl: Jaar, fr: Année}
    parts: [DATa]
  publisher:
    wording: {en: Publisher, nl: Uitgever, fr: Éditeur}
    parts: [PUBa]
  isbd:
    wording: {en: Description, nl: Beschrijving, fr: Description}
    elements: [main_title, author, imprint]
    separator: ". – "
  siso:
    wording: SISO
    parts: [{source: SUBa, if: SUBq = siso}]
  sysco:
    wording: {en: Own classification, nl: Eigen classificatie, fr: Classification locale}
    parts: []
  udc:
    wording: {en: UDC, nl: UDC, fr: CDU}
    parts: [{source: SUBa, if: SUBq = udc}]
  authors:
    wording: {en: Authors, nl: Auteurs, fr: Auteurs}
    parts: [CREa, CONa]
    trim: true
    search: author
  collation:
    wording: {en: Description, nl: Beschrijving, fr: Description}
    parts: [TYPa, FORa]
  language:
    wording: {en: Language, nl: Taal, fr: Langue}
    parts: [{source: LANa, lookup: languages}]
  subjects:
    wording: {en: Subjects, nl: Onderwerpen, fr: Sujets}
    parts: [SUBa, COVa]
    trim: true
    search: subject
  notes:
    wording: {en: Notes, nl: Annotaties, fr: Notes}
    parts: [DESa, SOUa, RELa]
  identifiers:
    wording: {en: Identifier, nl: Identificatie, fr: Identifiant}
    parts: [IDEa]
    address: true
  rights:
    wording: {en: Rights, nl: Rechten, fr: Droits}
    parts: [RIGa]
  shelfmarks:
    wording: {en: Shelfmark, nl: Plaatskenmerk, fr: Cote}
    parts: [item.shelfmark]
  locations:
    wording: {en: Location, nl: Locatie, fr: Localisation}
    parts: [item.location]
  barcodes:
    wording: {en: Barcode, nl: Streepjescode, fr: Code à barres}
    parts: [item.barcode]
  record_id:
    wording: {en: Id, nl: Id, fr: Identifiant}
    parts: [record.id]
