# Anchors in concrete, whoever makes them.
anchor:
  kind: subject
  label: {en: anchor, he: עוגן, it: ancorante, zh-Hant: 錨栓}
  en: anchor, anchor bolt, fixing, ancor, anker, anchorage, holding down bolt, hold down bolt, hd bolt
  it: ancorante, tassello, ancoraggio, tirafondo, ancorare, ancorato, fissaggio, tassellare
  he: עוגן, עוגנים, דיבל, עיגון, לעגן, מעוגן, בורג עיגון, ברגי עיגון
  zh: 錨栓, 錨固, 錨, 錨定, 錨碇, 後置錨栓, 後錨固, 地腳螺栓, 錨固螺栓, 毛栓, 貓栓
chemical_anchor:
  kind: subject
  is_a: [anchor]
  label: {en: chemical anchor, he: עוגן כימי, it: ancorante chimico, zh-Hant: 化學錨栓}
  en: chemical, chemical anchor, adhesive, resin, epoxy, bonded, glue, chemset, chem, chemfix, resin anchor,
    adhesive anchor, bonded anchor, injection, injection mortar, epoxied
  it: chimico, resina, epossidica, inghisaggio, inghisat*, inghisare, resinat*, bicomponente
  he: כימי, דבק, אפוקסי, שרף, מודבק
  zh: 化學錨栓, 化錨, 植筋膠, 藥劑, 膠, 化學螺栓, 化學螺絲, 化學藥劑, 錨固膠, 結構膠, 環氧, 環氧樹脂, 樹脂, 膠水, 黏著式
mechanical_anchor:
  kind: subject
  is_a: [anchor]
  label: {en: mechanical anchor, he: עוגן מכני, it: ancorante meccanico, zh-Hant: 機械錨栓}
  en: mechanical, expansion, expansion anchor, expansion bolt, through bolt, throughbolt
  it: meccanico, espansione
  he: מכני, ג'מבו, מכאני, ג'מבואים, עוגן התפשטות
  zh: 機械錨栓, 膨脹螺栓, 膨脹螺絲, 壁虎, 機械式, 膨脹錨栓, 膨脹, 拉爆, 爆炸螺絲, 脹栓, 脹管
maker:
  label: {en: maker, he: יצרן, it: produttore, zh-Hant: 廠牌, zh-Hans: 品牌}
hilti:
  kind: product
  is_a: [maker]
  label: Hilti
  any: hilti, hilty, ilti, hiltti, hillti, hiltie
  he: הילטי, הילתי, חילטי
  zh: 喜利得, 喜得釘, 喜利德, 喜力得, 喜得利
other_maker:
  kind: product
  any: fischer, spit, mungo, sika, sikadur, anchorfix, simpson, dewalt, rawl, rawlplug, powers, ramset, mapei, mapefix,
    bossong, friulsider, tecfi, sormat, mkt, chemofast, fisher, FIS V, FIS EM, FIS SB, FAZ II, FAZ, FBN, FBS, ultracut,
    duopower, strong-tie, SET-XP, SET-3G, AT-XP, titen, strong-bolt, red head, trubolt, tapcon, dynabolt, rawlbolt,
    R-KEX, R-KER, pure110, AC100, thunderbolt, lindapter, ejot, heco, halfen, peikko, walraven, soudal, kerakoll,
    fosroc, lokfix, masterflow, vorpa, klimas, sanko, epcon, makita, milwaukee, bosch
  he: פישר, סיקה, מונגו, ספיט, סימפסון, סיקדור
  zh: 慧魚, 西卡, 辛普森, 曼卡特, 悍馬
concrete:
  label: {en: concrete, he: בטון, it: calcestruzzo, zh-Hant: 混凝土}
  en: concrete, conc, conrete, reinforced concrete, rc
  it: calcestruzzo, cls, cemento armato, cemento, c.a., calcestruzzo armato, conglomerato
  he: בטון, בטון מזוין, בטון מזויין
  zh: 混凝土, 砼, 水泥, 鋼筋混凝土, 混泥土, 混凝士, 商混
slab:
  en: slab, raft, footing, foundation, deck, soffit, plinth, floor slab, ground slab, pad, pile cap, base material,
    substrate
  it: soletta, platea, solaio, plinto, fondazione, supporto, basamento, pavimento industriale, materiale base,
    materiale di base
  he: תקרה, רצפה, רפסודה, יסוד, משטח, חומר בסיס
  zh: 樓板, 板, 基礎, 基材, 地坪, 頂板, 樓版, 樓地板, 筏基, 筏板, 承台, 基座
