coefficients:
  CD: {value: 'if(shape == "sphere", 0.6, 1.17)', source: onaka, basis: published}
  CA: {value: 'if(shape == "sphere", 0.3, 0.7)', source: onaka, basis: published}
  tension_rule: {value: dynamic, source: onaka, basis: published}

checks:
  slack: {source: onaka, basis: published}
