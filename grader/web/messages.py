"""Reading what our pages' scripts send."""

from typing import TypeVar

from flask import request
from pydantic import BaseModel, ConfigDict, ValidationError
from werkzeug.exceptions import BadRequest, UnsupportedMediaType


class Message(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, strict=True, allow_inf_nan=False)


_Message = TypeVar("_Message", bound=Message)


def received(shape: type[_Message]) -> _Message:
    """Only JSON is taken, because no other site can send that without our leave."""
    if not request.is_json:
        raise UnsupportedMediaType("The request must be JSON.")
    try:
        return shape.model_validate_json(request.get_data())
    except ValidationError as error:
        first = error.errors()[0]
        place = ".".join(map(str, first["loc"]))[:80] or "body"
        raise BadRequest(f"The request could not be read ({place}: {first['msg']}).") from None
