sustained-load:
  locator: "§3.1.8"
  about: [hilti_adhesive]
  title: {en: Sustained tension on an adhesive anchor, he: שליפה קבועה על עוגן כימי, it: Trazione permanente su un ancorante chimico, zh-Hant: 化學錨栓的持續荷載與倒吊施工}
  text:
    en: "The factored sustained tension (dead load and any lasting live load) may not exceed 0.55 times the table's ΦNn. Edges, spacing and thickness play no part in this check."
    he: "השליפה הקבועה המוכפלת (עומס קבוע וכל עומס שימושי מתמשך) לא תעלה על 0.55 מ-ΦNn שבטבלה. קצוות, מרווח ועובי אינם נכנסים לבדיקה הזו."
    it: "La trazione permanente di progetto (peso proprio e variabili di lunga durata) non può superare 0,55 volte la ΦNn di tabella. Bordi, interasse e spessore non entrano in questa verifica."
    zh-Hant: "因數化的持續拉力（靜載及持續的活載）不得超過表值 ΦNn 的 0.55 倍；此項檢核不計邊距、間距與厚度。"
  keywords:
    en: overhead, ceiling, long term load, reduction factor, edge and spacing factors, what factor, apply, check
    he: תקרה, מעל הראש, טווח ארוך, מקדם הפחתה, מקדמי קצה ומרווח, מקדם
    it: a soffitto, sopratesta, lungo termine, coefficiente riduttivo, bordo e interasse, coefficiente
    zh-Hant: 倒吊, 長期荷載, 折減係數, 打幾折, 邊距間距
  values: [{name: sustained_factor, value: 0.55}]
seismic-design:
  locator: "§3.1.8"
  about: [hilti]
  title: {en: Seismic design with the simplified tables (αseis), he: תכן סייסמי בטבלאות המפושטות (αseis), it: Progetto sismico con le tabelle semplificate (αseis), zh-Hant: 簡化表的耐震設計（αseis）}
  text:
    en: "Multiply the cracked-concrete table value by αseis. In tension it includes 0.75 and a factor from tests; for steel, normally in shear only, there is no 0.75. This edition omits the footnotes that give αseis."
    he: "מכפילים את ערך הטבלה לבטון סדוק ב-αseis. בשליפה הוא כולל 0.75 ומקדם מניסויים; לפלדה, בדרך כלל רק בגזירה, אין 0.75. ההערות שנותנות את αseis חסרות במהדורה הזו."
    it: "Si moltiplica il valore di tabella per fessurato per αseis. A trazione comprende 0,75 e un coefficiente sperimentale; per l'acciaio, di norma solo a taglio, non c'è lo 0,75. In questa edizione mancano le note con αseis."
    zh-Hant: "開裂混凝土表值乘以 αseis。拉力的 αseis 含 0.75 及試驗所得折減；鋼材（通常僅剪力）不另乘 0.75。本版手冊缺少列出 αseis 的註解。"
  keywords:
    en: earthquake reduction factor
    he: מקדם הפחתה לרעידת אדמה
    it: coefficiente riduttivo sismico
    zh-Hant: 地震折減係數
no-interpolation:
  locator: "§3.1.8"
  about: [hilti]
  asked_by: [interpolating unless strength_wanted]
  title: {en: No interpolation in the simplified tables, he: אין אינטרפולציה בטבלאות המפושטות, it: Niente interpolazione nelle tabelle semplificate, zh-Hant: 簡化表不可內插}
  text:
    en: "The tables come from non-linear equations, so do not interpolate: between two concrete strengths, depths, distances or thicknesses, take the smaller value."
    he: "הטבלאות נובעות ממשוואות לא ליניאריות, ולכן אין לבצע אינטרפולציה: בין שני חוזקי בטון, עומקים, מרחקים או עוביים לוקחים את הערך הקטן (הנמוך)."
    it: "Le tabelle derivano da equazioni non lineari, quindi non si interpola: tra due resistenze, profondità, distanze o spessori si prende il valore minore."
    zh-Hant: "表值來自非線性公式，不可線性內插；混凝土強度、埋深、距離或厚度介於兩者之間時，取較小值。"
  keywords:
    en: interpolate linearly, between two rows, intermediate embedment
    he: ביון, ליניארי, בין שתי שורות, ערך ביניים
    it: interpolare linearmente, tra due righe, valore intermedio
    zh-Hant: 線性插值, 介於兩個數值之間, 中間值, 埋深
