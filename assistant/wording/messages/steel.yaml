# Steel: questions back.
ask.series: {en: "Which section is it (such as IPE 200)?", he: "איזה פרופיל (למשל IPE 200)?", it: "Quale profilo (per esempio IPE 200)?", zh-Hant: "請問是哪一種型鋼（例如 IPE 200）？"}
ask.leg:
  en: "What size is the weld? Give its leg or its throat."
  he: "מה גודל הריתוך? כתבו את הרגל או את הגרון."
  it: "Che dimensione ha il cordone? Indica il lato o la gola."
  zh-Hant: "銲道尺寸是多少？請提供腳長或喉厚。"
  zh-Hans: "焊缝尺寸是多少？请提供焊脚或焊喉。"
ask.buckling_length:
  en: "What is the buckling length? With pinned ends it is the length between supports."
  he: "מה אורך הקריסה? בקצוות פרקיים זה המרחק בין הסמכים."
  it: "Qual è la lunghezza libera di inflessione? Con estremi incernierati è la distanza tra i vincoli."
  zh-Hant: "挫屈長度是多少？兩端鉸接時即為支承間的長度。"
  zh-Hans: "计算长度是多少？两端铰接时即为支座间的长度。"
ask.load_factor:
  en: "That is a service load, and the check needs the design (factored) load. Send “design load …”, or the load factor to apply."
  he: "זה עומס שירות, והבדיקה דורשת עומס תכן (כולל מקדמים). כתבו \"עומס תכן …\", או את מקדם העומס."
  it: "Questo è un carico di esercizio, e la verifica richiede quello di progetto. Scrivi «carico di progetto …», oppure il coefficiente da applicare."
  zh-Hant: "這是使用載重，檢核需要設計載重（已乘係數）。請回覆「設計載重 …」，或要乘的載重係數。"
  zh-Hans: "这是荷载标准值，验算需要荷载设计值。请回复“设计荷载 …”，或要乘的荷载系数。"
ask.net_tension_area:
  en: "What are the block's net areas in tension (Ant) and in shear (Anv)? For one line of bolts, the thickness, count, e1, e2 and p1 will do."
  he: "מהם שטחי הנטו של הגוש במתיחה (Ant) ובגזירה (Anv)? לטור ברגים אחד מספיקים העובי, מספר הברגים, e1, e2 ו-p1."
  it: "Quali sono le aree nette del blocco a trazione (Ant) e a taglio (Anv)? Per una sola fila bastano spessore, numero di bulloni, e1, e2 e p1."
  zh-Hant: "受拉淨面積 Ant 與受剪淨面積 Anv 是多少？單排螺栓可改給板厚、螺栓數、e1、e2 與 p1。"

