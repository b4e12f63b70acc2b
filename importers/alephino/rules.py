"""What a search aspect searches: index rules, or the headings and titles that links lead to."""

from importers.alephino.links import link_number
from importers.alephino.notation import NO_OCCURRENCE, FieldName, field_in, parse_field
from importers.alephino.tables import Definition, whole_number
from importers.alephino.terms import Terms
from importers.alephino.work import Link, MasterFile, Work

Sources = dict[str, list[str]]
"""Selectors by mechanism set."""

_YEAR_INDEX, _NAME_SET = "year", "name"


class Rules:
    def __init__(self, work: Work, terms: Terms) -> None:
        self._work, self._terms = work, terms
        self._first_occurrences: dict[Definition, str] = {}

    def sources(self, file: MasterFile, aspect: Definition) -> Sources:
        if aspect.get("LINK"):
            aspect.leave("DEFIN", "The aspect searches by its LINK=.")
            return self._through_link(file, aspect)
        rules = self._rules_of(file, aspect)
        if not rules:
            aspect.skip("DEFIN= names no index rule of this file.")
            return {}
        fields = {rule: field_in(rule, "SOURCE", with_order=True) for rule in rules}
        year_set = self._year_set(aspect, [field for field in fields.values() if field])
        skips = any(rule.text("NFINDIC") in ("1", "2") for rule in rules)
        sources: Sources = {}
        for rule, field in fields.items():
            if not field:
                rule.skip("It has no SOURCE= that can be read.")
                continue
            if name := year_set:
                rule.leave("TERM", "An index of years reads them in its own way, to take ranges.")
            elif term := self._terms.of_rule(rule):
                name = self._terms.mechanism_set(term, skips_non_filing=skips)
                rule.carry("TERM")
            else:
                continue
            sources.setdefault(name, []).append(self._selector(file, rule, field))
            is_named = whole_number(rule.head.value) == whole_number(aspect.text("DEFIN"))
            rule.carry_if(is_named, "INDEX")
            rule.carry_if(rules[1:], "FILE")
            mates = (r for r in self._all_rules(file) if r.text("FILE") == rule.text("FILE"))
            rule.carry_if(any(each not in rules for each in mates), "PREFIX")
        if sources:
            aspect.carry("DEFIN")
            file.structure.carry("INDEX")
        else:
            aspect.skip("None of its index rules can be carried over.")
        return sources

    def _all_rules(self, file: MasterFile) -> list[Definition]:
        return self._work.structure.under(file.structure, "INDEX", "INDEX")

    def _rules_of(self, file: MasterFile, aspect: Definition) -> list[Definition]:
        """Those that it names, and all that fill the same index file under the same prefix."""

        def place(rule: Definition) -> object:
            number = whole_number(rule.text("FILE"))
            return rule if number is None else (number, rule.text("PREFIX"))

        number, rules = whole_number(aspect.text("DEFIN")), self._all_rules(file)
        named = [r for r in rules if number is not None and whole_number(r.head.value) == number]
        places = set(map(place, named))
        return [*named, *(rule for rule in rules if place(rule) in places and rule not in named)]

    def _year_set(self, aspect: Definition, fields: list[FieldName]) -> str | None:
        index = self._work.draft.shipped("indexes")[_YEAR_INDEX]
        usual = index["sources"]["marc21"]
        are_years = fields and all(any(map(field.is_within, usual)) for field in fields)
        is_named_so = aspect.head.value.upper() in index["aliases"]
        return str(index["mechanism_set"]) if are_years or is_named_so else None

    def _selector(self, file: MasterFile, rule: Definition, field: FieldName) -> str:
        rule.carry("SOURCE")
        selector = field.selector
        if indicator := rule.choice("NFINDIC", {"1": "ind1", "2": "ind2"}):
            selector += f" nonfiling={indicator}"
            rule.carry("NFINDIC")
        if not {field.order, field.code_order} <= {None, 1}:
            rule.leave("SOURCE", NO_OCCURRENCE)
        elif field.has_order:
            return self._first_occurrence(file, rule, field, selector)
        # Each subfield is a value of its own.
        return f"{selector} repeat={field.codes}" if field.codes else selector

    def _first_occurrence(
        self, file: MasterFile, rule: Definition, field: FieldName, selector: str
    ) -> str:
        """A selector cannot count, but a profile can."""
        if rule not in self._first_occurrences:
            profile = {
                "wording": rule.text("SOURCE"),
                "parts": [{"source": selector, "repeats": False} if field.code_order else selector],
                "most_repeats": field.order,
            }
            name = self._work.add_profile(file, f"index {rule.head.value}", profile)
            self._first_occurrences[rule] = f"profile.{name}"
        return self._first_occurrences[rule]

    def _through_link(self, file: MasterFile, aspect: Definition) -> Sources:
        number, _, name = aspect.text("LINK").upper().partition(";")
        if not (link := file.links.get(link_number(file, number) or -1)):
            aspect.skip("LINK= names no link of this file that is carried over.")
            return {}
        sources: Sources = {}
        rules = self._rules_there(link, name)
        for rule in rules:
            field, term = parse_field(rule.text("SOURCE")), self._terms.of_rule(rule)
            if field and term and (selectors := _linked(link, field)):
                mechanism_set = self._terms.mechanism_set(term, skips_non_filing=False)
                sources.setdefault(mechanism_set, []).extend(selectors)
        if not sources and not name:
            sources = {_NAME_SET: _linked(link, link.reference)}
        # With no aspect named, every field of the link is searched.
        if not name:
            found = {each for selectors in sources.values() for each in selectors}
            rest = [s for each in link.headings.values() for s in each if s not in found]
            next(iter(sources.values())).extend(rest)
        if not any(sources.values()):
            aspect.skip("The linked file has no such aspect for the headings of this link.")
            return {}
        aspect.carry("LINK")
        return {each: list(dict.fromkeys(selectors)) for each, selectors in sources.items()}

    def _rules_there(self, link: Link, name: str) -> list[Definition]:
        """Those of the aspect with that name in the linked file, or else those of its heading."""
        target = link.target
        if not name:
            fields = ((rule, parse_field(rule.text("SOURCE"))) for rule in self._all_rules(target))
            return [rule for rule, field in fields if field and field.tag == link.reference.tag]
        aspects = self._work.formats_of(target, "INDEX", "INDEX")
        named = (each for each in aspects if each.head.value.upper() == name.strip())
        return next((self._rules_of(target, each) for each in named), [])


def _linked(link: Link, field: FieldName) -> list[str]:
    """A controlled field is found by every form of its authority's heading."""
    related = [f"{relation}>{field.selector}" for relation in link.relations]
    return [*link.headings.get(field.tag, ()), *related]
