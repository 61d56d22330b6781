"""Reads each item of a question whose solver is ready."""

import math
import re
from contextlib import suppress

from grader.bank.formulas import AuthorError, Faults, check_known, read_formula, read_tolerance
from grader.bank.model import Item, Question
from grader.bank.rubric_schema import ItemRubric
from grader.bank.schema import ItemSpec
from grader.maths.algebra import residual
from grader.maths.errors import MathsError, ReadError
from grader.maths.normalise import BREAK, GREEK_NAMES, normalise
from grader.maths.polynomials import as_fraction
from grader.maths.reading import Line
from grader.maths.tree import COMPARISONS, RELATIONS, Node, contains, symbols
from grader.maths.unit_reader import read_unit
from grader.maths.units import DIMENSIONLESS, Unit
from grader.maths.values import IDENTICAL, Tolerance
from grader.maths.vocabulary import Vocabulary
from grader.maths.wrappers import DIRECTIONS, squash

_ID = re.compile(r"\w[\w.()-]{0,59}")
_LABEL_NAMES = re.compile(r"[^\W\d_][\w']*")
_NUMERIC_TOLERANCE = Tolerance(relative=0.01)
_ROUNDED_COEFFICIENT = 0.005
_SHAPES = {"equation": {"="}, "inequality": RELATIONS - {"="}, "vector": {"vector"}, "choice": {"text"}}


