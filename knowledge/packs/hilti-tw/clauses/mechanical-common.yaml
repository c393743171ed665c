mechanical-scope:
  locator: "§3.3, §3.4"
  about: [hda, hsl4, hsl3r, hst4, hsa, hkd, hus4]
  title:
    en: What the mechanical anchors' load tables assume
    he: מה מניחות טבלאות העומס של העוגנים המכניים
    it: Ipotesi delle tabelle di carico degli ancoranti meccanici
    zh-Hant: 機械錨栓荷載表的適用條件
  text:
    en: The tables are for one correctly set anchor under static load, far from edges and neighbours, in normal concrete of C20/25 (210 kgf/cm² in the ACI tables).
    he: הטבלאות הן לעוגן בודד שהותקן כראוי, בעומס סטטי, רחוק מקצוות ומעוגנים אחרים, בבטון רגיל C20/25 (210 kgf/cm² בטבלאות ACI).
    it: Le tabelle valgono per un ancorante singolo ben posato, con carico statico, lontano da bordi e altri ancoranti, in calcestruzzo ordinario C20/25 (210 kgf/cm² nelle tabelle ACI).
    zh-Hant: 表值適用於正確安裝的單支錨栓、靜態荷載、無邊距與間距影響，常重混凝土 C20/25（ACI 表為 210 kgf/cm²）。
  keywords:
    en: table loads valid for which concrete strength, concrete class, based on, conditions, assumptions, reference concrete
    he: לאיזה חוזק בטון, סוג בטון, תנאים, הנחות, מבוססות, ערכי הטבלה תקפים
    it: carichi in tabella, per che resistenza del calcestruzzo valgono, classe, condizioni, ipotesi, riferiti
    zh-Hant: 表格, 混凝土強度, 以多少強度為準, 前提, 條件, 假設, 基準, 適用
  values:
    - {name: weakest_cylinder, value: 20, unit: MPa}
    - {name: weakest_cube, value: 25, unit: MPa}

mechanical-recommended-loads:
  locator: "§3.4.1 建議負載"
  about: [hst4, hsa, hkd, hus4]
  title:
    en: Safety factor between design resistance and recommended load
    he: מקדם הביטחון בין תסבולת התכן לעומס המומלץ
    it: Coefficiente tra resistenza di progetto e carico raccomandato
    zh-Hant: 設計抗力與建議負載之間的安全係數
  text:
    en: A recommended (working) load is the ETA design resistance divided by a partial factor of 1.4. Compare it with unfactored loads.
    he: העומס המומלץ (שירות) הוא תסבולת התכן לפי ETA חלקי מקדם 1.4. משווים אותו לעומסים לא מוכפלים.
    it: Il carico raccomandato è la resistenza di progetto ETA divisa per il coefficiente 1,4. Va confrontato con i carichi di esercizio.
    zh-Hant: 建議負載等於 ETA 設計抗力除以分項安全係數 1.4，與未乘係數的荷載比較。
  keywords:
    en: safety factor, gamma, convert, difference, allowable, working load, tables
    he: מקדם ביטחון, מקדם בטיחות, המרה, הבדל, עומס שירות, טבלאות
    it: coefficiente di sicurezza, fattore, differenza, ammissibile, passare da, tabelle
    zh-Hant: 安全係數, 分項係數, 換算, 差別, 容許, 差幾倍
  values:
    - {name: load_factor, value: 1.4}

mechanical-critical-distances:
  locator: "§3.4.1, §3.4.5 安裝參數"
  about: [hst4, hsa, hkd, hus4, hsl4, hsl3r]
  title:
    en: Critical distances for the concrete cone
    he: מרחקים קריטיים לקונוס הבטון
    it: Distanze critiche per il cono di calcestruzzo
    zh-Hant: 混凝土錐體破壞的臨界距離
  text:
    en: The cone's critical edge distance is 1.5·h_ef and its critical spacing 3·h_ef. Closer than these, down to the minimum distances, the design load must be reduced.
    he: המרחק הקריטי מהקצה לקונוס הוא 1.5·h_ef והמרווח הקריטי 3·h_ef. קרוב מזה, עד למרחקים המזעריים, חובה להפחית את עומס התכן.
    it: Per il cono la distanza critica dal bordo è 1,5·h_ef e l'interasse critico 3·h_ef. Al di sotto, fino alle distanze minime, il carico di progetto va ridotto.
    zh-Hant: 錐體破壞的臨界邊距為 1.5·h_ef，臨界間距為 3·h_ef。小於此值（但不低於最小距離）時，設計荷載必須折減。
  keywords:
    en: closer than critical, reduce load, formula, times embedment, less than critical spacing or edge distance
    he: פחות מהקריטי, להפחית, נוסחה, פי כמה מהעומק
    it: sotto la distanza critica, ridurre, formula, volte la profondità
    zh-Hant: 小於臨界, 折減, 公式, 幾倍埋深
  values:
    - {name: edge_depths, value: 1.5}
    - {name: spacing_depths, value: 3}

