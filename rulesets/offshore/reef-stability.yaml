# Stability with partial factors, for both reefs.
include: [factors.yaml]

coefficients:
  sliding_reserve: {value: load_factor * material_factor, source: practice, basis: assumed}
  overturning_reserve: {value: load_factor / weight_factor, source: practice, basis: assumed}
  weight_factor:
    title: {en: Factor on a weight that holds the reef down, ja: 抵抗側の自重に乗じる係数}
    symbol: γ_w
    value: 0.9
    source: practice
    basis: assumed

checks:
  sliding: {factor: load_factor * material_factor, source: practice, basis: assumed}
  overturning: {factor: load_factor / weight_factor, source: practice, basis: assumed}
