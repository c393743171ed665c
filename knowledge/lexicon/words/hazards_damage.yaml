# Hazards in the state of a timber or steel member.
# These first words fit any material, concrete too.
poor_condition:
  kind: hazard
  means: [gives_way by_hand]
  label: {en: material in poor condition, he: חומר במצב ירוד, it: materiale degradato, zh-Hant: 材料劣化}
  en: crumbly, crumbl*, friable, flaky, flaking, flakes off, powdery, falling apart, falling to bits, breaks off,
    breaking off, deteriorat*, degraded, delaminat*, like butter, like cheese, like cake, like a biscuit, like weetabix,
    like a sponge, like cork, like cardboard, seen better days, in a bad way, in a state, bad condition, poor condition,
    bad shape, poor shape, past it, rotten, rotted, perished, disintegrat*, turns to dust, turning to dust, eaten away,
    eaten through, eaten up, sounds hollow, sounds empty, sounds dead, hollow sound, rings hollow, lumps come off,
    bits come off, pieces come off, bits fall off, comes off in lumps, scratch it away, scratch it out, scrape it out,
    scratch it with, riddled, dark and soft, black and soft, have had it, has had it, screwdriver goes straight in,
    screwdriver went in, screwdriver pushes in, knife goes in
  it: friabile, ammalorato, ammalorament*, sgretol*, sbriciol*, sfarin*, sfald*, si sfoglia, a scaglie, degradato,
    deteriorat*, si stacca a pezzi, cade a pezzi, viene via, come un biscotto, come una spugna, come sughero,
    messo male, ridotto male, conciato male, cattivo stato, cattive condizioni, pessime condizioni, marcio, marci,
    marce, marcito, tutto mangiato, mezzo mangiato, è mangiato, sono mangiati, consumato dal, va in polvere,
    sono andate, è andato del tutto, come il burro, come burro, nel burro, di burro, suona vuoto, suona a vuoto,
    suona sordo, saltano via i pezzi, saltano i pezzi, perde pezzi, si sbriciola, si gratta via, si gratta con,
    nera e molle, nero e molle, marcia, sfogliat*
  he: מתפורר, מתפוררת, התפורר, התפוררות, פריך, מתקלף, התקלף, מתפרק, חמאה, כמו ספוג, כמו ביסקוויט, כמו קרטון, כמו גבינה,
    נופלות חתיכות, מצב רע, מצב גרוע, מצב לא טוב, מצב ירוד, ראה ימים טובים, רקוב, רקובה, רקובים, נרקב, נרקבה, נרקבו,
    קשקשים, נשמע חלול, נשמעת חלולה, נשמע ריק, נשמעת ריקה, צליל חלול, עפות חתיכות, אכל אותו, אכל אותה, לתקוע אצבע,
    לתקוע מברג, לתקוע סכין, שחורה ורכה, שחור ורך
  zh: 剝落, 剝離, 掉渣, 掉塊, 掉皮, 掉屑, 起皮, 粉化, 劣化, 酥, 就碎, 一敲就掉, 一摳就掉, 一碰就掉, 像餅乾, 像海綿,
    爛了, 爛掉, 爛到, 爛穿, 腐爛, 狀況很差, 狀況不好, 年久失修, 一捅就, 一戳就, 一捏就, 像豆腐, 跟豆腐, 豆腐一樣,
    敲起來是空, 敲起來空, 空空的, 空心聲, 吃掉一層, 吃空, 軟軟的
