adhesive-table-conditions:
  locator: "§3.2 靜態載重設計"
  about: [hilti_adhesive]
  title: {en: Conditions and service temperature of the adhesive load tables, he: תנאי טבלאות העומס של הדבקים וטמפרטורת השירות, it: Condizioni e temperatura di esercizio delle tabelle dei chimici, zh-Hant: 化學錨栓荷載表的適用條件與使用溫度}
  text:
    en: "The tables are for one anchor under static load in 210 kgf/cm² concrete, clear of edges, steel failure included, at up to 43 °C long-term and 55 °C short-term."
    he: "הטבלאות הן לעוגן בודד בעומס סטטי בבטון 210 kgf/cm², רחוק מקצוות, כולל כשל פלדה, עד 43 °C לטווח ארוך ו-55 °C לטווח קצר."
    it: "Le tabelle valgono per un ancorante con carico statico in calcestruzzo da 210 kgf/cm², lontano dai bordi, acciaio compreso, fino a 43 °C a lungo termine e 55 °C a breve."
    zh-Hant: "表值適用於靜態載重下的單支錨栓：混凝土 210 kgf/cm²、無邊距間距影響、已含鋼材破壞，長期 43 °C、短期 55 °C 以下。"
  keywords:
    en: service temperature, temperature range A, maximum temperature, how hot, heat, valid, assumptions, based on, concrete strength of the tables, load table
    he: טמפרטורת שירות, טמפרטורה מקסימלית, תחום טמפרטורות, תקפות, הנחות, מבוססות, חוזק בטון, טבלאות העומס
    it: temperatura di servizio, temperatura massima, intervallo di temperatura, validità, ipotesi, si basano, classe del calcestruzzo, tabelle di carico
    zh-Hant: 溫度範圍 A, 最高溫度, 耐溫, 耐熱, 幾度, 前提, 假設, 依據, 混凝土強度, 設計強度表, 表格
  values:
    - {name: long_term_temperature, value: 43, unit: degC}
    - {name: short_term_temperature, value: 55, unit: degC}
    - {name: table_concrete, value: 210, unit: kgf/cm2}
reduced-edge-distance:
  locator: "§3.2 安裝條件"
  about: [hy_200, re_500, re_100]
  title: {en: "A rod 44 mm from the edge, at reduced torque", he: "מוט 44 מ\"מ מהקצה, במומנט מופחת", it: Barra a 44 mm dal bordo con coppia ridotta, zh-Hant: 邊距縮至 44 mm 時的扭力折減}
  text:
    en: "With HY 200, RE 500 and RE 100 (not HVU2) a rod may stand 44 mm from an edge if the torque is cut to 0.3·Tinst for a spacing between 5d and 410 mm, or to 0.5·Tinst for a wider one."
    he: "עם HY 200, RE 500 ו-RE 100 (לא HVU2) מותר מוט במרחק 44 מ\"מ מהקצה אם המומנט מופחת ל-0.3·Tinst במרווח שבין 5d ל-410 מ\"מ, או ל-0.5·Tinst במרווח גדול יותר."
    it: "Con HY 200, RE 500 e RE 100 (non HVU2) una barra può stare a 44 mm dal bordo se la coppia scende a 0,3·Tinst per interassi tra 5d e 410 mm, o a 0,5·Tinst per interassi maggiori."
    zh-Hant: "HY 200、RE 500、RE 100（不含 HVU2）的螺桿邊距可縮至 44 mm，條件是降低扭力：間距在 5d 至 410 mm 之間用 0.3·Tinst，間距更大用 0.5·Tinst。"
  keywords:
    en: closer than the minimum edge distance, exception, lower torque, condition
    he: פחות מהמרחק המזערי, חריג, להפחית מומנט, תנאי
    it: sotto la distanza minima, eccezione, ridurre la coppia, condizione
    zh-Hant: 小於最小邊距, 例外, 降低扭矩, 減少扭力, 邊距不足
  values:
    - {name: reduced_edge_distance, value: 44, unit: mm}
    - {name: torque_share_close, value: 0.3}
    - {name: torque_share_wide, value: 0.5}
    - {name: spacing_in_diameters, value: 5}
    - {name: wide_spacing, value: 410, unit: mm}
adhesive-choice:
  locator: "§3.2.1, 錨栓選擇指引"
  about: [hilti_adhesive]
  asked_by: [contrast chemical_anchor unless figure_wanted duration]
  title: {en: Which Hilti adhesive to choose, he: איזה דבק של הילטי לבחור, it: Quale resina Hilti scegliere, zh-Hant: 喜利得化學錨栓怎麼選}
  text:
    en: "HY 200 is a fast-curing hybrid mortar (1 h at 22 °C) and the only one for grouted block. RE 500 V3 is a slow, high-performance epoxy (6.5 h), also for cored and flooded holes; RE 100 an everyday epoxy (12 h); HVU2 a capsule that cures in 5 min. All suit cracked and uncracked concrete. Choose by moisture, drilling method, cure time, bond, temperature and creep."
    he: "HY 200 הוא דבק היברידי מהיר (שעה ב-22 °C) והיחיד לבלוק ממולא. RE 500 V3 הוא אפוקסי איטי וחזק (6.5 שעות), גם לקידוח יהלום ולקדח מוצף; RE 100 אפוקסי לשימוש יומיומי (12 שעות); HVU2 אמפולה שמתקשה ב-5 דקות. כולם לבטון סדוק ולא סדוק. בוחרים לפי רטיבות, שיטת קידוח, זמן התקשות, הידבקות, טמפרטורה וזחילה."
    it: "HY 200 è una resina ibrida rapida (1 h a 22 °C), l'unica per blocchi riempiti. RE 500 V3 è un'epossidica lenta ad alte prestazioni (6,5 h), anche per fori carotati e allagati; RE 100 un'epossidica per uso corrente (12 h); HVU2 una fiala che indurisce in 5 min. Tutte per calcestruzzo fessurato e non. Scegli per umidità, foratura, tempi, aderenza, temperatura e creep."
    zh-Hant: "HY 200 是快速固化的混合砂漿（22 °C 時 1 小時），也是唯一可用於灌漿砌塊者。RE 500 V3 是慢速固化的高性能環氧樹脂（6.5 小時），可用於洗孔與積水孔；RE 100 是一般用環氧樹脂（12 小時）；HVU2 是 5 分鐘固化的膠囊。四者皆適用開裂與未開裂混凝土。選用時考量含水狀況、鑽孔方式、固化時間、黏結強度、溫度與潛變。"
  keywords:
    en: choose, select, compare, versus, fastest, quickest, slow cure, type of resin, suitable, approved base materials, range, epoxy or hybrid, difference between, HY 200 or RE 500, RE 100, HVU2, better
    he: לבחור, השוואה, הכי מהיר, איטי, סוג הדבק, מתאים, אילו דבקים, הבדל בין, עדיף
    it: scegliere, confronto, più veloce, rapida, lenta, tipo di resina, adatta, gamma, differenza tra, meglio
    zh-Hant: 選擇, 選哪, 哪款, 哪一種, 比較, 最快, 快乾, 慢乾, 種類, 適用基材, 環氧樹脂, 參數, 差別, 不同, 哪個好
