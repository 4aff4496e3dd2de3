"""Ordinary tables in other shapes are read, and read right."""

import numpy as np
import pandas as pd
import pytest

from crosscheck.errors import InputError

CLASS = {"problem": "1||sum wjTj"}
DATA = [(4, 2, 6), (3, 5, 4), (7, 1, 12), (2, 3, 5)]
FRAME = pd.DataFrame(DATA, columns=["processing time", "weight", "due date"]).assign(job=list("ABCD"))
FRAME = FRAME[["job", "processing time", "weight", "due date"]]


def body(form, end="\n"):
    return "".join(form.format(job, *row) + end for job, row in zip("ABCD", DATA))


def data(instances):
    return [(job.processing_time, job.weight, job.due_date) for job in instances[0].jobs]


@pytest.mark.parametrize(
    "header",
    [
        "Tasks,Durations,Weights,Due dates",
        "jobId,processingTime,jobWeight,dueDate",
        "order_id,duration_hours,tardiness_cost_per_hour,due_in_hours",
        "Job j,Processing time p_j,Weight w_j,Due date d_j",
        "Job #,Proc. time (p),Penalty,Due (d)",
        "$j$,$p_{j}$,$w_{j}$,$d_{j}$",
        "j,p\u2c7c,w\u2c7c,d\u2c7c",
        "i,p[i],w[i],d[i]",
        "Job,Time,Importance,Deadline",
        "Job,Processing time in days,Late penalty per day,Due date in days",
        "name,p_min,w,d_min",
        ",p,w,d",
        "Job,Est. duration (h),Weight,Due date d_j",
        "Job,Hours,Weight,$d_j$",
        "Job,Processing time,Weight,Due date\n,min,,min",
        "Job,Processing time,Weight,Due date\nj,p_j,w_j,d_j",
        "Processing times\nJob,p,w,d",
    ],
)
def test_headers(read, header):
    assert data(read(f"{header}\n" + body("{},{},{},{}"), **CLASS)) == DATA


ALIGNED = [
    FRAME.to_string(),
    FRAME.to_string(index=False),
    FRAME.set_index("job").T.to_string(),
    FRAME.set_index("job").T.to_csv(),
    FRAME.to_csv(),
    FRAME.to_csv(sep=" ", index=False),
    "job processing time weight due date\n" + body("{} {} {} {}"),
    "Table 1: the data\n\nJob  Processing time (h)  Weight  Due date (h)\n---  ----  ---  ---\n"
    + body("{:3}  {:19}  {:6}  {:12}"),
    "Job      Customer name   p   w   d\n" + body("Job {}    Acme Ltd        {}   {}  {:2}"),
    "Job  Comment     p   w   d\nA                4   2   6\nB    rush order  3   5   4\n"
    "C                7   1  12\nD                2   3   5\n     Total      16  11",
    "job\t\tp\tw\t\td\n" + body("{}\t\t{}\t{}\t\t{}"),
    "# id p w d\n" + body("{} {} {} {}"),
    "# made on Monday\n# p,w,d\n" + body("{1}.0,{2}.0,{3}.0"),
    "% p w d\n" + body("  {1}  {2}  {3}"),
    "# Data\n\nThe jobs are:\n\n| **Job** | $p_j$ | $w_j$ | $d_j$ |\n|:-:|--:|--:|--:|\n"
    + body("| {} | {} | {} | {} |")
    + "| **Total** | **16** | | |\n\nFrom the second lecture.\n",
    "job | p | w | d\n--- | --- | --- | ---\n" + body("{} | {} | {} | {}"),
    "+---+---+\n| job | p | w | d |\n+===+===+\n" + body("| {} | {} | {} | {} |\n+---+---+"),
    "\u250c\u2500\u2500\u2510\n\u2502job\u2502p\u2502w\u2502d\u2502\n\u251c\u2500\u2500\u2524\n"
    + body("\u2502{}\u2502{}\u2502{}\u2502{}\u2502"),
    "\\begin{tabular}{l|ccc}\n\\toprule\nJob & $p_j$ & $w_j$ & $d_j$ \\\\ \\hline\n"
    + body("{} & {} & {} & {} \\\\")
    + "\\bottomrule\n\\end{tabular}\n",
]
TURNED = [
    "p,4,3,7,2\nw,2,5,1,3\nd,6,4,12,5",
    "Example 3.2\n\njobs;1;2;3;4\np_j;4;3;7;2\nw_j;2;5;1;3\nd_j;6;4;12;5\n\nSource: a lecture",
    ",a,b,c,d\nDuration,4,3,7,2\nWeight,2,5,1,3\nDue,6,4,12,5",
    "Job,p,r,d,w\nProcessing time,4,3,7,2\nWeight,2,5,1,3\nDue date,6,4,12,5",
    "job,A,B,C,D,Total\np,4,3,7,2,16\nw,2,5,1,3,11\nd,6,4,12,5,",
    "job,A,B,C,D\ncustomer,x,y,x,z\np,4,3,7,2\nw,2,5,1,3\nd,6,4,12,5",
    "Job j               1   2   3   4\nProcessing time pj  4   3   7   2\n"
    "Weight wj  2 5 1 3\nDue date dj 6 4 12 5",
    "Job J1 J2 J3 J4\nprocessing time 4 3 7 2\nweight 2 5 1 3\ndue date 6 4 12 5",
    "p: 4 3 7 2\nw: 2 5 1 3\nd: 6 4 12 5",
    "p = [4, 3, 7, 2]\nw = [2, 5, 1, 3]\nd = [6, 4, 12, 5]",
    "| Job | 1 | 2 | 3 | 4 |\n|---|---|---|---|---|\n| p | 4 | 3 | 7 | 2 |\n"
    "| w | 2 | 5 | 1 | 3 |\n| d | 6 | 4 | 12 | 5 |",
    "$j$ & 1 & 2 & 3 & 4\\\\\n\\hline\n$p_j$ & 4 & 3 & 7 & 2\\\\\n"
    "$w_j$ & 2 & 5 & 1 & 3\\\\\n$d_j$ & 6 & 4 & 12 & 5",
]


