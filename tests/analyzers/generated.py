"""Mechanism sets, lists and text made at random, from what engines tend to disagree on."""

from analyzers.lists import CharacterList, Lists, ReferenceList, StopwordList
from analyzers.mechanism_set import MechanismSet, Step, StepError

WORDS = [
    *("a", "b", "ab", "abc", "the", "of", "de", "la"),
    *("van", "den", "ile", "france", "st", "l", "7", "42"),
    *("007", "1987", "_english_", "_none_", "É", "é", "é", "ß"),
    *("İstanbul", "ΟΔΟΣ", "οδός", "Łódź", "ǅ", "ŉ", "ﬃ", "½"),
    *("²", "٣", "й", "中", "文", "学史", "がな", "한국"),
    *("𠀀", "𐐨", "𝐀", "😀", "\ue000", "\u0378", "\U000e0041"),
]
MARKS = [
    *"-'’.,;:/\\$#=>*?+|&^[](){}<\"_~@%·—€\u00ad\u200f\u0301\ufe20",
    *("=>", "--", " - ", "<<", ">>", "$1", "\\u0041", "${x}"),
]
BLANKS = [" "] * 6 + ["  ", "\u00a0", "\u202f", "\u0085", "\t", "\n", "\u3000", "\x01", "\x98"]


def text(random, most=10):
    pools = random.choices([WORDS, BLANKS, MARKS], [5, 4, 2], k=random.randint(0, most))
    pieces = [random.choice(pool) for pool in pools]
    if random.random() < 0.04:
        pieces.append(random.choice(WORDS) * random.choice([127, 128, 255, 256, 1100]))
    if random.random() < 0.2:
        pieces.insert(
            len(pieces) // 2, chr(random.choice([0x80, 0xE000]) + random.randrange(0xD700))
        )
    return "".join(pieces)


def lists(random):
    def entries(count):
        return [
            random.choice(WORDS) if random.random() < 0.6 else text(random, 4) for _ in range(count)
        ]

    def plain(most):
        return "".join(random.choices([*WORDS[:24], *MARKS, " "], k=random.randint(0, most)))

    translations = {plain(2) or "a": plain(3)[:32] for _ in range(5)}
    return Lists(
        {"s": StopwordList({"all": entries(4), "eng": entries(4)})},
        {"r": ReferenceList({"all": entries(4), "eng": ["van den"]}, {"all": [entries(3)]})},
        {
            "c": CharacterList(plain(4)),
            "t": CharacterList(translations=translations),
            "one": CharacterList(translations={c: plain(2) for c in random.sample("abe-'7É ", 3)}),
        },
    )


def _steps(random):
    def pad():
        options = {"width": random.randint(1, 6), "fill": random.choice("0_$\\ é𠀀")}
        options |= {"align": random.choice(["left", "right"])}
        return Step("pad", {**options, "what": random.choice(["term", "numbers"])})

    on_text = [
        Step(
            "replace_punctuation", {"keep": "".join(random.sample("-'_$.", random.randint(0, 2)))}
        ),
        Step("trim_blanks"),
        Step("fold_diacritics", {"case": random.choice(["upper", "keep"])}),
        Step("uppercase"),
        Step("replace_characters", {"lists": "c"}),
        Step("remove_characters", {"lists": random.choice("ct")}),
        Step("translate_characters", {"lists": random.choice(["t", "one"])}),
        Step("remove_articles", {"lists": "s"}),
        Step("remove_unlisted", {"lists": ["c", "t"], "ascii": random.choice(["keep", "remove"])}),
        Step("skip_between", {"start": random.sample(MARKS[:30], 2), "end": random.choice(MARKS)}),
        Step("query_marks", {"any": random.choice("$\\^"), "one": random.choice("#]€")}),
    ]
    on_terms = [
        Step("minimum_length", {"length": random.randint(1, 4)}),
        Step("maximum_length", {"length": random.randint(1, 9)}),
        pad(),
        Step("remove_marks", {"marks": random.sample(MARKS[:30], 2)}),
        Step("display_form"),
        Step("make_references", {"lists": "r"}),
    ]
    steps = random.sample(on_text, random.randint(0, 5))
    if random.random() < 0.65:
        steps.insert(random.randint(0, len(steps)), Step("split_words"))
        steps += [Step("cjk_bigrams")] * (random.random() < 0.5)
        joiners = "".join(random.sample("-'’^]\\.,&$_", random.randint(1, 4)))
        steps += [Step("compounds", {"joiners": joiners})] * (random.random() < 0.6)
        on_terms += [Step("remove_stopwords", {"lists": "s"})] * 2
    elif random.random() < 0.3:
        preparations = ["standard_number", "control_number", "year", "call_number"]
        steps.insert(0, Step(random.choice(preparations)))
    steps += random.sample(on_terms, random.randint(0, 4))
    if random.random() < 0.2:
        random.shuffle(steps)
    return [Step("collect", {"non_filing": random.choice(["keep", "skip"])}), *steps]


def mechanism_set(random):
    """One that the checks accept."""
    while True:
        try:
            return MechanismSet(_steps(random), lists(random))
        except StepError:
            continue