adhesives-in-water:
  locator: "§3.2.3, §3.2.4"
  about: [hilti_adhesive]
  asked_by: [flooded unless figure_wanted mechanical_anchor, wet unless figure_wanted mechanical_anchor, water_depth]
  title: {en: "Adhesives in damp, flooded and underwater holes", he: "דבקים בקדח לח, מוצף ומתחת למים", it: "Resine in fori umidi, allagati e sott'acqua", zh-Hant: 潮濕、積水與水下孔可用的藥劑}
  text:
    en: "All four may be set in damp (water-saturated) concrete. Only RE 500 V3 and RE 100 may go in water-filled or underwater holes, hammer-drilled; RE 100 down to 50 m (165 ft). The load tables do not cover wet holes."
    he: "את כל הארבעה מותר להתקין בבטון לח (רווי). רק RE 500 V3 ו-RE 100 מותרים בקדח מלא מים או מתחת למים, בקידוח פטישון; RE 100 עד עומק 50 מ' (165 רגל). טבלאות העומס אינן מכסות קדח רטוב."
    it: "Tutte e quattro si posano in calcestruzzo umido (saturo). Solo RE 500 V3 e RE 100 vanno in fori pieni d'acqua o sommersi, a rotopercussione; RE 100 fino a 50 m (165 ft). Le tabelle di carico non coprono i fori bagnati."
    zh-Hant: "四款都可用於潮濕（水飽和）混凝土。積水孔與水下只能用 RE 500 V3 與 RE 100，且須電鎚鑽孔；RE 100 水深可達 50 m（165 ft）。荷載表不涵蓋濕孔。"
  keywords:
    en: wet hole, submerged, standing water, rain, water depth, deepest, how deep, metres, install, suitable, limit
    he: רטוב, תת ימי, מים עומדים, גשם, עומק מים, הכי עמוק, להתקין, מתאים, עומק המים
    it: foro bagnato, immerso, acqua stagnante, pioggia, profondità, metri, posare, adatta, profondità dell'acqua
    zh-Hant: 水中, 泡水, 含水孔洞, 有水, 下雨, 水深, 最深, 深度, 施工, 安裝, 適用, 水深, 限制
  errata: [hilti-tw/underwater-ticks]
  values: [{name: water_depth, value: 50, unit: m}]
adhesives-in-cored-holes:
  locator: "§3.2.1"
  about: [hilti_adhesive]
  asked_by: [cored unless figure_wanted mechanical_anchor, cored which_tool unless mechanical_anchor]
  title: {en: Adhesives in diamond-cored holes, he: דבקים בקידוח יהלום, it: Resine in fori carotati, zh-Hant: 鑽石洗孔可用的藥劑}
  text:
    en: "Cored holes are approved for RE 500 V3 (in cracked concrete only after roughening with the TE-YRT tool), HVU2, and HY 200 with a HIT-Z rod only (flush with water, then compressed air). Not for RE 100. The load tables are for hammer drilling."
    he: "קידוח יהלום מאושר ל-RE 500 V3 (בבטון סדוק רק אחרי חספוס בכלי TE-YRT), ל-HVU2, ול-HY 200 רק עם מוט HIT-Z (שטיפה במים ואז אוויר דחוס). לא ל-RE 100. טבלאות העומס הן לקידוח בפטישון."
    it: "I fori carotati sono ammessi per RE 500 V3 (nel fessurato solo dopo irruvidimento con TE-YRT), HVU2, e HY 200 solo con barra HIT-Z (lavare con acqua, poi aria compressa). Non per RE 100. Le tabelle di carico sono per la rotopercussione."
    zh-Hant: "鑽石洗孔可用 RE 500 V3（開裂混凝土須先以 TE-YRT 工具打毛）、HVU2，以及僅限搭配 HIT-Z 螺桿的 HY 200（須以水沖再用壓縮空氣清孔）；RE 100 不可。荷載表為電鎚鑽孔的數值。"
  keywords:
    en: core drilling, drilling methods, roughening tool, TE-YRT, cracked, approved, extra tool, cored hole, go in, use in, can be used, diamond drilled hole, special tool
    he: כוס יהלום, שיטות קידוח, כלי חספוס, סדוק, מאושר, כלי נוסף, קדח יהלום, אפשר להשתמש, מותר, כלי מיוחד
    it: carotatrice, metodi di foratura, utensile irruvidire, fessurato, ammesso, attrezzo, foro carotato, si può usare, utensile
    zh-Hant: 取芯, 鑽孔方式, 打毛工具, 鑿毛, 開裂混凝土, 核准, 搭配工具, 洗孔, 水鑽, 可以用, 能用, 特殊工具, 手續
  errata: [hilti-tw/re-100-coring-and-block]
adhesives-in-masonry:
  locator: "§3.2.1, §3.2.2"
  about: [hilti_adhesive]
  asked_by: [grouted_block approval unless figure_wanted]
  title: {en: Which adhesive is approved for grouted block, he: איזה דבק מאושר לבלוק ממולא, it: Quale resina è approvata per i blocchi riempiti, zh-Hant: 哪款藥劑核准用於灌漿砌塊}
  text:
    en: "Only HY 200 is approved for fully grouted concrete block (ESR-4878, AC58), hammer-drilled or with a hollow bit. RE 500 V3, RE 100 and HVU2 are for concrete only."
    he: "רק HY 200 מאושר לבלוק בטון ממולא כולו (ESR-4878, AC58), בקידוח פטישון או במקדח חלול. RE 500 V3, RE 100 ו-HVU2 הם לבטון בלבד."
    it: "Solo HY 200 è approvata per blocchi di calcestruzzo interamente riempiti (ESR-4878, AC58), a rotopercussione o con punta cava. RE 500 V3, RE 100 e HVU2 sono solo per calcestruzzo."
    zh-Hant: "只有 HY 200 核准用於完全灌漿的混凝土砌塊（ESR-4878、AC58），可用電鎚或空心鑽頭。RE 500 V3、RE 100 與 HVU2 僅用於混凝土。"
  keywords:
    en: CMU, masonry, block wall, suitable, can be used
    he: קיר בלוקים, מתאים, להשתמש
    it: muratura, muro di blocchi, adatta, usare
    zh-Hant: 磚石, 砌塊牆, 灌漿磚, 適用, 可用
  errata: [hilti-tw/re-100-coring-and-block]