mechanical-splitting:
  locator: "§3.4.1, §3.4.5 安裝參數"
  about: [hst4, hus4, hsa, hkd]
  title:
    en: Splitting distances apply only in uncracked concrete
    he: מרחקי הביקוע חלים רק בבטון לא סדוק
    it: Le distanze per splitting valgono solo nel non fessurato
    zh-Hant: 劈裂臨界距離只適用於非開裂混凝土
  text:
    en: The critical distances for splitting apply only in uncracked concrete. In cracked concrete only those of the concrete cone count.
    he: המרחקים הקריטיים לביקוע חלים רק בבטון לא סדוק. בבטון סדוק קובעים רק המרחקים של קונוס הבטון.
    it: Le distanze critiche per splitting valgono solo in calcestruzzo non fessurato. Nel fessurato contano solo quelle del cono.
    zh-Hant: 劈裂的臨界邊距與間距只適用於非開裂混凝土；開裂混凝土只看混凝土錐體破壞的臨界距離。
  keywords:
    en: respect, check splitting, critical distances govern
    he: לבדוק ביקוע, להתחשב, מרחק קריטי קובע
    it: rispettare, considerare lo spacco, distanze critiche contano
    zh-Hant: 考慮劈裂, 臨界邊距, 臨界間距, 控制

mechanical-coring:
  locator: "§3.3.2, §3.4.1, §3.4.2"
  about: [hda, hsl4, hsl3r, hst4, hsa, hkd, hus4]
  asked_by: [cored unless figure_wanted chemical_anchor]
  title:
    en: Mechanical anchors in a diamond-cored hole
    he: אילו עוגנים מכניים מותרים בקידוח יהלום
    it: Ancoranti meccanici ammessi in foro carotato
    zh-Hant: 哪些機械錨栓可用於鑽石洗孔
  text:
    en: Diamond coring is approved for HSL4, for the stainless HST4-R (not carbon steel HST4) and for HSA M10-M20. The manual does not list it for HDA, HSL-3-R, HKD or HUS4.
    he: קידוח יהלום מאושר ל-HSL4, ל-HST4-R מנירוסטה (לא ל-HST4 מפלדת פחמן) ול-HSA M10-M20. הוא אינו מופיע ל-HDA, HSL-3-R, HKD ו-HUS4.
    it: Il carotaggio è ammesso per HSL4, per l'HST4-R inox (non per l'HST4 zincato) e per HSA M10-M20. Non è previsto per HDA, HSL-3-R, HKD e HUS4.
    zh-Hant: 鑽石洗孔核准用於 HSL4、不鏽鋼 HST4-R（碳鋼 HST4 不可）與 HSA M10-M20；HDA、HSL-3-R、HKD、HUS4 未列入。
    zh-Hans: 水钻成孔核准用于 HSL4、不锈钢 HST4-R（碳钢 HST4 不可）与 HSA M10-M20；HDA、HSL-3-R、HKD、HUS4 未列入。
  keywords:
    en: core drill, allowed, approved, version
    he: כוס יהלום, מותר, מאושר, גרסה
    it: carotatrice, consentito, ammesso, versione
    zh-Hant: 水鑽, 取芯, 允許, 核准

mechanical-cleaning:
  locator: "§3.4.1, §3.4.2, §3.4.5"
  about: [hda, hsl4, hsl3r, hst4, hsa, hkd, hus4]
  asked_by: [dusty unless figure_wanted chemical_anchor, hole_cleaning unless figure_wanted chemical_anchor]
  title:
    en: Which mechanical anchors need no hole cleaning
    he: אילו עוגנים מכניים אינם דורשים ניקוי קדח
    it: Ancoranti meccanici che non richiedono la pulizia del foro
    zh-Hant: 哪些機械錨栓可以免清孔
  text:
    en: "HST4, HSA and HUS4 sizes 8-14 may be set in an uncleaned hammer-drilled hole; HST4 and HUS4 then need a deeper one (HST4: h_nom + 20 mm). Blow out the hole for HUS4 size 16 and all the others."
    he: "HST4, HSA ו-HUS4 בקטרים 8-14 מותרים בקדח פטישון לא מנוקה; HST4 ו-HUS4 דורשים אז קדח עמוק יותר (HST4: h_nom + 20 מ\"מ). ל-HUS4 בקוטר 16 ולכל השאר מנקים את הקדח."
    it: "HST4, HSA e HUS4 da 8 a 14 si possono posare senza pulire il foro a rotopercussione; HST4 e HUS4 lo vogliono allora più profondo (HST4: h_nom + 20 mm). Per la HUS4 da 16 e tutti gli altri il foro va soffiato."
    zh-Hant: HST4、HSA 與 HUS4 8 至 14 號可不清孔（電鎚鑽孔）；此時 HST4 與 HUS4 須鑽深一些（HST4 為 h_nom + 20 mm）。HUS4 16 號及其他錨栓須吹孔。
  keywords:
    en: clean the hole, blow out dust, skip cleaning, necessary
    he: לנקות את החור, נשיפה, אבק, לוותר על ניקוי
    it: pulire il foro, soffiare, polvere, obbligatorio
    zh-Hant: 清孔, 吹灰, 免清孔, 清潔

