# Hilti's mechanical anchors.
ask.fire_duration: {en: "Which fire rating?", he: "כמה זמן עמידות אש נדרש?", it: "Quale resistenza al fuoco serve?", zh-Hant: "請問防火時效多久？", zh-Hans: "请问耐火时间多久？"}
ask.fixing_points: {en: "How many fixing points carry it?", he: "על כמה נקודות עיגון זה תלוי?", it: "Su quanti punti di fissaggio poggia?", zh-Hant: "請問共有幾個固定點？"}
ask.rebar_spacing: {en: "How far apart are the reinforcing bars?", he: "מה המרווח בין מוטות הזיון?", it: "Qual è il passo dell'armatura?", zh-Hant: "請問鋼筋間距多少？"}

# Assumptions.
mechanical.reference_concrete: {en: C20/25 (210 kgf/cm²), he: בטון C20/25 (210 kgf/cm²), it: C20/25 (210 kgf/cm²), zh-Hant: 混凝土 C20/25（210 kgf/cm²）}
mechanical.no_gain_from_concrete: {en: no gain over C20/25, he: בלי תוספת על C20/25, it: nessun aumento rispetto a C20/25, zh-Hant: 強度仍以 C20/25 計}
mechanical.safer_code: {en: the lower of ACI and ETA, he: הנמוך מבין ACI ו-ETA, it: il minore tra ACI ed ETA, zh-Hant: 取 ACI 與 ETA 較小者}
mechanical.shear_towards_edge: {en: shear towards the edge, he: הגזירה מחושבת לכיוון הקצה, it: taglio calcolato verso il bordo, zh-Hant: 剪力以朝向邊緣計}
mechanical.condition_a: {en: "concrete at least {thickness} thick", he: "בטון בעובי {thickness} לפחות", it: "spessore di almeno {thickness}", zh-Hant: "厚度至少 {thickness}"}
mechanical.condition_b: {en: "concrete under {thickness} (condition B)", he: "בטון דק מ-{thickness} (מצב B)", it: "spessore sotto {thickness} (condizione B)", zh-Hant: "厚度未達 {thickness}（條件 B）"}
mechanical.screw_depth: {en: h_ef = 0.85·h_nom (the manual prints no h_ef), he: h_ef = 0.85·h_nom (לא מודפס במדריך), it: "h_ef = 0,85·h_nom (il manuale non dà h_ef)", zh-Hant: h_ef = 0.85·h_nom（手冊未列 h_ef）}
mechanical.size_by_thread: {en: "size {size}, whose stud is M{thread}", he: "קוטר {size}, שהתבריג שלו M{thread}", it: "misura {size}, con filetto M{thread}", zh-Hant: "外牙 M{thread} 即 {size} 號"}
mechanical.unfactored_in_fire: {en: loads are not factored in a fire, he: באש העומסים אינם מוכפלים, it: in incendio i carichi non si amplificano, zh-Hant: 火災時荷載不乘係數}
mechanical.load_per_point: {en: the load is one point's, he: העומס הוא לנקודה אחת, it: carico per singolo punto, zh-Hant: 荷載為每點的值}
mechanical.at_least_points: {en: "at least {points} fixing points", he: "לפחות {points} נקודות עיגון", it: "almeno {points} punti di fissaggio", zh-Hant: "至少 {points} 個固定點"}

# Findings and warnings.
mechanical.reduced:
  en: "Reduced for {modes} by the method of {standard}, not the manual's."
  he: "הופחת בשל {modes} לפי {standard}; השיטה אינה מהמדריך."
  it: "Ridotto per {modes} con il metodo di {standard}, non del manuale."
  zh-Hant: "因{modes}折減，依 {standard} 計算，非手冊的方法。"
mechanical.allowed_not_full:
  en: "It may be set here; close to an edge or neighbour its capacity is still reduced."
  he: "מותר להתקין כאן; ליד קצה או עוגן שכן התסבולת עדיין מופחתת."
  it: "La posa è ammessa; vicino a bordi o altri ancoranti la portata va comunque ridotta."
  zh-Hant: "可以安裝；但靠近邊緣或鄰栓時，強度仍須折減。"
mechanical.clean_the_hole:
  en: "A cleaned hole needs only {thickness}."
  he: "בקדח מנוקה מספיק עובי {thickness}."
  it: "Con foro pulito bastano {thickness}."
  zh-Hant: "若有清孔，厚度只需 {thickness}。"
mechanical.shallower_row:
  en: "That {what} is not in the table; the figure for {row} is used."
  he: "{what} כזה אינו בטבלה; נלקח הערך של {row}."
  it: "Questa {what} non è in tabella; si usa il valore per {row}."
  zh-Hant: "表中沒有此{what}，保守取 {row} 的值。"
mechanical.longer_fire:
  en: "The figure for the next longer rating, R{minutes}, is used."
  he: "נלקח הערך של משך האש הבא, R{minutes}."
  it: "Si usa il valore della classe superiore, R{minutes}."
  zh-Hant: "保守取較長一級 R{minutes} 的值。"
mechanical.shallow:
  en: "Under 40 mm embedment: for redundant, non-structural fixings only."
  he: "עומק עיגון מתחת ל-40 מ\"מ: רק לעיגון מרובה שאינו קונסטרוקטיבי."
  it: "Sotto 40 mm di ancoraggio: solo fissaggi ridondanti non strutturali."
  zh-Hant: "有效埋深小於 40 mm 只能用於多冗式非結構固定。"
  zh-Hans: "有效埋深小于 40 mm 只能用于冗余的非结构固定。"
mechanical.rod_only:
  en: "This size takes a threaded rod only, not a bolt."
  he: "במידה הזאת מותר רק מוט הברגה, לא בורג."
  it: "In questa misura si usa solo una barra filettata, non una vite."
  zh-Hant: "此規格只能搭配螺桿，不可用螺栓。"
mechanical.uncracked_only:
  en: "For uncracked concrete only. The underside of a slab or beam normally counts as cracked."
  he: "לבטון לא סדוק בלבד. תחתית תקרה או קורה נחשבת בדרך כלל סדוקה."
  it: "Solo per calcestruzzo non fessurato. L'intradosso di solette e travi di norma è fessurato."
  zh-Hant: "僅適用於非開裂混凝土；樓板底與梁底通常視為開裂。"
mechanical.tension_only:
  en: "I have no shear figure for this case."
  he: "אין לי ערך גזירה למקרה הזה."
  it: "Per questo caso non ho un valore a taglio."
  zh-Hant: "此情況沒有剪力值。"
mechanical.thin_slab:
  en: "So thin a slab needs {edge} to an edge and {spacing} between anchors."
  he: "בעובי כזה נדרשים {edge} מהקצה ו-{spacing} בין העוגנים."
  it: "Con questo spessore servono {edge} dal bordo e {spacing} di interasse."
  zh-Hant: "此薄板須邊距 {edge}、間距 {spacing}。"
mechanical.hda_t_thicker:
  en: "This is HDA-P's thickness; an HDA-T through a thin fixture sits deeper and needs more."
  he: "זה העובי ל-HDA-P; עוגן HDA-T בפלטה דקה יושב עמוק יותר ודורש יותר."
  it: "È lo spessore per HDA-P; un HDA-T con piastra sottile va più a fondo e ne richiede di più."
  zh-Hant: "此為 HDA-P 的厚度；HDA-T 配薄的被固定物時埋得更深，需要更厚。"
mechanical.hda_te_70:
  en: "Set with a TE 70, an HDA M16 needs {thickness}."
  he: "בהתקנה עם TE 70 נדרש ל-HDA M16 עובי {thickness}."
  it: "Se posato con un TE 70, l'HDA M16 richiede {thickness}."
  zh-Hant: "用 TE 70 安裝 HDA M16 時需 {thickness}。"

# Limits.
mechanical.below_minimum:
  en: "It may not be set there: the {what} is {required}, and you have {actual}."
  he: "אסור להתקין שם: {what} הוא {required}, ויש רק {actual}."
  it: "Lì non si può posare: {what} {required}, e ne hai {actual}."
  zh-Hant: "此處不可安裝：{what}為 {required}，現場只有 {actual}。"
not_as_specified:
  en: "The tables hold only for an anchor set as specified. The {what} should be {specified}, and you have {actual}."
  he: "הטבלאות תקפות רק לעוגן שהותקן לפי ההוראות. {what}: נדרש {specified}, ובפועל {actual}."
  it: "Le tabelle valgono solo per una posa a regola. {what}: prescritto {specified}, in opera {actual}."
  zh-Hant: "表值僅適用於依規定安裝的錨栓。{what}應為 {specified}，現場為 {actual}。"
mechanical.concrete_outside:
  en: "The manual's loads hold only in concrete from C20/25 (210 kgf/cm²) to C50/60."
  he: "העומסים במדריך תקפים רק לבטון מ-C20/25 (210 kgf/cm²) עד C50/60."
  it: "I carichi del manuale valgono solo per calcestruzzo da C20/25 (210 kgf/cm²) a C50/60."
  zh-Hant: "手冊的強度只適用於 C20/25（210 kgf/cm²）至 C50/60 的混凝土。"
mechanical.hsa_uncracked_only:
  en: "HSA is approved for uncracked concrete only. HST4 and HUS4 cover cracked concrete."
  he: "HSA מאושר רק לבטון לא סדוק. לבטון סדוק מתאימים HST4 ו-HUS4."
  it: "L'HSA è omologato solo per calcestruzzo non fessurato. Per il fessurato ci sono HST4 e HUS4."
  zh-Hant: "HSA 只核准用於非開裂混凝土；開裂混凝土可用 HST4 或 HUS4。"
mechanical.hkd_uncracked_only:
  en: "A single HKD is for uncracked concrete only. In cracked concrete it needs a redundant fixing of at least 3 points; say so if that is the case."
  he: "HKD בודד מיועד רק לבטון לא סדוק. בבטון סדוק נדרש עיגון מרובה של 3 נקודות לפחות; אם זה המצב, ציינו."
  it: "Un HKD singolo vale solo in calcestruzzo non fessurato. Nel fessurato serve un fissaggio ridondante con almeno 3 punti; se è così, dimmelo."
  zh-Hant: "單顆 HKD 只能用於非開裂混凝土。開裂混凝土須為至少 3 點的多冗式緊固；若是，請告訴我。"
mechanical.too_few_points:
  en: "That is not a redundant fixing: it takes at least {points} fixing points."
  he: "זה אינו עיגון מרובה: נדרשות לפחות {points} נקודות עיגון."
  it: "Non è un fissaggio ridondante: servono almeno {points} punti di fissaggio."
  zh-Hant: "這不算多冗式緊固：至少要 {points} 個固定點。"
mechanical.redundant_only:
  en: "The manual lists this HKD for redundant fixings only (at least 3 points)."
  he: "ה-HKD הזה מופיע במדריך רק לעיגון מרובה (3 נקודות לפחות)."
  it: "Il manuale dà questo HKD solo per fissaggi ridondanti (almeno 3 punti)."
  zh-Hant: "手冊只列出此 HKD 的多冗式緊固值（至少 3 點）。"
mechanical.single_only:
  en: "The manual does not list this type and size of HKD for redundant fixings."
  he: "HKD מסוג ומידה אלה אינו מופיע במדריך לעיגון מרובה."
  it: "Il manuale non dà questo tipo e misura di HKD per fissaggi ridondanti."
  zh-Hant: "手冊沒有此型號、規格 HKD 的多冗式緊固資料。"
mechanical.static_only:
  en: "The manual has no figures for this case ({what}): it prints them only for HST4, to the ETA."
  he: "אין במדריך ערכים למקרה הזה ({what}): הם מודפסים רק ל-HST4, לפי ETA."
  it: "Il manuale non ha valori per questo caso ({what}): li dà solo per HST4, secondo ETA."
  zh-Hant: "手冊沒有此情況（{what}）的強度，只有 HST4 列有 ETA 的數值。"
mechanical.seismic_or_fire:
  en: "Earthquake and fire are separate checks. Ask for one at a time."
  he: "רעידת אדמה ואש הן בדיקות נפרדות. שאלו על כל אחת לחוד."
  it: "Sisma e incendio sono verifiche separate. Chiedine una alla volta."
  zh-Hant: "地震與火災須分開檢核，請一次問一種。"
mechanical.other_code:
  en: "For {product} the manual prints {code} figures only."
  he: "ל-{product} מודפסים במדריך רק ערכי {code}."
  it: "Per {product} il manuale dà solo valori {code}."
  zh-Hant: "{product} 在手冊中只有 {code} 的數值。"
mechanical.factors_are_aci:
  en: "Your own reduction factors apply to the ACI tables only. Give me the distances instead."
  he: "מקדמי הפחתה משלכם חלים רק על טבלאות ACI. תנו לי במקומם את המרחקים."
  it: "I tuoi coefficienti riduttivi valgono solo per le tabelle ACI. Dammi invece le distanze."
  zh-Hant: "自訂折減係數只適用於 ACI 表，請改提供邊距與間距。"
mechanical.no_such_finish:
  en: "The manual has no figures for {product} in this finish ({finish})."
  he: "אין במדריך נתונים ל-{product} בגימור הזה ({finish})."
  it: "Il manuale non ha dati per {product} in questa versione ({finish})."
  zh-Hant: "手冊沒有 {product} 此材質（{finish}）的資料。"
mechanical.one_depth:
  en: "The manual's figures for this size are for an embedment of {depth}."
  he: "נתוני המדריך לקוטר הזה הם לעומק עיגון {depth}."
  it: "I dati del manuale per questa misura valgono per un ancoraggio di {depth}."
  zh-Hant: "手冊此規格的數值以埋深 {depth} 為準。"
mechanical.too_short:
  en: "An anchor {length} long cannot reach that embedment."
  he: "עוגן באורך {length} אינו מגיע לעומק העיגון הזה."
  it: "Un ancorante lungo {length} non raggiunge quella profondità."
  zh-Hant: "長 {length} 的錨栓達不到該埋深。"
mechanical.not_cored:
  en: "Diamond-cored holes are approved only for HSL4, HST4-R and HSA M10-M20."
  he: "קידוח יהלום מאושר רק ל-HSL4, ל-HST4-R ול-HSA M10-M20."
  it: "Il foro carotato è ammesso solo per HSL4, HST4-R e HSA M10-M20."
  zh-Hant: "鑽石洗孔只核准用於 HSL4、HST4-R 與 HSA M10-M20。"
  zh-Hans: "水钻成孔只核准用于 HSL4、HST4-R 与 HSA M10-M20。"
mechanical.must_be_cleaned:
  en: "This {product} needs a cleaned hole. Only HST4, HSA and HUS4 sizes 8-14 may go in an uncleaned one."
  he: "ה-{product} הזה דורש קדח מנוקה. בלי ניקוי מותרים רק HST4, HSA ו-HUS4 בקטרים 8-14."
  it: "Questo {product} richiede il foro pulito. Senza pulizia sono ammessi solo HST4, HSA e HUS4 da 8 a 14."
  zh-Hant: "此 {product} 必須清孔；只有 HST4、HSA 與 HUS4 8-14 號可免清孔。"
mechanical.no_hollow_bit:
  en: "The hollow bit is approved for this anchor from M{size} up."
  he: "מקדח חלול מאושר לעוגן הזה רק מ-M{size} ומעלה."
  it: "Per questo ancorante la punta cava è ammessa da M{size} in su."
  zh-Hant: "此錨栓 M{size} 以上才可用空心鑽頭。"
mechanical.dense_rebar:
  en: "The ETA tables do not hold where the bars are under {spacing} apart (EN 1992-4 reduces for spalling). Ask the responsible engineer."
  he: "טבלאות ETA אינן תקפות כשהמרווח בין מוטות הזיון קטן מ-{spacing} (EN 1992-4 מפחית בשל התקלפות). פנו למהנדס האחראי."
  it: "Le tabelle ETA non valgono con armatura a passo inferiore a {spacing} (EN 1992-4 riduce per il distacco del copriferro). Chiedi al tecnico responsabile."
  zh-Hant: "鋼筋間距小於 {spacing} 時 ETA 表不適用（EN 1992-4 須考慮保護層剝落），請洽負責的工程師。"
mechanical.weak_bolt:
  en: "The manual's HKD data are for a bolt of class 5.8 (A4-70 in stainless); a weaker one may fail first."
  he: "נתוני ה-HKD במדריך הם לבורג בדרגה 5.8 (בנירוסטה A4-70); בורג חלש יותר עלול להיכשל קודם."
  it: "I dati HKD del manuale sono per vite di classe 5.8 (A4-70 se inox); una più debole può cedere prima."
  zh-Hant: "手冊的 HKD 資料以 5.8 級螺栓（不鏽鋼為 A4-70）為準，等級較低者可能先破壞。"
mechanical.weaker_rod:
  en: "I give no shear figure for HSL4-G M10 or M12: its rod is weaker in shear than the bolt in the manual's table. See ESR-4386."
  he: "אינני נותן ערך גזירה ל-HSL4-G M10 או M12: המוט שלו חלש בגזירה מהבורג שבטבלה. ראו ESR-4386."
  it: "Non do il taglio per HSL4-G M10 o M12: la barra resiste meno del bullone in tabella. Vedi ESR-4386."
  zh-Hant: "HSL4-G M10、M12 的螺桿抗剪低於表列的螺栓型，不提供剪力值，請查 ESR-4386。"
mechanical.no_shallow_recommended:
  en: "No recommended load is printed under 40 mm embedment, which is for redundant non-structural fixings only (2 kN design load a point with 3 points, 3 kN with 4)."
  he: "מתחת לעומק 40 מ\"מ לא מודפס עומס מומלץ; העומק מיועד רק לעיגון מרובה לא קונסטרוקטיבי (עומס תכן 2 kN לנקודה ב-3 נקודות, 3 kN ב-4)."
  it: "Sotto 40 mm non c'è carico raccomandato: vale solo per fissaggi ridondanti non strutturali (2 kN di progetto a punto con 3 punti, 3 kN con 4)."
  zh-Hant: "埋深小於 40 mm 沒有建議負載，只能用於多冗式非結構固定（3 點時每點設計荷載 2 kN，4 點時 3 kN）。"
mechanical.fire_too_long:
  en: "The manual's fire figures stop at R{minutes}."
  he: "ערכי האש במדריך מגיעים רק עד R{minutes}."
  it: "I valori al fuoco del manuale arrivano a R{minutes}."
  zh-Hant: "手冊的耐火數值只到 R{minutes}。"
mechanical.no_reduction:
  en: "For this case the manual has no reduction for edges or neighbours: the table needs {what} of at least {needed}. Use PROFIS Engineering or ask the responsible engineer."
  he: "למקרה הזה אין במדריך הפחתה לקצה או לעוגן שכן: הטבלה דורשת {what} של {needed} לפחות. חשבו ב-PROFIS Engineering או פנו למהנדס האחראי."
  it: "Per questo caso il manuale non dà riduzioni per bordi o interassi: la tabella richiede {what} di almeno {needed}. Usa PROFIS Engineering o chiedi al tecnico responsabile."
  zh-Hant: "此情況手冊沒有邊距、間距的折減方法：表值須{what}至少 {needed}。請用 PROFIS Engineering 或洽負責的工程師。"
mechanical.layout_not_covered:
  en: "Inside the critical distances I work out groups up to 2×2, at one edge or a corner. Use PROFIS Engineering for this layout."
  he: "בתוך המרחקים הקריטיים אני מחשב קבוצות עד 2×2, ליד קצה אחד או בפינה. לסידור הזה השתמשו ב-PROFIS Engineering."
  it: "Entro le distanze critiche calcolo gruppi fino a 2×2, a un bordo o in un angolo. Per questa disposizione usa PROFIS Engineering."
  zh-Hant: "臨界距離內只能算到 2×2 群錨、單邊或角隅；此配置請用 PROFIS Engineering。"
mechanical.shear_layout_not_covered:
  en: "For shear near an edge I work out one anchor, or a pair along one edge. Use PROFIS Engineering for this layout."
  he: "בגזירה ליד קצה אני מחשב עוגן אחד, או זוג לאורך קצה אחד. לסידור הזה השתמשו ב-PROFIS Engineering."
  it: "A taglio vicino al bordo calcolo un ancorante, o una coppia lungo un solo bordo. Per questa disposizione usa PROFIS Engineering."
  zh-Hant: "靠邊受剪只能算單支，或沿單一邊緣的兩支；此配置請用 PROFIS Engineering。"
mechanical.hda_no_distances:
  en: "The manual prints no minimum or critical distances for HDA. See ESR-1546."
  he: "במדריך אין מרחקים מזעריים או קריטיים ל-HDA. ראו ESR-1546."
  it: "Il manuale non dà distanze minime o critiche per l'HDA. Vedi ESR-1546."
  zh-Hant: "手冊沒有 HDA 的最小或臨界邊距、間距，請查 ESR-1546。"
mechanical.screw_no_torque:
  en: "The manual gives no torque for HUS4: it is driven with one of the listed impact wrenches."
  he: "במדריך אין מומנט ל-HUS4: מבריגים אותו באחד ממפתחות האימפקט שברשימה."
  it: "Il manuale non dà una coppia per la HUS4: si avvita con uno degli avvitatori a impulsi elencati."
  zh-Hant: "手冊沒有 HUS4 的安裝扭矩，以表列的衝擊扳手鎖入。"
mechanical.cap_no_torque:
  en: "The manual gives no torque for HSL4-B: its torque cap controls the tightening."
  he: "במדריך אין מומנט ל-HSL4-B: כיפת המומנט שלו קובעת את ההידוק."
  it: "Il manuale non dà una coppia per l'HSL4-B: il serraggio è controllato dal cappuccio."
  zh-Hant: "手冊沒有 HSL4-B 的安裝扭矩，由扭矩蓋控制鎖緊程度。"
mechanical.no_spanner:
  en: "The manual gives no spanner size for this anchor."
  he: "במדריך אין מידת מפתח לעוגן הזה."
  it: "Il manuale non dà la misura della chiave per questo ancorante."
  zh-Hant: "手冊沒有此錨栓的扳手尺寸。"
mechanical.no_nominal_depth:
  en: "For this anchor the manual gives only the effective embedment and the hole depth."
  he: "לעוגן הזה המדריך נותן רק עומק אפקטיבי ועומק קידוח."
  it: "Per questo ancorante il manuale dà solo la profondità efficace e quella del foro."
  zh-Hant: "此錨栓手冊只列有效埋深與孔深。"
mechanical.inclined_pull:
  en: "A pull at an angle is tension plus shear: give me both components."
  he: "משיכה בזווית היא שליפה וגזירה יחד: כתבו את שני הרכיבים."
  it: "Un tiro inclinato è trazione più taglio: indicami le due componenti."
  zh-Hant: "斜向拉力包含拉力與剪力，請提供兩個分力。"
mechanical.one_kind_of_load:
  en: "I add dead and live load in one direction only. Give me the total tension and the total shear, and say whether they are factored."
  he: "אני מחבר עומס קבוע ושימושי רק בכיוון אחד. כתבו את סך השליפה ואת סך הגזירה, והאם הם עומסי תכן."
  it: "Sommo permanenti e variabili in una sola direzione. Dammi la trazione totale e il taglio totale, e dimmi se sono di progetto."
  zh-Hant: "靜載與活載只能就單一方向相加。請提供總拉力與總剪力，並說明是否已乘係數。"
mechanical.beyond_critical_spacing:
  en: anchors beyond their critical spacing
  he: מרווח גדול מהמרווח הקריטי
  it: interasse oltre quello critico
  zh-Hant: 間距大於臨界間距
mechanical.thinner_if_redundant:
  en: "In a redundant fixing (3 points or more) an 80 mm slab will do, at wider distances."
  he: "בעיגון מרובה (3 נקודות לפחות) מספיקה תקרה של 80 מ\"מ, במרחקים גדולים יותר."
  it: "In un fissaggio ridondante (almeno 3 punti) bastano 80 mm, con distanze maggiori."
  zh-Hant: "若為多冗式緊固（至少 3 點），加大邊距與間距後 80 mm 板厚即可。"
mechanical.no_fibres:
  en: "In steel fibre concrete the manual covers only HST4, and in an earthquake only category C1."
  he: "בבטון עם סיבי פלדה המדריך מכסה רק HST4, וברעידת אדמה רק בקטגוריה C1."
  it: "In calcestruzzo fibrorinforzato il manuale copre solo l'HST4, e col sisma solo in categoria C1."
  zh-Hant: "鋼纖維混凝土只涵蓋 HST4，地震時只限 C1 類別。"
