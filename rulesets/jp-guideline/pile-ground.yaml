# A pile in the ground: scour, the two methods for its lateral load, and its axial capacity.
coefficients:
  scour_method: {value: deepest, source: practice, basis: assumed}
  scour_ratio: {value: 1.3, source: practice, basis: assumed}
  soil_method: {value: chang, source: manual, basis: second-hand}
  subgrade_per_blow: {value: 1500 kN/m^3, source: practice, basis: assumed}
  chang_factor: {value: 3, source: chang, basis: second-hand}
  broms_factor: {value: "if(short_term, 2, 2.5)", source: broms, basis: assumed}

  soil_curves: {value: cyclic, source: practice, basis: assumed}
  clay_wedge_factor: {value: 0.5, source: &curves {en: p-y curves of API practice, ja: API の p-y 曲線}, basis: second-hand}
  clay_strength_limit: {value: 100 kPa, source: *curves, basis: second-hand}
  sand_angle_limit: {value: 40 deg, source: practice, basis: assumed}
  least_sand_angle: {value: 20 deg, source: practice, basis: assumed}
  soft_strain: {value: 0.02, source: practice, basis: assumed}
  firm_strain: {value: 0.01, source: practice, basis: assumed}
  stiff_strain: {value: 0.007, source: practice, basis: assumed}
  curves_diameter_limit:
    title: {en: Maximum diameter for the p-y curves, ja: p-y 曲線を適用できる杭径の上限}
    symbol: D_lim
    value: 3 m
    source: practice
    basis: assumed

  tip_per_blow: {value: 300 kPa, source: manual, basis: second-hand}
  clay_bearing_factor: {value: 8, source: manual, basis: second-hand}
  shaft_per_blow: {value: 2 kPa, source: manual, basis: second-hand}
  adhesion_limit: {value: 100 kPa, source: manual, basis: second-hand}
  blow_count_limit: {value: 50, source: practice, basis: assumed}
  bearing_factor: {value: 2.5, source: manual, basis: second-hand}
  pull_out_factor: {value: 3, source: manual, basis: second-hand}
  plugging_diameter:
    title: {en: Maximum diameter of a tube that is sure to plug, ja: 先端閉塞を見込める杭径の上限}
    symbol: D_pl
    value: 0.6 m
    source: practice
    basis: assumed

checks:
  embedment:
    title: {en: Embedment, ja: 根入れ長}
    group: foundation
    demand: required_embedment
    capacity: embedment
    factor: 1
    essential: true
    fails_when: if(on_springs, soil_gives_way, embedment < chang_length + scour)
    failure:
      en: An embedment of {embedment}, of which scour takes {scour}, is too short to hold the pile in this ground.
      ja: 根入れ長 {embedment}（うち洗掘深 {scour}）では、この地盤で杭を支持するのに不足する。
    source: {en: Chang's length and the soil's ultimate resistance, ja: Chang の必要根入れ長および地盤の極限抵抗}
    basis: assumed
  axial_bearing:
    title: {en: Axial capacity, ja: 軸方向支持力}
    group: foundation
    demand: if(pulled, uplift_force, bearing_force)
    capacity: if(pulled, pull_out_capacity, axial_capacity)
    factor: if(pulled, 1, bearing_factor)
    essential: carries_load
    source: manual
    clause: 4-3-4 – 4-3-15
    basis: second-hand

