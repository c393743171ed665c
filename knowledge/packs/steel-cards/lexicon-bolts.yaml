# Bolts in steel, and their holes.
steel_bolt:
  kind: subject
  is_a: [steel]
  label: {en: bolt, he: בורג, it: bullone, zh-Hant: 螺栓}
  en: bolt, bolted, structural bolt
  it: bullone, bullonat*, vite strutturale, viti strutturali, bulloneria
  he: בורג, ברגים, ברגי, מוברג, בורג קונסטרוקציה, ברגי קונסטרוקציה
  zh: 螺栓, 高強螺栓, 高強度螺栓, 高拉力螺栓, 高張力螺栓, 栓接
steel_joint:
  kind: subject
  is_a: [steel]
  en: splice, steel connection, steel joint, steel to steel, bolted joint, bolted connection, beam to column,
    beam column connection, beam to beam, end plate connection, bracing connection
  it: coprigiunto, unione bullonata, giunto bullonato, collegamento bullonato, acciaio acciaio, trave colonna,
    trave pilastro, trave trave, flangiat*
  he: חיבור פלדה, מחבר פלדה, חיבור ברגים, פלדה לפלדה, קורה לעמוד, קורה עמוד, קורה לקורה
  zh: 續接, 拼接, 鋼構接合, 鋼結構連接, 梁柱接頭, 梁柱節點, 梁柱接合, 梁柱連接
joint:
  en: connection, joint
  it: giunto, unione, collegamento, nodo, giunzione
  he: חיבור, מחבר, מחברים
  zh: 接合, 連接, 接頭, 節點
bolt_size:
  label: {en: bolt size, he: קוטר הבורג, it: diametro del bullone, zh-Hant: 螺栓規格}
  means: [thread, steel_bolt diameter]
  hints: [steel_bolt, diameter]
  patterns:
    - match: '(?:(?<=בורג )|(?<=bullone da )|(?<=bulloni da ))(1[2468]|2[0247]|3[06])(?! ?(?:[kק]|ט|t\b|ton|מ|mm))'
      gives: {bolt_size: '\1 mm'}
bolt_class:
  patterns:
    # Other standards' grades are read only to be declined.
    - {match: '(a-?(?:307|325|490)|[fs](?:8|10)t|a2-?70)', gives: {bolt_class: '\1'}}
steel_bolt_class:
  label: {en: bolt class, he: דרגת הבורג, it: classe del bullone, zh-Hant: 螺栓等級}
  means: [bolt_class]
# A size with a class and no product is a structural bolt.
classed_bolt:
  means: [thread bolt_class]
bolt_alone:
  means: [steel_bolt bolt_class unless anchor concrete masonry, shear_planes thread]
bolt_in_steel:
  means: [thread steel]
bolt_in_sheet:
  is_a: [steel_bolt, steel_plate, screw, sheet_metal]
  he: בורג בפח, ברגים בפח
holed_steel:
  means: [plate_edge, hole plate steel, plate_edge hole, plate_edge thread, end_of_plate hole, end_of_plate thread]
bolts_needed:
  label: {en: bolts needed, he: מספר הברגים הדרוש, it: bulloni necessari, zh-Hant: 所需螺栓數}
  en: number of bolts
  it: numero di bulloni
  he: מספר ברגים
  zh: 幾顆, 幾個螺栓, 多少顆, 多少個, 要幾個, 幾套
  means: [how_many_pieces]
  patterns:
    - match: '[וב]?כמה(?= ברגי)'
smallest_bolt:
  label: {en: smallest adequate bolt, he: הבורג הקטן ביותר שמספיק, it: bullone minimo sufficiente, zh-Hant: 足夠的最小螺栓}
  en: which bolt do, what bolt do, which bolt for, what bolt for, smallest bolt
  it: che bullone, quale bullone, che bulloni
  he: איזה בורג, איזה ברגים
  means: [which_size, minimum steel_bolt unless thread distance edge centres, minimum dimension,
    dimension steel_bolt unless thread hole]
  hints: [diameter steel_bolt]
