# Headings and cells of tables that only calculators read. Nobody asks by these names, so they are not in the lexicon.
table.factor: {en: factor, he: מקדם, it: coefficiente, zh-Hant: 係數}
table.condition: {en: condition, he: תנאי, it: condizione, zh-Hant: 條件}
table.action: {en: load, he: עומס, it: azione, zh-Hant: 載重, zh-Hans: 荷载}
table.share: {en: share, he: חלק, it: quota, zh-Hant: 比例}
table.z: {en: Z, he: Z, it: Z, zh-Hant: Z}

table.part: {en: part, he: חלק החתך, it: parte, zh-Hant: 部位}
table.flange: {en: flange, he: אגף, it: ala, zh-Hant: 翼板, zh-Hans: 翼缘}
table.web_in_bending: {en: web in bending, he: דופן בכפיפה, it: anima inflessa, zh-Hant: 受彎腹板}
table.web_in_compression: {en: web in compression, he: דופן בלחיצה, it: anima compressa, zh-Hant: 受壓腹板}
table.class_1: {en: class 1, he: סיווג 1, it: classe 1, zh-Hant: 第 1 類}
table.class_2: {en: class 2, he: סיווג 2, it: classe 2, zh-Hant: 第 2 類}
table.class_3: {en: class 3, he: סיווג 3, it: classe 3, zh-Hant: 第 3 類}
table.mode: {en: buckling mode, he: אופן הקריסה, it: modo di instabilità, zh-Hant: 挫屈模式, zh-Hans: 屈曲模式}
table.ratio: {en: limit of h/b, he: גבול h/b, it: limite di h/b, zh-Hant: h/b 界限}
table.deep: {en: above the limit, he: מעל הגבול, it: oltre il limite, zh-Hant: 超過界限}
table.wide: {en: up to the limit, he: עד הגבול, it: fino al limite, zh-Hant: 界限以內}
table.largest_oversize_hole: {en: largest oversize hole, he: חור מוגדל מרבי, it: foro maggiorato massimo, zh-Hant: 最大擴大孔}
table.across_flats: {en: across flats, he: מידת מפתח, it: chiave, zh-Hant: 對邊寬}

table.through_hole: {en: "fixture hole, through-set", he: חור בפלטה בהתקנה דרכה, it: "foro piastra, posa passante", zh-Hant: 被固定物孔徑（穿透式）}
table.preset_hole: {en: "fixture hole, pre-set", he: חור בפלטה בהתקנה מוקדמת, it: "foro piastra, posa non passante", zh-Hant: 被固定物孔徑（預置式）}
table.cover: {en: concrete beyond the embedment, he: בטון מעבר לעומק העיגון, it: calcestruzzo oltre l'ancoraggio, zh-Hant: 埋深以外的混凝土厚度}
table.stainless_torque: {en: "torque, stainless", he: "מומנט, נירוסטה", it: "coppia, inox", zh-Hant: 扭矩（不鏽鋼）}
table.coldest: {en: from, he: מטמפרטורה, it: da, zh-Hant: 溫度下限}
table.warmest: {en: to, he: עד טמפרטורה, it: a, zh-Hant: 溫度上限}
table.pounds_per_foot: {en: lb/ft, he: lb/ft, it: lb/ft, zh-Hant: lb/ft}
table.yield_ksi: {en: "yield strength, ksi", he: "חוזק כניעה, ksi", it: "snervamento, ksi", zh-Hant: 降伏強度（ksi）, zh-Hans: 屈服强度（ksi）}
table.ultimate_ksi: {en: "tensile strength, ksi", he: "חוזק מתיחה, ksi", it: "rottura, ksi", zh-Hant: 抗拉強度（ksi）}
table.cleaned_hole_depth: {en: "hole depth, cleaned", he: עומק קדח מנוקה, it: "profondità del foro, pulito", zh-Hant: 孔深（清孔）}
table.hollow_bit_hole_depth: {en: "hole depth, hollow bit", he: עומק קדח במקדח חלול, it: "profondità del foro, punta cava", zh-Hant: 孔深（空心鑽頭）}
table.cored_hole_depth: {en: "hole depth, cored", he: עומק קדח בקידוח יהלום, it: "profondità del foro, carotato", zh-Hant: 孔深（鑽石洗孔）}
table.concrete_below_hole: {en: concrete below the hole, he: בטון מתחת לקדח, it: calcestruzzo sotto il foro, zh-Hant: 孔底混凝土厚度}
table.thickness_floor: {en: least thickness in any case, he: עובי מזערי בכל מקרה, it: spessore minimo in ogni caso, zh-Hant: 厚度下限}
table.splitting_depths: {en: splitting edge distance / embedment, he: מרחק קצה לביקוע / עומק עיגון, it: distanza di splitting / profondità, zh-Hant: 劈裂邊距 / 埋深}
table.bond_strength: {en: bond strength, he: חוזק הידבקות, it: tensione di aderenza, zh-Hant: 握裹強度, zh-Hans: 粘结强度}

table.modulus: {en: modulus of elasticity, he: מודול אלסטיות, it: modulo elastico, zh-Hant: 彈性模數, zh-Hans: 弹性模量}
table.density: {en: density, he: צפיפות, it: densità, zh-Hant: 密度}
table.sawn_width: {en: "width, sawn", he: רוחב מנוסר, it: "base, segato", zh-Hant: 鋸材寬}
table.sawn_depth: {en: "depth, sawn", he: גובה מנוסר, it: "altezza, segato", zh-Hant: 鋸材高}
table.planed_width: {en: "width, planed", he: רוחב מוקצע, it: "base, piallato", zh-Hant: 刨光寬}
table.planed_depth: {en: "depth, planed", he: גובה מוקצע, it: "altezza, piallato", zh-Hant: 刨光高}
table.dead_line_load: {en: dead load, he: עומס קבוע, it: permanente, zh-Hant: 靜載重, zh-Hans: 恒载}
table.live_line_load: {en: live load, he: עומס משתנה, it: variabile, zh-Hant: 活載重, zh-Hans: 活载}
table.bottom_line_load: {en: bottom chord load, he: עומס תחתון, it: carico sulla catena, zh-Hant: 下弦載重, zh-Hans: 下弦荷载}
table.top: {en: top chord, he: קורה עליונה, it: puntone, zh-Hant: 上弦}
table.bottom: {en: bottom chord, he: קורה תחתונה, it: catena, zh-Hant: 下弦}
