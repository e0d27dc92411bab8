# One pile of a small jetty, fixed into its deck, in mud over sand. The figures are made up for the example.
format: 1
title: Jetty pile in mud over sand
ruleset: jp-guideline
service_life: 50 year

site:
  depth: 5 m
  tide: {high: 1.8 m, low: 0 m}
  seabed:
    slope: 1/100
    soil:
      - {kind: clay, thickness: 4 m, submerged_unit_weight: 5 kN/m^3, cohesion: 10 kPa, strain_50: 0.02, spt_n: 0}
      - {kind: sand, submerged_unit_weight: 10 kN/m^3, friction_angle: 35 deg, spt_n: 30}

load_cases:
  berthing:
    current: 0.3 m/s
  storm:
    short_term: true
    current: 0.3 m/s
    wave: {height: 1.5 m, period: 8 s}
    wind: 35 m/s

elements:
  pile:
    type: CylinderPile
    diameter: 0.8 m
    wall_thickness: 14 mm
    corrosion_rate: 0.03 mm/year   # under cathodic protection
    marine_growth: 50 mm
    material: SKK400
    height: 9 m
    embedment: 16 m
    head: fixed
    top_mass: 20 t                 # its share of the deck
    top_area: 3 m^2
    top_load: {berthing: 60 kN, storm: 20 kN}
    axial_load: {berthing: 200 kN, storm: 0 kN}
    deflection_limit: 100 mm
