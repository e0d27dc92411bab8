coefficients:
  impact_model:
    value: sawaragi
    source: sawaragi
    basis: published
    notes:
      en: >-
        Sawaragi and Nochino incline Goda's front, which lowers the peak and keeps the impulse. They tested it for the
        local load on a 62 mm cylinder. Where no angle is specified the front is vertical, and the pulse is Goda's.
      ja: >-
        椹木・後野の式は合田の波面を傾斜させたもので、力積を保ったまま最大値が小さくなる。直径 62 mm の円柱の局部波力で検証されている。傾斜角の指定がなければ波面は直立とし、合田式と一致する。
