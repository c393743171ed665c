from typing import Annotated, Literal

import pytest
from fastapi import FastAPI
from pydantic import Field, create_model

from tests.assistant.compatibility.breaks import input_breaks, openapi_breaks


def model(**fields):
    return create_model("Model", **fields)


def bounded(kind, **bounds):
    return Annotated[kind, Field(**bounds)]


def between_inputs(old, new):
    return input_breaks(model(**old).model_json_schema(), model(**new).model_json_schema(), "tool")


@pytest.mark.parametrize(
    ("narrow", "wide", "said"),
    [
        ({}, {"a": (int, 1)}, "tool a: removed"),
        ({"a": int}, {"a": (int, 1)}, "tool a: now required"),
        ({"a": Literal[8, 10]}, {"a": Literal[8, 10, 12]}, "tool a: no longer 12"),
        ({"a": Literal[8, 10]}, {"a": bounded(float, ge=8, le=10)}, "tool a: no longer number"),
        ({"a": int}, {"a": float}, "tool a: no longer number"),
        ({"a": int}, {"a": int | None}, "tool a: no longer null"),
        ({"a": bounded(float, le=5) | None}, {"a": bounded(float, le=6) | None}, "tool a: maximum is now 5"),
        ({"a": bounded(float, ge=0)}, {"a": float}, "tool a: minimum is now 0"),
        ({"a": bounded(str, pattern="^M")}, {"a": str}, "tool a: pattern is now ^M"),
        ({"a": bounded(list[int], max_length=3)}, {"a": list[int]}, "tool a: maxItems is now 3"),
        ({"a": list[Literal["x"]]}, {"a": list[Literal["x", "y"]]}, "tool a *: no longer 'y'"),
        ({"a": tuple[int, int]}, {"a": tuple[int, float]}, "tool a 1: no longer number"),
        ({"a": model(b=int)}, {"a": model(b=int | str)}, "tool a b: no longer string"),
        ({"__config__": {"extra": "forbid"}}, {}, "tool *: no longer anything"),
    ],
)
def test_an_input_may_widen_but_not_narrow(narrow, wide, said):
    assert between_inputs(narrow, wide) == []
    assert between_inputs(wide, narrow) == [said]


def test_a_default_may_not_change_and_a_description_may():
    assert between_inputs({"a": (bool, False)}, {"a": (bool, True)}) == ["tool a: its default changed"]
    assert between_inputs({"a": bounded(int, description="x")}, {"a": bounded(int, description="y")}) == []


def plain(q: str = ""): ...
def demanding(q: str): ...
def deaf(): ...


def document(endpoint=plain, path="/a", **returned):
    app = FastAPI()
    app.get(path, operation_id="a", response_model=model(**returned))(endpoint)
    return app.openapi()


@pytest.mark.parametrize(
    ("new", "said"),
    [
        ({"a": float, "b": str}, []),
        ({"a": float, "path": "/b"}, ["GET /a: removed"]),
        ({"a": float, "endpoint": demanding}, ["GET /a query.q: now required"]),
        ({"a": float, "endpoint": deaf}, ["GET /a query.q: removed"]),
        ({}, ["GET /a 200(application/json) a: removed"]),
        ({"a": (float, 0)}, ["GET /a 200(application/json) a: may now be absent"]),
        ({"a": float | None}, ["GET /a 200(application/json) a: may now be null"]),
    ],
)
def test_a_route_keeps_taking_and_giving_what_it_did(new, said):
    found = openapi_breaks(document(a=float), document(**new))
    assert (set(said) <= set(found), bool(found)) == (True, bool(said))
