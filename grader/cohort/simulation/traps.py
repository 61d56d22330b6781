"""What tends to go wrong in one question. A whole cohort shares it."""

from functools import cached_property

from grader.bank.model import Item, Mistake, Question, Replacement
from grader.cohort.simulation.dice import Dice
from grader.marking.slips import slips_of

_ITEMS_WITH_SLIPS = 3
_FAVOURITE = 0.5


class Traps:
    def __init__(self, question: Question, seed: int, spread: float) -> None:
        self._question, self._seed = question, seed
        dice = Dice(seed, question.id)
        self.appeal = dice.between(0.3, 1)
        self.difficulty = {item: 1 + spread * dice.between(-0.85, 0.85) for item in question.items}
        # What the examiner remarked on is what happened most.
        weights = {
            mistake: dice.between(0.2, 1) * (4 if mistake.spec.examiner else 1)
            for mistake in question.mistakes.values()
            if mistake.ways or mistake.instead
        }
        self._shares = {mistake: weight / sum(weights.values()) for mistake, weight in weights.items()}

    def mistakes(self, dice: Dice, expected: float) -> list[Mistake]:
        """At most two, which can be made together."""
        made = dice.shuffled(one for one, share in self._shares.items() if dice.chance(share * expected))[:2]
        clash = any(one.id in other.spec.excludes for one in made for other in made)
        return made[:1] if clash else made

    def slip(self, dice: Dice, rate: float, weakness: float) -> Replacement:
        """One slip is a favourite that catches strong and weak alike, as in a real cohort."""
        if dice.chance(rate * _FAVOURITE):
            return next(iter(self._slips), {})
        return dice.pick(self._slips or [{}]) if dice.chance(rate * (1 - _FAVOURITE) * weakness) else {}

    @cached_property
    def _slips(self) -> list[Replacement]:
        dice = Dice(self._seed, self._question.id, "slips")
        items = dice.shuffled(
            item for item in self._question.items.values() if item.step and item.kind != "choice"
        )
        return dice.shuffled(slip for item in items[:_ITEMS_WITH_SLIPS] for slip in self._slips_of(item))

    def _slips_of(self, item: Item) -> list[Replacement]:
        """The simplest of each kind. Nobody slips a power of ten into algebra."""
        simplest = {slip.tag: slip for slip in reversed(slips_of(self._question, item))}
        likely = (slip for tag, slip in sorted(simplest.items()) if item.numeric or tag != "power-of-ten")
        return [{slip.step: slip.formula} for slip in likely]
