# Hilti's adhesives, their steel elements, and the words for setting and loading them.
hilti_adhesive:
  is_a: [hilti, chemical_anchor]
  label: {en: Hilti adhesives, he: דבקי הילטי, it: resine Hilti, zh-Hant: 喜利得化學錨栓}
hy_200:
  kind: product
  is_a: [hilti_adhesive]
  label: HIT-HY 200 R V3
  any: HY 200, HY 200 R, HY 200 R V3, HY 200 V3, HIT-HY 200, HIT-HY 200 R, HIT-HY 200 V3, HIT 200, YH 200
  he: היי 200, הי 200, אייץ' וואי 200, הילטי 200
  zh: 喜利得200
re_500:
  kind: product
  is_a: [hilti_adhesive]
  label: HIT-RE 500 V3
  any: RE 500, RE 500 V3, HIT-RE 500, HIT 500, 500 V3, hilti 500
  he: אר אי 500, רי 500, הילטי 500
  zh: 喜利得500
re_100:
  kind: product
  is_a: [hilti_adhesive]
  label: HIT-RE 100
  any: RE 100
  he: אר אי 100, רי 100
hvu2:
  kind: product
  is_a: [hilti_adhesive]
  label: HVU2
  any: HVU, HUV2, HVU II
capsule:
  is_a: [hvu2]
  kind: subject
  en: capsule, foil capsule, ampoule
  he: אמפולה, אמפולת, קפסולה, קפסולת
  it: fiala, fiale, capsula
  zh: 膠囊, 膠囊式, 藥管, 藥包
hit_z:
  kind: product
  is_a: [hy_200, fastener]
  label: HIT-Z
hit_z_r:
  kind: product
  is_a: [hit_z, stainless]
  label: HIT-Z-R
other_hilti_adhesive:
  kind: product
  any: HVZ, HVU-TZ, HIT-ICE, HIT-MM, MM Plus, HIT-FP, HIT-CT, HIT-1, HTE 50, RE 500 SD, HIT-RE 500 SD, RE 100 HC
  patterns:
    - match: '(?:hit[ -]?)?hy[ -]?(?:10|20|50|70|100|110|150|170|270)'
    - match: '(?:hit[ -]?)?hy[ -]?200(?:-?a| a(?= v ?3))'
    - match: '(?:hit[ -]?)?re[ -]?(?:10(?! ?(?:mm|cm|kn))|500[ -]?v ?[124])'
correction:
  patterns:
    # "RE 100, not 500": the bare number is the product that was taken back.
    - match: '(?:(?<=[125]00)|(?<=v3)),? ?(?:and )?(?:not|ו?לא|e non|non|不是)(?: the| la| ה-?)? ?[125]00(?= ?[,.?!]|$)'
hilti_method:
  kind: subject
  is_a: [hilti, anchor]
  label: {en: Hilti design methods, he: שיטות התכן של הילטי, it: metodi di calcolo Hilti, zh-Hant: 喜利得設計方法}
hilti_reference:
  kind: subject
  is_a: [hilti]
  label: {en: Hilti reference tables, he: טבלאות העזר של הילטי, it: tabelle di riferimento Hilti, zh-Hant: 喜利得參考資料}
  en: reference table, reference data, reference section, appendix
  he: טבלאות עזר, טבלת עזר, נספח
  it: tabelle di riferimento, tabella di riferimento, appendice
  zh: 參考資料, 參考表, 附錄
rod:
  any: HAS-U, HAS-U-T, HAS-U-T-R2, HAS-E, HIT-V
rod_size:
  patterns:
    # "Rod 16", as sizes are said on site.
    - match: '(?:(?<=rod )(?<!m\d\d rod )|(?<=מוט )(?<!m\d\d מוט )|(?<=מוט הברגה )|(?<=barra )|(?<=barr[ae] da )|(?<=filettat[ae] da ))(8|1[026]|2[047]|30)(?!.*m ?\d)'
      gives: {rod_size: '\1 mm'}
size:
  means: [rod_size]
insert:
  is_a: [fastener]
  label: {en: HIS-N insert, he: שרוול HIS-N, it: bussola HIS-N, zh-Hant: HIS-N 內牙螺桿, zh-Hans: HIS-N 内螺纹套筒}
  en: threaded insert, threaded sleeve, internally threaded, internal thread, female thread, an insert, the insert
  he: שרוול, שרוול הברגה, הברגה פנימית, תבריג פנימי
  it: bussola, bussola filettata, boccola, filettatura interna
  zh: 內牙, 內牙螺桿, 內牙套筒, 內螺紋, 內螺紋套筒
