"""The method of joints against PyNite's stiffness method, which shares no code or geometry with it."""

import math
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from Pynite import FEModel3D

from tools.core.expression import symbol
from tools.roofs.shapes import SHAPES
from tools.roofs.statics import member_forces
from tools.roofs.trusses import truss_forces

# Each chord's joints from left to right, evenly spaced, and the webs.
LAYOUTS = {
    "fink": ("12345", "1765", "27 37 36 46"),
    "king_post": ("123", "143", "24"),
    "strutted_king_post": ("12345", "165", "26 36 46"),
    "howe": ("12345", "18765", "28 27 37 47 46"),
}


def stiffness_method(joints, members, supports, downward):
    """Each member's tension, and the reaction at the first support."""
    model = FEModel3D()
    model.add_material("timber", E=1.1e9, G=7e7, nu=0.3, rho=0)
    model.add_section("bar", A=0.0065, Iy=1e-6, Iz=1e-5, J=1e-6)
    for name, (x, y) in joints.items():
        model.add_node(name, x, y, 0)
        model.def_support(name, name == supports[0], name in supports, True, True, True, True)
    for start, end in members:
        model.add_member(start + end, start, end, "timber", "bar")
        model.def_releases(start + end, Rzi=True, Rzj=True)
    for joint, load in downward:
        model.add_node_load(joint, "FY", -load)
    model.analyze_linear()
    tensions = {frozenset(ends): -model.members["".join(ends)].axial(0) for ends in members}
    return tensions, model.nodes[supports[0]].RxnFY["Combo 1"]


def test_every_shape_is_cross_checked():
    assert LAYOUTS.keys() == SHAPES.keys()


@pytest.mark.parametrize("shape", LAYOUTS)
@settings(max_examples=12)
@given(span=st.floats(3, 20), slope=st.floats(10, 150), loads=st.tuples(*[st.floats(1, 300)] * 3))
def test_forces_and_reaction_agree_with_the_stiffness_method(shape, span, slope, loads):
    top, bottom, webs = LAYOUTS[shape]
    dead, live, ceiling = loads
    joints = {name: (span * place / (len(bottom) - 1), 0) for place, name in enumerate(bottom)}
    for place, name in enumerate(top):
        x = span * place / (len(top) - 1)
        joints[name] = x, slope / 100 * (span / 2 - abs(span / 2 - x))
    members, downward = [tuple(web) for web in webs.split()], []
    for chord, per_length, per_plan in ((top, dead, live), (bottom, ceiling, 0)):
        for start, end in pairwise(chord):
            weight = per_length * math.dist(joints[start], joints[end]) + per_plan * (joints[end][0] - joints[start][0])
            members.append((start, end))
            downward += [(start, weight / 2), (end, weight / 2)]
    tensions, reaction = stiffness_method(joints, members, (top[0], top[-1]), downward)

    given_loads = {"dead_line_load": dead, "live_line_load": live, "bottom_line_load": ceiling}
    truss = truss_forces({"truss_shape": shape, "span": span, "slope": slope, **given_loads, "ask": ["all_forces"]})

    drawn = {frozenset((member.start, member.end)): member.force_kgf for member in truss.sketch.members}
    assert drawn == pytest.approx(tensions, rel=1e-6, abs=1e-4)
    *forces, support = truss.results
    assert support.value == pytest.approx(reaction)
    for force in forces:
        ends, sense = (qualifier.concept for qualifier in force.qualifiers)
        signed = force.value if sense == "tension" else -force.value
        assert signed == pytest.approx(tensions[frozenset(ends.split("-"))], rel=1e-6, abs=1e-4)


def test_a_lopsided_truss_under_one_load():
    joints = {"a": (0, 0), "b": (2, 3), "c": (7, 2), "d": (10, 0), "e": (4, 0)}
    members = [tuple(ends) for ends in ("ab", "bc", "cd", "de", "ae", "be", "ce")]
    upward = {"a": symbol("R_a", 300), "c": symbol("P", -1000), "d": symbol("R_d", 700)}
    forces = member_forces(joints, members, upward, lambda _, force: force)
    tensions, _ = stiffness_method(joints, members, "ad", [("c", 1000)])
    assert {frozenset(member): force.value for member, force in forces.items()} == pytest.approx(tensions)


def test_a_redundant_truss_is_not_guessed_at():
    joints = {"a": (0, 0), "b": (0, 1), "c": (1, 1), "d": (1, 0)}
    with pytest.raises(ValueError, match="no joint can be solved"):
        member_forces(joints, [tuple(ends) for ends in ("ab", "bc", "cd", "ad", "ac", "bd")], {}, lambda _, f: f)
