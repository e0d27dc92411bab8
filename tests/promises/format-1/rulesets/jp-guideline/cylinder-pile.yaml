include: [water.yaml, steel.yaml]

coefficients:
  default_theory: {value: stream, source: practice, basis: assumed}
  CD: {value: 1.0, source: practice, basis: assumed}
  CM: {value: 2.0, source: practice, basis: assumed}
  CA: {value: 1.0, source: {en: Potential flow, ja: ポテンシャル流理論}, basis: assumed}
  acceleration_term: {value: local, source: practice, basis: assumed}
  growth_density: {value: 1325 kg/m^3, source: practice, basis: assumed}
  air_density: {value: 1.23 kg/m^3, source: practice, basis: assumed}
  CD_wind: {value: 1.2, source: practice, basis: assumed}
  CD_top: {value: 2.0, source: practice, basis: assumed}
  diffraction_limit:
    title: {en: Greatest diameter over wavelength for Morison's formula, ja: モリソン式を適用できる直径と波長の比}
    symbol: r_D
    value: 0.2
    source: morison
    basis: assumed
  linear_share:
    title: {en: Least load of a linear wave over the stream function's, ja: 微小振幅波と流れ関数法の波力比の下限}
    symbol: r_M
    value: 0.9
    source: practice
    basis: assumed

  impact_model: {value: goda, source: goda, basis: published}
  curling_factor: {value: 0.4, source: practice, basis: assumed}
  slamming_coefficient: {value: 2 * pi, source: wienke, basis: second-hand}
  measured_peak_ratio: {value: 0.75, source: sawaragi, basis: published}
  damping_ratio: {value: 0.01, source: practice, basis: assumed}
  ring_spread_factor: {value: 0.6, source: mechanics, basis: assumed}

  scour_method: {value: deepest, source: practice, basis: assumed}
  scour_ratio: {value: 1.3, source: practice, basis: assumed}
  subgrade_per_blow: {value: 1500 kN/m^3, source: practice, basis: assumed}
  chang_factor: {value: 3, source: chang, basis: second-hand}
  broms_factor: {value: "if(short_term, 2, 2.5)", source: broms, basis: assumed}

  buckling_length_factor: {value: 2, source: mechanics, basis: assumed}
  buckling_factor: {value: 3, source: practice, basis: assumed}
  other_short_term: {value: 1, source: practice, basis: assumed}
  wall_slenderness_limit:
    title: {en: Greatest diameter over wall without local buckling, ja: 局部座屈を考慮しない径厚比の上限}
    symbol: r_t
    value: 120
    source: practice
    basis: assumed

checks:
  bending:
    title: {en: Bending with axial load, ja: 曲げと軸力}
    demand: combined_stress
    capacity: if(short_term, short_term_increase * basic_bending, basic_bending)
    factor: 1
    essential: true
    source: manual
    basis: second-hand
  shear:
    title: {en: Shear, ja: せん断}
    demand: shear_stress
    capacity: if(short_term, short_term_increase * basic_shear, basic_shear)
    factor: 1
    source: manual
    basis: second-hand
  local_impact:
    title: {en: Local impact on the shell, ja: 局部波力による管壁の曲げ}
    applies: struck and not solid
    demand: ring_stress
    capacity: short_term_increase * basic_bending
    factor: 1
    source: mechanics
    basis: assumed
  embedment:
    title: {en: Embedment, ja: 根入れ長}
    demand: required_embedment
    capacity: embedment
    factor: 1
    essential: true
    fails_when: embedment < chang_length + scour
    failure:
      en: The embedment of {embedment} is less than the {chang_length} that Chang's method needs below a scour of {scour}.
      ja: 根入れ長 {embedment} は、洗掘深 {scour} と Chang の方法による必要根入れ長 {chang_length} の和に足りません。
    source: {en: Chang's and Broms's methods, ja: Chang の方法および Broms の方法}
    basis: assumed
  deflection:
    title: {en: Deflection, ja: 杭頭変位}
    demand: top_deflection
    capacity: deflection_limit
    factor: 1
    source: chang
    basis: second-hand
  vortex_shedding:
    title: {en: Vortex shedding, ja: 渦励振}
    applies: flowing
    demand: reduced_velocity
    capacity: 3
    factor: 1
    fails_when: reduced_velocity >= 3
    failure:
      en: At a reduced velocity of {reduced_velocity} the pile may lock in and swing across the current.
      ja: 換算流速が {reduced_velocity} で、流れと直角方向の渦励振（ロックイン）のおそれがあります。
    source: practice
    basis: assumed

ranges:
  pile-too-wide:
    applies: waves
    valid: loaded_diameter / wavelength < diffraction_limit
    affects: [water_force, water_moment]
    message:
      en: >-
        The pile is {loaded_diameter} across and the wave is {wavelength} long. Morison's formula needs a ratio under
        {diffraction_limit}: a wider pile scatters the wave.
      ja: 杭の直径 {loaded_diameter} に対して波長が {wavelength} です。モリソン式は比が {diffraction_limit} 未満の場合に適用でき、それ以上では回折の影響があります。
    source: morison
  linear-understates:
    applies: waves and linear
    valid: wave_moment >= linear_share * stream_moment
    affects: [water_force, water_moment, crest_height, celerity]
    message:
      en: >-
        Linear theory gives a moment of {wave_moment}, and the stream function {stream_moment}.
        Write `theory: stream`, or leave the theory out.
      ja: 微小振幅波理論によるモーメントは {wave_moment} ですが、流れ関数法では {stream_moment} です。`theory` を `stream` とするか、省略してください。
  linear-understates-impact:
    applies: struck and linear and not (given(breaking_celerity) and given(breaking_crest_height))
    valid: crest_height * wavelength^2 >= linear_share * stream_crest * stream_length^2
    affects: [front_speed, front_height]
    message:
      en: >-
        The impact rests on a linear wave, with a crest of {crest_height} and a length of {wavelength}. The stream function
        gives {stream_crest} and {stream_length}. Write `theory: stream`, or give `celerity` and `crest_height` under `breaking`.
      ja: >-
        衝撃砕波力を微小振幅波の波頂高 {crest_height}、波長 {wavelength} から求めていますが、流れ関数法では {stream_crest}、{stream_length} です。`theory: stream` と書くか、`breaking` に `celerity` と `crest_height` を与えてください。
  impact-left-out:
    applies: waves and (not given(height) or height > depth)
    valid: impact or not near_breaking
    affects: [water_force, water_moment]
    message:
      en: >-
        The wave of {regular_height} is above {steady_share} of the highest steady wave, {highest_steady_wave}, so it may
        break on the pile. Its impact was left out. Add `breaking: true` to the load case.
      ja: >-
        波高 {regular_height} は限界波高 {highest_steady_wave} の {steady_share} 倍を超えており、杭の位置で砕波するおそれがありますが、衝撃砕波力を考慮していません。荷重ケースに `breaking: true` を追加してください。
  top-in-the-water:
    applies: given(top_area) and given(height) and top_area > 0
    valid: height >= depth + if(waves, crest_height, 0)
    affects: [horizontal_force, overturning_moment]
    message:
      en: The water reaches what stands on the pile, {height} above the bed. Its load on those {top_area} is not worked out.
      ja: 海底から {height} の杭天端に水面が達します。上部工（{top_area}）に作用する流体力は算定していません。
  pile-too-flexible:
    applies: waves
    valid: 3 * natural_period <= regular_period
    affects: [ground_force]
    message:
      en: >-
        The natural period, {natural_period}, is more than a third of the wave's, {regular_period}. The wave's load is
        taken as static, which understates it on so flexible a pile.
      ja: 固有周期 {natural_period} が波の周期 {regular_period} の 1/3 を超えています。波力を静的に扱っているため、このように柔らかい杭では過小評価となります。
  wall-too-slender:
    applies: not solid
    valid: wall_slenderness <= wall_slenderness_limit
    affects: [combined_stress, shear_stress]
    message:
      en: After corrosion the diameter is {wall_slenderness} times the wall. Above {wall_slenderness_limit} the wall may buckle locally, which is not checked.
      ja: 腐食後の径厚比が {wall_slenderness} です。{wall_slenderness_limit} を超えると局部座屈のおそれがありますが、その照査は行っていません。

warnings:
  pile-under-water:
    about: horizontal_force
    when: given(height) and height < depth + if(waves, crest_height, 0)
    message:
      en: >-
        The water covers the pile's top, {height} above the seabed in a depth of {depth}. Only the pile is loaded, up to
        its top. `height` is measured from the seabed.
      ja: 水深 {depth} に対して杭天端は海底から {height} で、水面が天端を越えます。流体力は天端までの杭本体にのみ作用させています。`height` は海底面からの高さです。
  front-over-the-top:
    about: impact_force
    when: impact and given(breaking_crest_height) and not clears_crest and height > depth
    message:
      en: >-
        The crest of {breaking_crest_height} passes over the pile's top, so only a part of its impact acts, or none. A lower
        breaker would strike harder. Add a load case whose `crest_height` just reaches the top.
      ja: 波頂高 {breaking_crest_height} の波は杭天端を越えるため、衝撃砕波力は一部しか、または全く作用しません。より低い砕波のほうが厳しくなるため、波頂が天端に一致する `crest_height` の荷重ケースを追加してください。
  no-corrosion:
    about: section_modulus
    when: is_steel and not given(corrosion_allowance) and not given(corrosion_rate)
    message:
      en: >-
        No corrosion is allowed for. Bare steel loses 0.1 to 0.3 mm a year in the sea. Give `corrosion_allowance`, as
        0 mm for a protected pile.
      ja: 腐食を考慮していません。無防食の鋼材は海水中で年 0.1〜0.3 mm 腐食します。`corrosion_allowance` を与えてください（防食する場合は 0 mm）。
  no-top-area:
    about: wind_on_pile
    when: given(top_mass) and not given(top_area)
    message:
      en: The pile carries {top_mass}, but no wind acts on it. Give `top_area`.
      ja: 上部工（{top_mass}）に作用する風荷重を考慮していません。`top_area` を与えてください。
  in-line-vibration:
    about: vortex_shedding
    when: 1 <= reduced_velocity < 3
    message:
      en: At a reduced velocity of {reduced_velocity} the pile may vibrate along the current. Check it for fatigue.
      ja: 換算流速が {reduced_velocity} で、流れ方向の振動が生じるおそれがあります。疲労を検討してください。
  wave-resonance:
    about: natural_period
    when: waves and 3 * natural_period <= regular_period < 5 * natural_period
    message:
      en: >-
        The natural period, {natural_period}, is more than a fifth of the wave's, {regular_period}. The wave's load is taken
        as static, but it may set the pile swinging.
      ja: 固有周期 {natural_period} が波の周期 {regular_period} の 1/5 を超えています。波力は静的に扱っていますが、動的に増幅されるおそれがあります。

notes:
  phases:
    about: wave_moment
    message:
      en: >-
        The shear is greatest at a phase of {shear_phase} from the crest, and the moment at {moment_phase}. Under the crest
        the orbital velocity is {orbital_velocity} at {wet_length} above the bed, and KC is {KC}.
      ja: >-
        水平力は波峰からの位相 {shear_phase}、モーメントは {moment_phase} で最大となります。波峰下の水粒子速度は海底から {wet_length} の高さで {orbital_velocity}、KC 数は {KC} です。
  impact-from-sea:
    about: impact_force
    when: impact and not given(breaking)
    message:
      en: The design wave of this sea breaks here, so its impact is included.
      ja: この不規則波の設計波は設置位置で砕波するため、衝撃砕波力を考慮しています。
  lower-breaker:
    about: impact_band
    when: struck and not given(breaking_crest_height) and not clears_crest
    message:
      en: The design crest passes over the pile's top. The band is that of a lower breaker, whose crest just reaches the top.
      ja: 設計波の波頂は杭天端を越えるため、波頂が天端に一致する、より低い砕波の作用幅を用いています。
  impact-with-drag:
    about: equivalent_impact
    message:
      en: The impact is added to the wave's greatest load, whose drag is the long tail that Sawaragi and Nochino measured after the pulse.
      ja: 衝撃力は最大波力に加算しています。椹木・後野が計測した衝撃後の緩やかな減衰部は、この抗力に相当します。
  front-angle-unused:
    about: impact_force
    when: struck and given(breaking_front_angle) and impact_model != "sawaragi"
    message:
      en: The model of {impact_model} has a vertical front, so the angle of {breaking_front_angle} is not used.
      ja: "{impact_model}のモデルは直立した波面を仮定しており、傾斜角 {breaking_front_angle} は用いていません。"
  measured-local-peak:
    about: local_force
    when: struck
    message:
      en: >-
        Sawaragi and Nochino measured local peaks of at most {measured_peak_ratio} of Goda's, which would be
        {measured_local_force} here. Their waves were already broken and full of air, so this is no reduction factor.
      ja: >-
        椹木・後野が計測した局部波力は最大で合田式の {measured_peak_ratio} 倍（ここでは {measured_local_force}）でした。砕波後の気泡を含む波による値であり、低減係数としては用いません。
  ring-method:
    about: ring_stress
    message:
      en: >-
        The shell is checked as a ring under a line load and held by shear flow, for which M = 3PR/4π. The shell above and
        below the struck band carries a part of it. The method is this program's own, fitted to stay on the safe side of
        an elastic shell's modal analysis.
      ja: 管壁は、線荷重を受けせん断流で支持されるリング（M = 3PR/4π）として照査しています。作用範囲の上下の管壁も有効幅として考慮しています。本プログラム独自の方法であり、弾性シェルのモード解析に対して安全側となるよう定めています。
  scour-of-a-current:
    about: scour
    when: not given(scour_depth) and not flowing and scour_method == "deepest"
    message:
      en: This load case has no current, but a hole dug at other times is still there. Give `scour_depth` for a known scour or a protected bed.
      ja: この荷重ケースに流れはありませんが、常時の流れによる洗掘孔が残るものとしています。洗掘深が既知の場合や洗掘防止工がある場合は `scour_depth` を与えてください。
  scour-of-this-case:
    about: scour
    when: not given(scour_depth) and not flowing and scour_method == "load_case"
    message:
      en: The scour is that of this load case alone. If a current at other times digs deeper, give `scour_depth`.
      ja: 洗掘深はこの荷重ケースのみによる値です。常時の流れなどでさらに洗掘される場合は `scour_depth` を与えてください。

not_covered:
  axial-capacity: {message: {en: "The soil's axial capacity, and driving", ja: 杭の軸方向支持力および打込み時の検討}}
  fatigue: {message: {en: "Fatigue, joints and welds", ja: 疲労、継手および溶接部}}
  other-loads: {message: {en: "Earthquake, ice, and blows from boats or debris", ja: 地震、氷、船舶や漂流物の衝突}}
  lift:
    when: waves
    message: {en: "The sideways force in waves, run-up, and neighbouring piles", ja: 波による揚力、波のはい上がり、隣接する杭の影響}
  wind-vortices:
    when: given(wind)
    message: {en: Vortex shedding in wind, ja: 風による渦励振}
