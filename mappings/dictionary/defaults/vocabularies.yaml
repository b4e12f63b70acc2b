# Definitions only: load the records yourself. A code that is not here works too, with no settings.

local:
  wording: The library's own
  code: local
  type: both
  indicators: 4_

lcnames:
  wording: Library of Congress names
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
  wording: Library of Congress children's subjects
  code: lcshkids
  type: subject
  family: marc21
  aliases: [lcshac, cyac]
  id_prefixes: [(DLC)sj]
  indicators: 1
  selected_by: {marc21_authority: "008[11] = b"}

lcgft:
  wording: Library of Congress genre and form terms
  code: lcgft
  type: subject
  family: marc21
  id_prefixes: [(DLC)gf]

lcdgt:
  wording: Library of Congress demographic groups
  code: lcdgt
  type: subject
  family: marc21
  id_prefixes: [(DLC)dg]

lcmpt:
  wording: Library of Congress media of performance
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
  wording: National Agricultural Library subjects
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
  wording: National Library of Israel
  code: nli
  type: both
  family: marc21
  multilingual: true
  languages: [lat, heb, ara, cyr, _]

bare: {wording: Norwegian authority file, code: bare, type: both, family: marc21}
bkl: {wording: Basisklassifikation, code: bkl, type: both, family: marc21}
cantic: {wording: Catalan names and titles, code: cantic, type: both, family: marc21}
ccuc: {wording: Catalan union catalogue authorities, code: ccuc, type: both, family: marc21}
clsapuc: {wording: Catholic University of Chile, code: clsapuc, type: both, family: marc21}
csicau: {wording: CSIC authorities, code: csicau, type: both, family: marc21}
czenas: {wording: Czech national authorities, code: czenas, type: both, family: marc21}
embne: {wording: National Library of Spain, code: embne, type: both, family: marc21}
eurovoc: {wording: EuroVoc, code: eurovoc, type: subject, family: marc21}
finaf: {wording: Finnish names, code: finaf, type: name, family: marc21}
fmesh:
  wording: MeSH in French
  code: fmesh
  type: subject
  family: unimarc
  selected_by: {unimarc_authority: 152b = fmesh}

frbnf: {wording: Bibliothèque nationale de France, code: frbnf, type: both, family: marc21}
gsafd: {wording: GSAFD genre terms, code: gsafd, type: subject, family: marc21}
haifach: {wording: Haifa children's library subjects, code: haifach, type: subject, family: marc21}
hkcan: {wording: Hong Kong Chinese names, code: hkcan, type: both, family: marc21}
idref: {wording: IdRef in MARC 21, code: idref, type: both, family: marc21}
jurivoc: {wording: Jurivoc, code: jurivoc, type: subject, family: marc21}
lacnaf: {wording: Canadiana names in French, code: lacnaf, type: name, family: marc21}
lcstt: {wording: Chinese subject terms, code: lcstt, type: subject, family: marc21}
lemac: {wording: Catalan subject headings, code: lemac, type: subject, family: marc21}
ncsclt: {wording: New classification for Chinese libraries, code: ncsclt, type: classification, family: marc21}
nsbncf: {wording: Nuovo Soggettario, code: nsbncf, type: subject, family: marc21}
nukat: {wording: NUKAT, code: nukat, type: both, family: marc21}
ram: {wording: RAMEAU in MARC 21, code: ram, type: subject, family: marc21}
rameau:
  wording: IdRef and RAMEAU in UNIMARC
  code: rameau
  type: both
  family: unimarc
  selected_by: {unimarc_authority: 152b = rameau}

reo: {wording: Māori subject headings, code: reo, type: subject, family: marc21}
rvk: {wording: Regensburger Verbundklassifikation, code: rvk, type: both, family: marc21}
slm_fin: {wording: "Finnish genres and forms, in Finnish", code: slm/fin, type: subject, family: marc21}
slm_swe: {wording: "Finnish genres and forms, in Swedish", code: slm/swe, type: subject, family: marc21}
twnaf: {wording: Taiwan names, code: twnaf, type: both, family: marc21}
yso_fin: {wording: "General Finnish ontology, in Finnish", code: yso/fin, type: subject, family: marc21}
yso_swe: {wording: "General Finnish ontology, in Swedish", code: yso/swe, type: subject, family: marc21}
