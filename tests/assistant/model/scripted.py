"""A loopback server that speaks both providers' APIs and replies from a script."""

import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

HANG = object()


def call(name, raw=None, /, **arguments):
    return {"name": name, "arguments": arguments, "raw": raw}


def as_openai(step):
    message = {"role": "assistant", "content": step if isinstance(step, str) else None}
    if not isinstance(step, str):
        arguments = json.dumps(step["arguments"]) if step["raw"] is None else step["raw"]
        function = {"name": step["name"], "arguments": arguments}
        message["tool_calls"] = [{"id": "call_1", "type": "function", "function": function}]
    return {
        "id": "1",
        "object": "chat.completion",
        "created": 0,
        "model": "scripted",
        "choices": [{"index": 0, "message": message, "finish_reason": "stop"}],
        "usage": {"prompt_tokens": 100, "completion_tokens": 10, "total_tokens": 110},
    }


def as_anthropic(step):
    if isinstance(step, str):
        block = {"type": "text", "text": step}
    else:
        arguments = step["arguments"] if step["raw"] is None else step["raw"]
        block = {"type": "tool_use", "id": "toolu_1", "name": step["name"], "input": arguments}
    return {
        "id": "1",
        "type": "message",
        "role": "assistant",
        "model": "scripted",
        "content": [block],
        "stop_reason": "end_turn",
        "usage": {"input_tokens": 100, "output_tokens": 10},
    }


class ScriptedServer(ThreadingHTTPServer):
    """Each step is a call, a text, a status code, HANG, or a function of the request's number. The last repeats."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.script, self.requests, self.released = [], [], threading.Event()
        self.url = f"http://127.0.0.1:{self.server_port}"


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        server = self.server
        server.requests.append(json.loads(self.rfile.read(int(self.headers["Content-Length"]))))
        step = server.script[min(len(server.requests), len(server.script)) - 1]
        step = step(len(server.requests)) if callable(step) else step
        if step is HANG:
            server.released.wait(30)
            return
        shape = {"/v1/chat/completions": as_openai, "/v1/messages": as_anthropic}[self.path]
        body = json.dumps({"error": {"message": "failed"}} if isinstance(step, int) else shape(step)).encode()
        self.send_response(step if isinstance(step, int) else 200)
        self.send_header("Content-Type", "application/json")
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass
