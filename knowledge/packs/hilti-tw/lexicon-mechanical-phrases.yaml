# Further ways of saying things that the shared words already name.
embedment:
  hints: [effective, set_in]
  patterns:
    # "HUS4 10 at 85" is a depth only where it is a listed one and nothing after it says otherwise.
    - match: '(?:(?<=hus4 \d )|(?<=hus4 \d\d )|(?<=hus4-[hca] \d )|(?<=hus4-[hca] \d\d )|(?<=size \d )|(?<=size \d\d ))at? (40|55|6[05]|7[05]|8[05]|100|115|130)(?: ?mm)?(?= ?(?:[,?]|\.(?!\d)|$|in |tension|shear|(?:un)?cracked))'
      gives: {embedment: '\1 mm'}
    - match: '(?:(?<=m8 )|(?<=m10 )|(?<=m12 )|(?<=m16 )|(?<=m20 ))(?:at |ad? |@ ?)(4[057]|[5-9]0|[678]5|10[01]|115|12[05]|1[68]0)(?: ?mm| ?מ"?מ)?(?= ?(?:[,?]|\.(?!\d)|$|in |tension|shear|(?:un)?cracked|eta|aci|do i|for |with |quanto|(?:non )?fessurato|trazione|taglio|כמה|שליפה|גזירה|בבטון))'
      gives: {embedment: '\1 mm'}
between_anchors:
  is_a: [centres]
  en: how far apart, between two, between anchors, between the anchors, between the two
  it: tra due, fra due, tra i due, fra i due, tra i tasselli, tra gli ancoranti
  he: בין שני, בין העוגנים, בין עוגנים, בין עוגן לעוגן
closest_pair:
  is_a: [min_spacing]
  en: how close can two, how close can i put two, bunch them, how tight can i space, how tightly can
  zh: 兩支最近, 兩根最近, 兩顆最近, 兩個最近, 多密, 最密
  it: avvicinare uno all'altro, avvicinarli, avvicinarle, avvicinare tra loro
  he: לקרב ביניהם, לקרב אותם, לצופף
torque_in_other_words:
  is_a: [torque]
  it: chiudere, va chiuso, vanno chiusi, tiro con la chiave, tirare il dado, tiro il dado, tirare i dadi, tiro i dadi
  he: כמה לסגור, לסגור, סגירה, כמה לחזק
  zh: 鎖到多少, 擰到多少, 上多緊, 扭力扳手要調, 扳手調多少, 扳手要調
  patterns:
    - match: '(?:how many|quanti|[ול]?כמה|幾|多少)(?= ?(?:nm|newton[ -]?met|ניוטון[ -]מטר|牛頓?米))'
hole_in_steelwork:
  is_a: [clearance_hole]
  en: hole in the steel, hole in the bracket, hole in the fixture, fixture hole, bracket hole, clearance
  it: foro nella staffa, foro sulla staffa, foro nel pezzo
  he: חור בזווית, חור בברזל, חור בפלדה
  zh: 被固定物孔, 鐵件開孔, 角鐵開孔
may_it_be_set:
  is_a: [verdict_wanted]
  he: האם מותר, זה מותר, מותר להתקין, מותר לקדוח, מותר לשים, בכלל מותר, מותר בכלל
  zh: 打得下去, 能打嗎, 可以打嗎, 能裝嗎, 允許嗎, 容許嗎, 允不允許, 是否允許
  patterns:
    - match: '(?:בכלל|הזה|ככה|כך) מותר'
    - match: '(?<=, )מותר ?\?'
per_point:
  is_a: [per_anchor]
  en: per point, a point, each point, per hanger, per fixing point
  it: a punto, per punto, ogni punto, per ogni punto, a pendino, per pendino
  he: לנקודה, כל נקודה, לכל נקודה
  zh: 每點, 每個點, 一個點, 每個吊點, 每個固定點
# "In all" beside the number of points says nothing of the load.
points_in_all:
  is_a: [filler]
  patterns:
    - match: '(?:(?<=points )|(?<=hangers ))(?:in total|in all|total|altogether)(?! (?:load|weight|\d))|(?:(?<=punti )|(?<=pendini ))in (?:tutto|totale)(?! \d)'
    - match: '(?:一共|總共|共計)(?=有? ?(?:\d+|[三四五六七八九十]+) ?個?(?:吊|固定)?點)|סה"כ(?= \d+ נקודות)'
unfactored_load:
  is_a: [allowable]
  en: not factored, without factors, no load factors, before factoring
  it: non fattorizzat*, non amplificat*, senza coefficienti
  he: לא מוכפל, בלי מקדמים, ללא מקדמים, לפני מקדמים, עומס בפועל
  zh: 未因數化, 沒有因數化, 未乘係數, 沒乘係數, 未乘分項係數, 沒乘分項係數, 未乘載重係數, 未放大, 實際荷載, 實際載重
