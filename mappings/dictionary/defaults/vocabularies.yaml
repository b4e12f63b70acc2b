# Definitions only: load the records yourself. A code that is not here works too, with no settings.

local:
  wording: {en: The library's own, nl: Van de bibliotheek zelf, fr: Propre à la bibliothèque}
  code: local
  type: both
  indicators: 4_

lcnames:
  wording: {en: Library of Congress names, nl: Namen van de Library of Congress,
    fr: Noms de la Bibliothèque du Congrès}
  code: lcnames
  type: name
  family: marc21
  aliases: [naf, lcnaf]
  id_prefixes: [(DLC)n]
  addresses: {id.loc.gov/authorities/: (DLC), id.loc.gov/rwo/agents/: (DLC)}
  indicators: 0

lcsh:
  wording: Library of Congress Subject Headings
  code: lcsh
  type: subject
  family: marc21
  id_prefixes: [(DLC)sh]
  indicators: 0
  selected_by: {marc21_authority: "008[11] = a"}

lcshkids:
  wording: {en: Library of Congress children's subjects,
    nl: Jeugdtrefwoorden van de Library of Congress,
    fr: Sujets jeunesse de la Bibliothèque du Congrès}
  code: lcshkids
  type: subject
  family: marc21
  aliases: [lcshac, cyac]
  id_prefixes: [(DLC)sj]
  indicators: 1
  selected_by: {marc21_authority: "008[11] = b"}

lcgft:
  wording: {en: Library of Congress genre and form terms,
    nl: Genre- en vormtermen van de Library of Congress,
    fr: Genres et formes de la Bibliothèque du Congrès}
  code: lcgft
  type: subject
  family: marc21
  id_prefixes: [(DLC)gf]

lcdgt:
  wording: {en: Library of Congress demographic groups,
    nl: Bevolkingsgroepen van de Library of Congress,
    fr: Groupes démographiques de la Bibliothèque du Congrès}
  code: lcdgt
  type: subject
  family: marc21
  id_prefixes: [(DLC)dg]

lcmpt:
  wording: {en: Library of Congress media of performance,
    nl: Bezettingen van de Library of Congress,
    fr: Moyens d'exécution de la Bibliothèque du Congrès}
  code: lcmpt
  type: subject
  family: marc21
  id_prefixes: [(DLC)mp]

mesh:
  wording: Medical Subject Headings
  code: mesh
  type: subject
  family: marc21
  id_prefixes: [(DNLM)D]
  addresses: {id.nlm.nih.gov/mesh/: (DNLM)}
  indicators: 2
  selected_by: {marc21_authority: "008[11] = c"}

nal:
  wording: {en: National Agricultural Library subjects,
    nl: Trefwoorden van de National Agricultural Library,
    fr: Sujets de la National Agricultural Library}
  code: nal
  type: subject
  family: marc21
  aliases: [nalt]
  id_prefixes: [(DNAL)]
  indicators: 3
  selected_by: {marc21_authority: "008[11] = d"}

csh:
  wording: Canadian Subject Headings
  code: csh
  type: subject
  family: marc21
  aliases: [cash]
  indicators: 5
  selected_by: {marc21_authority: "008[11] = k"}

rvm:
  wording: Répertoire de vedettes-matière
  code: rvm
  type: subject
  family: marc21
  indicators: 6
  selected_by: {marc21_authority: "008[11] = v"}

fast:
  wording: FAST
  code: fast
  type: subject
  family: marc21
  id_prefixes: [(OCoLC)fst]
  addresses: {id.worldcat.org/fast/: (OCoLC)fst}

gnd:
  wording: Gemeinsame Normdatei
  code: gnd
  type: both
  family: marc21
  id_prefixes: [(DE-588)]
  addresses: {d-nb.info/gnd/: (DE-588)}
  entity_source: 075b
  entity_types:
    100: {100: [n, p]}
    110: {110: [g, b], 151: [g, b]}
    111: {111: [f]}
    130: {130: [u]}
    240: {100: [u], 110: [u], 111: [u]}
    600: {100: [p, u]}
    610: {110: [u]}
    611: {111: [f, u]}
    630: {130: [u]}
    650: {150: [s]}
    651: {151: [g]}
    689: {any: [b, f, g, p, s, u]}
    700: {100: [n, p, u]}
    710: {110: [b, u], 151: [g]}
    711: {111: [f, u]}
    730: {130: [u]}
    751: {151: [g]}
  filing_blocks: true
  filing_characters: umlauts
  filing_additions: [{source: 548a, if: 548$4 = datl}, {source: 550a, if: 550$4 = berc, blanks: 3}]

nli:
  wording: {en: National Library of Israel, nl: Nationale Bibliotheek van Israël,
    fr: Bibliothèque nationale d'Israël}
  code: nli
  type: both
  family: marc21
  multilingual: true
  languages: [lat, heb, ara, cyr, _]

bare: {wording: {en: Norwegian authority file, nl: Noors autoriteitenbestand,
  fr: Fichier d'autorité norvégien}, code: bare, type: both, family: marc21}
bkl: {wording: Basisklassifikation, code: bkl, type: both, family: marc21}
cantic: {wording: {en: Catalan names and titles, nl: Catalaanse namen en titels,
  fr: Noms et titres catalans}, code: cantic, type: both, family: marc21}
ccuc: {wording: {en: Catalan union catalogue authorities,
  nl: Autoriteiten van de Catalaanse centrale catalogus,
  fr: Autorités du catalogue collectif catalan}, code: ccuc, type: both, family: marc21}
clsapuc: {wording: {en: Catholic University of Chile, nl: Katholieke Universiteit van Chili,
  fr: Université catholique du Chili}, code: clsapuc, type: both, family: marc21}
csicau: {wording: {en: CSIC authorities, nl: CSIC-autoriteiten, fr: Autorités du CSIC},
  code: csicau, type: both, family: marc21}
czenas: {wording: {en: Czech national authorities, nl: Tsjechische nationale autoriteiten,
  fr: Autorités nationales tchèques}, code: czenas, type: both, family: marc21}
embne: {wording: {en: National Library of Spain, nl: Nationale Bibliotheek van Spanje,
  fr: Bibliothèque nationale d'Espagne}, code: embne, type: both, family: marc21}
eurovoc: {wording: EuroVoc, code: eurovoc, type: subject, family: marc21}
finaf: {wording: {en: Finnish names, nl: Finse namen, fr: Noms finlandais}, code: finaf, type: name,
  family: marc21}
fmesh:
  wording: {en: MeSH in French, nl: MeSH in het Frans, fr: MeSH en français}
  code: fmesh
  type: subject
  family: unimarc
  selected_by: {unimarc_authority: 152b = fmesh}

frbnf: {wording: Bibliothèque nationale de France, code: frbnf, type: both, family: marc21}
gsafd: {wording: {en: GSAFD genre terms, nl: GSAFD-genretermen, fr: Termes de genre GSAFD},
  code: gsafd, type: subject, family: marc21}
haifach: {wording: {en: Haifa children's library subjects,
  nl: Trefwoorden van de jeugdbibliotheek van Haifa,
  fr: Sujets de la bibliothèque jeunesse de Haïfa}, code: haifach, type: subject, family: marc21}
hkcan: {wording: {en: Hong Kong Chinese names, nl: Chinese namen uit Hongkong,
  fr: Noms chinois de Hong Kong}, code: hkcan, type: both, family: marc21}
idref: {wording: {en: IdRef in MARC 21, nl: IdRef in MARC 21, fr: IdRef en MARC 21}, code: idref,
  type: both, family: marc21}
jurivoc: {wording: Jurivoc, code: jurivoc, type: subject, family: marc21}
lacnaf: {wording: {en: Canadiana names in French, nl: Canadiana-namen in het Frans,
  fr: Noms Canadiana en français}, code: lacnaf, type: name, family: marc21}
lcstt: {wording: {en: Chinese subject terms, nl: Chinese trefwoorden, fr: Termes matière chinois},
  code: lcstt, type: subject, family: marc21}
lemac: {wording: {en: Catalan subject headings, nl: Catalaanse trefwoorden,
  fr: Vedettes matière catalanes}, code: lemac, type: subject, family: marc21}
ncsclt: {wording: {en: New classification for Chinese libraries,
  nl: Nieuwe classificatie voor Chinese bibliotheken,
  fr: Nouvelle classification des bibliothèques chinoises}, code: ncsclt, type: classification,
  family: marc21}
nsbncf: {wording: Nuovo Soggettario, code: nsbncf, type: subject, family: marc21}
nukat: {wording: NUKAT, code: nukat, type: both, family: marc21}
ram: {wording: {en: RAMEAU in MARC 21, nl: RAMEAU in MARC 21, fr: RAMEAU en MARC 21}, code: ram,
  type: subject, family: marc21}
rameau:
  wording: {en: IdRef and RAMEAU in UNIMARC, nl: IdRef en RAMEAU in UNIMARC,
    fr: IdRef et RAMEAU en UNIMARC}
  code: rameau
  type: both
  family: unimarc
  selected_by: {unimarc_authority: 152b = rameau}

reo: {wording: {en: Māori subject headings, nl: Māori-trefwoorden, fr: Vedettes matière māories},
  code: reo, type: subject, family: marc21}
rvk: {wording: Regensburger Verbundklassifikation, code: rvk, type: both, family: marc21}
slm_fin: {wording: {en: "Finnish genres and forms, in Finnish",
  nl: "Finse genres en vormen, in het Fins", fr: "Genres et formes finlandais, en finnois"},
  code: slm/fin, type: subject, family: marc21}
slm_swe: {wording: {en: "Finnish genres and forms, in Swedish",
  nl: "Finse genres en vormen, in het Zweeds", fr: "Genres et formes finlandais, en suédois"},
  code: slm/swe, type: subject, family: marc21}
twnaf: {wording: {en: Taiwan names, nl: Taiwanese namen, fr: Noms de Taïwan}, code: twnaf,
  type: both, family: marc21}
yso_fin: {wording: {en: "General Finnish ontology, in Finnish",
  nl: "Algemene Finse ontologie, in het Fins", fr: "Ontologie générale finlandaise, en finnois"},
  code: yso/fin, type: subject, family: marc21}
yso_swe: {wording: {en: "General Finnish ontology, in Swedish",
  nl: "Algemene Finse ontologie, in het Zweeds", fr: "Ontologie générale finlandaise, en suédois"},
  code: yso/swe, type: subject, family: marc21}
