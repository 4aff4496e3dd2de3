"""The instances on which an algorithm is checked: a class, a problem or a method's domain, within ranges."""

from crosscheck.errors import InputError
from crosscheck.generation.ranges import Ranges
from crosscheck.notation import is_notation, parse_class
from crosscheck.problems.scope.base import Scope
from crosscheck.problems.scope.of_class import class_scope
from crosscheck.problems.scope.of_domain import REFERENCES, domain_scope
from crosscheck.registry import method_named, require_problem
from sched_problems import PROBLEMS

__all__ = ["REFERENCES", "Scope", "scope_of"]


def scope_of(problem: str | None, domain: str | None = None, ranges: Ranges | None = None) -> Scope:
    """The scope that the user named.

    `problem` is a problem's name or a class. `domain` is a method's name, or `<problem>/references` for all
    that the references take. The keys of `ranges` are any names of fields.
    Raises `InputError` for an unknown name, and for ranges that are bad or leave no instance.
    """
    if problem and is_notation(problem):
        if domain:
            raise InputError("give a class or a domain, not both")
        return class_scope(parse_class(problem), ranges or {})
    if domain:
        domain = domain if "/" in domain or not problem else f"{require_problem(problem)}/{domain}"
        solved, _, short_name = domain.partition("/")
        if short_name != REFERENCES:
            method_named(domain)
        if problem not in (None, solved):
            raise InputError(f"{domain} solves {solved}, not {problem}")
        problem = solved
    if not problem:
        raise InputError(f"say which problem, with --class '1|r_j|Lmax' or --problem {'|'.join(PROBLEMS)}")
    return domain_scope(require_problem(problem), domain, ranges or {})
