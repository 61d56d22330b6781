"""Turns a question file and its rubric into a Question, or says all that is wrong with them."""

from grader.bank.build_item import ItemBuilder
from grader.bank.build_mistakes import build_mistakes, read_replacement
from grader.bank.document import Document, Key
from grader.bank.formulas import AuthorError, Faults, author_vocabulary, check_known, check_name, read_formula
from grader.bank.model import Item, Mistake, Parameter, Question
from grader.bank.parameters import in_unit, read_choices, read_domain
from grader.bank.placeholders import check_placeholders
from grader.bank.rubric_schema import RubricFile
from grader.bank.schema import QuestionFile
from grader.bank.solver import Solver
from grader.bank.step_dimensions import StepDimensions
from grader.bank.step_limits import StepError, check_powers, working_order
from grader.maths.equality import is_relation
from grader.maths.evaluate import quietly
from grader.maths.space import Domain, Space
from grader.maths.tree import Node, symbols
from grader.maths.unit_reader import read_unit


@quietly
def build_question(
    question_id: str, document: Document, rubric_document: Document, figures: dict[str, str]
) -> Question:
    return _Builder(document, rubric_document).build(question_id, figures)


class _Builder:
    def __init__(self, document: Document, rubric_document: Document) -> None:
        self.document, self.rubric_document = document, rubric_document
        self.faults = Faults()
        with self.faults.gathering():
            self.spec = document.validated(QuestionFile)
        with self.faults.gathering():
            self.rubric = rubric_document.validated(RubricFile)
        self.faults.stop_if_any()
        self.vocabulary = author_vocabulary([*self.spec.parameters, *self.spec.solver])
        self.parameters: dict[str, Parameter] = {}
        self.domains: dict[str, Domain] = {}
        self.values: dict[str, Node] = {}
        self.steps: dict[str, Node] = {}
        self.places: dict[str, Key] = {}

    def build(self, question_id: str, figures: dict[str, str]) -> Question:
        self.read_parameters()
        self.read_steps()
        shorthands = self.read_shorthands()
        assumed, draw_if = self.conditions("assume"), self.conditions("draw_if")
        if self.spec.figure:
            with self.faults.at(self.document, "figure"):
                if not self.spec.figure.endswith(".svg") or "/" in self.spec.figure:
                    raise AuthorError("a figure is the name of an `.svg` file in the same folder as this one")
                check_known(self.spec.figure, figures, "SVG file")
        self.faults.stop_if_any()
        solver = self.solved(assumed)
        units = {name: p.unit.dimensions if p.unit else None for name, p in self.parameters.items()}
        alternatives = {
            name: read_replacement(
                spec.replace,
                solver,
                self.parameters,
                self.faults,
                self.document,
                ("alternatives", name, "replace"),
            )
            for name, spec in self.spec.alternatives.items()
        }
        # Items and mistakes are read against the question, so they are added once it stands.
        items: dict[str, Item] = {}
        mistakes: dict[str, Mistake] = {}
        question = Question(
            id=question_id,
            spec=self.spec,
            rubric=self.rubric,
            document=self.document,
            rubric_document=self.rubric_document,
            figure=figures.get(self.spec.figure or ""),
            parameters=self.parameters,
            solver=solver,
            dimensions=StepDimensions(self.steps, units),
            vocabulary=self.vocabulary,
            shorthands=shorthands,
            alternatives=alternatives,
            draw_if=draw_if,
            items=items,
            mistakes=mistakes,
        )
        items |= ItemBuilder(question, self.faults).build_all()
        mistakes |= build_mistakes(question, self.faults)
        check_placeholders(question, self.faults)
        self.faults.stop_if_any()
        return question

    def read_parameters(self) -> None:
        vocabulary = author_vocabulary(self.spec.parameters)
        for name, spec in self.spec.parameters.items():
            key = self.places[name] = ("parameters", name)
            unit = None
            choices: tuple[Node, ...] = ()
            with self.faults.at(self.document, *key):
                check_name(name)
                if spec.value is None and (spec.domain is None or spec.vary):
                    raise AuthorError(
                        "give it a `value`" + ("" if spec.vary else ", or a `domain` such as positive")
                    )
            with self.faults.at(self.document, *key, "unit"):
                unit = None if spec.unit is None else read_unit(spec.unit)
            with self.faults.at(self.document, *key, "domain"):
                if spec.domain is not None:
                    self.domains[name] = read_domain(spec.domain, name, unit, vocabulary)
            with self.faults.at(self.document, *key, "value"):
                if spec.value is not None:
                    self.values[name] = in_unit(read_formula(spec.value, vocabulary), unit)
            with self.faults.at(self.document, *key, "vary"):
                spent = sum(len(parameter.choices) for parameter in self.parameters.values())
                choices = read_choices(spec.vary, unit, vocabulary, spent) if spec.vary else ()
            self.parameters[name] = Parameter(name, spec, unit, choices)

    def read_steps(self) -> None:
        for name, step in self.spec.solver.items():
            self.places[name] = ("solver", name)
            with self.faults.at(self.document, "solver", name):
                check_name(name)
                if name in self.spec.parameters:
                    raise AuthorError("a parameter already has this name")
                self.steps[name] = read_formula(step.formula, self.vocabulary)
            with self.faults.at(self.document, "solver", name, "unit"):
                read_unit(step.unit or "")
        for item_id, item in self.spec.items.items():
            # An answer written as a formula is a step that only its item knows.
            if item.answer is not None and item.answer not in self.spec.solver:
                self.places[f"[{item_id}]"] = ("items", item_id, "answer")
                with self.faults.at(self.document, "items", item_id, "answer"):
                    self.steps[f"[{item_id}]"] = read_formula(item.answer, self.vocabulary)

    def read_shorthands(self) -> dict[str, Node]:
        shorthands = {}
        for name, spec in self.spec.shorthands.items():
            with self.faults.at(self.document, "shorthands", name):
                check_name(name)
                if name in self.spec.parameters:
                    raise AuthorError("a parameter already has this name")
                shorthands[name] = read_formula(spec.means, self.vocabulary)
        return shorthands

    def conditions(self, key: str) -> tuple[Node, ...]:
        conditions = []
        for index, text in enumerate(getattr(self.spec, key)):
            with self.faults.at(self.document, key, index):
                conditions.append(read_formula(text, self.vocabulary))
                if not is_relation(conditions[-1]):
                    raise AuthorError("a condition compares two things, as in `a > b`")
        return tuple(conditions)

    def solved(self, assumed: tuple[Node, ...]) -> Solver:
        """The solver, once every step is known to work out."""
        try:
            order = working_order(self.values | self.steps)
        except StepError as error:
            self.faults.add(self.document, self.places[error.step], str(error))
        self.faults.stop_if_any()
        solver = Solver(self.steps, self.values, Space(dict.fromkeys(self.domains, Domain()), extreme=False))
        with self.faults.at(self.document, "parameters"):
            key = solver.key
            domains = {
                name: domain._replace(
                    low=domain.low and key.resolve(domain.low), high=domain.high and key.resolve(domain.high)
                )
                for name, domain in self.domains.items()
            }
            solver = Solver(
                self.steps, self.values, Space(domains, list(map(key.resolve, assumed)), extreme=False)
            )
        self.faults.stop_if_any()
        sound: set[str] = set()
        for name in order:
            if all(used in sound or used not in solver.formulas for used in symbols(solver.formulas[name])):
                with self.faults.at(self.document, *self.places[name]):
                    solver.upstream(name)
                    check_powers(solver.key.step(name))
                    sound.add(name)
        self.faults.stop_if_any()
        return solver
