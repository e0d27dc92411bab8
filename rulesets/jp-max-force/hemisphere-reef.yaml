notes:
  dome-by-morison:
    about: horizontal_force
    message:
      en: The maximum-force method needs the width of a reef's members. A dome keeps Morison's formula, with the only coefficients measured for its shape.
      ja: 最大力係数法は部材幅を用いる方法である。半球型魚礁には、この形状で唯一計測された係数によるモリソン式を用いる。
