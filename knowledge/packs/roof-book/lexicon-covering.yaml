# Tiles, slopes, areas, tolerances, and words that only the prose rules use.
roof_tile:
  kind: subject
  is_a: [roof]
  label: {en: roof tiles, he: רעפים, it: tegole, zh-Hant: 屋瓦}
  en: tile, tiles, tiled, tiling, roof tile
  it: tegola, tegole, manto
  he: רעף, רעפים, רעפי, ריעוף
  zh: 瓦, 屋瓦, 瓦片, 瓦屋面, 瓦頂
covering:
  is_a: [roof_tile]
  label: {en: covering, he: סוג הכיסוי, it: manto, zh-Hant: 屋面材料}
clay_tile:
  is_a: [covering]
  label: {en: clay tiles, he: רעפי חרס, it: tegole in cotto, zh-Hant: 陶瓦, zh-Hans: 陶土瓦}
  en: clay, terracotta, terra cotta, ceramic tile
  it: cotto, terracotta, tegole in laterizio, tegole di laterizio, tegola in laterizio, coppi in laterizio,
    manto in laterizio, argilla, marsigliesi, portoghesi, coppi, coppo
  he: חרס, חימר, טרקוטה, רעפי מרסיי
  zh: 陶瓦, 陶土瓦, 黏土瓦, 粘土瓦, 陶土, 燒結瓦, 紅瓦, 文化瓦
concrete_tile:
  is_a: [covering]
  label: {en: concrete tiles, he: רעפי בטון, it: tegole in cemento, zh-Hant: 混凝土瓦}
  hints: [concrete]
  en: concrete tile, concrete roof tile, cement tile
  it: tegole in cemento, tegole di cemento, tegola in cemento, tegole in calcestruzzo, tegole di calcestruzzo, tegole in cls
  he: רעפי בטון, רעף בטון, רעפים מבטון, רעפי הבטון
  zh: 混凝土瓦, 水泥瓦
steel_tile:
  is_a: [covering]
  label: {en: steel tiles, he: רעפי פלדה, it: tegole in acciaio, zh-Hant: 鋼瓦}
  hints: [steel, sheet_metal]
  en: steel tile, metal tile, steel roof tile, metal roof tile, coated steel tile, coated steel roof tile,
    coated metal tile
  it: tegole in acciaio, tegole metalliche, tegole in lamiera, tegole di lamiera, tegole d'acciaio, tegole di acciaio, tegola metallica
  he: רעפי פלדה, רעפי פח, רעף פלדה, רעף פח, רעפי מתכת, רעפים מפח, רעפים מפלדה, רעפי פלדה מצופים
  zh: 鋼瓦, 金屬瓦, 鋼板瓦, 彩鋼瓦, 鋼製瓦
other_covering:
  is_a: [covering]
  label: {en: of that kind, he: מהסוג הזה, it: di quel genere, zh-Hant: （該類型）}
  en: slate, shingle, thatch, corrugated, standing seam, polycarbonate, sandwich panel, fibre cement, plastic tile
  it: ardesia, lose, scandole, tegola canadese, tegole canadesi, tegole bituminose, lamiera grecata, policarbonato, pannello sandwich,
    pannelli sandwich, fibrocemento
  he: צפחה, שינגלס, איסכורית, פוליקרבונט, סנטף, פנל מבודד, רעפי פלסטיק
  zh: 石板瓦, 瀝青瓦, 油氈瓦, 浪板, 彩鋼板, 陽光板, 樹脂瓦, 茅草
tiles_on_sealed_deck:
  label: {en: tiles on waterproofed plywood, he: רעפים על לבידה ואיטום, it: tegole su compensato impermeabilizzato, zh-Hant: 瓦下有夾板與防水層, zh-Hans: 瓦下有胶合板与防水层}
plywood_deck:
  label: {en: plywood deck, he: לבידה, it: tavolato, zh-Hant: 夾板, zh-Hans: 胶合板}
  any: OSB
  en: plywood, ply, sheathing, sarking board, boarding, boarded, decked
  it: compensato, tavolato, multistrato, assito
  he: לבידה, לביד, דיקט, דיקטים, סנדוויץ
  zh: 夾板, 膠合板, 合板, 望板, 屋面板
