# A 5 t light buoy on chain. In the storm its line snatches at well above the quasi-static tension.
format: 1
title: Navigation buoy on chain
ruleset: jp-guideline

site:
  depth: 18 m
  seabed: {friction: 0.6, slope: 0}

load_cases:
  storm:
    wave: {height: 4 m, period: 9 s}
    current: 0.5 m/s
    wind: 30 m/s

elements:
  light:
    type: MooredBuoy
    position: floating
    shape: cylinder
    diameter: 2.6 m
    height: 2 m
    mass: 5 t
    centre_of_gravity: 0.3 m   # above the keel
    wind_area: 3 m^2           # the tower and the topmark
    wind_height: 3.6 m         # of that area's middle, above the keel
    allowable_heel: 30 deg
    allowable_radius: 80 m
    mooring:
      line: {length: 75 m, material: chain, grade: 2, diameter: 32 mm, service_life: 5 year}
      anchor: {type: block, mass: 14 t, density: 2300 kg/m^3}
