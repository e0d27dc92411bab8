coefficients:
  CD: {value: 2.15 * KC^-0.538, valid: &tested 0.19 <= KC <= 7.35, source: mizuno, basis: published}
  CM: {value: 1.70, valid: *tested, source: mizuno, basis: published}
  CL: {value: CL_measured, source: mizuno, basis: published}
  least_lift_ratio: {value: 0, source: mizuno, basis: published}
  default_theory:
    value: stokes3
    source: mizuno
    basis: published
    notes:
      en: Mizuno et al. reduced their tests with third-order Stokes theory, so their coefficients belong with it.
      ja: 水野らは第3次ストークス波理論で実験を整理しているため、その係数は同じ理論と組み合わせて用います。