class ItemBuilder:
    def __init__(self, question: Question, faults: Faults) -> None:
        self.question = question
        self.faults = faults
        self.symbols, self.aliases = question.spec.names, question.spec.aliases

    def build_all(self) -> dict[str, Item]:
        question, items = self.question, {}
        for section in ("marks", "items"):
            for item_id in getattr(question.rubric, section):
                with self.faults.at(question.rubric_document, section, item_id):
                    check_known(item_id, question.spec.items, "item")
        for name, shorthand in question.shorthands.items():
            with self.faults.at(question.document, "shorthands", name):
                question.solver.key.resolve(shorthand)
        for item_id, spec in question.spec.items.items():
            rubric = question.rubric.items.get(item_id) or ItemRubric()
            self.check_rubric(item_id, rubric)
            with self.faults.at(question.document, "items", item_id):
                items[item_id] = self.build(item_id, spec, rubric)
        return items

    def check_rubric(self, item_id: str, rubric: ItemRubric) -> None:
        question, document = self.question, self.question.rubric_document
        if item_id not in question.rubric.marks:
            self.faults.add(document, ("marks",), f"item `{item_id}` has no marks")
        for step in rubric.method:
            with self.faults.at(document, "items", item_id, "method", step):
                check_known(step, question.spec.solver, "step")
        if rubric.implied_by is not None:
            with self.faults.at(document, "items", item_id, "implied_by"):
                check_known(rubric.implied_by, question.spec.items, "item")

    def build(self, item_id: str, spec: ItemSpec, rubric: ItemRubric) -> Item:
        question = self.question
        if not _ID.fullmatch(item_id):
            raise AuthorError("an item's id is letters, digits and the marks . - _ ( )")
        if (spec.answer is None) != (spec.kind in ("prose", "sketch")):
            raise AuthorError(
                "give it an `answer`, or `kind: prose` if a marker reads it"
                if spec.answer is None
                else f"a marker reads {spec.kind}, so it has no `answer`; its key `points` go in the rubric"
            )
        step = spec.answer and (spec.answer if spec.answer in question.solver.steps else f"[{item_id}]")
        key = (question.solver.given if spec.given else question.solver.key).step(step) if step else None
        numeric = spec.kind in ("quantity", "number")
        numeric |= spec.kind in ("angle", "vector", "set") and key is not None and not symbols(key)
        if key is not None:
            _check_shape(spec, key)
        unit = self.unit(item_id, spec, numeric)
        dimensions = unit.dimensions if unit else DIMENSIONLESS if numeric else None
        if step and dimensions is None:
            with suppress(MathsError):  # `grader check` reports it
                dimensions = question.dimensions.of_name(step)
        names = self.names(item_id, spec, numeric)
        vocabulary = Vocabulary(
            names,
            aliases=None if numeric else self.aliases,
            units=numeric,
            dimensions=dimensions,
            lists=spec.kind in ("vector", "set"),
            axes=spec.kind == "vector",
            unlisted=[
                n
                for n in names
                if n not in self.symbols or (n in question.parameters and question.parameters[n].spec.hidden)
            ],
            imaginary=key is not None and contains(key, {"i"}),
        )
        return Item(
            id=item_id,
            kind=spec.kind,
            spec=spec,
            rubric=rubric,
            out_of=question.rubric.marks.get(item_id, 0),
            step=step,
            numeric=numeric,
            unit=unit,
            dimensions=dimensions,
            tolerance=self.tolerance(item_id, spec, unit, numeric),
            vocabulary=vocabulary,
            label=None if numeric else _label_tree(spec.label, vocabulary),
            unknown=_unknown(key) if key is not None and key.op in COMPARISONS else None,
            accept=self.formulas(item_id, "accept", spec.accept),
            follow=self.formulas(item_id, "follow", spec.follow),
            between=self.formulas(item_id, "between", list(spec.between or ())),
            modulo=self.modulo(item_id, spec, numeric),
            words=self.words(spec),
            forbidden=self.forbidden(item_id, spec),
        )

    def unit(self, item_id: str, spec: ItemSpec, numeric: bool) -> Unit | None:
        if spec.unit is None and spec.kind == "quantity":
            raise AuthorError("a quantity needs a `unit`; without one its kind is `number`")
        with self.faults.at(self.question.document, "items", item_id, "unit"):
            if spec.unit is not None or (numeric and spec.kind == "angle"):
                return read_unit(spec.unit or "deg")
        return None

    def names(self, item_id: str, spec: ItemSpec, numeric: bool) -> list[str]:
        """The question's symbols, and those that only this item's label or constant brings."""
        if numeric:
            return []
        known = Vocabulary(self.symbols, aliases=self.aliases)
        label = normalise(spec.label or "").text.replace(BREAK, " ")
        extra = [GREEK_NAMES.get(name, name) for name in _LABEL_NAMES.findall(label)]
        if spec.up_to_constant is not None:
            with self.faults.at(self.question.document, "items", item_id, "up_to_constant"):
                check_known(spec.up_to_constant, self.question.solver.space.domains, "symbol")
            extra += ["C", "c", "K", "k", "const", "constant"]
        # A label such as dp/dy is one name, not a quotient to solve.
        if re.match(r"d[^/]*/ ?d", label) and not known.knows(extra[0]):
            extra = []
        return self.symbols + [name for name in dict.fromkeys(extra) if not known.knows(name)]

    def tolerance(self, item_id: str, spec: ItemSpec, unit: Unit | None, numeric: bool) -> Tolerance:
        stated = _NUMERIC_TOLERANCE if numeric else Tolerance()
        with self.faults.at(self.question.document, "items", item_id, "tolerance"):
            stated = (
                stated if spec.tolerance is None else read_tolerance(spec.tolerance, unit, numeric=numeric)
            )
        rounding = 0 if numeric or spec.tolerance == "exact" else _ROUNDED_COEFFICIENT
        # Even an exact formula has given values that are only floats.
        return Tolerance(max(stated.relative, IDENTICAL.relative), stated.absolute, rounding)

    def formulas(self, item_id: str, key: str, texts: list[str]) -> tuple[Node, ...]:
        trees = []
        for index, text in enumerate(texts):
            with self.faults.at(self.question.document, "items", item_id, key, index):
                trees.append(read_formula(text, self.question.vocabulary))
                self.question.solver.key.resolve(trees[-1])
        return tuple(trees)

    def modulo(self, item_id: str, spec: ItemSpec, numeric: bool) -> float | None:
        for tree in self.formulas(item_id, "modulo", [spec.modulo] if spec.modulo else []):
            period = self.question.solver.given.resolve(tree)
            if period.op != "num" or not numeric or not period.value >= 0:
                raise AuthorError("`modulo` must be a fixed amount, on a numerical item")
            return float(period.value) or None
        return math.tau if numeric and spec.kind == "angle" else None

    def words(self, spec: ItemSpec) -> dict[str, Node]:
        words: dict[str, Node] = {}
        for word, text in (self.question.spec.words | spec.words).items():
            factor = self.question.solver.key.resolve(read_formula(text or "1", self.question.vocabulary))
            alike = {squash(word)} | {
                other for other, way in DIRECTIONS.items() if way == DIRECTIONS.get(squash(word))
            }
            words |= dict.fromkeys(sorted(alike), factor)
        return words

    def forbidden(self, item_id: str, spec: ItemSpec) -> frozenset[str]:
        for key in ("only_symbols", "without_symbols"):
            with self.faults.at(self.question.document, "items", item_id, key):
                for name in getattr(spec, key) or ():
                    check_known(name, self.symbols, "symbol")
        allowed = self.symbols if spec.only_symbols is None else spec.only_symbols
        return frozenset(self.symbols).difference(allowed).union(spec.without_symbols)


def _check_shape(spec: ItemSpec, key: Node) -> None:
    actual = next(
        (kind for kind, ops in _SHAPES.items() if key.op in ops), "set" if key.op == "set" else None
    )
    if actual != (spec.kind if spec.kind in (*_SHAPES, "set") else None):
        raise AuthorError(
            f"its kind is `{spec.kind}`, but the solver gives "
            + (f"an answer for `kind: {actual}`" if actual else "a plain value")
        )
    if spec.kind == "choice":
        check_known(key.text, spec.options, "option")


def _unknown(relation: Node) -> str | None:
    gap = residual(relation)
    fractions = {name: as_fraction(gap, name, 1) for name in symbols(gap)}
    # One that is in no denominator is the likeliest to be linear in a student's version too.
    linear = {name: len(found[1]) for name, found in fractions.items() if found and len(found[0]) == 2}
    return min(linear, key=linear.__getitem__, default=None)


def _label_tree(label: str | None, vocabulary: Vocabulary) -> Node | None:
    """A label that is not a formula of one unknown, such as `p(x)` or `dp/dy`, is only shown."""
    if label is None or re.search(r"\w\(", label):
        return None
    try:
        return Line(label, vocabulary).reading.tree
    except ReadError:
        return None
