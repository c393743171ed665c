# Hilti's simplified ACI tables.
aci.edge_factor_once:
  en: "The edge factor is applied once. If it is for one edge only, give the other's too."
  he: "מקדם הקצה הופעל פעם אחת. אם הוא לקצה אחד בלבד, כתבו גם את של הקצה השני."
  it: "Il coefficiente di bordo è applicato una volta. Se vale per un solo bordo, indica anche l'altro."
  zh-Hant: "邊距係數只乘一次；若它只代表一個邊緣，請再提供另一邊緣的係數。"
aci.shares_not_whole:
  en: The dead and live shares must add up to 100%.
  he: חלקי העומס הקבוע והשימושי צריכים להסתכם ב-100%.
  it: Le quote permanente e variabile devono dare il 100%.
  zh-Hant: 靜載與活載的比例合計須為 100%。
ask.edge_factor:
  en: "An edge this near lowers the capacity, and the manual prints no factor for it. What edge factor (fR) does the engineer or PROFIS give?"
  he: "קצה קרוב כל כך מקטין את התסבולת, ובמדריך אין מקדם לכך. איזה מקדם קצה (fR) נותן המהנדס או PROFIS?"
  it: "Un bordo così vicino riduce la resistenza e il manuale non dà il coefficiente. Quale coefficiente di bordo (fR) indica il progettista o PROFIS?"
  zh-Hant: "邊距這麼近須折減，但手冊未列係數。技師或 PROFIS 給的邊距係數（fR）是多少？"
  zh-Hans: "边距这么近须折减，但手册未列系数。工程师或 PROFIS 给的边距系数（fR）是多少？"
ask.spacing_factor:
  en: "Anchors this close lower the capacity, and the manual prints no factor for it. What spacing factor (fA) does the engineer or PROFIS give?"
  he: "עוגנים קרובים כל כך מקטינים את התסבולת, ובמדריך אין מקדם לכך. איזה מקדם מרווח (fA) נותן המהנדס או PROFIS?"
  it: "Ancoranti così vicini riducono la resistenza e il manuale non dà il coefficiente. Quale coefficiente di interasse (fA) indica il progettista o PROFIS?"
  zh-Hant: "間距這麼近須折減，但手冊未列係數。技師或 PROFIS 給的間距係數（fA）是多少？"
  zh-Hans: "间距这么近须折减，但手册未列系数。工程师或 PROFIS 给的间距系数（fA）是多少？"

# Hilti's adhesive anchors.
adhesive.no_such_element:
  en: "The manual has no data for this adhesive with {what}. It covers: {offered}."
  he: "במדריך אין נתונים לדבק הזה עם {what}. הוא מכסה: {offered}."
  it: "Il manuale non ha dati per questa resina con {what}. Copre: {offered}."
  zh-Hant: "手冊沒有此藥劑搭配{what}的數據，僅涵蓋：{offered}。"
adhesive.no_strengths:
  en: "The manual prints no design strengths for {what}; only for HAS-U rods and HIS-N inserts. Use PROFIS Engineering."
  he: "במדריך אין תסבולות תכן עבור {what}; רק למוטות HAS-U ולשרוולי HIS-N. יש לחשב ב-PROFIS Engineering."
  it: "Il manuale non dà resistenze per {what}; solo per barre HAS-U e bussole HIS-N. Usa PROFIS Engineering."
  zh-Hant: "手冊未列 {what} 的設計強度，只有 HAS-U 螺桿與 HIS-N；請用 PROFIS Engineering 計算。"
adhesive.uncracked_only:
  en: "The manual has no figure for {size} in cracked concrete with this adhesive: cracked starts at M10. Say so if the concrete is uncracked."
  he: "במדריך אין ערך ל-{size} בבטון סדוק עם הדבק הזה: בבטון סדוק מתחילים מ-M10. אם הבטון לא סדוק, ציינו זאת."
  it: "Il manuale non dà valori per {size} in calcestruzzo fessurato con questa resina: si parte da M10. Se non è fessurato, dimmelo."
  zh-Hant: "此藥劑的 {size} 沒有開裂混凝土數值，開裂混凝土從 M10 起。若確定未開裂請告訴我。"
