# Words that are harmless alone. Together in one phrase they say a hazard: see each hazard's `means`.
lately:
  kind: everyday
  en: yesterday, today, this morning, last night, this week, last week, weekend, monday, tuesday, wednesday, thursday,
    friday, saturday, sunday, recently, recent, lately, freshly, newly, other day, fortnight, start of the week,
    earlier in the week, earlier this week, midweek, overnight, just now
  it: ieri, oggi, altroieri, stamattina, stamani, stanotte, questa settimana, settimana scorsa, scorsa settimana,
    lunedì, martedì, mercoledì, giovedì, venerdì, sabato, domenica, recente, recentemente, da poco, giorni scorsi,
    altro giorno, inizio settimana, ieri sera, l'altra sera
  he: אתמול, שלשום, היום, הבוקר, השבוע, שבוע שעבר, תחילת השבוע, סופ"ש, יום ראשון, יום שני, יום שלישי, יום רביעי,
    יום חמישי, יום שישי, לאחרונה, לא מזמן, טרי, טרייה
  zh: 剛, 昨天, 昨晚, 前天, 今天, 今早, 前幾天, 前兩天, 沒幾天, 上週, 這週, 本週, 上禮拜, 上個禮拜, 這禮拜, 這個禮拜,
    上星期, 上個星期, 這星期, 週末, 週一, 週二, 週三, 週四, 週五, 週六, 禮拜一, 禮拜二, 禮拜三, 禮拜四, 禮拜五, 禮拜六
  patterns:
    - match: '(?<![\d十])(?:1?\d|[兩三四五六七八九十幾])天前(?=[才剛]?[來澆灌])'
long_ago:
  kind: everyday
  en: years, months, decades, last year, long ago
  it: anni, mesi, anno scorso
  he: שנים, שנתיים, חודשים, חודשיים, שנה שעברה
  zh: 去年, 年前, 多年, 個月
poured:
  kind: everyday
  en: poured, concreted, concreting, readymix, ready mix, mixer truck, concrete truck, concrete wagon, concrete lorry,
    concrete pump, power floated, the pour, they cast, we cast, only cast, was cast, concrete gang
  it: gettato, getto, gettata, colato, colata, autobetoniera, gettare
  he: יציקה, יצקנו, יצקו, יצקתי, יצק, נוצק, נוצקו, שפכנו בטון, משאית בטון, משאבת בטון, משאבת הבטון, לצקת
  zh: 澆, 澆築, 澆置, 澆灌, 灌漿, 打灰, 打混凝土, 倒混凝土, 灌水泥, 倒水泥, 水泥車, 預拌車, 混凝土車, 罐車, 泵車, 壓送車
formwork:
  kind: everyday
  en: formwork, shutter, shuttering, forms
  it: cassero, casseri, casseforme, casseratura
  he: טפסנות, טפסות, את התבניות
  zh: 模板, 板模
stripped:
  kind: everyday
  en: stripped, struck, came off, took off, pulled off
  it: tolto, levat*, smontat*
  he: פירקנו, פירקו, הורדנו, הורידו
  zh: 拆, 拆掉, 拆了
concrete_member:
  kind: everyday
  en: wall, balcony, landing, ramp, platform, terrace, hardstanding, apron
  it: muro, parete, balcone, terrazzo, pianerottolo, rampa, pavimento, marciapiede
  he: קיר, מרפסת, פודסט, רמפה, מדרכה
  zh: 牆, 陽台, 露台, 平台, 坡道, 地面
ending:
  kind: everyday
  en: stops, finishes, runs out, terminates, lip, tip, verge
  it: termina, finisce, limite, margine, confine, in punta, a filo, ultimo pezzo, ultimi centimetri
  he: מסתיים, מסתיימת, נגמר, נגמרת, גבול, סיום
  zh: 末端, 最外側, 最外面, 尾巴, 端頭, 收尾處
  patterns:
    - match: '[ובלמ]{0,2}סוף(?= (?:של )?ה(?:מרפסת|קורה|יסוד|רמפה|פודסט|מדרכה|רפסודה))'
    - match: '(?:(?<=deck )|(?<=pad )|(?<=floor )|(?<=balcony )|(?<=landing )|(?<=ramp )|(?<=footing )|(?<=plinth ))ends'
