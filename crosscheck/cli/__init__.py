"""The `crosscheck` command. Only a finding exits with 1; whatever else goes wrong exits with 2 or 3."""

import io
import os
import sys
from typing import NoReturn

from crosscheck.cli.terminal import BAD_INPUT, INTERRUPTED, NO_ANSWER, say
from crosscheck.errors import InputError, MethodFault


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        from crosscheck.cli.app import app

        app(prog_name="crosscheck")
    except InputError as error:
        _fail(str(error), BAD_INPUT)
    except MethodFault as fault:
        _fail(str(fault), NO_ANSWER)
    except OSError as error:
        _fail(f"{error.filename or 'input or output'}: {error.strerror or error}", BAD_INPUT)
    except KeyboardInterrupt:
        _fail("interrupted", INTERRUPTED)
    except MemoryError:
        _fail("out of memory", NO_ANSWER)
    except ImportError as error:
        _fail(f"the installation is broken ({error}); install crosscheck again", NO_ANSWER)
    except Exception as error:
        if os.environ.get("CROSSCHECK_TRACEBACK"):
            sys.excepthook(type(error), error, error.__traceback__)
        cause = f"{type(error).__name__}: {error}"[:300]
        _fail(f"crosscheck itself failed ({cause}); CROSSCHECK_TRACEBACK=1 shows where", NO_ANSWER)


def _fail(message: str, status: int) -> NoReturn:
    say(f"error: {message}")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # or a full or closed output fails again at exit
    sys.exit(status)