ranges:
  chang-understates:
    valid: on_springs
    bound: {on_springs: true}
    message:
      en: >-
        Chang's method takes the soil as elastic, and the pile is not shown to hold on p-y curves, where the soil yields.
        Those need the `embedment` and each layer's strength. Write `coefficients: {soil_method: p-y}` to design on them.
      ja: >-
        Chang の方法は地盤を弾性としていますが、地盤の降伏を考慮する p-y 曲線では照査を満足することを確認できません。根入れ長 `embedment` と各層の強度を与え、`coefficients: {soil_method: p-y}` と書いて p-y 曲線で設計してください。
    note:
      en: The checks by Chang's method were repeated on p-y curves, with the second-order moment of the axial load.
      ja: Chang の方法による照査は、軸力による付加曲げモーメントを考慮した p-y 曲線による解析でも行っている。
  typed-subgrade:
    applies: subgrade_overrules and not on_springs
    bound: {subgrade_as_typed: false}
    message:
      en: >-
        The typed subgrade reaction is stiffer than the blow count gives, and only with it does the pile pass.
        Accept this with the test that it comes from, or delete `subgrade_reaction`.
      ja: 入力した横方向地盤反力係数は N 値から求めた値より大きく、その値でのみ照査を満足します。根拠とした試験を理由に書いて承認するか、`subgrade_reaction` を削除してください。
  strain-not-given:
    applies: strain_assumed
    bound: {firm_strain: soft_strain, stiff_strain: soft_strain}
    message:
      en: A clay's ε50 is assumed from its strength, and the pile does not pass with a soft clay's {soft_strain}. Give `strain_50`.
      ja: 粘性土の ε50 を強度から仮定していますが、軟弱粘性土の値 {soft_strain} では照査を満足しません。`strain_50` を与えてください。
  sand-too-loose:
    applies: loose_sand
    valid: false
    affects: [ground_force]
    message:
      en: A sand's angle of friction is under {least_sand_angle}, where the p-y curves end. Check `friction_angle`, or give the layer as a clay.
      ja: 砂質土の内部摩擦角が p-y 曲線の適用下限 {least_sand_angle} を下回っています。`friction_angle` を確認するか、その層を粘性土として与えてください。
  too-wide-for-curves:
    valid: diameter <= curves_diameter_limit
    affects: [ground_force]
    message:
      en: >-
        The soil's springs come from tests on slender piles, and may be too stiff above a diameter of {curves_diameter_limit}.
        Check the ground by another analysis, and accept this with its result.
      ja: 地盤ばねは細い杭の載荷試験に基づいており、杭径が {curves_diameter_limit} を超えると過大評価のおそれがあります。別の解析で確認し、その結果を理由に書いて承認してください。
  tube-may-not-plug:
    applies: not solid
    valid: diameter <= plugging_diameter
    bound: {tip_resistance: open_tip_resistance}
    message:
      en: >-
        An open tube wider than {plugging_diameter} may not plug, and its tip then holds only {open_tip_resistance}.
        Lengthen the pile, or accept this for a closed tip or after a load test.
      ja: >-
        杭径が {plugging_diameter} を超える開端杭は先端が閉塞しないおそれがあり、その場合の先端抵抗力は {open_tip_resistance} です。根入れ長を増すか、閉端杭である場合や載荷試験を行った場合は理由を書いて承認してください。
  weak-layer-below-tip:
    valid: weakest_pressure >= tip_pressure
    bound: {tip_pressure: weakest_pressure}
    message:
      en: >-
        A weaker layer lies within three diameters below the tip, and the pile may punch through to it.
        Change `embedment`, or give that layer its `spt_n` or `cohesion` if it has none.
      ja: 杭先端から杭径の 3 倍以内に弱い層があり、支持層を押し抜くおそれがあります。`embedment` を変更するか、その層に `spt_n` または `cohesion` がなければ与えてください。
  tip-barely-in-layer:
    valid: pressure_above_tip >= tip_pressure
    bound: {tip_pressure: pressure_above_tip}
    message:
      en: The tip is less than one diameter into its layer, and the pile does not hold on the layer above. Increase `embedment`.
      ja: 支持層への根入れが杭径未満で、その上の層の先端抵抗力では照査を満足しません。`embedment` を大きくしてください。
  log-ends-near-tip:
    applies: log_ends_near_tip
    bound: {tip_pressure: 0 * tip_pressure}
    message:
      en: >-
        The soil's layers end {log_depth} below the seabed, within three diameters of the tip, and the pile needs its tip's
        resistance. Add the layers below, or leave out the last `thickness` if that layer goes on.
      ja: >-
        土層が杭先端から杭径の 3 倍以内（海底面下 {log_depth}）で終わっており、先端抵抗力を見込まないと照査を満足しません。その下の層を追加するか、最下層が続く場合はその `thickness` を省略してください。
    note:
      en: The soil is not known to three diameters below the tip, so the axial capacity was also checked with the shaft alone.
      ja: 杭先端から下方 3D の地盤が不明なため、周面抵抗力のみとした場合についても軸方向支持力を照査した。
  less-scour:
    applies: given(scour_depth) and 0 < scour_depth < scour_ratio * diameter and (flowing or scour_method == "deepest")
    bound: {scour: scour_ratio * diameter}
    message:
      en: >-
        The scour of {scour_depth} is less than the {scour_ratio} diameters that a current digs, and only with it does the pile pass.
        Accept this with the survey that it comes from, or write `scour_depth: 0 m` for a protected bed.
      ja: >-
        洗掘深 {scour_depth} は流れによる洗掘深（杭径の {scour_ratio} 倍）より小さく、その値でのみ照査を満足します。根拠とした測量結果を理由に書いて承認するか、洗掘防止工を設ける場合は `scour_depth: 0 m` と書いてください。
    note:
      en: The checks were repeated with a current's scour of {scour_ratio} diameters.
      ja: 流れによる洗掘深（杭径の {scour_ratio} 倍）とした場合についても照査した。

