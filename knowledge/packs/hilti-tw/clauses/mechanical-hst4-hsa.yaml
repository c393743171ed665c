hst4-overview:
  locator: "§3.3.4, §3.4.1"
  about: [hst4]
  title:
    en: HST4 wedge anchor and its versions
    he: עוגן החץ HST4 וגרסאותיו
    it: Ancorante HST4 e sue versioni
    zh-Hant: HST4 楔形膨脹錨栓及其型式
  text:
    en: HST4 (M8-M20) is a variable-depth wedge anchor for cracked and uncracked concrete, with seismic C1/C2 and fire data. DN has a dome nut and BW a large washer (both M8-M16); a mark on the end shows the length for inspection.
    he: HST4 (M8-M20) הוא עוגן חץ בעומק משתנה לבטון סדוק ולא סדוק, עם נתונים סייסמיים C1/C2 ונתוני אש. ל-DN אום כיפה ול-BW דיסקית רחבה (שניהם M8-M16); סימון בקצה מראה את האורך לבקרה.
    it: L'HST4 (M8-M20) è un ancorante a profondità variabile per calcestruzzo fessurato e non, con dati sismici C1/C2 e al fuoco. DN ha il dado cieco e BW la rondella larga (M8-M16); un marchio in testa indica la lunghezza per i controlli.
    zh-Hant: HST4（M8-M20）為可變埋深的楔形錨栓，適用開裂與非開裂混凝土，有 C1/C2 耐震與耐火資料。DN 配圓蓋螺帽、BW 配大墊圈（均為 M8-M16）；端部有長度標記便於查驗。
  keywords:
    en: type, suitable, sizes available, diameters, come in, versions, variants, advantages, features, length mark
    he: סוג, מתאים, מידות, קטרים, גרסאות, דגמים, יתרונות, סימון אורך
    it: tipo, adatto, idoneo, misure disponibili, diametri, versioni, vantaggi, marcatura
    zh-Hant: 型式, 適用, 用途, 規格, 尺寸, 型號, 特點, 優點, 長度識別

hst4-materials:
  locator: "§3.3.4"
  about: [hst4]
  asked_by: [anchor_material unless strength_wanted]
  title:
    en: HST4 and HST4-R materials
    he: החומרים של HST4 ו-HST4-R
    it: Materiali di HST4 e HST4-R
    zh-Hant: HST4 與 HST4-R 的材質
  text:
    en: HST4 is carbon steel and HST4-R stainless steel. Only HST4-R is approved for diamond-cored holes, and it holds far more in a fire.
    he: HST4 מפלדת פחמן ו-HST4-R מנירוסטה. רק HST4-R מאושר לקידוח יהלום, והוא מחזיק הרבה יותר באש.
    it: L'HST4 è in acciaio al carbonio, l'HST4-R in inox. Solo l'HST4-R è ammesso in foro carotato, e al fuoco regge molto di più.
    zh-Hant: HST4 為碳鋼，HST4-R 為不鏽鋼。只有 HST4-R 可用於鑽石洗孔，耐火抗力也高得多。
  keywords:
    en: material, made of, steel grade, coating, plating, zinc thickness, corrosion, difference, what does R mean
    he: חומר, עשוי, פלדה, ציפוי, עובי גלוון, קורוזיה, הבדל
    it: materiale, fatto di, acciaio, rivestimento, zincatura, spessore zinco, corrosione, differenza
    zh-Hant: 材質, 材料, 鋼材等級, 鍍層, 鍍鋅厚度, 防腐蝕, 塗層, 差別

