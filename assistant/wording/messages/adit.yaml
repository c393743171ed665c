adit.uncracked_only:
  en: "The Adit HI sheet has no data for cracked concrete, hairline cracks included: it covers uncracked concrete only. Use an anchor approved for cracked concrete."
  he: "בדף של אדיט HI אין נתונים לבטון סדוק, גם לא לסדקים נימיים: הוא מכסה בטון לא סדוק בלבד. נדרש עוגן מאושר לבטון סדוק."
  it: "La scheda Adit HI non ha dati per calcestruzzo fessurato, cavillature comprese: copre solo il non fessurato. Serve un ancorante omologato per il fessurato."
  zh-Hant: "Adit HI 沒有開裂混凝土的數據（細微裂縫也算），僅適用於未開裂混凝土。請改用經認證可用於開裂混凝土的錨栓。"
adit.tension_only:
  en: "The sheet gives no shear figure for the eye (HI-AR) or the hook (HI-GA), only axial tension. HI-CA, HI-TO and HI-CI have shear figures."
  he: "לעין (HI-AR) ולוו (HI-GA) אין בדף ערכי גזירה, רק שליפה צירית. ערכי גזירה יש ל-HI-CA, HI-TO ו-HI-CI."
  it: "Per golfare (HI-AR) e gancio (HI-GA) la scheda dà solo la trazione assiale, non il taglio. Il taglio c'è per HI-CA, HI-TO e HI-CI."
  zh-Hant: "吊環（HI-AR）與掛鉤（HI-GA）只有軸向拉力數據，沒有剪力。HI-CA、HI-TO、HI-CI 才有剪力數據。"
adit.tension_concrete:
  en: "The sheet covers concrete from B{low} to B{high} (cube strength), not {given}."
  he: "הדף מכסה בטון מב-{low} עד ב-{high} בלבד, ולא {given}."
  it: "La scheda copre calcestruzzi da Rck {low} a Rck {high}, non {given}."
  zh-Hant: "資料僅涵蓋 B{low} 至 B{high}（立方體強度）的混凝土，不含 {given}。"
adit.shear_concrete:
  en: "In shear the sheet covers concrete from B{low} to B{high} (cube strength), not {given}."
  he: "בגזירה הדף מכסה בטון מב-{low} עד ב-{high} בלבד, ולא {given}."
  it: "A taglio la scheda copre calcestruzzi da Rck {low} a Rck {high}, non {given}."
  zh-Hant: "剪力僅涵蓋 B{low} 至 B{high}（立方體強度）的混凝土，不含 {given}。"
adit.beyond_limit:
  en: "{given} is not allowed, so there is no figure. The sheet's {what} is {limit}."
  he: "{given} אסור, ולכן אין ערך. {what} לפי הדף: {limit}."
  it: "{given} non è ammesso, quindi non c'è un valore. Da scheda, {what}: {limit}."
  zh-Hant: "{given} 不符規定，無法提供數值。{what}為 {limit}。"
adit.one_embedment:
  en: "The sheet has one embedment for this size, and no figure for any other: effective {effective} mm, nominal {nominal} mm."
  he: "לקוטר הזה יש בדף עומק עיגון אחד בלבד: אפקטיבי {effective} מ\"מ, נומינלי {nominal} מ\"מ."
  it: "Per questa misura la scheda ha una sola profondità di ancoraggio: efficace {effective} mm, nominale {nominal} mm."
  zh-Hant: "此規格只有一種埋深的數據：有效埋深 {effective} mm、標稱埋深 {nominal} mm。"
adit.no_fixture_thickness:
  en: "The sheet gives no fixture thickness (tfix), only bolt lengths and embedments. Ask Adit."
  he: "הדף אינו נותן את עובי האלמנט המוצמד (tfix), רק אורכי ברגים ועומקי עיגון. פנו לאדיט."
  it: "La scheda non dà lo spessore fissabile (tfix), solo lunghezze e profondità. Chiedi ad Adit."
  zh-Hant: "資料未列被固定物厚度（tfix），只有螺栓長度與埋深，請洽 Adit。"
