name: Hilti Taiwan
edition: "2026"
kind: document
title:
  en: Hilti Taiwan anchor fastening manual
  he: מדריך העיגון של הילטי טייוואן
  it: Manuale degli ancoranti Hilti Taiwan
  zh-Hant: 喜利得台灣錨栓技術手冊
