# The manual's reference chapter: threads, bars, steels, mortars and units.
stress_area:
  label: {en: tensile stress area, he: שטח מאמץ, it: area resistente, zh-Hant: 拉力應力面積, zh-Hans: 应力截面积}
  en: stress area, tensile area, tensile stress area
  he: שטח מאמץ, שטח המאמץ, שטח מאמץ מתיחה
  it: area resistente, sezione resistente
  zh: 應力面積, 拉力應力面積, 應力截面積, 有效斷面積, 有效截面積
hilti_thread_area:
  means: [hilti stress_area, stress_area screw_thread, stress_area inch_size]
nominal_area:
  label: {en: nominal area, he: שטח נומינלי, it: area nominale, zh-Hant: 標稱面積}
  means: [nominal area]
  en: gross area
  he: שטח ברוטו
  it: area lorda
  zh: 標準面積, 公稱面積
minor_area:
  label: {en: minor area, he: שטח הליבה, it: area di nocciolo, zh-Hant: 小徑面積}
  en: minor area, root area, core area
  he: שטח ליבה
  it: area di nocciolo
  zh: 小徑面積, 牙根面積
minor_diameter:
  label: {en: minor diameter, he: קוטר הליבה, it: diametro di nocciolo, zh-Hant: 小徑}
  en: minor diameter, root diameter, core diameter
  he: קוטר ליבה, קוטר הליבה, קוטר שורש
  it: diametro di nocciolo, diametro minore
  zh: 小徑, 底徑, 牙底直徑
thread_pitch:
  label: {en: thread pitch, he: פסיעת התבריג, it: passo del filetto, zh-Hant: 螺距}
  means: [thread pitched, screw_thread centres, centres stress_area]
  en: thread pitch
  he: פסיעת תבריג, פסיעת התבריג, פסיעת ההברגה
  it: passo del filetto, passo della filettatura, passo filetto
  zh: 螺距, 牙距, 節距
pitched:
  en: pitch
threads_per_inch:
  label: {en: threads per inch, he: כריכות לאינץ׳, it: filetti per pollice, zh-Hant: 每英吋牙數}
  any: TPI
  en: threads per inch
  he: "כריכות לאינץ', שיניים לאינץ'"
  it: filetti per pollice
  zh: 每英吋牙數, 每英寸牙數, 每吋幾牙, 每英吋幾牙, 每英寸幾牙, 每英吋螺紋, 牙數, 幾牙
inch_size:
  label: {en: inch size, he: קוטר באינצ׳ים, it: misura in pollici, zh-Hant: 英制尺寸}
  any: UNC
  zh: 英制, 美制
  hints: [diameter]
  patterns:
    - {match: '1[ -]1/8(?= ?(?:"|in|unc|英?[吋寸]))', gives: {inch_size: 1.125 in}}
    - {match: '1[ -]1/4(?= ?(?:"|in|unc|英?[吋寸]))', gives: {inch_size: 1.25 in}}
    - {match: '(?:no\.? ?|#)10(?:-24)? unc', gives: {inch_size: 0.19 in}}
    - {match: '(?:no\.? ?|#)12(?:-24)? unc', gives: {inch_size: 0.216 in}}
    - {match: '(\d/\d{1,2}|1)"?-\d{1,2} ?unc', gives: {inch_size: '\1 in'}}
exact_metric:
  label: {en: exact (hard) conversion, he: המרה מדויקת, it: conversione esatta, zh-Hant: 硬公制轉換}
  en: hard conversion, hard metric, hard metric conversion
  he: המרה קשה, המרה קשיחה
  it: conversione rigida
  zh: 硬公制, 硬轉換, 硬公制轉換
  means: [nearest_metric]
nearest_metric:
  label: {en: nearest metric size (soft), he: הקוטר המטרי הקרוב, it: misura metrica più vicina, zh-Hant: 軟公制轉換}
  en: soft conversion, soft metric, soft metric conversion, metric equivalent, nearest metric, metric size, in metric, metric anchor, metric diameter
  he: המרה רכה, מקבילה מטרית, המקבילה המטרית, במטרי, קוטר מטרי
  it: conversione morbida, equivalente metrico, in metrico, misura metrica
  zh: 軟公制, 軟轉換, 軟公制轉換, 對應公制, 對應的公制, 公制是多少, 公制多少, 相當於公制