notched:
  kind: hazard
  affects: [timber, steel]
  means: [removing piece, services passing_through]
  label: {en: a notched or cut member, he: רכיב מחורץ או חתוך, it: un elemento intagliato o tagliato, zh-Hant: 有缺口或被切割的構件}
  en: notch, notched, cope cut, birdsmouth*, bird's mouth, birds mouth, cut out, cutout, cut away, cut into,
    cut through, cut back, cut a piece, cut a chunk, cut a bit, cut a slot, cut a section, cut part, cut some, cut half,
    been cut, was cut, got cut, partly cut, piece out, chunk out, bite out, piece missing, chunk missing, piece cut,
    hacked, chopped, chiselled, chiseled, gouge, sawn into, sawed into, sawn through, sawed through, saw kerf, mortise,
    half lap, trimmed, flame cut, torch cut, gas cut, oxy cut, burnt through, ground down, ground away, ground off,
    flange cut, flange is cut, flange removed, cut flange, cut the flange, cut the web, cut the beam, cut the rafter,
    reduced section, section reduced, coped, shaved off, shaved down, had a saw at, took a saw to, taken a saw to,
    took a grinder to, taken a grinder to, let into, let a pipe into, chased out, chased into, saw cut in, nicked,
    hacksaw*, seat cut, off the depth, nibbled, slot for, checked out for, sawn a, sawn half, sawn part
  it: intaglio, intagliato, intagli, intacca*, tacca, tacche, scasso, scassi, scantonat*, mortesa, mortasa*, incavo,
    incavat*, incisione, inciso, scanalat*, tagliato, tagliat*, tagliare via, tolto un pezzo, manca un pezzo,
    levato un pezzo, asportat*, segato via, segato un pezzo, scalpellat*, smussat*, rifilat*, assottigliat*, ossitagli*,
    cannello, col flessibile, con il flessibile, molato via, sezione ridotta, sezione indebolita, indebolit*,
    scavato per, ci ha scavato, sagomat*, traccia per il tubo, tacchett*, dato una segata, dente sull'appoggio,
    svuotat*, finestra nell'anima, fatto un buco nella, l'ha segato, l'hanno segato, segato per,
    taglietto, intaglio, incisione, scappato il flessibile
  he: חריץ, מגרעת, חריצים, מגרעות, מחורץ, מחורצת, חירוץ, חרצו, חרץ, חתך חתיכה, חתכו, חתכנו, חתכתי, נחתך, נחתכה, חתוך,
    חתוכה, חתך בה, חתך בו, חתך ממנה, חתך ממנו, חתך את, חתך חלק, ניסר, ניסרו, ניסרנו, נוסרה, הוריד חתיכה, הורידו חתיכה,
    הוציא חתיכה, הוציאו חתיכה, חסרה חתיכה, חסר חלק, חצב, חצבו, חציבה, גילפו, קיצצו, ברנר, חיתוך בלהבה, חיתוך באש,
    חיתוך בדיסק, הוחלש, מוחלש, מוחלשת, שקע לצינור, עשו בה שקע, עשה בה שקע, גירדו ממנה, גירדו ממנו, הקציעו, שייפו, פצעו,
    כרסמו, ישיבה על הקורה, חפרו בה, חפרו בו, פתחו בו, פתחו בה, חלק מהאגף, הורידו ממנה, הוריד ממנה, הורידו ממנו,
    הוריד ממנו
  zh: 缺口, 切口, 凹口, 豁口, 開槽, 刻槽, 挖槽, 凹槽, 槽口, 切槽, 榫眼, 卯口, 切掉, 切除, 切過, 切了, 切開, 切角, 被切,
    割掉, 割了, 割過, 割開, 被割, 鋸掉, 鋸了, 鋸過, 鋸開, 被鋸, 挖掉, 挖了, 削掉, 削了, 削弱, 鑿掉, 鑿了, 砍掉, 磨掉,
    缺了, 缺一塊, 少了一塊, 缺角, 缺損, 氣割, 火焰切割, 火切, 乙炔, 掏了, 掏空, 掏掉, 修掉, 剔掉, 剔槽, 鑿開, 鑿過,
    開了個槽, 開了槽, 鳥嘴, 開了個口, 修了一塊, 鋸進, 切進, 割進, 豁, 砍了
