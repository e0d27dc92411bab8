# Stability, for both reefs.
coefficients:
  diffraction_limit:
    title: {en: Greatest width over wavelength for Morison's formula, ja: モリソン式を適用できる幅と波長の比}
    symbol: r_BL
    value: 0.2
    source: mizuno
    basis: published

checks:
  sliding:
    title: {en: Sliding, ja: 滑動}
    demand: sliding_force
    capacity: sliding_resistance
    factor: 1.2
    essential: true
    fails_when: normal_force <= 0
    failure: &lifted
      en: Nothing presses the reef on the bed, where the force is {normal_force}.
      ja: 底面の垂直力が {normal_force} で、魚礁が海底に押し付けられていません。
    source: manual
    clause: &clause 15-2-2 – 15-2-7
    basis: second-hand
  overturning:
    title: {en: Overturning, ja: 転倒}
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
    demand: bearing_pressure
    capacity: seabed_allowable_pressure
    factor: 1
    fails_when: not standing
    failure:
      en: The reef is lifted off the bed, or the resultant falls outside its base.
      ja: 魚礁が浮き上がるか、合力の作用点が底面の外にあります。
    source: manual
    clause: *clause
    basis: second-hand

ranges:
  reef-too-wide:
    applies: waves
    valid: reef_width / wavelength < diffraction_limit
    affects: [horizontal_force]
    message:
      en: The reef is {reef_width} wide and the wave is {wavelength} long. Morison's formula needs a ratio under {diffraction_limit}.
      ja: 魚礁の幅 {reef_width} に対して波長が {wavelength} です。モリソン式は比が {diffraction_limit} 未満の場合に適用できます。
    source: morison
  reef-above-trough:
    applies: waves
    valid: reef_height <= depth - trough_depth
    affects: [horizontal_force]
    message:
      en: The trough, {trough_depth} down in {depth} of water, uncovers a reef {reef_height} tall. Morison's formula needs it under water.
      ja: 水深 {depth}、波の谷の深さ {trough_depth} では、高さ {reef_height} の魚礁が水面上に出ます。モリソン式は没水時に適用できます。
    source: morison
  breaking-on-reef:
    valid: not wave_breaks
    affects: [horizontal_force]
    message:
      en: The load case has a breaking wave, and its impact on a reef is not worked out.
      ja: 荷重ケースに砕波が指定されていますが、魚礁に作用する衝撃砕波力は算定していません。

not_covered:
  scour: {message: {en: "Scour, settlement and burial", ja: 洗掘、沈下、埋没}}
  fishing-gear: {message: {en: Snagging by nets and anchors, ja: 漁網や錨の掛かりによる力}}
