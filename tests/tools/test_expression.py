import pytest

from tools.core.expression import at_most, ceil, figure_text, sqrt, symbol

a, b, c = symbol("a", 2), symbol("b", 3), symbol("c_cr,N", -4)


@pytest.mark.parametrize(
    ("expression", "formula", "substituted", "value"),
    [
        (a + b * c, "a + b·c_cr,N", "2 + 3·(-4)", -10),
        ((a + b) * c, "(a + b)·c_cr,N", "(2 + 3)·(-4)", -20),
        (a - (b - c), "a - (b - c_cr,N)", "2 - (3 - (-4))", -5),
        (12 / (a * b), "12/(a·b)", "12/(2·3)", 2),
        ((a**b) ** 2, "(a^b)^2", "(2^3)^2", 64),
        (at_most(1, 0.5 + b / (6 * a)), "min(1, 0.5 + b/(6·a))", "min(1, 0.5 + 3/(6·2))", 0.75),
        (sqrt(-c), "√((-c_cr,N))", "√((-(-4)))", 2),
    ],
)
def test_one_expression_gives_formula_substitution_and_value(expression, formula, substituted, value):
    assert (expression.formula, expression.substituted, expression.value) == (formula, substituted, value)


def test_no_real_value_is_an_error_and_never_a_figure():
    with pytest.raises(ArithmeticError):
        c**0.5
    with pytest.raises(ArithmeticError):
        a / 0


def test_rounding_up_ignores_binary_noise():
    assert ceil(symbol("F", 0.1 + 0.2) / 0.1).value == 3


@pytest.mark.parametrize(
    ("value", "text"), [(11432343.75, "11432344"), (0.000012345678, "0.000012346"), (22.689, "22.689")]
)
def test_figures_are_written_without_exponents(value, text):
    assert figure_text(value) == text
