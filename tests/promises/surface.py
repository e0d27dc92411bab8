"""The names that a program written against a release may rely on.

To freeze a release, copy its projects and rulesets into a folder here, and in its checkout run
`python -m tests.promises.surface FOLDER`.
"""

import importlib
import inspect
import json
import sys
from pathlib import Path

import click

import designcheck
from designcheck import extend
from designcheck.cli import cli
from tests.reports.workbook.engines import addresses, written

WORKBOOKS = ("great-reef", "hemisphere-reef", "pile", "silt-curtain", "net-fence", "wave-gauge-buoy")
# The manual shows these members of objects that the exported functions return or take.
MEMBERS = {
    "report": "status ruleset results warnings result records to_dict save fill",
    "result": "element load_case ruleset status values checks warnings evaluation",
    "check": "status demand capacity factor utilisation direction missing",
    "sheet": "take section step coefficient method solve output require results",
    "element": "check current_load wave_load declare directions si raw place_of one_of problems",
}


def arguments(thing):
    try:
        return [name for name in inspect.signature(thing).parameters if name != "self"]
    except (TypeError, ValueError):
        return []


def python_names(folder):
    report = designcheck.run(folder / "projects/hemisphere-reef.yaml")
    result = report.results[0]
    objects = {
        "report": report,
        "result": result,
        "check": result.checks["sliding"],
        "sheet": extend.Sheet(),
        "element": result.subject,
    }
    found = {f"{key}.{name}": getattr(objects[key], name) for key, names in MEMBERS.items() for name in names.split()}
    for module in (designcheck, extend):
        found |= {f"{module.__name__}.{name}": getattr(module, name) for name in module.__all__}
    for module in (extend.kinds, extend.marks, extend.scenery):
        own = {name: thing for name, thing in vars(module).items() if not name.startswith("_")}
        own = {n: t for n, t in own.items() if n.isupper() or getattr(t, "__module__", "") == module.__name__}
        found |= {f"{module.__name__.rpartition('.')[2]}.{name}": thing for name, thing in own.items()}
    found["Catenary"] = importlib.import_module("designcheck.mechanics.catenary").Catenary
    for owner, names in (
        (designcheck.CylinderPile, "impact_load"),
        (designcheck.MooredBuoy, "mooring_load response_curve"),
        (extend.Calculation, "input check evaluate"),
        (extend.Worked, "save"),
    ):
        found |= {f"{owner.__name__}.{name}": getattr(owner, name) for name in names.split()}
    return {name: arguments(thing) if callable(thing) else [] for name, thing in found.items()}


def flags(command=cli, name="designcheck"):
    found = {name: [option for each in command.params for option in each.opts if option.startswith("-")]}
    if isinstance(command, click.Group):
        context = click.Context(command)
        for each in command.list_commands(context):
            found |= flags(command.get_command(context, each), f"{name} {each}")
    return found


def json_names(data, path=""):
    """Each key by its path, with no list's positions. The keys of a quantity are left out."""
    if isinstance(data, list):
        return set().union(*(json_names(each, path) for each in data))
    if not isinstance(data, dict) or set(data) == {"value", "unit"}:
        return {path}
    return set().union({path}, *(json_names(value, f"{path}/{key}") for key, value in data.items()))


def result_names(path):
    report = designcheck.run(path)
    names = json_names(report.to_dict()) - {""}
    # These keys are there only while there is something to say, which a corrected result may change.
    passing = ("/missing", "/reason", "/direction", "/affects", "/accepted", "/id", "/message")
    found = {"json": sorted(name for name in names if not name.endswith(passing))}
    if path.parent.name == "projects" and path.stem in WORKBOOKS:
        found["workbook"] = sorted(name for name in addresses(written(report)) if not name.startswith("_"))
    return found


def projects(folder):
    paths = (path for part in ("projects", "examples", "init") for path in sorted((folder / part).glob("*.yaml")))
    return [path for path in paths if "rules" not in path.stem]


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    names = {"python": python_names(folder), "flags": flags()}
    for path in projects(folder):
        names |= {f"{path.parent.name}/{path.name} {kind}": each for kind, each in result_names(path).items()}
    lines = (f"{json.dumps(key)}: {json.dumps(each, ensure_ascii=False)}" for key, each in names.items())
    (folder / "names.json").write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8")
