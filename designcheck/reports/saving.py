"""Writing a file whole or not at all."""

import os
import secrets
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from designcheck.messages import refuse


def check_output(path: Path, inputs: Iterable[Path] = ()) -> None:
    """Refuse a path that cannot take the output, before any work is done."""
    try:
        if not path.parent.is_dir():
            raise refuse("file.no_folder", file=str(path))
        if path.exists() and not path.is_file():
            raise refuse("file.not_a_file", file=str(path))
        if path.exists() and any(each.exists() and path.samefile(each) for each in inputs):
            raise refuse("file.is_input", file=str(path))
        if path.exists():
            path.open("ab").close()  # fails if it is read-only, or open in Word or Excel on Windows
    except OSError as error:
        raise refuse("file.unwritable", file=str(path), reason=error.strerror) from None


@contextmanager
def replacing(path: Path, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """A file to write beside `path`, which takes its place only if all goes well."""
    check_output(path, inputs)
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{secrets.token_hex(6)}{target.suffix}")
    try:
        yield draft
        if target.exists():
            shutil.copymode(target, draft)
        os.replace(draft, target)
    except OSError as error:
        raise refuse("file.unwritable", file=str(path), reason=error.strerror) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def write_file(path: Path, data: bytes, inputs: Iterable[Path] = ()) -> None:
    with replacing(path, inputs) as draft:
        draft.write_bytes(data)
