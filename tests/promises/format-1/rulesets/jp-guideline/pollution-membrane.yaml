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
  fouled_faces: {value: 2, source: geometry, basis: assumed}

checks:
  fabric:
    title: {en: Fabric, ja: カーテンの強度}
    demand: fabric_tension
    capacity: fabric_strength
    factor: 3
    source: practice
    basis: assumed
  belt:
    title: {en: Tension belt, ja: テンションベルトの強度}
    applies: given(belt_strength)
    demand: end_tension
    capacity: belt_strength
    factor: 3
    source: practice
    basis: assumed
  ballast:
    title: {en: Sinkers of a standing curtain, ja: 自立型の重錘の浮き上がり}
    applies: not hangs
    demand: clean_lift
    capacity: sinker_weight
    factor: 1.2
    essential: true
    source: practice
    basis: assumed

ranges:
  curtain-force-out-of-range:
    valid: effective_height >= least_arc_height or not flows
    affects: [published_load]
    message:
      en: >-
        The force rests on the formula σ·de, which holds while the effective height is at least 2d/π = {least_arc_height}.
        Here it is {effective_height}. The formula never gives more than W = {restoring_weight}, but the measured force was
        greater in a fast flow, so it is unsafe for a mooring.
      ja: >-
        水平力は式 σ·de によっていますが、その適用範囲は有効高さが 2d/π = {least_arc_height} 以上の場合で、このケースでは {effective_height} です。この式は
        W = {restoring_weight} を超えませんが、速い流れでの実験値はこれを上回っており、係留力としては危険側です。
    source: yasui
  breaking-on-curtain:
    valid: not given(breaking)
    affects: [horizontal_force]
    message:
      en: The load case has a breaking wave, and its impact on a curtain is not worked out.
      ja: 荷重ケースに砕波が指定されていますが、膜に作用する衝撃砕波力は算定していません。

warnings:
  curtain-reaches-bed:
    about: horizontal_force
    when: waves and height > depth - trough_depth
    message:
      en: Under the trough, {trough_depth} down, the water is shallower than the curtain is tall. The curtain may chafe on the bed or go slack.
      ja: 波の谷（深さ {trough_depth}）では水深が膜の高さより小さくなります。膜が海底で擦れる、または緩むおそれがあります。

notes:
  beyond-quarter-circle:
    about: effective_height
    when: flows and effective_height < least_arc_height
    message:
      en: >-
        The curtain is bent past a quarter circle, and the rest of it lies level, so that de = W/σ (assumed).
        In a fast flow the tested curtains hung deeper than the formula.
      ja: 膜のふかれが 1/4 円を超えるため、残りの部分は水平になびくものとして de = W/σ としています（仮定）。速い流れでの実験値は、式による有効高さを上回っていました。
  height-in-current-alone:
    about: effective_height
    when: waves
    message:
      en: The effective height is that in the current alone. Waves swing the curtain about it.
      ja: 有効高さは流れのみによる値です。波があると、膜はこの形状のまわりで動揺します。
  curtain-held-still:
    about: horizontal_force
    when: waves and kappa != 1
    message:
      en: The curtain moves with the waves, so it meets {kappa} of their velocity. Held still (κ = 1), a span would take {horizontal_force_held}.
      ja: 膜は波とともに動くため、水粒子速度の {kappa} 倍を作用させています。膜を固定した場合（κ = 1）の 1 スパンの水平力は {horizontal_force_held} です。
  square-on:
    about: horizontal_force
    when: given(crossing_angle) or sin(direction) != 0
    message:
      en: Current, waves and wind are all taken square on to the curtain, whatever their directions. That errs on the safe side.
      ja: 流れ・波・風は、入力した方向によらず、すべて膜に直角に作用させています（安全側）。
  surface-current:
    about: flow_speed
    when: given(current) and current_profile == "power"
    message:
      en: The surface's speed is taken at every depth. That errs on the safe side.
      ja: 表面流速を全水深に作用させています（安全側）。

not_covered:
  turbidity: {message: {en: How much silt passes the curtain, ja: 汚濁の拡散防止効果}}
  seams: {message: {en: "Seams, joints and the fabric's ageing", ja: 縫製部・接続部の強度、カーテンの劣化}}
  curtain-inertia:
    when: waves
    message: {en: The inertia force and the reflection of waves, ja: 波の慣性力と反射}
