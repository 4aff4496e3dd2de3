"""The commands. Their modules import little until one runs, so that `--help` is quick."""

from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from crosscheck.cli import campaign, certificates, claims, instances, replay, solve
from crosscheck.cli.terminal import CLOSED_PIPE


class _Commands(TyperGroup):
    def invoke(self, ctx: Any) -> Any:
        """Typer would exit with 1 for these, which is the status of a discrepancy."""
        try:
            return super().invoke(ctx)
        except BrokenPipeError:
            raise typer.Exit(CLOSED_PIPE) from None
        except EOFError as error:
            raise RuntimeError(f"unexpected end of input: {error}") from error


app = typer.Typer(
    cls=_Commands,
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)
for command in (
    campaign.run,
    solve.solve,
    certificates.certify,
    certificates.verify,
    claims.claims,
    solve.min_due_date,
    solve.methods,
    instances.generate,
    replay.replay,
    instances.export,
    instances.schema,
    campaign.report,
):
    app.command()(command)


def _print_version(wanted: bool) -> None:
    if wanted:
        from crosscheck.versions import version_of

        print(f"crosscheck {version_of('crosscheck')}")
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Check scheduling algorithms against CP-SAT, MIP and exhaustive search, and solve instances.

    Exit status: 0 answered and nothing wrong; 1 a discrepancy or a refutation; 2 bad input; 3 no answer.
    """
