# Spans, loads and deflection. The first concepts here serve every subject.
span:
  label: {en: span, he: מפתח, it: luce, zh-Hant: 跨距, zh-Hans: 跨度}
  en: span, spanning, clear span, between supports, between the supports, between walls, between the walls, wall to wall
  it: luce, luci, campata, luce netta, tra gli appoggi, da muro a muro, tra i muri
  he: מפתח, מיפתח, מפתחים, בין הסמכים, בין סמכים, בין התמיכות, בין הקירות, מקיר לקיר, לגשר, מגשרת
  zh: 跨距, 跨度, 跨, 跨長, 淨跨, 跨徑
deflection:
  label: {en: deflection, he: שקיעה, it: freccia, zh-Hant: 撓度}
  en: deflection, deflect, sag, sagging, droop, bow down, dip in the middle
  it: freccia, frecce, abbassamento, inflessione, si abbassa, si flette, si inflette, flette, deformazione, spancia,
    cala al centro, quanto cede
  he: שקיעה, שקיעת, תשקע, ישקע, שוקע, שוקעת, שוקעים, לשקוע, תרד באמצע, בטן באמצע
  zh: 撓度, 下垂, 下撓, 撓曲, 變形量, 下沉, 下陷, 彎下去, 往下彎, 垂多少, 沉多少
dead:
  en: dead load, self weight, roof weight, covering weight
  it: permanenti, peso proprio, peso del manto, perm
  he: משקל עצמי, משקל הגג
  zh: 恒載, 恒荷載, 永久荷載, 自重, 靜重
  any: DL
  symbols: g
live:
  en: live load, imposed
  it: variabili, accidentali, sovraccarico, acc, var, variab
  he: עומס חי, שימושי
  zh: 可變荷載, 活重
  any: LL
  symbols: q
dead_load:
  label: {en: dead load, he: עומס קבוע, it: permanente, zh-Hant: 靜載重, zh-Hans: 恒载}
  means: [dead, dead upper, roof_tile hung_weight]
  hints: [roof_tile, upper, load]
  any: DT
live_load:
  label: {en: live load, he: עומס משתנה, it: variabile, zh-Hant: 活載重, zh-Hans: 活载}
  means: [live, live upper]
  any: LT
bottom_load:
  label: {en: bottom chord load, he: עומס תחתון, it: carico sulla catena, zh-Hant: 下弦載重, zh-Hans: 下弦荷载}
  means: [lower, lower dead, lower load, ceiling, ceiling dead]
  any: DB
upper:
  en: top, on top, upper
  it: sopra, superiore, in alto
  he: עליון, עליונה, למעלה, מלמעלה
  zh: 上部
lower:
  en: bottom, below, lower, underneath
  it: sotto, inferiore, in basso
  he: תחתון, תחתונה, למטה, מלמטה
  zh: 下部
ceiling:
  label: {en: ceiling, he: תקרה, it: soffitto, zh-Hant: 天花板, zh-Hans: 吊顶}
  en: ceiling, plasterboard ceiling, drywall ceiling, gypsum ceiling
  it: soffitto, controsoffitto, soffitto in cartongesso, controsoffitto in cartongesso
  he: תקרה, תיקרה, תקרת גבס
  zh: 天花板, 天花, 吊頂, 頂棚
water_tank:
  en: tank, water tank, water heater, solar heater, cistern
  it: serbatoio, cisterna, boiler, bollitore
  he: דוד, דודים, דוד שמש, מיכל, מכל מים, מיכל מים
  zh: 水塔, 水箱, 水桶, 熱水器
solar_panel:
  en: solar, solar panel, pv, photovoltaic, collector
  it: fotovoltaic*, pannelli solari, pannello solare, collettore, solare
  he: סולארי, סולרי, פאנלים, פנלים, קולט, קולטים, קולטי שמש, פוטו וולטאי
  zh: 太陽能, 太陽能板, 光伏, 光電板, 集熱器
