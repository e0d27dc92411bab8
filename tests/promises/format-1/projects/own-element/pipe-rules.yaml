# The rules for the firm's own element. The coefficients are examples: put in your own, with their source.
format: 1
name: pipe-rules
title: {en: Office practice for pipes, ja: 海底管の社内基準}
extends: jp-guideline   # for the rules of currents and waves, with their ranges

sources:
  memo: {en: Example office memo on pipes, ja: 海底管に関する社内資料（例）}

elements:
  SeabedPipe:
    coefficients:
      CD: {value: 0.7, source: memo, basis: assumed}
      CM: {value: 3.29, valid: KC <= 100, source: memo, basis: assumed}
      CL: {value: 0.9, source: memo, basis: assumed}
    checks:
      stability:
        title: {en: Stability on the bed, ja: 海底面上の安定}
        demand: needed_weight
        capacity: submerged_weight
        factor: 1.1
        essential: true
        source: memo
    not_covered:
      spans: {message: {en: "Scour, free spans and the pipe's strength.", ja: 洗掘、フリースパン、管体の強度。}}
