"""Every tool, by name."""

from functools import cache

from tools import clause_search, roofs, steel
from tools.anchors import adit, hilti_adhesive, hilti_mechanical, wurth
from tools.anchors.choosing import choose_anchor
from tools.core.tool import Tool
from tools.lookup import lookup_tool


@cache
def registry() -> dict[str, Tool]:
    subjects = (adit, wurth, hilti_adhesive, hilti_mechanical, steel, roofs)
    calculators = [tool for subject in subjects for tool in subject.TOOLS]
    return {tool.name: tool for tool in (lookup_tool(), clause_search.TOOL, choose_anchor, *calculators)}
