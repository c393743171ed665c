"""What a sheet says, in one language. It reads only the stored answer and its glossary, never today's packs."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup

from assistant.answer import Answer
from assistant.sheet.drawings import drawings
from assistant.sheet.drawings.canvas import Drawing
from assistant.sheet.glossary import KeptPhrases
from assistant.sheet.mathml import equation
from assistant.wording.phrases import sentence
from tools.core.calculation import Calculation, Check, Citation, Note, Setting, Step

_STEPS_AT_FULL_SIZE = 32
"""With more, the sheet is printed in smaller type, to keep to two pages."""


class Fact(NamedTuple):
    label: str
    value: str = ""


class Bar(NamedTuple):
    label: str
    basis: str
    """What tells it from another check of the same name, as when two methods are both applied."""
    share: str
    """Empty for a rule that is simply met or not."""
    filled: float
    passed: bool


class Line(NamedTuple):
    """Neighbouring steps that rest on one entry."""

    title: str
    reference: int
    marks: list[str]
    equations: list[Markup]


class Caveat(NamedTuple):
    mark: str
    text: str
    as_written: bool = False
    """It exists only in the answer's own language."""


class Reference(NamedTuple):
    number: int
    locator: str
    title: str
    """Empty where the working has given it."""
    marks: list[str]


class SourceUsed(NamedTuple):
    name: str
    title: str
    edition: str
    references: list[Reference]


@dataclass(frozen=True)
class Contents:
    answer: Answer
    say: KeptPhrases

    @cached_property
    def as_asked(self) -> KeptPhrases:
        return KeptPhrases(self.answer.language, self.say.glossary)

    @property
    def parts(self) -> list["Part"]:
        return [Part(number, calculation, self) for number, calculation in enumerate(self.answer.calculations, 1)]

    @property
    def is_long(self) -> bool:
        return sum(len(calculation.steps) for calculation in self.answer.calculations) > _STEPS_AT_FULL_SIZE

    @property
    def subjects(self) -> str:
        return self.say.listing(map(self.say.label, self.answer.subjects))

    @property
    def subjects_assumed(self) -> bool:
        assumed = {item.text for item in self.answer.assumptions}
        return not assumed.isdisjoint(map(self.as_asked.label, self.answer.subjects))

    @cached_property
    def errata(self) -> list[str]:
        return [cited.id for cited in self.answer.citations if cited.id in self.say.glossary.errata]

    @property
    def caveats(self) -> list[Caveat]:
        """Every stored warning appears: reworded where its key is known, and otherwise as it was written."""
        reworded = {caveat.text for caveat in self._worded(self.as_asked)}
        others = [Caveat(w.code, w.text, as_written=True) for w in self.answer.warnings if w.text not in reworded]
        return list(dict.fromkeys([*self._worded(self.say), *others]))

    @cached_property
    def references(self) -> dict[str, Reference]:
        citations = self._checked_citations
        sources = list(dict.fromkeys(cited.source for cited in citations))
        worked = {step.citation for calculation in self.answer.calculations for step in calculation.steps}
        return {
            cited.id: Reference(
                number, cited.locator, "" if cited.id in worked else self.say.title(cited.id), self._marks(cited)
            )
            for number, cited in enumerate(sorted(citations, key=lambda cited: sources.index(cited.source)), 1)
        }

    @property
    def sources(self) -> list[SourceUsed]:
        used: dict[str, list[Reference]] = {}
        for cited in self._checked_citations:
            used.setdefault(cited.source, []).append(self.references[cited.id])
        say, versions = self.say, self.answer.versions
        return [SourceUsed(say.source(s), say.title(s), versions.get(s, ""), found) for s, found in used.items()]

    @property
    def _checked_citations(self) -> list[Citation]:
        """A quotation names its own source, and must not pass for one of ours."""
        quoted = {quotation.id for quotation in self.answer.quotations}
        return [cited for cited in self.answer.citations if cited.id not in quoted]

    def _worded(self, say: KeptPhrases) -> Iterator[Caveat]:
        yield from (Caveat(note.code, say.note(note)) for c in self.answer.calculations for note in c.warnings)
        yield from (Caveat("erratum", say.text(erratum)) for erratum in self.errata)

    def _marks(self, cited: Citation) -> list[str]:
        corrected = any(cited.id in (erratum, *self.say.glossary.errata[erratum]) for erratum in self.errata)
        return ["erratum"] * corrected + ["unconfirmed"] * cited.unconfirmed


