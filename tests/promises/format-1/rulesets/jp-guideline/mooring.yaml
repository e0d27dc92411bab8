# Lines and anchors, for every moored element.
coefficients:
  line_factor: {value: 3, source: manual, basis: second-hand}
  anchor_sliding_factor: {value: 1.2, source: manual, basis: second-hand}
  anchor_lifting_factor: {value: 1.2, source: manual, basis: second-hand}

  # With the diameter d in mm, a chain breaks at c·d²·(44 − 0.08d) kN, a rope at c·d² kN, and the mass is c·d² kg/m.
  line_strength_constant:
    value: >-
      if(is_chain,
      if(mooring_line_grade == "2", 0.0137, mooring_line_grade == "3", 0.0196, mooring_line_grade == "R3", 0.0223, 0.0274),
      mooring_line_material == "wire", 0.633, mooring_line_material == "nylon", 0.139,
      mooring_line_material == "polyester", 0.170, 0.106)
    source: &catalogue {en: Catalogue of chain and rope, ja: チェーン・ロープの規格値}
    basis: second-hand
  line_mass_constant:
    value: >-
      if(is_chain, if(given(mooring_line_studs) and mooring_line_studs, 0.0219, 0.0199),
      mooring_line_material == "wire", 3.99e-3, mooring_line_material == "nylon", 6.48e-4,
      mooring_line_material == "polyester", 7.98e-4, 4.53e-4)
    source: *catalogue
    basis: second-hand
  line_specific_gravity:
    value: >-
      if(mooring_line_material == "nylon", 1.14, mooring_line_material == "polyester", 1.38,
      mooring_line_material == "polypropylene", 0.91, 7.85)
    source: practice
    basis: assumed

  chain_wear: {value: 1 mm/year, source: manual, basis: second-hand}
  rope_ageing: {value: 0.9, source: manual, basis: second-hand}
  rope_end_efficiency: {value: 0.6, source: manual, basis: second-hand}

  drag_anchor_density: {value: 7850 kg/m^3, source: practice, basis: assumed}
  # With the weight in water W in kN, a drag anchor holds c·W^(2/3) kN in mud, and c·W elsewhere.
  holding_constant:
    value: >-
      if(mooring_anchor_soil == "soft_mud", 17, mooring_anchor_soil == "hard_mud", 10,
      mooring_anchor_soil == "sand", 3, 0.4)
    source: {en: Usual holding power of anchors, ja: アンカーの把駐力の慣用式}
    basis: second-hand

  usual_growth_thickness: {value: 70 mm, source: &growth {en: Fouling without data, ja: 付着生物の標準値}, basis: second-hand}
  usual_growth_weight: {value: 80 N/m^2, source: *growth, basis: second-hand}
  growth_depth: {value: 60 m, source: *growth, basis: second-hand}

checks:
  line:
    title: {en: Mooring line, ja: 係留索の強度}
    demand: line_tension
    capacity: line_strength
    factor: line_factor
    essential: true
    source: manual
    basis: second-hand
  # Where ageing applies, `line` takes it in. This only shows that it was left out.
  line_ageing:
    title: {en: Mooring line at the end of its life, ja: 係留索の摩耗・劣化}
    applies: not (given(mooring_line_material) and given(mooring_line_service_life))
    essential: given(mooring_line_service_life)
    demand: line_tension
    capacity: aged_strength
    factor: line_factor
    source: manual
    basis: second-hand
  anchor_sliding:
    title: {en: Anchor sliding, ja: アンカーの滑動}
    demand: line_pull
    capacity: anchor_holding
    factor: anchor_sliding_factor
    essential: true
    fails_when: is_drag_anchor and anchor_uplift > 0
    failure: &lifted
      en: The line lifts the drag anchor with {anchor_uplift}, and so breaks it out. Use a longer or heavier line, or a block.
      ja: 係留索が把駐アンカーを {anchor_uplift} で引き上げるため、把駐力を期待できません。係留索を長くするか重くする、または方塊アンカーとしてください。
    source: manual
    basis: second-hand
  anchor_lifting:
    title: {en: Anchor lifting, ja: アンカーの浮き上がり}
    demand: anchor_uplift
    capacity: uplift_capacity
    factor: anchor_lifting_factor
    essential: true
    fails_when: is_drag_anchor and anchor_uplift > 0
    failure: *lifted
    source: manual
    basis: second-hand

notes:
  new-line:
    about: line_strength
    when: not (given(mooring_line_material) and given(mooring_line_service_life))
    message:
      en: The line is checked at its strength when new. Wear and ageing apply when it has a material and a service_life.
      ja: 係留索は新品時の強度で照査しています。材質（material）と供用期間（service_life）を入力すると、摩耗・劣化を考慮します。
  wire-ageing:
    about: strength_left
    when: mooring_line_material == "wire"
    message:
      en: The ageing of fibre rope is applied to the wire too, for want of a rule for its corrosion.
      ja: ワイヤロープの腐食の規定がないため、繊維ロープの劣化率を準用しています。
  line-does-not-stretch:
    about: catenary
    when: not given(mooring_line_stiffness)
    message:
      en: The line has no stiffness, so it does not stretch. That overstates the anchor's uplift and understates the offset.
      ja: 軸剛性（stiffness）の入力がないため、係留索は伸びないものとしています。アンカーの上向き力は大きめ、水平距離は小さめの値になります。
  anchor-on-slope:
    about: anchor_holding
    when: seabed_slope > 0
    message:
      en: The bed slopes. A block is taken to be pulled downhill, but the line's shape and a drag anchor's holding are those on a level bed.
      ja: 海底勾配があるため、方塊アンカーは斜面下向きに引かれるものとしています。係留索の形状と把駐アンカーの把駐力は、水平な海底に対する値です。
  line-floats:
    about: catenary
    when: top_vertical < 0
    message:
      en: The line floats up above its top. The surface limits its shape and its offset. Its forces are those with no surface, which errs on the safe side.
      ja: 係留索は浮力により上端より高く浮き上がります。形状と水平距離には水面による拘束を考慮し、張力はこれを無視した安全側の値としています。

not_covered:
  line-fatigue: {message: {en: "Fatigue, chafe and snatch loads in the line, and its shackles", ja: 係留索の疲労・擦れ・衝撃張力、およびシャックル等の金具}}
  broken-line: {message: {en: The mooring with one line broken, ja: 係留索 1 本が破断した状態}}
  anchor-seating: {message: {en: "An anchor's overturning, settlement and scour", ja: アンカーの転倒、沈下、洗掘}}
