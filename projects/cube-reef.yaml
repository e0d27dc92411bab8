format: 1
title: 2 m concrete cube frame in 30 m of water
ruleset: jp-guideline
compare: [jp-max-force]

site:
  depth: 30 m
  seabed: {friction: 0.6, allowable_pressure: 100 kPa, slope: 0}

load_cases:   # with no direction, every 15° is checked
  tide:
    current: 1 knot
  storm:
    sea: {significant_height: 3 m, significant_period: 10 s}
    current: 0.2 m/s
    short_term: true

elements:
  cube:
    type: FrameReef
    concrete: {strength: 24 N/mm^2, bar_grade: SD295}
    sling_angle: 60 deg
    frame:
      cube: 2 m   # the outer size; it is lifted by its four top corners
      section:
        material: concrete
        shape: bar
        width: 250 mm
        bars: 4
        bar: D16
        cover: 40 mm
        stirrups: {bar: D10, spacing: 150 mm}
    coefficients:   # for jp-max-force; these are made up, so write those of your own tests
      CFmax: {of: KC, table: {5: 4.4, 10: 3.2, 20: 2.6, 40: 2.2, 100: 2.0}, source: Example values}
      CDS: {value: 2.0, source: Example values}