simplified-limits:
  locator: "§3.1.8"
  about: [hilti]
  asked_by: [simplified_tables applied_moment, simplified_tables eccentric, simplified_tables bending]
  title: {en: What the simplified tables leave out, he: מה הטבלאות המפושטות אינן מכסות, it: Limiti delle tabelle semplificate, zh-Hant: 簡化設計表的限制}
  text:
    en: "They take no eccentric load, moment, torsion or stand-off, no supplementary reinforcement (condition B), only rectangular layouts with at most 2 nearby edges, and only the load combinations of ACI 318 §5.3 or CSA A23.3 chapter 8. Otherwise use PROFIS Engineering."
    he: "הן אינן מכסות עומס אקסצנטרי, מומנט, פיתול או פלטה מורחקת, ולא זיון משלים (מצב B); רק סידור מלבני עם 2 קצוות קרובים לכל היותר, ורק צירופי העומס של ACI 318 §5.3 או CSA A23.3 פרק 8. אחרת משתמשים ב-PROFIS Engineering."
    it: "Non coprono carichi eccentrici, momenti, torsione o montaggio distanziato, né armatura supplementare (condizione B); solo schemi rettangolari con al più 2 bordi vicini e le combinazioni di ACI 318 §5.3 o CSA A23.3 cap. 8. Altrimenti usa PROFIS Engineering."
    zh-Hant: "不考慮偏心荷載、彎矩、扭矩、間隙與輔助鋼筋（採條件 B）；僅限正交排列且鄰近邊緣不超過 2 個，並只搭配 ACI 318 §5.3 或 CSA A23.3 第 8 章的荷載組合。其他情況請用 PROFIS Engineering。"
  keywords:
    en: limitations, not applicable, cannot be used, not considered, eccentricity, moment, how many edges, condition B
    he: מגבלות, לא מתאים, אקסצנטריות, מומנט, כמה קצוות
    it: limitazioni, non applicabili, eccentricità, momento, quanti bordi
    zh-Hant: 不適用, 不能用, 沒考慮, 偏心, 彎矩, 幾個邊, 情況, 局限
simplified-accuracy:
  locator: "§3.1.8"
  about: [hilti]
  title: {en: How conservative the simplified tables are, he: עד כמה הטבלאות המפושטות שמרניות, it: Quanto sono cautelative le tabelle semplificate, zh-Hant: 簡化表有多保守}
  text:
    en: "One anchor's value equals a full ACI or CSA calculation. Multiplied factors are conservative, by as much as 80% for four or six anchors in the corner of a thin slab, so a layout that fails here may pass in PROFIS Engineering. Far from edges, the tension spacing factor may serve for shear."
    he: "ערך לעוגן בודד שווה לחישוב מלא לפי ACI או CSA. מכפלת מקדמים שמרנית, עד 80% לארבעה או שישה עוגנים בפינת תקרה דקה, ולכן סידור שנכשל כאן עשוי לעבור ב-PROFIS Engineering. רחוק מקצוות מותר להשתמש במקדם המרווח של השליפה גם לגזירה."
    it: "Il valore di un ancorante singolo coincide col calcolo ACI o CSA. I coefficienti moltiplicati sono cautelativi, fino all'80% per quattro o sei ancoranti nell'angolo di una soletta sottile: ciò che qui non verifica può verificare in PROFIS Engineering. Lontano dai bordi, il coefficiente di interasse a trazione vale anche a taglio."
    zh-Hant: "單支表值等於 ACI 或 CSA 的完整計算。係數相乘則偏保守，薄板角落的四或六支群錨可保守達 80%，因此查表不過時用 PROFIS Engineering 仍可能通過。遠離邊緣時，剪力可改用拉力的間距係數。"
  keywords:
    en: accuracy, compared with PROFIS, corner, thin slab
    he: דיוק, לעומת PROFIS, פינה
    it: precisione, rispetto a PROFIS, angolo, conservativo
    zh-Hant: 準確性, 誤差, 角落, 薄樓板
simplified-basis:
  locator: "§3.1.8"
  about: [hilti]
  title: {en: What ΦNn and ΦVn in the tables stand for, he: מה מייצגים ΦNn ו-ΦVn בטבלאות, it: Che cosa rappresentano ΦNn e ΦVn, zh-Hant: 表中 ΦNn 與 ΦVn 代表什麼}
  text:
    en: "They are ACI 318 chapter 17 design strengths, to be compared with factored loads. Tension is the lower of concrete breakout and bond (mechanical anchors: pull-out); shear is pry-out. The adhesive tables also include steel failure."
    he: "אלה תסבולות תכן לפי ACI 318 פרק 17, להשוואה לעומסים מוכפלים. השליפה היא הנמוך מבין קונוס בטון והידבקות (בעוגן מכני: החלקה); הגזירה היא עקירה. טבלאות הדבקים כוללות גם כשל פלדה."
    it: "Sono resistenze di progetto ACI 318 cap. 17, da confrontare con carichi fattorizzati. La trazione è il minore tra cono e aderenza (meccanici: sfilamento); il taglio è lo scalzamento. Le tabelle dei chimici includono anche l'acciaio."
    zh-Hant: "它們是 ACI 318（土木 401）第 17 章的設計強度，須與因數化荷載比較。拉力取混凝土拉破與黏結（機械錨栓為拔出）的較小值；剪力依撬破強度。化學錨栓的表值另已含鋼材破壞。"
  keywords:
    en: table values design or allowable, which failure mode, code, table loads, design or allowable values
    he: ערכי הטבלה תכן או מותר, איזה כשל
    it: valori di tabella di progetto o ammissibili, quale rottura
    zh-Hant: 表值是設計值還是容許值, 依據, 破壞模式, 規範