hst4-concrete:
  locator: "§3.3.4, §3.4.1"
  about: [hst4]
  title:
    en: Concrete classes for HST4
    he: סוגי הבטון ל-HST4
    it: Classi di calcestruzzo per l'HST4
    zh-Hant: HST4 適用的混凝土等級
  text:
    en: The ACI section gives HST4 for C20/25 to C50/60; the ETA section names C12/15 to C80/95. Loads are printed for C20/25 only.
    he: פרק ACI מייעד את HST4 ל-C20/25 עד C50/60; בפרק ETA נזכרים C12/15 עד C80/95. עומסים מודפסים רק ל-C20/25.
    it: La sezione ACI indica l'HST4 da C20/25 a C50/60; quella ETA cita da C12/15 a C80/95. I carichi sono stampati solo per C20/25.
    zh-Hant: ACI 章節寫 HST4 適用 C20/25 至 C50/60，ETA 章節寫 C12/15 至 C80/95；強度表只有 C20/25。
  keywords:
    en: range of concrete strength, from to, grades
    he: טווח חוזק בטון
    it: gamma, intervallo di classi
    zh-Hant: 強度範圍, 標號
  values:
    - {name: strongest_cylinder, value: 50, unit: MPa}
    - {name: strongest_cube, value: 60, unit: MPa}

hst4-fibre-concrete:
  locator: "§3.4.1"
  about: [hst4]
  asked_by: [steel_fibre unless figure_wanted]
  title:
    en: HST4 in steel fibre concrete (SFRC)
    he: HST4 בבטון עם סיבי פלדה (SFRC)
    it: HST4 in calcestruzzo fibrorinforzato (SFRC)
    zh-Hant: HST4 用於鋼纖維混凝土（SFRC）
  text:
    en: HST4's static and fire figures also hold in steel fibre concrete. For earthquakes it is covered in category C1 only, not C2.
    he: הערכים הסטטיים וערכי האש של HST4 תקפים גם בבטון עם סיבי פלדה. ברעידת אדמה הוא מכוסה רק בקטגוריה C1, לא ב-C2.
    it: I valori statici e al fuoco dell'HST4 valgono anche nel calcestruzzo con fibre d'acciaio. Al sisma è coperto solo in categoria C1, non C2.
    zh-Hant: HST4 的靜態與耐火數值也適用於鋼纖維混凝土；耐震只限 C1 類別，C2 不適用。
  keywords:
    en: fiber reinforced
    he: סיבים
    it: fibre
    zh-Hant: 鋼纖

hst4-approvals:
  locator: "§3.3.4, §3.4.1 認證"
  about: [hst4]
  asked_by: [approval unless figure_wanted special_use, approval_number]
  title:
    en: HST4 approvals
    he: אישורי HST4
    it: Omologazioni dell'HST4
    zh-Hant: HST4 的認證
  text:
    en: HST4 has ETA-21/0878 (CSTB; static, seismic and fire) and IAPMO UES ER-815 for ACI 318. HST4-R also has a ZTV-ING tunnel fire report (MFPA Leipzig) and the shock approval BZS D 24-602.
    he: ל-HST4 יש ETA-21/0878 (CSTB; סטטי, סייסמי ואש) ו-IAPMO UES ER-815 ל-ACI 318. ל-HST4-R יש גם דוח אש למנהרות ZTV-ING (MFPA לייפציג) ואישור הלם BZS D 24-602.
    it: L'HST4 ha ETA-21/0878 (CSTB; statico, sismico, fuoco) e IAPMO UES ER-815 per ACI 318. L'HST4-R ha anche il rapporto al fuoco per gallerie ZTV-ING (MFPA Lipsia) e l'omologazione all'urto BZS D 24-602.
    zh-Hant: HST4 有 ETA-21/0878（CSTB；靜態、地震、火災）與 IAPMO UES ER-815（ACI 318）。HST4-R 另有 ZTV-ING 隧道防火報告（MFPA Leipzig）與衝擊認證 BZS D 24-602。
  keywords:
    en: approval, ETA number, ICC-ES, ESR report, certificate, listing, assessment, issued, date, tunnel, shock
    he: אישור, אישורים, מספר ETA, תעודה, דוח, הסמכה, מנהרה, מקלט
    it: omologazione, certificazione, numero ETA, benestare, valutazione tecnica, certificato, galleria
    zh-Hant: 認證, 核准, 證書, 編號, 報告, 歐洲技術評估, 證號, 隧道, 衝擊