bolt_count:
  label: {en: bolts, he: מספר ברגים, it: numero di bulloni, zh-Hant: 螺栓數}
  means: [steel_bolt, thread, count, preloaded, bolt_class, hole, fitted_bolts]
  patterns:
    - match: '(?:(?<=ne ho )|(?<=ne abbiamo )|(?<=ne metto )|(?<=ce ne sono )|(?<=ne ho messi ))(\d{1,2})'
      gives: {bolt_count: '\1 pcs'}
    - match: '[ובל]שני(?= ברגי)'
      gives: {bolt_count: 2 pcs}
fitted_bolts:
  en: of them
  he: כאלה
per_bolt:
  label: {en: per bolt, he: לבורג, it: per bullone, zh-Hant: 每支螺栓, zh-Hans: 每个螺栓}
  en: each bolt, a bolt, on each
  it: a bullone, per bullone, ogni bullone, per ogni bullone
  he: לבורג, לכל בורג, כל בורג
  means: [per_anchor]
as_shear:
  label: {en: shear, he: גזירה, it: taglio, zh-Hant: 剪力}
  means: [lap_joint]
as_tension:
  label: {en: tension, he: מתיחה, it: trazione, zh-Hant: 拉力}
  means: [tie]
shear_planes:
  label: {en: shear planes, he: מישורי גזירה, it: piani di taglio, zh-Hant: 剪力面數, zh-Hans: 剪切面数}
  en: shear plane, plane, friction surface, friction plane, slip plane, faying surface, interface, friction interface,
    friction face, contact surface, planes, face, surface, slip surface, shear face
  it: piano di taglio, piani di taglio, sezioni resistenti, sezione resistente, sezioni di taglio,
    superficie di attrito, superfici di attrito, superfici d'attrito, superficie d'attrito, piani di attrito,
    piani di scorrimento, superfici di contatto, superfici di scorrimento, sezioni, superfici, piani, facce
  he: מישור גזירה, מישורי גזירה, מישור, מישורים, משטח חיכוך, משטחי חיכוך, מישורי חיכוך, משטחי מגע, משטחים, משטח,
    חתכי גזירה
  zh: 剪力面, 剪切面, 剪斷面, 受剪面, 摩擦面, 接觸面, 傳力摩擦面
  patterns:
    - match: '(?:one|single|a single) (?:(?:shear|friction|faying|slip|contact) )?(?:plane|surface|interface|face)|(?:un|una|unico|unica|singolo|singola)(?: sol[oa]| unic[oa])? (?:piano|superficie|sezione) (?:di |d.)(?:taglio|attrito|scorrimento|contatto)|un solo piano|una sola superficie|una sezione resistente|[ובל]?(?:מישור|משטח)(?: (?:גזירה|חיכוך|מגע))? (?:אחד|יחיד|בודד)|(?:一個|單一?)(?:剪力|剪切|摩擦)面'
      gives: {shear_planes: 1 pcs}
    - match: '雙(?:摩擦|剪切|剪力|接觸)面'
      gives: {shear_planes: 2 pcs}
single_shear:
  is_a: [shear]
  patterns:
    - match: 'single[ -]shear|taglio (?:singolo|semplice)|singolo taglio|[וב]?גזירה (?:יחידה|בודדת|פשוטה)|單剪|單面剪'
      gives: {shear_planes: 1 pcs}
double_shear:
  is_a: [shear]
  patterns:
    - match: 'double[ -]shear|doppio taglio|taglio doppio|doppio coprigiunto|doppia sezione|[וב]?גזירה כפולה|雙剪|雙面剪'
      gives: {shear_planes: 2 pcs}
    - match: 'double[ -](?:lap|cover)(?:ped)?|[וב]?חפי[יפ]?ה כפולה|雙蓋板|雙拼接板'
      gives: {shear_planes: 2 pcs}
