# Würth WIT-PE 500.
wurth.thick_member:
  en: thick concrete
  he: בטון עבה
  it: supporto spesso
  zh-Hant: 基材夠厚
wurth.design_loads:
  en: design loads
  he: עומסי תכן
  it: carichi di progetto
  zh-Hant: 載重為設計值
  zh-Hans: 荷载为设计值
wurth.service_loads:
  en: characteristic loads are checked against the allowable resistance
  he: עומס אופייני נבדק מול התסבולת המותרת
  it: carichi caratteristici confrontati con l'ammissibile
  zh-Hant: 特徵載重以容許值檢核
  zh-Hans: 特征荷载以允许值验算
wurth.towards_edge:
  en: shear towards the edge
  he: גזירה לכיוון הקצה
  it: taglio verso il bordo
  zh-Hant: 剪力朝向邊緣
wurth.towards_each_edge:
  en: shear towards each edge in turn
  he: גזירה לכיוון כל קצה בתורו
  it: taglio verso ciascun bordo
  zh-Hant: 剪力分別朝向各邊緣
wurth.edge_row:
  en: the next lower row of the edge table
  he: השורה הנמוכה הסמוכה בטבלת הקצה
  it: riga inferiore della tabella di bordo
  zh-Hant: 邊距取表中較小的一列
wurth.pair_in_thick_member:
  en: two anchors in a thick member
  he: שני עוגנים ברכיב עבה
  it: due ancoranti in un supporto spesso
  zh-Hant: 厚構件中的兩支錨栓
wurth.each_governs:
  en: Governed by {tension} in tension, {shear} in shear.
  he: "קובע: {tension} בשליפה, {shear} בגזירה."
  it: "Governa: {tension} a trazione, {shear} a taglio."
  zh-Hant: 拉力由{tension}控制，剪力由{shear}控制。
wurth.mode_omitted:
  en: No check is needed here for {mode}.
  he: אין כאן צורך בבדיקת {mode}.
  it: Qui non serve la verifica a {mode}.
  zh-Hant: 此情況免檢核{mode}。
  zh-Hans: 此情况免验算{mode}。
wurth.load_unchecked:
  en: "This checks the minimums only: an edge or neighbour still lowers the resistance."
  he: "נבדקו רק המרחקים המזעריים: קצה או עוגן שכן עדיין מקטינים את התסבולת."
  it: "Sono verificati solo i minimi: bordi e ancoranti vicini riducono comunque la resistenza."
  zh-Hant: 僅檢核最小距離；邊緣或相鄰錨栓仍會降低強度。
  zh-Hans: 仅验算最小距离；边缘或相邻锚栓仍会降低强度。
wurth.strength_unchecked:
  en: The resistance itself is not checked here.
  he: התסבולת עצמה לא נבדקה כאן.
  it: Qui non è verificata la resistenza.
  zh-Hant: 此處未檢核強度。
  zh-Hans: 此处未验算强度。
wurth.only_a_reference:
  en: A reference value (C20/25, standard depth) before any factor, not the anchor's resistance.
  he: זה ערך ייחוס (C20/25, עומק סטנדרטי) לפני המקדמים, לא תסבולת העוגן.
  it: È un valore di riferimento (C20/25, profondità standard) prima dei coefficienti, non la resistenza dell'ancorante.
  zh-Hant: 此為未乘係數的基準值（C20/25、標準埋深），並非錨栓的強度。
wurth.our_geometry:
  en: Our own estimate from the hole's geometry; the sheet gives no consumption.
  he: זו הערכה שלנו לפי גאומטריית הקדח; בדף אין נתוני צריכה.
  it: "È una nostra stima geometrica: la scheda non dà i consumi."
  zh-Hant: 此為本工具依孔的幾何估算，原廠資料未列用量。
wurth.safer_time:
  en: "{what} is read from the safer row, {row}."
  he: "{what} נלקח מהשורה המחמירה, {row}."
  it: "{what} dalla riga più cautelativa, {row}."
  zh-Hant: "{what}取較保守的 {row} 一列。"
