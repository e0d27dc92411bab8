include: [water.yaml, float-line.yaml, mooring.yaml]

coefficients:
  design_wave: {value: significant, source: practice, basis: assumed}
  CD: {value: 2.0, source: yasui, basis: published}
  tangential_ratio: {value: 0.02, source: yasui, basis: published}
  CA: {value: 1.0, source: yasui, basis: published}
  wake_constant: {value: 0.46, source: loland, basis: second-hand}
  diamond_hanging_ratio: {value: 0.707, source: practice, basis: assumed}
  densest_hanging_ratio: {value: "if(is_diamond, 0.5, 0.7)", source: practice, basis: assumed}
  fouled_twine_ratio: {value: 1.5, source: practice, basis: assumed}
  twine_modulus:
    value: 5 GPa
    source: {en: A synthetic twine, ja: 合成繊維の網糸}
    basis: assumed
  softest_twine:
    title: {en: Modulus of a soft twine, ja: 軟らかい網糸の弾性係数}
    value: 0.5 GPa
    source: practice
    basis: assumed
  stiffest_fibre:
    title: {en: Modulus of a stiff synthetic twine, ja: 硬い合成繊維の網糸の弾性係数}
    value: 50 GPa
    source: practice
    basis: assumed
  wire_modulus:
    title: {en: Modulus of a wire, ja: 金属線の弾性係数}
    value: 200 GPa
    source: practice
    basis: assumed
  sinker_density: {value: 7850 kg/m^3, source: practice, basis: assumed}
  refinement_target: {value: "if(waves, 0.03, 0.01)", source: practice, basis: assumed}
  refinement_limit: {value: 5 %, source: practice, basis: assumed}
  narrowing_limit: {value: 0.1, source: practice, basis: assumed}

checks:
  twine:
    title: {en: Twine, ja: 網糸の強度}
    group: strength
    demand: twine_tension
    capacity: mesh_breaking_load
    factor: 3
    source: practice
    basis: assumed
  side_coverage:
    title: {en: Gap at the side, ja: 側方の隙間}
    group: serviceability
    applies: not given(required_height) or required_height > 0 * height
    demand: widest_gap
    capacity: allowable_gap
    factor: 1
    fails_when: widest_gap > allowable_gap
    failure:
      en: >-
        An end of the foot moves {widest_gap} along the net, and nothing covers the gap that this leaves.
        Write `sides: held`, add weight to the sinkers, or write the `overlap` by which the net passes what it protects.
      ja: >-
        網下端の端部が延長方向に {widest_gap} 移動し、側方に網のない隙間が生じます。`sides: held` で側端を固定する、重錘を重くする、または網の重ね代（`overlap`）を書いてください。
    source: practice
    basis: assumed

