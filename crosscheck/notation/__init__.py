"""Problem classes in the three-field notation of Graham et al., such as 1|r_j|Lmax."""

from crosscheck.notation.classifying import class_of
from crosscheck.notation.parsing import parse_class
from crosscheck.notation.problem_class import ProblemClass
from crosscheck.notation.spelling import is_notation

__all__ = ["ProblemClass", "class_of", "is_notation", "parse_class"]
