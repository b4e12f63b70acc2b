"""Who is signed in to the staff's pages, and whether a form came from one of them."""

from dataclasses import dataclass

from flask import Flask, current_app, g, request, session
from flask.sessions import SecureCookieSessionInterface
from flask_login import LoginManager, UserMixin, current_user, login_user, logout_user
from flask_wtf import CSRFProtect

from app.accounts.credentials import account_of, end_session, start_session
from app.accounts.roles import Account
from app.api.current import current_catalogue
from app.context import Catalogue
from app.store.identity import installation, signing_secret


@dataclass
class _Session(UserMixin):  # type: ignore[misc]
    id: str
    """The session's secret, so that a copy of the cookie ends with the session in the store."""
    account: Account


class _Cookies(SecureCookieSessionInterface):
    def get_cookie_secure(self, app: Flask) -> bool:
        return request.is_secure


def add_sessions(app: Flask, catalogue: Catalogue) -> None:
    with catalogue.store.reading() as connection:
        app.config.update(
            SECRET_KEY=signing_secret(connection),
            # Cookies know no ports, and one host may serve several catalogues.
            SESSION_COOKIE_NAME=f"panizzi-{installation(connection)}",
            SESSION_COOKIE_SAMESITE="Lax",
            WTF_CSRF_CHECK_DEFAULT=False,
            WTF_CSRF_TIME_LIMIT=None,
            # Behind a proxy the referrer's host need not be ours; the token is the proof.
            WTF_CSRF_SSL_STRICT=False,
        )
    app.session_interface = _Cookies()
    CSRFProtect(app)
    manager = LoginManager(app, add_context_processor=False)
    manager.session_protection = None
    manager.user_loader(_load_session)


def read_session() -> None:
    g.account = current_user.account if current_user.is_authenticated else None


def has_a_session() -> bool:
    return bool(current_user.is_authenticated)


def check_form() -> None:
    if request.endpoint:
        current_app.extensions["csrf"].protect()


def sign_in(account: Account) -> None:
    sign_out()
    login_user(_Session(start_session(current_catalogue(), account, caller_address()), account))


def sign_out() -> None:
    if current_user.is_authenticated:
        end_session(current_catalogue(), current_user.id)
    logout_user()
    session.clear()


def caller_address() -> str:
    return request.remote_addr or "an unknown address"


def _load_session(secret: str) -> _Session | None:
    account = account_of(current_catalogue(), "session", secret)
    return _Session(secret, account) if account else None
