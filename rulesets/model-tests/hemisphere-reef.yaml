coefficients:
  CD:
    value: 2.15 * KC^-0.538
    valid: 0.19 <= KC <= 7.35 and KC >= current_KC and not is_spheroid
    message:
      en: >-
        CD was measured on a hemisphere in waves alone, for 0.19 ≤ KC ≤ 7.35. This case has KC = {KC}, and is outside
        that or has a much faster current or another shape. Use `jp-guideline`, or give a `CD` from your own test.
      ja: >-
        抗力係数は、半球について波のみの条件、0.19 ≤ KC ≤ 7.35 で計測された値です。このケース（KC = {KC}）は範囲外であるか、流れが卓越するか、形状が異なります。`jp-guideline` を用いるか、実験による `CD` を入力してください。
    source: mizuno
    basis: published
  CM: {value: 1.70, valid: 0.19 <= KC <= 7.35, source: mizuno, basis: published}
  CL_measured:
    valid: 0.19 <= KC <= 7.35 and 2 <= depth / diameter <= 8 and 0.005 <= depth / (gravity * regular_period^2) <= 0.057
    message:
      en: >-
        The lift was measured for 0.19 ≤ KC ≤ 7.35, 2 ≤ h/D ≤ 8 and 0.005 ≤ h/gT² ≤ 0.057. This case is outside that,
        with KC = {KC}, h = {depth}, D = {diameter} and T = {regular_period}.
      ja: >-
        揚力係数の実験範囲は 0.19 ≤ KC ≤ 7.35、2 ≤ h/D ≤ 8、0.005 ≤ h/gT² ≤ 0.057 です。このケース（KC = {KC}、h = {depth}、D = {diameter}、T = {regular_period}）は範囲外です。
  CL: {value: CL_measured, source: mizuno, basis: published}
  least_lift_ratio: {value: 0, source: mizuno, basis: published}
  default_theory:
    value: stokes3
    source: mizuno
    basis: published
    notes:
      en: Mizuno et al. reduced their tests with third-order Stokes theory, so their coefficients belong with it.
      ja: 水野らは第3次ストークス波理論で実験を整理しているため、その係数は同じ理論と組み合わせて用いる。

ranges:
  CL_measured-out-of-range: {applies: false}  # here the coefficient's own range holds, with no bound
