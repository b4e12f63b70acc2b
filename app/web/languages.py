"""A page's language: the one in its address, else the one chosen before, else the browser's."""

from contextlib import ExitStack
from functools import cache
from gettext import GNUTranslations
from io import BytesIO
from pathlib import Path
from urllib.parse import quote, urlencode

from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from flask import Flask, Response, current_app, g, request
from markupsafe import Markup, escape

from analyzers import phrasing
from analyzers.phrasing import ENGLISH, Phrasebook
from app.api.current import wording_language
from app.web.links import page_url

LANGUAGES = {"en": "English", "nl": "Nederlands", "fr": "Français"}
TRANSLATIONS = Path(__file__).with_name("translations")

_ARGUMENT, _COOKIE, _COOKIE_SECONDS = "lang", "panizzi-language", 365 * 24 * 3600
_FOR_PROGRAMS = {"api", "sru", "oai", "health", "metrics", "static"}


def add_languages(app: Flask) -> None:
    app.before_request(_start_speaking)
    app.teardown_request(_stop_speaking)
    app.after_request(_remember)
    app.jinja_env.globals.update(
        _=_gettext,
        ngettext=_ngettext,
        pgettext=phrasing.pgettext,
        current_language=phrasing.current_language,
        languages=LANGUAGES,
        language_url=_language_url,
    )
    app.add_template_filter(phrasing.thousands)


@cache
def phrasebook(language: str) -> Phrasebook:
    """Compiled when first needed, so that there is no build step to forget."""
    if language == ENGLISH.language:
        return ENGLISH
    with (TRANSLATIONS / f"{language}.po").open("rb") as source:
        write_mo(compiled := BytesIO(), read_po(source))
    return Phrasebook(language, GNUTranslations(BytesIO(compiled.getvalue())))


def _start_speaking() -> None:
    if request.path.split("/")[1] in _FOR_PROGRAMS:
        return
    chosen = (request.args.get(_ARGUMENT), request.cookies.get(_COOKIE))
    language = next((each for each in chosen if each and each in LANGUAGES), wording_language())
    g.speaking = ExitStack()
    g.speaking.enter_context(phrasing.speaking(phrasebook(language)))


def _stop_speaking(error: BaseException | None) -> None:
    if speaking := g.pop("speaking", None):
        speaking.close()


def _remember(response: Response) -> Response:
    if "speaking" in g:
        response.vary.update(["Accept-Language", "Cookie"])
        if (chosen := request.args.get(_ARGUMENT, "")) in LANGUAGES:
            response.set_cookie(
                _COOKIE,
                chosen,
                max_age=_COOKIE_SECONDS,
                secure=request.is_secure,
                httponly=True,
                samesite="Lax",
            )
    return response


def _language_url(language: str) -> str:
    """This page in that language; after a form's own address, the nearest page above it."""
    if not request.url_rule:
        return page_url("home", lang=language)
    shown = {r.rule for r in current_app.url_map.iter_rules() if "GET" in (r.methods or ())}
    rule, path = request.url_rule.rule, request.path
    others = [pair for pair in request.args.items(multi=True) if pair[0] != _ARGUMENT]
    while rule not in shown:
        rule, path, others = _above(rule), _above(path), []
    return f"{quote(request.script_root + path)}?{urlencode([*others, (_ARGUMENT, language)])}"


def _above(path: str) -> str:
    """/a/b gives /a/, and that gives /a. It ends at /."""
    return (path[:-1] if path.endswith("/") else path[: path.rfind("/") + 1]) or "/"


# A message is text. A value may be markup, such as a link.
def _gettext(text: str, /, **values: object) -> Markup:
    translated = escape(phrasing.gettext(text))
    return translated % values if values else translated


def _ngettext(singular: str, plural: str, count: int, /, **values: object) -> Markup:
    translated = phrasing.current_phrasebook().translations.ngettext(singular, plural, count)
    return escape(translated) % {"count": phrasing.thousands(count), **values}
