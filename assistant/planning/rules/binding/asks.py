"""Which of a form's results a message asks for."""

from assistant.planning.rules.binding.bound import ASK_BY_HINT, ASK_BY_NAME, PER_FURTHER_WORD, PLAIN_ASK, Binding
from assistant.planning.rules.cues import Said, sayings
from assistant.reading.reading import ONE_PHRASE, Mention
from tools.core.fields import Slot

_A_LABEL = 0.6


def bind_asks(binding: Binding, slot: Slot, claimed: set[Mention]) -> None:
    """The most specific wording first; a further result needs a word of its own."""
    candidates = [
        (_ask_score(said, slot.concept_of(option), claimed) * _unless_a_label(said, binding), option, said)
        for option in slot.options
        for said in sayings(binding.reading, slot.concept_of(option))
        if not claimed.issuperset(said.mentions)
    ]
    spent = set(claimed)
    for score, option, said in sorted(candidates, key=lambda candidate: -candidate[0]):
        fresh = [mention for mention in said.mentions if mention not in spent]
        twin = bool(binding.asks) and slot.concept_of(option) == slot.concept_of(binding.asks[-1])
        shares_from_afar = len(fresh) < len(said.mentions) and said.spread > 2 * ONE_PHRASE
        asked_by = (word for _, words in binding.asked_by.values() for word in words)
        listed = bool(fresh) and any(binding.reading.joins(word, fresh[0]) for word in asked_by)
        too_faint = shares_from_afar or ((said.cue.weak or score < 2) and not listed)
        if score < 1 or not (twin or (fresh and not (binding.asks and too_faint))):
            continue
        if option not in binding.asks:
            binding.asks.append(option)
            binding.asked_by[option] = score, said.mentions
            binding.ask_score += 0 if twin else score if len(binding.asks) == 1 else score / 2
        spent.update(said.mentions)
    binding.used |= spent
    binding.score += binding.ask_score


def _unless_a_label(said: Said, binding: Binding) -> float:
    """A word with its figure after it gives that figure, and seldom asks for one."""
    last = max(said.mentions, key=lambda word: word.start)
    plain = (figure for figure in binding.reading.figures if not figure.role and not figure.before_a_noun)
    return _A_LABEL if any(figure.start > last.start and not figure.gap(last) for figure in plain) else 1


def _ask_score(said: Said, concept: str, claimed: set[Mention]) -> float:
    base = ASK_BY_HINT if said.cue.weak else ASK_BY_NAME if said.cue.atoms == (concept,) else PLAIN_ASK
    further = sum(mention not in claimed for mention in said.mentions) - 1
    borrowed = sum(mention in claimed for mention in said.mentions)
    return said.stress * (
        base + PER_FURTHER_WORD * further * (0.4 if said.cue.weak else 1) - 0.8 * borrowed - min(0.3 * said.spread, 1.9)
    )
