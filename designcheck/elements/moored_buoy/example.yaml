# Check it with: designcheck run FILE -o report.html | 実行方法: designcheck run ファイル名 -o report.html
format: 1
title: Submerged wave gauge buoy
language: en            # en or ja | en または ja
ruleset: jp-guideline   # decides the verdict; `designcheck rulesets` lists them | 判定に用いる。一覧は `designcheck rulesets`

site:
  depth: 40 m           # every quantity has its unit | 数量には必ず単位を付ける
  seabed: {friction: 0.6, slope: 0}

load_cases:
  tide:
    current: 0.5 m/s
  storm:
    current: 0.3 m/s
    sea:                # or a measured record: {record: levels.csv} | 観測波形の場合は {record: levels.csv}
      significant_height: 4 m
      significant_period: 9 s
      spectrum: goda    # or bretschneider-mitsuyasu, jonswap | ほかに bretschneider-mitsuyasu、jonswap
      duration: 3 h
      seed: 1           # the same seed gives the same report | 同じシードなら同じ計算書になる

elements:
  gauge:
    type: MooredBuoy
    position: submerged # on a taut line, or floating on a catenary | 緊張係留の海中ブイ。表面ブイは floating
    shape: sphere       # a cylinder stands upright and has a height too | cylinder（直立円柱）では height も書く
    diameter: 0.74 m
    mass: 90 kg
    wave_gauge: {tolerance: 5 %, tilt_correction: true}   # leave it out for a plain buoy | 波高計がなければ省略する
    mooring:
      line:
        length: 30 m    # from the anchor to the buoy's centre | アンカーからブイ中心まで
        material: polyester
        diameter: 16 mm
        service_life: 2 year
      anchor: {type: block, mass: 1.2 t, density: 2300 kg/m^3}
