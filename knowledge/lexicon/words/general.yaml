# Terms that every subject uses.
# A figure beside a measure has that role, so a tool with no such field leaves the figure alone.
measure: {}
minimum:
  en: minimum, min, least, at least, smallest, closest, how close, lowest, shortest, minimal, thinnest, shallowest,
    nearest, how near, how thin, lower limit
  it: minim*, min, almeno, più piccol*, più corto, più basso, quanto vicino
  he: מינימום, מינימלי, מינימאלי, מזערי, לפחות, הכי קטן, הכי קרוב, הקטן ביותר, הכי נמוך, מינ', מינימלית, מזערית,
    הכי קצר, הכי דק, הקטנה ביותר, כמה קרוב, לכל הפחות
  zh: 最小, 最少, 至少, 最低, 最近, 起碼, 最短, 最薄, 最淺, 下限, 多近
maximum:
  en: maximum, max, at most, largest, biggest, longest, highest, up to, maximal, greatest, heaviest, deepest, thickest,
    widest
  it: massim*, max, al massimo, più grande, più lungo, più alto
  he: מקסימום, מקסימלי, מקסימאלי, מרבי, מירבי, הכי גדול, לכל היותר, מקס', מקסימלית, מרבית, הכי ארוך, הכי הרבה,
    הגדול ביותר
  zh: 最大, 最多, 最高, 最長, 最深, 最厚, 最重, 頂多
diameter:
  label: {en: diameter, he: קוטר, it: diametro, zh-Hant: 直徑}
  any: ø, dia
  symbols: d
  en: diameter, diam, diametre, phi
  it: diametro, fi, diam
  he: קוטר, קטרים, קוטרו
  zh: 直徑, 徑, 口徑
dimension:
  en: size, how big, dimension, what size, which size
  it: misura, taglia, dimensione, grandezza, formato, che misura
  he: גודל, מידה, מידת, מידות, גדלים, איזה גודל, איזו מידה, איזה מידה
  zh: 尺寸, 規格, 多大, 號, 幾號, 大小, 多粗, 多大的, 多大尺寸, 什麼尺寸, 什麼規格, 哪種尺寸, 用多大, 選多大
depth:
  label: {en: depth, he: עומק, it: profondità, zh-Hant: 深度}
  en: depth, deep, deeper, dpth, how deep,
    stopped the holes at, stopped the hole at, stopped drilling at, holes stop at
  it: profondità, prof, profond*
  he: עומק, עמוק, עמוקה
  zh: 深, 深度, 多深, 深淺
length:
  is_a: [measure]
  label: {en: length, he: אורך, it: lunghezza, zh-Hant: 長度}
  symbols: l
  en: length, long, lenght, lgth
  it: lunghezza, lungo, lunga, lunghi, lunghe, lungh
  he: אורך, ארוך, אורכו, ארוכה
  zh: 長, 長度, 多長
width:
  is_a: [measure]
  label: {en: width, he: רוחב, it: larghezza, zh-Hant: 寬度}
  symbols: b
  en: width, wide, widht, breadth
  it: larghezza, largo, larga, larghi, largh
  he: רוחב, רוחבו
  zh: 寬, 寬度, 多寬
height:
  is_a: [measure]
  label: {en: height, he: גובה, it: altezza, zh-Hant: 高度}
  en: height, high, tall, heigth
  it: altezza, alto, alta
  he: גובה, גובהו
  zh: 高, 高度, 多高
thick:
  symbols: t, h
  en: thickness, thick, thk, thikness, thicker
  it: spessore, spesso, spessa, sp, spess
  he: עובי, עבה, עוביו, עוביה
  zh: 厚, 厚度, 多厚
distance:
  en: distance, dist, how far
  it: distanza, dista, quanto lontano
  he: מרחק, כמה רחוק
  zh: 距, 距離, 離, 多遠
area:
  label: {en: area, he: שטח, it: area, zh-Hant: 面積}
  en: area
  it: area, superficie
  he: שטח
  zh: 面積, 佔地面積, 占地面積
hole:
  en: hole, borehole
  it: foro, fori, buco, buchi
  he: חור, חורים, קדח, קדחים
  zh: 孔, 洞, 孔洞, 孔位
centres:
  any: c/c, ctrs, crs, "@"
  symbols: s
  en: spacing, spaced, centres, centers, apart, centre to centre, centre distance, center distance, center to center,
    on centre, on center, between them, from each other
  it: interasse, passo, distanziat*, tra loro, fra loro, l'uno dall'altro, uno dall'altro, una dall'altra, tra di loro, fra di loro, l'una dall'altra
  he: מרווח, רווח, ביניהם, פסיעה, ריווח, מרכז למרכז, ציר לציר, אחד מהשני, זה מזה
  zh: 間距, 間隔, 中心距, 相距, 隔, 心距, 中距, 相隔
