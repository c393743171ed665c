classification:
  locator: basic design values, 5.5
  about: [steel_member]
  asked_by: [section_class place_in_code]
  title: {en: Classification of steel cross-sections, he: סיווג חתכי פלדה, it: Classificazione delle sezioni in acciaio, zh-Hant: 鋼構件的斷面分類, zh-Hans: 钢构件的截面分类}
  text:
    en: Section 5.5 sorts cross-sections into classes 1 to 4 by the width-to-thickness ratio c/t of flange and web; the worst part decides. Classes 1 and 2 reach the plastic moment (Wpl), class 3 only the elastic one (Wel), and class 4 buckles locally before that (Weff).
    he: פרק 5.5 מסווג חתכים לדרגות 1 עד 4 לפי יחס הרוחב לעובי c/t של האגף והדופן; החלק הגרוע קובע. דרגות 1 ו-2 מגיעות למומנט הפלסטי (Wpl), דרגה 3 רק לאלסטי (Wel), ודרגה 4 קורסת מקומית לפני כן (Weff).
    it: Il punto 5.5 divide le sezioni nelle classi da 1 a 4 secondo il rapporto larghezza/spessore c/t di ala e anima; decide la parte peggiore. Le classi 1 e 2 raggiungono il momento plastico (Wpl), la 3 solo quello elastico (Wel), la 4 ha prima instabilità locale (Weff).
    zh-Hant: 第 5.5 節依翼板與腹板的寬厚比 c/t 將斷面分為第 1 至 4 類，以最差者為準。第 1、2 類可達塑性彎矩（Wpl），第 3 類只達彈性彎矩（Wel），第 4 類會先局部挫屈（Weff）。
    zh-Hans: 第 5.5 节按翼缘和腹板的宽厚比 c/t 把截面分为 1 至 4 类，以最差者为准。1、2 类可达塑性弯矩（Wpl），3 类只达弹性弯矩（Wel），4 类会先局部屈曲（Weff）。
  keywords:
    en: classes, class 1, how many, clause, chapter, where, compact, slender, local buckling, classified, which clause, steel standard, checked
    he: דרגות, class 1, פרק, סעיף, איפה, מסווגים, תמיר, קריסה מקומית, תקן הפלדה, בודקים
    it: classi, classe 1, paragrafo, punto, capitolo, dove, compatta, snella, instabilità locale, norma, si verifica
    zh-Hant: 第1類, 幾類, 等級, 章節, 哪一節, 條文, 結實, 細長, 局部挫屈, 寬厚比, 規範, 驗算

class-ratios:
  locator: basic design values, 5.5
  about: [steel_member]
  cited_with: [en-1993-1-1/class-limits]
  title: {en: Limits of c/t for flange and web in each class, he: גבולות c/t לאגף ולדופן בכל סיווג, it: Limiti di c/t di ala e anima per ogni classe, zh-Hant: 各類斷面翼板與腹板的寬厚比 c/t 上限}
  text:
    en: "Largest c/t for classes 1, 2 and 3, with ε = √(235/fy): flange outstand 9ε, 10ε, 14ε; web in bending 72ε, 83ε, 124ε; web in compression 33ε, 38ε, 42ε. Beyond that it is class 4."
    he: "c/t מרבי לדרגות 1, 2 ו-3, כאשר ε = √(235/fy): אגף 9ε, 10ε, 14ε; דופן בכפיפה 72ε, 83ε, 124ε; דופן בלחיצה 33ε, 38ε, 42ε. מעבר לכך החתך בדרגה 4."
    it: "c/t massimo per le classi 1, 2 e 3, con ε = √(235/fy): ala 9ε, 10ε, 14ε; anima inflessa 72ε, 83ε, 124ε; anima compressa 33ε, 38ε, 42ε. Oltre è classe 4."
    zh-Hant: 第 1、2、3 類的 c/t 上限（ε = √(235/fy)）：翼板 9ε、10ε、14ε；受彎腹板 72ε、83ε、124ε；受壓腹板 33ε、38ε、42ε。超過即為第 4 類。
  keywords:
    en: outstand, ratio, width to thickness, epsilon, class 1, classification, maximum
    he: יחס, רוחב לעובי, אפסילון, דרגה 1, מרבי
    it: rapporto, larghezza spessore, epsilon, classe 1, classificazione, massimo
    zh-Hant: 高厚比, 限值, 第1類, 分類, ε

