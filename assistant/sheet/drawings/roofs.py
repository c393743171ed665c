"""A rafter under its load, and a truss with its member forces."""

import math

from assistant.sheet.drawings.canvas import Box, Canvas, Drawing, box_around, midpoint
from assistant.wording.phrases import Phrases
from tools.core.sketch import RafterSketch, TrussSketch

_LOAD_ARROWS = 12


def rafter(sketch: RafterSketch, say: Phrases) -> Drawing:
    span, pitch = sketch.span, math.radians(sketch.pitch_deg)
    rise, plumb_depth = span * math.tan(pitch), sketch.depth / math.cos(pitch)
    canvas = Canvas(Box(0, 0, span, rise + plumb_depth), (270, 150), say)
    canvas.shape("timber", [(0, 0), (span, rise), (span, rise + plumb_depth), (0, plumb_depth)])
    canvas.support((0, 0))
    canvas.support((span, rise), sliding=True)
    tips = [canvas.beside((span * n / _LOAD_ARROWS, rise + plumb_depth), up=6) for n in range(_LOAD_ARROWS + 1)]
    tails = [canvas.beside(tip, up=18) for tip in tips]
    canvas.line("load", tails[0], tails[-1])
    for tail, tip in zip(tails, tips, strict=True):
        canvas.arrow(tail, tip, head=6)
    load = f"q_d = {say.number(sketch.load_kn_per_m)} kN/m"
    canvas.text(canvas.beside(midpoint(tails[0], tails[-1]), up=11), load, style="force")
    size = f"{say.number(sketch.width)} × {say.number(sketch.depth)}"
    slope = f", α = {say.number(sketch.pitch_deg)}°" if rise else ""
    under = canvas.beside((span / 2, rise / 2), 11 * math.sin(pitch), -11 * math.cos(pitch))
    canvas.text(under, size + slope, turn=sketch.pitch_deg)
    ends = [canvas.beside((x, 0), up=-16) for x in (0, span)]
    canvas.line("dimension", ends[1], canvas.beside((span, rise), up=-19))
    canvas.dimensions(ends, -12, name="L")
    return canvas.finish("sheet.drawing.rafter")


def truss(sketch: TrussSketch, say: Phrases) -> Drawing:
    joints, box = sketch.joints, box_around(sketch.joints.values())
    canvas = Canvas(box, (560, 210), say)
    for member in sketch.members:
        canvas.line("tie" if member.force_kgf >= 0 else "strut", joints[member.start], joints[member.end])
    for member in sketch.members:
        start, end = sorted((joints[member.start], joints[member.end]))
        slope = math.atan2(end[1] - start[1], end[0] - start[0])
        off = -10 if start[1] == end[1] == box.bottom else 10
        at = canvas.beside(midpoint(start, end), -off * math.sin(slope), off * math.cos(slope))
        force = f"{round(member.force_kgf):+}".replace("-", "−").replace("+0", "0")
        canvas.text(at, force, turn=math.degrees(slope), style="pull" if member.force_kgf >= 0 else "push")
    feet = [canvas.beside(joints[name], up=-8) for name in sketch.supports]
    canvas.support(feet[0])
    canvas.support(feet[1], sliding=True)
    for name, joint in joints.items():
        canvas.circle("joint", joint, 8 / canvas.scale)
        canvas.text(joint, name)
    canvas.dimensions([canvas.beside(foot, up=-16) for foot in feet], -10, name="L")
    canvas.dimensions([canvas.beside((box.right, y), 10) for y in (box.bottom, box.top)], 14, upright=True)
    return canvas.finish("sheet.drawing.truss")
