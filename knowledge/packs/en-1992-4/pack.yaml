name: EN 1992-4
edition: "2018"
kind: standard
title:
  en: Design of fastenings in concrete
  he: תכן עיגונים בבטון
  it: Progettazione degli ancoraggi nel calcestruzzo
  zh-Hant: 混凝土錨固設計
