format: 1
title: A sill that presses with 37 kPa, where a strip on this clay allows 33
site: {depth: 40 m, seabed: {friction: 0.5, slope: 0, soil: {kind: clay, cohesion: 16 kPa, submerged_unit_weight: 6 kN/m^3}}}
load_cases: {s: {current: 1 knot}}
elements:
  e: {type: FrameReef, density: 2400 kg/m^3, enclosed_volume: 0 m^3, mass: 14 t, centre_of_gravity: 1.5 m, tiers: {t: {height: 3 m, area: 6 m^2}}, base: {width: 3 m, contact_area: 2.3 m^2}}