sandwiched:
  patterns:
    - match: 'sandwiched|between two (?:cover|splice) plates|(?:middle|centre) plate|due coprigiunti|(?:piastra|piatto) centrale|ה?פח ה?אמצעי|中間板'
      gives: {shear_planes: 2 pcs}
  is_a: [steel_plate]
sheared_part:
  label: {en: part in the shear plane, he: החלק שבמישור הגזירה, it: parte nel piano di taglio, zh-Hant: 剪力面位置, zh-Hans: 剪切面位置}
bolt_threads:
  label: {en: threads in the shear plane, he: גזירה בהברגה, it: taglio sul filetto, zh-Hant: 剪力面通過螺牙, zh-Hans: 剪切面在螺纹处}
  en: threads, thread, threaded part, threaded portion, fully threaded
  it: filetto, filettatura, parte filettata, filetti, tutto filetto
  he: הברגה, תבריג, חלק מתוברג
  zh: 螺牙, 螺紋, 牙部, 全牙, 過牙, 剪到牙, 在牙上
bolt_shank:
  label: {en: shank in the shear plane, he: גזירה בקנה החלק, it: taglio sul gambo liscio, zh-Hant: 剪力面通過光桿, zh-Hans: 剪切面在光杆处}
  en: shank, unthreaded, plain shank, threads excluded, threads are excluded, threads not in, threads are not in,
    thread not in, thread is not in, threads out of, threads outside, threads are outside, threads clear of,
    not through the threads, smooth part, plain part, smooth shank, unthreaded part, unthreaded shank,
    body of the bolt
  it: gambo, non filettat*, parte liscia, filetto fuori, filettatura fuori, filetto escluso, fuori dal filetto,
    filettatura esclusa, filetto non nel, gambo liscio, sul liscio, tratto liscio
  he: קנה, חלק החלק, גוף הבורג, מחוץ להברגה, הברגה מחוץ, הברגה לא במישור, תבריג מחוץ, תבריג לא במישור, לא מתוברג,
    החלק החלק, ללא הברגה, בלי הברגה
  zh: 光桿, 栓身, 無牙, 無螺紋, 螺牙不在, 螺紋不在, 不通過螺牙, 不通過螺紋, 不在螺紋, 不在螺牙, 不過螺紋, 不經過螺紋, 不經過螺牙, 避開螺牙, 避開螺紋, 無牙部, 光面段, 桿身, 螺桿部, 不過牙,
    沒剪到牙, 剪不到牙, 不剪到牙, 不在牙上
countersunk:
  label: {en: countersunk, he: ראש שקוע, it: testa svasata, zh-Hant: 沉頭}
  any: csk
  en: countersunk, counter sunk, flush head
  it: svasat*, testa svasata
  he: ראש שקוע, שקוע, שקועים, ראש קוני
  zh: 沉頭, 埋頭, 皿頭
not_countersunk:
  label: {en: ordinary head, he: ראש רגיל, it: testa normale, zh-Hant: 一般螺栓頭}
  en: hex head, hexagon head, ordinary bolt, normal bolt
  it: testa esagonale
  he: ראש משושה, בורג רגיל
  zh: 六角頭, 普通螺栓, 一般螺栓
countersink_depth:
  label: {en: countersink depth, he: עומק השיקוע, it: profondità della svasatura, zh-Hant: 沉頭深度}
  en: countersink, countersinking
  it: svasatura
  he: שיקוע
  means: [countersunk depth, depth]
head_diameter:
  label: dm
  any: dm
bolt_head_width:
  label: {en: ordinary head across flats, he: מפתח לראש רגיל, it: chiave per testa normale, zh-Hant: 一般螺栓頭對邊寬, zh-Hans: 普通螺栓头对边宽}
  en: across flats, across the flats
  zh: 對邊
  means: [spanner]
packing:
  label: {en: packing, he: פחי מילוי, it: imbottitura, zh-Hant: 填板}
  en: packing, packer, pack, shim, filler plate, packing plate, spacer
  it: imbottitura, imbottiture, spessori, spessoramento, piastra di riempimento
  he: פח מילוי, פחי מילוי, פלטת מילוי, שימס, שימסים, שים, ספייסר, לוחית מילוי
  zh: 填板, 墊板, 填隙板, 填片, 墊鐵
  means: [packing thick]