adhesive.stronger_rod:
  en: "A stronger rod earns nothing: the figure is for 5.8."
  he: "מוט חזק יותר אינו מוסיף: הערך הוא ל-5.8."
  it: "Una barra più resistente non dà vantaggi: il valore è per la 5.8."
  zh-Hant: "螺桿等級較高不加成，仍用 5.8 級表值。"
adhesive.stronger_concrete:
  en: "Stronger concrete earns nothing: the table is for {strength}."
  he: "בטון חזק יותר אינו מוסיף: הטבלה היא ל-{strength}."
  it: "Un calcestruzzo migliore non dà vantaggi: la tabella è per {strength}."
  zh-Hant: "混凝土較強不加成，仍用 {strength} 的表值。"
adhesive.deeper:
  en: "Extra depth earns nothing: the table is for {depth}."
  he: "עומק נוסף אינו מוסיף: הטבלה היא ל-{depth}."
  it: "Più profondità non dà vantaggi: la tabella è per {depth}."
  zh-Hant: "埋得更深不加成，仍用埋深 {depth} 的表值。"
adhesive.table_concrete: {en: "concrete {strength}", he: "בטון {strength}", it: "calcestruzzo {strength}", zh-Hant: "混凝土 {strength}"}
adhesive.weak_concrete:
  en: "The tables need concrete of at least {strength} (C20/25); there is no figure for weaker."
  he: "הטבלאות דורשות בטון {strength} (C20/25) לפחות; אין ערך לבטון חלש יותר."
  it: "Le tabelle richiedono almeno {strength} (C20/25); non ci sono valori per calcestruzzi più deboli."
  zh-Hant: "表值要求混凝土至少 {strength}（C20/25），更低強度沒有數據。"
adhesive.young_concrete:
  en: "Adhesive anchors need concrete at least {age} old. Any younger, the engineer must assess it, with site tests."
  he: "עוגן כימי דורש בטון בן {age} לפחות. בבטון צעיר יותר נדרשת הערכת מהנדס ובדיקות באתר."
  it: "Gli ancoranti chimici richiedono un calcestruzzo di almeno {age}. Prima serve la valutazione del progettista, con prove in sito."
  zh-Hant: "化學錨栓要求混凝土齡期至少 {age}；未滿須由設計工程師評估並做現場試驗。"
adhesive.too_hot:
  en: "The tables hold up to {lasting} long-term and {brief} briefly; there is no figure for hotter service."
  he: "הטבלאות תקפות עד {lasting} לטווח ארוך ועד {brief} לזמן קצר; אין ערך לטמפרטורה גבוהה יותר."
  it: "Le tabelle valgono fino a {lasting} a lungo termine e {brief} per breve tempo; oltre non ci sono valori."
  zh-Hant: "表值僅適用於長期 {lasting}、短期 {brief} 以下，更高溫沒有數據。"
adhesive.too_shallow:
  en: "The strengths are printed for an embedment of {depth} only; there is no figure for a shallower hole."
  he: "התסבולות מודפסות רק לעומק עיגון {depth}; אין ערך לעומק קטן יותר."
  it: "Le resistenze sono date solo per una profondità di {depth}; non ci sono valori per fori meno profondi."
  zh-Hant: "表值只適用於埋深 {depth}，較淺的埋深沒有數據。"
adhesive.beyond_limit:
  en: "Not allowed at {actual}. The limit ({what}) is {limit}."
  he: "{actual} אינו מותר. הגבול ({what}) הוא {limit}."
  it: "{actual} non è ammesso. Il limite ({what}) è {limit}."
  zh-Hant: "{actual} 不符規定：{what}為 {limit}。"
adhesive.no_minima:
  en: "The manual prints no minimum distances or thickness for {size} with this adhesive, so I can't check this position."
  he: "במדריך אין מרחקים ועובי מזעריים ל-{size} עם הדבק הזה, ולכן אי אפשר לבדוק את המיקום."
  it: "Il manuale non dà distanze e spessore minimi per {size} con questa resina: non posso verificare la posizione."
  zh-Hant: "手冊未列此藥劑 {size} 的最小邊距、間距與厚度，無法檢核此位置。"
