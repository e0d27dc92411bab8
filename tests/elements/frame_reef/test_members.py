"""A frame reef given by its members."""

import math

import numpy as np
import pytest

from designcheck import FrameReef, InputError, LoadCase, Site, run
from designcheck.elements.frame_reef import member_figures as frame_members
from designcheck.reports.figures.drawing import draw
from tests.frames import CONCRETE_BAR, PIPE, lattice, typed_frame
from tests.support import PROJECTS, example

SITE = {"depth": "30 m", "seabed": {"friction": 0.6, "allowable_pressure": "200 kPa", "slope": 0}}
CONCRETE = {"concrete": {"strength": "24 N/mm^2", "bar_grade": "SD295"}}
STEEL = {"steel": {"grade": "SS400", "corrosion": "1 mm"}}
CUBE = CONCRETE | {"frame": {"cube": "2 m", "section": CONCRETE_BAR}}
STORM = {"wave": {"height": "4 m", "period": "9 s"}, "current": "0.3 m/s"}
RING = math.pi * (0.1652 - 0.0071) * 0.0071


def results(reef, case=None, **project):
    cases = {"case": case or {"current": "1 m/s", "direction": "0 deg"}}
    return run(
        {"site": SITE, "load_cases": cases, "elements": {"reef": {"type": "FrameReef", **reef}}} | project
    ).results


def box(section=PIPE, counts=(2, 2, 2), bay=4.0, **frame):
    """Its nodes count up z first, so the odd ones of a plain box are on top."""
    material = STEEL if section["material"] == "steel" else CONCRETE
    return material | {"frame": typed_frame(*lattice(counts, bay), section) | frame}


def pyramid(ends="pinned"):
    """Four legs 5 m long that rise 4 m, on a square of sills."""
    half = f"{3 / math.sqrt(2):.9f}"
    signs = zip("ABCD", ("-", "", "", "-"), ("-", "-", "", ""), strict=True)
    nodes = {name: [f"{x}{half} m", f"{y}{half} m", "0 m"] for name, x, y in signs} | {"T": ["0 m", "0 m", "4 m"]}
    members = {"sill": list("ABCDA"), **{f"leg{name}": {"nodes": [name, "T"], "ends": ends} for name in "ABCD"}}
    return STEEL | {"lifting_points": "T", "frame": {"section": PIPE, "nodes": nodes, "members": members}}


def values(result, names):
    return [result.evaluation[name] for name in names.split()]


@pytest.mark.parametrize("name", ["cube-reef", "steel-reef"])
def test_the_examples_pass_every_check(name):
    report = run(PROJECTS / f"{name}.yaml")
    checks = {name: check.status for result in report.results for name, check in result.checks.items()}
    assert report.status == "pass"
    assert checks == dict.fromkeys(("sliding", "overturning", "bearing", "member_stress", "lifting", "landing"), "pass")


@pytest.mark.parametrize(
    ("direction", "area"), [(0, 2 * (4 - 1.5**2)), (90, 3.5), (45, (4 * 2 * 2 + 8 * 1.5) * 0.25 / math.sqrt(2))]
)
def test_a_cubes_quantities(direction, area):
    found = results(CUBE, {"current": "1 m/s", "direction": f"{direction} deg"})[0]
    volume = 8 * 0.25**3 + 12 * 1.5 * 0.25**2
    names = "reef_mass displaced_volume weight_height reef_height reef_width bearing_area tipping_arm frontal_area"
    assert values(found, names) == pytest.approx([2450 * volume, volume, 1, 2, 2, 4 - 1.5**2, 1, area])


