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
  CA_afloat: {value: 'if(shape == "sphere", 0.5, 1.0)', source: onaka, basis: assumed}
  CA_line: {value: 1.0, source: practice, basis: assumed}
  CA_line_along: {value: 0.5, source: practice, basis: assumed}
  line_sliding_friction:
    value: 0.1
    source: {en: Well under the friction of chain on any bed, ja: 底質によらずチェーンの摩擦係数を十分に下回る値}
    basis: assumed
  heave_damping: {value: 0.1, source: practice, basis: assumed}
  CD_wind: {value: 1.2, source: practice, basis: assumed}
  air_density: {value: 1.25 kg/m^3, source: practice, basis: assumed}
  sideways_ratio:
    value: min(if(upright, 0.18, 0.11) * max(KC / 9, 1), 1)
    source: {en: "Onaka and Horisawa's ratio at KC = 9, grown in proportion beyond it", ja: 大中・堀沢の KC = 9 での値（それ以上は比例で外挿）}
    basis: assumed

  motion_equation: {value: small_angle, source: onaka, basis: published}
  tension_rule: {value: both, source: manual, clause: 15-3-21 – 15-3-26, basis: second-hand}
  steps_per_period: {value: 64, source: practice, basis: assumed}
  line_steps_per_period: {value: 112, source: practice, basis: assumed}
  line_bars: {value: 16, source: practice, basis: assumed}
  averaging_time: {value: 0.25 s, source: practice, basis: assumed}
  stability_range: {value: 50 deg, source: practice, basis: assumed}
  usual_duration: {value: 3 h, source: practice, basis: assumed}
  least_waves: {value: 2000, source: practice, basis: assumed}
  record_seed: {value: 1, source: practice, basis: assumed}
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
  near_line_limit:
    title: {en: "Utilisation of a taut line from which its stretch and sag are followed in time", ja: 係留索の伸びとたわみを時刻歴で照査する照査比（係留索）}
    value: 0.7
    source: practice
    basis: assumed
  near_lifting_limit:
    title: {en: "Utilisation in lifting from which the line's stretch and sag are followed in time", ja: 係留索の伸びとたわみを時刻歴で照査する照査比（浮き上がり）}
    value: 0.65
    source: practice
    basis: assumed
  near_sliding_limit:
    title: {en: "Utilisation in sliding from which the line's stretch and sag are followed in time", ja: 係留索の伸びとたわみを時刻歴で照査する照査比（滑動）}
    value: 0.5
    source: practice
    basis: assumed
  gauge_floor: {value: "if(wave_gauge_tilt_correction, 0.02, 0.03)", source: onaka, basis: published}

