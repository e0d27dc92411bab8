# With the slope across it, its own weight presses with 250.7/4 × (1 + 6 × 0.25/2) = 110 kPa.
format: 1
title: A wall reef that lies along the contour
site: {depth: 25 m, seabed: {friction: 0.6, allowable_pressure: 100 kPa, slope: 1/10}}
load_cases:
  storm: {wave: {height: 3 m, period: 9 s, comes_from: S}, current: {speed: 0.5 knot, flows_to: N}}
elements:
  wall:
    type: FrameReef
    heading: 0 deg
    mass: 45 t
    density: 2400 kg/m^3
    enclosed_volume: 0 m^3
    centre_of_gravity: 2.5 m
    base: {width: 8 m, length: 2 m, contact_area: 4 m^2}
    tiers: {all: {height: 5 m, area: {0 deg: 6 m^2, 90 deg: 18 m^2}}}
