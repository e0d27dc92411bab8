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
  velocity-correction:
    valid: reference_height <= depth and reference_significant <= 0.1 * linear_wavelength
    affects: [velocity_correction]
    message:
      en: >-
        The velocity correction is used for a reference wave up to the depth, and H1/3 up to a tenth of the wavelength.
        This sea has {reference_height} and {reference_significant}. Check its height and period.
      ja: >-
        流速の補正係数は、基準波高が水深以下、H1/3 が波長の 1/10 以下の範囲で用います。この波は基準波高 {reference_height}、H1/3 = {reference_significant} です。波高と周期を確認してください。
    source: practice
    basis: assumed
  slack-water:
    applies: waves and given(current)
    bound: {current_speed: 0 * current_speed}
    message:
      en: With these coefficients the waves pull harder at slack water than with the current. Add a load case with the same sea and no current.
      ja: この係数では、流れがあるときより憩流時のほうが波力が大きくなります。同じ波で流れのない荷重ケースを追加してください。
    source: mechanics
    basis: assumed

notes:
  own-coefficients:
    about: horizontal_force
    message:
      en: The manual gives no curve for CFmax. It and CDS are the engineer's, from tests of this reef or of its members.
      ja: 設計参考図書には最大力係数の算定図がない。最大力係数と定常流の抗力係数は、この魚礁または部材の実験に基づいて技術者が与える値である。
  one-CFmax:
    about: summed_force
    when: waves
    message:
      en: Every tier has its own velocity, and the CFmax of the whole reef, at the centroid of its projected area.
      ja: 流速は段ごとに求め、最大力係数は魚礁全体の投影面積の図心での値を全段に用いた。
