format: 1
title: Steel tower reef, 15 m tall, in 60 m of water
ruleset: jp-guideline

site:
  depth: 60 m
  seabed: {friction: 0.5, allowable_pressure: 100 kPa, slope: 0}

load_cases:   # with no direction, every 15° is checked
  tide:
    current: {speed: 1.5 knots, profile: power}
  storm:
    sea: {significant_height: 5 m, significant_period: 11 s}
    current: {speed: 0.5 knots, profile: power}
    short_term: true

elements:
  tower:
    type: FrameReef
    steel: {grade: SS400, corrosion: 2 mm}   # lost from each wetted face
    lifting_points: [A4, B4, C4, D4]
    sling_angle: 60 deg
    frame:
      braced: true
      sections:
        sill: {material: steel, shape: H, depth: 400 mm, width: 400 mm, web: 13 mm, flange: 21 mm}
        leg: {material: steel, shape: pipe, diameter: 318.5 mm, thickness: 10.3 mm, inside: flooded}
        girt: {material: steel, shape: H, depth: 200 mm, width: 200 mm, web: 8 mm, flange: 12 mm}
        brace: {material: steel, shape: pipe, diameter: 216.3 mm, thickness: 8.2 mm, inside: flooded}
        strut: {material: steel, shape: pipe, diameter: 355.6 mm, thickness: 11.1 mm, inside: flooded}
        tie: {material: steel, shape: angle, width: 250 mm, thickness: 25 mm}
      nodes:   # x along 0°, y along 90°, z up
        A1: [-6 m, -6 m, 0 m]
        B1: [6 m, -6 m, 0 m]
        C1: [6 m, 6 m, 0 m]
        D1: [-6 m, 6 m, 0 m]
        A2: [-4.75 m, -4.75 m, 5 m]
        B2: [4.75 m, -4.75 m, 5 m]
        C2: [4.75 m, 4.75 m, 5 m]
        D2: [-4.75 m, 4.75 m, 5 m]
        A3: [-3.5 m, -3.5 m, 10 m]
        B3: [3.5 m, -3.5 m, 10 m]
        C3: [3.5 m, 3.5 m, 10 m]
        D3: [-3.5 m, 3.5 m, 10 m]
        A4: [-2.25 m, -2.25 m, 15 m]
        B4: [2.25 m, -2.25 m, 15 m]
        C4: [2.25 m, 2.25 m, 15 m]
        D4: [-2.25 m, 2.25 m, 15 m]
      members:   # each runs through its nodes in turn
        sill: {nodes: [A1, B1, C1, D1, A1], section: sill}
        leg-A: {nodes: [A1, A2, A3, A4], section: leg}
        leg-B: {nodes: [B1, B2, B3, B4], section: leg}
        leg-C: {nodes: [C1, C2, C3, C4], section: leg}
        leg-D: {nodes: [D1, D2, D3, D4], section: leg}
        girt-2: {nodes: [A2, B2, C2, D2, A2], section: girt}
        girt-3: {nodes: [A3, B3, C3, D3, A3], section: girt}
        girt-4: {nodes: [A4, B4, C4, D4, A4], section: girt}
        brace-AB: {nodes: [A1, B2, A3, B4], section: brace, ends: pinned}
        brace-BC: {nodes: [B1, C2, B3, C4], section: brace, ends: pinned}
        brace-CD: {nodes: [C1, D2, C3, D4], section: brace, ends: pinned}
        brace-DA: {nodes: [D1, A2, D3, A4], section: brace, ends: pinned}
        tie: {nodes: [A4, C4], section: tie, ends: pinned}
        floor: {nodes: [A1, C1], section: strut, ends: pinned}
