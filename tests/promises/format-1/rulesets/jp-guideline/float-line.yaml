# Floats and spans, for curtains and nets.
coefficients:
  CD_float: {value: 1.2, source: practice, basis: assumed}
  CD_wind: {value: 1.2, source: practice, basis: assumed}
  air_density: {value: 1.25 kg/m^3, source: practice, basis: assumed}
  sag_ratio: {value: 0.1, source: practice, basis: assumed}
  lines_per_span:
    value: 2
    source: {en: A single span has a line at each end, ja: 1 スパンの両端に係留索がある場合}
    basis: assumed

checks:
  coverage:
    title: {en: Effective height, ja: 有効高さ}
    demand: required_height
    capacity: covered_height
    factor: 1
    source: yasui
    basis: published
  buoyancy:
    title: {en: Buoyancy of the floats, ja: フロートの浮力}
    demand: float_load
    capacity: float_buoyancy_full
    factor: 1.2
    # Floats of unknown mass cannot pass where even weightless ones would fail.
    essential: >-
      given(float) and not (given(float_mass) or given(float_buoyancy)) and given(mooring_line)
      and 1.2 * (suspended_weight + line_load) > float_buoyancy_full
    fails_when: suspended_weight > float_buoyancy_full or dead_load > float_buoyancy_full
    failure:
      en: The floats sink even with no pull from the lines. They give {float_buoyancy_full}, for their own weight and the {suspended_weight} that hangs from them.
      ja: 係留索の張力がなくてもフロートが沈みます。浮力 {float_buoyancy_full} では、自重と吊り下がる重量 {suspended_weight} を支えられません。
    source: practice
    basis: assumed

ranges:
  float-not-given:
    valid: given(float)
    affects: [end_tension]
    message:
      en: No float is given, so the force lacks the floats' drag and the wind on them.
      ja: フロート（float）の入力がないため、フロートに作用する抗力と風荷重を含んでいません。

not_covered:
  line-drag: {message: {en: Drag and fouling on the anchor lines, ja: 係留索に作用する抗力と付着生物}}
  debris: {message: {en: "Debris, ice and ships' wash", ja: 漂流物、流氷、航跡波}}