count:
  patterns:
    # Elsewhere "coppia di" is a torque.
    - match: 'coppia di(?= (?:barre|ferri|tassell|ancorant|bullon|viti|m ?\d|adit|hilti|h[isdku]))'
      gives: {count: 2 pcs}
  symbols: n
  en: number of, quantity, qty
  it: numero, quantità
  he: מספר, כמות
  zh: 數量, 個數
row:
  en: row
  it: fila, file
  he: שורה, שורות
  zh: 排, 列
factor:
  en: factor, coefficient, multiplier, coeff
  it: coefficiente, fattore, coeff, moltiplicatore
  he: מקדם, פקטור
  zh: 係數, 因數, 因子
temperature:
  label: {en: temperature, he: טמפרטורה, it: temperatura, zh-Hant: 溫度}
  en: temperature, temp, ambient
  it: temperatura, temp
  he: טמפרטורה, טמפ
  zh: 溫度, 氣溫, 室溫, 環境溫度
  hints: [concrete long_term]
angle:
  label: {en: angle, he: זווית, it: angolo, zh-Hant: 角度}
  en: angle, inclined, angled
  it: inclinato, inclinazione
  he: זווית, זוית
  zh: 角度, 夾角
load:
  label: {en: load, he: עומס, it: carico, zh-Hant: 載重, zh-Hans: 荷载}
  en: load, force, loaded
  it: carico, carichi, forza, sforzo, sollecitazione, sollecitato, caricato
  he: עומס, כוח, כח, כוחות, העמסה, מועמס
  zh: 載重, 荷載, 荷重, 受力, 力, 載荷, 負載, 負荷, 外力
capacity:
  en: capacity, resistance, strength, hold, take, carry, carries, good for, resist, rated, withstand, bear, handle,
    how strong, rating, load bearing
  it: resistenza, portata, tiene, tengono, porta, portano, regge, reggono, resiste, resistente, capacità, tenuta,
    sopporta, sopportare, reggere, tenere, portare, resistono, resistere, capacità portante
  he: תסבולת, חוזק, מחזיק, יחזיק, יחזיקו, להחזיק, לוקח, סוחב, נושא, התנגדות, תחזיק, לשאת, יישא, סובל, כושר נשיאה, לסחוב
  zh: 強度, 承載, 承載力, 承受, 撐, 撐得住, 抗力, 扛, 承重, 承載能力, 耐受, 吃得住, 扛得住, 受得了, 頂得住, 撐得了
tension:
  label: {en: tension, he: מתיחה, it: trazione, zh-Hant: 拉力}
  any: NEd, NSd, Nua
  symbols: n
  en: tension, tensile, pull, pulling, pull out, pullout, uplift, hang, hanging, hung, suspended, withdrawal, tensil,
    pull off, tention
  it: trazione, tiro, estrazione, strappo, appeso, appesa, appendere, tira, tirare, sfilamento, sospeso, appendo
  he: שליפה, מתיחה, משיכה, לתלות, תלוי, תולה, תלייה, תליה, תלויה, תולים, מושך, נמשך
  zh: 拉, 拉力, 抗拉, 拉拔, 抗拔, 拉拔力, 受拉, 上拔, 吊掛, 張力, 拔力, 拉出, 懸掛, 懸吊, 抗拉力, 抗拔力
shear:
  label: {en: shear, he: גזירה, it: taglio, zh-Hant: 剪力}
  any: VEd, VSd, Vua
  symbols: v
  en: shear, sideways, sheer, lateral load, side load
  it: taglio, tagliante, sforzo di taglio
  he: גזירה, כוח גזירה, גזרה
  zh: 剪, 剪力, 抗剪, 受剪, 剪切, 剪切力, 抗剪力, 側向力, 橫向力
combined:
  label: {en: combined loads, he: עומס משולב, it: verifica combinata, zh-Hant: 組合受力}
  en: combined, together, interaction, at the same time, at once, simultaneous*, combination, combo, concurrent*
  it: combinat*, insieme, interazione, contemporane*, allo stesso tempo, simultane*
  he: משולב, ביחד, יחד, שילוב, אינטראקציה, בו זמנית, בו זמני, באותו זמן
  zh: 組合, 同時, 一起, 互制, 複合, 合併, 共同作用, 聯合作用, 交互作用, 壓彎穩定, 壓彎構件, 壓彎驗算
