"""What passes between the messengers and the dialogue, in no messenger's own terms."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Any, Literal
from uuid import uuid4

from pydantic import AfterValidator, Field

from assistant.responder import LONGEST_MESSAGE
from knowledge.languages import Language
from knowledge.records import Record

Id = Annotated[str, Field(pattern=r"^[!-~]{1,256}$")]


class Incoming(Record):
    """Something that a person did and that calls for a reply."""

    channel: str
    event: Id
    """The same when the messenger delivers it again."""
    chat: Id
    person: Id
    in_group: bool = False
    kind: Literal["message", "edit", "button", "stranger"] = "message"
    text: Annotated[str, AfterValidator(lambda text: text[: LONGEST_MESSAGE + 1])] = ""
    """Or a button's data. One character past the limit is enough for it to be declined."""
    has_media: bool = False
    message_id: Id | None = None
    """For an edit, that of the original."""
    language: Language | None = None
    """The messenger's hint, for when the text shows none."""
    route: dict[str, int | Id] = {}
    """What the channel needs to send a reply to the right place."""

    @property
    def owner(self) -> str:
        return f"{self.channel}:{self.person}"

    @property
    def chat_name(self) -> str:
        """As SITECALC_ALLOWED_CHATS lists it."""
        return f"{self.channel}:{self.chat}"

    @property
    def lane(self) -> str:
        """One conversation: a person, alone or in one group."""
        return f"{self.owner}:{self.chat}" if self.in_group else self.owner


class Undelivered(Record):
    """A later report that a call which was accepted never arrived."""

    key: Id
    error: str


Event = Incoming | Undelivered


@dataclass(frozen=True)
class Button:
    label: str
    data: str


@dataclass(frozen=True)
class Outgoing:
    text: str
    language: Language
    buttons: tuple[Button, ...] = ()
    link: str | None = None

    def body(self, escape: Callable[[str], str] = str) -> str:
        """The link has a line to itself, free of escapes and of Hebrew's direction marks."""
        return "\n".join(filter(None, [escape(self.text), self.link]))


class Call(Record):
    """One request to a messenger, as it waits in the outbox. It holds no token."""

    channel: str
    method: str
    body: dict[str, Any]
    key: str = Field(default_factory=lambda: str(uuid4()))
    courtesy: bool = False
    """Tried once, outside the conversation's order; nothing is lost if it fails."""
