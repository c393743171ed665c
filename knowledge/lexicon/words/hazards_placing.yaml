# Hazards in where an anchor stands, and in the state of its hole.
edge:
  kind: hazard
  affects: [anchor]
  label: {en: a nearby edge, he: קצה קרוב, it: un bordo vicino, zh-Hant: 靠近邊緣}
  en: edge, egde, rim, brink, arris, perimeter, drop off, end of the slab, end of the wall, end of the concrete,
    slab end, slab ends, side of the slab, expansion joint, movement joint, construction joint, control joint,
    cold joint, day joint, saw cut, sawcut, slab opening, floor opening, shaft opening, an opening, the opening,
    window reveal, door reveal, jamb, stair nosing, lip of the, end of the balcony, end of the landing, end of the pad,
    end of the footing, end of the floor, end of the plinth, end of the pour, only edge, only one edge,
    not much concrete left, hardly any meat, not much meat, little meat, slab line, end of the ramp, nose of the step,
    drain opening, the lip, shoulder of the
  it: bordo, spigolo, bordi, orlo, ciglio, margine del getto, margine della soletta, filo del getto, filo esterno,
    filo soletta, filo della soletta, fine della soletta, fine del getto, testa del solaio, frontalino,
    giunto di dilatazione, giunto di costruzione, giunto di getto, ripresa di getto, cavedio, spalletta,
    mazzetta della finestra, mazzetta della porta, unico bordo, un solo bordo, poca carne, parallele al bordo,
    paralleli al bordo, naso del gradino, vuoto scala, fuori dal plinto
  he: קצה, קצוות, שפה, שפת, קצות, קנט, קאנט, שוליים, שולי, סוף הבטון, סוף התקרה, סוף הרצפה, סוף הקיר, סוף המשטח,
    סוף היציקה, תפר, תפר התפשטות, הפסקת יציקה, פתח בתקרה, פתח ברצפה, ליד פתח, ליד הפתח, פיר, קצה אחד בלבד, רק קצה אחד,
    קצה עליון, הרבה בשר, מעט בשר, אין בשר, הקו של התקרה, קו התקרה, אף של המדרגה, אף המדרגה, חור של המדרגות, כמעט בחוץ
  zh: 邊, 邊緣, 邊距, 板邊, 邊上, 邊邊, 邊沿, 邊兒, 臨邊, 梁邊, 牆邊, 柱邊, 外緣, 板緣, 緣距, 板端, 盡頭, 洞口, 開口旁,
    預留洞, 伸縮縫, 施工縫, 變形縫, 沉降縫, 切割縫, 冷縫, 井口, 坑口, 樓板開口, 樓梯口, 板口, 溝邊, 只有一個邊,
    只靠一邊, 靠側邊, 電梯井口, 最外緣, 多少肉, 沒什麼肉, 肉很少, 快打出去, 板子的尾端, 板的尾端, 前緣, 預留孔,
    基座外面, 側面很近, 板沿, 外沿, 牆沿, 梁沿
  patterns:  # Naming whose edge it is does not make that a narrow member.
    - match: 'edge of (?:the|a) (?:kerb|curb)|(?:bordo|ciglio|filo|spigolo) del muretto'
concrete_end:
  kind: hazard
  affects: [anchor]
  is_a: [edge]
  means: [ending slab unless edge, ending concrete unless edge, ending concrete_member unless edge,
    ending poured unless edge, near side slab unless edge not_edge, near flank slab unless edge not_edge,
    near floor_void unless edge, measured_from floor_void unless edge]
  zh: 混凝土就沒了, 混凝土就沒有了
not_edge:
  label: {en: far from edges, he: רחוק מקצוות, it: lontano dai bordi, zh-Hant: 遠離邊緣}
  en: middle of the slab, mid slab, middle of the floor, middle of a slab, middle of a big slab, middle of the wall,
    middle of the raft, centre of the slab, center of the slab, field of the slab
  it: in mezzo alla, al centro della, in mezzo al solaio, al centro del solaio, centro soletta, centro platea
  he: באמצע, במרכז התקרה, במרכז הרצפה, במרכז המשטח
  zh: 板中央, 板中間, 板正中, 牆中央, 牆中間, 地坪中間, 地坪中央
