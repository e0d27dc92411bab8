format: 1
title: A load that leans by 20°, which leaves a safety factor of 1.07 by Meyerhof
site: {depth: 22 m, seabed: {friction: 0.6, slope: 0, soil: {kind: sand, submerged_unit_weight: 10 kN/m^3, friction_angle: 33 deg, spt_n: 15}}}
load_cases: {s: {wave: {height: 7 m, period: 11 s}, current: 0.5 m/s}}
elements:
  e: {type: FrameReef, density: 2400 kg/m^3, enclosed_volume: 0 m^3, mass: 14 t, centre_of_gravity: 0.8 m, tiers: {t: {height: 2 m, area: 5 m^2}}, base: {width: 2 m, contact_area: 4 m^2}}