his_n:
  kind: subject
  is_a: [insert, hilti_adhesive]
  label: HIS-N
  any: HIS-N
stainless_insert:
  is_a: [his_n, stainless]
  label: HIS-RN
  any: HIS-RN
stainless_304:
  label: {en: "304 (A2) stainless", he: נירוסטה 304 (A2), it: inox 304 (A2), zh-Hant: "304（A2）不鏽鋼"}
  any: A2, A2-70, SS304, SUS304, AISI 304
  en: "304 stainless, stainless 304, stainless steel 304"
  he: נירוסטה 304
  it: inox 304
  zh: "304不鏽鋼, 不鏽鋼304, 304不銹鋼, 不銹鋼304, 304白鐵, 白鐵304"
# Setting
installation_data:
  en: installation data, installation details, installation parameters, setting data, setting details, install data
  he: נתוני התקנה, פרטי התקנה
  it: dati di posa, parametri di posa, dati di installazione
  zh: 安裝資料, 安裝參數, 安裝規格, 安裝數據
  hints: [bit_used verdict_wanted]
installation_temperature:
  means: [temperature installing]
  hints: [temperature]
installing:
  en: install, installation, inject, injecting, injected, installed, installing
  he: להתקין, התקנה, להזריק, הזרקה, הזרקנו, מתקינים, מזריקים
  it: installare, installazione, posa, posare, iniettare, iniezione, iniettato, installo, inietto
  zh: 安裝, 施工, 施作, 注膠, 注射, 打膠
setting_temperatures:
  label: {en: installation temperatures, he: טמפרטורות התקנה, it: temperature di posa, zh-Hant: 施工溫度範圍}
  means: [temperature installing, minimum temperature, minimum temperature installing, maximum temperature installing,
    extent temperature installing, how_cold, how_cold installing, how_hot installing]
how_cold:
  en: how cold, coldest
  he: הכי קר, עד כמה קר
  it: quanto freddo, più fredda
  zh: 最低幾度, 最低多少度, 多冷, 零下幾度
how_hot:
  en: how warm, warmest
  he: עד כמה מעלות
  it: fino a quanti gradi
  zh: 最高幾度, 最高多少度, 幾度到幾度
base_temperature:
  label: {en: concrete temperature, he: טמפרטורת הבטון, it: temperatura del calcestruzzo, zh-Hant: 混凝土溫度}
  means: [temperature]
  hints: [installing, concrete]
curing_time:
  means: [curing_time installing, torque elapsed_time, torque installing verdict_wanted, load elapsed_time verdict_wanted, torque elapsed_time nut]
  he: מתי אפשר לסגור, מתי מותר לסגור, מתי סוגרים, מתי מהדקים, נהיה קשה, יהיה קשה
  zh: 什麼時候可以鎖, 什麼時候能鎖
  it: dopo quanto posso caricar*, dopo quanto si può caricare, è dura, diventa dura, è secca
  patterns:
    - match: '(?:(?<=ci mette )a|(?<=ci vuole )(?:per|a)|(?<=ci impiega )a) tirare'
  en: it's hard, it is hard, go hard, goes hard, rock hard, get hard
inserting:
  en: move the rod, turn the rod, move the stud
  it: muovere, spostare la barra
  zh: 移動螺桿, 轉動
shelf_life:
  en: shelf life, expiry, expired, use by date
  he: חיי מדף, תאריך תפוגה, פג תוקף
  it: scadenza, scaduta, durata a magazzino
  zh: 保存期限, 保質期, 有效期限, 過期
adhesive_unprinted:
  label: {en: other data, he: נתונים אחרים, it: altri dati, zh-Hant: 其他資料}
  hints: [hilti_adhesive consumption, hilti_adhesive cartridge, hilti_adhesive spanner unless insert, hilti_adhesive displacement,
    hilti_adhesive shelf_life, hilti_adhesive brush diameter, hilti_adhesive brush dimension, hilti_adhesive rod length]
  means: [hy_200 resin_compressive_strength, hy_200 resin_modulus, hy_200 resin_elongation,
    hy_200 heat_deflection_temperature, hy_200 water_absorption]
initial_cure:
  label: {en: initial cure, he: התקשות ראשונית, it: indurimento iniziale, zh-Hant: 初期固化}
  en: initial cure, initial curing, first cure
  he: התקשות ראשונית, התקשות התחלתית
  it: indurimento iniziale, primo indurimento
  zh: 初期固化, 初步固化, 初始固化, 初固
