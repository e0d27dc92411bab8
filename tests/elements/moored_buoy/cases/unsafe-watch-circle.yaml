format: 1
title: The line's sag and drag carry the buoy beyond its radius
service_life: 1 year
site:
  depth: 80 m
  seabed: {friction: 0.6, slope: 0}
load_cases:
  a:
    current: 0.8 m/s
    wave: {height: 6 m, period: 10 s}
elements:
  e:
    type: MooredBuoy
    position: submerged
    shape: sphere
    diameter: 1 m
    mass: 180 kg
    mooring:
      line: {length: 60 m, material: wire, diameter: 10 mm, stiffness: 4 MN}
      anchor: {type: block, mass: 2 t, density: 2300 kg/m^3}
    allowable_radius: 7 m