roof_sealing:
  label: {en: waterproofing, he: איטום, it: impermeabilizzazione, zh-Hant: 防水層}
  en: waterproof*, sealing, sealed, membrane, underlay, underlayment, felt, bitumen, bituminous
  it: impermeabilizz*, guaina, membrana, bitum*, catramat*
  he: איטום, אטום, לאטום, אוטמים, ביטומני, ביטומנית, ביטומניות, יריעה, יריעות, זפת
  zh: 防水, 防水層, 防水毯, 卷材, 油氈, 油毛氈, 瀝青
slope:
  label: {en: slope, he: שיפוע, it: pendenza, zh-Hant: 坡度}
  hints: [pitch_word]
  en: slope, gradient, fall, steep, steepness
  it: pendenza, pend, falda, falde, ripido, pendere
  he: שיפוע, שיפועים, משופע, תלול
  zh: 坡度, 斜率, 斜度, 坡, 多斜, 多陡, 斜
  patterns:
    - match: '1 ?: ?([1-9](?:[.,]\d+)?)'
      gives: {slope: '1/\1 ratio'}
pitch_word:
  en: pitch, pitched
  it: inclinazione
  zh: 傾角, 坡角
pitch:
  label: {en: pitch, he: זווית הגג, it: inclinazione, zh-Hant: 傾角}
  means: [pitch_word, angle]
  hints: [slope]
rise:
  label: {en: rise, he: הפרש גובה, it: dislivello, zh-Hant: 高差}
  hints: [height]
  en: rise, rises, rising, climbs, goes up
  it: dislivello, monta, sale di, si alza
  he: הפרש גובה, הפרש גבהים, עולה, מתרומם, עלייה
  zh: 高差, 矢高, 脊高, 升高, 抬高, 起坡, 上升
slope_run:
  label: {en: run on plan, he: מרחק אופקי, it: sviluppo in pianta, zh-Hant: 水平距離}
  means: [on_plan]
  hints: [length]
  en: run, over
  it: base, ogni
  he: על פני
how_low:
  en: how low, how flat, how shallow, flattest, shallowest, go down to, too flat, too shallow, steep enough, how steep
  it: scendere, troppo piatto, troppo poca, che pendenza, quale pendenza, quanta pendenza, sotto che, sotto quale
  he: לרדת, שטוח מדי, איזה שיפוע, באיזה שיפוע, כמה שיפוע, הכי שטוח, הכי פחות
  zh: 多平, 多緩, 太平, 太緩, 最緩, 降到, 不能低於, 不得小於, 不能小於, 低到, 才不會漏
min_slope:
  label: {en: minimum slope, he: שיפוע מינימלי, it: pendenza minima, zh-Hant: 最小坡度}
  means: [minimum slope, minimum pitch_word, minimum angle roof, how_low slope, how_low roof_tile]
  hints: [covering slope, covering verdict_wanted, covering permitted, roof_tile slope verdict_wanted,
    roof_tile plywood_deck roof_sealing, covering slope verdict_wanted]
min_pitch:
  label: {en: as an angle, he: במעלות, it: in gradi, zh-Hant: 換算角度}
suitable_tiles:
  label: {en: suitable, he: מתאים, it: adatte, zh-Hant: 可用}
  means: [which_tiles slope, which_tiles pitch_word, which_tiles verdict_wanted]
not_suitable_tiles:
  label: {en: too flat, he: לא מתאים, it: non adatte, zh-Hant: 不可用}
which_tiles:
  is_a: [roof_tile]
  en: what tiles, which tiles, what covering, which covering, what kind of tile, what type of tile
  it: che tegole, quali tegole, che manto, quale manto, che tipo di tegole
  he: איזה רעפים, אילו רעפים, איזה רעף, איזה סוג רעפים
  zh: 什麼瓦, 哪種瓦, 哪些瓦, 啥瓦
other_measure:
  en: in degrees, to degrees, into degrees, how many degrees, what angle, in percent, to percent, into percent, as a percent*,
    what percent*, in %, to %, how many percent
  it: in gradi, quanti gradi, che angolo, in percent*, che percentuale, quanto per cento, in %
  he: במעלות, למעלות, כמה מעלות, איזו זווית, איזה זווית, באחוזים, לאחוזים, כמה אחוז, כמה אחוזים
  zh: 幾度, 多少度, 成角度, 百分之幾, 百分之多少, 百分比, 幾%, 多少%, 幾趴
slope_conversion:
  label: {en: slope in percent and degrees, he: שיפוע באחוזים ובמעלות, it: pendenza in percentuale e in gradi, zh-Hant: 坡度與角度換算}
  means: [other_measure slope, unit_conversion slope, rise slope, rise pitch_word, rise angle]
  hints: [slope angle]