corner:
  kind: hazard
  affects: [anchor]
  label: {en: a corner, he: פינה, it: un angolo, zh-Hant: 角落}
  en: corner
  it: angolo, cantonale, cantone
  he: פינה, פינת, פינות, פינתי
  zh: 角落, 角上, 轉角, 牆角, 角隅, 板角, 柱角, 邊角, 拐角, 陽角, 角部, 角邊, 靠角
narrow:
  kind: hazard
  affects: [anchor]
  label: {en: a narrow member, he: רכיב צר, it: un elemento stretto, zh-Hant: 狹窄構件}
  en: narrow, skinny, kerb, curb, upstand, concrete parapet, parapet wall, top of the parapet, top of a parapet,
    top of the wall, top of a wall, nib, small pedestal, small pad, small plinth
  it: stretto, strettino, muretto, cordolino, cordoletto, testa del muro, sommità del muro, veletta, su un pilastrino, sul pilastrino, nel pilastrino
  he: צר, צרה, צרים, מעקה בטון, אבן שפה, ראש הקיר, ראש קיר, קורת שפה, עמודון, הגבהת בטון
  zh: 窄, 狹窄, 很窄, 狹長, 女兒牆, 路緣石, 緣石, 止水墩, 反坎, 翻邊, 矮牆, 牆頂, 壓頂
neighbour:
  kind: hazard
  affects: [anchor]
  label: {en: a neighbouring anchor, he: עוגן שכן, it: un ancorante vicino, zh-Hant: 相鄰錨栓}
  en: adjacent, close together, next to each other, another anchor, close to each other, near each other, next anchor,
    existing anchor, old anchor, other anchors, another one next to, another one beside, another one close, clustered,
    cluster, crammed, tightly spaced, closely spaced, tight together, almost touching, old hole, abandoned hole,
    aborted hole, bunched up, bunched together, crowded together, neighbour, neighbor, redrill*, re drill, failed hole,
    dud hole, nearly touching, kissing
  it: adiacent*, ravvicinat*, barra vicina, tassello vicino, ancorante vicino, altro tassello, altro ancorante,
    altri tasselli, altri ancoranti, vecchio tassello, tassello esistente, vicini tra loro, vicine tra loro,
    vicini fra loro, uno accanto all'altro, una accanto all'altra, uno vicino all'altro, appiccicati, ammassati,
    vecchio foro, foro sbagliato, foro abbandonato, riforat*, rifatto il foro, foro vecchio, quasi si toccano,
    si toccano quasi
  he: עוגן נוסף, עוד עוגן, עוגן אחר, עוגן סמוך, עוגן קיים, עוגן ישן, עוגנים סמוכים, אחד ליד השני, זה ליד זה,
    קרובים אחד לשני, קרובים זה לזה, צמודים אחד לשני, צמודים זה לזה, בצפיפות, חור ישן, קדח ישן, עוגן שכן, עוגנים שכנים,
    בורג שכן, מוט שכן, בלי שכנים, אין שכנים, ללא שכנים, צפופים, קדחנו מחדש, חור שנכשל, כמעט נוגעים
  zh: 相鄰, 挨得, 別支, 緊挨, 挨著, 緊鄰, 鄰近錨栓, 靠得很近, 靠得太近, 靠在一起, 擠在一起, 打得很密, 排得很密, 另一支,
    另一顆, 舊錨栓, 舊孔, 廢孔, 別的錨栓, 其他錨栓, 打壞的孔, 旁邊重打, 碰到一起
  patterns:
    - match: 'already (?:an?|one|got an?) (?:bolt|anchor|fixing|stud)|gia un (?:bullone|tassello|ancorante)|כבר (?:בורג|עוגן|דיבל)|已經?有[一兩幾][顆支根]'
