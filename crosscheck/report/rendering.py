"""The HTML and Markdown forms of a report and of the audit."""

import re
from typing import Any

import jinja2
from markupsafe import Markup

from crosscheck.formats.escaping import markdown, printable
from crosscheck.formats.json_text import dumps
from crosscheck.report import audit_wording, remarks, sketch, wording
from sched_problems import PROBLEMS


def render(template: str, **values: Any) -> str:
    """Every value is escaped for the template's language unless it is marked as markup."""
    is_html = template.endswith(".html")
    escape = printable if is_html else markdown

    def finalize(value: Any) -> Any:
        return escape(value) if isinstance(value, str) and not isinstance(value, Markup) else value

    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("crosscheck.report"),
        autoescape=is_html,
        finalize=finalize,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.globals.update(
        w=wording,
        audit=audit_wording,
        problems=PROBLEMS,
        remarks=remarks,
        instance_text=sketch.instance_text,
        svg=lambda record, answer: Markup(sketch.as_svg(record, answer)),
        sketch=sketch.as_text,
        as_json=lambda record: dumps(record, indent=True).strip(),
        block=_html_block if is_html else _fenced_block,
    )
    return environment.get_template(template).render(**values)


def _lines(text: str) -> str:
    return "\n".join(map(printable, text.split("\n")))


def _html_block(text: str) -> Markup:
    return Markup("<pre>{}</pre>").format(_lines(text))


def _fenced_block(text: str, language: str = "text") -> Markup:
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return Markup(f"{fence}{language}\n{_lines(text)}\n{fence}")
