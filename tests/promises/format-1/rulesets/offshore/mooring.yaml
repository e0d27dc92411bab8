# Lines and anchors, for every moored element. The factors are those of an intact mooring.
coefficients:
  line_factor: {value: "if(dynamic_analysis, 1.67, 2.0)", source: api, basis: second-hand}
  anchor_sliding_factor: {value: 1.6, source: api, basis: second-hand}
  anchor_lifting_factor: {value: 2.0, source: api, basis: second-hand}

checks:
  line: {source: api, basis: second-hand}
  anchor_sliding: {source: api, basis: second-hand}
  anchor_lifting: {source: api, basis: second-hand}
