"""The results of many cases, column by column."""

from collections.abc import Iterator, Sequence
from typing import Any

import attrs
import numpy as np
from numpy.typing import NDArray

from designcheck.rules.verdicts import Status

Array = NDArray[Any]
ERROR = len(Status)  # the status of a case whose input is bad
STATUS_WORDS = np.array(["", *(status.word for status in list(Status)[1:]), "error"], dtype=object)
_BLANKS: dict[str, Any] = {"status": np.int8(0), "mass": np.nan, "value": np.nan, "utilisation": np.nan}  # or text


@attrs.frozen(cache_hash=True)
class ResultColumn:
    """`part` is status, mass, value, utilisation, governing, warnings or error.

    `ruleset` is empty for the one that decides. `name` is a value's or a check's, and `order` sorts the columns.
    """

    part: str
    ruleset: str = ""
    element: str = ""
    load_case: str = ""
    name: str = ""
    site: str = attrs.field(default="", kw_only=True)
    unit: str = attrs.field(default="", eq=False)
    order: tuple[int, ...] = attrs.field(default=(), eq=False)

    @property
    def result(self) -> tuple[str, str, str]:
        return self.element, self.site, self.load_case

    def blank(self, count: int) -> Array:
        return np.full(count, _BLANKS[self.part]) if self.part in _BLANKS else np.full(count, "", dtype=object)


STATUS, FAULT = ResultColumn("status", order=(0, 0, 0)), ResultColumn("error", order=(2,))


@attrs.define(eq=False)
class ResultsTable:
    """Numbers are in the units of the JSON. A column that holds one value may be a view that cannot be written."""

    count: int
    columns: dict[ResultColumn, Array] = attrs.Factory(dict)

    def __getitem__(self, column: ResultColumn) -> Array:
        return self.columns[column] if column in self.columns else column.blank(self.count)

    def set(self, column: ResultColumn, rows: Any, values: Any) -> None:
        if column not in self.columns or not self.columns[column].flags.writeable:
            self.columns[column] = self[column].copy()
        self.columns[column][rows] = values

    def put(self, rows: Any, other: "ResultsTable") -> None:
        """Take another table's rows as these. The status goes last, since it marks a row as done."""
        if other.count == self.count and isinstance(rows, slice):
            self.columns = dict(other.columns)
            return
        for column in sorted(other.columns, key=lambda column: column == STATUS):
            self.set(column, rows, other.columns[column])

    def refuse(self, rows: Any, messages: str | Sequence[str] | Array, ruleset: str = "") -> None:
        """Mark these cases as bad input, or as so for one compared ruleset. Whatever was worked out for them goes."""
        for column in self.columns:
            if ruleset in ("", column.ruleset):
                self.set(column, rows, column.blank(1))
        self.set(attrs.evolve(FAULT, ruleset=ruleset, order=(3,)) if ruleset else FAULT, rows, messages)
        self.set(attrs.evolve(STATUS, ruleset=ruleset), rows, ERROR)

    def drop_blank_results(self) -> None:
        """So that the columns do not depend on how the cases fell into batches."""
        for column, values in list(self.columns.items()):
            blank = np.isnan if values.dtype.kind == "f" else np.logical_not
            if (
                (column.element or (column.ruleset and column.part == "error"))
                and blank(values[:1]).all()
                and blank(values).all()
            ):
                del self.columns[column]

    def taken(self, rows: Array) -> "ResultsTable":
        return ResultsTable(len(rows), {column: values[rows] for column, values in self.columns.items()})

    def worst_check(self) -> Array:
        """For each case, the status of its most serious check, or ERROR."""
        refused = np.where(self[STATUS] == ERROR, ERROR, Status.ABSENT)
        return np.asarray(np.max([refused, *(own for _, own in self.checks("status"))], axis=0))

    def checks(self, part: str, ruleset: str = "") -> Iterator[tuple[ResultColumn, Array]]:
        """The status or the utilisation of each check under one ruleset."""
        for column in sorted(self.columns, key=lambda column: column.order):
            if column.part == part and column.name and column.ruleset == ruleset:
                yield column, self.columns[column]


def distinct(columns: Sequence[Array]) -> tuple[Array, Array]:
    """The first row of each distinct combination of these columns, and for each row which of those it is."""
    codes = np.unique(columns[0], return_inverse=True)[1] if len(columns) > 1 else columns[0]
    for index, column in enumerate(columns[1:], 2):
        values, own = np.unique(column, return_inverse=True)
        codes = codes * len(values) + own
        if index < len(columns):
            codes = np.unique(codes, return_inverse=True)[1]
    _, first, which = np.unique(codes, return_index=True, return_inverse=True)
    return first, which


def listed(masks: dict[str, Array]) -> Array:
    """For each case, the names whose masks hold there, joined by semicolons."""
    texts, codes = [""], np.zeros((), np.intp)
    for name, mask in sorted(masks.items()):
        codes = 2 * codes + mask
        texts = [each for text in texts for each in (text, f"{text}; {name}".removeprefix("; "))]
        if len(texts) > 256:
            present, inverse = np.unique(codes, return_inverse=True)
            texts, codes = [texts[code] for code in present], inverse.reshape(codes.shape)
    return np.array(texts, dtype=object)[codes, ...]
