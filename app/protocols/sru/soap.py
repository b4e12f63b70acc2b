"""SRU in a SOAP envelope, once called SRW. yaz-client speaks it unless it is told otherwise."""

from typing import NamedTuple

from lxml import etree

from app.protocols.markup import Markup, element
from app.protocols.sru.diagnostics import Diagnostic

MEDIA_TYPES = {
    "http://schemas.xmlsoap.org/soap/envelope/": "text/xml",
    "http://www.w3.org/2003/05/soap-envelope": "application/soap+xml",
}
"""By the namespace of each version of SOAP."""


class Envelope(NamedTuple):
    namespace: str
    parameters: list[tuple[str, str]]

    def around(self, answer: Markup) -> Markup:
        body = element("soap:Body", answer)
        return element("soap:Envelope", body, **{"xmlns:soap": self.namespace})


def read_envelope(data: bytes) -> Envelope:
    parser = etree.XMLParser(resolve_entities=False, no_network=True)
    try:
        root = etree.fromstring(data, parser)
    except etree.XMLSyntaxError as error:
        raise Diagnostic(6, f"The request is not XML: {error}") from None
    namespace, asked = etree.QName(root).namespace or "", root.find("{*}Body/*")
    if namespace not in MEDIA_TYPES or asked is None or root.getroottree().docinfo.doctype:
        raise Diagnostic(6, "Post a form, or a SOAP envelope with a request and no DOCTYPE.")
    name = etree.QName(asked)
    parameters = {"version": "2.0"} if "/search-ws/" in (name.namespace or "") else {}
    parameters |= {etree.QName(each).localname: each.text or "" for each in asked.iterfind("*")}
    parameters.pop("extraRequestData", None)
    parameters["operation"] = name.localname.removesuffix("Request")
    return Envelope(namespace, list(parameters.items()))
