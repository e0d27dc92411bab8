format: 1
title: Two rows of linked jellyfish nets at an intake
ruleset: jp-guideline
service_life: 1 year

site:
  depth: 6 m
  seabed: {friction: 0.6, slope: 0}

load_cases:
  intake: {current: 0.3 m/s, direction: 0 deg}
  flood: {current: {speed: 0.4 m/s, profile: power}, direction: 30 deg, wind: 15 m/s}

elements:
  outer:
    type: NetFence
    height: 5 m
    width: 15 m
    sag: 1.5 m
    panels: 6                 # 90 m in all, on 7 anchors
    mesh: &mesh {shape: square, hanging_ratio: 1, bar_length: 40 mm, twine_diameter: 2 mm, density: 1140 kg/m^3, breaking_load: 600 N}
    sinker_weight: 150 N/m
    sinker_layout: uniform
    required_height: 4 m
    float: &float {diameter: 0.3 m, mass: 3 kg/m}
    anchor_buoy: 1 kN
    mooring: &mooring
      line: {length: 35 m, weight: 40 N/m, stiffness: 30 MN, breaking_load: 100 kN}
      anchor: {type: block, mass: 4 t, density: 2300 kg/m^3}
  inner:
    type: NetFence
    nets_upstream: 1          # the outer row slows the current
    height: 5 m
    width: 15 m
    sag: 1.5 m
    panels: 6
    mesh: *mesh
    sinker_weight: 150 N/m
    sinker_layout: uniform
    required_height: 4 m
    float: *float
    anchor_buoy: 1 kN
    mooring: *mooring
