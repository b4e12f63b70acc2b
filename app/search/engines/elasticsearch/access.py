"""Where the cluster is and how to get in, from the settings. No error quotes a secret."""

import re
import ssl
from pathlib import Path
from typing import Any
from urllib.parse import SplitResult, unquote, urlsplit

from app.errors import PanizziError
from app.settings import Settings


def addresses(settings: Settings) -> list[str]:
    """Of the nodes, without credentials."""
    return list(dict.fromkeys(map(_address, _urls(settings))))


def credentials(settings: Settings) -> dict[str, Any]:
    """As arguments for the client."""
    in_url = next((url for url in _urls(settings) if "@" in url.netloc), urlsplit(""))
    user = settings.search_user or unquote(in_url.username or "")
    password = settings.search_password or unquote(in_url.password or "")
    if settings.search_api_key:
        if user or password:
            raise PanizziError(
                "PANIZZI_SEARCH_API_KEY is set, and so is a user or a password. Give only one."
            )
        return {"api_key": _api_key(settings.search_api_key.strip())}
    if password and not user:
        raise PanizziError("PANIZZI_SEARCH_PASSWORD is set. Set PANIZZI_SEARCH_USER too.")
    return {"basic_auth": (user, password)} if user else {}


def trust(settings: Settings) -> dict[str, Any]:
    """As arguments for the client."""
    if not settings.search_ca_file:
        return {}
    if any(url.scheme != "https" for url in _urls(settings)):
        raise PanizziError(
            "PANIZZI_SEARCH_CA_FILE is set, so each address in PANIZZI_SEARCH_URL must start "
            "with https://."
        )
    path = Path(settings.search_ca_file).expanduser().absolute()
    try:
        ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT).load_verify_locations(path)
    except ssl.SSLError:
        cause = "It holds no certificate in PEM form"
    except OSError as error:
        cause = str(error.strerror)
    else:
        return {"ca_certs": str(path)}
    # A certificate, or its key, may have been put where its file's name belongs.
    name = "" if "-----" in settings.search_ca_file else f" ({path})"
    raise PanizziError(f"The file that PANIZZI_SEARCH_CA_FILE names{name} cannot be used: {cause}.")


def _urls(settings: Settings) -> list[SplitResult]:
    # A password may hold a comma.
    texts = re.split(r"[\s,]+(?=\w+://)", (settings.search_url or "").strip(", \n"))
    try:
        return list(map(_checked, texts))
    except ValueError:
        raise PanizziError(
            "PANIZZI_SEARCH_URL is not an address. Write it like http://localhost:9200, with "
            "commas between several, or leave it unset for the embedded engine."
        ) from None


def _checked(text: str) -> SplitResult:
    url = urlsplit(text)
    # With a bare / or # in a password, part of that would pass for the host.
    is_cut_short = "@" in url.path + url.query + url.fragment
    if url.scheme not in ("http", "https") or not url.hostname or url.port == 0 or is_cut_short:
        raise ValueError
    if re.search(r"[\s,]", url.hostname + url.path):
        raise ValueError
    return url


def _address(url: SplitResult) -> str:
    port = "" if url.port else f":{443 if url.scheme == 'https' else 80}"
    return f"{url.scheme}://{url.netloc.rpartition('@')[2]}{port}{url.path}".rstrip("/")


def _api_key(text: str) -> str | tuple[str, str]:
    if parts := re.fullmatch(r"([\w-]+):([\w-]+)", text, re.ASCII):
        return parts[1], parts[2]
    if re.fullmatch(r"[A-Za-z0-9+/]+=*", text):
        return text
    raise PanizziError(
        "PANIZZI_SEARCH_API_KEY is not an API key. Give the 'encoded' value that Elasticsearch "
        "showed when the key was made, or its id and its key with a colon between them."
    )