adit.edge_not_loaded:
  en: "Shear pointing straight away from the edge needs no edge check; steel and pry-out still apply."
  he: "גזירה בכיוון ההפוך לקצה אינה דורשת בדיקת קצה; הפלדה והעקירה עדיין נבדקות."
  it: "Un taglio opposto al bordo non richiede la verifica del bordo; restano acciaio e scalzamento."
  zh-Hant: "剪力完全背向邊緣時不需檢核邊緣破壞，但仍須檢核鋼材與撬破。"
adit.ultimate_as_printed:
  en: "Ultimate loads are printed only for pull-out, cone, steel and shear of one anchor in uncracked B25, far from edges. Ask for the design resistance instead."
  he: "עומסי כשל מודפסים רק לשליפה, קונוס, פלדה וגזירה של עוגן בודד בבטון ב-25 לא סדוק, רחוק מקצוות. בקשו את תסבולת התכן."
  it: "I carichi di rottura sono dati solo per sfilamento, cono, acciaio e taglio di un tassello isolato in C20/25 non fessurato, lontano dai bordi. Chiedi la resistenza di progetto."
  zh-Hant: "極限值只列出 B25 未開裂混凝土中、遠離邊緣的單支錨栓的拔出、錐體、鋼材與剪力。請改問設計值。"
adit.no_characteristic:
  en: "For this variant the sheet prints no characteristic tension, only ultimate, design and recommended loads."
  he: "לדגם הזה אין בדף ערך אופייני בשליפה, רק עומס כשל, עומס תכן ועומס מומלץ."
  it: "Per questa versione la scheda non dà la trazione caratteristica, solo i carichi di rottura, di progetto e raccomandati."
  zh-Hant: "此型號沒有拉力特徵值，只有極限值、設計值與建議值。"
adit.not_for_design:
  en: "A failure load as printed: not for design."
  he: "עומס כשל כפי שמודפס: לא לתכן."
  it: "Carico di rottura come stampato: non per il progetto."
  zh-Hant: "此為原表的破壞載重，不可用於設計。"
adit.one_mode:
  en: "One failure mode alone; the anchor holds only the lowest of them."
  he: "זהו אופן כשל אחד; תסבולת העוגן היא הנמוכה מכולם."
  it: "È un solo modo di rottura; il tassello regge il minore di tutti."
  zh-Hant: "這只是單一破壞模式，錨栓強度取各模式的最小值。"
adit.no_gain_from_concrete:
  en: "Our precaution: no gain from concrete above B25, since the eye or hook may open first."
  he: "זהירות שלנו: אין תוספת על בטון מעל ב-25, כי העין או הוו עלולים להיפתח קודם."
  it: "Nostra cautela: nessun aumento oltre C20/25, perché occhio o gancio possono aprirsi prima."
  zh-Hant: "本系統的保守處理：混凝土高於 B25 不予提高，因吊環或掛鉤可能先張開。"
adit.standard_factors:
  en: "The corner and thickness factors are those of ETAG 001 Annex C; the sheet has none."
  he: "מקדמי הפינה והעובי לקוחים מ-ETAG 001 Annex C; בדף אין כאלה."
  it: "I coefficienti per angolo e spessore sono di ETAG 001 Annex C; la scheda non li ha."
  zh-Hant: "角隅與厚度係數取自 ETAG 001 Annex C，原廠資料沒有。"
adit.loose_holes:
  en: "In unfilled holes wider than {fitting}, one row takes all the shear: {row} of {count} anchors."
  he: "בחורים גדולים מ-{fitting} ללא מילוי, שורה אחת נושאת את כל הגזירה: {row} מתוך {count} עוגנים."
  it: "Con fori oltre {fitting} non riempiti, una sola fila porta il taglio: {row} tasselli su {count}."
  zh-Hant: "孔徑大於 {fitting} 且未填實時，剪力全由一排承受：{count} 支中的 {row} 支。"
