"""What a student has done so far in one question: the answers carried forward and the mistakes charged."""

from dataclasses import dataclass, field
from typing import NamedTuple

from grader.bank.model import Mistake
from grader.maths.tree import Node


class Carried(NamedTuple):
    """An earlier answer as its step's formula. `correct` says that it was marked so."""

    item: str
    formula: Node
    correct: bool


@dataclass(slots=True)
class Trail:
    carried: dict[str, Carried] = field(default_factory=dict)
    # The steps whose value the student was free to pick.
    chosen: dict[str, Node] = field(default_factory=dict)
    # Each mistake that has cost marks, with the item where it did.
    charged: dict[Mistake, str] = field(default_factory=dict)
