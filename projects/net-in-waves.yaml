format: 1
title: Shark net in a swell
ruleset: model-tests
service_life: 1 year

site:
  depth: 5 m
  seabed: {friction: 0.6, slope: 0}

load_cases:
  swell:
    wave: {height: 0.8 m, period: 6 s}
    current: 0.25 m/s
    direction: 0 deg   # square on

elements:
  net:
    type: NetFence
    height: 4 m
    width: 10 m
    sag: 1 m
    mesh: {shape: square, hanging_ratio: 1, bar_length: 100 mm, twine_diameter: 3 mm, density: 950 kg/m^3, breaking_load: 1.2 kN}
    sinker_weight: 60 N/m
    sinker_layout: uniform
    required_height: 3 m
    float: {diameter: 0.25 m, mass: 2 kg/m}
    mooring:
      line: {length: 30 m, weight: 15 N/m, stiffness: 20 MN, breaking_load: 60 kN}
      anchor: {type: block, mass: 2 t, density: 2300 kg/m^3}
