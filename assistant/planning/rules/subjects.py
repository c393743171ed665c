"""Which products a conversation names, and which forms are about them."""

from collections.abc import Iterable, Sequence
from functools import cache

from assistant.planning.rules.cues import all_forms
from assistant.reading.reading import Mention, Reading
from knowledge.lexicon.concepts import concepts
from tools.core.tool import Form


def is_product(mention: Mention) -> bool:
    return all(concepts().kind(name) == "product" for name in mention.named)


def named_products(readings: Sequence[Reading]) -> tuple[str, ...]:
    """The products now under discussion. A later name replaces an earlier one, unless it is only its maker."""
    products: list[str] = []
    for reading in readings:
        mentions = [mention for mention in reading.mentions if is_product(mention) and not mention.denied]
        named = most_specific(name for mention in mentions for name in sorted(mention.named))
        if not all(any(name in concepts().lineage(old) for old in products) for name in named):
            products = named
    return tuple(products)


def most_specific(names: Iterable[str]) -> list[str]:
    unique = list(dict.fromkeys(names))
    return [name for name in unique if not any(name != other and name in concepts().lineage(other) for other in unique)]


def most_general(names: Iterable[str]) -> list[str]:
    unique = list(dict.fromkeys(names))
    return [name for name in unique if (concepts().lineage(name) - {name}).isdisjoint(unique)]


def is_kin(first: str, second: str) -> bool:
    """Whether one is the other, or a kind of it."""
    return first in concepts().lineage(second) or second in concepts().lineage(first)


@cache
def family_of(form: Form) -> frozenset[str]:
    """The form's subjects and everything that they are kinds of."""
    return frozenset().union(*map(concepts().lineage, form.about))


@cache
def is_about(form: Form, subject: str) -> bool:
    return subject in family_of(form) or not concepts().lineage(subject).isdisjoint(form.about)


@cache
def forms_about(products: tuple[str, ...]) -> list[Form]:
    return [form for form in all_forms().values() if not products or any(is_about(form, name) for name in products)]


@cache
def is_foreign(product: str) -> bool:
    """A product that the lexicon knows only in order to decline it."""
    return not any(
        product in family_of(form) or any(_is_variant(product, subject) for subject in form.about)
        for form in all_forms().values()
    )


def _is_variant(product: str, subject: str) -> bool:
    return subject in concepts().lineage(product) and concepts().kind(subject) == "product" and not is_maker(subject)


def is_maker(name: str) -> bool:
    return "maker" in concepts().all[name].parents


@cache
def trades_of(form: Form) -> frozenset[str]:
    """The broadest subjects that it falls under: anchors, steel, roofs."""
    return trades_among(form.about)


def trades_among(subjects: Iterable[str]) -> frozenset[str]:
    family = frozenset().union(*map(concepts().lineage, subjects))
    return frozenset(name for name in family if concepts().kind(name) == "subject" and not concepts().all[name].parents)
