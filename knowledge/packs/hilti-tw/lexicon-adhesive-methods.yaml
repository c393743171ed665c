# The manual's formulas: bolt bending, pull tests, and resistances that the person supplies.
bolt_bending:
  label: {en: bolt bending, he: כפיפת הבורג, it: flessione della barra, zh-Hant: 螺栓彎曲}
  en: bolt bending, rod bending, anchor bending, bending of the bolt, bending of the rod
  he: כפיפת בורג, כפיפת הבורג, כפיפת המוט, כפיפת העוגן, כפיפת מוט
  it: flessione della barra, flessione del bullone, flessione dell'ancorante, flessione del tirafondo
  zh: 螺栓彎曲, 螺桿彎曲, 錨栓彎曲, 螺栓受彎
  means: [alpha_m]
thread_size:
  label: {en: size, he: קוטר, it: misura, zh-Hant: 規格}
  means: [thread]
  hints: [rod, bar, anchor]
solid:
  en: solid, solid section, solid bar, plain bar, round bar
  he: מלא, חתך מלא
  it: piena, sezione piena, tondo pieno
  zh: 實心, 圓桿
solid_diameter:
  label: {en: diameter, he: קוטר, it: diametro, zh-Hant: 直徑}
  means: [solid, diameter]
ultimate_strength:
  label: {en: ultimate strength, he: חוזק קריעה, it: resistenza a rottura, zh-Hant: 極限強度}
  any: fumin
  means: [ultimate capacity, ultimate tension capacity, steel tension capacity, bolt_class tension capacity, bolt_class ultimate, stainless ultimate]
mid_plate_distance:
  label: z
  symbols: z
  en: mid plate, midplate, middle of the plate, centre of the plate, center of the plate, plate centre, plate center, mid thickness, lever arm, its centre, its center, plate centreline
  he: אמצע הפלטה, מרכז הפלטה, זרוע
  it: metà piastra, mezzeria della piastra, centro della piastra, centro piastra, asse della piastra, braccio
  zh: 底板中央, 底版中央, 底板中心, 底版中心, 底板中間, 底版中間, 板中心, 板中央, 板厚中心, 力臂, 隔離距離, 板的中心, 板厚中央, 板厚一半
stand_off_distance:
  label: {en: stand-off, he: מרחק הפלטה מהבטון, it: distanza della piastra, zh-Hant: 架空距離}
  means: [stand_off]
stand_off:
  zh: 隔離安裝, 隔離距離
clear_gap:
  label: {en: gap under the plate, he: מרווח מתחת לפלטה, it: vuoto sotto la piastra, zh-Hant: 底板下間隙}
  en: gap, gap under, gap underneath, gap beneath, gap below, air gap, clear gap
  he: מתחת לפלטה
  it: vuoto sotto, spazio sotto, luce sotto
  zh: 間隙, 淨距, 空隙
clamped:
  en: clamped, clamping, nut and washer, washer and nut, nut at the concrete, nut on the concrete, nut against the concrete, clamping nut
  he: מהודק, אום ודסקית, אום ודיסקית, אום ושייבה, אום על הבטון, אום בפני הבטון
  it: serrato, dado e rondella, dado sul calcestruzzo, dado a contatto
  zh: 夾緊, 螺帽和墊圈, 螺帽墊圈, 螺帽與墊圈, 螺母和墊圈, 螺母墊圈, 螺帽墊片, 螺母墊片, 螺帽和墊片, 螺帽壓緊
not_unclamped:
  label: {en: clamped at the concrete, he: מהודק בפני הבטון, it: serrato sul calcestruzzo, zh-Hant: 混凝土表面有螺帽夾緊}
  means: [clamped]
unclamped:
  label: {en: no nut at the concrete, he: ללא אום בפני הבטון, it: senza dado sul calcestruzzo, zh-Hant: 混凝土表面未夾緊}
  means: [not_clamped]
not_clamped:
  en: unclamped, no nut, without a nut
  he: בלי אום, ללא אום, אין אום
  it: senza dado
  zh: 沒有螺帽, 沒螺帽, 無螺帽, 沒有螺母, 無螺母
alpha_m:
  any: αM, alphaM, alfaM
  he: אלפא M
restraint_factor:
  label: αM
  means: [alpha_m]
  hints: [alpha]
nominal:
  label: {en: nominal, he: נומינלי, it: nominale, zh-Hant: 標稱值}
  en: nominal
  he: נומינלי
  it: nominale
  zh: 標稱, 名義
own_resistance:
  means: [own_tension_resistance unless what_holds which_one suggest, own_shear_resistance unless what_holds which_one suggest]