wurth.needs_air:
  en: This hole needs compressed air, not the hand pump.
  he: הקדח הזה דורש אוויר דחוס, לא משאבת יד.
  it: Per questo foro serve l'aria compressa, non la pompetta.
  zh-Hant: 此孔須用壓縮空氣，不能用手動氣泵。
wurth.pump_will_do:
  en: A hand pump will do for a {hole} hole, {depth} deep.
  he: משאבת יד מספיקה לקדח {hole} בעומק {depth}.
  it: Per un foro da {hole} profondo {depth} basta la pompetta.
  zh-Hant: 孔徑 {hole}、深 {depth} 可用手動氣泵。
wurth.cored_cleaning:
  en: For a cored hole, follow the cleaning steps of ETA-14/0028.
  he: בקידוח יהלום יש לנקות לפי ETA-14/0028.
  it: Per i fori carotati vale la pulizia dell'ETA-14/0028.
  zh-Hant: 鑽石洗孔須依 ETA-14/0028 的步驟清孔。
  zh-Hans: 水钻成孔须依 ETA-14/0028 的步骤清孔。
wurth.standard_too_deep:
  en: "The standard depth does not fit this thickness: {high} at most."
  he: "העומק הסטנדרטי לא נכנס בעובי הזה: {high} לכל היותר."
  it: "La profondità standard non sta in questo spessore: al massimo {high}."
  zh-Hant: 此厚度容不下標準埋深，最多 {high}。
wurth.by_tr029:
  en: Corners and anchors one behind another follow TR029, not the sheet; we have not checked this against its text.
  he: פינות ועוגנים זה מאחורי זה חושבו לפי TR029 ולא לפי הדף; לא בדקנו זאת מול נוסח התקן.
  it: Angoli e ancoranti su più file seguono il TR029, non la scheda; regola non confrontata con il suo testo.
  zh-Hant: 角落及前後排錨栓依 TR029 而非原廠資料計算，尚未與其原文核對。
wurth.seismic_is_cracked:
  en: Seismic design always takes the concrete as cracked.
  he: בתכן סייסמי הבטון נחשב תמיד סדוק.
  it: Con il sisma il calcestruzzo si considera sempre fessurato.
  zh-Hant: 耐震設計一律按開裂混凝土計算。
  zh-Hans: 抗震设计一律按开裂混凝土计算。
wurth.only_briefly:
  en: "Valid only for a brief peak: the long-term limit is {sustained}."
  he: "תקף רק לשיא קצר: הגבול לטווח ארוך הוא {sustained}."
  it: "Vale solo per un picco breve: a lungo termine il limite è {sustained}."
  zh-Hant: 僅適用於短時間高溫；長期上限為 {sustained}。
wurth.too_cold_to_set:
  en: "Taken as a service temperature: installing needs at least {low}."
  he: "נלקח כטמפרטורת שירות: להתקנה דרושות לפחות {low}."
  it: "Intesa come temperatura di esercizio: per la posa servono almeno {low}."
  zh-Hant: 視為使用溫度；施工時至少須 {low}。
wurth.service_temperature:
  en: The sheet covers service from {low} to {high}, and at most {sustained} in the long term. For other temperatures see the ETA.
  he: הדף מכסה שירות מ-{low} עד {high}, ולכל היותר {sustained} לטווח ארוך. לטמפרטורות אחרות יש לעיין ב-ETA.
  it: La scheda copre l'esercizio da {low} a {high}, e al massimo {sustained} a lungo termine. Per altre temperature serve l'ETA.
  zh-Hant: 資料僅涵蓋 {low} 至 {high} 的使用溫度，長期最高 {sustained}。其他溫度請查 ETA。
wurth.cored:
  en: The sheet gives resistances for hammer-drilled holes only. For diamond-cored holes (uncracked concrete, static load) see ETA-14/0028.
  he: הדף נותן תסבולות רק לקידוח בפטישון. לקידוח יהלום (בטון לא סדוק, עומס סטטי) יש לעיין ב-ETA-14/0028.
  it: La scheda dà le resistenze solo per fori a rotopercussione. Per i fori carotati (non fessurato, carichi statici) serve l'ETA-14/0028.
  zh-Hant: 資料只提供電鎚鑽孔的強度。鑽石洗孔（未開裂混凝土、靜力載重）請查 ETA-14/0028。
  zh-Hans: 资料只提供电锤钻孔的强度。水钻成孔（未开裂混凝土、静力荷载）请查 ETA-14/0028。
