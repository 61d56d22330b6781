"""The short ways to write an entry, told both to pydantic and to an editor's schema."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema, core_schema


@dataclass(frozen=True)
class _Shorthand:
    """`expand` makes the long form. `short` gives the short form's schema from the long form's."""

    expand: Callable[[Any], Any]
    short: Callable[[JsonSchemaValue], JsonSchemaValue]

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self.expand, handler(source))

    def __get_pydantic_json_schema__(
        self, schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> JsonSchemaValue:
        long = handler(schema)
        return {"anyOf": [long, self.short(long)]}


ONE_OR_MORE = _Shorthand(
    lambda value: value if isinstance(value, list) else [value], lambda long: long["items"]
)


def short_for(key: str) -> _Shorthand:
    """Lets the text of one key stand for the whole entry."""
    return _Shorthand(
        lambda value: value if isinstance(value, dict) else {key: value} if value else {},
        lambda _: {"type": ["string", "number", "boolean", "array", "null"], "description": f"Its `{key}`."},
    )
