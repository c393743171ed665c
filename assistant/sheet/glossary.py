"""Every word that a sheet can need, as it stood on the day.

An answer holds figures and keys, and names by digest the glossary that words them. Each glossary is stored once, so
answering costs nothing more, and a sheet reads the same after packs, labels or messages have changed.
"""

import hashlib
import json
import zlib
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from assistant.wording.catalogue import catalogue
from assistant.wording.phrases import Phrases
from knowledge.compiled import compiled
from knowledge.languages import Text, in_language
from knowledge.lexicon.concepts import concepts
from knowledge.library import library
from knowledge.records import Erratum

VERSION_KEY = "wording"
"""Where `Answer.versions` holds the digest."""


class Glossary(NamedTuple):
    """Stored for good, so a field may be added with a default, but never renamed."""

    messages: dict[str, Text]
    labels: dict[str, Text | str]
    sources: dict[str, str]
    titles: dict[str, Text]
    """Of sources and of entries."""
    texts: dict[str, Text]
    """Of clauses and errata."""
    errata: dict[str, list[str]]
    """The tables and clauses that each erratum bears on."""


class Packed(NamedTuple):
    digest: str
    body: bytes


@compiled
def current_glossary() -> Packed:
    packs = library()
    glossary = Glossary(
        messages=catalogue(),
        labels={name: concept.label for name, concept in concepts().all.items() if concept.label},
        sources={name: source.name for name, source in packs.sources.items()},
        titles={name: titled.title for name, titled in (packs.sources | packs.entries).items()},
        texts={name: entry.text for name, entry in (packs.clauses | packs.errata).items()},
        errata={name: _borne_on(erratum) for name, erratum in packs.errata.items()},
    )
    content = json.dumps(glossary._asdict(), ensure_ascii=False, sort_keys=True).encode()
    return Packed(hashlib.sha256(content).hexdigest()[:12], zlib.compress(content, level=1))


def _borne_on(erratum: Erratum) -> list[str]:
    tables = {f"{erratum.source}/{cell.table}" for cell in erratum.cells}
    return sorted(tables | {clause.id for clause in library().clauses.values() if erratum.id in clause.errata})


@lru_cache(maxsize=4)
def unpacked(body: bytes) -> Glossary:
    return Glossary(**json.loads(zlib.decompress(body)))


@dataclass(frozen=True)
class KeptPhrases(Phrases):
    """Phrases from a glossary. Only a heading that a later layout added comes from today's catalogue."""

    glossary: Glossary

    def has_message(self, key: str) -> bool:
        return key in self.glossary.messages

    def has_label(self, concept: str) -> bool:
        return concept in self.glossary.labels

    def message(self, key: str, /, **details: object) -> str:
        if not self.has_message(key):
            return super().message(key, **details)
        return in_language(self.glossary.messages[key], self.language).format_map(details)

    def label(self, concept: str) -> str:
        label = self.glossary.labels.get(concept, concept)
        return label if isinstance(label, str) else in_language(label, self.language)

    def source(self, source_id: str) -> str:
        return self.glossary.sources.get(source_id, source_id)

    def title(self, name: str) -> str:
        return self._from(self.glossary.titles, name)

    def text(self, entry_id: str) -> str:
        return self._from(self.glossary.texts, entry_id)

    def _from(self, texts: dict[str, Text], name: str) -> str:
        return in_language(texts[name], self.language) if name in texts else name
