include: [water.yaml, reef-stability.yaml, reef-installation.yaml]

coefficients:
  KC_held:
    title: {en: "KC, held within the tested range", ja: 実験範囲内に制限した KC 数}
    symbol: KC′
    value: min(max(KC, 0.19), 7.35)
    source: practice
    basis: assumed
  CD: {value: 2.15 * KC_held^-0.538, source: mizuno, basis: published}
  CM: {value: 1.70, source: mizuno, basis: published}
  CD_current: {value: 0.5, source: practice, basis: assumed}
  CL_current: {value: 11/8, source: {en: Potential flow, ja: ポテンシャル流理論}, basis: assumed}
  CL_measured:
    value: 93.9 * KC^-0.539
    valid: 0.19 <= KC <= 7.35 and 2 <= depth / diameter <= 8 and 0.005 <= depth / (gravity * regular_period^2) <= 0.057
    message:
      en: >-
        The lift was measured for 0.19 ≤ KC ≤ 7.35, 2 ≤ h/D ≤ 8 and 0.005 ≤ h/gT² ≤ 0.057. This case is outside that,
        with KC = {KC}, h = {depth}, D = {diameter} and T = {regular_period}.
      ja: >-
        揚力係数の実験範囲は 0.19 ≤ KC ≤ 7.35、2 ≤ h/D ≤ 8、0.005 ≤ h/gT² ≤ 0.057 です。このケース（KC = {KC}、h = {depth}、D = {diameter}、T = {regular_period}）は範囲外です。
    source: mizuno
    basis: published
  CL:
    value: if(underside == "vented", CL_current, CL_measured)
    source: mechanics
    basis: assumed
  least_lift_ratio:
    value: if(underside == "vented", 1, 0)
    source: {en: No test of Mizuno et al. had less lift than horizontal force, ja: 水野らの全実験で揚力は水平力以上}
    basis: assumed
  CD_landing: {value: CD_current, source: practice, basis: assumed}
  CA: {value: 0.70, source: {en: CM − 1 with the CM of Mizuno et al., ja: 水野らの慣性力係数から 1 を引いた値}, basis: assumed}

checks:
  uplift:
    title: {en: Uplift, ja: 浮き上がり}
    demand: lift_force
    capacity: submerged_weight
    factor: 1.2
    essential: true
    source: practice
    basis: assumed

ranges:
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
    when: KC_held != KC
    message:
      en: KC is {KC}, outside the tests. CD is held at its value for KC = {KC_held}, the nearer end of their range.
      ja: KC 数 {KC} は実験範囲外です。抗力係数は範囲の端（KC = {KC_held}）の値としています。

notes:
  vented-lift:
    about: wave_lift
    when: underside == "vented" and CL == CL_current
    message:
      en: >-
        Lift decides a dome's stability, and it is in doubt. Here the lift is {lift_force}, for a base that is vented
        to the sea. The coefficient of Mizuno et al. would give {measured_lift}.
      ja: >-
        半球型魚礁の安定は揚力で決まりますが、その値には不確かさがあります。ここでは底面に開口があるものとして揚力を
        {lift_force} としました。水野らの係数によれば {measured_lift} です。
  measured-lift:
    about: wave_lift
    message:
      en: >-
        The lift that Mizuno et al. measured is two orders above that of spheres, and they planned to test again.
        Wave pressure on a shell whose inside is sealed from the sea gives nearly their curve (our own estimate).
        So it probably holds for a sealed base and overstates a vented one, where potential flow gives far less.
      ja: >-
        水野らが計測した揚力は球の場合より 2 桁大きく、著者らも再実験を予定していました。内部が海水から遮断された殻に働く波圧を見積もると、ほぼ同じ曲線になります（独自の試算）。したがって実験値は底面が密閉された場合に当てはまり、開口がある場合には過大と考えられます。ポテンシャル流理論による値はこれよりはるかに小さくなります。

not_covered:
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