@pytest.mark.parametrize("direction", ["0 deg", "45 deg"])
@pytest.mark.parametrize("slope", ["0", "1/20"])
def test_members_and_equivalent_tiers_have_the_same_stability(direction, slope):
    half = {"height": "1 m", "area": {"0 deg": "1.75 m^2", "45 deg": f"{3.5 / math.sqrt(2):.12f} m^2"}}
    base = {"width": "2 m", "contact_area": "1.75 m^2"}
    tiers = {"mass": "3062.5 kg", "density": "2450 kg/m^3", "base": base, "plan_area": "3.25 m^2"}
    site = SITE | {"seabed": SITE["seabed"] | {"slope": slope}}
    by_members, by_tiers = (
        results(reef, STORM | {"direction": direction}, site=site)
        for reef in (CUBE, tiers | {"tiers": {"lower": half, "upper": half}})
    )
    for name in ("sliding", "overturning", "bearing"):
        assert by_members[0].checks[name].utilisation == pytest.approx(by_tiers[0].checks[name].utilisation)
    assert by_members[1].evaluation["landing_force"] == pytest.approx(by_tiers[1].evaluation["landing_force"])


def test_the_short_form_is_its_twelve_members():
    spelt = box(CONCRETE_BAR, bay=1.75) | {"lifting_points": ["N1", "N3", "N5", "N7"]}
    for short, long in zip(results(CUBE, STORM), results(spelt, STORM), strict=True):
        assert [check.utilisation for check in short.checks.values()] == pytest.approx(
            [check.utilisation for check in long.checks.values()]
        )


def test_each_shape_has_its_own_drag_unless_one_is_given_for_all():
    reef = box(CONCRETE_BAR | {"shape": "round", "width": None, "diameter": "200 mm"})
    reef["frame"]["section"].pop("width")
    reef["frame"]["sections"] = {"beam": CONCRETE_BAR | {"width": "200 mm"}}
    for name, ends in reef["frame"]["members"].items():
        if all(int(node[1:]) % 2 for node in ends):
            reef["frame"]["members"][name] = {"nodes": ends, "section": "beam"}
    posts, beams = 4 * 4.2 * 0.2, 2 * 3.8 * 0.2
    own, given = results(reef)[0], results(reef | {"coefficients": {"CD": 1.4}})[0]
    force = posts + beams + 2 * beams
    moment = posts * 2.1 + beams * 0.1 + 2 * beams * 4.1
    assert values(own, "horizontal_force overturning_moment") == pytest.approx([515 * force, 515 * moment])
    assert values(given, "horizontal_force force_height") == pytest.approx([515 * 1.4 * (posts + 2 * beams), 2.1])


@pytest.mark.parametrize(("inside", "faces"), [("flooded", 2), ("sealed", 1)])
def test_corrosion_and_buoyancy_count_against_stability(inside, faces):
    found = results(box(PIPE | {"inside": inside}))[0]
    length = 4 * (4 + 0.1652) + 8 * (4 - 0.1652)
    outer, bore = 0.1652 - 0.002, 0.151 + 0.002 * (faces - 1)
    left = math.pi * (outer**2 - bore**2) / 4
    displaced = math.pi * outer**2 / 4 if inside == "sealed" else left
    weight = 9.81 * length * (7850 * left - 1030 * displaced)
    assert values(found, "reef_mass submerged_weight") == pytest.approx([7850 * RING * length, weight])
    assert found.checks["sliding"].capacity.m == pytest.approx(0.6 * weight)


def test_members_that_cross_are_weighed_once():
    side = 1.75 * math.sqrt(2) - 0.25 * math.sqrt(2)  # between the posts' corners
    crossed = CONCRETE | {"frame": CUBE["frame"] | {"members": {"one": ["E", "G"], "other": ["F", "H"]}}}
    assert values(results(crossed)[0], "material_volume") == pytest.approx([(20 + 2 * side - 0.25) * 0.25**2])


def test_a_plate_lands_with_a_cylinder_of_water():
    plate = {"material": "steel", "shape": "plate", "width": "1 m", "thickness": "12 mm"}
    reef = changed(box(), sections={"plate": plate}, members={"shelf": {"nodes": ["N1", "N7"], "section": "plate"}})
    found = results(reef)[1].evaluation
    length = found["frame_built"].values["body"].layout.solid.net_lengths[-1]
    assert found["falling_volume"] - found["displaced_volume"] == pytest.approx((math.pi / 4 - 0.012) * length)
    moving = found["reef_mass"] + 1030 * (
        found["displaced_volume"] - found["material_volume"] + found["falling_volume"]
    )
    assert found["energy_term"] * 1030 * found["material_volume"] == pytest.approx(moving * 0.8**2 / 2)


