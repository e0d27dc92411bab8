include: [mooring.yaml]

coefficients:
  screen_CD:
    title: {en: Drag coefficient of a flat panel, ja: 平面網の抗力係数}
    symbol: C_Ds
    value: 0.04 + (-0.04 + 0.33 * solidity + 6.54 * solidity^2 - 4.88 * solidity^3)
    valid: 0.13 <= solidity <= 0.32
    message:
      en: The panel's drag formula is taken to hold for a solidity from 0.13 to 0.32, and this net has {solidity}.
      ja: 平面網の抗力係数の式の適用範囲は充実率 0.13〜0.32 としていますが、この網は {solidity} です。
    source: loland
    basis: second-hand
  CD:
    value: screen_CD / twine_area_ratio
    source: {en: The twine's drag that gives a flat panel Løland's, ja: 平面網の抗力が Løland の式に一致する値}
    basis: assumed
