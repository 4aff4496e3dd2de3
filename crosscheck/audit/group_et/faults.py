"""What is wrong in the paper, by cause."""

from crosscheck.audit.claim import Fault

EARLY_JOBS_MUST_FIT = Fault(
    title="The formula for identical jobs can start before time zero",
    severity="result",
    cause="The smaller of two values is taken, without asking whether the x* early jobs of the first fit "
    "before the due date.",
    repair="Count WET(x*) only if x* p <= d. Otherwise the schedule starts at time zero.",
    consequence="They survive. The fault is minor, a missing guard, and the case still takes constant time.",
)
LONG_SETUP = Fault(
    title="A setup longer than the due date is set aside as trivial",
    severity="result",
    cause="Short groups can be early before the long setup begins, so the other groups must still be "
    "divided.",
    repair="Run Steps 2 and 3 of A3 for such a d-group too, with z from 0.",
    consequence="They survive. The fault is minor: A3 as printed solves this case too, in the same time.",
)
ZERO_WEIGHTS = Fault(
    title="A job of weight zero can wait for nothing",
    severity="edge-case",
    cause="The paper allows zero weights, and then idle time can be free.",
    repair='Read "some optimal schedule". With positive weights the statement holds as printed.',
    consequence="They survive. The algorithms need only one optimal schedule without idle time.",
)
ZERO_TIMES = Fault(
    title="Lemma 3 has ties beside a job of length zero",
    severity="edge-case",
    cause="Case 2C of the proof is strict only if the predecessor has a positive length.",
    repair='Read "some optimal schedule". With positive times the lemma holds as printed.',
    consequence="They survive. The algorithm needs only one optimal schedule with the property.",
)
STRADDLER_IN_ORDER = Fault(
    title="The straddling job is not excepted",
    severity="misprint",
    cause="The paper treats that job apart, after Lemma 2 and in Lemma 3.",
    repair="Leave it out of the order of the tardy jobs.",
    consequence="They survive.",
)
WRONG_NEIGHBOUR = Fault(
    title="A subscript names the wrong neighbour",
    severity="misprint",
    cause="The change is negative either way, so the lemma stands.",
    repair="Read p_tmin, the successor's time, for p_emin.",
    consequence="They survive.",
)
DROPPED_FACTOR = Fault(
    title="The prose drops a factor r",
    severity="misprint",
    cause="Step 3 of the algorithm has it right.",
    repair="Read r (A + M) s for (A + r M) s.",
    consequence="They survive.",
)