def test_a_storm_raises_the_allowable_stresses_of_steel_and_not_of_concrete():
    for reef, increase in ((CUBE, 1), (pyramid(), 1.5)):
        lasting, brief = (
            results(reef, STORM | {"direction": "0 deg", "short_term": flag})[0] for flag in (False, True)
        )
        ratio = lasting.checks["member_stress"].utilisation / brief.checks["member_stress"].utilisation
        assert ratio == pytest.approx(increase, rel=0.01)


def table(leg, top, height):
    """A heavy top on four legs, with no sills."""
    nodes, ends = lattice((2, 2, 2), 3.0)
    frame = typed_frame(nodes * (1, 1, height / 3), ends[(ends % 2).any(axis=1)], leg) | {"sections": {"top": top}}
    for name, pair in frame["members"].items():
        if all(int(node[1:]) % 2 for node in pair):
            frame["members"][name] = {"nodes": pair, "section": "top"}
    return {"frame": frame}


def test_a_frame_that_is_called_braced_and_sways_is_no_pass():
    leg = {"material": "steel", "shape": "round", "diameter": "72 mm"}
    reef = changed(table(leg, leg | {"diameter": "200 mm"}, 6), braced=True) | STEEL
    found = results(reef, {"current": "0.1 m/s", "direction": "0 deg"})[0]
    assert found.checks["member_stress"].status == "unverified"
    assert [warning.id for warning in found.warnings] == ["slender-service"]


@pytest.mark.parametrize("typed", [{"braced": True}, {"buckling_length": "0.4 m"}])
def test_a_short_buckling_length_that_is_only_typed_passes_nothing(typed):
    leg = {"material": "steel", "shape": "pipe", "diameter": "89.1 mm", "thickness": "5.5 mm", "inside": "flooded"}
    sill = CONCRETE_BAR | {"width": "450 mm", "bars": 8, "bar": "D22", "cover": "50 mm"}
    sill |= {"stirrups": {"bar": "D13", "spacing": "100 mm"}}
    corners = zip("ABCDEFGH", 2 * ((0, 0), (3, 0), (3, 3), (0, 3)), (0,) * 4 + (4.25,) * 4, strict=True)
    frame = {
        "section": leg,
        "sections": {"sill": sill},
        "nodes": {n: [f"{v} m" for v in (*xy, z)] for n, xy, z in corners},
    }
    frame["members"] = {"sill": {"nodes": list("ABCDA"), "section": "sill"}, "top": list("EFGHE")}
    posts = {pair: {"nodes": list(pair)} for pair in ("AE", "BF", "CG", "DH")}

    def landing(own, member):
        members = frame["members"] | {name: post | member for name, post in posts.items()}
        reef = {"steel": {"grade": "SS400", "corrosion": "0.5 mm"}, "sling_angle": "60 deg"}
        reef |= {
            "concrete": {"strength": "30 MPa", "bar_grade": "SD345"},
            "lifting_points": list("EFGH"),
            "frame": frame | own | {"members": members},
        }
        return results(reef)[1]

    assert landing({}, {}).checks["landing"].status == "fail"
    found = landing(typed, {}) if "braced" in typed else landing({}, typed)
    assert found.checks["landing"].status == "unverified" and "typed-buckling" in [each.id for each in found.warnings]


@pytest.mark.parametrize(("depth", "holds"), [("20 m", True), ("100 m", False)])
def test_a_sealed_pipe_must_hold_the_waters_pressure(depth, holds):
    """Corroded to D/t = 80, a long tube collapses at 2E/(1 − ν²)/80³ = 0.86 MPa."""
    pipe = PIPE | {"diameter": "355.6 mm", "thickness": "5.4 mm", "inside": "sealed"}
    found = results(changed(pyramid(), section=pipe), site=SITE | {"depth": depth})[0]
    assert ("sealed-pipe-collapses" not in [each.id for each in found.warnings]) == holds