# Assumptions.
steel.design_loads: {en: loads are design loads, he: העומסים הם עומסי תכן, it: carichi di progetto, zh-Hant: 載重為設計值, zh-Hans: 荷载为设计值}
steel.up_to_thickness: {en: "up to {limit} mm thick", he: "עובי עד {limit} מ\"מ", it: "spessore fino a {limit} mm", zh-Hant: "厚度 {limit} mm 以內"}
steel.axial_is_compression: {en: the force is axial compression, he: הכוח הוא לחיצה צירית, it: la forza è di compressione assiale, zh-Hant: 該力為軸向壓力}
steel.no_holes: {en: no holes, he: ללא חורים, it: senza fori, zh-Hant: 無孔}
steel.holes_in_flanges: {en: holes in the flanges, he: החורים באגפים, it: fori nelle ali, zh-Hant: 孔位於翼板, zh-Hans: 孔位于翼缘}
steel.holes_filled: {en: normal holes filled by bolts, he: חורים רגילים שיש בהם ברגים, it: fori normali occupati dai bulloni, zh-Hant: 標準孔且裝有螺栓}
steel.load_at_midspan: {en: load at midspan, he: העומס באמצע המפתח, it: carico in mezzeria, zh-Hant: 載重位於跨中, zh-Hans: 荷载位于跨中}
steel.load_at_tip: {en: load at the tip, he: העומס בקצה הזיז, it: carico in punta, zh-Hant: 載重位於自由端, zh-Hans: 荷载位于自由端}
steel.own_weight_included: {en: own weight included, he: כולל משקל עצמי, it: peso proprio incluso, zh-Hant: 已含自重}
steel.top_flange_load: {en: load on the top flange, he: עומס על האגף העליון, it: carico sull'ala superiore, zh-Hant: 載重作用於上翼板, zh-Hans: 荷载作用于上翼缘}
steel.worst_moment_shape: {en: the worst moment diagram, he: מהלך המומנטים המחמיר, it: diagramma dei momenti più gravoso, zh-Hant: 最不利的彎矩分佈}
steel.weak_axis_held: {en: weak axis held throughout, he: הציר החלש תמוך לכל האורך, it: asse debole vincolato per tutta la lunghezza, zh-Hant: 弱軸全長受束制, zh-Hans: 弱轴全长受约束}
steel.not_slender: {en: class 1 to 3, he: חתך בסיווג 1 עד 3, it: classe da 1 a 3, zh-Hant: 第 1 至 3 類斷面, zh-Hans: 1 至 3 类截面}
steel.modulus_suits_class: {en: W suits the section's class, he: W מתאים לסיווג החתך, it: W coerente con la classe, zh-Hant: W 與斷面分類相符, zh-Hans: W 与截面类别相符}
steel.shared_equally: {en: load shared equally, he: העומס מתחלק בשווה, it: carico ripartito in parti uguali, zh-Hant: 各螺栓平均分擔}
steel.single_lap: {en: "single lap with one row (k1·αb ≤ {limit})", he: "חפייה יחידה עם שורה אחת (k1·αb ≤ {limit})", it: "sovrapposizione singola con una fila (k1·αb ≤ {limit})", zh-Hant: "單排螺栓的單剪搭接（k1·αb ≤ {limit}）"}
steel.one_line_of_bolts: {en: one line of bolts along the load, he: טור ברגים אחד בכיוון הכוח, it: una fila di bulloni lungo il carico, zh-Hant: 沿受力方向單排螺栓}
steel.sheltered: {en: indoors, he: בתוך מבנה, it: al coperto, zh-Hant: 室內}
steel.weld_ends: {en: 2a taken off each run, he: מכל תפר הופחת 2a, it: 2a detratti da ogni cordone, zh-Hant: 每道扣除 2a, zh-Hans: 每条扣除 2a}

# Findings.
steel.not_checked: {en: "Not checked: {modes}.", he: "לא נבדק: {modes}.", it: "Da verificare a parte: {modes}.", zh-Hant: "未檢核：{modes}。", zh-Hans: "未验算：{modes}。"}
steel.class_used: {en: "Class {number}, so {modulus}.", he: "חתך בסיווג {number}, לכן {modulus}.", it: "Classe {number}, quindi {modulus}.", zh-Hant: "第 {number} 類斷面，採用 {modulus}。", zh-Hans: "{number} 类截面，采用 {modulus}。"}
steel.warping: {en: "Warping constant Iw: {value}", he: "קבוע העיוות Iw: {value}", it: "Costante di ingobbamento Iw: {value}", zh-Hant: "翹曲常數 Iw：{value}"}
steel.slender_in_compression:
  en: "Class 4 in compression: the effective area Aeff comes from EN 1993-1-5 4.4, not from the cards."
  he: "בלחיצה החתך בסיווג 4 (Class 4): השטח האפקטיבי Aeff חושב לפי EN 1993-1-5 4.4, לא לפי הכרטיסים."
  it: "Classe 4 a compressione: l'area efficace Aeff viene da EN 1993-1-5 4.4, non dalle schede."
  zh-Hant: "受壓時為第4類斷面：有效面積 Aeff 依 EN 1993-1-5 4.4 計算，設計卡未列。"
  zh-Hans: "受压时为第4类截面：有效面积 Aeff 按 EN 1993-1-5 4.4 计算，设计卡未列。"
steel.reduced_for_shear: {en: "Reduced for shear above half its resistance.", he: "הופחת בשל גזירה מעל מחצית התסבולת.", it: "Ridotto per il taglio oltre metà della resistenza.", zh-Hant: "剪力超過強度的一半，彎矩強度已折減。", zh-Hans: "剪力超过承载力的一半，抗弯承载力已折减。"}
steel.no_moment_left: {en: "The axial force alone uses up the section.", he: "הכוח הצירי לבדו מנצל את כל החתך.", it: "Lo sforzo normale da solo esaurisce la sezione.", zh-Hant: "僅軸力就已用盡斷面強度。", zh-Hans: "仅轴力就已用尽截面承载力。"}
steel.long_joint: {en: "Long joint: shear × {factor}.", he: "חיבור ארוך: גזירה × {factor}.", it: "Giunto lungo: taglio × {factor}.", zh-Hant: "長接合：剪力強度 × {factor}。", zh-Hans: "长连接：抗剪承载力 × {factor}。"}
steel.wide_clearance:
  en: "2 mm clearance: shear × {factor}, and bearing must be at least as strong."
  he: "מרווח 2 מ\"מ בחור: גזירה × {factor}, ותסבולת המעיכה חייבת להיות לפחות כמותה."
  it: "Gioco di 2 mm: taglio × {factor}, e il rifollamento deve resistere almeno altrettanto."
  zh-Hant: "孔隙 2 mm：剪力強度 × {factor}，且承壓強度不得較低。"
steel.too_close: {en: "Below the least distance no resistance can be given.", he: "מתחת למרחק המזערי אי אפשר לתת תסבולת.", it: "Sotto la distanza minima non si può dare una resistenza.", zh-Hant: "小於最小距離時無法給出強度。"}
steel.when_greatest_applies:
  en: "The maxima bind exposed steel; that on spacing also binds plates in compression."
  he: "הערכים המרביים חלים על פלדה חשופה; זה של הפסיעה חל גם על פחים לחוצים."
  it: "I massimi valgono per l'acciaio esposto; quello del passo anche per le piastre compresse."
  zh-Hant: "上限適用於暴露的鋼材；間距上限也適用於受壓板。"
steel.slip_in_service: {en: "Slip at the serviceability limit state.", he: "החלקה במצב גבולי של שירות.", it: "Scorrimento allo stato limite di esercizio.", zh-Hant: "使用性極限狀態的滑動。", zh-Hans: "正常使用极限状态的滑移。"}
steel.no_clamping_left: {en: "The tension leaves no clamping force.", he: "המתיחה מבטלת את כוח ההידוק.", it: "La trazione annulla la forza di serraggio.", zh-Hant: "拉力已抵銷全部夾緊力。"}
steel.weaker_part: {en: "The weaker part, {grade}, governs.", he: "קובע החלק החלש, {grade}.", it: "Governa la parte più debole, {grade}.", zh-Hant: "由較弱的母材 {grade} 控制。"}
steel.weld_too_small:
  en: "A weld this small (throat {throat}) may not be counted on to carry load."
  he: "ריתוך קטן כזה (גרון {throat}) אינו נחשב נושא עומס."
  it: "Un cordone così piccolo (gola {throat}) non può essere considerato portante."
  zh-Hant: "這麼小的銲道（喉厚 {throat}）不得用來傳力。"
  zh-Hans: "这么小的焊缝（焊喉 {throat}）不得用于传力。"

# Warnings.
steel.presumes_restraint:
  en: "This presumes lateral restraint. If there is none, give the span to check lateral-torsional buckling."
  he: "הערך מניח תמיכה צידית. אם אין כזו, כתבו את המפתח לבדיקת קריסה צידית."
  it: "Presuppone un ritegno laterale. Se manca, indica la luce per verificare lo svergolamento."
  zh-Hant: "此值假設有側向支撐。若無側撐，請提供跨距以檢核側向扭轉挫屈。"
  zh-Hans: "此值假定有侧向支撑。若没有，请提供跨度以验算弯扭屈曲。"
steel.amended:
  en: "The amended standard lowers fu of S355 to {strength}; {what} is then {value}."
  he: "בתקן המעודכן fu של S355 הוא {strength}, ואז {what}: {value}."
  it: "La norma aggiornata porta fu dell'S355 a {strength}; in tal caso {what}: {value}."
  zh-Hant: "修訂版標準將 S355 的 fu 降為 {strength}，此時{what}為 {value}。"
steel.amended_fails:
  en: "The amended standard lowers fu of S355 to {strength}; {what} is then {value}, and the check FAILS."
  he: "בתקן המעודכן fu של S355 הוא {strength}, ואז {what}: {value}, והבדיקה לא עוברת."
  it: "La norma aggiornata porta fu dell'S355 a {strength}; in tal caso {what}: {value}, e la verifica NON è soddisfatta."
  zh-Hant: "修訂版標準將 S355 的 fu 降為 {strength}，此時{what}為 {value}，檢核不通過。"
steel.amended_same:
  en: "The amended fu of S355, {strength}, gives the same result."
  he: "עם fu המעודכן של S355, {strength}, התוצאה זהה."
  it: "Con fu aggiornato dell'S355, {strength}, il risultato non cambia."
  zh-Hant: "改用修訂版 S355 的 fu（{strength}），結果相同。"
steel.only_along_load:
  en: "That spacing is enough only along the load; across it the least is {limit}."
  he: "הפסיעה הזו מספיקה רק בכיוון הכוח; בניצב לו המינימום הוא {limit}."
  it: "Quel passo basta solo nella direzione del carico; in quella trasversale il minimo è {limit}."
  zh-Hant: "此間距僅在沿受力方向時足夠；垂直方向最小為 {limit}。"
steel.single_lap_lower:
  en: "In a single lap with one row of bolts, k1·αb is limited to {limit}."
  he: "בחפייה יחידה עם שורת ברגים אחת, k1·αb מוגבל ל-{limit}."
  it: "In una sovrapposizione singola con una fila di bulloni, k1·αb è limitato a {limit}."
  zh-Hant: "單排螺栓的單剪搭接，k1·αb 以 {limit} 為上限。"
steel.if_long_lap:
  en: "Longer than 150a: if this is a lap joint, say so, because it then carries less."
  he: "ארוך מ-150a: אם זה חיבור חפייה ציינו זאת, כי אז התסבולת קטנה יותר."
  it: "Più lungo di 150a: se è un giunto a sovrapposizione dimmelo, perché porta meno."
  zh-Hant: "長度超過 150a：若為搭接請告知，強度須折減。"

# Declining.
steel.too_thick:
  en: "The cards give strengths only up to {limit} thick. Thicker steel is weaker: see EN 1993-1-1 table 3.1."
  he: "הכרטיסים נותנים חוזקים רק עד עובי {limit}. פלדה עבה יותר חלשה יותר: ראו טבלה 3.1 בתקן."
  it: "Le schede danno le resistenze solo fino a {limit} di spessore. Oltre sono minori: vedi EN 1993-1-1, prospetto 3.1."
  zh-Hant: "設計卡只列厚度 {limit} 以內的強度。更厚的鋼材強度較低，請查 EN 1993-1-1 表 3.1。"
steel.too_hot:
  en: "The cards hold at normal temperature; I give no figure above {limit}. Hot steel is covered by EN 1993-1-2."
  he: "הכרטיסים תקפים בטמפרטורה רגילה; מעל {limit} לא אתן ערך. לפלדה חמה ראו EN 1993-1-2."
  it: "Le schede valgono a temperatura ordinaria; oltre {limit} non do valori. Per l'acciaio caldo vale EN 1993-1-2."
  zh-Hant: "設計卡僅適用常溫，超過 {limit} 無法提供數值。高溫鋼材請依 EN 1993-1-2。"
steel.design_values_only:
  en: "The cards give only design resistances, for factored loads. Ask for the design value."
  he: "הכרטיסים נותנים רק תסבולות תכן, מול עומסים כולל מקדמים. בקשו את ערך התכן."
  it: "Le schede danno solo resistenze di progetto, per carichi fattorizzati. Chiedi il valore di progetto."
  zh-Hant: "設計卡只提供設計強度（對應已乘係數的載重），請改問設計值。"
steel.holes_in_member:
  en: "I allow for holes only in a member in pure tension. A member with holes in bending, shear or compression needs the responsible engineer."
  he: "אני מתחשב בחורים רק ברכיב במתיחה בלבד. רכיב מחורר בכפיפה, בגזירה או בלחיצה דורש את המהנדס האחראי."
  it: "Considero i fori solo in trazione pura. Un elemento forato a flessione, taglio o compressione va visto dal progettista."
  zh-Hant: "只有純受拉構件能計入孔洞。有孔構件的彎曲、剪力或受壓，請洽負責的工程師。"
steel.slender_with_bending:
  en: "Under this compression with bending the section is class 4, which needs EN 1993-1-1 6.2.9.3 and is beyond the cards."
  he: "בלחיצה וכפיפה אלה החתך בסיווג 4 (Class 4). נדרש סעיף 6.2.9.3 בתקן, שהכרטיסים אינם מכסים."
  it: "Con questa pressoflessione la sezione è in classe 4: serve EN 1993-1-1 6.2.9.3, che le schede non coprono."
  zh-Hant: "在此壓彎作用下為第4類斷面，須依 EN 1993-1-1 6.2.9.3，超出設計卡範圍。"
  zh-Hans: "在此压弯作用下为第4类截面，须按 EN 1993-1-1 6.2.9.3，超出设计卡范围。"
steel.slender_web:
  en: "The web is slender (hw/tw = {ratio}, above {limit}), so shear buckling must be checked to EN 1993-1-5, which I don't do."
  he: "הדופן תמירה (hw/tw = {ratio}, מעל {limit}), ולכן יש לבדוק קריסת גזירה לפי EN 1993-1-5, ואת זה איני עושה."
  it: "L'anima è snella (hw/tw = {ratio}, oltre {limit}): va verificata all'instabilità a taglio con EN 1993-1-5, che non copro."
  zh-Hant: "腹板細長（hw/tw = {ratio}，超過 {limit}），須依 EN 1993-1-5 檢核剪力挫屈，我無法計算。"
  zh-Hans: "腹板高厚比过大（hw/tw = {ratio}，超过 {limit}），须按 EN 1993-1-5 验算剪切屈曲，我无法计算。"
steel.unrestrained_cantilever:
  en: "I can't work out lateral-torsional buckling of a cantilever. Give its Mcr, or say if it is restrained throughout."
  he: "איני מחשב קריסה צידית של זיז. כתבו את Mcr, או ציינו אם יש תמיכה צידית לכל האורך."
  it: "Non calcolo lo svergolamento di una mensola. Indica Mcr, o dimmi se ha un ritegno laterale continuo."
  zh-Hant: "我無法計算懸臂梁的側向扭轉挫屈。請提供 Mcr，或告知是否全長有側撐。"
  zh-Hans: "我无法计算悬臂梁的弯扭屈曲。请提供 Mcr，或告知是否全长有侧向支撑。"
steel.weak_axis_shear:
  en: "I check shear only in the plane of the web."
  he: "אני בודק גזירה רק במישור הדופן."
  it: "Verifico il taglio solo nel piano dell'anima."
  zh-Hant: "我只檢核腹板平面內的剪力。"
steel.high_shear_combined:
  en: "Shear above half its resistance, with axial force or weak-axis bending, needs EN 1993-1-1 6.2.10, which I don't cover."
  he: "גזירה מעל מחצית התסבולת יחד עם כוח צירי או כפיפה בציר החלש דורשת את סעיף 6.2.10 בתקן, שאיני מכסה."
  it: "Un taglio oltre metà della resistenza, con sforzo normale o flessione sull'asse debole, richiede EN 1993-1-1 6.2.10, che non copro."
  zh-Hant: "剪力超過強度一半，又有軸力或弱軸彎矩時，須依 EN 1993-1-1 6.2.10，我無法計算。"
steel.needs_named_section:
  en: "This check needs the section's shape. I can do it for an IPE, HEA, HEB or HEM."
  he: "הבדיקה הזו תלויה בצורת החתך. אוכל לבצע אותה לפרופיל IPE, HEA, HEB או HEM."
  it: "Questa verifica dipende dalla forma della sezione. Posso farla per IPE, HEA, HEB o HEM."
  zh-Hant: "此檢核取決於斷面形狀，我只能計算 IPE、HEA、HEB 或 HEM。"
steel.nothing_passes: {en: "Nothing in the range that I cover carries that load.", he: "שום מידה בתחום שאני מכסה אינה נושאת את העומס הזה.", it: "Nessuna misura tra quelle che copro porta quel carico.", zh-Hant: "在我涵蓋的範圍內，沒有任何規格能承受該載重。"}
steel.plate_combined:
  en: "The cards check a plate for one kind of force at a time, not for several together."
  he: "הכרטיסים בודקים פח לכל כוח בנפרד, ולא לכמה כוחות יחד."
  it: "Le schede verificano una piastra per una sollecitazione alla volta, non combinate."
  zh-Hant: "設計卡的鋼板檢核一次只針對一種受力，不含組合受力。"
steel.nothing_left: {en: "The holes leave no steel in that section. Check the figures.", he: "החורים לא משאירים פלדה בחתך. בדקו את הנתונים.", it: "I fori non lasciano acciaio in quella sezione. Controlla i dati.", zh-Hant: "扣除孔洞後已無剩餘斷面，請確認數據。"}
steel.below_least: {en: "That is not allowed, so I give no resistance. The {what} is {limit}.", he: "זה אינו מותר, ולכן לא אתן תסבולת. {what}: {limit}.", it: "Non è ammesso, quindi non do una resistenza: {what} {limit}.", zh-Hant: "不符規定，無法提供強度。{what}為 {limit}。"}
steel.hole_too_large: {en: "That hole is too large: even an oversize one for this bolt is at most {limit}.", he: "החור גדול מדי: גם חור מוגדל לבורג הזה הוא עד {limit}.", it: "Il foro è troppo grande: per questo bullone anche un foro maggiorato arriva a {limit}.", zh-Hant: "孔徑過大：此螺栓的加大孔最大為 {limit}。"}
steel.slot_along_load: {en: "A slot along the load gives the bolt nothing to bear on. It needs a slip-resistant joint.", he: "בחור מוארך בכיוון הכוח אין לבורג על מה להישען. נדרש חיבור חיכוך.", it: "In un'asola parallela al carico il bullone non va a contatto. Serve un'unione ad attrito.", zh-Hant: "槽孔平行於受力方向時無法承壓，須改用摩阻型接合。", zh-Hans: "槽孔平行于受力方向时无法承压，须改用摩擦型连接。"}
steel.slot_distances: {en: "I check distances only for round holes. Slots have their own, e3 and e4, in EN 1993-1-8 table 3.3.", he: "אני בודק מרחקים רק לחורים עגולים. לחורים מוארכים יש e3 ו-e4 בטבלה 3.3 בתקן.", it: "Verifico le distanze solo per fori tondi. Per le asole valgono e3 ed e4 del prospetto 3.3 di EN 1993-1-8.", zh-Hant: "我只檢核圓孔的距離。槽孔請查 EN 1993-1-8 表 3.3 的 e3、e4。"}
steel.not_preloadable: {en: "Only these classes may be preloaded for a slip-resistant joint: {classes}.", he: "לחיבור חיכוך מותר לדרוך רק ברגים בדרגות {classes}.", it: "In un'unione ad attrito si possono precaricare solo le classi {classes}.", zh-Hant: "摩阻型接合只能使用 {classes} 級螺栓施加預拉力。", zh-Hans: "摩擦型连接只能用 {classes} 级螺栓施加预拉力。"}
steel.lap_too_long: {en: "Beyond {limit}, more length adds nothing to a lap weld of this size. Check it with that length.", he: "מעבר ל-{limit} תוספת אורך אינה מוסיפה לריתוך חפייה בגודל הזה. בדקו עם האורך הזה.", it: "Oltre {limit}, allungare questo cordone a sovrapposizione non serve. Verificalo con quella lunghezza.", zh-Hant: "此尺寸的搭接銲道超過 {limit} 後再加長也無效，請以該長度檢核。"}
value.section_class: {en: "class {value}", he: "סיווג {value}", it: "classe {value}", zh-Hant: "第 {value} 類"}
