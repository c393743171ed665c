# Terms that every subject uses.
# A figure beside a measure has that role, so a tool with no such field leaves the figure alone.
measure: {}
minimum:
  en: minimum, min, least, at least, smallest, closest, how close, lowest, shortest
  it: minim*, min, almeno, più piccol*
  he: מינימום, מינימלי, מינימאלי, מזערי, לפחות, הכי קטן, הכי קרוב, הקטן ביותר, הכי נמוך
  zh: 最小, 最少, 至少, 最低, 最近, 起碼
maximum:
  en: maximum, max, at most, largest, biggest, longest, highest, up to
  it: massim*, max, al massimo, più grande
  he: מקסימום, מקסימלי, מקסימאלי, מרבי, מירבי, הכי גדול, לכל היותר
  zh: 最大, 最多, 最高, 最長
diameter:
  label: {en: diameter, he: קוטר, it: diametro, zh-Hant: 直徑}
  any: ø, dia
  symbols: d
  en: diameter
  it: diametro, fi, diam
  he: קוטר, קטרים
  zh: 直徑, 徑
dimension:
  en: size, how big
  it: misura, taglia, dimensione
  he: גודל, מידה, מידת
  zh: 尺寸, 規格, 多大, 號, 幾號
depth:
  label: {en: depth, he: עומק, it: profondità, zh-Hant: 深度}
  en: depth, deep, deeper
  it: profondità, prof, profond*
  he: עומק, עמוק
  zh: 深, 深度, 多深
length:
  is_a: [measure]
  label: {en: length, he: אורך, it: lunghezza, zh-Hant: 長度}
  symbols: l
  en: length, long
  it: lunghezza, lungo, lunga, lunghi, lunghe
  he: אורך, ארוך
  zh: 長, 長度, 多長
width:
  is_a: [measure]
  label: {en: width, he: רוחב, it: larghezza, zh-Hant: 寬度}
  symbols: b
  en: width, wide
  it: larghezza, largo, larga, larghi
  he: רוחב
  zh: 寬, 寬度, 多寬
height:
  is_a: [measure]
  label: {en: height, he: גובה, it: altezza, zh-Hant: 高度}
  en: height, high, tall
  it: altezza, alto, alta
  he: גובה
  zh: 高, 高度, 多高
thick:
  symbols: t, h
  en: thickness, thick, thk
  it: spessore, spesso, spessa, sp
  he: עובי, עבה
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
  zh: 面積
hole:
  en: hole, borehole
  it: foro, fori, buco, buchi
  he: חור, חורים, קדח, קדחים
  zh: 孔, 洞
centres:
  any: c/c, ctrs, crs, "@"
  symbols: s
  en: spacing, spaced, centres, centers, apart, centre to centre
  it: interasse, passo, distanziat*
  he: מרווח, רווח, ביניהם, פסיעה
  zh: 間距, 間隔, 中心距, 相距, 隔
count:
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
  en: factor, coefficient
  it: coefficiente, fattore, coeff
  he: מקדם
  zh: 係數, 因數
temperature:
  label: {en: temperature, he: טמפרטורה, it: temperatura, zh-Hant: 溫度}
  en: temperature, temp
  it: temperatura
  he: טמפרטורה, טמפ
  zh: 溫度, 氣溫
angle:
  label: {en: angle, he: זווית, it: angolo, zh-Hant: 角度}
  en: angle, inclined, angled
  it: inclinato, inclinazione
  he: זווית, זוית
  zh: 角度, 夾角
load:
  label: {en: load, he: עומס, it: carico, zh-Hant: 載重, zh-Hans: 荷载}
  en: load, force, loaded
  it: carico, carichi, forza, sforzo
  he: עומס, כוח, כח
  zh: 載重, 荷載, 荷重, 受力, 力
capacity:
  en: capacity, resistance, strength, hold, take, carry, carries, good for, resist, rated
  it: resistenza, portata, tiene, tengono, porta, portano, regge, reggono, resiste, resistente, capacità, tenuta
  he: תסבולת, חוזק, מחזיק, יחזיק, יחזיקו, להחזיק, לוקח, סוחב, נושא, התנגדות
  zh: 強度, 承載, 承載力, 承受, 撐, 撐得住, 抗力, 扛
tension:
  label: {en: tension, he: מתיחה, it: trazione, zh-Hant: 拉力}
  any: NEd, NSd, Nua
  symbols: n
  en: tension, tensile, pull, pulling, pull out, pullout, uplift, hang, hanging, hung, suspended, withdrawal
  it: trazione, tiro, estrazione, strappo, appeso, appesa, appendere, tira
  he: שליפה, מתיחה, משיכה, לתלות, תלוי, תולה
  zh: 拉, 拉力, 抗拉, 拉拔, 抗拔, 拉拔力, 受拉, 上拔, 吊掛