hst4-sprinklers:
  locator: "§3.3.4 核准"
  about: [hst4]
  asked_by: [sprinkler_listing]
  title:
    en: HST4 FM approval for sprinkler pipes
    he: אישור FM של HST4 לצנרת ספרינקלרים
    it: Omologazione FM dell'HST4 per sprinkler
    zh-Hant: HST4 用於灑水管吊架的 FM 認證
  text:
    en: "FM approves carbon steel HST4 M10-M16 for sprinkler pipe hangers: 3/8\" for pipes to 4\", 1/2\" to 8\" and 3/4\" to 12\". The 1/2\" size at 1-1/2\" embedment has no FM or UL listing."
    he: "FM מאשר HST4 מפלדת פחמן M10-M16 למתלי ספרינקלרים: 3/8\" לצינור עד 4\", 1/2\" עד 8\" ו-3/4\" עד 12\". למידה 1/2\" בעומק 1-1/2\" אין אישור FM או UL."
    it: "FM approva l'HST4 in acciaio al carbonio M10-M16 per staffe sprinkler: 3/8\" per tubi fino a 4\", 1/2\" fino a 8\", 3/4\" fino a 12\". Il 1/2\" infisso 1-1/2\" non ha FM né UL."
    zh-Hant: FM 認證限碳鋼 HST4 M10-M16，用於自動灑水管吊架：3/8" 可吊至 4 吋管，1/2" 至 8 吋，3/4" 至 12 吋。1/2" 埋深 1-1/2" 沒有 FM 或 UL 認證。
  keywords:
    en: fire protection pipe, hanger, largest pipe, Factory Mutual
    he: מתזים, כיבוי אש, צינור
    it: antincendio, tubazione
    zh-Hant: 消防管, 噴淋, 撒水, 管徑

hst4-shallow:
  locator: "§3.4.1"
  about: [hst4]
  asked_by: [under_40_mm unless strength_wanted]
  title:
    en: HST4 at less than 40 mm embedment
    he: HST4 בעומק עיגון קטן מ-40 מ"מ
    it: HST4 con ancoraggio sotto 40 mm
    zh-Hant: HST4 埋深小於 40 mm 的限制
  text:
    en: An effective embedment under 40 mm is only for redundant non-structural systems (EN 1992-4 §7.3, CEN/TR 17079). For any other fixing, go deeper.
    he: עומק אפקטיבי קטן מ-40 מ"מ מותר רק בעיגון מרובה של מערכות לא קונסטרוקטיביות (EN 1992-4 §7.3, CEN/TR 17079). לכל עיגון אחר יש להעמיק.
    it: Una profondità efficace sotto 40 mm vale solo per sistemi ridondanti non strutturali (EN 1992-4 §7.3, CEN/TR 17079). Per ogni altro fissaggio va aumentata.
    zh-Hant: 有效埋深小於 40 mm 只能用於多冗式非結構系統（EN 1992-4 第 7.3 條、CEN/TR 17079），其他固定須加深。
  keywords:
    en: shallow, under 40 mm, hef 30, 30 mm, structural use, restriction, single fixing, allowed, permitted, applications, footnote
    he: רדוד, עומק 30, 30 מ"מ, הגבלה, קונסטרוקטיבי, מותר, שימושים, יישומים
    it: ridotta, hef 30, 30 mm, uso strutturale, limitazioni, ammesso, impieghi, applicazioni
    zh-Hant: 淺埋, 不到 40 mm, 地方, 埋深 30, 30 mm, 結構用, 限制, 用途, 場合, 允許
  values:
    - {name: embedment, value: 40, unit: mm}

