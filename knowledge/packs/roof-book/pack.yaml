# Locators letter the chapters A to G for א to ז. Pages are those of the book's table of contents.
name: Raviv roof guide
edition: undated, to SI 1556 (2005)
title:
  en: Ilan Raviv, guide to designing and building roofs
  he: אילן רביב, המדריך לתכנון והתקנת גגות
  it: Ilan Raviv, guida alla progettazione e alla posa dei tetti
  zh-Hant: Ilan Raviv 屋頂設計與施工手冊
  zh-Hans: Ilan Raviv 屋面设计与施工手册
