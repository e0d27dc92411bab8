include: [water.yaml, reef-stability.yaml, reef-installation.yaml, steel.yaml]

coefficients:
  force_method: {value: morison, source: practice, basis: assumed}
  CD_angular: {value: 2.0, source: osaka, basis: published}
  CD_round: {value: 1.0, source: practice, basis: assumed}
  CM_angular: {value: 2.0, source: practice, basis: assumed}
  CM_round: {value: 2.0, source: practice, basis: assumed}
  CD_members:
    title: {en: "Drag coefficient of the members, by area", ja: 部材の抗力係数の面積加重平均}
    symbol: C_Dm
    value: (CD_angular * (frontal_area - round_area) + CD_round * round_area) / frontal_area
    source: mechanics
    basis: assumed
  CD:
    value: if(has_round_members, CD_members, member_shape == "round", CD_round, CD_angular)
    source: {en: From the coefficients of the members, ja: 部材の抗力係数による}
    basis: second-hand
  CM:
    value: >-
      if(has_round_members, CM_angular + (CM_round - CM_angular) * round_volume / displaced_volume,
      member_shape == "round", CM_round, CM_angular)
    source: practice
    basis: assumed
  # One coefficient for the whole reef says nothing of its members, so the force is then shared by area alone.
  round_weight:
    value: if(not uses_maximum_force and CD == CD_members, CD_round / CD_angular, 1)
    source: mechanics
    basis: assumed
  CD_landing:
    value: >-
      if(has_round_members, CD_angular + (CD_round - CD_angular) * round_plan_area / landing_area,
      member_shape == "round", CD_round, CD_angular)
    source: practice
    basis: assumed
  CA: {value: CM - 1, source: mechanics, basis: assumed}

  reinforced_density: {value: 2450 kg/m^3, source: manual, basis: second-hand}
  plain_density: {value: 2300 kg/m^3, source: manual, basis: second-hand}
  concrete_modulus:
    of: min(strength_class, 40)
    table: {18: 22 GPa, 24: 25 GPa, 30: 28 GPa, 40: 31 GPa}
    source: practice
    basis: assumed
  usual_sling_angle: {value: 60 deg, source: practice, basis: assumed}
  flat_sling_angle:
    title: {en: Sling angle that is tried where none is given, ja: 吊り角度が不明な場合に照査する角度}
    symbol: α_min
    value: 30 deg
    source: practice
    basis: assumed
  sway_factor: {value: 2, source: practice, basis: assumed}
  braced_factor: {value: 1, source: practice, basis: assumed}
  combined_stress_limit: {value: 1.2, source: practice, basis: assumed}
  concrete_is_raised_in_sea: {value: false, source: manual, clause: 2.4.2(1), basis: second-hand}
  cracked_stiffness: {value: 0.35, source: practice, basis: assumed}
  water_pressure:
    title: {en: Water pressure at the seabed, ja: 海底での水圧}
    symbol: p_w
    value: water_density * gravity * (depth + if(waves, crest_height, 0))
    source: mechanics
    basis: assumed
  collapse_factor:
    title: {en: Safety factor on a sealed pipe's elastic collapse, ja: 密閉した鋼管の弾性圧壊に対する安全率}
    symbol: F_e
    value: 3
    source: practice
    basis: assumed
  unlisted_side_factor:
    title: {en: Factor that is tried on the estimated area of an unlisted side, ja: 推定した投影面積に乗じて照査する係数}
    symbol: r_s1
    value: 2
    source: practice
    basis: assumed
  cross_slope_factor:
    title: {en: Effect of a slope in the worst direction over one along the load, ja: 最も不利な方向の勾配と外力方向の勾配の影響の比}
    symbol: κ_β
    value: >-
      max(tipping_arm / least_arm,
      sqrt(base_along^2 + base_across^2) / (base_across * abs(cos(direction)) + base_along * abs(sin(direction))))
    source: mechanics
    basis: assumed
  stocky_limit:
    title: {en: Limit for ignoring deflection, ja: 変形を無視できる上限}
    symbol: p_1
    value: 0.1
    source: practice
    basis: assumed
  slender_limit:
    title: {en: Limit for a linear analysis, ja: 線形解析の適用上限}
    symbol: p_2
    value: 1/3
    source: practice
    basis: assumed

checks:
  member_stress:
    title: {en: Strength of the members, ja: 部材の強度}
    group: strength
    demand: service_utilisation
    capacity: 1
    essential: given(frame)
    source: manual
    basis: second-hand
  lifting: {essential: given(frame)}
  landing: {essential: given(frame)}

ranges:
  between-directions:
    applies: lists_directions and not direction_is_known
    bound:
      frontal_area: widest_area
      force_height: widest_height
      base_direction: weakest_direction
      summed_force: summed_force * widest_area / frontal_area
      summed_moment: summed_moment * widest_area * widest_height / (frontal_area * force_height)
    message:
      en: >-
        Between the listed directions the projected area may reach {widest_area}, and the reef would not hold.
        List more directions in each tier, such as `45 deg`, or give the reef by its `frame`.
      ja: >-
        入力した方向の間では投影面積が最大 {widest_area} となる可能性があり、その場合は照査を満足しません。各段に `45 deg` などの方向を追加するか、`frame` で部材を入力してください。
    note:
      en: >-
        The reef was also checked with {widest_area}, the most that it can show between the listed directions.
        Where those do not show otherwise, it is taken to be as symmetric as its base.
      ja: 入力した方向の間での投影面積の上限 {widest_area} に対しても照査した。入力のない方向は、魚礁が底面と同じ対称性をもつものとした。
    source: geometry
  lopsided-at-slack-water:
    applies: given(frame) and not waves and direction_is_known
    bound: {horizontal_force: 0 * horizontal_force, overturning_moment: 0 * overturning_moment}
    message:
      en: The reef's weight is off centre, and it holds only while this current leans against that. Add a load case with `current` at 0 m/s, and design for it.
      ja: 魚礁の重心が偏心しており、この流れが偏心と逆向きに作用している間しか照査を満足しません。`current` を 0 m/s とした荷重ケースを加えて設計してください。
  side-not-listed:
    applies: side_is_unlisted
    bound: {unlisted_side_margin: unlisted_side_factor}
    message:
      en: >-
        The tiers list one direction on an oblong base, so the other side's area is only estimated from the base, and the reef would not
        hold with {unlisted_side_factor} times that. List both `0 deg` and `90 deg` in each tier.
      ja: 長方形の底面に対して投影面積が 1 方向しかなく、他の方向は底面の形状から推定しています。その {unlisted_side_factor} 倍とすると照査を満足しません。各段に `0 deg` と `90 deg` の両方を書いてください。
    note:
      en: The area across the listed direction is estimated in proportion to the base's sides. The checks were repeated with {unlisted_side_factor} times that.
      ja: 指定のない方向の投影面積は底面の辺長比から推定し、その {unlisted_side_factor} 倍でも照査した。
  tiers-from-the-top:
    valid: not tiers_look_inverted
    affects: [overturning_moment]
    message:
      en: The first tier is taken to stand on the seabed, but by their names the tiers run from the top down. List them from the seabed up.
      ja: 最初の段を最下段としていますが、段の名称は上から順に並んでいます。海底から順に書いてください。
  enclosed-water:
    applies: not given(enclosed_volume) and possible_water > 0 * possible_water
    bound: {enclosed_volume: possible_water}
    message:
      en: >-
        The members may enclose up to {possible_water} of water, whose inertia the reef would not withstand.
        Write `enclosed_volume`, as `0 m^3` if the water passes freely.
      ja: >-
        部材が最大 {possible_water} の水を内包する可能性があり、その慣性力を見込むと照査を満足しません。`enclosed_volume` を入力してください（水が自由に通り抜ける場合は `0 m^3`）。
    source: mechanics
    basis: assumed
  high-centre-of-gravity:
    applies: given(tiers) and not given(centre_of_gravity) and sloping
    bound: {weight_height: reef_height}
    message:
      en: On a slope the result depends on the height of the centre of gravity, which is not given. Write `centre_of_gravity`.
      ja: 斜面上では重心の高さによって結果が変わりますが、重心が未入力です。`centre_of_gravity` を入力してください。
    source: mechanics
    basis: assumed
  slope-across-reef:
    applies: >-
      sloping and (given(element_heading)
      or given(case_direction) or given(wave_direction) or given(sea_direction) or given(current_direction))
    bound: {weight_height: cross_slope_factor * weight_height}
    message:
      en: >-
        The reef holds where the bed falls along the load, but is not shown to where it falls another way. Widen the base, or
        accept this warning with the direction of the contours.
      ja: >-
        海底が外力の方向に傾斜していれば満足しますが、他の方向に傾斜している場合の安定を確認できません。底面を広げるか、等深線の方向を理由に記してこの警告を承認してください。
    source: mechanics
    basis: assumed
  flat-slings:
    applies: given(frame) and not given(sling_angle)
    bound: {sling_angle: flat_sling_angle}
    message:
      en: The slings' angle is not given, and the frame would not hold with slings at {flat_sling_angle}. Write `sling_angle`.
      ja: 吊り角度が未入力で、{flat_sling_angle} の場合には照査を満足しません。`sling_angle` を入力してください。
    source: practice
    basis: assumed
  typed-buckling:
    applies: buckling_is_typed
    bound: {buckling_as_typed: false}
    message:
      en: >-
        The members hold only with buckling lengths shorter than the frame's shape gives. Check each `buckling_length`, add the
        braces that `braced` speaks of, or accept this with a buckling analysis.
      ja: >-
        骨組の形状から求めた値より短い座屈長でのみ照査を満足します。各 `buckling_length` を確かめるか、`braced` に対応する斜材を追加するか、座屈解析の結果を理由に書いて承認してください。
    source: mechanics
    basis: assumed
  sealed-pipe-collapses:
    applies: given(steel) and sealed_ratio > 0
    valid: >-
      collapse_factor * water_pressure <= 2.2 * steel_modulus / sealed_ratio^3
      and water_pressure * sealed_ratio / 2 <= max(1 - service_utilisation, 0) * steel_bending
    affects: [service_utilisation]
    message:
      en: >-
        A sealed pipe with a corroded D/t of {sealed_ratio} is not shown to hold the water's pressure of {water_pressure}. Thicken it, or
        write `inside: flooded`.
      ja: >-
        腐食後の径厚比が {sealed_ratio} の密閉した鋼管は、水圧 {water_pressure} に耐えることを確認できません。肉厚を増すか、`inside: flooded` としてください。
    source: mechanics
    basis: assumed
  thin-walls:
    applies: given(steel)
    valid: outstand_ratio <= 16 and web_ratio <= 56 and pipe_ratio <= 100
    affects: [service_utilisation]
    message:
      en: >-
        A corroded wall may buckle locally, which is not worked out. Width over thickness is {outstand_ratio} for an
        outstand, {web_ratio} for a web and {pipe_ratio} for a pipe, against limits of 16, 56 and 100. Use thicker walls.
      ja: >-
        腐食後の板が局部座屈するおそれがありますが、その照査は行っていません。幅厚比は自由突出板 {outstand_ratio}、ウェブ {web_ratio}、鋼管 {pipe_ratio} で、上限はそれぞれ 16、56、100 です。板厚を増してください。
    source: practice
    basis: assumed
  # Deflection magnifies a stress ratio by at most 1/(1 − p), where p is the share of the buckling load.
  slender-service:
    applies: given(frame)
    valid: >-
      service_buckling_share <= stocky_limit
      or (service_buckling_share <= slender_limit and service_buckling_share + service_utilisation <= 1)
    affects: [service_utilisation]
    message:
      en: >-
        The frame is too slender for a linear analysis in the sea. Its load is {service_buckling_share} of that which
        buckles it, or a concrete member of it. Brace it, or use stouter members.
      ja: >-
        設置後の荷重が骨組全体またはコンクリート部材の座屈荷重の {service_buckling_share} 倍あり、線形解析の適用範囲外です。ブレースを追加するか、断面を大きくしてください。
    source: mechanics
    basis: assumed
  slender-lifting:
    applies: given(frame)
    valid: >-
      lifting_buckling_share <= stocky_limit
      or (lifting_buckling_share <= slender_limit and lifting_buckling_share + lifting_utilisation <= 1)
    affects: [lifting_utilisation]
    message:
      en: >-
        The frame is too slender for a linear analysis as it is lifted. Its load is {lifting_buckling_share} of that which
        buckles it, or a concrete member of it. Brace it, or use stouter members.
      ja: >-
        吊り上げ時の荷重が骨組全体またはコンクリート部材の座屈荷重の {lifting_buckling_share} 倍あり、線形解析の適用範囲外です。ブレースを追加するか、断面を大きくしてください。
    source: mechanics
    basis: assumed
  slender-landing:
    applies: given(frame)
    valid: >-
      landing_buckling_share <= stocky_limit
      or (landing_buckling_share <= slender_limit and landing_buckling_share + landing_utilisation <= 1)
    affects: [landing_utilisation]
    message:
      en: >-
        The frame is too slender for a linear analysis as it lands. Its load is {landing_buckling_share} of that which
        buckles it, or a concrete member of it. Brace it, or use stouter members.
      ja: >-
        着底時の荷重が骨組全体またはコンクリート部材の座屈荷重の {landing_buckling_share} 倍あり、線形解析の適用範囲外です。ブレースを追加するか、断面を大きくしてください。
    source: mechanics
    basis: assumed

notes:
  square-base:
    about: base_across
    when: given(base) and not given(base_length)
    message: {en: The base is square., ja: 底面は正方形とした。}
  one-area:
    about: frontal_area
    when: given(tiers) and not lists_directions
    message: {en: The projected area is taken as the maximum in any direction., ja: 投影面積は全方向での最大値であるものとした。}

not_covered:
  joints:
    when: given(frame)
    message: {en: "Joints, welds, the anchorage and minimum cover of bars, and fatigue", ja: 接合部、溶接、鉄筋の定着と最小かぶり、疲労}
  plates:
    when: given(frame)
    message: {en: "A plate's bending across its width, and the lift on it", ja: 板の幅方向の曲げ、板に働く揚力}