hst4-gap-factor:
  locator: "§3.4.1 地震荷載"
  about: [hst4]
  asked_by: [filling_set explain unless thread]
  title:
    en: The filling set and α_gap
    he: סט המילוי ו-α_gap
    it: Set di riempimento e α_gap
    zh-Hant: 填充套件與 α_gap
  text:
    en: In seismic shear α_gap is 1.0 with the Hilti filling set, which fills the gap around the anchor, and 0.5 without it; tension is unaffected. The set takes 8-13 mm of the fixture thickness.
    he: בגזירה סייסמית α_gap הוא 1.0 עם סט המילוי של הילטי, שממלא את המרווח סביב העוגן, ו-0.5 בלעדיו; השליפה אינה מושפעת. הסט תופס 8-13 מ"מ מעובי הפלטה האפשרי.
    it: Nel taglio sismico α_gap vale 1,0 con il set di riempimento Hilti, che colma il gioco foro-ancorante, e 0,5 senza; la trazione non cambia. Il set toglie 8-13 mm allo spessore fissabile.
    zh-Hant: 耐震剪力的 α_gap：裝喜利得填充套件（填滿孔隙）取 1.0，沒裝取 0.5；拉力不受影響。套件會佔用 8-13 mm 的可固定厚度。
  keywords:
    en: αgap, alpha gap, agap, annular gap factor, seismic design, what is it for
    he: αgap, מקדם מרווח, למה צריך
    it: αgap, alfa gap, coefficiente, a cosa serve
    zh-Hant: αgap, 耐震設計, 間隙係數, 作用, 有裝沒裝
  values:
    - {name: gap_factor_filled, value: 1.0}
    - {name: gap_factor_open, value: 0.5}

hst4-fire-basis:
  locator: "§3.4.1 耐火性能"
  about: [hst4]
  title:
    en: Basis of the HST4 fire figures
    he: בסיס ערכי האש של HST4
    it: Base dei valori al fuoco dell'HST4
    zh-Hant: HST4 耐火數值的依據
  text:
    en: Fire resistances are given for R30, R60, R90 and R120 (ETA-21/0878), for one anchor in C20/25 far from edges, with a partial factor γ_M,fi of 1.0.
    he: תסבולות האש ניתנות ל-R30, R60, R90 ו-R120 (ETA-21/0878), לעוגן בודד ב-C20/25 רחוק מקצוות, עם מקדם חלקי γ_M,fi של 1.0.
    it: Le resistenze al fuoco sono date per R30, R60, R90 e R120 (ETA-21/0878), per un ancorante in C20/25 lontano dai bordi, con coefficiente parziale γ_M,fi pari a 1,0.
    zh-Hant: 耐火抗力分 R30、R60、R90、R120（ETA-21/0878），適用 C20/25 中遠離邊緣的單支錨栓，分項安全係數 γ_M,fi 為 1.0。
  keywords:
    en: safety factor in fire, longest rating, which ratings
    he: מקדם ביטחון באש, עד כמה דקות
    it: coefficiente di sicurezza incendio, classi
    zh-Hant: 火災安全係數, 最長時效, 等級
  values:
    - {name: partial_factor, value: 1.0}

hst4-drilling:
  locator: "§3.4.1 鑽孔與安裝設備"
  about: [hst4]
  asked_by: [impact_wrench unless spanner, which_tool]
  title:
    en: Drilling and setting tools for HST4
    he: כלי קידוח והתקנה ל-HST4
    it: Utensili di foratura e posa per l'HST4
    zh-Hant: HST4 的鑽孔與安裝設備
  text:
    en: Drill with a TE 2 to TE 70, using a hollow bit from M10 up if you like; core (DD EC-1, DD 30-W, DD 150-U) only for HST4-R. Set with the HS-SC, and tighten with a torque wrench or an SIW 4AT-22 or 6AT-22 impact wrench with the SI-AT-22 module.
    he: קודחים ב-TE 2 עד TE 70, אפשר במקדח חלול מ-M10 ומעלה; יהלום (DD EC-1, DD 30-W, DD 150-U) רק ל-HST4-R. מחדירים ב-HS-SC ומהדקים במפתח מומנט או באימפקט SIW 4AT-22 או 6AT-22 עם מודול SI-AT-22.
    it: Si fora con TE 2 - TE 70, anche con punta cava da M10 in su; carotaggio (DD EC-1, DD 30-W, DD 150-U) solo per HST4-R. Si inserisce con HS-SC e si serra con chiave dinamometrica o avvitatore SIW 4AT-22 o 6AT-22 con modulo SI-AT-22.
    zh-Hant: 以 TE 2 至 TE 70 鑽孔，M10 以上可用空心鑽頭；鑽石洗孔（DD EC-1、DD 30-W、DD 150-U）只限 HST4-R。用 HS-SC 打入，再以扭力扳手或 SIW 4AT-22、6AT-22 衝擊扳手配 SI-AT-22 模組鎖緊。
  keywords:
    en: impact wrench, adaptive torque module, equipment, machine, how to install
    he: מברגת אימפקט, ציוד, איך מתקינים
    it: avvitatore a impulsi, attrezzatura, come si installa
    zh-Hant: 電動扳手, 扭力模組, 工具, 機具, 怎麼安裝

