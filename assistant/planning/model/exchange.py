"""One message's dealings with the model's calls: each is checked, run, and answered."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from assistant.planning.model.audit import Audit, Disputed, Refused, find_quote
from assistant.planning.model.menu import DECLINE, EXPLAIN, OPEN, QUOTE, SEARCH, Menu
from assistant.planning.model.prose import supported
from assistant.planning.outcome import Outcome, declined
from assistant.planning.rules.answering import answer
from assistant.planning.rules.clauses import quoting
from assistant.planning.rules.cues import all_forms
from assistant.planning.rules.doubts import with_leftovers
from assistant.planning.rules.interpretation import Interpretation, interpret, interpretations
from assistant.planning.rules.products import subjects_of
from assistant.planning.rules.subjects import named_products
from assistant.reading.reader import read_together
from assistant.topic import Turn
from knowledge.lexicon.concepts import concepts
from knowledge.library import library
from knowledge.search.analysis import analyse
from tools.clause_search import find_clauses
from tools.core.calculation import Calculation, Detail, Note, Term
from tools.core.tool import Form

_CLAUSES_SHOWN = 3


class Exchange:
    def __init__(self, turns: Sequence[Turn], last_form: str | None, by_rules: Outcome) -> None:
        self._turns = turns
        self._by_rules = by_rules
        self._readings = read_together([turn.message for turn in turns])
        self._products = named_products(self._readings)
        self._served: list[Interpretation] = []
        self._calculations: list[Calculation] = []
        self._found: set[str] = set()
        likeliest = [all_forms()[name] for name in by_rules.considered]
        self.menu = Menu(likeliest or [meant.form for meant in interpretations(turns, last_form)], self._products)
        self.ending: Outcome | None = None
        """Set by a call after which there is nothing more for the model to do."""

    def call(self, name: str, arguments: Mapping[str, Any]) -> str:
        """What to tell the model. Raises `Refused`."""
        if own := {SEARCH: self._search, EXPLAIN: self._explain, DECLINE: self._decline, OPEN: self._open}.get(name):
            return own(arguments)
        if form := self.menu.form(name):
            return self._calculate(form, arguments)
        raise Refused(f"There is no tool named {name}.")

    @property
    def is_complete(self) -> bool:
        """Whether the calls so far leave nothing of the message unused, so that another round would be wasted."""
        served = self._served
        return (
            len(served) == 1
            and served[0].form.name == self._by_rules.form
            and not served[0].latest.spare
            and len(self._by_rules.calculations) <= len(self._calculations)
        )

    def result(self) -> Outcome | None:
        """The calculations made, unless they pass over a strength check that the reader saw was asked for."""
        checked = any(meant.form.capacity for meant in self._served)
        if not self._served or (self._by_rules.verdict_given and not checked):
            return None
        last = self._served[-1]
        subjects = tuple(dict.fromkeys(name for meant in self._served for name in subjects_of(meant)))
        outcome = Outcome(
            "answered", calculations=tuple(reversed(self._calculations)), subjects=subjects, form=last.form.name
        )
        return with_leftovers(outcome, *reversed(self._served))

    def _calculate(self, form: Form, arguments: Mapping[str, Any]) -> str:
        meant = interpret(form, self._turns, self._products, None)
        earlier = [result for calculation in self._calculations for result in calculation.results]
        audit = Audit(meant, arguments.get(QUOTE), earlier)
        if self._by_rules.missing == ("product",) and not audit.quotes_unread_words():
            self.ending = self._by_rules
            return ""
        try:
            audit.accept({name: value for name, value in arguments.items() if name != QUOTE})
        except Disputed as disputed:
            outcome = disputed.question
        else:
            outcome = answer(meant)
        if outcome.status != "answered":
            self.ending = replace(outcome, form=form.name)
            return ""
        if outcome.calculations[0] in self._calculations:
            raise Refused("That was already calculated. Stop calling tools.")
        self._served.append(meant)
        self._calculations += outcome.calculations
        first = outcome.calculations[0]
        results = [[r.name, r.value if isinstance(r.value, str) else round(r.value, 3), r.unit] for r in first.results]
        return json.dumps({"results": results, "verdict": first.verdict})

    def _search(self, arguments: Mapping[str, Any]) -> str:
        query = arguments.get("query")
        if not isinstance(query, str):
            raise Refused("query must be a string.")
        hits = find_clauses(analyse(query[:500]), self._products, _CLAUSES_SHOWN)
        self._found.update(hit.id for hit in hits)
        self.menu.clauses_found = bool(self._found)
        return json.dumps(
            {hit.id: getattr(library().entries[hit.id], "text", {}).get("en") for hit in hits}, ensure_ascii=False
        )

    def _explain(self, arguments: Mapping[str, Any]) -> str:
        ids = arguments.get("ids")
        if not (isinstance(ids, list) and ids and all(isinstance(one, str) and one in self._found for one in ids)):
            raise Refused("ids must list only ids that clause_search returned.")
        if self._by_rules.verdict_given:
            raise Refused("The person asks for a check. Call its calculator.")
        chosen = list(dict.fromkeys(ids))
        self.ending = replace(
            quoting(chosen, self._readings[-1].text), prose=supported(arguments.get("explanation"), chosen)
        )
        return ""

    def _decline(self, arguments: Mapping[str, Any]) -> str:
        condition = arguments.get("condition")
        if condition == "off_topic":
            self.ending = declined("off_topic")
        elif isinstance(condition, str) and concepts().kind(condition) == "hazard":
            if not (quoted := find_quote(arguments.get(QUOTE), self._readings)):
                raise Refused("quote must be the person's exact words.")
            details: dict[str, Detail] = {"what": Term(concept=condition), "said": quoted[0].quote(quoted[1])}
            self.ending = Outcome("declined", Note(key="not_covered", details=details), form=self._by_rules.form)
        else:
            raise Refused("condition must be one of those listed.")
        return ""

    def _open(self, arguments: Mapping[str, Any]) -> str:
        if not (form := self.menu.form(str(arguments.get("name")))):
            raise Refused("name must be one of those listed.")
        self.menu.open(form)
        return "It is now listed."
