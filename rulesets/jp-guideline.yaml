format: 1
name: jp-guideline
title: {en: Conventional Japanese practice, ja: 従来の設計指針による方法}

other_elements: {include: jp-guideline/other-elements.yaml}  # a firm's own types start from these

elements:
  FrameReef: {include: jp-guideline/frame-reef.yaml}
  HemisphereReef: {include: jp-guideline/hemisphere-reef.yaml}
  CylinderPile: {include: jp-guideline/cylinder-pile.yaml}
  PollutionMembrane: {include: jp-guideline/pollution-membrane.yaml}
  NetFence: {include: jp-guideline/net-fence.yaml}
  MooredBuoy: {include: jp-guideline/moored-buoy.yaml}
