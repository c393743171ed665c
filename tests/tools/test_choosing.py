"""Choosing across makers agrees with each product's own check."""

import pytest

from tools.anchors.choosing import choose_anchor
from tools.anchors.wurth.bar import sizes_of
from tools.core.refusals import MissingInput
from tools.registry import registry

SLAB = {"tension": 12, "cracked": True, "thickness": 150}


def chosen(**arguments):
    return {result.name: result for result in choose_anchor(arguments).results}


def left_out(**arguments):
    notes = [note for note in choose_anchor(arguments).findings if note.key == "choosing.left_out"]
    return {product.concept for note in notes for product in note.details["products"]}


def test_the_size_chosen_passes_and_the_one_below_fails():
    check = registry()["wurth_anchor_check"]
    load = {"tension": 20, "cracked": True}
    size = chosen(**load)["wit_pe_500"].value
    sizes = sizes_of("rod")
    verdicts = [
        check(load | {"fastener": "rod", "size": tried}).verdict for tried in (sizes[sizes.index(size) - 1], size)
    ]
    assert verdicts == ["fail", "pass"]


def test_products_with_no_cracked_data_are_left_out_with_a_reason():
    uncracked_only = {"adit_hi_ca", "hsa", "hkd"}
    assert uncracked_only <= left_out(**SLAB)
    assert uncracked_only <= chosen(tension=5, cracked=False).keys()


def test_every_product_is_either_listed_or_left_out():
    assert chosen(**SLAB).keys() | left_out(**SLAB) == left_out(tension=90_000)


def test_the_two_codes_are_listed_apart_with_a_warning():
    calculation = choose_anchor(SLAB)
    codes = [result.qualifiers[0].concept for result in calculation.results]
    assert (codes, set(codes)) == (sorted(codes, reverse=True), {"eta", "aci"})
    assert "choosing.two_codes" in {note.key for note in calculation.warnings}


def test_the_choice_can_be_narrowed():
    assert chosen(**SLAB, maker="wurth").keys() == {"wit_pe_500"}
    assert chosen(**SLAB, kind="mechanical_anchor").keys().isdisjoint({"wit_pe_500", "hvu2"})


def test_a_load_is_needed():
    with pytest.raises(MissingInput):
        choose_anchor({"cracked": True})


@pytest.mark.parametrize(
    "question",
    [
        "What holds 12 kN in a cracked 150 mm slab?",
        "Quale ancorante regge 12 kN in una soletta fessurata spessa 150 mm?",
        'איזה עוגן מחזיק 12 kN בתקרה סדוקה בעובי 150 מ"מ?',
        "哪種錨栓可以承受 12 kN？開裂樓板厚 150 mm",
    ],
)
def test_it_is_reached_in_every_language(ask, question):
    [calculation] = ask(question).calculations
    assert (calculation.tool, calculation.inputs) == ("choose_anchor", SLAB)
