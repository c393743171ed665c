"""Each drawing is measured, as with a ruler, against the geometry that it was given."""

from xml.etree import ElementTree

import pytest

from assistant.sheet.drawings import drawings
from assistant.wording.phrases import Phrases
from tools.core.sketch import AnchorSketch, BoltSketch, RafterSketch, SectionSketch, TrussMember, TrussSketch


def drawn(sketch):
    return [ElementTree.fromstring(drawing.svg) for drawing in drawings(sketch, Phrases("en"))]


def points(svg, style):
    """Of the first element in that style, with y up."""
    pairs = (pair.split(",") for pair in svg.find(f"*[@class='{style}']").get("points").split())
    return [(float(x), -float(y)) for x, y in pairs]


def size(svg, style):
    return [max(along) - min(along) for along in zip(*points(svg, style), strict=True)]


def centres(svg):
    return [(float(circle.get("cx")), -float(circle.get("cy"))) for circle in svg.iter("circle")]


def lettering(svg):
    return {"".join(text.itertext()) for text in svg.iter("text")}


def close(value):
    return pytest.approx(value, rel=0.01)


def test_anchors_stand_at_their_distances_and_the_edge_cuts_the_cone():
    pair = {"anchors": ((0, 0), (200, 0)), "diameter": 16, "embedment": 100, "cone_radius": 150}
    plan, section = drawn(AnchorSketch(**pair, edge_distance=80, thickness=250, tension_kn=30, shear_kn=12))
    (first, second), edge = centres(plan), points(plan, "edge")[0][1]
    scale = (second[0] - first[0]) / 200
    assert (first[1] - edge) / scale == close(80)
    assert [side / scale for side in size(plan, "cone")] == close([300, 230])
    assert points(plan, "arrowhead")[0][1] < first[1]
    assert size(section, "cone")[1] / size(section, "concrete")[1] == close(100 / 250)
    assert lettering(plan) == {"200", "80", "V = 12 kN"}
    assert lettering(section) == {"Ø16", "hef = 100", "h = 250", "N = 30 kN"}


def test_a_rafter_has_its_pitch():
    (svg,) = drawn(RafterSketch(span=3000, pitch_deg=30, width=45, depth=145, load_kn_per_m=1.4))
    foot, (run, rise), *_ = points(svg, "timber")
    assert (foot, rise / run) == ((0, 0), close(0.57735))
    assert lettering(svg) == {"L = 3000", "qd = 1.4 kN/m", "45 × 145, α = 30°"}


def test_a_truss_tells_tension_from_compression():
    forces = {"AB": -500, "BC": -500, "AC": 400}
    members = tuple(TrussMember(start=start, end=end, force_kgf=force) for (start, end), force in forces.items())
    joints = {"A": (0, 0), "B": (4000, 3000), "C": (8000, 0)}
    (svg,) = drawn(TrussSketch(joints=joints, members=members, supports=("A", "C")))
    assert size(svg, "strut")[1] / size(svg, "tie")[0] == close(3 / 8)
    assert [text.text for text in svg.findall("*[@class='push']")] == ["−500", "−500"]
    assert [text.text for text in svg.findall("*[@class='pull']")] == ["+400"]


def test_an_ipe_200_has_its_published_area():
    (svg,) = drawn(SectionSketch(name="IPE 200", height=200, width=100, web=5.6, flange=8.5, radius=12))
    outline, scale = points(svg, "steel"), size(svg, "steel")[1] / 200
    twice = sum(x * v - y * u for (x, y), (u, v) in zip(outline, [*outline[1:], outline[0]], strict=True))
    assert abs(twice) / 2 / scale**2 == pytest.approx(2848, rel=0.02)


def test_bolt_holes_are_to_scale_and_equal_pitches_are_written_once():
    holes = tuple((40 + 60 * n, 35) for n in range(4))
    (svg,) = drawn(BoltSketch(holes=holes, hole_diameter=22, length=260, width=70))
    scale = size(svg, "plate")[1] / 70
    assert [x / scale for x, _ in centres(svg)] == close([40, 100, 160, 220])
    assert float(svg.find("circle").get("r")) / scale == close(11)
    assert {"40", "3 × 60", "35", "d0 = 22"} <= lettering(svg)