adit.reduced_below:
  en: "Tension is reduced below the {what}, {full}."
  he: "השליפה מופחתת מתחת ל{what}, {full}."
  it: "La trazione si riduce sotto {full} ({what})."
  zh-Hant: "小於{what} {full} 時拉力須折減。"
adit.combined_sums:
  en: "Combined: concrete {concrete}, steel {steel}; each must be below 1."
  he: "משולב: בטון {concrete}, פלדה {steel}; כל אחד חייב להיות קטן מ-1."
  it: "Combinata: calcestruzzo {concrete}, acciaio {steel}; ciascuna sotto 1."
  zh-Hant: "拉剪組合：混凝土 {concrete}、鋼材 {steel}，均須小於 1。"
adit.headline_tension:
  en: "The sheet's load table prints {printed}, but its cone check gives {used} and governs (both for B25)."
  he: "בטבלת העומסים מודפס {printed}, אך בדיקת הקונוס נותנת {used} והיא הקובעת (שניהם לב-25)."
  it: "La tabella dei carichi stampa {printed}, ma la verifica del cono dà {used} e prevale (in C20/25)."
  zh-Hant: "載重表印為 {printed}，但錐體檢核只有 {used}，以後者為準（均為 B25）。"
adit.headline_shear:
  en: "The sheet's load table prints {printed}, but its pry-out check gives {used} and governs (both for B25)."
  he: "בטבלת העומסים מודפס {printed}, אך בדיקת העקירה נותנת {used} והיא הקובעת (שניהם לב-25)."
  it: "La tabella dei carichi stampa {printed}, ma lo scalzamento dà {used} e prevale (in C20/25)."
  zh-Hant: "載重表印為 {printed}，但撬破檢核只有 {used}，以後者為準（均為 B25）。"
  zh-Hans: "荷载表印为 {printed}，但剪撬验算只有 {used}，以后者为准（均为 B25）。"
adit.printed_factor:
  en: "The sheet's tension table prints fB {printed}; its formula gives {used}, used here."
  he: "בטבלת השליפה מודפס fB {printed}; נלקחה הנוסחה, {used}."
  it: "La tabella a trazione stampa fB {printed}; si usa la formula, {used}."
  zh-Hant: "拉力表的 fB 印為 {printed}，此處採用公式值 {used}。"
adit.shear_at_edge: {en: shear straight at the edge, he: גזירה ישר לכיוון הקצה, it: taglio verso il bordo, zh-Hant: 剪力正對邊緣}
adit.thick_enough: {en: "at least {thickness} thick", he: "עובי {thickness} לפחות", it: "spessore almeno {thickness}", zh-Hant: "厚度至少 {thickness}"}
adit.design_loads: {en: design loads, he: עומסי תכן, it: carichi di progetto, zh-Hant: 載重為設計值, zh-Hans: 荷载为设计值}
adit.service_loads: {en: "service loads × {factor}", he: "עומסי שירות × {factor}", it: "carichi di esercizio × {factor}", zh-Hant: "使用載重 × {factor}", zh-Hans: "使用荷载 × {factor}"}
adit.inclined_pull:
  en: "A pull at an angle is tension plus shear: give me both components. The eye and the hook have figures for axial tension only."
  he: "משיכה בזווית היא שליפה וגזירה יחד: כתבו את שני הרכיבים. לעין ולוו יש ערכים לשליפה צירית בלבד."
  it: "Un tiro inclinato è trazione più taglio: indicami le due componenti. Golfare e gancio hanno valori solo a trazione assiale."
  zh-Hant: "斜向拉力包含拉力與剪力，請提供兩個分力。吊環與掛鉤只有軸向拉力數據。"
