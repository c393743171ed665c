# Choosing an anchor across makers.
choosing.left_out: {en: "Not {products}: {reason}", he: "לא {products}: {reason}", it: "Non {products}: {reason}", zh-Hant: "未列入 {products}：{reason}"}
choosing.none:
  en: I can confirm no anchor for this case.
  he: אין עוגן שאוכל לאשר למקרה הזה.
  it: Per questo caso non posso confermare nessun ancorante.
  zh-Hant: 此情況下沒有可確認的錨栓。
choosing.no_data:
  en: "Its source has no data for this ({what})."
  he: "אין במקור נתונים לכך ({what})."
  it: "La fonte non ha dati per questo caso ({what})."
  zh-Hant: "來源沒有此情況的資料（{what}）。"
choosing.needs:
  en: "Ask about it by name; it needs more data ({what})."
  he: "שאלו עליו בשמו; דרוש נתון נוסף ({what})."
  it: "Chiedilo per nome; serve un altro dato ({what})."
  zh-Hant: "請指名詢問；還需要其他數據（{what}）。"
choosing.two_codes:
  en: ETA and ACI figures are not comparable, and each code factors the loads its own way. Use your project's code.
  he: ערכי ETA ו-ACI אינם בני השוואה, ולכל תקן מקדמי עומס משלו. בחרו לפי התקן של הפרויקט.
  it: I valori ETA e ACI non sono confrontabili, e ogni norma ha i suoi coefficienti sui carichi. Segui la norma del progetto.
  zh-Hant: ETA 與 ACI 的數值不能互相比較，載重係數也各不相同，請依專案採用的規範選擇。
  zh-Hans: ETA 与 ACI 的数值不能互相比较，荷载系数也各不相同，请按项目采用的规范选择。
choosing.reference_conditions:
  en: design loads, and otherwise each source's reference conditions (C20/25, one anchor far from edges); ask about one by name for its full check
  he: עומסי תכן, ובשאר הנתונים תנאי הייחוס של כל מקור (C20/25, עוגן בודד רחוק מקצוות); לבדיקה מלאה שאלו על מוצר בשמו
  it: carichi di progetto e, per il resto, le condizioni di riferimento di ogni fonte (C20/25, ancorante isolato lontano dai bordi); per la verifica completa chiedi il prodotto per nome
  zh-Hant: 載重為設計載重，其餘採各來源的基準條件（C20/25、單支錨栓且遠離邊緣）；完整檢核請指名產品詢問
