"""New authority records: from a field, from a shared record, or from two."""

from collections.abc import Sequence
from datetime import date

from analyzers.mechanisms.collecting import filing_text
from analyzers.mechanisms.references import without_closing_punctuation
from mappings.authorities.model import OWN, RECORD
from mappings.authorities.records import Authority
from mappings.authorities.uses import Use, uses_in
from mappings.conversions.copies import place_for
from mappings.dictionary.model import Format
from mappings.field_text import field_of
from mappings.record import Field, Record
from mappings.selectors import Selector


def authority_from(use: Use, record_format: Format, *, with_subdivisions: bool) -> Record:
    """By the template that the field's `profile` names, or else the first with such a heading."""
    rule, selector = use.rule, use.selector
    tag = rule.headings[0]
    if tag == "same" and record_format.control and record_format.control.headings:
        tag = record_format.control.headings.preferred[-1].tag[0] + use.field.tag[1:]
    templates = list(record_format.templates.values())
    fitting = (t for t in templates if any(line.startswith(tag) for line in t.fields))
    template = record_format.templates.get(rule.profile or "") or next(fitting, templates[0])
    fields = []
    for line in template.fields:
        is_control = line.startswith("00")
        text = line[4:].replace("YYMMDD", f"{date.today():%y%m%d}") if is_control else line[7:]
        made = field_of(line[:3], line[4:6], text, is_control=is_control)
        made.subfields[:] = [each for each in made.subfields if each[1]]
        fields += [made] * bool(made.data or made.subfields)
    codes = {theirs: own for own, theirs in rule.codes.items()}
    taken = selector.codes - set("" if with_subdivisions else selector.subdivisions)
    subfields = [(codes.get(c, c), v) for c, v in use.field.subfields if c in taken]
    if selector.non_filing is not None:
        title = filing_text(selector.values(use.field)[0]).strip()
        subfields[0] = subfields[0][0], title[:1].upper() + title[1:]
    subfields[-1] = subfields[-1][0], without_closing_punctuation(subfields[-1][1])
    defined = record_format.definitions.by_tag.get(tag)
    indicators = [next(iter(e)) for e in (defined.ind1, defined.ind2)] if defined else [" ", " "]
    if rule.indicator:
        indicators[rule.indicator - 1] = use.field.indicators.ljust(2)[rule.indicator - 1]
    fields.append(Field(tag, "".join(indicators).replace("*", " "), subfields))
    return Record(template.leader, sorted(fields, key=lambda each: each.tag))


def local_copy(shared: Authority) -> Record:
    """It gets a number of its own, and names the original."""
    matching = shared.view.format.matching
    dropped = {each.tag for each in (*matching.number, *matching.agency)}
    fields = [each for each in shared.view.record.fields if each.tag not in dropped]
    origins = filter(None, (shared.own_id, shared.ids[RECORD + shared.id]))
    return _with(shared, fields, _id_fields(shared.headings.ids, list(origins)))


def merged(kept: Authority, gone: Authority) -> Record:
    """`kept`, with the headings of `gone` as variants, its references, and its ids as old ids."""
    known = {kept.key_of(form.heading) for form in kept.forms}
    variants = kept.headings.variants
    added = []
    for form in gone.forms if variants else ():
        if kept.key_of(form.heading) not in known:
            known.add(kept.key_of(form.heading))
            language = [(kept.control.language_subfield, form.language)] * bool(
                gone.language_of(form) and form.language
            )
            added.append(
                Field(
                    variants[-1].tag[0] + form.kind[1:],
                    form.field.indicators,
                    form.field.subfields + language,
                )
            )
    both = {
        name
        for each in (kept, gone)
        for name in (*each.ids, *(f.heading.name() for f in each.preferred))
    }

    def references(of: Authority, *, between_them: bool) -> list[Field]:
        uses = (u for u in uses_in(of.view.record, of.view.format, of.settings) if u.rule.reference)
        return [
            use.field
            for use in uses
            if use.rule.reference not in ("see", "see_from")
            and between_them != both.isdisjoint([use.heading.name(), *(i.name for i in use.ids)])
        ]

    added += references(gone, between_them=False)
    to_itself = references(kept, between_them=True)
    old = [
        text for name, text in gone.ids.items() if name not in kept.ids and not name.startswith(OWN)
    ]
    old += [v for s in gone.headings.old_ids for f in gone.view.fields_of(s) for v in s.values(f)]
    fields = [each for each in kept.view.record.fields if each not in to_itself]
    return _with(kept, fields, added + _id_fields(kept.headings.old_ids, old))


def _id_fields(sources: Sequence[Selector], ids: list[str]) -> list[Field]:
    return [Field(s.tag, "  ", [(min(s.codes), each)]) for s in sources[:1] for each in ids]


def _with(authority: Authority, fields: list[Field], added: list[Field]) -> Record:
    fields = list(fields)
    for field in added:
        if field not in fields:
            fields.insert(place_for(fields, field.tag), field)
    return Record(authority.view.record.leader, fields)
