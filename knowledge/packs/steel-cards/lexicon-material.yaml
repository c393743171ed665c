# Steel grades, partial factors, and what the cards leave out.
structural_steel:
  kind: subject
  is_a: [steel]
  label: {en: structural steel, he: פלדת מבנים, it: acciaio da carpenteria, zh-Hant: 結構鋼}
  patterns:
    - match: '(?<![a-z]'')s[ -]?(235|275|355)(?: ?(?:jrg2|jr|j0|jo|j2\+n|j2|k2)h?)?'
      gives: {steel_grade: 'S\1'}
    - match: 's-?450(?: ?j0)?'
      gives: {steel_grade: S450}
    - match: '(?:steel|grade|acciaio|[ובמ]?ה?פלד[הת](?: רגילה| מסוג)?|材質|鋼材) ?(235|275|355)(?! ?(?:mm|cm|kn|mpa|x))'
      gives: {steel_grade: 'S\1'}
    - {match: 'fe ?360[bcd]?', gives: {steel_grade: S235}}
    - {match: 'fe ?430[bcd]?', gives: {steel_grade: S275}}
    - {match: 'fe ?510[bcd]?', gives: {steel_grade: S355}}
    # Other grades are read only to be declined.
    - match: '(s(?:185|420|460|550|690|700|890|960)(?:[nmq][lc]?|j[r02])?|s(?:275|355)(?:[nm][lc]?|j[02]w|w)|s\d{3}gd|q[ -]?(?:195|215|235|275|345|355|390|420|460)[a-e]?|s[nms][ -]?(?:400|490|520|540|570)[abc]?|a-?(?:36|572|992|500)|st ?(?:37|44|52)|16mn)'
      gives: {steel_grade: '\1'}
    - match: '(?:[ובמ]?ה?פלד[הת]|steel|acciaio) (37|44|52)(?! ?(?:mm|cm|kn|x|מ|ס|ק|ט))'
      gives: {steel_grade: 'St\1'}
steel:
  any: EC3, EN1993, "1225", haldor
  en: eurocode 3, design card, steel card, metal frame, steel design card, the card, the cards
  it: eurocodice 3, carpenteria, metallica, metallico, acciai, scheda acciaio, schede acciaio, le schede,
    sulle schede, nelle schede, dalle schede, delle schede
  he: הל דור, הלדור, יורוקוד 3, כרטיס תכן, כרטיסי תכן, כרטיס, קונסטרוקציה, כרטיסי הפלדה, כרטיסים
  zh: 設計卡, 歐規3, 設計卡片, 卡片
  patterns:
    - match: '(?:si|is|ת"י|תי|תקן(?: ישראלי)?) ?-?1225'
# Words that ask what a rule says, and not for a figure.
formula_word:
  is_a: [explain]
  en: formula, formulas, formulae, equation, expression
  it: formula, formule, equazione, espressione
  he: נוסחה, נוסחת, נוסחאות, נוסחא, משוואה, משוואת, משוואות
  zh: 公式, 算式, 計算式
place_in_code:
  is_a: [explain]
  en: clause, which table, what table, which chapter, where do i find, where can i find, where is, where are, where in
  it: paragrafo, che tabella, quale tabella, quale punto, che punto, dove trovo, dove si trova, dove sono
  he: סעיף, איזה פרק, איזו טבלה, איזה טבלה, איפה מוצאים, איפה אני מוצא, מאיפה לוקחים
  zh: 條文, 哪一節, 哪節, 哪條, 哪個表, 哪張表, 哪裡查, 去哪查, 在哪查
further_checks:
  is_a: [explain]
  en: what else, anything else, besides, apart from, other checks, further checks, additional checks, watch out for,
    need to check, have to check, should i check, must i check, say to check, tell me to check, what checks,
    which checks
  it: cos'altro, cosa altro, che altro, oltre a, oltre al, oltre alla, altre verifiche, quali verifiche,
    che verifiche, devo verificare anche, serve verificare, va verificat*, bisogna verificare
  he: מה עוד, למה עוד, חוץ מ, בדיקות נוספות, אילו בדיקות, איזה בדיקות, לשים לב, מלבד, מה צריך לבדוק, צריך לבדוק,
    חייבים לבדוק, חייב לבדוק
  zh: 除了, 還要檢查, 還要檢核, 還要驗算, 還需要檢查, 還需要驗算, 還得, 提醒, 要不要檢核, 要不要驗算, 需不需要檢核, 需不需要驗算, 還要不要, 兩個條件, 哪些條件, 什麼條件
card_wording:
  is_a: [explain]
  en: card says, cards say, card gives, card lists, card shows, card has, card calls, card prints, hebrew card,
    english card, cards say to, card say
  it: scheda dice, schede dicono, scheda riporta, scheda rimanda, scheda ebraica, in ebraico
  he: בכרטיס כתוב, כתוב בכרטיס, בכרטיס רשום, רשום בכרטיס, הכרטיס אומר, הכרטיס מפנה, בכרטיס מופיע, מה הכוונה,
    בכרטיס בעברית, הכרטיס בעברית, הכרטיס העברי, בכרטיס העברי, בכרטיס באנגלית
  zh: 卡上寫, 卡片上寫, 卡寫, 卡上說, 希伯來文