@dataclass(frozen=True)
class Part:
    """One calculation."""

    number: int
    calculation: Calculation
    contents: Contents

    @property
    def say(self) -> KeptPhrases:
        return self.contents.say

    @property
    def name(self) -> str:
        """Where there are several: its main source, and the inputs that the others do not share."""
        every, say = self.contents.answer.calculations, self.say
        if len(every) == 1:
            return ""
        sources = Counter(cited.source for cited in self.calculation.citations).most_common(1)
        shared = set.intersection(*(set(map(say.setting, other.given)) for other in every))
        own = [words for words in map(say.setting, self.calculation.given) if words not in shared]
        return f"{self.number}. {say.listing([*(say.source(source) for source, _ in sources), *own])}"

    @property
    def verdict(self) -> str:
        if not self.calculation.verdict:
            return ""
        return self.say.message(f"sheet.{self.calculation.verdict}") + self.say.utilisation(self.calculation)

    @property
    def results(self) -> list[Fact]:
        say, results = self.say, self.calculation.results_beside_verdict
        return [Fact(sentence(say.result_label(result)), say.result_value(result)) for result in results]

    @property
    def findings(self) -> list[str]:
        calculation, say = self.calculation, self.say
        found = [*(sentence(say.note(note)) for note in calculation.findings), *map(say.text, calculation.clauses)]
        if calculation.alternatives:
            found.append(say.would_pass(calculation.alternatives))
        return found

    @property
    def given(self) -> list[Fact]:
        return [self._input(setting) for setting in self.calculation.given]

    @property
    def assumed(self) -> list[Fact]:
        return [self._input(item) for item in self.calculation.assumptions]

    @property
    def bars(self) -> list[Bar]:
        checks = dict.fromkeys(self.calculation.checks)
        names = Counter(check.name for check in checks)
        bases = {check: step.citation for step, check in self._steps() if check and names[check.name] > 1}
        return [
            Bar(
                sentence(self.say.label(check.name)),
                self.say.title(bases[check]) if check in bases else "",
                self.say.percentage(check.utilisation) if check.utilisation else "",
                round(100 * max(0, min(check.utilisation, 1)), 1),
                check.passed,
            )
            for check in checks
        ]

    @property
    def drawings(self) -> list[Drawing]:
        return drawings(self.calculation.sketch, self.say) if self.calculation.sketch else []

    @property
    def working(self) -> list[Line]:
        say, lines = self.say, []
        decimal_mark = say.message("number_marks")[0]
        # A unit inside a formula is a symbol, even where the language has a word for it.
        symbols = KeptPhrases("en", say.glossary)
        for (cited, check), run in groupby(self._steps(), key=lambda pair: (pair[0].citation, pair[1])):
            title, reference = say.label(check.name) if check else say.title(cited), self.contents.references[cited]
            equations = [equation(step, symbols.unit(step.unit), decimal_mark) for step, _ in run]
            lines.append(Line(sentence(title), reference.number, reference.marks, equations))
        return lines

    def _steps(self) -> Iterator[tuple[Step, Check | None]]:
        """Each step once, with the check whose utilisation it is."""
        unmatched, seen = list(self.calculation.checks), set()
        for step in self.calculation.steps:
            check = next((c for c in unmatched if step.symbol == "η" and c.utilisation == step.result), None)
            if check:
                unmatched.remove(check)
            if (step, check) not in seen:
                seen.add((step, check))
                yield step, check

    def _input(self, item: Setting | Note) -> Fact:
        if isinstance(item, Note) or isinstance(item.value, bool):
            return Fact(sentence(self.say.item(item)))
        if not self.say.has_label(item.concept):
            return Fact(sentence(self.say.value(item)))
        return Fact(sentence(self.say.label(item.concept)), self.say.value(item))
