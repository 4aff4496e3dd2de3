"""How far each family of instances gets a proof, and how checking compares with solving.

    python -m benchmarks.proofs [--family NAME]... [--jobs N...] [--seeds SEED...] [--seconds S]

A family is tried at each size in turn, until an instance gets no proof within the time. Solving is timed by
`solve` itself. The other times are those of the processor, for this process and its children.
"""

import argparse
import sys
import time
from typing import NamedTuple

import psutil

from benchmarks.general import FAMILIES, draw
from crosscheck.certificates.certify import certify
from crosscheck.certificates.verify import verify
from crosscheck.formats.instances import parse_instance
from crosscheck.formats.json_text import dumps, loads
from sched_problems import IntegerInstance

TARGET_JOBS = 20


class Timing(NamedTuple):
    solving: float
    certifying: float
    checking: float

    @property
    def is_quick(self) -> bool:
        """The target: checking takes at most ten times the solving, or one second."""
        return self.checking <= max(1.0, 10 * self.solving)


def processor_seconds() -> float:
    ours = psutil.Process()
    return sum(sum(process.cpu_times()[:4]) for process in (ours, *ours.children()))


def timing(instance: IntegerInstance, seconds: float) -> Timing | None:
    """None if there is no proof in time."""
    began = processor_seconds()
    ruling = certify(instance, time_limit=2 * seconds, needs_proof=True)  # that limit is on the wall clock
    certifying = processor_seconds() - began
    if ruling.verdict == "disagreement":
        sys.exit(f"{instance.name}: {ruling.message}")
    if ruling.kind != "proof" or certifying > seconds:
        return None
    certificate, began = loads(dumps(ruling.certificate), "certificate"), time.process_time()
    if not verify(certificate, needs_proof=True):
        sys.exit(f"{instance.name}: the proof is not accepted")
    return Timing(ruling.best.seconds, certifying, time.process_time() - began)


def proved(sizes: dict[int, list[IntegerInstance]], seconds: float) -> dict[int, list[Timing]]:
    """The timings at each size up to the first at which some instance gets no proof."""
    found: dict[int, list[Timing]] = {}
    timing(sizes[min(sizes)][0], seconds)  # loading the kernels is no part of any instance's time
    for size, instances in sorted(sizes.items()):
        timings = []
        for instance in instances:
            timed = timing(instance, seconds)
            print(instance.name, timed, file=sys.stderr, flush=True)
            if timed is None:
                return found
            timings.append(timed)
        found[size] = timings
    return found


def cells(timings: list[Timing]) -> list[str]:
    """Of the instance that is slowest to check."""
    if not timings:
        return ["", "", ""]
    slowest = max(timings, key=lambda timed: timed.checking)
    ratio = slowest.checking / max(slowest.solving, 1e-3)
    return [f"{slowest.certifying:.1f}", f"{slowest.checking:.2f}", f"{ratio:.1f}"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--family", action="append", choices=FAMILIES, metavar="NAME")
    parser.add_argument("--jobs", type=int, nargs="+", default=[TARGET_JOBS, 30, 40, 50, 70, 100])
    parser.add_argument("--seeds", nargs="+", default=["1", "2", "3"])
    parser.add_argument("--seconds", type=float, default=20.0)
    arguments = parser.parse_args()
    measures = "Certify (s) | Check (s) | Check / solve"
    print(f"| Family | At {TARGET_JOBS} jobs: {measures} | Most jobs | There: {measures} |")
    print(f"|---|{'--:|' * 7}")
    everything = []
    for family in arguments.family or FAMILIES:
        sizes = {
            size: [parse_instance(draw(family, size, seed)) for seed in arguments.seeds]
            for size in arguments.jobs
        }
        found = proved(sizes, arguments.seconds)
        most, name = max(found, default=0), family.replace("|", r"\|")
        row = [name, *cells(found.get(TARGET_JOBS, [])), str(most), *cells(found.get(most, []))]
        print(f"| {' | '.join(row)} |", flush=True)
        everything += [timed for timings in found.values() for timed in timings]
    quick = sum(timed.is_quick for timed in everything)
    print(f"\n{quick} of {len(everything)} proofs are checked in ten times the solving, or one second.")


if __name__ == "__main__":
    main()
