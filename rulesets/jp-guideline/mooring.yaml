# Lines and anchors, for every moored element.
include: [fouling.yaml]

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
  smallest_listed_size: {value: 4, source: practice, basis: assumed}
  largest_listed_size: {value: "if(is_chain, 160, 120)", source: practice, basis: assumed}

  # A line with no stiffness takes whichever end of its material's range is worse. EA is over the breaking load.
  # With no material, only one that is too light for steel is known to be fibre rope.
  lowest_line_ratio:
    value: >-
      if(not given(mooring_line_material) or mooring_line_material == "nylon", 0.8,
      mooring_line_material == "wire" or is_chain, 50, 4)
    source: &stiffness {en: "Range of stiffness, from new rope under a slow load to worked rope in waves", ja: 軸剛性の範囲（新品の静的剛性から、使用後の動的剛性まで）}
    basis: assumed
  highest_line_ratio:
    value: >-
      if(not given(mooring_line_material),
      if(given(mooring_line_weight) and line_weight < heaviest_line_ratio / 10 * new_strength, 30, 200),
      is_chain, 200, mooring_line_material == "wire", 100,
      mooring_line_material == "polyester", 30, mooring_line_material == "nylon", 10, 15)
    source: *stiffness
    basis: assumed
  chain_stiffness_constant: {value: 85400 N, source: *catalogue, basis: second-hand}

  # A line with no diameter is as thick as the weakest rope of its strength, or as a wire of its weight.
  weakest_rope_constant: {value: 0.08, source: practice, basis: assumed}
  wire_weight_constant: {value: 0.034 N/m, source: *catalogue, basis: second-hand}
  lightest_chain_constant: {value: 0.1 N/m, source: practice, basis: assumed}
  heaviest_line_ratio: {value: 3.2e-4 1/m, source: *catalogue, basis: second-hand}
  CD_line: {value: "if(has_links, 2.4, 1.2)", source: practice, basis: assumed}
  CD_line_along: {value: "if(has_links, 1.15, 0.03)", source: practice, basis: assumed}

  # A body with no area is as bulky as a deep-water float or an instrument in its frame.
  CD_body: {value: 1.2, source: practice, basis: assumed}
  line_float_density: {value: 600 kg/m^3, source: practice, basis: assumed}
  line_weight_density: {value: 1500 kg/m^3, source: practice, basis: assumed}
  body_area_ratio: {value: 1.5, source: practice, basis: assumed}

  bulky_body_factor:
    title: {en: "Area of a bulky body, over that of a compact one", ja: かさ高い物体と塊状の物体の投影面積の比}
    value: 3
    source: practice
    basis: assumed
  longest_life: {value: 30 year, source: practice, basis: assumed}
  strongest_chain_constant: {value: 1.2, source: *catalogue, basis: second-hand}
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
  lightest_drag_anchor: {value: 3 kN, source: practice, basis: assumed}
  heaviest_drag_anchor: {value: 300 kN, source: practice, basis: assumed}
  plain_holding_ratio: {value: 3, source: {en: The holding of a plain anchor in sand, ja: 砂質地盤での把駐係数}, basis: assumed}
  steepest_unstated_slope: {value: 1/10, source: practice, basis: assumed}

checks:
  line:
    title: {en: Mooring line, ja: 係留索の強度}
    group: mooring
    demand: governing_tension
    capacity: line_strength
    factor: line_factor
    essential: true
    source: manual
    basis: second-hand
  # Where there is a life, `line` takes it in. This only shows that it was left out.
  line_ageing:
    title: {en: Mooring line at the end of its life, ja: 係留索の摩耗・劣化}
    group: mooring
    applies: not line_has_life
    demand: line_tension
    capacity: aged_strength
    factor: line_factor
    source: manual
    basis: second-hand
  anchor_sliding:
    title: {en: Anchor sliding, ja: アンカーの滑動}
    group: mooring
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
    group: mooring
    demand: anchor_uplift
    capacity: uplift_capacity
    factor: anchor_lifting_factor
    essential: true
    fails_when: is_drag_anchor and anchor_uplift > 0
    failure: *lifted
    source: manual
    basis: second-hand
  anchor_combined:
    title: {en: Anchor under an inclined pull, ja: アンカーの斜め引張}
    group: mooring
    applies: given(mooring_anchor_uplift) and mooring_anchor_uplift > 0
    demand: anchor_interaction
    capacity: 1
    source: practice
    basis: assumed