fire_limit:
  is_a: [fire]
  zh: 耐火極限
  it: scoppia un incendio, scoppiasse un incendio, scoppio di un incendio
set_in:
  en: went in, gone in, only went, got in, set at, set to, set in at, sunk, goes in, going in, driven in, into the concrete, in the concrete by, buried, go in, goes into, go into
  it: affondat*, piantat*, entra, entrano, posat* a, entrat*, affonda, giù, dentro il calcestruzzo, dentro nel cls, dentro per, inserit* per, entrare, entrarci, infilat*, lo infilo, la infilo, li infilo, le infilo, lo infiliamo, inserit*
  he: נכנס, נכנסים, מוחדר, תקוע, ייכנס, יכנס, נכנסו, ייכנסו, בתוך הבטון, לתוך הבטון, פנימה לבטון, להיכנס
  zh: 打入, 打進, 吃進, 深入, 進去, 只進, 鎖進去, 吃入, 打深, 鑽入
  patterns:
    - match: 'dentro(?= \d+ ?(?:cm|mm))'
how_much_drilling:
  is_a: [drill]
  en: how far do i drill, how far to drill, how far should i drill, how far in do i drill, how much to drill
  it: quanto forare, quanto devo forare, quanto foro, quanto bisogna forare, quanto si fora, quanto va forato, quanto devo bucare
  he: כמה לקדוח, כמה קודחים, כמה צריך לקדוח, כמה אני קודח
  zh: 鑽多少, 要鑽幾公分
hole_depth:
  means: [how_much_drilling]
  it: profondità del foro, profondità di foratura, profondità foro
  en: depth of the hole, depth of hole, drilling depth
min_thickness:
  hints: [thick unless coating zinc_plated hot_dip washer nut]
slab_edge:
  is_a: [edge]
  en: off the slab edge, off the concrete edge, off the edge, beam ends, wall ends, concrete ends, concrete stops, slab stops, lift shaft opening, lift opening, elevator shaft opening, lift shaft edge
  zh: 有開口, 開口邊, 樓板開口, 離開口, 距開口, 管道間
  it: trave finisce, soletta finisce, muro finisce, getto finisce, calcestruzzo finisce
  he: הקורה נגמרת, הרצפה נגמרת, התקרה נגמרת, הבטון נגמר, הקיר נגמר
tension:
  en: hold down, holding down
  zh: 吊
which_of_them:
  is_a: [dimension]
  patterns:
    - match: '(?:what|which|che|quale|איזה)(?= (?:hilti )?(?:hst|hsa|hsl|hda|hkd|hus))'
    - match: '(?:what|which) rods?|che barra|quale barra|איזה מוט|幾分的|多粗的'
how_much_it_holds:
  is_a: [capacity]
  en: what will it hold, what will they hold, what does it hold, what can it hold, what will it take, what can it take, how much will it hold, how much can it hold, how much does it hold, how much can it take, how much will it take, what is it good for, whats it good for, what will it carry
  it: quanto tiene, quanto regge, quanto porta, quanto tengono, quanto reggono, quanto portano, quanto può reggere, quanto può tenere
  he: כמה מחזיק, כמה יחזיק, כמה זה מחזיק, כמה הוא מחזיק, כמה זה יחזיק, כמה הוא יחזיק, כמה לוקח, כמה הוא לוקח
  zh: 承受多少, 承重多少, 撐多少, 撐多重, 承受多大, 承受多重, 扛多少
how_much_force:
  is_a: [capacity]
  patterns:
    - match: '(?:how many|quant[ie]|ו?ל?כמה)(?= (?:kn|kg|kilos?|tons?|tonnes|chili|quintali|tonnellate|dan|טון|טונות|קילו|ק"?ג)(?![a-z/]))'
    - match: '(?:幾|多少)(?= ?(?:噸|公斤|千克|kn|kg|千牛)(?![a-z]*/))'
edge_distance:
  patterns:
    - match: '(?:edges? (?:is |are )?(?:over|more than) a met(?:re|er)(?: away| off)?|bord[oi] (?:a )?(?:oltre|più di) (?:il|un) metro|(?:oltre|più di) un metro dai? (?:l )?bord[oi]|(?:over|more than) a met(?:re|er) from (?:any|the|an) edge|(?:יותר מ|מעל )מטר מ(?:ה|כל )קצה)'
      gives: {edge_distance: 1 m}