which_factor:
  is_a: [explain]
  patterns:
    - match: '(?:which|what|what.s|whats|quale?|che|quanto vale|איזה|מה|מהו|כמה)(?= (?:is |the |il |e il |זה )?(?:gamma|γ|ה?גא?מ[אה]))'
steel_grade:
  label: {en: steel grade, he: סוג הפלדה, it: acciaio, zh-Hant: 鋼材等級, zh-Hans: 钢材牌号}
steel_thickness:
  label: {en: thickness, he: עובי, it: spessore, zh-Hant: 厚度}
  any: tp
  means: [thick, plate thick, steel_plate thick]
  hints: [plate, steel_plate, structural_steel plate, structural_steel steel_plate, structural_steel, flange]
  patterns:
    - match: '(\d{1,2}) ?個厚'
      gives: {steel_thickness: '\1 mm'}
grade_strengths:
  label: {en: strengths, he: חוזקים, it: resistenze, zh-Hant: 強度}
  hints: [structural_steel capacity, steel capacity, steel properties]
properties:
  en: properties, property, data, specs, parameters
  it: proprietà, caratteristiche, dati
  he: תכונות, נתונים, נתוני, מאפיינים
  zh: 性質, 特性, 參數, 性能, 數據
design_yield_strength:
  label: {en: design yield strength fyd, he: חוזק כניעה לתכן fyd, it: tensione di progetto fyd, zh-Hant: 降伏強度設計值 fyd, zh-Hans: 屈服强度设计值 fyd}
  any: fyd
epsilon:
  label: ε
  any: ε, epsilon
  he: אפסילון
shear_modulus:
  label: {en: shear modulus G, he: מודול גזירה G, it: modulo di taglio G, zh-Hant: 剪力模數 G, zh-Hans: 剪切模量 G}
  en: shear modulus
  it: modulo di taglio, modulo tangenziale, modulo di elasticità tangenziale
  he: מודול גזירה
  zh: 剪力模數, 剪切模量, 剪變模量, 剪切模數
gamma_m0:
  label: γM0
  any: γM0, gammaM0, gM0, yM0, γMo, gamma0
  he: גמא m0, גאמה m0
  means: [partial_factor unless steel_bolt fillet_weld thread]
gamma_m1:
  label: γM1
  any: γM1, gammaM1, gM1, yM1
  he: גמא m1, גאמה m1
gamma_m2:
  label: γM2
  any: γM2, gammaM2, gM2, yM2
  he: גמא m2, גאמה m2
  hints: [partial_factor]
gamma_m3:
  label: γM3
  any: γM3, gammaM3, gM3, yM3, γM3ser, gammaM3ser
  he: גמא m3, גאמה m3
ntc:
  label: NTC 2018
  any: NTC, NTC2018, NTC18, NTC08
  en: italian factors, italian code, italian annex, italian national annex, in italy
  it: coefficienti italiani, normativa italiana, norma italiana, norme tecniche, annesso italiano, in italia
  he: תקן איטלקי
  zh: 義大利規範, 意大利規範
service_load:
  label: {en: service load, he: עומס שירות, it: carico di esercizio, zh-Hant: 使用載重, zh-Hans: 荷载标准值}
  en: serviceability, characteristic load, not factored, real load
  it: carico caratteristico, carichi caratteristici, non fattorizzat*, non amplificat*, non maggiorato, senza coefficienti
  he: עומס אופייני, לא מוכפל, בלי מקדמים, ללא מקדמים, לפני מקדמים
  zh: 未乘係數, 沒乘係數, 未因數化, 正常使用, 使用性
  means: [allowable]
  hints: [dead, live]
design:
  any: MEd, MyEd, MzEd, FvEd, FtEd, qEd
  it: amplificat*, già maggiorato
  he: כולל מקדמים, אחרי מקדמים, עם מקדמים, מותר לתכן
  zh: 已乘係數, 係數化, 已含係數
  means: [ultimate_limit_state]
own_weight_included:
  en: including self weight, incl self weight, includes self weight, self weight included, including own weight,
    including its own weight, inc self weight
  it: peso proprio incluso, peso proprio compreso, compreso il peso proprio, incluso il peso proprio,
    compreso peso proprio, incluso peso proprio
  he: כולל משקל עצמי
  zh: 含自重, 已含自重, 包含自重, 包括自重
applied_load:
  label: {en: load, he: עומס, it: carico, zh-Hant: 載重, zh-Hans: 荷载}
  hints: [load, axial, force_symbol]
force_symbol:
  any: NEd, NSd, FEd, PEd
  symbols: n, f, p
