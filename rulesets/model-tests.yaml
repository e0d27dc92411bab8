format: 1
name: model-tests
title: {en: Conventional Japanese practice with coefficients from published model tests, ja: 従来の設計指針に既往の模型実験の係数を用いる方法}
extends: jp-guideline

elements:
  FrameReef: {include: model-tests/frame-reef.yaml}
  HemisphereReef: {include: model-tests/hemisphere-reef.yaml}
  CylinderPile: {include: model-tests/cylinder-pile.yaml}
  PollutionMembrane: {include: model-tests/pollution-membrane.yaml}
  NetFence: {include: model-tests/net-fence.yaml}
  MooredBuoy: {include: model-tests/moored-buoy.yaml}