ranges:
  steep-wave:
    applies: waves and linear and not wave_breaks
    valid: wave_is_low
    bound: {theory: '"stream"'}
    message:
      en: >-
        The check holds in a linear wave but not in the stream-function wave, whose crest is higher and faster. Strengthen the design. `theory: stream` shows that working.
      ja: >-
        微小振幅波では照査を満足しますが、波峰が高く流速の大きい流れ関数法の波では満足しません。設計を見直してください。`theory: stream` と書くと、その計算を確認できます。
    note:
      en: The checks were also made in the stream-function wave.
      ja: 流れ関数法による非線形波でも照査した。
    source: fenton
  line-life-not-given:
    applies: given(mooring_line) and not line_has_life
    bound: {project_service_life: longest_life}
    message:
      en: The line has no service life, and would not hold after {longest_life} of wear and ageing. Write `service_life`, for the line or for the project.
      ja: 係留索の供用期間の入力がなく、{longest_life} の摩耗・劣化を見込むと強度が不足します。係留索またはプロジェクトに `service_life` を書いてください。
  line-stronger-than-listed:
    applies: given(mooring_line) and listed_share < 1
    bound: {line_strength: listed_share * line_strength}
    message:
      en: The line holds with its stated breaking load, but not with the catalogue's for its material and diameter. Check the figure, then accept this warning with the maker's certificate as the reason.
      ja: 入力した破断荷重では満足しますが、材質と径による規格値では強度が不足します。値を確認のうえ、メーカーの試験成績書などを理由としてこの警告を容認してください。
  line-heavier-than-listed:
    applies: given(mooring_line) and line_is_heavier_than_listed
    bound: {weight_as_listed: true}
    message:
      en: The design holds with the line's stated weight, but not with the catalogue's for its material and diameter. `weight` is in water. Check the figure, then accept this warning with the maker's data as the reason.
      ja: 入力した係留索の重量では満足しますが、材質と径による規格値では満足しません。`weight` は水中重量です。値を確認のうえ、メーカーの資料などを理由としてこの警告を容認してください。
  body-area-not-given:
    applies: given(mooring_line) and not bodies_are_sized
    bound: {body_area_ratio: bulky_body_factor * body_area_ratio}
    message:
      en: A weight or a float on the line has no `area`, and the design does not hold if it is {bulky_body_factor} times that of a compact body. Write its `area`.
      ja: 係留索の重錘または浮体の投影面積が未入力で、塊状の物体の {bulky_body_factor} 倍とすると照査を満足しません。`area` を書いてください。
  worn-chain:
    applies: given(mooring_line) and chain_wears
    bound: {chain_is_worn: true}
    message:
      en: The design holds with new chain, but not once wear has made it lighter. Use a heavier or longer chain, or a shorter `service_life`.
      ja: 新品のチェーンでは満足しますが、摩耗して軽くなると満足しません。チェーンを太く、または長くするか、`service_life` を短くしてください。
    note:
      en: The checks were also made with the weight of the worn chain.
      ja: 摩耗後のチェーンの重量でも照査した。
  line-outside-catalogue:
    valid: line_in_catalogue
    affects: [line_strength]
    message:
      en: The line's diameter is outside the range of the catalogue's formula. Write the maker's `breaking_load`.
      ja: 係留索の径が規格式の適用範囲外です。メーカーの破断荷重（`breaking_load`）を書いてください。
  line-size-not-given:
    applies: given(current)
    valid: line_is_sized
    affects: [line_drag_width, line_parts]
    message:
      en: The line has neither a diameter nor a breaking load, so its drag is not known. Write its `diameter`.
      ja: 係留索の径も破断荷重も入力がないため、係留索に作用する抗力が定まりません。径（`diameter`）を書いてください。
  line-weight-not-given:
    applies: given(mooring_line) and not line_weight_known
    bound: {unstated_weight_ratio: heaviest_line_ratio}
    message:
      en: The line's weight is not known, and the design does not hold if it is as heavy as a chain. Write its `weight` in water, or its `material` and `diameter`.
      ja: 係留索の重量が定まらず、チェーン相当の重量とすると照査を満足しません。水中重量（`weight`）、または材質（`material`）と径（`diameter`）を書いてください。
  line-stiffness-not-given:
    valid: line_stretch_known
    affects: [line_softest, line_parts]
    message:
      en: Nothing tells how far the line stretches, so it is taken as rigid. Write its `stiffness`, or its `material` and `diameter`.
      ja: 係留索の軸剛性が定まらないため、伸びないものとしています。軸剛性（`stiffness`）、または材質（`material`）と径（`diameter`）を書いてください。
  drag-anchor-out-of-range:
    applies: given(mooring_anchor_soil) and (mooring_anchor_soil == "soft_mud" or mooring_anchor_soil == "hard_mud")
    valid: lightest_drag_anchor <= anchor_weight <= heaviest_drag_anchor
    bound: {drag_holding: "min(drag_holding, plain_holding_ratio * anchor_weight)"}
    message:
      en: >-
        The formula for a drag anchor in mud is taken to hold from {lightest_drag_anchor} to {heaviest_drag_anchor} in water.
        This anchor weighs {anchor_weight}, and would drag if it held only {plain_holding_ratio} times that.
        Use a heavier one, or write `type: rated` with the maker's or a tested `holding`.
      ja: >-
        泥質地盤の把駐力の算定式は、水中重量 {lightest_drag_anchor}〜{heaviest_drag_anchor} の場合に適用します。このアンカーは {anchor_weight} で、把駐力を重量の
        {plain_holding_ratio} 倍とすると走錨します。アンカーを重くするか、`type: rated` としてメーカー値または試験値（`holding`）を書いてください。
  drag-anchor-on-sand:
    applies: given(mooring_anchor_soil) and (mooring_anchor_soil == "soft_mud" or mooring_anchor_soil == "hard_mud")
    valid: not (given(seabed_soil_kind) and seabed_soil_kind == "sand")
    bound: {drag_holding: "min(drag_holding, plain_holding_ratio * anchor_weight)"}
    message:
      en: The anchor's `soil` is mud, but the seabed's is sand, in which this anchor would drag. Make the two agree.
      ja: アンカーの `soil` は泥質ですが海底の土質は砂で、砂質地盤では走錨します。両者を一致させてください。
  anchor-slope-not-given:
    applies: given(mooring_anchor) and mooring_anchor_type == "block" and not given(typed_seabed_slope)
    bound: {anchor_slope: steepest_unstated_slope}
    message:
      en: The seabed's slope is not given, and the block would slide down one of {steepest_unstated_slope}. Write `seabed.slope`, which is 0 for a level bed.
      ja: 海底勾配の入力がなく、勾配を {steepest_unstated_slope} とすると方塊アンカーが滑動します。`seabed.slope` を書いてください（水平な海底では 0）。
  anchor-on-clay:
    applies: given(mooring_anchor) and mooring_anchor_type == "block" and given(seabed_soil_kind) and seabed_soil_kind == "clay"
    bound: {anchor_holding: "min(anchor_holding, if(given(seabed_soil_cohesion), seabed_soil_cohesion * anchor_base, 0))"}
    message:
      en: >-
        On clay the block can slide by shearing the soil under it, and the cohesion on its base is not shown to hold it.
        Check the soil's `cohesion`, use a larger block, or write `type: rated` with a tested `holding`.
      ja: >-
        粘性土上の方塊アンカーは底面の土がせん断されて滑動するおそれがあり、粘着力による抵抗では安定を確認できません。粘着力（`cohesion`）を書く、方塊を大きくする、または `type: rated` として試験値（`holding`）を書いてください。

