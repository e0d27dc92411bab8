# What a pile's checks are repeated with, where an input was left out or a value is in doubt.
coefficients:
  unknown_corrosion_rate:
    title: {en: Corrosion rate of bare steel, ja: 無防食鋼材の腐食速度}
    symbol: r_c0
    value: 0.3 mm/year
    source: manual
    basis: second-hand
  unknown_life:
    title: {en: "Service life, where none is given", ja: 供用期間（指定がない場合）}
    symbol: Y_0
    value: 30 year
    source: practice
    basis: assumed
  unknown_corrosion:
    title: {en: "Corrosion, where none is given", ja: 腐食しろ（指定がない場合）}
    symbol: Δt_0
    value: min(unknown_corrosion_rate * if(given(project_service_life), project_service_life, unknown_life), 0.9 * wall_thickness)
    source: practice
    basis: assumed
  unknown_growth: {value: 100 mm, source: practice, basis: assumed}
  top_bulk_density:
    title: {en: Mass of a light superstructure over its volume, ja: 軽量な上部工の見かけの密度}
    symbol: ρ_t
    value: 50 kg/m^3
    source: practice
    basis: assumed
  least_top_area:
    title: {en: Wind area of a lantern and daymark, ja: 灯器・頭標の受風面積}
    symbol: A_t0
    value: 3 m^2
    source: practice
    basis: assumed
  unknown_top_area:
    title: {en: "Wind area at the head, where none is given", ja: 上部工の受風面積（指定がない場合）}
    symbol: A_t1
    value: max(least_top_area, (max(top_force, 0) / (gravity * top_bulk_density))^(2/3))
    source: practice
    basis: assumed
  top_mass_per_area:
    title: {en: Mass of a heavy superstructure over its wind area, ja: 重い上部工の受風面積あたりの質量}
    symbol: m_A
    value: 1000 kg/m^2
    source: practice
    basis: assumed
  deck_mass_per_area:
    title: {en: "Mass of a deck over the pile's plan area, where none is given", ja: 杭の全断面積あたりの上部工の質量（指定がない場合）}
    symbol: m_d
    value: 40 t/m^2
    source: practice
    basis: assumed
  unknown_top_mass:
    title: {en: "Mass at the head, where none is given", ja: 上部工の質量（指定がない場合）}
    symbol: m_t0
    value: max(if(given(top_area), top_mass_per_area * top_area, 0), if(fixed_head, deck_mass_per_area * pi * diameter^2 / 4, 0))
    source: practice
    basis: assumed
  breaking_onset:
    title: {en: Share of the highest steady wave from which some waves break, ja: 砕波が生じ始める波高と限界波高の比}
    symbol: r_b1
    value: 0.7
    source: practice
    basis: assumed
  breaking_in_full:
    title: {en: Share of the highest steady wave from which the whole impact is tried, ja: 衝撃砕波力の全量で再照査する波高と限界波高の比}
    symbol: r_b2
    value: 0.8
    source: practice
    basis: assumed
  breaking_share:
    title: {en: Highest wave over the highest steady wave, ja: 最高波高と限界波高の比}
    symbol: r_H
    value: if(given(sea), max(maximum_wave_height, regular_height), regular_height) / highest_steady_wave
    source: practice
    basis: assumed
  wall_slenderness_limit:
    title: {en: Maximum D/t without local buckling, ja: 局部座屈を考慮しない径厚比の上限}
    symbol: r_t
    value: 120
    source: practice
    basis: assumed
  thin_wall_factor:
    title: {en: Factor on the stress in a thinner wall, ja: 径厚比が上限を超える場合の応力度の割増係数}
    symbol: r_tw
    value: (wall_slenderness / wall_slenderness_limit)^1.5
    source: mechanics
    basis: assumed
  thick_wall:
    title: {en: Maximum thickness for a steel's full strength, ja: 鋼材の基準強度を適用できる板厚の上限}
    symbol: t_lim
    value: 40 mm
    source: practice
    basis: assumed
  ring_diameter_limit:
    title: {en: Minimum diameter for the ring's effective width, ja: リングの有効幅の式を適用できる杭径の下限}
    symbol: D_r
    value: 0.25 m
    source: mechanics
    basis: assumed
  wave_amplification:
    title: {en: Dynamic amplification of the wave's load, ja: 波力の動的増幅率}
    symbol: K_w
    value: >-
      if(3 * natural_period <= regular_period, max(1 / (1 - (natural_period / regular_period)^2), passing_wave_factor),
      1 / (2 * damping_ratio))
    source: mechanics
    basis: assumed
  static_amplification:
    title: {en: Maximum amplification for a static analysis, ja: 静的解析とする動的増幅率の上限}
    symbol: K_lim
    value: 1.04
    source: practice
    basis: assumed

ranges:
  no-corrosion:
    applies: not given(corrosion_allowance) and not given(corrosion_rate) and is_steel
    bound: {corrosion: unknown_corrosion}
    message:
      en: >-
        No corrosion is given, and bare steel may lose {unknown_corrosion}. Give `corrosion_allowance`, as 0 mm for a
        protected pile.
      ja: 腐食しろの指定がなく、無防食の鋼材は {unknown_corrosion} 腐食するおそれがあります。`corrosion_allowance` を与えてください（防食する場合は 0 mm）。
    note:
      en: The corrosion is not specified, so the checks were repeated with a loss of {unknown_corrosion}.
      ja: 腐食しろの指定がないため、腐食量 {unknown_corrosion} とした場合についても照査した。
  no-marine-growth:
    valid: given(marine_growth)
    # Above still water, where a breaker strikes, it is taken as half as thick.
    bound: {marine_growth: unknown_growth, struck_diameter: diameter + unknown_growth}
    message:
      en: No marine growth is given, and it may be {unknown_growth} thick. Give `marine_growth`, as 0 mm for a pile that is kept clean.
      ja: 付着生物の指定がなく、厚さ {unknown_growth} に達するおそれがあります。`marine_growth` を与えてください（除去する場合は 0 mm）。
    note:
      en: The marine growth is not specified, so the checks were repeated with a thickness of {unknown_growth}.
      ja: 付着生物の指定がないため、厚さ {unknown_growth} とした場合についても照査した。
  no-wall:
    applies: not given(wall_thickness) and material == "concrete"
    bound: {wall_thickness: diameter / 8}
    message:
      en: The concrete pile is taken as solid, and does not pass as a tube. Give `wall_thickness`, as the radius for a solid pile.
      ja: コンクリート杭を中実としていますが、中空とすると照査を満足しません。`wall_thickness` を与えてください（中実の場合は半径）。
  no-top-area:
    applies: given(wind) and not given(top_area) and (top_force > 0 or fixed_head)
    bound: {top_area: unknown_top_area}
    message:
      en: The pile carries a superstructure, and does not pass if that shows {unknown_top_area} to the wind. Give `top_area`, as 0 m^2 if there is none.
      ja: 杭は上部工を支持していますが、その受風面積を {unknown_top_area} とすると照査を満足しません。`top_area` を与えてください（ない場合は 0 m^2）。
  no-top-mass:
    applies: not given(top_mass) and (top_force > 0 or unknown_top_mass > 0)
    bound:
      swaying_mass: max(top_force / gravity, unknown_top_mass)
      top_force: top_force + unknown_top_mass * gravity
    message:
      en: >-
        The pile carries something whose mass is not given, and a mass lengthens the natural period. Give a deck's weight
        as `top_mass` in place of `axial_load`, or write `top_mass: 0 t`.
      ja: >-
        杭が支持する上部工の質量の指定がなく、質量があると固有周期が長くなります。上部工の重量は `axial_load` ではなく `top_mass` として与えるか、`top_mass: 0 t` と書いてください。
    note:
      en: The mass at the head is not specified, so the checks were repeated with the mass that its load, its area or a deck implies.
      ja: 上部工の質量の指定がないため、鉛直荷重、受風面積または標準的な床版に相当する質量を与えた場合についても照査した。
  top-mass-under-water:
    applies: >-
      given(axial_load) and axial_load < 0 and given(top_mass) and top_mass > 0
      and given(height) and height < depth + if(waves, highest_crest, 0)
    bound: {top_force: axial_load}
    message:
      en: >-
        The mass at the head is under water, and only with its whole weight in air does the pile hold the pull. Add its buoyancy to the
        pull in `axial_load`, then accept this warning.
      ja: >-
        上部工は水中にありますが、その空中重量を見込まないと引抜きに対して照査を満足しません。浮力を `axial_load` の引抜き力に加えたうえで、この警告を承認してください。
  load-is-long-term:
    applies: short_term
    valid: axial_stress <= basic_compression
    bound: {combined_stress: "max(combined_stress, short_term_increase * basic_bending * axial_stress / basic_compression)"}
    message:
      en: >-
        The axial stress of {axial_stress} is above the long-term allowable of {basic_compression}, and a deck's weight acts after the
        storm too. Use a stouter pile, or accept this warning if that load is itself short-term.
      ja: >-
        軸圧縮応力度 {axial_stress} が常時の許容応力度 {basic_compression} を超えています。上部工の重量は常時にも作用します。杭を太くするか、その荷重が一時的なものであればこの警告を承認してください。
  typed-allowable:
    applies: (given(allowable_bending) or given(allowable_shear) or given(allowable_compression)) and is_steel
    bound:
      basic_bending: min(basic_bending, steel_bending)
      basic_shear: min(basic_shear, steel_shear)
      basic_compression: min(basic_compression, steel_compression)
    message:
      en: A typed allowable stress is above the steel grade's, and only with it does the pile pass. Change `material`, or accept this with its source.
      ja: 入力した許容応力度は鋼種の値を上回っており、その値でのみ照査を満足します。`material` を変更するか、根拠を理由に書いて承認してください。

  linear-understates:
    applies: waves
    valid: theory == "stream"
    bound: {theory: '"stream"'}
    message:
      en: "The pile passes under {theory}, but not under the stream function. Write `theory: stream`, or leave the theory out."
      ja: "{theory}では照査を満足しますが、流れ関数法では満足しません。`theory` を `stream` とするか、省略してください。"
    note:
      en: The checks were repeated with the wave as a stream function.
      ja: 流れ関数法による波についても照査した。
  impact-left-out:
    applies: waves and (not given(height) or height > depth)
    valid: impact or breaking_share <= breaking_onset
    bound:
      impact: true
      curling: curling * min((breaking_share - breaking_onset) / (breaking_in_full - breaking_onset), 1)
    message:
      en: >-
        The highest wave is {breaking_share} of the highest steady wave, {highest_steady_wave}, so it may break on the pile,
        which does not hold its impact. Add `breaking: true` to the load case, and design for it.
      ja: >-
        最高波高は限界波高 {highest_steady_wave} の {breaking_share} 倍で杭の位置で砕波するおそれがあり、衝撃砕波力を考慮すると照査を満足しません。荷重ケースに `breaking: true` を追加して設計してください。
    note:
      en: The highest wave is {breaking_share} of the highest steady wave, so the checks were repeated with a breaker's impact.
      ja: 最高波高が限界波高の {breaking_share} 倍であるため、衝撃砕波力を加えた場合についても照査した。
  typed-breaker:
    applies: given(breaking_celerity) or given(breaking_crest_height) or given(breaking_curling_factor) or given(breaking_front_angle)
    bound:
      front_speed: max(front_speed, celerity)
      front_height: max(front_height, crest_height)
      curling: max(curling, curling_factor)
      crest_as_typed: false
      inclined: false
    message:
      en: >-
        Only the typed breaker lets the pile pass. The wave itself has a celerity of {celerity} and a crest of {crest_height},
        and a vertical front may strike just at the pile's top. Write `breaking: true`, or accept this with the source of the typed values.
      ja: >-
        入力した砕波の諸元でのみ照査を満足します。波の解による波速は {celerity}、波頂高は {crest_height} で、直立した波面が杭天端に衝突するおそれがあります。`breaking: true` と書くか、入力値の根拠を理由に書いて承認してください。
    note:
      en: The checks were repeated with a vertical front, no lower and no slower than the wave's own, that strikes the pile in full.
      ja: 波の解による波速・波頂高を下限とした直立波面が杭に衝突する場合についても照査した。
  pile-too-flexible:
    applies: waves
    valid: wave_amplification <= static_amplification
    bound:
      ground_force: ground_force + (wave_amplification - 1) * water_force
      shear_above: shear_above + (wave_amplification - 1) * water_force
      ground_moment: ground_moment + (wave_amplification - 1) * (water_moment + water_force * scour)
      ground_second_moment: >-
        ground_second_moment + (wave_amplification - 1) * (water_second_moment + (2 * water_moment + water_force * scour) * scour)
    message:
      en: >-
        With a natural period of {natural_period}, the pile may feel up to {wave_amplification} times the load of this wave of
        {regular_period}. Stiffen the pile, or accept this with the result of a dynamic analysis.
      ja: 固有周期が {natural_period} のため、周期 {regular_period} のこの波では波力が最大 {wave_amplification} 倍に増幅されるおそれがあります。杭の剛性を高めるか、動的解析の結果を理由に書いて承認してください。
    note:
      en: For the pile's dynamic response to the wave, the checks were repeated with {wave_amplification} times the water's load.
      ja: 波に対する杭の動的応答を考慮し、流体力を {wave_amplification} 倍とした場合についても照査した。
  wall-too-slender:
    applies: not solid
    valid: wall_slenderness <= wall_slenderness_limit
    bound: {combined_stress: thin_wall_factor * combined_stress, shear_stress: thin_wall_factor * shear_stress}
    message:
      en: After corrosion D/t is {wall_slenderness}, and above {wall_slenderness_limit} the wall may buckle locally. Write a thicker `wall_thickness`.
      ja: 腐食後の径厚比が {wall_slenderness} で、{wall_slenderness_limit} を超えるため局部座屈のおそれがあります。`wall_thickness` を大きくしてください。
    note:
      en: D/t is above {wall_slenderness_limit}, so the checks were repeated with {thin_wall_factor} times the stress, for local buckling.
      ja: 径厚比が {wall_slenderness_limit} を超えるため、局部座屈を考慮して応力度を {thin_wall_factor} 倍とした場合についても照査した。
  wall-too-thick:
    applies: is_steel and wall_thickness > thick_wall
    bound: {steel_bending: 0.89 * steel_bending, steel_shear: 0.89 * steel_shear, steel_yield: 0.89 * steel_yield}
    message:
      en: Steel thicker than {thick_wall} is up to 11 % weaker than its grade. Write a stronger section, or accept this with the mill's strength.
      ja: 板厚が {thick_wall} を超える鋼材は強度が最大 11 % 低下します。断面を大きくするか、材料の保証強度を理由に書いて承認してください。
  ring-out-of-range:
    applies: struck and not solid
    valid: diameter >= ring_diameter_limit and 15 <= wall_slenderness <= 125
    bound: {ring_width: ring_band}
    message:
      en: >-
        The shell's effective width was fitted for diameters from {ring_diameter_limit} and D/t from 15 to 125, and the wall
        does not pass without it. Write a thicker `wall_thickness`.
      ja: 管壁の有効幅の式は杭径 {ring_diameter_limit} 以上、径厚比 15〜125 で定めたもので、有効幅を見込まないと照査を満足しません。`wall_thickness` を大きくしてください。
