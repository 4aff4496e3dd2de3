"""Telling the user, in a line, what a file was understood to hold."""

from collections.abc import Mapping, Sequence

from crosscheck.formats.exact import scale_of, scaled_text
from crosscheck.formats.fields import layers_of
from crosscheck.formats.messages import shown
from crosscheck.notation import class_of
from sched_problems import IntegerInstance

_MOST_CLASSIFIED = 20_000
"""Jobs. Finding the class of more would take longer than reading them."""
_MOST_KINDS = 3


def description(instances: Sequence[IntegerInstance], headers: Mapping[str, str]) -> str:
    """The class, the number of jobs, and which column became which field."""
    counts = [instance.job_count for instance in instances]
    is_small = sum(counts) <= _MOST_CLASSIFIED
    if len(instances) == 1:
        text = f"{kind_of(instances[0], is_small)}, {counted(counts[0], 'job')}{_top_level(instances[0])}"
    else:
        kinds = list(dict.fromkeys(kind_of(instance, is_small) for instance in instances))
        named = ", ".join(kinds[:_MOST_KINDS]) + " and others" * (len(kinds) > _MOST_KINDS)
        sizes = f"{min(counts)} to " * (min(counts) < max(counts)) + counted(max(counts), "job")
        text = f"{len(instances)} instances of {named}, with {sizes}"
    columns = ", ".join(f"{shown(header)} as {name}" for name, header in headers.items())
    return f"read as {text}; columns {columns}" if columns else f"read as {text}"


def kind_of(instance: IntegerInstance, is_small: bool = True) -> str:
    """The class with its problem, or the problem alone where the notation has no name for the instance."""
    name = class_of(instance) if is_small and instance.job_count <= _MOST_CLASSIFIED else None
    return f"{name} ({instance.problem})" if name else instance.problem


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def _top_level(instance: IntegerInstance) -> str:
    facts = []
    for name, field in layers_of(type(instance))[0].own.items():
        value = getattr(instance, name)
        if name == "capacity" and value is None:
            facts.append("no capacity")
        elif name == "due_date" and not getattr(instance, "has_common_due_date", True):
            continue
        elif field.kind == "number" and value not in (None, field.default):
            facts.append(f"{name} {scaled_text(value, scale_of(field.quantities[0], instance.units))}")
        elif field.kind == "choice":
            facts.append(value)
    return "".join(f", {fact}" for fact in facts)
