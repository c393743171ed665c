# The guided inspection. Its items have labels but no words: each is only ever asked.
checklist:
  en: checklist, check list, tick list
  it: checklist, check list, lista di controllo, lista di verifica
  he: צ'ק ליסט, צ'קליסט, רשימת תיוג, רשימת התיוג, רשימת בדיקה, רשימת הבדיקה
  zh: 檢查表, 檢核表, 查核表, 檢查清單, 驗收表, 驗收清單, 屋頂檢查表, 屋面檢查表, 屋頂檢查清單, 屋面檢查清單
inspection:
  en: inspection, inspect, inspector
  it: collaudo, ispezione, collaudare, ispezionare, controllo del tetto
  he: בדיקת גג, בדיקת הגג, בדיקת גגות, ביקורת, לבדוק את הגג, נבדוק את הגג, לבדוק גג
  zh: 驗收, 檢驗, 查驗, 屋頂檢查, 屋面檢查, 檢查屋頂, 檢查屋面
roof_standard:
  is_a: [roof]
  patterns:
    - match: '(?:si ?|[ובלה]?ת"?י ?|[ובלה]?תקן )?1556'
go_through:
  kind: grammar
  en: start, begin, run, go through, walk me through, take me through, guide me, let's do, lets do, fill in, fill out,
    ask me, one by one, item by item, want to, i'd like to, help me, let's, lets, do the, do a, do an, step by step,
    walk through
  it: inizia, iniziamo, iniziare, avvia, avviare, cominciamo, guidami, compilare, compiliamo, facciamo, chiedimi,
    voce per voce, punto per punto, voglio fare, vorrei fare, devo fare, aiutami, comincia, fammi, passo passo
  he: התחל, תתחיל, נתחיל, להתחיל את, נעבור על, לעבור על, תעבור איתי, תעביר אותי, תשאל אותי, נמלא, למלא, נעשה, תריץ,
    סעיף סעיף, תעשה איתי, איתי, רוצה, תעזור לי, תדריך אותי, להתחיל, בוא נעשה, בוא נעבור על, בוא נתחיל, בוא נבדוק
  zh: 開始, 帶我, 逐項, 一項一項, 過一遍, 跑一遍, 走一遍, 來做, 填寫, 問我, 我要, 我想, 幫我做, 陪我
guided_inspection:
  means: [go_through checklist, go_through inspection roof, go_through roof_standard, go_through inspection]
  en: start roof inspection
  he: התחל בדיקת גג
  it: inizia collaudo tetto
  zh: 開始屋頂驗收
  label: {en: guided inspection, he: בדיקה סעיף אחר סעיף, it: collaudo voce per voce, zh-Hant: 逐項驗收}
affirmative:
  en: no problem, no problems, all good, as per plan, passed
  it: nessun problema
  he: אין בעיה, אין בעיות, תואם
  zh: 沒問題, 沒有問題
not_affirmative:
  en: failed, defective
  he: נכשל, לקוי, יש בעיה
  it: difforme
  zh: 有問題, 有缺失, 有缺陷
failed_items:
  label: {en: items failed, he: סעיפים שנכשלו, it: voci non conformi, zh-Hant: 不合格項目數}
signed_plan:
  label: {en: 1.1 signed roof plan, he: 1.1 תכנית גג חתומה, it: 1.1 progetto firmato, zh-Hant: 1.1 簽章的屋頂圖說}
built_to_plan:
  label: {en: 1.2 roof built to the plan, he: 1.2 התאמת הגג לתכנית, it: 1.2 tetto conforme al progetto, zh-Hant: 1.2 屋頂與圖說相符}
frame_material:
  label: {en: 2.1 frame material, he: 2.1 חומר השלד, it: 2.1 materiale della struttura, zh-Hant: 2.1 骨架材料}
insulation_as_specified:
  label: {en: 2.3 insulation, he: 2.3 בידוד, it: 2.3 isolamento, zh-Hant: 2.3 隔熱}
sections_and_spacing:
  label: {en: 3.1 sections and spacing, he: 3.1 חתכים ומרווחים, it: 3.1 sezioni e interassi, zh-Hant: 3.1 斷面與間距}
connections_to_plan:
  label: {en: 3.2 connections, he: 3.2 חיבורים, it: 3.2 collegamenti, zh-Hant: 3.2 接合}
bracing_to_plan:
  label: {en: 3.3 bracing and webs, he: 3.3 חיזוקים ואלכסונים, it: 3.3 controventi e diagonali, zh-Hant: 3.3 支撐與腹桿}
frame_fixed_down:
  label: {en: 3.4 fixing to the building, he: 3.4 קיבוע למבנה, it: 3.4 ancoraggio all'edificio, zh-Hant: 3.4 與建築的固定}
tiles_fixed:
  label: {en: 3.5 tile fixing, he: 3.5 קיבוע הרעפים, it: 3.5 fissaggio delle tegole, zh-Hant: 3.5 屋瓦固定}
deck_and_membrane:
  label: {en: 4.1 deck and membrane, he: 4.1 לבידה ואיטום, it: 4.1 tavolato e guaina, zh-Hant: 4.1 夾板與防水層}
ventilation_to_plan:
  label: {en: 5.1 ventilation, he: 5.1 אוורור, it: 5.1 ventilazione, zh-Hant: 5.1 通風}
hatch_and_walkway:
  label: {en: 6.1 hatch and walkway, he: 6.1 פתח כניסה ומדרך, it: 6.1 botola e passerella, zh-Hant: 6.1 檢修口與走道}
flashing_to_plan:
  label: {en: 7.1 flashing, he: 7.1 פחחות, it: 7.1 lattoneria, zh-Hant: 7.1 泛水}
spray_test_dry:
  label: {en: 8.1 spray test, he: 8.1 בדיקת התזה, it: 8.1 prova a spruzzo, zh-Hant: 8.1 噴水試驗}
eaves_box_to_plan:
  label: {en: 9.1 eaves box, he: 9.1 ארגז רוח, it: 9.1 cassonetto, zh-Hant: 9.1 封簷}
eaves_box_material:
  label: {en: 9.2 eaves box material, he: 9.2 חומר ארגז הרוח, it: 9.2 materiale del cassonetto, zh-Hant: 9.2 封簷材料}
covering_laid_properly:
  label: {en: 10.1 tiling, he: 10.1 ריעוף, it: 10.1 posa del manto, zh-Hant: 10.1 鋪瓦}
planes_straight:
  label: {en: 11.1 straight planes and ridges, he: 11.1 ישרות המשטחים והרכסים, it: 11.1 falde e colmi dritti, zh-Hant: 11.1 屋面與屋脊平直}
solar_fitted_properly:
  label: {en: 12.1 solar system, he: 12.1 מערכת סולארית, it: 12.1 impianto solare, zh-Hant: 12.1 太陽能系統}
