method:
  locator: Procedura di calcolo
  about: [wit_pe_500]
  asked_by: [design_standard unless seismic coating zinc_layer washer]
  title:
    en: Basis of the design method
    he: בסיס שיטת החישוב
    it: Basi del metodo di calcolo
    zh-Hant: 計算方法的依據
  text:
    en: It is a simplified limit-state method after ETAG 001 Annex C, TR029 and the ETA. It ignores supplementary reinforcement and load eccentricity.
    he: זו שיטה מפושטת של מצבים גבוליים לפי ETAG 001 נספח C, TR029 וה-ETA. היא אינה מתחשבת בזיון נוסף ובאקסצנטריות של העומס.
    it: È un metodo semplificato allo stato limite ultimo secondo ETAG 001 allegato C, TR029 ed ETA. Trascura l'armatura aggiuntiva e l'eccentricità del carico.
    zh-Hant: 此為依 ETAG 001 附錄 C、TR029 與 ETA 的簡化極限狀態法，不計補強鋼筋與載重偏心。
    zh-Hans: 此为依 ETAG 001 附录 C、TR029 与 ETA 的简化极限状态法，不计补强钢筋与荷载偏心。
  keywords:
    en: standard, code, guideline, based on, calculation
    he: תקן, הנחיה, מבוסס
    it: norma, linea guida, si basa
    zh-Hant: 規範, 標準, 根據

table-conditions:
  locator: Ancorante isolato
  about: [wit_pe_500]
  title:
    en: Conditions behind the load tables
    he: התנאים של טבלאות העומסים
    it: Ipotesi delle tabelle di carico
    zh-Hant: 載重表的前提條件
    zh-Hans: 荷载表的前提条件
  text:
    en: The tables assume one anchor at its standard depth, clear of edges and neighbours, in C20/25 with a dry or damp hammer-drilled hole, at most 24 °C long-term (40 °C briefly), and cracks within 0.3 mm. Figures in italics are steel failure.
    he: הטבלאות מניחות עוגן בודד בעומק הסטנדרטי, רחוק מקצוות ומשכנים, בבטון C20/25 עם קדח פטישון יבש או לח, עד 24 °C לטווח ארוך (40 °C לזמן קצר) וסדקים עד 0.3 מ"מ. ערך בכתב נטוי הוא כשל פלדה.
    it: Le tabelle presuppongono un ancorante alla profondità standard, lontano da bordi e altri ancoranti, in C20/25 con foro a rotopercussione asciutto o umido, al più 24 °C a lungo termine (40 °C per poco) e fessure entro 0,3 mm. I valori in corsivo sono rotture dell'acciaio.
    zh-Hant: 表值假設單支錨栓、標準埋深、遠離邊緣與其他錨栓、C20/25、乾或濕的電鎚鑽孔、長期最高 24 °C（短期 40 °C）、裂縫不超過 0.3 mm。斜體數值表示鋼材破壞。
  keywords:
    en: assumptions, tabulated values, valid, italics
    he: הנחות, ערכי הטבלה, תקפים, נטוי
    it: condizioni, valori tabellati, valgono, corsivo
    zh-Hant: 假設, 表格, 斜體

allowable:
  locator: Ancorante isolato
  about: [wit_pe_500]
  title:
    en: From design to allowable load
    he: מעומס תכן לעומס מותר
    it: Dal valore di progetto all'ammissibile
    zh-Hant: 由設計值換算容許值
    zh-Hans: 由设计值换算允许值
  text:
    en: The allowable load is the design resistance divided by a conventional factor of 1.4. The design resistance is the characteristic one divided by the material factor γM.
    he: העומס המותר הוא תסבולת התכן חלקי מקדם מוסכם של 1.4. תסבולת התכן היא התסבולת האופיינית חלקי מקדם החומר γM.
    it: Il carico ammissibile è la resistenza di progetto divisa per un coefficiente convenzionale di 1,4. Quella di progetto è la caratteristica divisa per γM.
    zh-Hant: 容許載重等於設計強度除以慣用係數 1.4；設計強度等於特徵強度除以材料係數 γM。
    zh-Hans: 允许荷载等于设计承载力除以惯用系数 1.4；设计承载力等于特征强度除以材料系数 γM。
  keywords:
    en: safety factor, partial factor, NRamm, VRamm, NRd, NRk, characteristic, convert, ratio, derived
    he: מקדם ביטחון, אופייני, המרה, יחס
    it: coefficiente di sicurezza, caratteristico, passare, si ricava, rapporto
    zh-Hant: 安全係數, 特徵值, 換算, 關係
  values:
    - {name: load_factor, value: 1.4}

