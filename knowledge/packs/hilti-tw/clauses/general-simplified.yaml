simplified-design:
  locator: "§3.1.8"
  about: [hilti]
  title: {en: Calculating with the simplified design tables, he: חישוב בטבלאות התכן המפושטות, it: Calcolo con le tabelle semplificate, zh-Hant: 用簡化設計表計算承載力}
  text:
    en: "The tables give one anchor's ACI design strength, free of edges. A group has n·min(ΦNn·fAN·fRN, ΦNsa) in tension and n·min(ΦVn·fAV·fRV·fHV, ΦVsa) in shear, with a factor for each neighbour (fA), each edge (fR) and the thickness (fHV). The manual does not print the factors."
    he: "הטבלאות נותנות תסבולת תכן לפי ACI לעוגן בודד רחוק מקצוות. לקבוצה: n·min(ΦNn·fAN·fRN, ΦNsa) בשליפה ו-n·min(ΦVn·fAV·fRV·fHV, ΦVsa) בגזירה, עם מקדם לכל שכן (fA), לכל קצה (fR) ולעובי (fHV). המקדמים עצמם אינם מודפסים במדריך."
    it: "Le tabelle danno la resistenza di progetto ACI di un ancorante isolato. Per un gruppo: n·min(ΦNn·fAN·fRN, ΦNsa) a trazione e n·min(ΦVn·fAV·fRV·fHV, ΦVsa) a taglio, con un coefficiente per ogni interasse (fA), ogni bordo (fR) e lo spessore (fHV). Il manuale non riporta i coefficienti."
    zh-Hant: "表值是不受邊距影響的單支 ACI 設計強度。群錨拉力取 n·min(ΦNn·fAN·fRN, ΦNsa)，剪力取 n·min(ΦVn·fAV·fRV·fHV, ΦVsa)；每個間距（fA）、每個邊距（fR）及厚度（fHV）各乘一個係數。手冊未列出係數值。"
  keywords:
    en: simplified tables, formula, group capacity, reduction factors, adjustment factors, multiply, fAN, fRN, fAV, fRV, fHV, Ndes, Vdes
    he: טבלאות מפושטות, נוסחה, קבוצת עוגנים, מקדמי הפחתה, מכפילים
    it: tabelle semplificate, formula, gruppo di ancoranti, coefficienti riduttivi, moltiplicare
    zh-Hant: 簡化表, 公式, 群錨, 錨栓群組, 折減係數, 調整係數, 相乘, 怎麼算
combined-loads:
  locator: "§3.1.8"
  about: [hilti]
  title: {en: Tension and shear together (ACI strength design), he: שליפה וגזירה יחד (תכן לפי ACI), it: Trazione e taglio insieme (ACI), zh-Hant: 拉力與剪力相互作用（ACI 強度設計）}
  text:
    en: "Each factored load must stay within its own design strength, and Nua/Ndes + Vua/Vdes ≤ 1.2. Where one ratio is 0.2 or less, the full strength may be used for the other load."
    he: "כל עומס תכן חייב להיות בתוך התסבולת שלו, וגם Nua/Ndes + Vua/Vdes ≤ 1.2. אם אחד היחסים הוא 0.2 או פחות, מותר לנצל את מלוא התסבולת בכיוון השני."
    it: "Ogni carico di progetto deve restare entro la propria resistenza, e Nua/Ndes + Vua/Vdes ≤ 1,2. Se un rapporto non supera 0,2, per l'altro carico vale l'intera resistenza."
    zh-Hant: "因數化拉力與剪力各不得超過其設計強度，且 Nua/Ndes + Vua/Vdes ≤ 1.2。其中一項比值在 0.2 以下時，另一項可用全額強度。"
  keywords:
    en: interaction equation, formula, combined loading, sum of ratios, limit, ignore small shear, waived, full strength, simplified tables, ACI, check, at the same time
    he: נוסחת אינטראקציה, עומס משולב, סכום היחסים, להזניח, תסבולת מלאה, טבלאות מפושטות, בו זמנית
    it: formula di interazione, verifica combinata, somma dei rapporti, trascurare, resistenza piena, tabelle semplificate, contemporaneamente
    zh-Hant: 相互作用方程式, 互制公式, 拉剪組合, 拉剪複合, 交互作用, 比值相加, 上限, 忽略, 完整強度, 簡化設計表, 簡化表, ACI, 同時受拉受剪, 檢核
  values: [{name: ratio_sum, value: 1.2}, {name: waived_ratio, value: 0.2}]
allowable-from-design:
  locator: "§3.1.8"
  about: [hilti]
  title: {en: Converting an ACI design strength to an allowable load (α ASD), he: המרת תסבולת תכן ACI לעומס מותר (α ASD), it: Da resistenza di progetto ACI a carico ammissibile (α ASD), zh-Hant: ACI 設計強度換算容許荷載（α ASD）}
  text:
    en: "Divide the design strength by α, the mean load factor of the governing combination: α = (1.2D + 1.6L)/(D + L). With 40% dead and 60% live load, α = 1.44."
    he: "מחלקים את תסבולת התכן ב-α, מקדם העומס הממוצע בצירוף הקובע: α = (1.2D + 1.6L)/(D + L). עם 40% עומס קבוע ו-60% שימושי, α = 1.44."
    it: "Si divide la resistenza di progetto per α, il coefficiente medio dei carichi nella combinazione determinante: α = (1,2D + 1,6L)/(D + L). Con 40% permanente e 60% variabile, α = 1,44."
    zh-Hant: "設計強度除以 α，即控制荷載組合的加權平均荷載係數：α = (1.2D + 1.6L)/(D + L)。靜載 40%、活載 60% 時 α = 1.44。"
  keywords:
    en: convert, conversion factor, alpha ASD, LRFD to ASD, working load from design value, dead and live load
    he: המרה, להמיר, מקדם המרה, אלפא, עומס שירות מערך תכן
    it: convertire, conversione, passare da, fattore alfa, carico di esercizio
    zh-Hant: 換算, 轉換, 轉換係數, 換成容許值, 容許應力設計, 靜荷載, 活荷載
  values: [{name: dead_load_factor, value: 1.2}, {name: live_load_factor, value: 1.6}, {name: asd_factor, value: 1.44}]
