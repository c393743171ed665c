"""Which of a member's resistances a question calls for."""

from collections.abc import Collection
from dataclasses import dataclass

from tools.core.refusals import MissingInput
from tools.steel.design import Design
from tools.steel.members.actions import Actions, actions_on
from tools.steel.members.inputs import LoadedMember

_ASKS = {
    "tension": {"tensile_resistance"},
    "compression": {"compression_resistance", "squash_resistance"},
    "shear": {"shear_resistance"},
    "bending": {"bending_resistance", "lateral_buckling_resistance", "reduced_moment", "critical_moment"},
}
_ABOUT_BUCKLING = {"buckling_resistance", "buckling_factor", "buckling_curve"}
_ROLES = {"beam": "bending", "column": "compression", "tie": "tension"}


@dataclass(frozen=True)
class Request:
    actions: Actions
    kinds: frozenset[str]
    """Tension, compression, shear, bending: each that is asked about or loaded."""
    unloaded: frozenset[str]
    """Those asked about with no load, so that the answer is a resistance and not a verdict."""


def request_of(
    inputs: LoadedMember, asks: Collection[str], design: Design, *, bent: bool = False, implied: str | None = None
) -> Request:
    """`bent` says that a further moment acts; `implied` is the kind to take when nothing else tells."""
    asked = {kind for kind, names in _ASKS.items() if not names.isdisjoint(asks)}
    as_beam = inputs.member == "beam" or bool(inputs.moment or inputs.line_load or inputs.critical_moment)
    if not _ABOUT_BUCKLING.isdisjoint(asks) and not asked & {"bending", "compression"}:
        asked.add("bending" if as_beam and not inputs.compression else "compression")
    actions = actions_on(inputs, design, next(iter(asked)) if len(asked) == 1 else None)
    loads = {
        "tension": actions.tension,
        "compression": actions.compression,
        "shear": actions.shear,
        "bending": actions.moment,
    }
    loaded = {kind for kind, load in loads.items() if load is not None} | ({"bending"} if bent else set())
    if not (asked or loaded):
        asked.add(implied or _implied_kind(inputs))
    return Request(actions, frozenset(asked | loaded), frozenset(asked - loaded))


def _implied_kind(inputs: LoadedMember) -> str:
    if inputs.member:
        return _ROLES[inputs.member]
    if inputs.critical_moment or inputs.load_shape or inputs.restraint:
        return "bending"
    if inputs.has_buckling_length or inputs.buckling_factor:
        return "compression"
    if inputs.net_area:
        return "tension"
    raise MissingInput("member")
