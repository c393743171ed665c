import json
import re

from knowledge.lexicon.concepts import concepts
from knowledge.lexicon.sieve import Sieve
from knowledge.text import clean, fold
from tests.assistant.processes import ROOT


def test_it_rules_out_most_patterns_and_none_that_matches():
    patterns = [pattern.match for concept in concepts().all.values() for pattern in concept.patterns]
    sieve, compiled = Sieve(patterns), list(map(re.compile, patterns))
    lines = [line for path in ROOT.glob("questions/*.jsonl") for line in path.read_text("utf-8").splitlines()[::8]]
    texts = [fold(clean(json.loads(line)["turns"][0])) for line in lines]
    for text in texts:
        assert {number for number, pattern in enumerate(compiled) if pattern.search(text)} <= {*sieve.possible(text)}
    assert sum(len(sieve.possible(text)) for text in texts) < len(texts) * len(patterns) / 2