buckling-curves:
  locator: basic design values, 6.3.1.2
  about: [steel_member]
  title: {en: Buckling curves, he: עקומות קריסה, it: Curve di instabilità, zh-Hant: 挫屈曲線, zh-Hans: 屈曲曲线}
  text:
    en: For buckling curves the cards refer to 6.3.1.2 and Annex A. A rolled I or H section takes curve a (strong axis) and b (weak axis) if h/b > 1.2, otherwise b and c.
    he: לעקומות הקריסה הכרטיסים מפנים לסעיף 6.3.1.2 ול-Annex A. פרופיל I או H מעורגל מקבל עקומה a (ציר חזק) ו-b (ציר חלש) אם h/b > 1.2, ואחרת b ו-c.
    it: Per le curve di instabilità le schede rimandano a 6.3.1.2 e all'Annex A. Un profilo laminato a I o H usa la curva a (asse forte) e b (asse debole) se h/b > 1,2, altrimenti b e c.
    zh-Hant: 挫屈曲線見 6.3.1.2 與 Annex A。熱軋 I、H 型鋼在 h/b > 1.2 時，強軸用曲線 a、弱軸用 b；否則用 b 與 c。
    zh-Hans: 屈曲曲线见 6.3.1.2 和 Annex A。热轧 I、H 型钢在 h/b > 1.2 时，强轴用曲线 a、弱轴用 b；否则用 b 和 c。
  keywords:
    en: where, find, clause, annex, choose, select, steel column, refer
    he: איפה, מוצאים, לוקחים, סעיף, פרק, נספח, בוחרים, עמוד פלדה
    it: dove, trovo, paragrafo, punto, appendice, allegato, scegliere, colonna in acciaio
    zh-Hant: 哪裡, 查, 章節, 條文, 附錄, 選用, 鋼柱

tension:
  locator: sections card, 6.2.3
  about: [steel_member, steel_plate]
  title: {en: Steel members and plates in tension, he: רכיבי פלדה ופחים במתיחה, it: Membrature e piastre in acciaio a trazione, zh-Hant: 受拉的鋼構件與鋼板}
  text:
    en: Nt,Rd = A·fy/γM0 (EN 1993-1-1 6.2.3). Check both the gross section and the net section at holes, 0.9·Anet·fu/γM2, and block tearing at the connections.
    he: Nt,Rd = A·fy/γM0 (EN 1993-1-1 6.2.3). בודקים גם את החתך המלא וגם את החתך נטו בחורים, 0.9·Anet·fu/γM2, ובמחברים גם גזירה בגוש.
    it: Nt,Rd = A·fy/γM0 (EN 1993-1-1 6.2.3). Si verificano la sezione lorda, la sezione netta ai fori, 0,9·Anet·fu/γM2, e la rottura a blocco (block tearing) nei collegamenti.
    zh-Hant: Nt,Rd = A·fy/γM0（EN 1993-1-1 6.2.3）。全斷面與開孔處的淨斷面（0.9·Anet·fu/γM2）都要檢核，接合處另須檢核塊狀剪力。
    zh-Hans: Nt,Rd = A·fy/γM0（EN 1993-1-1 6.2.3）。毛截面和开孔处的净截面（0.9·Anet·fu/γM2）都要验算，连接处还须验算块状撕裂。
  keywords:
    en: formula, clause, calculated, tie, tension resistance, NtRd, what else, other checks, besides, notes, gross, net, holes, connected parts, gusset, 6.2.3, only the area, anything else, bolted tie
    he: נוסחה, סעיף, מחשבים, מוט מתוח, תסבולת, בדיקות נוספות, חוץ, בנוסף, הערות, חתך מלא, נטו, חורים, עוד משהו, רק השטח
    it: formula, paragrafo, calcola, tirante, resistenza, altre verifiche, oltre, note, lorda, netta, fori, sezione piena, guardare
    zh-Hant: 公式, 條文, 計算, 拉桿, 強度, 還要檢查, 除了, 其他, 提醒, 全斷面, 淨斷面, 孔, 有孔, 還有什麼

