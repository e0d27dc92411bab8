# Check it with: designcheck run FILE -o report.html | 実行方法: designcheck run ファイル名 -o report.html
format: 1
title: Beacon pile
language: en            # en or ja | en または ja
ruleset: jp-guideline   # decides the verdict; `designcheck rulesets` lists them | 判定に用いる。一覧は `designcheck rulesets`
compare: [model-tests]  # shown beside it | 比較として併記する

site:
  depth: 5 m            # every quantity has its unit | 数量には必ず単位を付ける
  seabed:
    slope: 1/50
    soil:               # or a list of layers, each with a `thickness` | 層厚（thickness）を付けた層のリストでもよい
      kind: sand        # or clay, which takes `cohesion` | 粘性土は clay とし、粘着力（cohesion）を与える
      submerged_unit_weight: 10 kN/m^3
      friction_angle: 33 deg
      spt_n: 15         # or give subgrade_reaction | 代わりに地盤反力係数（subgrade_reaction）でもよい

load_cases:
  tide:
    current: 0.8 m/s
    wave: {height: 1.5 m, period: 7 s}
  storm:
    short_term: true    # raises the allowable stresses | 許容応力度を割り増す
    water_level: 1 m    # added to the depth | 水深に加算する
    wind: 40 m/s
    wave: {height: 4 m, period: 10 s}
    breaking: true      # adds the impact | 衝撃砕波力を考慮する

elements:
  beacon:
    type: CylinderPile
    diameter: 1.0 m
    wall_thickness: 22 mm
    corrosion_allowance: 3 mm   # or corrosion_rate and design_life | 腐食速度（corrosion_rate）と供用期間（design_life）でもよい
    material: SKK490            # SKK400, SKK490, concrete or timber | SKK400、SKK490、concrete、timber など
    marine_growth: 20 mm
    height: 11 m                # above the seabed | 海底面からの高さ
    embedment: 15 m
    head: free                  # or fixed, under a deck | 上部工に剛結する場合は fixed
    top_mass: 800 kg
    top_area: 1.5 m^2           # exposed to wind | 受風面積
    deflection_limit: 200 mm
