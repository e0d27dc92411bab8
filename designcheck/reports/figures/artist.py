"""Draws a document's pictures for a writer. matplotlib is slow to load, so it waits for the first."""

from collections.abc import Callable

from designcheck.reports.document import Document, Picture


class Artist:
    def __init__(self, document: Document, progress: Callable[[int, int], None] | None = None) -> None:
        self.document, self.progress = document, progress
        self.done, self.total = 0, sum(isinstance(block, Picture) for block in document.blocks)

    def draw(self, picture: Picture, format: str) -> bytes:
        """The picture as svg or png."""
        from designcheck.reports.figures.drawing import draw

        data = draw(picture.figure, format, self.document.language, self.document.units)
        self.done += 1
        if self.progress:
            self.progress(self.done, self.total)
        return data