floor_void:
  kind: everyday
  en: pit, trench, shaft, hatch, manhole, sump, gully, stairwell hole, stair hole, riser, recess, rebate
  it: fossa, botola, pozzetto, tombino, vano scala, vano ascensore, buco della scala, foro della scala,
    asola nel solaio, canaletta di scolo
  he: בור, שוחה, גומחה, פתח המדרגות, פתח המעלית, תעלת ניקוז
  zh: 坑, 管道間, 管井, 電梯井, 天井, 人孔, 水溝, 地溝
left_out:
  kind: everyday
  en: sat, sitting, lying, lain, stood, left, stacked, caught, been out, uncovered, buried, outside, outdoors
  it: rimasto, rimasti, lasciato, lasciati, accatastat*, scoperto, scoperti, all'aperto, fuori
  he: עמדו, עמד, עמדה, שכב, שכבו, נשאר, נשארו, השארנו, חטפו, זרוקים, בחוץ
  zh: 堆在, 丟在, 扔在, 擺在, 遇到, 碰上
bad_weather:
  kind: everyday
  en: storm, thunderstorm, showers, sleet, monsoon, typhoon, all winter, in the open, in the weather
  it: temporale, nubifragio, maltempo, intemperie, tutto l'inverno, grandinata
  he: סערה, סופה, כל החורף
  zh: 露天
unseasoned:
  kind: everyday
  en: green, sappy
  it: verde, verdi, fresco, freschi
  he: טרי
  zh: 新砍, 剛砍, 剛伐, 現砍
unsound:
  kind: everyday
  en: soft, weak, dodgy, ropey, rubbish, crap, knackered, suspect, iffy, awful, terrible, shocking
  it: molle, tenero, morbido, debole, fiacco, malandato, malconcio, pessimo, schifo, andato a male
  he: רך, רכה, חלש, חלשה, גרוע, גרועה, על הפנים, זבל, חרא, מפוקפק
  zh: 軟, 很差, 太差, 不太好, 糟糕, 老化, 脆
gives_way:
  kind: everyday
  en: sinks, sink, push, poke, dig, digs, scratch, scrape, rub, snaps, comes away, comes apart, goes straight in,
    goes right in
  it: affonda, sprofonda, infilo, infili, gratta, graffia, si scava, si stacca, entra
  he: שוקע, שוקעת, נכנס, לגרד, מגרד, נשבר, לפורר, לשבור, יורדת, מתקפל
  zh: 捅, 戳, 摳, 捏, 掰, 按得動, 刮, 掐, 陷進, 插進, 插得進
by_hand:
  kind: everyday
  en: thumb, finger, bare hands, knife, penknife, car key, a key, pencil, biro, bradawl, screwdriver, your hand, my hand
  it: dito, dita, unghia, unghie, coltello, coltellino, punteruolo, con le mani, cacciavite
  he: אצבע, אצבעות, ציפורן, סכין, עם היד, בידיים, מברג, ביד
  zh: 手指, 指甲, 小刀, 鑰匙, 用手, 螺絲刀, 螺絲起子, 起子
plate_packing:
  kind: everyday
  en: packer, packing, shim, shimmed, spacer, insulation, polystyrene, propped up, daylight
  it: zeppa, zeppe, cunei, polistirolo, isolante, cappotto, spessori
  he: קלקר, בידוד, שימסים, הגבהה, קלינים, אוויר
  zh: 墊了, 墊著, 墊木, 墊塊, 保麗龍
bracket:
  kind: everyday
  en: bracket, cleat
  it: staffa, mensola
  he: תושבת, קונזולה
  zh: 支架, 托架, 角碼
