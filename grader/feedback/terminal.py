"""Feedback as plain text, from the same views as the pages."""

from collections.abc import Iterable

from grader.feedback.outcome import NamedMistake, Outcome, Point, Quotation
from grader.feedback.plain_text import plain_html, plain_markdown
from grader.feedback.solution import Solution
from grader.feedback.statement import Prompt, Statement, Symbol
from grader.feedback.typed import Typed
from grader.feedback.wording import marks
from grader.maths.errors import ReadError


def paragraphs(*texts: str) -> str:
    return "\n\n".join(filter(None, texts))


def _lines(*texts: str) -> str:
    return "\n".join(filter(None, texts))


def statement_text(view: Statement) -> str:
    figure = view.figure and f"Figure: {view.figure_text or 'see the question sheet, from `grader sheets`.'}"
    width = max((len(symbol.typed) for symbol in view.symbols), default=0)
    symbols = (f"  {symbol.typed:{width}}  {_meaning(symbol)}".rstrip() for symbol in view.symbols)
    return paragraphs(
        f"{view.name}: {view.title}",
        plain_markdown(view.text),
        " ".join(figure.split()),
        _lines("Symbols:", *symbols) if view.symbols else "",
    )


def _meaning(symbol: Symbol) -> str:
    return ": ".join(
        filter(None, (plain_markdown(symbol.about), symbol.value or plain_html(symbol.means or "")))
    )


def prompt_text(view: Prompt) -> str:
    options = (f"  {option.name}  {plain_markdown(option.text)}".rstrip() for option in view.options)
    return _lines(f"{view.id} ({marks(view.out_of)}): {plain_markdown(view.ask)}", *options)


def reading_text(view: Typed) -> str:
    """Any working, numbered; then how the answer was read, or a caret where it could not be."""
    working = [
        f"  {line.number:>2}  {line.text}{'    <- the first line that does not follow' * line.is_first_wrong}"
        for line in (view.lines if len(view.lines) > 1 else ())
    ]
    if view.maths:
        return _lines(*working, f"Read as: {plain_html(view.maths)}")
    if view.lines and (last := view.lines[-1]).caret is not None:
        pointed = ReadError(view.fault, last.caret).caret(last.text.replace("\t", " "))
        working += [f"    {line}" for line in pointed.split("\n")]
    return _lines(*working)


def outcome_text(view: Outcome) -> str:
    reasons = reasons_text(view.mistakes, view.points)
    return paragraphs(view.summary, reasons) if view.mistakes else _lines(view.summary, reasons)


def reasons_text(mistakes: Iterable[NamedMistake], points: Iterable[Point]) -> str:
    return paragraphs(*map(_mistake_text, mistakes), _lines(*(p.text + _change(p.marks) for p in points)))


def _change(amount: float) -> str:
    return f" ({'+' if amount > 0 else '-'}{marks(abs(amount))})" if amount else ""


def _mistake_text(view: NamedMistake) -> str:
    heading = plain_markdown(view.title) + _change(-view.cost)
    return paragraphs(
        _lines(heading, view.detail, plain_markdown(view.explanation)), quotations_text(view.quotations)
    )


def quotations_text(quotations: Iterable[Quotation]) -> str:
    return paragraphs(*(f"  “{quote.says}”\n  {quote.credit}" for quote in quotations))


def hints_text(hints: Iterable[str]) -> str:
    return _lines(*(f"Hint: {plain_markdown(hint)}" for hint in hints))


def solution_text(view: Solution) -> str:
    steps = []
    for number, step in enumerate(view.steps, 1):
        first, *rest = filter(None, (plain_markdown(step.about), plain_html(step.maths)))
        steps += [f"  {number:>2}. {first}", *(f"      {line}" for line in rest)]
    uses = "; ".join(f"{plain_html(step.maths)} from {step.item}" for step in view.earlier)
    answer = ": ".join(filter(None, (plain_html(view.answer), plain_markdown(view.option))))
    points = [f"  - {plain_markdown(point.says)} ({marks(point.marks)})" for point in view.points]
    return paragraphs(
        answer and _lines("Worked solution", uses and f"Uses {uses}.", *steps, f"Answer: {answer}"),
        plain_html(view.leeway),
        _lines("Key points", *points) if points else "",
        plain_markdown(view.note),
        quotations_text(view.quotations),
    )
