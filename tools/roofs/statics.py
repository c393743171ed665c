"""Forces in a statically determinate pin-jointed truss, by the equilibrium of one joint after another."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from tools.core.expression import Expr, cos, sin, total
from tools.core.sketch import Point

Member = tuple[str, str]
Record = Callable[[Member, Expr], Expr]
"""Writes down a member's force, and returns the symbol that later joints use for it."""

_UP = 90
_NEGLIGIBLE = 1e-9


class Pull(NamedTuple):
    """A force on a joint, with its direction in degrees from the x axis."""

    force: Expr
    direction: float


def member_forces(
    joints: Mapping[str, Point], members: Sequence[Member], upward: Mapping[str, Expr], record: Record
) -> dict[Member, Expr]:
    """Tension is positive. `upward` is the net vertical force on each joint, reactions included."""
    forces: dict[Member, Expr] = {}
    while len(forces) < len(members):
        joint, unknown = _next_joint(joints, members, forces)
        directions = dict(_directions(joint, joints, members))
        known = [Pull(forces[member], angle) for member, angle in directions.items() if member in forces]
        if joint in upward:
            known.append(Pull(upward[joint], _UP))
        for member in unknown:
            others = [directions[other] for other in unknown if other != member]
            # Resolving square to the other unknown member leaves it out of the equation.
            axis = others[0] + 90 if others else directions[member]
            forces[member] = record(member, _balancing(known, directions[member], axis))
    return forces


def _directions(joint: str, joints: Mapping[str, Point], members: Sequence[Member]) -> Iterator[tuple[Member, float]]:
    x, y = joints[joint]
    for member in members:
        if joint in member:
            far_x, far_y = joints[member[member[0] == joint]]
            yield member, math.degrees(math.atan2(far_y - y, far_x - x))


def _next_joint(
    joints: Mapping[str, Point], members: Sequence[Member], solved: Mapping[Member, Expr]
) -> tuple[str, list[Member]]:
    """The leftmost joint whose two equations settle its remaining members."""
    for joint in sorted(joints, key=joints.__getitem__):
        unknown = {member: angle for member, angle in _directions(joint, joints, members) if member not in solved}
        angles = list(unknown.values())
        if len(angles) == 1 or (len(angles) == 2 and abs(sin(angles[0] - angles[1])) > _NEGLIGIBLE):
            return joint, list(unknown)
    raise ValueError("no joint can be solved: the truss is not simply triangulated")


def _balancing(known: Sequence[Pull], direction: float, axis: float) -> Expr:
    """The force along `direction` that brings the sum along `axis` to zero."""
    parts = [
        pull.force * _share(pull.direction, axis) for pull in known if abs(_share(pull.direction, axis)) > _NEGLIGIBLE
    ]
    return -total(parts) / _share(direction, axis)


def _share(direction: float, axis: float) -> Expr:
    return cos(abs(math.remainder(direction - axis, 360)))
