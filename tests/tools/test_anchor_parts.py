"""What the anchor methods share: layouts, concrete and the search for a size."""

from typing import Annotated, Literal

import pytest

from tools.anchors.concrete import cube_strength, edge_area_ratio, load_angle_factor, thin_member_factor
from tools.anchors.inputs import THREAD, AnchorInputs
from tools.anchors.layout import Layout, layout_of
from tools.anchors.sizing import check_smallest_size
from tools.core.expression import symbol
from tools.core.fields import slots_of
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet

SCOPE = "sitecalc/scope"


class Sized(AnchorInputs):
    size: Annotated[Literal[8, 10, 12] | None, THREAD] = None


def page(**arguments):
    inputs = Sized(**arguments)
    return inputs, Sheet(inputs, slots_of(Sized))


@pytest.mark.parametrize(
    ("arguments", "layout"),
    [
        ({}, Layout()),
        ({"spacing": 100}, Layout(2, 1, 100)),
        ({"row_spacing": 70}, Layout(2, 1, 70)),
        ({"spacing": 100, "row_spacing": 70}, Layout(2, 2, 100, 70)),
        ({"anchor_count": 2, "spacing": 200, "row_spacing": 70}, Layout(2, 1, 70)),
        ({"anchor_count": 4, "spacing": 100}, Layout(2, 2, 100, 100)),
        ({"anchor_count": 4, "spacing": 100, "arrangement": "in_line"}, Layout(4, 1, 100)),
        ({"anchor_count": 2, "spacing": 100, "arrangement": "one_behind_other"}, Layout(1, 2, 0, 100)),
        ({"anchor_count": 6, "rows": 2, "spacing": 100, "row_spacing": 80}, Layout(3, 2, 100, 80)),
    ],
)
def test_layouts(arguments, layout):
    assert layout_of(*page(**arguments)) == layout


@pytest.mark.parametrize(
    ("arguments", "field"),
    [
        ({"anchor_count": 2}, "spacing"),
        ({"anchor_count": 6, "spacing": 100}, "rows"),
        ({"anchor_count": 5, "anchors_per_row": 2, "rows": 2}, "anchor_count"),
        ({"side_edge_distance": 80}, "edge_distance"),
    ],
)
def test_an_unclear_layout_is_asked_about(arguments, field):
    with pytest.raises(MissingInput) as missing:
        layout_of(*page(**arguments))
    assert missing.value.field == field


@pytest.mark.parametrize(
    ("angle", "faces"),
    [
        (None, [(100, 0, 3), (80, 0, 2), (120, 0, 3)]),
        (0, [(100, 0, 3), (80, 90, 2)]),
        (30, [(100, 30, 3), (80, 60, 2), (120, 150, 3)]),
        (180, [(80, 90, 2), (120, 0, 3)]),
    ],
)
def test_each_edge_sees_its_own_row_and_angle(angle, faces):
    layout = Layout(3, 2, 150, 90, edge=100, side_edge=80, opposite_edge=120)
    assert [(face.edge, face.angle, face.layout.per_row) for face in layout.faces(angle)] == faces


@pytest.mark.parametrize(
    ("direction", "angle", "meant"),
    [("along_edge", None, 90), ("towards_edge", 60, 60), ("along_edge", 30, 30), ("away_from_edge", 135, 135)],
)
def test_an_angle_and_a_direction_in_words(direction, angle, meant):
    assert Sized(shear_direction=direction, shear_angle=angle).stated_shear_angle == meant


@pytest.mark.parametrize(
    ("arguments", "cube"), [({}, 25), ({"concrete_cube": 40}, 40), ({"concrete_cylinder": 34}, 37)]
)
def test_cube_strength(arguments, cube):
    assert cube_strength(*page(**arguments)) == cube


@pytest.mark.parametrize(
    ("layout", "thickness", "area"),
    [
        (Layout(), 200, 300 * 150),
        (Layout(side_edge=80), 120, 230 * 120),
        (Layout(side_edge=80, far_side_edge=90), 200, 170 * 150),
        (Layout(3, 1, 400), 200, 900 * 150),
    ],
)
def test_the_breakout_face_is_cut_by_sides_and_thickness(layout, thickness, area):
    assert edge_area_ratio(layout, symbol("c", 100), symbol("h", thickness)).value == pytest.approx(area / 45_000)


def test_edge_factors():
    assert [thin_member_factor(symbol("c", 100), symbol("h", h)).value for h in (96, 200)] == [1.25, 1]
    assert [load_angle_factor(symbol("α", angle)).value for angle in (0, 90, 150)] == pytest.approx([1, 2.5, 5])


def holds_its_size(inputs, sheet):
    if inputs.size == 10:
        raise Refusal("no_clause", cite=SCOPE)
    sheet.check("tension", inputs.tension / inputs.size, cite=SCOPE)


def test_the_smallest_size_skips_those_that_fail_or_refuse():
    inputs, sheet = page(tension=9)
    check_smallest_size(holds_its_size, inputs, sheet, (8, 10, 12), cite=SCOPE)
    calculation = sheet.finish("test")
    assert (calculation.results[0].value, calculation.utilisation) == (12, 0.75)


@pytest.mark.parametrize(("sizes", "key"), [((8, 10), "no_size_passes"), ((10,), "no_clause")])
def test_with_no_size_the_reason_is_given(sizes, key):
    with pytest.raises(Refusal) as refusal:
        check_smallest_size(holds_its_size, *page(tension=9), sizes, cite=SCOPE)
    assert refusal.value.note.key == key
