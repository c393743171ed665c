"""What in a new JSON Schema or OpenAPI document would break a client of the old one. Additions break nothing."""

import math
from dataclasses import dataclass, field

_TYPES = {bool: "boolean", int: "integer", float: "number", str: "string", type(None): "null"}
_FLOORS = ("minimum", "exclusiveMinimum", "minLength", "minItems", "minProperties")
_CEILINGS = ("maximum", "exclusiveMaximum", "maxLength", "maxItems", "maxProperties")
_RULES = ("pattern", "format", "multipleOf", "uniqueItems")


def input_breaks(old, new, where):
    return list(Comparison(old, new, is_input=True).breaks(old, new, where))


def openapi_breaks(old, new):
    found = []
    for path, operations in old["paths"].items():
        for method, before in operations.items():
            where = f"{method.upper()} {path}"
            if not (after := new["paths"].get(path, {}).get(method)):
                found.append(f"{where}: removed")
                continue
            if before.get("operationId") != after.get("operationId"):
                found.append(f"{where}: its operationId changed")
            found += Comparison(old, new, is_input=True).breaks(_request(before), _request(after), where)
            found += Comparison(old, new, is_input=False).breaks(_responses(before), _responses(after), where)
    return found


def _request(operation):
    """All that a client sends, as the schema of one object."""
    parts = {f"{part['in']}.{part['name']}": part for part in operation.get("parameters", ())}
    body = operation.get("requestBody", {})
    parts |= {f"body({media})": body | content for media, content in body.get("content", {}).items()}
    parts["key"] = {"required": "security" in operation}
    required = [name for name, part in parts.items() if part.get("required")]
    return {"properties": {name: part.get("schema", {}) for name, part in parts.items()}, "required": required}


def _responses(operation):
    bodies = {
        f"{status}({media})": content.get("schema", {})
        for status, response in operation["responses"].items()
        for media, content in response.get("content", {"empty": {}}).items()
    }
    return {"properties": bodies}


@dataclass(frozen=True)
class Comparison:
    """An input must still take all that it took. An output must still hold all that it held, in the same types."""

    old_root: dict
    new_root: dict
    is_input: bool
    _open: list = field(default_factory=list)

    def breaks(self, old, new, where):
        # A schema may contain itself, and the empty one always does.
        if old == new == {} or (id(old), id(new)) in self._open:
            return
        self._open.append((id(old), id(new)))
        olds, news = list(_alternatives(old, self.old_root)), list(_alternatives(new, self.new_root))
        if self.is_input and "default" in new and old.get("default") not in (None, new["default"]):
            yield f"{where}: its default changed"
        for before in olds:
            attempts = [list(self._of_one_type(before, after, where)) for after in news if _includes(after, before)]
            yield from min(attempts, key=len, default=[f"{where}: no longer {_described(before)}"])
        for after in () if self.is_input else news:
            if not any(_is_of_type(after, before) for before in olds):
                yield f"{where}: may now be {_described(after)}"
        self._open.pop()

    def _of_one_type(self, old, new, where):
        yield from _narrowings(old, new, where) if self.is_input else ()
        for name, before in old.get("properties", {}).items():
            if name in new.get("properties", {}):
                yield from self.breaks(before, new["properties"][name], f"{where} {name}")
            else:
                yield f"{where} {name}: removed"
        was, now = set(old.get("required", ())), set(new.get("required", ()))
        if self.is_input:
            yield from (f"{where} {name}: now required" for name in sorted(now - was))
        else:
            yield from (f"{where} {name}: may now be absent" for name in sorted(was - now))
        for inner in ("items", "additionalProperties"):
            if (before := old.get(inner, True)) is not False and (self.is_input or inner in old):
                yield from self.breaks(_as_schema(before), _as_schema(new.get(inner, True)), f"{where} *")
        for place, (before, after) in enumerate(
            zip(old.get("prefixItems", ()), new.get("prefixItems", ()), strict=False)
        ):
            yield from self.breaks(before, after, f"{where} {place}")


def _as_schema(schema):
    return {True: {}, False: {"anyOf": []}}[schema] if isinstance(schema, bool) else schema


def _alternatives(schema, root):
    """Schemas with one type or one value each, and no reference or union."""
    if "$ref" in schema:
        target = root
        for step in schema["$ref"].split("/")[1:]:
            target = target[step]
        yield from _alternatives(target, root)
    elif "anyOf" in schema or "oneOf" in schema:
        for choice in schema.get("anyOf", schema.get("oneOf")):
            yield from _alternatives(choice, root)
    elif "enum" in schema or "const" in schema:
        yield from map(_only, schema.get("enum") or [schema["const"]])
    else:
        yield schema


def _only(value):
    kind = _TYPES[type(value)]
    if kind == "string":
        return {"type": kind, "const": value, "minLength": len(value), "maxLength": len(value)}
    return {"type": kind, "const": value} | ({"minimum": value, "maximum": value} if kind != "null" else {})


def _is_of_type(schema, other):
    return other.get("type") in (None, schema.get("type"), schema.get("type") == "integer" and "number")


def _includes(new, old):
    return _is_of_type(old, new) and ("const" not in new or ("const" in old and old["const"] == new["const"]))


def _narrowings(old, new, where):
    for keys, sign in ((_FLOORS, 1), (_CEILINGS, -1)):
        for key in keys:
            if key in new and sign * new[key] > (sign * old[key] if key in old else -math.inf):
                yield f"{where}: {key} is now {new[key]}"
    yield from (f"{where}: {key} is now {new[key]}" for key in _RULES if key in new and new[key] != old.get(key))


def _described(schema):
    return repr(schema["const"]) if "const" in schema else schema.get("type", "anything")
