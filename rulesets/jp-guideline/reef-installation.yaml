# Lifting and landing, for both reefs.
include: [concrete.yaml]

coefficients:
  lifting_factor: {value: 1.3, source: practice, basis: assumed}
  lowering_speed: {value: 0.8 m/s, source: manual, basis: second-hand}
  ground_modulus:
    value: 50000 kN/m^2
    source: manual
    basis: second-hand
    notes:
      en: The manual's K is 30,000 to 50,000 kN/m², for sandy mud to gravel. The stiffer is taken, which gives the harder landing. It does not cover a landing on rock.
      ja: 設計参考図書の地盤反力係数は、砂泥から砂礫で 30,000〜50,000 kN/m² である。着底衝撃力が大きくなる上限値を用いた。岩盤への着底は対象外である。
  installation_is_short_term: {value: true, source: manual, clause: 2.4.2(1), basis: second-hand}

checks:
  lifting:
    title: {en: Strength in lifting, ja: 吊り上げ時の強度}
    group: strength
    stage: installation
    demand: lifting_utilisation
    capacity: 1
    essential: given(concrete)
    source: manual
    basis: second-hand
  landing:
    title: {en: Strength on landing, ja: 着底時の強度}
    group: strength
    stage: installation
    demand: landing_utilisation
    capacity: 1
    essential: given(concrete)
    source: manual
    basis: second-hand

not_covered:
  lifting-gear:
    about: lifting_force
    message: {en: "Slings, lifting eyes and their anchorage, and slamming as the reef enters the water", ja: 吊りワイヤー、吊り金具とその定着、入水時の衝撃}