long_joint:
  en: long joint, long splice, long connection
  it: giunto lungo, unione lunga
  he: חיבור ארוך, מחבר ארוך
  zh: 長接頭, 長接合, 長連接
joint_length:
  label: {en: joint length Lj, he: אורך החיבור Lj, it: lunghezza del giunto Lj, zh-Hant: 接合長度 Lj, zh-Hans: 连接长度 Lj}
  any: Lj
  en: first to last, first and last, end bolts, first bolt to the last, first to the last
  it: primo e l'ultimo, primo all'ultimo, primo e ultimo, bulloni estremi
  he: הראשון לאחרון, ברגים הקיצוניים
  zh: 首尾, 頭尾, 第一顆到最後一顆, 兩端螺栓
  means: [joint length, steel_joint length, long_joint]
prying:
  label: {en: prying, he: כוחות מנוף (prying), it: effetto leva, zh-Hant: 撬力}
  en: prying, t stub
  it: effetto leva, forze di leva
  he: אפקט מנוף, כוחות מנוף
  zh: 撬力, 槓抬
damaged_bolt:
  label: {en: a damaged or reused bolt, he: בורג פגום או משומש, it: un bullone danneggiato o riutilizzato, zh-Hant: 受損或重複使用的螺栓}
  en: stripped, cross threaded, reused, re used, second hand, overtightened, half on the thread, half on,
    couple of threads, few threads, not fully engaged, barely catches, bolt is short, bolt's a bit short,
    bolts are too short, bolt is too short, thread is damaged, spin, spinning, loose nut, nuts are loose
  it: spanat*, riutilizzat*, riusat*, di recupero, pochi filetti, due filetti, bullone corto, bulloni corti,
    dado lento, dadi lenti, gira a vuoto, girano a vuoto, filetto rovinato
  he: משומש, משומשים, הברגה שחוקה, שימוש חוזר, כמה סיבובים בלבד, בורג קצר, ברגים קצרים, אום רופף, אומים רופפים,
    מסתובב על ריק, מסתובבים על ריק, הברגה פגומה, הברגה הרוסה
  zh: 滑牙, 滑絲, 崩牙, 重複使用, 舊螺栓, 只吃到, 沒鎖滿, 沒擰滿, 螺栓太短, 螺帽鬆, 螺母鬆, 空轉, 爛牙
greasy:
  label: {en: oil or paint on the friction surfaces, he: שמן או צבע על משטחי החיכוך, it: olio o vernice sulle superfici di attrito, zh-Hant: 摩擦面有油污或油漆}
  en: oily, greasy, grease, oil, painted
  it: unto, unte, grasso, olio, verniciat*
  he: שמן, גריז, משומן, צבוע, צבועים
  zh: 油污, 有油, 黃油, 油漆, 刷漆

# Holes.
bolt_hole:
  label: {en: hole d0, he: חור d0, it: foro d0, zh-Hant: 孔徑 d0}
  any: d0
  means: [hole diameter, hole dimension]
  hints: [hole, normal_hole, oversize_hole, drill]
  patterns:
    - match: '(1[3-9]|[23]\d)(?= holes?| ?的?孔)'
      gives: {bolt_hole: '\1 mm'}
    - match: '(?<=חור אחד )([1-3]\d)'
      gives: {bolt_hole: '\1 mm'}
    - match: '(?:(?<=foro da )|(?<=fori da )|(?<=foro di )|(?<=fori di ))([1-3]\d)(?! ?(?:mm|cm))'
      gives: {bolt_hole: '\1 mm'}
  zh: 螺栓孔徑
hole_for_bolt:
  is_a: [hole]
  en: bolt hole
  he: חורי ברגים, חור בורג
  zh: 螺栓孔
