"""The API reference, written out from the OpenAPI document so that it needs no script."""

import json
from typing import Any, NamedTuple

from fastapi import APIRouter, Request, Response

from assistant.page.serving import page

router = APIRouter(include_in_schema=False)

Schema = dict[str, Any]

_LIMITS = {"minimum": "≥ {}", "maximum": "≤ {}", "maxLength": "at most {} characters", "default": "default {}"}


class Kind(NamedTuple):
    text: str
    link: str = ""
    """The name of a schema that has a section of its own."""


@router.get("/docs")
async def api_reference(request: Request) -> Response:
    document = request.app.openapi()
    by_tag: dict[str, list[Schema]] = {}
    for path, operations in document["paths"].items():
        for method, operation in operations.items():
            by_tag.setdefault(operation["tags"][0], []).append(operation | {"method": method.upper(), "path": path})
    return page("api.html", document=document, by_tag=by_tag, kinds=_kinds, limits=_limits)


def _kinds(schema: Schema) -> list[Kind]:
    """The alternatives that a schema allows."""
    if reference := schema.get("$ref"):
        name = reference.rpartition("/")[2]
        return [Kind(name, name)]
    if alternatives := schema.get("anyOf") or schema.get("oneOf"):
        return [kind for alternative in alternatives for kind in _kinds(alternative)]
    if "enum" in schema or "const" in schema:
        return [Kind(json.dumps(value, ensure_ascii=False)) for value in schema.get("enum") or [schema["const"]]]
    if "items" in schema:
        return [Kind(f"[{kind.text}]", kind.link) for kind in _kinds(schema["items"])]
    return [Kind(schema.get("type", "any"))]


def _limits(schema: Schema) -> list[str]:
    return [
        wording.format(json.dumps(part[keyword], ensure_ascii=False))
        for part in (schema, *schema.get("anyOf", ()))
        for keyword, wording in _LIMITS.items()
        if part.get(keyword) not in (None, "", [], {})
    ]
