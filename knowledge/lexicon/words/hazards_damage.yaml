# Hazards in the state of a timber or steel member.
notched:
  kind: hazard
  affects: [timber, steel]
  label: {en: a notched or cut member, he: רכיב מחורץ או חתוך, it: un elemento intagliato o tagliato, zh-Hant: 有缺口或被切割的構件}
  en: notch, notched, cope cut, birdsmouth*, bird's mouth, birds mouth, cut out, cutout, cut away, cut into,
    cut through, cut back, cut a piece, cut a chunk, cut a bit, cut a slot, cut a section, cut part, cut some, cut half,
    been cut, was cut, got cut, partly cut, piece out, chunk out, bite out, piece missing, chunk missing, piece cut,
    hacked, chopped, chiselled, chiseled, gouge, sawn into, sawed into, sawn through, sawed through, saw kerf, mortise,
    half lap, trimmed, flame cut, torch cut, gas cut, oxy cut, burnt through, ground down, ground away, ground off,
    flange cut, flange is cut, flange removed, cut flange, cut the flange, cut the web, cut the beam, cut the rafter,
    reduced section, section reduced, coped, shaved off, shaved down
  it: intaglio, intagliato, intagli, intacca*, tacca, tacche, scasso, scassi, scantonat*, mortesa, mortasa*, incavo,
    incavat*, incisione, inciso, scanalat*, tagliato, tagliat*, tagliare via, tolto un pezzo, manca un pezzo,
    levato un pezzo, asportat*, segato via, segato un pezzo, scalpellat*, smussat*, rifilat*, assottigliat*, ossitagli*,
    cannello, col flessibile, con il flessibile, molato via, sezione ridotta, sezione indebolita, indebolit*
  he: חריץ, מגרעת, חריצים, מגרעות, מחורץ, מחורצת, חירוץ, חרצו, חרץ, חתך חתיכה, חתכו, חתכנו, חתכתי, נחתך, נחתכה, חתוך,
    חתוכה, חתך בה, חתך בו, חתך ממנה, חתך ממנו, חתך את, חתך חלק, ניסר, ניסרו, ניסרנו, נוסרה, הוריד חתיכה, הורידו חתיכה,
    הוציא חתיכה, הוציאו חתיכה, חסרה חתיכה, חסר חלק, חצב, חצבו, חציבה, גילפו, קיצצו, ברנר, חיתוך בלהבה, חיתוך באש,
    חיתוך בדיסק, הוחלש, מוחלש, מוחלשת
  zh: 缺口, 切口, 凹口, 豁口, 開槽, 刻槽, 挖槽, 凹槽, 槽口, 切槽, 榫眼, 卯口, 切掉, 切除, 切過, 切了, 切開, 切角, 被切,
    割掉, 割了, 割過, 割開, 被割, 鋸掉, 鋸了, 鋸過, 鋸開, 被鋸, 挖掉, 挖了, 削掉, 削了, 削弱, 鑿掉, 鑿了, 砍掉, 磨掉,
    缺了, 缺一塊, 少了一塊, 缺角, 缺損, 氣割, 火焰切割, 火切, 乙炔
bored_member:
  is_a: [notched]
  label: {en: a member with holes cut in it, he: רכיב שנקדחו בו חורים, it: un elemento forato, zh-Hant: 被開孔的構件}
  en: web opening, web penetration, hole in the web, hole through the web, service hole, pipe hole, cable hole,
    hole for a pipe, hole for the pipe, hole for a cable, hole for the cable, holes for cables, holes for pipes,
    hole for a duct, pipe through, pipe runs through, pipe goes through, pipe passes through, cables through,
    cables run through, duct through, castellated, cellular beam, bored through, bored out, drilled rafter,
    drilled joist, drilled timber, plumber drilled, electrician drilled
  it: trave forata, travetto forato, puntone forato, anima forata, trave bucata, travetto bucato, foro nell'anima,
    apertura nell'anima, foro per il tubo, foro per un tubo, fori per i tubi, fori per i cavi, fori per gli impianti,
    passaggio impianti, passare un tubo, passare il tubo, passare i tubi, passare i cavi, passa un tubo,
    trave alveolata, idraulico ha forato, elettricista ha forato, idraulico ha bucato, elettricista ha bucato
  he: קורה קדוחה, קורה מחוררת, פתח בדופן, חור לצינור, חורים לצנרת, חור למעבר, חורים לכבלים, מעבר צנרת, צינור עובר דרך,
    העבירו צינור, העביר צינור, אינסטלטור קדח, חשמלאי קדח
  zh: 腹板開孔, 腹板開洞, 梁上開孔, 梁上開洞, 穿管, 穿線孔, 管線穿過, 管子穿過, 水管穿過, 穿梁, 蜂窩梁, 開了洞,
    開了個洞, 挖了個洞, 被鑽孔, 被打孔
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
    snapped, big knot, large knot, dead knot, loose knot, knot hole, knotty, full of knots, waney
  it: spaccato, spaccatura, spaccature, fessurato lungo la fibra, fenduto, cretto, cretti, cipollatura, spezzato,
    nodo grosso, grosso nodo, nodi grossi, nodo morto, nodi cadenti, pieno di nodi, nodoso
  he: מבוקע, בקוע, בקועה, התבקע, התבקעה, נבקע, נבקעה, מפוצל לאורך, שבור, שבורה, נשבר, נשברה, סיקוס, סיקוסים, עיניים בעץ,
    עין גדולה
  zh: 劈開, 劈了, 木材劈裂, 木頭劈裂, 順紋裂, 端裂, 乾裂, 折斷, 節疤, 木節, 死節, 大節, 樹節
