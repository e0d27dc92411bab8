include: [mooring.yaml]

coefficients:
  motion_equation: {value: pendulum, source: mechanics, basis: assumed}
  tension_rule: {value: dynamic, source: practice, basis: assumed}

checks:
  slack: {source: mechanics, basis: assumed}