tension-check:
  locator: Verifica a trazione
  about: [wit_pe_500]
  asked_by: [failure_modes tension]
  title:
    en: Failure modes in tension
    he: אופני הכשל בשליפה
    it: Meccanismi di rottura a trazione
    zh-Hant: 拉力的破壞模式
  text:
    en: "The tension resistance is the least of four: steel, bond (pull-out with a cone), concrete cone and splitting."
    he: "תסבולת השליפה היא הקטנה מארבע: פלדה, הידבקות (שליפה עם קונוס), קונוס בטון וביקוע."
    it: "La resistenza a trazione è la minore di quattro: acciaio, sfilamento con cono, cono di calcestruzzo e fessurazione (splitting)."
    zh-Hant: 拉力強度取四者最小值：鋼材、握裹（拔出併錐體）、混凝土錐體與劈裂。
    zh-Hans: 抗拉承载力取四者最小值：钢材、粘结（拔出并锥体）、混凝土锥体与劈裂。
  keywords:
    en: which checks, mechanisms
    he: אילו בדיקות, מנגנונים
    it: quali verifiche, modi di collasso
    zh-Hant: 檢核項目, 形式
    zh-Hans: 验算项目, 形式

bond:
  locator: NRd,p
  about: [wit_pe_500]
  title:
    en: Bond resistance and embedment
    he: תסבולת ההידבקות ועומק העיגון
    it: Sfilamento e profondità di ancoraggio
    zh-Hant: 握裹強度與埋深
    zh-Hans: 粘结强度与埋深
  text:
    en: Bond resistance is π·d·hef·τRk/γM, so it grows in proportion to the embedment. It is then corrected for concrete class, group, spacing, edges and earthquake.
    he: תסבולת ההידבקות היא π·d·hef·τRk/γM, ולכן גדלה ביחס ישר לעומק. אחר כך מתקנים לפי דרגת הבטון, הקבוצה, המרווח, הקצוות ורעידת אדמה.
    it: La resistenza a sfilamento è π·d·hef·τRk/γM, quindi cresce in proporzione alla profondità. Si corregge poi per classe, gruppo, interasse, bordi e sisma.
    zh-Hant: 握裹強度為 π·d·hef·τRk/γM，與埋深成正比，再依混凝土強度、群錨、間距、邊距與地震修正。
    zh-Hans: 粘结强度为 π·d·hef·τRk/γM，与埋深成正比，再依混凝土强度、群锚、间距、边距与地震修正。
  keywords:
    en: formula, calculated, deeper
    he: נוסחה, מחשבים
    it: formula, si calcola
    zh-Hant: 公式, 計算

group-effect:
  locator: Ψg,Np
  about: [wit_pe_500]
  title:
    en: Group factor on bond
    he: מקדם הקבוצה להידבקות
    it: Coefficiente di gruppo per lo sfilamento
    zh-Hant: 握裹的群錨係數
    zh-Hans: 粘结的群锚系数
  text:
    en: A group's bond gains Ψg = Ψ0 − √(s/scr,Np)·(Ψ0 − 1) ≥ 1, with Ψ0 = √n − (√n − 1)·[d·τRk/(k·√(hef·fcube))]^1.5 ≥ 1. k is 2.3 in cracked and 3.2 in uncracked concrete.
    he: הידבקות של קבוצה מוכפלת ב-Ψg = Ψ0 − √(s/scr,Np)·(Ψ0 − 1) ≥ 1, כאשר Ψ0 = √n − (√n − 1)·[d·τRk/(k·√(hef·fcube))]^1.5 ≥ 1. k הוא 2.3 בבטון סדוק ו-3.2 בלא סדוק.
    it: In gruppo lo sfilamento guadagna Ψg = Ψ0 − √(s/scr,Np)·(Ψ0 − 1) ≥ 1, con Ψ0 = √n − (√n − 1)·[d·τRk/(k·√(hef·fcube))]^1,5 ≥ 1. k vale 2,3 nel fessurato e 3,2 nel non fessurato.
    zh-Hant: 群錨的握裹乘以 Ψg = Ψ0 − √(s/scr,Np)·(Ψ0 − 1) ≥ 1，其中 Ψ0 = √n − (√n − 1)·[d·τRk/(k·√(hef·fcube))]^1.5 ≥ 1；k 在開裂時為 2.3，未開裂為 3.2。
    zh-Hans: 群锚的粘结乘以 Ψg = Ψ0 − √(s/scr,Np)·(Ψ0 − 1) ≥ 1，其中 Ψ0 = √n − (√n − 1)·[d·τRk/(k·√(hef·fcube))]^1.5 ≥ 1；k 在开裂时为 2.3，未开裂为 3.2。
  keywords:
    en: formula, k
    he: נוסחה
    it: formula
    zh-Hant: 公式
  values:
    - {name: k_cracked, value: 2.3}
    - {name: k_uncracked, value: 3.2}

