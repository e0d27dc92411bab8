# Marine growth, where an element asks for it and gives no data.
coefficients:
  usual_growth_thickness: {value: 70 mm, source: &growth {en: Fouling without data, ja: 付着生物の標準値}, basis: second-hand}
  usual_growth_weight: {value: 80 N/m^2, source: *growth, basis: second-hand}
  growth_depth: {value: 60 m, source: *growth, basis: second-hand}