checks:
  slack:
    title: {en: Slack line, ja: 係留索のたるみ}
    group: mooring
    applies: not floating
    demand: tension_drop
    capacity: resting_tension
    factor: 1
    fails_when: line_slackens
    failure:
      en: The line goes slack as the waves pass. Give the buoy more buoyancy, or set it deeper.
      ja: 波の通過時に係留索がたるみます。浮力を増すか、設置水深を深くしてください。
    source: manual
    clause: 15-3-21 – 15-3-26
    basis: second-hand
  submergence:
    title: {en: Submergence, ja: 没水深}
    group: serviceability
    applies: not floating
    demand: lowest_trough
    capacity: cover
    factor: 1
    source: mechanics
    basis: assumed
  gauge_accuracy:
    title: {en: Accuracy of the wave gauge, ja: 波高計の計測精度}
    group: serviceability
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
    title: {en: Buoyancy of the hull, ja: 浮体の浮力}
    group: buoyancy
    applies: floating
    demand: carried_load
    capacity: full_buoyancy
    factor: 1.2
    source: practice
    basis: assumed
  stability:
    title: {en: Stability against capsizing, ja: 復原性}
    group: stability
    applies: floating
    demand: heeling_area
    capacity: righting_area
    factor: 1.1
    essential: true
    fails_when: slack_metacentric_height <= 0
    failure:
      en: The metacentric height is {slack_metacentric_height} with the line slack, so the buoy does not float upright.
      ja: 係留索がたるんだ状態のメタセンタ高さが {slack_metacentric_height} であり、ブイは直立しない。
    source: manual
    basis: second-hand
  freeboard:
    title: {en: Draft at the low edge when heeled, ja: 定常傾斜時の舷側喫水}
    group: buoyancy
    applies: floating
    demand: edge_draft
    capacity: hull_height
    factor: 1
    source: geometry
    basis: assumed
  heel_limit:
    title: {en: Steady heel, ja: 定常傾斜角}
    group: serviceability
    applies: given(allowable_heel)
    demand: steady_heel
    capacity: allowable_heel
    factor: 1
    essential: true
    source: mechanics
    basis: assumed
  line_reach:
    title: {en: Length of line at the highest crest, ja: 波峰時の係留索長}
    group: mooring
    applies: floating
    demand: crest_reach
    capacity: line_length
    factor: 1
    source: geometry
    basis: assumed
  grounding:
    title: {en: Depth of the keel at the trough, ja: 波の谷でのキールの深さ}
    group: buoyancy
    applies: floating
    demand: depth - keel_clearance
    capacity: depth
    factor: 1
    source: geometry
    basis: assumed
  watch_radius:
    title: {en: Watch circle, ja: 振れ回り半径}
    group: serviceability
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
      en: >-
        The line tilts by {design_tilt}. The small-angle equation holds up to {tilt_limit}. The ruleset `offshore` uses the full pendulum.
      ja: >-
        係留索の傾斜角が {design_tilt} で、微小角の運動方程式の適用範囲（{tilt_limit} 以下）を超えています。ルールセット `offshore` は有限角の運動方程式を用います。
    source: onaka
  current-crosses-waves:
    applies: waves and not floating
    valid: not given(crossing_angle)
    affects: [response, rigs]
    message:
      en: The current crosses the waves at {crossing_angle}, and the motion is worked out with it along them. That damps the swing more, and can understate it. Check the waves alone too, then accept this warning.
      ja: 流れと波は {crossing_angle} で交差していますが、動揺は同じ方向として計算しています。この場合は減衰が大きくなり、動揺を過小評価することがあります。波のみのケースも照査したうえで、この警告を容認してください。
  line-goes-slack:
    applies: waves and not floating
    valid: tension_drop <= resting_tension and not line_slackens
    affects: [line_tension, anchor_uplift, line_pull, wave_height_error]
    message:
      en: The line loses {tension_drop} of its {resting_tension} and goes slack. The snatch as it comes taut again is not worked out, and can break it.
      ja: 静止時の張力 {resting_tension} に対して減少量が {tension_drop} で、係留索がたるみます。再び緊張するときの衝撃張力は算定しておらず、破断のおそれがあります。
    source: onaka
  # A design value is the extreme to be expected. A check that passes on it must also hold, with no factor, in a rare storm.
  line-may-go-slack:
    applies: given(sea) and by_motion and not floating and tension_drop <= resting_tension and not line_slackens
    valid: rare_drop <= resting_tension
    affects: [tension_drop, line_tension, anchor_uplift, line_pull]
    message:
      en: >-
        The line is expected to stay taut, but it may go slack and snatch in a rare storm of this sea. The tension at the
        buoy then falls to {rare_least}, and in the storm simulated here it fell to {least_seen}. Give the buoy more buoyancy,
        or set it deeper.
      ja: 期待値では係留索はたるみませんが、同じ波浪条件でもまれな時化ではたるみと衝撃張力が生じるおそれがあります。その場合のブイ位置の最小張力は {rare_least}（今回の時刻歴では {least_seen}）です。浮力を増すか、設置水深を深くしてください。
  line-may-break:
    applies: given(sea) and (floating or by_motion) and line_factor * line_tension <= line_strength
    valid: line_tension + rare_tension - design_tension <= line_strength
    affects: [line_strength]
    message:
      en: In a rare storm of this sea the tension reaches {rare_tension} in place of {design_tension}, which uses up the line's whole safety factor. Use a stronger line.
      ja: 同じ波浪条件でもまれな時化では、張力が設計値 {design_tension} に対して {rare_tension} に達し、安全率の余裕を使い切ります。係留索の強度を増してください。
  anchor-may-move:
    applies: given(sea) and (floating or by_motion) and anchor_sliding_factor * line_pull <= anchor_holding
    valid: >-
      line_pull + rare_pull - design_pull + if(mooring_anchor_type == "block", seabed_friction, 0) * (rare_uplift - design_uplift)
      <= anchor_holding and anchor_uplift + rare_uplift - design_uplift <= max(uplift_capacity, anchor_uplift)
    affects: [anchor_holding]
    message:
      en: In a rare storm of this sea the line pulls with {rare_pull} sideways and {rare_uplift} upward, which uses up the anchor's whole safety factor. Use a heavier anchor.
      ja: 同じ波浪条件でもまれな時化では、係留力が水平 {rare_pull}、鉛直 {rare_uplift} に達し、安全率の余裕を使い切ります。アンカーを重くしてください。
  buoy-may-stray:
    applies: given(sea) and given(allowable_radius) and watch_circle <= allowable_radius
    valid: >-
      if(by_line, rare_offset <= allowable_radius,
      taut_length <= allowable_radius or rare_tilt <= asin(min(allowable_radius / taut_length, 1)))
    affects: [watch_circle]
    message:
      en: In a rare storm of this sea the buoy strays beyond {allowable_radius}. Use a shorter line, or allow a larger radius.
      ja: 同じ波浪条件でもまれな時化では、ブイが許容半径 {allowable_radius} を超えます。係留索を短くするか、許容半径を大きくしてください。
  buoy-reaches-bed:
    applies: not floating
    valid: taut_length - greatest_set_down >= outer_height / 2
    affects: [line_tension, anchor_uplift, line_pull]
    message:
      en: The line tilts by {greatest_tilt}, which lays the buoy on the bed. Its striking the bed is not worked out. Give the buoy more buoyancy.
      ja: 係留索の傾斜角が {greatest_tilt} となり、ブイが海底に接します。海底との衝突は算定していません。浮力を増してください。
  taut-line-drag-not-given:
    applies: not floating and given(mooring_line) and line_is_uniform and not given(mooring_line_diameter)
    bound: {line_dragged: true}
    message:
      en: The line has no diameter, and the check fails with the drag of the thickest line of its strength. Write the line's `diameter`.
      ja: 係留索の径の入力がなく、同じ強度で最も太い索の抗力を見込むと照査を満足しません。係留索の径 `diameter` を入力してください。
    note:
      en: The line's diameter is not stated. It is worked with no drag, and checked again as the thickest line of its strength.
      ja: 係留索の径の入力がないため、その抗力を無視して計算し、同じ強度で最も太い索としても照査した。
  taut-line-stretch-not-given:
    applies: not floating and given(mooring_line) and line_is_uniform and not given(mooring_line_stiffness)
    bound: {mooring_line_stiffness: line_softest}
    message:
      en: The line has no stiffness, and the check fails if it is as soft as {line_softest}, which lets the buoy rise. Write the line's `stiffness`, or shorten it.
      ja: 係留索の軸剛性の入力がなく、下限値 {line_softest} とするとブイが上昇して照査を満足しません。軸剛性 `stiffness` を入力するか、係留索を短くしてください。
    note:
      en: The line's stiffness is not stated. It is worked as rigid, and checked again with the lowest for its kind.
      ja: 係留索の軸剛性の入力がないため、伸びないものとして計算し、軸剛性の下限値でも照査した。
  taut-line-sags:
    applies: >-
      not floating and given(mooring_line) and line_is_uniform
      and (given(allowable_radius) or waves and (line_factor * line_tension > near_line_limit * line_strength
      or near_line_limit * resting_tension < tension_drop <= resting_tension and (given(wave) or not by_motion or rare_drop <= resting_tension)
      or given(mooring_anchor) and (anchor_lifting_factor * anchor_uplift > near_lifting_limit * uplift_capacity
      or anchor_sliding_factor * line_pull > near_sliding_limit * anchor_holding)))
    bound:
      - {by_line: waves}
      - {watch_circle: "watch_circle + max(leaning_offset - taut_length * sin(static_tilt), 0)"}
    message:
      en: The check fails once the line stretches, and bends under its weight and the water's drag. Strengthen the design, or write the line as a list of one segment to see that working.
      ja: 係留索の伸びと、自重・抗力によるたわみを考慮すると照査を満足しません。設計を見直してください。係留索を 1 区間のリストとして書くと、その計算を確認できます。
    source: mechanics
  line-too-soft:
    applies: waves and not by_line
    valid: 4 * stretch_period <= regular_period
    bound: {by_line: true}
    message:
      en: >-
        The buoy may bounce on its line with a period of {stretch_period}, more than a quarter of the waves' {regular_period},
        and the check fails once the line's stretch is followed in time. Strengthen the mooring, or use a stiffer line. Give its `stiffness` if you left that out.
      ja: >-
        係留索の伸縮による固有周期 {stretch_period} が波の周期 {regular_period} の 1/4 を超えており、伸縮を考慮した時刻歴応答解析では照査を満足しません。係留系を強化するか、伸びの小さい係留索にしてください。軸剛性 `stiffness` が未入力であれば入力してください。
    note:
      en: The line is soft, so the checks were also made with its stretch followed in time.
      ja: 係留索の伸びが大きいため、伸縮を考慮した時刻歴応答解析でも照査した。
    source: mechanics
  gauge-on-soft-line:
    applies: waves and given(wave_gauge)
    valid: 4 * stretch_period <= regular_period and line_is_uniform
    affects: [wave_height_error]
    message:
      en: >-
        The gauge's error is that on a straight line that keeps its length, and this line may stretch or bend. Use one uniform, stiff line and give its `stiffness`.
      ja: >-
        計測誤差は係留索が直線で伸びないものとして算定していますが、この係留索は伸縮または屈曲します。伸びの小さい一様な係留索とし、軸剛性 `stiffness` を入力してください。
    source: mechanics
  static-rule-alone:
    applies: waves and not floating and tension_rule == "static"
    bound: {tension_rule: both}
    message:
      en: The check holds by the static rule but not by the motion in time. Strengthen the design.
      ja: 静的な方法では照査を満足しますが、時刻歴応答解析では満足しません。設計を見直してください。
    source: onaka
  heave-near-resonance:
    applies: waves and floating
    valid: heave_period < 0.6 * regular_period or heave_period > 1.5 * regular_period
    bound: {heave_damping: heave_damping / 4}
    message:
      en: The period of heave, {heave_period}, is near the waves' {regular_period}, and the check fails with a quarter of the assumed damping. Change the hull's proportions, or accept this warning if a decay test confirms the damping.
      ja: 上下動の固有周期 {heave_period} が波の周期 {regular_period} に近く、減衰定数を仮定値の 1/4 とすると照査を満足しません。浮体の形状を見直すか、自由動揺試験で減衰定数を確認したうえでこの警告を容認してください。
  sideways-motion-untested:
    applies: waves and not floating and given(allowable_radius)
    valid: KC <= 9
    bound: {sideways_ratio: 1}
    message:
      en: The sideways motion was measured up to KC = 9, and KC is {KC} here. The watch circle is too wide if that motion equals the motion along the waves. Allow a larger radius.
      ja: 波と直角方向の動揺の実験範囲は KC = 9 までで、ここでは KC = {KC} です。直角方向の動揺が波向き方向と同じ大きさになると、許容半径を超えます。許容半径を大きくしてください。
    source: onaka
  bare-hull:
    applies: given(wind) and wind > 0
    valid: given(wind_area)
    affects: [exposed_area]
    message:
      en: >-
        The wind's force leaves out any mast or topmark. Give their side area as `wind_area`, or write `wind_area: 0 m^2` if there is none.
      ja: >-
        風荷重にやぐらや標識の分が含まれていません。その受風面積を `wind_area` に入力してください。ない場合は `wind_area: 0 m^2` と書いてください。
  line-too-short-for-crest:
    applies: floating
    valid: line_length > crest_reach
    affects: [line_top]
    message:
      en: The line is too short for the crest, which pulls the buoy under. The forces are those at the still level, and understate the true ones.
      ja: 係留索が短く、波峰でブイが水中に引き込まれます。係留力は静水位での値であり、実際より小さい値です。
  buoy-too-wide:
    applies: waves
    valid: outer_diameter / wavelength < 0.2
    affects: [wave_force, response, rigs]
    message:
      en: The buoy is {outer_diameter} wide and the wave is {wavelength} long. Morison's formula needs a ratio under 0.2.
      ja: ブイの直径 {outer_diameter} に対して波長が {wavelength} です。モリソン式は比が 0.2 未満の場合に適用できます。
    source: morison
  hull-too-deep:
    applies: waves and floating
    valid: free_draft / wavelength < 0.2
    affects: [rigs]
    message:
      en: The buoy draws {free_draft} and the wave is {wavelength} long. The flow is taken at half the draft, which needs a ratio under 0.2.
      ja: 喫水 {free_draft} に対して波長が {wavelength} です。流速を喫水の 1/2 の位置で代表させているため、比が 0.2 未満の場合に適用できます。
  breaking-on-buoy:
    valid: not wave_breaks
    affects: [wave_force, response, rigs]
    message:
      en: The waves break here, and a breaker's force on a buoy is not worked out. Moor the buoy in deeper water, or accept this warning on the strength of a test.
      ja: この地点では波が砕けますが、ブイに作用する砕波力は算定していません。より深い地点に設置するか、実験などで確認したうえでこの警告を容認してください。
  record-too-short: {affects: [record_height, measured_waves]}

