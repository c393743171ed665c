"""Timber and light steel roofs."""

from tools.core.tool import Tool
from tools.roofs.anchors import roof_anchor
from tools.roofs.bracing import bracing_spacing, unbraced_web
from tools.roofs.covering import roof_slope
from tools.roofs.inspection import roof_inspection
from tools.roofs.joints import nailed_joint, screwed_joint
from tools.roofs.members import truss_member_check
from tools.roofs.properties import timber_properties
from tools.roofs.rafters import rafter_check
from tools.roofs.tiles import roof_area, tile_tying
from tools.roofs.tolerances import roof_tolerance
from tools.roofs.trusses import truss_forces

TOOLS: tuple[Tool, ...] = (
    rafter_check,
    timber_properties,
    truss_forces,
    truss_member_check,
    nailed_joint,
    screwed_joint,
    roof_anchor,
    bracing_spacing,
    unbraced_web,
    roof_slope,
    roof_area,
    tile_tying,
    roof_tolerance,
    roof_inspection,
)