hole:
  he: מרכז החור
hole_diameter:
  means: [bolt_hole]
normal_hole_size:
  label: {en: normal hole d0, he: חור רגיל d0, it: foro normale d0, zh-Hant: 標準孔徑 d0}
  means: [bolt_hole, clearance_hole, standard clearance_hole, hole steel, drill steel, hole plate]
hole_type:
  label: {en: kind of hole, he: סוג החור, it: tipo di foro, zh-Hant: 孔型}
normal_hole:
  label: {en: normal holes, he: חורים רגילים, it: fori normali, zh-Hant: 標準孔}
  means: [standard hole]
oversize_hole:
  label: {en: oversize holes, he: חורים מוגדלים, it: fori maggiorati, zh-Hant: 加大孔, zh-Hans: 大圆孔}
  en: oversize, oversized, enlarged, reamed
  it: maggiorat*, allargat*
  he: מוגדלים, מוגדל, מורחבים
  zh: 擴孔, 加大孔, 大圓孔, 超大孔, 擴大孔, 開大了, 開太大
  means: [hole too_big]
slot:
  label: {en: slotted holes, he: חורים מוארכים, it: asole, zh-Hant: 槽孔}
  en: slot, slotted, slots, elongated
  it: asolat*, asola, asole
  he: אובלי, אובליים, מאורך, מאורכים, מוארך, מוארכים
  zh: 槽孔, 長孔, 長圓孔, 橢圓孔, 開槽孔
short_slot:
  is_a: [slot]
  label: {en: short slots, he: חורים מוארכים קצרים, it: asole corte, zh-Hant: 短槽孔}
  en: short slot, short slotted
  it: asola corta, asole corte, asolati corti
  he: מוארך קצר, מוארכים קצרים, מאורך קצר, מאורכים קצרים, אובלי קצר, אובליים קצרים, חריץ קצר
  zh: 短槽孔, 短槽, 短長孔, 短圓孔
long_slot:
  is_a: [slot]
  label: {en: long slots, he: חורים מוארכים ארוכים, it: asole lunghe, zh-Hant: 長槽孔}
  en: long slot, long slotted
  it: asola lunga, asole lunghe, asolati lunghi
  he: מוארך ארוך, מוארכים ארוכים, מאורך ארוך, מאורכים ארוכים, אובלי ארוך, אובליים ארוכים, חריץ ארוך
  zh: 長槽孔, 長槽
slot_direction:
  label: {en: direction of the slots, he: כיוון החורים המוארכים, it: direzione delle asole, zh-Hant: 槽孔方向}
staggered:
  label: {en: staggered holes, he: חורים מדורגים, it: fori sfalsati, zh-Hant: 錯列孔}
  en: staggered, zigzag
  it: sfalsat*, quinconce
  he: מדורגים, זיגזג, בסירוגין
  zh: 錯列, 交錯, 梅花

# Distances.
plate_end:
  en: end
  it: estremità, testa della piastra
  zh: 端, 板端
plate_edge:
  is_a: [edge, steel_plate]
  en: edge of the plate, plate edge, edge of the gusset, edge of the flange, flange edge
  it: bordo della piastra, bordo piastra, bordo del piatto, bordo della lamiera, bordo dell'ala, bordo del fazzoletto
  he: קצה הפח, קצה הפלטה, שפת הפח, קצה האגף
  zh: 板邊, 鋼板邊, 板緣
  kind: subject
end_of_plate:
  kind: subject
  is_a: [plate_end, steel_plate]
  en: end of the plate, plate end, end of the gusset, end of the flat
  it: estremità della piastra, estremità del piatto, fine della piastra
  he: סוף הפח, סוף הפלטה
