name: Würth WIT-PE 500
edition: "03/19"
title:
  en: WIT-PE 500 injection system, designers' data sheet
  he: מערכת ההזרקה WIT-PE 500, דף נתונים למתכננים
  it: Sistema a iniezione WIT-PE 500, scheda tecnica per progettisti
  zh-Hant: WIT-PE 500 注射式錨固系統設計資料
