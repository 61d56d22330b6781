"""Turns an account of an answer into a verdict and the reasons that add up to its mark."""

from functools import lru_cache
from typing import NamedTuple

from grader.bank.model import Item, Mistake, Question
from grader.marking.accounts import Account
from grader.marking.offers import Offer
from grader.marking.results import Reason, Verdict
from grader.marking.trail import Trail
from grader.maths.tree import symbols
from grader.maths.units import readable

# What each fault keeps where the rubric gives it no share.
_USUAL_SHARES = {
    "unit-missing": 0.5,
    "unit-wrong": 0.0,
    "unit-on-formula": 1.0,
    "direction-missing": 0.0,
    "symbol-not-allowed": 0.0,
    "significant-figures": 0.5,
    "decimal-places": 0.5,
    "form": 0.5,
}
_FORMS = {"single-fraction": "a single fraction", "evaluated": "worked out to a number"}


class Outcome(NamedTuple):
    """`charged` are the rubric's mistakes that cost marks here, and `ids` name those and any other faults."""

    verdict: Verdict
    marks: float
    reasons: tuple[Reason, ...]
    ids: tuple[str, ...] = ()
    charged: tuple[Mistake, ...] = ()
    slip: str | None = None

    def plus(self, *reasons: Reason) -> "Outcome":
        """With more reasons, which carry no marks."""
        return Outcome(self.verdict, self.marks, self.reasons + reasons, *self[3:])


def charge(question: Question, item: Item, offer: Offer, account: Account, trail: Trail) -> Outcome:
    if not (account.mistakes or account.faults or offer.faults):
        return _full_marks(*_opening(account, [], trail), item.out_of)
    # A mistake that leaves a symbol in is not charged for the symbol as well.
    faults = [
        f for f in (*account.faults, *offer.faults) if f != "symbol-not-allowed" or not account.mistakes
    ]
    named: dict[Mistake | str, str] = {mistake: f"{mistake.title}." for mistake in account.mistakes}
    for fault in faults:
        listed = (m for m in question.mistakes.values() if fault in m.spec.fault and m.shows_on(item.id))
        named.setdefault(next(listed, fault), describe_fault(fault, item, offer))
    repeated = [m for m in named if isinstance(m, Mistake) and m.charged_once and m in trail.charged]
    verdict, opening = _opening(account, repeated, trail)
    reasons, ids, charged, marks = [], [], [], item.out_of
    for cause, text in named.items():
        share = cause.keep(item.id) if isinstance(cause, Mistake) else _USUAL_SHARES[cause]
        if cause in repeated or (isinstance(cause, str) and share == 1):
            reasons += [Reason("note", text)] * isinstance(cause, str)
            continue
        name = cause.id if isinstance(cause, Mistake) else cause
        reasons.append(Reason(f"mistake:{name}", text, round(round(marks * share, 2) - marks, 2)))
        marks = round(marks * share, 2)
        ids.append(name)
        charged += [cause] if isinstance(cause, Mistake) else []
    if not ids:
        return _full_marks(verdict, opening, item.out_of).plus(*reasons)
    if not charged and not marks:
        return Outcome("wrong", 0, tuple(Reason(r.tag.removeprefix("mistake:"), r.text) for r in reasons))
    if verdict == "correct":
        first = Reason("otherwise-right", "The full marks, less what follows.", item.out_of)
    else:
        first = Reason("otherwise-follows", f"Otherwise, {opening[0].lower()}{opening[1:]}", item.out_of)
    return Outcome("mistake", marks, (first, *reasons), tuple(ids), tuple(charged))


@lru_cache(maxsize=1024)
def _full_marks(verdict: Verdict, text: str, marks: float) -> Outcome:
    return Outcome(verdict, marks, (Reason(verdict.replace("_", "-"), text, marks),))


def _opening(account: Account, repeated: list[Mistake], trail: Trail) -> tuple[Verdict, str]:
    if repeated:
        places = " and ".join(dict.fromkeys(trail.charged[mistake] for mistake in repeated))
        return "follow_through", f"This is right given the mistake in {places}, which is charged only once."
    wrong = [answer.item for answer in account.followed if not answer.correct]
    if wrong:
        return "follow_through", f"This follows correctly from your own answer to {' and '.join(wrong)}."
    if account.followed:
        return "correct", f"Correct, using your answer to {' and '.join(a.item for a in account.followed)}."
    return "correct", "Correct."


def describe_fault(fault: str, item: Item, offer: Offer) -> str:
    require = item.rubric.require
    unit = f"a unit such as `{readable(item.unit.text)}`" if item.unit and item.unit.text else "no unit"
    match fault:
        case "unit-missing":
            return f"The figure needs {unit}."
        case "unit-wrong":
            return f"The unit is of the wrong kind: this answer needs {unit}."
        case "unit-on-formula":
            return "A formula in symbols needs no unit: the symbols carry their own."
        case "direction-missing":
            return "This is the size of the vector, but its direction is missing."
        case "symbol-not-allowed":
            used = sorted(item.forbidden.intersection(symbols(offer.value.tree)) or item.forbidden)
            return f"The answer may not be given in terms of `{'`, `'.join(used)}`."
    assert require is not None
    if fault == "form":
        return f"The answer should be {_FORMS.get(require.form or '', require.form)}."
    count = require.significant_figures if fault == "significant-figures" else require.decimal_places
    return (
        f"The answer should be given to {count} {fault.replace('-', ' ').removesuffix('s' * (count == 1))}."
    )