design-methods:
  locator: "§2.2.1, §3.1.5"
  about: [hilti]
  title: {en: "Strength design, limit states and allowable stress", he: "תכן לפי חוזק, מצבים גבוליים ומאמצים מותרים", it: "Metodi di calcolo: resistenza, stati limite e tensioni ammissibili", zh-Hant: 強度設計、極限狀態設計與容許應力設計}
  text:
    en: "Strength design (SD or LRFD; ACI 318 chapter 17, Taiwan's 土木401) reduces each failure mode's strength and compares the least with factored loads; Hilti recommends it as the more accurate. Limit states design (CSA A23.3 annex D) differs only in its factors. Allowable stress design (ASD) divides the mean test load by one safety factor, and now serves mainly for masonry."
    he: "תכן לפי חוזק (SD או LRFD; ACI 318 פרק 17) מפחית את החוזק של כל אופן כשל ומשווה את הנמוך לעומסים מוכפלים; הילטי ממליצה עליו כמדויק יותר. מצבים גבוליים (CSA A23.3 נספח D) שונה רק במקדמים. מאמצים מותרים (ASD) מחלק את ממוצע הניסויים במקדם ביטחון אחד, ומשמש כיום בעיקר לקירות בלוקים."
    it: "Il metodo a resistenza (SD o LRFD; ACI 318 cap. 17) riduce ogni modo di rottura e confronta il minore con i carichi fattorizzati; Hilti lo raccomanda perché più preciso. Gli stati limite (CSA A23.3 allegato D) cambiano solo i coefficienti. Le tensioni ammissibili (ASD) dividono la media delle prove per un coefficiente di sicurezza, e oggi servono soprattutto per la muratura."
    zh-Hant: "強度設計（SD/LRFD；ACI 318、土木 401 第 17 章）對各破壞模式分別折減，再以最小者與因數化荷載比較，較準確，喜利得建議採用。極限狀態設計（CSA A23.3 附件 D）僅係數不同。容許應力設計（ASD）以試驗平均值除以安全係數，目前多用於磚石。"
  keywords:
    en: design method, recommended method, LRFD versus ASD, Canadian code, Taiwan
    he: שיטת תכן, שיטה מומלצת
    it: metodo di progetto, metodo raccomandato
    zh-Hant: 設計方法, 建議方法, 台灣規範, 第幾章
test-standards:
  locator: "§2.2.1"
  about: [hilti]
  title: {en: The standards to which anchors are tested, he: התקנים שלפיהם נבדקים העוגנים, it: Le norme di prova degli ancoranti, zh-Hant: 錨栓測試依據的標準}
  text:
    en: "For strength design: ACI 355.2 and AC193 (mechanical), ACI 355.4 and AC308 (adhesive). For allowable loads: ASTM E488 with AC01 and AC106 (mechanical), or with ASTM E1512, AC58 and AC60 (adhesive)."
    he: "לתכן לפי חוזק: ACI 355.2 ו-AC193 (מכניים), ACI 355.4 ו-AC308 (כימיים). לעומסים מותרים: ASTM E488 עם AC01 ו-AC106 (מכניים), או עם ASTM E1512, AC58 ו-AC60 (כימיים)."
    it: "Per il metodo a resistenza: ACI 355.2 e AC193 (meccanici), ACI 355.4 e AC308 (chimici). Per gli ammissibili: ASTM E488 con AC01 e AC106 (meccanici), o con ASTM E1512, AC58 e AC60 (chimici)."
    zh-Hant: "強度設計：機械錨栓依 ACI 355.2 與 AC193，化學錨栓依 ACI 355.4 與 AC308。容許荷載：ASTM E488，機械錨栓另依 AC01、AC106，化學錨栓另依 ASTM E1512、AC58、AC60。"
  keywords:
    en: qualification, test method, ASTM E488, E1512, AC193, chemical anchor, mechanical anchor
    he: הסמכה, שיטת בדיקה, עוגן כימי, עוגן מכני
    it: qualifica, metodo di prova, chimici, meccanici
    zh-Hant: 試驗方法, 試驗標準, 化學錨栓, 機械錨栓
load-distribution:
  locator: "§3.1.6"
  about: [hilti]
  title: {en: "Sharing a load among anchors: the rigid base plate", he: "חלוקת העומס בין העוגנים: פלטה קשיחה", it: "Ripartizione del carico: piastra rigida", zh-Hant: 錨栓群的荷載分佈與剛性底板}
  text:
    en: "Share loads by elastic analysis, unless ductile steel clearly governs; a plastic analysis must check that deformations are compatible. A linear distribution needs a plate that is stiff compared with the anchors, as PROFIS assumes."
    he: "מחלקים עומסים באנליזה אלסטית, אלא אם פלדה משיכה קובעת בבירור; אנליזה פלסטית מחייבת בדיקת תאימות עיוותים. חלוקה קווית דורשת פלטה קשיחה ביחס לעוגנים, כפי ש-PROFIS מניחה."
    it: "Si ripartisce con analisi elastica, salvo che governi chiaramente l'acciaio duttile; l'analisi plastica richiede la compatibilità delle deformazioni. La distribuzione lineare vuole una piastra rigida rispetto agli ancoranti, come assume PROFIS."
    zh-Hant: "除非明顯由韌性鋼材控制，應以彈性分析分配荷載；採塑性分析須檢查變形相容性。線性分佈的前提是底板相對於錨栓夠剛，PROFIS 即採此假設。"
  keywords:
    en: load distribution, elastic or plastic, stiffness
    he: פילוג עומסים, אלסטי או פלסטי
    it: distribuzione, elastica o plastica
    zh-Hant: 荷載分配, 彈性分析, 塑性
