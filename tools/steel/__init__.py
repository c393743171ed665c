"""Steel members and connections."""

from tools.core.tool import Tool
from tools.steel.bolts.check import steel_bolt
from tools.steel.bolts.slip import steel_bolt_slip
from tools.steel.bolts.spacing import steel_bolt_spacing
from tools.steel.material import steel_material
from tools.steel.members.check import steel_member
from tools.steel.members.given import steel_given_section
from tools.steel.members.properties import steel_section
from tools.steel.plates.block_tearing import steel_block_tearing
from tools.steel.plates.check import steel_plate
from tools.steel.welds.check import steel_weld

TOOLS: tuple[Tool, ...] = (
    steel_material,
    steel_section,
    steel_member,
    steel_given_section,
    steel_plate,
    steel_block_tearing,
    steel_bolt,
    steel_bolt_slip,
    steel_bolt_spacing,
    steel_weld,
)
