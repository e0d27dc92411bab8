"""Fixtures that any test may use."""

import gc
import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, Phase, settings

from designcheck.cli import cli as command_line

# As the command line does, before numpy loads.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
gc.set_threshold(400_000, 50)

settings.register_profile(
    "seeded",
    derandomize=True,
    phases=[Phase.explicit, Phase.generate],
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture
def cli():
    """Runs the command line in this process. The result has `exit_code`, `stdout` and `stderr`."""
    return lambda *args: CliRunner().invoke(command_line, [str(arg) for arg in args])


@pytest.fixture
def run_json(cli):
    return lambda *args: json.loads(cli("run", *args, "--format", "json").stdout)


@pytest.fixture
def write(tmp_path):
    """Writes a text file in the test's folder, and returns its path."""

    def write(text, name="project.yaml", encoding="utf-8"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return write


def program(*names):
    """An installed program. Without it a test is skipped, except in CI."""
    found = next(filter(None, map(shutil.which, names)), None)
    if not found:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{names[0]} is not installed")
    return found


@pytest.fixture
def libreoffice(tmp_path):
    """Converts files with LibreOffice, recalculating every formula, and returns the new paths."""
    soffice, profile = program("soffice", "libreoffice"), tmp_path / "profile"
    (profile / "user").mkdir(parents=True)
    (profile / "user/registrymodifications.xcu").write_text(
        '<oor:items xmlns:oor="http://openoffice.org/2001/registry">'
        '<item oor:path="/org.openoffice.Office.Calc/Formula/Load">'
        '<prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item></oor:items>'
    )

    def convert(suffix, *paths):
        folder = tmp_path / "converted"
        options = [
            f"-env:UserInstallation={profile.as_uri()}",
            "--headless",
            "--convert-to",
            suffix,
            "--outdir",
            folder,
        ]
        subprocess.run([soffice, *options, *paths], check=True, capture_output=True, timeout=300)
        return [folder / f"{Path(path).stem}.{suffix}" for path in paths]

    return convert


@pytest.fixture
def chromium(tmp_path):
    """Runs headless Chromium with these arguments, and returns what it prints."""
    flags = "headless disable-gpu disable-quic no-first-run"
    flags += " disable-background-networking disable-component-update disable-sync"
    command = [program("chromium", "chromium-browser", "google-chrome"), *(f"--{flag}" for flag in flags.split())]
    command.append(f"--user-data-dir={tmp_path / 'browser'}")
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        command.append("--no-sandbox")
    return lambda *args: (
        subprocess.run([*command, *args], check=True, capture_output=True, text=True, timeout=120).stdout
    )
