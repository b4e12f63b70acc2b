wording: {en: Spreadsheet to MARC 21, nl: Rekenblad naar MARC 21, fr: Tableur vers MARC 21}
description: Makes a book of each row, with its items. Rows that differ only in their item become
  one record. Add your own headers under "columns"; other columns are left out.
from: sheet
to: marc21
automatic: true
occurrence: all
sort_fields: true
drop_repeats: true
number_from_content: true
brief: true
leader: "00000nam a22000003i 4500"
item_defaults: {material_type: BK}

# Case, accents, blanks and punctuation do not count, nor does a number at the end.
columns:
  control_number: [Record number, Recordnummer, Titelnummer, Numéro de notice, Datensatznummer]
  agency: [Control number identifier]
  record_type: []
  title: [Book title, Main title, Title proper, Titel, Boektitel, Hoofdtitel, Titre, Titre du livre,
          Titre propre, Buchtitel, Haupttitel]
  subtitle: [Ondertitel, Sous-titre, Complément du titre, Untertitel, Titelzusatz]
  responsibility: [Statement of responsibility, Mention de responsabilité]
  other_title: [Other titles, Original title, unititle, Oorspronkelijke titel, Titre original,
                Originaltitel]
  author: [Authors, Author name, Book author, Primary author, Main author, Creator, Creators,
           Writer, Auteur, Auteurs, Schrijver, Schrijvers, Autrice, Autor, Autoren, Autorin,
           Autor(en), Verfasser, Verfasserin]
  inverted_author: [Author l-f, "Author (last, first)", Author sort]
  surname: [Last name, Author last name, Author surname, Achternaam, Achternaam auteur,
            Nom de l'auteur, Nom auteur, Nachname]
  forename: [First name, Author first name, Voornaam, Voornaam auteur, Prénom, Prénom de l'auteur,
             Prénom auteur, Vorname]
  other_author: [Other authors, Secondary author, Co-author, Co-authors, Contributor, Contributors,
                 Medeauteur, Coauteur, Autres auteurs, Weitere Autoren, Mitarbeiter]
  additional_authors: []
  corporate_author: [Corporate authors, Corporatieve auteur, Collectivité, Körperschaft]
  editor: [Editors, Edited by, Redacteur, Redactie, Herausgeber]
  translator: [Translators, Vertaler, Traducteur, Übersetzer]
  illustrator: [Illustrators, Tekenaar, Illustrateur]
  isbn: [ISBNs, ISBN number, ISBN-nummer, ISBN no, ISBN nr, Numéro ISBN, ISBN/EAN, ISBN/UID, EAN]
  issn: []
  lccn: []
  edition: [editionstatement, Editie, Druk, Auflage, Ausgabe]
  place: [Place of publication, Publication place, City, Plaats van uitgave, Lieu,
          Lieu d'édition, Lieu de publication, Ort, Verlagsort, Erscheinungsort]
  publisher: [Publishers, Publisher name, publishercode, Uitgever, Uitgeverij, Éditeur, Éditions,
              Maison d'édition, Verlag]
  publication: []
  date: [Year, Published, Year published, Publication year, Year of publication, Publication date,
         Date published, Published date, Publish date, Pub date, Pub year, Copyright date, Jaar,
         Jaartal, Jaar van uitgave, Publicatiejaar, Uitgavejaar, Année, Année d'édition,
         Année de publication, Année de parution, Date de publication, Date de parution, Jahr,
         Erscheinungsjahr]
  extent: [Pages, Number of pages, Page count, Pagina's, Aantal pagina's, Bladzijden, Blz, Omvang,
           Nombre de pages, Pagination, Seiten, Seitenzahl, Umfang]
  series: [Series title, Reeks, Serie, Reihe]
  volume: [Vol, Series number, Number in series, Deel, Reeksnummer, Tome, Band]
  language: [Languages, Lang, Taal, Talen, Langue, Langues, Sprache, Sprachen]
  subject: [Subjects, Subject headings, Topic, Topics, Onderwerp, Onderwerpen, Sujet, Sujets,
            Matière, Thema, Schlagwort, Schlagwörter, Schlagworte]
  keyword: [Keywords, Tags, Trefwoord, Trefwoorden, Mot-clé, Mots-clés, Stichwort, Stichwörter]
  genre: [Genres, Category, Categories, Categorie, Kategorie, Gattung]
  summary: [Abstract, Description, Synopsis, Samenvatting, Beschrijving, Korte inhoud, Résumé,
            Zusammenfassung, Beschreibung, Inhalt]
  note: [Notes, Comment, Comments, Remarks, Opmerking, Opmerkingen, Annotatie, Remarque, Remarques,
         Commentaire, Anmerkung, Anmerkungen, Bemerkung, Bemerkungen]
  dewey: [DDC, Dewey Decimal, Dewey number, CDD]
  lc_classification: [LCC]
  udc: [CDU]
  siso: []
  url: [Link, Web address, Website, Webadres, Lien]
  item_barcode: [Barcode, Barcodes, Accession number, Accession no, Inventory number, Streepjescode,
                 Exemplaarnummer, Inventarisnummer, Code-barres, Code-barre, Code à barres,
                 Numéro d'inventaire, Strichcode, Mediennummer, Inventarnummer]
  item_owner: [Branch, Library, Home library, homebranch, holdingbranch, Vestiging, Filiaal,
               Bibliotheek, Bibliothèque, Bibliothek, Zweigstelle]
  item_location: [Location, Locatie, Standplaats, Localisation, Emplacement, Standort]
  item_sublocation: [Sublocation, Shelving location, Section, Sublocatie, Afdeling, Kast, Rayon,
                     Abteilung]
  item_shelfmark: [Shelfmark, Call number, Call no, itemcallnumber, Other call number, Classmark,
                   Shelf, Signatuur, Plaatskenmerk, Plaatsingscode, Cote, Signatur]
  item_material_type: [Material type, Item type, itype, Materiaal, Materiaalsoort, Type de document,
                       Support, Medienart, Medientyp]
  item_volume: [enumchron]
  item_notes: [Item note, Copy note, Exemplaarnotitie, Note d'exemplaire, Exemplarnotiz]
vague_headers: [Date, Shelf, Description, Link, Support, City]

conditions:
  no_title: {elements: [{field: title}]}
  has_series: {elements: [{field: series, operator: "!="}]}
  has_branch: {elements: [{subfield: owner, operator: "!="}]}
  # LibraryThing's Summary only repeats the title and the author.
  from_librarything: {elements: [{field: Work id, operator: "!="}]}

rejects:
  no_title: The row has no title. If it does, head that column Title, or add its header to
    "columns" in conversion_sheet_to_marc21.yaml.

tables:
  name_tags: {person: 100, body: 110, person+: 700, body+: 710}
  name_indicators: {person: 1, body: 2}
  record_types: {book: am, serial: as, article: aa, manuscript: tm, score: cm, map: em, video: gm,
                 spoken recording: im, music recording: jm, picture: km, computer file: mm,
                 kit: om, mixed materials: pm, object: rm}

units:
  control_number: {source: control_number, occurrence: 1, target: 001}
  agency: {source: agency, occurrence: 1, if: {field: control_number, operator: "!="}, target: 003}
  record_type:
    source: record_type
    target: LDR
    rules: {at: 7, prepare: {lookup: record_types, otherwise: ""}}
  # The date of entry stays blank. With today's, a reload tomorrow would make other records.
  fixed_data: {target: 008, rules: {actions: {append: "      nuuuuuuuuxx |||||||||||||||||und d"}}}
  fixed_year:
    source: date
    occurrence: 1
    target: 008
    rules: {at: 7, prepare: [{extract: '(?:^|\D)([12]\d{3})(?:\D|\d{4}$|$)'},
                             {pattern_replace: .+, by: 's\0    '}]}
  languages:
    source: language
    for_each: [{split: [",", ;, "|", /, " and ", " en ", " et ", " und "]}, language_code]
    target: 041
    rules:
      - {new_field: false}
      - {target: none, action_condition: {check_variable: language, equals: ""},
         actions: {set_variable: language}}
  fixed_language: {target: 008, rules: {at: 36, actions: {check_variable: language}}}

  lccn: {source: lccn, occurrence: 1, target: 010}
  isbn:
    source: isbn
    for_each:
      - {pattern_replace: '(?i)isbn(?:-?1[03]\b)?'}
      - {pattern_replace: '[‐‑–-]'}
      - {pattern_replace: '(\d{9}[\dXx])\s+', by: '\1;'}
      - {split: [",", ;, "|", /, "\n"]}
      - {extract: '\d[\d ]{5,}[\dXx]'}
      - {replace: " "}
      - {case: upper}
    target: 020
  issn: {source: issn, for_each: [{split: [",", ;, "|"]}, {extract: '\d{4}-?\d{3}[\dXx]'}],
         target: 022}
  lc_classification: {source: lc_classification, for_each: {split: "|"}, target: 050,
                      indicators: _4}
  udc: {source: udc, for_each: {split: "|"}, target: 080}
  dewey: {source: dewey, for_each: {split: ["|", ;]}, target: 082, indicators: "04"}
  siso: {source: siso, target: 084, rules: [{source: a}, {target: 2, actions: {append: siso}}]}

  # The first name of all is the main entry.
  authors_already_inverted:
    source: inverted_author
    for_each: {split: [;, "|", " & "]}
    target: 700
    rules_from: authors
  authors:
    source: author
    if: {field: inverted_author}
    for_each: split_names
    target: 700
    rules:
      - {target: none, prepare: name_kind, actions: {set_variable: kind}}
      - target: tag
        actions: [{check_variable: kind}, {check_variable: has_main},
                  {lookup: name_tags, apply_to_output: true}]
      - {target: ind1, prepare: [name_kind, {lookup: name_indicators}]}
      - {action_condition: {check_variable: kind, equals: body}}
      - action_condition: {check_variable: kind, equals: person}
        prepare: [{pattern_replace: ' \(?\d{3,4}\??-(?:\d{3,4}\??)?\)?\.?$'}, invert_name,
                  {pattern_replace: ',$'}]
      - {target: d, after_previous: ",", action_condition: {check_variable: kind, equals: person},
         prepare: {extract: ' \(?(\d{3,4}\??-(?:\d{3,4}\??)?)\)?\.?$'}}
      - {target: none, actions: {set_variable: has_main, text: +}}
  forename: {source: forename, occurrence: 1, if: {field: surname, operator: "!="},
             rules: {actions: {set_variable: forename}}}
  author_in_two_columns:
    source: surname
    occurrence: 1
    target: 700
    indicators: 1_
    rules:
      - {target: tag, action_condition: {check_variable: has_main, equals: ""},
         actions: {append: 100}}
      - actions: [copy, {check_variable: forename, prefix: ", "}]
      - {target: none, actions: {set_variable: has_main, text: +}}
  corporate_authors:
    source: corporate_author
    for_each: {split: [;, "|"]}
    target: 710
    indicators: 2_
    rules:
      - {target: tag, action_condition: {check_variable: has_main, equals: ""},
         actions: {append: 110}}
      - {source: a}
      - {target: none, actions: {set_variable: has_main, text: +}}
  no_more_main_entries:
    rules:
      - {prepare: {check_variable: has_main}, actions: {set_variable: has_author}}
      - {actions: {set_variable: has_main, text: +}}
  other_authors: {source: other_author, for_each: split_names, target: 700, rules_from: authors}
  goodreads_authors: {source: additional_authors, for_each: {split_names: direct}, target: 700,
                      rules_from: authors}
  editors:
    source: editor
    for_each: split_names
    target: 700
    indicators: 1_
    rules: [{prepare: invert_name}, {target: 4, actions: {append: edt}}]
  translators:
    source: translator
    for_each: split_names
    target: 700
    indicators: 1_
    rules: [{prepare: invert_name}, {target: 4, actions: {append: trl}}]
  illustrators:
    source: illustrator
    for_each: split_names
    target: 700
    indicators: 1_
    rules: [{prepare: invert_name}, {target: 4, actions: {append: ill}}]

  # Goodreads writes the series after the title: Dune (Dune, #1).
  title:
    source: title
    occurrence: 1
    target: 245
    indicators: "10"
    rules:
      - {target: ind1, action_condition: {check_variable: has_author, equals: ""},
         actions: {append: 0}}
      - {target: ind2, prepare: {count_nonfiling: language}}
      - prepare: [{pattern_replace: ' \([^()]+ #[\d.-]+\)$'}, {pattern_replace: '\s+', by: " "},
                  unmark_nonfiling]
  volume_of_the_title: {source: volume, occurrence: 1, if: not has_series, target: 245,
                        rules: {target: n, new_field: false, after_previous: .}}
  subtitle: {source: subtitle, occurrence: 1, target: 245,
             rules: {target: b, new_field: false, after_previous: " :"}}
  responsibility: {source: responsibility, occurrence: 1, target: 245,
                   rules: {target: c, new_field: false, after_previous: " /"}}
  further_titles: {source: title, occurrence: rest, target: 246, indicators: 3_}
  other_titles: {source: other_title, for_each: {split: " | "}, target: 246, indicators: 3_}
  edition: {source: edition, for_each: {split: " | "}, target: 250}

  place: {source: place, for_each: {split: " | "}, target: 264, indicators: _1,
          rules: {new_field: false, after_previous: " ;"}}
  publisher: {source: publisher, for_each: {split: " | "}, target: 264, indicators: _1,
              rules: {target: b, new_field: false, after_previous: " :"}}
  # LibraryThing writes: Penguin (2003), Paperback, 480 pages.
  publisher_in_publication:
    source: publication
    if: {field: publisher}
    target: 264
    indicators: _1
    rules: {target: b, new_field: false, after_previous: " :",
            prepare: {extract: '^(.+?) \(\d{4}\)'}}
  # Of a whole date only the year is kept, which is the same however a spreadsheet writes it.
  year:
    source: date
    occurrence: 1
    target: 264
    indicators: _1
    rules:
      target: c
      new_field: false
      after_previous: ","
      prepare:
        - {pattern_replace: '^(\d{4})[-/.]\d\d?[-/.]\d\d?(?:[T ].*)?$', by: '\1'}
        - {pattern_replace: '^(?:\d\d?[-/. ]+(?:\d\d?|\pL+)|\pL+\.? \d\d?)[-/., ]+(\d{4})\b.*',
           by: '\1'}
  extent: {source: extent, occurrence: 1, target: 300,
           rules: {prepare: {pattern_replace: '^(\d+)(?:[.,]0)?$', by: '\1 p.'}}}

  series_in_the_title:
    source: title
    if: not has_series
    for_each: {extract: ' \(([^()]+ #[\d.-]+)\)$'}
    target: 490
    indicators: 0_
    rules_from: series
  series:
    source: series
    for_each: {split: " | "}
    target: 490
    indicators: 0_
    rules:
      - prepare: {pattern_replace: '(?: ; |,? #)[^;#]*$'}
      - {target: v, after_previous: " ;", prepare: {extract: '(?: ; | #)([^;#]*)$'}}
  volume_of_the_series: {source: volume, occurrence: 1, if: has_series, target: 490,
                         rules: {target: v, new_field: false, after_previous: " ;"}}

  notes: {source: note, for_each: {split: " | "}, target: 500}
  summary: {source: summary, if: not from_librarything, for_each: {split: " | "}, target: 520}
  subjects:
    source: subject
    for_each: {split: [;, "|", "\n"]}
    target: 650
    indicators: _4
    rules:
      - prepare: {pattern_replace: '\s*(?:--| > ).*'}
      - {target: x, prepare: [{extract: '(?:--| > )(.*)'}, {split: [--, " > "]}]}
  keywords: {source: keyword, for_each: {split: [;, "|", ",", "\n"]}, target: 653}
  genres: {source: genre, for_each: {split: [;, "|", "\n"]}, target: 655, indicators: _4}
  addresses: {source: url, for_each: {split: [" | ", "\n"]}, target: 856, indicators: 4_,
              rules: {target: u}}

  # Beside a branch, as in Koha's reports, a location is a place within that branch.
  items:
    source: HLD
    target: HLD
    rules:
      - {source: barcode, item: barcode}
      - {source: owner, item: location}
      - {source: location, item: location, if: not has_branch}
      - {source: sublocation, item: sublocation}
      - {source: location, item: sublocation, if: has_branch}
      - {source: material_type, item: material_type}
      - {source: shelfmark, item: shelfmark}
      - {source: volume, item: volume}
      - {source: notes, item: notes}
