# Entries by the record's MARC language code; "all" holds for every record.

name_prefixes:
  prefixes:
    all: ["'t", al, "d'", da, dal, dalla, das, de, de la, de las, de los, degli, dei, del, della,
          den, der, des, di, dos, du, el, "l'", la, las, le, les, lo, los, op de, op den, te, ten,
          ter, van, "van 't", van de, van den, van der, van het, vom, von, von dem, von der, zu,
          zum, zur]

equivalences:
  equivalences:
    eng:
      - St = Saint
      - Mt = Mount
      - Dept = Department
      - Govt = Government
    dut:
      - St = Sint
      - Den Haag = 's-Gravenhage
      - Den Bosch = 's-Hertogenbosch
    fre:
      - St = Saint
      - Ste = Sainte
      - Mme = Madame
    ger:
      - St = Sankt
      - Jh = Jahrhundert
    spa:
      - Sta = Santa
      - Sto = Santo
      - EE UU = Estados Unidos
    ita:
      - Sta = Santa
      - F.lli = Fratelli
