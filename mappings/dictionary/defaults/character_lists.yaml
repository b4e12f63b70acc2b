# For the steps replace_characters, remove_characters and translate_characters.

# Symbols that are part of a name, and would otherwise be lost as punctuation.
symbols:
  translations:
    "++": "-plusplus "
    "C#": "C-sharp "
    "c#": "c-sharp "
    "F#": "F-sharp "
    "f#": "f-sharp "

separators:
  characters: " -‐–./,:;()[]"

class_number_spacing:
  characters: " /'[]"

# For catalogues that file ä as ae. Use it before fold_diacritics.
umlauts:
  translations: {ä: ae, ö: oe, ü: ue, Ä: Ae, Ö: Oe, Ü: Ue}
