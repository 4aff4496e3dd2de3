"""What `benchmarks.fuzz` tries: for each parser, valid inputs to start from, and a function that parses one.

Where a parser also takes options, the input's first line holds them, so that they are mutated too.
"""

import csv
import io
import shlex
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from unittest.mock import patch

import crosscheck
from crosscheck.formats.instances import instance_record, parse_instance
from crosscheck.formats.json_text import dumps, loads
from crosscheck.formats.options import ReadOptions, column_statements
from crosscheck.formats.reading import read_instances
from crosscheck.formats.text_layout import layout_fields, layout_text, parse_layout
from crosscheck.notation import parse_class

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples" / "instances"
INPUTS = ROOT / "tests" / "crosscheck" / "formats" / "inputs"
STORED = ROOT / "tests" / "crosscheck" / "certificates" / "stored"


@dataclass(frozen=True)
class Target:
    seeds: list[bytes]
    parse: Callable[[bytes], object]


def _text(data: bytes) -> str:
    return data.decode(errors="surrogateescape")


def _read(data: bytes, options: ReadOptions) -> None:
    """Whatever is accepted must be written as JSON and come back the same."""
    with patch("sys.stdin", io.TextIOWrapper(io.BytesIO(data))):
        instances = read_instances("-", options, explain=lambda _: None)
    for instance in instances:
        record = instance_record(instance)
        again = instance_record(parse_instance(loads(dumps(record), "again")))
        assert again == record, "the instance changed on its way through JSON"
        if options.layout is not None:
            layout = parse_layout(options.layout)
            layout_fields(layout, record), layout_text(layout, record)


def _read_with_flags(data: bytes) -> None:
    """The flags are `name value` pairs, parted by tabs."""
    line, _, content = data.partition(b"\n")
    pairs = [flag.partition(" ")[::2] for flag in _text(line).split("\t")]
    fields = {
        name: value for name, value in pairs if name in ("problem", "objective", "capacity", "due_date")
    }
    fields |= {
        name: value for name, value in pairs if name in ("machines", "delivery_cost", "processing_time")
    }
    columns = column_statements(value for name, value in pairs if name == "column")
    _read(content, ReadOptions(fields=fields, columns=columns, layout=dict(pairs).get("layout")))


def _published(with_layout: bool) -> list[bytes]:
    seeds = []
    for row in csv.DictReader((INPUTS / "expected.csv").read_text().splitlines()):
        words = shlex.split(row["flags"])
        flags = [f"{name[2:].replace('-', '_')} {value}" for name, value in zip(words[::2], words[1::2])]
        if ("--layout" in words) == with_layout:
            seeds.append("\t".join(flags).encode() + b"\n" + (INPUTS / row["file"]).read_bytes())
    return seeds


def json_target() -> Target:
    seeds = [path.read_bytes() for path in sorted(EXAMPLES.glob("*.json"))]
    seeds += [
        b'{"problem": "P2|r_j,q_j|Cmax", "jobs": [{"processing_time": 0.25, "tail": 1, "release_date": 2}]}',
        b'{"problem": "1||sum fj", "jobs": [{"processing_time": 0.08333333333333333, "cost": [[1, 2.5]]}]}',
        b'{"problem": "1||sum Ej+Tj", "jobs": [{"processing_time": 1, "due_date": 2, "id": "a:b"}]}\n' * 2,
    ]
    return Target(seeds, lambda data: _read(data, ReadOptions(format="json")))


def tables_target() -> Target:
    seeds = [seed for seed in _published(with_layout=False) if b"\nPK" not in seed]
    seeds += [
        b"problem parallel-setup\tmachines 2\tprocessing_time 2\n"
        + (EXAMPLES / "parallel-setup.csv").read_bytes(),
        b"problem P|p-batch,s_j,r_j|Cmax\nm = 2\njob;p;s;r;;Capacity;6\nA;1,5;2;0\nB;2;3;1\nTotal;3,5;5;\n",
        b"problem 1|q_j|Cmax\n$j$ & 1 & 2\\\\\n\\hline\n$p_j$ & 4 & 3\\\\\n$q_j$ & 0 & 5\n",
        b'problem 1||fmax\np,cost\n1,"[[1, 2]]"\n',
    ]
    return Target(seeds, _read_with_flags)