notes:
  line-weight-unstated:
    about: unstated_weight_ratio
    message:
      en: The line's weight is not stated. It is worked as weightless, and checked again as a chain of the same strength.
      ja: 係留索の重量の入力がないため、水中重量を 0 として計算し、同じ強度のチェーンの重量でも照査している。
  new-line:
    about: line_strength
    when: not line_has_life
    message:
      en: With no service life, the line is checked when new, and again after {longest_life}.
      ja: 供用期間の入力がないため、係留索は新品時と {longest_life} 経過後について照査している。
  line-of-unknown-material:
    about: strength_left
    when: not given(mooring_line_material)
    message:
      en: The line's material is not stated, so it loses the greater of a chain's wear and a rope's ageing.
      ja: 係留索の材質の入力がないため、チェーンの摩耗とロープの劣化のうち大きい方の強度低下を見込んでいる。
  wire-ageing:
    about: strength_left
    when: mooring_line_material == "wire"
    message:
      en: The ageing of fibre rope is applied to the wire too, for want of a rule for its corrosion.
      ja: ワイヤロープの腐食の規定がないため、繊維ロープの劣化率を準用している。
  line-diameter-assumed:
    about: drag_diameter
    when: not given(mooring_line_diameter)
    message:
      en: The line's diameter is not stated. Its drag is that of {drag_diameter}, the thickest line of its strength or weight.
      ja: 係留索の径の入力がないため、同じ強度または重量で最も太い {drag_diameter} の索として抗力を算定している。
  line-does-not-stretch:
    about: top_vertical
    when: line_is_uniform and not given(mooring_line_stiffness)
    message:
      en: The line's stiffness is not stated, so this catenary is taken not to stretch, which gives its greatest forces.
      ja: 軸剛性の入力がないため、このカテナリーは伸びないものとした（係留力は最大となる）。
  anchor-on-slope:
    about: anchor_holding
    when: seabed_slope > 0
    message:
      en: The bed slopes. A block is taken to be pulled downhill, but the line's shape and any other anchor's holding are those on a level bed.
      ja: 海底勾配があるため、方塊アンカーは斜面下向きに引かれるものとしている。係留索の形状と他の形式のアンカーの把駐力は、水平な海底に対する値である。
  line-floats:
    about: top_vertical
    when: top_vertical < 0
    message:
      en: The line floats up above its top. The surface limits its shape and its offset. Its forces are those with no surface, which errs on the safe side.
      ja: 係留索は浮力により上端より高く浮き上がる。形状と水平距離には水面による拘束を考慮し、張力はこれを無視した安全側の値としている。

not_covered:
  line-fatigue: {message: {en: "Fatigue and chafe in the line, and its shackles", ja: 係留索の疲労・擦れ、およびシャックル等の金具}}
  broken-line: {message: {en: The mooring with one line broken, ja: 係留索 1 本が破断した状態}}
  anchor-seating: {message: {en: "An anchor's overturning, settlement and scour", ja: アンカーの転倒、沈下、洗掘}}
  no-fouling:
    when: not given(fouling)
    message: {en: "Marine growth: every part is taken as clean", ja: 付着生物（各部は付着のない状態としている）}