wurth.cored_only_uncracked:
  en: Cored holes are allowed only in uncracked concrete under static load (ETA-14/0028).
  he: קידוח יהלום מותר רק בבטון לא סדוק ובעומס סטטי (ETA-14/0028).
  it: I fori carotati sono ammessi solo in calcestruzzo non fessurato e con carichi statici (ETA-14/0028).
  zh-Hant: 鑽石洗孔僅限未開裂混凝土與靜力載重（ETA-14/0028）。
  zh-Hans: 水钻成孔仅限未开裂混凝土与静力荷载（ETA-14/0028）。
wurth.not_corable:
  en: "{size} is not approved in a cored hole: only M10 to M24 and Ø10 to Ø25 are."
  he: "{size} אינו מאושר בקידוח יהלום: רק M10 עד M24 ו-Ø10 עד Ø25."
  it: "{size} non è ammessa in foro carotato: solo da M10 a M24 e da Ø10 a Ø25."
  zh-Hant: "{size} 未核准用於鑽石洗孔，僅限 M10 至 M24 及 Ø10 至 Ø25。"
  zh-Hans: "{size} 未核准用于水钻成孔，仅限 M10 至 M24 及 Ø10 至 Ø25。"
wurth.not_seismic:
  en: "{size} has no such seismic approval: C1 covers M12 to M30 and Ø12 to Ø32, and C2 only rods M12 and M16."
  he: "ל-{size} אין אישור סייסמי כזה: C1 מכסה M12 עד M30 ו-Ø12 עד Ø32, ו-C2 רק מוטות M12 ו-M16."
  it: "{size} non ha questa qualifica sismica: la C1 copre M12–M30 e Ø12–Ø32, la C2 solo le barre M12 e M16."
  zh-Hant: "{size} 沒有此耐震認證：C1 適用 M12 至 M30 及 Ø12 至 Ø32，C2 僅適用 M12 與 M16 螺桿。"
  zh-Hans: "{size} 没有此抗震认证：C1 适用 M12 至 M30 及 Ø12 至 Ø32，C2 仅适用 M12 与 M16 螺杆。"
wurth.uncracked_only:
  en: "{size} has data for uncracked concrete only. Cracked concrete starts at M12 or Ø12."
  he: ל-{size} יש נתונים לבטון לא סדוק בלבד. בבטון סדוק מתחילים מ-M12 או Ø12.
  it: "{size} ha dati solo per calcestruzzo non fessurato. Nel fessurato si parte da M12 o Ø12."
  zh-Hant: "{size} 只有未開裂混凝土的數據；開裂混凝土須 M12 或 Ø12 以上。"
wurth.wide_cracks:
  en: The sheet covers cracks up to {high} wide only. Ask the responsible engineer.
  he: הדף מכסה סדקים ברוחב של עד {high} בלבד. פנו למהנדס האחראי.
  it: La scheda copre solo fessure larghe fino a {high}. Chiedi al progettista.
  zh-Hant: 資料只涵蓋寬度 {high} 以內的裂縫，請洽負責技師。
  zh-Hans: 资料只涵盖宽度 {high} 以内的裂缝，请咨询负责工程师。
wurth.no_depth_passes:
  en: "{size} cannot carry that at any depth that fits, and the deepest approved is {high}. Try a larger size or a stronger steel."
  he: "{size} לא יישא את העומס בשום עומק אפשרי, והעומק המרבי המאושר הוא {high}. נסו קוטר גדול יותר או פלדה חזקה יותר."
  it: "{size} non regge quel carico a nessuna profondità possibile, e la massima ammessa è {high}. Prova una misura maggiore o un acciaio più resistente."
  zh-Hant: "{size} 在任何可行埋深下都無法承受此載重（最大埋深 {high}）。請改用較大規格或較高強度鋼材。"
