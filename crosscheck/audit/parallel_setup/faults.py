"""What is wrong in the paper, by cause."""

from crosscheck.audit.claim import Fault

TIED_LOADS = Fault(
    title="With tied loads, the overloaded machines need not come first",
    severity="edge-case",
    cause="The loads fall along the machines, but so do the targets, from q + 1 to q. Of two machines with "
    "q + 1 jobs, only the later one may be overloaded.",
    repair="Let every overloaded machine give up its surplus, wherever it stands.",
    consequence="They survive. The repaired APP keeps the ratio of Theorem 2.",
)
NOTHING_RECEIVED = Fault(
    title="A sum in the proof counts machines that receive nothing",
    severity="edge-case",
    cause="For a machine that is already at its target, l_i - 1 is negative, and a larger L_i lowers its "
    "term.",
    repair="Sum over the machines that receive jobs.",
    consequence="They survive. Inequality (9), to which this step leads, and Theorem 2 both hold.",
)