compression:
  locator: sections card, 6.3.1
  about: [steel_member]
  title: {en: Steel members in compression, he: רכיבי פלדה בלחיצה, it: Membrature in acciaio compresse, zh-Hant: 受壓鋼構件}
  text:
    en: Nb,Rd = χ·A·fy/γM1 (6.3.1), where χ is the reduction factor for buckling, at most 1, from the buckling curve that suits the section. If a moment also acts, check combined bending and compression.
    he: Nb,Rd = χ·A·fy/γM1 (סעיף 6.3.1), כאשר χ הוא מקדם ההקטנה לקריסה, עד 1, מעקומת הקריסה המתאימה לחתך. אם פועל גם מומנט, בודקים אינטראקציה של לחיצה וכפיפה.
    it: Nb,Rd = χ·A·fy/γM1 (6.3.1), dove χ è il fattore di riduzione per instabilità, al più 1, dalla curva adatta alla sezione. Se agisce anche un momento, va verificata la pressoflessione (flessione con compressione).
    zh-Hant: Nb,Rd = χ·A·fy/γM1（6.3.1）。χ 是挫屈折減係數，不大於 1，依斷面適用的挫屈曲線求得。若同時有彎矩，須檢核壓彎組合。
    zh-Hans: Nb,Rd = χ·A·fy/γM1（6.3.1）。χ 是屈曲折减系数（稳定系数），不大于 1，按截面适用的屈曲曲线求得。若同时有弯矩，须验算压弯组合。
  keywords:
    en: formula, clause, calculated, column, buckling resistance, NbRd, χ, symbol, what else, other checks, notes, 6.3.1, member, check, which clause, steel standard, checked
    he: נוסחה, סעיף, מחשבים, עמוד, תסבולת לקריסה, מקדם הקטנה, בדיקות נוספות, הערות, רכיב לחוץ, לבדוק, תקן הפלדה, בודקים
    it: formula, paragrafo, calcola, colonna, resistenza, instabilità, simbolo, altre verifiche, note, asta compressa, verificare, norma, si verifica
    zh-Hant: 公式, 條文, 計算, 柱, 挫屈, 強度, 符號, 代表, 還要檢查, 提醒, 受壓構件, 檢查, 規範, 驗算

shear:
  locator: sections card, 6.2.6
  about: [steel_member]
  title: {en: Shear in a steel section, he: גזירה בחתך פלדה, it: Taglio in una sezione in acciaio, zh-Hant: 型鋼斷面的剪力}
  text:
    en: Vc,Rd = Av·fy/(√3·γM0) (6.2.6). The shear area Av depends on the kind of section; for a rolled I or H it is A − 2b·tf + (tw + 2r)·tf. Also check the interaction with bending, and shear buckling if the web is slender.
    he: Vc,Rd = Av·fy/(√3·γM0) (סעיף 6.2.6). שטח הגזירה Av תלוי בסוג החתך; בפרופיל I או H הוא A − 2b·tf + (tw + 2r)·tf. בודקים גם אינטראקציה עם כפיפה, ובדופן תמירה גם קריסת גזירה.
    it: Vc,Rd = Av·fy/(√3·γM0) (6.2.6). L'area di taglio Av dipende dal tipo di sezione; per un profilo a I o H è A − 2b·tf + (tw + 2r)·tf. Si verificano anche l'interazione con la flessione e, se l'anima è snella, l'instabilità a taglio (imbozzamento).
    zh-Hant: Vc,Rd = Av·fy/(√3·γM0)（6.2.6）。剪力面積 Av 依斷面型式而定，熱軋 I、H 型鋼為 A − 2b·tf + (tw + 2r)·tf。另須檢核與彎矩的互制；腹板細長時還要檢核剪力挫屈。
    zh-Hans: Vc,Rd = Av·fy/(√3·γM0)（6.2.6）。抗剪面积 Av 取决于截面类型，热轧 I、H 型钢为 A − 2b·tf + (tw + 2r)·tf。还须验算与弯矩的相互作用；腹板细长时要验算剪切屈曲。
  keywords:
    en: formula, clause, calculated, beam, web, shear resistance, VcRd, Av, what else, other checks, besides, notes, 6.2.6, which clause, steel standard, checked
    he: נוסחה, סעיף, מחשבים, קורה, פרופיל, דופן, תסבולת, בדיקות נוספות, חוץ, בנוסף, הערות, תקן הפלדה, בודקים
    it: formula, paragrafo, calcola, trave, profilo, anima, resistenza, altre verifiche, oltre, note, norma, si verifica
    zh-Hant: 公式, 條文, 計算, 鋼梁, 腹板, 強度, 還要檢查, 除了, 其他, 提醒, 規範, 驗算

