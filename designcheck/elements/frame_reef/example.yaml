# Check it with: designcheck run FILE -o report.html | 実行方法: designcheck run ファイル名 -o report.html
format: 1
title: Frame reef
language: en            # en or ja | en または ja
ruleset: jp-guideline   # decides the verdict; `designcheck rulesets` lists them | 判定に用いる。一覧は `designcheck rulesets`

site:
  depth: 30 m           # every quantity has its unit | 数量には必ず単位を付ける
  seabed:
    friction: 0.6       # concrete on rubble 0.6, on rock 0.5 | コンクリートと捨石 0.6、岩盤 0.5
    allowable_pressure: 150 kPa
    slope: 1/100        # 0 if it is level | 水平なら 0

load_cases:             # with no direction, the worst one governs | 方向を省くと最も不利な方向で照査する
  tide:
    current: 1 knot
  storm:
    current: 0.3 m/s
    wave: {height: 4 m, period: 10 s}

elements:
  reef:
    type: FrameReef
    mass: 20 t
    density: 2450 kg/m^3
    base: {width: 5 m, contact_area: 4 m^2}
    enclosed_volume: 0 m^3   # the water inside panels or walls | 板や壁が内包する水の体積
    # fouling: true     # marine growth; it needs member_width | 付着生物（member_width が必要）
    tiers:              # from the seabed up; an area is the sum of the members' projections | 海底から順に。面積は部材の投影面積の合計
      lower: {height: 2 m, area: {0 deg: 9 m^2, 45 deg: 11 m^2}}
      upper: {height: 2 m, area: {0 deg: 7 m^2, 45 deg: 9 m^2}}
    # To check the members too, write these in place of mass, density, base and tiers: | 部材も照査するには、mass、density、base、tiers の代わりに次を書く:
    # concrete: {strength: 24 N/mm^2, bar_grade: SD295}
    # frame:
    #   cube: 2 m
    #   section: {material: concrete, shape: bar, width: 250 mm, bars: 4, bar: D16, cover: 40 mm, stirrups: {bar: D10, spacing: 150 mm}}
