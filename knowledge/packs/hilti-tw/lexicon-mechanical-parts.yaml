# The parts of a mechanical anchor, their dimensions and their steel.
nut:
  en: nut
  it: dado, dadi
  he: אום, אומים
  zh: 螺帽, 螺母
big_washer:
  is_a: [washer]
  any: BW
  en: big washer, large washer
  it: rondella larga, rondella grande, rondella maggiorata
  he: דיסקית רחבה, דיסקית גדולה
  zh: 大墊圈, 大墊片, 大華司
dome_nut:
  en: dome nut, cap nut, acorn nut, domed nut
  it: dado cieco, dado a cupola
  he: אום כיפה
  zh: 圓蓋螺帽, 圓頂螺母, 蓋形螺母, 圓蓋螺母
expander_plug:
  en: plug, expander, expansion cone, expansion plug
  it: cono di espansione
  he: קונוס ההרחבה, פין ההרחבה
  zh: 膨脹錐
big_washer_diameter:
  label: {en: large washer (BW) diameter, he: קוטר הדיסקית הרחבה (BW), it: diametro della rondella larga (BW), zh-Hant: 大墊圈（BW）外徑}
  means: [big_washer diameter, big_washer dimension, big_washer outer, big_washer outer diameter]
  any: BW
washer_bore:
  label: {en: washer bore, he: קוטר פנימי של הדיסקית, it: foro della rondella, zh-Hant: 墊片內徑}
  means: [washer inner, washer inner diameter, washer hole, washer hole diameter]
nut_height:
  label: {en: nut height, he: גובה האום, it: altezza del dado, zh-Hant: 螺母厚度}
  means: [nut thick, nut height]
nut_corners:
  label: {en: nut across corners, he: מידת האום בין הפינות, it: dado tra gli spigoli, zh-Hant: 螺母對角尺寸}
  en: across corners
  zh: 對角尺寸
dome_nut_length:
  label: {en: dome nut length, he: אורך אום הכיפה, it: lunghezza del dado cieco, zh-Hant: 圓蓋螺帽長度}
  means: [dome_nut length, dome_nut height, dome_nut dimension]
dome_nut_thread:
  label: {en: dome nut thread length, he: אורך התבריג באום הכיפה, it: filetto del dado cieco, zh-Hant: 圓蓋螺帽螺紋長度}
  means: [dome_nut screw_thread, dome_nut screw_thread length]
screw_thread:
  en: thread
  it: filetto, filettatura
  he: תבריג
  zh: 螺紋
filling_washer_diameter:
  label: {en: filling washer diameter, he: קוטר דיסקית המילוי, it: diametro della rondella di riempimento, zh-Hant: 填充墊圈直徑}
  means: [filling_set diameter, filling_set dimension, filling_set outer]
filling_washer_height:
  label: {en: filling washer height, he: גובה דיסקית המילוי, it: altezza della rondella di riempimento, zh-Hant: 填充墊圈高度}
  means: [filling_set height]
filling_set_height:
  label: {en: filling set thickness, he: עובי סט המילוי, it: spessore del set di riempimento, zh-Hant: 填充套件總厚度}
  means: [filling_set thick, filling_set height thick]
countersink_diameter:
  label: {en: countersink diameter, he: קוטר השיקוע, it: diametro della svasatura, zh-Hant: 沉頭孔直徑}
  means: [countersunk diameter, countersunk hole diameter]
  zh: 錐坑孔直徑, 錐坑直徑, 沉頭孔直徑, 沉頭孔徑, 錐坑孔, 沉頭孔, 沉孔
  en: countersink diameter, countersink size
  it: diametro della svasatura, diametro svasatura
  he: קוטר השיקוע, קוטר שיקוע
countersink_height:
  label: {en: countersunk head height, he: גובה הראש השקוע, it: altezza della testa svasata, zh-Hant: 沉頭高度}
  means: [countersunk height]
max_fixture_thickness:
  label: {en: thickest fixture, he: עובי פלטה מרבי, it: spessore fissabile massimo, zh-Hant: 被固定物最大厚度}
  it: spessore fissabile
  means: [fixture_thickness, maximum fixture_thickness]
max_fixture_gap:
  label: {en: largest gap under the fixture, he: רווח מרבי מתחת לפלטה, it: gioco massimo sotto la piastra, zh-Hant: 被固定物下方最大間隙}
  means: [opening, maximum opening]
min_anchor_length:
  label: {en: shortest length made, he: האורך הקצר ביותר, it: lunghezza minima disponibile, zh-Hant: 最短長度}
  means: [minimum length]
max_anchor_length:
  label: {en: longest length made, he: האורך המרבי, it: lunghezza massima disponibile, zh-Hant: 最大長度}
  means: [maximum length]
  hints: [length]
outer_diameter:
  label: {en: outer diameter, he: קוטר חיצוני, it: diametro esterno, zh-Hant: 外徑}
  means: [outer, outer diameter, screw_thread diameter, screw_thread outer diameter]
plug_diameter:
  label: {en: plug diameter, he: קוטר פין ההרחבה, it: diametro del cono, zh-Hant: 膨脹錐直徑}
  means: [expander_plug diameter]
plug_length:
  label: {en: plug length, he: אורך פין ההרחבה, it: lunghezza del cono, zh-Hant: 膨脹錐長度}
  means: [expander_plug length]
cutting_diameter:
  label: {en: largest cutting diameter of the bit, he: קוטר חיתוך מרבי של המקדח, it: diametro di taglio massimo della punta, zh-Hant: 鑽頭最大切割直徑}
  any: dcut
  en: cutting diameter
  it: diametro di taglio, diametro del tagliente
  he: קוטר חיתוך, קוטר החיתוך
  zh: 切割直徑, 切削直徑
characteristic_bending:
  label: {en: characteristic bending resistance, he: תסבולת כפיפה אופיינית, it: momento resistente caratteristico, zh-Hant: 特性抗彎強度}
  any: MRks, M0Rks, MRk
  means: [bending, bending capacity, characteristic bending, characteristic bending capacity, characteristic moment]
bending:
  en: bending
  it: flessione
  he: כפיפה
  zh: 抗彎, 彎矩
moment: {}
section_modulus:
  label: {en: section modulus, he: מודול חתך, it: modulo di resistenza, zh-Hant: 斷面模數}
yield_strength:
  label: {en: yield strength, he: חוזק כניעה, it: snervamento, zh-Hant: 降伏強度, zh-Hans: 屈服强度}
ultimate_strength:
  label: {en: ultimate strength, he: חוזק קריעה, it: resistenza a rottura, zh-Hant: 極限強度}
hex_bolt:
  is_a: [bolt]
  en: hex bolt, hex screw, hex head bolt, ordinary bolt, normal bolt, set screw
  it: bullone esagonale, vite esagonale, vite a testa esagonale, bullone normale
  he: בורג משושה, בורג רגיל
  zh: 六角螺栓, 六角螺絲, 六角頭螺栓, 一般螺栓, 普通螺栓
