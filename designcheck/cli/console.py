"""The terminal: letters that its code page lacks, and a progress bar."""

import codecs
import sys
import time
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager

from designcheck.formula.progress import listening

NEAREST_LETTER = "designcheck.nearest"
_PLAIN = {"²": "^2", "³": "^3", "⁴": "^4", "⁵": "^5", "·": "*", "×": "x", "−": "-", "–": "-", "—": "-", "…": "..."}
_PLAIN |= {"≤": "<=", "≥": ">=", "≠": "!=", "→": "->", "°": " deg", "′": "'", "█": "#", "░": ".", "│": "|", "─": "-"}


def _nearest_letter(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    letters = error.object[error.start : error.end]
    bare = (
        _PLAIN.get(c) or unicodedata.normalize("NFKD", c).encode("ascii", "ignore").decode() or "?" for c in letters
    )
    return "".join(bare), error.end


codecs.register_error(NEAREST_LETTER, _nearest_letter)


@contextmanager
def progress_bar(title: str) -> Iterator[Callable[[int, int], None]]:
    """A callback of (done, total). A bar appears on a terminal once the work has taken half a second."""
    started, update = time.monotonic(), list[Callable[[float, int], None]]()
    with ExitStack() as stack:

        def show(done: float, total: int) -> None:
            if not update and sys.stderr.isatty() and time.monotonic() - started > 0.5:
                from rich.console import Console
                from rich.markup import escape
                from rich.progress import Progress

                bar = stack.enter_context(Progress(console=Console(stderr=True), transient=True))
                task = bar.add_task(escape(title), total=total)
                update.append(lambda done, total: bar.update(task, completed=done, total=total))
            for each in update:
                each(done, total)

        def report(done: int, total: int) -> None:
            last[:] = done, total
            show(done, total)

        # A long solver tells its share of the job that is under way.
        last = [0, 1]
        stack.enter_context(listening(lambda share: show(last[0] + share, last[1])))
        yield report
