# Relations between the records of one database. One record states a relation in a field; the
# other then has its reciprocal.

series:
  wording: {en: Series, nl: Reeks, fr: Collection}
  reciprocal: part_of_series
  selected_by:
    marc21: 830a and 830w or 830a and 830x or 800w or 810w or 811w
    unimarc: 410
    smart: 900$2 = 1
  leads_up: true
  form_indication: {en: vol., nl: deel, fr: vol.}

part_of_series:
  wording: {en: Part of the series, nl: Deel uit de reeks, fr: Dans la collection}
  reciprocal: series
  selected_by: {smart: 900$2 = 50}
  form_indication: {en: vol., nl: deel, fr: vol.}
  show_shelfmarks: true

main_series:
  wording: {en: Main series, nl: Hoofdreeks, fr: Collection principale}
  reciprocal: subseries
  selected_by: {marc21: 760, smart: 900$2 = 51}
  leads_up: true
  form_indication: {en: vol., nl: deel, fr: vol.}

subseries:
  wording: {en: Subseries, nl: Subreeks, fr: Sous-collection}
  reciprocal: main_series
  selected_by: {marc21: 762, unimarc: 411, smart: 900$2 = 2}
  form_indication: {en: vol., nl: deel, fr: vol.}

host:
  wording: {en: Part of, nl: Onderdeel van, fr: Fait partie de}
  reciprocal: constituent
  selected_by: {marc21: 773, unimarc: 461 or 463, smart: 900$2 = 30}
  leads_up: true
  show_shelfmarks: true

constituent:
  wording: {en: Has as a part, nl: Bevat, fr: Contient}
  reciprocal: host
  selected_by: {marc21: 774, unimarc: 462 or 464, smart: 900$2 = 31}

supplement:
  wording: {en: Supplement, nl: Supplement, fr: Supplément}
  reciprocal: parent_of_supplement
  selected_by: {marc21: 770, unimarc: 421, smart: 900$2 = 3}

parent_of_supplement:
  wording: {en: Supplement to, nl: Supplement bij, fr: Supplément de}
  reciprocal: supplement
  selected_by: {marc21: 772, unimarc: 422, smart: 900$2 = 4}

issued_with:
  wording: {en: Issued with, nl: Verschenen met, fr: Publié avec}
  reciprocal: issued_with
  selected_by: {marc21: 777, unimarc: 423, smart: 900$2 = 5}

continues:
  wording: {en: Continues, nl: Voortzetting van, fr: Suite de}
  reciprocal: continued_by
  selected_by: {marc21: 780|*0|, unimarc: 430, smart: 900$2 = 6}

continued_by:
  wording: {en: Continued by, nl: Voortgezet als, fr: Devient}
  reciprocal: continues
  selected_by: {marc21: 785|*0|, unimarc: 440, smart: 900$2 = 14}

continues_in_part:
  wording: {en: Continues in part, nl: Deels voortzetting van, fr: Suite partielle de}
  reciprocal: continued_in_part_by
  selected_by: {marc21: 780|*1|, unimarc: 431, smart: 900$2 = 7}

continued_in_part_by:
  wording: {en: Continued in part by, nl: Deels voortgezet als, fr: Devient partiellement}
  reciprocal: continues_in_part
  selected_by: {marc21: 785|*1|, unimarc: 441, smart: 900$2 = 15}

supersedes:
  wording: {en: Supersedes, nl: Vervangt, fr: Remplace}
  reciprocal: superseded_by
  selected_by: {marc21: 780|*2|, unimarc: 432, smart: 900$2 = 8}

superseded_by:
  wording: {en: Superseded by, nl: Vervangen door, fr: Remplacé par}
  reciprocal: supersedes
  selected_by: {marc21: 785|*2|, unimarc: 442, smart: 900$2 = 16}

supersedes_in_part:
  wording: {en: Supersedes in part, nl: Vervangt deels, fr: Remplace partiellement}
  reciprocal: superseded_in_part_by
  selected_by: {marc21: 780|*3|, unimarc: 433, smart: 900$2 = 9}

superseded_in_part_by:
  wording: {en: Superseded in part by, nl: Deels vervangen door, fr: Remplacé en partie par}
  reciprocal: supersedes_in_part
  selected_by: {marc21: 785|*3|, unimarc: 443, smart: 900$2 = 17}