hst4-minimum-pairs:
  locator: "§3.4.1 最小間距與邊距"
  about: [hst4]
  title:
    en: How to read the HST4 minimum distances
    he: איך קוראים את המרחקים המזעריים של HST4
    it: Come leggere le distanze minime dell'HST4
    zh-Hant: HST4 最小邊距與間距的讀法
  text:
    en: "The minima come in pairs: the least spacing needs a wider edge distance, and the least edge distance a wider spacing. Other combinations follow from the ETA's splitting area; check them in PROFIS Engineering."
    he: "הערכים המזעריים באים בזוגות: המרווח המזערי דורש מרחק קצה גדול יותר, ולהפך. צירופים אחרים נובעים משטח הביקוע שב-ETA; בדקו אותם ב-PROFIS Engineering."
    it: "I minimi vanno a coppie: l'interasse minimo richiede più distanza dal bordo, e viceversa. Le altre combinazioni derivano dall'area di splitting dell'ETA; verificale con PROFIS Engineering."
    zh-Hant: 最小值是成對的：用最小間距須配較大邊距，用最小邊距須配較大間距。其他組合依 ETA 的劈裂面積計算，請用 PROFIS Engineering 驗證。
  keywords:
    en: interpolate, both at once, software
    he: אינטרפולציה, תוכנה
    it: interpolare, software
    zh-Hant: 內插, 同時, 軟體

hsa-overview:
  locator: "§3.4.2"
  about: [hsa]
  title:
    en: HSA standard wedge anchor
    he: עוגן החץ הסטנדרטי HSA
    it: Tassello standard HSA
    zh-Hant: HSA 標準膨脹錨栓
  text:
    en: HSA (M6-M20) is a standard wedge anchor for static loads in uncracked concrete only. Each size has three embedment depths, and it may be set before or through the fixture.
    he: HSA (M6-M20) הוא עוגן חץ סטנדרטי לעומס סטטי בבטון לא סדוק בלבד. לכל קוטר שלושה עומקי עיגון, ואפשר להתקינו לפני הפלטה או דרכה.
    it: L'HSA (M6-M20) è un ancorante standard per carichi statici, solo in calcestruzzo non fessurato. Ogni misura ha tre profondità; si posa preinstallato o passante.
    zh-Hant: HSA（M6-M20）為標準膨脹錨栓，只適用於非開裂混凝土的靜態荷載。每個規格有三種埋深，可預置或穿透安裝。
  keywords:
    en: type, suitable, sizes available, diameters, come in, versions, variants, advantages, features
    he: סוג, מתאים, מידות, קטרים, גרסאות, דגמים, יתרונות
    it: tipo, adatto, idoneo, misure disponibili, diametri, versioni, vantaggi
    zh-Hant: 型式, 適用, 用途, 規格, 尺寸, 型號, 特點, 優點

hsa-approvals:
  locator: "§3.4.2 核准"
  about: [hsa]
  asked_by: [approval unless figure_wanted special_use, approval_number]
  title:
    en: HSA approval
    he: אישור HSA
    it: Omologazione dell'HSA
    zh-Hant: HSA 的認證
  text:
    en: HSA has ETA-11/0374 (DIBt Berlin, 2022-11-03). The loads of HSA-F M20 are Hilti's own data.
    he: ל-HSA יש ETA-11/0374 (DIBt ברלין, 2022-11-03). העומסים של HSA-F M20 הם נתוני הילטי עצמה.
    it: L'HSA ha l'ETA-11/0374 (DIBt Berlino, 2022-11-03). I carichi dell'HSA-F M20 sono dati propri di Hilti.
    zh-Hant: HSA 的認證為 ETA-11/0374（DIBt Berlin，2022-11-03）；HSA-F M20 的強度為喜利得技術數據。
  keywords:
    en: approval, ETA number, ICC-ES, ESR report, certificate, listing, assessment, issued, date
    he: אישור, אישורים, מספר ETA, תעודה, דוח, הסמכה
    it: omologazione, certificazione, numero ETA, benestare, valutazione tecnica, certificato
    zh-Hant: 認證, 核准, 證書, 編號, 報告, 歐洲技術評估, 證號
  errata: [hilti-tw/hsa-approval-number]

