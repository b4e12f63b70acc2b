# Words by the record's MARC language code; "all" holds for every record. An entry goes through
# the earlier steps of its set, so case and accents do not matter, and for that reason these lists
# leave out words that become common nouns without their accent or capital (thé, or, car, war).

stopwords:
  words:
    eng: [a, an, and, are, as, at, be, but, by, for, from, if, in, into, is, it, of, "on", or,
          that, the, this, to, was, with]
    dut: [aan, als, bij, dat, de, den, der, des, die, dit, een, en, het, in, is, met, naar, of,
          om, op, over, t, te, ten, ter, tot, uit, van, voor]
    fre: [à, au, aux, avec, ce, ces, d, dans, de, des, du, en, et, l, la, le, les, ou, par, pour,
          qu, que, qui, sur, un, une]
    ger: [am, an, auf, aus, bei, das, dem, den, der, des, die, ein, eine, einem, einen, einer,
          eines, für, im, in, ist, mit, oder, über, und, vom, von, zu, zum, zur]
    spa: [a, al, con, de, del, e, el, en, la, las, lo, los, o, para, por, que, su, sus, un, una,
          unas, unos, y]
    ita: [a, agli, ai, al, all, alla, alle, che, con, d, da, dal, dalla, degli, dei, del, dell,
          della, delle, di, e, ed, gli, i, il, in, l, la, le, lo, nel, nell, nella, o, per, su,
          sul, sulla, un, una, uno]

articles:
  words:
    eng: [a, an, the]
    dut: [de, een, het, "'n", "'t"]
    fre: ["l'", la, le, les, un, une]
    ger: [das, der, die, ein, eine]
    spa: [el, la, las, lo, los, un, una]
    ita: [gli, i, il, "l'", la, le, lo, un, "un'", una, uno]
    ara: [al-, el-]
    heb: [ha-, he-]