min_embedment:
  label: {en: minimum embedment, he: עומק עיגון מזערי, it: profondità minima, zh-Hant: 最小埋深}
  means: [minimum embedment, shallowest_depth unless tension shear capacity]
  any: hefmin
  en: shallowest, how shallow
  he: הכי רדוד
  zh: 最淺
max_embedment:
  label: {en: maximum embedment, he: עומק עיגון מרבי, it: profondità massima, zh-Hant: 最大埋深}
  means: [maximum embedment, deepest_depth unless tension shear capacity]
  any: hefmax
  en: deepest
  he: הכי עמוק
  zh: 最深
bonded_depth:
  label: {en: embedment, he: עומק עיגון, it: profondità di ancoraggio, zh-Hant: 埋深}
  means: [embedment, hole_depth, hole_as_drilled, set_in rod, set_in bar]
embedment_range:
  means: [extent embedment]
reduced_edge_distance:
  label: {en: least edge distance at reduced torque, he: מרחק מזערי מהקצה במומנט מופחת, it: distanza minima dal bordo con coppia ridotta, zh-Hant: 降低扭力時的最小邊距}
  means: [minimum edge torque reduction, minimum edge torque_lowered]
torque_lowered:
  is_a: [torque]
  en: reduced torque, lower torque, less torque, torque is reduced
  he: מומנט מופחת, מומנט מוקטן, פחות מומנט
  it: coppia ridotta, meno coppia
  zh: 降低扭力, 降低扭矩, 減少扭力, 降扭力, 扭力降低
torque:
  zh: 鎖幾磅, 幾磅, 鎖多少, 鎖到多少
fixing:
  label: {en: way of fixing, he: אופן ההתקנה, it: tipo di posa, zh-Hant: 安裝方式}
through_set:
  label: {en: through-set, he: התקנה דרך הפלטה, it: posa passante, zh-Hant: 穿透式}
  en: through set, through fix, through fixing, through fastening, through setting, set through, T version
  he: דרך הפלטה, התקנה עוברת
  it: passante, posa passante
  zh: 穿透式, 穿透, 貫穿式
pre_set:
  label: {en: pre-set, he: התקנה מוקדמת, it: posa non passante, zh-Hant: 預置式}
  en: pre set, preset, pre setting, presetting
  he: התקנה מוקדמת, התקנה מראש
  it: non passante, preinstallat*, pre installat*
  zh: 預置, 預置式, 預裝
thread_engagement:
  label: {en: thread engagement, he: אורך הברגה, it: lunghezza di avvitamento, zh-Hant: 螺紋旋入長度}
  any: hs
  en: engagement, thread engagement, screw in depth, screw in length, screwed in, screw in, engage
  he: אורך הברגה, עומק הברגה, להבריג, אורך התבריג, הבורג צריך להיכנס, הבורג נכנס
  it: avvitamento, avvitare, avvitat*
  zh: 旋入, 鎖入, 擰入, 內螺紋長度, 內牙長度, 咬合, 鎖進, 擰進, 旋進, 鎖進去
  means: [screw_in, screw_in length, screw_in depth, screw_in bolt length, insert bolt length, insert bolt depth, set_in bolt insert, set_in bolt insert screw_thread]
min_engagement:
  label: {en: least thread engagement, he: אורך הברגה מזערי, it: avvitamento minimo, zh-Hant: 最短旋入長度}
max_engagement:
  label: {en: greatest thread engagement, he: אורך הברגה מרבי, it: avvitamento massimo, zh-Hant: 最長旋入長度}
outer_diameter:
  label: {en: outside diameter, he: קוטר חיצוני, it: diametro esterno, zh-Hant: 外徑}
  any: OD
  en: outside diameter, outer diameter, external diameter
  he: קוטר חיצוני
  it: diametro esterno
  zh: 外徑, 外部直徑
rod_length:
  label: {en: rod length, he: אורך המוט, it: lunghezza della barra, zh-Hant: 螺桿長度}
  means: [length]
  patterns:
    - match: 'm(10|12|16|20) ?x ?(85|111|114|130|152|162|165|197|203|216|241|248)(?! ?[x/])'
      gives: {thread: '\1 mm', rod_length: '\2 mm'}