def test_raking_legs_are_braces():
    assert not results(changed(pyramid("rigid"), braced=True))[0].evaluation["buckling_is_typed"]


def test_a_slender_concrete_member_is_no_pass():
    reef = CUBE | {"frame": CUBE["frame"] | {"members": {"strut": {"nodes": ["A", "G"], "buckling_length": "40 m"}}}}
    found = results(reef)[1].evaluation
    states, analysis = (found["landing_loading"].values[key] for key in ("states", "analysis"))
    thrust = max(-analysis.section_forces(state.loads)[1][0, -1].min() for state in states)
    assert found["landing_buckling_share"] == pytest.approx(thrust * 40**2 / (math.pi**2 * 0.35 * 25e9 * 0.25**4 / 12))
    assert "slender-landing" in [warning.id for warning in results(reef)[1].warnings]


def test_the_figure_marks_the_member_of_the_working():
    found = results(CUBE, STORM | {"direction": "45 deg"})[0]
    member = found.subject.frame.layout.member_name(found.evaluation["reinforced_members_service"].values["member"])
    assert str(member) in str(next(frame_members.figures(found)).caption)


def test_an_offset_weight_tips_sooner_and_waves_push_both_ways():
    reef = CONCRETE | {"frame": CUBE["frame"] | {"nodes": {"P": ["2.875 m", "-0.875 m", "1.875 m"]}}}
    reef["frame"]["members"] = {"arm": ["F", "P"]}
    arm = 2 - 0.125  # from the post's face
    shift = arm * (1 + arm / 2) / (20 + arm)
    for case, expected in (({"current": "1 m/s"}, 1 + shift), (STORM, 1 - shift)):
        assert values(results(reef, case | {"direction": "180 deg"})[0], "tipping_arm") == pytest.approx([expected])


def test_a_hanging_beam_is_a_simple_beam():
    reef = box(counts=(2, 2, 2), bay=8.0) | {"lifting_points": ["N1", "N3", "N5", "N7"], "sling_angle": "90 deg"}
    for name, ends in reef["frame"]["members"].items():
        reef["frame"]["members"][name] = {"nodes": ends, "section": "stout"}
    reef["frame"]["sections"] = {"stout": PIPE | {"diameter": "600 mm", "thickness": "20 mm"}}
    reef["frame"]["members"]["tie"] = {"nodes": ["N0", "N6"], "ends": "pinned"}
    found = results(reef)[1]
    span = 8 * math.sqrt(2)
    moment = 1.3 * 9.81 * 7850 * RING * (span - 0.6) * span / 8
    modulus = math.pi * (0.1652**4 - 0.151**4) / 32 / 0.1652
    assert "tie (N0–N6)" in str(found.evaluation["steel_members_lifting"].remark)
    assert values(found, "steel_member_bending_stress_lifting") == pytest.approx([moment / modulus])
    assert values(found, "steel_member_allowed_bending_lifting") == pytest.approx([1.5 * 140e6])


def test_a_strut_is_checked_for_buckling():
    reef = pyramid()
    reef["frame"]["members"]["legA"] |= {"buckling_length": "40 m"}
    found = results(reef)[1].evaluation
    x = 40 / (math.hypot(0.1652, 0.151) / 4)
    assert "legA" in str(found["steel_members_landing"].remark)
    assert found["steel_member_allowed_column_landing"] == pytest.approx(1.5 * 1.2e12 / (6700 + x**2))


@pytest.mark.parametrize(("braced", "factor"), [(False, 2), (True, 1)])
def test_a_node_that_nothing_braces_does_not_shorten_the_buckling_length(braced, factor):
    whole, split = pyramid("rigid"), pyramid("rigid")
    split["frame"]["nodes"]["M"] = [f"-{1.5 / math.sqrt(2):.9f} m"] * 2 + ["2 m"]
    split["frame"]["members"]["legA"]["nodes"] = ["A", "M", "T"]
    for reef in (whole, split):
        reef["frame"]["braced"], reef["lifting_points"] = braced, list("ABCD")
        reef["frame"]["sections"] = {"thin": PIPE | {"diameter": "27.2 mm", "thickness": "3 mm"}}
        reef["frame"]["members"]["legA"]["section"] = "thin"
        found = results(reef, {"current": "3 m/s", "direction": "135 deg"})[0].evaluation
        assert found["steel_member_buckling_length_service"] == pytest.approx(5 * factor)


