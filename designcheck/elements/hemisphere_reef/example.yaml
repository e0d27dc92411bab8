# Check it with: designcheck run FILE -o report.html | 実行方法: designcheck run ファイル名 -o report.html
format: 1
title: Hemispherical reef
language: en            # en or ja | en または ja
ruleset: jp-guideline   # decides the verdict; `designcheck rulesets` lists them | 判定に用いる。一覧は `designcheck rulesets`
compare: [model-tests]  # shown beside it | 比較として併記する

site:
  depth: 20 m           # every quantity has its unit | 数量には必ず単位を付ける
  seabed:
    friction: 0.6       # concrete on rubble 0.6, on rock 0.5 | コンクリートと捨石 0.6、岩盤 0.5
    allowable_pressure: 100 kPa
    slope: 1/100        # 0 if it is level | 水平なら 0

load_cases:
  tide:
    current: 0.5 m/s
  storm:
    wave: {height: 4 m, period: 10 s}

elements:
  dome:
    type: HemisphereReef
    diameter: 4 m
    wall_thickness: 0.5 m   # or give the mass | 代わりに質量（mass）でもよい
    # height: 2.5 m         # if it is no hemisphere | 半球でない場合の高さ
    open_fraction: 0        # the share of the wall that is holes | 壁の開口率
    density: 2300 kg/m^3
    underside: vented       # or sealed, which has far more lift | sealed（密閉）では揚力がはるかに大きい
    concrete: {strength: 30 N/mm^2, bar_grade: SD345}   # for lifting and landing | 吊り上げと着底の照査に用いる
    reinforcement: {bar: D19, spacing: 150 mm, cover: 70 mm}   # hoop bars at each face; none is plain concrete | 円周方向鉄筋（両面）。省くと無筋
    lifting_points: 4       # evenly round the rim | 下縁に等間隔
