"""JSON Schemas for editors. After a change to a model, `python -m grader.bank.json_schemas` rewrites them."""

import json
from pathlib import Path
from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue

from grader.bank.document import FORMAT
from grader.bank.rubric_schema import OverlayFile, RubricFile
from grader.bank.schema import File, PaperFile, QuestionFile

FOLDER = Path(__file__).parent.parent / "schemas"
MODELS: dict[str, type[File]] = {
    "paper": PaperFile,
    "question": QuestionFile,
    "rubric": RubricFile,
    "overlay": OverlayFile,
}


class _AsTyped(GenerateJsonSchema):
    """We read every scalar as text, but an editor takes `1` for a number and `true` for a flag."""

    schema_dialect = "http://json-schema.org/draft-07/schema#"

    def str_schema(self, schema: Any) -> JsonSchemaValue:
        return {"type": ["string", "number", "boolean"]}

    def nullable_schema(self, schema: Any) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def default_schema(self, schema: Any) -> JsonSchemaValue:
        found = super().default_schema(schema)
        return {key: value for key, value in found.items() if key != "default" or value}

    def tuple_schema(self, schema: Any) -> JsonSchemaValue:
        found = super().tuple_schema(schema)
        found["items"] = found.pop("prefixItems")
        return found

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def schema_text(name: str) -> str:
    """Draft 7, which every editor's YAML support reads."""
    schema = MODELS[name].model_json_schema(schema_generator=_AsTyped)
    schema["properties"]["format"]["const"] = FORMAT
    heading = {"$schema": _AsTyped.schema_dialect, "title": f"A grader {name} file, format {FORMAT}"}
    return json.dumps(heading | schema | heading, indent=1) + "\n"


if __name__ == "__main__":
    for _name in MODELS:
        (FOLDER / f"{_name}.json").write_text(schema_text(_name), encoding="utf-8", newline="\n")
