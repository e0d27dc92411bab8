# The only measured coefficients for a dome are those of Mizuno et al., so only the factors change.
include: [reef-stability.yaml]

checks:
  uplift: {factor: load_factor / weight_factor, source: practice, basis: assumed}
