"""Units by dimension, and conversion between them."""

GRAVITY = 9.80665

DIMENSIONS: dict[str, dict[str, float]] = {
    "force": {"N": 1, "daN": 10, "kN": 1e3, "kgf": GRAVITY, "q": 100 * GRAVITY, "t": 1e3 * GRAVITY, "lbf": 4.448222,
              "kip": 4448.222},
    "length": {"um": 1e-3, "mm": 1, "cm": 10, "m": 1e3, "in": 25.4, "ft": 304.8},
    "moment": {"Nm": 1, "daNm": 10, "kNm": 1e3, "kgfm": GRAVITY, "kgfcm": GRAVITY / 100, "tm": 1e3 * GRAVITY,
               "lbft": 1.355818},
    "stress": {"MPa": 1, "GPa": 1e3, "psi": 0.00689476, "ksi": 6.89476, "kgf/cm2": GRAVITY / 100, "bar": 0.1},
    "line load": {"N/mm": 1, "kN/m": 1, "daN/m": 0.01, "kgf/m": GRAVITY / 1e3, "t/m": GRAVITY},
    "area load": {"N/m2": 1, "daN/m2": 10, "kN/m2": 1e3, "kgf/m2": GRAVITY},
    "area": {"mm2": 1, "cm2": 100, "m2": 1e6, "in2": 645.16},
    "time": {"min": 1, "h": 60, "d": 1440, "week": 10080},
    "temperature": {"degC": 1},
    "angle": {"deg": 1},
    "density": {"kg/m3": 1},
    "volume": {"mm3": 1, "cm3": 1e3, "ml": 1e3, "l": 1e6},
    "second moment": {"mm4": 1, "cm4": 1e4},
    "warping": {"mm6": 1, "cm6": 1e6},
    "ratio": {"": 1, "%": 0.01},
    "count": {"pcs": 1},
}  # fmt: skip

_UNITS = {unit: (name, size) for name, units in DIMENSIONS.items() for unit, size in units.items()}
_BY_WEIGHT = frozenset({"kgf", "q", "t", "kgfm", "kgfcm", "tm", "kgf/m", "t/m", "kgf/m2", "kgf/cm2"})


def is_unit(unit: str) -> bool:
    return unit in _UNITS


def dimension(unit: str) -> str:
    return _UNITS[unit][0]


def convert(value: float, unit: str, to: str, gravity: float = GRAVITY) -> float:
    """Convert within one dimension. `gravity` is for sources that count a kilogram as 10 N."""
    (kind, size), (to_kind, to_size) = _UNITS[unit], _UNITS[to]
    if kind != to_kind:
        raise ValueError(f"{unit} is a {kind}, {to} a {to_kind}")
    weight = (gravity / GRAVITY) ** ((unit in _BY_WEIGHT) - (to in _BY_WEIGHT))
    # Rounding drops binary noise, so that 1.1 cm is exactly the 11 mm of a table row.
    return float(f"{value * size / to_size * weight:.12g}")
