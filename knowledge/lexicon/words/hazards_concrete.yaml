# Hazards lower a capacity: a tool that gives strengths must take one as an input, or decline.
# A narrower kind has no `kind` of its own, so that it affects what its parent does.
# These are the states of the material that an anchor sits in.
cracked:
  kind: hazard
  label: {en: cracked, he: סדוק, it: fessurato, zh-Hant: 開裂}
  en: cracked, crack, craked, cracky, hairline, hair line, hairline crack, microcrack*, micro crack, fissur*, crazed,
    crazing, fractured, tension zone, tensile zone, tension face, tension side, spider web, spiderweb, spidering,
    shrinkage lines, fine lines, thin lines, thin crack, narrow crack, split concrete, concrete has split,
    concrete is split, slab has split, slab is split, no wide crack, no big crack, no large crack, no major crack,
    no deep crack, no open crack, no structural crack, no new crack, not crack free, line running across,
    lines running across, line across the slab, lines in the slab, lines in the concrete, lines all over,
    slab has opened, slab's opened, floor's opened, floor has opened, concrete has opened, stitched, map pattern, veins,
    crow's feet, zigzag line, gap opened, settlement lines
  it: fessurato, fessurat*, fessure, fessura, fessurazione, fessurin*, fessurett*, crepe, crepa, crepato, crepett*,
    crepin*, crepatur*, screpolat*, cavillatur*, cavillat*, microfessur*, microcrep*, microlesion*, micro fessure,
    lesione, lesionat*, incrinat*, cricca, criccat*, fenditura, frattura, fratturato, ragnatela, filatura,
    venature nel calcestruzzo, zona tesa, lembo teso, fibre tese, quadro fessurativo, crepa sottile, fessura sottile,
    fessura capillare, calcestruzzo spaccato, cemento spaccato, soletta spaccata, nessuna crepa grossa,
    nessuna crepa larga, senza crepe larghe, riga che attraversa, righe nel cemento, righe sulla soletta, si è aperto,
    si è aperta, soletta è segnata, venatur*, capillari, ricucit*, zampe di gallina, spaccatura, spaccature,
    segni di assestamento, segno di assestamento, da ritiro, filo di ritiro, fili di ritiro
  he: סדוק, סדק, סדקים, סדוקה, סדוקים, סדקי, סדיקה, סדקון, סדקונים, נסדק, נסדקה, נסדקו, נסדקת, להיסדק, ייסדק, סדק נימי,
    סדקים נימיים, נימיים, סדקי שערה, סדק שערה, סדק דק, סדקים דקים, סדק צר, קווים דקים, קורי עכביש, קראק, קרקים, בקיע,
    בקיעים, אזור מתוח, אזור מתיחה, אזור המתיחה, צד מתוח, בטון מתוח, בטון שבור, בטון מבוקע, שברים בבטון, חריצים בבטון,
    אין סדקים גדולים, אין סדקים רחבים, בלי סדקים רחבים, קו שחוצה, קווים בבטון, קווים ברצפה, קווים בתקרה, הבטון נפתח,
    הרצפה נפתחה, התקרה נפתחה, פסים של התכווצות, ורידים, נימים, בקע, בקעים, יש שבר, שברים, פתוח מהשקיעה
  zh: 開裂, 裂, 裂縫, 裂紋, 裂痕, 裂隙, 裂開, 龜裂, 微裂, 細裂, 髮裂, 縮裂, 乾縮縫, 收縮縫, 髮絲, 髮絲紋, 髮絲縫,
    頭髮絲, 細紋, 細縫, 小縫, 蜘蛛網, 雞爪紋, 有縫, 一條縫, 一道縫, 幾條縫, 幾道縫, 開縫, 受拉區, 拉力區, 張力區,
    受拉側, 沒有大裂縫, 沒大裂縫, 無大裂縫, 紋路, 地坪有一條線, 道口子, 條口子, 幾道紋, 崩開, 炸紋, 收縮紋, 開口笑,
    炸開, 的縫, 頭髮細
split_concrete:
  kind: hazard
  affects: [anchor]
  is_a: [cracked]
  means: [split_timber slab unless cracked not_cracked, split_timber concrete unless cracked not_cracked,
    split_timber concrete_member unless cracked not_cracked]
