include: [factors.yaml]

coefficients:
  smooth_roughness:
    title: {en: Roughness of painted steel, ja: 塗装した鋼材の粗度}
    symbol: k_0
    value: 0.005 mm
    source: practice
    basis: assumed
  coarse_roughness:
    title: {en: Roughness of concrete or timber, ja: コンクリート・木材の粗度}
    symbol: k_1
    value: 3 mm
    source: practice
    basis: assumed
  default_roughness:
    value: max(if(other_material, coarse_roughness, smooth_roughness), if(given(marine_growth), marine_growth, 0))
    source: practice
    basis: assumed
  CDS:
    title: {en: Drag coefficient in steady flow, ja: 定常流中の抗力係数}
    symbol: C_DS
    value: if(relative_roughness < 1e-4, 0.65, relative_roughness > 1e-2, 1.05, (29 + 4 * log10(relative_roughness)) / 20)
    source: dnv
    basis: second-hand
  C_pi:
    title: {en: Wake amplification at KC = 12, ja: KC = 12 での後流による増幅率}
    symbol: C_π
    value: 1.50 - 0.024 * (12 / CDS - 10)
    source: dnv
    basis: second-hand
  wake_factor:
    title: {en: Wake amplification, ja: 後流による増幅率}
    symbol: ψ
    value: >-
      if(KC / CDS >= 60, 1,
      KC >= 12, table(KC / CDS, 12 / CDS, C_pi, 25, 1.20, 30, 1.18, 35, 1.12, 40, 1.10, 45, 1.06, 50, 1.03, 55, 1.01, 60, 1),
      KC >= 2, C_pi + 0.10 * (KC - 12), KC >= 0.75, C_pi - 1, C_pi - 1 - 2 * (KC - 0.75))
    source: dnv
    basis: second-hand
  CD:
    # A small wave must not lessen the drag of a current.
    value: if(not waves, CDS, flowing, CDS * max(wake_factor, 1), CDS * wake_factor)
    source: dnv
    basis: second-hand
  CM:
    value: if(KC < 3, 2, max(2 - 0.044 * (KC - 3), 1.6 - (CDS - 0.65)))
    source: dnv
    basis: second-hand
  soil_method: {value: p-y, source: practice, basis: assumed}
  impact_model: {value: wienke, source: wienke, basis: second-hand}
  curling_factor: {value: 0.5, source: practice, basis: assumed}

# Concrete and timber are given by allowable stresses, which already hold their margin.
checks:
  bending:
    capacity: if(other_material or given(allowable_bending), basic_bending, steel_yield / material_factor)
    factor: if(other_material or given(allowable_bending), 1, load_factor)
    source: practice
    basis: assumed
  shear:
    capacity: if(other_material or given(allowable_shear), basic_shear, steel_yield / (sqrt(3) * material_factor))
    factor: if(other_material or given(allowable_shear), 1, load_factor)
    source: practice
    basis: assumed
  local_impact:
    capacity: if(other_material or given(allowable_bending), basic_bending, steel_yield / material_factor)
    factor: if(other_material or given(allowable_bending), 1, load_factor)
    source: practice
    basis: assumed

ranges:
  smooth-pile:
    valid: given(roughness) or relative_roughness > 1e-2
    bound: {relative_roughness: 0.02}
    message:
      en: No roughness is given, and the pile does not pass with a fully rough surface. Give `roughness`.
      ja: 表面粗度の指定がなく、完全粗面とすると照査を満足しません。`roughness` を与えてください。
    note:
      en: The roughness is not specified, so the checks were repeated with a fully rough surface.
      ja: 表面粗度の指定がないため、完全粗面とした場合についても照査した。