bar_number:
  label: {en: bar size, he: מספר המוט, it: numero del tondino, zh-Hant: 鋼筋號數}
  patterns:
    - match: 'number ([3-9]|1[0148])(?= (?:re)?bar)'
      gives: {bar_number: '\1 ratio'}
    - match: '(?:#|no\. ?|no )([3-9]|1[0148])(?! ?(?:unc|mm|cm|kn|m\d))'
      gives: {bar_number: '\1 ratio'}
    - match: '([3-9]|1[0148]) ?[號#](?= ?(?:竹節|螺紋)?鋼筋?)'
      gives: {bar_number: '\1 ratio'}
    - match: '(?:ברזל|מוט|זיון) (?:מס''|מספר) ?([3-9]|1[0148])'
      gives: {bar_number: '\1 ratio'}
metric_bar_number:
  label: {en: bar size, he: מספר המוט, it: numero del tondino, zh-Hant: 鋼筋號數}
  patterns:
    - match: '(?:number|size|numero|מספר) (13|16|19|22|25|29|32|36|43|57)(?= (?:re)?bar)'
      gives: {metric_bar_number: '\1 ratio'}
    - match: '(?:no\. ?|n\. ?|n° ?)(10|13|16|19|22|25|29|32|36|43|57)(?! ?(?:unc|mm|cm|kn|m\d))'
      gives: {metric_bar_number: '\1 ratio'}
    - match: '(?:#|no )(13|16|19|22|25|29|32|36|43|57)(?! ?(?:mm|cm|kn))'
      gives: {metric_bar_number: '\1 ratio'}
    - match: 'd(10|13|16|19|22|25|29|32|36|43|57)(?= ?(?:竹節)?鋼筋| rebar| bar)'
      gives: {metric_bar_number: '\1 ratio'}
    - match: '(13|16|19|22|25|29|32|36|43|57) ?號(?= ?(?:竹節|螺紋)?鋼筋?)'
      gives: {metric_bar_number: '\1 ratio'}
rebar_table:
  means: [hilti rebar weight_per_length, hilti rebar area, hilti rebar bar_perimeter]
  en: rebar table, astm rebar
  he: טבלת הזיון, טבלת הברזל
  it: tabella dei tondini, tabella tondini
  zh: 鋼筋表, 鋼筋資料
imperial:
  label: {en: inch-pound table, he: הטבלה האמריקאית, it: tabella imperiale, zh-Hant: 英制表}
  en: imperial, inch pound, us size
  he: אמריקאי
  it: imperiale
  zh: 英制
weight_per_length:
  en: weight, weigh, weighs, mass, unit weight
  he: משקל, שוקל
  it: peso, pesa
  zh: 重量, 多重, 單位重, 重
bar_weight:
  label: {en: weight, he: משקל, it: peso, zh-Hant: 單位重}
  means: [weight_per_length]
bar_diameter:
  label: {en: nominal diameter, he: קוטר נומינלי, it: diametro nominale, zh-Hant: 標稱直徑}
  means: [diameter]
bar_area:
  label: {en: area, he: שטח חתך, it: area, zh-Hant: 斷面積, zh-Hans: 截面积}
  means: [area]
  en: cross section
  he: שטח חתך
  zh: 斷面積, 截面積
bar_perimeter:
  label: {en: perimeter, he: היקף, it: perimetro, zh-Hant: 周長}
  en: perimeter, circumference
  he: היקף
  it: perimetro, circonferenza
  zh: 周長
yield_strength:
  means: [yield_strength bolt_class, yield_strength stainless]
inch_range:
  label: {en: diameter, he: קוטר, it: diametro, zh-Hant: 直徑}
hilti_steel_grade:
  means: [hilti bolt_class, hilti stainless, astm_a36, astm_a449, astm_a510, astm_f593]
grade_60:
  any: Grade 60, Gr 60, A615, ASTM A615
astm_a36:
  is_a: [bolt_class]
  label: ASTM A36
  any: A36, ASTM A36
astm_b7:
  is_a: [bolt_class]
  label: ASTM A193 B7
  any: B7, A193 B7, ASTM A193 B7
astm_b8:
  is_a: [bolt_class]
  label: ASTM A193 B8
  any: B8, B8M, A193 B8, ASTM A193 B8
astm_a276:
  is_a: [bolt_class]
  label: ASTM A276
  any: A276, ASTM A276
