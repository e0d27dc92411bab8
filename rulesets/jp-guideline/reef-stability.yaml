# Stability, for both reefs.
include: [fouling.yaml]

coefficients:
  inclined_safety_factor:
    title: {en: Safety factor on bearing under an inclined load, ja: 傾斜荷重に対する支持力の安全率}
    symbol: F_i
    value: 1.5
    source: practice
    basis: assumed
  inclination_allowance:
    title: {en: Share of the sand's allowable pressure left under an inclined load, ja: 傾斜荷重による許容支持力度の低減率}
    symbol: r_i
    value: >-
      if(normal_force > sliding_force, (1 - sliding_force / normal_force)^if(base_is_whole, 2.5, 3), 0)
      * bearing_safety_factor / inclined_safety_factor
    source: {en: "Vesić's inclination factor", ja: Vesić の傾斜係数}
    basis: assumed
  base_friction_ratio: {value: 2/3, source: practice, basis: assumed}
  bearing_safety_factor: {value: 2.5, source: manual, clause: "4-2-28, 4-2-29", basis: second-hand}
  # Near these factors the stream function is solved. Elsewhere its closed-form bound decides.
  sliding_reserve: {value: 1.2, source: manual, clause: &clause 15-2-2 – 15-2-7, basis: second-hand}
  overturning_reserve: {value: 1.2, source: manual, clause: *clause, basis: second-hand}
  steepest_bed:
    title: {en: "Slope that is tried where none is given", ja: 海底勾配が不明な場合に照査する勾配}
    symbol: m_max
    value: 1/10
    source: practice
    basis: assumed
  least_friction:
    title: {en: "Friction that is tried where none is given", ja: 摩擦係数が不明な場合に照査する値}
    symbol: μ_min
    value: 0.3
    source: practice
    basis: assumed
  loose_friction_angle:
    title: {en: Friction angle of a loose sand, ja: 緩い砂の内部摩擦角}
    symbol: φ_min
    value: 25 deg
    source: practice
    basis: assumed
  sand_shear:
    title: {en: Friction at which the sand itself shears, ja: 砂がせん断破壊する摩擦係数}
    symbol: μ_s
    value: tan(if(given(seabed_soil_friction_angle), seabed_soil_friction_angle, loose_friction_angle))
    source: mechanics
    basis: assumed
  diffraction_limit:
    title: {en: Maximum width over wavelength for Morison's formula, ja: モリソン式を適用できる幅と波長の比}
    symbol: r_BL
    value: 0.2
    source: mizuno
    basis: published
  diffraction_margin:
    title: {en: Margin on the force of a wave that diffracts, ja: 回折が生じる場合の水平力の割増率}
    symbol: r_df
    value: 2
    source: practice
    basis: assumed

checks:
  sliding:
    title: {en: Sliding, ja: 滑動}
    group: stability
    demand: sliding_force
    capacity: sliding_resistance
    factor: 1.2
    essential: true
    fails_when: normal_force <= 0
    failure: &lifted
      en: Nothing presses the reef on the bed, where the force is {normal_force}.
      ja: 底面の垂直力が {normal_force} で、魚礁が海底に押し付けられていません。
    source: manual
    clause: *clause
    basis: second-hand
  overturning:
    title: {en: Overturning, ja: 転倒}
    group: stability
    demand: tipping_moment
    capacity: resisting_moment
    factor: 1.2
    essential: true
    fails_when: normal_force <= 0
    failure: *lifted
    source: manual
    clause: *clause
    basis: second-hand
  bearing:
    title: {en: Bearing, ja: 支持力}
    group: stability
    demand: bearing_pressure
    capacity: allowable_bearing
    factor: 1
    fails_when: not standing
    failure:
      en: The reef is lifted off the bed, or the resultant falls outside its base.
      ja: 魚礁が浮き上がるか、合力の作用点が底面の外にあります。
    source: manual
    clause: *clause
    basis: second-hand

ranges:
  nonlinear-wave:
    applies: waves and by_morison and theory != "stream"
    bound: {nonlinear_is_tried: true, nonlinear_is_solved: stream_needed}
    message:
      en: >-
        The real wave has a sharper crest than this theory gives, and the reef does not hold in it.
        Make the reef heavier or stronger. Write `theory: stream` in the wave or sea to see that calculation.
      ja: >-
        実際の波はこの波動理論より波峰が尖っており、その波力に対しては照査を満足しません。魚礁の重量または強度を増してください。波に `theory: stream` と書くと、その計算を確認できます。
    note:
      en: The checks were also made for the nonlinear wave (stream function), whose horizontal force is at most {nonlinear_force}.
      ja: 非線形波（流れ関数法）に対しても照査した。その水平力は {nonlinear_force} 以下である。
    source: fenton
    basis: second-hand
  reef-too-wide:
    applies: waves
    valid: reef_width / wavelength < diffraction_limit
    bound: {horizontal_force: diffraction_margin * horizontal_force}
    note:
      en: The reef is too wide for Morison's formula in this wave, so it was also checked with {diffraction_margin} times the force.
      ja: 魚礁の幅が波長に対してモリソン式の適用範囲を超えるため、水平力を {diffraction_margin} 倍した場合も照査した。
    message:
      en: The reef is {reef_width} wide and the wave is {wavelength} long. Morison's formula needs a ratio under {diffraction_limit}. Take the force from a diffraction analysis or a model test.
      ja: 魚礁の幅 {reef_width} に対して波長が {wavelength} です。モリソン式は比が {diffraction_limit} 未満の場合に適用できます。回折解析または模型実験で波力を確認してください。
    source: morison
  reef-above-trough:
    applies: waves
    valid: reef_height <= depth - trough_depth
    affects: [horizontal_force]
    message:
      en: The trough, {trough_depth} down in {depth} of water, uncovers a reef {reef_height} tall. Morison's formula needs it under water. Lower the reef, or move it to deeper water.
      ja: 水深 {depth}、波の谷の深さ {trough_depth} では、高さ {reef_height} の魚礁が水面上に出ます。モリソン式は没水時に適用できます。魚礁を低くするか、より深い位置に移してください。
    source: morison
  breaking-on-reef:
    valid: not wave_breaks
    affects: [horizontal_force]
    message:
      en: >-
        Waves break at the reef, or nearly, and a breaker's force on a reef is not worked out. Move the reef to deeper
        water, or take the force from a model test and accept this warning.
      ja: >-
        魚礁の位置で砕波するおそれがありますが、魚礁に作用する衝撃砕波力は算定していません。より深い位置に移すか、模型実験などで波力を確認したうえでこの警告を承認してください。
  slope-under-reef:
    applies: not given(typed_seabed_slope)
    bound: {bed_slope: steepest_bed}
    message:
      en: The seabed's slope is not given, and the reef would not hold on a slope of {steepest_bed}. Write `seabed.slope`, as `0` if it is level.
      ja: 海底勾配が未入力で、勾配が {steepest_bed} の場合には照査を満足しません。`seabed.slope` を入力してください（水平なら `0`）。
    note:
      en: The seabed is taken as level. Stability was also checked on a slope of {steepest_bed}.
      ja: 海底は水平とした。勾配 {steepest_bed} の場合の安定も照査した。
    source: practice
    basis: assumed
  friction-not-given:
    applies: given(seabed_soil) and not given(seabed_friction)
    bound: {seabed_friction: least_friction}
    message:
      en: The sliding resistance comes from the soil, and a smooth base may have a friction of only {least_friction}. Write `seabed.friction`.
      ja: 滑動抵抗力を地盤条件から求めていますが、底面が滑らかな場合の摩擦係数は {least_friction} 程度です。`seabed.friction` を入力してください。
    source: practice
    basis: assumed
  friction-above-sand:
    applies: on_sand and given(seabed_friction)
    valid: seabed_friction <= sand_shear
    bound: {seabed_friction: sand_shear}
    message:
      en: >-
        The friction of {seabed_friction} is more than the {sand_shear} at which the sand itself shears.
        Lower `seabed.friction`, give the sand's measured `friction_angle`, or accept this warning for a rubble bed.
      ja: >-
        摩擦係数 {seabed_friction} は、砂がせん断破壊する値 {sand_shear} を超えています。`seabed.friction` を下げるか、砂の `friction_angle` の試験値を入力してください。捨石マウンド上であればこの警告を承認してください。
    source: mechanics
    basis: assumed
  inclined-load-on-sand:
    applies: on_sand and not given(seabed_allowable_pressure) and inclination_allowance < 1
    bound: {allowable_bearing: "min(allowable_bearing, inclination_allowance * top_bearing)"}
    message:
      en: >-
        The sand's allowable pressure is for an upright load, and this load leans too far for it. Widen the base, or write
        `seabed.allowable_pressure` from your own analysis.
      ja: >-
        砂質地盤の許容支持力度は鉛直荷重に対する値で、荷重の傾斜を考慮すると照査を満足しません。底面を広げるか、別途検討した値を `seabed.allowable_pressure` に書いてください。
    note:
      en: Bearing was also checked for the load's inclination, with a safety factor of {inclined_safety_factor}.
      ja: 荷重の傾斜を考慮した支持力についても、安全率 {inclined_safety_factor} で照査した。
    source: practice
    basis: assumed
  pressure-above-clay:
    applies: given(seabed_allowable_pressure) and bears_on_clay and not clay_is_untested
    bound: {allowable_bearing: clay_bearing}
    message:
      en: >-
        The allowable pressure of {seabed_allowable_pressure} is more than the clay's strength gives.
        Widen the base, or accept this warning with the test that the pressure comes from.
      ja: >-
        許容支持力度 {seabed_allowable_pressure} は、粘性土の強度から求めた値を超えています。底面を広げるか、根拠となる試験を理由に記してこの警告を承認してください。
    source: manual
    basis: second-hand
  clay-strength-not-given:
    applies: given(seabed_allowable_pressure)
    valid: not clay_is_untested
    affects: [allowable_bearing]
    message:
      en: >-
        The reef bears on a clay whose strength is not given, and a soft one allows far less than {seabed_allowable_pressure}.
        Write its `cohesion`, or accept this warning with the test that the pressure comes from.
      ja: >-
        支持地盤の粘性土の強度が未入力で、軟弱な場合の許容支持力度は {seabed_allowable_pressure} を大きく下回ります。`cohesion` を書くか、根拠となる試験を理由に記してこの警告を承認してください。
  sand-bearing-factor:
    valid: 20 <= radians(seabed_soil_friction_angle) * 180 / pi <= 45
    affects: [sand_bearing_factor]
    message:
      en: The bearing capacity factor is for friction angles of 20° to 45°, and this sand has {seabed_soil_friction_angle}. Write `seabed.allowable_pressure`.
      ja: 支持力係数の適用範囲は内部摩擦角 20°〜45° ですが、この砂は {seabed_soil_friction_angle} です。`seabed.allowable_pressure` を入力してください。
    source: practice
    basis: assumed

warnings:
  narrow-base-on-sand:
    about: sand_bearing_factor
    when: not base_is_whole and bearing_pressure > soil_bearing
    message:
      en: >-
        A strip only {footing_width} wide gets little bearing capacity from sand, and in practice settles until it bears.
        Where that settlement is acceptable, write `seabed.allowable_pressure`.
      ja: >-
        幅 {footing_width} の部材では砂質地盤の支持力は小さく算定され、実際には支持されるまで沈下します。沈下を許容できる場合は `seabed.allowable_pressure` を入力してください。

not_covered:
  scour: {message: {en: "Scour, settlement and burial", ja: 洗掘、沈下、埋没}}
  marine-growth:
    when: not given(fouling)
    message: {en: Marine growth, ja: 付着生物}
  fishing-gear: {message: {en: Snagging by nets and anchors, ja: 漁網や錨の掛かりによる力}}