adhesive.too_many:
  en: "Even {most} of these do not carry it. Try a larger size."
  he: "גם {most} עוגנים כאלה לא מספיקים. נסו קוטר גדול יותר."
  it: "Non ne bastano nemmeno {most}. Prova una misura maggiore."
  zh-Hant: "用到 {most} 支仍不足，請改用較大規格。"
adhesive.three_edges:
  en: "The simplified tables allow two nearby edges at most. Use PROFIS Engineering."
  he: "הטבלאות המפושטות מתירות שני קצוות קרובים לכל היותר. יש לחשב ב-PROFIS Engineering."
  it: "Le tabelle semplificate ammettono al più due bordi vicini. Usa PROFIS Engineering."
  zh-Hant: "簡化表最多只能有兩個鄰近邊緣，請用 PROFIS Engineering 計算。"
adhesive.lower_torque:
  en: "This near the edge, tighten to {torque} only."
  he: "במרחק כזה מהקצה יש להדק רק ל-{torque}."
  it: "Così vicino al bordo, serra solo a {torque}."
  zh-Hant: "邊距這麼近，扭力只能鎖到 {torque}。"
adhesive.near_edge:
  en: "Inside the minimum edge distance, so only at {share} of the normal {torque}. The capacity needs an edge factor."
  he: "פחות מהמרחק המזערי מהקצה, ולכן רק ב-{share} מהמומנט הרגיל ({torque}). התסבולת דורשת מקדם קצה."
  it: "Sotto la distanza minima dal bordo, quindi solo a {share} della coppia normale ({torque}). La resistenza richiede un coefficiente di bordo."
  zh-Hant: "小於最小邊距，扭力須降為正常值 {torque} 的 {share} 倍；承載力另須邊距折減。"
adhesive.edge_relief:
  en: "Down to {edge} from the edge is allowed at a reduced torque."
  he: "מותר להתקרב עד {edge} מהקצה במומנט מופחת."
  it: "Si può scendere a {edge} dal bordo con coppia ridotta."
  zh-Hant: "降低扭力時邊距可縮至 {edge}。"
adhesive.no_near_neighbour: {en: no anchor close by, he: אין עוגן שכן קרוב, it: nessun ancorante vicino, zh-Hant: 旁邊沒有其他錨栓}
adhesive.depth_range:
  en: "It may be set {low} to {high} deep; the tabulated loads need {depth}."
  he: "מותר לעגן בעומק {low} עד {high}; עומסי הטבלה דורשים {depth}."
  it: "Si può posare da {low} a {high}; i carichi di tabella richiedono {depth}."
  zh-Hant: "埋深容許 {low} 至 {high}；要用荷載表須達 {depth}。"
adhesive.no_critical_distances:
  en: "The manual prints no critical distances for adhesives in concrete. By our own cautious bound, the full strength holds from {edge} to an edge and {spacing} between anchors."
  he: "המדריך אינו נותן מרחקים קריטיים לדבקים בבטון. לפי חסם זהיר שלנו, התסבולת המלאה תקפה החל מ-{edge} מהקצה ו-{spacing} בין עוגנים."
  it: "Il manuale non dà distanze critiche per i chimici nel calcestruzzo. Per un nostro limite prudente, la resistenza piena vale da {edge} dal bordo e {spacing} di interasse."
  zh-Hant: "手冊未列化學錨栓在混凝土中的臨界距離。依本工具自訂的保守界限，邊距 {edge}、間距 {spacing} 以上才可用完整強度。"
adhesive.unprinted:
  en: "The manual doesn't give that for this adhesive. See the instructions in the pack, or ask Hilti."
  he: "המדריך אינו נותן את הנתון הזה לדבק הזה. ראו את ההוראות שבאריזה, או פנו להילטי."
  it: "Il manuale non riporta questo dato per questa resina. Vedi le istruzioni nella confezione o chiedi a Hilti."
  zh-Hant: "手冊沒有這款藥劑的這項資料，請看包裝內的說明或洽詢喜利得。"
