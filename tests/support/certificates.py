"""A certificate authority for one test run."""

import shutil
import subprocess

from tests.support.programs import MissingProgram


class Authority:
    def __init__(self, folder):
        if not shutil.which("openssl"):
            raise MissingProgram("Install openssl to test with TLS.")
        self.file, self._key = folder / "authority.crt", folder / "authority.key"
        uses = "keyUsage=critical,keyCertSign", "basicConstraints=critical,CA:TRUE"
        _certify("authority", self.file, self._key, uses)

    def issue(self, file, key):
        """For 127.0.0.1, and not for the name localhost."""
        uses = "subjectAltName=IP:127.0.0.1", "basicConstraints=CA:FALSE"
        _certify("node", file, key, uses, "-CA", self.file, "-CAkey", self._key)


def _certify(name, file, key, extensions, *signing):
    command = [
        *("openssl", "req", "-x509", "-days", "7", "-subj", f"/CN={name}", "-out", file),
        *("-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-noenc", "-keyout", key),
        *(word for each in extensions for word in ("-addext", each)),
        *signing,
    ]
    subprocess.run(command, check=True, capture_output=True)
