import json
from pathlib import Path

import pytest

from grader import GraderError, compare

HERE = Path(__file__).parent
VERDICTS = {"=": "equal", "x": "different", "?": "unreadable", "u": "undecided"}
DOMAINS = {"": "positive", "r": "real", "n": "integer", "c": "complex"}


def table():
    for line in (HERE / "compare_table.txt").read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            # The table writes the bars of |x| as ¦.
            cells = [cell.strip().replace("¦", "|") for cell in line.split("|")] + ["", ""]
            verdict, reference, answer, symbols, tolerance = cells[:5]
            declared = {name: DOMAINS[mark] for name, _, mark in (s.partition(":") for s in symbols.split())}
            yield pytest.param(
                reference, answer, declared, float(tolerance or 0), [VERDICTS[verdict]], id=line
            )


def cases():
    for line in (HERE / "compare.jsonl").read_text(encoding="utf-8").splitlines():
        case = json.loads(line)
        fair = case["verdict"] if isinstance(case["verdict"], list) else [case["verdict"]]
        values = (case["reference"], case["answer"], case.get("symbols"), case.get("tolerance"), fair)
        yield pytest.param(*values, id=f"{case['kind']} {case['answer']}")


@pytest.mark.parametrize(("reference", "answer", "symbols", "tolerance", "fair"), [*table(), *cases()])
def test_verdict(reference, answer, symbols, tolerance, fair):
    result = compare(reference, answer, symbols=symbols, tolerance=tolerance)
    assert result.verdict in fair, result


def test_an_unknown_symbol_gets_its_place_and_a_suggestion():
    result = compare("2*p_a", r"2\,\frac{pa_}{1}", symbols={"p_a": "positive"})
    assert (result.position, result.message) == (9, "no symbol `pa_`; did you mean `p_a`?")


def test_with_no_symbols_declared_the_reference_names_them():
    assert compare("x^2 - 1", "(x-1)(x+1)").verdict == "equal"
    assert compare("x^2 - 1", "(x-1)^2").verdict == "different"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"reference": "1 +"}, "the reference cannot be read"),
        ({"symbols": {"x": "big"}}, "domain of `x`"),
        ({"tolerance": -1}, "tolerance"),
    ],
)
def test_a_fault_of_the_caller_is_not_blamed_on_the_answer(arguments, cause):
    with pytest.raises(GraderError, match=cause):
        compare(**{"reference": "1", "answer": "1"} | arguments)


def test_the_command_takes_a_minus_sign_and_shows_a_caret(grader):
    assert (
        grader("compare", "-b/a", "-1/(a/b)", "--symbol", "a=positive", "--symbol", "b").stdout == "equal\n"
    )
    done = grader("compare", "11", "11 + *")
    assert (done.stdout, done.returncode) == ("unreadable\n", 0)
    assert "11 + *\n     ^" in done.stderr


def test_a_batch_keeps_its_order_past_a_bad_line(grader, tmp_path):
    lines = ['{"reference": 2.50, "answer": "5/2"}', "oops", "", '{"reference": "1", "answer": "2"}']
    (tmp_path / "cases.jsonl").write_text("\r\n".join(lines), encoding="utf-16")
    done = grader("compare", "--batch", "cases.jsonl")
    assert [json.loads(line)["verdict"] for line in done.stdout.splitlines()] == [
        "equal",
        "undecided",
        "different",
    ]
    assert done.returncode == 1
    assert "cases.jsonl:2: this line is not JSON" in done.stderr
