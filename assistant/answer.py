"""The answer that every way in returns."""

from datetime import datetime
from typing import Literal

from knowledge.languages import Language
from knowledge.records import Record
from tools.core.calculation import Calculation, Citation, Verdict

Status = Literal["answered", "needs_input", "declined"]
PlannerName = Literal["model", "rules"]


class Value(Record):
    name: str
    value: float
    unit: str


class Caution(Record):
    code: str
    text: str


class Option(Record):
    """A button. Pressing it sends `message` as the person's next message."""

    label: str
    message: str


class Assumption(Record):
    """Something taken for granted. `label` starts a message that changes it; `options` are whole messages."""

    text: str
    label: str | None = None
    options: tuple[Option, ...] = ()


class Quotation(Record):
    """A passage of the user's own document, kept whole so that the answer outlives the document."""

    id: str
    source: str
    locator: str
    text: str

    @property
    def citation(self) -> Citation:
        return Citation(id=self.id, source=self.source, locator=self.locator, unconfirmed=True)


class Usage(Record):
    model_calls: int = 0
    input_tokens: int = 0
    output_tokens: int = 0


class Answer(Record):
    id: str
    conversation_id: str
    created: datetime
    question: str
    earlier: tuple[str, ...] = ()
    """The messages before the question that the answer also rests on."""
    status: Status
    language: Language
    text: str
    """Plain text with no markup. Its first line is the answer."""
    subjects: tuple[str, ...] = ()
    """The products that it is about, as lexicon concepts."""
    values: tuple[Value, ...] = ()
    verdict: Verdict | None = None
    missing: tuple[str, ...] = ()
    options: tuple[Option, ...] = ()
    """The choices for our question, or the changes that would pass."""
    assumptions: tuple[Assumption, ...] = ()
    warnings: tuple[Caution, ...] = ()
    citations: tuple[Citation, ...] = ()
    quotations: tuple[Quotation, ...] = ()
    calculations: tuple[Calculation, ...] = ()
    planner: PlannerName = "rules"
    usage: Usage = Usage()
    versions: dict[str, str] = {}
    """The `software`'s version, the digest of its `wording`, and the edition and digest of each pack cited."""
