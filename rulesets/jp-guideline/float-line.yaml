# Floats and spans, for curtains and nets.
coefficients:
  CD_float: {value: 1.2, source: practice, basis: assumed}
  CD_wind: {value: 1.2, source: practice, basis: assumed}
  air_density: {value: 1.25 kg/m^3, source: practice, basis: assumed}
  sag_ratio: {value: 0.1, source: practice, basis: assumed}
  least_sag_ratio: {value: 0.06, source: {en: A span that is 1 % longer than its chord, ja: 弦長より 1 % 長いスパン}, basis: assumed}
  lines_per_span:
    value: 2
    source: {en: A single span has a line at each end, ja: 1 スパンの両端に係留索がある場合}
    basis: assumed
  carrying_diameters: {value: 10, source: practice, basis: assumed}
  least_cover_ratio: {value: 0.5, source: practice, basis: assumed}
  oblique_angle:
    title: {en: "Angle that is tried where no direction is given", ja: 方向の指定がない場合に照査する角度}
    value: 35 deg
    source: practice
    basis: assumed
  glancing_angle:
    title: {en: "Greater angle that is tried where no direction is given", ja: 方向の指定がない場合に照査する角度（大）}
    value: 75 deg
    source: practice
    basis: assumed
  oblique_margin:
    title: {en: Factor on the speed for the angles that are not tried, ja: 照査しない角度を見込む流速の割増係数}
    value: 1.04
    source: practice
    basis: assumed

checks:
  coverage:
    title: {en: Effective height, ja: 有効高さ}
    group: serviceability
    demand: min(required_height, depth)
    capacity: covered_height
    factor: 1
    source: yasui
    basis: published
  minimum_coverage:
    title: {en: Minimum effective height, ja: 最低限の有効高さ}
    group: serviceability
    applies: not given(required_height)
    demand: least_cover
    capacity: covered_height
    factor: 1
    fails_when: covered_height < least_cover
    failure:
      en: >-
        Only {covered_height} of its {height} is covered, and no height is stated as required in this load case.
        Add weight to the sinkers, or write `required_height`, which is 0 m for a case that it need only survive.
      ja: >-
        高さ {height} のうち有効高さは {covered_height} で、この荷重ケースの必要有効高さの入力がありません。重錘を重くするか、`required_height`
        を書いてください（機能を求めないケースでは 0 m）。
    source: practice
    basis: assumed
  buoyancy:
    title: {en: Buoyancy of the floats, ja: フロートの浮力}
    group: buoyancy
    demand: float_load
    capacity: float_buoyancy_full
    factor: 1.2
    # Floats of unknown mass cannot pass where even weightless ones would fail.
    essential: >-
      given(float) and not (given(float_mass) or given(float_buoyancy)) and given(mooring_line)
      and 1.2 * (suspended_weight + line_load) > float_buoyancy_full
      or given(float) and given(sinker_weight) and 1.2 * sinker_weight > float_buoyancy_full
    fails_when: suspended_weight > float_buoyancy_full or dead_load > float_buoyancy_full
    failure:
      en: The floats sink even with no pull from the lines. They give {float_buoyancy_full}, for their own weight and the {suspended_weight} that hangs from them.
      ja: 係留索の張力がなくてもフロートが沈みます。浮力 {float_buoyancy_full} では、自重と吊り下がる重量 {suspended_weight} を支えられません。
    source: practice
    basis: assumed
  local_buoyancy:
    title: {en: Buoyancy at the anchor line, ja: 係留索取付部の浮力}
    group: buoyancy
    applies: is_afloat
    demand: point_load
    capacity: point_buoyancy
    factor: 1.2
    essential: >-
      given(float) and not (given(float_mass) or given(float_buoyancy)) and given(mooring_line)
      and 1.2 * point_load > (float_buoyancy_full - suspended_weight) * carrying_length + anchor_buoy_lift
    fails_when: point_load > point_buoyancy
    failure:
      en: >-
        The line pulls the floats under with {point_load}, where {carrying_length} of floats and any buoy give {point_buoyancy}.
        Write an `anchor_buoy` to take the pull, or use a longer line.
      ja: >-
        係留索の下向きの力 {point_load} が、延長 {carrying_length} のフロートとブイの余裕浮力 {point_buoyancy} を上回り、フロートが沈み込みます。アンカーブイ（`anchor_buoy`）を設けるか、係留索を長くしてください。
    source: practice
    basis: assumed

ranges:
  flow-from-lee:
    applies: lines == "one_side" and (given(current) or waves)
    valid: >-
      (flow_is_directed or not given(current)) and (wave_is_directed or not waves)
      and cos(direction) > -1e-9 and (not given(crossing_angle) or cos(direction + crossing_angle) > -1e-9)
    affects: [end_tension]
    message:
      en: >-
        Lines on one side hold a flow within 90° of the direction 0°, and this one is not known to be within that. Write
        `lines: both_sides`, or give the load's `direction`. A compass bearing needs a `heading` that points away from the lines.
      ja: >-
        片側係留で支持できるのは方向 0° から 90° 以内の外力ですが、このケースはその範囲にあると確認できません。`lines: both_sides` とするか、外力の `direction` を書いてください。方位で与える場合は、係留索と反対の側を向く `heading` が必要です。
  float-not-given:
    valid: given(float)
    affects: [end_tension]
    message:
      en: No float is given, so the force lacks the floats' drag and the wind on them. Write the `float`.
      ja: フロート（float）の入力がないため、フロートに作用する抗力と風荷重を含んでいません。`float` を書いてください。
  sag-not-given:
    applies: not given(sag)
    bound: {sag: least_sag_ratio * width}
    message:
      en: The sag in plan is not given, and a span that is laid nearly taut pulls harder on its ends. Write the `sag` that it is laid with.
      ja: 平面のサグの入力がなく、ほぼ張った状態で展張すると端部の張力が大きくなります。展張時のサグ（`sag`）を書いてください。

not_covered:
  line-in-waves:
    when: waves
    message: {en: "The waves' drag on the anchor lines, and snatch loads in them", ja: 係留索に作用する波力と衝撃張力}
  reversed-flow:
    when: lines == "one_side"
    message: {en: "A flow from the side that has no lines", ja: 係留索のない側からの流れ}
  fixed-ends:
    when: end_lines == 0
    message: {en: "The structures that the ends are fixed to, which each take {end_tension}", ja: "端部を固定する構造物（それぞれ {end_tension} が作用する）"}
  debris: {message: {en: "Debris, ice and ships' wash", ja: 漂流物、流氷、航跡波}}
