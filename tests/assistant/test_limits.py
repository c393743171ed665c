"""Past a stated limit the reply names it, in the person's language, and gives no figure."""

import pytest

from knowledge.languages import LANGUAGES


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize(
    ("message", "limit"),
    [
        ("Adit HI M12 torque".ljust(2001, "?"), "2000"),
        ("Adit HI torque " + "12 " * 61, "60"),
        ("Adit HI-CA M12, 65 anchors at 200 mm spacing, tension 50 kN", "64"),
    ],
    ids=["length", "figures", "group"],
)
def test_past_a_limit(ask, message, limit, language):
    answer = ask(message, language=language)
    assert (answer.status, answer.values, answer.language) == ("declined", (), language)
    assert limit in answer.text


@pytest.mark.parametrize(
    "message",
    ["Adit HI M12 torque".ljust(2000, "?"), "Adit HI-CA M12, 64 anchors in 8 rows at 200 mm spacing, tension 50 kN"],
    ids=["length", "group"],
)
def test_at_a_limit(ask, message):
    assert ask(message).status == "answered"
