"""What a campaign is asked to do, and the checks that this amounts to."""

from msgspec import Struct

from crosscheck.checking.check import PATIENCE, REFERENCES, Check
from crosscheck.errors import InputError
from crosscheck.generation.draw import Scale
from crosscheck.outside.program import Program
from crosscheck.registry import method_named, methods_for, require_problem
from sched_problems import PROBLEMS

EXAMPLES = {"method": 50, "references": 150, "program": 200}
"""The default number of instances for each kind of subject."""
MOST_JOBS = 8
"""Beyond this the references take too long."""
LARGE_JOBS = 300
PROGRAM_SECONDS = 10.0


class Settings(Struct, frozen=True, kw_only=True):
    problems: tuple[str, ...] = ()
    algorithms: tuple[str, ...] = ()
    program: Program | None = None
    domain: str | None = None
    examples: int | None = None
    seconds: float | None = None
    seed: int = 0
    max_jobs: int | None = None
    large: bool | None = None
    """By default on for built-in algorithms, and off for the user's."""
    large_jobs: int = LARGE_JOBS
    claims: bool | None = None
    """By default on for a run over whole problems with no time limit."""
    time_limit: float | None = None

    def chosen_problems(self) -> list[str]:
        return list(dict.fromkeys(map(require_problem, self.problems))) or list(PROBLEMS)

    def audits_claims(self) -> bool:
        return not (self.algorithms or self.program or self.seconds) if self.claims is None else self.claims

    def checks(self) -> list[Check]:
        if self.program:
            return [self._outside_check()]
        if self.domain:
            raise InputError("--domain goes with --command or --function; use --algorithm for a built-in one")
        subjects = [self._subject(name) for name in self.algorithms] or [
            (problem, name)
            for problem in self.chosen_problems()
            for name in (*(m.name for m in methods_for(problem) if m.kind != "reference"), None)
        ]
        return [self._check(*subject) for subject in dict.fromkeys(subjects)]

    def _subject(self, name: str) -> tuple[str, str | None]:
        if "/" not in name and len(self.problems) == 1:
            name = f"{self.chosen_problems()[0]}/{name}"
        problem, _, short = name.partition("/")
        is_references = problem in PROBLEMS and short == REFERENCES
        method = None if is_references or method_named(name).kind == "reference" else name
        if problem not in self.chosen_problems():
            raise InputError(f"{name} solves {problem}, which --problem leaves out")
        return problem, method

    def _outside_check(self) -> Check:
        if self.algorithms:
            raise InputError("--algorithm names a built-in algorithm; use --domain to borrow its instances")
        if len(self.problems) > 1 or not (self.problems or self.domain):
            raise InputError("say which problem your algorithm solves, with one --problem")
        return self._check(
            *(self._subject(self.domain) if self.domain else (self.chosen_problems()[0], None))
        )

    def _check(self, problem: str, method: str | None) -> Check:
        subject = "program" if self.program else "method" if method else "references"
        large = subject == "method" if self.large is None else self.large and subject != "references"
        return Check(
            problem=problem,
            method=method,
            program=self.program,
            examples=self.examples or (None if self.seconds else EXAMPLES[subject]),
            max_jobs=min(self.max_jobs or Scale().max_jobs, MOST_JOBS),
            large_jobs=self.large_jobs if large else None,
            time_limit=self.time_limit or (PROGRAM_SECONDS if self.program else PATIENCE),
        )