removing:
  kind: everyday
  en: took, taken, knocked, sawed, sawn, carved, nibbled, whittled, sliced, lopped, scooped, routed, ground, gone
  it: tolto, tolta, portato via, manca, segato, mangiato, staccato, levat*
  he: הוריד, הורידו, הורדנו, הוציא, הוציאו, אכל, אכלו, לקח, גירדו, חסר, חסרה, לקחו
  zh: 掏, 挖, 刨, 削, 鋸, 切, 割, 啃, 敲掉, 修掉, 去掉, 少了, 拿掉, 刨掉
piece:
  kind: everyday
  en: lump, chunk, slice, sliver, scoop, bite from, bite's, big bite
  it: fetta, dente, spicchio, pezzetto, morso
  he: חתיכה, ביס, נתח
  zh: 一角, 一截, 一大塊, 一小塊, 個口, 口子, 個槽, 條槽, 掉了一層
vehicle:
  kind: everyday
  en: lorry, truck, van, car, digger, excavator, dumper, telehandler, tractor, loader, trailer, wagon, pallet truck,
    trolley, vehicle, skip
  it: camion, furgone, auto, escavatore, scavatore, ruspa, trattore, bobcat, rimorchio, transpallet, carrelli, veicolo,
    mezzi
  he: משאית, משאיות, טנדר, רכב, רכבים, אוטו, טרקטור, מחפרון, באגר, בובקט, שופל, עגלות
  zh: 卡車, 貨車, 汽車, 車子, 車輛, 挖機, 挖土機, 挖掘機, 怪手, 山貓, 鏟車, 推車, 拖車
striking:
  kind: everyday
  en: clipped, whack, clout, clobber*, smack, nudge, bump, knock, reversed, swiped, ran into, runs into, hits, prang*,
    clips it
  it: toccato, toccano, centrato, colpito, retromarcia, botta, addosso, tamponato, strisciato
  he: נכנסה בו, נכנס בו, נכנסה בה, נכנס בה, מכה, פגע, פגעה, פוגעים, דפק, דפקה, רוורס, נתקע, נתקעה
  zh: 碰, 蹭, 刮到, 擦到, 頂到, 頂了, 掃到, 倒車, 磕
machine:
  kind: everyday
  en: machine, machinery, dryer, mixer, saw, rig, drum, rotor
  it: macchina, macchinario, impianto, tamburo, rotore
  he: מכונה, מכונות, מכונת, מסור, מייבש, תוף
  zh: 機器, 機台, 機械, 機組, 設備, 滾筒, 轉子
jumping:
  kind: everyday
  en: jump, bounce, hop, dance, thump, bang, pound, hammers, wobble, rocks, hum, spin, kicks, walks, spinning, rotating
  it: salta, saltella, balla, batte, picchia, gira, ronza, scalcia
  he: קופץ, קופצת, רוקדת, רוקד, דופקת, דופק, מסתובבת, מזמזמת, משתוללת, מסתובב
  zh: 跳, 晃, 抖, 搖, 震, 運轉, 開起來, 轉起來, 嗡嗡, 轉動, 旋轉, 一直轉, 會轉
powder:
  kind: everyday
  en: powder, flour, spoil, crud, gunk, crumbs, sand
  it: farina, sabbia, briciole, calcinacci, schifezze, polverina
  he: אבקה, קמח, חול, שאריות, פסולת, ג'יפה
  zh: 粉, 灰, 渣, 屑, 沙子, 泥土
emerging:
  kind: everyday
  en: popped out, popped through, poked through, poked out, came through, out underneath, out the back, out the bottom,
    out the other side, burst through
  it: uscita di sotto, uscita sotto, uscita dall'altra parte, sbucat*, spuntat*, passata di là, sfondato
  he: יצא למטה, יצא מלמטה, יצא בצד השני, הציץ, פרץ, עבר לצד השני
  zh: 從下面出來, 從背面出來, 從另一面出來, 穿出, 透出, 冒出來
services:
  kind: everyday
  en: pipe, waste, drain, duct, conduit, cable, plumber, sparky, electrician
  it: tubo, scarico, corrugato, cavi, idraulico, elettricista
  he: צינור, ביוב, שרשורי, כבל, אינסטלטור, חשמלאי
  zh: 管子, 水管, 管線, 電線, 線管, 風管
