"""The real `efw serve`, on a free port of loopback."""

import http.client
import json
import os
import socket
import subprocess
import sys
import tempfile
from contextlib import closing, contextmanager
from dataclasses import dataclass
from urllib.parse import urlsplit


@dataclass
class Answer:
    status: int
    headers: http.client.HTTPMessage
    body: bytes

    @property
    def json(self):
        return json.loads(self.body)


@dataclass
class Server:
    url: str
    """With no slash at its end."""
    process: subprocess.Popen

    def request(self, path, body=None, headers=None, method=None) -> Answer:
        """A POST if there is a body. One that is an iterator is sent in chunks."""
        with closing(http.client.HTTPConnection(urlsplit(self.url).netloc, timeout=120)) as connection:
            connection.request(method or ("GET" if body is None else "POST"), path, body, headers or {})
            answer = connection.getresponse()
            return Answer(answer.status, answer.headers, answer.read())

    def connect(self, said=b"") -> socket.socket:
        """For what no HTTP client would send."""
        connection = socket.create_connection(("127.0.0.1", urlsplit(self.url).port), 60)
        connection.sendall(said)
        return connection


@contextmanager
def serving(*arguments, home=None, prefix=(), first=""):
    """A fixture wider than one test gives a `home`, since EFW_HOME is only set for each test.

    `prefix` is a command that starts it, and `first` is Python that runs before it.
    """
    start = ["-c", f"{first}\nfrom efw.cli import main\nmain()"] if first else ["-m", "efw"]
    argv = [*prefix, sys.executable, *start, "serve", "--port", "0", *map(str, arguments)]
    environment = {name: value for name, value in os.environ.items() if name not in ("EFW_TOKEN", "EFW_CATALOGUE")}
    environment |= {"EFW_HOME": str(home)} if home else {}
    with tempfile.TemporaryFile("w+") as errors:
        with subprocess.Popen(argv, stdout=subprocess.PIPE, stderr=errors, text=True, env=environment) as process:
            try:
                if line := process.stdout.readline():
                    yield Server(line.split()[2].rstrip("/"), process)
            finally:
                process.terminate()
                try:
                    process.wait(20)
                finally:
                    process.kill()
        errors.seek(0)
        said = errors.read()
    assert line and "Traceback" not in said, said
