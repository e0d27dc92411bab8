format: 1
name: model-tests
title: {en: The same checks with the five papers' coefficients and models, ja: 5 編の論文の係数とモデルによる方法}
extends: jp-guideline

elements:
  FrameReef: {include: model-tests/frame-reef.yaml}
  HemisphereReef: {include: model-tests/hemisphere-reef.yaml}
  CylinderPile: {include: model-tests/cylinder-pile.yaml}
  PollutionMembrane: {include: model-tests/pollution-membrane.yaml}
  NetFence: {include: model-tests/net-fence.yaml}
  MooredBuoy: {include: model-tests/moored-buoy.yaml}
