# A floating marker on a chain. tests/validation/test_marker_buoy.py works its quasi-static figures out by hand.
format: 1
title: Floating marker buoy
ruleset: jp-guideline
compare: [offshore]

site:
  depth: 12 m
  seabed: {friction: 0.6, slope: 0}

load_cases:
  tide:
    current: 1 m/s
    wind: 15 m/s
  storm:
    wave: {height: 3 m, period: 8 s}
    current: 0.5 m/s
    wind: 30 m/s
    water_level: 1 m

elements:
  marker:
    type: MooredBuoy
    position: floating
    shape: cylinder
    diameter: 1.5 m
    height: 1.2 m
    mass: 600 kg
    centre_of_gravity: -0.1 m  # above the keel: ballast hangs under it
    wind_area: 0.8 m^2         # the mast and the topmark
    wind_height: 1.8 m         # of that area's middle, above the keel
    allowable_radius: 45 m
    mooring:
      line: {length: 45 m, material: chain, grade: 2, diameter: 22 mm, service_life: 5 year}
      anchor: {type: block, mass: 4 t, density: 2300 kg/m^3}
