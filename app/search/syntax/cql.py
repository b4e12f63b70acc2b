"""The Contextual Query Language of SRU, version 1.2: dc.title all "water quality"."""

import re
from collections.abc import Mapping, Set
from functools import cache
from typing import Any

from lark import Lark, Token

from analyzers.marks import ANY_CHARACTER, ANY_RUN, has_wildcard
from analyzers.options import suggest
from analyzers.phrasing import gettext
from app.errors import InvalidRequest, QueryError
from app.search.conditions import EVERYTHING
from app.search.scope import Scope
from app.search.sorting import sort_choices
from app.search.syntax.clauses import Access, access_named, access_to, exact, fact, ranged
from app.search.syntax.strict import at, check_nesting, joined_at, parse_strictly, position_of
from app.search.tree import Fact, Not, Or, Phrase, Query, Words
from mappings.dictionary.model import RELEVANCE

_GRAMMAR = r"""
start: query (SORTBY sort_key+)?
query: prefixes _clause (BOOLEAN modifiers _clause)*
prefixes: prefix*
prefix: GREATER _term (EQUALS _term)?
_clause: group | search
group: OPEN query _CLOSE
search: _term ((_comparison | WORD) modifiers _term)?
sort_key: _term modifiers
modifiers: modifier*
modifier: "/" WORD (_comparison _term)?
_comparison: EQUALS | GREATER | COMPARISON
_term: WORD | QUOTED | BOOLEAN | SORTBY

BOOLEAN.2: /(and|or|not|prox)(?![^\s()=<>"\/])/i
SORTBY.2: /sortby(?![^\s()=<>"\/])/i
COMPARISON.2: /==|<>|<=|>=|</
EQUALS: "="
GREATER: ">"
WORD: /[^\s()=<>"\/]+/
QUOTED: /"(\\.|[^"\\])*"/
OPEN: "("
_CLOSE: ")"
%ignore /\s+/
"""
_CONTEXT_SETS = re.compile(
    r"info:srw/cql-context-set/[12]/(cql|dc|rec)-v?[0-9.]+|http://zing\.z3950\.org/cql/(bath)/2\.0/?"
)
_ANYWHERE = ("cql.serverchoice", "cql.anywhere", "cql.anyindexes", "cql.allindexes", "cql.keywords")
_RELATIONS = ("=", "==", "<>", "<", ">", "<=", ">=", "adj", "all", "any", "within")
_OLDER_RELATIONS = {"exact": "==", "scr": "="}
_DEFAULTS = ("masked", "word", "relevant", "ignorecase", "ignoreaccents")
_MASKS = {"*": ANY_RUN, "?": ANY_CHARACTER}


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr", lexer="basic")


def parse_cql(scope: Scope, text: str, index: str) -> tuple[Query, str | None]:
    """The tree, and the sort where the query names one."""
    query, *sorting = parse_strictly(_parser(), text, _advice).children
    builder = _Builder(scope, index, {}, 0).within(query)
    return builder.query(query), builder.sort(sorting[1:]) if sorting else None


def _advice(expected: Set[str]) -> str:
    if expected.isdisjoint({"$END", "_CLOSE"}):
        return gettext('A search term is needed here. Put several words in "quotes".')
    return gettext('Join clauses with AND, OR or NOT, and put several words in "quotes".')


