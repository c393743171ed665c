"""Arithmetic that remembers how it was written.

One expression gives the value, the formula and the formula with its numbers in, so the working shown cannot
differ from the sum done. The notation is `+ - · / ^`, brackets, and `name(a, b)`; angles are in degrees.
"""

import math
import operator
from collections.abc import Callable, Iterable
from functools import reduce

_SUM, _PRODUCT, _POWER, _ATOM = range(4)


def figure_text(value: float) -> str:
    """Five significant digits and never an exponent."""
    text = f"{value:.5g}"
    if "e" in text:
        text = f"{value:.0f}" if abs(value) >= 1 else f"{value:.{4 - math.floor(math.log10(abs(value)))}f}"
    return text


class Expr:
    __slots__ = ("_binding", "formula", "substituted", "value")

    def __init__(self, value: float, formula: str, substituted: str, binding: int = _ATOM) -> None:
        if isinstance(value, complex) or not math.isfinite(value):
            raise ArithmeticError(f"{formula} = {substituted} has no finite value")
        self.value = value
        self.formula = formula
        self.substituted = substituted
        self._binding = binding

    def __repr__(self) -> str:
        return f"{self.formula} = {self.substituted} = {self.value}"

    def __float__(self) -> float:
        return float(self.value)

    def __add__(self, other: "Number") -> "Expr":
        return _join(self, " + ", other, operator.add, _SUM)

    def __radd__(self, other: float) -> "Expr":
        return _join(other, " + ", self, operator.add, _SUM)

    def __sub__(self, other: "Number") -> "Expr":
        return _join(self, " - ", other, operator.sub, _SUM)

    def __rsub__(self, other: float) -> "Expr":
        return _join(other, " - ", self, operator.sub, _SUM)

    def __mul__(self, other: "Number") -> "Expr":
        return _join(self, "·", other, operator.mul, _PRODUCT)

    def __rmul__(self, other: float) -> "Expr":
        return _join(other, "·", self, operator.mul, _PRODUCT)

    def __truediv__(self, other: "Number") -> "Expr":
        return _join(self, "/", other, operator.truediv, _PRODUCT)

    def __rtruediv__(self, other: float) -> "Expr":
        return _join(other, "/", self, operator.truediv, _PRODUCT)

    def __pow__(self, other: "Number") -> "Expr":
        return _join(self, "^", other, operator.pow, _POWER)

    def __rpow__(self, other: float) -> "Expr":
        return _join(other, "^", self, operator.pow, _POWER)

    def __neg__(self) -> "Expr":
        formula, substituted = self._within(_PRODUCT)
        return Expr(-self.value, f"(-{formula})", f"(-{substituted})")

    def __abs__(self) -> "Expr":
        return _call("abs", abs, self)

    def __lt__(self, other: "Number") -> bool:
        return self.value < float(other)

    def __le__(self, other: "Number") -> bool:
        return self.value <= float(other)

    def __gt__(self, other: "Number") -> bool:
        return self.value > float(other)

    def __ge__(self, other: "Number") -> bool:
        return self.value >= float(other)

    def _within(self, binding: int) -> tuple[str, str]:
        if self._binding < binding:
            return f"({self.formula})", f"({self.substituted})"
        return self.formula, self.substituted


Number = Expr | float


def symbol(name: str, value: Number) -> Expr:
    """A named figure. `_` starts the subscript, as in `N_Rd,c`; a name holds no space, bracket or operator."""
    return Expr(float(value), name, constant(float(value)).substituted)


def constant(number: Number) -> Expr:
    if isinstance(number, Expr):
        return number
    text = figure_text(number) if number >= 0 else f"({figure_text(number)})"
    return Expr(number, text, text)


PI = Expr(math.pi, "π", "π")


def _join(first: Number, sign: str, second: Number, apply: Callable[[float, float], float], binding: int) -> Expr:
    left, right = constant(first), constant(second)
    left_formula, left_numbers = left._within(binding + (sign == "^"))
    right_formula, right_numbers = right._within(binding + (sign in (" - ", "/", "^")))
    return Expr(
        apply(left.value, right.value),
        left_formula + sign + right_formula,
        left_numbers + sign + right_numbers,
        binding,
    )


def _call(name: str, apply: Callable[..., float], *numbers: Number) -> Expr:
    terms = [constant(number) for number in numbers]
    return Expr(
        apply(*(term.value for term in terms)),
        f"{name}({', '.join(term.formula for term in terms)})",
        f"{name}({', '.join(term.substituted for term in terms)})",
    )


def least(*numbers: Number) -> Expr:
    return _call("min", min, *numbers) if len(numbers) > 1 else constant(numbers[0])


def greatest(*numbers: Number) -> Expr:
    return _call("max", max, *numbers) if len(numbers) > 1 else constant(numbers[0])


at_most = least
at_least = greatest


def product(factors: Iterable[Number]) -> Expr:
    return reduce(operator.mul, [constant(factor) for factor in factors] or [constant(1)])


def total(terms: Iterable[Number]) -> Expr:
    return reduce(operator.add, [constant(term) for term in terms] or [constant(0)])


def sqrt(number: Number) -> Expr:
    return _call("√", math.sqrt, number)


def ceil(number: Number) -> Expr:
    # 620/62 must stay 10 nails even when the division lands a hair above it.
    return _call("ceil", lambda value: math.ceil(round(value, 9)), number)


def floor(number: Number) -> Expr:
    return _call("floor", lambda value: math.floor(round(value, 9)), number)


def sin(degrees: Number) -> Expr:
    return _call("sin", lambda angle: math.sin(math.radians(angle)), degrees)


def cos(degrees: Number) -> Expr:
    return _call("cos", lambda angle: math.cos(math.radians(angle)), degrees)


def tan(degrees: Number) -> Expr:
    return _call("tan", lambda angle: math.tan(math.radians(angle)), degrees)


def atan(ratio: Number) -> Expr:
    return _call("atan", lambda value: math.degrees(math.atan(value)), ratio)
