# The parts of an anchor and of what it fixes, as a catalogue names them.
eye:
  en: eye, eyebolt, eye bolt, ring bolt, eyelet
  it: golfare, occhiolo, occhio, occhiello, anello
  he: עין, טבעת, לולאה, אוזן
  zh: 吊環, 環首, 羊眼, 圓環, 吊眼
hook:
  en: hook
  it: gancio, ganci, uncino
  he: וו, ווים, הוו, הוק, אנקול
  zh: 掛鉤, 吊鉤, 鉤, 鉤子, 掛勾, 吊勾
torque:
  en: nip up, crank, torque to, torqued, wind up to, how hard do i do, torque setting
  it: a quanto chiud*, a quanto le chiud*, a quanto li chiud*, a quanto lo chiud*, a quanto la chiud*, a quanto va chius*,
    a quanto vanno chius*, a quanto tiro, a quanto le tiro, a quanto li tiro, a quanto lo tiro, a quanto la tiro,
    a quanto va tirat*, a quanto vanno tirat*, chiudere il dado, chiudere i dadi, tirare il dado, tirare i dadi
  he: כמה לסגור, כמה סוגרים, בכמה לסגור, בכמה סוגרים, כמה חזק לסגור, כוח סגירה, כמה לחזק
  zh: 鎖到多少, 鎖到幾, 擰到多少, 擰到幾, 緊到多少, 上多緊, 鎖幾, 磅數, 擰多大勁
sleeve:
  en: sleeve, shield, shell
  it: camicia, guscio, bussola, corpo
  he: שרוול, נקבה
  zh: 套管, 套筒, 外管, 膨脹管
washer:
  en: washer
  it: rondella, rosetta
  he: שייבה, שיבה, שייבת, דסקית, דיסקית
  zh: 華司, 墊圈, 墊片, 平墊
bolt:
  en: bolt
  it: bullone, vite
  he: בורג
  zh: 螺栓
inner:
  en: inner, inside, internal, bore
  it: interno
  he: פנימי, פנים
  zh: 內徑, 內孔, 內圈
outer:
  en: outer, outside, external, od
  it: esterno
  he: חיצוני
  zh: 外徑
opening:
  en: gap, opening, mouth, throat, clearance
  it: apertura, gioco, bocca
  he: פתח, פתיחה, מרווח פתיחה
  zh: 開口, 間隙, 縫隙
nominal:
  en: nominal
  it: nominale
  he: נומינלי, נומינאלי
  zh: 標稱, 名義, 公稱
plate:
  en: fixture plate, end plate, steel plate, plates, each baseplate, each base plate, each plate
  it: elemento da fissare, elemento fissato, pezzo da fissare, oggetto da fissare, ogni piastra
  he: אלמנט המחובר, חלק המחובר, פלדה המוצמדת, פלדה מוצמדת, בכל פלטה
  zh: 被固定物, 被錨固物, 被緊固件, 固定件, 被錨固件, 連接板
  patterns:
    # What is fixed is a plate only where its own hole is spoken of.
    - match: '(?:(?<=hole in )|(?<=hole in the )|(?<=holes in the )|(?<=hole through the ))(?:fixture|bracket|cleat|angle|steel|baseplate)|(?:fixture|bracket|cleat)(?= holes?)'
    - match: '(?:(?<=for[oi] nella )|(?<=for[oi] sulla )|(?<=for[oi] della ))(?:staffa|flangia|mensola)'
    - match: '(?:(?<=חור )|(?<=חורים ))ב(?:תושבת|זווית|זוויתן|פלדה|ברזל)'
    - match: '(?:支架|角鐵|角鋼|角碼|鐵件)(?=上?的?[開鑽]?孔)'
bolt_length:
  is_a: [measure]
  label: {en: bolt length, he: אורך הבורג, it: lunghezza della vite, zh-Hant: 螺栓長度}
  means: [length, bolt length, anchor length]
nominal_embedment:
  label: {en: nominal embedment, he: עומק החדרה נומינלי, it: profondità nominale di posa, zh-Hant: 標稱埋深}
  any: hnom
  means: [nominal embedded, nominal depth, nominal embedded depth, nominal drill depth, nominal hole depth]
