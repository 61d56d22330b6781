"""Answer groups: the wrong answers that no listed mistake explains, gathered by what they say."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

from grader.bank.model import Item, Question
from grader.bank.paper import Paper
from grader.cohort.clusters import Answer, Cluster, clusters_of, headcount
from grader.cohort.fingerprints import Fingerprints, answer_key, fingerprint, value_of
from grader.marking.kinds import kind_of
from grader.marking.offers import Value
from grader.maths.errors import MathsError
from grader.maths.values import Tolerance


@dataclass(frozen=True, slots=True)
class Gathering:
    """Students who gave one answer to an item. With `own_numbers`, their right answers differ."""

    question: Question
    item: Item
    answers: Cluster
    own_numbers: bool

    @property
    def rows(self) -> list[int]:
        return sorted(row for answer in self.answers for row in answer.rows)

    @property
    def multiple_of_key(self) -> float | None:
        """What each student's figure is beside their own right answer, if that is what they share."""
        found = self.answers[0].fingerprint
        return found.sizes[0] if found and self.own_numbers and found.rounding is not None else None


class WrongAnswers:
    """Reads each different answer once, and keeps only its text and fingerprint. Use it inside `quietly`."""

    def __init__(self, paper: Paper, taken: Fingerprints) -> None:
        """It uses up the fingerprints that were `taken` already."""
        self._paper, self._taken = paper, taken
        self._answers: dict[str, dict[tuple[str, str | None], Answer]] = defaultdict(dict)

    def add(self, row: int, item_id: str, typed: str, seed: str | None) -> None:
        key = item_id, line, seed = answer_key(self._paper, item_id, typed, seed)
        known = self._answers[item_id]
        if (line, seed) not in known:
            found = self._taken.pop(key) if key in self._taken else fingerprint(self._paper, key)
            known[line, seed] = Answer(line, seed, found)
        known[line, seed].rows.append(row)

    def gatherings(self, least: int) -> list[Gathering]:
        """Those of `least` students or more, largest first and then in the paper's order."""
        found = [each for item in self._paper.outline.items for each in self._of_item(item, least)]
        return sorted(found, key=lambda each: -headcount(each.answers))

    def _of_item(self, item_id: str, least: int) -> Iterator[Gathering]:
        question, item = self._paper.find(item_id)

        @lru_cache(maxsize=256)
        def value(text: str, seed: str | None) -> Value:
            return value_of(*self._paper.find(item_id, seed), text)

        def same(first: Answer, second: Answer) -> bool:
            with suppress(MathsError):
                pair = value(first.text, first.seed), value(second.text, second.seed)
                return bool(kind_of(item).matches(item, *pair, item.tolerance))
            return False

        for own_numbers in (False, True):
            answers = [each for each in self._answers[item_id].values() if bool(each.seed) == own_numbers]
            tolerance = Tolerance(0.005) if own_numbers else item.tolerance
            for cluster in clusters_of(answers, tolerance, same, least):
                yield Gathering(question, item, cluster, own_numbers)
