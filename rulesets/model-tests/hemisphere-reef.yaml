coefficients:
  CD: {value: 2.15 * KC^-0.538, valid: &tested 0.19 <= KC <= 7.35, source: mizuno, basis: published}
  CM: {value: 1.70, valid: *tested, source: mizuno, basis: published}
  CL: {value: CL_measured, source: mizuno, basis: published}
  least_lift_ratio: {value: 0, source: mizuno, basis: published}
