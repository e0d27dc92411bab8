# Concrete and its bars. A concrete stronger than the tables' last takes that one's stresses.
coefficients:
  concrete_compression:
    of: min(strength_class, 40)
    table: {18: 7 N/mm^2, 21: 8 N/mm^2, 24: 9 N/mm^2, 30: 11 N/mm^2, 40: 14 N/mm^2}
    source: manual
    basis: second-hand
  concrete_shear:
    of: min(strength_class, 40)
    table: {18: 0.40 N/mm^2, 21: 0.42 N/mm^2, 24: 0.45 N/mm^2, 30: 0.50 N/mm^2, 40: 0.55 N/mm^2}
    source: manual
    basis: second-hand
  web_shear:
    of: min(strength_class, 40)
    table: {18: 1.8 N/mm^2, 24: 2.0 N/mm^2, 30: 2.2 N/mm^2, 40: 2.4 N/mm^2}
    source: practice
    basis: assumed
  plain_compression_limit: {value: 5.4 N/mm^2, source: manual, basis: second-hand}
  plain_compression: {value: "min(concrete_strength / 4, plain_compression_limit)", source: manual, basis: second-hand}
  plain_tension:
    of: min(strength_class, 40)
    table: {18: 0.22 N/mm^2, 21: 0.25 N/mm^2, 24: 0.27 N/mm^2, 27: 0.29 N/mm^2, 40: 0.29 N/mm^2}
    source:
      en: A seventh of the tensile strength 0.23·f′^(2/3), up to the fisheries manual's 0.29 N/mm²
      ja: 引張強度 0.23·f′^(2/3) の 1/7（上限は設計参考図書の 0.29 N/mm²）
    basis: assumed
  bar_tension_SR235: {value: 137 N/mm^2, source: manual, basis: second-hand}
  bar_tension_SD295: {value: 176 N/mm^2, source: manual, basis: second-hand}
  bar_tension_SD345: {value: 196 N/mm^2, source: manual, basis: second-hand}
  bar_tension:
    value: if(concrete_bar_grade == "SD345", bar_tension_SD345, concrete_bar_grade == "SD295", bar_tension_SD295, bar_tension_SR235)
    source: manual
    basis: second-hand
  concrete_short_term: {value: 2, source: manual, basis: second-hand}
  bar_short_term: {value: 1.65, source: manual, basis: second-hand}
  modular_ratio: {value: 15, source: practice, basis: assumed}
  concrete_poisson: {value: 0.2, source: practice, basis: assumed}
