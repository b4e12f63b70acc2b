# The fields of Smart authority records: a heading (2XX) and its references (4XX, 5XX, 7XX).

001:
  wording: {en: Record number, nl: Recordnummer, fr: Numéro de notice}
  maximum: 1
  generated: id
005:
  wording: {en: Latest change, nl: Laatste wijziging, fr: Dernière modification}
  maximum: 1
  type: datetime
  generated: now
200:
  wording: {en: Personal name, nl: Persoonsnaam, fr: Nom de personne}
  maximum: 1
  definition: The form of a person's name that the catalogue uses.
  examples: ["$a Yourcenar $b Marguerite $f 1903-1987"]
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Surname (NR), nl: Achternaam, fr: Nom}}
    b: {wording: {en: Forename (NR), nl: Voornaam, fr: Prénom}}
    c: {wording: {en: Addition to name, nl: Toevoeging bij de naam, fr: Ajout au nom}}
    d: {wording: {en: Roman numerals (NR), nl: Romeinse cijfers, fr: Chiffres romains}}
    f: {wording: {en: Dates (NR), nl: Jaartallen, fr: Dates}}
210:
  wording: {en: Corporate author, nl: Corporatieve auteur, fr: Collectivité}
  maximum: 1
  definition: The form of an organisation's name that the catalogue uses.
  examples: ["$a Universiteit Gent $b Bibliotheek"]
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Name (NR), nl: Naam, fr: Nom}}
    b: {wording: {en: Subdivision, nl: Onderverdeling, fr: Subdivision}}
    c: {wording: {en: Qualifier, nl: Toelichting, fr: Qualificatif}}
    f: {wording: {en: Dates (NR), nl: Jaartallen, fr: Dates}}
220:
  wording: {en: Keyword, nl: Trefwoord, fr: Mot-clé}
  maximum: 1
  definition: The term that the catalogue uses for a subject, with its subdivisions.
  examples: ["$a Beekeeping $d Flanders"]
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Main term (NR), nl: Hoofdterm, fr: Terme principal}, mandatory: true}
    b: {wording: {en: Other subdivision (NR), nl: Andere geleding, fr: Autre subdivision}}
    c: {wording: {en: Form subdivision (NR), nl: Vormgeleding, fr: Subdivision de forme}}
    d: {wording: {en: Place subdivision (NR), nl: Plaatsgeleding, fr: Subdivision de lieu}}
    e: {wording: {en: Period subdivision (NR), nl: Tijdgeleding, fr: Subdivision de période}}
230:
  wording: {en: Classification code, nl: Classificatiecode, fr: Indice de classification}
  maximum: 1
  definition: A class number and what it stands for.
  examples: ["$a 638.1 $b Beekeeping"]
  ind1: "*"
  ind2: "*"
  subfields:
    a: Code (NR)
    b: {wording: {en: Wording (NR), nl: Omschrijving, fr: Libellé}}
240:
  wording: {en: Uniform title, nl: Uniforme titel, fr: Titre uniforme}
  maximum: 1
  definition: The title that the catalogue uses for a work.
  examples: ["$a Van den vos Reynaerde"]
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Title (NR), nl: Titel, fr: Titre}}
    b: {wording: {en: Name of part, nl: Naam van het deel, fr: Titre de partie}}
    c: {wording: {en: Other information, nl: Overige gegevens, fr: Autres informations}}
    d: {wording: {en: Medium of performance, nl: Bezetting, fr: Distribution d'exécution}}
    e: {wording: {en: Numeric designation, nl: Nummeraanduiding, fr: Désignation numérique}}
    f: {wording: {en: Key, nl: Toonsoort, fr: Tonalité}}
    g: Arrangement
300:
  wording: {en: Note, nl: Opmerking, fr: Note}
  ind1: "*"
  ind2: "*"
  subfields:
    a: {wording: {en: Note, nl: Annotatie, fr: Note}}
400:
  wording: {en: Used for (personal name), nl: Gebruikt voor (persoonsnaam),
    fr: Employé pour (nom de personne)}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Surname (NR), nl: Achternaam, fr: Nom}}
    b: {wording: {en: Forename (NR), nl: Voornaam, fr: Prénom}}
    c: {wording: {en: Addition to name, nl: Toevoeging bij de naam, fr: Ajout au nom}}
    d: {wording: {en: Roman numerals (NR), nl: Romeinse cijfers, fr: Chiffres romains}}
    f: {wording: {en: Dates (NR), nl: Jaartallen, fr: Dates}}
410:
  wording: {en: Used for (corporate author), nl: Gebruikt voor (corporatieve auteur),
    fr: Employé pour (collectivité)}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Name (NR), nl: Naam, fr: Nom}}
    b: {wording: {en: Subdivision, nl: Onderverdeling, fr: Subdivision}}
    c: {wording: {en: Qualifier, nl: Toelichting, fr: Qualificatif}}
    f: {wording: {en: Dates (NR), nl: Jaartallen, fr: Dates}}
420:
  wording: {en: Used for (keyword), nl: Gebruikt voor (trefwoord), fr: Employé pour (mot-clé)}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Main term (NR), nl: Hoofdterm, fr: Terme principal}}
    b: {wording: {en: Other subdivision (NR), nl: Andere geleding, fr: Autre subdivision}}
    c: {wording: {en: Form subdivision (NR), nl: Vormgeleding, fr: Subdivision de forme}}
    d: {wording: {en: Place subdivision (NR), nl: Plaatsgeleding, fr: Subdivision de lieu}}
    e: {wording: {en: Period subdivision (NR), nl: Tijdgeleding, fr: Subdivision de période}}
