coefficients:
  curtain_method: {value: deflected, source: yasui, clause: (4), basis: published}