bored_member:
  is_a: [notched]
  label: {en: a member with holes cut in it, he: רכיב שנקדחו בו חורים, it: un elemento forato, zh-Hant: 被開孔的構件}
  en: web opening, web penetration, hole in the web, hole through the web, service hole, pipe hole, cable hole,
    hole for a pipe, hole for the pipe, hole for a cable, hole for the cable, holes for cables, holes for pipes,
    hole for a duct, pipe through, pipe runs through, pipe goes through, pipe passes through, cables through,
    cables run through, duct through, castellated, cellular beam, bored through, bored out, drilled rafter,
    drilled joist, drilled timber, plumber drilled, electrician drilled, put a hole in it, put a hole through it
  it: trave forata, travetto forato, puntone forato, anima forata, trave bucata, travetto bucato, foro nell'anima,
    apertura nell'anima, foro per il tubo, foro per un tubo, fori per i tubi, fori per i cavi, fori per gli impianti,
    passaggio impianti, passare un tubo, passare il tubo, passare i tubi, passare i cavi, passa un tubo,
    trave alveolata, idraulico ha forato, elettricista ha forato, idraulico ha bucato, elettricista ha bucato,
    ci hanno fatto un buco, ci ha fatto un buco
  he: קורה קדוחה, קורה מחוררת, פתח בדופן, חור לצינור, חורים לצנרת, חור למעבר, חורים לכבלים, מעבר צנרת, צינור עובר דרך,
    העבירו צינור, העביר צינור, אינסטלטור קדח, חשמלאי קדח
  zh: 腹板開孔, 腹板開洞, 梁上開孔, 梁上開洞, 穿管, 穿線孔, 管線穿過, 管子穿過, 水管穿過, 穿梁, 蜂窩梁, 開了洞,
    開了個洞, 挖了個洞, 被鑽孔, 被打孔, 從中間穿過
  patterns:
    - match: '(?:holes?|drilled|bored)(?: (?:a|big|holes?|drilled|bored|right)){0,3} (?:in|through) (?:the|a|each|every|my) (?:rafter|joist|purlin|chord)s?|(?:drilled|bored|holes?)(?: (?:a|big|holes?|drilled|right)){0,3} through (?:the|a) (?:beam|timber)|(?:rafter|joist|purlin)s? (?:is|are|was|were|has|have|with)(?: (?:been|got|a|some|big)){0,3} (?:drilled|bored|holes?)'
    - match: '(?:for[oi]|buc(?:o|hi))(?: passant[ei])? (?:nel|nei|sul) (?:travett|punton)[oei]|(?:forato|bucato) (?:il|i|la) (?:travett[oi]|punton[ei]|trave)|(?:travett[oi]|punton[ei]|trave) (?:e|sono)(?: stat[oaie])? (?:forat|bucat)[oaie]'
    - match: '[וש]?(?:קדח(?:ו|נו)?(?: חור(?:ים)?)?|חור(?:ים)?) (?:דרך ה?קור(?:ה|ות)|בקור(?:ת|ות) ה?עץ|באמצע הקורה)|[וש]?קדחו(?: חור(?:ים)?)? (?:בקורה|בה)'
    - match: '(?:椽[條子]?|木梁|檁條?|弦桿)[上中間被有]{0,3}(?:[鑽打開穿][了過]?[一兩幾]?個?|有個?)[孔洞]'
split_timber:
  kind: hazard
  affects: [timber]
  label: {en: split timber, he: עץ מבוקע, it: legno spaccato, zh-Hant: 劈裂的木材}
  en: split, has split, splits, splinter*, split along the grain, ring shake, heart shake, end checks, drying checks,
    snapped, big knot, large knot, dead knot, loose knot, knot hole, knotty, full of knots, waney, opened up along,
    open along the grain
  it: spaccato, spaccatura, spaccature, fessurato lungo la fibra, fenduto, cretto, cretti, cipollatura, spezzato,
    nodo grosso, grosso nodo, nodi grossi, nodo morto, nodi cadenti, pieno di nodi, nodoso
  he: מבוקע, בקוע, בקועה, התבקע, התבקעה, נבקע, נבקעה, מפוצל לאורך, שבור, שבורה, נשבר, נשברה, סיקוס, סיקוסים, עיניים בעץ,
    עין גדולה, נפתחה לאורך, נפתח לאורך, נפתחה לאורך הסיבים, נפתח לאורך הסיבים
  zh: 劈開, 劈了, 木材劈裂, 木頭劈裂, 順紋裂, 端裂, 乾裂, 折斷, 節疤, 木節, 死節, 大節, 樹節, 木紋開
