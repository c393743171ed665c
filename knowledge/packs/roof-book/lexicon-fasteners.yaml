# Nails, self-drilling screws, and the anchors that hold a truss down.
nail:
  kind: subject
  is_a: [roof, timber]
  label: {en: nail, he: מסמר, it: chiodo, zh-Hant: 鐵釘, zh-Hans: 钉子}
  en: nail, nails, nailed, nailing
  it: chiodo, chiodi, chiodat*, inchiod*, chiodare
  he: מסמר, מסמרים, מסמרי, מסמור, למסמר
  zh: 釘, 釘子, 鐵釘, 圓釘, 洋釘
other_nail:
  label: {en: this kind of nail, he: סוג המסמר הזה, it: questo tipo di chiodo, zh-Hant: 這種釘子}
  en: ring shank, annular, brad, staple, concrete nail, masonry nail, end grain
  it: chiodo anker, chiodi anker, graffe, chiodi ad aderenza migliorata
  he: מסמר פלדה, מסמרי פלדה, מסמר בטון, מסמרי בטון, סיכות
  zh: 螺紋釘, 水泥釘, 鋼釘, 蚊釘
nail_length:
  label: {en: nail length, he: אורך המסמר, it: lunghezza del chiodo, zh-Hant: 釘長}
  means: [nail, length]
nail_diameter:
  label: {en: nail diameter, he: קוטר המסמר, it: diametro del chiodo, zh-Hant: 釘徑}
  means: [diameter, thick, nail diameter]
  hints: [nail]
nail_count:
  label: {en: nails, he: מספר מסמרים, it: chiodi, zh-Hant: 釘數}
  means: [nail, count, fitted_count]
fitted_count:
  en: we put, i put, we drove, we fitted, i fitted, we used, i used, there are
  it: ne ho messi, ne ho messe, ne abbiamo messi, ne abbiamo messe, ce ne sono, ne metto
  he: שמתי, שמנו, שמו, דפקתי, דפקנו, דפקו, הברגתי, הברגנו
nails_needed:
  label: {en: nails needed, he: מסמרים דרושים, it: chiodi necessari, zh-Hant: 所需釘數}
  means: [pieces_wanted, count nail]
pieces_wanted:
  kind: grammar
  zh: 幾支, 幾根, 幾顆, 幾枚, 多少支, 多少根, 多少顆, 多少枚, 幾個, 多少個, 幾片, 多少片, 幾塊, 多少塊, 幾張, 多少張
  patterns:
    # Before a unit it asks for an amount, not for a number of pieces.
    - match: 'quant[ie](?! (?:kg|chil|kil|kn|dan|mm|cm|metri|mq|gradi|quintali|newton|millim|centim))'
    - match: 'how many(?! (?:kg|kilo|kn|mm|cm|metre|meter|square|m2|sqm|degree|newton|milli|centi|ton))'
    - match: '[וב]?כמה(?= (?:מסמרי|ברגי|עוגני|רעפי|ג.?מבוא?ים|כאלה|יחידות))'
joint:
  en: joint, connection, node
  it: nodo, giunto, giunzione, collegamento, unione
  he: חיבור, צומת, מחבר
  zh: 節點, 接頭, 接合, 連接
joint_force:
  label: {en: force in the joint, he: הכוח בחיבור, it: forza nel giunto, zh-Hant: 節點受力}
  means: [shear, load, acting, axial, compression, truss tension, joint tension]
  hints: [truss, joint]
pull_out:
  label: {en: pull-out, he: שליפה, it: estrazione, zh-Hant: 拉拔}
  en: pull out, pullout, withdrawal, uplift, pull off
  it: estrazione, strappo, sfilamento, strappa, sfilarlo, sfilare, sfilarsi
  he: שליפה, תלישה
  zh: 拉拔, 抗拔, 拉拔力, 上拔, 拔出, 拔力
