mechanical-torque-label:
  locator: "§3.3.1, §3.4.3, §3.4.4"
  about: [hda, hkd]
  title: {en: Mislabelled torque rows of HDA and HKD, he: שורות מומנט שסומנו בטעות ב-HDA וב-HKD, it: Righe della coppia di HDA e HKD mal etichettate, zh-Hant: HDA 與 HKD 的扭矩列標示錯誤}
  printed: wrench size (HDA), mm (HKD)
  used: torque, Nm
  text:
    en: The manual mislabels this row (as wrench size or mm); it is the torque in Nm.
    he: השורה מסומנת במדריך בטעות (כמפתח או במ"מ); זהו המומנט ב-Nm.
    it: Il manuale etichetta male la riga (chiave o mm); è la coppia in Nm.
    zh-Hant: 手冊此列誤標（扳手尺寸或 mm），實為扭矩，單位 Nm。
  unsafe: false
  cells:
    - {table: hda-setting, column: torque, use: printed}
    - {table: hkd-setting, column: torque, use: printed}

hst4-shifted-labels:
  locator: "§3.4.1 安裝細節資訊"
  about: [hst4]
  title: {en: HST4 setting table with its labels one row off, he: טבלת ההתקנה של HST4 בהיסט של שורה, it: Tabella di posa HST4 con le etichette slittate, zh-Hant: HST4 安裝表的列名錯位}
  printed: diamond coring h_nom+4 to +8; thickness 21-36 mm
  used: diamond coring h_nom+10; 21-36 mm below the hole
  text:
    en: "The table's labels are one row off: a cored hole is h_nom+10, and the “thickness” of 21-36 mm is only the concrete below the hole."
    he: 'כותרות הטבלה מוסטות בשורה: קידוח יהלום הוא h_nom+10, וה"עובי" 21-36 מ"מ הוא רק הבטון שמתחת לקדח.'
    it: "Le etichette della tabella slittano di una riga: il foro carotato è h_nom+10 e lo «spessore» di 21-36 mm è solo il calcestruzzo sotto il foro."
    zh-Hant: 表中列名錯位一列：鑽石洗孔應為 h_nom+10，「厚度」21-36 mm 只是孔底以下的混凝土。
    zh-Hans: 表中行名错位一行：水钻成孔应为 h_nom+10，“厚度”21-36 mm 只是孔底以下的混凝土。
  origin: extraction
  unsafe: true
  cells:
    - {table: hst4-depths, column: cleaned_hole_depth, use: printed}
    - {table: hst4-depths, column: cored_hole_depth, use: printed}
    - {table: hst4-depths, row: {size: 10}, column: hollow_bit_hole_depth, use: printed}
    - {table: hst4-depths, row: {size: 12}, column: hollow_bit_hole_depth, use: printed}
    - {table: hst4-depths, row: {size: 16}, column: hollow_bit_hole_depth, use: printed}
    - {table: hst4-depths, row: {size: 20}, column: hollow_bit_hole_depth, use: printed}

hst4-m20-thickness:
  locator: "§3.4.1 最小間距與邊距"
  about: [hst4]
  title: {en: HST4 M20 minimum thickness, he: העובי המזערי של HST4 M20, it: Spessore minimo per HST4 M20, zh-Hant: HST4 M20 的最小厚度}
  printed: nothing
  used: 160/180/240 mm cleaned, 175/195/255 mm uncleaned
  text:
    en: The M20 thickness row is blank; the figure comes from the manual's own formula, rounded up.
    he: שורת העובי של M20 ריקה; הערך חושב בנוסחת המדריך ועוגל כלפי מעלה.
    it: La riga dello spessore per M20 è vuota; il valore viene dalla formula del manuale, arrotondato per eccesso.
    zh-Hant: M20 的厚度列空白，此值依手冊公式計算後進位。
  origin: extraction
  unsafe: false
  cells:
    - {table: hst4-minima, row: {size: 20, embedment: 101, dusty: false}, column: min_thickness, use: 160}
    - {table: hst4-minima, row: {size: 20, embedment: 120, dusty: false}, column: min_thickness, use: 180}
    - {table: hst4-minima, row: {size: 20, embedment: 180, dusty: false}, column: min_thickness, use: 240}
    - {table: hst4-minima, row: {size: 20, embedment: 101, dusty: true}, column: min_thickness, use: 175}
    - {table: hst4-minima, row: {size: 20, embedment: 120, dusty: true}, column: min_thickness, use: 195}
    - {table: hst4-minima, row: {size: 20, embedment: 180, dusty: true}, column: min_thickness, use: 255}

hst4-two-thicknesses:
  locator: "§3.3.4 表 1, §3.4.1"
  about: [hst4]
  title: {en: HST4 minimum thickness printed in two ways, he: העובי המזערי של HST4 מודפס בשתי גרסאות, it: Spessore minimo HST4 stampato in due modi, zh-Hant: HST4 的最小厚度前後不一致}
  printed: "ETA section: M8/30 80; M10/60 100 and 115; M12/70 115 mm"
  used: "ACI section: 86; 102 and 118; 120 mm"
  text:
    en: The ETA section prints a thickness 2-6 mm below the ACI section's; the larger is used.
    he: בפרק ETA מודפס עובי הקטן ב-2-6 מ"מ מזה שבפרק ACI; נלקח הגדול.
    it: La sezione ETA stampa uno spessore di 2-6 mm inferiore a quella ACI; si usa il maggiore.
    zh-Hant: ETA 章節的最小厚度比 ACI 章節少 2-6 mm，取較大者。
  unsafe: true
  cells:
    - {table: hst4-minima, row: {size: 8, embedment: 30, dusty: true}, column: min_thickness, use: 86}
    - {table: hst4-minima, row: {size: 10, embedment: 60, dusty: false}, column: min_thickness, use: 102}
    - {table: hst4-minima, row: {size: 10, embedment: 60, dusty: true}, column: min_thickness, use: 118}
    - {table: hst4-minima, row: {size: 12, embedment: 70, dusty: false}, column: min_thickness, use: 120}

hsa-pasted-resistances:
  locator: "§3.4.2 安裝詳細資訊"
  about: [hsa]
  title: {en: "HSA M8 at 70 mm and M12 at 100 mm: lost dimensions", he: HSA M8 בעומק 70 ו-M12 בעומק 100 - מידות חסרות, it: "HSA M8 a 70 mm e M12 a 100 mm: dimensioni perdute", zh-Hant: HSA M8 埋深 70 與 M12 埋深 100 的尺寸誤植}
  printed: 10.7 and 8.5 (M8); 6.0 and 5.2 (M12)
  used: h_nom 79 and 114 mm; no minima
  text:
    en: "At this depth the manual prints resistances (10.7, 8.5; 6.0, 5.2) in place of the dimensions. h_nom is 79 (M8) or 114 mm (M12); for minimum thickness and distances see ETA-11/0374."
    he: בעומק הזה הודפסו תסבולות (10.7, 8.5; 6.0, 5.2) במקום המידות. h_nom הוא 79 (M8) או 114 (M12); לעובי ולמרחקים המזעריים ראו ETA-11/0374.
    it: "A questa profondità il manuale stampa resistenze (10,7, 8,5; 6,0, 5,2) al posto delle misure. h_nom è 79 (M8) o 114 mm (M12); per spessore e distanze minimi vedi ETA-11/0374."
    zh-Hant: 此埋深的尺寸欄誤植為強度值（10.7、8.5；6.0、5.2）。h_nom 應為 79（M8）或 114 mm（M12）；最小厚度、邊距與間距請查 ETA-11/0374。
  unsafe: true
  cells:
    - {table: hsa-depths, row: {size: 8, embedment: 70}, column: nominal_embedment, use: 79}
    - {table: hsa-depths, row: {size: 8, embedment: 70}, column: min_thickness, use: null}
    - {table: hsa-depths, row: {size: 8, embedment: 70}, column: min_edge_distance, use: null}
    - {table: hsa-depths, row: {size: 8, embedment: 70}, column: min_spacing, use: null}
    - {table: hsa-depths, row: {size: 12, embedment: 100}, column: nominal_embedment, use: 114}
    - {table: hsa-depths, row: {size: 12, embedment: 100}, column: min_thickness, use: null}
    - {table: hsa-depths, row: {size: 12, embedment: 100}, column: min_edge_distance, use: null}
    - {table: hsa-depths, row: {size: 12, embedment: 100}, column: min_spacing, use: null}

hsa-approval-number:
  locator: "§3.4.2 核准"
  about: [hsa]
  title: {en: The number of HSA's ETA, he: מספר ה-ETA של HSA, it: Il numero dell'ETA dell'HSA, zh-Hant: HSA 的 ETA 編號}
  printed: ETA-98/0001
  used: ETA-11/0374
  text:
    en: A footnote says ETA-98/0001; the approvals table gives ETA-11/0374, which is HSA's.
    he: בהערת שוליים כתוב ETA-98/0001; בטבלת האישורים ETA-11/0374, והוא של HSA.
    it: Una nota cita ETA-98/0001; la tabella delle omologazioni dà ETA-11/0374, quella dell'HSA.
    zh-Hant: 註腳寫 ETA-98/0001，認證表為 ETA-11/0374，以後者為準。
  unsafe: false

hsa-m8-coring:
  locator: "§3.4.2 安裝設備"
  about: [hsa]
  title: {en: HSA M8 in a diamond-cored hole, he: HSA M8 בקידוח יהלום, it: HSA M8 in foro carotato, zh-Hant: HSA M8 用於鑽石洗孔}
  printed: M8-M20
  used: M10-M20
  text:
    en: The equipment table ticks diamond coring for M8, but the instructions and the approval allow M10-M20 only.
    he: בטבלת הציוד מסומן קידוח יהלום גם ל-M8, אך ההוראות והאישור מתירים רק M10-M20.
    it: La tabella delle attrezzature ammette il carotaggio per M8, ma istruzioni e omologazione solo per M10-M20.
    zh-Hant: 設備表勾選 M8 可鑽石洗孔，但安裝說明與認證只限 M10-M20。
  unsafe: true

hkd-short-rows:
  locator: "§3.4.3, §3.4.4 安裝參數"
  about: [hkd]
  title: {en: HKD rows that have lost a cell, he: שורות של HKD שחסר בהן תא, it: Righe HKD a cui manca una cella, zh-Hant: HKD 表格缺格錯位}
  printed: 11 cells under 12 sizes
  used: each section completed from the other
  text:
    en: The HKD table has lost a cell in this row; the figure is realigned with the other HKD section.
    he: בשורה הזאת של טבלת HKD חסר תא; הערך יושר לפי פרק ה-HKD השני.
    it: In questa riga della tabella HKD manca una cella; il valore è riallineato con l'altra sezione HKD.
    zh-Hant: HKD 表格此列少一格，數值已對照另一節校正。
  origin: extraction
  unsafe: true
  cells:
    - {table: hkd-depths, column: hole_depth, use: printed}
    - {table: hkd-minima, column: min_edge_distance, use: printed}
    - {table: hkd-minima, column: min_spacing, use: printed}
    - {table: hkd-critical, column: critical_edge_distance, use: printed}
    - {table: hkd-critical, column: critical_spacing, use: printed}
    - {table: hkd-critical, column: splitting_edge_distance, use: printed}
    - {table: hkd-critical, column: splitting_spacing, use: printed}
    - {table: hkd-redundant-thickness, row: {size: 16}, column: min_thickness, use: printed}

hkd-m16-thickness:
  locator: "§3.4.3 安裝參數"
  about: [hkd]
  title: {en: HKD M16 minimum thickness, he: העובי המזערי של HKD M16, it: Spessore minimo per HKD M16, zh-Hant: HKD M16 的最小厚度}
  printed: nothing
  used: 160 mm
  text:
    en: The thickness for a single M16 is lost from the table; the 160 mm of M20 is on the safe side.
    he: העובי ל-M16 בודד חסר בטבלה; 160 מ"מ של M20 הוא לצד הבטוח.
    it: Lo spessore per un M16 singolo manca in tabella; i 160 mm dell'M20 sono a favore di sicurezza.
    zh-Hant: 表中缺單錨栓 M16 的厚度，保守採用 M20 的 160 mm。
  origin: extraction
  unsafe: true
  cells: [{table: hkd-depths, row: {size: 16}, column: min_thickness, use: 160}]

hkd-m10x30:
  locator: "§3.4.4 安裝詳細資訊"
  about: [hkd]
  title: {en: HKD M10x30 hole and screw-in depth, he: עומק הקידוח וההברגה של HKD M10x30, it: Foro e avvitamento dell'HKD M10x30, zh-Hant: HKD M10x30 的孔深與旋入深度}
  printed: hole 27 or 33 mm; screw-in 12 or 12.7 mm
  used: 33 mm; 12 mm
  text:
    en: "For M10x30 the two sections differ: hole 27 mm (shorter than the anchor) or 33, screw-in 12 or 12.7 mm. 33 and 12 are used."
    he: "ב-M10x30 שני הפרקים חלוקים: קדח 27 (קצר מהעוגן) או 33, הברגה 12 או 12.7. נלקחו 33 ו-12."
    it: "Per M10x30 le due sezioni discordano: foro 27 mm (più corto del tassello) o 33, avvitamento 12 o 12,7 mm. Si usano 33 e 12."
    zh-Hant: M10x30 兩節不一致：孔深 27 mm（比錨栓短）或 33，旋入深度 12 或 12.7 mm；採用 33 與 12。
  unsafe: true
  cells:
    - {table: hkd-depths, row: {size: 10, embedment: 30}, column: hole_depth, use: printed}
    - {table: hkd-depths, row: {size: 10, embedment: 30}, column: max_screw_in, use: 12}

hus4-drill-hole:
  locator: "§3.4.5 安裝詳細資料"
  about: [hus4]
  title: {en: The HUS4 row named drill hole diameter, he: שורת קוטר הקדח של HUS4, it: La riga del diametro del foro della HUS4, zh-Hant: HUS4 的「鑽孔直徑」列}
  printed: drill hole 12-20 mm
  used: hole in the fixture
  text:
    en: The table's “drill hole” of 12-20 mm is the hole in the fixture; the bit equals the screw's size.
    he: '"קוטר הקדח" 12-20 מ"מ שבטבלה הוא החור בפלטה; המקדח הוא בקוטר הבורג.'
    it: Il «foro» di 12-20 mm in tabella è quello nella piastra; la punta è pari alla misura della vite.
    zh-Hant: 表中「鑽孔直徑」12-20 mm 是被固定物的孔；鑽頭與錨栓尺寸相同。
  unsafe: true
  cells:
    - {table: hus4-setting, column: drill_diameter, use: printed}
    - {table: hus4-setting, column: clearance_hole, use: printed}

hus4-torx:
  locator: "§3.4.5 安裝詳細資料"
  about: [hus4]
  title: {en: HUS4-C Torx sizes, he: מידות הטורקס של HUS4-C, it: Misure Torx della HUS4-C, zh-Hant: HUS4-C 的星型扳手尺寸}
  printed: 45 under size 10, 50 under size 12
  used: TX45 for size 8, TX50 for size 10
  text:
    en: "The Torx row is one column off; the tool list gives TX45 for size 8 and TX50 for size 10."
    he: שורת הטורקס מוסטת בעמודה; לפי רשימת הכלים TX45 לקוטר 8 ו-TX50 לקוטר 10.
    it: La riga Torx slitta di una colonna; l'elenco utensili dà TX45 per la misura 8 e TX50 per la 10.
    zh-Hant: 星型扳手列錯位一欄；依工具表，8 號用 TX45，10 號用 TX50。
  origin: extraction
  unsafe: false
  cells: [{table: hus4-setting, row: {product: hus4_c}, column: torx_bit, use: printed}]

mechanical-scrambled-columns:
  locator: "§3.3.2 表 1, §3.3.3 表 1, §3.4.2 機械性能"
  about: [hsl4, hsl3r, hsa]
  title: {en: Scrambled rows of the HSL and HSA tables, he: שורות משובשות בטבלאות HSL ו-HSA, it: Righe rimescolate nelle tabelle HSL e HSA, zh-Hant: HSL 與 HSA 表格欄位錯亂}
  printed: fixture thickness and length (HSL), steel strengths (HSA)
  used: nothing
  text:
    en: This row's columns are scrambled and cannot be matched to sizes. See the box or the approval.
    he: העמודות בשורה הזאת משובשות ואי אפשר לשייך אותן לקטרים. בדקו על האריזה או באישור.
    it: Le colonne di questa riga sono rimescolate e non si abbinano alle misure. Vedi la confezione o l'omologazione.
    zh-Hant: 此列欄位錯亂，無法對應規格，請查包裝或認證文件。
  origin: extraction
  unsafe: true
  cells:
    - {table: hsl4-dimensions, column: max_fixture_thickness, use: null}
    - {table: hsl3r-dimensions, row: {product: hsl3r}, column: max_fixture_thickness, use: null}
    - {table: hsl3r-dimensions, row: {product: hsl3r}, column: bolt_length, use: null}
    - {table: hsa-steel, column: ultimate_strength, use: null}
    - {table: hsa-steel, column: yield_strength, use: null}

hkd-redundant-scrambled-columns:
  locator: "§3.4.4 機械性能, 錨栓尺寸"
  about: [hkd]
  title: {en: Scrambled HKD properties in the redundant section, he: תכונות HKD משובשות בפרק העיגון המרובה, it: Proprietà HKD rimescolate nella sezione ridondante, zh-Hant: 多冗式章節的 HKD 性能欄位錯亂}
  printed: section modulus and dimensions under the wrong headings
  used: those of §3.4.3
  text:
    en: The section modulus and dimension rows of §3.4.4 are scrambled; those of §3.4.3 are used.
    he: שורות מודול החתך והמידות בסעיף 3.4.4 משובשות; נלקחו אלה של 3.4.3.
    it: Le righe di modulo e dimensioni del §3.4.4 sono rimescolate; si usano quelle del §3.4.3.
    zh-Hant: §3.4.4 的斷面模數與尺寸列錯亂，採用 §3.4.3 的數值。
  origin: extraction
  unsafe: false
  silent: true
