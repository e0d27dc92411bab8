format: 1
title: Silt curtain along a tidal channel
service_life: 1 year

site:
  depth: 6 m
  tide: {high: 1.8 m, low: 0 m}
  seabed: {friction: 0.6, slope: 0}

load_cases:
  working:
    current: {speed: 0.3 m/s, direction: 85 deg}   # from the curtain's normal, so nearly along it
  rough:
    current: {speed: 0.4 m/s, direction: 85 deg}
    wave: {height: 0.8 m, period: 4 s, direction: 30 deg}
    wind: 20 m/s

elements:
  curtain:
    type: PollutionMembrane
    height: 6 m                # it touches the bed at low water
    width: 20 m
    sag: 2 m
    spans: 10
    end_lines: 2
    sinker_weight: 130 N/m
    required_height: {working: 2.5 m, rough: 0 m}
    fabric_strength: 163 kN/m
    fabric_weight: 2 N/m^2
    float: {diameter: 0.4 m, buoyancy: 980 N/m}
    anchor_buoy: {buoyancy: 5 kN, area: 0.9 m^2}
    mooring:
      line:                    # from the anchor up
        - {length: 15 m, material: chain, grade: 2, diameter: 19 mm}
        - {weight: 1.5 kN, area: 0.2 m^2}
        - {length: 20 m, material: polyester, diameter: 30 mm}
      anchor: {type: block, mass: 10 t, density: 2300 kg/m^3}