def workbooks_target() -> Target:
    flags = b"problem batch-machine\tobjective max-lateness\n"
    paths = [path for path in sorted(INPUTS.iterdir()) if path.suffix in (".xlsx", ".xls", ".ods")]
    return Target([flags + path.read_bytes() for path in paths], _read_with_flags)


def layouts_target() -> Target:
    seeds = [
        *_published(with_layout=True),
        b"problem P|r_j,q_j|Cmax\tlayout n m / id r p q...\n2 2\na 0 1\nb 1 2\n3 4\n1 1\nc 0 1\n5\n",
        b"problem group-et\tlayout d / group s p _\n9\n1 2 3 0\n1 2 4 0\n",
        b"problem parallel-setup\tlayout n m p / s n\n1 2 3\n1 4\n",
    ]
    return Target(seeds, _read_with_flags)


def notation_target() -> Target:
    def parse(data: bytes) -> None:
        found = parse_class(_text(data))
        assert parse_class(found.name) == found, "the class's own name is another class"

    classes = [
        *("1||sum wjTj", "P2|r_j,q_j|Cmax", "Pm|p-batch,b<n,s_j,deadline|fmax", "1|p_j=p,d_j=d|sum aEj+bTj"),
        *(
            r"$1 \mid r_j, \bar{d}_j \mid \sum_{j=1}^n w_j C_j$",
            "1|p-batch,b=2,p\u2c7c=1|\u03a3U\u2c7c",
            "1//Lmax",
        ),
    ]
    return Target([text.encode() for text in classes], parse)


def answers_target() -> Target:
    from crosscheck.checking.arena import Origin, Stage
    from crosscheck.checking.built_in_arena import BuiltInArena
    from crosscheck.checking.check import Check
    from crosscheck.outside.answers import statement_of_line, statement_of_text
    from crosscheck.outside.program import Program

    program, cases = Program(label="fuzzed"), []
    problems = ("group-et", "release-et", "batch-delivery", "parallel-setup", "batch-machine")
    for problem, notation in [*((name, None) for name in problems), ("batch-machine", "1|r_j|Lmax")]:
        arena = BuiltInArena(Check(problem=problem, notation=notation, program=program, phases=("explore",)))
        cases.append((arena, arena.drawn(Origin(0, 0), Stage(3, 1))))

    def parse(data: bytes) -> None:
        text = data.decode(errors="replace")
        answer = statement_of_line(text) if text.startswith(("{", "[")) else statement_of_text(text, None)
        for arena, instance in cases if answer.status == "answered" else ():
            arena.attempt_of(answer, instance, program)

    seeds = [b'{"objective": 12}', b"[2, 0, 1]", b'{"machines": [[[1, 2]], [[3]]]}', b"done\ncost: 12.0\n"]
    seeds += [
        b'{"order": ["1", "3", "2"], "objective": 3}',
        b'{"batches": [[0, 1], [2]]}',
        b'{"status": "skipped"}',
    ]
    for _, instance in cases:
        seeds.append(crosscheck.solve(instance_record(instance), "exhaustive").to_json().encode())
    return Target(seeds, parse)


def certificates_target() -> Target:
    certified = [crosscheck.certify(crosscheck.read(path)[0]) for path in sorted(EXAMPLES.glob("*.json"))]
    seeds = [dumps(one.certificate).encode() for one in certified]
    seeds += [path.read_bytes() for path in sorted(STORED.glob("*.json"))]

    def parse(data: bytes) -> None:
        record = loads(data.decode(errors="replace"), "certificate")
        crosscheck.verify(record if isinstance(record, dict) else {}, effort=0.01)

    return Target(seeds, parse)


TARGETS: dict[str, Callable[[], Target]] = {
    "json": json_target,
    "tables": tables_target,
    "workbooks": workbooks_target,
    "layouts": layouts_target,
    "notation": notation_target,
    "answers": answers_target,
    "certificates": certificates_target,
}
