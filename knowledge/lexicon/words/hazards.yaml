# Conditions that lower a capacity. A tool that gives strengths must take one as an input, or decline.
cracked:
  kind: hazard
  label: {en: cracked, he: סדוק, it: fessurato, zh-Hant: 開裂}
  en: cracked, crack, hairline, tension zone
  it: fessurato, fessure, crepe, crepa, cavillatur*, zona tesa
  he: סדוק, סדק, סדקים
  zh: 開裂, 裂, 裂縫, 裂紋
not_cracked:
  label: {en: uncracked, he: לא סדוק, it: non fessurato, zh-Hant: 未開裂}
  en: uncracked, noncracked
edge:
  kind: hazard
  affects: [anchor]
  label: {en: a nearby edge, he: קצה קרוב, it: un bordo vicino, zh-Hant: 靠近邊緣}
  en: edge
  it: bordo, spigolo
  he: קצה, קצוות, שפה, שפת
  zh: 邊, 邊緣, 邊距, 板邊
not_edge:
  label: {en: far from edges, he: רחוק מקצוות, it: lontano dai bordi, zh-Hant: 遠離邊緣}
  en: middle of the slab, mid slab, middle of the floor
  it: in mezzo alla, al centro della
  he: באמצע
  zh: 板中央, 板中間
corner:
  kind: hazard
  affects: [anchor]
  label: {en: a corner, he: פינה, it: un angolo, zh-Hant: 角落}
  en: corner
  it: angolo
  he: פינה, פינת
  zh: 角落, 角上, 轉角, 牆角, 角隅
narrow:
  kind: hazard
  affects: [anchor]
  label: {en: a narrow member, he: רכיב צר, it: un elemento stretto, zh-Hant: 狹窄構件}
  en: narrow
  it: stretto
  he: צר, צרה
  zh: 窄
neighbour:
  kind: hazard
  affects: [anchor]
  label: {en: a neighbouring anchor, he: עוגן שכן, it: un ancorante vicino, zh-Hant: 相鄰錨栓}
  en: neighbour, neighbor, adjacent, close together, next to each other, another anchor
  it: adiacent*, ravvicinat*, barra vicina, tassello vicino
  he: שכן, שכנים, צפופים
  zh: 相鄰, 挨得, 別支
thin:
  kind: hazard
  affects: [anchor]
  label: {en: thin concrete, he: בטון דק, it: calcestruzzo sottile, zh-Hant: 薄混凝土}
  en: thin
  it: sottile
  he: דק
  zh: 薄
masonry:
  kind: hazard
  affects: [anchor]
  label: {en: masonry, he: קיר בלוקים או לבנים, it: muratura, zh-Hant: 磚牆或砌塊}
  en: masonry, block, brick, blockwork, brickwork
  it: muratura, mattone, laterizio, forati, blocco, blocchi
  he: בלוק, בלוקים, לבנים, איטונג
  zh: 磚, 磚牆, 砌塊, 空心磚
hollow_core:
  kind: hazard
  affects: [anchor]
  label: {en: a hollow-core slab, he: לוח חלול, it: solaio alveolare o alleggerito, zh-Hant: 中空樓板}
  en: hollow core, hollowcore
  it: alveolare, laterocemento
  he: לוח"ד, ספנקריט
  zh: 中空板, 空心板
lightweight:
  kind: hazard
  affects: [anchor]
  label: {en: lightweight concrete, he: בטון קל, it: calcestruzzo alleggerito, zh-Hant: 輕質混凝土}
  en: lightweight
  it: alleggerito
  he: בטון קל
  zh: 輕質混凝土
young_concrete:
  kind: hazard
  affects: [anchor]
  label: {en: young concrete, he: בטון צעיר, it: calcestruzzo giovane, zh-Hant: 齡期不足的混凝土}
  en: fresh concrete, green concrete, poured yesterday
  it: getto fresco, gettato ieri
  he: בטון טרי
  zh: 剛澆
weak_concrete:
  kind: hazard
  affects: [anchor]
  label: {en: weak or damaged concrete, he: בטון חלש או פגום, it: calcestruzzo debole o degradato, zh-Hant: 劣化或強度不足的混凝土}
  en: crumbly, honeycomb*, spalling
  it: friabile, ammalorato
  he: מתפורר, סגרגציה
  zh: 蜂窩, 酥
wet:
  kind: hazard
  affects: [anchor, timber]
  label: {en: wet, he: רטוב, it: umido, zh-Hant: 潮濕}
  en: wet, damp, moist
  it: umido, bagnato
  he: רטוב, לח
  zh: 潮濕, 濕
not_wet:
  label: {en: dry, he: יבש, it: asciutto, zh-Hant: 乾燥}
  en: dry
  it: asciutto, secco
  he: יבש
  zh: 乾燥, 乾的
flooded:
  kind: hazard
  affects: [anchor]
  label: {en: water in the hole, he: מים בקדח, it: acqua nel foro, zh-Hant: 孔內積水}
  en: flooded, underwater, full of water, full of rain
  it: allagato, pieno d'acqua, sott'acqua
  he: מוצף, מלא מים
  zh: 積水, 水下
