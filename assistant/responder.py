"""The one path that every message takes: read, plan, check, calculate, word. It keeps no state."""

import asyncio
import secrets
from datetime import UTC, datetime
from typing import NamedTuple, Protocol

from assistant.answer import Answer
from assistant.planning.outcome import Outcome, declined
from assistant.planning.rules.continuity import next_turns
from assistant.planning.rules.planner import plan
from assistant.reading.reader import read
from assistant.sheet.glossary import VERSION_KEY, current_glossary
from assistant.topic import Topic, Turn
from assistant.versions import edition_of, version
from assistant.wording.language import language_among
from assistant.wording.phrases import Phrases
from assistant.wording.reply import Reply
from knowledge.languages import Language

LONGEST_MESSAGE = 2000
MOST_FIGURES = 60
MOST_TURNS = 60


class Response(NamedTuple):
    answer: Answer
    topic: Topic
    """What to keep for the conversation's next message."""


class ModelPlanner(Protocol):
    async def plan(self, turns: tuple[Turn, ...], last_form: str | None, by_rules: Outcome) -> Outcome:
        """Improve on the rules' outcome, or return it."""


class Documents(Protocol):
    async def consult(self, turns: tuple[Turn, ...], outcome: Outcome) -> Outcome:
        """Add quotations to the outcome, put one in its place, or return it."""


class Responder:
    def __init__(self, model: ModelPlanner | None = None, documents: Documents | None = None) -> None:
        self._model = model
        self._documents = documents
        self._turnstile = asyncio.Lock()

    async def respond(
        self, message: str, conversation_id: str, topic: Topic | None = None, language: Language | None = None
    ) -> Response:
        """`language` overrides the message's own."""
        if self._model:
            # One at a time, so that in a rush the first request is with the model while the last is still unread.
            async with self._turnstile:
                await asyncio.sleep(0)
        topic = topic or Topic()
        # A lone surrogate or a NUL can be neither stored nor sent.
        message = message.encode(errors="replace").decode().replace("\0", "")
        language = language or language_among(read(message[:LONGEST_MESSAGE]).languages, topic.language)
        if refusal := _beyond_limits(message):
            reply = Reply(refusal, Phrases(language))
            return Response(_answer(reply, message[:LONGEST_MESSAGE], conversation_id), topic)
        turns = next_turns(topic, message)
        if len(turns) > MOST_TURNS:
            # To carry on with the earliest messages forgotten could drop an edge distance unnoticed.
            reply = Reply(declined("topic_too_long", limit=str(MOST_TURNS)), Phrases(language))
            return Response(_answer(reply, message, conversation_id), Topic(language=language))
        last_form = topic.form if len(turns) > 1 else None
        outcome = plan(turns, last_form)
        if self._model:
            outcome = await self._model.plan(turns, last_form, outcome)
        if self._documents:
            outcome = await self._documents.consult(turns, outcome)
        reply = Reply(outcome, Phrases(language))
        return Response(_answer(reply, message, conversation_id, turns[:-1]), _next_topic(topic, turns, reply))


def _beyond_limits(message: str) -> Outcome | None:
    if len(message) > LONGEST_MESSAGE:
        return declined("too_long", limit=str(LONGEST_MESSAGE))
    if len(read(message).figures) > MOST_FIGURES:
        return declined("too_many_figures", limit=str(MOST_FIGURES))
    return None


def _next_topic(topic: Topic, turns: tuple[Turn, ...], reply: Reply) -> Topic:
    outcome, language = reply.outcome, reply.say.language
    if outcome.form is None and len(turns) > 1 and topic.form:
        # An aside, such as a definition or a thank-you, leaves the calculation where it was.
        return topic.model_copy(update={"language": language})
    # A model reads this line later, and must never read a user's document.
    only_quotes = outcome.quotations and not (outcome.note or outcome.calculations)
    last = turns[-1].model_copy(update={"reply": "" if only_quotes else reply.text.partition("\n")[0]})
    return Topic(
        language=language,
        turns=(*turns[:-1], last),
        form=outcome.form,
        asking=outcome.missing[0] if outcome.missing and outcome.form else None,
        offers=reply.offers,
    )


def _answer(reply: Reply, question: str, conversation_id: str, earlier: tuple[Turn, ...] = ()) -> Answer:
    outcome = reply.outcome
    sources = dict.fromkeys(citation.source for citation in reply.citations)
    editions = {source: edition_of(source) for source in sources}
    return Answer(
        id=secrets.token_urlsafe(18),
        conversation_id=conversation_id,
        created=datetime.now(UTC),
        question=question,
        earlier=tuple(turn.message for turn in earlier),
        status=outcome.status,
        language=reply.say.language,
        text=reply.text,
        subjects=outcome.all_subjects,
        values=reply.values,
        verdict=reply.verdict,
        missing=outcome.missing,
        options=reply.options,
        assumptions=reply.assumptions,
        warnings=reply.warnings,
        citations=(*reply.citations, *(quotation.citation for quotation in outcome.quotations)),
        quotations=outcome.quotations,
        calculations=outcome.calculations,
        planner=outcome.planner,
        usage=outcome.usage,
        versions={"software": version(), VERSION_KEY: current_glossary().digest, **editions},
    )
