format: 1
name: offshore
title: {en: "Offshore practice, after DNV, IEC and API", ja: 海洋構造物の慣行（DNV・IEC・API）による方法}
extends: jp-guideline

elements:
  FrameReef: {include: offshore/frame-reef.yaml}
  HemisphereReef: {include: offshore/hemisphere-reef.yaml}
  CylinderPile: {include: offshore/cylinder-pile.yaml}
  PollutionMembrane: {include: offshore/pollution-membrane.yaml}
  NetFence: {include: offshore/net-fence.yaml}
  MooredBuoy: {include: offshore/moored-buoy.yaml}