bolt_class:
  patterns:
    - match: '(?:astm )?(a307|a325)'
      gives: {bolt_class: '\1'}
astm_a449:
  is_a: [bolt_class]
  label: ASTM A449
  any: A449, ASTM A449
astm_a493:
  is_a: [bolt_class]
  label: ASTM A493
  any: A493, ASTM A493
astm_a510:
  is_a: [bolt_class]
  label: ASTM A510
  any: A510, ASTM A510
astm_a582:
  is_a: [bolt_class]
  label: ASTM A582
  any: A582, ASTM A582
astm_f593:
  is_a: [bolt_class]
  label: ASTM F593
  any: F593, F593 CW, ASTM F593, ASTM F593 CW
aisi_1010:
  is_a: [bolt_class]
  label: AISI 1010
  any: AISI 1010
aisi_1038:
  is_a: [bolt_class]
  label: AISI 1038
  any: AISI 1038
aisi_1110:
  is_a: [bolt_class]
  label: AISI 1110 M
  any: AISI 1110, AISI 1110 M
aisi_11l41:
  is_a: [bolt_class]
  label: AISI 11L41
  any: AISI 11L41, 11L41
aisi_12l14:
  is_a: [bolt_class]
  label: AISI 12L14
  any: AISI 12L14, 12L14
sae_2:
  is_a: [bolt_class]
  label: SAE Grade 2
  any: SAE 2, SAE Grade 2
sae_5:
  is_a: [bolt_class]
  label: SAE Grade 5
  any: SAE 5, SAE Grade 5
sae_8:
  is_a: [bolt_class]
  label: SAE Grade 8
  any: SAE 8, SAE Grade 8
mortar:
  en: mortar
  he: טיט, מלט
  it: malta
  zh: 砂漿
mortar_type:
  label: {en: mortar type, he: סוג הטיט, it: tipo di malta, zh-Hant: 砂漿類型}
mortar_m:
  label: {en: type M, he: סוג M, it: tipo M, zh-Hant: M 型}
  en: type m
  he: סוג m
  it: tipo m
  zh: m型, m類, m級
mortar_s:
  label: {en: type S, he: סוג S, it: tipo S, zh-Hant: S 型}
  en: type s
  he: סוג s
  it: tipo s
  zh: s型, s類, s級
mortar_n:
  label: {en: type N, he: סוג N, it: tipo N, zh-Hant: N 型}
  en: type n
  he: סוג n
  it: tipo n
  zh: n型, n類, n級
mortar_o:
  label: {en: type O, he: סוג O, it: tipo O, zh-Hant: O 型}
  en: type o
  he: סוג o
  it: tipo o
  zh: o型, o類, o級
mortar_strength:
  label: {en: least 28-day compressive strength, he: חוזק לחיצה מזערי בגיל 28 יום, it: resistenza minima a compressione a 28 giorni, zh-Hant: "28 天最低抗壓強度"}
  means: [mortar capacity, mortar resin_compressive_strength]
block_width:
  label: {en: block width, he: רוחב הבלוק, it: larghezza del blocco, zh-Hant: 砌塊寬度}
  means: [width, masonry]
face_shell:
  label: {en: least face shell, he: עובי דופן מזערי, it: parete minima, zh-Hant: 最小表層厚度}
  en: face shell, faceshell, shell thickness
  he: דופן הבלוק, עובי דופן
  it: cartella, parete del blocco
  zh: 表層厚度, 面殼
block_web:
  label: {en: least web, he: עובי צלע מזערי, it: setto minimo, zh-Hant: 最小腹板厚度}
  en: block web, webs of the block
  zh: 砌塊腹板
  it: setto del blocco
unit_conversion:
  en: convert, conversion, equals, equal to
  he: להמיר, המרה, המרת, שווה ל
  it: convertire, converti, conversione, equivale, corrisponde
  zh: 換算, 等於, 轉換, 換成
  means: [unit_conversion how_many_pieces]
  patterns:
    - match: '(?:quanti|how many|כמה) (?:nm|newton[ -]?met\w+) (?:sono|fanno|is|are|זה|הם)(?= \d| secondo)'
converted:
  label: {en: equals, he: שווה, it: equivale a, zh-Hant: 換算}
force:
  label: {en: force, he: כוח, it: forza, zh-Hant: 力}
torque_conversion:
  means: [unit_conversion torque]