bit:
  patterns:
    - match: '(?<=mm )drill(?! ?(?:hole|depth|bit))'
thread_diameter:
  label: {en: thread diameter, he: קוטר ההברגה, it: diametro della filettatura, zh-Hant: 螺紋直徑}
  en: thread size, which thread, what thread
  it: filettatura, filetto
  he: קוטר הבורג, קוטר הברגה, קוטר ההברגה, איזו הברגה, איזה הברגה
  zh: 螺紋直徑, 螺紋規格, 牙徑
  means: [bolt diameter, bolt dimension]
  hints: [dimension]
shield_diameter:
  label: {en: sleeve and drill diameter, he: קוטר השרוול והמקדח, it: diametro di camicia e punta, zh-Hant: 套管與鑽頭直徑}
  means: [bit, bit diameter, drill diameter, sleeve diameter, sleeve outer, sleeve outer diameter, outer diameter, outer]
  hints: [drill, sleeve]
drill_diameter:
  en: which bit, what bit, which drill bit, what drill bit, what drill, which drill, what size bit, what size drill
  it: che punta, quale punta, con cosa foro, con che foro, di quanto foro, di quanto devo forare, a quanto foro
  he: איזה מקדח, איזה וידיה, איזו וידיה
  zh: 鑽多大, 鑽多大孔, 鑽多大的孔, 打多大孔, 打多大的孔, 什麼鑽頭, 多大鑽頭, 多大的鑽頭, 幾號鑽頭
  patterns:
    - match: '(?<=and )drill(?=[?.,]|$)|drill(?= and torque)'
  means: [sleeve diameter, sleeve dimension, sleeve outer, sleeve outer diameter, anchor outer diameter]
washer_diameter:
  is_a: [measure]
  label: {en: washer diameter, he: קוטר השייבה, it: diametro della rondella, zh-Hant: 華司外徑, zh-Hans: 垫圈外径}
  means: [washer diameter, washer outer, washer outer diameter, washer dimension, washer width]
  hints: [washer]
washer_thickness:
  is_a: [measure]
  label: {en: washer thickness, he: עובי השייבה, it: spessore della rondella, zh-Hant: 華司厚度, zh-Hans: 垫圈厚度}
  means: [washer thick]
