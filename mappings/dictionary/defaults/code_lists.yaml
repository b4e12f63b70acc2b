# Wordings for the codes that facets and restrictions use.

record_types:
  codes:
    a: {en: Text, nl: Tekst, fr: Texte}
    c: {en: Printed music, nl: Bladmuziek, fr: Musique imprimée}
    d: {en: Manuscript music, nl: Muziekhandschrift, fr: Musique manuscrite}
    e: {en: Map, nl: Kaart, fr: Carte}
    f: {en: Manuscript map, nl: Handgetekende kaart, fr: Carte manuscrite}
    g: {en: Film or video, nl: Film of video, fr: Film ou vidéo}
    i: {en: Spoken recording, nl: Gesproken opname, fr: Enregistrement parlé}
    j: {en: Music recording, nl: Muziekopname, fr: Enregistrement musical}
    k: {en: Picture, nl: Afbeelding, fr: Image}
    m: {en: Computer file, nl: Computerbestand, fr: Fichier informatique}
    o: {en: Kit, nl: Pakket, fr: Ensemble multisupport}
    p: {en: Mixed materials, nl: Gemengd materiaal, fr: Documents mixtes}
    r: {en: Object, nl: Voorwerp, fr: Objet}
    t: {en: Manuscript, nl: Handschrift, fr: Manuscrit}

# UNIMARC's types of record that MARC 21 has another code for.
unimarc_record_types:
  codes: {b: t, l: m, m: o}

bibliographic_types:
  codes:
    a: {en: Part of a monograph, nl: Deel van een monografie, fr: Partie de monographie}
    b: {en: Part of a serial, nl: Deel van een periodiek, fr: Partie de périodique}
    c: {en: Collection, nl: Verzameling, fr: Recueil}
    d: {en: Part of a collection, nl: Deel van een verzameling, fr: Partie de recueil}
    i: {en: Updated resource, nl: Bijgewerkte bron, fr: Ressource mise à jour}
    m: {en: Monograph, nl: Monografie, fr: Monographie}
    s: {en: Serial, nl: Periodiek, fr: Périodique}

statuses:
  codes:
    n: {en: New, nl: Nieuw, fr: Nouvelle}
    c: {en: Corrected, nl: Gecorrigeerd, fr: Corrigée}
    a: {en: Made fuller, nl: Aangevuld, fr: Complétée}
    p: {en: Made fuller after publication, nl: Aangevuld na verschijnen, fr: Complétée après parution}
    d: {en: Marked as deleted, nl: Gemarkeerd als verwijderd, fr: Marquée comme supprimée}
