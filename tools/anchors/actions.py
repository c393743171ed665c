"""The two ways in which an anchor is loaded, and whose the load is."""

from typing import Literal

from tools.anchors.inputs import AnchorInputs
from tools.core.sheet import Sheet

Action = Literal["tension", "shear"]
ACTIONS: tuple[Action, ...] = ("tension", "shear")
LETTER = {"tension": "N", "shear": "V"}


def is_shared(inputs: AnchorInputs) -> bool:
    """A counted group shares its load. An anchor that merely has a neighbour does not."""
    if "load_on" in inputs.model_fields_set and inputs.anchor_count != 1:
        return inputs.load_on == "whole_group"
    return inputs.stated_count > 1


def assume_load_on(inputs: AnchorInputs, sheet: Sheet) -> None:
    if not sheet.stated("load_on"):
        sheet.assume("load_on", "whole_group" if is_shared(inputs) else "per_anchor")
