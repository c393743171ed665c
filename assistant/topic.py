"""What a conversation is about at the moment: all that must be kept from one message to the next."""

from knowledge.languages import Language
from knowledge.records import Record, Scalar


class Pin(Record):
    """An input settled by picking one of our choices."""

    field: str
    value: Scalar
    figure: tuple[int, int] | None = None
    """The turn and the place of the doubtful figure that it settles."""


class Offer(Record):
    message: str
    pin: Pin
    concept: str | None = None
    unit: str | None = None
    """Naming this concept or this unit picks the offer too."""


class Turn(Record):
    message: str
    reply: str = ""
    asked: str | None = None
    """The field that we had just asked for."""
    pin: Pin | None = None


class Topic(Record):
    """The messages since the subject last changed. They are read again with each new one."""

    language: Language = "en"
    turns: tuple[Turn, ...] = ()
    form: str | None = None
    asking: str | None = None
    offers: tuple[Offer, ...] = ()
