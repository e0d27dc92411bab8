# Partial factors, for piles and reefs.
coefficients:
  load_factor:
    title: {en: Load factor, ja: 荷重係数}
    symbol: γ_f
    value: 1.35
    source: practice
    basis: assumed
  material_factor:
    title: {en: Material factor, ja: 材料係数}
    symbol: γ_m
    value: 1.15
    source: practice
    basis: assumed
