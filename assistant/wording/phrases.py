"""Figures, inputs and notes, as each language writes them."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass

from assistant.wording.catalogue import catalogue, message
from knowledge.languages import Language
from knowledge.lexicon.concepts import NEGATIVE, concepts
from knowledge.text import HEBREW
from tools.core.calculation import UTILISATION, Alternative, Amount, Calculation, Detail, Note, Result, Setting, Term

_SYMBOLS = {"degC": "°C", "deg": "°", "pcs": "", "kgfm": "kgf·m", "um": "µm"}
_POWERS = str.maketrans("2346", "²³⁴⁶")
_UNSPACED = ("", "%", "°")
_LEFT_TO_RIGHT = re.compile(
    rf"""(?:(?<!\w)[-+])? [A-Za-z0-9Øøα-ωΑ-Ω√]
    (?: (?: [^{HEBREW}\n,;:.()"] | [,:.](?=\w) | \.(?=\ \d) | \([^{HEBREW}\n()]*\) )* [^\W{HEBREW}] )?
    [%°]?""",
    re.VERBOSE,
)


@dataclass(frozen=True)
class Phrases:
    language: Language

    def message(self, key: str, /, **details: object) -> str:
        return message(key, self.language, **details)

    def note(self, note: Note) -> str:
        return self.message(note.key, **{name: self.detail(detail) for name, detail in note.details.items()})

    def label(self, concept: str) -> str:
        return concepts().label(concept, self.language)

    def has_message(self, key: str) -> bool:
        return key in catalogue()

    def has_label(self, concept: str) -> bool:
        return concept in concepts() and concepts().all[concept].label is not None

    def listing(self, items: Iterable[str]) -> str:
        return self.message("list_separator").join(items)

    def number(self, value: float, digits: int = 3) -> str:
        """Three significant digits, or a table's own where it prints a fourth; whole units are never dropped."""
        if value and float(f"{value:.{digits + 1}g}") == round(value, 9):
            digits += 1
        decimals = max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0
        text = f"{value:,.{decimals}f}" if abs(value) >= 100_000 else f"{value:.{min(decimals, 6)}f}"
        text = text.rstrip("0").rstrip(".") if "." in text else text
        return text.translate(str.maketrans(".,", self.message("number_marks")))

    def unit(self, unit: str) -> str:
        if self.has_message(f"unit.{unit}"):
            return self.message(f"unit.{unit}")
        return _SYMBOLS.get(unit, unit.translate(_POWERS))

    def amount(self, value: float, unit: str | None, shown: str | None = None) -> str:
        if shown:
            return shown.format(self.number(value))
        written = self.unit(unit or "")
        return self.number(value, 3 if unit else 4) + ("" if written in _UNSPACED else " ") + written

    def percentage(self, utilisation: float) -> str:
        """Rounded up, so that a fail never reads 100%."""
        return (
            f"{math.ceil(round(utilisation * 100, 6))}%" if utilisation > 0.3 else self.amount(utilisation * 100, "%")
        )

    def detail(self, detail: Detail) -> str:
        if isinstance(detail, tuple):
            return self.listing(map(self.detail, detail))
        if isinstance(detail, Amount):
            return self.amount(detail.value, detail.unit)
        if isinstance(detail, Note):
            return self.note(detail)
        if isinstance(detail, Term):
            return self.label(detail.concept)
        return detail if isinstance(detail, str) else self.number(detail, 4)

    def value(self, setting: Setting) -> str:
        values = setting.value if isinstance(setting.value, tuple) else (setting.value,)
        return self.listing(self._one_value(value, setting) for value in values)

    def setting(self, setting: Setting) -> str:
        """The value alone where it speaks for itself (M12, cracked), else with its label."""
        value = setting.value
        if isinstance(value, bool):
            opposite = NEGATIVE + setting.concept
            if value or self.has_label(opposite):
                return self.label(setting.concept if value else opposite)
            return self.message("labelled", label=self.label(setting.concept), value=self.value(setting))
        if setting.shown or (isinstance(value, str) and self.has_label(value)):
            return self.value(setting)
        return f"{self.label(setting.concept)} {self.value(setting)}"

    def item(self, item: Setting | Term | Note) -> str:
        if isinstance(item, Note):
            return self.note(item)
        return self.label(item.concept) if isinstance(item, Term) else self.setting(item)

    def result_label(self, result: Result, apart: Iterable[Setting] = ()) -> str:
        """`apart` holds the inputs that tell it from another result of the same name."""
        label, qualifiers = self.label(result.name), dict.fromkeys(map(self.item, (*apart, *result.qualifiers)))
        return self.message("qualified", label=label, items=self.listing(qualifiers)) if qualifiers else label

    def result_value(self, result: Result) -> str:
        if isinstance(result.value, str):
            return self.label(result.value)
        if result.name == UTILISATION:
            return self.percentage(result.value)
        amount = self.amount(result.value, result.unit, result.shown)
        return self.message(key, value=amount) if (key := f"value.{result.name}") in catalogue() else amount

    def utilisation(self, calculation: Calculation) -> str:
        """What follows the verdict, where a utilisation is reported."""
        used = [r.value for r in calculation.results if r.name == UTILISATION and not isinstance(r.value, str)]
        return self.message("with_utilisation", share=self.percentage(max(used))) if used else ""

    def would_pass(self, alternatives: Iterable[Alternative]) -> str:
        changes = (self.setting(alternative.change) for alternative in alternatives)
        return self.message("would_pass", items=self.message("or").join(changes))

    def directed(self, text: str) -> str:
        """In Hebrew, isolate each run of figures and Latin names so that it keeps its own order."""
        if self.language != "he":
            return text
        lines = (_LEFT_TO_RIGHT.sub(lambda run: f"\u2066{run[0]}\u2069", line) for line in text.split("\n"))
        return "\n".join(f"\u200f{line}" if line else line for line in lines)

    def _one_value(self, value: bool | float | str, setting: Setting) -> str:
        if isinstance(value, bool):
            return self.label("affirmative" if value else "not_affirmative")
        return self.label(value) if isinstance(value, str) else self.amount(value, setting.unit, setting.shown)


def sentence(text: str) -> str:
    """With a capital, unless it starts with a symbol such as fAN or γM2."""
    first = re.match(r"[a-zà-ù'-]+(?= |:|$)", text)
    return text[0].upper() + text[1:] if first and len(first[0]) > 2 else text