rusted:
  kind: hazard
  label: {en: rust, he: חלודה, it: ruggine, zh-Hant: 鏽蝕}
  en: rust, rusty, rusted, corroded, corroding, pitted, pitting, section loss, lost section, loss of section,
    wasted away, heavy scale, oxidised, oxidized, corrosion damage, corrosion, gone orange, gone brown, turned orange,
    turned brown, scabby, scaly, scale comes off, scaling, blistered, paper thin, holed through, laminating, scabs
  it: ruggine, arrugginit*, corroso, corrosi, rugginos*, irrugginit*, ossidat*, vaiolat*, vaiolatura,
    perdita di sezione, intaccato dalla corrosione, corrosione, tutta marrone, tutto marrone, diventata marrone,
    diventato marrone, color arancio, mangiato dalla salsedine, piena di croste, pieno di croste
  he: חלודה, חלוד, חלודים, החליד, החלידה, החלידו, מחליד, מוחלד, אכול, אכולה, אכולים, מאוכל, נאכל, נאכלה, מחומצן, גימום,
    אובדן חתך, קורוזיה, כולו חום, כולה חומה, נהיה חום, כתמים חומים, כתמים כתומים
  zh: 生鏽, 鏽蝕, 生銹, 銹蝕, 鏽, 銹, 鐵鏽, 鏽斑, 鏽穿, 鏽爛, 鏽掉, 浮鏽, 點蝕, 坑蝕, 麻點, 氧化了, 斷面損失, 截面損失,
    腐蝕, 掉鐵皮, 掉鐵屑, 鐵渣, 都黃了, 發黃, 黃水, 紅斑
rotten:
  kind: hazard
  affects: [timber]
  means: [unsound timber, unsound rafter]
  label: {en: decayed timber, he: עץ רקוב, it: legno degradato, zh-Hant: 腐朽木材}
  en: rot, rotting, dry rot, wet rot, termite, white ants, decay*, woodworm, wood worm, worm eaten, wormy, wormhole*,
    worm holes, borer, beetle, insect damage, insect holes, insect attack, infested, infestation, carpenter ants,
    fungus, fungal, fungi, mould, mold, mouldy, moldy, mildew, mushrooms, spongy, punky, gone soft, soft spot,
    soft to the touch, screwdriver sinks, screwdriver goes in, blackened, been eaten, half eaten, little holes,
    tiny holes, pin holes, flight holes, frass, sawdust under, sawdust underneath, grubs, larvae, bugs,
    screwdriver straight in, white threads, musty, black patches, black stains, chewing, chewed, gnawed, fluffy, furry,
    stuff growing, something growing, ants in it, ants coming, worm, galleries, soft at the end, leaked for years,
    leaking for years
  it: marcescen*, marciume, tarlato, tarlo, tarli, tarlatura, termiti, capricorno, insetti, xilofagi, infestat*, funghi,
    fungo, muffa, muffe, ammuffit*, carie, cariato, putrid*, imputridit*, spugnoso, legno molle, rosicchiat*, rosume,
    annerito, entra il cacciavite, buchini, forellini, bucherellat*, segatura sotto, polverina, larve, formiche, vermi,
    cacciavite entra, cacciavite affonda, macchie nere, camole, camolato, barba bianca, peluria, ci cresce, tarmat*,
    tarme, bestioline, gallerie, piovuto dentro per anni
  he: ריקבון, טרמיטים, רקבון, מרקיב, הרקיב, טרמיט, תולעים, תולעת, תולעי עץ, מתולע, חרקים, חיפושית, חיפושיות, מזיקים,
    נגוע, נגועה, עובש, מעופש, פטריות, פטרייה, פטרת, ספוגי, התרכך, השחיר, מברג נכנס, חורים קטנים, חורים זעירים,
    נסורת מתחת, אבקת עץ, נמלים, זחלים, כתמים שחורים, המברג שוקע, צומח עליה, צומח עליו, מכורסם, מכורסמת, מחילות, מחורר,
    רכה בקצה
  zh: 腐, 白蟻, 腐朽, 朽, 糟朽, 蛀, 蟲蛀, 蛀蟲, 蟲眼, 蟲孔, 蟲害, 蟲咬, 長蟲, 蟻害, 天牛, 發霉, 長霉, 霉, 黴, 長菇,
    真菌, 發黑, 變軟, 軟掉, 蟻, 木粉, 木頭爛, 木料爛, 有點爛, 香菇, 木耳, 黑斑, 白絲, 空掉, 啃過, 白毛, 長毛, 蟲吃,
    有蟲, 被蟲, 生蟲, 蟲洞, 蟲子, 糠, 小眼兒