concrete_cube:
  label: {en: concrete (cube strength), he: בטון (חוזק קובייה), it: calcestruzzo (Rck), zh-Hant: 混凝土（立方體強度）}
  means: [concrete, concrete capacity]
  patterns:
    - match: 'c ?\d{1,2} ?[/-] ?(\d{2,3})'
      gives: {concrete_cube: '\1 MPa'}
    - match: '(?:rck ?=? ?|[bc]-?)([1-9][05]|37)(?! ?(?:mm|cm))'
      gives: {concrete_cube: '\1 MPa'}
    - match: '''?(?:(?<=בטון )|(?<![א-ת])[וב]?)ב[-''"]? ?([1-8][05])(?! ?(?:מעלות|°|%|אחוז|ס"?מ|מ"?מ|מטר|סנטי|מילי|דקות|שעות|קילו|ק"?ג|טון|kn|mm|cm))'
      gives: {concrete_cube: '\1 MPa'}
    - match: '(?<![א-ת])[וב]?ב-?([1-6]0)0(?= |,|$)(?! ?(?:ס"?מ|מ"?מ|קילו|ק"?ג|kn|mm|cm))'
      gives: {concrete_cube: '\1 MPa'}
concrete_cylinder:
  label: {en: "concrete f'c", he: "בטון f'c", it: calcestruzzo (fck), zh-Hant: "混凝土 f'c"}
  means: [concrete, concrete capacity]
  any: fc, fck
fastener:
  label: {en: steel element, he: סוג המוט, it: tipo di barra, zh-Hant: 錨固件}
rod:
  is_a: [fastener]
  label: {en: threaded rod, he: מוט הברגה, it: barra filettata, zh-Hant: 螺桿}
  en: rod, threaded rod, stud, threaded bar, allthread, all thread, studding, anchor rod, thread rod, threaded stud
  it: barra filettata, barre filettate, asta filettata, prigioniero
  he: מוט, מוטות, מוט הברגה, מוטות הברגה, מוט מתוברג, מוט עיגון
  zh: 螺桿, 牙條, 絲桿, 絲杆, 螺杆, 全牙螺桿, 牙棒, 通絲, 螺紋桿, 錨桿
rebar:
  is_a: [fastener]
  label: {en: rebar, he: ברזל זיון, it: tondino, zh-Hant: 鋼筋}
  any: B450C
  en: rebar, dowel, starter bar, reinforcing bar, re bar, reo, reinforcement bar, deformed bar, deformed rebar
  it: tondino, ferro, ferri, ripresa, aderenza migliorata, barra di armatura, barra nervata
  he: קוץ, קוצים, ברזל, ברזל זיון, מוט זיון, ברזל מצולע
  zh: 鋼筋, 竹節鋼筋, 螺紋鋼, 竹節筋, 帶肋鋼筋, 插筋
bar:
  en: bar
  it: barra, barre
size:
  label: {en: size, he: קוטר, it: misura, zh-Hant: 規格}
  means: [thread, diameter, dimension]
  hints: [rod, rebar, bar, anchor]
smallest_size:
  label: {en: smallest adequate size, he: הקוטר הקטן ביותר שמספיק, it: misura minima sufficiente, zh-Hant: 足夠的最小規格}
  means: [minimum dimension, minimum diameter, smallest_that_will_do, which_one anchor tension unless thread factor explain failure_modes,
    which_one anchor shear unless thread factor explain failure_modes hole]
  hints: [dimension unless thread, diameter unless thread, what_holds tension, what_holds shear unless hole, what_holds load]
embedded:
  any: hef, heff
  en: embedment, embedded, effective depth, anchorage depth, embed, embedding, imbedment, anchoring depth
  it: infissione, infissa, profondità di ancoraggio, profondità di posa, affondamento, profondità efficace,
    profondità effettiva, annegat*,
    ancorato a, ancorata a, ancorati a, ancorato per, ancorata per, inghisato per, inghisato a
  he: עומק עיגון, עומק אפקטיבי, עומק החדרה, עומק הטמנה, עומק יעיל, עומק התקנה, עומק הטמעה
  zh: 埋深, 有效埋深, 埋入, 植入, 錨固深度, 埋置深度, 埋, 埋設深度, 植入深度, 植筋深度, 有效深度, 錨深, 埋入深度
standard:
  en: standard, std, normal, regular
  it: standard, normale
  he: סטנדרטי, רגיל
  zh: 標準
embedment:
  label: {en: embedment, he: עומק עיגון, it: profondità di ancoraggio, zh-Hant: 埋深}
  means: [embedded, depth, embedded depth]
thickness:
  label: {en: thickness, he: עובי, it: spessore, zh-Hant: 厚度}
  means: [thick, slab thick, concrete thick]
  hints: [slab, concrete]
fixture_thickness:
  is_a: [measure]
  label: {en: fixture thickness, he: עובי הפלטה, it: spessore della piastra, zh-Hant: 被固定物厚度}
  means: [plate thick]
  hints: [plate]
  any: tfix
edge_distance:
  label: {en: edge distance, he: מרחק מהקצה, it: distanza dal bordo, zh-Hant: 邊距}
  means: [edge, distance edge]
  hints: [measured_from]
  symbols: c
measured_from:
  kind: grammar
  en: from, in from, back from, away from
  it: dal, dalla, dallo, dall
  he: מהסוף, מסוף, מאיפה, מהמקום, מהקו, מקו
  zh: 離, 距離
side_edge_distance:
  label: {en: side edge distance, he: מרחק מהקצה הצדדי, it: distanza dal bordo laterale, zh-Hant: 側邊距}
  means: [other edge, side edge, other side]
  hints: [other, side]
opposite_edge_distance:
  label: {en: opposite edge distance, he: מרחק מהקצה הנגדי, it: distanza dal bordo opposto, zh-Hant: 對側邊距}
  means: [opposite edge, opposite side]
side:
  en: side, lateral
  it: lato, laterale, lati
  he: צד, צדדי, צדדים
  zh: 側, 側邊, 側面
opposite:
  en: opposite, far side
  it: opposto
  he: נגדי, ממול
  zh: 對側, 對面
spacing:
  label: {en: spacing, he: מרווח, it: interasse, zh-Hant: 間距}
  means: [centres, neighbour, distance neighbour]
row_spacing:
  label: {en: row spacing, he: מרווח בין השורות, it: interasse tra le file, zh-Hant: 排距}
  means: [row centres]
  zh: 排距
anchor_count:
  label: {en: anchors, he: מספר עוגנים, it: numero di ancoranti, zh-Hant: 錨栓數}
  means: [anchor, rod, rebar, bar, bolt, thread, count]
anchors_per_row:
  label: {en: anchors in a row, he: עוגנים בשורה, it: ancoranti per fila, zh-Hant: 每排錨栓數}
rows:
  label: {en: rows, he: שורות, it: file, zh-Hant: 排數}
  means: [row]
arrangement:
  label: {en: arrangement, he: סידור, it: disposizione, zh-Hant: 排列}
in_line:
  label: {en: in one row, he: בשורה אחת, it: su una fila, zh-Hant: 排成一列}
  en: in a line, in a row, in line, in one row, side by side
  it: in fila, in linea, su una fila, allineat*, affiancat*, parallele al bordo, paralleli al bordo
  he: בשורה, בקו אחד, זה לצד זה
  zh: 一列, 一排, 並排, 一字
one_behind_other:
  label: {en: one behind the other, he: אחד מאחורי השני, it: uno dietro l'altro, zh-Hant: 前後排列}
  en: one behind the other, one behind another
  it: uno dietro l'altro, una dietro l'altra
  he: אחד מאחורי השני, זה אחר זה
  zh: 前後, 一前一後
load_on:
  label: {en: load on, he: העומס על, it: carico su, zh-Hant: 載重對象}
whole_group:
  label: {en: whole group, he: לכל הקבוצה, it: intero gruppo, zh-Hant: 整組}
  en: total, in total, in all, whole group, overall, altogether, all together, between them all, for the group,
    on the group
  it: totale, in tutto, complessiv*, sul gruppo
  he: סה"כ, סך הכל, כולל, כוללת, לכל הקבוצה, על הקבוצה
  zh: 整組, 總, 總共, 合計, 一共, 總計, 共計, 加起來
per_anchor:
  label: {en: per anchor, he: לעוגן, it: per ancorante, zh-Hant: 每支}
  en: each, per anchor, per rod, per stud, per bolt, apiece, per point, each point
  it: ciascun*, ognun*, per barra, per ancorante, per tassello, a tassello, per singola, ogni, per punto, ogni punto
  he: כל אחד, לכל עוגן, לעוגן, כל עוגן, כל מוט, כל אחד באורך כולל, כל אחד באורך כללי, לכל נקודה, כל נקודה
  zh: 每支, 每根, 每個, 每顆, 每一點, 每點, 每一支, 每一顆, 每一根, 每一個
single:
  en: single, isolated, lone, on its own, alone, by itself, standalone
  it: singolo, isolato, da solo, da sola
  he: בודד, יחיד, לבד
  zh: 單支, 單根, 單顆, 單個, 單一, 單獨
shear_angle:
  label: {en: shear angle, he: זווית הגזירה, it: angolo del taglio, zh-Hant: 剪力角度}
  means: [angle]
  hints: [shear, edge]
shear_direction:
  label: {en: shear direction, he: כיוון הגזירה, it: direzione del taglio, zh-Hant: 剪力方向}
towards:
  en: toward, towards, straight at, pushing at, perpendicular
  it: verso, perpendicolare, ortogonale
  he: לכיוון, כלפי, ניצב
  zh: 朝, 朝著, 朝向, 往, 垂直, 指向, 正對, 正對著, 衝著
towards_edge:
  label: {en: shear towards the edge, he: גזירה לכיוון הקצה, it: taglio verso il bordo, zh-Hant: 剪力朝向邊緣}
  means: [towards, towards edge]
parallel:
  en: parallel, along
  it: parallelo, parallelamente
  he: מקביל, לאורך
  zh: 平行, 沿, 沿著, 順著
along_edge:
  label: {en: shear along the edge, he: גזירה במקביל לקצה, it: taglio parallelo al bordo, zh-Hant: 剪力平行邊緣}
  means: [shear parallel, load parallel, parallel edge unless centres row neighbour in_line]
away_from_edge:
  label: {en: shear away from the edge, he: גזירה הרחק מהקצה, it: taglio verso l'interno, zh-Hant: 剪力背向邊緣}
  en: pushing away from, pointing away from, directed away from, acting away from, shear away from, inwards
  it: verso l'interno, si allontana dal
  he: פנימה, בכיוון ההפוך
  zh: 背向, 背離, 朝內
resistance:
  label: {en: resistance, he: תסבולת, it: resistenza, zh-Hant: 強度, zh-Hans: 承载力}
  hints: [capacity]
tension_resistance:
  label: {en: tension resistance, he: תסבולת שליפה, it: resistenza a trazione, zh-Hant: 拉力強度, zh-Hans: 抗拉承载力}
  means: [tension, tension capacity]
  any: NRd, NRk, Nrec
shear_resistance:
  label: {en: shear resistance, he: תסבולת גזירה, it: resistenza a taglio, zh-Hant: 剪力強度, zh-Hans: 抗剪承载力}
  means: [shear, shear capacity]
  any: VRd, VRk, Vrec
bit:
  en: bit, drill bit, drillbit, masonry bit, masonry drill bit
  it: punta, punte, punta del trapano, punta da muro
  he: מקדח, וידיה, מקדחים, ווידיה
  zh: 鑽頭, 鑽咀, 鑽嘴
drill:
  en: drill, drilling, drilled
  it: forare, foratura, trapano, perforazione, forando, foriamo, bucare, perforare
  he: קידוח, לקדוח, קודח, קודחים, קדחתי, קדחנו, קדחו, נקדח, מקדחה
  zh: 鑽, 鑽孔, 打孔, 打洞, 鑽洞, 打眼, 電鑽
drill_diameter:
  label: {en: drill bit, he: קוטר מקדח, it: punta, zh-Hant: 鑽頭直徑}
  is_a: [measure]
  means: [bit, bit diameter, bit dimension, drill diameter, drill dimension, hole diameter, hole dimension]
  hints: [drill, hole]
  any: d0
hole_depth:
  label: {en: hole depth, he: עומק קידוח, it: profondità del foro, zh-Hant: 鑽孔深度}
  is_a: [measure]
  means: [hole depth, drill depth, hole drill depth, minimum hole depth, minimum drill depth, how_deep not_cored]
  any: h1, h0
clearance_hole:
  label: {en: hole in the fixture, he: חור בפלטה, it: foro nella piastra, zh-Hant: 被固定物孔徑}
  is_a: [measure]
  means: [plate hole unless oversize_holes filled_holes, plate hole diameter, plate hole dimension, maximum plate hole,
    hole angle_section, hole bracket]
  any: df
  en: clearance hole
torque:
  label: {en: torque, he: מומנט הידוק, it: coppia di serraggio, zh-Hant: 鎖緊扭力, zh-Hans: 安装扭矩}
  any: Tinst
  en: torque, tighten, tightening, how tight, torque wrench, tork, do up
  it: coppia, serraggio, serrare, stringere, stringo, stringe, dinamometrica, chiave dinamometrica, serrato, serro,
    serra
  he: מומנט, מומנט הידוק, מומנט סגירה, הידוק, להדק, מהדקים, מהדק, הידקנו, מומנט התקנה, טורק, מד מומנט
  zh: 扭力, 扭矩, 鎖緊, 擰緊, 鎖多緊, 鎖固扭力, 安裝扭矩, 緊固, 旋緊, 扭緊, 擰多緊, 扭力值, 扭力扳手, 扭矩扳手, 力矩扳手
spanner:
  label: {en: spanner, he: מפתח, it: chiave, zh-Hant: 扳手}
  any: SW
  en: spanner, wrench, socket, across flats
  it: chiave, chiave inglese
  he: מפתח, סוגרת, בוקסה
  zh: 扳手, 板手, 套筒扳手
min_edge_distance:
  label: {en: minimum edge distance, he: מרחק מזערי מהקצה, it: distanza minima dal bordo, zh-Hant: 最小邊距}
  means: [minimum edge, minimum edge distance]
  hints: [edge distance, near edge]
  patterns:
    - match: 'c[ _.,-]?min'  # Not a name, which would be found in "25 cm in".
min_spacing:
  label: {en: minimum spacing, he: מרווח מזערי, it: interasse minimo, zh-Hant: 最小間距}
  means: [minimum centres, minimum neighbour, minimum distance neighbour]
  hints: [centres]
  any: smin
min_thickness:
  label: {en: minimum concrete thickness, he: עובי בטון מזערי, it: spessore minimo del supporto, zh-Hant: 最小基材厚度}
  means: [minimum thick, minimum slab, minimum slab thick, minimum concrete thick]
  hints: [slab thick, concrete thick]
  any: hmin
working_time:
  label: {en: working time, he: זמן עבודה, it: tempo di lavorazione, zh-Hant: 操作時間}
  en: working time, gel time, pot life, open time
  it: lavorazione, lavorabilità, tempo di gel
  he: זמן עבודה
  zh: 操作時間, 工作時間, 凝固時間, 凝膠時間
curing_time:
  label: {en: curing time, he: זמן התקשות, it: tempo di indurimento, zh-Hant: 固化時間}
  en: cure, curing, cure time, curing time, harden, wait
  it: indurimento, indurire, indurisce, aspettare
  he: התקשות, ייבוש, מתקשה, לחכות
  zh: 固化, 硬化, 固化時間, 養護
steel_failure:
  label: {en: steel failure, he: כשל הפלדה, it: rottura dell'acciaio, zh-Hant: 鋼材破壞}
  en: steel failure
  it: rottura dell'acciaio, lato acciaio
  he: כשל פלדה
  zh: 鋼材破壞
cone_failure:
  label: {en: concrete cone, he: קונוס בטון, it: cono di calcestruzzo, zh-Hant: 混凝土錐體破壞}
  en: cone, concrete cone, breakout
  it: cono
  he: קונוס, חרוט
  zh: 錐體, 錐形
pry_out:
  label: {en: pry-out, he: עקירה, it: scalzamento, zh-Hant: 撬破, zh-Hans: 剪撬破坏}
  any: pryout
  it: scalzamento
  he: עקירה
  zh: 撬破, 剪撬
splitting:
  label: {en: splitting, he: ביקוע, it: spacco (splitting), zh-Hant: 劈裂}
  en: splitting
  it: spacco
  he: ביקוע
  zh: 劈裂
edge_failure:
  label: {en: concrete edge failure, he: כשל קצה הבטון, it: rottura del bordo, zh-Hant: 混凝土邊緣破壞}
  en: edge failure, edge breakout
  it: rottura del bordo
  he: כשל קצה
  zh: 邊緣破壞