shear:
  label: {en: shear, he: גזירה, it: taglio, zh-Hant: 剪力}
  any: VEd, VSd, Vua
  symbols: v
  en: shear, sideways
  it: taglio
  he: גזירה
  zh: 剪, 剪力, 抗剪, 受剪
combined:
  label: {en: combined loads, he: עומס משולב, it: verifica combinata, zh-Hant: 組合受力}
  en: combined, together, interaction, at the same time, at once, simultaneous*
  it: combinat*, insieme, interazione, contemporane*
  he: משולב, ביחד, יחד, שילוב, אינטראקציה, בו זמנית
  zh: 組合, 同時, 一起, 互制, 複合
utilisation:
  label: {en: utilisation, he: ניצולת, it: utilizzo, zh-Hant: 使用率, zh-Hans: 利用率}
  en: utilisation, utilization, unity check
  it: sfruttamento, tasso di lavoro
  he: ניצולת
  zh: 使用率, 利用率, 比值, 應力比
basis:
  label: {en: kind of value, he: סוג הערך, it: tipo di valore, zh-Hant: 數值類別}
design:
  is_a: [basis]
  label: {en: design, he: תכן, it: di progetto, zh-Hant: 設計值}
  any: ULS, SLU, NRd, VRd, NEd, VEd, NSd, VSd, LRFD
  en: design, factored
  it: progetto, fattorizzat*, di calcolo
  he: תכן, מוכפל
  zh: 設計, 設計值, 因數化
allowable:
  is_a: [basis]
  label: {en: allowable, he: מותר (שירות), it: ammissibile, zh-Hant: 容許值, zh-Hans: 允许值}
  any: SWL, WLL, SLS, SLE, Nrec, Vrec
  en: allowable, recommended, service, working, unfactored, permissible, safe working, safe load, weighs, weighing,
    actual load
  it: ammissibile, raccomandato, consigliato, esercizio, pesa, pesano
  he: שירות, שרות, מומלץ, עומס מותר, עומס עבודה, שוקל, שוקלת
  zh: 容許, 允許, 建議, 推薦, 許用, 工作荷載, 工作載重, 使用荷載, 使用載重, 標準值
characteristic:
  is_a: [basis]
  label: {en: characteristic, he: אופייני, it: caratteristico, zh-Hant: 特徵值}
  any: NRk, VRk
  en: characteristic
  it: caratteristico
  he: אופייני, אופיני
  zh: 特徵, 特徵值
ultimate:
  is_a: [basis]
  label: {en: ultimate, he: כשל, it: a rottura, zh-Hant: 極限值}
  en: ultimate, failure load, breaking
  it: carico di rottura, ultimo
  he: עומס כשל, עומס הרס
  zh: 極限, 破壞荷載
stainless:
  label: {en: stainless, he: נירוסטה, it: inox, zh-Hant: 不鏽鋼}
  any: A4, A4-70, HCR, SS316, SUS316, "316", inox
  en: stainless, stainless steel
  it: inossidabile, acciaio inox
  he: נירוסטה, אל חלד, פלב"מ
  zh: 不鏽鋼, 不銹鋼, 白鐵
bolt_class:
  label: {en: steel class, he: דרגת פלדה, it: classe dell'acciaio, zh-Hant: 鋼材等級}
  patterns:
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
    - match: 'm[ -]?(\d{1,2})'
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
  en: steel
  it: acciaio
  he: פלדה
  zh: 鋼, 鋼材, 鋼結構
timber:
  kind: subject
  label: {en: timber, he: עץ, it: legno, zh-Hant: 木材}
  en: timber, wood, wooden
  it: legno
  he: עץ
  zh: 木, 木材, 木料
plate:
  label: {en: plate, he: פלטה, it: piastra, zh-Hant: 鋼板}
  en: plate, base plate, baseplate
  it: piastra
  he: פלטה, פלטת
  zh: 鋼板, 底板, 錨板
storey:
  kind: aside
  en: floor, level, storey, story, block no, building, grid, room
  it: piano, livello
  he: קומה, מפלס, בניין
  zh: 樓, 層, 棟
price:
  kind: offtopic
  en: price, cost, costs, quote, discount, in stock, delivery, buy, cheapest
  it: prezzo, costa, costano, costo, preventivo, sconto, comprare
  he: מחיר, כמה עולה, כמה עולים, עלות, הצעת מחיר, הנחה, לקנות
  zh: 價格, 價錢, 多少錢, 報價, 單價, 哪裡買
table_column:
  label: {en: figure, he: נתון, it: dato, zh-Hant: 項目}
product:
  label: {en: product, he: מוצר, it: prodotto, zh-Hant: 產品}
