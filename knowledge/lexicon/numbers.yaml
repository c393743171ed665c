# Number words. `values` add up, `scales` multiply what stands before them, and `joins` may come between.
values:
  0: zero, אפס, 零, 〇
  1: one, uno, una, un, אחד, אחת, 一
  2: two, pair of, couple of, due, paio di, שני, שתי, שניים, שתיים, שנים, שתים, זוג, 二, 兩, 倆
  3: three, tre, שלש, שלשה, שלוש, שלושה, שלושת, 三
  4: four, quattro, ארבע, ארבעה, ארבעת, 四
  5: five, cinque, חמש, חמשה, חמישה, חמשת, 五
  6: six, half a dozen, sei, שש, שישה, ששת, 六
  7: seven, sette, שבע, שבעה, שבעת, 七
  8: eight, eights, otto, שמונה, שמונת, 八
  9: nine, nove, תשע, תשעה, תשעת, 九
  10: ten, tens, dieci, עשר, עשרה, עשרת
  11: eleven, undici
  12: twelve, twelves, dozen, dodici, dozzina di, תריסר
  13: thirteen, tredici
  14: fourteen, quattordici
  15: fifteen, quindici
  16: sixteen, sixteens, sedici
  17: seventeen, diciassette
  18: eighteen, diciotto
  19: nineteen, diciannove
  20: twenty, twenties, venti, עשרים
  21: ventuno
  28: ventotto
  30: thirty, trenta, שלושים
  31: trentuno
  38: trentotto
  40: forty, fourty, quaranta, ארבעים
  41: quarantuno
  48: quarantotto
  50: fifty, cinquanta, חמישים
  51: cinquantuno
  58: cinquantotto
  60: sixty, sessanta, שישים
  61: sessantuno
  68: sessantotto
  70: seventy, settanta, שבעים
  71: settantuno
  78: settantotto
  80: eighty, ottanta, שמונים
  81: ottantuno
  88: ottantotto
  90: ninety, novanta, תשעים
  91: novantuno
  98: novantotto
  108: centotto
  180: centottanta
  200: מאתיים, מאתים
  280: duecentottanta
  2000: אלפיים
  0.5: half, half a, half an, mezzo, mezza, mezz', חצי, 半
  0.25: quarter of a, quarter of an, quarto d', un quarto d', רבע
  0.75: three quarters of a, three quarters of an, tre quarti d', שלושת רבעי
scales:
  10: 十
  100: hundred, cento, מאה, מאות, 百
  1000: thousand, mille, mila, אלף, אלפים, 千
  10000: 萬
joins: and, a, e, ו
point: point, dot, virgola, punto, נקודה, 點
# The centimetres follow, and the "one" goes unsaid.
a_metre_and: מטר, metro e
minus: minus, negative, meno, מינוס, 零下, 負
below_zero: below zero, below freezing, sotto zero, sottozero, sotto lo zero, מתחת לאפס
half: and a half, e mezzo, e mezza, וחצי, 半
# Also an article or an ordinal, so a figure only before a unit.
only_with_unit: one, uno, una, un, אחד, אחת, שנים, 一, half, half a, half an, mezzo, mezza, mezz', חצי, 半, רבע, 十, 百, 千, 萬, 零
# A unit that stands before its number.
unit_first:
  "%": 百分之
  degF: 華氏
  degC: 攝氏
# Words that are a number and a unit together.
whole_measures:
  1 h: an hour, un'ora, un ora, לפני שעה, אחרי שעה, כשעה
  1 mm: מילימטר אחד, ברוחב מילימטר, של מילימטר, a millimetre, a millimeter
  1 cm: סנטימטר אחד, של סנטימטר, a centimetre, a centimeter
  1 t: טון אחד, a tonne, עם טון, של טון, לטון
  2 h: שעתיים
  1 d: a day ago, after a day
  2 d: יומיים
  1 week: a week, לפני שבוע, בן שבוע
  2 week: שבועיים, a fortnight
# Letters as they are dictated before a size or a grade.
letters:
  M: m, em, emme, אם, אמ
  S: ess, esse, אס
  C: see, ci, סי
  B: bee, bi, בי
  IPE: i pi e, איי פי אי, אי פי אי
  HEA: acca e a, אייץ' אי איי
  HEB: acca e bi, אייץ' אי בי
  HEM: acca e emme, אייץ' אי אם
  HST: acca esse ti
  HSL: acca esse elle
  PE: pi e, פי אי
  RE: erre e, אר אי