thin:
  kind: hazard
  affects: [anchor]
  label: {en: thin concrete, he: בטון דק, it: calcestruzzo sottile, zh-Hant: 薄混凝土}
  en: thin, thinnish, slim, not thick, not very thick, not that thick, drilled right through, came out the other side,
    went right through, daylight through, skin of concrete, only a skin, wafer, not much depth to, no depth to
  it: sottile, solettina, cappa, cappetta, poco spesso, poco spessore, spessore ridotto, basso spessore, esile,
    bucato da parte a parte, crosta di cemento, si vede la luce, ostia, pochissimo spessore, una sfoglia
  he: דק, דקה, דקיק, דקיקה, לא עבה, טופינג, יצא מהצד השני, אור דרך החור, קליפה של בטון, אין הרבה עובי, מעט עובי,
    עובי קטן
  zh: 薄, 很薄, 偏薄, 不厚, 不夠厚, 不太厚, 打穿了, 鑽穿了, 鑽透了, 打透了, 透光了, 一層皮, 沒多厚, 不是很厚, 厚度很小
drilled_through:
  kind: hazard
  affects: [anchor]
  is_a: [thin]
  means: [bit emerging, drill emerging]
wet:
  kind: hazard
  affects: [anchor, timber]
  label: {en: wet, he: רטוב, it: umido, zh-Hant: 潮濕}
  en: wet, wetted, wetter, damp, dampness, moist, soaked, soaking, soaking wet, sodden, soggy, drenched, saturated,
    water saturated, dripping, sopping, rain, rainy, downpour, drizzle, leak, leaky, seep*, weeping, condensation,
    washed out, washed down, rinsed, flushed with water, water got in, still drying, hasn't dried, haven't dried,
    not dried, green timber, green wood, green oak, unseasoned, freshly sawn, fresh sawn, high moisture, swollen,
    melted snow, drying, hosed down, hosed out, wringing, sawmill fresh, straight from the sawmill,
    straight off the saw, freshly felled, just felled, full of sap, rained, soak, squelch*, clammy, dew, burst pipe,
    pressure washed, jet washed, chucked it down, chucking it down, tipped it down, pissing down, poured down,
    pouring down, water runs out, oozes, in the snow, under the snow, bucketing down, been pouring, sweats, sweating,
    hosed, mopped, heavy with water, dark with water, out in the weather, tipped down, hammered down, lashed down
  it: umido, umidiccio, bagnato, bagnat*, si bagna, zuppo, inzuppat*, fradicio, intriso, imbevuto, saturo, pioggia,
    piovuto, piove, pioveva, acquazzone, diluvi*, infiltrazion*, gocciol*, trasuda, condensa, lavato con acqua,
    sciacquat*, preso acqua, preso l'acqua, preso umidità, c'è umidità, molta umidità, umidità di risalita, legno verde,
    legno fresco, legname fresco, legno non stagionato, appena segato, gonfiato, gronda acqua, grondante, grondano,
    legno gronda, ancora verdi, ancora verde, appena abbattut*, rugiada, idropulitrice, annaffiat*, bevuto acqua,
    ammollat*, preso tutta l'acqua, preso tanta acqua, preso un sacco d'acqua, rimasti sotto la neve,
    lasciati sotto la neve, rimasto sotto la neve, suda, fatto un temporale, lavato il pavimento, pozza, a bagno,
    sotto l'acqua, fradici*, pieno di umidità
  he: רטוב, לח, רטובה, רטובים, רטיבות, לחה, לחים, יש לחות, עם לחות, לחות גבוהה, נרטב, נרטבה, נרטבו, הרטבנו, ספוג, ספוגה,
    ספוג מים, ספג מים, ספגה מים, רווי, רווי מים, גשם, גשמים, גשום, מבול, טפטוף, מטפטף, נזילה, נזילות, דליפה, חלחול,
    מחלחל, עיבוי, שטפנו, נשטף, שטיפה במים, לא התייבש, לא התייבשו, עץ טרי, עץ ירוק, התנפח, שתו מים, שתה מים, שתתה מים,
    נוטף, נוטפים, ספגו, עוד ירוק, הושרה, פיצוץ בצנרת, פיצוץ צינור, השקינו, כבד ממים, כבדים ממים, מזיע, שטפו, כהה מהמים,
    ירד גשם, ספוגות, ספוגים, רטובות
  zh: 潮濕, 濕, 潮, 受潮, 返潮, 反潮, 淋濕, 濕透, 濕的, 濕氣, 水氣, 淋雨, 淋到雨, 雨淋, 下雨, 下過雨, 大雨, 雨水, 雨天,
    梅雨, 暴雨, 滲水, 漏水, 漏雨, 滴水, 結露, 泡過水, 沖過水, 水洗, 用水沖, 含水率高, 含水率很高, 含水飽和, 水飽和,
    沒乾, 未乾, 不乾, 不太乾, 沒乾透, 生材, 濕材, 淋, 泡, 浸, 滲, 吸水, 吸了水, 吸飽, 會出水, 露水, 回南天, 沒曬乾,
    沒晾乾, 剛砍下, 擠出水, 場雨, 天雨, 月雨, 的雨, 雨後, 雨裡, 雨中, 雨泡, 個雨季, 陣雨, 雷雨, 豪雨, 小雨, 冒汗, 出汗,
    沖過地, 沖洗, 下了一夜, 還沒乾, 還未乾, 含水很, 被雨, 雨澆, 澆透, 尚未乾
