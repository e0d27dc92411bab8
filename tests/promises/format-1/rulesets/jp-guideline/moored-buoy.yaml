include: [water.yaml, mooring.yaml]

coefficients:
  CD: {value: 'if(shape == "sphere", 0.5, 1.17)', source: onaka, basis: published}
  CM: {value: 'if(shape == "sphere", 1.5, 2.0)', source: onaka, basis: published}
  CA: {value: 'if(shape == "sphere", 0.5, 1.0)', source: onaka, basis: published}
  CD_vertical: {value: CD, source: practice, basis: assumed}
  CM_vertical:
    value: if(upright, max(CM, 1 + outer_diameter^3 / (3 * volume)), CM)
    source: {en: "As sideways, but at least a disc's added mass", ja: 水平方向と同じ（円板の付加質量を下限とする）}
    basis: assumed
  CD_line: {value: "if(given(mooring_line_material) and is_chain, 2.4, 1.2)", source: practice, basis: assumed}
  CD_wind: {value: 1.2, source: practice, basis: assumed}
  air_density: {value: 1.25 kg/m^3, source: practice, basis: assumed}
  sideways_ratio:
    value: min(if(upright, 0.18, 0.11) * max(KC / 9, 1), 1)
    source: {en: "Onaka and Horisawa's ratio at KC = 9, grown in proportion beyond it", ja: 大中・堀沢の KC = 9 での値（それ以上は比例で外挿）}
    basis: assumed

  motion_equation: {value: small_angle, source: onaka, basis: published}
  tension_rule: {value: both, source: manual, clause: 15-3-21 – 15-3-26, basis: second-hand}
  steps_per_period: {value: 64, source: practice, basis: assumed}
  usual_duration: {value: 3 h, source: practice, basis: assumed}
  least_waves: {value: 2000, source: practice, basis: assumed}
  block_waves: {value: 50, source: practice, basis: assumed}
  extreme_margin:
    value: 1.645
    source: {en: One-sided 95 % confidence, ja: 片側 95 % 信頼限界}
    basis: assumed
  storm_fractile: {value: 0.9, source: practice, basis: assumed}

  tilt_limit:
    title: {en: Greatest tilt for the small-angle equation, ja: 微小角の運動方程式を適用できる傾斜角}
    symbol: θ_lim
    value: 30 deg
    source: practice
    basis: assumed
  gauge_floor: {value: "if(wave_gauge_tilt_correction, 0.02, 0.03)", source: onaka, basis: published}

checks:
  slack:
    title: {en: Slack line, ja: 係留索のたるみ}
    applies: not floating
    demand: tension_drop
    capacity: resting_tension
    factor: 1
    source: manual
    clause: 15-3-21 – 15-3-26
    basis: second-hand
  submergence:
    title: {en: Submergence, ja: 没水深}
    applies: not floating
    demand: lowest_trough
    capacity: cover
    factor: 1
    source: mechanics
    basis: assumed
  gauge_accuracy:
    title: {en: Accuracy of the wave gauge, ja: 波高計の計測精度}
    applies: given(wave_gauge) and waves
    demand: wave_height_error
    capacity: wave_gauge_tolerance
    factor: 1
    valid: wave_gauge_tolerance >= gauge_floor
    message:
      en: The tolerance of {wave_gauge_tolerance} is finer than the {gauge_floor} that Onaka and Horisawa found. Our errors are smaller than theirs, so they cannot show that it is met.
      ja: 許容誤差 {wave_gauge_tolerance} は大中・堀沢が示した誤差 {gauge_floor} より小さい値です。本計算の誤差は論文の値より小さめに出るため、この許容誤差を満たすとは確認できません。
    source: onaka
    basis: published
  buoyancy:
    title: {en: Reserve buoyancy, ja: 予備浮力}
    applies: floating
    demand: carried_load
    capacity: full_buoyancy
    factor: 1.2
    source: practice
    basis: assumed
  line_reach:
    title: {en: Length of line at the highest crest, ja: 波峰時の係留索長}
    applies: floating
    demand: crest_reach
    capacity: mooring_line_length
    factor: 1
    source: geometry
    basis: assumed
  grounding:
    title: {en: Clearance above the bed at the trough, ja: 波の谷での着底}
    applies: floating
    demand: loaded_draft + lowest_trough
    capacity: depth
    factor: 1
    source: geometry
    basis: assumed
  watch_radius:
    title: {en: Watch circle, ja: 振れ回り半径}
    applies: given(allowable_radius)
    demand: watch_circle
    capacity: allowable_radius
    factor: 1
    source: geometry
    basis: assumed