hit-z-cleaning:
  locator: "§3.2.1, §3.2.2"
  about: [hit_z]
  asked_by: [hit_z dusty unless figure_wanted, hit_z hole_cleaning unless figure_wanted]
  title: {en: When a HIT-Z hole needs no cleaning, he: מתי אין צורך לנקות קדח ל-HIT-Z, it: Quando il foro per HIT-Z non va pulito, zh-Hant: HIT-Z 何時可以不清孔}
  text:
    en: "With HY 200, a HIT-Z rod needs no cleaning in a hammer-drilled hole in dry or water-saturated concrete at 5 °C or more. Colder (down to −10 °C), remove the dust, for example with a hollow bit. A cored hole is always flushed with water and blown out with compressed air."
    he: "עם HY 200, מוט HIT-Z אינו דורש ניקוי בקדח פטישון בבטון יבש או רווי ב-5 °C ומעלה. בקור רב יותר (עד 10 °C מתחת לאפס) מסלקים את האבק, למשל במקדח חלול. קדח יהלום תמיד שוטפים במים ומנקים באוויר דחוס."
    it: "Con HY 200, la barra HIT-Z non richiede pulizia in un foro a rotopercussione in calcestruzzo asciutto o saturo ad almeno 5 °C. Più freddo (fino a −10 °C) va tolta la polvere, ad esempio con punta cava. Un foro carotato va sempre lavato con acqua e soffiato con aria compressa."
    zh-Hant: "HIT-Z 搭配 HY 200，在乾燥或水飽和混凝土的電鎚孔、溫度 5 °C 以上時可不清孔。更低溫（最低 −10 °C）須清除粉塵，例如用空心鑽頭。鑽石洗孔一律須以水沖洗再用壓縮空氣清理。"
  keywords:
    en: skip cleaning, without cleaning, dust, uncleaned, conditions, cold, temperature
    he: בלי ניקוי, לדלג, אבק, תנאים, קור, טמפרטורה
    it: senza pulizia, saltare, polvere, condizioni, freddo, temperatura
    zh-Hant: 免清孔, 不用清孔, 粉塵, 低溫, 溫度
  values: [{name: least_temperature, value: 5, unit: degC}]