cornice:
  kind: subject
  is_a: [roof]
  label: {en: cornice, he: קרניז, it: cornicione, zh-Hant: 簷口}
  en: cornice, concrete cornice
  it: cornicione, cornicione in calcestruzzo, cornicione in cemento
  he: קרניז, כרכוב, קרניז בטון, קרניז הבטון
  zh: 簷口, 檐口, 混凝土簷口, 混凝土檐口
letter_z:
  any: z
cornice_z:
  label: {en: dimension Z, he: מידה Z, it: quota Z, zh-Hant: Z 尺寸}
  means: [cornice letter_z, cornice dimension, cornice letter_z]
  hints: [cornice slope, letter_z slope]
plan_length:
  label: {en: length on plan, he: אורך בהיטל, it: lunghezza in pianta, zh-Hant: 投影長度}
  means: [length]
  hints: [on_plan, roof]
plan_width:
  label: {en: width on plan, he: רוחב בהיטל, it: larghezza in pianta, zh-Hant: 投影寬度}
  means: [width]
plan_area:
  label: {en: area on plan, he: שטח בהיטל, it: superficie in pianta, zh-Hant: 投影面積}
  means: [on_plan, on_plan area]
eaves_overhang:
  label: {en: eaves on every side, he: בליטת הגג מכל צד, it: sporto su ogni lato, zh-Hant: 四周出簷}
  en: overhang, eaves
  it: sporto, sporgenza, gronda, aggetto
  he: בליטה, בליטת, בולט
  zh: 出簷, 出檐, 挑簷, 挑檐, 屋簷
  is_a: [measure]
eaves_included:
  is_a: [everyday]
  en: including the eaves, including eaves, eaves included, including overhangs, including the overhang,
    overhangs included, over the eaves
  it: gronde comprese, sporti compresi, gronde incluse, sporti inclusi, comprese le gronde, compresi gli sporti
  he: כולל בליטות, כולל הבליטות, כולל בליטה, כולל ארגז רוח, כולל ארגזי רוח
  zh: 含出簷, 含屋簷, 含挑簷, 包含屋簷, 包括屋簷, 包括挑簷, 含簷口