ranges:
  tilt-beyond-small-angles:
    applies: motion_equation == "small_angle"
    valid: design_tilt <= tilt_limit
    affects: [response]
    message:
      en: The line tilts by {design_tilt}. The small-angle equation holds up to {tilt_limit}. The ruleset `offshore` uses the full pendulum.
      ja: 係留索の傾斜角が {design_tilt} で、微小角の運動方程式の適用範囲（{tilt_limit} 以下）を超えています。ルールセット `offshore` は有限角の運動方程式を用います。
    source: onaka
  current-crosses-waves:
    applies: waves and not floating
    valid: not given(crossing_angle)
    affects: [response]
    message:
      en: The current crosses the waves at {crossing_angle}, and the motion is worked out with it along them. That damps the swing more, and can understate it. Check the waves alone too, then accept this warning.
      ja: 流れと波は {crossing_angle} で交差していますが、動揺は同じ方向として計算しています。この場合は減衰が大きくなり、動揺を過小評価することがあります。波のみのケースも照査したうえで、この警告を容認してください。
  line-goes-slack:
    applies: waves and not floating
    valid: tension_drop <= resting_tension
    affects: [line_tension, anchor_uplift, line_pull, wave_height_error]
    message:
      en: The line loses {tension_drop} of its {resting_tension} and goes slack. The snatch as it comes taut again is not worked out, and can break it.
      ja: 静止時の張力 {resting_tension} に対して減少量が {tension_drop} で、係留索がたるみます。再び緊張するときの衝撃張力は算定しておらず、破断のおそれがあります。
    source: onaka
  # A design value is the extreme to be expected. A check that passes on it must also hold, with no factor, in a rare storm.
  line-may-go-slack:
    applies: given(sea) and by_motion and not floating and tension_drop <= resting_tension
    valid: net_buoyancy - rare_least <= resting_tension
    affects: [tension_drop, line_tension, anchor_uplift, line_pull]
    message:
      en: >-
        The line is expected to stay taut, but it may go slack and snatch in a rare storm of this sea. The tension at the
        buoy then falls to {rare_least}, and in the storm simulated here it fell to {least_seen}. Give the buoy more buoyancy,
        or set it deeper.
      ja: 期待値では係留索はたるみませんが、同じ波浪条件でもまれな時化ではたるみと衝撃張力が生じるおそれがあります。その場合のブイ位置の最小張力は {rare_least}（今回の時刻歴では {least_seen}）です。浮力を増すか、設置水深を深くしてください。
  line-may-break:
    applies: given(sea) and by_motion and not floating and line_factor * line_tension <= line_strength
    valid: line_tension + rare_tension - design_tension <= line_strength
    affects: [line_strength]
    message:
      en: In a rare storm of this sea the tension reaches {rare_tension} in place of {design_tension}, which uses up the line's whole safety factor. Use a stronger line.
      ja: 同じ波浪条件でもまれな時化では、張力が設計値 {design_tension} に対して {rare_tension} に達し、安全率の余裕を使い切ります。係留索の強度を増してください。
  anchor-may-move:
    applies: given(sea) and by_motion and not floating and not is_drag_anchor and anchor_sliding_factor * line_pull <= anchor_holding
    valid: line_pull + rare_pull - design_pull + seabed_friction * (rare_uplift - design_uplift) <= anchor_holding
    affects: [anchor_holding]
    message:
      en: In a rare storm of this sea the line pulls with {rare_pull} sideways and {rare_uplift} upward, which uses up the anchor's whole safety factor. Use a heavier anchor.
      ja: 同じ波浪条件でもまれな時化では、係留力が水平 {rare_pull}、鉛直 {rare_uplift} に達し、安全率の余裕を使い切ります。アンカーを重くしてください。
  buoy-may-stray:
    applies: given(sea) and given(allowable_radius) and not floating and watch_circle <= allowable_radius
    valid: taut_length <= allowable_radius or rare_tilt <= asin(min(allowable_radius / taut_length, 1))
    affects: [watch_circle]
    message:
      en: In a rare storm of this sea the line tilts by {rare_tilt}, which takes the buoy beyond {allowable_radius}.
      ja: 同じ波浪条件でもまれな時化では、係留索の傾斜角が {rare_tilt} に達し、ブイが許容半径 {allowable_radius} を超えます。
  buoy-reaches-bed:
    applies: not floating
    valid: taut_length - greatest_set_down >= outer_height / 2
    affects: [line_tension, anchor_uplift, line_pull]
    message:
      en: The line tilts by {greatest_tilt}, which lays the buoy on the bed. Its striking the bed is not worked out. Give the buoy more buoyancy.
      ja: 係留索の傾斜角が {greatest_tilt} となり、ブイが海底に接します。海底との衝突は算定していません。浮力を増してください。
  line-too-soft:
    applies: waves and not floating and given(mooring_line_stiffness)
    valid: 4 * stretch_period <= regular_period
    affects: [line_tension, anchor_uplift, tension_drop, wave_height_error]
    message:
      en: The buoy bounces on its line with a period of {stretch_period}, more than a quarter of the waves' {regular_period}. The line is taken to keep its length, which understates the tension's swing.
      ja: 係留索の伸縮による固有周期 {stretch_period} が、波の周期 {regular_period} の 1/4 を超えています。索長を一定として計算しているため、張力の変動を過小評価します。
    source: mechanics
  line-too-short-for-crest:
    applies: floating
    valid: mooring_line_length > crest_reach
    affects: [line_top]
    message:
      en: The line is too short for the crest, which pulls the buoy under. The forces are those at the still level, and understate the true ones.
      ja: 係留索が短く、波峰でブイが水中に引き込まれます。係留力は静水位での値であり、実際より小さい値です。
  buoy-too-wide:
    applies: waves
    valid: outer_diameter / wavelength < 0.2
    affects: [wave_force, response]
    message:
      en: The buoy is {outer_diameter} wide and the wave is {wavelength} long. Morison's formula needs a ratio under 0.2.
      ja: ブイの直径 {outer_diameter} に対して波長が {wavelength} です。モリソン式は比が 0.2 未満の場合に適用できます。
    source: morison
  breaking-on-buoy:
    applies: given(breaking)
    valid: not given(breaking)
    affects: [wave_force, response]
    message:
      en: The load case has a breaking wave, and its impact on a buoy is not worked out.
      ja: 荷重ケースに砕波が指定されていますが、ブイに作用する衝撃砕波力は算定していません。
  record-too-short:
    valid: record_waves >= 100
    affects: [measured_waves]
    message:
      en: The record has {record_waves} waves. Its statistics and its extremes need 100 or more.
      ja: 記録の波数が {record_waves} 波です。統計量と極値の推定には 100 波以上が必要です。
    source: practice