@pytest.mark.parametrize("name", ["cube-reef", "steel-reef"])
def test_the_printed_working_is_the_greatest_of_all_members(name):
    landed = next(result for result in run(PROJECTS / f"{name}.yaml").results if result.load_case == "installation")
    rated = landed.evaluation["steel_members_landing" if "steel" in name else "reinforced_members_landing"].values
    assert landed.checks["landing"].utilisation == pytest.approx(rated["ratios"].max(), rel=1e-6)
    assert rated["ways"]["flat"] < rated["ways"]["edge"] < rated["ways"]["corners"]


def test_less_reinforcement_is_never_stronger():
    hoops = {"stirrups": {"bar": "D10", "spacing": "150 mm"}}
    plain = {key: CONCRETE_BAR[key] for key in ("material", "shape", "width")}
    sections = (CONCRETE_BAR | hoops, CONCRETE_BAR, CONCRETE_BAR | {"bar": "D10"}, plain)
    found = [results(CONCRETE | {"frame": {"cube": "2 m", "section": each}})[1].checks["landing"] for each in sections]
    assert [check.status for check in found] == ["pass", "fail", "fail", "fail"]
    assert np.all(np.diff([check.utilisation for check in found]) > 0)


def test_steel_and_concrete_in_one_frame():
    brace = {"sections": {"brace": PIPE}, "members": {"brace": {"nodes": ["A", "F"], "section": "brace"}}}
    landed = results(CONCRETE | STEEL | {"frame": CUBE["frame"] | brace})[1]
    ratios = values(landed, "steel_member_ratio_landing reinforced_member_ratio_landing")
    assert min(ratios) > 0
    assert landed.checks["landing"].utilisation == max(ratios)


@pytest.mark.parametrize(
    ("path", "check"), [("elements.tower.lifting_points", "lifting"), ("elements.tower.steel.corrosion", "sliding")]
)
def test_leaving_out_an_input_is_never_a_pass(path, check):
    report = run(example("steel-reef", {path: None, "load_cases.storm": None}))
    assert report.status == "unverified"
    assert f"{check}-not-checked" in [warning.id for result in report.results for warning in result.warnings]


def test_a_thin_corroded_wall_is_unverified():
    found = results(box(PIPE | {"diameter": "400 mm", "thickness": "5 mm"}), {"current": "0.2 m/s"})[0]
    assert (found.checks["member_stress"].status, found.warnings[0].id) == ("unverified", "thin-walls")


def test_a_frame_that_floats_fails():
    found = results(box(PIPE | {"diameter": "400 mm", "thickness": "6 mm", "inside": "sealed"}))[0]
    assert [found.checks[name].status for name in ("sliding", "overturning", "bearing")] == ["fail"] * 3


def test_from_python():
    reef = FrameReef(**CUBE)
    load = reef.current_load(Site(depth="30 m"), "1 m/s", direction="0 deg")
    assert load.horizontal_force.m == pytest.approx(1030 * 3.5)
    assert reef.check(Site(**SITE), LoadCase(current="1 m/s")).status == "pass"


def changed(reef, **frame):
    return reef | {
        "frame": {key: value | frame.pop(key) if key in frame else value for key, value in reef["frame"].items()}
        | frame
    }


FAR = ["9 m", "9 m", "9 m"]