weathered:
  kind: hazard
  affects: [anchor, timber]
  is_a: [wet]
  means: [left_out bad_weather unless wet, unseasoned timber unless wet]
  patterns:  # A meter's reading of 20% or more.
    - match: '[2-9]\d ?% (?:moisture|mc|di umidita|לחות)|(?:moisture(?: content| meter)?|umidita|igrometro|ה?לחות|含水[率量])(?: ?(?:is|of|at|reads|says|about|del|al|segna|של|בעץ|有|是|大?約)){0,2} ?[2-9]\d ?%'
not_wet:
  label: {en: dry, he: יבש, it: asciutto, zh-Hant: 乾燥}
  en: dry, bone dry, kiln dried, kiln dry, oven dry
  it: asciutto, secco, essiccato, essiccato in forno
  he: יבש, יבשה, יבשים, מיובש, מיובש בתנור
  zh: 乾燥, 乾的, 乾孔, 窯乾, 烘乾材, 乾透
water:
  en: water, rainwater
  it: acqua, acqua piovana
  he: מים, מי גשם
  zh: 水
flooded:
  kind: hazard
  affects: [anchor, timber]
  means: [water hole unless hole_cleaning, hole brimful]
  label: {en: standing water, he: מים עומדים, it: acqua stagnante, zh-Hant: 積水}
  en: flooded, flood, underwater, under water, full of water, full of rain, full of rainwater, filled with water,
    filled with rain, filled up with water, filling with water, fills with water, water filled, waterlogged,
    water logged, submerged, submersed, immersed, standing water, water standing, sitting water, puddle, groundwater,
    ground water, water table, below the waterline, below water, holding water, holds water, water in it, water in them,
    water inside, water at the bottom, water in the bottom, water keeps coming, rained into, rained in, rain got in,
    brim full, brimful, full to the brim,
    rain got into, rain filled, swimming in water, brimming, water pooling, water pooled, water ponding, little wells,
    like a well, like wells, suck the water out, bail out, bailing, tide line, high tide, tidal, water came back,
    water comes back, topped up with water, pool floor, water in each, water in one, water in some, in water,
    in the water, inch of water, inches of water, can see water, water down there, rainwater standing,
    rainwater sitting, rainwater in
  it: allagato, allagament*, pieno d'acqua, pieni d'acqua, pieno di acqua, pieno di pioggia, sott'acqua, sotto acqua,
    sommerso, subacqueo, a mollo, in ammollo, acqua stagnante, acqua ferma, ristagn*, pozzanghera, falda acquifera,
    acqua di falda, sotto falda, acqua dentro, dentro l'acqua, dentro c'è acqua, acqua sul fondo, piovuto dentro,
    piove dentro, entrata acqua, entrata l'acqua, entra acqua, riempito d'acqua, riempiti di acqua, riempiti di pioggia,
    colmo d'acqua, immerso in acqua, pozza d'acqua, da pozzo, come pozzi, esce acqua, risale l'acqua, vasca piena,
    piscina piena, marea, sgottare, acqua alta, metri sott'acqua, profondità sott'acqua, nell'acqua, in acqua,
    dita d'acqua, dito d'acqua, in falda, c'è acqua, c'è dell'acqua
  he: מוצף, מוצפים, הוצף, הוצפו, הצפה, מלא מים, מלאים מים, מלאה מים, מלאים במים, מלא מי גשם, מלאים מי גשם, התמלא מים,
    התמלאו מים, התמלאו במי, מתמלא מים, מתחת למים, מתחת לפני המים, בתוך המים, תת ימי, תת מימי, טבול, שקוע במים,
    מים עומדים, עומדים מים, שלולית, שלוליות, מי תהום, מים בפנים, מים בתחתית, נכנסו מים, נכנס מים, נכנס גשם, חדרו מים,
    בריכה מלאה, מאגר מלא, החורים שוחים, כמו באר, עולים מים, יוצאים מים, גאות, עומק מתחת למים, במים, אצבעות מים, יש מים
  zh: 積水, 水下, 水中, 泡水, 泡在水, 浸水, 浸泡, 淹水, 水淹, 淹了, 被淹, 進水, 進了水, 灌滿水, 灌滿了水, 滿是水,
    都是水, 全是水, 滿水, 存水, 明水, 冒水, 湧水, 地下水, 水底, 水坑, 積滿, 積了水, 裡面有水, 雨水灌, 雨水流進,
    進了雨水, 充水孔, 往外滲, 一直出水, 汪著水, 漲潮, 潮間帶, 抽不乾, 像水井, 小水井, 水下深度, 水裡, 裡有水, 內有水,
    公分水
  patterns:
    - match: '(?:rain ?)?water(?: (?:is|was|has|got|gets|ran|came|still|left|sitting|standing|collected|coming|running|seeping)){0,3} (?:in|into|inside|down)(?: (?:the|my|our|these|those|some|of|bottom|drilled)){0,4} (?:bore)?holes?|holes? (?:has|have|had|contains?|with|got)(?: (?:got|some|still))? (?:rain ?)?water'
    - match: '(?:pien|colm|riempit)[oiae] (?:d|di|con) ?acqua'
    - match: '(?:acqua|piovuto|pioggia)(?: (?:piovana|e|entrata|rimasta|finita))* (?:nel|nei|dentro (?:il|i|al|ai)|in fondo a[li]) (?:for[oi]|buc(?:o|hi))|(?:for[oi]|buc(?:o|hi)) (?:c.e|con|ha|hanno) (?:ancora |dell.|l.)?acqua'
    - match: '[וש]?(?:מים|מי גשם|גשם) (?:ב|ל|בתוך ה?|לתוך ה?)(?:חור|קדח|קידוח)(?:ים)?|[וש]?ב?ה?(?:חור|קדח|קידוח)(?:ים)? (?:יש|עם) מים'
    - match: '[孔洞][裡裏內中底]?[面頭]?[還都全也]{0,2}(?:有|是|積了?|進了?)(?:一些|一點|點|很多)?雨?水(?![泥平])'
