"""The JSON Schema of an instance. `python -m crosscheck.formats.schema` prints it."""

import json
from collections.abc import Sequence
from typing import Any

from crosscheck.formats.fields import Field, Layer, layers_of
from crosscheck.formats.instances import REMARKS
from sched_problems import PROBLEMS
from sched_problems.quantities import Quantity


def instance_schema() -> dict[str, Any]:
    """Distinct ids, limits, and the fields that an objective needs are left to the reader."""
    definitions = {}
    for name, problem in PROBLEMS.items():
        layers = layers_of(problem.instance_type)
        schema = _object(layers)
        remarks: dict[str, Any] = {key: {} for key in REMARKS}
        schema["properties"] = {"problem": {"const": name}, **remarks, **schema["properties"]}
        needed = [field.name for field in layers[-1].own.values() if field.required and field.name != "id"]
        shared = [name for name in layers[0].own if name in layers[-1].own]
        schema["allOf"] = [_given_somewhere(field, layers) for field in needed + shared]
        definitions[name] = {"title": problem.title, **schema}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "A crosscheck instance",
        "type": "object",
        "required": ["problem"],
        "properties": {"problem": {"enum": list(PROBLEMS)}},
        "allOf": [
            {
                "if": {"required": ["problem"], "properties": {"problem": {"const": name}}},
                "then": {"$ref": f"#/$defs/{name}"},
            }
            for name in PROBLEMS
        ],
        "$defs": definitions,
    }


def _object(layers: Sequence[Layer]) -> dict[str, Any]:
    layer = layers[0]
    required = [
        name for name, field in layer.own.items() if field.required and name not in ("id", *layers[-1].own)
    ]
    properties = {name: _value(field, name not in required) for name, field in layer.accepted.items()}
    schema = {"type": "object", "additionalProperties": False, "properties": properties}
    if layer.child:
        properties[layer.child] = {"type": "array", "minItems": 1, "items": _object(layers[1:])}
        schema["required"] = [*required, layer.child]
    return schema


def _given_somewhere(name: str, layers: Sequence[Layer]) -> dict[str, Any]:
    here = {"required": [name], "properties": {name: {"not": {"type": "null"}}}}
    if layers[0].child is None:
        return here
    return {"anyOf": [here, {"properties": {layers[0].child: {"items": _given_somewhere(name, layers[1:])}}}]}


def _value(field: Field, nullable: bool) -> dict[str, Any]:
    schema: dict[str, Any]
    match field.kind:
        case "choice":
            return {"enum": [*field.choices, *[None] * nullable]}
        case "number" if Quantity.COUNT in field.quantities:
            schema = {"type": ["integer"], "minimum": 1}
        case "number":
            schema = {"type": ["number"]} | ({} if field.signed else {"minimum": 0})
        case "steps":
            pair = {"type": "array", "minItems": 2, "maxItems": 2, "items": {"type": "number", "minimum": 0}}
            schema = {"type": ["array"], "items": pair}
        case "switch":
            schema = {"type": ["boolean"]}
        case _:
            schema = {"type": ["string", "integer"], "minLength": int(field.required)}
    schema["type"] += ["null"] * nullable
    return schema if field.default is None else {**schema, "default": field.default}


if __name__ == "__main__":
    print(json.dumps(instance_schema(), indent=2))
