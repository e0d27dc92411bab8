# Currents and waves, for every element.
include: [design-sea.yaml, observations.yaml]

coefficients:
  current_exponent: {value: 1/7, source: manual, clause: 15-2-1, basis: second-hand}
  default_theory: {value: linear, source: practice, basis: assumed}
  design_wave: {value: maximum, source: practice, basis: assumed}
  maximum_wave_ratio: {value: 1.8, source: goda, basis: second-hand}
  current_in_wave: {value: false, source: practice, basis: assumed}
  steady_share: {value: 0.9, source: practice, basis: assumed}
  stokes_ursell_limit:
    title: {en: Maximum Ursell number for a Stokes theory, ja: ストークス波理論を適用できるアーセル数の上限}
    symbol: U_r,max
    value: 30
    source: practice
    basis: assumed

ranges:
  stokes-out-of-range:
    applies: theory == "stokes3" or theory == "stokes5"
    valid: ursell_number <= stokes_ursell_limit and not near_breaking
    affects: [steady_wave]
    message:
      en: >-
        A Stokes theory needs an Ursell number up to {stokes_ursell_limit}, and a height up to {steady_share} of the
        highest steady wave, {highest_steady_wave}. This wave has {ursell_number} and {regular_height}.
        Write `theory: stream`.
      ja: >-
        ストークス波理論の適用範囲は、アーセル数 {stokes_ursell_limit} 以下、波高が限界波高 {highest_steady_wave} の {steady_share} 倍以下です。この波はアーセル数 {ursell_number}、波高 {regular_height} です。`theory: stream` と書いてください。
    source: stokes

warnings:
  wave-above-breaking-limit:
    about: regular_height
    when: given(wave) and wave_height > breaking_limit
    message:
      en: The wave of {wave_height} is above the breaking limit here, {breaking_limit}. It is used as typed, which errs on the safe side.
      ja: 波高 {wave_height} は砕波限界 {breaking_limit} を超えています。入力どおりの波高を用いており、安全側の評価です。
  level-seabed:
    about: design_wave_height
    when: not given(typed_seabed_slope) and depth_limited
    message:
      en: The depth limits this sea's waves, and the seabed is taken as level. On a slope they break higher, so give `seabed.slope`.
      ja: 波高は水深で制限されていますが、海底を水平としています。勾配があると砕波限界波高が大きくなるため、`seabed.slope` を与えてください。

notes:
  design-wave:
    about: design_wave_height
    message:
      en: The regular wave taken from the sea is {design_wave}, {design_wave_height}, at the significant period. The highest wave gives about three times the drag of the significant wave.
      ja: 不規則波から{design_wave}（{design_wave_height}、有義波周期）を取り出して規則波として用いた。最高波による抗力は有義波の約 3 倍である。
  theory-of-ruleset:
    about: theory
    when: waves and not given(wave_theory) and not given(sea_theory) and not linear and asked_theory != "auto"
    message:
      en: >-
        The load case names no wave theory, so the usual one for this structure is used: {theory}. The wave's
        Ursell number is {ursell_number}, and it is {regular_height} high where the highest steady wave is {highest_steady_wave}.
      ja: >-
        荷重ケースに波動理論の指定がないため、この構造物の標準の理論（{theory}）を用いた。アーセル数は {ursell_number}、波高は {regular_height}（限界波高 {highest_steady_wave}）である。
  theory-automatic:
    about: theory
    when: waves and asked_theory == "auto"
    message:
      en: >-
        The theory chosen is {theory}, for an Ursell number of {ursell_number} and a height of {regular_height}, where the
        highest steady wave is {highest_steady_wave}. Linear theory serves up to an Ursell number of 1 and 10 % of that
        height, Stokes's fifth order up to 15 and 60 %, and the stream function beyond.
      ja: >-
        アーセル数 {ursell_number}、波高 {regular_height}（限界波高 {highest_steady_wave}）から{theory}を選んだ。アーセル数 1 以下かつ限界波高の 10 % 以下は微小振幅波理論、15 以下かつ 60 % 以下は第5次ストークス波、それを超える場合は流れ関数法とする。
  wave-scaled:
    about: steady_wave
    when: theory == "stream" and near_breaking
    message:
      en: >-
        The wave of {regular_height} is above {steady_share} of the highest steady wave, {highest_steady_wave}. It is solved
        at {solved_height}, and its surface, velocities and accelerations are scaled by the ratio of the heights.
      ja: >-
        波高 {regular_height} は限界波高 {highest_steady_wave} の {steady_share} 倍を超える。波高 {solved_height} で解を求め、水位、流速および加速度を波高の比で割り増した。
