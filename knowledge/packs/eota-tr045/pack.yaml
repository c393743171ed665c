name: EOTA TR 045
edition: "2013"
kind: standard
title:
  en: Design of anchors for seismic actions
  he: תכן עוגנים לרעידות אדמה
  it: Progetto degli ancoranti in zona sismica
  zh-Hant: 錨栓耐震設計