helix_length:
  label: {en: helix length, he: אורך החלק הלולייני, it: lunghezza dell'elica, zh-Hant: 螺旋錐長度}
  en: helix, helix length
  he: לולייני, סליל
  it: elica
  zh: 螺旋錐, 螺旋錐長度, 螺旋段
shank_length:
  label: {en: plain shank, he: קנה חלק, it: gambo liscio, zh-Hant: 平滑柄部長度}
  en: smooth shank, plain shank
  he: קנה חלק
  it: gambo liscio
  zh: 平滑柄部, 光桿
total_thread_length:
  label: {en: total thread length, he: אורך תבריג כולל, it: filetto totale, zh-Hant: 螺紋總長}
  en: total thread, thread length, threaded length
  he: אורך תבריג, תבריג כולל
  it: filetto totale, lunghezza del filetto, lunghezza filettata
  zh: 螺紋總長, 螺紋長度
usable_thread_length:
  label: {en: usable thread length, he: אורך תבריג שמיש, it: filetto utile, zh-Hant: 可用螺紋長度}
  en: usable thread, usable thread length, useable thread, thread is usable, available thread, free thread
  he: תבריג שמיש, אורך תבריג שמיש, הברגה שימושית, תבריג זמין, ההברגה השמיש, ההברגה השמישה, אורך ההברגה השמיש, אורך הברגה שמיש, אורך ההברגה השימושי, אורך ההברגה הפנוי
  it: filetto utile, filettatura utile, lunghezza utile del filetto, filetto disponibile
  zh: 可用螺紋, 可用螺紋長度, 有效螺紋, 可用的螺紋, 可用牙長, 有效牙長
length_code:
  label: {en: length code, he: קוד אורך, it: codice di lunghezza, zh-Hant: 長度碼}
  en: length code, letter code, head mark, head stamp
  he: קוד אורך
  it: codice di lunghezza, codice lunghezza
  zh: 長度碼, 長度代碼, 長度代號
# Loads
sustained:
  label: {en: sustained load, he: עומס קבוע, it: carico permanente, zh-Hant: 持續荷載}
  means: [long_term]
  en: sustained, permanent, creep
  he: קבוע, מתמשך, ממושך, ארוך טווח, תמידי
  it: permanente, sostenuto, lunga durata, prolungato
  zh: 持續, 永久, 持久
sustained_tension:
  label: {en: sustained tension, he: שליפה קבועה, it: trazione permanente, zh-Hant: 持續拉力}
  means: [sustained, sustained tension]
sustained_resistance:
  label: {en: sustained tension limit, he: גבול השליפה הקבועה, it: limite di trazione permanente, zh-Hant: 持續拉力上限}
  means: [sustained tension, sustained tension capacity, sustained capacity, sustained limited, sustained maximum]
  hints: [sustained load]
seismic_factor:
  label: αseis
  any: αseis, alphaseis, alfaseis, aseis, αNseis, αseisN
  means: [seismic factor, seismic alpha, seismic reduction]
  he: אלפא סייסמי, אלפא סיסמי
shear_seismic_factor:
  label: {en: αseis in shear, he: αseis בגזירה, it: αseis a taglio, zh-Hant: 剪力 αseis}
  any: αVseis, αseisV
  means: [seismic_factor shear]
concrete_age:
  label: {en: concrete age, he: גיל הבטון, it: età del calcestruzzo, zh-Hant: 混凝土齡期}
  hints: [concrete, slab]
  en: old, age, poured, cast
  he: גיל, בן, יצקנו, נוצק
  it: età, stagionatura, gettato
  zh: 齡期, 澆置, 澆築
grouted:
  label: {en: fully grouted, he: ממולא כולו, it: interamente riempito, zh-Hant: 完全灌漿}
  means: [grouted_block]
  en: grouted, fully grouted, solid grouted, filled with grout, filled with concrete, filled solid, cores filled, all cells filled, grout filled
  he: ממולא, מדויס, דיוס מלא, מלאים בבטון, מילוי מלא, מלא דיס, מלא דייס, ממולא דיס, מילוי דיס, מלא בדיס, מלאים דיס, מלא גראוט, ממולא בגראוט, מלא בטון, יצוק בטון,
    שמולאו כולם בדיוס, מולאו בדיוס, מולאו בבטון
  it: riempit*, blocchi iniettati, gettati pieni, gettato pieno, gettati dentro
  zh: 灌漿, 完全灌漿, 灌滿, 滿灌, 灌實, 灌芯, 全灌漿, 填實, 灌孔
not_grouted:
  label: {en: not grouted, he: לא ממולא, it: non riempito, zh-Hant: 未灌漿}
  means: [hollow_block]
  en: partially grouted, partly grouted
  he: ממולא חלקית
  it: parzialmente riempit*
  zh: 部分灌漿, 局部灌漿
wall_top:
  label: {en: top of the wall, he: ראש הקיר, it: sommità del muro, zh-Hant: 牆頂}
  en: top of the wall, top of wall, wall top, top of a, top of the, top course, bond beam
  he: ראש הקיר, ראש קיר, בראש, קצה עליון, חלק העליון
  it: sommità, testa del muro, in cima
  zh: 牆頂, 頂端, 頂部, 頂面
steel_allowable_tension:
  label: {en: allowable tension of the steel, he: שליפה מותרת לפלדה, it: trazione ammissibile lato acciaio, zh-Hant: 鋼材容許拉力}
  means: [rod_steel allowable tension, rod_steel allowable]
steel_allowable_shear:
  label: {en: allowable shear of the steel, he: גזירה מותרת לפלדה, it: taglio ammissibile lato acciaio, zh-Hant: 鋼材容許剪力}
  means: [rod_steel allowable shear]
# Plain "steel" would also catch a steel rod or beam whose anchorage is what is asked about.
rod_steel:
  means: [steel_alone, steel_failure, steel masonry, astm_a36, astm_b7, astm_f593]
  en: table 25
  he: טבלה 25
  it: tabella 25
  zh: 表25
steel_alone:
  is_a: [steel]
  en: steel only, steel alone, steel itself, rod steel, based on steel, based on the steel, steel side, steel value, of the steel, for the steel, by steel
  he: פלדה בלבד, הפלדה בלבד, הפלדה עצמה, פלדת המוט, לפי הפלדה, של הפלדה, לפלדה, לפי חוזק הפלדה, לפי חוזק פלדה
  it: solo acciaio, solo l'acciaio, dell'acciaio, per l'acciaio
  zh: 鋼材
  means: [steel_allowable]
steel_allowable:
  is_a: [allowable]
  en: steel allowable, allowable steel
rebar_allowable_tension:
  label: {en: allowable tension of the bar's steel, he: שליפה מותרת לפלדת המוט, it: trazione ammissibile del tondino (acciaio), zh-Hant: 鋼筋的鋼材容許拉力}
  means: [bar_number allowable tension, bar_number steel allowable]
rebar_allowable_shear:
  label: {en: allowable shear of the bar's steel, he: גזירה מותרת לפלדת המוט, it: taglio ammissibile del tondino (acciaio), zh-Hant: 鋼筋的鋼材容許剪力}
  means: [bar_number allowable shear]
applied_moment:
  label: {en: a moment on the fixture, he: מומנט כפיפה על הפלטה, it: un momento sulla piastra, zh-Hant: 底板上的彎矩}
  en: moment, bending moment, overturning, overturning moment, torsion
  he: מומנט כפיפה, מומנט היפוך, מומנט התהפכות, מומנט פיתול
  it: momento flettente, momento ribaltante, torsione
  zh: 彎矩, 傾覆力矩, 傾倒力矩
min_wall_thickness:
  label: {en: minimum wall thickness, he: עובי קיר מזערי, it: spessore minimo del muro, zh-Hant: 最小牆厚}
  means: [min_thickness]
  hints: [thick]
# An anchor has a tensile strength too, not only its steel.
strength_in_tension:
  is_a: [tension, capacity]
  en: tensile strength
  he: חוזק מתיחה
  zh: 抗拉強度, 拉伸強度
centres:
  patterns:
    - match: '(?:(?<=, )|(?<=במרחק )|(?<=במרווח ))מטר (?:אחד מהשני|זה מזה|ביניהם)'
      gives: {spacing: 1 m}
wall_end:
  is_a: [edge]
  en: end of the wall, wall end
  it: fine della parete, fine del muro, estremità del muro, estremità della parete, testata del muro
  he: סוף הקיר, מסוף הקיר
  zh: 牆端, 牆尾, 牆的盡頭
resin_itself:
  zh: 固化以後, 完全固化以後, 完全固化後, 固化之後, 硬化後, 硬化以後
working_time:
  means: [working_time inserting, working_time inserting rod, working_time inserting bar]
  en: how quick, how fast do i
  he: כמה מהר
  it: quanto in fretta
  zh: 之內要插, 內要插, 內必須插
short_term:
  en: for a few hours, for a couple of hours
  it: per qualche ora, per poche ore
  he: לכמה שעות
  zh: 幾個小時而已
thickness:
  hints: [masonry]
