standards:
  locator: title page
  about: [steel]
  asked_by: [design_standard]
  title: {en: The standards behind the steel design cards, he: התקנים שעליהם מבוססים כרטיסי התכן לפלדה, it: Le norme alla base delle schede per l'acciaio, zh-Hant: 鋼結構設計卡依據的標準}
  text:
    en: "The cards follow Israeli Standard SI 1225 (2023): part 1.1 is EN 1993-1-1 (Eurocode 3, members) and part 1.8 is EN 1993-1-8 (connections)."
    he: "הכרטיסים מבוססים על ת\"י 1225 (2023): חלק 1.1 הוא EN 1993-1-1 (יורוקוד 3, רכיבים) וחלק 1.8 הוא EN 1993-1-8 (מחברים)."
    it: "Le schede seguono la norma israeliana SI 1225 (2023): la parte 1.1 è la EN 1993-1-1 (Eurocodice 3, membrature), la parte 1.8 è la EN 1993-1-8 (collegamenti)."
    zh-Hant: 設計卡依據以色列標準 SI 1225（2023 年版）：第 1.1 部即 EN 1993-1-1（歐洲規範 3，構件），第 1.8 部即 EN 1993-1-8（接合）。
  keywords:
    en: code, standard, Israeli standard, eurocode, based on, follow, according to, edition, year, part, version, governs, connections, members
    he: תקן, תקן ישראלי, ת"י, יורוקוד, אירופי, מבוססים, בהתאם, מהדורה, שנה, חלק, מחברים, רכיבים, מבני פלדה
    it: norma, normativa, israeliana, eurocodice, basate, si basano, seguono, riferimento, edizione, anno, parte, collegamenti, membrature
    zh-Hant: 規範, 標準, 以色列, 歐規, 歐標, 歐洲規範, 依據, 根據, 基於, 版本, 年份, 哪一年, 哪本, 部分, 接合, 構件

disclaimer:
  locator: closing note
  about: [steel]
  title: {en: The steel cards do not replace the standard, he: כרטיסי התכן אינם תחליף לתקן, it: Le schede per l'acciaio non sostituiscono la norma, zh-Hant: 設計卡不能取代規範}
  text:
    en: The cards are a design aid and no substitute for the standard. They give only its most common equations, abridged and simplified, so they have limits; in some cases an equation does not apply or needs a correction factor.
    he: הכרטיסים הם כלי עזר, לא תחליף לתקן. יש בהם רק המשוואות הנפוצות, בנוסח מקוצר, ולכן יש להם מגבלות; לפעמים משוואה אינה ישימה או שנדרש לה מקדם תיקון.
    it: Le schede sono un ausilio e non sostituiscono la norma. Riportano solo le formule più comuni, in forma ridotta e semplificata, quindi hanno dei limiti; a volte una formula non si applica o richiede un coefficiente correttivo.
    zh-Hant: 設計卡只是輔助工具，不能取代（代替）完整規範。卡上僅摘錄常用公式並加以簡化，有其限制；某些情況下公式不適用，或須乘修正係數。
  keywords:
    en: rely, alone, only, enough, instead, substitute, replace, without opening, full code, eurocode, limitations, disclaimer, always apply, valid, design a structure, sign off, trust, Hal-Dor, SI 1225, bin the code, just use, get by, good enough, cheat sheet
    he: לתכנן, לסמוך, להסתמך, לבד, מספיקים, במקום, מחליפים, לפתוח, תקן המלא, מגבלות, הסתייגות, תמיד, ישימות, תקפות, להחליף, התקן, הל-דור, בלי התקן
    it: progettare, bastano, da sole, affidarsi, fidarsi, sostituire, al posto, aprire, eurocodice, norma completa, limiti, avvertenza, sempre valide, fidarmi, senza la norma
    zh-Hant: 只靠, 只看, 只用, 直接, 設計, 代替, 替代, 取代, 不查, 不翻, 完整, 標準, 歐規, 限制, 局限, 免責, 適用, 夠不夠, 代替規範, 不看規範

scope:
  locator: closing note
  about: [steel]
  title: {en: What the steel cards cover, he: מה כרטיסי התכן לפלדה מכסים, it: Che cosa coprono le schede per l'acciaio, zh-Hant: 鋼結構設計卡的涵蓋範圍}
  text:
    en: The steel cards cover the static strength of sound hot-rolled sections, bolts, fillet welds and plates at normal temperature. For anything else, ask the responsible engineer.
    he: כרטיסי הפלדה מכסים חוזק סטטי של פרופילים מעורגלים בחום, ברגים, ריתוכי מילאת ופחים, תקינים ובטמפרטורה רגילה. לכל דבר אחר פנו למהנדס האחראי.
    it: Le schede coprono la resistenza statica di profili laminati a caldo, bulloni, cordoni d'angolo e piastre, integri e a temperatura ordinaria. Per il resto rivolgiti al progettista.
    zh-Hant: 設計卡只涵蓋常溫下完好的熱軋型鋼、螺栓、填角銲與鋼板的靜力強度，其餘請洽負責的工程師。
    zh-Hans: 设计卡只涵盖常温下完好的热轧型钢、螺栓、角焊缝和钢板的静力承载力，其余请咨询负责的工程师。
  keywords:
    en: scope, contents, topics, include, contain
    he: תחום, היקף, כוללים, נושאים, תוכן
    it: campo di applicazione, contenuto, argomenti, comprendono, trattano
    zh-Hant: 適用範圍, 內容, 包含, 包括

publisher:
  locator: back page
  about: [steel]
  title: {en: Who issues the steel cards, he: מי מוציא את כרטיסי התכן, it: Chi pubblica le schede per l'acciaio, zh-Hant: 設計卡的發行單位}
  text:
    en: The cards are issued by Hal-Dor, an importer and wholesaler of steel. Their back page gives the contact of Israel's National Institute for Steel Structures, info@nissltd.com, 050-454-7386.
    he: את הכרטיסים מוציאה הל-דור, יבואנית ומשווקת של ברזל. בגב הכרטיסים פרטי הקשר של המכון הלאומי למבני פלדה, info@nissltd.com, 050-454-7386.
    it: Le schede sono di Hal-Dor, importatore e grossista di acciaio. Sul retro c'è il contatto dell'Istituto nazionale israeliano per le strutture in acciaio, info@nissltd.com, 050-454-7386.
    zh-Hant: 設計卡由鋼材進口批發商 Hal-Dor 發行，封底列有以色列國家鋼結構研究所的聯絡方式：info@nissltd.com、050-454-7386。
  keywords:
    en: publisher, published, author, wrote, made, contact, phone, email, institute
    he: פרסם, הוציא, כתב, הכין, ליצור קשר, טלפון, מייל, המכון הלאומי
    it: editore, pubblicato, autore, scritto, contatto, telefono, email, istituto
    zh-Hant: 出版, 發行, 作者, 誰編, 聯絡, 聯繫, 電話, 郵箱, 研究所

grade-range:
  locator: Table 3.1
  about: [structural_steel]
  title: {en: Steel grades on the cards, he: סוגי הפלדה שבכרטיסים, it: Gli acciai delle schede, zh-Hant: 設計卡所列的鋼材等級, zh-Hans: 设计卡所列的钢材牌号}
  text:
    en: "The cards list four grades, up to 40 mm thick (fy/fu in MPa): S235 235/360, S275 275/430, S355 355/510, S450 440/550. No other grade may be taken as one of these."
    he: "בכרטיסים ארבעה סוגי פלדה, עד עובי 40 מ\"מ (fy/fu ב-MPa): S235 235/360, S275 275/430, S355 355/510, S450 440/550. אין להשתמש בהם לפלדה אחרת."
    it: "Le schede riportano quattro acciai, fino a 40 mm di spessore (fy/fu in MPa): S235 235/360, S275 275/430, S355 355/510, S450 440/550. Non valgono per altri acciai."
    zh-Hant: 設計卡列有四種鋼材，厚度限 40 mm 以內（fy/fu，MPa）：S235 235/360、S275 275/430、S355 355/510、S450 440/550。其他鋼種不可套用。
  keywords:
    en: grades, types, list, listed, strength table, covered, available, strongest, table 3.1
    he: סוגי, דרגות, רשימה, טבלת חוזק, מופיעים, אילו, טבלה 3.1
    it: tipi, classi, gradi, qualità, elenco, tabella delle resistenze, previsti, tabella 3.1
    zh-Hant: 鋼種, 牌號, 材質, 種類, 強度表, 列出, 表3.1

thickness:
  locator: Table 3.1
  about: [structural_steel]
  title: {en: Greatest thickness for the steel strengths, he: העובי המרבי שעבורו תקפים חוזקי הפלדה, it: Spessore massimo per le resistenze dell'acciaio, zh-Hant: 鋼材強度適用的最大厚度}
  text:
    en: The strength table holds for steel up to 40 mm thick. Thicker steel is weaker, and needs table 3.1 of the standard itself.
    he: טבלת החוזק תקפה לפלדה עד עובי 40 מ"מ. פלדה עבה יותר חלשה יותר, ויש לפנות לטבלה 3.1 בתקן עצמו.
    it: La tabella delle resistenze vale fino a 40 mm di spessore. Oltre, l'acciaio resiste meno e serve il prospetto 3.1 della norma.
    zh-Hant: 強度表適用於厚度 40 mm 以內的鋼材。更厚的鋼材強度較低，須查規範的表 3.1。
  values: [{name: steel_thickness, value: 40, unit: mm}]
  keywords:
    en: up to, limit, valid, apply, strength table, yield, fy, fu, plate, grade values, S235, how thick, still good, still valid, stop applying
    he: עד איזה, גבול, מגבלה, תקפה, נכונים, טבלת חוזק, ערכי, כניעה, פח, פלטה, חוזקים, פלדה, עד איזה עובי, עדיין
    it: fino a, limite, valgono, valida, tabella, valori, snervamento, piastra, lamiera, acciai, S235, tabella delle resistenze, fino a che, ancora
    zh-Hant: 上限, 限制, 適用, 有效, 以內, 強度表, 降伏強度, 板厚, 鋼板, 多厚, 還能用

amended-s355:
  locator: Table 3.1
  about: [structural_steel]
  unconfirmed: true
  title: {en: "fu of S355: 510 or 490 MPa", he: "fu של S355: 510 או 490", it: "fu dell'S355: 510 o 490 MPa", zh-Hant: S355 的 fu 是 510 還是 490}
  text:
    en: The cards' 510 MPa for S355 is no misprint but the 2005 value; the amended EN 1993-1-1 lowers it to 490 MPa. I use 510, and also give the result with 490.
    he: הערך 510 MPa ל-S355 בכרטיסים אינו טעות דפוס אלא ערך מהדורת 2005; ב-EN 1993-1-1 המעודכן הוא 490 MPa. אני מחשב לפי 510 ומוסיף את התוצאה לפי 490.
    it: I 510 MPa dell'S355 sulle schede non sono un refuso ma il valore del 2005; la EN 1993-1-1 aggiornata li porta a 490 MPa. Uso 510 e do anche il risultato con 490.
    zh-Hant: 設計卡上 S355 的 510 MPa 並非誤植，而是 2005 年版的數值；修訂版 EN 1993-1-1 降為 490 MPa。我採用 510，並附上以 490 計算的結果。
  values: [{name: ultimate_strength, value: 510, unit: MPa}, {name: amended_strength, value: 490, unit: MPa}]
  keywords:
    en: amended, amendment, newer edition, misprint, differs, software
    he: מעודכן, עדכון, מהדורה חדשה, טעות דפוס, שונה, תוכנה
    it: aggiornata, aggiornamento, nuova edizione, refuso, diverso, software
    zh-Hant: 新版, 修訂, 印錯, 不一樣, 軟體

design-values:
  locator: basic design values
  about: [steel]
  title: {en: Steel resistances are design values, he: תסבולות הפלדה הן ערכי תכן, it: Le resistenze dell'acciaio sono di progetto, zh-Hant: 鋼構強度均為設計值}
  text:
    en: Every resistance on the cards (Rd) is a design value with its partial factor already in. Compare it with the design (factored) load, Ed, never with a service load. The cards give no load factors.
    he: כל תסבולת בכרטיסים (Rd) היא ערך תכן שכבר כולל את מקדם הבטיחות החלקי. משווים אותה לעומס התכן Ed (כולל מקדמים), לא לעומס שירות. מקדמי עומס אין בכרטיסים.
    it: Ogni resistenza delle schede (Rd) è di progetto e comprende già il coefficiente parziale. Va confrontata con il carico di progetto (fattorizzato) Ed, mai con quello di esercizio. Le schede non danno i coefficienti dei carichi.
    zh-Hant: 設計卡的強度（Rd）都是已含分項係數的設計值，須與設計載重 Ed（已乘係數）比較，不可與使用載重比較。卡上未列載重係數。
  keywords:
    en: Rd, Ed, subscript, factored, service, working load, allowable, compare, safety factor included, already in, safe load, real load, divide again
    he: Rd, Ed, עומס שירות, מותר, משווים, מוכפל, כבר כולל, מקדם ביטחון, עומס אמיתי, לחלק שוב
    it: Rd, Ed, pedice, esercizio, ammissibile, confrontare, già compreso, carico reale, dividere ancora
    zh-Hant: Rd, Ed, 下標, 使用載重, 容許, 標準值, 比較, 已含安全係數, 實際載重, 還要再除

member-factors:
  locator: basic design values, Table 2.1
  about: [steel_member]
  title: {en: Partial factors γM0 and γM1 for steel members, he: מקדמי הבטיחות החלקיים γM0 ו-γM1 לרכיבי פלדה, it: Coefficienti parziali γM0 e γM1 delle membrature in acciaio, zh-Hant: 鋼構件的分項係數 γM0 與 γM1}
  text:
    en: γM0 = 1.0 for the resistance of a cross-section (tension, shear, bending), and γM1 = 1.0 for buckling. These are the cards' usual values; they refer to Table 2.1.
    he: γM0 = 1.0 לתסבולת החתך (מתיחה, גזירה, כפיפה), ו-γM1 = 1.0 לקריסה. אלה הערכים הרגילים בכרטיסים, המפנים לטבלה 2.1.
    it: γM0 = 1,0 per la resistenza della sezione (trazione, taglio, flessione) e γM1 = 1,0 per l'instabilità. Sono i valori usuali delle schede, che rimandano alla tabella 2.1.
    zh-Hant: 斷面強度（受拉、剪力、彎矩）用 γM0 = 1.0，挫屈用 γM1 = 1.0。這是設計卡的常用值，出處為表 2.1。
    zh-Hans: 截面承载力（受拉、受剪、受弯）用 γM0 = 1.0，稳定（屈曲）用 γM1 = 1.0。这是设计卡的常用值，出处为表 2.1。
  values: [{name: gamma_m0, value: 1.0}, {name: gamma_m1, value: 1.0}]
  keywords:
    en: cross-section, buckling, column, beam, yield, bending, compression, typical, design cards
    he: חתך, קריסה, עמוד, קורה, כניעה, כפיפה, לחיצה, בדרך כלל
    it: sezione, instabilità, colonna, trave, snervamento, flessione, compressione, tipico
    zh-Hant: 斷面, 挫屈, 柱, 梁, 降伏, 彎曲, 受壓, 通常

joint-factor:
  locator: connection cards, general notes
  about: [steel_bolt, fillet_weld]
  title: {en: Partial factor γM2 for bolts and welds, he: מקדם הבטיחות החלקי γM2 לברגים ולריתוכים, it: Coefficiente parziale γM2 di bulloni e saldature, zh-Hant: 螺栓與銲道的分項係數 γM2, zh-Hans: 螺栓与焊缝的分项系数 γM2}
  text:
    en: γM2 = 1.25 for bolts, welds and bearing, and for rupture of a net section.
    he: γM2 = 1.25 לברגים, לריתוכים ולמעיכה, וגם לקריעת חתך נטו.
    it: γM2 = 1,25 per bulloni, saldature e rifollamento, e per la rottura della sezione netta.
    zh-Hant: 螺栓、銲道、承壓及淨斷面斷裂都用 γM2 = 1.25。
    zh-Hans: 螺栓、焊缝、孔壁承压及净截面断裂都用 γM2 = 1.25。
  values: [{name: gamma_m2, value: 1.25}]
  keywords:
    en: steel connections, joints, bearing, net section, punching, welded, bolted, design cards
    he: מחברים, חיבורי פלדה, מעיכה, חתך נטו, חדירה, מרותך
    it: collegamenti in acciaio, unioni, rifollamento, sezione netta, punzonamento, saldate
    zh-Hant: 鋼結構, 接合, 連接, 承壓, 淨斷面, 沖剪, 焊接

slip-partial-factor:
  locator: bolts card, 3.9.1
  about: [steel_bolt]
  title: {en: Partial factor γM3 for slip, he: מקדם הבטיחות החלקי γM3 להחלקה, it: Coefficiente parziale γM3 per lo scorrimento, zh-Hant: 抗滑的分項係數 γM3}
  text:
    en: γM3 = 1.25 for slip at the ultimate limit state, and γM3,ser = 1.1 in service (EN 1993-1-8 Table 2.1).
    he: γM3 = 1.25 להחלקה במצב גבולי של הרס, ו-γM3,ser = 1.1 במצב שירות (EN 1993-1-8 טבלה 2.1).
    it: γM3 = 1,25 per lo scorrimento allo stato limite ultimo e γM3,ser = 1,1 in esercizio (EN 1993-1-8, prospetto 2.1).
    zh-Hant: 極限狀態的抗滑用 γM3 = 1.25，使用性極限狀態用 γM3,ser = 1.1（EN 1993-1-8 表 2.1）。
  values: [{name: gamma_m3, value: 1.25}, {name: gamma_m3_service, value: 1.1}]
  keywords:
    en: preloaded bolts, slip resistance, serviceability, SLS, ULS
    he: ברגים דרוכים, חיבור חיכוך, שירות, הרס
    it: bulloni precaricati, ad attrito, esercizio, SLE, SLU
    zh-Hant: 摩阻型, 高強螺栓, 正常使用, 極限狀態

partial-factors:
  locator: basic design values, Table 2.1
  about: [steel]
  title: {en: All the partial safety factors for steel, he: כל מקדמי הבטיחות החלקיים לפלדה, it: Tutti i coefficienti parziali dell'acciaio, zh-Hant: 鋼結構的各項分項係數}
  text:
    en: The cards refer to Table 2.1. γM0 = 1.0 (cross-sections), γM1 = 1.0 (buckling), γM2 = 1.25 (bolts, welds, bearing, net sections), γM3 = 1.25 (slip).
    he: הכרטיסים מפנים לטבלה 2.1. γM0 = 1.0 (חתך), γM1 = 1.0 (קריסה), γM2 = 1.25 (ברגים, ריתוכים, מעיכה, חתך נטו), γM3 = 1.25 (החלקה).
    it: Le schede rimandano alla tabella 2.1. γM0 = 1,0 (sezioni), γM1 = 1,0 (instabilità), γM2 = 1,25 (bulloni, saldature, rifollamento, sezioni nette), γM3 = 1,25 (scorrimento).
    zh-Hant: 設計卡指向表 2.1：γM0 = 1.0（斷面）、γM1 = 1.0（挫屈）、γM2 = 1.25（螺栓、銲道、承壓、淨斷面）、γM3 = 1.25（抗滑）。
  values: [{name: gamma_m0, value: 1.0}, {name: gamma_m1, value: 1.0}, {name: gamma_m2, value: 1.25}]
  keywords:
    en: γM0, γM1, γM2, which table, where, find, refer, list, each, table 2.1
    he: איזו טבלה, איפה, מוצאים, מפנים, רשימה, טבלה 2.1
    it: quale tabella, dove, trovo, rimandano, elenco, prospetto
    zh-Hant: 哪個表, 哪張表, 哪裡, 查, 分別, 表2.1