warnings:
  bare-hull:
    about: exposed_area
    when: given(wind) and not given(wind_area)
    message:
      en: The wind acts on the hull alone. Give `wind_area` for a mast or a topmark.
      ja: 風は浮体のみに作用させています。やぐらや標識がある場合は `wind_area` を入力してください。
  resonance:
    about: natural_period
    when: waves and 0.8 <= natural_period / regular_period <= 1.25
    message:
      en: The natural period, {natural_period}, is near the waves' period, {regular_period}. The buoy is close to resonance, where its motion hangs on the drag coefficient.
      ja: 固有周期 {natural_period} が波の周期 {regular_period} に近く、共振に近い状態です。動揺量は抗力係数に大きく左右されます。
  buoy-breaks-surface:
    about: cover
    when: lowest_trough > cover
    message:
      en: The buoy breaks the surface. Its top is {cover} under the still level, and the trough falls by {lowest_trough}. Its motion and tension are worked out as if it stayed under water.
      ja: ブイが水面上に出ます。天端の水深 {cover} に対して、波の谷の深さは {lowest_trough} です。動揺と張力は常に没水しているものとして算定しています。

notes:
  weightless-line:
    about: restoring_force
    when: not line_weighed
    message:
      en: The line is taken to weigh nothing in water, as in the paper. Give its weight, or its material and diameter, if it is chain or wire.
      ja: 論文と同様に係留索の水中重量は無視しています。チェーンやワイヤの場合は、重量（weight）または材質と径を入力してください。
  line-without-drag:
    about: line_pull
    when: not given(mooring_line_diameter)
    message:
      en: The line has no diameter, so its own drag is left out.
      ja: 係留索の径（diameter）の入力がないため、係留索に作用する抗力は含んでいません。
  loads-in-line:
    about: current_velocity
    when: given(crossing_angle)
    message:
      en: The current crosses the waves at {crossing_angle}. It is taken to act along them, so that their velocities add.
      ja: 流れと波は {crossing_angle} で交差していますが、流速が加算されるよう同じ方向に作用させています。
  storm-extreme:
    about: design_tension
    message:
      en: >-
        The greatest tension expected in a storm of {storm_duration} is {expected_tension}, with a standard error of
        {tension_uncertainty}. Each design value is such an estimate with {extreme_margin} standard errors added. A single
        storm can exceed it: the greatest tension of the one simulated here was {tension_seen}, and its least {least_seen}.
        A check that passes on it is therefore tried again, with no factor, in a rare storm.
      ja: >-
        継続時間 {storm_duration} の時化における最大張力の期待値は {expected_tension}、その標準誤差は {tension_uncertainty} です。各設計値は、このような推定値に標準誤差の {extreme_margin} 倍を見込んだ値です。個々の時化ではこれを超えることがあり、今回の時刻歴では最大張力 {tension_seen}、最小張力 {least_seen} でした。このため、設計値で満足する項目は、まれな時化の値でも（安全率なしで）確認します。
  record-is-the-storm:
    about: measured_waves
    when: not given(sea_duration)
    message:
      en: The storm is taken to last as long as the record, {record_duration}. Give a `duration` for the extremes of a longer one.
      ja: 時化の継続時間は記録長 {record_duration} としています。より長い時化の極値を求めるには `duration` を入力してください。
  gauge-statistics:
    about: true_height
    when: given(sea)
    message:
      en: The gauge's heights and periods are significant values, by zero up-crossings of each simulated record.
      ja: 以下の波高と周期は、各計算波形にゼロアップクロス法を適用して求めた有義値です。

not_covered:
  buoy-hull: {message: {en: "The hull's strength, flooding and fittings", ja: 浮体の強度、浸水、取付金具}}
  line-fouling: {message: {en: Fouling on the line, ja: 係留索の付着生物}}
  line-dynamics:
    when: not floating
    message: {en: "The taut line's sag and vibration, and its stretch in the waves", ja: 緊張係留索のたわみ、振動、波による伸縮}
  buoy-stability:
    when: floating
    message: {en: "The buoy's stability against capsizing, its heel, and its motion in time", ja: ブイの復原性、傾斜、および動揺の時刻歴}
  gauge-itself:
    when: given(wave_gauge)
    message: {en: "The gauge's own error, bubbles, and the waves' spread in direction", ja: 波高計自体の誤差、気泡の影響、波の方向分散}