ranges:
  flow-along-fence:
    applies: given(current) and not flow_is_directed or waves and not wave_is_directed
    # The gap at the side is widest near the second angle. The foot and an end line may be worst at either.
    bound:
      - flow_direction: if(flow_is_directed, flow_direction, flow_direction + oblique_angle)
        wave_angle: if(wave_is_directed, wave_angle, wave_angle + oblique_angle)
        open_speed: &between if(flow_is_directed, 1, oblique_margin) * open_speed
      - flow_direction: if(flow_is_directed, flow_direction, flow_direction + glancing_angle)
        wave_angle: if(wave_is_directed, wave_angle, wave_angle + glancing_angle)
        open_speed: *between
    message:
      en: >-
        The direction of the current or the waves is not known, and the net does not hold if they are oblique. They then sweep
        its foot aside, and linked panels pull on one end. Give the load case's `direction`, which is 0 deg if it is square on.
      ja: 流向または波向が不明で、斜めに作用すると照査を満足しません（網下端が側方に流され、連結した網では力が端部に集まります）。荷重ケースの `direction`（直角なら 0 deg）を書いてください。
    note:
      en: A load of unknown direction was also taken at {oblique_angle} and {glancing_angle} from the net's normal.
      ja: 方向が不明な外力は、網の法線から {oblique_angle} と {glancing_angle} の場合についても照査した。
  sinker-layout-not-given:
    applies: not given(typed_sinker_layout)
    bound: {sinker_layout: corners}
    message:
      en: The sinkers are taken as spread along the foot, and the net does not hold if they hang at its corners. Write `sinker_layout`, as `uniform` or `corners`.
      ja: 重錘は下端に等分布としていますが、下部両端に配置すると照査を満足しません。`sinker_layout`（`uniform` または `corners`）を書いてください。
  mesh-not-refined:
    valid: refinement_change <= refinement_limit or force_change <= refinement_limit
    affects: [net_shape]
    message:
      en: The force still changed by {force_change} on the finest grouping of the meshes, which is more than {refinement_limit}.
      ja: 網目の集約を最も細かくしても、水平力が {force_change} 変化しており、許容値 {refinement_limit} を超えています。
  foot-not-refined:
    # A net that streams out folds differently on each grouping. That matters only where it could turn the check.
    applies: covered_shift > refinement_target * covered_height and (not given(required_height) or required_height > 0 * height)
    valid: 2 * covered_shift <= abs(covered_height - if(given(required_height), required_height, least_cover))
    affects: [covered_height]
    message:
      en: The foot still moved by {covered_shift} on the finest grouping of the meshes, and its depth of {covered_height} is too near what is required.
      ja: 網目の集約を最も細かくしても網下端の深さが {covered_shift} 変化しており、有効高さ {covered_height} と必要有効高さの差に比べて無視できません。
  hanging-ratio-not-given:
    applies: not given(mesh_hanging_ratio)
    bound: {mesh_hanging_ratio: densest_hanging_ratio}
    message:
      en: The hanging ratio is not given, and a net that is hung at {densest_hanging_ratio} has more twine in the flow. Write `mesh.hanging_ratio`, which is 1 for a square mesh with no slack.
      ja: 仕立て率の入力がなく、{densest_hanging_ratio} で仕立てた網では網糸の量が増えます。`mesh.hanging_ratio`（縮結のない角目網では 1）を書いてください。
  twine-stiffness-not-given:
    applies: sides == "held" and not given(mesh_stiffness)
    bound:
      - {twine_modulus: softest_twine}
      - {twine_modulus: "if(given(mesh_density) and mesh_density < 2 * water_density, stiffest_fibre, wire_modulus)"}
    message:
      en: Between held sides a soft twine lets the net lift, and a stiff one takes more tension. Write `mesh.stiffness`, which is one twine's EA.
      ja: 側端を固定した網では、網糸が軟らかいとふかれが、硬いと張力が大きくなります。網糸 1 本の軸剛性 `mesh.stiffness` を書いてください。
    note:
      en: The twine's stiffness is not specified, so the checks were repeated with a soft twine and a stiff one.
      ja: 網糸の軸剛性の指定がないため、軟らかい網糸と硬い網糸でも照査した。
  twine-not-refined:
    # A tension that is far below the twine's strength need not be known closely.
    valid: twine_rise <= 4 * refinement_limit or (given(mesh_breaking_load) and 10 * twine_tension <= mesh_breaking_load)
    affects: [twine_tension]
    message:
      en: The twine's tension still rose by {twine_rise} on the finest grouping of the meshes.
      ja: 網目の集約を最も細かくしても、網糸の張力が {twine_rise} 増加しています。
  net-too-dense:
    valid: solidity <= 0.36
    affects: [net_shape]
    message:
      en: >-
        The solidity is {solidity}, and the densest net that was tested had 0.36. The model lets the water pass
        undisturbed, but a denser net turns it aside like a curtain.
      ja: 充実率が {solidity} で、実験に用いられた網の最大値 0.36 を超えています。このモデルは網が流れを乱さないと仮定していますが、密な網は膜のように流れを遮ります。
    source: yasui
  breaking-on-net:
    valid: not wave_breaks
    affects: [net_shape]
    message:
      en: The waves break here, and their impact on a net is not worked out. Move the net to deeper water, or take it in before such a sea.
      ja: この条件では砕波が生じますが、網に作用する衝撃砕波力は算定していません。より深い位置に設置するか、この波浪の前に撤去してください。
  twine-density-not-given:
    # Within this, the lightest twine would lift less than 2 % of the sinkers' weight.
    valid: given(mesh_density) or twine_area_ratio * twine_diameter * height * water_density * gravity <= 0.2 * sinker_weight
    affects: [net_shape]
    message:
      en: The twine's density is not given. With sinkers this light, a twine that floats would lift the foot, and a heavy one would add to the force. Write mesh.density.
      ja: 網糸の密度の入力がありません。重錘が軽いため、水に浮く網糸では下端が持ち上がり、重い網糸では水平力が増加します。mesh.density を入力してください。

