"""Fuzzes conversations, from the reader to the reply: no exception, no hang and no figure that is not finite.

Each line of an input is a message; a line that is one digit presses that button. Takes libFuzzer's arguments.
"""

import asyncio
import json
import random
import re
import sys
from itertools import cycle
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["assistant.reading", "assistant.planning"], enable_loader_override=False):
    from assistant.answer import Answer
    from assistant.planning.rules.cues import all_forms
    from assistant.responder import Responder
    from assistant.topic import Topic
    from assistant.wording.phrases import Phrases
    from knowledge.languages import LANGUAGES
    from tools.core.fields import Quantity

MOST_MESSAGES = 4
FIGURE = re.compile(r"\d+(?:\.\d+)?")
NOT_FINITE = re.compile(r"(?i)\b(?:nan|inf)\b|∞")
AWKWARD_FIGURES = (
    *("0", "-0", "-3", "1", "0.0000001", "0,5", "1,000", "1.000,5", "1e999", "1e-999", "9" * 15, "9" * 400),
    *("1/0", "0/0", "1 1/2", "0x0", "2x3", "3-1", "½", "²", "①", "٣", "１２", "零", "兩萬", "十點五", "mille", "חצי"),
)
JOINERS = (" ", ", ", "\n", "\n0\n", "\n1\n", " no ", " non ", " לא ", "未", " x ", " + ", "? ", "\u200f")


def question_for(form, language, chance):
    """Made from the tool's own declaration, so that a new tool is fuzzed with no change here."""
    say = Phrases(language)
    words = [say.label(concept) for concept in (*form.about[:1], *form.topic[:1])]
    for slot in form.slots.values():
        if slot.required or chance.random() < 0.2:
            if slot.options:
                words.append(say.setting(slot.setting(chance.choice(slot.options))))
            elif isinstance(slot.declaration, Quantity) and slot.declaration.usual:
                words.append(say.setting(slot.setting(round(chance.uniform(*slot.declaration.usual)))))
            else:
                words.append(say.label(slot.concept))
    return ", ".join(words) + "\n0\n1"


def seed_questions():
    chance = random.Random(0)
    return [question_for(form, language, chance) for form, language in zip(all_forms().values(), cycle(LANGUAGES))]


QUESTIONS = seed_questions()
PHRASES = sorted({phrase for question in QUESTIONS for phrase in re.split(", |\n", question)})


def mutate(data, max_size, seed):
    """Changing bytes alone seldom makes a word or a figure."""
    chance, text = random.Random(seed), data.decode(errors="ignore")
    move, figures = chance.random(), list(FIGURE.finditer(text))
    if move < 0.3:
        return atheris.Mutate(data, max_size)
    if move < 0.65 and figures:
        (start, end), words = chance.choice(figures).span(), chance.choice(AWKWARD_FIGURES)
    else:
        start = end = chance.choice([gap.start() for gap in re.finditer(r"^|\s|\Z", text)])
        words = chance.choice(JOINERS) + chance.choice(PHRASES) + " "
    return (text[:start] + words + text[end:]).encode()[:max_size]


async def converse(messages):
    topic, options = None, ()
    for message in messages:
        if re.fullmatch("[0-9]", message) and int(message) < len(options):
            message = options[int(message)].message
        answer, topic = await Responder().respond(message, "fuzz", topic)
        options = answer.options
        assert answer.text.strip()
        assert not NOT_FINITE.search(answer.text) or NOT_FINITE.search("\n".join(messages)), answer.text
        json.dumps(answer.model_dump(), allow_nan=False, default=str)
        # As they are stored and loaded.
        assert Answer.model_validate_json(answer.model_dump_json()).text == answer.text
        topic = Topic.model_validate_json(topic.model_dump_json())


if __name__ == "__main__":
    if (corpus := Path(sys.argv[-1])).is_dir():
        for number, question in enumerate(QUESTIONS):
            (corpus / f"seed-{number}").write_text(question, encoding="utf-8")
    with asyncio.Runner() as runner:

        def test_one(data):
            runner.run(converse(data.decode(errors="surrogateescape").split("\n")[:MOST_MESSAGES]))

        atheris.Setup(sys.argv, test_one, custom_mutator=mutate)
        atheris.Fuzz()
