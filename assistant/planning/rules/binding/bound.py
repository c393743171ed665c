"""What one message fills in one form, what it asks for, and what is left over."""

from dataclasses import dataclass, field
from typing import Any

from assistant.planning.rules.binding.claims import Claim
from assistant.reading.reading import Mention, Reading
from tools.core.tool import Form

# What each explained part of a message is worth when forms are compared.
FIGURE, LOST_FIGURE, CHOICE, SUBJECT, TOPIC = 1.2, 1.0, 0.8, 1.5, 2.5
ASK_BY_NAME, PLAIN_ASK, ASK_BY_HINT, PER_FURTHER_WORD = 4.0, 2.8, 1.6, 1.2


@dataclass
class Binding:
    form: Form
    reading: Reading
    values: dict[str, Any] = field(default_factory=dict)
    claims: dict[str, Claim] = field(default_factory=dict)
    rivals: tuple[Claim, ...] = ()
    also: dict[str, list[Any]] = field(default_factory=dict)
    """Further values that the message gives to a field."""
    cleared: set[str] = field(default_factory=set)
    asks: list[str] = field(default_factory=list)
    asked_by: dict[str, tuple[float, tuple[Mention, ...]]] = field(default_factory=dict)
    ask_score: float = 0
    on_topic: bool = False
    used: set[Mention] = field(default_factory=set)
    spare: list[Claim] = field(default_factory=list)
    """Figures that no field took. One with a score is plainly about something else."""
    score: float = 0

    @property
    def is_vague(self) -> bool:
        """What it asks for is at most hinted at."""
        return self.ask_score <= ASK_BY_HINT

    @property
    def measures_left(self) -> int:
        return sum(bool(claim.figure.units) and not claim.figure.role for claim in self.spare)

    @property
    def names(self) -> list[Mention]:
        """The words that call for the form, or for one of its results, by name."""
        asking = [word for score, words in self.asked_by.values() if score >= ASK_BY_NAME for word in words]
        topics = self.form.topic if self.form.only_on_topic else ()
        asking += [word for _, words in self.asked_by.values() for word in words if word.asks == "quantity_word"]
        named = asking + [word for topic in topics for word in self.reading.by_concept.get(topic, ())]
        return [word for word in named if word.stress == 1]