adhesive.factor_applied_once:
  en: "The spacing factor is applied once. If it is for one direction only, give the other's too."
  he: "מקדם המרווח הופעל פעם אחת. אם הוא לכיוון אחד בלבד, כתבו גם את של הכיוון השני."
  it: "Il coefficiente di interasse è applicato una volta. Se vale per una sola direzione, indica anche l'altro."
  zh-Hant: "間距係數只乘一次；若它只代表一個方向，請再提供另一方向的係數。"
adhesive.hung_weight:
  en: "A hanging weight is taken as an unfactored, sustained load."
  he: "משקל תלוי נלקח כעומס שירות קבוע (לא מוכפל)."
  it: "Un peso appeso è preso come carico permanente non fattorizzato."
  zh-Hant: "吊掛重量視為未因數化的持續荷載。"
adhesive.too_cold_to_set:
  en: "Do not install it in concrete colder than {least}."
  he: "אין להתקין בבטון קר מ-{least}."
  it: "Non va posata in calcestruzzo sotto {least}."
  zh-Hant: "混凝土低於 {least} 時不可施工。"
adhesive.insert_data_shared: {en: "the insert's data, as printed for RE 500", he: נתוני השרוול כפי שהודפסו ל-RE 500, it: dati della bussola come stampati per RE 500, zh-Hant: 內牙螺桿資料取自 RE 500 的表}
adhesive.check_capsule_bit:
  en: "An unusual bit size (the table also lists 12 mm for M10): check it against the pack."
  he: "קוטר מקדח לא שגרתי (ל-M10 מופיע בטבלה גם 12 מ\"מ): בדקו מול האריזה."
  it: "Diametro insolito (per M10 la tabella riporta anche 12 mm): controlla sulla confezione."
  zh-Hant: "此鑽頭尺寸少見（M10 表中另列 12 mm），請核對包裝說明。"
adhesive.temperature_range:
  en: "The manual gives this adhesive's times only for concrete from {low} to {high}. Outside that, follow the pack or ask Hilti."
  he: "המדריך נותן זמנים לדבק הזה רק לבטון מ-{low} עד {high}. מחוץ לתחום, פעלו לפי האריזה או שאלו את הילטי."
  it: "Il manuale dà i tempi di questa resina solo per calcestruzzo da {low} a {high}. Fuori da questo campo, segui la confezione o chiedi a Hilti."
  zh-Hant: "手冊只列出此藥劑在基材 {low} 至 {high} 的時間；超出範圍請依包裝說明或洽喜利得。"
adhesive.between_temperatures: {en: "between two rows, the shorter working and longer curing time", he: "בין שתי שורות: זמן העבודה הקצר וההתקשות הארוכה", it: "tra due righe, lavorazione più breve e indurimento più lungo", zh-Hant: 介於兩列之間，取較短操作時間與較長固化時間}
adhesive.load_after_full_cure: {en: Load it only after the full cure., he: מעמיסים רק אחרי התקשות מלאה., it: Si carica solo a indurimento completo., zh-Hant: 完全固化後才可受力。}
adhesive.no_chemical_table:
  en: "The manual has no chemical resistance table for this adhesive, only for HY 200 and RE 100. Ask Hilti."
  he: "במדריך אין טבלת עמידות כימית לדבק הזה, רק ל-HY 200 ול-RE 100. פנו להילטי."
  it: "Il manuale non ha una tabella di resistenza chimica per questa resina, solo per HY 200 e RE 100. Chiedi a Hilti."
  zh-Hant: "手冊沒有此藥劑的抗化學性表，只有 HY 200 與 RE 100；請洽喜利得。"
adhesive.chemical_not_tested:
  en: "The manual lists no test of this adhesive in {what}."
  he: "במדריך אין בדיקה של הדבק הזה מול {what}."
  it: "Il manuale non riporta prove di questa resina con {what}."
  zh-Hant: "手冊沒有此藥劑對{what}的測試結果。"
adhesive.stronger_than_tested:
  en: "It was tested only up to a concentration of {tested}."
  he: "הבדיקה נעשתה רק עד ריכוז {tested}."
  it: "È stata provata solo fino a una concentrazione del {tested}."
  zh-Hant: "僅測試到濃度 {tested}。"
