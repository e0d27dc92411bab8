# The design wave that is taken from a sea, for every element.
coefficients:
  steepest_surf_slope:
    title: {en: Steepest seabed of Goda's breaking formulas, ja: 合田の砕波の式を適用できる海底勾配の上限}
    symbol: m_max
    value: 1/10
    source: goda
    basis: assumed

ranges:
  record-too-short:
    valid: record_waves >= 100
    affects: [record_height]
    message:
      en: The record has {record_waves} waves. Its statistics and its extremes need 100 or more.
      ja: 記録の波数が {record_waves} 波です。統計量と極値の推定には 100 波以上が必要です。
    source: practice
  slope-not-given:
    applies: given(sea) and not given(typed_seabed_slope) and depth_limited
    bound: {wave_slope: steepest_surf_slope}
    message:
      en: >-
        The depth limits this sea's waves, and the seabed's slope is not given. On a slope of {steepest_surf_slope} they
        break higher. Write `seabed.slope`, as `0` if the seabed is level.
      ja: >-
        波高は水深で制限されていますが、海底勾配が未入力です。勾配が {steepest_surf_slope} の場合は砕波限界波高が大きくなります。`seabed.slope` を書いてください（水平なら `0`）。
    source: goda
  surf-on-steep-slope:
    applies: given(sea) and depth_limited
    valid: wave_slope <= steepest_surf_slope
    affects: [design_wave_height]
    message:
      en: >-
        The depth limits this sea's waves, and Goda's formulas for that hold on slopes up to {steepest_surf_slope}. This
        one is {wave_slope}. Give the design wave at the site as a `wave`, from a model test or a wave model.
      ja: >-
        波高は水深で制限されていますが、合田の式の適用範囲は海底勾配 {steepest_surf_slope} 以下です（入力値 {wave_slope}）。模型実験や波浪変形計算による設置地点の設計波を `wave` で与えてください。
    source: goda
    basis: assumed
  fetch-too-short:
    applies: given(sea_fetch)
    valid: governing_fetch >= 1
    affects: [wind_sea_height]
    message:
      en: >-
        Wilson's formula is used from a dimensionless fetch of 1, and this wind has {governing_fetch}. Check the fetch
        and its unit, or give the sea's height and period.
      ja: >-
        ウィルソンの式は無次元吹送距離 1 以上で用いますが、この風では {governing_fetch} です。吹送距離とその単位を確かめるか、有義波高と有義波周期を入力してください。
    source: practice
    basis: assumed

notes:
  unlimited-wind:
    about: wind_sea_height
    when: not given(sea_wind_duration)
    message:
      en: The wind is taken to blow for at least {minimum_wind_duration}, so that the fetch limits the sea.
      ja: 風は最小吹送時間 {minimum_wind_duration} 以上吹き続け、波の発達は吹送距離で制限されるものとする。
  no-refraction:
    about: offshore_height
    when: not given(sea_refraction) and not given(sea_diffraction)
    message:
      en: The deep-water height is taken as the equivalent one, so refraction and diffraction neither raise nor lower it.
      ja: 屈折係数と回折係数は 1 とし、沖波波高をそのまま換算沖波波高とした。

not_covered:
  no-tide:
    when: not given(site_tide) and not given(water_level)
    message: {en: "Other water levels, since no tide is given", ja: 潮位の変動（潮位は設定していない）}
