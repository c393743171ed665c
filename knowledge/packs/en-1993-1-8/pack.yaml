name: EN 1993-1-8
edition: "2005"
kind: standard
title:
  en: Steel structures, joints
  he: מבני פלדה, מחברים
  it: Strutture di acciaio, collegamenti
  zh-Hant: 鋼結構接合
