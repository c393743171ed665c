hy-200-cracked-inserts:
  locator: "§3.2.2 設計強度"
  about: [hy_200]
  title: {en: HY 200 with HIS-N in cracked concrete, he: HY 200 עם HIS-N בבטון סדוק, it: HY 200 con HIS-N in calcestruzzo fessurato, zh-Hant: HY 200 配 HIS-N 的開裂混凝土表值}
  text:
    en: "HY 200's cracked HIS-N rows repeat RE 500's (M16: tension 4688, shear 4619 kgf) and exceed the uncracked ones (4163, 2582). We use the uncracked shear, and give tension for uncracked concrete only."
    he: "שורות HIS-N בבטון סדוק של HY 200 הועתקו מ-RE 500 (M16: שליפה 4688, גזירה 4619 ק\"ג) וגבוהות מהלא סדוק (4163, 2582). הגזירה נלקחת מהלא סדוק; שליפה ניתנת רק לבטון לא סדוק."
    it: "Le righe HIS-N fessurato di HY 200 ripetono quelle di RE 500 (M16: trazione 4688, taglio 4619 kgf) e superano il non fessurato (4163, 2582). Usiamo il taglio del non fessurato; la trazione si dà solo per il non fessurato."
    zh-Hant: "HY 200 的 HIS-N 開裂表值誤植為 RE 500 的（M16：拉力 4688、剪力 4619 kgf），高於未開裂值（4163、2582）。剪力改用未開裂值；拉力僅提供未開裂混凝土。"
  printed: "shear 1713, 2478, 4619, 7189 kgf; tension 1980, 2795, 4688, 6171 kgf"
  used: "shear 1016, 1475, 2582, 3928 kgf; tension declined"
  unsafe: true
  cells:
    - {table: hy-200-strengths, row: {fastener: insert, cracked: true}, column: tension_resistance, use: null}
    - {table: hy-200-strengths, row: {fastener: insert, cracked: true, size: 10}, column: shear_resistance, use: 1016}
    - {table: hy-200-strengths, row: {fastener: insert, cracked: true, size: 12}, column: shear_resistance, use: 1475}
    - {table: hy-200-strengths, row: {fastener: insert, cracked: true, size: 16}, column: shear_resistance, use: 2582}
    - {table: hy-200-strengths, row: {fastener: insert, cracked: true, size: 20}, column: shear_resistance, use: 3928}
