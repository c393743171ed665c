"""A rolled I or H section, and a pattern of bolt holes."""

from assistant.sheet.drawings.canvas import Box, Canvas, Drawing, arc
from assistant.wording.phrases import Phrases
from tools.core.sketch import BoltSketch, SectionSketch


def section(sketch: SectionSketch, say: Phrases) -> Drawing:
    right, top, radius = sketch.width / 2, sketch.height / 2, sketch.radius
    box, web, under = Box(-right, -top, right, top), sketch.web / 2, top - sketch.flange
    canvas = Canvas(box, (170, 170), say)
    quarter = [*arc((web + radius, under - radius), radius, 180, 90), (right, under), (right, top)]
    half = [*quarter, *((-x, y) for x, y in reversed(quarter))]
    canvas.shape("steel", [*half, *((x, -y) for x, y in reversed(half))])
    canvas.line("axis", canvas.beside((-right, 0), -4), canvas.beside((right, 0), 8))
    canvas.line("axis", canvas.beside((0, top), up=4), canvas.beside((0, -top), up=-8))
    canvas.text(canvas.beside((right, 0), 15), "y")
    canvas.text(canvas.beside((0, -top), up=-15), "z")
    canvas.dimensions([(-right, top), (right, top)], 12, name="b")
    canvas.dimensions([(-right, -top), (-right, top)], -14, upright=True, name="h")
    called_out = [
        ((right, top - sketch.flange / 2), "t_f", sketch.flange),
        ((web, top / 3), "t_w", sketch.web),
        ((web + 0.3 * radius, 0.3 * radius - under), "r", radius),
    ]
    for point, name, size in called_out:
        end = canvas.beside((right, point[1]), 12, 14 * (name == "r"))
        canvas.line("dimension", point, end)
        canvas.text(canvas.beside(end, 3), f"{name} = {say.number(size)}", align="start")
    return canvas.finish("sheet.drawing.section", name=sketch.name)


def bolts(sketch: BoltSketch, say: Phrases) -> Drawing:
    plate = Box(0, 0, sketch.length, sketch.width)
    canvas = Canvas(plate, (230, 140), say)
    # The plate goes on beyond the last bolts, so that end is a break line.
    broken = [canvas.beside((sketch.length, sketch.width / 2), *jog) for jog in ((0, -8), (5, -3), (-5, 3), (0, 8))]
    canvas.shape("plate", [*plate.corners[:2], *broken, *plate.corners[2:]])
    xs, ys = (sorted(set(along)) for along in zip(*sketch.holes, strict=True))
    for hole in sketch.holes:
        canvas.circle("joint", hole, sketch.hole_diameter / 2)
    for x in xs:
        canvas.line("axis", (x, 0), (x, sketch.width))
    for y in ys:
        canvas.line("axis", (0, y), (sketch.length, y))
    canvas.dimensions([(x, sketch.width) for x in (0, *xs)], 12)
    canvas.dimensions([(0, y) for y in (0, *ys, sketch.width)], -12, upright=True)
    tail = canvas.beside((sketch.length, sketch.width / 2), 10)
    canvas.arrow(tail, canvas.beside(tail, 34))
    canvas.text(canvas.beside(tail, 15, 11), "F", style="force")
    canvas.text(canvas.beside((sketch.length / 2, 0), up=-11), f"d_0 = {say.number(sketch.hole_diameter)}")
    return canvas.finish("sheet.drawing.bolts")