warnings:
  no-wind-on-buoy:
    about: afloat_force
    when: floating and waves and not given(wind)
    message:
      en: >-
        The load case has waves but no wind. Wind pulls the line taut, and can multiply its tension in waves. Give `wind`, or write `wind: 0 m/s`.
      ja: >-
        荷重ケースに波はありますが、風がありません。風で係留索が張ると、波による張力が数倍になることがあります。`wind` を入力するか、`wind: 0 m/s` と書いてください。
  buoy-awash:
    about: wave_ride
    when: floating and deepest_draft > hull_height
    message:
      en: The hull goes under as the wave passes, to a draft of {deepest_draft}. Make sure that it and its equipment are watertight.
      ja: 波の通過時に喫水が {deepest_draft} に達し、浮体が一時的に没水します。浮体と搭載機器の水密性を確認してください。
  resonance:
    about: natural_period
    when: waves and 0.8 <= natural_period / regular_period <= 1.25
    message:
      en: The natural period, {natural_period}, is near the waves' period, {regular_period}. The buoy is close to resonance, where its motion hangs on the drag coefficient.
      ja: 固有周期 {natural_period} が波の周期 {regular_period} に近く、共振に近い状態です。動揺量は抗力係数に大きく左右されます。
  softest-rope-assumed:
    about: cover
    when: lowest_trough > cover and given(mooring_line) and not line_is_uniform
    message:
      en: A rope with no `stiffness` is taken as the softest of its kind, which lets the buoy rise. Write the maker's figure if it has none.
      ja: 軸剛性の入力がないロープは最も伸びやすいものとしており、ブイが上昇します。未入力であればメーカーの値を `stiffness` に書いてください。
  drag-on-uniform-line:
    about: line_pull
    when: >-
      not floating and line_is_uniform and given(current) and 2 * line_drag > current_drag and given(mooring_anchor)
      and anchor_sliding_factor * line_pull > anchor_holding
    message:
      en: A uniform line is taken square to the greatest current under the buoy, which overstates its drag. Write it as a list of one segment for a closer answer.
      ja: 一様な係留索では、全長にブイ以深の最大流速を直角に作用させており、抗力は過大です。1 区間のリストとして書くと、より精密に計算します。
  buoy-breaks-surface:
    about: cover
    when: lowest_trough > cover
    message:
      en: The buoy breaks the surface. Its top is {cover} under the still level, and the trough falls by {lowest_trough}. Its motion and tension are worked out as if it stayed under water.
      ja: ブイが水面上に出ます。天端の水深 {cover} に対して、波の谷の深さは {lowest_trough} です。動揺と張力は常に没水しているものとして算定しています。

