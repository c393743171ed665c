import asyncio

import pytest

from tests.documents import PROCEDURES, saved_as

# Each uses other forms than the procedure does: plurals, prefixes, or the other Chinese script.
QUESTIONS = {
    "en": [
        ("How often are scaffolds inspected?", 1),
        ("Who checks the lifting chain?", 5),
        ("Which skips take offcuts?", 6),
    ],
    "it": [
        ("Ogni quanto si ispezionano i ponteggi?", 1),
        ("Servono permessi per le saldature?", 2),
        ("Quando ritirano lo sfrido?", 6),
    ],
    "he": [("כל כמה זמן בודקים פיגומים?", 1), ("מה עושים עם קדחים נטושים?", 3), ("באיזו רוח עוצרים הרמות?", 5)],
    "zh-Hant": [("监火员要留守多久？", 2), ("风速多大要停止吊挂？", 5), ("木材余料什么时候清运？", 6)],
    "zh-Hans": [("腳手架多久檢查一次？", 1), ("監火員要留守多久？", 2), ("風速多大要停止吊裝？", 5)],
}
CODE_PAGES = {"en": "cp1252", "it": "cp1252", "he": "cp1255", "zh-Hant": "big5", "zh-Hans": "gb18030"}
OTHER_MAKER = """Fischer FAZ II data sheet

1. Setting M10
Tighten the M10 nut to a torque of 45 Nm.

2. Loads
The M10 tension load is 8.5 kN in concrete.
"""


def section(language, number):
    heading, text = PROCEDURES[language].strip().split("\n\n")[number].split("\n", 1)
    return heading, text.replace("\t", " | ")


@pytest.mark.parametrize("language", QUESTIONS)
def test_a_procedure_is_quoted_for_other_forms_of_its_words(shelve, converse, language):
    for form in ("utf-8", "utf-8-sig", "utf-16", CODE_PAGES[language], "pdf", "docx"):
        suffix, content = saved_as(PROCEDURES[language], form)
        shelve(content, f"{form}{suffix}")
        for question, number in QUESTIONS[language]:
            heading, text = section(language, number)
            answer = converse(question)
            [quotation] = answer.quotations
            assert (answer.status, quotation.text, quotation.source) == ("answered", text, "site"), (form, question)
            assert quotation.locator.startswith(f"{form}{suffix}, {'p. 1, ' * (form == 'pdf')}{heading}")


@pytest.mark.parametrize("language", PROCEDURES)
def test_the_trades_words_bridge_the_languages(shelve, converse, language):
    shelve(PROCEDURES[language])
    for asked_in, question in (("en", "When does the crane stop for wind?"), ("he", "באיזו רוח עוצרים את המנוף?")):
        answer = converse(question)
        assert (answer.language, answer.quotations[0].text) == (asked_in, section(language, 5)[1])


@pytest.mark.parametrize(
    ("rule", "question"),
    [
        ("The slab is kept wet under hessian for five days.", "How long do we keep the slab wet?"),
        ("Goggles are worn at the saw bench.", "Where do I wear goggles?"),
    ],
)
def test_an_irregular_verb_finds_its_participle(shelve, converse, rule, question):
    shelve(rule)
    assert [quotation.text for quotation in converse(question).quotations] == [rule]


def test_a_quotation_is_marked_and_its_figures_are_not_ours(shelve, converse):
    shelve(PROCEDURES["en"])
    answer = converse("How long does the fire watch stay?")
    assert answer.text.startswith("Quoted from your document site (procedure.txt, 2. Hot work, line 7), not checked")
    assert (answer.values, answer.calculations, answer.verdict) == ((), (), None)
    assert [(cited.id, cited.unconfirmed) for cited in answer.citations] == [(answer.quotations[0].id, True)]


def test_a_passages_figure_never_reaches_a_calculator(shelve, converse, ask):
    shelve("Anchors\n\nOn this site the torque for Adit HI M12 anchors is 50 Nm.")
    answer = converse("Adit HI M12 torque?")
    assert answer.calculations == ask("Adit HI M12 torque?").calculations
    assert answer.text.index("65 Nm") < answer.text.index("Quoted from") < answer.text.index("50 Nm")


def test_no_later_turn_carries_the_passage_to_a_model(shelve, converse, service):
    shelve(PROCEDURES["en"])
    answer = converse("How long does the fire watch stay?")
    stored = asyncio.run(service.conversation("local", answer.conversation_id)).topic
    assert answer.quotations
    assert [turn.reply for turn in stored.turns] == [""]


@pytest.mark.parametrize(
    "messages",
    [
        ["What is the capital of France?"],
        ["How often is the excavator serviced?"],
        ["thanks"],
        ["Adit HI M12 torque?"],
        ["Adit HI M12 torque?", "and M10?"],
        ["Fischer FAZ II M16 torque?"],
        ["Fischer FIS V M10 torque?"],
        ["How much does a Fischer FAZ II M10 cost?"],
    ],
    ids=str,
)
def test_a_question_that_no_passage_answers_is_treated_as_ever(shelve, converse, ask, messages):
    shelve(PROCEDURES["en"])
    shelve(OTHER_MAKER, "sheet.txt", "sheets")
    assert converse(*messages).text == ask(*messages).text


def test_another_makers_sheet_answers_for_its_product(shelve, converse):
    shelve(OTHER_MAKER)
    assert converse("Fischer FAZ II M10 torque?").quotations[0].text == "Tighten the M10 nut to a torque of 45 Nm."


def test_a_condition_on_which_the_passage_is_silent_is_said_to_be_left_out(shelve, converse):
    shelve(OTHER_MAKER)
    answer = converse("Fischer FAZ II M10 tension load in concrete in an earthquake?")
    assert "8.5 kN" in answer.quotations[0].text
    assert [warning.code for warning in answer.warnings if "earthquake" in warning.text] == ["unused"]


def test_a_question_in_the_middle_leaves_the_calculation_where_it_was(shelve, converse):
    shelve(PROCEDURES["en"])
    asked = ["Adit HI M12 torque?", "Who signs the scaffold's tag?", "and M10?"]
    assert converse(*asked[:2]).quotations[0].text == section("en", 1)[1]
    assert [(value.value, value.unit) for value in converse(*asked).values] == [(40, "Nm")]


def test_a_long_passage_is_cut_to_the_answer_with_its_exception(shelve, converse):
    filler = "The canteen opens early and serves soup until the afternoon. " * 5
    rule = "Visitors wear a yellow helmet. Those on the viewing deck are exempt."
    shelve(f"Rules\n\n{filler}{rule} {filler}")
    text = converse("What helmet do visitors wear?").quotations[0].text
    assert (text[0], rule in text, text[-1]) == ("…", True, "…")
    assert len(text) < 420


def test_an_item_is_quoted_with_the_line_that_opens_its_list(shelve, converse):
    items = [f"- leave crate number {number} standing in the lane behind the canteen" for number in range(9)]
    shelve("\n".join(["Rules", "", "Never:", *items, "- park a forklift on the ramp"]))
    text = converse("May I park the forklift on the ramp?").quotations[0].text
    assert text.startswith("Never:\n… ")
    assert text.endswith("- park a forklift on the ramp")
