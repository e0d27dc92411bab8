coefficients:
  CD:
    value: 0.92
    valid: not waves and given(product) and product == "Great-Reef 225A"
    message:
      en: CD = {CD} was measured only in a steady current, on the product Great-Reef 225A. This case has waves, or another frame.
      ja: 抗力係数 {CD} は、製品 Great-Reef 225A について定常流中でのみ計測された値です。このケースは波があるか、別の魚礁です。
    source: osaka
    basis: published
    notes:
      en: >-
        CD = 0.92 was measured on one open frame, Great-Reef 225A, at 1/50 scale in a wind tunnel: steady flow at
        Re = 2×10⁵, with the bed's friction ignored. The wake was surveyed face-on only, and that survey was reused for 45°.
      ja: >-
        抗力係数 0.92 は、Great-Reef 225A の 1/50 模型一体について風洞で計測された値である（定常流、Re = 2×10⁵、床面の摩擦は無視）。後流の計測は正面方向のみで、45° にも同じ計測値が用いられている。
