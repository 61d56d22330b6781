"""All the feedback on one answer, as plain text."""

from collections.abc import Mapping

from grader.bank.paper import Paper
from grader.errors import GraderError
from grader.feedback import terminal
from grader.feedback.outcome import outcome_of
from grader.feedback.solution import whole_solution
from grader.feedback.staging import help_for
from grader.feedback.statement import prompt_of
from grader.feedback.typed import typed_of
from grader.marking.script import mark_question


def trial_text(
    paper: Paper, item_id: str, answer: str, earlier: Mapping[str, str], seed: str | None, *, solution: bool
) -> str:
    """`earlier` holds answers to follow through from. One that does not come before raises GraderError."""
    question, item = paper.find(item_id, seed)
    order = list(question.items)
    for name in earlier:
        paper.find(name)
        if name not in order[: order.index(item_id)]:
            raise GraderError(f"`{name}` does not come before `{item_id}` in the same question")
    results = mark_question(question, {**earlier, item_id: answer})
    result = results[item_id]
    outcome = outcome_of(question, item, result)
    before = (
        f"After {name}, {outcome_of(question, question.items[name], results[name]).summary}"
        for name in earlier
    )
    needs_hint = not outcome.mistakes and not solution and outcome.status != "pending"
    return terminal.paragraphs(
        terminal.prompt_text(prompt_of(question, item)),
        "\n".join(before),
        terminal.reading_text(typed_of(item, answer, result.first_wrong_line)),
        terminal.outcome_text(outcome),
        terminal.hints_text(help_for(question, item, result).hints) if needs_hint else "",
        terminal.solution_text(whole_solution(question, item)) if solution else "",
        "" if solution or outcome.status == "good" else _offer(has_working=item.step is not None),
    )


def _offer(*, has_working: bool) -> str:
    return f"Add --solution to see the {'worked solution' if has_working else 'key points'}."