critical-distances:
  locator: scr / ccr
  about: [wit_pe_500]
  title:
    en: How critical distances are found
    he: איך נקבעים המרחקים הקריטיים
    it: Come si trovano le distanze critiche
    zh-Hant: 臨界距離的算法
  text:
    en: Beyond its critical distances an anchor counts as isolated. For the cone scr,N = 3·hef and ccr,N = 1.5·hef. For bond scr,Np = 20·d·√(τRk,ucr/7.5), at most 3·hef, and ccr,Np is half of it.
    he: מעבר למרחקים הקריטיים העוגן נחשב בודד. לקונוס scr,N = 3·hef ו-ccr,N = 1.5·hef. להידבקות scr,Np = 20·d·√(τRk,ucr/7.5), עד 3·hef, ו-ccr,Np הוא מחציתו.
    it: Oltre le distanze critiche l'ancorante è isolato. Per il cono scr,N = 3·hef e ccr,N = 1,5·hef. Per lo sfilamento scr,Np = 20·d·√(τRk,ucr/7,5), al più 3·hef, e ccr,Np ne è la metà.
    zh-Hant: 超過臨界距離即視為單支錨栓。錐體：scr,N = 3·hef、ccr,N = 1.5·hef；握裹：scr,Np = 20·d·√(τRk,ucr/7.5) 且不大於 3·hef，ccr,Np 為其一半。
    zh-Hans: 超过临界距离即视为单支锚栓。锥体：scr,N = 3·hef、ccr,N = 1.5·hef；粘结：scr,Np = 20·d·√(τRk,ucr/7.5) 且不大于 3·hef，ccr,Np 为其一半。
  keywords:
    en: critical spacing, critical edge distance, formula, isolated
    he: מרווח קריטי, מרחק קריטי מהקצה, נוסחה, בודד
    it: interasse critico, distanza critica dal bordo, formula, isolato
    zh-Hant: 臨界間距, 臨界邊距, 公式

spacing-and-edges:
  locator: Ψs / Ψc
  about: [wit_pe_500]
  title:
    en: Formulas for spacing and edges in tension
    he: נוסחאות למרווח ולקצוות בשליפה
    it: Formule per interasse e bordi a trazione
    zh-Hant: 拉力的間距與邊距公式
  text:
    en: In each direction, n anchors give Ψs = [1 + (n − 1)·s/scr]/n and an edge gives Ψc,i = (1 + c/ccr)/2. The nearest edge adds Ψc = 0.7 + 0.3·c/ccr. None exceeds 1.
    he: בכל כיוון, n עוגנים נותנים Ψs = [1 + (n − 1)·s/scr]/n וקצה נותן Ψc,i = (1 + c/ccr)/2. הקצה הקרוב מוסיף Ψc = 0.7 + 0.3·c/ccr. אף מקדם אינו עולה על 1.
    it: In ogni direzione, n ancoranti danno Ψs = [1 + (n − 1)·s/scr]/n e un bordo dà Ψc,i = (1 + c/ccr)/2. Il bordo più vicino aggiunge Ψc = 0,7 + 0,3·c/ccr. Nessuno supera 1.
    zh-Hant: 每個方向上，n 支錨栓的 Ψs = [1 + (n − 1)·s/scr]/n，邊緣的 Ψc,i = (1 + c/ccr)/2；最近的邊緣再乘 Ψc = 0.7 + 0.3·c/ccr。各係數不大於 1。
  keywords:
    en: reduction, several edges
    he: הפחתה, כמה קצוות
    it: riduzione, più bordi
    zh-Hant: 折減, 多個邊緣

cone:
  locator: NRd,c
  about: [wit_pe_500]
  title:
    en: Concrete cone formula
    he: נוסחת קונוס הבטון
    it: Formula del cono di calcestruzzo
    zh-Hant: 混凝土錐體公式
  text:
    en: The cone resistance grows with hef^1.5. The sheet's reference values equal k·√25·hef^1.5/γM, with k = 7.2 in cracked and 10.1 in uncracked concrete.
    he: תסבולת הקונוס גדלה לפי hef^1.5. ערכי הייחוס שבדף שווים ל-k·√25·hef^1.5/γM, עם k = 7.2 בבטון סדוק ו-10.1 בלא סדוק.
    it: La resistenza del cono cresce con hef^1,5. I valori di riferimento della scheda equivalgono a k·√25·hef^1,5/γM, con k = 7,2 nel fessurato e 10,1 nel non fessurato.
    zh-Hant: 錐體強度與 hef^1.5 成正比。資料中的基準值等於 k·√25·hef^1.5/γM，開裂時 k = 7.2，未開裂時 10.1。
  keywords:
    en: calculated, exponent
    he: מחשבים, חזקה
    it: si calcola, esponente
    zh-Hant: 計算, 次方
  values:
    - {name: k_cracked, value: 7.2}
    - {name: k_uncracked, value: 10.1}