hsa-materials:
  locator: "§3.4.2 材料等級"
  about: [hsa]
  asked_by: [anchor_material unless strength_wanted]
  title:
    en: HSA materials and coatings
    he: החומרים והציפויים של HSA
    it: Materiali e rivestimenti dell'HSA
    zh-Hant: HSA 的材質與鍍層
  text:
    en: HSA and HSA-BW (large washer) are carbon steel with at least 5 µm of zinc; HSA-F is hot-dip galvanised, at least 42 µm. HSA-R2 is A2 stainless (1.4301, 304) and HSA-R is A4 (1.4401, 316) or duplex 1.4362.
    he: HSA ו-HSA-BW (דיסקית רחבה) מפלדת פחמן עם 5 µm אבץ לפחות; HSA-F בגלוון חם, 42 µm לפחות. HSA-R2 מנירוסטה A2 (1.4301, 304) ו-HSA-R מ-A4 (1.4401, 316) או דופלקס 1.4362.
    it: HSA e HSA-BW (rondella larga) sono in acciaio con almeno 5 µm di zinco; l'HSA-F è zincato a caldo, almeno 42 µm. L'HSA-R2 è inox A2 (1.4301, 304), l'HSA-R inox A4 (1.4401, 316) o duplex 1.4362.
    zh-Hant: HSA 與 HSA-BW（大墊片）為碳鋼，鍍鋅至少 5 µm；HSA-F 為熱浸鍍鋅，至少 42 µm。HSA-R2 為 A2 不鏽鋼（1.4301、304），HSA-R 為 A4（1.4401、316）或雙相鋼 1.4362。
  keywords:
    en: material, made of, steel grade, coating, plating, zinc thickness, corrosion, difference between R and R2, microns, shank, stainless, A4
    he: חומר, עשוי, פלדה, ציפוי, עובי גלוון, קורוזיה, הבדל, מיקרון, נירוסטה
    it: materiale, fatto di, acciaio, rivestimento, zincatura, spessore zinco, corrosione, differenza, micron, gambo, inox
    zh-Hant: 材質, 材料, 鋼材等級, 鍍層, 鍍鋅厚度, 防腐蝕, 塗層, 差別, 微米, 不鏽鋼

hsa-drilling:
  locator: "§3.4.2 安裝設備"
  about: [hsa]
  asked_by: [which_tool]
  title:
    en: How to set an HSA
    he: איך מתקינים HSA
    it: Come si posa l'HSA
    zh-Hant: HSA 的安裝步驟與設備
  text:
    en: Hammer-drill (hollow bit M12-M20, diamond core M10-M20), blow out, drive the anchor in by hand or with the HS-SC (M8-M16), check it, and tighten with a calibrated torque wrench.
    he: קודחים בפטישון (מקדח חלול M12-M20, יהלום M10-M20), נושפים, מחדירים ידנית או ב-HS-SC (M8-M16), בודקים ומהדקים במפתח מומנט מכויל.
    it: Fora a rotopercussione (punta cava M12-M20, carotaggio M10-M20), soffia, inserisci a mano o con HS-SC (M8-M16), controlla e serra con chiave dinamometrica tarata.
    zh-Hant: 電鎚鑽孔（空心鑽頭 M12-M20，鑽石洗孔 M10-M20）、吹孔、手動或用 HS-SC（M8-M16）打入、檢查，再以校正過的扭力扳手鎖緊。
  keywords:
    en: installation steps, procedure, tools, equipment
    he: שלבי התקנה, כלים
    it: fasi di installazione, utensili
    zh-Hant: 怎麼安裝, 施工步驟, 工具