passing_through:
  kind: everyday
  en: through it, through them, straight through
  it: passa in mezzo, passa dentro, attraversa, attraversato
  he: עובר בתוכה, עובר בתוכו, דרכה, דרכו, דרכן, חוצה אותה
  zh: 穿過去, 從中間穿, 中間穿過
hauling:
  kind: everyday
  en: upstairs, raise, lower, lowering, hoik, heave
  it: calare, mandare su
  he: להעלות, נעלה, מעלים, מורידים, לשלשל
  zh: 運上, 放下去, 弄上
rope:
  kind: everyday
  en: rope, strop
  it: corda, fune
  he: חבל
  zh: 繩, 繩子
tied_on:
  kind: everyday
  en: clip onto
  it: aggancia, agganciarsi, lega, legarsi, assicurarsi
  he: נקשרים, להיקשר
  zh: 勾, 鉤, 扣在
aloft:
  kind: everyday
  en: window cleaner, roofer, working at height
  it: in quota, operaio
  zh: 高空, 高處作業
  he: עבודה בגובה, עובדים בגובה
swinging_leaf:
  kind: everyday
  en: gate, door
  it: cancello, portone
  he: שער, דלת
  zh: 大門, 鐵門, 門
banging:
  kind: everyday
  en: bang, smash, clatter, whack
  it: picchia, batte contro
  he: נטרק, נטרקת, נחבט, דופק
  zh: 砸, 甩
struck:
  kind: everyday
  en: deshuttered, depropped
  it: scasserat*, disarmat*
  zh: 脫模
scorching:
  kind: everyday
  en: scorching, boiling, baking, roasting, sizzling
  it: bollente, infuocat*, cuoce
  he: רותח, רותחת, בוער, בוערת
sunshine:
  kind: everyday
  en: sun, sunny, sunshine, heatwave, july, august
  it: sole, afa, luglio, agosto, ferragosto
  he: שמש, חמסין, שרב, יולי, אוגוסט
flank:
  kind: everyday
  en: outside of, outer face, flank
  it: fianco, fuori dal
  he: בחוץ של, לדופן
  zh: 外側, 外面
brimful:
  kind: everyday
  en: filled up, fill up, overflowing, brim full, brimful, full to the top
  it: si sono riempiti, si è riempito, si riempiono, traboccano, pescano, colmi
  he: התמלאו, התמלא, מתמלאים, בריכה
  zh: 就滿了, 都滿了, 漫出來
heavy_traffic:
  kind: everyday
  en: lorries, trucks, traffic, hgv, buses, trams
  it: tir, camion, traffico, autobus, tram
  he: משאיות, אוטובוסים, תנועת רכבים
  zh: 大車, 卡車, 車流, 砂石車, 重車
passing_over:
  kind: everyday
  en: thunder, drive over, roll over, run over, go over it, going over it
  it: passano sopra, passa sopra, transitano
  he: עוברות עליו, עוברות מעל, עוברים עליו, נוסעות, נוסעים
  zh: 從上面過, 輾, 碾, 壓過
smooth_bore:
  kind: everyday
  en: glassy, polished, like glass, very smooth, dead smooth, smooth inside
  it: come il vetro, lucidi, liscissim*, a specchio
  he: כמו זכוכית, חלקים לגמרי, מבריקים
  zh: 很光滑, 光溜溜, 像鏡面
airy:
  kind: everyday
  en: bubbly, bubbles, foamy, beads
  it: palline, bollicine, leggerissimo
  he: בועות, כדורי קלקר, כדוריות
  zh: 很輕, 保麗龍球, 蜂孔
ground_itself:
  kind: everyday
  en: ground, earth
  it: terra
  he: אדמה
  zh: 大地
swaying:
  kind: everyday
  en: moves, heaves, rolls
  it: balla, si muove
  he: זזה, תזוז
  zh: 搖