notes:
  loads-in-line:
    about: current_velocity
    when: given(crossing_angle)
    message:
      en: The current crosses the waves at {crossing_angle}. It is taken to act along them, so that their velocities add.
      ja: 流れと波は {crossing_angle} で交差しているが、流速が加算されるよう同じ方向に作用させた。
  storm-extreme:
    about: storm_tension
    message:
      en: >-
        The greatest tension expected in a storm of {storm_duration} is {expected_tension}, with a standard error of
        {tension_uncertainty}. Each design value is such an estimate with {extreme_margin} standard errors added. A single
        storm can exceed it: the greatest tension of the one simulated here was {tension_seen}, and its least {least_seen}.
        A check that passes on it is therefore tried again, with no factor, in a rare storm.
      ja: >-
        継続時間 {storm_duration} の時化における最大張力の期待値は {expected_tension}、その標準誤差は {tension_uncertainty} である。各設計値は、このような推定値に標準誤差の {extreme_margin} 倍を見込んだ値である。個々の時化ではこれを超えることがあり、今回の時刻歴では最大張力 {tension_seen}、最小張力 {least_seen} であった。このため、設計値で満足する項目は、まれな時化の値でも（安全率なしで）確認した。
  fixed-record:
    about: record_seed
    message:
      en: The record of waves is the same for every design, whatever the sea's seed. The standard error allows for its being one of many.
      ja: 波形は入力したシードによらず一定とした。波形による結果のばらつきは標準誤差で考慮している。
  short-storm:
    about: storm_duration
    when: given(sea_duration) and sea_duration < usual_duration
    message:
      en: The storm lasts {sea_duration}. The usual {usual_duration} would give greater extremes.
      ja: 継続時間は {sea_duration} とした。標準的な {usual_duration} とすると最大値はより大きくなる。
  record-is-the-storm:
    about: measured_waves
    when: not given(sea_duration)
    message:
      en: >-
        The storm is taken to last as long as the record, {record_duration}.
      ja: >-
        時化の継続時間は記録長 {record_duration} とした。
  gauge-statistics:
    about: true_height
    when: given(sea)
    message:
      en: The gauge's heights and periods are significant values, by zero up-crossings of each simulated record.
      ja: 以下の波高と周期は、各計算波形にゼロアップクロス法を適用して求めた有義値である。

not_covered:
  buoy-hull: {message: {en: "The hull's strength, flooding and fittings", ja: 浮体の強度、浸水、取付金具}}
  line-dynamics:
    when: not floating and line_is_uniform
    message: {en: "The taut line's sag and vibration", ja: 緊張係留索のたわみと振動}
  buoy-stability:
    when: floating
    message: {en: "The buoy's pitch and roll in waves, and icing", ja: 波によるブイの縦揺れ・横揺れ、および着氷}
  other-periods:
    when: floating and given(wave)
    message: {en: "Waves of shorter periods, which can pull harder on the line", ja: より短い周期の波（係留力が大きくなることがある）}
  gauge-itself:
    when: given(wave_gauge)
    message: {en: "The gauge's own error, bubbles, and the waves' spread in direction", ja: 波高計自体の誤差、気泡の影響、波の方向分散}
