"""What could change the answer is used or refused by name. What could not is no reason to refuse."""

import pytest

from crosscheck.errors import InputError

JOBS = "job,p\nA,4\nB,3\nC,7\nD,2\n"
WORDS = "job,p\ncut,4\nweld,3\npaint,7\npack,2\n"
SIZES = "job,p,size\nA,4,3\nB,3,4\nC,7,2\nD,2,5\n"
ET = {"problem": "release-et", "due_date": 9}
OVEN = {"problem": "batch-machine", "objective": "makespan"}
WEIGHTED = {"problem": "batch-machine", "objective": "weighted-tardiness", "capacity": 1}


def times(instances):
    return [job.processing_time for job in instances[0].jobs]


def with_column(header, *cells, table="job,p,d\nA,4,6\nB,3,4\nC,7,12\nD,2,5"):
    return "\n".join(f"{line},{cell}" for line, cell in zip(table.splitlines(), (header, *cells)))


@pytest.mark.parametrize(
    "text",
    [
        *(
            JOBS + tail
            for tail in ("TOTAL:,16", "Grand total,16", "Sum of p,16", "\u03a3,16", "\u2211 p_j,16")
        ),
        *(
            JOBS + tail
            for tail in (",16", "Insgesamt,16", "\u5408\u8ba1,16", "Total (4 jobs),16", "All jobs,16")
        ),
        *(JOBS + tail for tail in ("Total,16\nAverage,4\nMax,7\nMin,2\nCount,4", "\nYhteens\u00e4,16")),
        *(
            JOBS + tail
            for tail in ("\nMakespan,25", "\nPrepared by Ann,\nPage 1 of 1,", "Total,\n", "Number of jobs,4")
        ),
        "job,p\nTotal,16\nA,4\nB,3\nC,7\nD,2",
        "job,p\nA,4\nB,3\nSubtotal,7\nC,7\nD,2\nSubtotal,9\nTotal,16",
        "job,customer,p\nA,x,4\nB,x,3\n,x total,7\nC,y,7\nD,y,2\n,y total,9",
        "customer,job,p\nx,A,4\nx,B,3\ny,C,7\ny,D,2\nTotal,,16",
        "p\n4\n3\n7\n2\n\n16",
        "job p\nA 4\nB 3\nC 7\nD 2\nTotal processing time 16",
        WORDS + "Total work,16",
    ],
    ids=lambda text: repr(text[-30:]),
)
def test_summaries_are_no_jobs(read, notes, text):
    assert times(read(text, **ET)) == [4, 3, 7, 2]
    assert any("ignored" in note for note in notes)


def test_jobs_need_no_numbers_where_flags_give_them(read):
    assert times(read("job\ncut\nweld\n\nfinal check", processing_time=2, **ET)) == [2, 2, 2]


def test_subtotals_in_a_long_table(read):
    assert len(times(read("job,p\n" + "".join(f"total {job},2\n" for job in range(99)), **ET))) == 99
    block = "".join(f"{{0}}-{job},2\n" for job in range(50)) + "Subtotal,100\n"
    assert times(read("job,p\n" + "".join(map(block.format, "xyz")), **ET)) == [2] * 150


@pytest.mark.parametrize(
    "text",
    [
        "job,p\nA,1\nB,2\nC,3\nD,6",
        "job,p\na,1\nb,2\nc,3\nd,6",
        "job,p\nAnn,1\nBob,2\nMin,3\nMax,6",
        "job,p\ndesign,1\nsetup,2\ndelivery,3\nrelease,6",
        "job,p\nTotal recall,1\nAlien,2\nHeat,3\nMean girls,6",
        "job,p\nJ1,1\nJ2,2\n\nJ3,3\nJ4,6",
        "job,p,customer\nA,1,Shell\nB,2,Total\nC,3,BP\nD,6,Total",
        "job,p,comment\nA,1,capacity 2\nB,2,due date: 4\nC,3,\nD,6,sum",
        "Plan for machine 2, week 12, release 2.1\njob,p\nA,1\nB,2\nC,3\nD,6",
        "p\n1\n2\n3\n6",
        "job,p\nA,1\nB,2\nLate order,3\nD,6",
        "job,p\ncut,1\nweld,2\nSetup 2,3\npack,6",
        "job,p\nA,1\nB,2\n\nRush jobs,\nC,3\nD,6",
    ],
    ids=lambda text: repr(text[-30:]),
)
def test_jobs_that_only_look_like_something_else(read, text):
    (instance,) = read(text, problem="batch-machine", objective="total-completion")
    assert times([instance]) == [1, 2, 3, 6] and (instance.capacity, instance.machines) == (None, 1)
    assert not any(job.release_date for job in instance.jobs)


