import ast

import designcheck
from tests.support import ROOT

LAYERS = (
    "version messages reading formula sea mechanics rules elements project reports studies api calculation extend cli"
).split()


def test_a_folder_imports_only_from_those_above_it():
    upward = []
    for path in (ROOT / "designcheck").rglob("*.py"):
        own = path.relative_to(ROOT / "designcheck").parts[0].removesuffix(".py")
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            ours = own in LAYERS and isinstance(node, ast.ImportFrom) and node.module.startswith("designcheck.")
            if ours and LAYERS.index(node.module.split(".")[1]) > LAYERS.index(own):
                upward.append(f"{path.name}: {node.module}")
    assert upward == []


def test_every_public_name_loads():
    assert all(getattr(designcheck, name) for name in designcheck.__all__)