utilisation:
  label: {en: utilisation, he: ניצולת, it: utilizzo, zh-Hant: 使用率, zh-Hans: 利用率}
  en: utilisation, utilization, unity check, utilised, utilized, usage ratio, demand capacity ratio
  it: sfruttamento, tasso di lavoro, grado di utilizzo, percentuale di utilizzo
  he: ניצולת, אחוז ניצול, ניצול, נצילות
  zh: 使用率, 利用率, 比值, 應力比
basis:
  label: {en: kind of value, he: סוג הערך, it: tipo di valore, zh-Hant: 數值類別}
design:
  is_a: [basis]
  label: {en: design, he: תכן, it: di progetto, zh-Hant: 設計值}
  any: ULS, SLU, NRd, VRd, NEd, VEd, NSd, VSd, LRFD
  en: design, factored
  it: progetto, fattorizzat*, di calcolo
  he: תכן, מוכפל, תיכנון
  zh: 設計, 設計值, 因數化
allowable:
  is_a: [basis]
  label: {en: allowable, he: מותר (שירות), it: ammissibile, zh-Hant: 容許值, zh-Hans: 允许值}
  any: SWL, WLL, SLS, SLE, Nrec, Vrec
  en: allowable, recommended, service, working, unfactored, permissible, safe working, safe load, weighs, weighing,
    actual load
  it: ammissibile, raccomandato, consigliato, esercizio, pesa, pesano
  he: שירות, שרות, מומלץ, עומס מותר, מותרת, המותר, עומס עבודה, שוקל, שוקלת
  zh: 容許, 允許, 建議, 推薦, 許用, 工作荷載, 工作載重, 使用荷載, 使用載重, 標準值
characteristic:
  is_a: [basis]
  label: {en: characteristic, he: אופייני, it: caratteristico, zh-Hant: 特徵值}
  any: NRk, VRk
  en: characteristic
  it: caratteristico
  he: אופייני, אופיני
  zh: 特徵, 特徵值
  patterns:
    - match: '(?:(?<=強度)|(?<=承載力))標準值'
ultimate:
  is_a: [basis]
  label: {en: ultimate, he: כשל, it: a rottura, zh-Hant: 極限值}
  en: ultimate, failure load, breaking
  it: carico di rottura, carico ultimo, carichi ultimi, resistenza ultima, valore ultimo, valori ultimi, a rottura
  he: עומס כשל, עומס הרס
  zh: 極限, 破壞荷載
stainless:
  label: {en: stainless, he: נירוסטה, it: inox, zh-Hant: 不鏽鋼}
  any: A4, A4-70, HCR, SS316, SUS316, AISI 316, 316L, inox
  patterns:
    - match: '316 ?的(?= ?m\d)'
    - match: '316 ?(?:\(a4\)|a4|ss|stainless|inox|不[鏽銹]鋼|白鐵|的?螺桿|的?牙條|的?絲桿|rods?|studs?)'
    - match: '(?:stainless(?: steel)?|inox|a4|grade|נירוסטה|פלב"מ|不[鏽銹]鋼|白鐵) ?\(?316'
    - match: '(?:(?<=m\d\d)|(?<=m8)|(?<=has-u)|(?<=rod)|(?<=מוט)|(?<=barra)) 316(?! ?(?:[km]|n\b|cm|ק|מ"?מ|公))'
  en: stainless, stainless steel, s/s
  it: inossidabile, acciaio inox
  he: נירוסטה, אל חלד, פלב"מ, נרוסטה, נירוסטא, פלדת אל חלד
  zh: 不鏽鋼, 不銹鋼, 白鐵, 高耐蝕, 高耐腐蝕