@pytest.mark.parametrize("text", ALIGNED + TURNED, ids=lambda text: repr(text[:40]))
def test_shapes(read, text):
    assert data(read(text, "jobs.txt", **CLASS)) == DATA


@pytest.mark.parametrize("options", [{}, {"delimiter": ","}, {"fmt": "%5d"}, {"footer": "the end"}])
def test_savetxt(read, tmp_path, options):
    np.savetxt(tmp_path / "saved", DATA, header=options.get("delimiter", " ").join("pwd"), **options)
    assert data(read((tmp_path / "saved").read_text(), **CLASS)) == DATA


def test_jobs_named_by_letters_are_no_header(read):
    names = "abcdefghijklmnopqrstuvwxyz"
    for text in (
        "job,p\n" + "".join(f"{name},3\n" for name in names),
        f"job,{','.join(names)}\np{',3' * 26}",
    ):
        assert [job.id for job in read(text, problem="1||sum Cj")[0].jobs] == list(names)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("job,A,B\np,4,x\nw,1,1\nd,1,1", r"column C, cell C2 \(p\): 'x' is not a number"),
        ("j 1 2 3\np 4 3 7\nw 1 2\nd 1 2 3", "is not a number"),
        ("job p w d\nA 1 2 3\nB 1 2", "row 3: fewer values"),
        ("job p w d\nA 1 2 3\nB 1 2 3 4", "row 3: more values"),
        ("Dauer,4,3\nGewicht,2,5\nTermin,6,4", "--column Dauer=p --column Gewicht=w --column Termin=d"),
        ("Auftrag,A,B,C,D\nDauer,4,3,1,1\nGewicht,2,5,1,1", "--column Dauer=p --column Gewicht=w"),
        ("kesto,paino,aika\n4,2,6\n3,5,4", "--column kesto=p --column paino=w --column aika=d"),
    ],
)
def test_refusals(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text, **CLASS)


def test_named_rows_of_a_turned_table(read):
    columns = [("Dauer", "p"), ("gewicht", "w"), ("Termin", "due date")]
    assert data(read("Dauer,4,3,7,2\nGewicht,2,5,1,3\nTermin,6,4,12,5", columns=columns, **CLASS)) == DATA