own_tension_resistance:
  label: {en: given tension resistance, he: תסבולת שליפה נתונה, it: resistenza a trazione data, zh-Hant: 已知拉力強度}
  any: Nrec, Nallow, Ndes, ΦNn, phiNn, Tallow, Nr
  means: [tension capacity, allowable tension, own_steel_tension]
  hints: [capacity]
own_shear_resistance:
  label: {en: given shear resistance, he: תסבולת גזירה נתונה, it: resistenza a taglio data, zh-Hant: 已知剪力強度}
  any: Vrec, Vallow, Vdes, ΦVn, phiVn
  means: [shear capacity, allowable shear]
own_steel_tension:
  label: ΦNsa
  any: ΦNsa, phiNsa, Nsa
  means: [steel tension capacity, steel capacity]
own_steel_shear:
  label: ΦVsa
  any: ΦVsa, phiVsa, Vsa
  means: [steel shear capacity]
allowable:
  any: Nallow, Vallow, Tallow
dead_and_live:
  means: [dead live]
interaction_exponent:
  label: {en: exponent α, he: חזקה α, it: esponente α, zh-Hant: 指數 α}
  en: exponent, power
  he: חזקה, מעריך
  it: esponente
  zh: 指數, 次方
  hints: [alpha]
parabolic:
  label: {en: parabolic interaction (5/3), he: אינטראקציה פרבולית (5/3), it: interazione parabolica (5/3), zh-Hant: 拋物線互制（5/3）}
  en: parabolic, parabola
  he: פרבולי, פרבולה
  it: parabolica, parabola
  zh: 拋物線
interaction_sum:
  label: {en: interaction sum, he: סכום האינטראקציה, it: somma di interazione, zh-Hant: 互制值}
pull_test:
  en: pull test, pullout test, pull out test, pull testing, test to failure, tested to failure, pulled to failure, site test, field test, load test, test results, failed at, test values, tests gave, broke at, pulled out at, pulled them, to failure, to destruction, until failure, until they failed
  he: בדיקת שליפה, בדיקות שליפה, ניסוי שליפה, ניסויי שליפה, מבחן שליפה, מבחני שליפה, עד כשל, עד הרס, תוצאות הבדיקה, בדיקת מתיחה, בדיקות מתיחה, נכשלו ב, נשלפו ב, תוצאות בדיקה, בדיקות באתר, שלפנו, בדקנו בשליפה
  it: prova di estrazione, prove di estrazione, prove di trazione, prove di tiro, prove di strappo, prove a rottura, prove in sito, pull test, pull out test, prove di sfilamento, prove di pull out, portati a rottura, portato a rottura, prove in cantiere, si sono rotti a, fino a rottura, fino al collasso, abbiamo tirato, ho tirato, abbiamo strappato, ho strappato, strappati
  zh: 拉拔試驗, 拉拔測試, 拉拔實驗, 拉拔檢測, 拉到破壞, 拉到壞, 拉至破壞, 破壞試驗, 現場試驗, 試拉, 試驗結果, 測試結果, 試驗值, 試驗數據, 抗拔試驗, 拉力試驗, 拉力測試, 現場拉拔, 做拉拔, 做了拉拔, 做抗拔,
    破壞值
  means: [tested ultimate, tested safety_factor, tested characteristic, tested characteristic hilti]
  patterns:
    - match: '拉了(?= ?(?:\d+|[三四五六八十]) ?[根支顆組個])'
    - match: '(?:we|i|they) pulled(?= (?:\d+|three|four|five|six|eight|ten) )'
    - match: '(?<=[支根組次個])(?:試驗|測試)|(?:(?<=\d )|(?<=three )|(?<=four )|(?<=five )|(?<=six ))tests|(?<=\d )(?:prove|בדיקות)'
tested:
  en: test, tested, sample, specimen
  he: בדיקות, ניסויים, דגימות, מדגם
  it: prove, campioni, provini
  zh: 試驗, 測試, 試體, 試件, 樣本, 次
failure_loads:
  label: {en: failure loads, he: עומסי כשל, it: carichi di rottura, zh-Hant: 破壞荷載}
  means: [ultimate]
  hints: [pull_test]
  en: results, result
  he: תוצאות, עומסי כשל
  it: risultati, carichi di rottura
  zh: 結果, 分別
test_count:
  label: {en: tests, he: מספר בדיקות, it: prove, zh-Hant: 試驗次數}
  means: [tested, pull_test, count, anchor pull_test]
  hints: [anchor]
  patterns:
    - match: 'sei(?= (?:prove|campioni|provini))'
      gives: {test_count: 6 pcs}
mean:
  en: average, avg, mean
  he: ממוצע
  it: media, medio
  zh: 平均, 平均值, 均值
