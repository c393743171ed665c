# The calculation sheet.
sheet.title: {en: Calculation sheet, he: דף חישוב, it: Scheda di calcolo, zh-Hant: 計算書}
sheet.save: {en: Save as a file, he: שמירה כקובץ, it: Salva come file, zh-Hant: 另存檔案, zh-Hans: 保存文件}
sheet.question: {en: Question, he: השאלה, it: Domanda, zh-Hant: 問題}
sheet.result: {en: Result, he: תוצאה, it: Risultato, zh-Hant: 結果}
sheet.answered: {en: Answer, he: תשובה, it: Risposta, zh-Hant: 回覆}
sheet.needs_input: {en: "Not calculated: an input is missing", he: "לא חושב: חסר נתון", it: "Non calcolato: manca un dato", zh-Hant: 未計算：缺少條件}
sheet.declined: {en: Not calculated, he: לא חושב, it: Non calcolato, zh-Hant: 未計算}
sheet.pass: {en: ✓ Passes, he: ✓ עובר, it: ✓ Verificato, zh-Hant: ✓ 通過}
sheet.fail: {en: ✗ Fails, he: ✗ לא עובר, it: ✗ Non verificato, zh-Hant: ✗ 不通過}
sheet.met: {en: ✓ OK, he: ✓ תקין, it: ✓ OK, zh-Hant: ✓ 符合}
sheet.not_met: {en: ✗ Fails, he: ✗ חורג, it: ✗ No, zh-Hant: ✗ 不符}
sheet.inputs: {en: Inputs as read, he: הנתונים כפי שנקראו, it: Dati letti, zh-Hant: 輸入條件}
sheet.assumptions: {en: Assumptions, he: הנחות, it: Ipotesi, zh-Hant: 假設條件}
sheet.checks: {en: Checks and utilisation, he: בדיקות וניצולת, it: Verifiche e utilizzo, zh-Hant: 檢核項目與使用率, zh-Hans: 验算项目与利用率}
sheet.working: {en: Working, he: מהלך החישוב, it: Calcolo, zh-Hant: 計算過程}
sheet.warnings: {en: Warnings, he: אזהרות, it: Avvertenze, zh-Hant: 注意事項}
sheet.erratum: {en: erratum, he: תיקון טעות, it: errata, zh-Hant: 勘誤}
sheet.unconfirmed: {en: unconfirmed, he: לא אומת, it: non confermato, zh-Hant: 未經核對}
sheet.unused: {en: not taken into account, he: לא נלקח בחשבון, it: non considerato, zh-Hant: 未納入考量, zh-Hans: 未计入}
sheet.project: {en: Project, he: פרויקט, it: Cantiere, zh-Hant: 工程名稱}
sheet.checked_by: {en: Checked by, he: נבדק על ידי, it: Controllato da, zh-Hant: 審核人}
sheet.signed: {en: Date and signature, he: תאריך וחתימה, it: Data e firma, zh-Hant: 日期與簽章}
sheet.responsibility:
  en: This sheet does not replace the responsible engineer, who should check its inputs and assumptions.
  he: הדף אינו מחליף את המהנדס האחראי, ועליו לבדוק את הנתונים ואת ההנחות.
  it: La scheda non sostituisce il tecnico responsabile, che deve controllarne dati e ipotesi.
  zh-Hant: 本計算書不能取代負責的工程師，輸入與假設條件應由其確認。
sheet.read_by_rules: {en: The question was read by fixed rules., he: השאלה נקראה לפי כללים קבועים., it: La domanda è stata letta con regole fisse., zh-Hant: 問題由固定規則判讀。}
sheet.read_by_model:
  en: A language model read the question; it wrote none of the figures.
  he: מודל שפה קרא את השאלה; אף מספר לא נכתב על ידו.
  it: La domanda è stata letta da un modello linguistico, che non ha scritto alcun valore.
  zh-Hant: 問題由語言模型判讀，數值皆非由模型產生。

sheet.drawing: {en: "Drawing to scale, in mm", he: "שרטוט בקנה מידה, במ\"מ", it: "Disegno in scala, in mm", zh-Hant: 比例圖（mm）}
sheet.drawing.anchor_plan:
  en: "Plan. Heavy line: edge. Dashed: concrete cone."
  he: "מבט על. קו עבה: קצה. מקווקו: חרוט הבטון."
  it: "Pianta. Linea spessa: bordo. Tratteggio: cono di calcestruzzo."
  zh-Hant: 平面圖。粗線：邊緣；虛線：混凝土錐體。
sheet.drawing.anchor_section: {en: Section, he: חתך, it: Sezione, zh-Hant: 剖面圖}
sheet.drawing.rafter:
  en: The rafter, with its span and design load on plan
  he: הקורה, עם המפתח ועומס התכן בהיטל האופקי
  it: Il travetto, con luce e carico di progetto in pianta
  zh-Hant: 椽條及其水平投影跨距與設計載重
  zh-Hans: 椽条及其水平投影跨度与设计荷载
sheet.drawing.truss:
  en: "Member forces in kgf. Thin (+): tension. Heavy (−): compression."
  he: "כוחות במוטות בק\"ג. קו דק (+): מתיחה. קו עבה (−): לחיצה."
  it: "Sforzi nelle aste in kgf. Linea sottile (+): trazione. Spessa (−): compressione."
  zh-Hant: 桿件內力（kgf）。細線（+）：拉力；粗線（−）：壓力。
sheet.drawing.section: {en: "Section {name}", he: "חתך {name}", it: "Sezione {name}", zh-Hant: "{name} 斷面", zh-Hans: "{name} 截面"}
sheet.drawing.bolts: {en: Bolt holes and the direction of the load, he: חורי הברגים וכיוון העומס, it: Fori dei bulloni e direzione del carico, zh-Hant: 螺栓孔位與受力方向}