end_distance:
  label: {en: end distance e1, he: מרחק קצה בכיוון הכוח e1, it: distanza dall'estremità e1, zh-Hant: 端距 e1}
  any: e1
  zh: 端距
  means: [plate_end, plate_end distance, edge along_load, edge distance along_load]
  hints: [along_load]
bolt_edge_distance:
  label: {en: edge distance e2, he: מרחק קצה צדדי e2, it: distanza dal bordo laterale e2, zh-Hant: 邊距 e2}
  any: e2
  means: [edge, edge distance, side, side edge, edge across_load, edge distance across_load]
  hints: [across_load]
between_bolts:
  en: between bolts, between the bolts, between holes, between the holes, pitch
  it: tra i bulloni, tra bulloni, tra i fori, fra i bulloni, fra i fori, tra due bulloni
  he: בין הברגים, בין ברגים, בין החורים, בין חורים, בין מרכזי, בין בורג לבורג
  zh: 孔距, 栓距, 螺栓間距, 螺栓之間, 螺栓孔距
  means: [centres]
bolt_pitch:
  label: {en: spacing along the load p1, he: פסיעה בכיוון הכוח p1, it: passo nella direzione del carico p1, zh-Hant: 沿受力方向間距 p1}
  any: p1
  means: [between_bolts, between_bolts along_load]
bolt_gauge:
  label: {en: spacing across the load p2, he: פסיעה בניצב לכוח p2, it: passo trasversale p2, zh-Hant: 垂直受力方向間距 p2}
  any: p2
  en: gauge, gage, cross centres, between the rows, between rows, between the lines
  it: tra le file
  he: בין השורות, בין הטורים
  zh: 排距, 行距, 線距, 列距
  means: [between_bolts across_load]
inner_bolt:
  label: {en: inner bolt, he: בורג פנימי, it: bullone interno, zh-Hant: 內側螺栓, zh-Hans: 中间螺栓}
  en: inner bolt, internal bolt, interior bolt, middle bolt
  it: bullone interno, bulloni interni
  he: בורג פנימי, ברגים פנימיים
  zh: 內側螺栓, 中間螺栓, 內部螺栓, 內排螺栓
exposed:
  label: {en: exposed to weather, he: חשוף למזג האוויר, it: esposto alle intemperie, zh-Hant: 暴露於室外}
  en: exposed, outdoor, outdoors, outside, external, open air, exposed to weather, exposed to the weather
  it: espost*, all'aperto, all'esterno, intemperie
  he: חשוף, חשופה, בחוץ, חיצוני, חשוף למזג האוויר
  zh: 室外, 戶外, 露天, 外露, 暴露
not_exposed:
  label: {en: indoors, he: בתוך מבנה, it: al coperto, zh-Hant: 室內}
  en: indoor, indoors, inside, sheltered
  it: al coperto, all'interno, al chiuso
  he: בתוך מבנה, בתוך המבנה, בפנים
  zh: 室內
min_bolt_edge:
  label: {en: least distance from hole centre to edge, he: מרחק מזערי ממרכז החור לקצה, it: distanza minima tra centro foro e bordo, zh-Hant: 孔中心至板邊最小距離}
  means: [minimum edge, minimum edge distance, minimum bolt_edge_distance]
min_end_distance:
  label: {en: least end distance e1, he: מרחק קצה מזערי בכיוון הכוח e1, it: distanza minima dall'estremità e1, zh-Hant: 最小端距 e1}
  means: [minimum end_distance]
min_bolt_pitch:
  label: {en: least spacing along the load p1, he: פסיעה מזערית בכיוון הכוח p1, it: passo minimo nella direzione del carico p1, zh-Hant: 沿受力方向最小間距 p1}
  means: [minimum bolt_pitch, minimum distance between_bolts]
  hints: [bolt_pitch]
min_bolt_gauge:
  label: {en: least spacing across the load p2, he: פסיעה מזערית בניצב לכוח p2, it: passo trasversale minimo p2, zh-Hant: 垂直受力方向最小間距 p2}
  means: [minimum bolt_gauge]
max_bolt_edge:
  label: {en: greatest edge distance, he: מרחק קצה מרבי, it: distanza massima dal bordo, zh-Hant: 最大邊距}
  means: [maximum bolt_edge_distance, maximum end_distance]
max_bolt_pitch:
  label: {en: greatest spacing, he: פסיעה מרבית, it: passo massimo, zh-Hant: 最大間距}
  means: [maximum bolt_pitch, maximum bolt_gauge]
bolt_distances:
  label: {en: bolt distances, he: מרחקי ברגים, it: distanze dei fori, zh-Hant: 螺栓配置距離}
  en: layout, geometry, distances, detailing
  it: distanze, geometria
  he: מרחקים
  zh: 構造要求
  means: [minimum distance]
  hints: [distance, edge, end_distance]

# Results.
bolt_tension_resistance:
  label: {en: "bolt tension Ft,Rd", he: "תסבולת מתיחה Ft,Rd", it: "resistenza a trazione Ft,Rd", zh-Hant: "螺栓拉力強度 Ft,Rd", zh-Hans: "螺栓抗拉承载力 Ft,Rd"}
  any: FtRd
  means: [tension, tension capacity]
bolt_shear_resistance:
  label: {en: "bolt shear Fv,Rd", he: "תסבולת גזירת הבורג Fv,Rd", it: "resistenza a taglio Fv,Rd", zh-Hant: "螺栓剪力強度 Fv,Rd", zh-Hans: "螺栓抗剪承载力 Fv,Rd"}
  any: FvRd
  means: [shear, shear capacity]
bearing_resistance:
  label: {en: "bearing Fb,Rd", he: "תסבולת מעיכה Fb,Rd", it: "rifollamento Fb,Rd", zh-Hant: "承壓強度 Fb,Rd", zh-Hans: "孔壁承压承载力 Fb,Rd"}
  any: FbRd
  means: [hole_bearing, hole_bearing capacity]
hole_bearing:
  en: bearing, oval the hole, ovalise, ovalize, hole elongat*, elongate the hole, crush the plate, crushing the plate,
    tear out to the edge, plate crushing, goes oval, go oval, going oval, hole stretches
  it: rifollamento, ovalizza*, si ovalizza, ovalizzare, ovalizzazione
  he: מעיכה, מעיכת, ימעך, יימעך, מעיכת הפח, מעיכת החור, יהפוך לאובלי
  zh: 承壓, 孔壁承壓, 孔壁, 孔被壓, 壓壞孔, 孔壁擠壓, 擠壓承載力, 孔被拉長, 孔變橢圓
bearing_k1:
  label: k1
  any: k1
bearing_alpha:
  label: αb
  any: αb, alphab, alfab
bearing_factors:
  label: k1, αb
  means: [bearing_k1, bearing_alpha]
punching_resistance:
  label: {en: "punching Bp,Rd", he: "תסבולת חדירה Bp,Rd", it: "punzonamento Bp,Rd", zh-Hant: "沖剪強度 Bp,Rd", zh-Hans: "冲切承载力 Bp,Rd"}
  any: BpRd
  en: punching, punching shear, punch through, pull through, head pulls through, head pull through,
    head going through, head goes through, pulls through
  it: punzonamento, sfonda, sfondare, sfondamento
  he: חדירה, גזירה בחדירה, גזירת חדירה, ניקוב, הראש יעבור דרך, יחדור
  zh: 沖剪, 沖切, 衝剪, 衝切, 貫穿剪力, 拉穿, 穿透鋼板
  means: [punching_resistance capacity]
shear_with_tension:
  label: {en: shear with tension, he: גזירה עם מתיחה, it: taglio con trazione, zh-Hant: 拉剪組合}
preloaded:
  any: HSFG, TCB
  en: preloaded, pre loaded, pretensioned, pre tensioned, friction grip, slip critical, slip resistant, friction bolt,
    friction connection, friction joint, friction type
  it: precaricat*, precaricando, pretes*, ad attrito, presollecitat*
  he: דרוך, דרוכים, חיבור חיכוך, ברגי חיכוך, בורג חיכוך, מחבר חיכוך
  zh: 摩阻型, 摩擦型, 摩阻式, 摩擦接合, 預力螺栓
slip:
  en: slip, slipping, slide, friction, slides, sliding, slips, slippage
  it: scorrimento, attrito, slittamento, scorre, slitta, slittare, scorrere, scivola
  he: החלקה, חיכוך, יחליק, מחליק, תחליק, להחליק
  zh: 滑動, 滑移, 抗滑, 抗滑移, 摩擦, 打滑, 滑掉
slip_resistance:
  label: {en: "slip resistance Fs,Rd", he: "תסבולת החלקה Fs,Rd", it: "resistenza allo scorrimento Fs,Rd", zh-Hant: "抗滑強度 Fs,Rd", zh-Hans: "抗滑移承载力 Fs,Rd"}
  any: FsRd, FsRdser
  means: [slip, slip capacity, preloaded capacity]
preload_force:
  label: {en: "preload Fp,C", he: "כוח דריכה Fp,C", it: "precarico Fp,C", zh-Hant: "預拉力 Fp,C"}
  any: FpC, FpCd
  en: preload, pretension, preload force, preloading force, clamping force, clamp force, clamp load, bolt pretension,
    preload tension
  it: precarico, forza di precarico, forza di serraggio, pretensione, tiro di serraggio, forza di pretensione
  he: דריכה, כוח דריכה, כוח הידוק, כוח מתיחה מוקדמת, מתיחה מוקדמת
  zh: 預拉力, 預緊力, 預力, 預張力, 鎖緊力, 預緊軸力, 緊固軸力
slip_factor:
  label: {en: slip factor μ, he: מקדם חיכוך μ, it: coefficiente di attrito μ, zh-Hant: 滑動係數 μ, zh-Hans: 抗滑移系数 μ}
  any: μ, mu
  en: slip factor, slip coefficient, friction coefficient, coefficient of friction, friction factor
  it: coefficiente di attrito, coefficiente d'attrito
  he: מקדם חיכוך, מקדם החלקה
  zh: 摩擦係數, 滑動係數, 抗滑移係數, 滑移係數
  means: [slip factor]
surface_class:
  label: {en: surface class, he: סוג המשטח, it: classe della superficie, zh-Hant: 摩擦面等級}
  patterns:
    - {match: '(?:class|classe|[ובמ]?(?:דרגה|סוג|סיווג|מחלקה)) ([a-d])', gives: {surface_class: '\1'}}
    - {match: '([a-d]) ?[類級](?!曲線)', gives: {surface_class: '\1'}}
bolt_tension_factor:
  label: k2
  any: k2
bolt_shear_factor:
  label: αv
  any: αv, alphav, alfav
  he: אלפא v
hole_factor:
  label: ks
  any: ks
  zh: 孔型係數
bolt_stress_area:
  label: {en: stress area As, he: שטח המאמץ As, it: area resistente As, zh-Hant: 應力面積 As, zh-Hans: 有效截面积 As}
  any: Ares
  en: stress area, tensile stress area, tensile area, thread area
  it: area resistente, sezione resistente
  he: שטח מאמץ, שטח מתיחה, שטח חתך בהברגה, שטח אפקטיבי
  zh: 應力面積, 有效面積, 有效截面積, 有效斷面積, 應力截面積, 螺紋有效截面積, 螺紋有效面積, 螺牙有效斷面積, 螺紋處面積
  hints: [area, section_area]
  means: [bolt_threads area]
  patterns:
    - match: 'as(?= ?(?:=|\?|of |for |di |del |per |של |是|多少))'
bolt_ultimate_strength:
  label: {en: ultimate strength fub, he: חוזק קריעה fub, it: tensione di rottura fub, zh-Hant: 抗拉強度 fub}
  any: fub, ftb
  means: [ultimate_strength]
bolt_yield_strength:
  label: {en: yield strength fyb, he: חוזק כניעה fyb, it: tensione di snervamento fyb, zh-Hant: 降伏強度 fyb, zh-Hans: 屈服强度 fyb}
  any: fyb
  means: [yield_strength]