rusted:
  kind: hazard
  label: {en: rust, he: חלודה, it: ruggine, zh-Hant: 鏽蝕}
  en: rust, rusty, rusted, corroded, corroding, pitted, pitting, section loss, lost section, loss of section,
    eaten away, eaten through, wasted away, flaking steel, heavy scale, oxidised, oxidized, corrosion damage, corrosion
  it: ruggine, arrugginit*, corroso, corrosi, rugginos*, irrugginit*, ossidat*, vaiolat*, vaiolatura,
    perdita di sezione, intaccato dalla corrosione, corrosione, mangiato dalla
  he: חלודה, חלוד, חלודים, החליד, החלידה, החלידו, מחליד, מוחלד, אכול, אכולה, אכולים, מאוכל, נאכל, נאכלה, מחומצן, גימום,
    אובדן חתך, קורוזיה
  zh: 生鏽, 鏽蝕, 生銹, 銹蝕, 鏽, 銹, 鐵鏽, 鏽斑, 鏽穿, 鏽爛, 鏽掉, 浮鏽, 點蝕, 坑蝕, 麻點, 氧化了, 斷面損失, 截面損失,
    腐蝕
rotten:
  kind: hazard
  affects: [timber]
  label: {en: decayed timber, he: עץ רקוב, it: legno degradato, zh-Hant: 腐朽木材}
  en: rot, rotten, rotted, rotting, dry rot, wet rot, termite, white ants, decay*, woodworm, wood worm, worm eaten,
    wormy, wormhole*, worm holes, borer, beetle, insect damage, insect holes, insect attack, infested, infestation,
    carpenter ants, fungus, fungal, fungi, mould, mold, mouldy, moldy, mildew, mushrooms, spongy, punky, gone soft,
    soft spot, soft to the touch, screwdriver sinks, screwdriver goes in, eaten, crumbly wood, crumbling timber,
    perished, blackened
  it: marcio, marcito, marcescen*, marciume, tarlato, tarlo, tarli, tarlatura, termiti, capricorno, insetti, xilofagi,
    infestat*, funghi, fungo, muffa, muffe, ammuffit*, carie, cariato, putrid*, imputridit*, spugnoso, legno molle,
    legno degradato, legno ammalorato, trave ammalorata, travetto ammalorato, rosicchiat*, rosume, annerito,
    entra il cacciavite, marci, marce
  he: רקוב, ריקבון, טרמיטים, רקובה, רקובים, רקבון, נרקב, נרקבה, נרקבו, מרקיב, הרקיב, טרמיט, תולעים, תולעת, תולעי עץ,
    מתולע, חרקים, חיפושית, חיפושיות, מזיקים, נגוע, נגועה, עובש, מעופש, פטריות, פטרייה, פטרת, ספוגי, עץ מתפורר, התרכך,
    השחיר, מברג נכנס
  zh: 腐, 白蟻, 腐朽, 腐爛, 朽, 爛, 爛掉, 糟朽, 蛀, 蟲蛀, 蛀蟲, 蟲眼, 蟲孔, 蟲害, 蟲咬, 長蟲, 蟻害, 天牛, 發霉, 長霉,
    霉, 黴, 長菇, 真菌, 發黑, 變軟, 軟掉
bent:
  kind: hazard
  affects: [steel, timber]
  label: {en: a bent member, he: רכיב מעוקם, it: un elemento deformato, zh-Hant: 已變形的構件}
  en: dented, dent, kinked, kink, bent, bowed, warped, twisted, crooked, distorted, deformed, crumpled, crushed,
    mangled, dinged, bashed, out of straight, not straight, straightened, heat straightened, was hit, been hit, got hit,
    hit by, backed into, drove into, damaged, has buckled, is buckled, already buckled, like a banana
  it: ammaccato, ammaccatura, storto, stort*, piegato, ripiegato, incurvat*, imbarcat*, inarcat*, deformato, svergolato,
    contorto, ritorto, distorto, accartocciat*, schiacciato, bozza, bugna, ingobbat*, raddrizzat*, non è dritto,
    non è dritta, a banana, preso una botta, preso un colpo, urtato, danneggiat*
  he: מעוקם, עקום, מעוקמת, קורה עקומה, התעקם, התעקמה, התעקמו, עיקם, עיקמה, מכופף, מכופפת, התכופף, התכופפה, מעוות,
    מעוותת, התעוות, מפותל, מפותלת, מעוך, מעוכה, נמעך, דפיקה בעמוד, דפיקה בקורה, דפוק, קיבל מכה, קיבלה מכה, חטף מכה,
    חטפה מכה, לא ישר, לא ישרה, יישרנו, יישרו, ניזוק, ניזוקה, פגום, פגומה, נפגע, נפגעה, כמו בננה
  zh: 撞彎, 彎了, 彎掉, 壓彎, 折彎了, 被撞, 撞過, 撞凹, 撞歪, 凹陷, 凹了, 凹痕, 凹進去, 歪了, 歪掉, 歪斜, 扭曲, 翹曲了,
    變形了, 已變形, 已經變形, 有變形, 有點彎, 有點變形, 不直, 壓扁, 壓壞, 校直, 矯直, 敲直, 受損, 損傷, 損壞