bolt_class:
  label: {en: steel class, he: דרגת פלדה, it: classe dell'acciaio, zh-Hant: 鋼材等級}
  patterns:
    - {match: '(?:(?<=class )|(?<=classe )|(?<=grade )|(?<=דרגה )|(?<=דרגת ))(4|5|8|10|12) ([689])(?! ?(?:k|mm|cm|t\b))', gives: {bolt_class: '\1.\2'}}
    - match: '(4[.,][68]|5[.,][68]|6[.,]8|8[.,]8|9[.,]8|10[.,]9|12[.,]9)'
      gives: {bolt_class: '\1'}
class:
  en: grade, class, gr
  it: classe, cl
  he: דרגה, דרגת, סוג
  zh: 級, 等級
thread:
  label: {en: size, he: קוטר, it: misura, zh-Hant: 規格}
  patterns:
    - {match: 'm([23])(4\.6|5\.8|8\.8)', gives: {thread: '\g<1>0 mm', bolt_class: '\2'}}  # "M twenty eight point eight".
    - {match: '(?:(?<=the )|(?<=sent )|(?<=using ))(6|8|1[026]|2[04])''?s', gives: {thread: '\1 mm'}}
    - match: 'm[ -]?([4-9]|\d\d)(?:''?s)?'
      gives: {thread: '\1 mm'}
next_size:
  kind: grammar
  en: next size, next size up, size up, one size up, bigger
  it: misura sopra, misura successiva, misura superiore
  he: מידה אחת יותר, הגודל הבא, המידה הבאה
  zh: 大一號
steel:
  kind: subject
  label: {en: steel, he: פלדה, it: acciaio, zh-Hant: 鋼材}
  en: steel, steelwork, structural steel
  it: acciaio, carpenteria metallica
  he: פלדה, קונסטרוקציית פלדה
  zh: 鋼, 鋼材, 鋼結構, 鋼構
timber:
  kind: subject
  label: {en: timber, he: עץ, it: legno, zh-Hant: 木材}
  en: timber, wood, wooden, lumber, softwood
  it: legno, legname, ligneo
  he: עץ, עצים, מעץ
  zh: 木, 木材, 木料, 木頭, 木構, 木結構, 實木
plate:
  label: {en: plate, he: פלטה, it: piastra, zh-Hant: 鋼板}
  en: plate, base plate, baseplate, anchor plate, fixing plate, foot plate
  it: piastra, piastrina, piastra di base, contropiastra
  he: פלטה, פלטת, פלטקה, פלטת בסיס, פלטת עיגון
  zh: 鋼板, 底板, 錨板, 基板, 底座板, 鐵板, 固定板, 後置埋板, 埋板
storey:
  kind: aside
  en: floor, level, storey, story, block no, building, room, lvl, stories
  it: piano, livello, piani, edificio, palazzo
  he: קומה, מפלס, בניין, בנין, חדר
  zh: 樓, 層, 棟, 號樓, 樓層, 幢
  patterns:
    - match: '\d+(?:st|nd|rd|th) (?:floor|store?y|level)|\d+ ?° piano'
reference_number:
  kind: aside
  en: drawing, dwg, drg, detail, revision, rev, gridline, grid line, page, item no, job no, order no, rfi, phase, plot,
    apartment no, flat no, house no, bay no, zone no
  it: disegno, elaborato, dettaglio, particolare, revisione, pagina, pag, lotto, fase, civico, picchetto
  he: תוכנית, תכנית, שרטוט, גיליון, פרט, מהדורה, מגרש, שלב, דירה מספר, הזמנה
  zh: 圖號, 圖紙, 圖說, 圖面, 詳圖, 大樣, 版次, 頁, 軸線, 標段, 工區, 戶
  patterns:
    - match: '(?:drawing|dwg|drg|detail|disegno|tavola|[ובל]?ה?(?:תו?כנית|שרטוט)|圖號|圖紙)(?: no\.?| n\.?)? ?(?!m-)[a-z]{1,2}-\d+(?:[-/.]\d+)*'
    - match: 'grid(?= \d{1,2}(?! ?(?:\d|x|by|cm|mm)))'
clock_time:
  kind: aside
  en: o'clock, oclock
  he: בשעה
  zh: 點鐘
  patterns:
    - match: '(?:[01]?\d|2[0-3]):[0-5]\d(?![:\d])(?: ?[ap]m)?|(?:1[0-2]|\d) ?[ap]m'
    - match: '(?:alle|verso le|entro le|בשעה) (?:[01]?\d|2[0-3])(?![.,]?\d| ?(?:mm|cm|k))'
    - match: '(?:[早晚]上|[上中下]午|傍晚) ?(?:\d\d?|十[一二]?|[一兩三四五六七八九]) ?點[半鐘]?'
job_count:
  kind: aside
  en: locations, workers, men, apartments, houses
  it: postazioni, operai, appartamenti
  he: פועלים, דירות
  zh: 工人
table_column:
  label: {en: figure, he: נתון, it: dato, zh-Hant: 項目}
product:
  label: {en: product, he: מוצר, it: prodotto, zh-Hant: 產品}
misprint:
  en: misprint*, typo, erratum, errata, printed, printing error, error in, wrong, contradict*, inconsistent, doesn't match, does not match, doesn't add up
  it: refuso, errata, errore, errori, stampato, sbagliata, non torna, non tornano, contraddi*, incongruen*
  he: טעות דפוס, שגיאה, שגיאות, שגוי, מודפס, סתירה, לא מסתדר, לא תואם, טעות ב
  zh: 印錯, 誤植, 勘誤, 錯誤, 寫錯, 筆誤, 矛盾, 對不上, 對不起來, 不一致
years:
  kind: aside
  en: years, yrs
  it: anni
  he: שנה, שנים
  zh: 年
