# Harmless words that contain a hazard's word, or inflect like one. The longer or the exact match wins.
everyday:
  en: fire sprinkler, fire pipe, fire main, fire hose, fire extinguisher, fire door, fire alarm, fire escape, fire exit,
    fire hydrant, fire cabinet, fire station, fire damper, fire fighting, firefighting, fire line, hot dip, hot dipped,
    hot rolled, hot finished, hot formed, hot water, hot day, hot today, hot weather, hot outside, heat shrink,
    heat number, impact wrench, impact driver, impact gun, impact screwdriver, impact socket, blowout pump, air pump,
    dust cap, dust mask, dust extractor, dust sheet, mill certificate, mill cert, mill scale, angle grinder,
    scissor lift, lift lobby, office block, apartment block, block of flats, tower block, toilet block, stop block,
    bearing block, buffer block, blocked, blocking, stone cladding, stone facade, rain gutter, rain screen, rainscreen,
    rainwater pipe, damp proof, rust proof, rustproof, rust resistant, anti rust, rot proof, rot resistant,
    hollow section, hollow bit, hollow drill bit, lightweight bracket, lightweight steel, lightweight roof,
    lightweight frame, lightweight ceiling, split unit, mini split, split between, split equally, split evenly,
    split over, split across, cutting edge, straight edge, edge protection, engineered, cast in, cast iron,
    ground floor, flood light, floodlight, narrow down, narrow it down, forget, forged, pressing, corrosion resistant,
    corrosion resistance, corrosion protection, against corrosion, anti corrosion, cope, cope with, sharing, shaping,
    shopping, stopping, shelter, heating, charged, binding, tapping, topped, unclear, pending, slapped, swapped,
    invested, related, erection, nick, bow, core, flu, pumped, contested, cost, cheap, bounced, bollard, ski lift,
    chair lift, stair lift, a lift with, give me a lift, finished, stopped, round the corner, around the corner,
    corner shop, cut corners, cutting corners, corner office, crack of dawn, cracking job, get cracking, i'm rusty,
    i'm a bit rusty, maths is rusty, won't rust, doesn't rust, against rust, stop it rusting, rust free, breathing fire,
    fire away, fire off, under fire, fire up, hot in the cabin, hot in here, hot drink, hot topic, heat wave,
    in this heat, on edge, hell bent, split the delivery, split the bill, split the cost, split the load, split second,
    cut to length, cut to size, been cut to length, been cut to size, was cut to length, keep the rain off,
    keeps the rain off, keep the rain out, keep off the rain, rain cover, rain shelter, rain check, right as rain,
    thin on the ground, wearing thin, thin air, time is thin, slim chance, rotten luck, rotten day, rotten cold,
    maths is rotten, mental block, stumbling block, road block, stone's throw, set in stone, dust settles,
    done and dusted, wet behind the ears, wet paint, crash course, app crashed, phone crashed, run of the mill,
    search engine, fire engine, pump up, back and forth with, crane is booked, crane's booked, crane is coming,
    crane arrives, crane driver, waiting for the crane, before the crane, forklift driver, boiler suit, steam ahead,
    letting off steam, burning question, dirt cheap, quick and dirty, tight budget, narrowed it down, kerb side,
    curb appeal, my neighbour, my neighbor, the neighbours are, next door neighbour, neighbour's, neighbor's,
    neighbour says, neighbour said, neighbour reckons, neighbour is complaining, neighbour complained,
    flooded with work, flooded with calls, impact on the programme, impact on the schedule, rusty on this, not a fan,
    have a crack at, let's crack on, to crack on, can crack on, better crack on, lift is broken, lift is out, lift home,
    passenger lift, bad signal, poor signal, weak signal, rubbish signal, terrible signal, stone cold, hot and cold,
    soft play, green wall, green roof, block of work, belly's rumbling, dirty hands, hands are dirty, splitting hairs,
    stone street, diamond merchant, sweating on, sweating over, crane's here, crane is here, crane's coming,
    crane's gone, crane has gone, crane's late, crane is late, crane comes, crane turns up, crack on with, tea break, my sister
  it: tubo antincendio, impianto antincendio, antincendio, porta tagliafuoco, vigili del fuoco, zincato a caldo,
    zincatura a caldo, laminato a caldo, formato a caldo, acqua calda, fa caldo, giornata calda, avvitatore a impulsi,
    pompa di soffiaggio, barriera al vapore, freno vapore, rivestimento in pietra, antiruggine, blocca, bloccato,
    bloccare, marca, marche, fornito, fornire, tagliato a misura, tagliate a misura, colpa, foratura a secco,
    a bordo strada, punta cava, resistente alla corrosione, resistenza alla corrosione, protezione dalla corrosione,
    contro la corrosione, campagna, maglie, ritorno, contorno, conforto, riporto, marco, marchio, marchi, cari, colpe,
    impasto, pietro, gradito, lezione, fattura, fatturato, cammino, calorie, bollette, cartone, allegato, marrone,
    corrono, torrente, preventiva, scontro, costo, faccio fatica, che fatica, gran fatica, tempi stretti, tempo stretto,
    stretto necessario, stretta di mano, sono arrugginito, sono un po' arrugginito, contro la ruggine,
    senza che arrugginisca, bar all'angolo, dietro l'angolo, angolo cottura, sollevare un dubbio, sollevato un dubbio,
    sollevato il problema, sollevare il problema, alzare la voce, alzare il telefono, blocco note, blocco dei lavori,
    muore di caldo, fa un caldo, che caldo, con questo caldo, caldo boia, a caldo, mettere a fuoco, messa a fuoco,
    sasso dalla scarpa, sassolino, pietra sopra, la gru arriva, arriva la gru, aspettiamo la gru, aspetto la gru,
    prenotato la gru, gruista, andato storto, andato tutto storto, va storto, va tutto storto, giornata storta,
    luna storta, schiena spezzata, spaccato la schiena, spaccare il capello, riparare dalla pioggia,
    riparo dalla pioggia, ripara dalla pioggia, proteggere dalla pioggia, contro la pioggia, già tagliat*,
    tagliati a misura, tagliata a misura, tagliato in lunghezza, tagliati in lunghezza, tagliato fuori, acqua alla gola,
    buco nell'acqua, fuori dai denti, sull'orlo di una, motore di ricerca, pompa di benzina, mi pressa, mi sbatte,
    colpo d'occhio, in un colpo, mazzetta, scoppia, finito, sottile differenza, vicino di casa, vicini di casa,
    pessimo segnale, segnale debole, piove sul bagnato, verniciato a polvere, verniciatura a polvere, si fatica,
    faccio un po' fatica, facciamo fatica, fa fatica, mani sporche, spacca il capello, marcia indietro, in marcia,
    una marcia in più
  he: כיבוי אש, מכבי אש, דלת אש, גילוי אש, גלאי אש, צינור אש, גלוון חם, גילוון חם, גלוון בחום, מגולוון בחום, טבילה חמה,
    אבץ חם, ערגול חם, מעורגל בחום, מים חמים, יום חם, חם היום, חם בחוץ, מברגת אימפקט, מפתח אימפקט, משאבת ניקוי,
    משאבת אוויר, מפוח יד, שואב אבק, במת הרמה, חיפוי אבן, מקדח חלול, פרופיל חלול, נגד חלודה, מי גשמים, בדק, שבדק, הדק,
    שלח, שלחה, לבן, לבנות, לבנה, פין, פיני, פינים, עקומה, עקומת, עקומות, שמים, החומה, חומה, מניע, בצרה, שכונה, שכנע,
    תפריט, פירוט, הדפים, הדפסה, שולח, מורכבת, מחזור, רתם, הלחמה, קצב, נגיד, חתכים, חתכי, רק דקה, עוד דקה, שפה אחרת,
    באמצעות, עמיד בקורוזיה, עמידות בקורוזיה, עמידות לקורוזיה, הגנה מקורוזיה, נגד קורוזיה, למנוע, מונע, מונעים, תנועות,
    תעודות, משאבים, עייף, עדיפות, מחזירים, להר, גלגל, גלגלים, מניחים, מהירים, מקיפים, מקימים, מאפיין, מתנגדת, לפגוש,
    מקצועות, שולטים, לומדים, חלוקים, לוחצים, חיפוש, נוצרים, נובעים, נותרים, מפיקים, מאבק, מוחלטת, חריגים, ניסינו, שמעו,
    יישארו, ממוקמת, משמעויות, מפותחת, מבריק, מתעורר, התעורר, צפויים, לשלול, מוצגים, מוצעים, מצופים, מבוצעת, מתפתחת,
    סיסמה, לספוג, לאכול, החליטו, החליטה, החליפו, החליפה, חלופות, חלוקות, באמצעי, באמצעים, לדפוק, משיקים, לחתוך,
    יש לי דקה, יש לך דקה, תן לי דקה, חכה דקה, בעוד דקה, דקה אחת, בדקה, שכן, שכנים, קצה של הסבלנות, קצה הסבלנות,
    קצה המזלג, קצה העולם, קצה העיר, חם פה, חם רצח, חם מוות, חם לי, ארוחה חמה, מרים טלפון, להרים טלפון, הרמתי טלפון,
    מרים ידיים, להרים ידיים, הרמת כוסית, המנוף מגיע, המנוף הלך, המנוף כבר הלך, המנוף מאחר,
    המנוף מוזמן, מחכים למנוף, הזמנתי מנוף, מנופאי, שולט בשפה,
    שפה פשוטה, שפת אם, אבן גבירול, אבן יהודה, אבן דרך, לוח הזמנים צפוף, לו"ז צפוף, יום צפוף, מכולת בפינה, מעבר לפינה,
    לעגל פינות, מעגל פינות, לסגור פינה, לסגור את הפינה, פינת אוכל, פינת קפה, פינת ישיבה, אתה אש, על האש, שבור מעייפות,
    אני שבור, אני גמור, שובר את הראש, יום דפוק, נגד הגשם, נגד גשם, הגנה מגשם, מחסה מגשם, להגן מהגשם, חתוכות לאורך,
    חתוכות למידה, חתוכה למידה, חתוכים למידה, חתכנו לפי, חתכנו למידה, כבר חתוכות, מוצף בעבודה, מוצפים בעבודה, צר לי, הדף,
    קליטה חלשה, קליטה גרועה, צבוע באבקה, מת מהחום, ידיים מלוכלכות, הידיים שלי מלוכלכות, בורסת היהלומים
  zh: 這邊, 那邊, 哪邊, 裡邊, 外邊, 上邊, 下邊, 左邊, 右邊, 前邊, 後邊, 東邊, 西邊, 南邊, 北邊, 身邊, 手邊, 路邊, 海邊,
    河邊, 邊做邊, 邊長, 等邊, 四邊形, 邊坡, 抗裂, 防裂, 撕裂, 磁磚, 瓷磚, 地磚, 面磚, 壁磚, 防火門, 防火閥, 防火捲門,
    滅火器, 消火栓, 火車站, 火速, 淬火, 退火, 防鏽, 防銹, 除鏽漆, 不鏽, 不銹, 防腐, 耐腐, 防潮, 防霉, 防蛀, 熱浸鍍鋅,
    熱鍍鋅, 熱軋, 熱水, 熱水器, 天氣很熱, 今天很熱, 衝擊扳手, 衝擊起子, 衝擊韌性, 氣泵, 吸塵器, 空心鑽頭, 中空鑽頭,
    雨水管, 雨水槽, 滴水線, 石材幕牆, 石材帷幕, 風吹, 吹風, 電機技師, 瓦斯爐, 爐石, 薄膜, 地下水管, 濕度計, 抗腐蝕,
    防腐蝕, 耐腐蝕, 倒霉, 火花, 火藥, 一邊做, 邊界條件, 四周都很空, 四周很空, 四周空曠, 四周都空, 火大, 發火, 上火,
    惱火, 火鍋, 火氣, 十萬火急, 火燒屁股, 救火, 打火機, 開火, 一邊吃, 一邊問, 一邊等, 一邊說, 一邊看, 一邊走, 提升,
    利潤很薄, 利潤薄, 薄利, 臉皮薄, 搬磚, 拋磚引玉, 很潮的, 潮流, 潮州, 撞到業主, 撞期, 撞見, 莽撞, 吊車明天, 等吊車,
    叫了吊車, 吊車司機, 吊車來, 擋雨水, 雨淋板, 氣泡, 起泡, 發泡, 泡沫, 泡棉, 泡麵, 泡茶, 泡咖啡, 泡湯, 燈泡, 熱浸,
    沉浸, 淋浴, 冰淇淋, 抗滲, 防滲, 切了定尺, 切好, 鋸好, 裁好, 不怕生鏽, 不會生鏽, 防止生鏽, 避免生鏽, 防蟻, 振興,
    振作, 軟體, 乾脆, 泡了杯, 泡杯, 泡個, 灰色, 粉體, 噴淋, 手上都是灰, 手很髒, 滿身出汗, 曬得燙, 曬燙, 曬得很燙,
    曬得滾燙
