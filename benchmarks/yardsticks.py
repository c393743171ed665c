"""What sitecalc is measured beside: a bare route that commits one row, and a model that takes its time."""

import asyncio
import json
import os
import sqlite3
import threading
from pathlib import Path
from typing import Any

from fastapi import FastAPI
from pydantic import BaseModel

MODEL_SECONDS = 2
MODEL_QUESTION = "WIT-PE 500 M16 8.8, cracked, 10 cm from the edge: will it hold 12 kN in tension?"
_MODEL_ARGUMENTS = {"size": 16, "grade": "8.8", "cracked": True, "edge_distance": 100, "tension": 12}


class Message(BaseModel):
    message: str


def application() -> FastAPI:
    app = FastAPI()
    database = sqlite3.connect(Path(os.environ["SITECALC_HOME"]) / "bare.db", check_same_thread=False)
    database.executescript(
        "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE IF NOT EXISTS said (text)"
    )
    lock = threading.Lock()

    @app.get("/healthz")
    def health() -> None: ...

    @app.post("/v1/chat")
    def commit_one_row(said: Message) -> dict[str, int | None]:
        with lock, database:
            return {"id": database.execute("INSERT INTO said VALUES (?)", [said.message]).lastrowid}

    @app.post("/v1/chat/completions")
    async def complete_slowly() -> dict[str, Any]:
        await asyncio.sleep(MODEL_SECONDS)
        function = {"name": "wurth_anchor_check", "arguments": json.dumps(_MODEL_ARGUMENTS)}
        message = {"role": "assistant", "tool_calls": [{"id": "1", "type": "function", "function": function}]}
        return {"id": "1", "model": "mock", "choices": [{"index": 0, "message": message, "finish_reason": "stop"}]}

    return app
