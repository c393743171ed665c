# Harmless words that contain a hazard's word, or inflect like one. The longer or the exact match wins.
everyday:
  en: fire sprinkler, fire pipe, fire main, fire hose, fire extinguisher, fire door, fire alarm, fire escape, fire exit,
    fire hydrant, fire cabinet, fire station, fire damper, fire fighting, firefighting, fire line, hot dip, hot dipped,
    hot rolled, hot finished, hot formed, hot water, hot day, hot today, hot weather, hot outside, heat shrink,
    heat number, impact wrench, impact driver, impact gun, impact screwdriver, impact socket, blowout pump, air pump,
    dust cap, dust mask, dust extractor, dust sheet, mill certificate, mill cert, mill scale, angle grinder,
    scissor lift, lift lobby, office block, apartment block, block of flats, tower block, toilet block, stop block, bearing block, buffer block, blocked,
    blocking, stone cladding, stone facade, rain gutter, rain screen, rainscreen, rainwater pipe, damp proof,
    rust proof, rustproof, rust resistant, anti rust, rot proof, rot resistant, hollow section, hollow bit,
    hollow drill bit, lightweight bracket, lightweight steel, lightweight roof, lightweight frame, lightweight ceiling,
    split unit, mini split, split between, split equally, split evenly, split over, split across, cutting edge,
    straight edge, edge protection, crack on, engineered, cast in, cast iron, ground floor, flood light, floodlight,
    narrow down, narrow it down, forget, forged, pressing, corrosion resistant, corrosion resistance,
    corrosion protection, against corrosion, anti corrosion, cope, cope with, sharing, shaping, shopping, stopping,
    shelter, heating, charged, binding, tapping, topped, unclear, pending, slapped, swapped, rotating, invested,
    related, erection, nick, bow, core, flu, pumped, contested, cost, cheap
  it: tubo antincendio, impianto antincendio, antincendio, porta tagliafuoco, vigili del fuoco, zincato a caldo,
    zincatura a caldo, laminato a caldo, formato a caldo, acqua calda, fa caldo, giornata calda, avvitatore a impulsi,
    pompa di soffiaggio, barriera al vapore, freno vapore, rivestimento in pietra, antiruggine, blocca, bloccato,
    bloccare, marcia, marca, marche, fornito, fornire, tagliato a misura, tagliate a misura, colpa, foratura a secco,
    a bordo strada, punta cava, resistente alla corrosione, resistenza alla corrosione, protezione dalla corrosione,
    contro la corrosione, campagna, maglie, ritorno, contorno, conforto, riporto, marco, marchio, marchi, cari, colpe,
    impasto, pietro, gradito, lezione, fattura, fatturato, cammino, calorie, bollette, cartone, allegato, marrone,
    corrono, torrente, preventiva, scontro, costo
  he: כיבוי אש, מכבי אש, דלת אש, גילוי אש, גלאי אש, צינור אש, גלוון חם, גילוון חם, גלוון בחום, מגולוון בחום, טבילה חמה,
    אבץ חם, ערגול חם, מעורגל בחום, מים חמים, יום חם, חם היום, חם בחוץ, מברגת אימפקט, מפתח אימפקט, משאבת ניקוי,
    משאבת אוויר, מפוח יד, שואב אבק, במת הרמה, חיפוי אבן, מקדח חלול, פרופיל חלול, נגד חלודה, מי גשמים, בדק, שבדק, הדק,
    שלח, שלחה, לבן, לבנות, לבנה, פין, פיני, פינים, עקומה, עקומת, עקומות, שמים, החומה, חומה, מניע, בצרה, שכונה, שכנע,
    תפריט, פירוט, הדפים, הדפסה, שולח, מורכבת, מחזור, רתם, הלחמה, קצב, נגיד, חתכים, חתכי, רק דקה, עוד דקה, שפה אחרת,
    באמצעות, עמיד בקורוזיה, עמידות בקורוזיה, עמידות לקורוזיה, הגנה מקורוזיה, נגד קורוזיה, למנוע, מונע, מונעים, רכב,
    רכבים, משאיות, תנועות, תעודות, משאבים, עייף, עדיפות, מחזירים, להר, גלגל, גלגלים, מניחים, מהירים, מקיפים, מקימים,
    מאפיין, מתנגדת, לפגוש, מקצועות, שולטים, לומדים, חלוקים, לוחצים, חיפוש, נוצרים, נובעים, נותרים, מפיקים, מאבק, מוחלטת,
    חריגים, ניסינו, שמעו, יישארו, ממוקמת, משמעויות, מפותחת, מבריק, מתעורר, התעורר, צפויים, לשלול, מוצגים, מוצעים,
    מצופים, מבוצעת, מתפתחת, סיסמה, לספוג, לאכול, החליטו, החליטה, החליפו, החליפה, חלופות, חלוקות, באמצעי, באמצעים, לדפוק,
    משיקים, לחתוך
  zh: 這邊, 那邊, 哪邊, 裡邊, 外邊, 上邊, 下邊, 左邊, 右邊, 前邊, 後邊, 東邊, 西邊, 南邊, 北邊, 身邊, 手邊, 路邊, 海邊,
    河邊, 邊做邊, 邊長, 等邊, 四邊形, 邊坡, 抗裂, 防裂, 撕裂, 磁磚, 瓷磚, 地磚, 面磚, 壁磚, 防火門, 防火閥, 防火捲門,
    滅火器, 消火栓, 火車站, 火速, 淬火, 退火, 防鏽, 防銹, 除鏽漆, 不鏽, 不銹, 防腐, 耐腐, 防潮, 防霉, 防蛀, 熱浸鍍鋅,
    熱鍍鋅, 熱軋, 熱水, 熱水器, 天氣很熱, 今天很熱, 衝擊扳手, 衝擊起子, 衝擊韌性, 氣泵, 吸塵器, 空心鑽頭, 中空鑽頭,
    雨水管, 雨水槽, 滴水線, 石材幕牆, 石材帷幕, 風吹, 吹風, 電機技師, 瓦斯爐, 爐石, 薄膜, 地下水管, 濕度計, 抗腐蝕,
    防腐蝕, 耐腐蝕, 倒霉, 火花, 火藥, 一邊做, 邊界條件
filler:
  # Each holds a word of denial, and denies nothing.
  en: not only, not just, no doubt, no wonder, no problem, no worries, no rush, no matter, not to mention,
    whether or not, if not, why not, not certain, no clue, didn't know, didnt know, didn't realise, didn't realize,
    didn't say, didn't tell, didn't mention, didn't notice, never mind, never mentioned, nothing but, nothing special,
    nothing fancy, not much, not many, not a lot, not all, not always
  it: non solo, non sapevo, non lo so, non saprei, non sono sicuro, non ho detto, non ti ho detto, non avevo detto,
    non ricordo, non importa, non escludo, senza dubbio, senz'altro, nessun problema, non c'è problema, niente di che,
    se no, o no, o meno, non molte, non tante, non sempre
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
