"""Running a built-in method under a time limit. Imports and compilation are not on its clock."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial

from crosscheck.registry import method_named
from crosscheck.running.attempt import Attempt, checked
from crosscheck.running.child import Child, Failed, TimedOut, child_for
from crosscheck.running.serve import off_the_clock, tell_parent
from dp_solvers import compiling
from sched_problems import Answer, IntegerInstance, Method, Options

Note = Callable[[str], None]


def attempt(method: Method, instance: IntegerInstance, options: Options, note: Note | None = None) -> Attempt:
    """Run in a child process."""
    limit = options.time_limit
    # An anytime method watches the clock itself, and is ended only if it overstays.
    timeout = limit + max(2.0, limit / 10) if limit is not None and method.anytime else limit
    child = _child(method)
    try:
        answer, seconds = child.call(_run_named, method.name, instance, options, timeout=timeout, note=note)
    except TimedOut:
        detail = f"no answer within {limit:.3g} s"
        return Attempt(method=method.name, timed_out=True, detail=detail, seconds=timeout or 0.0)
    except Failed as failure:
        return Attempt(method=method.name, fault="crash", detail=str(failure))
    return checked(method.name, instance, answer, seconds)


def attempt_each(method: Method, instances: Sequence[IntegerInstance], options: Options) -> Iterator[Attempt]:
    """Many quick runs in one exchange with the child. If it fails, they are made singly, to find which."""
    try:
        runs = _child(method).call(_run_each, method.name, instances, options, timeout=options.time_limit)
    except (TimedOut, Failed):
        return (attempt(method, instance, options) for instance in instances)
    return (checked(method.name, instance, *run) for instance, run in zip(instances, runs))


def _child(method: Method) -> Child:
    """Kernels and models get a process each, so that neither can corrupt the other."""
    return child_for("kernels" if method.engine == "native" else "models")


def attempt_here(
    method: Method, instance: IntegerInstance, options: Options, note: Note | None = None
) -> Attempt:
    """Run in this process, which saves copying the instance. Nothing can stop the method midway."""
    try:
        answer, seconds = _run(method, instance, options, note, lambda running: None)
    except Exception as error:
        return Attempt(method=method.name, fault="crash", detail=f"{type(error).__name__}: {error}")
    return checked(method.name, instance, answer, seconds)


def _run_named(name: str, instance: IntegerInstance, options: Options) -> tuple[Answer, float]:
    return _run_each(name, [instance], options)[0]


@cache
def _loaded(name: str) -> Method:
    with off_the_clock():
        method_named(name).load()
    return method_named(name)


def _run_each(
    name: str, instances: Sequence[IntegerInstance], options: Options
) -> list[tuple[Answer, float]]:
    method = _loaded(name)
    note, set_clock = partial(tell_parent, "note"), partial(tell_parent, "clock")
    return [_run(method, instance, options, note, set_clock) for instance in instances]


def _run(
    method: Method,
    instance: IntegerInstance,
    options: Options,
    note: Note | None,
    set_clock: Callable[[bool], None],
) -> tuple[Answer, float]:
    announced = False

    def on_stage(stage: compiling.Stage) -> None:
        nonlocal announced
        if stage != "compiling":
            set_clock(stage == "ready")
        elif note and not announced:
            note(f"compiling the kernels of {method.name}; this happens once")
            announced = True

    method.load()
    compiling.listeners.append(on_stage)
    began = compiling.clock()
    try:
        answer = method.run(instance, options)
    finally:
        compiling.listeners.remove(on_stage)
    return answer, compiling.clock() - began