absorbed:
  wording: {en: Absorbed, nl: Waarin opgenomen, fr: Absorbe}
  reciprocal: absorbed_by
  selected_by: {marc21: 780|*5|, unimarc: 434, smart: 900$2 = 10}

absorbed_by:
  wording: {en: Absorbed by, nl: Opgegaan in, fr: Absorbé par}
  reciprocal: absorbed
  selected_by: {marc21: 785|*4|, unimarc: 444, smart: 900$2 = 18}

absorbed_in_part:
  wording: {en: Absorbed in part, nl: Waarin deels opgenomen, fr: Absorbe partiellement}
  reciprocal: absorbed_in_part_by
  selected_by: {marc21: 780|*6|, unimarc: 435, smart: 900$2 = 11}

absorbed_in_part_by:
  wording: {en: Absorbed in part by, nl: Deels opgegaan in, fr: Absorbé partiellement par}
  reciprocal: absorbed_in_part
  selected_by: {marc21: 785|*5|, unimarc: 445, smart: 900$2 = 19}

formed_by_merger_of:
  wording: {en: Formed by the merger of, nl: Fusie van, fr: Fusion de}
  reciprocal: merged_to_form
  selected_by: {marc21: 780|*4|, unimarc: 436, smart: 900$2 = 12}

# These fields name the partners of a merger first, and its result last.
merged_with:
  wording: {en: Merged with, nl: Gefuseerd met, fr: Fusionné avec}
  reciprocal: merged_with
  selected_by: {marc21: 785|*7|, unimarc: 447}
  but_last: true

merged_to_form:
  wording: {en: Merged to form, nl: Gefuseerd tot, fr: Fusionné pour former}
  reciprocal: formed_by_merger_of
  selected_by: {marc21: 785|*7|, unimarc: 447, smart: 900$2 = 21}

separated_from:
  wording: {en: Separated from, nl: Afgesplitst van, fr: Séparé de}
  reciprocal: split_into
  selected_by: {marc21: 780|*7|, unimarc: 437, smart: 900$2 = 13}

split_into:
  wording: {en: Split into, nl: Gesplitst in, fr: Scindé en}
  reciprocal: separated_from
  selected_by: {marc21: 785|*6|, unimarc: 446, smart: 900$2 = 20}

changed_back_to:
  wording: {en: Changed back to, nl: Weer verschenen als, fr: Redevient}
  reciprocal: temporarily_known_as
  selected_by: {marc21: 785|*8|, unimarc: 448, smart: 900$2 = 22}

temporarily_known_as:
  wording: {en: Temporarily known as, nl: Tijdelijk verschenen als, fr: Paru un temps sous le titre}
  reciprocal: changed_back_to
  selected_by: {smart: 900$2 = 23}

other_edition:
  wording: {en: Other edition, nl: Andere editie, fr: Autre édition}
  reciprocal: other_edition
  selected_by: {marc21: 775, unimarc: 451, smart: 900$2 = 24}

other_medium:
  wording: {en: Edition in another medium, nl: Editie op andere drager, fr: Autre support}
  reciprocal: other_medium
  selected_by: {marc21: 776, unimarc: 452, smart: 900$2 = 25}

translated_as:
  wording: {en: Translated as, nl: Vertaald als, fr: Traduit sous le titre}
  reciprocal: translation_of
  selected_by: {marc21: 767, unimarc: 453, smart: 900$2 = 26}

translation_of:
  wording: {en: Translation of, nl: Vertaling van, fr: Traduit de}
  reciprocal: translated_as
  selected_by: {marc21: 765, unimarc: 454, smart: 900$2 = 27}

reproduction_of:
  wording: {en: Reproduction of, nl: Reproductie van, fr: Reproduction de}
  reciprocal: reproduced_as
  selected_by: {unimarc: 455, smart: 900$2 = 28}

reproduced_as:
  wording: {en: Reproduced as, nl: Gereproduceerd als, fr: Reproduit comme}
  reciprocal: reproduction_of
  selected_by: {unimarc: 456, smart: 900$2 = 29}

related:
  wording: {en: Related, nl: Verwant, fr: En relation}
  reciprocal: related
  selected_by: {marc21: 787, unimarc: 488, smart: 900$2 = 32}
