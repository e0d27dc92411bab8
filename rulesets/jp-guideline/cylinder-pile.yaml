include: [water.yaml, steel.yaml, pile-ground.yaml, pile-bounds.yaml]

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
    title: {en: Maximum D/L for Morison's formula, ja: モリソン式を適用できる直径と波長の比}
    symbol: r_D
    value: 0.2
    source: morison
    basis: assumed
  linear_share:
    title: {en: Minimum load of a linear wave over the stream function's, ja: 微小振幅波と流れ関数法の波力比の下限}
    symbol: r_M
    value: 0.9
    source: practice
    basis: assumed

  impact_model: {value: goda, source: {en: "Goda, as given by Sawaragi and Nochino", ja: 合田（椹木・後野の論文による）}, basis: published}
  curling_factor: {value: 0.4, source: practice, basis: assumed}
  slamming_coefficient: {value: 2 * pi, source: wienke, basis: second-hand}
  measured_peak_ratio: {value: 0.75, source: sawaragi, basis: published}
  damping_ratio: {value: 0.01, source: practice, basis: assumed}
  ring_spread_factor: {value: 0.6, source: mechanics, basis: assumed}

  buckling_length_factor: {value: 2, source: mechanics, basis: assumed}
  fixed_buckling_factor: {value: 1.2, source: practice, basis: assumed}
  buckling_factor: {value: 3, source: practice, basis: assumed}
  other_short_term: {value: 1, source: practice, basis: assumed}
  steepest_seabed:
    title: {en: Maximum slope of the seabed for the wave and the soil's springs, ja: 波と地盤ばねの式を適用できる海底勾配の上限}
    symbol: m_lim
    value: 1/10
    source: practice
    basis: assumed

checks:
  bending:
    title: {en: Bending with axial load, ja: 曲げと軸力}
    group: strength
    demand: combined_stress
    capacity: if(short_term, short_term_increase * basic_bending, basic_bending)
    factor: 1
    essential: true
    fails_when: soil_gives_way
    failure: &gives_way
      en: "The pile finds no equilibrium: the soil gives way, or the pile buckles on it."
      ja: 地盤が破壊するか杭が座屈するため、つり合い状態が存在しない。
    source: manual
    basis: second-hand
  shear:
    title: {en: Shear, ja: せん断}
    group: strength
    demand: shear_stress
    capacity: if(short_term, short_term_increase * basic_shear, basic_shear)
    factor: 1
    fails_when: soil_gives_way
    failure: *gives_way
    source: manual
    basis: second-hand
  local_impact:
    title: {en: Local impact on the shell, ja: 局部波力による管壁の曲げ}
    group: strength
    applies: struck and not solid
    demand: ring_stress
    capacity: short_term_increase * basic_bending
    factor: 1
    source: mechanics
    basis: assumed
  deflection:
    title: {en: Deflection, ja: 杭頭変位}
    group: serviceability
    demand: top_deflection
    capacity: deflection_limit
    factor: 1
    fails_when: soil_gives_way
    failure: *gives_way
    source: mechanics
    basis: assumed
  vortex_shedding:
    title: {en: Vortex shedding, ja: 渦励振}
    group: strength
    applies: flowing
    demand: reduced_velocity
    capacity: 3
    factor: 1
    fails_when: reduced_velocity >= 3
    failure:
      en: At a reduced velocity of {reduced_velocity} the pile may lock in and swing across the current.
      ja: 換算流速が {reduced_velocity} で、流れと直角方向の渦励振（ロックイン）のおそれがある。
    source: practice
    basis: assumed

ranges:
  pile-too-wide:
    applies: waves
    valid: if(given(marine_growth), loaded_diameter, diameter + 2 * unknown_growth) / wavelength < diffraction_limit
    affects: [water_force, water_moment]
    message:
      en: >-
        The pile is {loaded_diameter} across and the wave is {wavelength} long. Morison's formula needs a ratio under
        {diffraction_limit}: a wider pile scatters the wave. Accept this with the result of a diffraction analysis.
      ja: 杭の直径 {loaded_diameter} に対して波長が {wavelength} です。モリソン式は比が {diffraction_limit} 未満の場合に適用でき、それ以上では回折の影響があります。回折解析の結果を理由に書いて承認してください。
    source: morison
  steep-seabed:
    valid: seabed_slope <= steepest_seabed
    affects: [ground_force, local_line_load]
    message:
      en: >-
        The seabed's slope of {seabed_slope} is above {steepest_seabed}. The wave, its breaking and the soil's resistance are
        worked for a nearly level bed. Add the ground that falls away to `scour_depth`, and accept this with the basis of the wave.
      ja: >-
        海底勾配 {seabed_slope} が {steepest_seabed} を超えています。波、砕波および地盤の抵抗は、ほぼ水平な海底について算定しています。斜面による地盤の低下分を `scour_depth` に加え、波の根拠を理由に書いて承認してください。
  top-in-the-water:
    applies: given(height) and if(given(top_area), top_area > 0, top_force > 0 or fixed_head)
    valid: height >= depth + if(waves, highest_crest, 0)
    affects: [horizontal_force, overturning_moment]
    message:
      en: >-
        The water reaches what stands on the pile, {height} above the bed, and its load there is not worked out. Raise `height`,
        or add that load to `top_load` and accept this. Write `top_area: 0 m^2` if nothing is exposed.
      ja: >-
        海底から {height} の杭天端に水面が達しますが、上部工に作用する流体力は算定していません。`height` を高くするか、その力を `top_load` に加えて承認してください。露出部がない場合は `top_area: 0 m^2` と書いてください。

warnings:
  shorter-life:
    about: corrosion
    when: given(corrosion_rate) and given(design_life) and given(project_service_life) and design_life < project_service_life
    message:
      en: The pile corrodes for its own `design_life` of {design_life}, which is less than the project's {project_service_life}. Delete it unless the pile is replaced by then.
      ja: 腐食量は杭の `design_life`（{design_life}）で算定していますが、これは供用期間 {project_service_life} より短い値です。その時点で杭を更新しない場合は削除してください。
  linear-understates:
    about: wave_moment
    when: waves and linear and wave_moment < linear_share * stream_moment
    message:
      en: >-
        Linear theory gives a moment of {wave_moment}, and the stream function {stream_moment}.
        Write `theory: stream`, or leave the theory out.
      ja: 微小振幅波理論によるモーメントは {wave_moment} ですが、流れ関数法では {stream_moment} です。`theory` を `stream` とするか、省略してください。
  linear-understates-impact:
    about: impact_force
    when: >-
      struck and linear and not (given(breaking_celerity) and given(breaking_crest_height))
      and crest_height * wavelength^2 < linear_share * stream_crest * stream_length^2
    message:
      en: >-
        The impact rests on a linear wave, with a crest of {crest_height} and a length of {wavelength}. The stream function
        gives {stream_crest} and {stream_length}. Write `theory: stream`.
      ja: >-
        衝撃砕波力を微小振幅波の波頂高 {crest_height}、波長 {wavelength} から求めていますが、流れ関数法では {stream_crest}、{stream_length} です。`theory: stream` と書いてください。
  impact-left-out:
    about: water_force
    when: waves and near_breaking and not impact and (not given(height) or height > depth)
    message:
      en: >-
        The wave of {regular_height} may break on the pile, and the forces shown leave out its impact. Add `breaking: true`
        to the load case.
      ja: "波高 {regular_height} の波は杭の位置で砕波するおそれがありますが、表示した力は衝撃砕波力を含みません。荷重ケースに `breaking: true` を追加してください。"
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
        The crest of {breaking_crest_height} passes over the pile's top, so the impact shown is only a part, or none.
        Delete `crest_height` to see that of a lower breaker.
      ja: 波頂高 {breaking_crest_height} の波は杭天端を越えるため、表示した衝撃砕波力は一部のみ、または 0 です。より低い砕波による値は、`crest_height` を削除すると表示されます。
  load-without-mass:
    about: natural_period
    when: given(top_mass) and top_mass > 0 and top_force > 3 * top_mass * gravity
    message:
      en: >-
        Only {top_mass} sways with the pile, though it carries {top_force}. If `axial_load` is a weight, give it as
        `top_mass`: a mass lengthens the natural period.
      ja: >-
        杭は {top_force} を支持していますが、振動する質量は {top_mass} のみです。`axial_load` が重量であれば、固有周期が長くなるため `top_mass` として与えてください。
  in-line-vibration:
    about: vortex_shedding
    when: 1 <= reduced_velocity < 3
    message:
      en: At a reduced velocity of {reduced_velocity} the pile may vibrate along the current. Check it for fatigue.
      ja: 換算流速が {reduced_velocity} で、流れ方向の振動が生じるおそれがあります。疲労を検討してください。

notes:
  phases:
    about: wave_moment
    message:
      en: >-
        The shear is at its maximum at a phase of {shear_phase} from the crest, and the moment at {moment_phase}. Under the crest
        the orbital velocity is {orbital_velocity} at {wet_length} above the bed, and KC is {KC}.
      ja: >-
        水平力は波峰からの位相 {shear_phase}、モーメントは {moment_phase} で最大となる。波峰下の水粒子速度は海底から {wet_length} の高さで {orbital_velocity}、KC 数は {KC} である。
  impact-from-sea:
    about: impact_force
    when: impact and not given(breaking)
    message:
      en: The design wave of this sea breaks here, so its impact is included.
      ja: この不規則波の設計波は設置位置で砕波するため、衝撃砕波力を考慮した。
  lower-breaker:
    about: impact_band
    when: struck and not given(breaking_crest_height) and not clears_crest
    message:
      en: The design crest passes over the pile's top. The band is that of a lower breaker, whose crest just reaches the top.
      ja: 設計波の波頂は杭天端を越えるため、波頂が天端に一致する、より低い砕波の作用幅を用いた。
  impact-with-drag:
    about: equivalent_impact
    message:
      en: The impact is added to the wave's greatest load, whose drag is the long tail that Sawaragi and Nochino measured after the pulse.
      ja: 衝撃力は最大波力に加算した。椹木・後野が計測した衝撃後の緩やかな減衰部は、この抗力に相当する。
  front-angle-unused:
    about: impact_force
    when: struck and given(breaking_front_angle) and impact_model != "sawaragi"
    message:
      en: The model of {impact_model} has a vertical front, so the angle of {breaking_front_angle} is not used.
      ja: "{impact_model}のモデルは直立した波面を仮定しており、傾斜角 {breaking_front_angle} は用いていない。"
  measured-local-peak:
    about: local_force
    when: struck
    message:
      en: >-
        Sawaragi and Nochino measured local peaks of at most {measured_peak_ratio} of Goda's, which would be
        {measured_local_force} here. Their waves were already broken and full of air, so this is no reduction factor.
      ja: >-
        椹木・後野が計測した局部波力は最大で合田式の {measured_peak_ratio} 倍（ここでは {measured_local_force}）であった。砕波後の気泡を含む波による値であり、低減係数としては用いない。
  ring-method:
    about: ring_stress
    message:
      en: >-
        The shell is checked as a ring under a line load and held by shear flow, for which M = 3PR/4π. The shell above and
        below the struck band carries a part of it. The method is this program's own, fitted to stay on the safe side of
        an elastic shell's modal analysis.
      ja: 管壁は、線荷重を受けせん断流で支持されるリング（M = 3PR/4π）として照査した。作用範囲の上下の管壁も有効幅として考慮した。本プログラム独自の方法であり、弾性シェルのモード解析に対して安全側となるよう定めている。

not_covered:
  fatigue: {message: {en: "Fatigue, joints and welds", ja: 疲労、継手および溶接部}}
  other-loads: {message: {en: "Earthquake, ice, and blows from boats or debris", ja: 地震、氷、船舶や漂流物の衝突}}
  lift:
    when: waves
    message: {en: "The sideways force in waves, run-up, and neighbouring piles", ja: 波による揚力、波のはい上がり、隣接する杭の影響}
  wind-vortices:
    when: given(wind)
    message: {en: Vortex shedding in wind, ja: 風による渦励振}