roof_equipment:
  en: air conditioner, air conditioning, ac unit, aircon, chandelier, green roof, extra load, additional load,
    extra weight, storing, pallet, gravel, ballast, sedum, soil, satellite dish, heat pump, stacked on it,
    stacked on the roof, stacked on them, stacked up there
  it: condizionatore, climatizzatore, lampadario, tetto verde, carico aggiuntivo, carico in più, bancale, bancali,
    accatast*, ghiaia, pompa di calore, unità esterna
  he: מזגן, מזגנים, מעבה, נברשת, גג ירוק, עומס נוסף, תוספת עומס, משטח רעפים, משטחי רעפים, חצץ, משאבת חום, לאחסן, אחסון
  zh: 冷氣, 空調, 室外機, 吊燈, 額外載重, 附加荷載, 堆放, 堆料, 棧板, 碎石, 覆土, 熱泵
extra_load:
  label: {en: further dead load, he: עומס קבוע נוסף, it: permanente aggiuntivo, zh-Hant: 附加靜載重, zh-Hans: 附加恒载}
  means: [water_tank, solar_panel, roof_equipment]
rafter_extra_load:
  label: {en: further dead load, he: עומס קבוע נוסף, it: permanente aggiuntivo, zh-Hant: 附加靜載重, zh-Hans: 附加恒载}
  means: [extra_load, ceiling]
snow:
  en: snow
  it: neve, nevica
  he: שלג
  zh: 雪, 積雪, 下雪
snow_load:
  label: {en: snow, he: שלג, it: neve, zh-Hant: 雪載重, zh-Hans: 雪荷载}
  means: [snow]
wind:
  en: wind
  it: vento
  he: רוח, רוחות
  zh: 風
wind_pressure:
  is_a: [measure]
  dimension: area load
  means: [wind]
roof_factored:
  label: {en: with load factors, he: עם מקדמי עומס, it: con i coefficienti, zh-Hant: 乘載重係數, zh-Hans: 乘分项系数}
  means: [design, factor, load_factor]
  en: with factors
  it: amplificat*, maggiorat*
  zh: 係數化, 分項係數
not_roof_factored:
  label: {en: unfactored, he: ללא מקדמים, it: senza coefficienti, zh-Hant: 未乘係數}
  means: [allowable, characteristic, not_design, not_factor, not_load_factor]
  he: לא מוכפל במקדמים, לא מוכפלים במקדמים, בלי להכפיל במקדמים, לפני מקדמים
  zh: 不乘係數, 未乘係數, 沒乘係數, 不用乘係數, 不乘分項係數, 不乘載重係數, 未乘載重係數, 不乘荷載係數, 不加係數, 不帶係數,
    不含係數, 不計係數, 不考慮係數
on_plan:
  en: plan, on plan, horizontal, footprint, projected, projection, looking down
  it: in pianta, orizzontale, proiezione, in proiezione, vista dall'alto
  he: היטל, אופקי, אופקית, היטל אופקי, מבט על, במבט על
  zh: 水平, 投影, 水平投影, 平面, 俯視
plan_span:
  label: {en: span on plan, he: מפתח אופקי, it: luce in pianta, zh-Hant: 水平跨距, zh-Hans: 水平跨度}
  means: [span, on_plan span, length]
  hints: [on_plan]
along_slope:
  en: along the slope, on the slope, up the slope, sloping length, slope length, sloped length, on the rake, along the rafter
  it: lungo la falda, lungo la pendenza, in falda, lunghezza inclinata, luce inclinata
  he: לאורך השיפוע, אורך משופע, על השיפוע, אורך בשיפוע
  zh: 斜長, 沿坡, 沿斜面, 斜向長度
sloping_length:
  label: {en: span along the slope, he: מפתח לאורך השיפוע, it: luce lungo la falda, zh-Hant: 斜長}
  means: [along_slope, along_slope span, along_slope length]