hy-200-insert-depths:
  locator: "§3.2.2 設計強度"
  about: [hy_200]
  title: {en: HY 200's HIS-N depths are one size short, he: עומקי HIS-N ב-HY 200 מוסטים במידה אחת, it: Profondità HIS-N di HY 200 sfalsate di una misura, zh-Hant: HY 200 的 HIS-N 埋深錯位}
  text:
    en: "HY 200's table prints HIS-N depths of 90/110/125/170 mm for M10-M20, one size short; the inserts need 110/125/170/205 mm."
    he: "בטבלת HY 200 מודפסים ל-HIS-N בקטרים M10-M20 עומקים 90/110/125/170 מ\"מ, מידה אחת פחות; השרוולים דורשים 110/125/170/205 מ\"מ."
    it: "La tabella di HY 200 stampa per HIS-N M10-M20 profondità di 90/110/125/170 mm, una misura in meno; servono 110/125/170/205 mm."
    zh-Hant: "HY 200 表列 HIS-N M10-M20 埋深 90/110/125/170 mm，錯了一號；實際須 110/125/170/205 mm。"
  printed: "90, 110, 125, 170 mm"
  used: "110, 125, 170, 205 mm"
  unsafe: true
  cells:
    - {table: hy-200-depths, row: {fastener: insert, size: 10}, column: embedment, use: 110}
    - {table: hy-200-depths, row: {fastener: insert, size: 12}, column: embedment, use: 125}
    - {table: hy-200-depths, row: {fastener: insert, size: 16}, column: embedment, use: 170}
    - {table: hy-200-depths, row: {fastener: insert, size: 20}, column: embedment, use: 205}
m12-steel-allowables:
  locator: "§3.2.2 table 25"
  about: [hy_200]
  title: {en: The M12 steel allowables are a half-inch rod's, he: ערכי הפלדה של M12 שייכים למוט חצי אינץ׳, it: Gli ammissibili M12 sono quelli di una barra da mezzo pollice, zh-Hant: M12 鋼材容許值實為 1/2 英吋螺桿的}
  text:
    en: "The printed M12 row (5.8: 2132 and 1098 kgf) is that of a 12.7 mm rod; we scale it by 0.893 to 12 mm."
    he: "שורת M12 המודפסת (5.8: 2132 ו-1098 ק\"ג) היא של מוט 12.7 מ\"מ; הכפלנו ב-0.893 לקוטר 12 מ\"מ."
    it: "La riga M12 stampata (5.8: 2132 e 1098 kgf) è di una barra da 12,7 mm; la riduciamo di 0,893 per 12 mm."
    zh-Hant: "表列 M12（5.8 級：2132、1098 kgf）其實是 12.7 mm 螺桿的數值，已乘 0.893 換算為 12 mm。"
  printed: "5.8: 2132, 1098 kgf"
  used: "× 0.893 (5.8: 1903, 980 kgf)"
  unsafe: true
  cells:
    - {table: rod-steel-allowables, row: {grade: "5.8", size: 12}, column: steel_allowable_tension, use: 1903}
    - {table: rod-steel-allowables, row: {grade: "5.8", size: 12}, column: steel_allowable_shear, use: 980}
    - {table: rod-steel-allowables, row: {grade: astm_a36, size: 12}, column: steel_allowable_tension, use: 1520}
    - {table: rod-steel-allowables, row: {grade: astm_a36, size: 12}, column: steel_allowable_shear, use: 783}
    - {table: rod-steel-allowables, row: {grade: A307, size: 12}, column: steel_allowable_tension, use: 1573}
    - {table: rod-steel-allowables, row: {grade: A307, size: 12}, column: steel_allowable_shear, use: 809}
    - {table: rod-steel-allowables, row: {grade: astm_b7, size: 12}, column: steel_allowable_tension, use: 3280}
    - {table: rod-steel-allowables, row: {grade: astm_b7, size: 12}, column: steel_allowable_shear, use: 1688}
    - {table: rod-steel-allowables, row: {grade: astm_f593, size: 12}, column: steel_allowable_tension, use: 2623}
    - {table: rod-steel-allowables, row: {grade: astm_f593, size: 12}, column: steel_allowable_shear, use: 1350}
    - {table: rod-steel-allowables, row: {grade: hit_z, size: 12}, column: steel_allowable_tension, use: 2470}
    - {table: rod-steel-allowables, row: {grade: hit_z, size: 12}, column: steel_allowable_shear, use: 1274}
wall-top-table:
  locator: "§3.2.2 table 24"
  about: [hy_200]
  title: {en: Table 24 prints pounds as kgf, he: "טבלה 24 מדפיסה ליברות כק\"ג", it: La tabella 24 stampa libbre come kgf, zh-Hant: 表 24 將磅誤標為 kgf}
  text:
    en: "Table 24 (top of a block wall) heads pounds as kgf (685 is 3.0 kN) and its size labels are misplaced, so we don't use it."
    he: "בטבלה 24 (ראש קיר בלוקים) ליברות מסומנות כק\"ג (685 הן 3.0 kN) והקטרים אינם במקומם, ולכן איננו משתמשים בה."
    it: "La tabella 24 (sommità del muro) indica libbre come kgf (685 sono 3,0 kN) e ha le misure fuori posto: non la usiamo."
    zh-Hant: "表 24（磚牆頂端）把磅標成 kgf（685 實為 3.0 kN），尺寸標示也錯位，故不採用。"
  printed: "685 kgf (3.0 kN), …"
  used: declined
  unsafe: true
block-rod-tables:
  locator: "§3.2.2 tables 22, 23"
  about: [hy_200]
  title: {en: The loads of tables 22 and 23 are lost, he: העומסים בטבלאות 22 ו-23 אבדו, it: I carichi delle tabelle 22 e 23 sono persi, zh-Hant: 表 22、23 的荷載值遺失}
  text:
    en: "Tables 22-23 (rods and rebar in a block wall's face) have lost their loads; the 343 under the load heading is a spacing."
    he: "בטבלאות 22-23 (מוטות וברזל זיון בפני קיר בלוקים) העומסים אבדו; ה-343 שבעמודת העומס הוא מרווח."
    it: "Nelle tabelle 22-23 (barre e tondini sulla faccia del muro) i carichi sono persi; il 343 sotto il carico è un interasse."
    zh-Hant: "表 22、23（磚牆表面的螺桿與鋼筋）的荷載值已遺失；荷載欄的 343 其實是間距。"
  printed: 343 kN
  used: declined
  origin: extraction
  unsafe: true
block-interaction:
  locator: "§3.2.2 table 24 note 7"
  about: [hy_200]
  title: {en: The masonry interaction is printed upside down, he: נוסחת האינטראקציה לבלוקים הודפסה הפוך, it: L'interazione per la muratura è stampata al contrario, zh-Hant: 磚牆的拉剪組合式分子分母顛倒}
  text:
    en: "Table 24's note prints allowable over applied; as in the other tables, it is applied over allowable."
    he: "בהערה לטבלה 24 מודפס מותר חלקי פועל; כמו בשאר הטבלאות, הנכון הוא פועל חלקי מותר."
    it: "La nota alla tabella 24 stampa ammissibile su applicato; come nelle altre tabelle, è applicato su ammissibile."
    zh-Hant: "表 24 註 7 印成容許值除以作用力；應與其他表相同，為作用力除以容許值。"
  printed: "T_allowable/T_applied + V_allowable/V_applied ≤ 1"
  used: "T_applied/T_allowable + V_applied/V_allowable ≤ 1"
  unsafe: true
block-m16-depth:
  locator: "§3.2.2 tables 27, 28"
  about: [hy_200]
  title: {en: The M16 insert's depth in block, he: עומק שרוול M16 בבלוק, it: Profondità della bussola M16 nei blocchi, zh-Hant: 磚牆中 M16 內牙螺桿的埋深}
  text:
    en: "The block tables print 127 mm for M16, but that insert needs 170 mm. The loads stand."
    he: "בטבלאות הבלוק מודפס 127 מ\"מ ל-M16, אך השרוול דורש 170 מ\"מ. העומסים בתוקף."
    it: "Le tabelle per blocchi stampano 127 mm per M16, ma quella bussola richiede 170 mm. I carichi restano validi."
    zh-Hant: "磚牆表的 M16 埋深印為 127 mm，但該內牙螺桿須 170 mm；荷載值不變。"
  printed: 127 mm
  used: 170 mm
  unsafe: true
  cells:
    - {table: block-tension, row: {size: 16}, column: embedment, use: 170}
    - {table: block-shear, row: {size: 16}, column: embedment, use: 170}
hvu2-m27-heading:
  locator: "§3.2.5 table 1"
  about: [hvu2]
  title: {en: HVU2's installation table lacks its M27 heading, he: בטבלת ההתקנה של HVU2 חסרה הכותרת M27, it: Alla tabella di posa di HVU2 manca l'intestazione M27, zh-Hant: HVU2 安裝表缺 M27 欄名}
  text:
    en: "HVU2's table has seven headings for eight columns. The one under \"M30\" (bit 30 mm, 270 Nm) is M27; M30 takes 35 mm and 300 Nm."
    he: "בטבלת HVU2 שבע כותרות לשמונה עמודות. זו שתחת \"M30\" (מקדח 30 מ\"מ, 270 Nm) היא M27; ל-M30: מקדח 35 מ\"מ ו-300 Nm."
    it: "La tabella di HVU2 ha sette intestazioni per otto colonne. Quella sotto «M30» (punta 30 mm, 270 Nm) è M27; M30 vuole 35 mm e 300 Nm."
    zh-Hant: "HVU2 表有八欄卻只有七個欄名：標為「M30」者（鑽頭 30 mm、270 Nm）是 M27；M30 為 35 mm、300 Nm。"
  printed: "M30: bit 30 mm, 270 Nm"
  used: "M27: 30 mm, 270 Nm; M30: 35 mm, 300 Nm"
  origin: extraction
  unsafe: true
  cells:
    - {table: hvu2-rods, row: {size: 27}, column: drill_diameter, use: printed}
    - {table: hvu2-rods, row: {size: 27}, column: preset_hole, use: printed}
    - {table: hvu2-rods, row: {size: 27}, column: torque, use: printed}
    - {table: hvu2-rods, row: {size: 27}, column: min_thickness, use: printed}
    - {table: hvu2-rods, row: {size: 27}, column: min_edge_distance, use: printed}
    - {table: hvu2-rods, row: {size: 27}, column: min_spacing, use: printed}
    - {table: hvu2-rods, row: {size: 30}, column: drill_diameter, use: printed}
    - {table: hvu2-rods, row: {size: 30}, column: preset_hole, use: printed}
    - {table: hvu2-rods, row: {size: 30}, column: torque, use: printed}
    - {table: hvu2-rods, row: {size: 30}, column: min_thickness, use: printed}
    - {table: hvu2-rods, row: {size: 30}, column: min_edge_distance, use: printed}
    - {table: hvu2-rods, row: {size: 30}, column: min_spacing, use: printed}
hvu2-m10-tension:
  locator: "§3.2.5 設計強度"
  about: [hvu2]
  title: {en: HVU2 M10's uncracked tension repeats RE 100's, he: שליפת HVU2 M10 בבטון לא סדוק זהה לזו של RE 100, it: La trazione di HVU2 M10 non fessurato ripete quella di RE 100, zh-Hant: HVU2 M10 未開裂拉力與 RE 100 相同}
  text:
    en: "The printed 1421 kgf repeats RE 100's and is below stainless M8's 1424, so it is probably too low. We keep it, as the safe figure."
    he: "הערך המודפס 1421 ק\"ג זהה לזה של RE 100 ונמוך מ-1424 של M8 נירוסטה, וכנראה נמוך מדי. השארנו אותו, לצד הבטוח."
    it: "Il valore stampato, 1421 kgf, ripete quello di RE 100 ed è sotto i 1424 della M8 inox: forse è troppo basso. Lo teniamo, a favore di sicurezza."
    zh-Hant: "表列 1421 kgf 與 RE 100 相同，且低於不鏽鋼 M8 的 1424，疑為誤植偏低；為求保守仍採用。"
  printed: 1421 kgf
  used: 1421 kgf
  unsafe: false
  cells: [{table: hvu2-strengths, row: {cracked: false, size: 10}, column: tension_resistance, use: printed}]
re-500-working-time:
  locator: "§3.2.1, 錨栓選擇指引"
  about: [re_500]
  title: {en: RE 500 V3 has two working times, he: ל-RE 500 V3 שני זמני עבודה, it: RE 500 V3 ha due tempi di lavorazione, zh-Hant: RE 500 V3 的操作時間有兩個數值}
  text:
    en: "The manual gives 40 min at 20 °C but 25 min at 22 °C; we use the shorter."
    he: "המדריך נותן 40 דקות ב-20 °C אך 25 דקות ב-22 °C; לקחנו את הקצר."
    it: "Il manuale dà 40 min a 20 °C ma 25 min a 22 °C; usiamo il più breve."
    zh-Hant: "手冊一處寫 20 °C 時 40 分鐘，另一處寫 22 °C 時 25 分鐘；取較短者。"
  printed: "40 min at 20 °C, 25 min at 22 °C"
  used: 25 min
  unsafe: true
  cells: [{table: re-500-times, column: working_time, use: 25}]
re-100-working-time:
  locator: "§3.2.1, §3.2.4"
  about: [re_100]
  title: {en: RE 100's working time at 22 °C, he: זמן העבודה של RE 100 ב-22 °C, it: Tempo di lavorazione di RE 100 a 22 °C, zh-Hant: RE 100 在 22 °C 的操作時間}
  text:
    en: "The overview prints 30 min at 22 °C, but the product's table gives 30 only up to 20 °C; we use the next row's 20 min."
    he: "בסקירה מודפס 30 דקות ב-22 °C, אך בטבלת המוצר 30 דקות הן רק עד 20 °C; לקחנו 20 דקות מהשורה הבאה."
    it: "La panoramica stampa 30 min a 22 °C, ma la tabella del prodotto dà 30 solo fino a 20 °C; usiamo i 20 min della riga successiva."
    zh-Hant: "總覽寫 22 °C 時 30 分鐘，但產品表的 30 分鐘只到 20 °C；改取下一列的 20 分鐘。"
  printed: 30 min at 22 °C
  used: 20 min
  unsafe: true
underwater-ticks:
  locator: "錨栓選擇指引"
  about: [hy_200, hvu2]
  title: {en: HY 200 and HVU2 are ticked for underwater use, he: HY 200 ו-HVU2 מסומנים לשימוש תת-מימי, it: HY 200 e HVU2 risultano spuntati per l'uso sommerso, zh-Hant: 選擇指引將 HY 200、HVU2 勾選為水下適用}
  text:
    en: "The selection guide ticks HY 200 and HVU2 for underwater use, but their own pages allow damp concrete at most; we follow those."
    he: "מדריך הבחירה מסמן את HY 200 ו-HVU2 לשימוש תת-מימי, אך דפי המוצר מתירים בטון לח לכל היותר; הם הקובעים."
    it: "La guida alla scelta spunta HY 200 e HVU2 per l'uso sommerso, ma le loro pagine ammettono al più calcestruzzo umido; valgono queste."
    zh-Hant: "選擇指引把 HY 200、HVU2 勾為水下適用，但其產品頁最多只允許潮濕混凝土；以產品頁為準。"
  printed: suitable underwater
  used: damp concrete at most
  origin: extraction
  unsafe: true
re-100-coring-and-block:
  locator: "§3.2.1, §3.2.4"
  about: [re_100]
  title: {en: RE 100 is marked for coring and for grouted block, he: RE 100 מסומן לקידוח יהלום ולבלוק ממולא, it: RE 100 è indicato per carotaggio e blocchi riempiti, zh-Hant: RE 100 被標示為適用洗孔與灌漿砌塊}
  text:
    en: "RE 100 is marked for diamond coring in the overviews and for grouted block by an icon, but its approved conditions list neither; we allow neither."
    he: "RE 100 מסומן בסקירות לקידוח יהלום ובסמליל לבלוק ממולא, אך בתנאים המאושרים שלו אין אף אחד מהם; שניהם אינם מותרים."
    it: "RE 100 è indicato per il carotaggio nelle panoramiche e per i blocchi riempiti da un'icona, ma le sue condizioni approvate non li elencano; li escludiamo."
    zh-Hant: "總覽把 RE 100 標為可鑽石洗孔，圖示標為可用於灌漿砌塊，但其核准條件均未列入；兩者都不採用。"
  printed: diamond coring; grouted block
  used: neither
  unsafe: true
re-500-thickness:
  locator: "§3.2.3 table 8"
  about: [re_500]
  title: {en: RE 500's two rules for the minimum thickness, he: שני כללי העובי המזערי של RE 500, it: Le due regole per lo spessore minimo di RE 500, zh-Hant: RE 500 最小厚度的兩種算式}
  text:
    en: "The table is printed twice, putting this size once under hef + 30 and once under hef + 2·d0; we use the larger."
    he: "הטבלה מודפסת פעמיים, והקוטר הזה פעם תחת hef + 30 ופעם תחת hef + 2·d0; לקחנו את הגדול."
    it: "La tabella è stampata due volte, con questa misura una volta sotto hef + 30 e una sotto hef + 2·d0; usiamo il maggiore."
    zh-Hant: "此表印了兩次，這個尺寸一次列在 hef + 30、一次列在 hef + 2·d0；取較大者。"
  printed: "hef + 30 or hef + 2·d0 (M16: 155 or 161 mm)"
  used: "hef + max(30, 2·d0)"
  origin: extraction
  unsafe: true
  cells:
    - {table: re-500-rods, row: {size: 12}, column: cover, use: printed}
    - {table: re-500-rods, row: {size: 16}, column: cover, use: printed}
re-100-thickness:
  locator: "§3.2.4 table 5"
  about: [re_100]
  title: {en: RE 100's two rules for the minimum thickness, he: שני כללי העובי המזערי של RE 100, it: Le due regole per lo spessore minimo di RE 100, zh-Hant: RE 100 最小厚度的兩種算式}
  text:
    en: "The table does not show whether this size takes hef + 51 or hef + 2·d0; we use the larger."
    he: "בטבלה לא ברור אם לקוטר הזה חל hef + 51 או hef + 2·d0; לקחנו את הגדול."
    it: "La tabella non chiarisce se per questa misura valga hef + 51 o hef + 2·d0; usiamo il maggiore."
    zh-Hant: "表中看不出此尺寸適用 hef + 51 還是 hef + 2·d0；取較大者。"
  printed: hef + 51 or hef + 2·d0
  used: "hef + max(51, 2·d0)"
  origin: extraction
  unsafe: true
  cells:
    - {table: re-100-rods, row: {size: 16}, column: cover, use: printed}
    - {table: re-100-rods, row: {size: 20}, column: cover, use: printed}
re-100-standard-depths:
  locator: "§3.2.4 table 5"
  about: [re_100]
  title: {en: RE 100 has two sets of standard depths, he: ל-RE 100 שתי סדרות של עומקים תקניים, it: RE 100 ha due serie di profondità standard, zh-Hant: RE 100 有兩組標準埋深}
  text:
    en: "For M10-M24 the installation table prints 86/114/143/171/200 mm and the load table 90/110/125/170/210; we give the deeper."
    he: "ל-M10-M24 טבלת ההתקנה נותנת 86/114/143/171/200 מ\"מ וטבלת העומסים 90/110/125/170/210; נתנו את העמוק."
    it: "Per M10-M24 la tabella di posa stampa 86/114/143/171/200 mm e quella dei carichi 90/110/125/170/210; diamo la maggiore."
    zh-Hant: "M10-M24 的埋深，安裝表為 86/114/143/171/200 mm，荷載表為 90/110/125/170/210；取較深者。"
  printed: "86, 114, 143, 171, 200 mm; and 90, 110, 125, 170, 210 mm"
  used: the deeper; loads need the load table's
  unsafe: true
  cells:
    - {table: re-100-rods, row: {size: 10}, column: embedment, use: printed}
    - {table: re-100-rods, row: {size: 12}, column: embedment, use: printed}
    - {table: re-100-rods, row: {size: 16}, column: embedment, use: printed}
    - {table: re-100-rods, row: {size: 20}, column: embedment, use: printed}
    - {table: re-100-rods, row: {size: 24}, column: embedment, use: printed}
