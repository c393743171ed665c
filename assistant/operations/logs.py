"""Logs as one JSON object a line, with no secret in them."""

import json
import logging
import re
from collections.abc import Callable
from datetime import UTC, datetime
from urllib.parse import quote

from assistant.settings import Settings

_STANDARD = {*vars(logging.makeLogRecord({})), "message", "asctime", "color_message"}
# These log whole addresses and bodies, which hold tokens and people's words.
_TOO_FRANK = ("httpx", "httpcore", "httpx2", "httpcore2", "openai", "anthropic", "alembic")


def redactor(settings: Settings) -> Callable[[str], str]:
    """A function that blanks every secret in a text, as written or as escaped in an address."""
    forms = {form for secret in settings.secrets() for form in (secret, quote(secret), quote(secret, safe=":"))}
    pattern = re.compile("|".join([*map(re.escape, sorted(forms, key=len, reverse=True)), r"(?<=://)[^/@\s]+(?=@)"]))
    return lambda text: pattern.sub("[secret]", text)


class JsonFormatter(logging.Formatter):
    def __init__(self, settings: Settings) -> None:
        super().__init__()
        self._redact = redactor(settings)

    def format(self, record: logging.LogRecord) -> str:
        fields = {"message": record.getMessage()} | {k: v for k, v in vars(record).items() if k not in _STANDARD}
        if record.exc_info:
            fields["exception"] = self.formatException(record.exc_info)
        time = datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds")
        safe = {k: v if isinstance(v, int | float | None) else self._redact(str(v)) for k, v in fields.items()}
        return json.dumps({"time": time, "level": record.levelname.lower(), "logger": record.name, **safe})


def configure_logs(settings: Settings) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(JsonFormatter(settings))
    logging.basicConfig(level=settings.log_level.upper(), handlers=[handler], force=True)
    for name in _TOO_FRANK:
        logging.getLogger(name).setLevel(logging.WARNING)