hit-z-principle:
  locator: "§3.1.3, §3.2.1"
  about: [hit_z]
  title: {en: What a HIT-Z rod is, he: מהו מוט HIT-Z, it: Che cos'è la barra HIT-Z, zh-Hant: HIT-Z 螺桿的原理}
  text:
    en: "HIT-Z (stainless: HIT-Z-R), M10-M20, has a cone-shaped helix and works with HY 200 as a torque-controlled bonded anchor: bond plus expansion, so a dusty hole matters little. The manual prints no concrete strengths for it."
    he: "ל-HIT-Z (נירוסטה: HIT-Z-R), בקטרים M10-M20, חלק לולייני חרוטי, והוא פועל עם HY 200 כעוגן כימי מבוקר מומנט: הידבקות וגם התפשטות, ולכן אבק בקדח כמעט אינו משפיע. במדריך אין לו תסבולות בבטון."
    it: "HIT-Z (inox: HIT-Z-R), M10-M20, ha un'elica conica e con HY 200 lavora come ancorante chimico a controllo di coppia: aderenza più espansione, perciò la polvere conta poco. Il manuale non ne dà le resistenze nel calcestruzzo."
    zh-Hant: "HIT-Z（不鏽鋼為 HIT-Z-R，M10-M20）具錐形螺旋，搭配 HY 200 成為扭矩控制型黏結錨栓，兼具黏結與膨脹作用，因此不太受孔內粉塵影響。手冊未列其混凝土強度。"
  keywords:
    en: works, special, hybrid, advantage, shape, compatible adhesive
    he: עובד, מיוחד, יתרון, צורה
    it: funziona, particolare, vantaggio, forma
    zh-Hant: 作用, 特別, 優點, 外型, 搭配藥劑
safeset:
  locator: "§3.2.1"
  about: [hilti_adhesive]
  title: {en: "SafeSet and hollow drill bits: hole cleaning", he: "SafeSet ומקדח חלול: ניקוי הקדח", it: "SafeSet e punte cave: pulizia del foro", zh-Hant: SafeSet 與空心鑽頭：免手動清孔}
  text:
    en: "SafeSet removes manual cleaning in two ways: a TE-CD or TE-YD hollow bit on a VC 40 vacuum cleans the hole as it drills (HY 200, RE 500 V3, RE 100, HVU2), or a HIT-Z rod with HY 200 tolerates the dust (from 5 °C). Otherwise clean the hole as the pack instructs."
    he: "SafeSet חוסך ניקוי ידני בשתי דרכים: מקדח חלול TE-CD או TE-YD עם שואב VC 40 מנקה תוך כדי קידוח (HY 200, RE 500 V3, RE 100, HVU2), או מוט HIT-Z עם HY 200 שסובל אבק (מ-5 °C). אחרת מנקים לפי ההוראות שבאריזה."
    it: "SafeSet evita la pulizia manuale in due modi: la punta cava TE-CD o TE-YD con aspiratore VC 40 pulisce mentre fora (HY 200, RE 500 V3, RE 100, HVU2), oppure la barra HIT-Z con HY 200 tollera la polvere (da 5 °C). Altrimenti pulisci come da istruzioni."
    zh-Hant: "SafeSet 有兩種免手動清孔的方式：TE-CD 或 TE-YD 空心鑽頭接 VC 40 吸塵器，邊鑽邊清（HY 200、RE 500 V3、RE 100、HVU2）；或用 HY 200 配 HIT-Z 螺桿（5 °C 以上）。其餘情況須依包裝說明清孔。"
  keywords:
    en: safe set, vacuum, dustless, dust free, self cleaning, skip cleaning, HDB, technology
    he: שואב אבק, ללא אבק, ניקוי עצמי, בלי לנקות, טכנולוגיה
    it: aspiratore, punta aspirante, senza polvere, autopulente, senza pulire, tecnologia
    zh-Hant: 吸塵器, 無塵, 自動清孔, 不用清孔, 型號, 技術
dirty-holes:
  locator: "§3.2.1"
  about: [hilti_adhesive]
  asked_by: [dusty unless figure_wanted hit_z mechanical_anchor]
  title: {en: What a badly cleaned hole does to an adhesive anchor, he: מה עושה קדח לא נקי לעוגן כימי, it: Che effetto ha un foro pulito male, zh-Hant: 清孔不確實對化學錨栓的影響}
  text:
    en: "A rod or bar injected into a poorly cleaned hole may carry very little load; correct installation is the user's biggest influence on the bond. Only a hollow bit with a vacuum, or HIT-Z with HY 200, does away with cleaning."
    he: "מוט או ברזל שהוזרקו בקדח שלא נוקה היטב עלולים לשאת עומס נמוך מאוד; התקנה נכונה היא ההשפעה הגדולה ביותר של המשתמש על ההידבקות. רק מקדח חלול עם שואב, או HIT-Z עם HY 200, פוטרים מניקוי."
    it: "Una barra iniettata in un foro pulito male può reggere un carico molto basso; la posa corretta è ciò che più incide sull'aderenza. Solo la punta cava con aspiratore, o HIT-Z con HY 200, evitano la pulizia."
    zh-Hant: "孔內清理不足時，注射式螺桿或鋼筋的承載力可能極低；正確安裝是影響黏結最大的人為因素。只有空心鑽頭配吸塵器，或 HY 200 配 HIT-Z，才可免清孔。"
  keywords:
    en: dust, not cleaned, cleaning important, consequence, effect of installation
    he: אבק, לא ניקינו, חשיבות הניקוי, השפעה
    it: polvere, non pulito, importanza della pulizia, conseguenza
    zh-Hant: 粉塵, 沒清孔, 不清孔, 沒清乾淨, 後果, 會怎樣, 重要
two-washers:
  locator: "§3.2 安裝條件"
  about: [hy_200, re_500, re_100]
  title: {en: Through-setting takes two washers, he: התקנה דרך הפלטה דורשת שתי דסקיות, it: La posa passante richiede due rondelle, zh-Hant: 穿透式安裝須用兩個墊圈}
  text:
    en: "A rod set through the plate needs a larger hole in the plate; for the larger sizes (RE 500: M16-M24), fit 2 washers under the nut."
    he: "מוט שמותקן דרך הפלטה דורש חור גדול יותר בפלטה; בקטרים הגדולים (RE 500: M16-M24) שמים 2 דסקיות מתחת לאום."
    it: "Una barra posata attraverso la piastra richiede un foro più grande; per le misure maggiori (RE 500: M16-M24) metti 2 rondelle sotto il dado."
    zh-Hant: "穿透式安裝的被固定物孔徑較大；較大尺寸（RE 500：M16-M24）須在螺帽下放 2 個墊圈。"
  keywords:
    en: how many washers, double washer
    he: כמה דסקיות, שייבות
    it: quante rondelle, doppia rondella
    zh-Hant: 幾個墊圈, 墊片, 華司
deep-holes:
  locator: "§3.2.1"
  about: [hilti_adhesive]
  title: {en: The deepest hole that Hilti's system injects, he: הקדח העמוק ביותר להזרקה במערכת של הילטי, it: Il foro più profondo iniettabile con il sistema Hilti, zh-Hant: 喜利得系統可注射的最深孔}
  text:
    en: "Hilti's equipment can drill, clean and inject holes up to 318 cm deep."
    he: "הציוד של הילטי מאפשר לקדוח, לנקות ולהזריק עד עומק 318 ס\"מ."
    it: "Le attrezzature Hilti forano, puliscono e iniettano fino a 318 cm di profondità."
    zh-Hant: "喜利得的設備可鑽孔、清孔並注射至深達 318 公分。"
  values: [{name: hole_depth, value: 318, unit: cm}]
instructions-for-use:
  locator: "§3.2 安裝說明"
  about: [hilti_adhesive]
  title: {en: Where to find the installation instructions (IFU), he: היכן הוראות ההתקנה (IFU), it: Dove trovare le istruzioni di posa (IFU), zh-Hant: 安裝使用說明（IFU）在哪裡}
  text:
    en: "The step-by-step instructions come in every pack and are on www.hilti.com.tw; check that yours are the latest. Hilti gives training on request, and answers for cases that the instructions omit."
    he: "הוראות ההתקנה המפורטות מצורפות לכל אריזה ונמצאות ב-www.hilti.com.tw; ודאו שהן העדכניות. הילטי מדריכה לפי בקשה ועונה על מקרים שאינם בהוראות."
    it: "Le istruzioni passo passo sono in ogni confezione e su www.hilti.com.tw; controlla che siano aggiornate. Hilti fa formazione su richiesta e risponde per i casi non previsti."
    zh-Hant: "逐步安裝說明隨附於每個包裝，也可在 www.hilti.com.tw 下載，使用前請確認為最新版。喜利得可提供培訓；說明未涵蓋的情況請洽其技術服務。"
  keywords:
    en: how to install, installation steps, download, MPII
    he: איך מתקינים, שלבי התקנה, להוריד
    it: come installare, fasi di posa, scaricare
    zh-Hant: 安裝步驟, 施工步驟, 說明書, 下載
drinking-water:
  locator: "§3.2 核准/列名認證"
  about: [hilti_adhesive]
  asked_by: [drinking_water unless strength_wanted]
  title: {en: Approval for contact with drinking water, he: אישור למגע עם מי שתייה, it: Idoneità al contatto con acqua potabile, zh-Hant: 飲用水接觸認證}
  text:
    en: "HY 200, RE 500 V3, RE 100 and HVU2 are all certified for use in drinking water to NSF/ANSI Standard 61."
    he: "HY 200, RE 500 V3, RE 100 ו-HVU2 מאושרים כולם לשימוש במי שתייה לפי תקן NSF/ANSI 61."
    it: "HY 200, RE 500 V3, RE 100 e HVU2 sono tutte certificate per l'acqua potabile secondo NSF/ANSI 61."
    zh-Hant: "HY 200、RE 500 V3、RE 100 與 HVU2 皆通過 NSF/ANSI 61 飲用水使用認證。"
  keywords:
    en: potable water, water tank, reservoir, certified, standard, NSF
    he: מאגר מים, מיכל מים, מאושר, תקן
    it: serbatoio, cisterna, certificata, norma
    zh-Hant: 自來水, 水箱, 水塔, 蓄水池, 水池, 標準
hy-200-approvals:
  locator: "§3.2.2 核准/列名認證"
  about: [hy_200]
  asked_by: [approval unless figure_wanted special_use, approval_number]
  title: {en: "HY 200 R V3: approvals and evaluation reports", he: "HY 200 R V3: אישורים ודוחות הערכה", it: "HY 200 R V3: omologazioni e rapporti di valutazione", zh-Hant: HY 200 R V3 的認證與評估報告}
  text:
    en: "HY 200 R V3: ICC-ES ESR-4878 (AC308, AC58), ELC-4868; ETA-19/0601, ETA-19/0632; NSF/ANSI 61 (drinking water); LEED credit 4.1; Los Angeles and Florida supplements, which cite ESR-4868. Its load tables derive from ESR-3187."
    he: "HY 200 R V3: ICC-ES ESR-4878 (AC308, AC58), ELC-4868; ETA-19/0601, ETA-19/0632; NSF/ANSI 61 (מי שתייה); LEED 4.1; נספחי לוס אנג׳לס ופלורידה, שמפנים ל-ESR-4868. טבלאות העומס מבוססות על ESR-3187."
    it: "HY 200 R V3: ICC-ES ESR-4878 (AC308, AC58), ELC-4868; ETA-19/0601, ETA-19/0632; NSF/ANSI 61 (acqua potabile); LEED 4.1; supplementi di Los Angeles e Florida, che citano ESR-4868. Le tabelle derivano da ESR-3187."
    zh-Hant: "HY 200 R V3：ICC-ES ESR-4878 (AC308, AC58), ELC-4868; ETA-19/0601, ETA-19/0632；NSF/ANSI 61（飲用水）；LEED 4.1；洛杉磯與佛羅里達補充說明（引用 ESR-4868）。荷載表依 ESR-3187 計算。"
  keywords:
    en: ICC-ES, ESR report number, ETA number, European approval, certification, listing, LEED, Los Angeles, Florida, approvals, certificates, certified
    he: אישור, מספר דוח, תו תקן, הסמכה, אישור אירופי, אישורים, תקנים, הסמכות
    it: certificazioni, numero del rapporto, benestare, valutazione tecnica europea, certificazioni, omologazioni, benestare
    zh-Hant: 核准, 報告編號, 號碼, 證書, 歐洲技術核准, 洛杉磯, 綠建築, 認證, 有哪些認證, 許可, 評估報告
re-500-approvals:
  locator: "§3.2.3 核准/列名認證"
  about: [re_500]
  asked_by: [approval unless figure_wanted special_use, approval_number]
  title: {en: "RE 500 V3: approvals and evaluation reports", he: "RE 500 V3: אישורים ודוחות הערכה", it: "RE 500 V3: omologazioni e rapporti di valutazione", zh-Hant: RE 500 V3 的認證與評估報告}
  text:
    en: "RE 500 V3: ICC-ES ESR-3814 (AC308), ELC-3814; ETA-16/0142, ETA-16/0143, ETA-16/0180; NSF/ANSI 61 (drinking water); LEED credit 4.1; Los Angeles and Florida supplements."
    he: "RE 500 V3: ICC-ES ESR-3814 (AC308), ELC-3814; ETA-16/0142, ETA-16/0143, ETA-16/0180; NSF/ANSI 61 (מי שתייה); LEED 4.1; נספחי לוס אנג׳לס ופלורידה."
    it: "RE 500 V3: ICC-ES ESR-3814 (AC308), ELC-3814; ETA-16/0142, ETA-16/0143, ETA-16/0180; NSF/ANSI 61 (acqua potabile); LEED 4.1; supplementi di Los Angeles e Florida."
    zh-Hant: "RE 500 V3：ICC-ES ESR-3814 (AC308), ELC-3814; ETA-16/0142, ETA-16/0143, ETA-16/0180；NSF/ANSI 61（飲用水）；LEED 4.1；洛杉磯與佛羅里達補充說明。"
  keywords:
    en: ICC-ES, ESR report number, ETA number, European approval, certification, listing, LEED, Los Angeles, Florida, approvals, certificates, certified
    he: אישור, מספר דוח, תו תקן, הסמכה, אישור אירופי, אישורים, תקנים, הסמכות
    it: certificazioni, numero del rapporto, benestare, valutazione tecnica europea, certificazioni, omologazioni, benestare
    zh-Hant: 核准, 報告編號, 號碼, 證書, 歐洲技術核准, 洛杉磯, 綠建築, 認證, 有哪些認證, 許可, 評估報告
re-100-approvals:
  locator: "§3.2.4 核准/列名認證"
  about: [re_100]
  asked_by: [approval unless figure_wanted special_use, approval_number]
  title: {en: "RE 100: approvals and evaluation reports", he: "RE 100: אישורים ודוחות הערכה", it: "RE 100: omologazioni e rapporti di valutazione", zh-Hant: RE 100 的認證與評估報告}
  text:
    en: "RE 100: ICC-ES ESR-3829 (AC308, ACI 355.4); ASTM C881, AASHTO M235 (I, II, IV, V; 3; A, B, C); NSF/ANSI 61 (drinking water); LEED credit 4.1; Los Angeles supplement. No ETA is listed."
    he: "RE 100: ICC-ES ESR-3829 (AC308, ACI 355.4); ASTM C881, AASHTO M235 (I, II, IV, V; 3; A, B, C); NSF/ANSI 61 (מי שתייה); LEED 4.1; נספח לוס אנג׳לס. לא מצוין ETA."
    it: "RE 100: ICC-ES ESR-3829 (AC308, ACI 355.4); ASTM C881, AASHTO M235 (I, II, IV, V; 3; A, B, C); NSF/ANSI 61 (acqua potabile); LEED 4.1; supplemento di Los Angeles. Nessuna ETA elencata."
    zh-Hant: "RE 100：ICC-ES ESR-3829 (AC308, ACI 355.4); ASTM C881, AASHTO M235 (I, II, IV, V; 3; A, B, C)；NSF/ANSI 61（飲用水）；LEED 4.1；洛杉磯補充說明。未列 ETA。"
  keywords:
    en: ICC-ES, ESR report number, ETA number, European approval, certification, listing, LEED, Los Angeles, Florida, ASTM C881, AASHTO, type, grade, approvals, certificates, certified
    he: אישור, מספר דוח, תו תקן, הסמכה, אישור אירופי, אישורים, תקנים, הסמכות
    it: certificazioni, numero del rapporto, benestare, valutazione tecnica europea, certificazioni, omologazioni, benestare
    zh-Hant: 核准, 報告編號, 號碼, 證書, 歐洲技術核准, 洛杉磯, 綠建築, 認證, 有哪些認證, 許可, 評估報告
hvu2-approvals:
  locator: "§3.2.5 核准/列名認證"
  about: [hvu2]
  asked_by: [approval unless figure_wanted special_use, approval_number]
  title: {en: "HVU2: approvals and evaluation reports", he: "HVU2: אישורים ודוחות הערכה", it: "HVU2: omologazioni e rapporti di valutazione", zh-Hant: HVU2 的認證與評估報告}
  text:
    en: "HVU2: ICC-ES ESR-4372 (AC308, ACI 355.4); ETA-18/0184, ETA-18/0185; NSF/ANSI 61 (drinking water); LEED credit 4.1; Los Angeles and Florida supplements."
    he: "HVU2: ICC-ES ESR-4372 (AC308, ACI 355.4); ETA-18/0184, ETA-18/0185; NSF/ANSI 61 (מי שתייה); LEED 4.1; נספחי לוס אנג׳לס ופלורידה."
    it: "HVU2: ICC-ES ESR-4372 (AC308, ACI 355.4); ETA-18/0184, ETA-18/0185; NSF/ANSI 61 (acqua potabile); LEED 4.1; supplementi di Los Angeles e Florida."
    zh-Hant: "HVU2：ICC-ES ESR-4372 (AC308, ACI 355.4); ETA-18/0184, ETA-18/0185；NSF/ANSI 61（飲用水）；LEED 4.1；洛杉磯與佛羅里達補充說明。"
  keywords:
    en: ICC-ES, ESR report number, ETA number, European approval, certification, listing, LEED, Los Angeles, Florida, approvals, certificates, certified
    he: אישור, מספר דוח, תו תקן, הסמכה, אישור אירופי, אישורים, תקנים, הסמכות
    it: certificazioni, numero del rapporto, benestare, valutazione tecnica europea, certificazioni, omologazioni, benestare
    zh-Hant: 核准, 報告編號, 號碼, 證書, 歐洲技術核准, 洛杉磯, 綠建築, 認證, 有哪些認證, 許可, 評估報告
adhesive-seismic-approval:
  locator: "§3.2"
  about: [hilti_adhesive]
  asked_by: [seismic approval unless strength_wanted mechanical_anchor, cracked approval unless figure_wanted cored mechanical_anchor]
  title: {en: The adhesives' approval for cracked concrete and earthquakes, he: אישור הדבקים לבטון סדוק ולרעידות אדמה, it: Idoneità delle resine a fessurato e sisma, zh-Hant: 藥劑的開裂混凝土與耐震核准}
  text:
    en: "All four adhesives are ICC-ES approved (AC308) for cracked concrete and seismic use; RE 500 V3 and RE 100 are marked for seismic design categories A-F. The manual prints no seismic strengths."
    he: "כל ארבעת הדבקים מאושרים ב-ICC-ES (AC308) לבטון סדוק ולרעידות אדמה; RE 500 V3 ו-RE 100 מסומנים לקטגוריות תכן סייסמי A-F. במדריך אין תסבולות סייסמיות."
    it: "Tutte e quattro le resine sono approvate ICC-ES (AC308) per calcestruzzo fessurato e sisma; RE 500 V3 e RE 100 per le categorie sismiche A-F. Il manuale non dà resistenze sismiche."
    zh-Hant: "四款藥劑皆經 ICC-ES（AC308）核准用於開裂混凝土與耐震；RE 500 V3、RE 100 標示適用耐震設計類別 A-F。手冊未列耐震強度。"
  keywords:
    en: approved, suitable, qualified, seismic design category
    he: מאושר, מתאים, קטגוריה
    it: approvata, adatta, qualificata, categoria
    zh-Hant: 適用, 認證, 設計類別
adhesive-elements:
  locator: "§3.2, 錨栓選擇指引"
  about: [hilti_adhesive]
  title: {en: "Rods, inserts and rebar for each adhesive: sizes", he: "מוטות, שרוולים וזיון לכל דבק: קטרים", it: "Barre, bussole e tondini per ogni resina: misure", zh-Hant: 各藥劑可搭配的螺桿、內牙螺桿與鋼筋尺寸}
  text:
    en: "Strengths are printed for HAS-U rods in 5.8 and 316 (A4) steel, M8-M30 (HY 200: M10-M30), and for HIS-N inserts with RE 500 V3 (M8-M20) and HY 200 (M10-M20). The three injected adhesives also take rebar, and HY 200 takes HIT-Z, with no printed strengths."
    he: "תסבולות מודפסות למוטות HAS-U מפלדה 5.8 ו-316 (A4), בקטרים M8-M30 (HY 200: M10-M30), ולשרוולי HIS-N עם RE 500 V3 (M8-M20) ו-HY 200 (M10-M20). שלושת דבקי ההזרקה מתאימים גם לברזל זיון, ו-HY 200 גם ל-HIT-Z, ללא תסבולות מודפסות."
    it: "Le resistenze sono date per barre HAS-U in acciaio 5.8 e 316 (A4), M8-M30 (HY 200: M10-M30), e per bussole HIS-N con RE 500 V3 (M8-M20) e HY 200 (M10-M20). Le tre resine a iniezione accettano anche tondini, e HY 200 la HIT-Z, senza resistenze stampate."
    zh-Hant: "表列強度涵蓋 5.8 級與 316（A4）HAS-U 螺桿 M8-M30（HY 200 為 M10-M30），以及 HIS-N 配 RE 500 V3（M8-M20）或 HY 200（M10-M20）。三款注射式藥劑也可植鋼筋，HY 200 另可配 HIT-Z，但均未列強度。"
  keywords:
    en: available sizes, size range, compatible elements, largest, rebar tension, post-installed rebar, dowel strength
    he: קטרים זמינים, טווח קטרים, אילו מוטות, תסבולת קוצים
    it: misure disponibili, gamma, elementi compatibili, tiro dei ferri di ripresa
    zh-Hant: 有哪些尺寸, 尺寸範圍, 元件, 植筋, 植筋拉力, 鋼筋拉力
hvu2-features:
  locator: "§3.2.5"
  about: [hvu2]
  asked_by: [which_tool unless cored]
  title: {en: What HVU2 is and how it is set, he: מהי HVU2 ואיך מתקינים אותה, it: Che cos'è HVU2 e come si posa, zh-Hant: HVU2 膠囊的特點與安裝工具}
  text:
    en: "HVU2 is a tough foil capsule that cures in 5 min at room temperature. Drive the HAS-U rod in with a drill, an impact driver or a hammer drill. It suits dry or water-saturated concrete from −10 °C, and hammer, hollow-bit (dust-free to OSHA 1926.1153) or diamond drilling."
    he: "HVU2 היא אמפולת רדיד עמידה שמתקשה ב-5 דקות בטמפרטורת החדר. מחדירים את מוט HAS-U במקדחה, במברגת אימפקט או בפטישון. מתאימה לבטון יבש או רווי מ-10 °C מתחת לאפס, ולקידוח בפטישון, במקדח חלול (ללא אבק לפי OSHA 1926.1153) או ביהלום."
    it: "HVU2 è una fiala in pellicola resistente che indurisce in 5 min a temperatura ambiente. La barra HAS-U si inserisce con trapano, avvitatore a impulsi o tassellatore. Va in calcestruzzo asciutto o saturo da −10 °C, con rotopercussione, punta cava (senza polvere, OSHA 1926.1153) o carotaggio."
    zh-Hant: "HVU2 是不易破損的鋁箔膠囊，室溫 5 分鐘固化。HAS-U 螺桿可用電鑽、衝擊起子或鎚鑽旋入。適用 −10 °C 以上的乾燥或水飽和混凝土，可用電鎚、空心鑽頭（無塵，符合 OSHA 1926.1153）或鑽石洗孔。"
  keywords:
    en: setting tool, impact driver, impact wrench, advantages, features, glass or foil
    he: כלי התקנה, אימפקט, יתרונות, זכוכית
    it: utensile di posa, avvitatore, vantaggi, vetro
    zh-Hant: 衝擊起子, 電鑽, 優點, 玻璃, 鋁箔
chemical-ratings:
  locator: "§3.2.2, §3.2.4, §3.2.5"
  about: [hilti_adhesive]
  title: {en: How chemical resistance was tested and rated, he: איך נבדקה ודורגה העמידות הכימית, it: Come è provata e classificata la resistenza chimica, zh-Hant: 抗化學性的測試方法與分級}
  text:
    en: "HY 200 and RE 100 were immersed for up to a year. Resistant means no visible damage and under 25% loss of bending strength; limited means slight damage or more loss, so clean it off within 48 hours. HVU2 was immersed for 90 days: resistant under 4% weight gain, not over 6% (its table is lost). In use, little resin is exposed."
    he: "HY 200 ו-RE 100 הוטבלו עד שנה. עמיד: ללא נזק נראה ופחות מ-25% ירידה בחוזק הכפיפה; עמידות מוגבלת: נזק קל או ירידה גדולה יותר, ויש לנקות תוך 48 שעות. HVU2 הוטבלה 90 יום: עמידה מתחת ל-4% תוספת משקל, לא עמידה מעל 6% (הטבלה שלה אבדה). בפועל מעט מהדבק חשוף."
    it: "HY 200 e RE 100 sono state immerse fino a un anno. Resistente: nessun danno visibile e perdita a flessione sotto il 25%; limitata: danni lievi o perdita maggiore, da ripulire entro 48 ore. HVU2 per 90 giorni: resistente sotto il 4% di aumento di peso, non oltre il 6% (tabella persa). In opera è esposta poca resina."
    zh-Hant: "HY 200 與 RE 100 浸泡達一年：無可見損壞且彎曲強度折減不到 25% 為「有抗性」；輕微損壞或折減更多為「有限抗性」，須在 48 小時內清除。HVU2 浸泡 90 天：增重低於 4% 為耐久，超過 6% 為不耐久（其表已遺失）。實際使用時藥劑外露很少。"
  keywords:
    en: limited resistance meaning, immersion, criteria, symbol
    he: עמידות מוגבלת, טבילה, קריטריון
    it: resistenza limitata, immersione, criterio
    zh-Hant: 有限抗性, 浸泡, 判定標準, 耐久
acids:
  locator: "§3.2.2, §3.2.4"
  about: [hy_200, re_100]
  title: {en: The adhesives against acids and alkalis, he: עמידות הדבקים לחומצות ולבסיסים, it: Le resine con acidi e alcali, zh-Hant: 藥劑耐不耐酸鹼}
  text:
    en: "RE 100 is not resistant to 10% acetic, nitric, hydrochloric or sulphuric acid. HY 200 resists acetic, citric, formic, lactic and phosphoric acid at 10% and sulphuric at 30%, but hydrochloric and nitric only briefly. Both resist alkaline drilling slurry (pH 13.2). Acid also dissolves the concrete."
    he: "RE 100 לא עמיד בחומצה אצטית, חנקתית, מלחית או גופרתית בריכוז 10%. HY 200 עמיד בחומצה אצטית, ציטרית, פורמית, לקטית וזרחתית ב-10% ובגופרתית ב-30%, אך במלחית ובחנקתית רק לזמן קצר. שניהם עמידים בבוץ קידוח בסיסי (pH 13.2). חומצה ממיסה גם את הבטון."
    it: "RE 100 non resiste agli acidi acetico, nitrico, cloridrico e solforico al 10%. HY 200 resiste ad acetico, citrico, formico, lattico e fosforico al 10% e al solforico al 30%, ma a cloridrico e nitrico solo per poco. Entrambe resistono ai fanghi alcalini (pH 13,2). L'acido scioglie anche il calcestruzzo."
    zh-Hant: "RE 100 不耐 10% 的乙酸、硝酸、鹽酸與硫酸。HY 200 可耐 10% 的乙酸、檸檬酸、甲酸、乳酸、磷酸及 30% 硫酸，對鹽酸與硝酸僅有限抗性。兩者都耐鹼性泥漿（pH 13.2）。酸也會溶解混凝土。"
  keywords:
    en: acid resistant, acidic, chemical resistance
    he: חומצה, עמידות כימית
    it: acido, resistenza chimica
    zh-Hant: 耐酸, 酸性, 耐鹼, 抗化學
grouted-block-rules:
  locator: "§3.2.2 tables 22-28 notes"
  about: [hy_200]
  title: {en: Rules for HY 200 in a grouted block wall, he: כללים ל-HY 200 בקיר בלוקים ממולא, it: Regole per HY 200 in un muro di blocchi riempiti, zh-Hant: HY 200 用於灌漿磚牆的規定}
  text:
    en: "The loads are allowable (safety factor 5), for fully grouted block of prism strength 1500 psi. One anchor per cell, anywhere in the face, joints included; the wall at least 1.5 times the embedment thick. Edge and spacing factors run linearly and multiply, and the tension and shear ratios may sum to 1."
    he: "העומסים מותרים (מקדם ביטחון 5), לבלוק ממולא כולו בחוזק מנסרה 1500 psi. עוגן אחד לכל תא, בכל מקום בפני הקיר, גם במישקים; עובי הקיר לפחות פי 1.5 מעומק העיגון. מקדמי הקצה והמרווח קוויים ומוכפלים, וסכום יחסי השליפה והגזירה עד 1."
    it: "I carichi sono ammissibili (coefficiente 5), per blocchi interamente riempiti con resistenza del prisma di 1500 psi. Un ancorante per cella, ovunque sulla faccia, giunti compresi; muro spesso almeno 1,5 volte la profondità. I coefficienti di bordo e interasse sono lineari e si moltiplicano; la somma dei rapporti a trazione e taglio non supera 1."
    zh-Hant: "表值為容許荷載（安全係數 5），適用於棱柱強度 1500 psi 以上的完全灌漿砌塊。每個隔室限一支，可裝在牆面任何位置（含灰縫）；牆厚至少為埋深的 1.5 倍。邊距與間距係數可線性內插並相乘，拉力與剪力比值之和不得超過 1。"
  keywords:
    en: masonry, safety factor, anchors per cell, mortar joint, web, wall thickness, prism strength, interpolate, combined loads
    he: מקדם ביטחון, תא, פוגה, עובי קיר, אינטרפולציה, עומס משולב
    it: muratura, coefficiente di sicurezza, cella, giunto di malta, spessore del muro, interpolare, combinata
    zh-Hant: 磚石, 安全係數, 隔室, 每格, 每孔, 砂漿接縫, 腹板, 牆厚, 棱柱強度, 內插, 組合荷載
  errata: [hilti-tw/block-interaction]
  values: [{name: safety_factor, value: 5}, {name: wall_in_embedments, value: 1.5}]
grouted-block-wind:
  locator: "§3.2.2 tables 22-28 notes"
  about: [hy_200]
  title: {en: Raising masonry loads for wind or earthquake, he: הגדלת עומסי בלוקים לרוח או לרעידת אדמה, it: Aumento dei carichi su muratura per vento o sisma, zh-Hant: 磚牆容許荷載可否因風力或地震提高}
  text:
    en: "Not with IBC's basic load combinations (1605.3.1). With the alternative ones (1605.3.2), loads in the wall's face may rise by 33⅓%, or the combination be multiplied by 0.75; never in the top of a wall."
    he: "לא בצירופי העומס הבסיסיים של IBC (1605.3.1). בצירופים החלופיים (1605.3.2) מותר להגדיל את העומסים בפני הקיר ב-33⅓%, או להכפיל את הצירוף ב-0.75; לעולם לא בראש הקיר."
    it: "Non con le combinazioni base IBC (1605.3.1). Con quelle alternative (1605.3.2) i carichi sulla faccia del muro possono crescere del 33⅓%, o la combinazione va moltiplicata per 0,75; mai in sommità."
    zh-Hant: "採 IBC 基本荷載組合（1605.3.1）時不可提高。採替代組合（1605.3.2）時，牆面的容許荷載可提高 33⅓%，或將荷載組合乘以 0.75；牆頂一律不可。"
  keywords:
    en: increase, grouted block, one third
    he: להגדיל, בלוק ממולא, שליש
    it: aumentare, blocchi riempiti, un terzo
    zh-Hant: 增加, 灌漿磚, 三分之一
steel-allowable-use:
  locator: "§3.2.2 tables 25, 26"
  about: [hy_200]
  title: {en: Basis of the allowable steel loads, he: הבסיס לעומסי הפלדה המותרים, it: Base dei carichi ammissibili dell'acciaio, zh-Hant: 鋼材容許荷載的依據}
  text:
    en: "Steel alone (0.33·Fu in tension, 0.17·Fu in shear): the lower of this and the bond value governs."
    he: "פלדה בלבד (0.33·Fu במתיחה, 0.17·Fu בגזירה): קובע הנמוך מבין ערך זה וערך ההידבקות."
    it: "Solo acciaio (0,33·Fu a trazione, 0,17·Fu a taglio): vale il minore tra questo e il valore di aderenza."
    zh-Hant: "僅為鋼材值（拉力 0.33·Fu、剪力 0.17·Fu），設計時須與黏結值取較小者。"
  keywords:
    en: fraction of Fu, formula, stress
    he: אחוז מ-Fu, נוסחה, מאמץ
    it: frazione di Fu, formula, tensione
    zh-Hant: 幾倍 Fu, 公式, 應力
creep:
  locator: "§3.1.4, §3.2.1"
  about: [hilti]
  asked_by: [creeping unless thread sustained factor]
  title: {en: Creep of adhesive anchors, he: זחילה של עוגנים כימיים, it: Creep (viscosità) degli ancoranti chimici, zh-Hant: 化學錨栓的潛變, zh-Hans: 化学锚栓的徐变（蠕变）}
  text:
    en: "Creep is slow, continuing deformation under sustained load; every material shows some, and it matters only when excessive. All current Hilti adhesives have passed the creep tests of ICC-ES AC308 (with ACI 355.4) or AC58."
    he: "זחילה היא עיוות איטי ומתמשך תחת עומס קבוע; היא קיימת בכל חומר ומפריעה רק כשהיא מופרזת. כל הדבקים הנוכחיים של הילטי עברו את בדיקות הזחילה של ICC-ES AC308 (עם ACI 355.4) או AC58."
    it: "Il creep è la deformazione lenta e continua sotto carico permanente; c'è in ogni materiale e conta solo se eccessiva. Tutte le resine Hilti attuali hanno superato le prove di creep ICC-ES AC308 (con ACI 355.4) o AC58."
    zh-Hant: "潛變是材料在持續荷載下緩慢而持續的變形；所有材料都有，過大才成問題。喜利得現行藥劑皆通過 ICC-ES AC308（及 ACI 355.4）或 AC58 的潛變測試。"
  keywords:
    en: tested, criteria, over time
    he: נבדק, קריטריון, לאורך זמן
    it: scorrimento viscoso, testate, criterio, nel tempo
    zh-Hant: 蠕變, 徐變, 測試, 標準
temperature-effects:
  locator: "§3.2.1"
  about: [hilti]
  title: {en: How temperature affects an adhesive anchor, he: איך טמפרטורה משפיעה על עוגן כימי, it: Come la temperatura influisce su un ancorante chimico, zh-Hant: 溫度對化學錨栓的影響}
  text:
    en: "Temperature matters from storage to service: it changes strength, cure time, ease of setting and creep. Heat softens the resin and cold can stop it curing fully; both weaken the bond, and each product has its own limits."
    he: "הטמפרטורה משפיעה מהאחסון ועד השירות: על החוזק, זמן ההתקשות, נוחות ההתקנה והזחילה. חום מרכך את הדבק וקור עלול למנוע התקשות מלאה; שניהם מחלישים את ההידבקות, ולכל מוצר גבולות משלו."
    it: "La temperatura conta dallo stoccaggio all'esercizio: cambia resistenza, indurimento, posa e creep. Il caldo ammorbidisce la resina e il freddo può impedirne l'indurimento completo; entrambi riducono l'aderenza, e ogni prodotto ha i suoi limiti."
    zh-Hant: "從儲存到使用，溫度都會影響強度、固化時間、施工性與潛變。高溫使藥劑軟化，低溫可能無法完全固化，兩者都會降低黏結強度；各產品有各自的溫度限值。"
  keywords:
    en: hot weather, cold weather, effect, performance
    he: חום, קור, השפעה, ביצועים
    it: caldo, freddo, effetto, prestazioni
    zh-Hant: 高溫, 低溫, 太熱, 太冷, 性能
ac58-and-ac308:
  locator: "§3.2.1"
  about: [hilti]
  title: {en: ICC-ES AC58 and AC308, he: ICC-ES AC58 ו-AC308, it: ICC-ES AC58 e AC308, zh-Hant: ICC-ES AC58 與 AC308}
  text:
    en: "Both are acceptance criteria for adhesive anchors. AC58 (1995) first covered concrete and masonry; since AC308 (2005) took over concrete, with stricter tests, AC58 covers masonry only."
    he: "שניהם קריטריוני קבלה לעוגנים כימיים. AC58 (1995) כיסה תחילה בטון ובלוקים; מאז ש-AC308 (2005) חל על בטון, בבדיקות מחמירות יותר, AC58 חל רק על קירות בני ובלוקים."
    it: "Sono criteri di accettazione per ancoranti chimici. AC58 (1995) copriva calcestruzzo e muratura; da quando AC308 (2005) tratta il calcestruzzo, con prove più severe, AC58 vale solo per la muratura."
    zh-Hant: "兩者都是化學錨栓的允收標準。AC58（1995）原涵蓋混凝土與磚石；AC308（2005）專用於混凝土且測試更完善後，AC58 僅用於磚石（砌體）。"
  keywords:
    en: acceptance criteria, year
    he: קריטריון קבלה, שנה
    it: criteri di accettazione, anno
    zh-Hant: 允收標準, 驗收標準, 哪一年