wide_crack:
  is_a: [cracked]
  label: {en: wide cracks, he: סדקים רחבים, it: fessure larghe, zh-Hant: 寬裂縫}
  en: wide crack, big crack, large crack, huge crack, massive crack, major crack, open crack, deep crack,
    structural crack, through crack, crack is wide, cracks are wide, badly cracked, heavily cracked, severely cracked,
    cracked right through, cracked through, cracked wide open, fit a coin, get a coin in, fit a finger, fingernail,
    gaping crack
  it: crepa larga, crepa grossa, grossa crepa, grande crepa, crepa aperta, crepa profonda, crepa passante, crepone,
    fessura larga, fessura ampia, ampia fessura, fessura aperta, fessura passante, grossa fessura, lesione passante,
    molto fessurato, molto crepato, entra una moneta, entra un dito
  he: סדק רחב, סדק גדול, סדק עמוק, סדק פתוח, סדק עובר, סדק רציני, סדק ענק, סדק קונסטרוקטיבי, סדוק מאוד, סדוק לגמרי,
    נכנס מטבע, נכנסת אצבע
  zh: 寬裂縫, 大裂縫, 粗裂縫, 深裂縫, 貫穿裂縫, 貫通裂縫, 結構裂縫, 裂縫很寬, 裂縫很大, 裂縫較寬, 裂縫蠻大, 裂縫挺寬,
    嚴重開裂, 嚴重龜裂, 裂得很厲害, 裂很大, 大口子, 塞得進硬幣
  patterns:  # Over 0.3 mm.
    - match: '(?:cracks?|crep[ae]|fessur[ae]|[ושהב]?סדק(?:ים)?|裂[縫紋痕])(?: ?(?:of|is|are|about|around|up to|width|d[ai]|circa|fino a|largh?[aei]|של|ברוחב|בערך|עד|寬度?|大?約|大概|有|達)){0,3} ?(?:0[.,](?:[4-9]\d?|3[1-9])|[1-9](?:[.,]\d)?) ?(?:mm|מ"?מ|millimetr[eio]s?|מילימטר(?:ים)?|毫米|公釐)(?: wide)?'
    - match: '(?:0[.,](?:[4-9]\d?|3[1-9])|[1-9](?:[.,]\d)?) ?(?:mm|毫米|公釐) ?(?:wide |寬)?的?(?:cracks?|裂[縫紋痕])'
fine_crack:
  is_a: [cracked]
  label: {en: fine cracks, he: סדקים דקים, it: fessure sottili, zh-Hant: 細裂縫}
  patterns:
    - match: '(?:cracks?|crep[ae]|fessur[ae]|[ושהב]?סדק(?:ים)?|裂[縫紋痕])(?: ?(?:of|is|are|about|around|up to|width|d[ai]|circa|fino a|largh?[aei]|של|ברוחב|בערך|עד|寬度?|大?約|大概|有|達)){0,3} ?0[.,](?:[0-2]\d?|30?) ?(?:mm|מ"?מ|毫米|公釐)(?: wide)?'
    - match: '0[.,](?:[0-2]\d?|30?) ?(?:mm|毫米|公釐) ?(?:wide |寬)?的?(?:cracks?|裂[縫紋痕])'
not_cracked:
  label: {en: uncracked, he: לא סדוק, it: non fessurato, zh-Hant: 未開裂}
  en: uncracked, noncracked, un cracked, crack free, crackless
  it: esente da fessure, esente da crepe
  he: נטול סדקים, נקי מסדקים
  zh: 非開裂, 非裂縫
masonry:
  kind: hazard
  affects: [anchor]
  label: {en: masonry, he: קיר בלוקים או לבנים, it: muratura, zh-Hant: 磚牆或砌塊}
  any: CMU
  en: masonry, block, blockwork, blockwall, concrete block, cement block, mortar joint, bed joint, mortar bed, stone,
    stonework, stone wall, sandstone, limestone, granite, marble, rubble, adobe, cob wall, cavity wall, infill wall,
    partition wall, calcium silicate, sand lime, flint, cobble*, lime mortar, rammed earth, slate, party wall,
    mortar joints, mortar's coming, chimney breast, farmhouse wall, victorian
  it: muratura, murature, blocco, blocchi, blocchett*, blocco di cemento, blocco in calcestruzzo,
    blocco di calcestruzzo, tufo, pietra, pietrame, sasso, sassi, arenaria, granito, muro a sacco, tramezzo, tramezza,
    tramezzatura, tamponamento, tamponatura, tompagno, giunto di malta, fuga di malta, di marmo, nel marmo, sul marmo,
    ciottol*, malta di calce, terra cruda, travertino, peperino, cascina, casolare, muro a secco, fughe di malta
  he: בלוק, בלוקים, בלוק בטון, בלוקי בטון, בלוקי, קיר בנוי, קיר בני, קיר בניה, קיר אבן, אבן, אבנים, כורכר, גרניט, מחיצה,
    פוגה, מישק טיט, סיליקט, בלוקון, בלוקונים, קיר חמר, קיר בוץ, דבש ואבן, טיט בין
  zh: 砌塊, 砌體, 砌牆, 砌的, 圬工, 石牆, 石材, 石頭, 毛石, 花崗岩, 大理石, 砂岩, 填充牆, 隔間牆, 隔牆, 灰縫, 土坯,
    土角厝, 水泥磚, 混凝土磚, 二次結構牆, 三合土, 夯土, 土牆, 卵石牆, 咾咕石, 二四牆, 一二牆, 三七牆, 24牆
brick:
  is_a: [masonry]
  label: {en: brick, he: לבנים, it: mattoni, zh-Hant: 磚牆}
  en: brick, brickwork, brickwall, bricked, clay block, terracotta block, flettons, red dust, orange dust, dust is red,
    comes out red, terracotta
  it: mattone, mattoni, mattoncin*, laterizio, laterizi, mattone pieno, bimattone, doppio uni, polvere rossa,
    polvere arancione, esce rosso, parete in cotto, muro in cotto
  he: לבנים, לבני, לבנה אדומה, קיר לבנה, בריק, לבני סיליקט, אבק אדום, אבקה אדומה
  zh: 磚, 磚牆, 紅磚, 青磚, 磚造, 磚砌, 磚塊, 磚頭, 磚混, 實心磚, 黏土磚, 粘土磚, 頁岩磚, 灰砂磚, 清水磚, 紅色的粉,
    紅色粉, 紅粉, 紅灰, b牆