@pytest.mark.parametrize(
    ("reef", "words"),
    [
        (changed(box(), nodes={"P": FAR}), "No member meets the node P"),
        (changed(box(), members={"stub": ["N1", "N1"]}), r"stub \(N1–N1\) has no length"),
        (changed(box(), nodes={"P": ["0 m"] * 3}, members={"stub": ["N0", "P"]}), r"stub \(N0–P\) has no length"),
        (changed(box(), nodes={"P": ["0 m"] * 3}, members={"tie": ["N7", "P"]}), "P and N0 are at the same place"),
        (changed(box(), nodes={"P": FAR, "Q": ["8 m"] * 3}, members={"lost": ["P", "Q"]}), r"joins lost \(P–Q\) to"),
        (changed(box(), nodes={"P": ["0 m", "0 m", "1 m"]}, members={"tie": ["N7", "P"]}), r"as \[N0, P, N1\]"),
        (changed(box(), members={"again": ["N1", "N0"]}), r"again \(N1–N0\) joins the same nodes"),
        (changed(box(), members={"tie": ["N1", "N66"]}), "no node 'N66'. Did you mean N6"),
        (changed(box(), members={"tie": {"nodes": ["N0", "N7"], "section": "x"}}), "no section 'x'"),
        (changed(box(), nodes={"P": ["0 m", "0 m", "-1 m"]}, members={"leg": ["N0", "P"]}), "stands only on P"),
        (changed(box(), nodes={"P": ["0 m", "0 m"]}), "Three lengths"),
        (
            changed(box(), nodes={"P": FAR}, members={"flap": {"nodes": ["N3", "P", "N5"], "ends": "pinned"}}),
            r"mechanism: flap \(N3–P\), flap \(P–N5\) can",
        ),
        (box() | {"lifting_points": ["N1", "N3"]}, "N1, N3 cannot balance .* x = 2 m, y = 2 m"),
        (box() | {"lifting_points": ["N0", "N6"]}, "N0, N6 cannot balance"),
        (box() | {"lifting_points": ["N1", "Z"]}, "lifting_points: There is no node 'Z'"),
        (box() | {"steel": {"grade": "SS400", "corrosion": "4 mm"}}, "corrosion: This much corrosion"),
        (box() | {"mass": "3 t"}, "'mass' follows from the frame"),
        (box() | CONCRETE, "No member is of concrete"),
        ({"frame": box()["frame"]}, "has steel members"),
        (CUBE | {"concrete": {"strength": "24 MPa"}}, "bars need a grade"),
        (changed(CUBE, section={"bars": 6}), "multiple of 4"),
        (changed(CUBE, section={"cover": "120 mm"}), "do not fit"),
        (changed(CUBE, section={"diameter": "120 mm"}), "'diameter' does not belong"),
        (changed(CUBE, section={"width": "1.2 m"}), "cube is no wider"),
        (changed(CUBE, section={"stirrups": {"bar": "D10", "spacing": "300 mm"}}), "may miss a crack"),
        (changed(box(), section={"thickness": "9 cm"}), "thickness fills the section"),
    ],
)
def test_a_fault_names_the_part(reef, words):
    with pytest.raises(InputError, match=words):
        results(reef)


def test_a_mechanism_is_placed_in_the_file(cli, write):
    text = (PROJECTS / "steel-reef.yaml").read_text("utf-8")
    text = text.replace("      members:", "        P: [0 m, 0 m, 17 m]\n      members:")
    text += "        mast: {nodes: [A4, P], section: leg, ends: pinned}\n"
    done = cli("run", write(text))
    assert done.exit_code == 2
    assert f"project.yaml:{text.count(chr(10))}:" in done.stderr
    assert "mast (A4–P) can move" in done.stderr


def test_figures_and_tables():
    service, installation = results(CUBE)
    found = [*frame_members.figures(service), *frame_members.figures(installation)]
    assert [figure.name for figure in found] == ["utilisation", "utilisation_lifting", "utilisation_landing"]
    assert found[2].panels[0].marks[0].values.max() == pytest.approx(installation.checks["landing"].utilisation)
    assert draw(found[2], "svg", "ja").startswith(b"<?xml")
    corners = np.hstack([(area.x, area.y) for area in frame_members.outline(service)])
    assert (*corners.min(axis=1), *corners.max(axis=1)) == pytest.approx((-1, 0, 1, 2))
    assert [len(rows) for _, _, rows in service.subject.tables("ja", "kN")] == [1, 8, 12]