eye_diameter:
  label: {en: inner diameter of the eye, he: קוטר פנימי של העין, it: diametro interno dell'occhio, zh-Hant: 吊環內徑}
  means: [eye inner, eye inner diameter, eye diameter, eye opening, eye hole, eye hole diameter, eye hole dimension, eye dimension, inner diameter, inner dimension, inner]
hook_gap:
  label: {en: hook opening, he: מרווח פתח הוו, it: apertura del gancio, zh-Hant: 掛鉤開口}
  means: [hook opening, hook opening width, hook opening dimension, minimum hook opening, opening, hook centres, minimum hook centres]
catalogue_number:
  label: {en: catalogue number, he: מק"ט, it: codice articolo, zh-Hant: 料號, zh-Hans: 货号}
  any: SKU
  en: catalogue number, catalog number, catalogue no, cat no, part number, part no, item number, item code, article number, order code, ordering code, product code, stock code, order number, catalogue code
  it: codice, codice articolo, cod, numero di catalogo, codice prodotto
  he: מק"ט, מקט, מק"טים, מספר קטלוגי, קוד פריט, קוד מוצר, קוד הזמנה
  zh: 料號, 貨號, 品號, 訂貨號, 產品編號, 編號, 物料號, 訂貨代碼, 產品代碼
pull_out_failure:
  label: {en: pull-out, he: שליפה (pull-out), it: sfilamento, zh-Hant: 拔出破壞}
  any: NRdp, Nrupull
  en: pull out failure, pullout failure, pull out mode, pullout mode
  it: sfilamento
  he: כשל pull out, לפי pull out, pull out בלבד
  zh: 拔出破壞, 拉出破壞
oversize_holes:
  label: {en: oversize holes, he: חורים מוגדלים, it: fori maggiorati, zh-Hant: 孔徑過大}
  en: oversize, oversized, slotted, slots, sloppy, loose holes, reamed, enlarged
  it: maggiorat*, asolat*, asola, asole, allargat*
  he: מוגדלים, מוגדל, אובליים, אובלי, מאורכים, מורחבים
  zh: 擴孔, 長孔, 長圓孔, 橢圓孔, 開大了, 開太大
  means: [hole too_big]
too_big:
  en: too big, too large, too wide, bigger than, larger than
  it: troppo grand*, troppo largh*, più largh*, più grandi
  he: גדולים מדי, גדול מדי, גדולים מידי, גדולים, רחבים מדי
  zh: 過大, 太大, 偏大
filled_holes:
  label: {en: filled holes, he: חורים ממולאים, it: fori riempiti, zh-Hant: 孔隙已填實}
  en: filled, filling, fill, gaps filled
  it: riempit*, riempiment*, riempire
  he: מילאו, מילוי, ממולאים, מולאו, מילאנו, ממלאים, למלא
  zh: 填實, 填滿, 填充, 填縫, 填
not_filled_holes:
  label: {en: unfilled holes, he: חורים ללא מילוי, it: fori non riempiti, zh-Hant: 孔隙未填實}
  en: unfilled
edges_all_round:
  kind: hazard
  affects: [anchor]
  label: {en: edges on all four sides, he: קצוות מכל ארבעת הצדדים, it: bordi su tutti e quattro i lati, zh-Hant: 四面皆臨邊}
  en: all four sides, all four edges, all 4 sides, all 4 edges, four edges, 4 edges, all sides, every side, every edge, all edges
  it: quattro lati, quattro bordi, 4 lati, 4 bordi, tutti i lati, tutti i bordi
  he: ארבעת הצדדים, ארבעת הקצוות, ארבעה קצוות, 4 קצוות, מכל הצדדים, מכל הקצוות
  zh: 四邊, 四個邊, 四面, 四周都是邊, 四周都靠邊, 四周臨邊, 四周都臨邊, 四周離邊, 四周邊距
not_edge:
  patterns:
    - match: '(?:四周|四面|四個?邊|各邊)都?(?:[離距]邊緣?|邊距)?都?(?:很|夠|較|比較)(?:遠|大)'
    - match: '(?:四周|四面)都?(?:沒有?|無|不靠|遠離)邊[緣距]?'
    - match: '(?:far|well away|miles|well clear) (?:from|of) (?:all|every)(?: the| four)? (?:edge|side)s?'
    - match: 'lontan[oaie] da (?:tutti i|tutti e quattro i) (?:bordi|lati)'
    - match: 'ו?רחוק(?:ים)? מכל ה(?:קצוות|צדדים)'
whole_group:
  patterns:
    - match: '(?:across|over|shared by|shared between|split between) (?:the |all )(?:two|three|four|pair|group)'
    - match: '(?:ripartit[oia]|divis[oia]) (?:su|tra|fra)(?: ?i)? (?:due|tre|quattro)'
  en: per plate, per baseplate, per base plate, per post, per bracket
  it: per piastra, per ogni piastra
  he: לכל פלטה
  zh: 每塊底板, 每片底板
per_front_anchor:
  label: {en: per anchor of the loaded row, he: לעוגן בשורה הנושאת, it: per ancorante della fila caricata, zh-Hant: 受力排每支}
edge_distance:
  means: [edge both side, edge distance both side, edges_all_round]
  hints: [side, corner]
array:
  en: square, pattern, rectangle, layout
  it: quadrato, rettangolo, maglia, schema
  he: ריבוע, בריבוע, מלבן, תבנית
  zh: 正方形, 方形, 矩形, 佈置, 排列
spacing:
  means: [array anchor, array thread]
  hints: [both, in_line]
both_sides:
  is_a: [both, side]
  zh: 兩邊, 兩側
centres:
  patterns:
    - match: '(?:(?<=\dx\d )|(?<=rows of \d )|(?<=file da \d ))at?(?= \d)'
  zh: 兩支之間, 兩根之間, 兩個之間, 兩顆之間
mechanical_anchor:
  en: shield anchor, sleeve anchor
  he: עוגן נקבה, עוגני נקבה, עוגן שרוול
row_along_edge:
  is_a: [in_line, edge]
  en: row along the edge, line along the edge, row parallel to the edge, line parallel to the edge, spaced along the edge, anchors along the edge, side by side along the edge, in a row along the edge, in a line along the edge, in a row parallel to the edge, in a line parallel to the edge
  it: fila parallela al bordo, fila lungo il bordo, in fila lungo il bordo, allineati al bordo, allineati lungo il bordo, in fila parallela al bordo, disposti lungo il bordo
  he: בשורה לאורך הקצה, שורה לאורך הקצה, בשורה במקביל לקצה, בשורה מקבילה לקצה, שורה מקבילה לקצה
  zh: 沿邊排, 沿著邊排, 沿邊緣排, 沿著邊緣排, 沿邊佈置, 沿邊布置, 沿邊一排, 平行邊緣排, 平行於邊緣排
failure_modes:
  en: failure mode, modes of failure, types of failure, failure type, kinds of failure, failure mechanism, ways it can fail, which checks, what checks
  it: modi di rottura, modo di rottura, modalità di rottura, meccanismi di rottura, tipi di rottura, meccanismi di collasso, modi di collasso, rotture, quali verifiche
  he: סוגי כשל, סוגי הכשל, אופני כשל, אופני הכשל, מצבי כשל, מצבי הכשל, מנגנוני כשל, מנגנוני הכשל, צורות כשל, כשלים, אילו בדיקות, איזה בדיקות
  zh: 破壞模式, 破壞形式, 破壞型式, 破壞類型, 失效模式, 種破壞
made_of:
  en: made of, made from, what steel, which steel, type of steel, kind of steel, what material, what grade of stainless, which stainless, what stainless, 304 or 316, 316 or 304, a2 or a4
  it: che acciaio, quale acciaio, tipo di acciaio, che materiale, quale materiale, che inox, tipo di inox, 304 o 316, 316 o 304
  he: עשוי, עשויים, איזו פלדה, איזה פלדה, סוג הפלדה, איזה חומר, איזו נירוסטה, איזה נירוסטה, סוג הנירוסטה, 304 או 316, 316 או 304
  zh: 材質, 什麼材料, 什麼鋼, 哪種鋼, 哪種不鏽鋼, 什麼不鏽鋼, 304還是316, 316還是304
hung_weight:
  label: {en: an object's own weight, he: משקל עצמי, it: peso proprio, zh-Hant: 物體自重}
  en: weight, self weight, own weight, dead weight, hang, hanging, hung, suspended
  it: peso, peso proprio, pesante, appeso, appesa, appendere, appendo
  he: משקל, משקלו, משקלה, משקל עצמי, לתלות, תולה, תולים
  zh: 重量, 自重, 重, 重達, 總重, 配重, 吊掛, 吊, 掛, 懸掛
anchors_per_row:
  patterns:
    - match: '(?:(?<=rows )of |(?<=file )d[ai] |(?<=שורות )של )([1-8])(?! ?(?:mm|cm|ס"?מ))'
      gives: {anchors_per_row: '\1 pcs'}
    - match: '([1-8]) (?:per row|in each row|to a row|per fila|בכל שורה)'
      gives: {anchors_per_row: '\1 pcs'}
    - match: '每[排列]各? ?([1-8]) ?[支根个颗]?'
      gives: {anchors_per_row: '\1 pcs'}
min_spacing:
  en: how close together, how close to each other
  it: quanto vicini, quanto ravvicinati
  he: כמה קרוב אחד לשני, כמה צפוף
  means: [minimum other anchor]
count:
  en: of them, of these, of those
  it: di questi
  he: כאלה, כאלו
how_heavy:
  is_a: [capacity, hung_weight]
  en: how much weight, how heavy, what weight, how much can i hang, how much can we hang, what can i hang
  it: quanto peso
  he: כמה משקל, איזה משקל
  zh: 多重, 多少重量, 掛多少, 吊多少, 掛幾, 吊幾
resistance:
  hints: [allowable, ultimate, design load, maximum load]