dusty:
  kind: hazard
  affects: [anchor]
  label: {en: uncleaned hole, he: קדח לא מנוקה, it: foro non pulito, zh-Hant: 不清孔}
  en: dusty, uncleaned, unclean, dust, dirty, dirt, debris, muddy, mud, slurry, sludge, muck, grit, drillings, cuttings,
    unbrushed, unblown, oily, greasy, as drilled, no blower, no brush, no blow out pump, half cleaned, poorly cleaned,
    badly cleaned, barely cleaned, hardly cleaned, quick blow, by mouth, straight in after drilling, drilling slurry,
    drilling mud, drilled and banged, drilled and knocked, didn't have the puffer, no puffer
  it: polvere, sporco, polveros*, impolverat*, sporcizia, detriti, fango, fanghiglia, melma, residui di foratura, unto,
    pulito male, mal pulito, poco pulito, soffiato a bocca, con la bocca, senza pompetta, senza scovolino,
    niente pompetta, fango di perforazione, forato e infilato, lasciamo come vengono, così come vengono
  he: אבק, מאובק, מאובקים, מלוכלך, מלוכלכים, לכלוך, בוץ, שאריות קידוח, פסולת קידוח, אבקת קידוח, בלי מפוח, אין מפוח,
    בלי מברשת, אין מברשת, עם הפה, בקושי ניקינו, בוץ קידוח, קדחנו ודחפנו, ישר אחרי הקידוח, אין מצב שננקה
  zh: 粉塵, 灰塵, 粉屑, 鑽屑, 碎屑, 灰渣, 浮灰, 積灰, 有灰, 都是灰, 全是灰, 很多灰, 孔灰, 泥漿, 泥沙, 泥巴, 油污, 髒,
    不乾淨, 不太乾淨, 沒清, 未清, 沒有清, 清不乾淨, 吹不乾淨, 免清孔, 用嘴吹, 隨便吹, 隨便清, 鑽孔泥漿, 鑽完直接,
    打完孔直接, 灰沒掏, 沒掏灰, 不清了, 不吹了, 就不清, 還沒清, 還未清, 尚未清
  patterns:
    - match: '(?:forg[oe]t(?:ten)?|skip(?:ped|ping)?|no time|no way|no chance|nothing|can.?t|cannot|couldn.?t|unable|too lazy|(?:didn.?t|don.?t|not|never|nobody|no one) (?:bother(?:ed|ing)?|manage|have time|get round)|not sure|don.?t know|doubt)(?: (?:to|of|for|the|if|they|we|he|it|was|were|be|holes?)){0,4} (?:clean|blow|blew|brush|vacuum)\w*(?: out)?'
    - match: '(?:dimenticat[oi]|scordat[oi]|saltat[oa]|non (?:posso|possiamo|riesco|riusciamo|so se|c.e tempo|ho tempo)|impossibile|niente|nulla|non (?:ho|abbiamo|c.e) (?:modo|verso))(?: (?:con cui|di|a|la|per|li|hanno|sono|stati)){0,3} (?:puli|soffi|spazzol|scovol)\w+'
    - match: '[וש]?(?:שכח(?:נו|תי|ו)?|דילג(?:נו|תי|ו)|ויתר(?:נו|תי|ו)|לא (?:הספק(?:נו|תי)|הספיקו|טרח(?:נו|ו)|יכולים|יכול|בטוח)|אי אפשר|אין (?:ל(?:י|נו) )?(?:זמן|איך|במה|עם מה|אפשרות))(?: על| אם)? [שה]?(?:לנקות|לנשוף|להבריש|ניקוי|ניקו|נישוף)'
    - match: '(?:忘了|忘記|來不及|沒來得及|懶得|沒辦法|沒法|無法|沒空|沒時間|省略|省了|跳過|不確定有沒有|不知道有沒有|沒有?(?:東西|工具|設備)(?:可以|能)?)(?:清孔|清理|清潔|吹孔|吹灰|刷孔|清|吹|刷)'
