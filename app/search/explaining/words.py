"""Why a record has a word of the query, or lacks it: the index, the field and the step."""

import re
import unicodedata
from collections.abc import Iterator, Sequence

from rapidfuzz import process
from rapidfuzz.distance import OSA

from analyzers.analyzer import Analyzer
from analyzers.marks import ANY_RUN, has_wildcard
from analyzers.mechanisms.collecting import plain_text
from analyzers.mechanisms.references import MakeReferences
from analyzers.mechanisms.words import RemoveStopwords
from analyzers.phrasing import current_language, gettext
from analyzers.queries import as_typed, read_keys, read_words
from analyzers.trace import trace
from app.search.conditions import Condition, Pattern
from app.search.expansion import is_too_short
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
        names = {"word": as_typed(typed), "index": self._wording(member.name)}
        if first.field == member.field.whole:
            return Finding(
                True, gettext("“%(word)s” is in %(index)s, as a whole title or heading.", **names)
            )
        terms = [
            term for e in evidence if e.field == first.field for term in self._record.terms_found(e)
        ]
        tag, text = self._source_of(member.field, terms)
        where = gettext(
            "“%(word)s” is in %(index)s: %(tag)s has “%(text)s”, indexed as %(terms)s.",
            tag=tag,
            text=_short(text),
            terms=listed(terms, " "),
            **names,
        )
        return Finding(True, f"{where} {self._how(member, typed, text, first)}".strip())

    def dropped(self, typed: str, members: Sequence[Member]) -> str:
        """Why the word is not looked for."""
        for member in members:
            analyzer = member.mechanism_set.analyzer(self._language)
            if analyzer.split and not any(read_words(analyzer, [typed]).terms):
                return self._is_dropped(member.field, typed)
        return gettext("“%(word)s” is not indexed", word=typed)

    def missing(self, typed: str, members: Sequence[Member], index: str) -> Finding:
        wording, shown = self._wording(index), as_typed(typed)
        if has_wildcard(typed):
            return Finding(
                False, gettext("No term in %(index)s fits “%(text)s”.", index=wording, text=shown)
            )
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
        return Finding(
            False, gettext("“%(text)s” is not in %(index)s.", text=shown, index=wording), details
        )

    def _wording(self, index: str) -> str:
        dictionaries = self._scope.dictionary, self._scope.built.dictionary
        entry = next(each.indexes[index] for each in dictionaries if index in each.indexes)
        return entry.wording.text(self._scope.language)

    def _texts(self, field: SearchField) -> Iterator[tuple[str, str]]:
        """Each with its tag."""
        own = [(each, "") for each in (*self._view.fields, *self._view.script_fields)]
        lent = [
            (source, gettext("the linked authority %(authority)s", authority=each.authority))
            for each in self._view.variants
            for variant in each.fields
            for source in self._scope.built.variant_view(self._database, variant).fields
        ]
        for source, origin in own + lent:
            for selector in field.sources.get(self._database, ()):
                for values in selector.groups(source) if selector.matches_tag(source.tag) else ():
                    tag = origin or _tag_in_words(source.tag)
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
            if any(each.mechanism == MakeReferences.name and each.note for each, _ in steps):
                return gettext("It is found because a reference list makes them equivalent.")
            return gettext("It is found because of its other spelling.")
        for number, (asked, stored) in enumerate(steps, 1):
            if set(asked.terms) <= set(stored.terms):
                step = _step_in_words(number, its_set, asked.mechanism)
                return gettext("The two are alike from %(step)s.", step=step) if number > 1 else ""
        return ""

    def _is_dropped(self, field: SearchField, word: str) -> str:
        return gettext(
            "“%(word)s” %(is_dropped)s", word=word, is_dropped=self._dropping_step(field, word)
        )

    def _dropping_step(self, field: SearchField, word: str) -> str:
        """It continues a sentence whose subject is the word."""
        analyzer = field.analyzer(self._language)
        emptied = ((n, s) for n, s in enumerate(trace(analyzer, word), 1) if not s.terms)
        number, step = next(emptied, (0, None))
        if not step and analyzer.preparation:
            # It asks more of a query than of a record's value.
            number = analyzer.steps.index(analyzer.preparation) + 1
            step = trace(analyzer, word)[number - 1]
        if not step:
            return gettext("is an article in the set %(set)s", set=field.mechanism_set)
        place = _step_in_words(number, field.mechanism_set, step.mechanism)
        if step.mechanism != RemoveStopwords.name:
            return gettext("is dropped by %(step)s", step=place)
        if not field.analyzer().terms(word):
            return gettext("is a stopword in every language (%(step)s)", step=place)
        return gettext(
            "is a stopword in %(language)s, this record's language (%(step)s)",
            language=language_name(self._language, current_language()),
            step=place,
        )

    def _never_looked_for(self, typed: str, members: Sequence[Member]) -> Iterator[str]:
        fields = [member.field for member in members]
        if not any(f.splits or read_keys(f.analyzer(self._language), typed) for f in fields):
            for field in fields:
                yield gettext(
                    "%(cause)s, so nothing is looked for.", cause=self._is_dropped(field, typed)
                )

    def _in_a_longer_term(self, typed: str, members: Sequence[Member]) -> Iterator[str]:
        for member in (each for each in members if not each.field.splits):
            field, analyzer = member.field, member.field.analyzer(self._language)
            indexed = self._record.terms.get(field.name, set())
            for tag, text in self._texts(field):
                if _is_part(typed, text) and not indexed.isdisjoint(analyzer.terms(text)):
                    cause = gettext(
                        "%(tag)s has “%(text)s”, which is one whole term in %(index)s.",
                        tag=tag,
                        text=_short(text),
                        index=self._wording(member.name),
                    )
                    yield f"{cause} {self._whole_or_truncated(typed, field)}"
                    break

    def _whole_or_truncated(self, typed: str, field: SearchField) -> str:
        for pattern in (typed + ANY_RUN, ANY_RUN + typed + ANY_RUN):
            keys = read_keys(field.analyzer(self._language), pattern)
            if any(
                self._record.holds(Pattern(field.name, key, 1))
                for key in keys
                if not is_too_short(key)
            ):
                return gettext(
                    "Search for all of it, or for %(pattern)s.", pattern=as_typed(pattern)
                )
        return gettext("Search for all of it.")

    def _lost_in_a_set(self, typed: str, members: Sequence[Member]) -> Iterator[str]:
        for member in members:
            analyzer = member.field.analyzer(self._language)
            for tag, text in self._pieces(member.field):
                if not _loose(typed) or _loose(text) != _loose(typed):
                    continue
                has, index = {"tag": tag, "text": _short(text)}, self._wording(member.name)
                if not (terms := analyzer.terms(text)):
                    yield gettext(
                        "%(tag)s has “%(text)s”, which %(is_dropped)s.",
                        is_dropped=self._dropping_step(member.field, text),
                        **has,
                    )
                elif (asked := analyzer.terms(typed)) and asked != terms:
                    yield gettext(
                        "%(tag)s has “%(text)s”, indexed as %(terms)s, "
                        "while the query gives %(asked)s: "
                        "no step of the set %(set)s makes them alike.",
                        terms=" ".join(terms),
                        asked=" ".join(asked),
                        set=member.field.mechanism_set,
                        **has,
                    )
                elif member.field.first_only and not self._record.terms.get(
                    member.field.name, set()
                ).issuperset(terms):
                    yield gettext(
                        "%(tag)s has “%(text)s”, but %(index)s takes only its first value.",
                        index=index,
                        **has,
                    )
                elif asked and not member.field.splits:
                    yield gettext(
                        "%(tag)s has “%(text)s”, but among other words, "
                        "only one with a digit is looked for in %(index)s.",
                        index=index,
                        **has,
                    )
                break

    def _in_other_indexes(self, typed: str, members: Sequence[Member]) -> Iterator[str]:
        searched = {member.field.name for member in members}
        for name, field in self._scope.built.search_fields.items():
            terms = set(field.analyzer(self._language).terms(typed))
            if name not in searched and terms and terms <= self._record.terms.get(name, set()):
                index = name.partition("-")[2]
                entry = self._scope.dictionary.indexes.get(index)
                wording = self._wording(index)
                if entry and entry.is_open_to(self._scope.audience):
                    yield gettext("It is in %(index)s, which was not searched.", index=wording)
                else:
                    yield gettext(
                        "It is in %(index)s, which is closed to this caller.", index=wording
                    )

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
            yield gettext(
                "It stands in %(places)s, which is no source of the index.", places=listed(places)
            )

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
                    yield gettext(
                        "The nearest term in %(index)s is %(term)s.",
                        index=self._wording(member.name),
                        term=near[0],
                    )


def _tag_in_words(tag: str) -> str:
    if related := re.fullmatch(r"(\w+)>(.*)", tag):
        return gettext(
            "%(tag)s of the related record (%(relation)s)",
            tag=_tag_in_words(related[2]),
            relation=related[1],
        )
    if tag.startswith(ITEM_PREFIX):
        return gettext("an item's %(part)s", part=tag.removeprefix(ITEM_PREFIX))
    if tag.startswith(PROFILE_PREFIX):
        return gettext("the profile %(name)s", name=tag.removeprefix(PROFILE_PREFIX))
    return tag


def _step_in_words(number: int, its_set: str, mechanism: str) -> str:
    return gettext(
        "step %(number)s of the set %(set)s, %(mechanism)s",
        number=number,
        set=its_set,
        mechanism=mechanism,
    )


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