bent:
  kind: hazard
  affects: [steel, timber]
  means: [vehicle striking]
  label: {en: a bent member, he: רכיב מעוקם, it: un elemento deformato, zh-Hant: 已變形的構件}
  en: dented, dent, kinked, kink, bent, bowed, warped, twisted, crooked, distorted, deformed, crumpled, crushed,
    mangled, dinged, bashed, out of straight, not straight, straightened, heat straightened, was hit, been hit, got hit,
    hit by, backed into, drove into, damaged, has buckled, is buckled, already buckled, like a banana, bulge, bulging,
    bulged, a bow in, a curve in, a wave in, wavy, wonky, buckled already, dog leg, sagged, has a sag, took a knock,
    took a hit, had a knock, a belly, bellied, banana shaped, a curve to, rippled, isn't true, out of true, folded over,
    crease, creased, curled, isn't straight, isn't quite straight, not quite straight, got a knock, got a whack,
    banana'd
  it: ammaccato, ammaccatura, storto, stort*, piegato, ripiegato, incurvat*, imbarcat*, inarcat*, deformato, svergolato,
    contorto, ritorto, distorto, accartocciat*, schiacciato, bozza, bugna, ingobbat*, raddrizzat*, non è dritto,
    non è dritta, a banana, preso una botta, preso un colpo, urtato, danneggiat*, spanciat*, gobba, ondulata sull'ala,
    già imbarcat*, preso una sberla, fa la pancia, fatto la pancia, ha una pancia, un po' di pancia, ala è ondulata,
    ala ondulata, ha una curva, fa una curva, una piega, ala è girata, ala girata
  he: מעוקם, עקום, מעוקמת, קורה עקומה, התעקם, התעקמה, התעקמו, עיקם, עיקמה, מכופף, מכופפת, התכופף, התכופפה, מעוות,
    מעוותת, התעוות, מפותל, מפותלת, מעוך, מעוכה, נמעך, דפיקה בעמוד, דפיקה בקורה, דפוק, קיבל מכה, קיבלה מכה, חטף מכה,
    חטפה מכה, לא ישר, לא ישרה, יישרנו, יישרו, ניזוק, ניזוקה, פגום, פגומה, נפגע, נפגעה, כמו בננה, יש לו בטן, יש לה בטן,
    עשה בטן, עשתה בטן, עם בטן, התקמט, מקומט, כבר שקועה, האגף גלי, נהיה גלי, יש בו קשת, יש בה קשת, קיבל כיפוף, מקופל,
    התקפל, מעיכה, עיקום, עקמומיות
  zh: 撞彎, 彎了, 彎掉, 壓彎, 折彎了, 被撞, 撞過, 撞凹, 撞歪, 凹陷, 凹了, 凹痕, 凹進去, 歪了, 歪掉, 歪斜, 扭曲, 翹曲了,
    變形了, 已變形, 已經變形, 有變形, 有點彎, 有點變形, 不直, 壓扁, 壓壞, 校直, 矯直, 敲直, 受損, 損傷, 鼓出, 鼓起,
    鼓包, 凸出來, 彎曲了, 癟, 塌腰, 已經下垂, 走形, 走樣, 像香蕉, 起波浪, 有個弧度, 有弧度, 是彎的, 子彎的, 彎彎的,
    摔彎, 捲起來, 碰彎, 砸彎, 砸扁
