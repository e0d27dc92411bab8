"""Lines in segments, for the tests and a benchmark."""

from designcheck.mechanics.line.parts import Body, Segment


def parts_of(row):
    """The line in a row of segments.csv."""
    entries = [[float(number) for number in entry.split()] for entry in row["parts_from_anchor"].split(";")]
    return tuple((Segment if len(e) > 1 else Body)(*e, entry=number) for number, e in enumerate(entries, 1))
