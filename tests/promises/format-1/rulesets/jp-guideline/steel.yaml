# Steel grades, in two classes: SKK400, SS400 and SM400, and SKK490 and SM490.
coefficients:
  steel_bending_400: {value: 140 N/mm^2, source: manual, basis: second-hand}
  steel_shear_400: {value: 80 N/mm^2, source: manual, basis: second-hand}
  steel_yield_400: {value: 235 N/mm^2, source: manual, basis: second-hand}
  column_stocky_400: {value: 18, source: manual, basis: second-hand}
  column_slender_400: {value: 92, source: manual, basis: second-hand}
  column_slope_400: {value: 0.82 N/mm^2, source: manual, basis: second-hand}
  column_offset_400: {value: 6700, source: manual, basis: second-hand}

  steel_bending_490: {value: 185 N/mm^2, source: manual, basis: second-hand}
  steel_shear_490: {value: 105 N/mm^2, source: manual, basis: second-hand}
  steel_yield_490: {value: 315 N/mm^2, source: manual, basis: second-hand}
  column_stocky_490: {value: 16, source: manual, basis: second-hand}
  column_slender_490: {value: 79, source: manual, basis: second-hand}
  column_slope_490: {value: 1.2 N/mm^2, source: manual, basis: second-hand}
  column_offset_490: {value: 5000, source: manual, basis: second-hand}

  column_euler: {value: 1.2e6 N/mm^2, source: manual, basis: second-hand}
  steel_modulus: {value: 200 GPa, source: manual, basis: second-hand}
  steel_density: {value: 7850 kg/m^3, source: manual, basis: second-hand}
  steel_short_term: {value: 1.5, source: manual, basis: second-hand}
