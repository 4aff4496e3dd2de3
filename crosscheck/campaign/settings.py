"""What a campaign is asked to do, and the checks that this amounts to."""

from collections.abc import Iterator, Sequence
from typing import Any

from msgspec import Struct, structs

from crosscheck.checking.check import PATIENCE, Check, Phase
from crosscheck.errors import InputError
from crosscheck.generation.draw import Scale
from crosscheck.generation.ranges import Ranges
from crosscheck.notation import is_notation, parse_class
from crosscheck.outside.locating import is_location
from crosscheck.outside.own.handle import OwnProblem, own_problem
from crosscheck.outside.own.problem import Problem
from crosscheck.outside.program import Program
from crosscheck.problems.scope import REFERENCES, scope_of
from crosscheck.registry import method_named, methods_for, require_problem
from sched_problems import PROBLEMS

DOMAIN_EXAMPLES, REFERENCES_EXAMPLES, CLASS_EXAMPLES = 50, 600, 300
"""The defaults for what is built in."""
USERS_EXAMPLES, OWN_EXAMPLES, LEAST_EXAMPLES, BUDGET_SECONDS = 8000, 3000, 200, 30.0
"""The user's code gets so many instances, or what fits the budget, but never fewer than the least."""
DOMAIN_MOST_JOBS = 8
"""Beyond this, it takes too long to hear every reference."""
EXPLORED_JOBS, OWN_JOBS = 14, 12
LARGE_JOBS = 300
PROGRAM_SECONDS = 10.0