@pytest.mark.parametrize(
    "text",
    [
        *(
            JOBS + tail
            for tail in ("Due date,9", "\nd,9", "d =,9", "\nCommon due date (days):,9", "Due date: 9,")
        ),
        *(JOBS + tail for tail in ("\n\nParameter,Value\ndue_date,9", "\nDue date,\n9,", "# due date = 9")),
        *(
            head + JOBS
            for head in ("Due date,9\n\n", "# d = 9\n", "Example 1 (due date 9)\n", "due date\n9\n\n")
        ),
        WORDS + "due date,9",
        "job,p\nDue date,9\nA,4\nB,3\nC,7\nD,2",
        "job,p,,Due date,9\nA,4\nB,3\nC,7\nD,2",
        "job,p,,,\nA,4,,,\nB,3,,Due date:,9\nC,7,,,\nD,2,,,",
        "job,p\nA,4,,Due date,9\nB,3\nC,7\nD,2",
        "job,A,B,C,D\np,4,3,7,2\n\ndue date,9",
        "job  p\nA    4\nB    3\nC    7\nD    2\n\nDue date: 9",
        "job p r\nA 4 0\nB 3 0\nC 7 0\nD 2 0\nDue date 9",
    ],
    ids=repr,
)
def test_a_due_date_outside_the_table_is_used(read, notes, text):
    found = read(text, problem="release-et")
    assert (times(found), found[0].due_date) == ([4, 3, 7, 2], 9)
    assert read(text, problem="release-et", due_date=5)[0].due_date == 5
    assert "ignored due_date 9" in " ".join(notes)


@pytest.mark.parametrize(
    "text",
    [
        "Oven capacity: 6 kg, machines: 2\n" + SIZES,
        "Capacity,6,Number of machines,2\n" + SIZES,
        "capacity,machines\n6,2\n\n" + SIZES,
        SIZES + "\ncapacity,machines\n6,2",
        SIZES + "Capacity,6\nMachines,2",
        "# B = 6; m = 2\n" + SIZES,
        "job,p,size,,Capacity,6\nA,4,3,,Machines,2\nB,3,4\nC,7,2\nD,2,5",
        "job,p,size,,Setting,Value\nA,4,3,,Shift,1\nB,3,4\nC,7,2\nD,2,5,,Capacity,6\n,,,,Ovens,2",
        "Capacity,6,,job,p,size\nMachines,2,,A,4,3\n,,,B,3,4\n,,,C,7,2\n,,,D,2,5",
        "job,p,size,,capacity,machines\nA,4,3,,6,2\nB,3,4\nC,7,2\nD,2,5",
    ],
    ids=repr,
)
def test_an_ovens_settings_are_used(read, text):
    (instance,) = read(text, **OVEN)
    assert (times([instance]), instance.capacity, instance.machines) == ([4, 3, 7, 2], 6, 2)