adhesive.seismic_is_cracked: {en: Seismic design uses the cracked figure., he: תכן סייסמי משתמש בערך לבטון סדוק., it: Per il sisma vale il valore del fessurato., zh-Hant: 耐震設計一律用開裂混凝土表值。}
adhesive.no_seismic_factor:
  en: "A seismic strength is the cracked figure times αseis, and the manual does not print αseis (0.75 is only part of it). Give me the engineer's αseis, or use PROFIS Engineering."
  he: "תסבולת סייסמית היא הערך לבטון סדוק כפול αseis, והמדריך אינו מדפיס את αseis (0.75 הוא רק חלק ממנו). מסרו את αseis של המהנדס, או חשבו ב-PROFIS Engineering."
  it: "La resistenza sismica è il valore fessurato per αseis, che il manuale non stampa (0,75 ne è solo una parte). Dammi l'αseis del progettista, o usa PROFIS Engineering."
  zh-Hant: "耐震強度為開裂表值乘以 αseis，但手冊未列 αseis（0.75 只是其中一部分）。請提供設計者給的 αseis，或用 PROFIS Engineering 計算。"
adhesive.sustained_ignores_distances:
  en: "This limit ignores edges and neighbours; the total load still needs their factors."
  he: "הגבול הזה אינו תלוי בקצוות ובשכנים; העומס הכולל עדיין דורש את המקדמים שלהם."
  it: "Questo limite non dipende da bordi e interassi; il carico totale richiede comunque i loro coefficienti."
  zh-Hant: "此上限不計邊距與間距；總荷載仍須另以其係數檢核。"
adhesive.mind_sustained:
  en: "The sustained part of the tension has its own, lower limit: ask for it too."
  he: "לחלק הקבוע של השליפה יש גבול נפרד ונמוך יותר: בדקו גם אותו."
  it: "La parte permanente della trazione ha un limite proprio, più basso: verifica anche quello."
  zh-Hant: "拉力中的持續部分另有較低的上限，請一併檢核。"
adhesive.block_needs_hy_200:
  en: "In masonry the manual covers only HY 200, with a HIS-N insert in fully grouted concrete block."
  he: "בקיר בלוקים המדריך מכסה רק HY 200, עם שרוול HIS-N בבלוק בטון ממולא כולו."
  it: "In muratura il manuale copre solo HY 200, con bussola HIS-N in blocchi di calcestruzzo interamente riempiti."
  zh-Hant: "磚石基材僅涵蓋 HY 200 配 HIS-N，且須為完全灌漿的混凝土砌塊。"
adhesive.block_not_grouted:
  en: "The manual has no loads for hollow or ungrouted block, only for fully grouted concrete block."
  he: "במדריך אין עומסים לבלוק חלול או לא ממולא, רק לבלוק בטון ממולא כולו."
  it: "Il manuale non dà carichi per blocchi cavi o non riempiti, solo per blocchi di calcestruzzo interamente riempiti."
  zh-Hant: "手冊沒有空心或未灌漿砌塊的荷載值，只有完全灌漿的混凝土砌塊。"
adhesive.block_inserts_only:
  en: "In a block wall I can give loads only for HY 200 with a HIS-N M10 or M16 insert, in the face of a fully grouted wall."
  he: "בקיר בלוקים אוכל לתת עומסים רק ל-HY 200 עם שרוול HIS-N M10 או M16, בפני קיר ממולא כולו."
  it: "In un muro di blocchi posso dare carichi solo per HY 200 con bussola HIS-N M10 o M16, sulla faccia di un muro interamente riempito."
  zh-Hant: "砌塊牆只能提供 HY 200 配 HIS-N M10 或 M16、裝在完全灌漿牆面的荷載值。"
adhesive.block_wall: {en: "fully grouted wall at least {thickness} thick, one anchor per cell", he: "קיר ממולא כולו בעובי {thickness} לפחות, עוגן אחד לתא", it: "muro interamente riempito spesso almeno {thickness}, un ancorante per cella", zh-Hant: "完全灌漿、牆厚至少 {thickness}、每個隔室一支"}
adhesive.bending_only:
  en: "This checks bolt bending only, not the anchorage."
  he: "זו בדיקת כפיפת הבורג בלבד, לא של העיגון."
  it: "È verificata solo la flessione della barra, non l'ancoraggio."
  zh-Hant: "僅檢核螺栓彎曲，未檢核錨固本身。"