bending:
  locator: sections card, 6.2.5
  about: [steel_member]
  title: {en: Bending of a steel section, he: כפיפה של חתך פלדה, it: Flessione di una sezione in acciaio, zh-Hant: 型鋼斷面的彎矩強度}
  text:
    en: Mc,Rd = W·fy/γM0 (6.2.5), with the W of the section's class and of the axis of bending. Also check lateral-torsional buckling (LTB), and local buckling if the section is slender.
    he: Mc,Rd = W·fy/γM0 (סעיף 6.2.5), עם W לפי סיווג החתך וציר הכפיפה. בודקים גם קריסה צידית (LTB), ובחתך תמיר גם קריסה מקומית.
    it: Mc,Rd = W·fy/γM0 (6.2.5), con il W della classe della sezione e dell'asse di flessione. Si verificano anche lo svergolamento (instabilità flesso-torsionale) e, nelle sezioni snelle, l'instabilità locale.
    zh-Hant: Mc,Rd = W·fy/γM0（6.2.5），W 依斷面分類與彎曲軸選用。另須檢核側向扭轉挫屈（LTB），細長斷面還要檢核局部挫屈。
    zh-Hans: Mc,Rd = W·fy/γM0（6.2.5），W 按截面类别和弯曲轴选用。还须验算弯扭屈曲（侧向失稳，LTB），细长截面还要验算局部屈曲。
  keywords:
    en: formula, clause, calculated, beam, moment resistance, McRd, what else, other checks, besides, after, notes, remind, 6.2.5, anything else, done, finished, enough, roll over, twist, which clause, steel standard, checked
    he: נוסחה, סעיף, מחשבים, קורה, פרופיל, מומנט, תסבולת, בדיקות נוספות, חוץ, בנוסף, אחרי, הערות, מספיק, סיימתי, עוד משהו, תקן הפלדה, בודקים
    it: formula, paragrafo, calcola, trave, profilo, momento resistente, altre verifiche, oltre, dopo, note, basta, finito, altro, norma, si verifica
    zh-Hant: 公式, 條文, 計算, 鋼梁, 抗彎, 斷面強度, 還要檢查, 除了, 之後, 算完, 其他, 提醒, 就夠了嗎, 還有什麼, 規範, 驗算

section-symbols:
  locator: sections card, 6.2.5
  about: [steel_member]
  title: {en: "Which section modulus to use: Wpl, Wel or Weff", he: "באיזה מודול חתך משתמשים: Wpl, Wel או Weff", it: "Quale modulo di resistenza usare: Wpl, Wel o Weff", zh-Hant: 斷面模數該用 Wpl、Wel 還是 Weff}
  text:
    en: Use the plastic modulus Wpl for classes 1 and 2, the elastic Wel for class 3 and the effective Weff for class 4, each about the axis that is bent, major or minor.
    he: מודול פלסטי Wpl לדרגות 1 ו-2, מודול אלסטי Wel לדרגה 3 ומודול אפקטיבי Weff לדרגה 4, תמיד סביב ציר הכפיפה הנבדק, החזק או החלש.
    it: Si usa il modulo plastico Wpl per le classi 1 e 2, quello elastico Wel per la classe 3 e quello efficace Weff per la classe 4, sempre rispetto all'asse di flessione, forte o debole.
    zh-Hant: 第 1、2 類斷面用塑性模數 Wpl，第 3 類用彈性模數 Wel，第 4 類用有效模數 Weff，並取所檢核彎曲軸（強軸或弱軸）的值。
    zh-Hans: 1、2 类截面用塑性模量 Wpl，3 类用弹性模量 Wel，4 类用有效模量 Weff，并取所验算弯曲轴（强轴或弱轴）的值。
  keywords:
    en: plastic, elastic, effective, class 3, section class, steel beam, bending resistance, W, Wx, Wy, major, weak axis
    he: פלסטי, אלסטי, אפקטיבי, דרגה 3, סיווג, קורת פלדה, תסבולת כפיפה, לוקחים, ציר חלש
    it: plastico, elastico, efficace, classe 3, trave in acciaio, momento resistente, flessione, asse debole
    zh-Hant: 塑性, 彈性, 有效, 第3類, 斷面分類, 鋼梁, 抗彎, 彎矩強度, 弱軸

