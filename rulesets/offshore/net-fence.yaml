coefficients: {}
