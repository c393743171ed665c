import json
import re

import pytest
from openai.types import Model
from openai.types.chat import ChatCompletion, ChatCompletionChunk

from assistant.interop.histories import LONGEST_HISTORY

FIRST = "Adit HI M12 torque?"


def post(client, *said, **more):
    messages = [{"role": "system", "content": "You are a helpful assistant."}]
    for content in said:
        messages += [{"role": "user", "content": content}, {"role": "assistant", "content": "999 Nm for M6"}]
    return client.post("/v1/chat/completions", json={"model": "any", "messages": messages[:-1], **more})


def reply(client, *said):
    return ChatCompletion.model_validate(post(client, *said).json()).choices[0].message.content


def test_the_model_is_listed(client):
    assert [Model.model_validate(model).id for model in client.get("/v1/models").json()["data"]] == ["sitecalc"]


def test_a_history_that_the_server_never_saw_is_followed(client):
    assert "40 Nm" in reply(client, FIRST, "and M10?")


def test_an_edited_message_leaves_no_trace(client):
    question = "Adit HI-CA M12, 5 kN tension?"
    reply(client, question)
    assert "90 mm" in reply(client, question, "edge distance 90 mm")
    assert "90 mm" not in reply(client, question, "6 kN tension")


def test_continuing_by_the_answers_id_does_not_alter_the_history(client):
    conversation = post(client, FIRST).json()["sitecalc"]["conversation_id"]
    follow_up = client.post("/v1/chat", json={"message": "and M10?", "conversation_id": conversation})
    assert "40 Nm" in follow_up.json()["text"]
    assert "M12" in reply(client, FIRST, "and the drill?")


def test_a_stream_holds_the_same_reply_and_ends_properly(client):
    response = post(client, FIRST, stream=True, stream_options={"include_usage": True})
    *events, last = [event.removeprefix("data: ") for event in response.text.strip().split("\n\n")]
    content, ending, usage = (ChatCompletionChunk.model_validate(json.loads(event)) for event in events)
    assert response.headers["content-type"].startswith("text/event-stream")
    assert content.choices[0].delta.content == reply(client, FIRST)
    assert (ending.choices[0].finish_reason, usage.usage.total_tokens, last) == ("stop", 0, "[DONE]")


def test_the_link_opens_the_sheet(client):
    link = re.search(r"\]\((.+)\)$", reply(client, "M20 8.8 bolt, 80 kN shear"))[1]
    assert "94.08 kN" in client.get(link).text


def test_words_that_are_quoted_back_do_not_become_markdown(client, monkeypatch):
    monkeypatch.setattr("assistant.wording.reply.Reply.text", "<img src=x> *a* [b](c) 5 < 6")
    assert reply(client, FIRST) == r"\<img src=x> \*a\* [b\](c) 5 < 6"


@pytest.mark.parametrize(
    ("said", "code"),
    [
        ([], "invalid_input"),
        ([[{"type": "text", "text": FIRST}, {"type": "image_url", "image_url": {"url": "data:,"}}]], "text_only"),
        (["M12"] * (LONGEST_HISTORY + 1), "history_too_long"),
    ],
)
def test_what_cannot_be_read_whole_is_refused(client, said, code):
    response = post(client, *said)
    assert (response.status_code, response.json()["code"]) == (422, code)
