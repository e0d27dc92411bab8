include: [water.yaml, float-line.yaml, mooring.yaml]

coefficients:
  design_wave: {value: significant, source: practice, basis: assumed}
  beta: {value: 1.5, source: yasui, basis: published}
  CD: {value: 1.2, source: practice, basis: assumed}
  kappa:
    value: 2/3
    source: {en: A curtain that moves with the water, ja: 膜が水粒子とともに動く場合}
    basis: assumed
  curtain_method: {value: undeflected, source: practice, basis: assumed}
  angle_allowance: {value: 20 deg, source: {en: The slope of a span's end at the usual sag, ja: 標準的なサグでのスパン端部の傾き}, basis: assumed}
  skin_friction: {value: 0.02, source: {en: "A rough, rippling sheet", ja: 波打つ粗な膜面}, basis: assumed}
  heaviest_fabric: {value: 5 N/m^2, source: practice, basis: assumed}
  fouled_faces: {value: 2, source: geometry, basis: assumed}

checks:
  fabric:
    title: {en: Fabric, ja: カーテンの強度}
    group: strength
    demand: fabric_tension
    capacity: fabric_strength
    factor: 3
    source: practice
    basis: assumed
  belt:
    title: {en: Tension belt, ja: テンションベルトの強度}
    group: strength
    applies: given(belt_strength)
    demand: end_tension
    capacity: belt_strength
    factor: 3
    source: practice
    basis: assumed
  ballast:
    title: {en: Sinkers of a standing curtain, ja: 自立型の重錘の浮き上がり}
    group: stability
    applies: not hangs
    demand: clean_lift
    capacity: sinker_weight
    factor: 1.2
    essential: true
    source: practice
    basis: assumed

ranges:
  steep-wave: {applies: waves and linear and not wave_breaks and not crest_is_fitted}
  steep-wave-on-curtain:
    applies: waves and linear and not wave_breaks and crest_is_fitted
    valid: wave_is_low
    bound:
      float_orbital_velocity: crest_velocity_ratio * float_orbital_velocity
      orbital_integral: skirt_velocity_ratio * orbital_integral
      orbital_square_integral: skirt_velocity_ratio^2 * orbital_square_integral
      crest_height: crest_height_ratio * crest_height
    message:
      en: >-
        The real wave's crest is higher and faster than a linear one, and the check is not shown to hold in it. Write
        `theory: stream` in the wave or sea for the exact working, or strengthen the design.
      ja: >-
        実際の波は微小振幅波より波峰が高く流速も大きく、その波に対しては照査を満足することを確認できません。波に `theory: stream` と書いて厳密に計算するか、設計を見直してください。
    note:
      en: The checks were also made for the nonlinear wave, whose velocity under the crest is at most {crest_velocity_ratio} times the linear one.
      ja: 非線形波に対しても照査した。波峰下の流速は微小振幅波の {crest_velocity_ratio} 倍以下である。
    source: fenton
  # The force cannot fall as the flow quickens, and in a fast flow the drag on the undeflected curtain bounds it.
  curtain-force-out-of-range:
    applies: flows
    valid: effective_height >= least_arc_height
    bound: {published_load: "max(published_load, flat_load)"}
    message:
      en: >-
        The force rests on the formula σ·de, which holds while the effective height is at least 2d/π = {least_arc_height}.
        Here it is {effective_height}. The formula never gives more than W = {restoring_weight}, but the measured force was
        greater in a fast flow. Design for the drag on the undeflected curtain, {flat_load}, as `jp-guideline` does.
      ja: >-
        水平力は式 σ·de によっていますが、その適用範囲は有効高さが 2d/π = {least_arc_height} 以上の場合で、このケースでは {effective_height} です。この式は
        W = {restoring_weight} を超えませんが、速い流れでの実験値はこれを上回っています。`jp-guideline` と同様に、ふかれのない膜の抗力 {flat_load} で設計してください。
    source: yasui
  flow-along-curtain:
    applies: given(current) and not flow_is_directed
    bound:
      - {flow_direction: oblique_angle, open_speed: oblique_margin * open_speed}
      - {flow_direction: glancing_angle, open_speed: oblique_margin * open_speed}
    message:
      en: The current's direction is not known, and the design is not shown to hold if it is oblique or runs along the curtain. Give its `direction`, which is 0 deg if it is square on, and the number of `spans`.
      ja: 流向が不明で、斜めまたは膜に沿う流れに対して照査を満足することを確認できません。`direction`（直角なら 0 deg）とスパン数 `spans` を書いてください。
    note:
      en: The current was also taken at {oblique_angle} and {glancing_angle} from the curtain's normal.
      ja: 流れは、膜の法線から {oblique_angle} と {glancing_angle} の場合についても照査した。
  fabric-weight-not-given:
    applies: fabric_weight <= 0 * heaviest_fabric
    bound: {sheet_weight: sheet_weight + heaviest_fabric * height}
    message:
      en: The fabric is taken to weigh nothing in water, and the design does not hold if it weighs {heaviest_fabric}. Write its `fabric_weight`.
      ja: カーテンの水中重量を 0 としていますが、{heaviest_fabric} とすると照査を満足しません。`fabric_weight` を書いてください。
  breaking-on-curtain:
    valid: not wave_breaks
    affects: [horizontal_force]
    message:
      en: The waves break here, and their impact on a curtain is not worked out. Move the curtain to deeper water, or take it in before such a sea.
      ja: この条件では砕波が生じますが、膜に作用する衝撃砕波力は算定していません。より深い位置に設置するか、この波浪の前に撤去してください。

notes:
  curtain-reaches-bed:
    about: horizontal_force
    when: hangs and (height >= depth or (waves and height > depth - trough_depth))
    message:
      en: The skirt reaches the bed at this water level or under the trough. It is taken to lift freely until the flow has a gap.
      ja: この潮位または波の谷で膜の下端が着底する。膜は流れの通る隙間ができるまで自由にふかれるものとしている。
  beyond-quarter-circle:
    about: effective_height
    when: flows and effective_height < least_arc_height
    message:
      en: >-
        The curtain is bent past a quarter circle, and the rest of it lies level, so that de = W/σ (assumed).
        In a fast flow the tested curtains hung deeper than the formula. The checks also hold for the drag on the
        undeflected curtain, unless they are marked otherwise.
      ja: 膜のふかれが 1/4 円を超えるため、残りの部分は水平になびくものとして de = W/σ としている（仮定）。速い流れでの実験値は、式による有効高さを上回っていた。各照査は、ふかれのない膜の抗力に対しても確認している。
  curtain-held-still:
    about: horizontal_force
    when: waves and kappa != 1
    message:
      en: The curtain is assumed to move with the waves, and so to meet {kappa} of their velocity. The verdicts depend on that. Held still (κ = 1), a span would take {horizontal_force_held}, which is not checked.
      ja: 膜は波とともに動くものと仮定し、水粒子速度の {kappa} 倍を作用させた。判定はこの仮定による。膜を固定した場合（κ = 1）の 1 スパンの水平力は {horizontal_force_held} であるが、この値では照査していない。
  oblique-flow:
    about: horizontal_force
    when: is_oblique or (waves and wave_share < 1)
    message:
      en: The flow is oblique, and only its part across the curtain loads it. The angle is reduced by {angle_allowance} for the sag. The wind is square on.
      ja: 流れまたは波は膜に斜めに入射するため、膜に直角な成分を作用させている。角度はサグを考慮して {angle_allowance} 減じている。風は膜に直角に作用させている。
  surface-current:
    about: flow_speed
    when: given(current) and (current_profile == "power" or given(current_table))
    message:
      en: The current's maximum speed is taken at every depth of the curtain. That errs on the safe side.
      ja: 膜には最大流速を全水深に作用させている（安全側）。

not_covered:
  turbidity: {message: {en: How much silt passes the curtain, ja: 汚濁の拡散防止効果}}
  seams: {message: {en: "Seams, joints and the fabric's ageing", ja: 縫製部・接続部の強度、カーテンの劣化}}
  buried-skirt:
    when: hangs and height >= depth
    message: {en: "Chafe on the bed, and a skirt that is buried or snagged and so dams the flow", ja: 海底との擦れ、および膜の下端が埋没・根掛かりして流れをせき止める状態}
  curtain-inertia:
    when: waves
    message: {en: The inertia force and the reflection of waves, ja: 波の慣性力と反射}
