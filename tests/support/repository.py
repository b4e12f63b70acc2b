"""An OAI-PMH repository on loopback, with two records a page."""

import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qsl, urlsplit

from importers import WRITERS


class Repository(HTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.address = f"http://127.0.0.1:{self.server_port}/oai"
        self.day, self.records, self.asked = 1, {}, []
        self.granularity = "YYYY-MM-DDThh:mm:ssZ"
        self.interfere = lambda arguments: None
        """May give a status, headers and a body in place of the answer."""

    def __enter__(self):
        threading.Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()

    def publish(self, **records):
        """On the next day. A record, its XML, or None for a deletion."""
        self.day += 1
        self.records |= {name: (f"2026-01-{self.day:02}", each) for name, each in records.items()}

    def answer(self, arguments):
        if arguments["verb"] == "Identify":
            return f"<Identify><granularity>{self.granularity}</granularity></Identify>"
        since, _, start = arguments.get("resumptionToken", arguments.get("from", "")).partition("&")
        if len(since) > len(self.granularity):
            return '<error code="badArgument">Too fine.</error>'
        changed = [(name, *each) for name, each in self.records.items() if each[0] >= since]
        if not changed:
            return '<error code="noRecordsMatch"/>'
        start = int(start or 0)
        token = f"{since}&amp;{start + 2}" if changed[start + 2 :] else ""
        records = "".join(_record(*each) for each in changed[start : start + 2])
        return f"<ListRecords>{records}<resumptionToken>{token}</resumptionToken></ListRecords>"


def _record(name, day, record):
    status = "" if record else ' status="deleted"'
    parts = f"<identifier>oai:t:{name}</identifier><datestamp>{day}</datestamp>"
    header = f"<header{status}>{parts}</header>"
    if record and not isinstance(record, str):
        record = WRITERS["marcxml"].write(record).data.decode()
    return f"<record>{header}{f'<metadata>{record}</metadata>' if record else ''}</record>"


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        arguments = dict(parse_qsl(urlsplit(self.path).query))
        self.server.asked.append(arguments)
        page = (
            '<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">'
            f"<responseDate>2026-01-{self.server.day:02}T12:00:00Z</responseDate>"
            f"{self.server.answer(arguments)}</OAI-PMH>"
        )
        status, headers, body = self.server.interfere(arguments) or (200, {}, page)
        self.send_response(status)
        for name, value in headers.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body.encode())

    def log_message(self, *_):
        pass
