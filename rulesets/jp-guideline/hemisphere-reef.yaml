include: [water.yaml, reef-stability.yaml, reef-installation.yaml]

coefficients:
  usual_open_fraction:
    title: {en: "Open fraction that is tried where none is given", ja: 開口率が不明な場合に照査する値}
    symbol: r_o1
    value: 0.4
    source: practice
    basis: assumed
  # Below this, CD would fall faster than the velocity squared rises, so that a higher wave gave less drag.
  current_KC:
    title: {en: Minimum KC in a current, ja: 流れがある場合の KC 数の下限}
    symbol: KC_c
    value: 0.4 * current_velocity * regular_period / reef_width
    source: mechanics
    basis: assumed
  untested_margin:
    title: {en: Margin on forces outside the tests, ja: 実験範囲外での流体力の割増率}
    symbol: r_ut
    value: 1.3
    source: practice
    basis: assumed
  KC_held:
    title: {en: "KC, held within the tested range", ja: 実験範囲内に制限した KC 数}
    symbol: KC′
    value: min(max(if(given(current), max(KC, current_KC), KC), 0.19), 7.35)
    source: practice
    basis: assumed
  CD: {value: 2.15 * KC_held^-0.538, source: mizuno, basis: published}
  CM: {value: 1.70, source: mizuno, basis: published}
  CD_current: {value: 0.5, source: practice, basis: assumed}
  CL_current: {value: 11/8, source: {en: Potential flow, ja: ポテンシャル流理論}, basis: assumed}
  CL_measured:
    value: 93.9 * KC^-0.539
    source: mizuno
    basis: published
  CL:
    value: if(underside == "vented", CL_current, CL_measured)
    source: mechanics
    basis: assumed
  least_lift_ratio:
    value: 1
    source: {en: No test of Mizuno et al. had less lift than horizontal force, ja: 水野らの全実験で揚力は水平力以上}
    basis: assumed
  CD_landing: {value: CD_current, source: practice, basis: assumed}
  CA: {value: 0.70, source: {en: CM − 1 with the CM of Mizuno et al., ja: 水野らの慣性力係数から 1 を引いた値}, basis: assumed}

checks:
  uplift:
    title: {en: Uplift, ja: 浮き上がり}
    group: stability
    demand: lift_force
    capacity: submerged_weight
    factor: 1.2
    essential: true
    source: practice
    basis: assumed

ranges:
  lighter-than-wall:
    applies: given(mass) and given(wall_thickness) and given(density)
    valid: implied_holes <= if(given(open_fraction), open_fraction, 0) + 0.02
    bound: {open_fraction: "min(implied_holes, 0.75)"}
    message:
      en: The mass is less than that of this wall, as if {implied_holes} of it were holes, and the dome does not hold with those. Check `mass`, `wall_thickness` and `open_fraction`.
      ja: 質量が壁厚から求めた値より小さく、開口率 {implied_holes} に相当します。その場合は照査を満足しません。`mass`、`wall_thickness`、`open_fraction` を確かめてください。
    note:
      en: The checks were repeated with an open fraction of {implied_holes}, which the mass implies.
      ja: 質量から求めた開口率 {implied_holes} でも照査した。
  holes-not-given:
    applies: given(mass) and not given(wall_thickness) and not given(open_fraction)
    bound: {open_fraction: usual_open_fraction}
    message:
      en: The wall is worked out from the mass as if it had no holes, and the dome does not hold if {usual_open_fraction} of it is holes. Write `open_fraction`, as 0 if there are none.
      ja: 壁厚は開口がないものとして質量から求めていますが、開口率を {usual_open_fraction} とすると照査を満足しません。`open_fraction`（開口がなければ 0）を書いてください。
  CL_measured-out-of-range:
    # The first test spares a vented dome the measured lift at every other bound.
    applies: waves and not (underside == "vented" and CL == CL_current) and CL == CL_measured
    bound: {wave_lift: "untested_margin * max(wave_lift, sealed_lift)"}
    note:
      en: This case is outside the tests of the lift. It was also checked with {untested_margin} times the greater of that lift and the wave's pressure on a sealed shell.
      ja: 揚力係数の実験範囲外であるため、実験式による揚力と密閉された殻に働く波圧による揚力の大きい方を {untested_margin} 倍した場合も照査した。
    valid: 0.19 <= KC <= 7.35 and 2 <= depth / diameter <= 8 and 0.005 <= depth / (gravity * regular_period^2) <= 0.057
    message:
      en: >-
        The lift was measured for 0.19 ≤ KC ≤ 7.35, 2 ≤ h/D ≤ 8 and 0.005 ≤ h/gT² ≤ 0.057. This case is outside that,
        with KC = {KC}, h = {depth}, D = {diameter} and T = {regular_period}. Vent the base, or make the dome heavier.
      ja: >-
        揚力係数の実験範囲は 0.19 ≤ KC ≤ 7.35、2 ≤ h/D ≤ 8、0.005 ≤ h/gT² ≤ 0.057 です。このケース（KC = {KC}、h = {depth}、D = {diameter}、T = {regular_period}）は範囲外です。底面に開口を設けるか、重量を増してください。
    source: mizuno
    basis: assumed
  not-a-hemisphere:
    applies: is_spheroid
    bound: {horizontal_force: untested_margin * horizontal_force, lift_force: untested_margin * lift_force}
    message:
      en: >-
        The coefficients were measured on a hemisphere, and this dome would not hold with {untested_margin} times their forces.
        Make it heavier, or accept this warning with the test that supports them.
      ja: >-
        流体力係数は半球についての実験値で、流体力を {untested_margin} 倍すると照査を満足しません。重量を増すか、根拠となる実験を理由に記してこの警告を承認してください。
    note:
      en: The coefficients were measured on a hemisphere. This dome is half a spheroid, so it was also checked with {untested_margin} times the forces.
      ja: 流体力係数は半球についての実験値である。本魚礁は半回転楕円体であるため、流体力を {untested_margin} 倍した場合も照査した。
    source: mizuno
    basis: assumed
  dome-proportions:
    applies: is_spheroid
    valid: 0.5 <= outer_height / outer_radius <= 2
    affects: [horizontal_force, lift_force]
    message:
      en: A dome {outer_height} high and {diameter} wide is too unlike the hemisphere that was tested. Take its forces from a model test.
      ja: 高さ {outer_height}、直径 {diameter} の形状は、実験された半球と大きく異なります。模型実験で流体力を確認してください。
    source: mizuno
    basis: assumed
  shell-proportions:
    valid: shell_radius <= 50 * shell_thickness and 0.9 <= outer_height / outer_radius <= 2
    affects: [lifting_utilisation, landing_utilisation]
    message:
      en: >-
        The shell's formulas need a wall of at least 1/50 of the radius, and a height of 0.9 to 2 radii. This dome has a
        wall of {shell_thickness}, a radius of {outer_radius} and a height of {outer_height}. Check it with shell elements.
      ja: >-
        殻の算定式の適用範囲は、壁厚が半径の 1/50 以上、高さが半径の 0.9〜2 倍です。この魚礁は壁厚 {shell_thickness}、半径 {outer_radius}、高さ {outer_height} です。シェル要素による解析で確認してください。
    source: mechanics
    basis: assumed
  many-lifting-points:
    applies: given(lifting_points) and lifting_points > 8
    bound: {lifting_points: 8}
    message:
      en: The shell's formulas were tested for up to 8 lifting points, and the dome would not hold on 8. Thicken the wall, or add bars.
      ja: 殻の算定式は吊り点 8 点までで検証しており、8 点吊りでは照査を満足しません。壁厚または鉄筋量を増してください。
    source: mechanics
    basis: assumed
  thick-shell:
    valid: shell_radius >= 2 * shell_thickness
    affects: [lifting_utilisation, landing_utilisation]
    message:
      en: A wall of {shell_thickness} on a mean radius of {shell_radius} is too thick for shell theory, which needs at most half the radius.
      ja: 中心半径 {shell_radius} に対して壁厚が {shell_thickness} あり、殻理論の適用範囲（中心半径の 1/2 以下）を超えています。
    source: mechanics
    basis: assumed