per_fixture:
  is_a: [whole_group]
  en: per plate, per baseplate, per base plate, per bracket, per post, per column, on the whole plate, on the whole bracket
  it: per piastra, a piastra, per ogni piastra, per staffa, per montante, su tutta la piastra, sull'intera piastra
  he: לכל פלטה, על כל הפלטה, על הפלטה כולה, כל המשקל
  zh: 每塊底板, 每塊埋板, 每組, 整塊底板, 整塊埋板, 整個底座
suspended_ceiling:
  is_a: [overhead]
  en: suspended ceiling, false ceiling, ceiling grid, drop ceiling
  it: controsoffitt*
  he: תקרה תלויה, תקרה אקוסטית, תקרת גבס, תקרה מונמכת
  zh: 輕鋼架, 吊頂, 懸吊天花
critical:
  en: whole capacity, full table value, without losing, not lose any
  it: tutta la portata, tutto il carico, valore pieno, senza perdere
  he: כל הכוח, כל התסבולת, מלוא התסבולת, מלוא הכוח, בלי לאבד, הערך המלא
  zh: 全部強度, 完整強度, 完整承載, 全額, 不受影響
freshly_cast:
  is_a: [young_concrete]
  patterns:
    - match: '(?<=[板樑梁柱牆土坪礎台])(?:是|才)?(?:[上這本](?:個)?(?:禮拜|星期|周|週)|[昨前今]天|前幾天|前兩天)?(?:才|剛|新){1,2}(?:打|灌|澆)(?:的|完|好)(?!孔|洞|膠)'
clearance_hole:
  means: [drill plate unless bit depth concrete, drill plate diameter unless bit depth concrete, drill_diameter plate unless bit depth concrete]
closest_to_edge:
  is_a: [minimum]
  it: avvicinarmi, avvicinarsi
  he: להתקרב
thinnest:
  is_a: [minimum, thick]
  it: più sottile
  he: הכי דקה, הדקה ביותר, הדק ביותר
shear:
  en: across the bolt, across the anchor, crosswise
  it: di traverso
neighbour:
  en: second anchor, second bolt, second rod
  it: secondo tassello, secondo ancorante
  he: עוגן שני, עוגן נוסף
not_edge:
  zh: 四周都很空, 四周很空, 四周空曠, 周圍很空
# Taiwan's sites name sizes in eighths of an inch. These anchors are metric, so the size is asked for.
inch_trade_size:
  patterns:
    - match: '[2-8兩三四五六七]分(?=的| ?(?:壁虎|螺|牙|膨脹|內迫|錨))|(?:(?<=hsa )|(?<=hkd )|(?<=hst4 )|(?<=hsl4 ))[2-8兩三四五六七]分(?![鐘之])'
pieces_wanted:
  patterns:
    - match: '(?:how many|quant[ie]|כמה)(?= (?:hilti )?(?:hst|hsa|hsl|hda|hkd|hus|rods|studs|barre|viti|מוטות))'
per_anchor:
  patterns:
    - match: '(?:(?<=kn )|(?<=kg )|(?<=tension )|(?<=shear )|(?<=pull ))an? (?:bolt|anchor|rod|stud|screw|piece)(?= ?[,.?]|$)'
    - match: '(?:(?<=kn )|(?<=טון )|(?<=קילו )|(?<=ק"ג )|(?<=שליפה )|(?<=גזירה ))ל(?:בורג|מוט|דיבל|ג''מבו)'
    - match: '各(?=受|承受|[拉剪]力? ?\d)|單[支根顆個](?=受|承受|[拉剪]力?(?:設計值)? ?\d)'
    - match: '(?:(?<=kg )|(?<=kn )|(?<=t )|(?<=tiro )|(?<=taglio )|(?<=trazione ))l.un[oa](?! dall| dietro| accanto| sopra)'
    - match: '一[支根顆](?=要?(?:受|分到|承受|拉 ?\d|剪 ?\d))'
  it: cadauno, cadauna, per vite, a vite, per ogni vite
  en: every anchor, every bolt, every rod, every screw, per screw, per fixing
  he: כל ג'מבו, לכל ג'מבו, כל דיבל, לכל דיבל, כל בורג, לכל בורג, לכל מוט
stand_off:
  patterns:
    - match: 'on \d+ ?(?:mm|cm)(?: of)? (?:packers|shims|spacers)'
    - match: 'su \d+ ?(?:mm|cm) di (?:spessori|distanziali)'
whole_group:
  en: all told, all in all
torque:
  it: coppia di installazione, coppia di posa, coppia di montaggio, coppia di chiusura, coppia di fissaggio, coppia di avvitamento, coppia di lavoro
