"""The schemas that an editor checks a paper against."""

import json
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator

from grader.bank.json_schemas import FOLDER, MODELS, schema_text

ROOT = Path(__file__).parents[2]
AUTHORED = sorted(
    path
    for folder in ("questions", "rubrics", "examples", "grader/starter", "tests/papers")
    for path in (ROOT / folder).rglob("*.yaml")
    if {"questions", "rubrics"} & set(path.relative_to(ROOT).parts)
)


class EditorLoader(yaml.CSafeLoader):
    """YAML 1.2, as editors read it: `yes` is text. They also take every key for text."""

    def construct_mapping(self, node, deep=False):
        return {str(key): value for key, value in super().construct_mapping(node, deep).items()}


EditorLoader.add_constructor(
    "tag:yaml.org,2002:bool",
    lambda _, node: {"true": True, "false": False}.get(node.value.lower(), node.value),
)
EditorLoader.add_constructor("tag:yaml.org,2002:timestamp", lambda _, node: node.value)


def complaints(schema, text):
    validator = Draft7Validator(json.loads(schema_text(schema)))
    return [error.message for error in validator.iter_errors(yaml.load(text, EditorLoader))]


@pytest.mark.parametrize("name", MODELS)
def test_the_published_schema_is_current(name):
    published = json.loads((FOLDER / f"{name}.json").read_text(encoding="utf-8"))
    Draft7Validator.check_schema(published)
    assert published == json.loads(schema_text(name)), "run `python -m grader.bank.json_schemas`"


@pytest.mark.parametrize("path", AUTHORED, ids=lambda path: path.relative_to(ROOT).as_posix())
def test_the_schemas_accept_our_own_files(path):
    in_rubrics = "rubrics" in path.relative_to(ROOT).parts
    schema = "rubric" if in_rubrics else "paper" if path.stem == "paper" else "question"
    assert complaints(schema, path.read_text(encoding="utf-8")) == []


@pytest.mark.parametrize(
    ("schema", "text"),
    [
        ("paper", "title: 2007\nround_total: 0.5"),
        ("rubric", "mistakes: {a: {replace: {b: 0}, keep: 1/2, only_on: 1a, examiner: Poor.}}"),
        ("question", "title: a\ntext: a\nitems: {1: {ask: a, options: {yes, no}, between: [1, 2 m]}}"),
        ("overlay", "questions: {q1: {marks: {1a: 2}}}"),
    ],
)
def test_the_schemas_accept_short_forms(schema, text):
    assert complaints(schema, f"format: 1\n{text}") == []


@pytest.mark.parametrize(
    ("schema", "text"),
    [
        ("paper", "format: 2\ntitle: a"),
        ("paper", "format: 1\ntitle: a\nbest: 3"),
        ("rubric", "format: 1\nmarks: {1a: two}"),
        ("rubric", "format: 1\nmistakes: {a: {fault: units}}"),
        ("question", "format: 1\ntitle: a\ntext: a\nitems: {a: {ask: a, kind: essay}}"),
        ("question", "format: 1\ntitle: a\ntext: a\nitems: {a: {ask: a}}\nsolver: {b: {formla: 1}}"),
    ],
)
def test_the_schemas_refuse_what_is_mistyped(schema, text):
    assert len(complaints(schema, text)) == 1
