"""What curtains, nets and buoys have: lines, anchors, floats and fouling."""