bending-with-axial:
  locator: sections card, 6.2.9
  about: [steel_member]
  title: {en: Bending with compression in a steel member, he: לחיצה וכפיפה יחד ברכיב פלדה, it: Pressoflessione di una membratura in acciaio, zh-Hant: 鋼構件同時受壓與受彎}
  text:
    en: "Classes 1 and 2 (6.2.9): MEd/MN,Rd ≤ 1, where MN,Rd is the plastic moment resistance reduced by the axial force; about both axes, (My,Ed/MN,y,Rd)^α + (Mz,Ed/MN,z,Rd)^β ≤ 1. Class 3 follows 6.2.9.2 and class 4 follows 6.2.9.3. The whole member, with buckling, follows 6.3.3."
    he: "דרגות 1 ו-2 (סעיף 6.2.9): MEd/MN,Rd ≤ 1, כאשר MN,Rd היא תסבולת המומנט הפלסטי המופחתת בגלל הכוח הצירי; בשני צירים, (My,Ed/MN,y,Rd)^α + (Mz,Ed/MN,z,Rd)^β ≤ 1. לדרגה 3 ראו 6.2.9.2 ולדרגה 4 ראו 6.2.9.3. הרכיב כולו, עם קריסה, נבדק לפי 6.3.3."
    it: "Classi 1 e 2 (6.2.9): MEd/MN,Rd ≤ 1, dove MN,Rd è il momento resistente plastico ridotto dallo sforzo normale; su due assi, (My,Ed/MN,y,Rd)^α + (Mz,Ed/MN,z,Rd)^β ≤ 1. Per la classe 3 vale 6.2.9.2, per la classe 4 vale 6.2.9.3. L'intera asta, con l'instabilità, segue 6.3.3."
    zh-Hant: 第 1、2 類斷面（6.2.9）：MEd/MN,Rd ≤ 1，MN,Rd 是因軸力而折減的塑性彎矩強度；雙向受彎時 (My,Ed/MN,y,Rd)^α + (Mz,Ed/MN,z,Rd)^β ≤ 1。第 3 類見 6.2.9.2，第 4 類見 6.2.9.3。含挫屈的整支構件依 6.3.3。
    zh-Hans: 1、2 类截面（6.2.9）：MEd/MN,Rd ≤ 1，MN,Rd 是因轴力而折减的塑性抗弯承载力；双向受弯时 (My,Ed/MN,y,Rd)^α + (Mz,Ed/MN,z,Rd)^β ≤ 1。3 类见 6.2.9.2，4 类见 6.2.9.3。含稳定的整根构件按 6.3.3。
  keywords:
    en: combined, interaction, axial force, moment, beam-column, biaxial, formula, clause, valid, applies, class 3, section class, cross-section check, MNRd, 6.2.9, which clause, steel standard, checked
    he: אינטראקציה, כוח צירי, מומנט, עמוד, דו צירית, נוסחה, סעיף, פרק, תקפה, דרגה 3, סיווג, בדיקת חתך, תקן הפלדה, בודקים
    it: flessione, interazione, sforzo normale, momento, colonna, deviata, biassiale, formula, paragrafo, punto, vale, classe 3, verifica di sezione, norma, si verifica
    zh-Hant: 壓彎, 組合, 軸力, 彎矩, 梁柱, 雙向, 公式, 條文, 歐標, 歐規, 適用, 第3類, 斷面, 截面驗算, 規範, 驗算
