name: Adit HI
edition: undated
kind: document
title:
  en: Adit HI shield anchors, data sheet and design method
  he: עוגני נקבה HI של אדיט, דף נתונים ושיטת חישוב
  it: Tasselli Adit HI, scheda tecnica e metodo di calcolo
  zh-Hant: Adit HI 膨脹螺栓技術資料與設計方法
