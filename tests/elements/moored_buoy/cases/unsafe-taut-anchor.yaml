format: 1
title: The anchor slides once the line's own motion is followed
service_life: 1 year
site:
  depth: 15 m
  seabed: {friction: 0.6, slope: 0}
load_cases:
  storm:
    wave: {height: 4 m, period: 6 s}
    current: 0.3 m/s
elements:
  e:
    type: MooredBuoy
    position: submerged
    shape: sphere
    diameter: 0.9 m
    mass: 150 kg
    mooring:
      line: {length: 6 m, material: wire, diameter: 8 mm, stiffness: 3 MN}
      anchor: {type: block, mass: 0.815 t, density: 2300 kg/m^3}