wind_uplift:
  is_a: [pull_out, tension, wind]
  en: wind uplift, wind suction, suction, wind lift, wind lifts, wind lifting, wind pulling up
  it: sollevamento da vento, sollevamento del vento, sollevamento per vento, sollevamento dovuto al vento,
    depressione, risucchio, aspirazione del vento, il vento solleva, vento in depressione, sollevamento
  he: יניקה, יניקת רוח, יניקת הרוח, כוח יניקה, כוחות יניקה, הרמה מרוח, הרמת רוח, כוח הרמה מהרוח, הרוח מרימה, עילוי,
    כוח עקירה, עקירה מהרוח, עקירת רוח, הרמה מהרוח, כוח הרמה
  zh: 風吸力, 吸力, 風吸, 上掀力, 掀力, 風掀, 負風壓, 上揚力, 風揚力, 風拔力
pull_out_force:
  label: {en: pull-out load, he: כוח שליפה, it: forza di estrazione, zh-Hant: 拉拔力}
  means: [pull_out, tension, pull_out load]
fastener_shear:
  label: {en: shear, he: גזירה, it: taglio, zh-Hant: 抗剪力}
  means: [shear, shear capacity]
fastener_pull_out:
  label: {en: pull-out, he: שליפה, it: estrazione, zh-Hant: 抗拔力}
  means: [tension, tension capacity]
per_fastener:
  label: {en: each, he: ליחידה, it: ciascuno, zh-Hant: 每支, zh-Hans: 每个}
self_drilling_screw:
  kind: subject
  is_a: [roof, screw]
  label: {en: self-drilling screw, he: בורג קודח, it: vite autoforante, zh-Hant: 鑽尾螺絲, zh-Hans: 自钻螺钉}
  any: tek, teks, buildex
  en: self drilling, self drilling screw, self driller, self tapping, self tapper, tek screw, tech screw
  it: autoforant*, autoperforant*, autofilettant*
  he: בורג קודח, ברגים קודחים, הבורג הקודח, ברגי קודח, קודחים, בורג איסכורית, ברגי איסכורית, בורג פח, ברגי פח
  zh: 鑽尾螺絲, 鑽尾螺釘, 鑽尾釘, 鑽尾, 自鑽螺釘, 自鑽螺絲, 自鑽, 自攻螺絲, 自攻螺釘, 自攻釘, 自攻, 燕尾釘, 燕尾螺絲
screw:
  en: screw
  it: vite, viti
  he: בורג, ברגים, ברגי
  zh: 螺絲, 螺釘
wood_screw:
  label: {en: screws in timber, he: ברגים בעץ, it: viti nel legno, zh-Hant: 木螺絲}
  en: wood screw, timber screw, coach screw, lag screw, into timber, into wood
  it: vite da legno, viti da legno, vite per legno, viti per legno, nel legno
  he: בורג עץ, ברגי עץ, בורג לעץ, ברגים לעץ, סיבית
  zh: 木螺絲, 木螺釘, 木牙螺絲
damaged_bolt: {}
aluminium_sheet:
  label: {en: aluminium, he: אלומיניום, it: alluminio, zh-Hant: 鋁}
  en: aluminium, aluminum
  it: alluminio
  he: אלומיניום
  zh: 鋁, 鋁板, 鋁合金
sheet_metal:
  en: sheet, gauge
  it: lamiera, lamiere
  he: פח, פחים
  zh: 薄板, 鐵板, 板厚
screwed_sheet:
  means: [self_drilling_screw, screw light_steel]
  hints: [screw sheet_metal]
sheet_thickness:
  label: {en: steel thickness, he: עובי הפלדה, it: spessore della lamiera, zh-Hant: 鋼板厚度}
  means: [thick, sheet_metal, plate, steel, slab, light_steel, plate thick, steel thick, sheet_metal thick]
  hints: [truss, web, rolled_section]
  patterns:
    - match: '(?:lamier[ae]|spessore)(?: da| di)? (\d{1,2}) ?/ ?10'
      gives: {sheet_thickness: '\1/10 mm'}
    - match: '(\d{1,2}) decimi'
      gives: {sheet_thickness: '\1/10 mm'}
screw_diameter:
  label: {en: screw diameter, he: קוטר הבורג, it: diametro della vite, zh-Hant: 螺絲直徑, zh-Hans: 螺钉直径}
  means: [diameter, thread]
  hints: [screw]