430:
  wording: {en: Used for (classification code), nl: Gebruikt voor (classificatiecode),
    fr: Employé pour (indice de classification)}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: Code (NR)
    b: {wording: {en: Wording (NR), nl: Omschrijving, fr: Libellé}}
440:
  wording: {en: Used for (uniform title), nl: Gebruikt voor (uniforme titel),
    fr: Employé pour (titre uniforme)}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Title (NR), nl: Titel, fr: Titre}}
    b: {wording: {en: Name of part, nl: Naam van het deel, fr: Titre de partie}}
500:
  wording: {en: See also (personal name), nl: Zie ook (persoonsnaam),
    fr: Voir aussi (nom de personne)}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Surname (NR), nl: Achternaam, fr: Nom}}
    b: {wording: {en: Forename (NR), nl: Voornaam, fr: Prénom}}
    c: {wording: {en: Addition to name, nl: Toevoeging bij de naam, fr: Ajout au nom}}
    d: {wording: {en: Roman numerals (NR), nl: Romeinse cijfers, fr: Chiffres romains}}
    f: {wording: {en: Dates (NR), nl: Jaartallen, fr: Dates}}
510:
  wording: {en: See also (corporate author), nl: Zie ook (corporatieve auteur),
    fr: Voir aussi (collectivité)}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Name (NR), nl: Naam, fr: Nom}}
    b: {wording: {en: Subdivision, nl: Onderverdeling, fr: Subdivision}}
    c: {wording: {en: Qualifier, nl: Toelichting, fr: Qualificatif}}
    f: {wording: {en: Dates (NR), nl: Jaartallen, fr: Dates}}
520:
  wording: {en: See also (keyword), nl: Zie ook (trefwoord), fr: Voir aussi (mot-clé)}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Main term (NR), nl: Hoofdterm, fr: Terme principal}}
    b: {wording: {en: Other subdivision (NR), nl: Andere geleding, fr: Autre subdivision}}
    c: {wording: {en: Form subdivision (NR), nl: Vormgeleding, fr: Subdivision de forme}}
    d: {wording: {en: Place subdivision (NR), nl: Plaatsgeleding, fr: Subdivision de lieu}}
    e: {wording: {en: Period subdivision (NR), nl: Tijdgeleding, fr: Subdivision de période}}
530:
  wording: {en: See also (classification code), nl: Zie ook (classificatiecode),
    fr: Voir aussi (indice de classification)}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: Code (NR)
    b: {wording: {en: Wording (NR), nl: Omschrijving, fr: Libellé}}
540:
  wording: {en: See also (uniform title), nl: Zie ook (uniforme titel),
    fr: Voir aussi (titre uniforme)}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Title (NR), nl: Titel, fr: Titre}}
    b: {wording: {en: Name of part, nl: Naam van het deel, fr: Titre de partie}}
700:
  wording: {en: See (personal name), nl: Zie (persoonsnaam), fr: Voir (nom de personne)}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Surname (NR), nl: Achternaam, fr: Nom}}
    b: {wording: {en: Forename (NR), nl: Voornaam, fr: Prénom}}
    c: {wording: {en: Addition to name, nl: Toevoeging bij de naam, fr: Ajout au nom}}
    d: {wording: {en: Roman numerals (NR), nl: Romeinse cijfers, fr: Chiffres romains}}
    f: {wording: {en: Dates (NR), nl: Jaartallen, fr: Dates}}
710:
  wording: {en: See (corporate author), nl: Zie (corporatieve auteur), fr: Voir (collectivité)}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Name (NR), nl: Naam, fr: Nom}}
    b: {wording: {en: Subdivision, nl: Onderverdeling, fr: Subdivision}}
    c: {wording: {en: Qualifier, nl: Toelichting, fr: Qualificatif}}
    f: {wording: {en: Dates (NR), nl: Jaartallen, fr: Dates}}
720:
  wording: {en: See (keyword), nl: Zie (trefwoord), fr: Voir (mot-clé)}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Main term (NR), nl: Hoofdterm, fr: Terme principal}}
    b: {wording: {en: Other subdivision (NR), nl: Andere geleding, fr: Autre subdivision}}
    c: {wording: {en: Form subdivision (NR), nl: Vormgeleding, fr: Subdivision de forme}}
    d: {wording: {en: Place subdivision (NR), nl: Plaatsgeleding, fr: Subdivision de lieu}}
    e: {wording: {en: Period subdivision (NR), nl: Tijdgeleding, fr: Subdivision de période}}
730:
  wording: {en: See (classification code), nl: Zie (classificatiecode),
    fr: Voir (indice de classification)}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: Code (NR)
    b: {wording: {en: Wording (NR), nl: Omschrijving, fr: Libellé}}
740:
  wording: {en: See (uniform title), nl: Zie (uniforme titel), fr: Voir (titre uniforme)}
  ind1: "*"
  ind2: "*"
  subfields:
    3: {wording: {en: Authority record (NR), nl: Autoriteitsrecord, fr: Notice d'autorité}}
    a: {wording: {en: Title (NR), nl: Titel, fr: Titre}}
    b: {wording: {en: Name of part, nl: Naam van het deel, fr: Titre de partie}}
