# Check it with: designcheck run FILE -o report.html | 実行方法: designcheck run ファイル名 -o report.html
format: 1
title: Net fence
language: en            # en or ja | en または ja
ruleset: jp-guideline   # decides the verdict; `designcheck rulesets` lists them | 判定に用いる。一覧は `designcheck rulesets`
service_life: 1 year    # for the lines' wear and ageing | 係留索の摩耗・劣化の算定に用いる

site:
  depth: 5 m            # every quantity has its unit | 数量には必ず単位を付ける
  seabed: {friction: 0.6, slope: 0}

load_cases:
  tide:
    current: 0.4 m/s
    direction: 0 deg    # from the net's normal | 網の法線からの角度
    wind: 15 m/s
  oblique:
    current: 0.4 m/s
    direction: 45 deg
    # wave: {height: 0.5 m, period: 5 s}

elements:
  net:
    type: NetFence
    height: 4 m
    width: 20 m         # one panel, between anchor lines | パネル 1 枚の幅（係留間隔）
    sag: 2 m            # of a span in plan | 平面のサグ
    panels: 1           # linked panels share their anchors | 連結する枚数（アンカーを共有する）
    sides: free         # or held, on posts | held は側端を支柱に固定
    mesh:
      shape: square     # or diamond | square（角目）または diamond（菱目）
      hanging_ratio: 1  # hung width over taut width | 仕立て率（1 − 縮結）
      bar_length: 100 mm      # from knot to knot | 脚長（目合の半分）
      twine_diameter: 3 mm
      density: 950 kg/m^3     # polyethylene 950, nylon 1140 | ポリエチレン 950、ナイロン 1140
      breaking_load: 1.2 kN   # one twine, at a knot | 網糸 1 本の結節強度
    sinker_weight: 60 N/m     # in water, per metre of width | 幅 1 m あたりの水中重量
    sinker_layout: uniform    # or corners | corners は下部両端に配置
    fouling: false            # true adds growth to the twine and the floats | true で網糸とフロートの付着生物を考慮
    required_height: 3 m
    float: {diameter: 0.2 m, mass: 1.5 kg/m}
    anchor_buoy: 800 N        # buoyancy of a buoy on each line | 各係留索のアンカーブイの浮力
    mooring:
      line: {length: 25 m, weight: 15 N/m, stiffness: 20 MN, breaking_load: 60 kN}   # weight in water | weight は水中重量
      anchor: {type: block, mass: 2 t, density: 2300 kg/m^3}
