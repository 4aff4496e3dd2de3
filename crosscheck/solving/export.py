"""A model as text, for another solver."""

import tempfile
from importlib import import_module
from pathlib import Path

from crosscheck.errors import InputError
from crosscheck.running.child import Failed, child_for
from crosscheck.solving.choice import prospect, requested
from sched_problems import IntegerInstance, Unsupported

FORMS = {"lp": "mip", "mps": "mip", "cpsat": "cpsat"}
"""Each form, and the engine whose models can take it."""


def exported(instance: IntegerInstance, form: str, name: str | None = None) -> str:
    method, *others = requested(name or FORMS[form], instance.problem)
    if others or (method.engine, method.problem) != (FORMS[form], instance.problem):
        raise InputError(f"--method: {name} is not a {FORMS[form]} model of {instance.problem}")
    if refusal := prospect(method, instance).refusal:
        raise Unsupported(f"{method.name}: {refusal}")
    try:
        return child_for("models").call(_text, method.entry.partition(":")[0], instance, form)
    except Failed as failure:
        raise Unsupported(f"{method.name}: {failure}") from None


def _text(module: str, instance: IntegerInstance, form: str) -> str:
    formulation = import_module(module).formulate(instance, None)
    if form == "cpsat":
        return str(formulation.text())
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / f"model.{form}"
        formulation.write(str(path), form)
        return path.read_text()