hollow_block:
  is_a: [masonry]
  label: {en: hollow block, he: בלוק חלול, it: blocchi forati, zh-Hant: 空心磚}
  any: poroton, porotherm, alveolater, besser, lecablocco, durisol, isotex
  en: hollow block, hollow brick, hollow concrete block, hollow wall, hollow cmu, perforated brick, cinder block,
    cinderblock, breeze block, breezeblock, cellular block, ungrouted, unfilled block, empty cells, cells are empty,
    block is hollow, wall is hollow
  it: forati, foratino, foratone, forattone, nel forato, sul forato, in forato, mattone forato, blocco forato,
    laterizio forato, muro forato, semipieno, semipieni, blocco cavo, blocco vuoto, blocchi vuoti, termolaterizio,
    porizzato, muro vuoto, cassa vuota
  he: בלוק חלול, בלוק בטון חלול, בלוק שחור, בלוק אפור, בלוק פומיס, פומיס, פומיס בלוק, בלוק חורים, קיר חלול, לבנה חלולה,
    בלוק ריק, בלוק תרמי
  zh: 空心磚, 空心砌塊, 空心塊, 空心牆, 多孔磚, 空斗牆, 煤渣磚, 爐渣磚, 陶粒磚, 陶粒砌塊, 未灌漿, 未灌芯, 沒灌芯
aerated_block:
  is_a: [masonry]
  label: {en: aerated block, he: בלוק תאי (איטונג), it: calcestruzzo cellulare, zh-Hant: 加氣混凝土磚, zh-Hans: 加气块}
  any: ytong, itong, gasbeton, siporex, hebel, thermalite, celcon, durox, AAC, RAAC, ALC
  en: aerated, aerated block, aerated concrete, aircrete, autoclaved, gas concrete, gas block, lightweight block
  it: calcestruzzo cellulare, cemento cellulare, cellulare autoclavato, aerato, autoclavato, blocco alleggerito
  he: איטונג, יטונג, בלוק איטונג, אשבלוק, אשקלית, בלוק לבן, בלוק תאי, בטון תאי, בלוק קל
  zh: 加氣, 加氣塊, 加氣磚, 加氣砌塊, 加氣混凝土, 蒸壓, 白磚, 輕質磚, 泡沫磚, 氣塊磚
grouted_block:
  is_a: [masonry]
  label: {en: grout-filled block, he: בלוק ממולא בטון, it: blocchi riempiti di calcestruzzo, zh-Hant: 灌漿砌塊}
  en: grouted block, grouted blockwork, grouted cmu, grouted masonry, grouted concrete block, grout filled,
    grout filled block, grout filled cmu, concrete filled block, core filled, core filled block, filled block,
    block filled with grout, block filled with concrete
  it: blocco riempito, blocchi riempiti, blocchi iniettati, blocchi gettati, muratura riempita,
    blocchi di cemento riempiti, blocchi in calcestruzzo riempiti
  he: בלוק ממולא, בלוק בטון ממולא, בלוק מדויס, בלוק מלא בדיוס, בלוק מלא בטון, בלוקים יצוקים, בלוק במילוי
  zh: 灌漿磚, 灌漿砌塊, 灌漿空心磚, 灌漿混凝土磚, 灌漿混凝土砌塊, 灌漿磚牆, 灌芯砌塊, 灌孔砌塊, 灌實砌塊
board_wall:
  kind: hazard
  affects: [anchor]
  label: {en: a board or plaster base, he: גבס או טיח, it: cartongesso o intonaco, zh-Hant: 石膏板或粉刷層}
  any: gyproc, sheetrock, gyprock, fermacell
  en: plasterboard, drywall, dry wall, gypsum, stud wall, cement board, into plaster, into the plaster, into the render,
    sandwich panel, asphalt, tarmac, pavers, paving slab
  it: cartongesso, gesso, fibrogesso, nell'intonaco, pannello sandwich, asfalto, autobloccanti
  he: גבס, קיר גבס, צמנט בורד, בתוך הטיח, אספלט, אבנים משתלבות
  zh: 石膏, 石膏板, 輕隔間, 矽酸鈣板, 硅酸鈣板, 輕鋼龍骨, 夾芯板, 瀝青, 柏油
