"""Running a built-in method under a time limit. Imports and compilation are not on its clock."""

import contextlib
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from typing import NamedTuple

from msgspec import structs

from crosscheck.registry import method_named, our_models
from crosscheck.running.attempt import Attempt, checked
from crosscheck.running.child import Child, Failed, TimedOut, child_for
from crosscheck.running.serve import off_the_clock, tell_parent
from dp_solvers import compiling
from sched_problems import Answer, IntegerInstance, Method, Options

Note = Callable[[str], None]


class _Run(NamedTuple):
    answer: Answer
    seconds: float
    compiled: bool


def attempt(
    method: Method,
    instance: IntegerInstance,
    options: Options,
    note: Note | None = None,
    *,
    grace: float | None = None,
) -> Attempt:
    """Run in a child process. An anytime method watches the clock, and is ended `grace` seconds late."""
    timeout = limit = options.time_limit
    if limit is not None and method.anytime:
        timeout = limit + (max(2.0, limit / 10) if grace is None else grace)
    progress = options.progress
    if progress:
        options = structs.replace(options, progress=partial(tell_parent, "progress"))
    try:
        (run,) = _child(method).call(
            _run_each, method.name, [instance], options, timeout=timeout, note=note, progress=progress
        )
    except TimedOut:
        detail = f"no answer within {limit:.3g} s"
        return Attempt(method=method.name, timed_out=True, detail=detail, seconds=timeout or 0.0)
    except Failed as failure:
        return Attempt(method=method.name, fault="crash", detail=str(failure))
    return checked(method.name, instance, *run)


def attempt_each(method: Method, instances: Sequence[IntegerInstance], options: Options) -> Iterator[Attempt]:
    """Many quick runs in one exchange with the child. If it fails, they are made singly, to find which."""
    try:
        runs = _child(method).call(_run_each, method.name, instances, options, timeout=options.time_limit)
    except (TimedOut, Failed):
        return (attempt(method, instance, options) for instance in instances)
    return (checked(method.name, instance, *run) for instance, run in zip(instances, runs))


def attempt_here(
    method: Method, instance: IntegerInstance, options: Options, note: Note | None = None
) -> Attempt:
    """Run in this process, which saves copying the instance. Nothing can stop the method midway."""
    try:
        with contextlib.nullcontext() if method.engine == "native" else our_models():
            run = _run(method, instance, options, note, lambda running: None)
    except Exception as error:
        return Attempt(method=method.name, fault="crash", detail=f"{type(error).__name__}: {error}")
    return checked(method.name, instance, *run)


def load(method: Method) -> None:
    """Start the method's child and import its code there. A failure shows when the method is attempted."""
    with contextlib.suppress(Failed):
        _child(method).call(_run_each, method.name, [], Options())


def _child(method: Method) -> Child:
    """Algorithms and models get a process each, so that neither can corrupt the other."""
    return child_for("kernels" if method.engine == "native" else "models")


@cache
def _loaded(name: str) -> Method:
    with off_the_clock():
        method_named(name).load()
    return method_named(name)


def _run_each(name: str, instances: Sequence[IntegerInstance], options: Options) -> list[_Run]:
    method = _loaded(name)
    note, set_clock = partial(tell_parent, "note"), partial(tell_parent, "clock")
    return [_run(method, instance, options, note, set_clock) for instance in instances]


def _run(
    method: Method,
    instance: IntegerInstance,
    options: Options,
    note: Note | None,
    set_clock: Callable[[bool], None],
) -> _Run:
    compiled = False

    def on_stage(stage: compiling.Stage) -> None:
        nonlocal compiled
        if stage != "compiling":
            set_clock(stage == "ready")
        elif not compiled:
            compiled = True
            if note:
                note(f"compiling the kernels of {method.name}; this happens once")

    method.load()
    compiling.listeners.append(on_stage)
    began = compiling.clock()
    try:
        answer = method.run(instance, options)
    finally:
        compiling.listeners.remove(on_stage)
    return _Run(answer, compiling.clock() - began, compiled)