at_intervals:
  kind: grammar
  en: every, at, one every
  it: ogni, a, uno ogni
  he: כל
  zh: 每, 每隔
centres:
  en: on centre, on center, oc
  it: stringo a, stringere a, stringerli, allargo a, li stringo, li avvicino
  he: לצופף, אצופף, נצופף, מצופף, ציפוף, פסיעות
member_spacing:
  label: {en: spacing, he: מרווח, it: interasse, zh-Hant: 間距}
  means: [centres, at_intervals centres]
  hints: [at_intervals, distance]
  en: every
  it: ogni
  zh: 每隔
permitted:
  en: allowed, allowable, permitted, permissible, limit, acceptable, tolerance, tolerated
  it: ammissibile, ammesso, consentito, limite, tolleranza, tollerato, amm
  he: מותר, מותרת, מותרים, גבול, טולרנס, המותר, המותרת, המותרים, המותרות, מותרות
  zh: 容許, 允許, 許用, 許可, 限值, 上限, 公差
acting:
  en: carries, carrying, actual, applied, acting, sees, calculated, computed, transfers, loaded with, load on it
  it: effettivo, agente, calcolato, trasmette, sollecitante, caricato, lavora a, riceve
  he: בפועל, מעביר, מעבירה, פועל, מחושב, עובר בו, יש עליו, יש בו, עמוס
  zh: 實際, 實際受力, 計算值, 傳遞, 內力, 受, 算出
deflection_limit:
  label: {en: deflection limit, he: שקיעה מותרת, it: freccia ammessa, zh-Hant: 容許撓度, zh-Hans: 允许挠度}
  means: [deflection permitted, deflection allowable, deflection permitted maximum, has_sagged verdict_wanted,
    has_sagged permitted]
  hints: [deflection maximum, has_sagged]
has_sagged:
  is_a: [deflection]
  en: sagged, has dropped, measured sag, measured deflection
  it: si è abbassat*, si è imbarcat*, freccia misurata, ha ceduto di
  he: שקע, שקעה, שקעו, מדדתי שקיעה, מדדנו שקיעה
  zh: 下垂了, 下沉了, 下撓了, 實測撓度
member_deflection:
  label: {en: deflection, he: שקיעה, it: freccia, zh-Hant: 撓度}
  means: [deflection unless permitted]
  hints: [deflection]
span_ratio:
  label: {en: deflection limit, he: גבול השקיעה, it: limite di freccia, zh-Hant: 撓度限值}
  patterns:
    - match: '[l1] ?/ ?([1-9]\d0)'
      gives: {span_ratio: '\1 ratio'}
    - match: '(?:span|luce|מפתח|跨度|跨距) ?/ ?([1-9]\d0)'
      gives: {span_ratio: '\1 ratio'}
long_term_deflection:
  label: {en: long-term deflection, he: שקיעה ארוכת טווח, it: freccia a lungo termine, zh-Hant: 長期撓度}
long_term:
  he: ארוכת טווח, ארוכת הטווח
immediate_deflection:
  label: {en: immediate deflection, he: שקיעה מיידית, it: freccia istantanea, zh-Hant: 瞬時撓度}
  means: [short_term deflection, not_creep deflection]
  en: initial deflection, elastic deflection, before creep
  it: freccia iniziale, freccia elastica
  he: שקיעה ראשונית, שקיעה אלסטית, לפני זחילה
  zh: 初始撓度, 彈性撓度
creep:
  en: creep
  it: viscosità, viscoso, creep
  he: זחילה
  zh: 潛變, 蠕變, 徐變
per_area:
  en: to the m2, to the square metre, to the square meter, to the sqm, a m2, a sqm, every square metre,
    each square metre
  it: ogni mq, ogni metro quadro, il mq, il metro quadro
  he: לכל מ"ר, במ"ר, לכל מטר רבוע
  zh: 一個平方, 每個平方
