# Currents and waves, for every element.
coefficients:
  current_exponent: {value: 1/7, source: manual, clause: 15-2-1, basis: second-hand}
  default_theory: {value: linear, source: practice, basis: assumed}
  design_wave: {value: maximum, source: practice, basis: assumed}
  maximum_wave_ratio: {value: 1.8, source: goda, basis: second-hand}

warnings:
  wave-above-breaking-limit:
    about: regular_height
    when: given(wave) and wave_height > breaking_limit
    message:
      en: The wave of {wave_height} is above the breaking limit here, {breaking_limit}. It is used as typed, which errs on the safe side.
      ja: 波高 {wave_height} は砕波限界 {breaking_limit} を超えています。入力どおりの波高を用いており、安全側の評価です。

notes:
  design-wave:
    about: design_wave_height
    message:
      en: The regular wave taken from the sea is {design_wave}, {design_wave_height}, at the significant period. The highest wave gives about three times the drag of the significant wave.
      ja: 不規則波から{design_wave}（{design_wave_height}、有義波周期）を取り出して規則波として用いています。最高波による抗力は有義波の約 3 倍です。