@pytest.mark.parametrize(
    ("text", "top", "message"),
    [
        (JOBS + "Total,15", ET, "'Total' looks like a summary"),
        (JOBS + "Yhteens\u00e4,16", ET, "holds the sums of the others"),
        (JOBS + "\nHourly rate,35", ET, "'Hourly rate' stands apart"),
        (JOBS + "Setup,2", {"problem": "group-et", "due_date": 9}, "'Setup' looks like a setting"),
        (JOBS + "Deadline,9", ET, "'Deadline' looks like a setting"),
        (JOBS + "\nE,", ET, "processing_time is missing"),
        (JOBS + "\njob,start\nE,1", ET, "a second table starts"),
        (JOBS + "d,9", ET, "'d' looks like a setting"),
        ("Machines,2\n" + JOBS, ET, "this problem has no machines"),
        (with_column("Lateness cost", 1, 2, 3, 4), WEIGHTED, "as weight"),
        (with_column("Tardiness", 1, 2, 3, 4), WEIGHTED, "as weight"),
        (with_column("Priority no", 1, 2, 3, 4), WEIGHTED, "as weight"),
        ("Duration / h,Due date / d\n1,2", WEIGHTED, "differ in unit"),
        ("Hours,Due (d)\n1,2", WEIGHTED, "differ in unit"),
        (JOBS + "\njob,p\nE,1", ET, "a second table starts"),
        ("p,w\n1,2\n2,2\n3,1\n6,5", {"problem": "1||sum wjCj"}, "holds the sums"),
        (JOBS + "Liefertermin,9", {"problem": "release-et"}, "'Liefertermin'.*"),
        (
            "Kapazit\u00e4t,6\n" + JOBS,
            OVEN,
            "'Kapazit\u00e4t' could change the answer, as capacity; pass --capacity",
        ),
        ("The oven holds 3 jobs\n" + JOBS, OVEN, "as capacity"),
        ("Plan for 2 machines\n" + JOBS, OVEN, "pass --machines"),
        ("Capacity,6\n" + JOBS + "\nCapacity,5", OVEN, "capacity is 5 here, but 6 elsewhere"),
        (SIZES, OVEN, "sizes, but no capacity"),
        (with_column("Volume", 1, 2, 3, 4), {**OVEN, "capacity": 5}, "--column Volume=s"),
        (with_column("Weight (kg)", 1, 2, 3, 4), {**OVEN, "capacity": 5}, "as size"),
        (with_column("Recipe", *"xyxy"), {**OVEN, "capacity": 2}, "--column Recipe=family"),
        (with_column("Priority", "high", "low", "low", "high"), WEIGHTED, "--column Priority=w"),
        (with_column("Faktor X", 1, 2, 3, 4), WEIGHTED, "--column 'Faktor X=w'"),
        (with_column("", 1, 2, 3, 4), WEIGHTED, "--column D=w"),
        (with_column("Material available", 1, 2, 3, 4), OVEN, "as release_date"),
        (with_column("Predecessors", "", "A", "A", "B"), OVEN, "has no predecessors"),
        (with_column("Setup time", 1, 2, 3, 4), OVEN, "has no setup_time"),
        (with_column("Machine", "M1", "M2", "M1", "M2"), OVEN, "--machines"),
        (with_column("Duration", 1, 2, 3, 4), OVEN, "'Duration' and 'p' both give processing_time"),
        (
            with_column("r", 0, 2, 0, 4, table=JOBS),
            {"problem": "group-et", "due_date": 9},
            "has no release_date",
        ),
        (with_column("weight", 1, 2, 3, 4, table=JOBS), ET, "'weight' could change the answer"),
        (with_column("Holding cost", 1, 2, 3, 4, table=JOBS), ET, "as earliness_weight"),
        (
            with_column("r", 0, 2, 0, 4),
            {"problem": "1||Lmax"},
            r"cell D3 \(r\): .* name the class '1\|r_j\|Lmax'",
        ),
        (with_column("q", 0, 2, 0, 4, table=JOBS), OVEN, r"1\|q_j\|Cmax"),
        (with_column("q", 0, 2, 0, 4, table=JOBS), {"problem": "1||Cmax"}, r"name the class '1\|q_j\|Cmax'"),
        (JOBS, {"problem": "1|p_j=1|sum Cj"}, "4, but the class .* has processing_time 1"),
        ("p_minutes,due_date_hours\n1,2", WEIGHTED, "differ in unit"),
        ("Duration [h],Due in days\n1,2", WEIGHTED, "differ in unit"),
        ("job,p,d\n,h,days\nA,1,2", WEIGHTED, "differ in unit"),
        ("Due date: 2 days\njob,p (h)\nA,1", {"problem": "release-et"}, "differ in unit"),
        ("p,r\n1,15012024\n2,1022024", OVEN, "15012024 is a calendar date"),
        ("p,d\n1,202401150800\n2,202401161200", WEIGHTED, "is a calendar date"),
        ("p,d\n1,20240115\n2,20240115", {"problem": "group-et"}, "is a calendar date"),
        ("p,Earliness,Tardiness\n1,2,0\n2,0,3", ET, "'Earliness', 'Tardiness' could change the answer"),
    ],
    ids=lambda value: repr(value)[-30:] if isinstance(value, str) else "",
)
def test_refused_by_name(read, text, top, message):
    with pytest.raises(InputError, match=message):
        read(text, **top)


