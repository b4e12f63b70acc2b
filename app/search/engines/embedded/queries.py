"""Conditions as Tantivy queries."""

from tantivy import FieldType, Occur, Query, Schema

from analyzers.marks import wildcard_regex
from app.errors import InvalidRequest
from app.search import conditions as c
from mappings.layout import LANGUAGE, Layout

_FAR = 2**62
# A set of terms is collected whole before anything is matched, which a few are not worth.
_FEW_TERMS = 12


class Translator:
    def __init__(self, schema: Schema, layout: Layout) -> None:
        self._schema = schema
        self._layout = layout

    def query(self, condition: c.Condition) -> Query:
        schema = self._schema
        match condition:
            case c.Term(field, text, weight):
                return Query.boost_query(Query.term_query(schema, field, text, "freq"), weight)
            case c.Pattern(field, text, weight):
                return Query.const_score_query(self._pattern(field, text), weight)
            case c.Sequence(field, terms, weight):
                words: list[str | tuple[int, str]] = [w for w in enumerate(terms) if w[1]]
                return Query.boost_query(Query.phrase_query(schema, field, words), weight)
            case c.Between(field, low, high):
                lowest, highest = -_FAR if low is None else low, _FAR if high is None else high
                kind = FieldType.Integer
                return Query.range_query(
                    schema, field, kind, lowest, highest, use_inverted_index=True
                )
            case c.Similar(field, text, distance):
                return Query.fuzzy_term_query(schema, field, text, distance)
            case c.OneOf(field, values) if len(values) > _FEW_TERMS:
                return Query.term_set_query(schema, field, values)
            case c.OneOf(field, values):
                terms_ = [Query.term_query(schema, field, value, "basic") for value in values]
                return Query.boolean_query([(Occur.Should, term) for term in terms_])
            case c.AnyOf(options):
                if not options:
                    return Query.empty_query()
                return Query.disjunction_max_query(list(map(self.query, options)), c.TIE_BREAKER)
            case c.FixedScore(inner, score):
                return Query.const_score_query(self.query(inner), score)
            case c.InLanguages(languages, inner):
                if languages == self._layout.languages:
                    return self.query(inner)
                return self._all_of(c.AllOf((inner,), filters=(c.OneOf(LANGUAGE, languages),)))
            case c.AllOf():
                return self._all_of(condition)

    def _all_of(self, condition: c.AllOf) -> Query:
        must = [self.query(each) for each in condition.required]
        must += [Query.const_score_query(self.query(each), 0) for each in condition.filters]
        return Query.boolean_query(
            [
                *((Occur.Must, each) for each in must or [Query.all_query()]),
                *((Occur.Should, self.query(each)) for each in condition.optional),
                *((Occur.MustNot, self.query(each)) for each in condition.excluded),
            ]
        )

    def _pattern(self, field: str, text: str) -> Query:
        try:
            regex = wildcard_regex(text, lambda character: f"\\x{{{ord(character):X}}}")
            return Query.regex_query(self._schema, field, regex)
        except ValueError as error:
            raise InvalidRequest("A word with wildcards is too involved. Simplify it.") from error
