# 6 種類の構造物を一つの海域で照査する例。数値は例示用。
format: 1
title: 海水浴場沖の施設整備
language: ja
ruleset: jp-guideline
compare: [model-tests]
service_life: 2 year   # 係留索の供用期間
document:
  number: DC-0001
  revision: A
  date: 令和8年12月21日
  location: 例示湾

site:
  depth: 10 m
  seabed:
    friction: 0.6
    allowable_pressure: 150 kPa
    slope: 1/50
    soil: {kind: sand, submerged_unit_weight: 10 kN/m^3, friction_angle: 35 deg, spt_n: 20}

load_cases:
  潮流時:
    current: 0.15 m/s
  波浪時:
    current: 0.3 m/s
    wave: {height: 2 m, period: 8 s}

elements:
  枠型礁:
    type: FrameReef
    mass: 12 t
    density: 2450 kg/m^3
    base: {width: 3.5 m, contact_area: 3 m^2}
    tiers:
      本体: {height: 2.5 m, area: {0 deg: 6 m^2, 45 deg: 7.5 m^2}}
  半球礁:
    type: HemisphereReef
    diameter: 3 m
    wall_thickness: 0.4 m
    density: 2300 kg/m^3
    underside: vented
  標識杭:
    type: CylinderPile
    diameter: 0.8 m
    wall_thickness: 14 mm
    corrosion_allowance: 2 mm
    material: SKK400
    height: 15 m
    embedment: 12 m
    top_mass: 500 kg
    deflection_limit: 100 mm
  防止膜:
    type: PollutionMembrane
    load_cases: [潮流時]   # 荒天の前に撤去する
    height: 4 m
    width: 20 m
    sag: 2 m
    sinker_weight: 150 N/m
    required_height: 2.5 m
    fabric_strength: 100 kN/m
    float: {diameter: 0.4 m, mass: 5 kg/m}
    mooring:
      line: {length: 35 m, weight: 15 N/m, stiffness: 20 MN, breaking_load: 180 kN}
      anchor: {type: block, mass: 4 t, density: 2300 kg/m^3}
  防護網:
    type: NetFence
    load_cases: [潮流時]
    height: 6 m
    width: 20 m
    sag: 2 m
    mesh: {shape: square, hanging_ratio: 1, bar_length: 100 mm, twine_diameter: 3 mm, density: 950 kg/m^3, breaking_load: 1.2 kN}
    sinker_weight: 60 N/m
    sinker_layout: uniform
    required_height: 5 m
    float: {diameter: 0.2 m, mass: 1.5 kg/m}
    anchor_buoy: 500 N
    mooring:
      line: {length: 35 m, weight: 15 N/m, stiffness: 20 MN, breaking_load: 60 kN}
      anchor: {type: block, mass: 2 t, density: 2300 kg/m^3}
  観測ブイ:
    type: MooredBuoy
    position: submerged
    shape: sphere
    diameter: 0.74 m
    mass: 60 kg
    mooring:
      line: {length: 7 m, breaking_load: 30 kN}
      anchor: {type: block, mass: 1.2 t, density: 2300 kg/m^3}
