format: 1
title: "An instrument of 0.3 m\xB2 would drag the anchor"
service_life: 1 year
site:
  depth: 80 m
  seabed: {friction: 0.6, slope: 0}
load_cases:
  a: {current: 1.5 m/s}
elements:
  e:
    type: MooredBuoy
    position: submerged
    shape: sphere
    diameter: 1 m
    mass: 180 kg
    mooring:
      line:
      - {length: 30 m, material: wire, diameter: 10 mm}
      - {weight: 100 N}
      - {length: 30 m, material: wire, diameter: 10 mm}
      anchor: {type: block, mass: 1.1 t, density: 2300 kg/m^3}