class Settings(Struct, frozen=True, kw_only=True):
    problems: tuple[str, ...] = ()
    """Names or classes."""
    own: OwnProblem | None = None
    ranges: Ranges = {}
    algorithms: tuple[str, ...] = ()
    program: Program | None = None
    domain: str | None = None
    examples: int | None = None
    seconds: float | None = None
    sweep: bool = False
    seed: int = 0
    max_jobs: int | None = None
    large: bool | None = None
    """By default on for a built-in algorithm on its own domain, and otherwise off."""
    large_jobs: int = LARGE_JOBS
    claims: bool | None = None
    """By default on for a plain run over whole problems."""
    time_limit: float | None = None

    def about(self, problems: Sequence[str | Problem]) -> "Settings":
        """With these problems, each a name, a class, FILE.py:NAME or a `Problem`."""
        owns = [each for each in problems if isinstance(each, Problem) or is_location(each)]
        if owns and len(problems) > 1:
            raise InputError("a problem of your own is checked alone; give one --problem and no --class")
        if owns:
            return structs.replace(self, own=own_problem(owns[0]))
        return structs.replace(self, problems=tuple(map(str, problems)))

    def chosen_problems(self) -> list[str]:
        names = (
            parse_class(name).problem if is_notation(name) else require_problem(name)
            for name in self.problems
        )
        return list(dict.fromkeys(names)) or list(PROBLEMS)

    def classes(self) -> list[str]:
        classes = [parse_class(name) for name in self.problems if is_notation(name)]
        if classes and (others := set(self.chosen_problems()) - {each.problem for each in classes}):
            raise InputError(f"{classes[0].name} is a class of {classes[0].problem}, not of {others.pop()}")
        return list(dict.fromkeys(each.name for each in classes))

    def audited_problems(self) -> list[str]:
        is_plain = not (self._is_users or self.algorithms or self.seconds or self._narrows or self.sweep)
        if self.own or not (is_plain if self.claims is None else self.claims):
            return []
        return list(dict.fromkeys(check.problem for check in self.checks()))

    def budget(self) -> float | None:
        """The seconds after which no more work is begun than a pass needs."""
        return BUDGET_SECONDS if self._is_users and self._is_default and not self.sweep else self.seconds

    def checks(self) -> list[Check]:
        """Raises `InputError` if the settings contradict each other or name what does not exist."""
        if self.sweep and (self.examples or self.large):
            raise InputError("--sweep checks every instance, so it takes neither --examples nor --large")
        if self.max_jobs and self.ranges.get("jobs", (0, 0))[1] > self.max_jobs:
            raise InputError(f"--range jobs goes past --max-jobs {self.max_jobs}; give one of them")
        if self._is_users:
            return [self._users_check()]
        if self.domain:
            raise InputError("--domain goes with --command or --function; use --algorithm for a built-in one")
        if classes := self.classes():
            if len(classes) > 1:
                raise InputError("give one --class for a run")
            return list(self._class_checks(classes[0]))
        names = [self._full_name(name) for name in self.algorithms] or [
            name
            for problem in self.chosen_problems()
            for name in (
                *(m.name for m in methods_for(problem) if m.kind != "reference"),
                f"{problem}/{REFERENCES}",
            )
        ]
        return [
            self._check(name.partition("/")[0], algorithm=_algorithm(name), domain=name)
            for name in dict.fromkeys(names)
        ]

    @property
    def _is_users(self) -> bool:
        return bool(self.program or self.own)

    @property
    def _is_default(self) -> bool:
        return not (self.examples or self.seconds)

    @property
    def _narrows(self) -> bool:
        return bool(self.ranges or self.classes())

    def _full_name(self, name: str) -> str:
        """A reference's name stands for the check of all the references."""
        if "/" not in name and len(self.chosen_problems()) == 1:
            name = f"{self.chosen_problems()[0]}/{name}"
        problem, _, short = name.partition("/")
        is_references = (problem in PROBLEMS and short == REFERENCES) or method_named(
            name
        ).kind == "reference"
        if problem not in self.chosen_problems():
            flag = "--class" if self.classes() else "--problem"
            raise InputError(f"{name} solves {problem}, which {flag} leaves out")
        return f"{problem}/{REFERENCES}" if is_references else name

    def _users_check(self) -> Check:
        if self.algorithms:
            raise InputError("--algorithm names a built-in algorithm; use --domain to borrow its instances")
        if self.own:
            if self.domain or self.large:
                raise InputError(
                    "--domain and --large are for the built-in problems; yours grows by its references"
                )
            return self._check(self.own.name)
        classes = self.classes()
        if len(classes) > 1 or not (self.domain or (self.problems and len(self.chosen_problems()) == 1)):
            raise InputError(
                "say what your algorithm solves, with one --class (such as '1|r_j|Lmax') or one --problem"
            )
        if classes and self.domain:
            raise InputError("give --class or --domain, not both")
        domain = self.domain and _algorithm(self._full_name(self.domain))
        problem = (self._full_name(self.domain) if self.domain else self.chosen_problems()[0]).partition("/")[
            0
        ]
        return self._check(problem, domain=domain, notation=next(iter(classes), None))

    def _class_checks(self, notation: str) -> Iterator[Check]:
        """The named algorithms, or else those that take all of a sample of the class, and the references."""
        scope = scope_of(notation, None, self.ranges)
        sample = [scope.draw(str(number), 2, 8, 30) for number in range(40)]
        algorithms = [_algorithm(self._full_name(name)) for name in self.algorithms] or [
            *(
                m.name
                for m in methods_for(scope.problem)
                if m.kind != "reference" and not any(map(m.refusal, sample))
            ),
            None,
        ]
        for algorithm in dict.fromkeys(algorithms):
            yield self._check(scope.problem, algorithm=algorithm, notation=notation)

    def _check(self, problem: str, **subject: Any) -> Check:
        check = Check(problem=problem, program=self.program, own=self.own, **subject)
        phases = self._phases(check)
        if phases[0] == "domain":
            examples = DOMAIN_EXAMPLES if check.algorithm else REFERENCES_EXAMPLES
            max_jobs = min(self.max_jobs or Scale().max_jobs, DOMAIN_MOST_JOBS)
        else:
            examples = OWN_EXAMPLES if self.own else USERS_EXAMPLES if self.program else CLASS_EXAMPLES
            max_jobs = self.max_jobs or (OWN_JOBS if self.own else EXPLORED_JOBS)
        is_large = check.has_subject and (phases[0] == "domain" if self.large is None else self.large)
        named = self.ranges and not self.own
        return structs.replace(
            check,
            ranges=scope_of(check.notation or problem, check.domain, self.ranges).ranges
            if named
            else self.ranges,
            phases=phases,
            examples=self.examples or (None if self.seconds or self.sweep else examples),
            least_examples=LEAST_EXAMPLES if self.budget() and not self.seconds else None,
            max_jobs=max_jobs,
            large_jobs=self.large_jobs if is_large else None,
            time_limit=self.time_limit or (PROGRAM_SECONDS if self._is_users else PATIENCE),
        )

    def _phases(self, check: Check) -> tuple[Phase, ...]:
        if self.sweep:
            return ("sweep",)
        if self._is_users or self._narrows:
            return ("explore",)
        return ("domain", "sweep") if self._is_default and check.kind == "exact" else ("domain",)


def _algorithm(name: str) -> str | None:
    return None if name.endswith(f"/{REFERENCES}") else name