class _Builder:
    def __init__(self, scope: Scope, index: str, prefixes: Mapping[str, str], level: int) -> None:
        self._scope, self._index, self._prefixes, self._level = scope, index, prefixes, level

    def within(self, query: Any) -> "_Builder":
        """With the prefixes that the query assigns; the empty one is the default context set."""
        prefixes = dict(self._prefixes)
        for assignment in query.children[0].children:
            *named, address = assignment.children[1::2]
            if not (known := _CONTEXT_SETS.fullmatch(_unquoted(address))):
                cause = gettext("This context set is not known here; cql, dc, rec and bath are.")
                raise QueryError(cause, position_of(address), "context_set")
            prefixes[_unquoted(named[0]).lower() if named else ""] = known[1] or known[2]
        return _Builder(self._scope, self._index, prefixes, self._level + 1)

    def query(self, node: Any) -> Query:
        _, first, *others = node.children
        query = self._clause(first)
        for operator, modifiers, clause in zip(
            others[::3], others[1::3], others[2::3], strict=True
        ):
            if operator.lower() == "prox":
                cause = gettext("There is no search by proximity. For adjacent words, use adj.")
                raise QueryError(cause, position_of(operator), "proximity")
            _modifiers(modifiers, (), "boolean_modifier")
            query = joined_at(query, operator, self._clause(clause))
        return query

    def sort(self, keys: list[Any]) -> str:
        (token, modifiers), *others = (key.children for key in keys)
        if others:
            raise QueryError(
                gettext("Results can be sorted by one key only."),
                position_of(others[0][0]),
                "sort_keys",
            )
        name, choices = self._name(token), sort_choices(self._scope)
        with at(token, "sort"):
            name = name if name in choices else access_named(self._scope, name).name
            if name not in choices:
                known = [each for each in choices if not each.startswith("-")]
                raise InvalidRequest(
                    gettext(
                        "There is no sort '%(name)s'. %(fix)s", name=name, fix=suggest(name, known)
                    )
                )
        given = _modifiers(
            modifiers, ("ascending", "descending", "ignorecase", "ignoreaccents"), "sort_modifier"
        )
        if name != RELEVANCE:
            return "-" * ("descending" in given) + name
        if "ascending" in given:
            cause = gettext("The most relevant records always come first. Leave out 'ascending'.")
            raise QueryError(cause, position_of(token), "sort_modifier")
        return name

    def _clause(self, node: Any) -> Query:
        if node.data == "group":
            opening, query = node.children
            check_nesting(self._level, opening)
            return self.within(query).query(query)
        *first, term = node.children
        if not first:
            with at(term, "term"):
                return _search(self._scope, access_to(self._scope, self._index), "=", _masked(term))
        index, written, modifier_nodes = first
        if (name := self._name(index)) == "cql.allrecords":
            return Fact(gettext("Every record"), EVERYTHING)
        with at(index, "index"):
            is_default = name in _ANYWHERE
            access = (
                access_to(self._scope, self._index)
                if is_default
                else access_named(self._scope, name)
            )
        relation = written.lower().removeprefix("cql.")
        if (relation := _OLDER_RELATIONS.get(relation, relation)) not in _RELATIONS:
            cause = gettext(
                "There is no relation '%(name)s'. Use one of: %(names)s.",
                name=written,
                names=" ".join(_RELATIONS),
            )
            raise QueryError(cause, position_of(written), "relation")
        modifiers = _modifiers(
            modifier_nodes, ("unmasked", "string", *_DEFAULTS), "relation_modifier"
        )
        relation = "==" if relation == "=" and "string" in modifiers else relation
        with at(term, "term"):
            text = _unquoted(term) if "unmasked" in modifiers else _masked(term)
            return _search(self._scope, access, relation, text)

    def _name(self, token: Token) -> str:
        prefix, _, name = _unquoted(token).lower().rpartition(".")
        # srw is the older name of the context set cql.
        prefix = self._prefixes.get(prefix, "cql" if prefix == "srw" else prefix)
        return ".".join(filter(None, [prefix, name]))


def _search(scope: Scope, access: Access, relation: str, text: str) -> Query:
    words = text.split()
    if not words:
        raise InvalidRequest(gettext("The search term is empty."), fault="empty_term")
    if relation == "<>":
        return Not(_search(scope, access, "=", text))
    if relation == "any":
        return Or(tuple(_search(scope, access, "=", word) for word in words))
    if relation == "within":
        if len(words) != 2:
            raise InvalidRequest(gettext('Give both ends of the range, like "2000 2005".'))
        return ranged(scope, access, "..".join(words))
    if relation[0] in "<>":
        return ranged(scope, access, relation + text)
    if found := fact(scope, access, text):
        return found
    if relation == "==":
        return exact(scope, access.name, text)
    if relation == "all" or not words[1:] or (relation == "=" and has_wildcard(text)):
        return Words(access.name, text, is_marked=True)
    if has_wildcard(text):
        raise InvalidRequest(
            gettext("Adjacent words cannot be masked. Use the relation all."), fault="masked_phrase"
        )
    return Phrase(access.name, text)


def _modifiers(node: Any, known: tuple[str, ...], fault: str) -> list[str]:
    names = []
    for token, *value in (modifier.children for modifier in node.children):
        names.append(re.sub(r"^(cql|sort)\.", "", token.lower()))
        if value or names[-1] not in known:
            cause = gettext("The modifier '%(name)s' cannot be used here.", name=token)
            if known:
                cause += " " + gettext("Use one of: %(names)s.", names=", ".join(known))
            raise QueryError(cause, position_of(token), fault)
    return names


def _inside(token: Token) -> str:
    return token[1:-1] if token.type == "QUOTED" else str(token)


def _unquoted(token: Token) -> str:
    return re.sub(r"\\(.)", r"\1", _inside(token))


def _masked(token: Token) -> str:
    def unmasked(match: re.Match[str]) -> str:
        if match[0] == "^":
            raise InvalidRequest(
                gettext("Terms cannot be anchored with ^. For a whole heading, use ==."),
                fault="anchor",
            )
        return match[1] or _MASKS[match[0][0]]

    return re.sub(r"\\(.)|\*+|[?^]", unmasked, _inside(token))
