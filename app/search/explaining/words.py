"""Why a record has a word of the query, or lacks it: the index, the field and the step."""

import re
import unicodedata
from collections.abc import Iterator, Sequence

from rapidfuzz import process
from rapidfuzz.distance import OSA

from analyzers.analyzer import Analyzer
from analyzers.marks import ANY_RUN, has_wildcard
from analyzers.mechanisms.collecting import plain_text
from analyzers.mechanisms.words import RemoveStopwords
from analyzers.queries import as_typed, read_keys, read_words
from analyzers.trace import trace
from app.search.conditions import Condition, Pattern
from app.search.explaining.findings import Finding, listed
from app.search.explaining.indexed import Evidence, IndexedRecord
from app.search.scope import Member, Scope
from mappings.languages import language_name
from mappings.layout import SearchField
from mappings.record_ids import database_of
from mappings.record_view import RecordView
from mappings.selectors import ITEM_PREFIX, PROFILE_PREFIX, Selector

_LONGEST_QUOTE = 80
_RUN = re.compile(r"\d+|[^\W\d_]+")


class WordExplainer:
    def __init__(self, scope: Scope, record: IndexedRecord, view: RecordView) -> None:
        self._scope, self._record, self._view = scope, record, view
        self._language = record.document.language
        self._database = database_of(record.document.key)

    def found(self, typed: str, condition: Condition, members: Sequence[Member]) -> Finding:
        """`condition` holds."""
        evidence = list(self._record.evidence(condition))
        member, first = next(
            (m, e) for e in evidence for m in members if e.field in (m.field.name, m.field.whole)
        )
        where = f"“{as_typed(typed)}” is in {self._wording(member.name)}"
        if first.field == member.field.whole:
            return Finding(True, f"{where}, as a whole title or heading.")
        terms = [
            term for e in evidence if e.field == first.field for term in self._record.terms_found(e)
        ]
        tag, text = self._source_of(member.field, terms)
        how = self._how(member, typed, text, first)
        return Finding(
            True, f"{where}: {tag} has “{_short(text)}”, indexed as {listed(terms, ' ')}.{how}"
        )

    def dropped(self, typed: str, members: Sequence[Member]) -> str:
        """Why the word is not looked for."""
        for member in members:
            analyzer = member.mechanism_set.analyzer(self._language)
            if analyzer.split and not any(read_words(analyzer, [typed]).terms):
                return f"“{typed}” {self._dropping_step(member.field, typed)}"
        return f"“{typed}” is not indexed"

    def missing(self, typed: str, members: Sequence[Member], index: str) -> Finding:
        wording, shown = self._wording(index), as_typed(typed)
        if has_wildcard(typed):
            return Finding(False, f"No term in {wording} fits “{shown}”.")
        causes = (
            list(self._never_looked_for(typed, members))
            or [
                *self._lost_in_a_set(typed, members),
                *self._in_a_longer_term(typed, members),
                *self._in_other_indexes(typed, members),
            ]
            or list(self._in_no_index(typed, members))
            or list(self._nearest(typed, members))
        )
        details = [Finding(None, cause) for cause in dict.fromkeys(causes)]
        return Finding(False, f"“{shown}” is not in {wording}.", details)

    def _wording(self, index: str) -> str:
        dictionaries = self._scope.dictionary, self._scope.built.dictionary
        entry = next(each.indexes[index] for each in dictionaries if index in each.indexes)
        return entry.wording.text(self._scope.language)

    def _texts(self, field: SearchField) -> Iterator[tuple[str, str]]:
        """Each with its tag."""
        own = [(each, "") for each in (*self._view.fields, *self._view.script_fields)]
        lent = [
            (source, f"the linked authority {each.authority}")
            for each in self._view.variants
            for variant in each.fields
            for source in self._scope.built.variant_view(self._database, variant).fields
        ]
        for source, origin in own + lent:
            for selector in field.sources.get(self._database, ()):
                for values in selector.groups(source) if selector.matches_tag(source.tag) else ():
                    tag = source.tag.replace(ITEM_PREFIX, "an item's ").replace(
                        PROFILE_PREFIX, "the profile "
                    )
                    tag = origin or re.sub(r"(\w+)>(.*)", r"\2 of the related record (\1)", tag)
                    yield from (
                        (tag, t)
                        for t in ([" ".join(values)] if field.combine_subfields else values)
                    )

    def _pieces(self, field: SearchField) -> Iterator[tuple[str, str]]:
        """The words, where the field holds words, and then the whole texts."""
        texts = list(self._texts(field))
        if field.splits:
            yield from ((tag, word) for tag, text in texts for word in plain_text(text).split())
        yield from texts

    def _source_of(self, field: SearchField, terms: Sequence[str]) -> tuple[str, str]:
        analyzer = field.analyzer(self._language)
        scored = [(len(set(terms) & set(analyzer.terms(p[1]))), p) for p in self._pieces(field)]
        return max(scored, key=lambda each: each[0])[1]

    def _how(self, member: Member, typed: str, text: str, evidence: Evidence) -> str:
        if has_wildcard(typed):
            return ""
        analyzer, its_set = (
            member.mechanism_set.analyzer(self._language),
            member.field.mechanism_set,
        )
        terms = set(self._record.terms_found(evidence))
        steps = list(zip(trace(analyzer, typed), trace(analyzer, text), strict=True))
        if not terms <= set(steps[-1][0].terms):
            is_equivalent = any("also finds" in each.note for each, _ in steps)
            cause = (
                "a reference list makes them equivalent"
                if is_equivalent
                else "of its other spelling"
            )
            return f" It is found because {cause}."
        for number, (asked, stored) in enumerate(steps, 1):
            if set(asked.terms) <= set(stored.terms):
                step = f"step {number} of the set {its_set}, {asked.mechanism}"
                return f" The two are alike from {step}." if number > 1 else ""
        return ""

    def _dropping_step(self, field: SearchField, word: str) -> str:
        analyzer = field.analyzer(self._language)
        emptied = ((n, s) for n, s in enumerate(trace(analyzer, word), 1) if not s.terms)
        number, step = next(emptied, (0, None))
        if not step and analyzer.preparation:
            # It asks more of a query than of a record's value.
            number = analyzer.steps.index(analyzer.preparation) + 1
            step = trace(analyzer, word)[number - 1]
        if not step:
            return f"is an article in the set {field.mechanism_set}"
        place = f"step {number} of the set {field.mechanism_set}, {step.mechanism}"
        if step.mechanism != RemoveStopwords.name:
            return f"is dropped by {place}"
        if not field.analyzer().terms(word):
            return f"is a stopword in every language ({place})"
        return f"is a stopword in {language_name(self._language)}, this record's language ({place})"

    def _never_looked_for(self, typed: str, members: Sequence[Member]) -> Iterator[str]:
        fields = [member.field for member in members]
        if not any(f.splits or read_keys(f.analyzer(self._language), typed) for f in fields):
            for field in fields:
                yield f"“{typed}” {self._dropping_step(field, typed)}, so nothing is looked for."

    def _in_a_longer_term(self, typed: str, members: Sequence[Member]) -> Iterator[str]:
        for member in (each for each in members if not each.field.splits):
            field, analyzer = member.field, member.field.analyzer(self._language)
            indexed = self._record.terms.get(field.name, set())
            for tag, text in self._texts(field):
                if _is_part(typed, text) and not indexed.isdisjoint(analyzer.terms(text)):
                    yield (
                        f"{tag} has “{_short(text)}”, which is one whole term in "
                        f"{self._wording(member.name)}. Search for all of it"
                        f"{self._truncation(typed, field)}."
                    )
                    break

    def _truncation(self, typed: str, field: SearchField) -> str:
        for pattern in (typed + ANY_RUN, ANY_RUN + typed + ANY_RUN):
            keys = read_keys(field.analyzer(self._language), pattern)
            if any(self._record.holds(Pattern(field.name, key, 1)) for key in keys):
                return f", or for {as_typed(pattern)}"
        return ""

    def _lost_in_a_set(self, typed: str, members: Sequence[Member]) -> Iterator[str]:
        for member in members:
            analyzer = member.field.analyzer(self._language)
            for tag, text in self._pieces(member.field):
                if not _loose(typed) or _loose(text) != _loose(typed):
                    continue
                has = f"{tag} has “{_short(text)}”"
                if not (terms := analyzer.terms(text)):
                    yield f"{has}, which {self._dropping_step(member.field, text)}."
                elif (asked := analyzer.terms(typed)) and asked != terms:
                    yield (
                        f"{has}, indexed as {' '.join(terms)}, while the query gives "
                        f"{' '.join(asked)}: no step of the set {member.field.mechanism_set} "
                        "makes them alike."
                    )
                elif member.field.first_only and not self._record.terms.get(
                    member.field.name, set()
                ).issuperset(terms):
                    yield f"{has}, but {self._wording(member.name)} takes only its first value."
                elif asked and not member.field.splits:
                    yield (
                        f"{has}, but among other words, only one with a digit is looked for in "
                        f"{self._wording(member.name)}."
                    )
                break

    def _in_other_indexes(self, typed: str, members: Sequence[Member]) -> Iterator[str]:
        searched = {member.field.name for member in members}
        for name, field in self._scope.built.search_fields.items():
            terms = set(field.analyzer(self._language).terms(typed))
            if name not in searched and terms and terms <= self._record.terms.get(name, set()):
                index = name.partition("-")[2]
                entry = self._scope.dictionary.indexes.get(index)
                is_open = entry and entry.is_open_to(self._scope.audience)
                why = "which was not searched" if is_open else "which is closed to this caller"
                yield f"It is in {self._wording(index)}, {why}."

    def _in_no_index(self, typed: str, members: Sequence[Member]) -> Iterator[str]:
        selectors = [s for m in members for s in m.field.sources.get(self._database, ())]
        named = [s.tag.removeprefix(PROFILE_PREFIX) for s in selectors]
        profiles = self._view.format.profiles
        selectors += [s for name in named if name in profiles for s in profiles[name].sources]
        selectors += self._behind_items(selectors)
        places = [
            f"{field.tag} ${code}"
            for field in (*self._view.fields, *self._view.script_fields)
            for code, value in field.subfields
            if _loose(typed) in set(map(_loose, re.split(r"[\s/]+", value))) - {""}
            and not any(
                s.matches_tag(field.tag)
                and s.matches_indicators(field.indicators)
                and code in s.codes
                for s in selectors
            )
        ]
        if places:
            yield f"It stands in {listed(places)}, which is no source of the index."

    def _behind_items(self, selectors: Sequence[Selector]) -> list[Selector]:
        """The subfields that selectors such as item.shelfmark stand for."""
        parts = {s.tag.removeprefix(ITEM_PREFIX) for s in selectors}
        # A location is indexed with its institution.
        parts |= {"institution"} if "location" in parts else set()
        sources = self._view.format.items
        return [s for source in sources for part in parts for s in source.parts.get(part, ())]

    def _nearest(self, typed: str, members: Sequence[Member]) -> Iterator[str]:
        for member in members:
            analyzer: Analyzer = member.field.analyzer(self._language)
            terms = sorted(self._record.terms.get(member.field.name, ()))
            for term in analyzer.terms(typed)[:1]:
                most = min(2, len(term) // 3)
                near = process.extractOne(term, terms, scorer=OSA.distance, score_cutoff=most)
                if near and near[1]:
                    yield f"The nearest term in {self._wording(member.name)} is {near[0]}."


def _loose(text: str) -> str:
    """What a reader would take for the same word."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text).casefold()))


def _is_part(typed: str, text: str) -> bool:
    """Whether `text` is longer, and starts with `typed` or has its runs of letters and digits."""
    part, whole = (" ".join(map(_loose, _RUN.findall(each))) for each in (typed, text))
    is_in_it = whole.startswith(part) or f" {part} " in f" {whole} "
    return bool(part) and is_in_it and _loose(typed) != _loose(text)


def _short(text: str) -> str:
    text = plain_text(text)
    return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"
