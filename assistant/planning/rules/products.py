"""Which product is meant, where the person named none or only its maker."""

from collections.abc import Sequence

from assistant.planning.outcome import Outcome, Pick
from assistant.planning.rules.answering import answer
from assistant.planning.rules.interpretation import Interpretation
from assistant.planning.rules.subjects import is_about, is_kin, is_maker, most_general, most_specific
from assistant.topic import Pin
from knowledge.lexicon.concepts import concepts
from knowledge.library import library
from knowledge.search.index import Hit
from tools.core.calculation import Note, Setting, Term

_ALSO_FITS = 3.0
"""How far behind the best another product's form may be, and still be offered."""
_FITS_AS_WELL = 0.95


def which_product(candidates: Sequence[Interpretation]) -> Outcome | None:
    """The question back, where several products fit and it matters which."""
    best = candidates[0]
    if not all(map(is_maker, best.products)) or all(map(is_maker, products_of(best))):
        return None
    close = [meant for meant in candidates if best.score - meant.score < _ALSO_FITS]
    fitting = [name for meant in close for name in products_of(meant) if not is_maker(name)]
    products = most_general(_of_the_kind_said(fitting, best))
    if len(products) < 2 or (not best.form.capacity and _all_agree(close)):
        return None
    return _ask_which(products)


def whose_clause(hits: Sequence[Hit]) -> Outcome | None:
    """The question back, where no product is named and several makers have a rule that fits as well."""
    close = [library().entries[hit.id] for hit in hits if hit.coverage >= _FITS_AS_WELL * hits[0].coverage]
    makers = [[kin for name in entry.about for kin in concepts().lineage(name) if is_maker(kin)] for entry in close]
    distinct = list(dict.fromkeys(maker for of_entry in makers for maker in of_entry))
    return _ask_which(distinct) if makers[0] and len(distinct) > 1 else None


def _ask_which(products: Sequence[str]) -> Outcome:
    picks = tuple(
        Pick(Setting(name="product", concept="product", value=name), Pin(field="", value=name)) for name in products
    )
    note = Note(key="which", details={"what": Term(concept="product")})
    return Outcome("needs_input", note, missing=("product",), picks=picks)


def subjects_of(meant: Interpretation) -> tuple[str, ...]:
    """The products that an answer is about: those named, or the only one that fits."""
    named = [name for name in meant.products if is_about(meant.form, name)]
    if all(map(is_maker, named)) and len(only := products_of(meant)) == 1:
        named += only
    return tuple(most_specific(named))


def products_of(meant: Interpretation) -> list[str]:
    """The form's products that the person may mean."""
    if any(concepts().kind(name) != "product" for name in meant.form.about):
        return []
    kin = [name for name in meant.form.about if all(is_kin(name, named) for named in meant.products[-1:])]
    return _of_the_kind_said(kin, meant)


def _of_the_kind_said(products: list[str], meant: Interpretation) -> list[str]:
    """ "A chemical anchor" leaves out the mechanical ones."""
    said = {name for binding in meant.bindings for mention in binding.reading.mentions for name in mention.named}
    kinds = [
        name
        for name in said
        if concepts().kind(name) == "subject" and any(name in concepts().lineage(p) for p in products)
    ]
    return [name for name in products if concepts().lineage(name).issuperset(kinds)] or products


def _all_agree(candidates: Sequence[Interpretation]) -> bool:
    """Whether one maker's products all give the same figures."""
    outcomes = [answer(meant) for meant in candidates if meant.asks == candidates[0].asks]
    results = {tuple(c.results for c in outcome.calculations) for outcome in outcomes if outcome.status != "declined"}
    sources = {citation.source for outcome in outcomes for c in outcome.calculations for citation in c.citations}
    return len(outcomes) > 1 and outcomes[0].status == "answered" and len(results) == len(sources) == 1
