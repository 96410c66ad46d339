"""A candidate on loopback that offers `ttv_haircut`, and answers as each test tells it."""

import json
import threading
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"

    def do_POST(self):
        message = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        with suppress(OSError):
            if message["type"] == "hello":
                name = f"web {self.headers.get('Authorization', '')}"
                hello = {"protocol": 1, "name": name, "version": "1", "operations": ["ttv_haircut"]}
                self.reply(hello)
            else:
                self.server.on_call(self, message)

    def reply(self, body, status=200, **headers):
        data = body if isinstance(body, bytes) else json.dumps(body).encode()
        self.send_response(status)
        self.send_header("Content-Length", str(len(data)))
        for name, value in headers.items():
            self.send_header(name.replace("_", "-"), value)
        self.end_headers()
        self.wfile.write(data)

    def log_message(self, *_):
        pass


def rightly(handler, message):
    output = {"haircut": message["input"]["total_fluctuation"]}
    handler.reply({"id": message["id"], "output": output})


def start(on_call, context=None, handler=Handler):
    server = ThreadingHTTPServer(("127.0.0.1", 0), handler)
    server.on_call = on_call
    if context:
        server.socket = context.wrap_socket(server.socket, server_side=True)
    threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
    return server
