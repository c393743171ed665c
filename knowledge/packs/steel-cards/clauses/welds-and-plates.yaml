weld-simplified:
  locator: welds card, 4.5.3.3
  about: [fillet_weld]
  title: {en: Fillet welds by the simplified method, he: ריתוך מילאת בשיטה המפושטת, it: Cordoni d'angolo con il metodo semplificato, zh-Hant: 填角銲的簡化法, zh-Hans: 角焊缝的简化法}
  text:
    en: Per unit length, Fw,Rd = fvw,d·a, whatever the load's direction (4.5.3.3). a is the throat, and the weld's design shear strength is fvw,d = fu/(√3·βw·γM2).
    he: ליחידת אורך, Fw,Rd = fvw,d·a, בכל כיוון של הכוח (סעיף 4.5.3.3). a הוא הגרון (עובי הריתוך), וחוזק התכן של הריתוך בגזירה הוא fvw,d = fu/(√3·βw·γM2).
    it: Per unità di lunghezza, Fw,Rd = fvw,d·a, in qualunque direzione agisca il carico (4.5.3.3). a è la gola, e la resistenza di progetto a taglio della saldatura è fvw,d = fu/(√3·βw·γM2).
    zh-Hant: 單位長度強度 Fw,Rd = fvw,d·a，與受力方向無關（4.5.3.3）。a 為喉厚，銲道的設計剪力強度 fvw,d = fu/(√3·βw·γM2)。
    zh-Hans: 单位长度承载力 Fw,Rd = fvw,d·a，与受力方向无关（4.5.3.3）。a 为焊喉，焊缝的抗剪强度设计值 fvw,d = fu/(√3·βw·γM2)。
  keywords:
    en: formula, calculated, clause, shear resistance, FwRd, fvwd, symbol, 4.5.3.3, which clause, steel standard, checked
    he: נוסחה, מחשבים, סעיף, תסבולת גזירה, סימן, תקן הפלדה, בודקים
    it: formula, calcola, paragrafo, resistenza a taglio, simbolo, norma, si verifica
    zh-Hant: 公式, 計算, 條文, 抗剪, 強度, 符號, 規範, 驗算

weld-directional:
  locator: welds card, 4.5.3.2
  about: [fillet_weld]
  errata: [steel-cards/weld-stress-twice]
  title: {en: Fillet welds by the directional method, he: ריתוך מילאת בשיטת הכיוונים, it: Cordoni d'angolo con il metodo direzionale, zh-Hant: 填角銲的方向法, zh-Hans: 角焊缝的方向法}
  text:
    en: "Two conditions on the throat section (4.5.3.2): √(σ⊥² + 3(τ⊥² + τ∥²)) ≤ fu/(βw·γM2), and σ⊥ ≤ 0.9·fu/γM2. σ⊥ is normal to the throat, τ⊥ is shear across the weld's axis and τ∥ shear along it."
    he: "שני תנאים בחתך הגרון (סעיף 4.5.3.2): √(σ⊥² + 3(τ⊥² + τ∥²)) ≤ fu/(βw·γM2), וגם σ⊥ ≤ 0.9·fu/γM2. σ⊥ ניצב לגרון, τ⊥ הוא גזירה בניצב לציר התפר ו-τ∥ גזירה במקביל לו."
    it: "Due condizioni sulla sezione di gola (4.5.3.2): √(σ⊥² + 3(τ⊥² + τ∥²)) ≤ fu/(βw·γM2) e σ⊥ ≤ 0,9·fu/γM2. σ⊥ è normale alla gola, τ⊥ è il taglio perpendicolare all'asse del cordone e τ∥ quello parallelo."
    zh-Hant: 喉部斷面須滿足兩個條件（4.5.3.2）：√(σ⊥² + 3(τ⊥² + τ∥²)) ≤ fu/(βw·γM2)，且 σ⊥ ≤ 0.9·fu/γM2。σ⊥ 是垂直喉部的正應力，τ⊥、τ∥ 是垂直與平行銲道軸線的剪應力。
  keywords:
    en: formula, conditions, second condition, limit, stresses, σ⊥, τ⊥, τ∥, equivalent stress, clause, 4.5.3.2, which clause, steel standard, checked
    he: נוסחה, תנאים, תנאי שני, גבול, מאמצים, סעיף, תקן הפלדה, בודקים
    it: formula, condizioni, seconda condizione, limite, tensioni, paragrafo, norma, si verifica
    zh-Hant: 公式, 第二個, 上限, 應力, 條文, 規範, 驗算

weld-methods:
  locator: welds card
  about: [fillet_weld]
  title: {en: The two methods of checking a fillet weld, he: שתי השיטות לבדיקת ריתוך מילאת, it: I due metodi di verifica dei cordoni d'angolo, zh-Hant: 填角銲的兩種檢核方法, zh-Hans: 角焊缝的两种验算方法}
  text:
    en: The simplified method (4.5.3.3) treats every load as shear on the throat. The directional method (4.5.3.2) splits it into σ⊥, τ⊥ and τ∥; it gives the same along the weld and about 22% more across it.
    he: השיטה המפושטת (4.5.3.3) רואה בכל עומס גזירה בגרון. שיטת הכיוונים (4.5.3.2) מפרקת אותו ל-σ⊥, τ⊥ ו-τ∥; לאורך התפר התוצאה זהה, ובניצב לו גבוהה בכ-22%.
    it: Il metodo semplificato (4.5.3.3) tratta ogni carico come taglio sulla gola. Il metodo direzionale (4.5.3.2) lo scompone in σ⊥, τ⊥ e τ∥; dà lo stesso valore lungo il cordone e circa il 22% in più in direzione trasversale.
    zh-Hant: 簡化法（4.5.3.3）把任何載重都當作喉部的剪力。方向法（4.5.3.2）將其分解為 σ⊥、τ⊥、τ∥；平行銲道時結果相同，垂直時約高 22%。
  keywords:
    en: simplified, directional, versus, conservative, ways
    he: מפושטת, שיטת הכיוונים, שמרנית, דרכים
    it: semplificato, direzionale, cautelativo, modi
    zh-Hant: 簡化法, 方向法, 保守, 幾種

weld-throat:
  locator: welds card, 4.5.3.3
  about: [fillet_weld]
  title: {en: Throat and leg of a fillet weld, he: הגרון והרגל של ריתוך מילאת, it: Gola e lato di un cordone d'angolo, zh-Hant: 填角銲的喉厚與腳長, zh-Hans: 角焊缝的焊喉与焊脚}
  text:
    en: The throat a is the weld's thickness from its root to its face, and is what the formula uses. Normally a = 0.707 × the leg.
    he: הגרון a הוא עובי הריתוך מהשורש עד פני התפר, והוא שנכנס לנוסחה. בדרך כלל a = 0.707 × הרגל (העובי הרוחבי).
    it: La gola a è lo spessore del cordone dalla radice alla superficie, ed è ciò che entra nella formula. Di norma a = 0,707 × il lato.
    zh-Hant: 喉厚 a 是銲根到銲道表面的厚度，公式用的就是它。通常 a = 0.707 × 腳長。
    zh-Hans: 焊喉 a（计算厚度）是焊根到焊缝表面的厚度，公式用的就是它。通常 a = 0.707 × 焊脚尺寸。
  values: [{name: throat_ratio, value: 0.707}]
  keywords:
    en: convert, ratio, relation, factor, multiply, thickness, size, formula
    he: להמיר, יחס, קשר, מקדם, מכפילים, עובי הריתוך, מחשבים, נוסחה
    it: convertire, passare, ricavare, rapporto, relazione, coefficiente, spessore, formula
    zh-Hant: 換算, 比例, 關係, 係數, 幾倍, 厚度, 公式

weld-weaker-part:
  locator: welds card, 4.5.3.2(6)
  about: [fillet_weld]
  title: {en: Which fu and βw a weld takes, he: איזה fu ואיזה βw לוקחים לריתוך, it: Quali fu e βw usare per una saldatura, zh-Hant: 銲道該用哪個 fu 與 βw}
  text:
    en: fu is the nominal ultimate strength of the weaker of the parts joined, and βw is that steel's correlation factor from Table 4.1 (see 4.5.3.2(6)), 0.8 for S235, 0.85 for S275, 0.9 for S355 and 1.0 for S450.
    he: fu הוא חוזק המתיחה הנומינלי של החלק החלש מבין המחוברים, ו-βw הוא מקדם הקורלציה של אותה פלדה מטבלה 4.1 (ראו 4.5.3.2(6)), 0.8 ל-S235, 0.85 ל-S275, 0.9 ל-S355 ו-1.0 ל-S450.
    it: fu è la resistenza nominale a rottura della più debole tra le parti unite, e βw è il coefficiente di correlazione di quell'acciaio, dalla tabella 4.1 (vedi 4.5.3.2(6)), 0,8 per S235, 0,85 per S275, 0,9 per S355 e 1,0 per S450.
    zh-Hant: fu 取相接母材中較弱（強度較低）者的標稱抗拉強度，βw 是該鋼材的相關係數，見表 4.1 及 4.5.3.2(6)：S235 為 0.8，S275 為 0.85，S355 為 0.9，S450 為 1.0。
  values:
    - {name: correlation_factor_s235, value: 0.8}
    - {name: correlation_factor_s275, value: 0.85}
    - {name: correlation_factor_s355, value: 0.9}
    - {name: correlation_factor_s450, value: 1.0}
  keywords:
    en: different grades, two steels, dissimilar, mixed, weaker, stronger, parent metal, electrode, welding, joined, which table, where, defined, formula, S235 to S355, which of the two, whose strength, softer, lower grade, two grades
    he: פלדות שונות, שני סוגי פלדה, חלש, חזק, חומר הבסיס, אלקטרודה, מרתכים, טבלה, איפה, מוגדר, נוסחה, של מי, איזו משתי, חלשה, שתי פלדות
    it: acciai diversi, due acciai, debole, forte, materiale base, elettrodo, saldare, saldo, tabella, dove, definito, formula, quale dei due, più debole
    zh-Hant: 不同鋼材, 兩種鋼, 不同等級, 較弱, 較強, 母材, 焊條, 焊接, 哪個表, 查, 公式, 哪一個

weld-limits:
  locator: welds card, general notes
  about: [fillet_weld]
  cited_with: [en-1993-1-8/weld-size]
  title: {en: Least throat and length of a fillet weld, he: גרון ואורך מזעריים של ריתוך מילאת, it: Gola e lunghezza minime di un cordone d'angolo, zh-Hant: 填角銲的最小喉厚與最小長度, zh-Hans: 角焊缝的最小焊喉与最小长度}
  text:
    en: The cards require the weld sizes and distances of EC3. The throat must be at least 3 mm, and the effective length (the length less 2a) at least 30 mm and at least 6a. A smaller weld may not carry load.
    he: הכרטיסים דורשים את מידות הריתוך והמרחקים שבתקן (EC3). הגרון לפחות 3 מ"מ, והאורך האפקטיבי (האורך פחות 2a) לפחות 30 מ"מ ולפחות 6a. ריתוך קטן מזה אינו נחשב נושא עומס.
    it: Le schede richiedono dimensioni e distanze dei cordoni secondo l'EC3. La gola deve essere almeno 3 mm, e la lunghezza efficace (la lunghezza meno 2a) almeno 30 mm e almeno 6a. Un cordone più piccolo non è portante.
    zh-Hant: 設計卡要求銲道尺寸與間距符合 EC3。喉厚至少 3 mm；有效長度（全長減 2a）至少 30 mm 且不小於 6a。更小的銲道不得用來傳力。
    zh-Hans: 设计卡要求焊缝尺寸和间距符合 EC3。焊喉至少 3 mm；有效长度（全长减 2a）至少 30 mm 且不小于 6a。更小的焊缝不得用于传力。
  values: [{name: min_throat, value: 3, unit: mm}, {name: min_weld_length, value: 30, unit: mm}]
  keywords:
    en: minimum size, thickness, effective length, deduct, ends, geometry requirements, general notes, structural, load carrying, smallest, shortest, counts, too small, too short
    he: מינימום, מידה, עובי, אורך אפקטיבי, להוריד, קצוות, דרישות גיאומטריות, הערות כלליות, נושא, הכי קטן, הכי קצר, נחשב
    it: dimensione minima, spessore, lunghezza efficace, detrarre, estremità, requisiti geometrici, note generali, portante, più piccolo, più corto, conta
    zh-Hant: 最小尺寸, 厚度, 有效長度, 扣除, 起弧, 幾何, 構造要求, 傳力, 最小, 最短, 太小, 算不算

plate-shear:
  locator: connected parts card, shear
  about: [steel_plate]
  errata: [steel-cards/net-shear-factor]
  title: {en: A connection plate in shear, he: פח חיבור בגזירה, it: Piastra di collegamento a taglio, zh-Hant: 連接板受剪}
  text:
    en: Take the lesser (minimum) of the gross section, hp·tp·fy/(1.27·√3·γM0), and the net section, Av,net·fu/(√3·γM2). hp is the plate's height and tp its thickness; 1.27 allows for bending in the plate. Check block tearing (block shear) as well.
    he: לוקחים את הקטן (המינימום) מבין החתך המלא (ברוטו), hp·tp·fy/(1.27·√3·γM0), והחתך נטו, Av,net·fu/(√3·γM2). hp הוא גובה הפלטה ו-tp עובייה; 1.27 מביא בחשבון כפיפה בפח. בודקים גם גזירה בגוש.
    it: Vale il minore tra la sezione lorda, hp·tp·fy/(1,27·√3·γM0), e la sezione netta, Av,net·fu/(√3·γM2). hp è l'altezza della piastra e tp lo spessore; 1,27 tiene conto della flessione. Va verificata anche la rottura a blocco (block shear).
    zh-Hant: 取全斷面 hp·tp·fy/(1.27·√3·γM0) 與淨斷面 Av,net·fu/(√3·γM2) 的較小值。hp 為板高，tp 為板厚；1.27 考慮板內的彎曲。另須檢核塊狀剪力。
    zh-Hans: 取毛截面 hp·tp·fy/(1.27·√3·γM0) 与净截面 Av,net·fu/(√3·γM2) 的较小值。hp 为板高，tp 为板厚；1.27 考虑板内的弯曲。还须验算块状撕裂。
  values: [{name: plate_shear_factor, value: 1.27}]
  keywords:
    en: formula, calculated, resistance, fin plate, plate, gross, net, hp, tp, 1.27, what else, besides, other checks, connected parts, γM0, γM2, which checks, list, connection plate
    he: נוסחה, מחשבים, תסבולת, פלטה, ברוטו, נטו, חוץ, בנוסף, בדיקות נוספות, בדיקות, פח חיבור
    it: formula, calcola, resistenza, piastra, lorda, netta, oltre, altre verifiche, verifiche
    zh-Hant: 公式, 計算, 強度, 鋼板, 全斷面, 淨斷面, 除了, 還要檢查, 檢核項目, 連接板

block-tearing:
  locator: connected parts card, 3.10.2
  about: [steel_plate]
  errata: [steel-cards/block-tearing-names]
  asked_by: [block_tearing place_in_code, block_tearing clause_number]
  title: {en: Block tearing, he: גזירה בגוש, it: Rottura a blocco, zh-Hant: 塊狀剪力, zh-Hans: 块状撕裂}
  text:
    en: A block of plate tears out along the holes (3.10.2). For a symmetric bolt group under concentric load, Veff,1,Rd = fu·Ant/γM2 + fy·Anv/(√3·γM0); under eccentric load, Veff,2,Rd takes 0.5 of the first term. Ant is the net area in tension and Anv the net area in shear.
    he: גוש מהפח נקרע לאורך החורים (סעיף 3.10.2). בקבוצת ברגים סימטרית בעומס צנטרי, Veff,1,Rd = fu·Ant/γM2 + fy·Anv/(√3·γM0); בעומס אקסצנטרי (אקצנטרי), Veff,2,Rd לוקח 0.5 מהאיבר הראשון. Ant הוא השטח נטו במתיחה ו-Anv השטח נטו בגזירה.
    it: Un blocco di piastra si strappa lungo i fori (3.10.2). Con gruppo simmetrico e carico centrato, Veff,1,Rd = fu·Ant/γM2 + fy·Anv/(√3·γM0); con carico eccentrico, Veff,2,Rd prende 0,5 del primo termine. Ant è l'area netta a trazione e Anv l'area netta a taglio.
    zh-Hant: 鋼板沿螺栓孔整塊撕裂（3.10.2）。螺栓群對稱且同心受力時，Veff,1,Rd = fu·Ant/γM2 + fy·Anv/(√3·γM0)；偏心受力時，Veff,2,Rd 的第一項乘 0.5。Ant 是受拉淨面積，Anv 是受剪淨面積。
  keywords:
    en: two formulas, calculated, clause, Ant, Anv, symbol, concentric, eccentric, symmetric, 0.5, half, depends, resistance, bolt group, 3.10.2, chunk, rips out, which one, use when, which clause, steel standard, checked
    he: שתי נוסחאות, מחשבים, סעיף, סימן, צנטרי, אקסצנטרי, סימטרי, חצי, תלוי, תסבולת, חתיכה נתלשת, איזו נוסחה, מתי, תקן הפלדה, בודקים
    it: due formule, calcola, paragrafo, simbolo, centrato, eccentrico, simmetrico, dipende, resistenza, pezzo, si strappa, quale delle due, norma, si verifica
    zh-Hant: 兩個公式, 計算, 條文, 符號, 代表, 同心, 偏心, 對稱, 取決, 強度, 整塊撕下, 用哪個, 什麼時候, 規範, 驗算

plate-compression:
  locator: connected parts card, compression
  about: [steel_plate]
  errata: [steel-cards/plate-compression-clause]
  title: {en: A connection plate in compression, he: פח חיבור בלחיצה, it: Piastra di collegamento compressa, zh-Hant: 連接板受壓}
  text:
    en: A compressed plate is checked for buckling like a member, to EN 1993-1-1 6.3.1, with Nb,Rd = χ·A·fy/γM1.
    he: פח לחוץ נבדק לקריסה כמו כל רכיב, לפי EN 1993-1-1 סעיף 6.3.1, עם Nb,Rd = χ·A·fy/γM1.
    it: Una piastra compressa si verifica all'instabilità come un'asta, secondo EN 1993-1-1 6.3.1, con Nb,Rd = χ·A·fy/γM1.
    zh-Hant: 受壓的連接板比照構件檢核挫屈，依 EN 1993-1-1 6.3.1，Nb,Rd = χ·A·fy/γM1。
  keywords:
    en: gusset, plate, buckling, clause, quote, cite, formula, connected parts, EC3, 6.3.2
    he: פלטה, קריסה, סעיף, פרק, לצטט, נוסחה, רכיבים מחברים
    it: fazzoletto, piastra, instabilità, paragrafo, punto, citare, formula, parti collegate
    zh-Hant: 節點板, 鋼板, 挫屈, 條文, 引用, 公式, 連接件
