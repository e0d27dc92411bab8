include: [reef-stability.yaml]

coefficients:
  CD_steady:
    title: {en: Drag coefficient of a rough round bar in steady flow, ja: 定常流中の粗面円形部材の抗力係数}
    symbol: C_DS
    value: 1.05
    source: dnv
    basis: second-hand
  C_pi:
    title: {en: Wake amplification at KC = 12, ja: KC = 12 での後流による増幅率}
    symbol: C_π
    value: 1.50 - 0.024 * (12 / CD_steady - 10)
    source: dnv
    basis: second-hand
  CD_round:
    value: if(waves, CD_steady * C_pi, CD_steady)
    source: dnv
    basis: second-hand
    notes:
      en: A reef's bars are taken as rough with growth. In waves the wake's amplification is taken at its maximum, for KC = 12.
      ja: 部材は付着生物により粗面とみなした。波の中では、後流による増幅率を最大値（KC = 12）とした。