mean_load:
  label: {en: mean failure load, he: עומס כשל ממוצע, it: carico medio di rottura, zh-Hant: 平均破壞荷載}
  means: [mean, mean ultimate]
standard_deviation:
  label: {en: standard deviation, he: סטיית תקן, it: scarto quadratico medio, zh-Hant: 標準差}
  any: SD, stdev
  en: standard deviation, std dev, deviation
  he: סטיית תקן, סטיית התקן
  it: deviazione standard, scarto quadratico medio, scarto tipo, scarto
  zh: 標準差, 標準偏差
variation:
  label: {en: coefficient of variation, he: מקדם שונות, it: coefficiente di variazione, zh-Hant: 變異係數}
  any: CV, CoV
  en: coefficient of variation
  he: מקדם שונות, מקדם השונות, מקדם השתנות
  it: coefficiente di variazione
  zh: 變異係數, 離散係數
safety_factor:
  label: {en: safety factor, he: מקדם ביטחון, it: coefficiente di sicurezza, zh-Hant: 安全係數}
  any: FoS, SF
  en: safety factor, factor of safety
  he: מקדם ביטחון, מקדם בטחון, מקדם הביטחון
  it: coefficiente di sicurezza, fattore di sicurezza
  zh: 安全係數, 安全因數
  hints: [factor]
  patterns:
    - match: '(?:(?<=sicurezza )|(?<=globale )|(?<=coefficiente )|(?<=sicurezza di )|(?<=globale di )|(?<=pari a ))sei'
      gives: {safety_factor: 6 ratio}
fractile:
  en: fractile, percentile, quantile
  he: שברון, אחוזון, פרקטיל
  it: frattile, percentile
  zh: 分位, 分位數, 分位值
  patterns:
    - match: '(?:caratteristico|frattile) (?:al|del) 5 ?%'
    - match: '5 ?% ?(?:fractile|percentile|quantile|的?分位[數值]?)|5th percentile|(?:frattile|percentile)(?: del| al)? 5 ?%|[הו]?(?:שברון|אחוזון|פרקטיל)(?: ה-?| )5 ?%?'
fractile_load:
  label: {en: characteristic load (5% fractile), he: עומס אופייני (שברון 5%), it: carico caratteristico (frattile 5%), zh-Hant: 特徵值（5% 分位數）}
  means: [fractile, characteristic, fractile characteristic]
fractile_factor:
  label: k
  symbols: k
wanted_fractile_factor:
  label: k
  en: k factor, k value, value of k, factor k, what k, which k
  he: מקדם k, המקדם k, ערך k, איזה k
  it: coefficiente k, fattore k, valore di k, che k, quale k
  zh: k值, k係數, 係數k, k取
  means: [wanted_fractile_factor fractile]
allowable_load:
  label: {en: allowable load, he: עומס מותר, it: carico ammissibile, zh-Hant: 容許荷載, zh-Hans: 允许荷载}
  means: [allowable]
explain:
  zh: 有什麼不同, 有何不同, 有什麼差, 哪裡不同
load_ratio:
  means: [utilisation]
  en: ratio
  he: יחס
  it: rapporto
  zh: 比, 比值
tension_ratio:
  label: {en: tension ratio, he: ניצולת בשליפה, it: rapporto a trazione, zh-Hant: 拉力比}
  means: [tension load_ratio]
  any: βN, betaN, Nua/Ndes, N/Nrec
  patterns:
    - match: '(?:tension|trazione|tiro|ו?מתיחה|ו?שליפה) (\d+(?:[.,]\d+)?) ?(?:kn |kgf? |ק"נ |ק"ג )?(?:out of|su|מתוך) (\d+(?:[.,]\d+)?) ?(?:kn|kgf?|ק"נ|ק"ג)'
      gives: {tension_ratio: '\1/\2 ratio'}
shear_ratio:
  label: {en: shear ratio, he: ניצולת בגזירה, it: rapporto a taglio, zh-Hant: 剪力比}
  means: [shear load_ratio]
  any: βV, betaV, Vua/Vdes, V/Vrec
  patterns:
    - match: '(?:shear|taglio|ו?גזירה) (\d+(?:[.,]\d+)?) ?(?:kn |kgf? |ק"נ |ק"ג )?(?:out of|su|מתוך) (\d+(?:[.,]\d+)?) ?(?:kn|kgf?|ק"נ|ק"ג)'
      gives: {shear_ratio: '\1/\2 ratio'}
anchor_count:
  patterns:
    - match: '(?:group of|gruppo d[ia]|קבוצה של|קבוצת) ([2-9])(?! ?x)'
      gives: {anchor_count: '\1 pcs'}