wurth.concrete_range:
  en: The sheet covers concrete from C20/25 to C50/60 only.
  he: הדף מכסה רק בטון מ-C20/25 (ב-25) עד C50/60 (ב-60).
  it: La scheda copre solo calcestruzzi da C20/25 a C50/60.
  zh-Hant: 資料僅涵蓋 C20/25 至 C50/60 的混凝土。
wurth.stainless_class:
  en: The stainless figures are for class 70 up to M24, and class 50 for M27 and M30.
  he: ערכי הנירוסטה הם לדרגה 70 עד M24, ולדרגה 50 ב-M27 וב-M30.
  it: I valori per l'inox sono di classe 70 fino a M24, e di classe 50 per M27 e M30.
  zh-Hant: 不鏽鋼數值在 M24 以下為 70 級，M27 與 M30 為 50 級。
wurth.below_minimum:
  en: "Not allowed: for {size} the {what} must be at least {low}."
  he: "לא מותר: ל-{size} דרוש {what} של {low} לפחות."
  it: "Non ammesso: per {size} serve {what} di almeno {low}."
  zh-Hant: 不允許：{size} 的{what}至少須 {low}。
wurth.narrow_member:
  en: The sheet does not cover a narrow member, with opposite edges both within {reach} (1.5·hef). Ask the responsible engineer.
  he: הדף אינו מכסה רכיב צר, ששני קצותיו הנגדיים קרובים מ-{reach} (1.5·hef). פנו למהנדס האחראי.
  it: La scheda non copre un elemento stretto, con due bordi opposti entro {reach} (1,5·hef). Chiedi al progettista.
  zh-Hant: 資料未涵蓋兩對邊都在 {reach}（1.5·hef）以內的狹窄構件，請洽負責的工程師。
wurth.below_edge_table:
  en: "No shear resistance this near the edge: the table for {size} starts at {low}."
  he: "אין תסבולת גזירה קרוב כל כך לקצה: הטבלה ל-{size} מתחילה ב-{low}."
  it: "Nessuna resistenza a taglio così vicino al bordo: la tabella per {size} parte da {low}."
  zh-Hant: 離邊這麼近沒有剪力數據：{size} 的表從 {low} 開始。
wurth.long_row:
  en: "No shear resistance for a row of three or more along an edge: the sheet covers 1 or 2 anchors there."
  he: "אין תסבולת גזירה לשורה של שלושה ומעלה לאורך קצה: הדף מכסה שם 1 או 2 עוגנים."
  it: "Nessuna resistenza a taglio per tre o più ancoranti lungo un bordo: la scheda ne copre 1 o 2."
  zh-Hant: 沿邊一排三支以上沒有剪力數據：資料只涵蓋 1 或 2 支。
wurth.shallow_at_edge:
  en: No shear resistance near an edge at less than the standard depth, {low}.
  he: אין תסבולת גזירה ליד קצה בעומק קטן מהסטנדרטי, {low}.
  it: Nessuna resistenza a taglio presso un bordo sotto la profondità standard, {low}.
  zh-Hant: 埋深小於標準值 {low} 時，沒有邊緣附近的剪力數據。
wurth.limit_needs_c2:
  en: The sheet reduces a resistance for a displacement limit only in seismic category C2. Ask for the displacement under your load instead.
  he: הדף מקטין תסבולת לפי מגבלת תזוזה רק בקטגוריה סייסמית C2. אפשר לשאול על התזוזה תחת העומס שלכם.
  it: La scheda riduce la resistenza per un limite di spostamento solo in categoria sismica C2. Puoi chiedere lo spostamento sotto il tuo carico.
  zh-Hant: 資料只在耐震 C2 時依位移限值折減強度。可改問該載重下的位移。
  zh-Hans: 资料只在抗震 C2 时依位移限值折减强度。可改问该荷载下的位移。
wurth.wrong_bit:
  en: The sheet covers {size} only in a hole of {bit}.
  he: הדף מכסה את {size} רק בקדח של {bit}.
  it: La scheda copre {size} solo con foro da {bit}.
  zh-Hant: 資料中 {size} 的孔徑只能是 {bit}。
