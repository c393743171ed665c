"""What FastAPI cannot see for the OpenAPI document: the middleware's refusals, and each tool's own input."""

from copy import deepcopy
from typing import Any

from assistant.web.access import is_guarded
from assistant.web.problems import declared
from tools.registry import registry

_ANY_TOOL = "/v1/tools/{name}"


def completed(document: dict[str, Any], *, keys_set: bool) -> dict[str, Any]:
    document = deepcopy(document)
    for path, operations in document["paths"].items():
        for method, operation in operations.items():
            statuses = [] if method in ("get", "head") else [400, 408, 413]
            if is_guarded(path):
                statuses += [401, 403, 429]
                operation["security"] = [{"key": []}] if keys_set else [{}, {"key": []}]
            operation["responses"] = declared(*statuses) | operation["responses"]
    document["components"]["securitySchemes"] = {"key": {"type": "http", "scheme": "bearer"}}
    document["paths"] |= _tool_paths(document["paths"][_ANY_TOOL]["post"])
    return document


def _tool_paths(general: dict[str, Any]) -> dict[str, Any]:
    return {
        _ANY_TOOL.format(name=tool.name): {
            "post": {
                **general,
                "operationId": tool.name,
                "summary": tool.name,
                "description": tool.description,
                "parameters": [],
                "requestBody": {"required": True, "content": {"application/json": {"schema": tool.schema()}}},
            }
        }
        for tool in registry().values()
    }
