"""Steel members and connections."""

from tools.core.tool import Tool

TOOLS: tuple[Tool, ...] = ()
