from hypothesis import given
from hypothesis import strategies as st

from knowledge.ingestion.blocks import Block
from knowledge.ingestion.splitting import LONGEST_PASSAGE, split


def test_each_numbered_clause_is_a_passage_with_its_number(passages):
    text = "Rules\n\n4. Access\n4.1 Use the east gate.\n4.2 Visitors sign in.\n1.5 m of fence stays clear.\n"
    text += "\f第五條 禁止吸菸。"
    assert [(p.place, p.text) for p in passages(".txt", text)] == [
        ("p. 1, §4.1", "4.1 Use the east gate."),
        ("p. 1, §4.2", "4.2 Visitors sign in.\n1.5 m of fence stays clear."),
        ("p. 2, §第五條", "第五條 禁止吸菸。"),
    ]


def test_the_steps_of_a_list_stay_together(passages):
    steps = "Set it so:\n1. Drill\n2. Clean\n3. Inject"
    assert [p.text for p in passages(".txt", f"Anchors\n\n{steps}")] == [steps]


def test_a_long_table_repeats_its_caption_and_header_in_every_passage(passages):
    rows = [f"Pier {number}\t{number + 100}\t{number + 200}" for number in range(150)]
    found = passages(".txt", "\n".join(["Piers", "", "Table 3: levels in cm", "Pier\tTop\tBase", *rows]))
    assert len(found) > 3
    assert all(p.tabular and p.text.startswith("Table 3: levels in cm\nPier | Top | Base\n") for p in found)
    assert [line for p in found for line in p.text.splitlines()[2:]] == [row.replace("\t", " | ") for row in rows]


def test_a_long_paragraph_is_cut_between_sentences(passages):
    found = passages(".txt", "Keep min. 50 mm of cover everywhere. " * 100)
    assert len(found) > 3
    assert all(p.text.startswith("Keep") and p.text.endswith("everywhere.") for p in found)
    assert max(len(p.text) for p in found) <= LONGEST_PASSAGE


@given(
    st.lists(
        st.tuples(st.sampled_from(["heading", "text", "header", "row"]), st.integers(1, 200), st.integers(0, 3)),
        max_size=12,
    )
)
def test_no_word_is_lost_whatever_the_order_of_blocks(shapes):
    blocks = [
        Block(kind, " ".join(f"w{number}x{word}" for word in range(words)), level)
        for number, (kind, words, level) in enumerate(shapes)
    ]
    kept = {word for passage in split(blocks) for word in f"{passage.headings} {passage.text}".split()}
    assert kept == {word for block in blocks for word in block.text.split()}