@pytest.mark.parametrize(
    "column",
    [
        ("Customer", "x", "y", "z", "x"),
        ("Customer no", 17, 4, 17, 9),
        ("Order number", 1017, 1004, 1018, 1009),
        ("Comment", "", "late again", "high priority", ""),
        ("Release notes", "a", "b", "", ""),
        ("Order date", "2026-01-05", "2026-01-05", "2026-01-06", "2026-01-07"),
        ("Customer group", "x", "y", "z", "x"),
        ("Colour", "red", "red", "blue", "red"),
        ("Machine", "M1", "M1", "M1", "M1"),
        ("Setup", 0, 0, 0, 0),
        ("Completion time", 4, 7, 14, 16),
        ("Tardiness", 0, 3, 2, 11),
    ],
    ids=lambda column: column[0],
)
@pytest.mark.parametrize("top", [WEIGHTED, {**OVEN, "capacity": 2}], ids=["weighted", "oven"])
def test_unrelated_columns_are_only_noted(read, notes, column, top):
    assert read(with_column(*column), **top) == read("job,p,d\nA,4,6\nB,3,4\nC,7,12\nD,2,5", **top)
    assert any(f"unused columns: '{column[0]}'" in note for note in notes)


@pytest.mark.parametrize(
    "header", ["Priority", "Quantity", "Price", "Cost", "Faktor X", "Length", "Order size", "Q"]
)
def test_a_number_that_nothing_lacks_is_unrelated(read, header):
    table = "job,p,w,d\nA,4,1,6\nB,3,2,4\nC,7,1,12\nD,2,3,5"
    assert read(with_column(header, 1, 2, 3, 4, table=table), **WEIGHTED) == read(table, **WEIGHTED)


def test_results_of_an_earlier_schedule_are_ignored_and_weights_are_not(read):
    results = "p,Start,End,Earliness cost,Tardiness cost\n4,0,4,5,0\n7,4,11,0,2"
    assert read(results, **ET) == read("p\n4\n7", **ET)
    assert read("p,End,Earliness,Tardiness\n4,4,5,1", **ET) == read("p,alpha,beta\n4,5,1", **ET)


def test_the_user_has_the_last_word_on_a_column(read):
    text = with_column("Priority", 1, 2, 3, 4)
    assert {job.weight for job in read(text, columns=[("priority", "_")], **WEIGHTED)[0].jobs} == {1}
    both = read("p,weight\n1,3", columns=[("weight", "alpha"), ("B", "beta")], **ET)
    assert both == read("p,alpha,beta\n1,3,3", **ET)
    assert read("p,d\n1,20240115", columns=[("d", "d")], **WEIGHTED)[0].jobs[0].due_date == 20240115
    assert read(SIZES, capacity="null", **OVEN)[0].capacity is None


@pytest.mark.parametrize(
    ("text", "top", "note"),
    [
        ("p,d\n1,45306\n2,45310", WEIGHTED, "if it is a calendar date"),
        ("p,d\n1,2", WEIGHTED, "no weights are given"),
        ("p,w,d\n1,2,3", {"problem": "1||sum Tj"}, "ignored weight, since the class 1||sum Tj has none"),
        ("p,d\n1,2", {"problem": "1|r_j|Lmax"}, "has release_date, but none is given"),
        ("p,d\n1,5", ET, "ignored due_date 5"),
        ("family,p\nglaze,1\nGlaze ,1", OVEN, "'Glaze' is not the same family as 'glaze'"),
        (JOBS + "Horizon,30", ET, "read 'Horizon' as a job, though"),
        (WORDS + "Altogether,16", ET, "read as a job, though it is the sum"),
    ],
)
def test_noted(read, notes, text, top, note):
    read(text, **top)
    assert note in " ".join(notes)


def test_a_deadline_is_a_due_date_only_where_one_is_lacking(read):
    def dates(text, problem):
        return [(job.due_date, job.deadline) for job in read(text, problem=problem)[0].jobs]

    assert dates("p,Deadlines\n1,5", "1||Lmax") == [(5, None)]
    assert dates("p,deadline\n1,5", "1|deadline|sum Cj") == [(None, 5)]
    assert dates("p,deadline,due\n1,5,3", "1|deadline|Lmax") == [(3, 5)]
    assert read("p,deadline\n1,5\n2,6", problem="release-et")[0].jobs[1].due_date == 6


def test_tails_and_due_dates_of_each_job(read):
    assert [job.due_date for job in read("r,p,q\n0,1,5\n1,2,", problem="1|r_j,q_j|Cmax")[0].jobs] == [-5, 0]
    (instance,) = read("p,d\n1,4\n1,", **ET)
    assert [job.due_date for job in instance.jobs] == [4, 9]