screw_length:
  label: {en: screw length, he: אורך הבורג, it: lunghezza della vite, zh-Hant: 螺絲長度, zh-Hans: 螺钉长度}
  means: [length]
screw_count:
  label: {en: screws, he: מספר ברגים, it: viti, zh-Hant: 螺絲數, zh-Hans: 螺钉数}
  means: [screw, count, fitted_count]
screws_needed:
  label: {en: screws needed, he: ברגים דרושים, it: viti necessarie, zh-Hant: 所需螺絲數, zh-Hans: 所需螺钉数}
  means: [pieces_wanted]
anchor_type:
  label: {en: kind of anchor, he: סוג העוגן, it: tipo di tassello, zh-Hant: 錨栓種類}
jumbo_anchor:
  kind: subject
  is_a: [mechanical_anchor, roof]
  label: {en: Jumbo anchor, he: ג'מבו, it: tassello Jumbo, zh-Hant: 套管壁虎（Jumbo）, zh-Hans: 套管膨胀螺栓（Jumbo）}
  any: jumbo
  en: jumbo anchor, jumbo bolt
  it: tassello jumbo, tasselli jumbo
  he: ג'מבו, גמבו, ג'מבואים, ג'מבוים, בורג ג'מבו, ברגי ג'מבו
  zh: 套管壁虎, 套管膨脹螺栓, 套管錨栓, 套管式膨脹螺栓
wedge_anchor:
  kind: subject
  is_a: [mechanical_anchor, roof]
  label: {en: wedge anchor, he: עוגן חץ, it: tassello a cuneo, zh-Hant: 楔形錨栓}
  en: wedge anchor, wedge, arrow anchor, hetz
  it: tassello a cuneo, tasselli a cuneo, ancorante a cuneo, ancoranti a cuneo, a cuneo
  he: עוגן חץ, עוגני חץ, עוגן החץ, חץ, בורג חץ, ברגי חץ
  zh: 楔形錨栓, 楔形, 楔式錨栓, 楔形壁虎, 楔形膨脹螺栓
truss_fixing:
  means: [anchor truss]
  hints: [jumbo_anchor, wedge_anchor]
roof_book:
  is_a: [roof]
  en: roof book, roof guide, roofing guide, roofing book, roof manual, raviv
  it: libro dei tetti, manuale dei tetti, guida dei tetti, guida ai tetti, libro sui tetti, manuale tetti,
    manuale delle coperture, raviv
  he: ספר הגגות, ספר גגות, מדריך הגגות, המדריך לגגות, רביב
  zh: 屋頂手冊, 屋面手冊, 屋頂指南, 屋頂書
anchor_count:
  patterns:
    - match: '[ובל]שני(?= (?:עוגני|ג.?מבו))'
      gives: {anchor_count: 2 pcs}
roof_anchor_size:
  label: {en: diameter, he: קוטר, it: diametro, zh-Hant: 直徑}
  means: [thread, diameter, dimension, jumbo_anchor, wedge_anchor, jumbo_anchor anchor, wedge_anchor anchor]
drilled_depth:
  label: {en: hole depth, he: עומק קידוח, it: profondità del foro, zh-Hant: 鑽孔深度}
  means: [depth, embedded, drill, hole depth, drill depth, hole_depth]
  hints: [hole]
min_hole_depth:
  label: {en: least hole depth, he: עומק קידוח מינימלי, it: profondità minima del foro, zh-Hant: 最小鑽孔深度}
  means: [depth, embedded, hole depth, drill depth, minimum depth, minimum drill depth, minimum hole depth,
    hole_depth, minimum hole_depth]
  hints: [drill]
mean_value:
  is_a: [basis]
  label: {en: "mean at failure, not for design", he: "ממוצע בכשל, לא לתכנון", it: "medio a rottura, non di progetto", zh-Hant: 破壞平均值，不可用於設計}
  means: [ultimate]
  en: average, mean load, mean value, mean shear, mean pull out, mean pullout, mean tension
  it: medio, media
  he: ממוצע, ממוצעת
  zh: 平均, 平均值
anchors_needed:
  label: {en: anchors needed, he: עוגנים דרושים, it: tasselli necessari, zh-Hant: 所需錨栓數}
  means: [pieces_wanted]