hollow_core:
  kind: hazard
  affects: [anchor]
  label: {en: a hollow-core slab, he: לוח חלול, it: solaio alveolare o alleggerito, zh-Hant: 中空樓板}
  any: spancrete, spiroll, flexicore, bubbledeck, cobiax, predalles, predalle, bausta
  en: hollow core, hollowcore, hollow, hollow slab, hollow plank, precast plank, prestressed plank, concrete plank,
    bison plank, bison beam, voided, void, cavity, cored slab, beam and block, block and beam, hollow pot, clay pot,
    rib and block, ribbed slab, waffle slab, bit dropped through, broke through, into thin air, precast units,
    precast floor, tubes in it, drill drops, drill suddenly drops, bit suddenly drops, beam and pot, pot floor,
    pot and beam
  it: alveolare, alveolari, alveolo, laterocemento, latero cemento, laterocementizio, pignatta, pignatte, tavellone,
    tavelloni, volterrane, lastra cava, lastre forate, solaio alleggerito, solaio nervato, trovato il vuoto,
    trova il vuoto, nel vuoto, vuoto dentro, vuota dentro, cavità, va a vuoto, andata a vuoto, travetti e blocchi,
    lastre prefabbricate
  he: לוח"ד, לוח"דים, ספנקריט, ספאנקריט, ספנקרית, חלול, חלולה, חלולים, לוח חלול, לוחות דרוכים, פלטות דרוכות, תקרת צלעות,
    תקרת ערוגות, פלקל, פל קל, נכנס לחלל, הגיע לחלל, יש חללים, עם חללים, נופל פנימה, נפל פנימה, תקרה טרומית,
    פלטות טרומיות
  zh: 中空板, 空心板, 中空樓板, 空心樓板, 空心樓蓋, 預製板, 預鑄中空, 多孔板, 圓孔板, 旋楞管, 中空, 空心, 是空的,
    打到空腔, 空腔, 密肋板, 格子梁板, 突然空了, 打空了, 鑽空了, 帶孔樓板, 預製樓板
lightweight:
  kind: hazard
  affects: [anchor]
  means: [airy concrete]
  label: {en: lightweight concrete, he: בטון קל, it: calcestruzzo alleggerito, zh-Hant: 輕質混凝土}
  any: LWC, LWAC, leca, lytag, foamcem
  en: lightweight, light weight, light concrete, light aggregate, foam concrete, foamed concrete, foamcrete,
    cellular concrete, expanded clay, pumice, perlite, vermiculite, polystyrene concrete, no fines, clinker concrete,
    cinder concrete
  it: alleggerito, calcestruzzo leggero, cls leggero, cemento leggero, argilla espansa, pomice, perlite, vermiculite,
    con polistirolo, inerti leggeri, aggregati leggeri, cemento spugnoso
  he: בטון קל, בטקל, בט קל, בטון מוקצף, בטון קצף, בטון קלקר, בטון שיפועים, אגרגט קל, בטון פומיס, פרלייט, קל משקל
  zh: 輕質混凝土, 輕質, 輕骨料, 輕集料, 輕骨材, 輕質骨材, 輕粒料, 陶粒, 泡沫混凝土, 發泡混凝土, 發泡水泥, 泡沫水泥,
    珍珠岩, 爐渣混凝土, 輕量混凝土, 泡沫顆粒