filler:
  # Each holds a word of denial, and denies nothing.
  en: not only, not just, no doubt, no wonder, no problem, no worries, no rush, no matter, not to mention,
    whether or not, if not, why not, not certain, no clue, didn't know, didnt know, didn't realise, didn't realize,
    didn't say, didn't tell, didn't mention, didn't notice, never mind, never mentioned, nothing but, nothing special,
    nothing fancy, not much, not many, not a lot, not all, not always
  it: non solo, non sapevo, non lo so, non saprei, non sono sicuro, non ho detto, non ti ho detto, non avevo detto,
    non ricordo, non importa, non escludo, senza dubbio, senz'altro, nessun problema, non c'è problema, niente di che,
    se no, o no, o meno, non molte, non tante, non sempre, ne ha, ne hanno, ne ho, ne abbiamo, ne è, ne sono, se ne,
    ce ne, ne vedo
  he: לא רק, לא ידעתי, לא יודעים, לא יודעת, לא בטוחים, לא אמרתי, לא ציינתי, לא זוכר, לא משנה, לא נורא, לא מעט,
    לא שמתי לב, אין ספק, בלי ספק, ללא ספק, אין בעיה, אין לי מושג, אין מושג, או לא, לא הרבה, לא תמיד
  zh: 非常, 除非, 無論, 不論, 不管, 不過, 不但, 不僅, 不只, 不止, 不少, 不久, 不小心, 不然, 要不然, 不得不, 不好意思,
    不清楚, 不曉得, 不記得, 不一定, 不排除, 不斷, 不停, 不時, 不錯, 差不多, 對不起, 沒想到, 沒注意, 沒關係, 沒問題,
    沒事, 沒錯, 沒說, 未來, 未必, 會不會, 用不用, 需不需要, 對不對, 好不好, 說不定, 少不了, 免不了, 不多, 沒多少
steel:
  en: steel angle, angle iron, angle bar, angle cleat
  it: angolare
  he: זוויתן, זויתן
  zh: 角鋼, 角鐵
plate:
  en: thin plate
  it: piastra sottile
  he: פלטה דקה
  zh: 薄鋼板
timber:
  en: fir
torque:
  it: ho stretto, va stretto, vanno stretti, momento torcente di serraggio
drill:
  it: forato
steel_failure:
  zh: 鋼材斷裂, 螺桿斷裂
splitting:
  it: fessurazione per spacco, rottura per fessurazione
estimating:  # The reason for a question, not a request for a price.
  kind: everyday
  en: for pricing, pricing up, pricing a, pricing the, for a quotation, for the quotation, doing a quote for
  it: fare il preventivo, fare un preventivo, facendo il preventivo, facendo un preventivo, per il preventivo, per un preventivo
  he: להצעת מחיר, מכין הצעת מחיר, להכין הצעת מחיר, בשביל הצעת מחיר, לתת הצעת מחיר
  zh: 要報價, 做報價, 報價用, 在報價, 為了報價
footnote:
  kind: everyday
  he: הערת שוליים
