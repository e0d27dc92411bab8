"""A free-standing round pile, such as a beacon's or a jetty's."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, ClassVar, Literal

from designcheck.elements.base.element import DEFAULT_RULESET, Element, waves_by_key
from designcheck.elements.base.models import RulesetLike
from designcheck.elements.cylinder_pile.axial import declare_axial
from designcheck.elements.cylinder_pile.chang import declare_chang, declare_subgrade
from designcheck.elements.cylinder_pile.embedment import declare_embedment
from designcheck.elements.cylinder_pile.impact import declare_impact
from designcheck.elements.cylinder_pile.member_forces import declare_ground_load, declare_member_forces, declare_method
from designcheck.elements.cylinder_pile.response import declare_response
from designcheck.elements.cylinder_pile.section import declare_section
from designcheck.elements.cylinder_pile.shell import declare_shell
from designcheck.elements.cylinder_pile.springs import declare_curves, declare_springs, declare_stiffness
from designcheck.elements.cylinder_pile.strata import declare_scour, declare_strata
from designcheck.elements.cylinder_pile.stresses import declare_stresses
from designcheck.elements.cylinder_pile.water_load import declare_loads
from designcheck.elements.shared.steel import Grade
from designcheck.figures.marks import Figure
from designcheck.figures.tables import StepTable
from designcheck.formula import Sheet
from designcheck.messages import Problem, Text, msg
from designcheck.reading import kinds as k
from designcheck.reading.digits import Amount
from designcheck.records.fields import choice, quantity
from designcheck.records.record import record, required
from designcheck.records.types import Maybe, MaybeQuantity, PerCase, Plain, Quantity
from designcheck.rules.results import Result
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site

_YEAR = k.LIFE.factor()


@record
class CylinderPile(Element):
    """A steel tube by its grade, or a concrete or timber pile by its properties. Its loads need only the diameter."""

    topic: ClassVar[str] = "pile"
    title: ClassVar[Text] = msg("element.type.CylinderPile")
    example: ClassVar[Path] = Path(__file__).with_name("example.yaml")
    diameter: Quantity = required(quantity(k.LENGTH, "D", usual=(0.02, 15)))
    wall_thickness: MaybeQuantity = quantity(k.THICKNESS, "t", usual=(0.001, 1))
    material: Maybe[Literal[Grade, "concrete", "timber"]] = choice()
    height: MaybeQuantity = quantity(k.LENGTH, "H_p", usual=(0.05, 200))
    embedment: MaybeQuantity = quantity(k.LENGTH, "l_e", usual=(0.1, 120))
    corrosion_allowance: MaybeQuantity = quantity(k.THICKNESS, "Δt", zero=True, usual=(5e-5, 0.05))
    corrosion_rate: MaybeQuantity = quantity(k.WEAR_RATE, "r_c", zero=True, usual=(5e-6 / _YEAR, 2e-3 / _YEAR))
    design_life: MaybeQuantity = quantity(k.LIFE, "Y", usual=(0.5 * _YEAR, 200 * _YEAR))
    marine_growth: MaybeQuantity = quantity(k.THICKNESS, "t_g", zero=True, usual=(0.001, 0.5))
    roughness: MaybeQuantity = quantity(k.THICKNESS, "k_r", zero=True, usual=(1e-7, 0.2))
    top_mass: MaybeQuantity = quantity(k.MASS, "m_t", zero=True, usual=(0.01, 1e6))
    top_area: MaybeQuantity = quantity(k.AREA, "A_t", zero=True, usual=(0.005, 500))
    top_load: PerCase = quantity(k.FORCE, "F_t", zero=True, per_case=True, usual=(1, 2e7))
    top_moment: PerCase = quantity(k.MOMENT, "M_t", zero=True, per_case=True, usual=(1, 2e8))
    axial_load: PerCase = quantity(k.FORCE, "N_t", signed=True, per_case=True, usual=(-1e8, 1e8))
    head: Plain[Literal["free", "fixed"]] = choice(default="free")
    scour_depth: MaybeQuantity = quantity(k.LENGTH, "S", zero=True, usual=(0.01, 25))
    deflection_limit: MaybeQuantity = quantity(k.THICKNESS, "y_a", usual=(0.001, 3))
    strip_height: MaybeQuantity = quantity(k.LENGTH, "δ_loc", usual=(0.002, 5))
    elastic_modulus: MaybeQuantity = quantity(k.STRESS, "E", usual=(1e9, 2.5e11))
    density: MaybeQuantity = quantity(k.DENSITY, "ρ_s", within=(10, 23_000), usual=(300, 9000))
    allowable_bending: MaybeQuantity = quantity(k.STRESS, "σ_ba", usual=(1e5, 5e8))
    allowable_shear: MaybeQuantity = quantity(k.STRESS, "τ_a", usual=(1e5, 3e8))
    allowable_compression: MaybeQuantity = quantity(k.STRESS, "σ_ca0", usual=(1e6, 5e8))

    def problems(self) -> Iterator[Problem]:
        radius, wall = self.si("diameter") / 2, self.si("wall_thickness")
        if wall and wall > radius * (1 + 1e-9):
            yield Problem(
                msg("pile.wall_too_thick", radius=Amount(radius, k.THICKNESS)), self.place_of("wall_thickness")
            )
        yield from self.one_of("corrosion_allowance", "corrosion_rate", required=False)
        if self.raw("top_moment") is not None and self.raw("head") == "fixed":
            yield Problem(msg("pile.moment_on_fixed_head"), self.place_of("top_moment"))
        if self.raw("design_life") is not None and self.raw("corrosion_rate") is None:
            yield Problem(msg("pile.life_needs_rate"), self.place_of("design_life"))

    def impact_load(
        self,
        site: Site,
        wave: Any,
        *,
        breaking: Any = None,
        current: Any = None,
        ruleset: RulesetLike = DEFAULT_RULESET,
    ) -> Result:
        """The load of a Wave or a Sea that breaks on the pile. What `breaking` leaves out is worked out."""
        front = True if breaking is None else breaking
        return self._load(site, LoadCase(**waves_by_key(wave), breaking=front, current=current), ruleset)

    def figures(self, result: Result) -> Iterator[Figure]:
        from designcheck.elements.cylinder_pile.figures import figures

        return figures(result)

    def step_tables(self, result: Result) -> Iterator[StepTable]:
        from designcheck.elements.cylinder_pile.tables import tables

        return tables(result.evaluation)

    @classmethod
    def declare(cls, s: Sheet) -> None:
        declare_section(s, cls)
        declare_loads(s, cls)
        declare_impact(s, cls)
        declare_scour(s, cls)
        strata = declare_strata(s, cls)
        declare_method(s, cls, declare_subgrade(s, cls, strata))
        declare_curves(s, cls, strata)
        declare_stiffness(s)
        declare_response(s, cls)
        declare_ground_load(s)
        declare_member_forces(s, declare_chang(s, cls), declare_springs(s))
        declare_stresses(s, cls)
        declare_shell(s, cls)
        declare_embedment(s, cls)
        declare_axial(s, cls, strata)
        s.results("wavelength crest_height horizontal_force overturning_moment")
        s.results("impact_force rise_time impact_duration local_force natural_period dynamic_factor design_moment")
        s.results("top_deflection axial_capacity steel_mass")
        s.results("chang_moment chang_deflection chang_length broms_length")  # shown beside p-y's too