young_concrete:
  kind: hazard
  affects: [anchor]
  label: {en: young concrete, he: בטון צעיר, it: calcestruzzo giovane, zh-Hant: 齡期不足的混凝土}
  means: [lately poured unless long_ago not_young_concrete, lately formwork stripped, lately struck]
  en: fresh concrete, green concrete, young concrete, new pour, fresh pour, recent pour, green slab, fresh slab,
    still green, still fresh, concrete is green, concrete is fresh, concrete is young, freshly poured, freshly cast,
    newly poured, newly cast, just poured, just cast, just been poured, just been cast, recently poured, recently cast,
    early age, uncured concrete, concrete is still curing, slab is still curing, concrete hasn't cured,
    slab hasn't cured, concrete not cured, concrete not fully cured, concrete hasn't gone off, just stripped,
    just struck, still in the forms, still in the formwork, shutters just came off, forms just came off,
    yesterday's pour, last week's pour, not reached strength, hasn't reached strength, not up to strength,
    curing blanket, curing membrane, under hessian, still curing the slab, still hosing it, concrete is still soft,
    concrete is still warm, concrete hasn't set, concrete hasn't hardened, brand new slab, still propped,
    cube results aren't back, waiting for the cubes, mark the concrete with, leaves footprints, leave footprints
  it: getto fresco, getto recente, getto giovane, getto nuovo, calcestruzzo fresco, calcestruzzo giovane, cls fresco,
    cls giovane, cemento fresco, ancora fresco, appena gettat*, gettato da poco, gettato di fresco, appena colat*,
    appena disarmat*, appena scasserat*, ancora casserat*, ancora nei casseri, non stagionato, non ancora stagionato,
    non è stagionato, non maturo, non è maturo, non ancora maturo, non maturato, poco stagionato, ancora in maturazione,
    sta ancora maturando, cls non ha ancora tirato, calcestruzzo non ha ancora tirato, cemento non ha ancora tirato,
    getto non ha ancora tirato, ancora puntellat*, disarmato ieri, scasserato ieri, calcestruzzo ancora verde
  he: בטון טרי, בטון צעיר, בטון ירוק, יציקה טרייה, יציקה טריה, יציקה חדשה, עוד טרי, עדיין טרי, רק יצקנו, רק יצקו,
    רק נוצק, הרגע יצקנו, עכשיו יצקנו, עדיין באשפרה, עוד באשפרה, באמצע אשפרה, הבטון לא התקשה, הבטון עוד לא התקשה,
    לא הגיע לחוזק, רק פירקנו תבניות, רק פירקנו את התבניות, עדיין בתבניות, עדיין בטפסנות, הבטון עוד מתייבש,
    הבטון עדיין מתייבש, הבטון עוד מתקשה, הבטון עוד רך, עושים אשפרה, עושים לו אשפרה, עושים לה אשפרה, מאשפרים,
    בטון חדש לגמרי, עוד עם תמיכות
  zh: 剛澆, 剛灌漿, 剛灌完, 剛灌好, 剛灌的, 才灌完, 才澆, 新澆, 新灌, 剛打完混凝土, 剛打的混凝土, 剛拆模, 才拆模,
    還沒拆模, 未拆模, 齡期不足, 齡期不夠, 齡期未到, 未達齡期, 沒到齡期, 不到齡期, 早齡期, 還在養護, 養護期內,
    強度還沒到, 強度還沒上來, 強度沒上來, 未達強度, 混凝土還沒乾, 水泥還沒乾, 灑水養護, 澆水養護, 覆蓋養護, 蓋著養護,
    正在養護, 養護不到, 混凝土還沒硬, 混凝土還是軟, 水泥還沒硬, 還沒拆撐, 新打的板, 新做的地坪, 昨天拆模, 今天拆模,
    剛上強度, 剛終凝, 剛初凝
  patterns:  # Under 21 days.
    - match: '(?:poured|cast|concreted|pour was)(?: (?:it|this|that|them|the|slab|wall|floor|footing|base|bay|pad|plinth|beam|column|lot|concrete|only|just|about|around|on|like|less than|under)){0,4} (?:(?:1?\d|20|a|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|fourteen|fifteen|a few|a couple of|several) days?|(?:[12]|a|one|two|a couple of) weeks?|a fortnight|\d\d? hours|yesterday|today|this (?:morning|week)|last (?:night|week(?:end)?)|recently|the (?:other day|day before yesterday)|(?:last |this )?(?:mon|tues|wednes|thurs|fri|satur|sun)day)(?: ago| back)?'
    - match: '(?:(?:1?\d|20|a|one|two|three|four|five|six|seven|eight|nine|ten|twelve|fourteen|few)[ -]days?|(?:[12]|a|one|two)[ -]weeks?)(?:[ -]old| (?:after|since|from) (?:the )?(?:pour(?:ing)?|casting)| concrete)|(?:not(?: yet)?|under|less than|before) 2[18] days(?: old)?'
    - match: '(?:gettat[oaie]|colat[oaie]|getto|stagionat\w+|maturat[oa]|maturazione)(?: (?:il|la|lo|solaio|soletta|platea|plinto|muro|calcestruzzo|cls|solo|soli|appena|circa|da|di|e|ha|fatto|stato|meno di)){0,4} (?:(?:1?\d|20|un|due|tre|quattro|cinque|sei|sette|otto|nove|dieci|dodici|quindici|venti|pochi|qualche|un paio di) (?:giorn[oi]|gg)|(?:[12]|una|due|un paio di) settiman[ae]|ieri|l.altro ?ieri|oggi|stamattina|(?:la )?(?:settimana scorsa|scorsa settimana)|questa settimana|(?:lune|marte|mercole|giove|vener)di(?: scorso)?|sabato(?: scorso)?)(?: fa)?'
    - match: '(?:calcestruzzo|cls|cemento|soletta|platea|solaio|basamento|plinto|cordolo) (?:di|ha)(?: (?:solo|soli|appena|si e no|circa|neanche))? (?:(?:1?\d|20|due|tre|quattro|cinque|sette|dieci|pochi) (?:giorni|gg)|(?:una|due|[12]) settiman[ae])|(?:1?\d|20|due|tre|cinque|sette|dieci|pochi) (?:giorni|gg) (?:dal getto|dopo il getto|di (?:maturazione|stagionatura))|ieri (?:abbiamo|hanno|ho) gettato|(?:meno di|prima dei) 2[18] giorni'
    - match: '[ושה]{0,2}(?:יצק(?:נו|ו|תי)?|נוצק[הו]?|יצוק[ה]?|יציקה)(?: (?:את|אותו|אותה|זה|ה?בטון|ה?תקרה|ה?רצפה|ה?קיר|ה?יסוד|רק|היי?תה|מ?לפני|בערך|בת)){0,4} (?:(?:1?\d|20|שלושה|ארבעה|חמישה|שישה|שבעה|שמונה|עשרה|כמה) (?:ימים|יום)|יומיים|שבועיים|מ?ה?שבוע(?: שעבר| וחצי)?(?!ות)|בשבוע שעבר|מ?אתמול|מ?שלשום|היום|הבוקר|[במ]יום (?:ראשון|שני|שלישי|רביעי|חמישי|שישי))'
    - match: '(?<![א-ת])(?:בן|בת|בגיל) (?:(?:1?\d|20|שלושה|ארבעה|חמישה|שישה|עשרה|כמה) (?:ימים|יום)|יומיים|שבועיים|שבוע)|(?:(?<!\d)(?:1?\d|20|שלושה|ארבעה|חמישה|שישה|עשרה|כמה) ימים|יומיים|שבועיים|שבוע) (?:אחרי |מ)ה?יציקה|(?:אתמול|שלשום|לפני (?:יומיים|שבועיים|שבוע|(?:1?\d|כמה) ימים)) (?:יצקנו|יצקו)|(?:פחות מ|לא עברו)[- ]?2[18] (?:יום|ימים)'
    - match: '(?:澆[築置灌注]?|灌漿|灌|齡期|(?:混凝土|砼|樓板|地坪|基礎)(?=[才剛只打]))[完好漿了後才剛只有約大概打到現在至今第還不滿]{0,6} ?(?:(?:1?\d|20|十?[一二兩三四五六七八九]{1,2}|二?十|[沒十]?幾) ?[天日]|[12一兩] ?個?(?:週|星期|禮拜)|半個月)'
    - match: '(?:[昨前今]天|上個?(?:週|星期|禮拜)[一二三四五六]?|這個?(?:週|星期|禮拜)|前[幾兩]天|(?<![\d十])(?:1?\d|十?[一二兩三四五六七八九]|十|幾) ?天[以之]?前|[一兩]個?(?:週|星期|禮拜)前)[才剛]{0,2}(?:澆[築置灌注]?|灌(?![膠注藥])漿?|打的?(?:混凝土|砼|灰))|(?<![\d十])(?:1?\d|[三五七十]) ?天齡期|(?:不到|未滿|不滿|沒到|不足) ?2[18] ?天'
    - match: 'day (?:1?\d|two|three|four|five|six|seven|ten) (?:after|since|from) (?:the )?(?:pour|casting)|(?:slab|concrete) is (?:1?\d|two|three|four|five|six|ten) days in|(?:secondo|terzo|quarto|quinto|sesto|settimo|decimo) giorno (?:dal|dopo il) getto'
    - match: '(?:hasn.?t|haven.?t|not) (?:had|done|reached|got to|hit)(?: its| the)? 2[18] days|non ha(?:nno)?(?: ancora)?(?: fatto)?(?: i)? (?:2[18] giorni|un mese)|לא (?:בן|בת) חודש|(?:[沒不未]滿|不到|沒到)一個月|(?:concrete|slab) (?:is not|isn.?t)(?: even| yet)? a month'
    - match: '(?:new (?:slab|pad|base|floor|concrete)|(?:soletta|platea|solaio|plinto|getto) nuov[oa]|ה?(?:רצפה|תקרה|בטון|משטח) ה?חדשה?|新的?(?:樓板|地坪|混凝土|基礎))(?=[^.?!\d]{1,12}(?:(?:1?\d|ten|few|dieci|pochi|עשרה|כמה) (?:days|giorni|ימים)|a week|una settimana|שבוע(?!ות)|[十幾來\d]天|[一兩]個?(?:週|星期|禮拜)))|(?:地坪|樓板|基礎)(?:才|只有)(?:[一兩]個?(?:週|星期|禮拜)|[十幾來兩三四五六七八九]{1,2}天)'
    - match: '(?:(?:mon|tues|wednes|thurs|fri|satur|sun|yester)day|(?:this|last) week).?s (?:concrete|slab)'
    # A slab that was "done" or "laid" lately.
    - match: '(?:slab|pad|base|floor|footings?|raft|plinth|concrete)(?:.s)?(?: (?:was|were|is|got|has|been|only|just|that|we|they)){0,3} (?:went (?:in|down)|laid|placed|done|finished|put (?:in|down)|from)(?= (?:(?:on|at|the|only|just|about|early|earlier) ){0,3}(?:(?:1?\d|20|two|three|four|five|six|ten|a few|a couple of) days ago|(?:a week|two weeks|a fortnight) ago|yesterday|this (?:morning|week)|last (?:night|week)|weekend|other day|(?:last )?[a-z]{3,6}day))'
    - match: '(?:laid|placed|did|put (?:in|down)) (?:the|this|that|our) (?:slab|pad|base|floor|footings?|raft|plinth|concrete)(?= (?:(?:on|at|the|only|just|about) ){0,3}(?:(?:1?\d|20|two|three|four|five|six|ten|a few|a couple of) days ago|(?:a week|two weeks|a fortnight) ago|yesterday|this (?:morning|week)|last (?:night|week)|weekend|other day|(?:last )?[a-z]{3,6}day))'
    - match: '(?:slab|concrete|pour)(?:.s| is| has)(?: (?:only|barely|just|about|had|not|even|hardly)){1,3} (?:a week|a fortnight|two weeks|(?:1?\d|two|three|four|five|six|ten|a few|a couple of) days)'
    - match: '(?:(?:soletta|platea|solaio|plinto|basamento|pavimento|cordolo|getto)(?: (?:l.|lo |la )?(?:abbiamo|hanno|ho|e|stat[oa])){0,2} (?:fatt[oa]|finit[oa]|d(?:i|ell?a?))|fatto (?:la|il) (?:soletta|platea|solaio|plinto|basamento|pavimento|cordolo))(?=[ \x27](?:(?:solo|appena|la|da) )?(?:(?:1?\d|due|tre|quattro|cinque|sei|dieci|pochi|qualche) giorn[oi]|(?:una|due) settiman|ieri|(?:l.)?altro ?ieri|stamattina|settimana scorsa|scorsa settimana|questa settimana|(?:lune|marte|mercole|giove|vener)di|sabato))'
    - match: '[וש]?ה?(?:רצפה|תקרה|בטון|משטח|יסוד|רפסודה)(?: (?:הזאת|הזה|רק|היא|הוא)){0,2} (?:מ|של |(?:עשינו|עשו|נעשתה|נעשה|גמרנו) (?:רק )?ב?)(?:אתמול|שלשום|ה?שבוע|יום (?:ראשון|שני|שלישי|רביעי|חמישי|שישי)|לפני (?:יומיים|שבוע|(?:1?\d|כמה) ימים))'
    - match: '(?:(?<![老鋼底鐵模])板子?|混凝土|砼|地坪|[地樓]面|基礎|基座|承台|梁|柱子?|牆)[是都也還才]{0,2}(?:大?[昨前今]天|前[幾兩]天|(?:[上這本]個?)?(?:週|星期|禮拜)[一二三四五六日天末]?|[幾兩三四五六七八九十\d]{1,2}天前)?(?:[才剛新]{1,2}|(?<=[天週期拜前一二三四五六末]))[打做倒鋪灌](?:[好完]的?了?|的|了)(?![\u4e00-\u9fff]?[孔洞眼錨膨螺化植]| ?[a-z])'
