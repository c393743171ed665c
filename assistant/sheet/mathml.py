"""A step as MathML. Browsers do not break a formula over lines, so a long one is given in pieces that can wrap."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from html import escape

from markupsafe import Markup

from assistant.sheet.formula import Call, Chain, Node, Power, parse
from tools.core.calculation import Step
from tools.core.expression import figure_text

_WIDEST = 37
"""How many characters fit across a phone."""
_NUMBER = re.compile(r"\d+(\.\d+)?")
_RAISED = re.compile(r"(?<=[^\W\d])(0|')$")
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_OF_ANGLES = frozenset({"sin", "cos", "tan"})
_SIGNS = {
    "": "",
    "+": '<mo form="infix">+</mo>',
    "-": '<mo form="infix">−</mo>',
    "·": '<mo form="infix">⋅</mo>',
    "/": '<mo form="infix" lspace="0.05em" rspace="0.05em" stretchy="false">/</mo>',
}
_NEGATED = '<mo form="prefix">−</mo>'
_SEPARATOR = '<mo form="infix">;</mo>'
_EQUALS = '<mo form="infix">=</mo>'

Factors = list[Node]


def equation(step: Step, unit: str, decimal_mark: str) -> Markup:
    """Symbol = formula = figures = result, leaving out a stage that only repeats another."""
    result = figure_text(step.result)
    stages = [stage for stage in dict.fromkeys((step.formula, step.substituted)) if stage.strip("()") != result]
    writer = _Writer(decimal_mark)
    pieces = [writer.name(step.symbol)]
    for stage in stages:
        if stage != step.symbol:
            first, *rest = _pieces(stage, decimal_mark)
            pieces += [_EQUALS + first, *rest]
    figure = (_NEGATED if step.result < 0 else "") + writer.name(result.lstrip("-"))
    suffix = f"<mtext>{'' if unit == '°' else '&#160;'}{escape(unit)}</mtext>" if unit else ""
    pieces.append(f'{_EQUALS}<mrow class="result">{figure}{suffix}</mrow>')
    if not stages:
        pieces = ["".join(pieces)]
    return Markup("".join(f'<math displaystyle="true">{piece}</math>' for piece in pieces))


@lru_cache(maxsize=4096)
def _pieces(formula: str, decimal_mark: str) -> tuple[str, ...]:
    try:
        return tuple(_Writer(decimal_mark).pieces(parse(formula)))
    except ValueError:
        return (f"<mtext>{escape(formula)}</mtext>",)


@dataclass(frozen=True)
class _Writer:
    decimal_mark: str
    stacked: bool = True
    """Whether to divide with a bar. A phone with no maths font cannot stretch a root sign over one."""

    @property
    def _flat(self) -> "_Writer":
        return _Writer(self.decimal_mark, stacked=False)

    def name(self, name: str) -> str:
        """A figure, or a symbol such as `N0_Rd,c`."""
        if _NUMBER.fullmatch(name):
            return f"<mn>{name.replace('.', self.decimal_mark)}</mn>"
        base, _, lowered = name.partition("_")
        stem, raised, *_ = [*_RAISED.split(base), ""]
        scripts = "".join(f"<mtext>{escape(script)}</mtext>" for script in (lowered, raised) if script)
        tag = "m" + "sub" * bool(lowered) + "sup" * bool(raised)
        return f"<{tag}><mi>{escape(stem)}</mi>{scripts}</{tag}>" if scripts else f"<mi>{escape(stem)}</mi>"

    def whole(self, node: Node) -> str:
        """One element."""
        match node:
            case str():
                return self.name(node)
            case Power(base, exponent):
                return f"<msup>{self.whole(base)}{self._flat.whole(_bare(exponent))}</msup>"
            case Call("√", (radicand,)):
                return f"<msqrt>{self._flat.whole(radicand)}</msqrt>"
            case Call(name, (str(angle),)) if name in _OF_ANGLES and _NUMBER.fullmatch(angle):
                return (
                    f"<mrow><mi>{name}</mi><mrow><mo>(</mo>{self.name(angle)}<mtext>°</mtext><mo>)</mo></mrow></mrow>"
                )
            case Call(name, arguments):
                label, opening, closing = _fences(name)
                inside = _SEPARATOR.join(map(self.whole, arguments))
                return f"<mrow>{label}<mrow><mo>{opening}</mo>{inside}<mo>{closing}</mo></mrow></mrow>"
            case Chain(True, ((sign, first), *others)):
                rest = "".join(_SIGNS[sign] + self.whole(term) for sign, term in others)
                return f"<mrow>{sign and _NEGATED}{self.whole(first)}{rest}</mrow>"
            case Chain(_, links) if not self.stacked:
                return f"<mrow>{''.join(_SIGNS[sign] + self.whole(factor) for sign, factor in links)}</mrow>"
            case _:
                return f"<mrow>{_SIGNS['·'].join(self._fraction(*part) for part in _fractions(node))}</mrow>"

    def pieces(self, node: Node) -> list[str]:
        """Elements between which a line may break."""
        if _width(node) <= _WIDEST:
            return [self.whole(node)]
        match node:
            case Chain(True, ((sign, opening_term), *others)):
                terms = [(sign and _NEGATED, opening_term), *((_SIGNS[sign], term) for sign, term in others)]
                return [piece for sign, term in terms for piece in _after(sign, self.pieces(term))]
            case Chain():
                first, *rest = self._factors(node)
                return [*first, *(piece for factor in rest for piece in _after(_SIGNS["·"], factor))]
            case Call(name, arguments) if name != "√":
                label, opening, closing = _fences(name)
                inside = [self.pieces(argument) for argument in arguments]
                # A bracket cannot stretch to what stands in another piece, so both are told their height.
                tall = any("<mfrac>" in piece for argument in inside for piece in argument)
                fence = '<mo minsize="2.2em" maxsize="2.2em">' if tall else '<mo stretchy="false">'
                endings = [*[_SEPARATOR] * (len(inside) - 1), f"{fence}{closing}</mo>"]
                ended = [
                    piece for (*most, last), end in zip(inside, endings, strict=True) for piece in (*most, last + end)
                ]
                return _after(f"{label}{fence}{opening}</mo>", ended)
        return [self.whole(node)]

    def _factors(self, product: Chain) -> Iterator[list[str]]:
        for above, below in _fractions(product):
            while above and (not below or (len(above) > 1 and sum(map(_width, above)) + len(above) > _WIDEST)):
                yield self.pieces(above.pop(0))
            if below and _width(above[0]) > _WIDEST:
                divisors = [_SIGNS["/"] + self._flat.whole(factor) for factor in below]
                yield [*self.pieces(above[0]), *divisors]
            elif below:
                yield [self._fraction(above, below)]

    def _fraction(self, above: Factors, below: Factors) -> str:
        if not below:
            return _SIGNS["·"].join(map(self.whole, above))
        return f"<mfrac>{self._flat._level(above)}{self._flat._level(below)}</mfrac>"

    def _level(self, factors: Factors) -> str:
        return self.whole(_bare(factors[0])) if len(factors) == 1 else f"<mrow>{self._fraction(factors, [])}</mrow>"


def _fractions(product: Chain) -> list[tuple[Factors, Factors]]:
    """`a·b/c/d·e` is a·b over c·d, then e."""
    fractions: list[tuple[Factors, Factors]] = [([], [])]
    for sign, factor in product.links:
        if sign != "/" and fractions[-1][1]:
            fractions.append(([], []))
        fractions[-1][sign == "/"].append(factor)
    return fractions


def _width(node: Node) -> int:
    """Roughly, in characters. A subscript is set smaller."""
    match node:
        case str():
            base, _, lowered = node.partition("_")
            return len(base) + len(lowered) * 3 // 4
        case Power(base, exponent):
            return _width(base) + _width(exponent)
        case Call(name, arguments):
            return len(name) + sum(_width(argument) + 2 for argument in arguments)
        case Chain(True, links):
            return sum(_width(term) + 3 for _, term in links)
        case _:
            return sum(max(sum(_width(f) + 2 for f in level) for level in part) for part in _fractions(node))


def _bare(node: Node) -> Node:
    """Without the brackets that a fraction bar or a raised position makes needless."""
    return node.arguments[0] if isinstance(node, Call) and not node.name and len(node.arguments) == 1 else node


def _fences(name: str) -> tuple[str, str, str]:
    opening, closing = tuple(_FENCES.get(name, "()"))
    return f"<mi>{escape(name)}</mi>" if name and name not in _FENCES else "", opening, closing


def _after(prefix: str, pieces: Sequence[str]) -> list[str]:
    return [prefix + pieces[0], *pieces[1:]]
