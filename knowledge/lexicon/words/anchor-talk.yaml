# How people on site ask about anchors without the technical noun.
torque:
  en: how many nm, how many newton metres, how many newton meters, what nm, wrench setting, set the wrench,
    set my wrench, click at, done up, doing up, snug up, pull up the nuts, wind up the nuts
  it: quanti nm, quanti newtonmetro, quanti newtonmetri, quanti newton metro, quanti newton metri,
    quanti chilogrammetri, quanti kgm, lo chiudo, li chiudo, le chiudo, la chiudo, chiusura del dado, taro la chiave,
    tarare la chiave, regolo la chiave, quanto avvito, quanto lo avvito, avvitare a
  he: כמה ניוטון מטר, כמה nm, לכוון את המפתח, מכוונים את המפתח, לסגור אותו, לסגור אותם, סוגרים אותו,
    סוגרים אותם, לסגור את הבורג, לסגור את הברגים, לסגור את האומים, סוגרים את הבורג, סוגרים את הברגים, סוגרים את האומים,
    למתוח את האום
  zh: 幾牛米, 多少牛米, 幾牛頓米, 多少牛頓米, 幾nm, 多少nm, 扳手調到, 扳手調多少, 扳手設, 鎖到多緊, 擰到多緊, 要多緊,
    上緊, 打緊
drill_diameter:
  en: what do i drill with, what do we drill with, what do i drill it with, what sds, which sds, what size sds,
    how big a hole, how wide a hole
  it: con che punta, con quale punta, che fioretto, quanto largo il foro, di quanto faccio il foro, che foro faccio,
    che buco faccio, da quanto foro, da quanto il foro
  he: עם מה לקדוח, עם מה קודחים, במה לקדוח, במה קודחים, באיזה מקדח, איזה ראש קידוח
  zh: 幾分的鑽頭, 幾分鑽頭, 用什麼鑽, 用幾號鑽, 用幾的鑽頭, 打多大的眼, 打多大眼, 鑽幾mm, 孔打多大, 孔要打多大, 孔鑽多大,
    孔要鑽多大
spanner:
  en: ratchet, what socket, hex size, across the flats, nut size, head size
  it: che bussola, quale bussola, cricchetto, esagono
  he: רינג, ראצ'ט, גודל הראש, גודל האום
  zh: 幾號套筒, 多大套筒, 多大的套筒, 開口扳手, 梅花扳手, 班手
curing_time:
  en: go hard, goes hard, gone hard, be hard, rock hard, hard enough, fully set, set solid, be dry,
    put weight on, put load on, leave it before, leave them before, ready to use, bolt up, bolt it down
  it: diventa dur*, sarà dur*, ha tirato, avrà tirato, tirato del tutto, fatto presa, fa presa,
    sarà pronta, è pronta, sarà asciutta, catalizza*, metterci peso, mettere in tiro, montarci sopra
  he: יהיה קשה, נהיה קשה, יתחזק, מתחזק, יהיה יבש, יהיה מוכן, להתייבש, התייבש, מתמצק, התמצקות, לשים משקל,
    לשים עליו משקל
  zh: 會硬, 才會硬, 變硬, 硬掉, 硬了, 乾了沒, 會乾, 幹透, 凝固, 能上力, 上荷載, 才能用, 才可以用
working_time:
  en: before it goes hard, before it goes off, before it grabs, before it stiffens, before it kicks, still move the rod,
    nozzle goes hard, stays soft, stay soft, stays wet, stay workable, wiggle room, time window,
    how long can I work, how long can we work, how long have I got, how long do I have
  it: prima che diventi dur*, prima che catalizzi, prima che si blocchi, resta morbida, rimane morbida, resta fluida,
    ancora muovere, che finestra ho, quanto margine ho
  he: לפני שיתקשה, לפני שנהיה קשה, לפני שתופס, לפני שזה תופס, לפני שהוא תופס, לפני שמתייבש, לפני שהוא מתקשה, נשאר רך,
    חלון זמן, חלון הזמן, עוד אפשר להזיז
  zh: 硬掉之前, 硬掉前, 變硬前, 變硬之前, 凝固前, 凝固之前, 還能動, 還能調, 還可以調, 還來得及, 幾分鐘內, 可以調, 能調整, 可以調整