adhesive.table_for_steel: {en: the table's tension strength stands in for ΦNsa, he: תסבולת השליפה מהטבלה במקום ΦNsa, it: resistenza a trazione di tabella al posto di ΦNsa, zh-Hant: 以表列拉力強度代替 ΦNsa}
adhesive.to_mid_plate: {en: the stand-off is measured to mid-plate, he: המרווח נמדד עד אמצע הפלטה, it: distanza misurata a metà piastra, zh-Hant: 隔離距離量至底板中央}
adhesive.nominal_is_not_design:
  en: "Check factored loads against the design figure, not the nominal one (the reduction is ours)."
  he: "עומסי תכן בודקים מול ערך התכן ולא מול הנומינלי (ההפחתה היא שלנו)."
  it: "Confronta i carichi di progetto con il valore di progetto, non con il nominale (la riduzione è nostra)."
  zh-Hant: "因數化荷載須與設計值比較，不可用標稱值（折減為本工具自訂）。"
adhesive.safety_factor_range:
  en: "The manual's global safety factor runs from {low} to {high}; a lower one is outside it."
  he: "מקדם הביטחון הכולל במדריך הוא {low} עד {high}; מקדם נמוך יותר הוא מחוץ לתחום."
  it: "Il coefficiente globale del manuale va da {low} a {high}; uno più basso ne è fuori."
  zh-Hant: "手冊的通用安全係數為 {low} 至 {high}，更低者不在範圍內。"
adhesive.too_few_tests: {en: "A 5% fractile needs at least {least} tests.", he: "שברון 5% דורש {least} בדיקות לפחות.", it: "Il frattile 5% richiede almeno {least} prove.", zh-Hant: "5% 分位數至少需要 {least} 次試驗。"}
adhesive.too_scattered:
  en: "The results scatter too widely to give a 5% fractile above zero. More tests are needed."
  he: "הפיזור גדול מדי ושברון 5% אינו חיובי. נדרשות בדיקות נוספות."
  it: "I risultati sono troppo dispersi per dare un frattile 5% positivo. Servono altre prove."
  zh-Hant: "試驗結果過於離散，5% 分位數不為正值，須增加試驗。"
adhesive.fractile_working:
  en: "Mean {mean} − {k} × deviation {deviation}; this is not yet a design load."
  he: "ממוצע {mean} פחות {k} כפול סטיית תקן {deviation}; זה עדיין אינו עומס תכן."
  it: "Media {mean} − {k} × scarto {deviation}; non è ancora un carico di progetto."
  zh-Hant: "平均 {mean} − {k} × 標準差 {deviation}；此值尚非設計值。"
adhesive.printed_as: {en: "Printed as {figures}.", he: "מודפס: {figures}.", it: "Stampato: {figures}.", zh-Hant: "表列為 {figures}。"}
adhesive.same_bar: {en: "{metric} = {figures}", he: "{metric} = {figures}", it: "{metric} = {figures}", zh-Hant: "{metric} = {figures}"}
adhesive.also: {en: "= {amount}", he: "= {amount}", it: "= {amount}", zh-Hant: "= {amount}"}
ask.grouted: {en: "Are the blocks fully grouted?", he: "האם הבלוקים ממולאים כולם בדיוס?", it: "I blocchi sono interamente riempiti?", zh-Hant: 砌塊是否完全灌漿？}
ask.stand_off_distance: {en: "How far is the middle of the plate from the concrete?", he: "מה המרחק מהבטון עד אמצע הפלטה?", it: "Quanto dista la mezzeria della piastra dal calcestruzzo?", zh-Hant: 混凝土表面到底板中央的距離是多少？}
ask.failure_loads: {en: "What was the failure load of each test?", he: "מה היה עומס הכשל בכל בדיקה?", it: "Qual è il carico di rottura di ogni prova?", zh-Hant: 每次試驗的破壞荷載是多少？}