mechanical-seismic-approvals:
  locator: "§3.3, §3.4"
  about: [hda, hsl3r, hst4, hsa, hkd, hus4]
  asked_by: [seismic unless figure_wanted filling_set not_filling_set steel_fibre one_third chemical_anchor]
  title:
    en: Which mechanical anchors are approved for earthquakes
    he: אילו עוגנים מכניים מאושרים לרעידות אדמה
    it: Ancoranti meccanici omologati per il sisma
    zh-Hant: 哪些機械錨栓有耐震認證
  text:
    en: HST4 and HUS4 have ETA categories C1 and C2; HDA and HSL-3-R are listed for seismic design categories A-F, and HSL4 is qualified too (not HSL4-G M24). HSA and HKD are for static loads only. Seismic figures are printed only for HST4.
    he: ל-HST4 ול-HUS4 יש ETA בקטגוריות C1 ו-C2; HDA ו-HSL-3-R מאושרים לקטגוריות A-F, וגם HSL4 מאושר (חוץ מ-HSL4-G M24). HSA ו-HKD לעומס סטטי בלבד. ערכים סייסמיים מודפסים רק ל-HST4.
    it: HST4 e HUS4 hanno ETA in categoria C1 e C2; HDA e HSL-3-R le categorie sismiche A-F, ed è qualificato anche l'HSL4 (non HSL4-G M24). HSA e HKD sono solo per carichi statici. I valori sismici sono stampati solo per HST4.
    zh-Hant: HST4 與 HUS4 有 ETA C1、C2 認證；HDA 與 HSL-3-R 適用耐震設計類別 A-F，HSL4 亦可（HSL4-G M24 除外）。HSA、HKD 只限靜態荷載。手冊只列 HST4 的耐震強度。
  keywords:
    en: seismic approval, certified, category, C1, C2, suitable, qualified, approved
    he: אישור סייסמי, מאושר, קטגוריה, C1, C2, מתאים, מאושר לרעידות אדמה, אישור
    it: certificazione sismica, certificata, categoria, C1, C2, idoneo, zona sismica, omologato, ammesso
    zh-Hant: 耐震認證, 抗震, 類別, 可用於, 通過, 核准

mechanical-instructions:
  locator: "§3.3, §3.4 安裝說明"
  about: [hda, hsl4, hsl3r, hst4, hsa, hkd, hus4]
  title:
    en: Instructions for use of the mechanical anchors
    he: הוראות ההתקנה של העוגנים המכניים
    it: Istruzioni di posa degli ancoranti meccanici
    zh-Hant: 機械錨栓的安裝使用說明
  text:
    en: Follow the current instructions for use (IFU), packed with each product and online at www.hilti.com.tw. Hilti's technical service gives training and advises on what they do not cover.
    he: פעלו לפי הוראות ההתקנה (IFU) העדכניות, שבכל אריזה ובאתר www.hilti.com.tw. השירות הטכני של הילטי מדריך ומייעץ במקרים שאינם מכוסים.
    it: Segui le istruzioni per l'uso (IFU) aggiornate, presenti in ogni confezione e su www.hilti.com.tw. Il servizio tecnico Hilti offre formazione e assiste nei casi non previsti.
    zh-Hant: 請依最新版安裝使用說明（IFU）施工，包裝內附，也可至 www.hilti.com.tw 下載。未涵蓋的情況與教育訓練請洽喜利得技術服務。
  keywords:
    en: IFU, where to find, download, manual, training
    he: הוראות יצרן, איפה למצוא, להוריד, הדרכה
    it: dove trovo, scaricare, manuale, formazione
    zh-Hant: 說明書, 哪裡下載, 培訓