any_force:
  label: {en: load, he: עומס, it: carico, zh-Hant: 載重, zh-Hans: 荷载}
  means: [load, shear, tension, force_symbol]
beam_reaction:
  is_a: [shear]
  en: end reaction, beam reaction, beam's reaction
  it: reazione della trave
  he: ריאקציה של הקורה, ריאקציית הקורה
  zh: 梁端反力
# Unlike `tension`, it leaves out hanging and the letter N, which on a member mean other things.
tensile_force:
  label: {en: tension, he: מתיחה, it: trazione, zh-Hant: 拉力}
  any: NtEd
  en: tension, tensile, pull, pulling, pulled, uplift, stretch, stretched
  it: trazione, tiro, teso, tesa, tira, tirare, tirato, tirarlo, tirarla, stirare, tirata con, tirato con
  he: מתיחה, משיכה, מתוח, מושך, נמשך, למשוך, מושכים, מושכת, נמשכת, למתוח, מתוחה
  zh: 拉, 拉力, 抗拉, 受拉, 張力, 軸拉, 抗拉力, 軸拉力, 抗拉強度, 拉得住, 往外拉, 直拉
shear:
  any: FvEd, VzEd
  symbols: fv
tension:
  any: FtEd
  symbols: ft
  zh: 抗拉強度
load_kind:
  label: {en: kind of load, he: סוג העומס, it: tipo di sollecitazione, zh-Hant: 受力型式, zh-Hans: 受力类型}
along_load:
  label: {en: along the load, he: בכיוון הכוח, it: nella direzione del carico, zh-Hant: 沿受力方向}
  en: along the load, along the force, in the direction of load, in the direction of the load, in the load direction,
    in the direction of the force, load direction, parallel to the load, parallel to the force, parallel to load,
    in line with the load, lengthwise, longitudinal*
  it: direzione del carico, direzione della forza, direzione dello sforzo, direzione del tiro, lungo il carico,
    lungo la forza, parallel* al carico, parallel* alla forza, parallel* allo sforzo, longitudinal*
  he: בכיוון הכוח, בכיוון העומס, בכיוון הכח, לאורך הכוח, במקביל לכוח, מקביל לכוח, מקביל לעומס, אורכי
  zh: 受力方向, 沿受力方向, 順力, 順受力方向, 平行受力方向, 平行於受力方向, 內力方向, 沿力, 縱向
across_load:
  label: {en: across the load, he: בניצב לכוח, it: trasversale al carico, zh-Hant: 垂直於受力方向}
  en: across the load, across the force, perpendicular to the load, perpendicular to the force, perpendicular to load,
    at right angles, square to the load, crosswise, transverse*, across, perpendicular
  it: perpendicolar* al carico, perpendicolar* alla forza, perpendicolar* allo sforzo, ortogonal* al carico,
    ortogonal* alla forza, ortogonal* allo sforzo, trasversal*, perpendicolare, ortogonale, di traverso
  he: ניצב לכוח, ניצב לעומס, ניצב לכיוון הכוח, ניצבים לכוח, מאונך לכוח, מאונך לכיוון הכוח, רוחבי, ניצב, לרוחב, מאונך
  zh: 垂直受力方向, 垂直於受力方向, 垂直於力, 垂直內力方向, 與受力方向垂直, 橫向, 垂直, 垂直方向
other_metal:
  label: {en: a metal other than structural steel, he: מתכת שאינה פלדת מבנים, it: un metallo diverso dall'acciaio da carpenteria, zh-Hant: 結構鋼以外的金屬}
  en: aluminium, aluminum, cast iron, wrought iron, corten, hardox, brass
  it: alluminio, ghisa, ferro battuto, corten, ottone
  he: אלומיניום, ברזל יצוק, יציקת ברזל, קורטן
  zh: 鋁, 鋁合金, 鑄鐵, 耐候鋼
cold_formed:
  label: {en: cold-formed steel, he: פלדה מעוצבת בקור, it: profili formati a freddo, zh-Hant: 冷彎型鋼}
  en: cold formed, cold rolled, light gauge
  it: formato a freddo, piegato a freddo, sagomato a freddo, pressopiegato
  he: מעוצב בקור, מכופף בקור, פח מכופף, דק דופן
  zh: 冷彎, 冷軋, 薄壁, 輕型鋼
altered_steel:
  label: {en: a strengthened or composite member, he: רכיב מחוזק או מרוכב, it: un elemento rinforzato o composto, zh-Hant: 補強或組合構件}
  en: composite beam, haunched, tapered, plate girder, built up section, curved beam
  it: trave composta, trave mista, rastremat*, trave calandrata, calastrellat*
  he: קורה מרוכבת, חתך משתנה
  zh: 組合梁, 合成梁, 變斷面, 變截面, 格構柱
notched:
  en: with the torch, torched, nicked, grinder slipped, took a bite
  it: col flex, flessibile è scappato
  he: עם מבער
  zh: 砂輪機切, 用火割
