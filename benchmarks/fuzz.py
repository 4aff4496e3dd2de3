"""Mutation fuzzing of our parsers. Any input must give a result or a short `InputError`, and soon.

    python -m benchmarks.fuzz [TARGET]... [--seconds S] [--seed N]

Each target runs for S CPU seconds. The first input of each kind of failure is printed, and the exit status is
1 if there is one. An input that was accepted joins the seeds, so that changes pile up.
"""

import argparse
import json
import signal
import sys
import time
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from random import Random
from typing import Any

from benchmarks.fuzz_targets import TARGETS, Target
from crosscheck.errors import InputError

PATIENCE = 10
"""CPU seconds for one input, which is small."""
LONGEST_MESSAGE = 800
_LARGEST_INPUT, _MOST_SEEDS = 20_000, 500
_SPLICES = [
    *(bytes([byte]) for byte in b'",;:|&\t\n\r -+.=#/\\_[]{}()$019\0\xff'),
    *(
        b"e9",
        b"e-30",
        b"e9999",
        b"9" * 31,
        b"9" * 5000,
        b"0.3333333333333333",
        b"1,234",
        b"...",
        b"\n\n",
        b"   ",
    ),
    *(b"null", b"true", b"NaN", b"Total", b"capacity", b"due date", b" (h)", b"p", b"q", b"n", b"[" * 200),
    *(text.encode() for text in "\u03a3\u00b2\u0663\u2028\u202e\ufeff\u0130"),
]
_VALUES = [
    None,
    True,
    "",
    "x",
    "\ud800",
    0,
    -1,
    1,
    2,
    0.5,
    1 / 3,
    1e-40,
    10**18,
    2**64,
    10**400,
    [],
    {},
    [[]],
    [0, 0],
]


class TooSlow(BaseException):
    """No `except Exception` in the code under test may swallow it."""


def mutated(data: bytes, seeds: list[bytes], random: Random) -> bytes:
    """One change: to a value if the data are JSON, and else to lines or bytes."""
    if random.random() < 0.7:
        with suppress(ValueError, RecursionError):
            return json.dumps(_changed(json.loads(data), random)).encode()
    start = random.randint(0, len(data))
    end = min(len(data), start + random.choice([0, 0, 1, 1, 2, 5, 30]))
    lines, donor = data.splitlines(keepends=True) or [b""], random.choice(seeds)
    match random.randrange(8):
        case 0:
            lines.insert(
                random.randint(0, len(lines)), random.choice(donor.splitlines(keepends=True) or [b"\n"])
            )
            return b"".join(lines)
        case 1:
            lines[random.randrange(len(lines))] *= random.choice([0, 0, 2, 120])
            return b"".join(lines)
        case 2:
            at = random.randint(0, len(donor))
            splice = donor[at : at + random.randint(1, 30)]
        case 3:
            splice = random.choice([b"", data[start:end] * random.choice([2, 300]), random.randbytes(1)])
        case _:
            splice = random.choice(_SPLICES)
    return data[:start] + splice + data[end:]


def _changed(value: Any, random: Random) -> Any:
    if not isinstance(value, dict | list) or not value or random.random() < 0.1:
        is_nudged = type(value) is int and random.random() < 0.5
        return value + random.choice([-1, 1, value * 1000]) if is_nudged else random.choice(_VALUES)
    keys = list(value) if isinstance(value, dict) else range(len(value))
    key, other, chance = random.choice(keys), random.choice(keys), random.random()
    if chance < 0.1:
        del value[key]
    elif chance < 0.2 and isinstance(value, list):
        value.append(value[key])
    else:
        value[key] = value[other] if chance < 0.25 else _changed(value[key], random)
    return value


@contextmanager
def _within(seconds: float) -> Iterator[None]:
    def interrupt(*_: Any) -> None:
        raise TooSlow

    previous = signal.signal(signal.SIGVTALRM, interrupt)
    signal.setitimer(signal.ITIMER_VIRTUAL, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, previous)


def outcome(target: Target, data: bytes) -> str:
    """`accepted`, `refused`, or else the kind of failure."""
    try:
        with _within(PATIENCE):
            target.parse(data)
    except InputError as error:
        message = str(error)
        is_fit = message.isprintable() and len(message) <= LONGEST_MESSAGE
        return "refused" if is_fit else f"a message is too long or unprintable, from {_origin(error)}"
    except (Exception, TooSlow) as error:
        return f"{type(error).__name__} in {_origin(error)}"
    return "accepted"


def _origin(error: BaseException) -> str:
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename != __file__]
    ours = [frame for frame in frames if "crosscheck" in frame.filename or "sched_problems" in frame.filename]
    return f"{(ours or frames)[-1].filename}:{(ours or frames)[-1].lineno}"


def fuzz(target: Target, seed: int) -> Iterator[tuple[bytes, str]]:
    """Inputs with their outcomes, without end."""
    random, seeds = Random(seed), list(target.seeds)
    while True:
        data = random.choice(random.choice([seeds, target.seeds]))
        for _ in range(random.choice([1, 1, 1, 2, 4])):
            data = mutated(data, seeds, random)[:_LARGEST_INPUT]
        found = outcome(target, data)
        if found == "accepted":
            seeds[_MOST_SEEDS:] = []
            seeds.insert(0, data)
        yield data, found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=f"{', '.join(TARGETS)}. Default: all.")
    parser.add_argument("--seconds", type=float, default=600)
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    if unknown := set(arguments.targets) - set(TARGETS):
        parser.error(f"unknown target {min(unknown)}")
    failures = 0
    for name in arguments.targets or TARGETS:
        target, counts = TARGETS[name](), {"accepted": 0, "refused": 0}
        deadline = time.process_time() + arguments.seconds
        for data, found in fuzz(target, arguments.seed):
            if found not in counts:
                print(f"{name}: {found}\n  {data!r}", flush=True)
            counts[found] = counts.get(found, 0) + 1
            if time.process_time() > deadline:
                break
        failures += len(counts) - 2
        tried = f"{sum(counts.values()):,} inputs, {counts['accepted']:,} accepted"
        print(f"{name}: {tried}, {len(counts) - 2} kinds of failure", flush=True)
    sys.exit(bool(failures))


if __name__ == "__main__":
    main()