glued_in:
  patterns:
    - match: '(?:(?<= \d\d\d )(?<!500 )|(?<=cm ))into'
  en: only managed, glue it, glue them, bond it, sink it, sink them, bury, buried, pushed in, stuck in
  it: inghis*, affondo, affondat*, infiggo, annego, entra per, entrano per, dentro per
  he: להדביק, מדביק, הדבקנו, לשתול, שתלנו, מעוגן, מעוגנים, קבור
  zh: 栽, 植進, 打進
edge:
  patterns:
    - match: 'from where(?= (?:the )?(?:\w+ ){1,2}(?:stops|ends|finishes|drops))|dove (?:finisce|termina)'
    - match: 'מ(?:איפה|היכן|המקום)(?= ש(?:\S+ )?(?:נגמר|מסתיי))'
  en: slab stops, concrete stops, concrete ends, slab finishes, pour stops, wall ends, wall stops, step down, the drop,
    face of the slab, outside face, nosing
  it: dal vuoto, dal salto, estremità
  he: הבטון נגמר, נגמר הבטון, נגמרת הרצפה, הרצפה נגמרת, נגמרת התקרה, התקרה נגמרת, היציקה נגמרת, מהפאה, מהדופן
  zh: 到頭, 板尾, 邊口, 邊線, 收邊
not_opposite_edge_distance:
  en: no other edge, no other edges, other edges are far, only edge, only one edge, far from the other edges,
    other directions are far, other sides are far, other sides are clear, rest are far
  it: nessun altro bordo, niente altri bordi, senza altri bordi, altri bordi lontani, unico bordo, un solo bordo,
    altri lati lontani, altri lati sono lontani, altri bordi sono lontani
  he: אין עוד קצוות, אין קצוות נוספים, אין קצה נוסף, שאר הקצוות רחוקים, קצה אחד בלבד, רק קצה אחד, שאר הכיוונים רחוקים,
    שאר הצדדים רחוקים
  zh: 沒有其他邊, 沒別的邊, 其他邊很遠, 其他邊都很遠, 其他邊都遠, 其餘邊很遠, 只有一個邊, 只靠一邊
array:
  zh: 排成, 擺成, 布成
thick:
  patterns:
    # A slab's depth is its thickness, not an embedment.
    - match: '(?:(?<=slab \d\d\d )|(?<=slab is \d\d\d )|(?<=slab \d\d\d mm )|(?<=slab is \d\d\d mm )|(?<=slab \d\d\dmm ))deep'
    - match: 'deep(?= (?:slab|raft|footing|pad|plinth|foundation))'
tension:
  en: yank, yanked, pull straight out, rip out, tear out, straight pull, dangling
  it: strappare, sfilare, tirato dritto, sospendere, tirata con, tirato con
  he: לתלוש, תלישה, להישלף, יישלף, נשלף, למשוך
  zh: 拔, 拔起, 往外拉, 往下拉, 直拉, 扯
capacity:
  en: stand up to, what do i get, what do we get
  it: quanto mi dà, quanto dà, sostenere, terrà, reggerà
  he: יסחוב, סוחבים, מחזיקים, מחזיקה
  zh: 吃多少, 能吃, 受多少, 頂得住多少, 能頂多少, 耐多少, 抗多少
verdict_wanted:
  en: alright, will it do, will that do, does that work, will that work, are we good, am i good, are we ok,
    get away with, any good, sufficient, comply, complies
  it: ci stiamo, ci siamo, ce la fa, ce la fanno, è a posto, siamo a posto, può andare, è ammesso, accettabile
  he: זה טוב, זה הולך, יסתדר, עוברים, זה מקובל, עומד בדרישה, תספיק, יספיק
  zh: 沒問題吧, 有沒有問題, 有問題嗎, ok嗎, 可行, 頂不頂得住, 撐不撐得住, 中不中, 要緊嗎
smallest_that_will_do:
  patterns:
    - match: 'smallest(?= (?:adit|hilti|wit|hi-|h[a-z]{2}[ 4-]))'
    - match: '(?:smallest|lightest|cheapest)(?=[^,.?]{0,40} (?:that|which|i can|we can|to do|to take|to hold) | one)'
    - match: 'piu piccol[oa](?=[^,.?]{0,40} che | possibile|\?)'
    - match: '(?:הכי קטן|הקטן ביותר)(?= ש[ימעתא]|\?)'
    - match: '最小(?=(?:可以|能|要|得)?用到?(?:哪|多|幾|什麼))'