bolt-bending:
  locator: "§3.1.6, §3.1.9"
  about: [hilti]
  title: {en: "Bolt bending with a stand-off: the formula", he: "כפיפת בורג בפלטה מורחקת: הנוסחה", it: "Flessione della barra con montaggio distanziato: la formula", zh-Hant: 架空安裝的螺栓彎曲公式}
  text:
    en: "With an ungrouted gap, check V = αM·1.2·S·fu·(1 − N/ΦNsa)/(z + n·d), with S = πd³/32 and z to mid-plate. n is 0 with a nut and washer at the concrete, else 0.5; αM runs from 1 to 2. For ASD use Nrec and divide by 1.7."
    he: "ברווח ללא דיוס בודקים V = αM·1.2·S·fu·(1 − N/ΦNsa)/(z + n·d), כאשר S = πd³/32 ו-z עד אמצע הפלטה. n הוא 0 עם אום ודסקית בפני הבטון, אחרת 0.5; αM בין 1 ל-2. ב-ASD משתמשים ב-Nrec ומחלקים ב-1.7."
    it: "Con un vuoto senza malta si verifica V = αM·1,2·S·fu·(1 − N/ΦNsa)/(z + n·d), con S = πd³/32 e z fino a metà piastra. n è 0 con dado e rondella sul calcestruzzo, altrimenti 0,5; αM va da 1 a 2. In ASD si usa Nrec e si divide per 1,7."
    zh-Hant: "間隙未灌漿時應檢核 V = αM·1.2·S·fu·(1 − N/ΦNsa)/(z + n·d)，S = πd³/32，z 量至底板中央。混凝土表面有螺帽與墊圈夾緊時 n = 0，否則 0.5；αM 為 1 至 2。ASD 改用 Nrec 並除以 1.7。"
  values: [{name: asd_divisor, value: 1.7, unit: ""}]
  keywords:
    en: lever arm, alphaM range, value of n, ETAG 001
    he: זרוע, ערך n, תחום αM
    it: braccio di leva, valore di n, campo di αM
    zh-Hant: 力臂, n 值, αM 範圍
stand-off-nut:
  locator: "§3.1.6, §3.1.9"
  about: [hilti]
  title: {en: A mechanical anchor with a stand-off needs a nut at the concrete, he: עוגן מכני בפלטה מורחקת דורש אום בפני הבטון, it: Un ancorante meccanico distanziato vuole un dado sul calcestruzzo, zh-Hant: 機械錨栓架空安裝須在混凝土面加螺帽}
  text:
    en: "A post-installed mechanical anchor under a raised plate needs a nut and a bearing washer against the concrete, so that it works properly and can take compression. An adhesive anchor may do without, at a longer lever arm."
    he: "עוגן מכני מתחת לפלטה מורחקת דורש אום ודסקית נושאת צמודים לבטון, כדי שיפעל כראוי ויקבל לחיצה. עוגן כימי יכול בלעדיהם, עם זרוע ארוכה יותר."
    it: "Un ancorante meccanico sotto una piastra sollevata richiede dado e rondella contro il calcestruzzo, per funzionare e reggere la compressione. Un chimico può farne a meno, con un braccio più lungo."
    zh-Hant: "後置機械錨栓隔離安裝時，混凝土表面須加螺帽與承重墊圈，錨栓才能正常作用並承受壓力。化學錨栓可不加，但力臂較長。"
  keywords:
    en: nut and washer, required
    he: אום ודסקית, חובה
    it: dado e rondella, obbligatorio
    zh-Hant: 隔離安裝, 螺帽墊圈
allowable-stress-design:
  locator: "§3.1.9"
  about: [hilti]
  title: {en: Recommended loads and adjustment factors in ASD, he: עומס מומלץ ומקדמי התאמה ב-ASD, it: Carichi raccomandati e coefficienti nel metodo ASD, zh-Hant: ASD 的建議荷載與調整係數}
  text:
    en: "Service loads may not exceed Nrec = Nallow·fRN·fA or Vrec = Vallow·fRV·fA. Apply a factor for every edge and neighbour between the minimum and the critical distance, and multiply them; a diagonal neighbour needs none. fRV1, fRV2 and fRV3 are for shear towards, along and away from the edge."
    he: "עומסי השירות לא יעלו על Nrec = Nallow·fRN·fA או Vrec = Vallow·fRV·fA. מפעילים מקדם לכל קצה ושכן שבין המרחק המזערי לקריטי ומכפילים; שכן באלכסון אינו דורש מקדם. fRV1, fRV2 ו-fRV3 הם לגזירה לכיוון הקצה, במקביל לו והרחק ממנו."
    it: "I carichi di esercizio non superano Nrec = Nallow·fRN·fA e Vrec = Vallow·fRV·fA. Si moltiplica un coefficiente per ogni bordo e interasse tra la distanza minima e la critica; il vicino in diagonale non conta. fRV1, fRV2 e fRV3 sono per taglio verso, lungo e opposto al bordo."
    zh-Hant: "使用荷載不得超過 Nrec = Nallow·fRN·fA 或 Vrec = Vallow·fRV·fA。每個介於最小與臨界距離之間的邊距、間距各取一個係數相乘；對角的錨栓不需折減。fRV1、fRV2、fRV3 分別為剪力朝向、平行、背向邊緣。"
  keywords:
    en: diagonal anchor, fRV1, fRV2, fRV3, formula
    he: אלכסון, נוסחה
    it: diagonale, formula
    zh-Hant: 對角, 斜對角, 公式
