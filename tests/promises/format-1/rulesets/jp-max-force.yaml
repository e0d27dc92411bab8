format: 1
name: jp-max-force
title: {en: "Conventional practice, with the current fisheries manual's reef force", ja: 現行の設計参考図書の最大力係数法による方法}
extends: jp-guideline

elements:
  FrameReef: {include: jp-max-force/frame-reef.yaml}
  HemisphereReef: {include: jp-max-force/hemisphere-reef.yaml}
