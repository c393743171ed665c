headline-tension:
  locator: load table
  about: [adit_hi]
  title: {en: The load table's tension exceeds the cone table, he: השליפה בטבלת העומסים גבוהה מטבלת הקונוס, it: La trazione in tabella supera quella del cono, zh-Hant: 載重表的拉力高於錐體表}
  printed: Nrd 5.5/7.0/10.1/13.7/19.7 kN (HI-CA, HI-TO), and a cone formula divided by 1500
  used: the cone table, 4.6/5.8/8.5/11.4/18.2 kN, which is divided by 1800
  text:
    en: The sheet's load table and cone formula (÷1500) give more than its cone table (÷1800); the lower cone table governs.
    he: טבלת העומסים ונוסחת הקונוס (÷1500) בדף נותנות יותר מטבלת הקונוס (÷1800); הערך הנמוך קובע.
    it: La tabella dei carichi e la formula del cono (÷1500) danno più della tabella del cono (÷1800); vale il valore minore.
    zh-Hant: 原表的載重表與錐體公式（÷1500）高於其錐體表（÷1800），以較低者為準。
  unsafe: true
  cells:
    - {table: tension-loads, row: {product: adit_hi_ca}, column: design, use: printed}
    - {table: tension-loads, row: {product: adit_hi_ca}, column: allowable, use: printed}

headline-shear:
  locator: load table
  about: [adit_hi]
  title: {en: The load table's shear ignores pry-out, he: הגזירה בטבלת העומסים מתעלמת מעקירה, it: Il taglio in tabella ignora lo scalzamento, zh-Hant: 載重表的剪力未計撬破}
  printed: Vrd 5.5/6.9/10.1/25.3/39.3 kN (HI-CA, HI-TO)
  used: pry-out, 4.6/5.8/8.5/11.4/36.4 kN
  text:
    en: The sheet's load table prints steel shear alone (M12, 25.3 kN); its own pry-out check gives less (M12, 11.4 kN) and governs.
    he: טבלת העומסים מציגה רק את גזירת הפלדה (M12, 25.3 kN); בדיקת העקירה שבאותו דף נותנת פחות (M12, 11.4 kN) והיא הקובעת.
    it: La tabella dei carichi riporta solo il taglio dell'acciaio (M12, 25,3 kN); lo scalzamento dà meno (M12, 11,4 kN) e governa.
    zh-Hant: 載重表只列鋼材剪力（M12 為 25.3 kN）；同一資料的撬破檢核較低（M12 為 11.4 kN），以此為準。
  unsafe: true
  cells:
    - {table: shear-loads, row: {product: adit_hi_ca}, column: design, use: printed}

m16-safety-factor:
  locator: load table
  about: [adit_hi]
  title: {en: Two safety factors for M16 pull-out, he: שני מקדמי ביטחון לשליפה של M16, it: Due coefficienti di sicurezza per M16, zh-Hant: M16 拔出用了兩種安全係數}
  printed: an ultimate 29.5 kN becomes 19.7 kN for HI-CA and 16.4 kN for HI-AR
  used: 18.2 kN (the cone) for HI-CA and HI-TO, 16.4 kN for HI-AR
  text:
    en: For M16 the sheet turns the same ultimate 29.5 kN into 19.7 kN (HI-CA) and 16.4 kN (HI-AR), without saying why.
    he: ב-M16 הדף גוזר מאותו עומס כשל, 29.5 kN, גם 19.7 kN (HI-CA) וגם 16.4 kN (HI-AR), בלי הסבר.
    it: Per M16 la scheda ricava dagli stessi 29,5 kN a rottura sia 19,7 kN (HI-CA) sia 16,4 kN (HI-AR), senza spiegarlo.
    zh-Hant: M16 的同一極限值 29.5 kN，原表分別折成 19.7 kN（HI-CA）與 16.4 kN（HI-AR），未說明原因。
  unsafe: true

stainless-pull-out:
  locator: "§1.1"
  about: [adit_hi_ci]
  title: {en: The HI-CI pull-out row copies a shear row, he: שורת השליפה של HI-CI הועתקה משורת הגזירה, it: La riga di sfilamento di HI-CI copia quella del taglio, zh-Hant: HI-CI 拔出列誤抄剪力列}
  printed: 5.5/6.9/10.1/25.3/39.3 kN
  used: 5.1/7.6/9.9 kN, from the load table
  text:
    en: The HI-CI pull-out row (5.5/6.9/10.1/25.3/39.3 kN) is a copy of a shear row; the load table's 5.1/7.6/9.9 kN apply.
    he: שורת ה-pull-out של HI-CI (5.5/6.9/10.1/25.3/39.3 kN) הועתקה משורת גזירה; תקפים ערכי טבלת העומסים, 5.1/7.6/9.9 kN.
    it: La riga di sfilamento di HI-CI (5,5/6,9/10,1/25,3/39,3 kN) copia una riga del taglio; valgono 5,1/7,6/9,9 kN della tabella dei carichi.
    zh-Hant: HI-CI 拔出列（5.5/6.9/10.1/25.3/39.3 kN）誤抄自剪力列，應採載重表的 5.1/7.6/9.9 kN。
  unsafe: true
  silent: true   # The cone is always lower, so only a question about pull-out itself is touched.
  cells:
    - {table: pull-out-strengths, row: {product: adit_hi_ci, size: 6}, column: pull_out_failure, use: 5.1}
    - {table: pull-out-strengths, row: {product: adit_hi_ci, size: 8}, column: pull_out_failure, use: 7.6}
    - {table: pull-out-strengths, row: {product: adit_hi_ci, size: 10}, column: pull_out_failure, use: 9.9}
    - {table: pull-out-strengths, row: {product: adit_hi_ci, size: 12}, column: pull_out_failure, use: null}
    - {table: pull-out-strengths, row: {product: adit_hi_ci, size: 16}, column: pull_out_failure, use: null}

tension-concrete-factor:
  locator: "§1.2"
  about: [adit_hi]
  title: {en: fB in tension is too high from B35 to B50, he: fB בשליפה גבוה מדי מב-35 עד ב-50, it: fB a trazione troppo alto da B35 a B50, zh-Hant: B35 至 B50 的拉力 fB 偏高}
  printed: 1.22/1.34/1.41/1.48
  used: 1.18/1.26/1.34/1.41, from the formula and the shear table
  text:
    en: The tension table prints fB 1.22/1.34/1.41/1.48 for B35/40/45/50; the sheet's formula gives 1.18/1.26/1.34/1.41, used here.
    he: בטבלת השליפה מודפס fB 1.22/1.34/1.41/1.48 עבור B35/40/45/50; נלקחה נוסחת הדף, 1.18/1.26/1.34/1.41.
    it: La tabella a trazione stampa fB 1,22/1,34/1,41/1,48 per Rck 35/40/45/50; vale la formula, 1,18/1,26/1,34/1,41.
    zh-Hant: 拉力表將 B35/40/45/50 的 fB 印為 1.22/1.34/1.41/1.48；此處採用公式值 1.18/1.26/1.34/1.41。
  unsafe: true
  cells:
    - {table: tension-concrete-factors, row: {concrete_cube: 35}, column: factor, use: 1.18}
    - {table: tension-concrete-factors, row: {concrete_cube: 40}, column: factor, use: 1.26}
    - {table: tension-concrete-factors, row: {concrete_cube: 45}, column: factor, use: 1.34}
    - {table: tension-concrete-factors, row: {concrete_cube: 50}, column: factor, use: 1.41}

angle-formula:
  locator: "§2.2"
  about: [adit_hi]
  title: {en: The load angle formula disagrees with its table, he: נוסחת הזווית סותרת את הטבלה שלה, it: La formula dell'angolo contraddice la sua tabella, zh-Hant: 角度公式與其表格不符}
  printed: 0.25·sin γ, which gives 4.0 at 90° (the square root was probably lost in extraction)
  used: 0.4·sin γ, which gives the table's 2.5
  text:
    en: The sheet's fγ formula prints 0.25, but its table fits 0.4 (2.5 at 90°, not 4.0); 0.4 is used.
    he: בנוסחת fγ מודפס 0.25, אך הטבלה מתאימה ל-0.4 (2.5 ב-90°, לא 4.0); נלקח 0.4.
    it: La formula di fγ stampa 0,25, ma la tabella corrisponde a 0,4 (2,5 a 90°, non 4,0); si usa 0,4.
    zh-Hant: fγ 公式印為 0.25，但表格符合 0.4（90° 時為 2.5 而非 4.0），此處採用 0.4。
  unsafe: true

steel-shear-formula:
  locator: "§2.1"
  about: [adit_hi]
  title: {en: The steel shear formula exceeds its table, he: נוסחת גזירת הפלדה גבוהה מהטבלה, it: La formula del taglio dell'acciaio supera la tabella, zh-Hant: 鋼材剪力公式高於表值}
  printed: Vrk,s/1.25, which gives 6.6/8.3/12.2/27.0/47.2 kN
  used: the table, 5.5/6.9/10.1/25.3/39.3 kN
  text:
    en: The sheet's formula Vrk/1.25 would give 6.6/8.3/12.2/27.0/47.2 kN for steel shear; its lower table is used.
    he: נוסחת הדף Vrk/1.25 הייתה נותנת 6.6/8.3/12.2/27.0/47.2 kN לגזירת הפלדה; נלקחה הטבלה, הנמוכה יותר.
    it: La formula Vrk/1,25 darebbe 6,6/8,3/12,2/27,0/47,2 kN per l'acciaio a taglio; si usa la tabella, più bassa.
    zh-Hant: 依公式 Vrk/1.25，鋼材剪力為 6.6/8.3/12.2/27.0/47.2 kN；此處採用較低的表值。
  unsafe: true

stainless-shear:
  locator: "§2.1"
  about: [adit_hi_ci]
  title: {en: Two steel shear rows for HI-CI, he: שתי שורות לגזירת הפלדה של HI-CI, it: Due righe di taglio dell'acciaio per HI-CI, zh-Hant: HI-CI 有兩組鋼材剪力}
  printed: 4.5/8.2/11.9 kN in the load table, 5.5/6.9/10.1 kN in §2.1
  used: the lower of the two, 4.5/6.9/10.1 kN
  text:
    en: HI-CI steel shear is printed as both 4.5/8.2/11.9 and 5.5/6.9/10.1 kN (M6/M8/M10); the lower is used.
    he: גזירת הפלדה של HI-CI מודפסת גם 4.5/8.2/11.9 וגם 5.5/6.9/10.1 kN (M6/M8/M10); נלקח הנמוך.
    it: Il taglio dell'acciaio di HI-CI è stampato sia 4,5/8,2/11,9 sia 5,5/6,9/10,1 kN (M6/M8/M10); vale il minore.
    zh-Hant: HI-CI 的鋼材剪力同時印有 4.5/8.2/11.9 與 5.5/6.9/10.1 kN（M6/M8/M10），採用較低者。
  unsafe: true

drilling-depth:
  locator: general data
  about: [adit_hi]
  title: {en: hnom is called the drilling depth, he: hnom מכונה עומק קידוח, it: hnom è chiamata profondità del foro, zh-Hant: hnom 被標為鑽孔深度}
  printed: nominal drilling depth 45/50/60/70/100 mm
  used: drill to h1, 60/65/75/90/105 mm; hnom is the embedment
  text:
    en: The sheet also calls hnom (45/50/60/70/100 mm for M6-M16) a drilling depth, but that is the embedment. Drill to h1, 60/65/75/90/105 mm.
    he: הדף מכנה גם את hnom (45/50/60/70/100 מ"מ, M6-M16) עומק קידוח, אך זהו עומק ההחדרה. קודחים ל-h1, כלומר 60/65/75/90/105 מ"מ.
    it: La scheda chiama profondità del foro anche hnom (45/50/60/70/100 mm, M6-M16), che però è l'infissione. Forare a h1, 60/65/75/90/105 mm.
    zh-Hant: 原表把 hnom（M6-M16 為 45/50/60/70/100 mm）也稱作鑽孔深度，但那是埋入深度。請鑽至 h1：60/65/75/90/105 mm。
  unsafe: true
  cells:
    - {table: installation, column: nominal_embedment, use: printed}
    - {table: catalogue, column: hole_depth, use: printed}

m16-minimum-distance:
  locator: "§1.2"
  about: [adit_hi]
  title: {en: M16 factors are listed below the minimum distance, he: מקדמי M16 מופיעים מתחת למרחק המזערי, it: Coefficienti M16 sotto la distanza minima, zh-Hant: M16 係數列在最小距離以下}
  printed: factors for M16 at 85 mm
  used: the minimum, 87 mm
  text:
    en: The factor tables list M16 at 85 mm, but the minimum is 87 mm.
    he: בטבלאות המקדמים M16 מופיע ב-85 מ"מ, אך המינימום הוא 87 מ"מ.
    it: Le tabelle dei coefficienti riportano M16 a 85 mm, ma il minimo è 87 mm.
    zh-Hant: 係數表列有 M16 在 85 mm 的數值，但最小值是 87 mm。
  unsafe: true
  cells:
    - {table: installation, row: {size: 16}, column: min_edge_distance, use: printed}
    - {table: installation, row: {size: 16}, column: min_spacing, use: printed}

edge-factor-heading:
  locator: "§1.2"
  about: [adit_hi]
  title: {en: The fRN table has two columns headed M12, he: בטבלת fRN שתי עמודות M12, it: La tabella fRN ha due colonne M12, zh-Hant: fRN 表有兩欄 M12}
  printed: M12
  used: M16
  text:
    en: The fRN table heads its last column M12 as well; with heff 75 mm it is M16.
    he: גם העמודה האחרונה בטבלת fRN מסומנת M12; לפי heff 75 מ"מ היא M16.
    it: Anche l'ultima colonna della tabella fRN è intestata M12; con heff 75 mm è la M16.
    zh-Hant: fRN 表的最後一欄也標為 M12；其 heff 為 75 mm，應是 M16。
  unsafe: false
  cells:
    - {table: edge-factors, column: M16, use: printed}

hi-to-names:
  locator: catalogue
  about: [adit_hi_to]
  title: {en: Every HI-TO is listed as M6, he: כל עוגני HI-TO רשומים M6, it: Tutti gli HI-TO sono indicati come M6, zh-Hant: HI-TO 全被標為 M6}
  printed: HI-TO M6 in all five rows
  used: M6, M8, M10, M12 and M16, from the codes and dimensions
  text:
    en: The catalogue names every HI-TO “M6”; the codes and dimensions show M6, M8, M10, M12 and M16. Order by the code.
    he: בקטלוג כל עוגני HI-TO רשומים "M6"; לפי המק"טים והמידות הם M6, M8, M10, M12 ו-M16. הזמינו לפי המק"ט.
    it: Il catalogo chiama «M6» ogni HI-TO; codici e dimensioni indicano M6, M8, M10, M12 e M16. Ordinare per codice.
    zh-Hant: 型錄把每個 HI-TO 都標為「M6」；依料號與尺寸應為 M6、M8、M10、M12、M16。請按料號訂貨。
    zh-Hans: 样本把每个 HI-TO 都标为“M6”；按货号与尺寸应为 M6、M8、M10、M12、M16。请按货号订货。
  unsafe: false
  cells:
    - {table: catalogue, row: {product: adit_hi_to, size: 8}, column: catalogue_number, use: printed}
    - {table: catalogue, row: {product: adit_hi_to, size: 10}, column: catalogue_number, use: printed}
    - {table: catalogue, row: {product: adit_hi_to, size: 12}, column: catalogue_number, use: printed}
    - {table: catalogue, row: {product: adit_hi_to, size: 16}, column: catalogue_number, use: printed}
    - {table: catalogue, row: {product: adit_hi_to, size: 8}, column: thread_diameter, use: printed}
    - {table: catalogue, row: {product: adit_hi_to, size: 10}, column: thread_diameter, use: printed}
    - {table: catalogue, row: {product: adit_hi_to, size: 12}, column: thread_diameter, use: printed}
    - {table: catalogue, row: {product: adit_hi_to, size: 16}, column: thread_diameter, use: printed}

shear-summary:
  locator: "§2"
  about: [adit_hi]
  title: {en: The shear summary says tension, he: בסיכום הגזירה כתוב שליפה, it: Il riepilogo del taglio dice trazione, zh-Hant: 剪力總結誤寫為拉力}
  printed: the design tension must be below Vrd
  used: the design shear
  text:
    en: The shear summary compares the “tension” load with Vrd; it means the design shear.
    he: בסיכום הגזירה מושווה העומס "בשליפה" ל-Vrd; הכוונה לעומס התכן בגזירה.
    it: Il riepilogo del taglio confronta con Vrd il carico «a trazione»; si intende il taglio di progetto.
    zh-Hant: 剪力總結把「拉力」拿來與 Vrd 比較，應為設計剪力。
  unsafe: false
  silent: true
