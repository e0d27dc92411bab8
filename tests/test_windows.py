"""What differs on Windows and in Japanese Office. The command line's part is in cli/test_batches.py."""

import os
import subprocess
import sys

import yaml

from designcheck import run
from designcheck.reports.workbook.names import sheet_name
from tests.support import ROOT, example


def test_the_input_hash_does_not_change_with_gits_line_endings(tmp_path):
    text, path = yaml.dump(example("great-reef", {"compare": []})), tmp_path / "reef.yaml"
    hashes = []
    for each in (text, text.replace("\n", "\r\n"), text + "# checked\n"):
        path.write_bytes(each.encode())
        hashes.append(run(path).fingerprint())
    assert hashes[0] == hashes[1] != hashes[2]


def test_a_sheets_name_has_no_mark_that_japanese_excel_forbids():
    assert sheet_name(1, ["魚礁：＼￥？［］／＊A"]) == "1 魚礁________A"


def test_a_parallel_sweep_stops_its_workers_where_there_is_no_pgrep():
    script = (
        "from designcheck.studies.batches import _pool\nwith _pool(1) as pool: print(pool.submit(abs, -7).result())"
    )
    done = subprocess.run(
        [sys.executable, "-c", script],
        env=os.environ | {"PATH": ""},
        cwd=ROOT,
        capture_output=True,
        text=True,
        timeout=120,
        check=False,
    )
    assert (done.returncode, done.stdout.strip(), done.stderr) == (0, "7", "")