notes:
  no-scour:
    about: standing_length
    when: given(scour_depth) and scour_depth == 0
    message:
      en: The seabed round the pile is taken as protected against scour.
      ja: 杭周辺の海底は洗掘されないものとした。
  scour-of-a-current:
    about: scour
    when: not given(scour_depth) and not flowing and scour_method == "deepest"
    message:
      en: This load case has no current, but the scour of a current at other times is allowed for.
      ja: この荷重ケースに流れはないが、常時の流れによる洗掘が残るものとした。
  scour-of-this-case:
    about: scour
    when: not given(scour_depth) and not flowing and scour_method == "load_case"
    message:
      en: The scour is that of this load case alone, with none from a current at other times.
      ja: 洗掘深はこの荷重ケースのみによる値であり、常時の流れによる洗掘は考慮していない。
  no-blows:
    about: soil_springs
    when: soil_method == "chang" and on_springs
    message:
      en: With a blow count of zero the ground has no subgrade reaction for Chang's method, so p-y curves are used.
      ja: N 値が 0 で Chang の方法に用いる地盤反力係数が得られないため、p-y 曲線を用いた。
  chang-compared:
    about: chang_moment
    when: on_springs
    message:
      en: The values by Chang's and Broms's methods are for comparison. The checks use those on p-y curves.
      ja: Chang の方法および Broms の方法による値は参考値であり、照査には p-y 曲線による値を用いた。
  weightless-clay:
    about: design_moment
    when: weightless_clay
    message:
      en: A clay whose unit weight is not known is taken as weightless in the p-y curves, which is on the safe side.
      ja: 単位体積重量が不明な粘性土は、p-y 曲線では安全側に重量を無視した。
  strong-soil:
    about: design_moment
    when: strong_soil
    message:
      en: In the p-y curves a clay's strength is limited to {clay_strength_limit}, and a sand's angle of friction to {sand_angle_limit}.
      ja: p-y 曲線では、粘着力の上限を {clay_strength_limit}、内部摩擦角の上限を {sand_angle_limit} とした。
  fixed-head:
    about: design_moment
    when: fixed_head
    message:
      en: The head is held against rotation and is free to sway. The deck and its joint carry the head's moment, {head_moment}.
      ja: 杭頭は回転を拘束し、水平移動は自由とした。杭頭曲げモーメント {head_moment} は上部工および結合部が負担する。

not_covered:
  axial-capacity: {message: {en: "Driving, settlement, negative skin friction and liquefaction", ja: 打込み時の検討、沈下、負の周面摩擦および液状化}}
  head-joint:
    when: fixed_head
    message: {en: "The deck, the joint at the head, and the axial force that a frame's sway adds", ja: 上部工、杭頭結合部、およびラーメン作用による付加軸力}
