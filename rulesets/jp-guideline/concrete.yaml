# Concrete and its bars.
coefficients:
  strongest_listed:
    title: {en: Greatest strength in the table of allowable stresses, ja: 許容応力度の表の最大の設計基準強度}
    symbol: f′_max
    value: 40 N/mm^2
    source: manual
    basis: second-hand
  listed_strength:
    title: {en: Strength that the allowable stresses are read at, ja: 許容応力度を求める設計基準強度}
    symbol: f′_c
    value: min(concrete_strength, strongest_listed)
    source: practice
    basis: assumed
  concrete_compression:
    of: listed_strength
    table: {18 N/mm^2: 7 N/mm^2, 21 N/mm^2: 8 N/mm^2, 24 N/mm^2: 9 N/mm^2, 30 N/mm^2: 11 N/mm^2, 40 N/mm^2: 14 N/mm^2}
    source: manual
    basis: second-hand
  concrete_shear:
    of: listed_strength
    table: {18 N/mm^2: 0.40 N/mm^2, 21 N/mm^2: 0.42 N/mm^2, 24 N/mm^2: 0.45 N/mm^2, 30 N/mm^2: 0.50 N/mm^2, 40 N/mm^2: 0.55 N/mm^2}
    source: manual
    basis: second-hand
  web_shear:
    of: listed_strength
    table: {18 N/mm^2: 1.8 N/mm^2, 24 N/mm^2: 2.0 N/mm^2, 30 N/mm^2: 2.2 N/mm^2, 40 N/mm^2: 2.4 N/mm^2}
    source: practice
    basis: assumed
  plain_compression_limit:
    title: {en: Limit on the allowable compression of plain concrete, ja: 無筋コンクリートの許容圧縮応力度の上限}
    symbol: σ_c,max
    value: 5.4 N/mm^2
    source: manual
    basis: second-hand
  plain_compression: {value: "min(concrete_strength / 4, plain_compression_limit)", source: manual, basis: second-hand}
  plain_tension:
    of: listed_strength
    table: {18 N/mm^2: 0.22 N/mm^2, 21 N/mm^2: 0.25 N/mm^2, 24 N/mm^2: 0.27 N/mm^2, 27 N/mm^2: 0.29 N/mm^2, 40 N/mm^2: 0.29 N/mm^2}
    source:
      en: A seventh of the tensile strength 0.23·f′^(2/3), up to the fisheries manual's 0.29 N/mm²
      ja: 引張強度 0.23·f′^(2/3) の 1/7（上限は設計参考図書の 0.29 N/mm²）
    basis: assumed
  bar_tension_SR235:
    title: {en: Allowable tension of SR235, ja: SR235 の許容引張応力度}
    symbol: σ_SR235
    value: 137 N/mm^2
    source: manual
    basis: second-hand
  bar_tension_SD295:
    title: {en: Allowable tension of SD295, ja: SD295 の許容引張応力度}
    symbol: σ_SD295
    value: 176 N/mm^2
    source: manual
    basis: second-hand
  bar_tension_SD345:
    title: {en: Allowable tension of SD345, ja: SD345 の許容引張応力度}
    symbol: σ_SD345
    value: 196 N/mm^2
    source: manual
    basis: second-hand
  bar_tension:
    value: if(concrete_bar_grade == "SD345", bar_tension_SD345, concrete_bar_grade == "SD295", bar_tension_SD295, bar_tension_SR235)
    source: manual
    basis: second-hand
  concrete_short_term: {value: 2, source: manual, basis: second-hand}
  bar_short_term: {value: 1.65, source: manual, basis: second-hand}
  modular_ratio: {value: 15, source: practice, basis: assumed}
  concrete_poisson: {value: 0.2, source: practice, basis: assumed}
