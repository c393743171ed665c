bolt-checks:
  locator: bolts card
  about: [steel_bolt]
  title: {en: The checks of a bolted steel connection, he: הבדיקות של חיבור ברגים בפלדה, it: Le verifiche di un'unione bullonata, zh-Hant: 鋼構螺栓接合的檢核項目}
  text:
    en: "The card lists six: tension, shear per plane, punching, bearing, shear with tension (all Table 3.4), and slip for preloaded bolts (3.9.1). Edge distances and spacing must also be kept, and the plates checked."
    he: "בכרטיס שש בדיקות: מתיחה, גזירה לכל מישור, חדירה, מעיכה, גזירה עם מתיחה (כולן בטבלה 3.4), והחלקה בברגים דרוכים (3.9.1). בנוסף שומרים על מרחקי קצה ופסיעה ובודקים את הפחים."
    it: "La scheda ne elenca sei: trazione, taglio per piano, punzonamento, rifollamento, taglio con trazione (tutte nel prospetto 3.4) e scorrimento per i bulloni precaricati (3.9.1). Vanno anche rispettate le distanze dei fori e verificate le piastre."
    zh-Hant: 設計卡列有六項：拉力、每個剪力面的剪力、沖剪、承壓、拉剪組合（均見表 3.4），以及預拉螺栓的抗滑（3.9.1）。另須符合邊距與間距，並檢核鋼板。
    zh-Hans: 设计卡列有六项：抗拉、每个剪切面的抗剪、冲切、孔壁承压、拉剪组合（均见表 3.4），以及预拉螺栓的抗滑移（3.9.1）。还须满足边距和间距，并验算钢板。
  keywords:
    en: failure modes, list, all, which checks, checklist, bolts, joint
    he: אופני כשל, רשימה, אילו בדיקות, לבדוק, ברגים, מחבר
    it: modi di rottura, elenco, quali verifiche, controlli, bulloni, giunto
    zh-Hant: 破壞模式, 項目, 幾項, 檢查, 連接

bolt-strength:
  locator: bolts card, Table 3.4
  about: [steel_bolt]
  title: {en: What a bolt's class and fub mean, he: משמעות דרגת הבורג ו-fub, it: Significato della classe del bullone e di fub, zh-Hant: 螺栓等級與 fub 的意義}
  text:
    en: fub is the bolt's ultimate tensile strength, 100 times its class's first number in MPa. The second number is the yield strength in tenths of that.
    he: fub הוא חוזק הקריעה (המתיחה) של הבורג, 100 כפול המספר הראשון בדרגה, ב-MPa. המספר השני הוא חוזק הכניעה, בעשיריות ממנו.
    it: fub è la tensione di rottura del bullone, in MPa 100 volte il primo numero della classe. Il secondo numero ne dà lo snervamento in decimi.
    zh-Hant: fub 是螺栓的抗拉強度，等於等級第一個數字的 100 倍（MPa）；第二個數字是降伏強度所占的十分比。
  keywords:
    en: marking, numbers, stamped, 8.8, grade
    he: סימון, מספרים, מוטבע, 8.8
    it: marcatura, numeri, sigla, 8.8
    zh-Hant: 標記, 數字, 代表, 8.8級

bolt-sizes:
  locator: bolts card, Table 3.4
  about: [steel_bolt]
  title: {en: What As and d0 stand for, he: משמעות As ו-d0, it: Significato di As e d0, zh-Hant: As 與 d0 的意義}
  text:
    en: As is the bolt's tensile stress area, through the threads; d0 is the diameter of its normal hole.
    he: As הוא שטח המאמץ של הבורג, בהברגה; d0 הוא קוטר החור הרגיל שלו.
    it: As è l'area resistente del bullone, sul filetto; d0 è il diametro del suo foro normale.
    zh-Hant: As 是螺栓螺牙處的應力面積；d0 是其標準孔的孔徑。
    zh-Hans: As 是螺栓螺纹处的有效截面积（应力面积）；d0 是其标准孔的孔径。
  keywords:
    en: stress area, symbol, bolt formula
    he: שטח מאמץ, סימן, נוסחת בורג
    it: area resistente, simbolo, formula dei bulloni
    zh-Hant: 應力面積, 符號, 螺栓公式

bolt-tension:
  locator: bolts card, Table 3.4
  about: [steel_bolt]
  title: {en: A steel bolt in tension, he: בורג פלדה במתיחה, it: Bullone a trazione, zh-Hant: 鋼構螺栓受拉}
  text:
    en: Ft,Rd = k2·fub·As/γM2 (Table 3.4), with k2 = 0.9, or 0.63 for a countersunk bolt. Add any prying force to the load.
    he: Ft,Rd = k2·fub·As/γM2 (טבלה 3.4), כאשר k2 = 0.9, ולבורג שקוע 0.63. כוחות מנוף מוסיפים לעומס.
    it: Ft,Rd = k2·fub·As/γM2 (prospetto 3.4), con k2 = 0,9, oppure 0,63 per testa svasata. L'effetto leva va sommato al carico.
    zh-Hant: Ft,Rd = k2·fub·As/γM2（表 3.4），k2 = 0.9，沉頭螺栓為 0.63。若有撬力須加入載重。
  values: [{name: bolt_tension_factor, value: 0.9}, {name: bolt_tension_factor_countersunk, value: 0.63}]
  keywords:
    en: formula, calculated, resistance, FtRd, k2, which table, where, countersunk
    he: נוסחה, מחשבים, תסבולת, טבלה, איפה, שקוע
    it: formula, calcola, resistenza, tabella, dove, svasata, acciaio
    zh-Hant: 公式, 計算, 強度, 哪個表, 查, 沉頭

bolt-shear:
  locator: bolts card, Table 3.4
  about: [steel_bolt]
  title: {en: A steel bolt in shear, he: בורג פלדה בגזירה, it: Bullone a taglio, zh-Hant: 鋼構螺栓受剪}
  text:
    en: Fv,Rd = αv·fub·A/γM2 per shear plane (Table 3.4). Through the threads A is the stress area As and αv is 0.6 (0.5 for 4.8, 5.8, 6.8 and 10.9); through the shank A is the gross area and αv is 0.6.
    he: Fv,Rd = αv·fub·A/γM2 לכל מישור גזירה (טבלה 3.4). בהברגה A הוא שטח המאמץ As ו-αv = 0.6 (לדרגות 4.8, 5.8, 6.8 ו-10.9 הוא 0.5); בקנה החלק A הוא השטח המלא ו-αv = 0.6.
    it: Fv,Rd = αv·fub·A/γM2 per ogni piano di taglio (prospetto 3.4). Sul filetto A è l'area resistente As e αv vale 0,6 (0,5 per 4.8, 5.8, 6.8 e 10.9); sul gambo A è l'area lorda e αv vale 0,6.
    zh-Hant: 每個剪力面 Fv,Rd = αv·fub·A/γM2（表 3.4）。通過螺牙時 A 取應力面積 As，αv = 0.6（4.8、5.8、6.8、10.9 級為 0.5）；通過光桿時 A 取全面積，αv = 0.6。
    zh-Hans: 每个剪切面 Fv,Rd = αv·fub·A/γM2（表 3.4）。在螺纹处 A 取有效截面积 As，αv = 0.6（4.8、5.8、6.8、10.9 级为 0.5）；在光杆处 A 取毛面积，αv = 0.6。
  values: [{name: bolt_shear_factor, value: 0.6}, {name: bolt_shear_factor_reduced, value: 0.5}]
  keywords:
    en: formula, calculated, resistance, FvRd, αv, per plane, per bolt, double shear, threads, shank, area, which table
    he: נוסחה, מחשבים, תסבולת, מישור גזירה, לבורג, גזירה כפולה, הברגה, קנה, שטח, טבלה
    it: formula, calcola, resistenza, piano di taglio, doppio taglio, filetto, gambo, area, tabella, acciaio
    zh-Hant: 公式, 計算, 強度, 剪力面, 雙剪, 螺牙, 光桿, 面積, 哪個表

punching:
  locator: bolts card, Table 3.4
  about: [steel_bolt]
  title: {en: "Punching of the plate under a bolt, dm and tp", he: "חדירה בפח שמתחת לבורג, dm ו-tp", it: "Punzonamento della piastra sotto il bullone, dm e tp", zh-Hant: 螺栓下方鋼板的沖剪、dm 與 tp}
  text:
    en: Bp,Rd = 0.6·π·dm·tp·fu/γM2 (Table 3.4). dm is the mean (average) of the bolt head's widths across corners (points) and across flats; tp is the thickness of the plate under the head or nut.
    he: Bp,Rd = 0.6·π·dm·tp·fu/γM2 (טבלה 3.4). dm הוא ממוצע רוחב ראש הבורג בין הפינות (הקצוות) ובין הפאות; tp הוא עובי הפח (הפלטה) שמתחת לראש או לאום.
    it: Bp,Rd = 0,6·π·dm·tp·fu/γM2 (prospetto 3.4). dm è la media tra le larghezze della testa del bullone sugli spigoli e in chiave; tp è lo spessore della piastra sotto la testa o il dado.
    zh-Hant: Bp,Rd = 0.6·π·dm·tp·fu/γM2（表 3.4）。dm 是螺栓頭對角與對邊尺寸的平均值；tp 是螺栓頭或螺帽下方鋼板的厚度。
  keywords:
    en: formula, calculated, resistance, symbol, head, nut
    he: נוסחה, מחשבים, תסבולת, סימן, ראש, אום
    it: formula, calcola, resistenza, simbolo, testa, dado
    zh-Hant: 公式, 計算, 強度, 符號, 代表, 螺栓頭, 螺帽

bearing:
  locator: bolts card, Table 3.4
  about: [steel_bolt]
  title: {en: Bearing of a bolt on a steel plate, he: מעיכת הפח בחור הבורג, it: Rifollamento della piastra al bullone, zh-Hant: 螺栓孔的承壓}
  text:
    en: Fb,Rd = k1·αb·fu·d·t/γM2, with the bolt's diameter d and the plate's thickness t and strength fu. From Table 3.4, αb = min(e1/3d0, p1/3d0 − ¼, fub/fu, 1) and k1 = min(2.8e2/d0 − 1.7, 1.4p2/d0 − 1.7, 2.5), so it depends on end distance, edge distance and spacing.
    he: Fb,Rd = k1·αb·fu·d·t/γM2, עם קוטר הבורג d, עובי הפח t וחוזקו fu. לפי טבלה 3.4, αb = min(e1/3d0, p1/3d0 − ¼, fub/fu, 1) ו-k1 = min(2.8e2/d0 − 1.7, 1.4p2/d0 − 1.7, 2.5), כלומר לפי מרחקי הקצה והפסיעה.
    it: Fb,Rd = k1·αb·fu·d·t/γM2, con il diametro d del bullone, lo spessore t e la resistenza fu della piastra. Dal prospetto 3.4, αb = min(e1/3d0; p1/3d0 − ¼; fub/fu; 1) e k1 = min(2,8e2/d0 − 1,7; 1,4p2/d0 − 1,7; 2,5), quindi contano distanze dai bordi e passo.
    zh-Hant: Fb,Rd = k1·αb·fu·d·t/γM2，d 為螺栓直徑，t、fu 為鋼板的厚度與抗拉強度。依表 3.4，αb = min(e1/3d0, p1/3d0 − ¼, fub/fu, 1)，k1 = min(2.8e2/d0 − 1.7, 1.4p2/d0 − 1.7, 2.5)，取決於端距、邊距與間距。
  keywords:
    en: formula, calculated, resistance, FbRd, k1, αb, factors, depends, which table, where, fu
    he: נוסחה, מחשבים, תסבולת, מקדמים, תלוי, טבלה, איפה
    it: formula, calcola, resistenza, coefficienti, dipende, tabella, dove
    zh-Hant: 公式, 計算, 強度, 係數, 有關, 取決, 哪個表, 查

bolt-combined:
  locator: bolts card, Table 3.4
  about: [steel_bolt]
  title: {en: A steel bolt in shear and tension together, he: בורג פלדה בגזירה ובמתיחה יחד, it: Bullone a taglio e trazione insieme, zh-Hant: 鋼構螺栓同時受拉與受剪}
  text:
    en: Fv,Ed/Fv,Rd + Ft,Ed/(1.4·Ft,Rd) ≤ 1 (Table 3.4). The tension alone must also stay within Ft,Rd.
    he: Fv,Ed/Fv,Rd + Ft,Ed/(1.4·Ft,Rd) ≤ 1 (טבלה 3.4). בנוסף, המתיחה לבדה לא תעלה על Ft,Rd.
    it: Fv,Ed/Fv,Rd + Ft,Ed/(1,4·Ft,Rd) ≤ 1 (prospetto 3.4). Inoltre la sola trazione non deve superare Ft,Rd.
    zh-Hant: Fv,Ed/Fv,Rd + Ft,Ed/(1.4·Ft,Rd) ≤ 1（表 3.4），且拉力本身不得超過 Ft,Rd。
  values: [{name: bolt_interaction_factor, value: 1.4}]
  keywords:
    en: combined, interaction, formula, equation, checked, carries, steel to steel, connection, 1.4, both at once, pulled and sheared, same time, add up
    he: משולב, אינטראקציה, נוסחה, בודקים, חיבור פלדה, גם וגם, בו זמנית, לחבר
    it: combinata, interazione, formula, verifica, acciaio, unione bullonata, insieme, contemporaneamente, sommare
    zh-Hant: 拉剪, 組合, 公式, 檢核, 鋼結構, 連接, 又拉又剪, 同時, 相加

slip:
  locator: bolts card, 3.9.1
  about: [steel_bolt]
  errata: [steel-cards/slip-symbol]
  title: {en: Slip resistance of preloaded bolts, he: תסבולת החלקה של ברגים דרוכים, it: Resistenza allo scorrimento dei bulloni precaricati, zh-Hant: 摩阻型高強螺栓的抗滑強度}
  text:
    en: Per bolt, Fs,Rd = ks·n·μ·Fp,C/γM3 (3.9.1). n is the number of friction surfaces, not of bolts; μ is the slip factor (friction coefficient); ks is the hole factor of Table 3.6; the preload is Fp,C = 0.7·fub·As.
    he: לכל בורג, Fs,Rd = ks·n·μ·Fp,C/γM3 (סעיף 3.9.1). n הוא מספר משטחי החיכוך, לא מספר הברגים; μ הוא מקדם החיכוך; ks הוא מקדם החור מטבלה 3.6; כוח הדריכה הוא Fp,C = 0.7·fub·As.
    it: Per bullone, Fs,Rd = ks·n·μ·Fp,C/γM3 (3.9.1). n è il numero di superfici di attrito, non di bulloni; μ è il coefficiente di attrito; ks è il coefficiente del foro del prospetto 3.6; il precarico è Fp,C = 0,7·fub·As.
    zh-Hant: 每支螺栓 Fs,Rd = ks·n·μ·Fp,C/γM3（3.9.1）。n 是摩擦面的數目，不是螺栓數；μ 是滑動（摩擦）係數；ks 是表 3.6 的孔型係數；預拉力 Fp,C = 0.7·fub·As。
    zh-Hans: 每个螺栓 Fs,Rd = ks·n·μ·Fp,C/γM3（3.9.1）。n 是摩擦面的数目，不是螺栓个数；μ 是抗滑移（摩擦）系数；ks 是表 3.6 的孔型系数；预拉力 Fp,C = 0.7·fub·As。
  keywords:
    en: formula, calculated, clause, symbol, n, μ, number of, friction surfaces, FsRd, 3.9.1, which clause, steel standard, checked
    he: נוסחה, מחשבים, סעיף, סימן, מספר, משטחי חיכוך, תקן הפלדה, בודקים
    it: formula, calcola, paragrafo, simbolo, numero, superfici di attrito, norma, si verifica
    zh-Hant: 公式, 計算, 條文, 符號, 代表, 個數, 摩擦面, 規範, 驗算

preload:
  locator: bolts card, 3.9.1
  about: [steel_bolt]
  title: {en: "Preload, and which bolts may be preloaded", he: כוח הדריכה ואילו ברגים מותר לדרוך, it: Precarico e bulloni che si possono precaricare, zh-Hant: 預拉力與可預拉的螺栓等級}
  text:
    en: The preload is Fp,C = 0.7·fub·As, 70% of the bolt's ultimate strength. Only classes 8.8 and 10.9 may be preloaded for a slip-resistant joint.
    he: כוח הדריכה הוא Fp,C = 0.7·fub·As, כלומר 70% מחוזק הקריעה של הבורג. לחיבור חיכוך מותר לדרוך רק דרגות 8.8 ו-10.9.
    it: Il precarico è Fp,C = 0,7·fub·As, il 70% della resistenza a rottura del bullone. In un'unione ad attrito si precaricano solo le classi 8.8 e 10.9.
    zh-Hant: 預拉力 Fp,C = 0.7·fub·As，即螺栓抗拉強度的 70%。摩阻型接合只能使用 8.8 級與 10.9 級。
    zh-Hans: 预拉力 Fp,C = 0.7·fub·As，即螺栓抗拉强度的 70%。摩擦型连接只能用 8.8 级和 10.9 级。
  values: [{name: preload_ratio, value: 0.7}]
  keywords:
    en: formula, calculated, classes, grades, percentage, fraction, friction grip, tension up, tighten, allowed, 4.6, any bolt
    he: נוסחה, מחשבים, דרגות, אחוז, דרוכים, לדרוך, מותר, כל בורג
    it: formula, calcola, classi, percentuale, ad attrito, precaricare, qualsiasi bullone, si possono
    zh-Hant: 公式, 計算, 百分比, 比例, 摩阻型, 哪些等級, 可以施預力

hole-factor:
  locator: bolts card, Table 3.6
  about: [steel_bolt]
  errata: [steel-cards/hole-factor-table]
  title: {en: Where the factor ks comes from, he: מאיפה לוקחים את המקדם ks, it: Da dove viene il coefficiente ks, zh-Hant: 係數 ks 的出處}
  text:
    en: "ks is in Table 3.6: 1.0 for normal holes, 0.85 oversize; short or long slots, 0.85 or 0.7 across the load and 0.76 or 0.63 along it."
    he: "ks נמצא בטבלה 3.6: 1.0 לחור רגיל, 0.85 למוגדל; לחור מוארך קצר או ארוך, 0.85 או 0.7 בניצב לכוח ו-0.76 או 0.63 בכיוונו."
    it: "ks è nella tabella 3.6: 1,0 per fori normali, 0,85 maggiorati; asole corte o lunghe, 0,85 o 0,7 trasversali al carico e 0,76 o 0,63 parallele."
    zh-Hant: ks 見表 3.6：標準孔 1.0，加大孔 0.85；短、長槽孔垂直於受力方向為 0.85、0.7，平行為 0.76、0.63。
  values:
    - {name: normal_hole, value: 1.0}
    - {name: oversize_hole, value: 0.85}
    - {name: long_slot_across, value: 0.7}
    - {name: short_slot_along, value: 0.76}
    - {name: long_slot_along, value: 0.63}
  keywords:
    en: which table, find, slip formula, table 3.4, hebrew, english card, ks, depend, depends on, hole type
    he: איזו טבלה, איפה, נוסחת החלקה, טבלה 3.4, עברית, אנגלית, כרטיס, תלוי, סוג החור
    it: quale tabella, dove, formula scorrimento, ebraico, inglese, scheda, dipende, tipo di foro
    zh-Hant: 哪個表, 哪張表, 查, 抗滑公式, 希伯來文, 英文, 設計卡, 取決於, 孔型

friction-surfaces:
  locator: bolts card, 3.9.1
  about: [steel_bolt]
  unconfirmed: true
  title: {en: Classes of friction surface, he: סוגי משטחי החיכוך, it: Classi delle superfici di attrito, zh-Hant: 摩擦面的等級}
  text:
    en: "μ depends on the surface: A blasted clean (0.5), B blasted and coated with zinc silicate (0.4), C wire-brushed or flame-cleaned (0.3), D as rolled (0.2)."
    he: "μ תלוי במשטח: A ניקוי בהתזה (0.5), B התזה וצבע אבץ-סיליקט (0.4), C מברשת פלדה או להבה (0.3), D ללא טיפול (0.2)."
    it: "μ dipende dalla superficie: A sabbiata (0,5), B sabbiata con zincante inorganico (0,4), C spazzolata o pulita a fiamma (0,3), D grezza di laminazione (0,2)."
    zh-Hant: μ 依表面處理而定：A 噴砂（0.5）、B 噴砂後塗無機鋅漆（0.4）、C 鋼絲刷或火焰清理（0.3）、D 未處理（0.2）。
  values:
    - {name: slip_factor_a, value: 0.5}
    - {name: slip_factor_b, value: 0.4}
    - {name: slip_factor_c, value: 0.3}
    - {name: slip_factor_d, value: 0.2}
  keywords:
    en: slip factor, surface treatment, preparation, blasted, brushed, untreated, mill scale
    he: מקדם חיכוך, טיפול, הכנת משטח, התזת חול, מברשת
    it: coefficiente di attrito, trattamento, preparazione, sabbiatura, spazzolatura
    zh-Hant: 摩擦係數, 表面處理, 噴砂, 鋼絲刷, 未處理

bolt-distances:
  locator: bolts card, general notes
  about: [steel_bolt]
  cited_with: [en-1993-1-8/least-distances]
  title: {en: Geometry requirements for bolts in steel, he: דרישות גיאומטריות לברגים בפלדה, it: Requisiti geometrici dei bulloni nell'acciaio, zh-Hant: 鋼構螺栓的配置規定}
  text:
    en: The cards require the least edge distance, end distance and spacing (pitch) of EC3. From the hole's centre, e1 and e2 ≥ 1.2·d0; between holes, p1 ≥ 2.2·d0 along the load and p2 ≥ 2.4·d0 across it. d0 is the hole's diameter.
    he: הכרטיסים דורשים את מרחקי הקצה והפסיעה המזעריים שבתקן (EC3). ממרכז החור, e1 ו-e2 ≥ 1.2·d0; בין חורים, p1 ≥ 2.2·d0 בכיוון הכוח ו-p2 ≥ 2.4·d0 בניצב לו. d0 הוא קוטר החור.
    it: Le schede richiedono le distanze minime dal bordo e dall'estremità e il passo (interasse) dell'EC3. Dal centro del foro, e1 ed e2 ≥ 1,2·d0; tra i fori, p1 ≥ 2,2·d0 lungo il carico e p2 ≥ 2,4·d0 in direzione trasversale. d0 è il diametro del foro.
    zh-Hant: 設計卡要求符合 EC3 的最小邊距、端距與間距。自孔中心起算，e1、e2 ≥ 1.2·d0；孔間距沿受力方向 p1 ≥ 2.2·d0，垂直方向 p2 ≥ 2.4·d0。d0 為孔徑。
  keywords:
    en: minimum, edge distance, end distance, pitch, spacing, distances, hole diameters, times, multiple, e1, e2, p1, p2, general notes, measured from
    he: מינימום, מרחק קצה, פסיעה, מרחקים, קוטר החור, פי כמה, הערות כלליות, מודדים
    it: minima, distanza dal bordo, passo, distanze, diametro del foro, volte, note generali, misura
    zh-Hant: 最小, 邊距, 端距, 間距, 幾何, 構造要求, 孔徑, 幾倍, 倍數, 一般說明