three_week_concrete:
  is_a: [young_concrete]
  label: {en: concrete under 28 days old, he: בטון בן פחות מ-28 יום, it: calcestruzzo con meno di 28 giorni, zh-Hant: 齡期未滿 28 天的混凝土}
  patterns:
    - match: '(?:poured|cast|gettat[oaie]|getto|[ושה]{0,2}(?:יצקנו|יצקו|נוצקה?|יציקה)|(?<![א-ת])(?:בן|בת))(?: (?:it|only|about|da|di|solo|circa|רק|מ?לפני)){0,3} (?:2[1-7] (?:days|giorni|gg|ימים|יום)|(?:3|three|tre|שלושה) (?:weeks|settimane|שבועות))(?: ago| fa)?|(?:2[1-7][ -]days?|(?:3|three)[ -]weeks?)[ -]old'
    - match: '(?:澆[築置灌注]?|灌漿|齡期)[完好了後才只有約]{0,4} ?(?:(?:2[1-7]|二十[一二三四五六七]) ?天|[3三] ?個?(?:週|星期|禮拜))|(?:2[1-7] ?天|[3三]個?(?:週|星期|禮拜))前才?(?:澆[築置灌注]?|灌漿?)'
not_young_concrete:
  label: {en: mature concrete, he: בטון בשל, it: calcestruzzo stagionato, zh-Hant: 已達齡期的混凝土}
  en: mature concrete, fully cured concrete
  it: calcestruzzo stagionato, calcestruzzo maturo, cls stagionato
  he: בטון בשל, בטון ותיק
  zh: 已達齡期, 齡期已到, 齡期足夠
  patterns:
    - match: '(?:poured|cast|gettat[oaie]|getto|[ושה]{0,2}(?:יצקנו|יצקו|נוצקה?|יציקה)|(?<![א-ת])(?:בן|בת))(?: (?:it|over|about|more than|da|di|oltre|circa|מ?לפני)){0,3} (?:(?:2[89]|[3-9]\d|\d{3}) (?:days|giorni|gg|ימים|יום)|(?:[4-9]|\d\d|four|five|six|quattro|sei) (?:weeks|settimane|שבועות)|(?:(?:\d\d?|[a-z]{1,7}|שלושה|ארבעה|כמה|חצי) )?(?:months?|years?|mes[ei]|ann[oi]|חודשיים|חודשים|חודש|שנתיים|שנים|שנה))(?: ago| fa)?'
    - match: '(?:(?:2[89]|[3-9]\d)[ -]days?|(?:[4-9]|four|five|six)[ -]weeks?|(?:\d\d?|a|two|three|six|ten)[ -](?:months?|years?))[ -]old|(?:澆[築置灌注]?|灌漿|齡期)[完好了後已經有超過滿]{0,5} ?(?:(?:2[89]|[3-9]\d) ?天|(?:\d\d?|[一兩三四五六十幾]) ?(?:個多?月|年)|半年)'