powder_in_hole:
  kind: hazard
  affects: [anchor]
  is_a: [dusty]
  means: [powder hole unless dusty not_dusty hole_cleaning]
not_dusty:
  label: {en: cleaned hole, he: קדח מנוקה, it: foro pulito, zh-Hant: 清孔}
  en: cleaned, clean, blown out, blown, blow, blew, blow out, blew out, brushed, vacuumed, hoovered, dust free,
    blow the dust, blew the dust, remove the dust, removed the dust, dust removed, dust blown out,
    blown out with a compressor, blew out with a compressor, cleaned with a compressor, blown with a compressor,
    cleaned with the compressor, compressor to blow, compressor to clean, compressor for cleaning, brush them, brush it,
    brush the holes, brush out, blowing the holes, blowing them
  it: pulito, pulire, pulizia, puliamo, pulisco, pulisce, ripulit*, soffiat*, soffiare, soffiaggio, soffio, spazzolat*,
    spazzolare, scovolat*, aspirato, depolverat*, tolto la polvere, soffiato col compressore,
    soffiato con il compressore, pulito col compressore, pulito con il compressore, compressore per soffiare,
    compressore per pulire
  he: נקי, מנוקה, נקיים, מנוקים, ניקינו, ניקיתי, ניקו, ניקה, נוקה, נוקו, לנקות, מנקה, מנקים, ניקוי, ניקיון, נשפנו,
    נשפתי, נשפו, לנשוף, נישוף, נשיפה, הברשנו, להבריש, הברשה, שאבנו את האבק, הוצאנו את האבק, נקי מאבק, ניקינו עם מדחס,
    ניקינו עם קומפרסור, ניקוי עם מדחס, ניקוי במדחס, לנקות עם מדחס, לנקות עם קומפרסור
  zh: 清孔, 吹乾淨, 清乾淨, 刷乾淨, 乾淨, 吹, 吹孔, 吹灰, 清灰, 除塵, 吸塵, 刷孔, 清理, 清潔, 清過, 吹過, 吹淨,
    用空壓機吹, 空壓機吹孔, 空壓機清孔
