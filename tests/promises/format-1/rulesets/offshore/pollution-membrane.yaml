include: [mooring.yaml]

coefficients:
  kappa:
    value: 1
    source: {en: A curtain that is held still, ja: 膜を固定した場合}
    basis: assumed
