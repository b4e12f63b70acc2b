"""Index terms as mechanism sets."""

import re

from analyzers.mechanisms.lengths import LONGEST_TERM
from importers.alephino.characters import Characters, Step
from importers.alephino.draft import free_name
from importers.alephino.tables import Definition, whole_number
from importers.alephino.work import Work

_SHIPPED_STOPWORDS = "stopwords"
_WIDEST_PAD = 40
# Signs that file before and after letters and digits stand for the lowest and highest byte.
_FILLS = {"SPACE": " ", "NULL": "0", "0": "0", "LOW": "!", "HIGH": "~"}
_ALIGNMENTS = {"L": "left", "LEFT": "left", "R": "right", "RIGHT": "right"}


class Terms:
    """Makes each set when it is first asked for, so that an unused term is reported as such."""

    def __init__(self, work: Work) -> None:
        self._work = work
        self._sets: dict[tuple[Definition, bool], str] = {}
        self._characters: dict[Definition, Characters] = {}
        self._stopwords: dict[str, str] = {}
        self._terms: dict[int | None, Definition] = {}
        for term in work.structure.of_kind("TERM"):
            if self._terms.setdefault(whole_number(term.head.value), term) is not term:
                term.skip("An earlier term has this number.")
        self._terms.pop(None, None)

    def of_rule(self, rule: Definition) -> Definition | None:
        if not (term := self._terms.get(whole_number(rule.text("TERM")))):
            rule.skip("TERM= names no index term.")
        elif term.text("TYPE").upper() not in ("", "ASCII", "SORT"):
            for each in (rule, term):
                each.skip("Only terms of the types ASCII and SORT can be carried over.")
            return None
        return term

    def for_sorting(self) -> str | None:
        for term in self._terms.values():
            if term.text("TYPE").upper() == "SORT":
                term.carry("TYPE")
                return self.mechanism_set(term, skips_non_filing=False)
        return None

    def splits(self, name: str) -> bool:
        return "split_words" in self._work.draft["mechanism_sets"][name]["steps"]

    def mechanism_set(self, term: Definition, *, skips_non_filing: bool) -> str:
        characters = self._characters_of(term)
        skips = skips_non_filing or bool(characters and characters.skips_non_filing)
        if (term, skips) not in self._sets:
            steps: list[Step] = [{"collect": {"non_filing": "skip"}} if skips else "collect"]
            steps += characters.before_words() if characters else []
            if characters and characters.splits:
                steps += characters.on_words(self._stopword_steps(term))
            else:
                steps.append("trim_blanks")
                term.leave("STOP", "Its translate table makes no words, so it has no stopwords.")
            steps += [*_lengths(term, splits="split_words" in steps), "display_form"]
            name = f"term {term.head.value}{' filing' * (skips and not _skips(characters))}"
            self._sets[term, skips] = self._work.draft.add("mechanism_sets", name, {"steps": steps})
            term.head.carry()
            term.needless("TYPE")
            term.only_off("INDIC", "Indicators are no part of a term.")
        return self._sets[term, skips]

    def _characters_of(self, term: Definition) -> Characters | None:
        work, name = self._work, term.text("TRANSL").upper()
        tables = (*work.structure.of_kind("TRANSL"), *work.formats.of_kind("TRANSL"))
        if not (table := next((t for t in tables if t.head.value.upper() == name), None)):
            term.leave("TRANSL", "No TRANSL= defines this table, so text is indexed as it stands.")
            return None
        if not (file := work.folder.find(table.text("PATH"))):
            table.skip("The folder does not have the file in PATH=. Copy it there.")
            term.leave("TRANSL", "Its file is missing, so text is indexed as it stands.")
            return None
        if table not in self._characters:
            lists = work.draft["character_lists"]
            is_utf8 = bool(table.choice("TYPE", {"UTF8": True, "UTF-8": True}))
            made = Characters(free_name(name, lists), work.translate_table(file), is_utf8=is_utf8)
            lists[made.name] = {"translations": made.translations}
            self._characters[table] = made
            table.carry("TRANSL", "PATH")
            table.carry_if(made.drops_unlisted, "TYPE")
        term.carry("TRANSL")
        return self._characters[table]

    def _stopword_steps(self, term: Definition) -> list[Step]:
        """The words are in Alephino's database, so they come from a file that the user adds."""
        if not (numbers := re.fullmatch("0*([0-9]+):0*([0-9]+)", term.text("STOP"))):
            term.leave("STOP", "It takes the numbers of a file and a list, like 1:1.")
            return []
        work, name = self._work, f"stopwords_{numbers[1]}_{numbers[2]}"
        if not (file := work.folder.find(f"{name}.txt")):
            term.leave(
                "STOP",
                "The words are in Alephino's database, and the shipped stopwords stand in. "
                f"To use yours, put them in {name}.txt beside the tables.",
            )
            return [{"remove_stopwords": {"lists": [_SHIPPED_STOPWORDS]}}]
        if name not in self._stopwords:
            lines = (line for line in work.folder.lines(file) if not line.startswith("*"))
            words = list(dict.fromkeys(word for line in lines for word in line.split()))
            self._stopwords[name] = work.draft.add(
                "stopword_lists", name, {"words": {"all": words}}
            )
        term.carry("STOP")
        return [{"remove_stopwords": {"lists": [self._stopwords[name]]}}]


def _skips(characters: Characters | None) -> bool:
    return bool(characters and characters.skips_non_filing)


def _lengths(term: Definition, *, splits: bool) -> list[Step]:
    steps: list[Step] = []
    if (least := term.number("MINLEN", 0, LONGEST_TERM) or 0) > 1:
        steps.append({"minimum_length": {"length": least}})
        term.carry("MINLEN")
    if most := term.number("MAXLEN", 1, LONGEST_TERM):
        steps.append({"maximum_length": {"length": most}})
        term.carry("MAXLEN")
    align, fill = term.choice("ALIGN", _ALIGNMENTS) or "left", term.choice("FILL", _FILLS) or " "
    if align == "right" and most and most <= _WIDEST_PAD:
        # A word cannot hold a blank.
        steps.append({"pad": {"width": most, "fill": "!" if splits and fill == " " else fill}})
        term.carry("ALIGN", *["FILL"] * (fill != " "))
    elif align == "right":
        for key in ("ALIGN", "FILL"):
            term.leave(key, f"A term is filled to its MAXLEN=, which can be {_WIDEST_PAD} at most.")
    elif fill == "~":
        term.leave("FILL", "A short term files before a longer one here.")
    term.needless("MINLEN", "ALIGN", "FILL")
    return steps