warnings:
  KC-held:
    about: KC_held
    when: KC_held != KC and not 0.19 <= KC <= 7.35
    message:
      en: KC is {KC}, outside the tests. CD is held at its value for KC = {KC_held}.
      ja: KC 数 {KC} は実験範囲外です。抗力係数は KC = {KC_held} での値としています。

notes:
  no-holes:
    about: shell_volume
    when: not given(mass) and not given(open_fraction)
    message: {en: The weight is that of a wall with no holes., ja: 重量は開口のない壁として求めた。}
  holes:
    about: frontal_area
    when: has_holes
    message: {en: "The holes lessen the weight and the contact area, and not the forces.", ja: 開口は重量と接地面積にのみ考慮し、流体力は低減していない。}
  vented-lift:
    about: wave_lift
    when: underside == "vented" and CL == CL_current
    message:
      en: >-
        Lift decides a dome's stability, and it is in doubt. Here the lift is {lift_force}, for a base that is vented
        to the sea. The coefficient of Mizuno et al. would give {measured_lift}.
      ja: >-
        半球型魚礁の安定は揚力で決まりますが、その値には不確かさがある。ここでは底面に開口があるものとして揚力を
        {lift_force} とした。水野らの係数によれば {measured_lift} である。
  measured-lift:
    about: wave_lift
    message:
      en: >-
        The lift that Mizuno et al. measured is two orders above that of spheres, and they planned to test again.
        Wave pressure on a shell whose inside is sealed from the sea gives nearly their curve (our own estimate).
        So it probably holds for a sealed base and overstates a vented one, where potential flow gives far less.
      ja: >-
        水野らが計測した揚力は球の場合より 2 桁大きく、著者らも再実験を予定していた。内部が海水から遮断された殻に働く波圧を見積もると、ほぼ同じ曲線になる（独自の試算）。したがって実験値は底面が密閉された場合に当てはまり、開口がある場合には過大と考えられる。ポテンシャル流理論による値はこれよりはるかに小さい。

not_covered:
  holes:
    when: not given(open_fraction) and not given(mass)
    message: {en: "Holes in the wall: it is weighed as solid", ja: 壁の開口（開口のないものとして重量を算定している）}
  sideways-force:
    when: waves
    message:
      en: The sideways force in waves, which was 0.1 to 0.3 of the in-line force in the tests
      ja: 波による横力（実験では波向き方向の力の 0.1〜0.3 倍）
  shell-locally:
    when: given(concrete)
    message:
      en: The shell's stresses in waves, around its openings, and in bearing and shear right at a support
      ja: 波による殻の応力、開口部まわりの応力、支点直近の支圧とせん断
