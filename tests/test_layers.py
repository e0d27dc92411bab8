import ast

import designcheck
from tests.support import ROOT

PACKAGE = ROOT / "designcheck"
LAYERS = [
    *"version messages reading formula records sea mechanics rules figures elements".split(),
    *"project reports studies api calculation extend cli".split(),
]
NOTEBOOKS = ("rules/results.py", "reports.notebook")  # the one import from a later layer


def imports(folder):
    """Each file under a folder, with each of our modules that it imports."""
    for path in folder.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom | ast.Import):
                start = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
                names = (start + each.name for each in node.names)
                own = path.relative_to(PACKAGE).as_posix()
                yield from ((own, name.partition(".")[2]) for name in names if name.startswith("designcheck."))


def test_a_folder_imports_only_from_those_above_it():
    upward = [
        (file, module)
        for file, module in imports(PACKAGE)
        if (own := file.split("/")[0].removesuffix(".py")) in LAYERS
        and LAYERS.index(module.split(".")[0]) > LAYERS.index(own)
        and not (file == NOTEBOOKS[0] and module.startswith(NOTEBOOKS[1]))
    ]
    assert upward == []


def test_no_element_imports_another_and_no_shared_part_imports_an_element():
    allowed = {"base": {"base"}}
    crossing = [
        (file, module)
        for file, module in imports(PACKAGE / "elements")
        if module.startswith("elements.")
        and module.split(".")[1] not in allowed.get(own := file.split("/")[1], {"base", "shared", own})
    ]
    assert crossing == []


def test_every_public_name_loads():
    assert all(getattr(designcheck, name) for name in designcheck.__all__)