dusty:
  kind: hazard
  affects: [anchor]
  label: {en: uncleaned hole, he: קדח לא מנוקה, it: foro non pulito, zh-Hant: 不清孔}
  en: dusty, uncleaned, dust
  it: polvere, sporco
  he: אבק
  zh: 粉塵
not_dusty:
  label: {en: cleaned hole, he: קדח מנוקה, it: foro pulito, zh-Hant: 清孔}
  en: cleaned, blown out
  it: pulito
  he: נקי, מנוקה
  zh: 清孔, 吹乾淨
cored:
  kind: hazard
  affects: [anchor]
  label: {en: diamond-cored hole, he: קידוח יהלום, it: foro carotato, zh-Hant: 鑽石洗孔, zh-Hans: 水钻成孔}
  en: cored, coring, core drill, diamond
  it: carotato, carotaggio, carotatrice, diamante, diamantata
  he: יהלום
  zh: 洗孔, 水鑽, 鑽石
not_cored:
  label: {en: hammer-drilled, he: קידוח בפטישון, it: foro a rotopercussione, zh-Hant: 電鎚鑽孔}
  en: hammer drill, hammer drilled, sds
  it: rotopercussione, tassellatore
  he: פטישון
  zh: 電鎚, 電錘
heat:
  kind: hazard
  label: {en: high temperature, he: חום גבוה, it: alta temperatura, zh-Hant: 高溫}
  en: hot, kiln, furnace, oven, boiler
  it: forno, caldaia
  he: תנור, כבשן
  zh: 高溫, 鍋爐, 窯
fire:
  kind: hazard
  label: {en: fire, he: אש, it: incendio, zh-Hant: 火災}
  en: fire
  it: incendio, fuoco
  he: אש, שריפה
  zh: 火災, 耐火, 防火
seismic:
  kind: hazard
  label: {en: earthquake, he: רעידת אדמה, it: sisma, zh-Hant: 地震}
  en: seismic, earthquake, quake
  it: sisma, sismico, terremoto, antisismico
  he: סייסמי, סיסמי, רעידת אדמה, רעידות אדמה
  zh: 地震, 耐震, 抗震
seismic_category:
  is_a: [seismic]
  label: {en: seismic category, he: קטגוריה סייסמית, it: categoria sismica, zh-Hant: 耐震類別}
  patterns:
    - match: '(c[12])(?! ?=)'
      gives: {seismic_category: '\1'}
vibration:
  kind: hazard
  label: {en: vibration or fatigue, he: רעידות או התעייפות, it: vibrazioni o fatica, zh-Hant: 振動或疲勞}
  en: vibration, vibrat*, fatigue, compressor, generator, cyclic
  it: vibra*, fatica, compressore
  he: ויברציה, רוטט, התעייפות, מדחס, קומפרסור
  zh: 振動, 震動, 疲勞, 空壓機, 壓縮機
impact:
  kind: hazard
  label: {en: impact, he: הלם, it: urto, zh-Hant: 衝擊}
  en: impact, shock, crash barrier, fall arrest
  it: urto, anticaduta
  he: הלם, התנגשות
  zh: 衝擊, 撞擊
lifting:
  kind: hazard
  affects: [anchor]
  label: {en: lifting, he: הרמה, it: sollevamento, zh-Hant: 吊裝}
  en: lifting, hoist, chain block
  it: sollevamento, sollevare, paranco
  he: הרמה, להרים, כננת
  zh: 吊裝, 起吊
stand_off:
  kind: hazard
  affects: [anchor]
  label: {en: a stand-off, he: פלטה מורחקת מהבטון, it: montaggio distanziato, zh-Hant: 架空安裝}
  en: stand off, standoff, lever arm, levelling nuts
  it: braccio di leva, piastra sollevata
  he: אומי פילוס
  zh: 架空, 懸空
eccentric:
  kind: hazard
  label: {en: eccentric load, he: עומס אקסצנטרי, it: carico eccentrico, zh-Hant: 偏心載重}
  en: eccentric, off centre
  it: eccentric*
  he: אקסצנטרי
  zh: 偏心
notched:
  kind: hazard
  affects: [timber, steel]
  label: {en: a notched or cut member, he: רכיב מחורץ או חתוך, it: un elemento intagliato o tagliato, zh-Hant: 有缺口或被切割的構件}
  en: notch, notched, coped
  it: intaglio, intagliato
  he: חריץ, מגרעת
  zh: 缺口
rusted:
  kind: hazard
  label: {en: rust, he: חלודה, it: ruggine, zh-Hant: 鏽蝕}
  en: rust, rusty, corroded
  it: ruggine, arrugginit*, corros*
  he: חלודה, חלוד
  zh: 生鏽, 鏽蝕, 生銹
rotten:
  kind: hazard
  affects: [timber]
  label: {en: decayed timber, he: עץ רקוב, it: legno degradato, zh-Hant: 腐朽木材}
  en: rot, rotten, termite
  it: marcio, tarlato
  he: רקוב, ריקבון, טרמיטים
  zh: 腐, 白蟻
bent:
  kind: hazard
  affects: [steel]
  label: {en: a bent member, he: רכיב מעוקם, it: un elemento deformato, zh-Hant: 已變形的構件}
  en: dented, kinked
  it: ammaccato, storto
  he: מעוקם, עקום
  zh: 撞彎
