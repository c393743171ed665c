"""Timber and light steel roofs."""

from tools.core.tool import Tool

TOOLS: tuple[Tool, ...] = ()
