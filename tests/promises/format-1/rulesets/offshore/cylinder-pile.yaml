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

notes:
  smooth-pile:
    about: CDS
    when: not given(roughness) and not given(marine_growth) and not other_material
    message:
      en: The pile is taken as smooth and clean. Marine growth raises the steady drag coefficient to 1.05. Give `marine_growth` or `roughness`.
      ja: 杭の表面は滑らかで付着生物がないものとしています。付着生物があると定常流中の抗力係数は 1.05 まで増えます。`marine_growth` または `roughness` を与えてください。
