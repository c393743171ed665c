name: ACI 318
edition: "2019"
kind: standard
title:
  en: Structural concrete, anchoring chapter
  he: בטון מבני, פרק העיגון
  it: Calcestruzzo strutturale, capitolo sugli ancoraggi
  zh-Hant: 結構混凝土規範錨固章
