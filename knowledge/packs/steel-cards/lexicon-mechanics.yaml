# Forces, members and sections, whatever they are made of.
bending:
  label: {en: bending, he: כפיפה, it: flessione, zh-Hant: 彎曲}
  en: bending, flexure, flexural, bend
  it: flessione, flettente, flessionale, inflessa
  he: כפיפה, כיפוף
  zh: 彎曲, 抗彎, 受彎, 撓曲, 彎
moment:
  label: {en: moment, he: מומנט, it: momento, zh-Hant: 彎矩}
  any: MEd, MSd, MyEd, Mmax
  symbols: my, m
  en: moment, bending moment, bm
  it: momento, momento flettente
  he: מומנט, מומנט כפיפה
  zh: 彎矩, 力矩
compression:
  label: {en: compression, he: לחיצה, it: compressione, zh-Hant: 軸壓力}
  any: NcEd
  en: compression, compressive, compressed, axial compression, push, pushing down, squashed, pushing, pressing down,
    bearing down, crush, crushing, axial push
  it: compressione, compresso, compressa, carico di punta, pressoflessione, presso flessione, di punta, spinge,
    schiacciamento, comprimere, in compressione
  he: לחיצה, לחוץ, לחוצה, דחיסה, לוחץ, לוחצת, נלחץ, דחוס
  zh: 壓, 軸壓, 軸壓力, 受壓, 抗壓, 壓力, 軸心受壓, 軸向壓力, 壓彎構件, 頂壓, 承壓力
stress:
  label: {en: stress, he: מאמץ, it: tensione, zh-Hant: 應力}
  en: stress
  it: tensione
  he: מאמץ, מאמצים
  zh: 應力
axial:
  en: axial, axially
  it: assiale, sforzo normale
  he: צירי, צירית
  zh: 軸向, 軸力, 軸心
buckling:
  label: {en: buckling, he: קריסה, it: instabilità, zh-Hant: 挫屈, zh-Hans: 屈曲}
  en: buckling, buckle, stability, flexural buckling, bow out, bows out, fold up, strut capacity
  it: instabilità, stabilità, carico di punta, sbanda, sbandamento, instabilizza*, inflessione, buckling, si incurva,
    ingobbarsi, sbandare
  he: קריסה, קריסת, יקרוס, תקרוס, קורס, יציבות, להתקפל, יתקפל, לקרוס
  zh: 挫屈, 屈曲, 失穩, 穩定, 挫曲, 壓屈, 整體穩定, 穩定性, 壓垮, 壓到彎
beam:
  label: {en: beam, he: קורה, it: trave, zh-Hant: 梁}
  en: beam, girder, lintel
  it: trave, travi, architrave
  he: קורה, קורת, קורות
  zh: 梁, 樑
column:
  label: {en: column, he: עמוד, it: colonna, zh-Hant: 柱}
  en: column, post, stanchion, pillar, strut, prop, upright, colum
  it: colonna, pilastro, montante, puntello, puntone, palo, pali, ritto, piantana
  he: עמוד, עמודים, מוט לחוץ
  zh: 柱, 柱子, 立柱, 壓桿, 支柱, 鋼柱, 钢柱
tie:
  label: {en: tension member, he: מוט מתוח, it: tirante, zh-Hant: 受拉構件}
  en: tie, tie bar, hanger, tension member
  it: tirante, catena, pendino, asta tesa
  he: מותחן, מוט מתוח, מוט מתיחה, מתלה
  zh: 拉桿, 吊桿, 繫桿, 受拉構件
cantilever:
  is_a: [fixed_ends]
  label: {en: cantilever, he: זיז, it: mensola, zh-Hant: 懸臂}
  en: cantilever, cantilevered, flagpole, free standing, freestanding, sticks out, sticking out, projects from the wall
  it: mensola, sbalzo, a bandiera, sporge dal muro, che sporge
  he: זיז, זיזית, זיזי, קונזולה, קונסולה, קונזולי, שלוחה
  zh: 懸臂, 懸挑, 挑梁, 伸出去, 從牆上伸出, 從牆伸出, 凸出去, 那頭懸空, 一頭懸空, 一端懸空, 外端懸空
distributed:
  label: {en: distributed load, he: עומס מפורס, it: carico distribuito, zh-Hant: 均佈載重, zh-Hans: 均布荷载}
  any: UDL
  en: distributed, uniformly, uniform load, evenly, spread, along its length, along the span, over the span,
    over its length, evenly spread
  it: distribuito, ripartito, uniformemente, carico uniforme, lungo la trave, su tutta la trave, ripartiti
  he: מפורס, מפורש, מחולק, מפולג, עומס אחיד, לאורך הקורה, בפריסה אחידה, פרוס, מפוזר
  zh: 均佈, 均布, 均勻, 分佈, 分布, 滿跨, 滿布, 滿佈
line_load:
  label: {en: line load, he: עומס קווי, it: carico lineare, zh-Hant: 線載重, zh-Hans: 线荷载}
  symbols: q, w
  en: line load
  it: carico lineare
  he: עומס קווי
  zh: 線載重, 線荷載
  means: [distributed]
  hints: [load]
