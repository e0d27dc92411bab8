# A sea that is the return value of wave observations.
coefficients:
  extrapolation_ratio: {value: 3, source: practice, basis: assumed}
  least_observed_share:
    title: {en: Least share of the span that is observed, ja: 測得率の下限}
    value: 0.7
    source: practice
    basis: assumed
  least_observed_season:
    title: {en: "Least observed month, against the mean month", ja: 月別観測時間の平均に対する比の下限}
    value: 0.5
    source: practice
    basis: assumed

ranges:
  observations-too-short:
    valid: sea_return_period <= extrapolation_ratio * observed_time
    affects: [return_height]
    message:
      en: >-
        The return period of {sea_return_period} is more than {extrapolation_ratio} times the {observed_time} that were
        observed. Add more years to `observations`, or type a published design wave.
      ja: >-
        再現期間 {sea_return_period} が有効統計年数 {observed_time} の {extrapolation_ratio} 倍を超えています。`observations` に観測年を追加するか、公表されている設計波を入力してください。
  observations-have-gaps:
    valid: observed_share >= least_observed_share and observed_season >= least_observed_season
    affects: [return_height]
    message:
      en: >-
        The observations have large gaps: {observed_share} of their span was observed, and the least observed month has
        {observed_season} of the mean month's time. Storms may be missing. Fill the gaps, or leave out the poor years.
      ja: >-
        観測データに長い欠測があります（測得率 {observed_share}、観測時間が最も短い月は平均の {observed_season}）。高波を取り逃がしているおそれがあります。欠測を補うか、欠測の多い年を除いてください。
  no-law-fits:
    valid: extreme_law_fits
    affects: [return_height]
    message:
      en: >-
        Goda's tests reject every law for these storms. Look at the fit with `designcheck extremes`, check the highest
        storms for a faulty value, and try another `threshold` or `keep_above`.
      ja: >-
        すべての分布関数が棄却基準により棄却されました。`designcheck extremes` で当てはめを確認し、上位の極大値に異常値がないか確かめ、`threshold` または `keep_above` を変えてみてください。
