"""What every kind of answer provides."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from math import isfinite, isnan
from typing import ClassVar

from grader.bank.model import Item, Question
from grader.marking.offers import Offer, Value
from grader.marking.scenarios import Scenario
from grader.maths.errors import MathsError
from grader.maths.reading import Form, Line, Reading
from grader.maths.values import Tolerance


@lru_cache(maxsize=2048)
def _line(item: Item, text: str, form: Form) -> Line:
    return Line(text, item.vocabulary, form, item.words)


class Kind:
    """A kind reads an answer, says what it offers, and compares an offer with a target."""

    form: ClassVar[Form] = "value"

    def readings(self, item: Item, text: str) -> Iterator[Reading]:
        """The usual reading and then any others. Raises ReadError if there is no usual one."""
        line = _line(item, text, self.form)
        yield line.reading
        yield from line.other_readings()

    def guesses(self, item: Item, reading: Reading) -> list[Reading]:
        """The separate answers in a hedge such as `3 or 4`."""
        return [reading]

    def offers(self, question: Question, item: Item, reading: Reading) -> list[Offer]:
        """The plainest meaning first, doubts last. Raises DoubtError, or MathsError if it means nothing."""
        raise NotImplementedError

    def matches(self, item: Item, target: Value, offered: Value, tolerance: Tolerance) -> bool | None:
        raise NotImplementedError

    def size(self, item: Item, value: Value) -> list[float] | None:
        """A few magnitudes that matching values share, if this kind has any."""
        return None

    def is_costly(self, scenarios: Iterable[Scenario]) -> bool:
        """Whether comparing with them could take seconds."""
        return False

    def fits(self, item: Item, target: Value, offered: Value, tolerance: Tolerance) -> bool:
        """Whether they surely match. It is quick where they do not."""
        try:
            return self.might_match(item, target, offered, tolerance) and bool(
                self.matches(item, target, offered, tolerance)
            )
        except MathsError:
            return False

    def might_match(self, item: Item, target: Value, offered: Value, tolerance: Tolerance) -> bool:
        """A quick look that spares most of the comparisons with mistakes and slips."""
        sizes, others = self.size(item, target), self.size(item, offered)
        if sizes is None or others is None:
            return target.is_defined
        relative, absolute, rounding = tolerance
        share, one_is_far = relative + 10 * rounding + 1e-6, False
        for place, ours in enumerate(sizes):
            allowed = share * ours + (absolute or (0 if ours else 1e-14))
            # Where the target is undefined, the answer may be anything.
            if not (abs(ours - others[place]) <= allowed or isnan(ours)):
                if one_is_far:
                    return False
                one_is_far = True
        return isfinite(sum(sizes)) or (target.has_size and target.is_defined)
