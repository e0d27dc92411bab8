include: [water.yaml, reef-stability.yaml]

coefficients:
  CD_angular:
    title: {en: Drag coefficient of plates and square bars, ja: 板・角材の抗力係数}
    symbol: C_Da
    value: 2.0
    source: osaka
    basis: published
  CD_round:
    title: {en: Drag coefficient of round bars, ja: 円形部材の抗力係数}
    symbol: C_Dr
    value: 1.0
    source: practice
    basis: assumed
  CD:
    value: if(member_shape == "round", CD_round, CD_angular)
    source: osaka
    basis: published
  CM: {value: 2.0, source: practice, basis: assumed}
