# A surface fish aggregating device: chain on the bed, rope through the water, and chain under the buoy.
format: 1
title: Floating reef in 120 m
ruleset: jp-guideline

site:
  depth: 120 m
  seabed: {friction: 0.6, slope: 0}

load_cases:
  typhoon:
    wave: {height: 10 m, period: 13 s}
    current: {speed: 1.2 m/s, profile: power}
    wind: 40 m/s

elements:
  reef:
    type: MooredBuoy
    position: floating
    shape: cylinder
    diameter: 5 m
    height: 2.5 m
    mass: 14 t
    centre_of_gravity: 1.2 m
    wind_area: 4 m^2
    wind_height: 4.5 m
    fouling: {thickness: 30 mm}
    allowable_radius: 330 m
    mooring:
      line:                    # from the anchor up
        - {length: 140 m, material: chain, grade: 3, diameter: 50 mm, service_life: 10 year}
        - {length: 150 m, material: polyester, diameter: 120 mm, stiffness: 24 MN, service_life: 5 year}
        - {length: 25 m, material: chain, grade: 3, diameter: 42 mm, service_life: 10 year}
      anchor: {type: block, mass: 100 t, density: 2300 kg/m^3}