tiles_per_m2:
  label: {en: tiles per m², he: רעפים למ"ר, it: tegole al m², zh-Hant: 每平方公尺瓦數, zh-Hans: 每平方米瓦数}
  means: [per_area, roof_tile per_area]
  hints: [per_length]
tile_waste:
  label: {en: waste, he: פחת, it: sfrido, zh-Hant: 損耗}
  means: [waste]
  en: breakage
  it: rotture
  he: שבר
ordering:
  en: order, buy
  it: ordinare, ordino, comprare, acquistare
  he: להזמין, מזמין, לקנות
  zh: 訂, 買, 訂購, 採購, 備料
filler:
  it: ne vanno, ce ne vanno, ce ne vogliono, ne servono, ne occorrono
square_metres_wanted:
  en: how many square, how many m2, how many sqm, how much roof
  it: quanti mq, quanti metri quadr*, quanti m2, metratura, quanti metri di tetto, quanti metri di tegole,
    quanti metri di falda
  he: כמה מ"ר, כמה מטר רבוע, כמה מטר מרובע, כמה מטרים רבועים, כמה מטר רעפים, כמה מטר גג, כמה מטרים של גג
  zh: 多少平方, 幾平方, 多少平米, 幾平米, 多少平, 幾平, 多大面積
sloped_area:
  label: {en: roof surface, he: שטח הגג המשופע, it: superficie di falda, zh-Hant: 屋面實際面積}
  means: [area roof, area real, area slope, square_metres_wanted]
  hints: [roof_tile ordering, area on_plan, roof_sealing ordering, plywood_deck ordering, insulation ordering,
    roof by unless span rafter truss timber beam]
tiles_to_order:
  label: {en: tiles to order, he: רעפים להזמנה, it: tegole da ordinare, zh-Hant: 應訂瓦數}
  means: [pieces_wanted roof_tile, count roof_tile, pieces_wanted ordering roof_tile]
  hints: [pieces_wanted, roof_tile per_area]
area_with_waste:
  label: {en: with waste, he: כולל פחת, it: con lo sfrido, zh-Hant: 含損耗}
area_factor:
  label: {en: multiplier X, he: מכפיל X, it: moltiplicatore X, zh-Hant: 換算係數 X}
  means: [area factor, multiplier area, multiplier slope, on_plan factor]
multiplier:
  en: multiplier, multiply
  it: moltiplicatore, moltiplic*
  he: מכפיל, להכפיל, מכפילים, כופלים
  zh: 乘數, 乘多少, 乘以多少, 乘幾, 換算係數, 放大係數
tying:
  en: tie, tied, tying, wire, wired, clip, clipped, fasten, fix down, tie down, wire down, nail down, screw down,
    strap down
  it: legare, legat*, lego, legatura, fissare, fissat*, fissaggio, ancorare le tegole, agganciare, agganciat*
  he: לקשור, קשירה, קשירת, קושרים, קשורים, נקשרים, לקבע רעפים, מקובעים, לעגן רעפים
  zh: 綁, 綁紮, 綁扎, 綁固, 綁瓦, 繫, 固定瓦, 綁住, 要綁
tying_tiles:
  label: {en: tiles to tie, he: רעפים לקשירה, it: tegole da legare, zh-Hant: 須綁紮的瓦}
  means: [tying roof_tile, tying roof_tile pieces_wanted, tying exposure, tying roof_perimeter]
tiles_to_tie:
  label: {en: tiles to tie in all, he: סך הרעפים לקשירה, it: tegole da legare in tutto, zh-Hant: 應綁紮瓦數}
exposure:
  label: {en: site, he: אזור, it: zona, zh-Hant: 場址, zh-Hans: 场地}
open_building:
  is_a: [exposure]
  label: {en: open building lacking two or more walls, he: מבנה פתוח ללא שני קירות לפחות, it: edificio aperto privo di almeno due pareti, zh-Hant: 缺兩面以上牆的開放式建築}
  en: open building, open structure, open sided, open shed, open on, carport, pergola, gazebo, canopy, no walls, without walls, only one wall,
    only posts
  it: edificio aperto, struttura aperta, tettoia, tettoia aperta, aperta su, aperto su, portico, gazebo, pergola, senza pareti, senza muri
  he: מבנה פתוח, מבנים פתוחים, סככה, פרגולה, פתוחה, בלי קירות, ללא קירות, אין קירות, גזיבו
  zh: 開放式, 開敞, 敞開, 涼亭, 車棚, 棚子, 沒有牆, 沒牆, 無牆, 四面通風, 四面透空
accelerated_wind:
  is_a: [exposure]
  label: {en: accelerated wind, he: רוח מואצת, it: vento accelerato, zh-Hant: 風加速區}
  en: accelerated wind, windy, high wind, strong wind, wind acceleration, exposed site, very exposed, hilltop
  it: vento accelerato, ventosa, ventoso, vento forte, molto vento, zona esposta, molto esposta
  he: רוח מואצת, רוחות מואצות, רוח חזקה, רוחות חזקות, חשוף לרוח, חשוף לרוחות
  zh: 風加速, 加速風, 風口, 強風, 風大, 風很大, 大風, 風速加快, 風速加速
sheltered_site:
  is_a: [exposure]
  label: {en: sheltered site, he: אזור מוגן, it: zona riparata, zh-Hant: 避風區}
  en: sheltered, protected area, protected site, protected zone
  it: riparat*, zona protetta, area protetta
  he: מוגן, מוגנים, מוגנת
  zh: 避風, 背風, 遮蔽, 受保護, 有遮擋, 擋風
ordinary_site:
  is_a: [exposure]
  label: {en: ordinary site, he: אזור רגיל, it: zona ordinaria, zh-Hant: 一般地區}
  means: [not_accelerated_wind not_sheltered_site]
  hints: [standard]
  en: ordinary, anywhere else, elsewhere
  it: ordinari*, qualunque, altrove
  he: אזור רגיל, מקום רגיל, מקום אחר
  zh: 一般地區, 普通地區, 一般, 普通, 其他地區
roof_perimeter:
  label: {en: the perimeter, he: היקף הגג, it: perimetro, zh-Hant: 屋頂周邊}
  en: perimeter, round the perimeter, around the perimeter, on the perimeter, round the edge, around the edge, edge tiles
  it: perimetr*, sul perimetro, di bordo
  he: היקף, היקפיים, היקפי
  zh: 周邊, 四周, 周圈, 外圍, 一圈, 外圈, 週邊
tile_count:
  label: {en: tiles in all, he: סך הרעפים, it: tegole in tutto, zh-Hant: 總瓦數}
  means: [roof_tile, whole_group]
perimeter_tile_count:
  label: {en: perimeter tiles, he: רעפים בהיקף, it: tegole sul perimetro, zh-Hant: 周邊瓦數}
  means: [roof_perimeter, roof_perimeter roof_tile]
away_from_perimeter:
  en: inner, field tiles, interior, the rest
  it: interne, le altre, restanti
  he: פנימיים, השאר, היתר
  zh: 中間, 內部, 其餘
inner_tile_count:
  label: {en: tiles off the perimeter, he: רעפים שאינם בהיקף, it: tegole interne, zh-Hant: 非周邊瓦數}
  means: [away_from_perimeter, away_from_perimeter roof_tile, not_roof_perimeter roof_tile]
plumb:
  en: plumb, out of plumb, lean, leaning, tilt, verticality, off vertical, from vertical, out of vertical,
    out of true, tilted, leans, off plumb, not upright, not vertical, out of upright
  it: piombo, fuori piombo, fuoripiombo, verticalità, strapiombo, pende, dalla verticale, pendente, inclinata di
  he: פילוס, מפולס, אנך, אנכיות, מהאנך, מהניצב, נוטה, נטייה, עקום, נטוי, לא אנכי, לא מפולס, חורג מהאנך,
    יצא מהפלס, לא בפלס, יצא מהאנך
  zh: 垂直度, 傾斜, 歪, 鉛垂, 不垂直, 偏斜, 吊線, 歪了, 歪掉, 傾, 偏出鉛垂
plumb_limit:
  label: {en: out-of-plumb limit, he: גבול הסטייה מהאנך, it: limite del fuori piombo, zh-Hant: 垂直度偏差限值}
  means: [plumb, plumb truss]
  hints: [truss deviation height]
flatness:
  en: flatness, unevenness, waviness, wavy, dip, hollow spot, bump, evenness
  it: planarità, avvallamento, ondulazione, gobba
  he: מישוריות, גליות, גלי, בטן
  zh: 平整度, 平整, 平面度, 不平, 凹陷, 起伏
flatness_limit:
  label: {en: flatness limit, he: סטייה מותרת ממישוריות, it: limite di planarità, zh-Hant: 平整度偏差限值}
  means: [flatness, straightedge, flatness roof]
straightedge:
  label: {en: straightedge, he: סרגל, it: staggia, zh-Hant: 直尺, zh-Hans: 靠尺}
  en: straightedge, straight edge, ruler
  it: staggia, regolo, riga
  he: סרגל
  zh: 直尺, 靠尺, 押尺
truss_height:
  label: {en: truss height, he: גובה האגד, it: altezza della capriata, zh-Hant: 桁架高度, zh-Hans: 屋架高度}
  means: [height, plumb unless flatness]
  hints: [slope_run unless flatness straightedge]
measured_span:
  label: {en: span, he: מפתח, it: luce, zh-Hant: 跨距, zh-Hans: 跨度}
  means: [span, flatness unless plumb]
  hints: [length, rafter, truss, beam, extent, slope_run unless plumb]
deviation:
  en: deviation, deviate, gap, off by, out by, measured, be off, be out
  it: scarto, scostamento, deviazione, misurato, fuori di, scostarsi, deviare
  he: סטייה, סטיה, סטיית, סוטה, מדדתי, נמדד, בורח, לסטות, יסטה, לברוח
  zh: 偏差, 偏, 偏離, 縫隙, 空隙, 量到, 實測, 誤差, 偏多少
measured_deviation:
  label: {en: measured, he: נמדד, it: misurato, zh-Hant: 實測值}
  means: [deviation, plumb, flatness, deflection]
  hints: [span]
roof_limit:
  label: {en: tolerance, he: סוג הסטייה, it: tolleranza, zh-Hant: 允差項目}
roofer:
  en: roofer, roofing contractor, carpenter
  it: posatore, carpentiere, copritetto
  he: גגן, גגנים
  zh: 屋頂工, 屋面工, 瓦工, 木工
roof_designer:
  en: designer, engineer, structural engineer
  it: progettista, ingegnere, strutturista
  he: מתכנן, מהנדס, קונסטרוקטור, הנדסאי
  zh: 設計者, 設計師, 工程師, 技師, 設計人員
batten:
  en: batten, lath
  it: listello, listellatura
  he: מריש, מרישים, לטה, לטות
  zh: 掛瓦條
wall_plate:
  en: wall plate, sill plate
  it: dormiente, banchina
  he: לוח תשתית, לוח התשתית
  zh: 墊木
eaves_box:
  en: eaves box, fascia, soffit box
  it: cassonetto, sottogronda
  he: ארגז רוח, ארגז הרוח, ארגזי רוח
  zh: 封簷, 封檐, 簷箱
loft:
  en: loft, attic, roof space, roof void
  it: sottotetto, soffitta, mansarda
  he: חלל הגג, חלל גג, עליית גג, עליית הגג
  zh: 閣樓, 屋頂空間, 悶頂
insulation:
  en: insulation, insulate, insulated, uninsulated
  it: isolamento, isolante, isolare, coibent*
  he: בידוד, לבודד, מבודד
  zh: 隔熱, 保溫
reflective_foil:
  en: foil, aluminium foil, aluminum foil, reflective, radiant barrier
  it: riflettente, termoriflettente, foglio di alluminio, foglio in alluminio, telo di alluminio
  he: רפלקטיבי, יריעת אלומיניום, יריעות אלומיניום, יריעת האלומיניום, נייר כסף, רדיד
  zh: 鋁箔, 反射
mineral_wool:
  en: glass wool, rock wool, rockwool, mineral wool, stone wool, fibreglass, fiberglass, bulk insulation
  it: lana di vetro, lana di roccia, lana minerale
  he: צמר זכוכית, צמר סלעים, צמר, בידוד נפחי
  zh: 玻璃棉, 岩棉, 保溫棉, 隔熱棉, 礦棉
ventilation:
  en: ventilation, ventilate, vent, venting, unventilated
  it: ventilazione, ventilare, ventilato, aerazione, areazione
  he: אוורור, אורור, איוורור, לאוורר, מאוורר
  zh: 通風
galvanising:
  en: galvanis*, galvaniz*, zinc
  it: zincat*, zinco
  he: גלוון, גילוון, מגולוון, מגולוונת, אבץ
  zh: 鍍鋅, 鋅層
dormer:
  en: dormer
  it: abbaino, abbaini
  he: קוקייה, קוקיה, קוקיות
  zh: 老虎窗
gutter:
  label: {en: gutters, he: מרזבים, it: grondaie, zh-Hant: 天溝}
  en: gutter, guttering, downpipe, downspout, rainwater pipe, drainage
  it: grondaia, pluviale, canale di gronda, canali di gronda
  he: מרזב, מרזבים, מזחלת, מזחילה, צמ"ג, ניקוז
  zh: 天溝, 簷溝, 檐溝, 落水管, 雨水管, 排水
batten_gauge:
  label: {en: the size and gauge of battens, he: מידות המרישים ומרווחיהם, it: sezione e passo dei listelli, zh-Hant: 掛瓦條的尺寸與間距}
  en: batten spacing, batten gauge, batten centres, batten size, spacing of battens, spacing of the battens, size battens, headlap
  it: passo dei listelli, passo listelli, interasse dei listelli, interasse listelli, distanza tra i listelli, sezione dei listelli
  he: מרווח בין הלטות, מרווח בין לטות, מרווח לטות, מרחק בין הלטות, מרחק בין לטות, מרווח בין המרישים, מרווח בין מרישים,
    מרחק בין המרישים, מרחק בין מרישים
  zh: 掛瓦條間距, 掛瓦條的間距, 掛瓦條尺寸, 掛瓦條規格
thermal_design:
  label: {en: thermal design, he: תכנון תרמי, it: calcolo termico, zh-Hant: 熱工計算}
  en: u value, r value, thermal resistance, insulation thickness, thickness of insulation
  it: trasmittanza, resistenza termica, spessore dell'isolante, spessore isolante
  he: התנגדות תרמית, עובי הבידוד, עובי בידוד, מוליכות תרמית
  zh: 傳熱係數, 熱傳透率, 熱阻, 保溫層厚度, 隔熱層厚度
roof_upkeep:
  label: {en: cleaning and upkeep, he: ניקוי ותחזוקה, it: pulizia e manutenzione, zh-Hant: 清潔與保養}
  en: moss, lichen, pigeons, repaint, pressure wash
  it: muschio, licheni, piccioni, idropulitrice
  he: טחב, יונים
  zh: 青苔, 鴿子