point_load:
  label: {en: point load, he: עומס מרוכז, it: carico concentrato, zh-Hant: 集中載重, zh-Hans: 集中荷载}
  en: point load, concentrated, central load
  it: concentrato, puntuale, carico concentrato
  he: מרוכז, נקודתי, כוח מרוכז, עומס מרוכז, עומס נקודתי, כוח נקודתי, כח מרוכז
  zh: 集中, 集中力, 點載重, 點荷載
midway:
  en: midspan, mid span, mid height, midheight, mid length, mid point, midpoint, halfway, half way, half height, middle,
    centre, center
  it: mezzeria, metà, metà altezza, metà luce, al centro, in mezzo
  he: באמצע, אמצע, במרכז, חצי הגובה, מחצית
  zh: 跨中, 中點, 中央, 正中, 一半, 半高, 中間
elastic:
  en: elastic
  it: elastico
  he: אלסטי
  zh: 彈性
plastic:
  en: plastic
  it: plastico
  he: פלסטי
  zh: 塑性
second_moment:
  label: {en: second moment of area I, he: מומנט אינרציה I, it: momento d'inerzia I, zh-Hant: 慣性矩 I}
  any: Iy, Iz, Ix, Iyy, Izz, Ixx, Jx, Jy
  en: second moment, second moment of area, moment of inertia, inertia
  it: inerzia, momento d'inerzia, momento di inerzia
  he: אינרציה, מומנט אינרציה, מומנט התמד, מומנט אינרצייה
  zh: 慣性矩, 斷面二次矩, 截面慣性矩, 二次矩, 轉動慣量
section_modulus:
  label: {en: section modulus W, he: מודול חתך W, it: modulo di resistenza W, zh-Hant: 斷面模數 W, zh-Hans: 截面模量 W}
  any: Wx, Wy, Wz, Weff
  symbols: w
  en: section modulus, modulus
  it: modulo di resistenza, modulo resistente, modulo
  he: מודול חתך, מודול התנגדות, מומנט התנגדות, מודול
  zh: 斷面模數, 截面模量, 截面模數, 斷面係數, 抵抗矩, 模數, 模量
elastic_modulus:
  label: {en: modulus of elasticity E, he: מודול אלסטיות E, it: modulo elastico E, zh-Hant: 彈性模數 E, zh-Hans: 弹性模量 E}
  en: modulus of elasticity, young's modulus, youngs modulus, elastic modulus, e modulus
  it: modulo elastico, modulo di young, modulo di elasticità
  he: מודול אלסטיות, מודול יאנג
  zh: 彈性模數, 彈性模量, 楊氏模數, 楊氏模量, 楊氏係數, 彈性係數
yield_strength:
  label: {en: yield strength fy, he: חוזק כניעה fy, it: tensione di snervamento fy, zh-Hant: 降伏強度 fy, zh-Hans: 屈服强度 fy}
  any: fy, fyk
  en: yield, yield strength, yield stress, yield point, yields, yielding, starts to give
  it: snervamento, tensione di snervamento, snerva, si snerva, snervare, limite elastico
  he: כניעה, חוזק כניעה, מאמץ כניעה, גבול כניעה, נזילה, נכנע, נכנעת, מתחילה לזרום
  zh: 降伏, 屈服, 降伏強度, 屈服強度, 降伏應力, 屈服點, 降伏點, 降伏值, 屈服值
ultimate_strength:
  label: {en: ultimate strength fu, he: חוזק קריעה fu, it: tensione di rottura fu, zh-Hant: 抗拉強度 fu}
  any: fu, fuk, ftk, UTS
  en: ultimate strength, tensile strength, ultimate tensile strength, ultimate stress, ultimate tensile, breaks at,
    break at, snaps at, fracture, rupture
  it: rottura, tensione di rottura, resistenza a rottura, resistenza ultima, rottura dell'acciaio,
    tensione di rottura dell'acciaio, si rompe, rompe, si spezza
  he: קריעה, חוזק קריעה, חוזק כשל, חוזק מתיחה, חוזק שבר, חוזק הרס, נקרע, נקרעת, מאמץ קריעה, מאמץ שבר
  zh: 抗拉強度, 極限強度, 拉伸強度, 極限抗拉強度, 斷裂強度, 抗拉極限, 拉斷, 拉到斷, 破斷
  hints: [ultimate]
partial_factor:
  any: γM, gammaM, γ, gamma
  en: partial factor, partial safety factor, safety factor, material factor
  it: coefficiente parziale, coefficiente di sicurezza
  he: מקדם בטיחות, מקדם חלקי, מקדם ביטחון, גמא, גאמה
  zh: 分項係數, 安全係數, 部分係數, 材料係數, 分項安全係數
needed:
  en: required, needed, necessary, do i need, do we need, should it be, must it be, have to be
  it: necessari*, richiest*, occorre, mi serve, ci vuole, deve essere
  he: דרוש, דרושה, נדרש, נחוץ, צריך להיות, אני צריך
  zh: 需要, 所需, 需, 要多