cored:
  kind: hazard
  affects: [anchor]
  label: {en: diamond-cored hole, he: קידוח יהלום, it: foro carotato, zh-Hant: 鑽石洗孔, zh-Hans: 水钻成孔}
  en: cored, coring, core drill, core drilled, coredrill*, core bit, core rig, core cutter, core hole, corer, diamond,
    diamond drill, diamond bit, diamond core, wet drill, wet core, water cooled bit, hole saw, water fed, barrel bit,
    concrete cutting firm, took cores, pulled cores
  it: carotato, carotaggio, carotatrice, carotat*, carotare, carotiere, carotatore, diamante, diamantata,
    corona diamantata, punta diamantata, foretto, foratura a umido, forato ad acqua, fresa a tazza, carote
  he: יהלום, יהלומים, קידוח יהלום, מקדח יהלום, כוס יהלום, מקדח כוס, מקדחת כוס, קידוח כוס, קידוח גלעין, קידוח ליבה,
    קידוח רטוב, קידוח במים, קידוח עם מים, גלילים מהבטון, גלעינים
  zh: 洗孔, 水鑽, 鑽石, 鑽石鑽孔, 鑽石鑽頭, 洗洞, 洗的孔, 洗出來, 取芯, 鑽芯, 鑽心, 金剛石, 金鋼石, 水磨鑽, 濕式鑽孔,
    薄壁鑽, 水磨, 開孔師傅
smooth_hole:
  kind: hazard
  affects: [anchor]
  is_a: [cored]
  means: [smooth_bore hole unless cored not_cored]
not_cored:
  label: {en: hammer-drilled, he: קידוח בפטישון, it: foro a rotopercussione, zh-Hant: 電鎚鑽孔}
  en: hammer drill, hammer drilled, hammerdrill*, sds, rotary hammer, roto hammer, rotohammer, percussion drill,
    impact drill, combihammer
  it: rotopercussione, roto percussione, tassellatore, trapano a percussione, a percussione, martello perforatore
  he: פטישון, מקדחה רוטטת, מקדחת רטט, מקדחה דופקת, קידוח הקשה, קידוח בהקשה, קידוח רוטט
  zh: 電鎚, 電錘, 鎚鑽, 錘鑽, 衝擊鑽, 衝擊電鑽, 震動電鑽, 振動電鑽