asd-interaction:
  locator: "§3.1.9"
  about: [hilti]
  title: {en: Tension and shear together in ASD, he: שליפה וגזירה יחד ב-ASD, it: Trazione e taglio insieme in ASD, zh-Hant: ASD 的拉剪互制式}
  text:
    en: "(N/Nrec)^α + (V/Vrec)^α ≤ 1, with α from 1 to 2: 1 is a straight line and 5/3 a parabola."
    he: "(N/Nrec)^α + (V/Vrec)^α ≤ 1, כאשר α בין 1 ל-2: 1 הוא קו ישר ו-5/3 פרבולה."
    it: "(N/Nrec)^α + (V/Vrec)^α ≤ 1, con α da 1 a 2: 1 è una retta e 5/3 una parabola."
    zh-Hant: "(N/Nrec)^α + (V/Vrec)^α ≤ 1，α 介於 1 與 2：1 為直線，5/3 為拋物線。"
  keywords:
    en: interaction equation, exponent, parabolic, formula, alpha range, what value
    he: אינטראקציה, חזקה, פרבולי, נוסחה
    it: interazione, esponente, parabolica, formula
    zh-Hant: 相互作用, 指數, 拋物線, 公式, 拉剪互制, 取值, 可以取, α, 範圍
  errata: [hilti-tw/asd-exponent]
  values: [{name: parabolic_exponent, value: 1.6667}]
