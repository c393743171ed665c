"""What a bot says to each thing that a person does. Nothing here is stored or sent."""

import hashlib
import secrets
from dataclasses import dataclass, replace

from sqlalchemy import Connection

from assistant.answer import Answer
from assistant.channels.commands import COMMANDS, Command, command_in, description_of, word_for
from assistant.channels.messages import Button, Incoming, Outgoing
from assistant.responder import Responder
from assistant.service import Service, afresh
from assistant.storage.conversations import Conversation, save_conversation, save_exchange
from assistant.topic import Topic
from assistant.wording.catalogue import message
from assistant.wording.language import language_of_tag, language_of_text
from assistant.wording.phrases import Phrases
from knowledge.languages import LANGUAGES, Language

_AUTOMATIC = "auto"


@dataclass(frozen=True)
class Reaction:
    reply: Outgoing
    conversation: Conversation | None = None
    """As it now stands, if it changed."""
    answer: Answer | None = None

    def save(self, connection: Connection) -> None:
        if self.conversation and self.answer:
            save_exchange(connection, self.conversation, self.answer)
        elif self.conversation:
            save_conversation(connection, self.conversation, head=secrets.token_urlsafe(9))


def notice(key: str, language: Language, /, **details: str) -> Outgoing:
    return Outgoing(Phrases(language).directed(message(f"bots.{key}", language, **details)), language)


def language_for(incoming: Incoming, otherwise: Language | None = None) -> Language:
    """For a reply that is not an answer."""
    words = "" if incoming.kind == "button" or command_in(incoming.text) else incoming.text
    return language_of_text(words, otherwise or incoming.language or "en")


@dataclass(frozen=True)
class Dialogue:
    service: Service
    incoming: Incoming
    conversation: Conversation

    @classmethod
    async def resume(cls, service: Service, incoming: Incoming) -> "Dialogue":
        # An answer carries its conversation's id, and its sheet is passed around: the id must not be a phone number.
        conversation_id = hashlib.sha256(incoming.lane.encode()).hexdigest()[:24]
        conversation = await service.conversation(incoming.owner, conversation_id)
        if conversation.head is None:
            conversation = replace(conversation, topic=Topic(language=language_for(incoming)))
        return cls(service, incoming, conversation)

    async def react(self, before_edit: str | None = None) -> Reaction | None:
        incoming = self.incoming
        if incoming.kind == "stranger":
            contact = self.service.settings.contact or message("bots.operator", self._language)
            told = notice("stranger", self._language, contact=contact)
            return Reaction(replace(told, text=f"{told.text}\n{incoming.chat_name}"))
        if incoming.text == before_edit:  # Telegram also reports a reaction or a link preview as an edit.
            return None
        command = command_in(incoming.text)
        if command and not (command.name == "ask" and command.argument):
            return await self._obey(command)
        if incoming.kind == "button":
            return await self._press()
        if incoming.has_media and not incoming.text:
            return Reaction(notice("text_only", self._language))
        if before_edit is not None:
            return await self._recompute(_question(before_edit), _question(incoming.text))
        return await self._answer(self.conversation, _question(incoming.text))

    @property
    def _language(self) -> Language:
        return self.conversation.language or language_for(self.incoming, self.conversation.topic.language)

    async def _answer(self, conversation: Conversation, question: str) -> Reaction:
        conversation, answer = await self.service.respond(conversation, question)
        lines, link = [answer.text], None
        if self.incoming.has_media:
            lines.append(notice("text_only", answer.language).text)
        if answer.values and (link := self.service.settings.sheet_url(answer.id)):
            lines.append(notice("sheet", answer.language).text)
        buttons = tuple(Button(option.label, f"{answer.id}:{n}") for n, option in enumerate(answer.options))
        return Reaction(Outgoing("\n".join(lines), answer.language, buttons, link), conversation, answer)

    async def _press(self) -> Reaction:
        """Only the latest answer's buttons work. An older "yes", or a neighbour's, would answer another question."""
        answer_id, _, pressed = self.incoming.text.partition(":")
        is_live = answer_id == self.conversation.head and not self.service.is_idle(self.conversation)
        answer = await self.service.answer(answer_id) if is_live else None
        for number, option in enumerate(answer.options if answer else ()):
            if pressed == str(number):
                return await self._answer(self.conversation, option.message)
        return Reaction(notice("old_button", self._language))

    async def _recompute(self, before: str, after: str) -> Reaction:
        """Go through the topic again with the edited message in its place, so that what it no longer says is gone."""
        said = [turn.message for turn in self.conversation.topic.turns]
        if before not in said:
            return await self._answer(self.conversation, after)
        *earlier, last = (after if words == before else words for words in said)
        topic = afresh(self.conversation).topic
        for words in earlier:
            _, topic = await Responder().respond(words, self.conversation.id, topic, self.conversation.language)
        return await self._answer(replace(self.conversation, topic=topic), last)

    async def _obey(self, command: Command) -> Reaction | None:
        language = self._language
        match command.name:
            case "new" if command.argument:
                return await self._answer(afresh(self.conversation), command.argument)
            case "new":
                return Reaction(notice("afresh", language), afresh(self.conversation))
            case "language":
                return self._choose_language(command.argument)
            case "id":
                names = dict.fromkeys([self.incoming.owner, self.incoming.chat_name])
                return Reaction(Outgoing("\n".join(names), language))
            case "" if self.incoming.in_group:
                return None
        lines = [f"/{word_for(name, language)}: {description_of(name, language)}" for name in COMMANDS]
        return Reaction(
            Outgoing(Phrases(language).directed("\n".join([message("help", language), "", *lines])), language)
        )

    def _choose_language(self, written: str) -> Reaction:
        names = {language: message("page.language_name", language) for language in LANGUAGES}
        if written.lower() == _AUTOMATIC:
            return Reaction(notice("language_automatic", self._language), replace(self.conversation, language=None))
        named = (language for language, name in names.items() if name.lower() == written.lower())
        if chosen := next(named, None) or language_of_tag(written):
            return Reaction(notice("language_chosen", chosen), replace(self.conversation, language=chosen))
        choices = [*names.items(), (_AUTOMATIC, message("bots.automatic", self._language))]
        buttons = tuple(Button(name, f"/language {code}") for code, name in choices)
        return Reaction(
            replace(notice("which_language", self._language, codes=", ".join(dict(choices))), buttons=buttons)
        )


def _question(text: str) -> str:
    command = command_in(text)
    return command.argument if command else text