weak_concrete:
  kind: hazard
  affects: [anchor]
  means: [unsound concrete_member, unsound slab, unsound concrete]
  label: {en: weak or damaged concrete, he: בטון חלש או פגום, it: calcestruzzo debole o degradato, zh-Hant: 劣化或強度不足的混凝土}
  en: honeycomb*, honey comb*, spalling, spall*, chalky, porous, segregat*, carbonated, drummy, boney, bony,
    weak concrete, soft concrete, poor concrete, bad concrete, rotten concrete, dodgy concrete, rubbish concrete,
    damaged concrete, broken concrete, poor quality, low strength, concrete is weak, concrete is soft, concrete is poor,
    concrete is bad, concrete cancer, lean mix, lean concrete, blinding, screed, topping, patch repair, patched,
    repair mortar, rock pocket, gravel pocket, exposed rebar, rebar showing, rebar is showing, chunks, chipped,
    failed cubes, cubes failed, cubes came back low, frost damage, blown out concrete, sandy concrete, bit sandy,
    very sandy, is sandy, like sand, hand mixed, mixed by hand, site mixed, drill sinks, drill just sinks, bit sinks,
    drills too easily, no resistance to the drill, aggregate showing, stones fall out, more sand than cement,
    more gravel than, concrete's poor, concrete's bad, concrete is shot, tired concrete
  it: scrostat*, carbonatat*, segregat*, segregazione, vespaio, vespai, nido di ghiaia, nidi di ghiaia, poroso,
    farinoso, scadente, scarsa qualità, calcestruzzo debole, calcestruzzo scarso, calcestruzzo povero,
    calcestruzzo magro, calcestruzzo marcio, cemento marcio, cemento debole, cls debole, cls magro, magrone, massetto,
    caldana, sottofondo, rappezz*, rattopp*, malta da ripristino, ferri scoperti, ferri a vista, copriferro saltato,
    copriferro espulso, sbeccat*, scheggiat*, sembra sabbia, come sabbia, sabbioso, impastato a mano,
    trapano entra da solo, punta entra da sola, trapano affonda, punta affonda, ghiaia a vista, poco cemento,
    calcestruzzo brutto, cemento brutto
  he: פירורים, סגרגציה, סיגרגציה, סגריגציה, כיסי חצץ, כיס חצץ, קיני חצץ, כוורת, בטון חלש, בטון רך, בטון גרוע, בטון רזה,
    בטון פגום, בטון רקוב, בטון דפוק, בטון גמור, בטון עייף, בטון חולי, נקבובי, קרבונציה, ברזל חשוף, ברזלים חשופים,
    זיון חשוף, שכבת מדה, תיקון בטון, טלאי, איכות ירודה, חוזק נמוך, קוביות נכשלו, על המדה, בתוך המדה, יוצא חול, כמו חול,
    נשבר ביד, נכנס בלי מאמץ, ערבבו ביד, בטון ידני, רואים את החצץ, רואים את הברזל, מעט מלט
  zh: 蜂窩, 麻面, 蜂巢, 起砂, 風化, 碳化, 中性化, 鬆散, 疏鬆, 鬆軟, 酥鬆, 空鼓, 膨拱, 離析, 析離, 露筋, 鋼筋外露, 海砂,
    海砂屋, 壁癌, 白華, 豆腐渣, 強度不足的混凝土, 混凝土強度不足, 混凝土強度不夠, 混凝土很差, 品質很差, 質量很差,
    品質不好, 質量不好, 試塊不合格, 試體不合格, 墊層, 找平層, 粉刷層, 砂漿層, 修補過, 補過, 崩角, 崩掉, 凍壞, 標號很低,
    標號低, 標號不夠, 標號不高, 露石, 石子都露, 石子外露, 自拌, 手拌, 像沙, 都是沙, 全是沙, 偷工減料, 就崩, 掉沙, 掉砂,
    起沙, 鬆鬆的
