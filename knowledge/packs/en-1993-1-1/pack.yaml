name: EN 1993-1-1
edition: "2005"
kind: standard
title:
  en: Steel structures, general rules
  he: מבני פלדה, כללים כלליים
  it: Strutture di acciaio, regole generali
  zh-Hant: 鋼結構通則
