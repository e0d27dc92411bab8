# CFmax and CDS are left out: the manual gives no curve, so the project supplies them.
coefficients:
  force_method: {value: maximum_force, source: manual, clause: 15-2-12 – 15-2-21, basis: second-hand}
  tide_alone_ratio: {value: 5.7, source: manual, clause: 2.3.3(2), basis: second-hand}
  tide_factor: {value: 1.58, source: manual, clause: 2.3.3(2), basis: second-hand}
  tall_ratio: {value: 0.3, source: manual, basis: second-hand}

ranges:
  needs-a-sea:
    valid: given(sea)
    affects: [reference_height]
    message:
      en: The maximum-force method starts from a `sea`. This regular wave of {reference_height} is taken as its reference wave, with H1/3 = {reference_significant}.
      ja: 最大力係数法は不規則波（`sea`）を前提とします。ここでは規則波の波高 {reference_height} を基準波高とし、H1/3 = {reference_significant} としています。

notes:
  own-coefficients:
    about: horizontal_force
    message:
      en: The manual gives no curve for CFmax. It and CDS are the engineer's, from tests of this reef or of its members.
      ja: 設計参考図書には最大力係数の算定図がありません。最大力係数と定常流の抗力係数は、この魚礁または部材の実験に基づいて技術者が与える値です。
  one-CFmax:
    about: summed_force
    when: waves
    message:
      en: Every tier has its own velocity, and the CFmax of the whole reef, at the centroid of its projected area.
      ja: 流速は段ごとに求め、最大力係数は魚礁全体の投影面積の図心での値を全段に用いています。
