"""One report of each format before an independent validator. Each validator must reject a spoilt copy too."""

import os
import shutil
import subprocess

import pytest

from designcheck import run
from tests.conftest import program
from tests.office import rewrite
from tests.support import example

# Japanese text, a cover, equations, tables and figures.
PROJECT = example("hemisphere-reef", {"language": "ja", "document.number": "R6-12", "document.firm": "海洋設計"})


def validate(*command):
    quick = {"JAVA_OPTS": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC", "DOTNET_SYSTEM_GLOBALIZATION_INVARIANT": "1"}
    return subprocess.run(command, capture_output=True, text=True, timeout=300, env=os.environ | quick, check=False)


@pytest.mark.parametrize(
    ("suffix", "part", "tag"),
    [("docx", "word/document.xml", b"<w:body>"), ("xlsx", "xl/worksheets/sheet1.xml", b"<sheetData>")],
)
def test_word_and_excel_files_are_valid_open_xml(tmp_path, suffix, part, tag):
    validator, sound, spoilt = program("ooxml-validator"), tmp_path / f"sound.{suffix}", tmp_path / f"spoilt.{suffix}"
    run(PROJECT).save(sound)
    done = validate(validator, sound)
    assert done.returncode == 0, done.stdout + done.stderr
    shutil.copy(sound, spoilt)
    rewrite(spoilt, part, tag, tag + tag.replace(b">", b"/>"))
    assert '"ok": false' in validate(validator, spoilt).stdout


def test_the_pdf_is_valid_pdf_a(tmp_path):
    validator, sound, spoilt = program("verapdf"), tmp_path / "sound.pdf", tmp_path / "spoilt.pdf"
    run(PROJECT).save(sound)
    spoilt.write_bytes(sound.read_bytes() + b"\nwhat follows the end of a PDF/A file")
    done = validate(validator, "-f", "3b", "--format", "text", sound, spoilt)
    verdicts = {line.split()[0] for line in done.stdout.splitlines() if "sound.pdf" in line}
    assert verdicts == {"PASS"}, done.stdout + done.stderr
    assert f"FAIL {spoilt}" in done.stdout
