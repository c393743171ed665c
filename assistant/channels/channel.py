"""What a messenger must provide. A new one is a subclass, listed in `bots.CHANNELS`, and its settings."""

import hmac
import json
import logging
import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from typing import Any, ClassVar

import httpx
from pydantic import SecretStr, ValidationError

from assistant.channels.messages import Call, Event, Incoming, Outgoing
from assistant.settings import PREFIX, Settings

log = logging.getLogger(__name__)

_LONGEST_WAIT = 86400


class MessengerError(Exception):
    def __init__(self, reason: str, *, permanent: bool = False, retry_after: float = 0) -> None:
        super().__init__(reason)
        self.permanent = permanent
        self.retry_after = retry_after


class Channel(ABC):
    name: ClassVar[str]

    def __init__(self, settings: Settings, client: httpx.AsyncClient) -> None:
        self.settings = settings
        self._client = client
        self._token = self.secret_setting(settings, "token")
        self._secret = self.secret_setting(settings, "secret")

    @classmethod
    def secret_setting(cls, settings: Settings, name: str) -> str:
        secret: SecretStr | None = getattr(settings, f"{cls.name}_{name}")
        return secret.get_secret_value() if secret else ""

    @property
    def webhook_url(self) -> str | None:
        return f"{self.settings.public_url}/webhooks/{self.name}" if self.settings.public_url else None

    def is_authentic(self, headers: Mapping[str, str], body: bytes) -> bool:
        """With no secret set, nothing is."""
        header, expected = self._proof(body)
        return is_same(headers.get(header, ""), expected) and bool(self._secret)

    async def events(self, payload: object) -> list[Event]:
        """Whatever is unknown, malformed or not addressed to us is skipped, and the rest of its batch is kept."""
        events = []
        for item in self._items(payload):
            try:
                if event := await self._event(item):
                    events.append(event)
            except ValidationError:
                log.warning("malformed event skipped", extra={"channel": self.name})
        return events

    @abstractmethod
    def compose(self, incoming: Incoming, reply: Outgoing) -> list[Call]:
        """The calls that deliver a reply, within the messenger's limits."""

    @abstractmethod
    async def send(self, call: Call) -> None:
        """Raises `MessengerError`."""

    @abstractmethod
    async def diagnose(self) -> list[str]:
        """What is wrong with the set-up. Raises `MessengerError` if the token is refused."""

    @abstractmethod
    def _proof(self, body: bytes) -> tuple[str, str]:
        """The header that a genuine webhook has, and its value."""

    @abstractmethod
    def _items(self, payload: object) -> Iterable[object]: ...

    @abstractmethod
    async def _event(self, item: object) -> Event | None: ...

    def _unset(self, *names: str) -> list[str]:
        absent = [name for name in names if not self.secret_setting(self.settings, name)]
        return [f"{PREFIX}{self.name.upper()}_{name.upper()} is not set, so webhooks are refused" for name in absent]

    async def _request(self, method: str, url: str, **options: Any) -> httpx.Response:
        try:
            return await self._client.request(method, url, **options)
        except httpx.HTTPError as error:
            raise MessengerError(f"{self.name}: {type(error).__name__} {error}".strip()) from None

    def _failure(
        self, response: httpx.Response, reason: object, *, permanent: bool | None = None, retry_after: object = None
    ) -> MessengerError:
        """Unless the messenger's own code says otherwise, only throttling and its own faults are worth a retry."""
        status = response.status_code
        return MessengerError(
            f"{self.name}: {status} {reason or response.reason_phrase}",
            permanent=status < 500 and status not in (408, 429) if permanent is None else permanent,
            retry_after=_seconds(retry_after or response.headers.get("retry-after")),
        )


def is_same(given: str, expected: str) -> bool:
    """In constant time."""
    return hmac.compare_digest(given.encode(errors="replace"), expected.encode())


def parse_json(body: bytes) -> object:
    """Raises `ValueError`. Half of an emoji, which JSON allows but nothing can store, becomes a question mark."""
    try:
        return json.loads(json.dumps(json.loads(body), ensure_ascii=False).encode(errors="replace"))
    except RecursionError:
        raise ValueError("nested too deeply") from None


def body_of(response: httpx.Response) -> object:
    try:
        return parse_json(response.content)
    except ValueError:
        return None


def at(value: object, *path: str) -> Any:
    """What lies at this path in somebody else's JSON, or None."""
    for key in path:
        value = value.get(key) if isinstance(value, dict) else None
    return value


def listed(value: object, *path: str) -> list[Any]:
    return found if isinstance(found := at(value, *path), list) else []


def _seconds(written: object) -> float:
    try:
        seconds = float(str(written))
    except ValueError:
        return 0
    return min(seconds, _LONGEST_WAIT) if math.isfinite(seconds) else 0
