# Install the element first: pip install ./projects/own-element
format: 1
title: Outfall pipe in 15 m of water
ruleset: pipe-rules.yaml

site:
  depth: 15 m
  seabed: {friction: 0.6}

load_cases:
  tide:
    current: 1 m/s
  storm:
    wave: {height: 3 m, period: 9 s}
    current: 0.3 m/s

elements:
  outfall:
    type: SeabedPipe
    diameter: 800 mm
    mass: 900 kg/m
