"""A reply for a phone: the answer first, then what was read and assumed, warnings, and the source."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from assistant.answer import Assumption, Caution, Option, Value
from assistant.planning.outcome import Outcome, Pick
from assistant.topic import Offer, Pin
from assistant.wording.catalogue import catalogue
from assistant.wording.phrases import Phrases, sentence
from knowledge.languages import in_language
from knowledge.lexicon.concepts import concepts
from knowledge.library import library
from knowledge.records import Erratum
from knowledge.units import DIMENSIONS, convert, dimension
from tools import clause_search
from tools.core.calculation import Calculation, Citation, Result, Setting, Verdict
from tools.core.sheet import citation
from tools.registry import registry

MOST_VALUES = 12
_MOST_LINES = 16
_MOST_LOCATORS = {"document": 2, "standard": 1, "ours": 0}
_LONGEST_QUOTE = 60
_BY_WEIGHT = frozenset({"kgf", "t", "q"})


@dataclass(frozen=True)
class Reply:
    outcome: Outcome
    say: Phrases

    @cached_property
    def text(self) -> str:
        body, quotations = self._body(), list(self._quotations())
        notes = [*(f"⚠ {warning.text}" for warning in self.warnings), *self._sources()]
        # A long quotation must not push our own answer's warnings off the screen.
        lines = [*body, *notes, *quotations] if body else [*quotations, *notes]
        return self.say.directed("\n".join(lines))

    @property
    def values(self) -> tuple[Value, ...]:
        results = [result for calculation in self.outcome.calculations for result in calculation.results]
        values = (
            Value(name=_full_name(result), value=float(f"{result.value:.6g}") if result.value < 1e6 else result.value,
                  unit="" if result.unit == "pcs" else result.unit)
            for result in results
            if not isinstance(result.value, str)
        )  # fmt: skip
        return tuple(dict.fromkeys(values))[:MOST_VALUES]

    @property
    def verdict(self) -> Verdict | None:
        verdicts = {calculation.verdict for calculation in self.outcome.calculations}
        return "fail" if "fail" in verdicts else "pass" if "pass" in verdicts else None

    @cached_property
    def citations(self) -> tuple[Citation, ...]:
        cited = [c for calculation in self.outcome.calculations for c in calculation.citations]
        cited += [citation(entry_id) for entry_id in (*self.outcome.cites, *self._errata)]
        return tuple({c.id: c for c in reversed(cited)}[entry_id] for entry_id in dict.fromkeys(c.id for c in cited))

    @cached_property
    def warnings(self) -> tuple[Caution, ...]:
        say, calculations = self.say, self.outcome.calculations
        found = [Caution(code=note.code, text=say.note(note)) for c in calculations for note in c.warnings]
        found += [Caution(code="erratum", text=self._erratum(library().errata[name])) for name in self._errata]
        unused = [say.setting(setting) for calculation in calculations for setting in calculation.unused]
        unused += [say.message("quoted", text=_shortened(words)) for words in self.outcome.left_out]
        if unused:
            found.append(Caution(code="unused", text=say.message("unused", items=say.listing(dict.fromkeys(unused)))))
        return tuple(dict.fromkeys(found))

    @cached_property
    def assumptions(self) -> tuple[Assumption, ...]:
        found = [
            Assumption(
                text=self.say.item(item),
                label=self.say.label(item.concept) if isinstance(item, Setting) else None,
                options=tuple(Option(label=o.message, message=o.message) for o in self._changes(calculation, item)),
            )
            for calculation in self.outcome.calculations
            for item in calculation.assumptions
        ]
        if self.outcome.subjects_assumed:
            found[:0] = [Assumption(text=self.say.label(name)) for name in self.outcome.subjects]
        return tuple({assumption.text: assumption for assumption in found}.values())

    @cached_property
    def options(self) -> tuple[Option, ...]:
        options = [
            Option(label=self._pick_label(pick), message=self._offer(pick).message) for pick in self.outcome.picks
        ]
        options += [Option(label=offer.message, message=offer.message) for offer in self._remedies]
        return (*options, *(Option(label=title, message=title) for title in self._related))

    @property
    def offers(self) -> tuple[Offer, ...]:
        """What each button means, so that pressing it needs no reading."""
        changes = [o for c in self.outcome.calculations for item in c.assumptions for o in self._changes(c, item)]
        return (*map(self._offer, self.outcome.picks), *self._remedies, *changes)

    @property
    def _errata(self) -> list[str]:
        touched = [erratum for calculation in self.outcome.calculations for erratum in calculation.errata]
        return list(dict.fromkeys([*touched, *(cited for cited in self.outcome.cites if cited in library().errata)]))

    @property
    def _remedies(self) -> list[Offer]:
        changes = [a.change for calculation in self.outcome.calculations[:1] for a in calculation.alternatives]
        return [
            Offer(message=self.say.setting(change), pin=_pin(self.outcome.calculations[0], change))
            for change in changes
        ]

    @property
    def _related(self) -> list[str]:
        return [in_language(library().entries[entry_id].title, self.say.language) for entry_id in self.outcome.related]

    def _erratum(self, erratum: Erratum) -> str:
        """In an answer on several products, it says whose figure is meant."""
        text = in_language(erratum.text, self.say.language)
        reported = {result.name for calculation in self.outcome.calculations for result in calculation.results}
        products = {name for name in (*reported, *self.outcome.all_subjects) if concepts().kind(name) == "product"}
        touched = sorted(name for name in products if not concepts().lineage(name).isdisjoint(erratum.about))
        whose = self.say.listing(map(self.say.label, touched)) or library().sources[erratum.source].name
        return self.say.message("labelled", label=whose, value=text) if len(products) > 1 else text

    def _changes(self, calculation: Calculation, assumed: object) -> list[Offer]:
        slot = registry()[calculation.tool].slots.get(assumed.name) if isinstance(assumed, Setting) else None
        others = [] if slot is None else [True, False] if slot.kind is bool else list(slot.options)
        return [
            Offer(message=self.say.setting(slot.setting(value)), pin=Pin(field=slot.name, value=value))
            for value in others
            if slot and slot.setting(value) != assumed
        ]

    def _offer(self, pick: Pick) -> Offer:
        concept, unit = pick.setting.concept if pick.by_role else None, pick.pin.figure and pick.setting.unit
        return Offer(message=self._pick_label(pick), pin=pick.pin, concept=concept, unit=unit)

    def _pick_label(self, pick: Pick) -> str:
        if not pick.by_role:
            return self.say.value(pick.setting)
        alike = sum(other.setting.concept == pick.setting.concept for other in self.outcome.picks) > 1
        return self.say.setting(pick.setting) if alike else self.say.label(pick.setting.concept)

    def _body(self) -> list[str]:
        """Each product has a paragraph, so that one's figures and assumptions are not taken for another's."""
        if not self.outcome.parts:
            return list(dict.fromkeys(filter(None, [*self._lead(), *self._basis()])))
        lines = []
        for part in self.outcome.parts:
            first, *rest = Reply(part, self.say)._body()
            names = self.say.listing(map(self.say.label, part.subjects))
            lines += [f"{names} — {first}" if names else first, *rest, ""]
        return lines

    def _quotations(self) -> Iterator[str]:
        for quotation in self.outcome.quotations:
            yield self.say.message(
                "from_your_document", source=quotation.source, locator=quotation.locator, text=quotation.text
            )

    def _lead(self) -> Iterator[str]:
        outcome, say = self.outcome, self.say
        if outcome.note:
            own = (
                f"ask.{outcome.missing[0]}" if len(outcome.missing) == 1 and "said" not in outcome.note.details else ""
            )
            yield sentence(say.message(own) if own in catalogue() else say.note(outcome.note))
        if outcome.note and outcome.note.key == "not_covered":
            scopes = (library().clauses.get(entry_id) for entry_id in outcome.cites)
            yield from (in_language(scope.text, say.language) for scope in scopes if scope)
        if outcome.picks:
            yield " · ".join(map(self._pick_label, outcome.picks))
        yield from (f"• {title}" for title in self._related)
        for calculation in outcome.calculations:
            yield from () if calculation in outcome.unasked else self._findings(calculation)
        if unasked := [self._result(result, []) for calculation in outcome.unasked for result in calculation.results]:
            yield say.message("also", items=" · ".join(unasked))
        yield outcome.prose

    def _findings(self, calculation: Calculation) -> Iterator[str]:
        say = self.say
        if calculation.verdict:
            yield say.message(calculation.verdict) + say.utilisation(calculation)
        if calculation.tool != clause_search.NAME:
            apart = self._what_sets_apart(calculation)
            yield from (
                sentence(self._result(result, apart)) for result in calculation.results_beside_verdict[:_MOST_LINES]
            )
        yield from (sentence(say.note(note)) for note in calculation.findings)
        yield from (in_language(library().clauses[clause].text, say.language) for clause in calculation.clauses)
        if calculation.alternatives:
            yield say.would_pass(calculation.alternatives)

    def _what_sets_apart(self, calculation: Calculation) -> list[Setting]:
        """Where one question was answered for two sizes, the inputs that differ, given or assumed."""
        twins = [other for other in self.outcome.calculations if _first_result(other) == _first_result(calculation)]
        return [setting for setting in _settings(calculation) if any(setting not in _settings(twin) for twin in twins)]

    def _result(self, result: Result, apart: list[Setting]) -> str:
        value = self.say.result_value(result)
        if not isinstance(result.value, str):
            value += self._in_spoken_unit(result.value, result.unit)
        return self.say.message("labelled", label=self.say.result_label(result, apart), value=value)

    def _in_spoken_unit(self, value: float, unit: str) -> str:
        """The same force in the unit that the person used, where the source has another."""
        spoken = self.outcome.spoken_units.intersection(DIMENSIONS["force"])
        if dimension(unit) != "force" or not spoken or unit in spoken:
            return ""
        other = "kgf" if spoken & _BY_WEIGHT else min(spoken)
        return "" if other == unit else f" (≈ {self.say.amount(convert(value, unit, other), other)})"

    def _given(self, setting: Setting) -> str:
        if setting.unit and isinstance(setting.value, float):
            return self.say.setting(setting) + self._in_spoken_unit(setting.value, setting.unit)
        return self.say.setting(setting)

    def _basis(self) -> Iterator[str]:
        say, calculations = self.say, self.outcome.calculations
        given = [setting for calculation in calculations for setting in calculation.given]
        named = {
            name for setting in given if isinstance(setting.value, str) for name in concepts().lineage(setting.value)
        }
        subjects = () if self.outcome.subjects_assumed else self.outcome.subjects
        read = [*(say.label(name) for name in subjects if name not in named), *map(self._given, given)]
        if read:
            yield say.message("read", items=say.listing(dict.fromkeys(read)))
        beside_a_figure = {say.item(setting) for c in calculations for setting in self._what_sets_apart(c)}
        if assumed := [assumption.text for assumption in self.assumptions if assumption.text not in beside_a_figure]:
            yield say.message("assumed", items=say.listing(assumed))

    def _sources(self) -> Iterator[str]:
        locators: dict[str, dict[str, None]] = {}
        for cited in self.citations:
            locators.setdefault(cited.source, {})[cited.locator] = None
        shown = []
        for source in sorted((library().sources[name] for name in locators), key=lambda source: source.kind):
            if most := _MOST_LOCATORS[source.kind]:
                shown.append(", ".join([source.name, *list(locators[source.id])[:most]]))
        if shown:
            yield self.say.message("source", items="; ".join(shown))


def _settings(calculation: Calculation) -> list[Setting]:
    return [item for item in (*calculation.given, *calculation.assumptions) if isinstance(item, Setting)]


def _first_result(calculation: Calculation) -> str | None:
    return calculation.results[0].name if calculation.results else None


def _pin(calculation: Calculation, change: Setting) -> Pin:
    slot = registry()[calculation.tool].slots[change.name]
    assert not isinstance(change.value, tuple)
    value = next((option for option in slot.options if slot.setting(option).value == change.value), change.value)
    return Pin(field=change.name, value=value)


def _full_name(result: Result) -> str:
    qualifiers = (f"{q.name}={q.value}" if isinstance(q, Setting) else q.concept for q in result.qualifiers)
    return ".".join([result.name, *qualifiers])


def _shortened(words: str) -> str:
    return words if len(words) <= _LONGEST_QUOTE else words[:_LONGEST_QUOTE] + "…"
