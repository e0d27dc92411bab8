# 1 種類の魚礁を 3 地点に沈設する業務の例。数値は例示のためのものである。
format: 1
title: 沖合魚礁 安定計算書
language: ja
document: {number: R-101, location: 例示海域（3 地点）, purpose: 角型魚礁の波と流れに対する安定を照査する。}
service_life: 30 year
remarks: {site.tide: 潮位表（例示）, site.seabed.friction: 砂質の海底の値}

site:   # 3 地点に共通の条件
  tide: {high: 1.8 m, low: 0 m}   # 基準面（水深の起点）からの高さ
  seabed: {friction: 0.6, allowable_pressure: 100 kPa, slope: 1/100}
sites:
  北沖: {depth: 28 m}
  中央: {depth: 34 m}
  南沖: {depth: 42 m, seabed: {slope: 1/50}}

load_cases:   # 30 年確率の沖波。照査ごとに最も厳しい潮位と方向を求める
  東の波:
    sea: {significant_height: 4.6 m, significant_period: 10 s, offshore: true, comes_from: 東, return_period: 30 year, refraction: 0.95}
    current: 0.5 knot
  南南東の波:
    sea: {significant_height: 6 m, significant_period: 12 s, offshore: true, comes_from: 南南東, return_period: 30 year, refraction: 0.9}
    current: 0.5 knot
  南西の波:
    sea: {significant_height: 5.2 m, significant_period: 11 s, offshore: true, comes_from: 南西, return_period: 30 year, refraction: 0.85, diffraction: 0.9}
    current: 0.5 knot

elements:
  角型魚礁:   # 沈設後の向きは定まらないため、heading は書かない
    type: FrameReef
    mass: 26 t
    density: 2450 kg/m^3
    member_width: 0.45 m
    enclosed_volume: 0 m^3
    base: {width: 5 m, contact_area: 8.2 m^2}
    tiers:
      下段: {height: 1.25 m, area: {0 deg: 4.4 m^2, 45 deg: 6.2 m^2}}
      上段: {height: 1.25 m, area: {0 deg: 3.6 m^2, 45 deg: 5.1 m^2}}