splitting-omitted:
  locator: Verifica a fessurazione
  about: [wit_pe_500]
  asked_by: [skipping splitting]
  title:
    en: When the splitting check may be skipped
    he: מתי אפשר לוותר על בדיקת ביקוע
    it: Quando si può omettere la verifica a splitting
    zh-Hant: 何時可免檢核劈裂
    zh-Hans: 何时可免验算劈裂
  text:
    en: Under load, skip splitting if every edge is at least 1.2·ccr,sp away and h ≥ 2·hmin, or if the design assumes cracked concrete with reinforcement that holds cracks to about 0.3 mm. During installation, keeping cmin, smin and hmin with suitable reinforcement is enough.
    he: בעומס מוותרים על בדיקת ביקוע אם כל קצה רחוק 1.2·ccr,sp לפחות וגם h ≥ 2·hmin, או אם התכן הוא לבטון סדוק עם זיון שמגביל סדקים לכ-0.3 מ"מ. בהתקנה די לשמור על cmin, smin ו-hmin עם זיון מתאים.
    it: Sotto carico si omette se ogni bordo dista almeno 1,2·ccr,sp e h ≥ 2·hmin, oppure se si calcola in fessurato con armatura che limita le fessure a circa 0,3 mm. In fase di posa basta rispettare cmin, smin e hmin con armatura idonea.
    zh-Hant: 受力時，若各邊距至少 1.2·ccr,sp 且 h ≥ 2·hmin，或按開裂混凝土設計且有鋼筋將裂縫控制在約 0.3 mm，可免檢核劈裂。安裝時只要滿足 cmin、smin、hmin 並有適當鋼筋即可。
    zh-Hans: 受力时，若各边距至少 1.2·ccr,sp 且 h ≥ 2·hmin，或按开裂混凝土设计且有钢筋将裂缝控制在约 0.3 mm，可免验算劈裂。安装时只要满足 cmin、smin、hmin 并有适当钢筋即可。
  keywords:
    en: omit, ignore, neglect, needed, required, under load
    he: לדלג, להשמיט, להזניח, צריך לבדוק, בעומס
    it: saltare, trascurare, evitare, fessurazione, necessaria, sotto carico
    zh-Hant: 省略, 不用驗算, 忽略, 需要, 受力

splitting:
  locator: Verifica a fessurazione
  about: [wit_pe_500]
  title:
    en: Splitting formula
    he: נוסחת הביקוע
    it: Formula dello splitting
    zh-Hant: 劈裂公式
  text:
    en: Use the cone formulas with ccr,sp = 2·hef·(2.5 − h/hef), kept between hef and 2.4·hef, and scr,sp = 2·ccr,sp; then multiply by (h/hmin)^(2/3), with h at most 2·hef. An edge nearer than ccr,sp should have bars along it.
    he: משתמשים בנוסחאות הקונוס עם ccr,sp = 2·hef·(2.5 − h/hef), בין hef ל-2.4·hef, ועם scr,sp = 2·ccr,sp; ומכפילים ב-(h/hmin)^(2/3), כש-h עד 2·hef. לאורך קצה קרוב מ-ccr,sp מומלץ זיון אורכי.
    it: Si usano le formule del cono con ccr,sp = 2·hef·(2,5 − h/hef), tra hef e 2,4·hef, e scr,sp = 2·ccr,sp; poi si moltiplica per (h/hmin)^(2/3), con h al più 2·hef. Lungo un bordo più vicino di ccr,sp è consigliata armatura longitudinale.
    zh-Hant: 沿用錐體公式，取 ccr,sp = 2·hef·(2.5 − h/hef)（介於 hef 與 2.4·hef）及 scr,sp = 2·ccr,sp，再乘以 (h/hmin)^(2/3)，h 最多取 2·hef。邊距小於 ccr,sp 時建議沿邊配置縱向鋼筋。
  keywords:
    en: calculated, edge reinforcement
    he: מחשבים, זיון בקצה
    it: si calcola, armatura di bordo
    zh-Hant: 計算, 邊緣配筋
