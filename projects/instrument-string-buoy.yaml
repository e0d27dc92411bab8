# Current meters on a subsurface mooring. The result to read is the knock-down, `set_down`.
format: 1
title: Instrument string with three floats
ruleset: jp-guideline

site:
  depth: 200 m
  seabed: {friction: 0.6, slope: 0}

load_cases:
  spring tide:
    current: {speed: 1 m/s, profile: power}
  storm:
    wave: {height: 8 m, period: 12 s}
    current: {speed: 0.6 m/s, profile: power}

elements:
  string:
    type: MooredBuoy
    position: submerged
    shape: sphere
    diameter: 1.2 m
    mass: 400 kg
    mooring:
      line:                    # from the anchor up
        - {length: 5 m, material: chain, grade: 2, diameter: 16 mm, service_life: 1 year}
        - {weight: 250 N, area: 0.1 m^2}       # the release
        - {length: 5 m, material: wire, diameter: 10 mm, service_life: 1 year}
        - {buoyancy: 500 N, area: 0.3 m^2}
        - {length: 50 m, material: wire, diameter: 10 mm, service_life: 1 year}
        - {weight: 150 N, area: 0.08 m^2}      # a current meter
        - {buoyancy: 250 N, area: 0.15 m^2}
        - {length: 50 m, material: wire, diameter: 10 mm, service_life: 1 year}
        - {weight: 150 N, area: 0.08 m^2}      # a current meter
        - {buoyancy: 250 N, area: 0.15 m^2}
        - {length: 50 m, material: wire, diameter: 10 mm, service_life: 1 year}
      anchor: {type: block, mass: 2.5 t, density: 2300 kg/m^3}
