# Check it with: designcheck run FILE -o report.html | 実行方法: designcheck run ファイル名 -o report.html
format: 1
title: Silt curtain
language: en            # en or ja | en または ja
ruleset: jp-guideline   # decides the verdict; `designcheck rulesets` lists them | 判定に用いる。一覧は `designcheck rulesets`
compare: [model-tests]  # shown beside it | 比較として併記する

site:
  depth: 10 m           # every quantity has its unit | 数量には必ず単位を付ける
  tide: {high: 1 m, low: 0 m}   # above the datum of the depth | 水深の基準面からの潮位
  seabed:
    friction: 0.6       # between a block and the bed | 方塊アンカーと海底の摩擦係数
    slope: 0            # 0 for a level bed, or such as 1/30 | 水平なら 0、ほかに 1/30 など

load_cases:
  working:
    current: 0.1 m/s
  rough:
    current: 0.1 m/s
    wave: {height: 0.5 m, period: 4 s}
    wind: 15 m/s

elements:
  curtain:
    type: PollutionMembrane
    position: hanging         # or standing, on the bed | hanging（垂下型）または standing（自立型）
    height: 4 m
    width: 20 m               # one span, between anchor lines | 1 スパン（係留索の間隔）
    sag: 2 m                  # of a span in plan | 平面のサグ
    sinker_weight: 80 N/m     # in water | 水中重量
    required_height: 3 m      # or by load case: {working: 3 m, rough: 0 m} | 荷重ケースごとの指定も可: {working: 3 m, rough: 0 m}
    fabric_strength: 98 kN/m  # fabric #300; #500 holds 163 kN/m and #800 261 kN/m | #300 の値。#500 は 163 kN/m、#800 は 261 kN/m
    float:
      diameter: 0.4 m
      buoyancy: 980 N/m       # the maker's figure; or give the mass | メーカー値。代わりに質量（mass）でもよい
    fouling: false            # true, or {thickness: 20 mm, weight: 30 N/m^2} | 付着生物。true または {thickness: 20 mm, weight: 30 N/m^2}
    anchor_buoy: 1.5 kN       # buoyancy of a buoy on each line | 各係留索のアンカーブイの浮力
    mooring:
      line:                   # or a list of segments and weights, from the anchor up | 区間やシンカーをアンカー側から並べた一覧も可
        length: 35 m
        material: chain       # or wire, nylon, polyester, polypropylene | ほかに wire、nylon、polyester、polypropylene
        grade: 2              # 2, 3, R3 or R4 | 2、3、R3、R4
        diameter: 16 mm       # or give weight and breaking_load | 水中重量（weight）と破断荷重（breaking_load）の直接入力も可
        service_life: 2 year  # for wear and ageing | 摩耗・劣化の算定に用いる
      anchor:
        type: block           # or drag, with a soil; or rated | 把駐アンカーは drag とし底質（soil）を書く。把駐力の指定は rated
        mass: 6 t             # in air | 空中質量
        density: 2300 kg/m^3
