"""Drawings to scale, as inline SVG. They hold only symbols and figures, so they suit every language."""

from assistant.sheet.drawings import anchors, roofs, steel
from assistant.sheet.drawings.canvas import Drawing
from assistant.wording.phrases import Phrases
from tools.core.sketch import AnchorSketch, BoltSketch, RafterSketch, SectionSketch, Sketch, TrussSketch


def drawings(sketch: Sketch, say: Phrases) -> list[Drawing]:
    match sketch:
        case AnchorSketch():
            return [anchors.plan(sketch, say), anchors.section(sketch, say)]
        case RafterSketch():
            return [roofs.rafter(sketch, say)]
        case TrussSketch():
            return [roofs.truss(sketch, say)]
        case SectionSketch():
            return [steel.section(sketch, say)]
        case BoltSketch():
            return [steel.bolts(sketch, say)]
