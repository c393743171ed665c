name: EOTA TR 029
edition: "2010"
kind: standard
title:
  en: Design of bonded anchors
  he: תכן עוגנים כימיים
  it: Progetto degli ancoranti chimici
  zh-Hant: 化學錨栓設計