dense_rebar:
  kind: hazard
  affects: [anchor]
  label: {en: dense reinforcement, he: זיון צפוף, it: armatura fitta, zh-Hant: 密集配筋}
  en: dense rebar, dense reinforcement, dense mesh, densely reinforced, heavily reinforced, heavy reinforcement,
    congested, closely spaced rebar, closely spaced reinforcement, tight rebar, tight mesh, rebar is dense,
    rebar is tight, rebar everywhere, full of rebar, packed with rebar, lots of rebar, loads of rebar,
    keep hitting rebar
  it: armatura fitta, armatura densa, armatura è fitta, armatura molto fitta, ferri fitti, ferri molto fitti,
    rete fitta, molto armato, fortemente armato, densamente armato, pieno di ferri, pieno di ferro, ferri dappertutto
  he: זיון צפוף, זיון מאוד צפוף, ברזל צפוף, ברזלים צפופים, רשת צפופה, מלא ברזל, מלא ברזלים, הרבה ברזל, זיון כבד,
    צפיפות זיון
  zh: 鋼筋很密, 鋼筋太密, 鋼筋較密, 鋼筋密集, 鋼筋超密, 鋼筋特別密, 鋼筋比較密, 配筋很密, 配筋密集, 密集配筋, 密集鋼筋,
    密筋, 鋼筋很多, 都是鋼筋, 全是鋼筋, 一直打到鋼筋
  patterns:  # Under 150 mm apart.
    - match: '(?:mesh|reinforcement|(?:slab|existing) rebar|armatur[ae]|rete|[ושהב]{0,2}(?:זיון|רשת)|配筋|[板原]有?鋼筋|鋼筋網)(?: ?(?:is|at|every|spaced|spacing|@|a|con|ogni|passo|maglia|כל|במרווח|של|間距|只有)){1,3} ?(?:(?:[5-9]\d|1[0-4]\d)(?: ?(?:mm|מ"?מ|毫米))?|(?:[5-9]|1[0-4])(?:[.,]5)? ?(?:cm|ס"?מ|公分|厘米))(?! ?(?:cm|ס"?מ|公分|厘米))(?: centres| centers| apart)?'
