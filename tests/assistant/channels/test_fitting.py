import pytest
from hypothesis import given
from hypothesis import strategies as st

from assistant.channels.fitting import parts, shortened

TEXTS = st.text("a1 \n錨🔩ש", max_size=80)


@given(TEXTS, st.integers(4, 30))
def test_parts_fit_and_lose_nothing_but_spaces(text, limit):
    found = parts(text, limit)
    assert all(0 < len(part.encode("utf-16-le")) <= 2 * limit for part in found)
    assert "".join("".join(found).split()) == "".join(text.split())


def test_a_cut_falls_between_lines_before_it_falls_between_words():
    assert parts("one two\nthree 22,7 kN", 12) == ["one two", "three 22,7", "kN"]


@given(TEXTS.filter(str.strip), st.integers(4, 30))
def test_a_label_fits(label, limit):
    assert len(shortened(label, limit).encode("utf-16-le")) <= 2 * limit


@pytest.mark.parametrize(
    ("label", "short"),
    [
        ("edge distance 1250 mm", "…1250 mm"),
        ("錨栓有效埋入深度1250 mm", "…埋入深度1250 mm"),
        ("not cracked concrete", "not…"),
    ],
)
def test_a_label_keeps_its_figure_whole_or_else_its_start(label, short):
    assert shortened(label, 12) == short
