"""From the failure loads of site tests to an allowable or a characteristic load."""

from typing import Annotated, Literal

from knowledge.library import library
from tools.core.calculation import Amount
from tools.core.expression import Expr, sqrt, symbol, total
from tools.core.fields import Choice, Inputs, Quantity
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.core.tool import tool

GLOBAL_FACTOR = "hilti-tw/global-safety-factor"
FRACTILE = "hilti-tw/characteristic-value"
FACTORS = "sitecalc/fractile-factors"

Statistic = Literal[
    "allowable_load", "fractile_load", "mean_load", "standard_deviation", "variation", "fractile_factor"
]


class PullTests(Inputs):
    test_count: Annotated[
        int | None, Quantity("pcs", "Number of tests", (3, 100), limits=(1, 10_000), preferred=True)
    ] = None
    failure_loads: Annotated[tuple[float, ...], Quantity("kN", "Each test's failure load", (1, 900))] = ()
    mean_load: Annotated[float | None, Quantity("kN", "Mean, if not listed", (1, 900))] = None
    standard_deviation: Annotated[float | None, Quantity("kN", "Sample deviation", (0.05, 100), limits=(0, 1e4))] = None
    variation: Annotated[
        float | None, Quantity("%", "Coefficient of variation", (1, 40), limits=(0, 100), spoken_in=("%", ""))
    ] = None
    safety_factor: Annotated[float | None, Quantity("", "Global factor on the mean", (2, 10), limits=(0.1, 100))] = None
    fractile_factor: Annotated[float | None, Quantity("", "Own k", (1.6, 11), limits=(1.645, 20))] = None
    ask: Annotated[
        tuple[Statistic, ...], Choice("Results wanted", concepts={"fractile_factor": "wanted_fractile_factor"})
    ] = ()


@tool(
    about=("anchor", "hilti_method"),
    scope=FRACTILE,
    topic=("pull_test", "fractile", "mean", "standard_deviation"),
    only_on_topic=True,
)
def anchor_pull_tests(inputs: PullTests, sheet: Sheet) -> None:
    """Allowable load (mean over a global factor) or 5% fractile from anchor pull tests, by the Hilti manual."""
    if inputs.failure_loads and inputs.test_count not in (None, len(inputs.failure_loads)) and not _is_summary(inputs):
        raise MissingInput("failure_loads")
    for statistic in _wanted(inputs):
        if statistic == "allowable_load":
            sheet.report(statistic, _allowable(inputs, sheet), "kN")
        elif statistic == "fractile_load":
            sheet.report(statistic, _fractile(inputs, sheet), "kN")
        elif statistic == "fractile_factor":
            sheet.report(statistic, _fractile_factor(inputs, sheet))
        elif statistic == "mean_load":
            sheet.report(statistic, _mean(inputs, sheet), "kN")
        else:
            mean = _mean(inputs, sheet)
            deviation = _deviation(inputs, mean, sheet)
            if statistic == "variation":
                sheet.report(statistic, sheet.step("cv", 100 * deviation / mean, unit="%", cite=FRACTILE), "%")
            else:
                sheet.report(statistic, deviation, "kN")


def _is_summary(inputs: PullTests) -> bool:
    """One load for several tests is their mean."""
    return len(inputs.failure_loads) == 1


def _wanted(inputs: PullTests) -> list[Statistic]:
    if "fractile_factor" in inputs.ask and not (inputs.failure_loads or inputs.mean_load):
        return ["fractile_factor"]
    if inputs.ask:
        return list(inputs.ask)
    scatter_known = (
        len(inputs.failure_loads) > 2 or inputs.standard_deviation is not None or inputs.variation is not None
    )
    return ["allowable_load", "fractile_load"] if scatter_known and not inputs.safety_factor else ["allowable_load"]


def _mean(inputs: PullTests, sheet: Sheet) -> Expr:
    if inputs.mean_load is not None:
        return sheet.step("F_m", inputs.mean_load, unit="kN", cite=GLOBAL_FACTOR)
    if not inputs.failure_loads:
        raise MissingInput("failure_loads")
    mean = total(inputs.failure_loads) / symbol("n", len(inputs.failure_loads))
    return sheet.step("F_m", mean, unit="kN", cite=GLOBAL_FACTOR)


def _deviation(inputs: PullTests, mean: Expr, sheet: Sheet) -> Expr:
    if inputs.variation is not None:
        return sheet.step("s", symbol("cv", inputs.variation / 100) * mean, unit="kN", cite=FRACTILE)
    if inputs.standard_deviation is not None or len(inputs.failure_loads) < 2:
        return sheet.need("standard_deviation", "s")
    squares = total((load - mean) ** 2 for load in inputs.failure_loads)
    return sheet.step("s", sqrt(squares / (symbol("n", len(inputs.failure_loads)) - 1)), unit="kN", cite=FRACTILE)


def _allowable(inputs: PullTests, sheet: Sheet) -> Expr:
    mean = _mean(inputs, sheet)
    lowest, highest = (sheet.figure("V", GLOBAL_FACTOR, f"{end}_safety_factor").value for end in ("lowest", "highest"))
    factor = inputs.safety_factor or sheet.assume("safety_factor", highest)
    if factor < lowest:
        raise Refusal("adhesive.safety_factor_range", cite=GLOBAL_FACTOR, low=lowest, high=highest)
    return sheet.step("F_all", mean / symbol("V", factor), unit="kN", cite=GLOBAL_FACTOR)


def _fractile_factor(inputs: PullTests, sheet: Sheet) -> Expr:
    sheet.cite(FRACTILE)
    if inputs.fractile_factor is not None:
        return symbol("k", inputs.fractile_factor)
    count = inputs.test_count or (0 if _is_summary(inputs) else len(inputs.failure_loads))
    if not count:
        raise MissingInput("test_count")
    listed = library().tables[FACTORS].options("test_count")
    if count < min(listed):
        raise Refusal("adhesive.too_few_tests", cite=FRACTILE, least=min(listed))
    return sheet.read("k", FACTORS, "fractile_factor", test_count=max(n for n in listed if n <= count))


def _fractile(inputs: PullTests, sheet: Sheet) -> Expr:
    mean = _mean(inputs, sheet)
    factor, deviation = _fractile_factor(inputs, sheet), _deviation(inputs, mean, sheet)
    fractile = sheet.step("R_k", mean - factor * deviation, unit="kN", cite=FRACTILE)
    if fractile <= 0:
        raise Refusal("adhesive.too_scattered", cite=FRACTILE)
    mean_load, scatter = (Amount(value=load.value, unit="kN") for load in (mean, deviation))
    sheet.say("adhesive.fractile_working", mean=mean_load, k=factor.value, deviation=scatter)
    return fractile
