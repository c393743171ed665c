"""Anchors in concrete: a plan with the nearest edge at the bottom, and a section with it on the left."""

import math

from assistant.sheet.drawings.canvas import Box, Canvas, Drawing, arc, box_around, midpoint
from assistant.wording.phrases import Phrases
from tools.core.sketch import AnchorSketch

_BEYOND_CONES = 1.2
"""Where there is no edge, the concrete is drawn to this many cone radii."""
_ARROW = 38


def plan(sketch: AnchorSketch, say: Phrases) -> Drawing:
    group, slab = box_around(sketch.anchors), _slab(sketch)
    canvas = Canvas(slab, (220, 150), say)
    canvas.shape("concrete", slab.corners)
    for anchor in sketch.anchors:
        rim = arc(anchor, sketch.cone_radius, 0, 360)
        canvas.shape("cone", [(max(x, slab.left), min(max(y, slab.bottom), slab.top)) for x, y in rim])
    near_left, near_right, far_right, far_left = slab.corners
    xs, ys = (sorted(set(along)) for along in zip(*sketch.anchors, strict=True))
    if sketch.edge_distance is not None:
        canvas.line("edge", near_left, near_right)
        ys.insert(0, slab.bottom)
    if sketch.opposite_edge_distance is not None:
        canvas.line("edge", far_left, far_right)
        ys.append(slab.top)
    if sketch.side_edge_distance is not None:
        canvas.line("edge", near_left, far_left)
        xs.insert(0, slab.left)
    if xs[1:]:
        canvas.dimensions([(x, slab.top) for x in xs], 11)
    if ys[1:]:
        canvas.dimensions([(slab.left, y) for y in ys], -11, upright=True)
    for anchor in sketch.anchors:
        canvas.circle("steel", anchor, sketch.diameter / 2)
    if sketch.shear_kn:
        angle = math.radians(sketch.shear_angle)
        centre = midpoint((group.left, group.bottom), (group.right, group.top))
        # The angle does not say to which side the load leans; the check takes it towards the side edge.
        lean = -1 if sketch.side_edge_distance is not None else 1
        canvas.arrow(centre, canvas.beside(centre, lean * _ARROW * math.sin(angle), -_ARROW * math.cos(angle)))
        label = f"V = {say.number(sketch.shear_kn)} kN"
        below = canvas.beside((centre[0], slab.bottom), up=-12)
        if sketch.shear_angle < 60:
            below = min(below, canvas.beside(centre, up=-_ARROW - 9))
        canvas.text(below, label, style="force")
    return canvas.finish("sheet.drawing.anchor_plan")


def section(sketch: AnchorSketch, say: Phrases) -> Drawing:
    depth, radius, seen_from_above = sketch.embedment, sketch.cone_radius, _slab(sketch)
    slab = Box(seen_from_above.bottom, -(sketch.thickness or 1.4 * depth), seen_from_above.top, 0)
    canvas = Canvas(slab, (220, 110), say)
    canvas.shape("concrete", slab.corners)
    rows = sorted({y for _, y in sketch.anchors})
    for row in rows:
        left, right = max(row - radius, slab.left), min(row + radius, slab.right)
        sides = [(end, depth * (abs(end - row) / radius - 1)) for end in (left, right)]
        canvas.shape("cone", [(left, 0), sides[0], (row, -depth), sides[1], (right, 0)])
    under_left, under_right, top_right, top_left = slab.corners
    faces = [
        (0, top_left, top_right),
        (sketch.edge_distance, top_left, under_left),
        (sketch.opposite_edge_distance, top_right, under_right),
        (sketch.thickness, under_left, under_right),
    ]
    for distance, start, end in faces:
        if distance is not None:
            canvas.line("edge", start, end)
    half, proud = sketch.diameter / 2, 2 * sketch.diameter
    for row in rows:
        canvas.shape("steel", Box(row - half, -depth, row + half, proud).corners)
    canvas.text(canvas.beside((rows[-1] + half, 0), 4, 9), f"Ø{say.number(sketch.diameter)}", align="start")
    canvas.dimensions([(slab.right, -depth), top_right], 11, upright=True, name="h_ef")
    if sketch.thickness:
        canvas.dimensions([under_left, top_left], -11, upright=True, name="h")
    if sketch.tension_kn:
        tail = canvas.beside(((rows[0] + rows[-1]) / 2, proud), up=4)
        canvas.arrow(tail, canvas.beside(tail, up=28))
        canvas.text(canvas.beside(tail, 8, 22), f"N = {say.number(sketch.tension_kn)} kN", align="start", style="force")
    return canvas.finish("sheet.drawing.anchor_section")


def _slab(sketch: AnchorSketch) -> Box:
    group, far = box_around(sketch.anchors), _BEYOND_CONES * sketch.cone_radius
    side, near, opposite = (
        far if distance is None else distance
        for distance in (sketch.side_edge_distance, sketch.edge_distance, sketch.opposite_edge_distance)
    )
    return Box(group.left - side, group.bottom - near, group.right + far, group.top + opposite)
