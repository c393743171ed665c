name: EN 1993-1-5
edition: "2006"
kind: standard
title:
  en: Steel structures, plated elements
  he: מבני פלדה, רכיבי לוחות
  it: Strutture di acciaio, elementi a lastra
  zh-Hant: 鋼結構板件