warnings:
  twine-weightless:
    about: twine_weight
    when: not given(mesh_density)
    message:
      en: The twine's density is not given, so it is taken to weigh nothing in water.
      ja: 網糸の密度の入力がないため、水中重量を 0 としています。
  height-approximate:
    about: refinement_change
    when: refinement_change > refinement_limit and force_change <= refinement_limit
    message:
      en: The foot's depth still changed by {refinement_change} on the finest grouping of the meshes, so it is approximate. The force changed by {force_change}.
      ja: 網目の集約を最も細かくしても網下端の深さが {refinement_change} 変化しており、有効高さは概算値です。水平力の変化は {force_change} です。

notes:
  net-beyond-tests:
    about: net_shape
    when: waves or is_oblique or is_linked or is_sheltered
    message:
      en: Oblique flow, waves, linked panels and the wake are our own extensions of the model of Yasui et al., and no test confirms them.
      ja: 斜めの流れ、波、連結、網背後の流れは安井らのモデルを独自に拡張したもので、実験による確認はない。
  net-on-bed:
    about: effective_height
    when: height > depth
    message:
      en: The net is higher than the water is deep. What reaches the bed rests on it, with no friction.
      ja: 網の高さが水深を超える。海底に達した部分は、摩擦のない海底に載るものとした。
  net-in-waves:
    about: net_shape
    when: waves
    message:
      en: >-
        The head rides on the surface and is held still in plan, which gives a greater force than a mooring that yields.
        Depths are below still water, at their least over the wave. Linear waves are stretched to their surface (Wheeler).
      ja: >-
        網の上端は水面とともに上下し、平面内では動かないものとした（係留が変位する場合より力は大きくなる）。深さは静水面から測った、波の 1
        周期中の最小値である。微小振幅波の水粒子運動は水面まで引き伸ばした（Wheeler の方法）。
  held-sides:
    about: net_shape
    when: sides == "held"
    message:
      en: >-
        Each side is held along its whole height, and pulls on its post with {side_force}. That pull and the twine's
        tension depend on how far the twine stretches. The mooring is checked for the whole force even so.
      ja: 側端は全高にわたり固定されており、支柱には {side_force} の水平力が作用する。この力と網糸の張力は網糸の伸びに左右される。係留の照査には水平力の全量を用いた。
  sinker-on-one-twine:
    about: twine_tension
    when: sinker_layout == "corners" or is_diamond
    message:
      en: The net has no side ropes in the model, so the load of a corner or a free side gathers in a single twine.
      ja: モデルには縁綱がないため、隅の重錘や自由な側端の荷重は 1 本の網糸に集中する。
  linked-panels:
    about: fence_force
    when: is_linked
    message:
      en: >-
        The {panels} panels are laced side to side, with an anchor at each joint and each end. Forces are those on the worst
        panel, and the worse of an end's line and a joint's is checked, with all the pull along the fence on it.
      ja: パネル {panels} 枚を側端でつなぎ、各継ぎ目と両端を係留する。力は最も不利なパネルの値である。端部と継ぎ目の係留索のうち不利な方に延長方向の力の全量を加えて照査した。
  sheltered:
    about: flow_speed
    when: is_sheltered
    message:
      en: The nets upstream slow the current, but not the waves. This load case does not cover a current that turns and meets this net first.
      ja: 上流の網は流れを低減するが、波は低減しないものとした。転流してこの網が最上流となる場合は、この荷重ケースに含まない。

not_covered:
  net-oblique:
    when: sin(flow_direction) == 0
    message: {en: "Flows at other angles than those of the load cases", ja: 荷重ケース以外の角度からの流れ}
  net-ropes: {message: {en: "The head rope, side ropes and lacing, and the twine's wear and ageing", ja: 浮子綱・縁綱・連結部の強度、網糸の摩耗と劣化}}
  sinker-drag: {message: {en: Drag on the sinkers and the knots, ja: 重錘と結節に作用する抗力}}
  net-posts:
    when: sides == "held"
    message: {en: The posts that hold the sides, ja: 側端を固定する支柱}
  net-snap:
    when: waves
    message: {en: Snap loads shorter than a time step, ja: 時間刻みより短い衝撃張力}