stand_off:
  kind: hazard
  affects: [anchor]
  means: [plate_packing plate, plate_packing bracket]
  label: {en: a stand-off, he: פלטה מורחקת מהבטון, it: montaggio distanziato, zh-Hant: 架空安裝}
  en: stand off, standoff, stood off, stands off, standing off, lever arm, levelling nuts, leveling nuts, jack nuts,
    jacking nuts, double nutted, on nuts, on the nuts, nuts under, nuts underneath, on shims, on packers, on spacers,
    on washers, shimmed up, packed up off, packed off, gap under, gap underneath, gap beneath, gap below, gap behind,
    air gap, gap between the plate, off the concrete, off the slab, above the concrete, proud of the concrete,
    raised plate, plate is raised, plate floats, floating plate, not flush, not touching the concrete, no grout,
    without grout, not grouted, grout pad, grout bed, through insulation, through the insulation, through the cladding,
    through the render, fingers under, hand under, daylight under, clear of the floor, clear of the slab,
    clear of the wall, clear of the concrete, sits high, sits proud, doesn't touch the, doesn't sit flat, hovering,
    in mid air, on stilts, jacked up, stack of washers, pile of washers, wound up on
  it: braccio di leva, piastra sollevata, piastra rialzata, piastra staccata, piastra distanziata, piastra sospesa,
    montaggio distanziato, fissaggio distanziato, distanziale, distanziatore, dadi di livellamento, dadi di regolazione,
    controdadi, sui dadi, su dadi, dadi sotto, su spessori, sugli spessori, spessorata, sollevata dal,
    sollevata da terra, staccata dal, rialzata dal, vuoto sotto, spazio sotto, aria sotto, luce sotto, non appoggia,
    non poggia, senza malta, senza allettamento, malta di allettamento, attraverso il cappotto, sul cappotto,
    attraverso l'isolante, resta alta, rimane alta, resta staccata, non tocca, per aria, a mezz'aria,
    uno spessore di legno, tirata su coi dadi, tirata su con i dadi, pila di rondelle, pacco di rondelle, dito d'aria,
    dita d'aria
  he: אומי פילוס, אום פילוס, אומים לפילוס, על אומים, אומים מתחת, פלטה מורמת, פלטה מוגבהת, פלטה מורחקת, פלטה באוויר,
    פלטה צפה, מרחפת, מורמת מהבטון, מוגבהת מהבטון, מורחקת מהבטון, מעל הבטון, רווח מתחת, מרווח מתחת, חלל מתחת,
    רווח בין הפלטה, מרווח בין הפלטה, ספייסר, ספייסרים, שומרי מרחק, על שימסים, בלי גראוט, ללא גראוט, בלי דיוס, ללא דיוס,
    לא צמודה לבטון, לא יושבת על הבטון, זרוע כפיפה, זרוע מנוף, דרך הבידוד, דרך החיפוי, לא נוגעת בבטון, לא נוגעת ברצפה,
    לא נוגעת בקיר, עומדת באוויר, לא צמודה לקיר, לא צמודה לרצפה, יושבת על האומים, עומדת על האומים, פלטה על האומים,
    נשענת על האומים, ערימת שייבות, ערימה של שייבות, ערימת דסקיות, רווח של אצבע
  zh: 架空, 懸空, 墊高, 架高, 抬高, 懸臂安裝, 間隙安裝, 離地安裝, 調平螺母, 調平螺帽, 調整螺帽, 調節螺母, 水平螺帽,
    螺帽撐, 螺母頂, 螺母上, 螺帽上, 底下有空隙, 下面有空隙, 下有空隙, 下有間隙, 底下有縫, 沒貼緊, 沒貼平, 沒有貼緊,
    未貼緊, 不貼地, 二次灌漿, 力臂, 槓桿臂, 穿過保溫層, 隔著保溫, 沒碰到地, 沒貼到, 沒貼著, 沒有貼著, 中間空了, 後面空了, 沒貼地, 沒著地, 離地面還有, 浮著,
    墊了木, 墊起來, 頂起來, 跟地面差, 和地面差, 離牆面還有, 一堆墊片, 疊墊片, 疊了墊片, 下面空了, 底下空了, 下面是空,
    底下是空
  patterns:  # A coat that the load must cross.
    - match: '\d+ ?(?:mm|cm)? of (?:render|plaster|insulation)|\d+ ?(?:mm|cm) di (?:intonaco|cappotto)|\d+ ?[סמ]"?מ (?:טיח|בידוד)|\d+ ?(?:公分|厘米|毫米|mm|cm)厚?的?(?:抹灰|粉刷|保溫)'
