<?xml version='1.0' encoding='utf-8'?>
<testsuites name="crosscheck" time="241.5" tests="187" failures="0" errors="0">
  <testsuite name="group-et" tests="12" failures="0" errors="0">
    <testcase classname="group-et" name="group-et/identical" time="3.022" />
    <testcase classname="group-et" name="group-et/single-group" time="2.936" />
    <testcase classname="group-et" name="group-et/common" time="9.524" />
    <testcase classname="group-et" name="group-et/common-restricted" time="4.595" />
    <testcase classname="group-et" name="group-et/a1" time="11.231" />
    <testcase classname="group-et" name="group-et/a2" time="7.645" />
    <testcase classname="group-et" name="group-et/a3" time="4.681" />
    <testcase classname="group-et" name="group-et/pruned" time="5.526" />
    <testcase classname="group-et" name="group-et/engine" time="10.504" />
    <testcase classname="group-et" name="group-et/lagrangian" time="12.030" />
    <testcase classname="group-et" name="group-et/heuristic" time="4.651" />
    <testcase classname="group-et" name="group-et/references" time="14.681" />
  </testsuite>
  <testsuite name="release-et" tests="7" failures="0" errors="0">
    <testcase classname="release-et" name="release-et/unit" time="1.615" />
    <testcase classname="release-et" name="release-et/non-restrictive" time="2.316" />
    <testcase classname="release-et" name="release-et/engine" time="9.237" />
    <testcase classname="release-et" name="release-et/lagrangian" time="8.627" />
    <testcase classname="release-et" name="release-et/heuristic" time="2.330" />
    <testcase classname="release-et" name="release-et/matching" time="2.595" />
    <testcase classname="release-et" name="release-et/references" time="7.439" />
  </testsuite>
  <testsuite name="batch-delivery" tests="15" failures="0" errors="0">
    <testcase classname="batch-delivery" name="batch-delivery/a1" time="10.252" />
    <testcase classname="batch-delivery" name="batch-delivery/sized-batches" time="6.247" />
    <testcase classname="batch-delivery" name="batch-delivery/positional" time="2.776" />
    <testcase classname="batch-delivery" name="batch-delivery/equal-times" time="4.866" />
    <testcase classname="batch-delivery" name="batch-delivery/no-earliness" time="3.267" />
    <testcase classname="batch-delivery" name="batch-delivery/fixed-sequence" time="0.407" />
    <testcase classname="batch-delivery" name="batch-delivery/engine" time="11.317" />
    <testcase classname="batch-delivery" name="batch-delivery/lagrangian" time="13.264" />
    <testcase classname="batch-delivery" name="batch-delivery/local-search" time="5.407" />
    <testcase classname="batch-delivery" name="batch-delivery/split-1" time="4.894" />
    <testcase classname="batch-delivery" name="batch-delivery/split-2" time="4.254" />
    <testcase classname="batch-delivery" name="batch-delivery/split-3" time="6.287" />
    <testcase classname="batch-delivery" name="batch-delivery/split-4" time="7.536" />
    <testcase classname="batch-delivery" name="batch-delivery/split-5" time="9.964" />
    <testcase classname="batch-delivery" name="batch-delivery/references" time="22.645" />
  </testsuite>
  <testsuite name="parallel-setup" tests="8" failures="0" errors="0">
    <testcase classname="parallel-setup" name="parallel-setup/one-machine" time="0.382" />
    <testcase classname="parallel-setup" name="parallel-setup/pgt" time="0.388" />
    <testcase classname="parallel-setup" name="parallel-setup/alg" time="0.553" />
    <testcase classname="parallel-setup" name="parallel-setup/branch-and-bound" time="1.720" />
    <testcase classname="parallel-setup" name="parallel-setup/engine" time="4.252" />
    <testcase classname="parallel-setup" name="parallel-setup/app" time="0.387" />
    <testcase classname="parallel-setup" name="parallel-setup/heuristic" time="0.972" />
    <testcase classname="parallel-setup" name="parallel-setup/references" time="3.441" />
  </testsuite>
  <testsuite name="batch-machine" tests="31" failures="0" errors="0">
    <testcase classname="batch-machine" name="batch-machine/unbounded-makespan" time="0.848" />
    <testcase classname="batch-machine" name="batch-machine/unbounded-sum" time="1.086" />
    <testcase classname="batch-machine" name="batch-machine/unbounded-tardy-jobs" time="1.119" />
    <testcase classname="batch-machine" name="batch-machine/unbounded-weighted-tardy-jobs" time="1.469" />
    <testcase classname="batch-machine" name="batch-machine/unbounded-completion" time="1.071" />
    <testcase classname="batch-machine" name="batch-machine/unbounded-lateness" time="0.985" />
    <testcase classname="batch-machine" name="batch-machine/unbounded-max-cost" time="1.893" />
    <testcase classname="batch-machine" name="batch-machine/unbounded-mirror" time="1.944" />
    <testcase classname="batch-machine" name="batch-machine/unbounded-parallel" time="2.853" />
    <testcase classname="batch-machine" name="batch-machine/bounded-makespan" time="0.846" />
    <testcase classname="batch-machine" name="batch-machine/deferred-batches" time="1.760" />
    <testcase classname="batch-machine" name="batch-machine/distinct-times" time="1.221" />
    <testcase classname="batch-machine" name="batch-machine/few-batches-sum" time="1.699" />
    <testcase classname="batch-machine" name="batch-machine/few-batches-max" time="2.096" />
    <testcase classname="batch-machine" name="batch-machine/spt" time="0.743" />
    <testcase classname="batch-machine" name="batch-machine/wspt" time="0.623" />
    <testcase classname="batch-machine" name="batch-machine/edd" time="1.006" />
    <testcase classname="batch-machine" name="batch-machine/lawler-rule" time="0.787" />
    <testcase classname="batch-machine" name="batch-machine/moore-hodgson" time="0.966" />
    <testcase classname="batch-machine" name="batch-machine/lawler-moore" time="1.499" />
    <testcase classname="batch-machine" name="batch-machine/lawler-decomposition" time="0.877" />
    <testcase classname="batch-machine" name="batch-machine/carlier" time="11.863" />
    <testcase classname="batch-machine" name="batch-machine/packing" time="3.002" />
    <testcase classname="batch-machine" name="batch-machine/branch-and-bound" time="11.189" />
    <testcase classname="batch-machine" name="batch-machine/covering" time="7.501" />
    <testcase classname="batch-machine" name="batch-machine/engine" time="8.055" />
    <testcase classname="batch-machine" name="batch-machine/lagrangian" time="3.860" />
    <testcase classname="batch-machine" name="batch-machine/local-search" time="1.977" />
    <testcase classname="batch-machine" name="batch-machine/edd-leaders" time="1.245" />
    <testcase classname="batch-machine" name="batch-machine/patterns" time="2.204" />
    <testcase classname="batch-machine" name="batch-machine/references" time="5.071" />
  </testsuite>
  <testsuite name="audit" tests="114" failures="0" errors="0">
    <testcase classname="audit" name="group-et/no-idle-time" />
    <testcase classname="audit" name="group-et/no-idle-time-zero-weights" />
    <testcase classname="audit" name="group-et/lemma-1" />
    <testcase classname="audit" name="group-et/lemma-1-straddler-exempt" />
    <testcase classname="audit" name="group-et/lemma-2" />
    <testcase classname="audit" name="group-et/one-setup" />
    <testcase classname="audit" name="group-et/lemma-3" />
    <testcase classname="audit" name="group-et/lemma-3-zero-times" />
    <testcase classname="audit" name="group-et/lemma-1-exchange" />
    <testcase classname="audit" name="group-et/lemma-2-shift" />
    <testcase classname="audit" name="group-et/lemma-3-cases" />
    <testcase classname="audit" name="group-et/lemma-3-case-3c" />
    <testcase classname="audit" name="group-et/theorem-1-restricted" />
    <testcase classname="audit" name="group-et/theorem-1-unrestricted" />
    <testcase classname="audit" name="group-et/identical-unrestricted" />
    <testcase classname="audit" name="group-et/identical-from-zero" />
    <testcase classname="audit" name="group-et/identical-restricted" />
    <testcase classname="audit" name="group-et/identical-restricted-if-it-fits" />
    <testcase classname="audit" name="group-et/a1" />
    <testcase classname="audit" name="group-et/a1-one-d-group" />
    <testcase classname="audit" name="group-et/a1-step-3" />
    <testcase classname="audit" name="group-et/a1-step-3-prose" />
    <testcase classname="audit" name="group-et/a3" />
    <testcase classname="audit" name="group-et/a3-long-setup" />
    <testcase classname="audit" name="group-et/few-states" />
    <testcase classname="audit" name="group-et/table-3-single-group" />
    <testcase classname="audit" name="group-et/table-3-identical" />
    <testcase classname="audit" name="group-et/table-3-common" />
    <testcase classname="audit" name="group-et/table-3-common-restricted" />
    <testcase classname="audit" name="group-et/table-3-a2" />
    <testcase classname="audit" name="release-et/whole-times" />
    <testcase classname="audit" name="release-et/range-has-n-slots" />
    <testcase classname="audit" name="release-et/range-is-optimal" />
    <testcase classname="audit" name="release-et/range-is-feasible" />
    <testcase classname="audit" name="release-et/unit-threshold" />
    <testcase classname="audit" name="release-et/restrictive-range" />
    <testcase classname="audit" name="release-et/restrictive-range-with-ceiling" />
    <testcase classname="audit" name="release-et/late-jobs-keep-their-slots" />
    <testcase classname="audit" name="release-et/cheapest-free-slots" />
    <testcase classname="audit" name="release-et/common-release-date" />
    <testcase classname="audit" name="release-et/equal-jobs-by-release-date" />
    <testcase classname="audit" name="release-et/algorithm-1" />
    <testcase classname="audit" name="release-et/positional-rule" />
    <testcase classname="audit" name="release-et/algorithm-2" />
    <testcase classname="audit" name="release-et/positional-rule-longest-first" />
    <testcase classname="audit" name="release-et/algorithm-2-longest-first" />
    <testcase classname="audit" name="release-et/min-due-date" />
    <testcase classname="audit" name="release-et/table-1" />
    <testcase classname="audit" name="release-et/table-2" />
    <testcase classname="audit" name="batch-delivery/lemma-1" />
    <testcase classname="audit" name="batch-delivery/lemma-2" />
    <testcase classname="audit" name="batch-delivery/lemma-2-repaired" />
    <testcase classname="audit" name="batch-delivery/theorem-2" />
    <testcase classname="audit" name="batch-delivery/lemma-3" />
    <testcase classname="audit" name="batch-delivery/lemma-3-in-words" />
    <testcase classname="audit" name="batch-delivery/algorithm-1a" />
    <testcase classname="audit" name="batch-delivery/algorithm-1b" />
    <testcase classname="audit" name="batch-delivery/algorithms-1a-and-1b" />
    <testcase classname="audit" name="batch-delivery/algorithms-2a-and-2b" />
    <testcase classname="audit" name="batch-delivery/algorithm-3" />
    <testcase classname="audit" name="batch-delivery/lot-sizing" />
    <testcase classname="audit" name="batch-delivery/loose-or-open-due-date" />
    <testcase classname="audit" name="batch-delivery/free-deliveries" />
    <testcase classname="audit" name="batch-delivery/splits-4-and-5-can-shift" />
    <testcase classname="audit" name="batch-delivery/no-idle-time" />
    <testcase classname="audit" name="batch-delivery/property-3" />
    <testcase classname="audit" name="batch-delivery/theorem-1" />
    <testcase classname="audit" name="batch-delivery/theorem-1-repaired" />
    <testcase classname="audit" name="batch-delivery/example-1" />
    <testcase classname="audit" name="batch-delivery/example-2" />
    <testcase classname="audit" name="parallel-setup/ratio-rule" />
    <testcase classname="audit" name="parallel-setup/ratio-rule-on-each-machine" />
    <testcase classname="audit" name="parallel-setup/cost-formula" />
    <testcase classname="audit" name="parallel-setup/no-cycle" />
    <testcase classname="audit" name="parallel-setup/few-split-families" />
    <testcase classname="audit" name="parallel-setup/common-setup-formula" />
    <testcase classname="audit" name="parallel-setup/dealing-minimises-setups" />
    <testcase classname="audit" name="parallel-setup/shortest-path" />
    <testcase classname="audit" name="parallel-setup/algorithm-alg" />
    <testcase classname="audit" name="parallel-setup/overloaded-machines-first" />
    <testcase classname="audit" name="parallel-setup/app-ratio" />
    <testcase classname="audit" name="parallel-setup/repaired-app-ratio" />
    <testcase classname="audit" name="parallel-setup/surplus-is-one-family" />
    <testcase classname="audit" name="parallel-setup/few-runs-move" />
    <testcase classname="audit" name="parallel-setup/weighted-moves" />
    <testcase classname="audit" name="parallel-setup/cost-of-balancing" />
    <testcase classname="audit" name="parallel-setup/lower-bound" />
    <testcase classname="audit" name="batch-machine/spt-batches" />
    <testcase classname="audit" name="batch-machine/consecutive-batches" />
    <testcase classname="audit" name="batch-machine/ratio-order" />
    <testcase classname="audit" name="batch-machine/deferred-behind-full" />
    <testcase classname="audit" name="batch-machine/deferred-count" />
    <testcase classname="audit" name="batch-machine/pure-batches" />
    <testcase classname="audit" name="batch-machine/leftover-order" />
    <testcase classname="audit" name="batch-machine/parallel-spt-batches" />
    <testcase classname="audit" name="batch-machine/mirror-image" />
    <testcase classname="audit" name="batch-machine/one-batch" />
    <testcase classname="audit" name="batch-machine/sum-recursion" />
    <testcase classname="audit" name="batch-machine/tardy-recursion" />
    <testcase classname="audit" name="batch-machine/weighted-tardy-recursion" />
    <testcase classname="audit" name="batch-machine/completion-recursion" />
    <testcase classname="audit" name="batch-machine/lateness-recursion" />
    <testcase classname="audit" name="batch-machine/cost-by-deadlines" />
    <testcase classname="audit" name="batch-machine/full-batches" />
    <testcase classname="audit" name="batch-machine/deferred-recursion" />
    <testcase classname="audit" name="batch-machine/filling-recursion" />
    <testcase classname="audit" name="batch-machine/at-most-r-batches" />
    <testcase classname="audit" name="batch-machine/each-number-of-batches" />
    <testcase classname="audit" name="batch-machine/parallel-recursion" />
    <testcase classname="audit" name="batch-machine/tardy-jobs-reduction" />
    <testcase classname="audit" name="batch-machine/tardiness-reduction" />
    <testcase classname="audit" name="batch-machine/tardiness-reduction-repaired" />
    <testcase classname="audit" name="batch-machine/deadline-reduction" />
    <testcase classname="audit" name="batch-machine/due-date-corollary" />
  </testsuite>
</testsuites>
