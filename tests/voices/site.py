"""A download site on loopback, in place of both Vosk's and the model hub."""

import hashlib
import io
import random
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

WEIGHTS = random.Random(0).randbytes(400_000)


def archive(*names):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as file:
        for name in names:
            file.writestr(name, WEIGHTS)
    return packed.getvalue()


class Handler(BaseHTTPRequestHandler):
    def content(self):
        return self.server.content if self.path.endswith((".zip", ".safetensors")) else b"{}"

    def do_GET(self):
        site, content = self.server, self.content()
        start = int(self.headers.get("Range", "bytes=0-")[6:-1])
        if start and site.cut_at:
            self.send_error(404)
            return
        site.starts += [start] * (content is site.content)
        self.send_response(206 if start else 200)
        self.send_header("Content-Length", str(len(content) - start))
        self.end_headers()
        self.wfile.write(content[start : site.cut_at])

    def do_HEAD(self):
        self.send_response(200)
        self.send_header("Content-Length", str(len(self.content())))
        self.send_header("ETag", hashlib.sha256(self.content()).hexdigest())
        self.end_headers()

    def log_message(self, *_):
        pass


@pytest.fixture
def site(tmp_path, monkeypatch):
    """It also empties the models folder."""
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.content, server.cut_at, server.starts = archive("model/final.mdl"), None, []
        for name in ("CAMBIO_VOSK_SITE", "HF_ENDPOINT"):
            monkeypatch.setenv(name, f"http://127.0.0.1:{server.server_port}")
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        monkeypatch.setenv("CAMBIO_MODELS", str(tmp_path / "models"))
        monkeypatch.setenv("HF_HUB_CACHE", str(tmp_path / "hub"))
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()
