"""Concepts: what the lexicon's files say about each, merged."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import product
from pathlib import Path
from typing import Literal, NamedTuple

from pydantic import ValidationError

from knowledge.compiled import compiled
from knowledge.datafiles import DataError, pack_folders, read_yaml
from knowledge.languages import Language, Text, in_language
from knowledge.records import Record

WORDS = Path(__file__).parent / "words"
SHARED = WORDS.name
"""In place of a pack's name, for an entry that belongs to none."""
NEGATIVE = "not_"
"""A concept named `not_x` is `x` with its negation built in, as "uncracked" is."""

Kind = Literal["term", "product", "subject", "hazard", "aside", "offtopic", "grammar", "everyday"]


class Cue(NamedTuple):
    """Concepts that mean something when said together. `not_x` stands for a negated `x`."""

    atoms: tuple[str, ...]
    weak: bool = False
    unless: tuple[str, ...] = ()
    """Concepts that, said anywhere in the message, put it in doubt."""

    @classmethod
    def parse(cls, written: str, *, weak: bool = False) -> "Cue":
        together, _, unless = written.partition(" unless ")
        return cls(tuple(together.split()), weak, tuple(unless.split()))


class Pattern(Record):
    """A designation such as M12 or C25/30. `gives` maps concepts to `\\1 mm`, or to a code with no unit."""

    match: str
    gives: dict[str, str] = {}


class Written(Record):
    """One file's entry for a concept. Words are separated by commas, and `stem*` matches any ending."""

    kind: Kind | None = None
    label: Text | str | None = None
    is_a: tuple[str, ...] = ()
    affects: tuple[str, ...] = ()
    dimension: str | None = None
    means: tuple[str, ...] = ()
    hints: tuple[str, ...] = ()
    patterns: tuple[Pattern, ...] = ()
    any: str = ""
    symbols: str = ""
    en: str = ""
    he: str = ""
    it: str = ""
    zh: str = ""


@dataclass
class Concept:
    name: str
    kind: Kind = "term"
    label: Text | str | None = None
    parents: list[str] = field(default_factory=list)
    affects: list[str] = field(default_factory=list)
    """The subjects that a hazard weakens; none listed means all."""
    dimension: str = "length"
    """That of a `measure`."""
    means: list[Cue] = field(default_factory=list)
    patterns: list[Pattern] = field(default_factory=list)
    words: dict[str, list[str]] = field(default_factory=dict)
    """By language, or under `any` for names and `symbols` for letters that count only before a figure."""

    packs: set[str] = field(default_factory=set)

    def absorb(self, written: Written, pack: str) -> None:
        self.packs.add(pack)
        self.kind = written.kind or self.kind
        self.label = self.label or written.label
        self.dimension = written.dimension or self.dimension
        self.parents += written.is_a
        self.affects += written.affects
        self.means += [Cue.parse(cue) for cue in written.means]
        self.means += [Cue.parse(cue, weak=True) for cue in written.hints]
        self.patterns += written.patterns
        for group in ("any", "symbols", "en", "he", "it", "zh"):
            if words := [word.strip() for word in getattr(written, group).split(",") if word.strip()]:
                self.words.setdefault(group, []).extend(words)
        if self.kind == "product" and isinstance(written.label, str):
            self.words.setdefault("any", []).append(written.label)


class Concepts:
    def __init__(self, files: Iterable[Path]) -> None:
        self.all: dict[str, Concept] = {}
        for path in files:
            for name, entry in read_yaml(path).items():
                try:
                    self.all.setdefault(name, Concept(name)).absorb(Written.model_validate(entry), path.parent.name)
                except ValidationError as error:
                    raise DataError(f"{path}: {name}: {error}") from error
        self._lineage = {name: frozenset(self._ancestry(name, ())) for name in self.all}
        spoken = {kin for c in self.all.values() if c.words or c.patterns for kin in self._lineage[c.name]}
        spoken |= {role for c in self.all.values() for pattern in c.patterns for role in pattern.gives}
        spoken |= {name.removeprefix(NEGATIVE) for name in spoken}
        self._cues = {
            name: tuple(
                cue
                for cue in dict.fromkeys(self._expand(name, ()))
                if all(atom.removeprefix(NEGATIVE) in spoken for atom in cue.atoms)
            )
            for name in self.all
        }
        self._cued_by: dict[str, set[str]] = {}
        uses = Counter(atom for cues in self._cues.values() for cue in cues for atom in cue.atoms)
        for name, cues in self._cues.items():
            for cue in cues:
                self._cued_by.setdefault(min(cue.atoms, key=uses.__getitem__), set()).add(name)

    def __contains__(self, name: str) -> bool:
        return name in self.all

    def lineage(self, name: str) -> frozenset[str]:
        """The concept and everything that it is a kind of."""
        return self._lineage.get(name) or frozenset({name})

    def cues(self, name: str) -> tuple[Cue, ...]:
        """Every way of saying the concept: by its own words, or by what it means."""
        return self._cues.get(name) or (Cue((name,)),)

    def cued(self, atoms: frozenset[str]) -> dict[str, list[Cue]]:
        """Every concept that these say, alone or together, with the ways in which they say it."""
        possible = atoms.union(*(self._cued_by.get(atom, ()) for atom in atoms))
        found = {
            name: [cue for cue in self.cues(name) if atoms.issuperset(cue.atoms) and atoms.isdisjoint(cue.unless)]
            for name in possible
        }
        return {name: cues for name, cues in found.items() if cues}

    def kind(self, name: str) -> Kind:
        return self.all[name].kind if name in self.all else "term"

    def label(self, name: str, language: Language) -> str:
        """A code such as 8.8 or S275 is its own label."""
        label = self.all[name].label if name in self.all else None
        if label is None:
            return name
        return label if isinstance(label, str) else in_language(label, language)

    def _ancestry(self, name: str, trail: tuple[str, ...]) -> Iterator[str]:
        yield name
        if name in self.all and name not in trail:
            for parent in self.all[name].parents:
                yield from self._ancestry(parent, (*trail, name))

    def _expand(self, name: str, trail: tuple[str, ...]) -> Iterator[Cue]:
        yield Cue((name,))
        if name in self.all and name not in trail:
            for cue in self.all[name].means:
                for parts in product(*(list(self._expand(part, (*trail, name))) for part in cue.atoms)):
                    atoms = tuple(dict.fromkeys(atom for part in parts for atom in part.atoms))
                    unless = tuple(other for part in (cue, *parts) for other in part.unless)
                    yield Cue(atoms, cue.weak or any(part.weak for part in parts), unless)


def lexicon_files() -> list[Path]:
    in_packs = [path for folder in pack_folders() for path in sorted(folder.glob("lexicon*.yaml"))]
    return [*sorted(WORDS.glob("*.yaml")), *in_packs]


@compiled
def concepts() -> Concepts:
    return Concepts(lexicon_files())