one-third-increase:
  locator: "§3.1.9"
  about: [hilti]
  asked_by: [one_third unless masonry]
  title: {en: The one-third increase for wind and earthquake (ASD), he: תוספת השליש לרוח ולרעידת אדמה (ASD), it: L'aumento di un terzo per vento e sisma (ASD), zh-Hant: 風力與地震的 1/3 增量（ASD）}
  text:
    en: "Some codes let allowable loads rise by 1/3 for short-term loads. Hilti's published values do not include it; whether it applies is the designer's decision under the governing code."
    he: "יש תקנים שמתירים להגדיל עומסים מותרים ב-1/3 לעומסים קצרי טווח. הערכים של הילטי אינם כוללים זאת; ההחלטה באחריות המתכנן לפי התקן החל."
    it: "Alcune norme consentono di aumentare di 1/3 gli ammissibili per carichi di breve durata. I valori Hilti non lo includono; decide il progettista secondo la norma applicabile."
    zh-Hant: "有些法規允許短期荷載的容許值提高 1/3。喜利得公布的數值不含此增量，是否採用由設計師依適用法規判斷。"
  keywords:
    en: "33 percent, short term load, raise capacity, included, wind, seismic"
    he: שליש, להגדיל, כלול, קצר טווח, שליש
    it: un terzo, aumentare, incluso, breve durata, un terzo
    zh-Hant: 三分之一, 提高承載力, 增加, 短期荷載, 包含, 風力, 地震, 提高三分之一, 三分之一, 提高, 抗震
global-safety-factor:
  locator: "§2.2.2"
  about: [hilti]
  title: {en: The global safety factor on pull-test results, he: מקדם הביטחון הכולל על תוצאות בדיקות שליפה, it: Il coefficiente di sicurezza globale sulle prove di estrazione, zh-Hant: 拉拔試驗的通用安全係數}
  text:
    en: "An allowable load is the mean failure load divided by a global safety factor, customarily 4 to 8 for post-installed anchors. It covers site variation but ignores the scatter of the tests."
    he: "עומס מותר הוא עומס הכשל הממוצע חלקי מקדם ביטחון כולל, בדרך כלל 4 עד 8 לעוגנים בקידוח. הוא מכסה את השונות באתר אך מתעלם מפיזור הבדיקות."
    it: "Il carico ammissibile è la media dei carichi di rottura divisa per un coefficiente globale, di solito da 4 a 8 per i post-installati. Copre le variazioni di cantiere ma ignora la dispersione delle prove."
    zh-Hant: "容許荷載為平均極限荷載除以通用安全係數，後置錨栓慣用 4 至 8。它涵蓋現場變異，但不反映試驗的變異係數。"
  keywords:
    en: mean ultimate load, usual, typical, range, allowable
    he: ממוצע, מקובל, טווח, עומס מותר
    it: media, di solito, si applica, tipico, ammissibile
    zh-Hant: 平均值, 一般, 通常, 範圍, 容許荷載
  values: [{name: lowest_safety_factor, value: 4}, {name: highest_safety_factor, value: 8}]
characteristic-value:
  locator: "§2.2.3, §3.1.1"
  about: [hilti]
  asked_by: [fractile explain unless mean standard_deviation]
  title: {en: The characteristic value (5% fractile), he: הערך האופייני (שברון 5%), it: Il valore caratteristico (frattile 5%), zh-Hant: 特徵值（5% 分位數）}
  text:
    en: "It is the load that 95% of anchors exceed, with 90% confidence: Rk = mean − k·s, where s is the standard deviation and k depends on the number of tests (3.401 for five). Less scatter gives a higher value."
    he: "זה העומס ש-95% מהעוגנים עוברים, ברמת ביטחון 90%: Rk = ממוצע פחות k·s, כאשר s סטיית התקן ו-k תלוי במספר הבדיקות (3.401 לחמש). פיזור קטן נותן ערך גבוה יותר."
    it: "È il carico superato dal 95% degli ancoranti, con confidenza del 90%: Rk = media − k·s, con s deviazione standard e k secondo il numero di prove (3,401 per cinque). Meno dispersione dà un valore più alto."
    zh-Hant: "即有 90% 信賴度、95% 的錨栓會超過的荷載：Rk = 平均值 − k·s，s 為標準差，k 依試驗次數而定（五次為 3.401）。離散越小，特徵值越高。"
  keywords:
    en: characteristic capacity, statistics, confidence, probability, formula
    he: תסבולת אופיינית, סטטיסטיקה, הסתברות, נוסחה
    it: resistenza caratteristica, statistica, probabilità, formula
    zh-Hant: 特性承載力, 統計, 機率, 置信度, 公式
why-torque:
  locator: "§3.1.10"
  about: [hilti]
  asked_by: [torque reason_wanted]
  title: {en: Why anchors are torqued, he: למה מהדקים עוגנים במומנט, it: A che serve la coppia di serraggio, zh-Hant: 錨栓施加扭力的目的}
  text:
    en: "For three reasons: to clamp the parts and close gaps; to preload the anchor, which cuts displacement and fatigue; and to prove the anchorage, exposing gross setting errors or an unfit base. The clamping relaxes, so do not count on friction for shear."
    he: "משלוש סיבות: להצמיד את החלקים ולסגור רווחים; לדרוך את העוגן, מה שמקטין תזוזה והתעייפות; ולאמת את העיגון ולגלות טעויות התקנה או תשתית לא מתאימה. ההידוק נרפה, ולכן אין לסמוך על חיכוך בגזירה."
    it: "Per tre motivi: serrare le parti ed eliminare i giochi; precaricare l'ancorante, riducendo spostamenti e fatica; verificare l'ancoraggio, scoprendo errori di posa o supporti inadatti. Il serraggio si rilassa: non contare sull'attrito per il taglio."
    zh-Hant: "理由有三：產生夾緊力、消除間隙；產生預緊力以減少位移與疲勞；驗證錨固，發現嚴重安裝錯誤或不適用的基材。夾緊力會鬆弛，不可靠底板摩擦力抗剪。"
  keywords:
    en: purpose, reasons, base plate friction, slip critical, why tighten, installation torque
    he: מטרה, סיבות, חיכוך, מומנט הידוק
    it: scopo, motivi, attrito, coppia di serraggio
    zh-Hant: 理由, 原因, 作用, 摩擦力抗剪, 為什麼要鎖扭力, 鎖緊, 扭矩, 目的
thread-care:
  locator: "§3.1.10"
  about: [hilti]
  asked_by: [lubricating unless strength_wanted, greasy bolt_threads unless strength_wanted, greasy nut unless strength_wanted, bent unless figure_wanted]
  title: {en: "Do not grease, hammer or straighten an anchor's thread", he: "אין לשמן, להכות או ליישר את תבריג העוגן", it: "Non ingrassare, martellare o raddrizzare il filetto", zh-Hant: 錨栓螺紋不可上油、敲擊或扳直}
  text:
    en: "Keep anchors in their pack, free of dirt and oil. Lubricant on the thread gives excessive preload at the same torque and can break the anchor; hammering or straightening damages the thread and upsets the torque-tension relation, so the anchor may fail."
    he: "שמרו עוגנים באריזה, נקיים מלכלוך ושמן. סיכה על התבריג יוצרת דריכה (מתיחה מוקדמת) מופרזת באותו מומנט ועלולה לגרום לכשל; מכות פטיש או יישור פוגעים בתבריג ומשנים את יחס המומנט למתיחה."
    it: "Tieni gli ancoranti nella confezione, senza sporco né olio. Il lubrificante sul filetto dà un precarico eccessivo a pari coppia e può portare a rottura; martellare o raddrizzare danneggia il filetto e altera il rapporto coppia-trazione."
    zh-Hant: "錨栓應留在原包裝，避免灰塵油污。螺紋上潤滑劑會在同樣扭力下產生過大的預緊力，可能造成破壞；敲擊或扳直會損傷螺紋、改變扭矩與拉力的關係，也可能導致破壞。"
  keywords:
    en: grease, oil, lubricate, WD40, anti seize, bent, crooked, knock straight, storage, before tightening, nut, torque
    he: גריז, שמן, שימון, למרוח, עקום, פטיש, הברגה, לשמן, ההברגה, לפני הסגירה, מומנט, סוגרים
    it: grasso, olio, lubrificare, ungere, storto, martello, filettatura, prima di serrare, coppia, dado
    zh-Hant: 黃油, 潤滑油, 抹油, 塗油, 螺牙, 好鎖, 歪了, 敲直, 鐵鎚, 拉直, 保存, 鎖緊, 扭力, 螺帽
preload-relaxation:
  locator: "§3.1.4, §3.1.10"
  about: [hilti]
  title: {en: Preload relaxes; re-torquing, he: הדריכה נרפית; הידוק חוזר, it: Il precarico si rilassa; riserraggio, zh-Hant: 預緊力鬆弛與重新鎖緊}
  text:
    en: "Preload fades with time as the concrete, and a little the threads, relax; re-torquing leaves more of it. Never count on preload where the concrete may crack, as in an earthquake."
    he: "הדריכה דועכת עם הזמן בגלל הרפיית הבטון, ומעט התבריג; הידוק חוזר משאיר דריכה גבוהה יותר. אין להסתמך על דריכה כשהבטון עלול להיסדק, כמו ברעידת אדמה."
    it: "Il precarico cala nel tempo per il rilassamento del calcestruzzo e, un poco, dei filetti; riserrando ne resta di più. Non contarci dove il calcestruzzo può fessurarsi, come in un sisma."
    zh-Hant: "混凝土（及少許螺紋）鬆弛會使預緊力隨時間消散；重新施加扭矩可保留較高的殘餘預力。混凝土可能開裂時（如地震）不應計入預緊力。"
  keywords:
    en: pretension, loosens, retighten, loss over time, preload last, stay tight, come loose, retorque, torque stays, over time, tighten again
    he: מתיחה מוקדמת, משתחרר, להדק שוב, המומנט נשאר, לאורך זמן, לחזק שוב
    it: pretensione, si allenta, riserrare, coppia resta, nel tempo, stringere di nuovo
    zh-Hant: 預力, 變鬆, 再鎖, 複鎖, 損失, 扭力, 時間久了, 再鎖
fatigue-design:
  locator: "§3.1.11"
  about: [hilti]
  title: {en: Designing anchors for fatigue, he: תכן עוגנים להתעייפות, it: Progetto a fatica degli ancoranti, zh-Hant: 錨栓的抗疲勞設計}
  text:
    en: "Preload is lost with time, so it cannot be relied on. Groups are more critical, as load is shared unevenly: close the annular gap between anchor and plate with welded washers or grout. Bending from eccentricity or a gap can govern. The manual prints no fatigue strengths."
    he: "הדריכה אובדת עם הזמן ואין לסמוך עליה. קבוצות קריטיות יותר כי העומס מתחלק לא שווה: סוגרים את המרווח הטבעתי בין העוגן לפלטה בדסקיות מרותכות או בדיוס. כפיפה מאקסצנטריות או מרווח עלולה לקבוע. במדריך אין תסבולות להתעייפות."
    it: "Il precarico si perde nel tempo e non è affidabile. I gruppi sono più critici perché il carico si ripartisce male: elimina il gioco anulare tra ancorante e piastra con rondelle saldate o malta. La flessione da eccentricità o distacco può governare. Il manuale non dà resistenze a fatica."
    zh-Hant: "預緊力會隨時間流失，不可依賴。群錨因荷載分佈不均更關鍵，建議以焊接墊圈或灌漿消除錨栓與底板間的環狀間隙。偏心或間隙造成的次要彎曲可能控制。手冊未列疲勞強度。"
  keywords:
    en: annular gap, hole clearance, group, advice, considerations
    he: מרווח טבעתי, קבוצה, המלצה
    it: gioco anulare, gruppo, consigli
    zh-Hant: 環狀間隙, 孔隙, 群組, 建議, 重點
fire-design:
  locator: "§3.1.12"
  about: [hilti]
  title: {en: Protecting anchors from fire, he: הגנת עוגנים מאש, it: Protezione degli ancoranti dal fuoco, zh-Hant: 錨栓的防火設計}
  text:
    en: "Codes say little on anchors in fire. Protect a connection that carries sustained load like other structural steel, with fireproofing or concrete cover. An unprotected anchor is rated by tests under load on a standard curve (ASTM E119, ISO 834)."
    he: "התקנים כמעט אינם עוסקים בעוגנים באש. חיבור שנושא עומס קבוע יש להגן כמו כל פלדה מבנית, בחומר מיגון או בכיסוי בטון. עוגן לא מוגן מדורג בניסויים תחת עומס לפי עקומה תקנית (ASTM E119, ISO 834)."
    it: "Le norme dicono poco sugli ancoranti nell'incendio. Un collegamento con carichi permanenti va protetto come l'acciaio strutturale, con protettivi o copriferro. Un ancorante non protetto si valuta con prove sotto carico su curva standard (ASTM E119, ISO 834)."
    zh-Hant: "法規少有錨栓的防火規定。承受持續荷載的連接應比照結構鋼材，以防火被覆或混凝土保護層防護。未防護的錨栓則依標準升溫曲線（ASTM E119、ISO 834）的加載試驗評估。"
  keywords:
    en: fire protection, time temperature curve, test standard
    he: מיגון אש, עקומת זמן טמפרטורה, תקן בדיקה
    it: protezione antincendio, curva tempo temperatura, norma di prova
    zh-Hant: 防火保護, 時間溫度曲線, 試驗標準
working-principles:
  locator: "§3.1.3"
  about: [hilti]
  title: {en: "How anchors hold: friction, keying and bond", he: "איך עוגן מחזיק: חיכוך, נעילה והידבקות", it: "Come tengono gli ancoranti: attrito, forma e aderenza", zh-Hant: 錨栓的作用原理：摩擦、鍵接與黏結}
  text:
    en: "Tension is resisted by friction (expansion anchors), keying or mechanical interlock (undercut anchors) or bond (adhesives, where the state of the hole wall matters). Shear is resisted by bearing on the hole near the surface, which can spall it and bend the anchor."
    he: "שליפה נישאת בחיכוך (עוגני התפשטות), בנעילה מכנית (עוגני חתירה) או בהידבקות (עוגנים כימיים, שבהם מצב דופן הקדח חשוב). גזירה נישאת במעיכה על דופן הקדח ליד פני הבטון, מה שעלול לקלף אותו ולכופף את העוגן."
    it: "La trazione è retta per attrito (espansione), per forma o incastro meccanico (sottosquadro) o per aderenza (chimici, dove conta lo stato del foro). Il taglio passa per contatto sul foro presso la superficie, che può scheggiarsi e flettere l'ancorante."
    zh-Hant: "抗拉靠摩擦（膨脹錨栓）、鍵接即機械鎖鍵（自切底錨栓）或黏結（化學錨栓，受孔壁狀況影響）。抗剪靠錨栓承壓於近表面的孔壁，可能造成表面剝落與錨栓彎曲。"
  keywords:
    en: working principle, mechanisms, load transfer
    he: עקרון פעולה, מנגנונים, העברת עומס
    it: principio di funzionamento, meccanismi, trasferimento
    zh-Hant: 作業原理, 工作原理, 機制, 傳力, 機理
tension-failure-modes:
  locator: "§3.1.4"
  about: [hilti]
  title: {en: Failure modes in tension, he: אופני כשל בשליפה, it: Modi di rottura a trazione, zh-Hant: 受拉的破壞模式}
  text:
    en: "Steel failure, pull-out (or pull-through), bond failure, concrete cone breakout, splitting and side-face blowout."
    he: "כשל פלדה, החלקה (שליפת העוגן), כשל הידבקות, קונוס בטון, ביקוע והתפרצות צדית."
    it: "Rottura dell'acciaio, sfilamento, perdita di aderenza, cono di calcestruzzo, spacco (splitting) ed espulsione laterale."
    zh-Hant: "鋼材破壞、拔出、黏結破壞、混凝土錐體拉破、劈裂與側面爆出。"
  keywords:
    en: ways an anchor fails, types of failure, loaded
    he: צורות כשל, סוגי כשל, מצבי כשל
    it: modalità di rottura, tipi di collasso, cedimento
    zh-Hant: 破壞形式, 破壞型式, 失效模式, 拉力
shear-failure-modes:
  locator: "§3.1.4"
  about: [hilti]
  title: {en: Failure modes in shear, he: אופני כשל בגזירה, it: Modi di rottura a taglio, zh-Hant: 受剪的破壞模式}
  text:
    en: "Steel failure, concrete edge breakout, and pry-out."
    he: "כשל פלדה, שבירת קצה הבטון, ועקירה (pry-out)."
    it: "Rottura dell'acciaio, rottura del bordo di calcestruzzo e scalzamento (pry-out)."
    zh-Hant: "鋼材破壞、混凝土邊緣破壞與撬破壞。"
  keywords:
    en: ways an anchor fails, types of failure, loaded
    he: צורות כשל, סוגי כשל, מצבי כשל
    it: modalità di rottura, tipi di collasso, cedimento
    zh-Hant: 破壞形式, 破壞型式, 失效模式, 剪力
long-term-behaviour:
  locator: "§3.1.4"
  about: [hilti]
  title: {en: What affects an anchor over the long term, he: מה משפיע על עוגן לטווח ארוך, it: Che cosa incide su un ancorante a lungo termine, zh-Hant: 影響錨栓長期行為的因素}
  text:
    en: "All anchors: preload relaxation, corrosion, fatigue and fire. Adhesives also: creep, chemical attack, freezing and thawing, high temperature, cracking of the concrete and earthquakes."
    he: "בכל העוגנים: הרפיית דריכה, קורוזיה, התעייפות ואש. בכימיים גם: זחילה, תקיפה כימית, קפיאה והפשרה, טמפרטורה גבוהה, סדיקת הבטון ורעידות אדמה."
    it: "Tutti: rilassamento del precarico, corrosione, fatica e incendio. I chimici anche: creep, attacco chimico, gelo e disgelo, alta temperatura, fessurazione e sisma."
    zh-Hant: "所有錨栓：預緊力鬆弛、腐蝕、疲勞與火災。化學錨栓另有：潛變、化學侵蝕、凍融、高溫、混凝土開裂與地震。"
  keywords:
    en: durability, factors, behaviour, freeze thaw
    he: קיימות, גורמים, התנהגות
    it: durabilità, fattori, comportamento
    zh-Hant: 耐久性, 長期性能
