name: ETAG 001 Annex C
edition: "2010"
kind: standard
title:
  en: Design methods for metal anchors
  he: שיטות תכן לעוגני מתכת
  it: Metodi di progetto per ancoranti metallici
  zh-Hant: 金屬錨栓設計方法
