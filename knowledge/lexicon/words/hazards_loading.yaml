# Hazards in how a thing is loaded, and in what goes on around it.
heat:
  kind: hazard
  label: {en: high temperature, he: חום גבוה, it: alta temperatura, zh-Hant: 高溫}
  en: hot, kiln, furnace, oven, boiler, heat, heats up, heated, overheat*, high temperature, elevated temperature,
    scalding, red hot, too hot to touch, chimney, flue, smokestack, exhaust stack, incinerator, foundry, smelter, forge,
    sauna, steam, steam pipe, steam line, autoclave, burner, fireplace, stove, molten, drying room, roaster, barbecue,
    too warm to, keep your hand on, fryer, grill, griddle, hot oil, exhaust pipe, hot air duct, spray booth
  it: forno, caldaia, fornace, altoforno, fonderia, acciaieria, inceneritore, bruciatore, ciminiera, canna fumaria,
    camino, caminetto, stufa, sauna, vapore, essiccatoio, centrale termica, alta temperatura, alte temperature,
    temperatura elevata, temperatura alta, calore, caldo, caldissimo, rovente, scotta, si scalda, surriscald*,
    incandescente, friggitrice, girarrosto, brucia a toccar*, non si può toccare, tubo dei fumi, scarico fumi,
    aria calda
  he: תנור, כבשן, תנורים, חום גבוה, חום כבד, חום קיצוני, חשוף לחום, מקור חום, הרבה חום, חם, חמה, לוהט, מתחמם, מתחממת,
    טמפרטורה גבוהה, טמפרטורות גבוהות, ארובה, קיטור, דוד קיטור, חדר דוודים, משרפה, בית יציקה, כור היתוך, סאונה, קמין,
    טאבון, מהחום, גריל, צ'יפסר, מנגל, שמן רותח, צינור רותח, אגזוז, צינור פליטה, אוויר חם
  zh: 高溫, 鍋爐, 窯, 爐, 熔爐, 高爐, 電爐, 烤箱, 烘箱, 烤爐, 烘房, 焚化爐, 焚燒爐, 煙囪, 煙道, 蒸汽, 蒸氣, 桑拿,
    三溫暖, 鑄造廠, 煉鋼, 熱源, 受熱, 發熱, 過熱, 很熱, 高熱, 燙, 溫度很高, 熱輻射, 烘烤, 炭烤, 燒烤, 油炸, 灶, 滾燙,
    烤漆房, 熱風, 排氣管, 熱油
# A hot day is not what the sources mean by heat.
hot_concrete:
  kind: hazard
  is_a: [heat]
  means: [scorching concrete unless sunshine temperature, scorching slab unless sunshine temperature,
    scorching concrete_member unless sunshine temperature]
fire:
  kind: hazard
  label: {en: fire, he: אש, it: incendio, zh-Hant: 火災}
  en: fire, fireproof*, firerated, fire rated, fire rating, fire resistance, fire resistant, blaze, flames, burnt,
    burned, burning, charred, scorched, gutted by fire, fire damaged, caught fire, place goes up, building goes up in,
    up in smoke, hour rated, hr rated, smoke extract, inferno, alight, ablaze, burns
  it: incendio, fuoco, incendiat*, fiamme, bruciato, bruciacchiat*, carbonizzat*, rogo, resistenza al fuoco,
    resistenza antincendio, requisito antincendio, ignifug*, andato in fumo, andata in fumo, brucia, evacuazione fumi,
    bruciano, sta bruciando
  he: אש, שריפה, שרפה, דליקה, להבות, נשרף, נשרפה, נשרפו, שרוף, שרופה, חרוך, מפוחם, עמידות אש, עמידות באש, חסין אש,
    עמיד אש, עמיד באש, הבניין בוער, המבנה בוער, יישרף, יבער, שחרור עשן, פינוי עשן
  zh: 火災, 耐火, 防火, 火, 抗火, 失火, 著火, 起火, 火燒, 火害, 火場, 大火, 過火, 燒過, 燒焦, 燒黑, 燒毀, 燒起來, 燒掉,
    燒了, 排煙
seismic:
  kind: hazard
  label: {en: earthquake, he: רעידת אדמה, it: sisma, zh-Hant: 地震}
  en: seismic, seism*, siesmic, sismic, earthquake, earth quake, quake, tremor, aftershock, fault line, ground shaking,
    ground motion, shaky part, shaky ground, richter
  it: sisma, sismico, terremoto, antisismico, sismic*, antisismic*, terremotat*, scossa, scosse, tellurico, magnitudo,
    cratere
  he: סייסמי, סיסמי, ססמי, סיסמית, סייסמית, סיסמיקה, סייסמיקה, רעידת אדמה, רעידות אדמה, רעש אדמה, רעא"ד, תמ"א, קו שבר,
    השבר הסורי, אזור רעשים, רעשי אדמה, ריכטר, האדמה רועדת, אדמה רועדת
  zh: 地震, 耐震, 抗震, 防震, 震區, 強震, 餘震, 震度, 設防, 烈度, 斷層, 地牛, 地動, 級震, 常常在搖, 大震, 小震, 中震,
    震帶, 芮氏, 里氏
moving_ground:
  kind: hazard
  is_a: [seismic]
  means: [ground_itself swaying unless seismic]
seismic_category:
  is_a: [seismic]
  label: {en: seismic category, he: קטגוריה סייסמית, it: categoria sismica, zh-Hant: 耐震類別}
  patterns:
    - match: '(c[12])(?! ?=)'
      gives: {seismic_category: '\1'}
vibration:
  kind: hazard
  means: [machine jumping, heavy_traffic passing_over]
  label: {en: vibration or fatigue, he: רעידות או התעייפות, it: vibrazioni o fatica, zh-Hant: 振動或疲勞}
  any: AHU, genset
  en: vibration, vibrat*, vibro*, fatigue, compressor, generator, cyclic, cyclical, load cycles, million cycles,
    dynamic, pulsat*, oscillat*, reciprocating, alternating load, reversing load, load reversal, repeated load,
    repetitive, fluctuating, shakes, shaking, shaker, shudder*, judder*, rattle, rumble, throb*, buzzing,
    back and forth, motor, pump, heat pump, fan, blower unit, turbine, chiller, condensing unit, cooling tower,
    air handler, air handling unit, centrifuge, crusher, shredder, lathe, cnc, punch press, stamping press, power press,
    hydraulic press, press brake, power hammer, drop hammer, conveyor, agitator, gearbox, flywheel, loom, robot,
    escalator, treadmill, washer extractor, crane rail, crane runway, crane beam, crane girder, runway beam, gantry,
    overhead crane, travelling crane, railway, rail track, traffic load, road bridge, church bell, playground swing,
    punching bag, punch bag, passing trains, washing machine, rotating machine, rotating machinery, rotating equipment,
    machine tool, milling machine, running machinery, concrete mixer, cement mixer, industrial mixer, bounces, bouncing,
    bouncy, ball mill, hammer mill, rolling mill, bench grinder, diesel engine, engine mount, engine bed, big mixer,
    dough mixer, bandsaw, band saw, tumble dryer, spin dryer, extractor fan, wobbling, trampoline, jackhammer, piston,
    subwoofer, dance floor, tram line, swing on, swings on, swinging, rock screen, hammock, train line, log splitter,
    sewing machine, moulding machine, cutting machine, saw bench, table saw, compactor, baler, pumpset
  it: vibra*, vibro*, affaticamento, compressore, generatore, gruppo elettrogeno, ciclico, cicli di carico,
    milioni di cicli, dinamico, pulsant*, oscill*, carico alternato, carico ripetuto, trema, tremano, tremol*, traball*,
    scuot*, sobbalz*, avanti e indietro, macchina utensile, macchina rotante, macchina operatrice, motore,
    motoriduttore, pompa, pompe, elettropompa, motopompa, pompa di calore, ventilatore, ventola, aspiratore industriale,
    soffiante, turbina, gruppo frigo, refrigeratore, torre evaporativa, uta, centrifuga, frantoio, frantumatore,
    trituratore, mulino, vaglio, tornio, fresatrice, pressa, punzonatrice, maglio, nastro trasportatore, betoniera,
    impastatrice, miscelatore industriale, agitatore, telaio tessile, robot, scala mobile, lavatrice, carroponte,
    carro ponte, via di corsa, vie di corsa, ferrovia, ferroviario, ponte stradale, altalena, sacco da boxe,
    campane della chiesa, macchinario rotante, macchinario in funzione, verifica a fatica, resistenza a fatica, fatica,
    sega a nastro, asciugatrice, pistone, trampolino, pista da ballo, estrattore, amaca, dondol*, passano i treni,
    passaggio dei treni, segatrice, troncatrice, macchina da cucire, grosso aspiratore, pompaggio, compattatore
  he: ויברציה, ויברציות, וויברציה, ויברטור, רוטט, רוטטת, רטט, רטיטות, רעידות, רועד, רועדת, רועדים, מרעיד, מרעידה, רעד,
    תנודות, תנודה, זעזועים, מתנדנד, התעייפות, מחזורי, מחזורים, דינמי, דינאמי, עומס חוזר, עומס משתנה בכיוון, הלוך ושוב,
    מדחס, קומפרסור, גנרטור, גנראטור, מנוע, מנועים, משאבה, משאבת, משאבות, מפוח, מאוורר, ונטה, טורבינה, צ'ילר, מגדל קירור,
    יט"א, צנטריפוגה, מגרסה, מטחנה, מחרטה, כרסומת, מכבש, מסוע, מערבל, רובוט, דרגנוע, מדרגות נעות, עגורן גשר, מנוף גשר,
    מסילת עגורן, קורת עגורן, מסילת מנוף, גשר כביש, נדנדה, שק אגרוף, מסילת רכבת, רכבות עוברות, פסי רכבת, מכונת כביסה,
    מכונה מסתובבת, מכונת חיתוך, מכונת עיבוד, מיקסר תעשייתי, עייפות החומר, עייפות חומר, עומס עייפות, עומסי עייפות,
    מסור גדול, מסור סרט, בוכנה, טרמפולינה, רחבת ריקודים, פטיש אוויר, ערסל, מכונת תפירה, מכונת הזרקה, מסור שולחן, דחסן
  zh: 振動, 震動, 疲勞, 空壓機, 壓縮機, 振, 會震, 一直震, 很震, 震得, 抖動, 會抖, 一直抖, 晃動, 搖晃, 顫動, 動載,
    動荷載, 動力荷載, 動態, 反覆載重, 反覆荷載, 反復荷載, 反覆受力, 往復, 循環荷載, 循環載重, 交變, 脈動, 萬次, 發電機,
    柴油機, 馬達, 電機, 電動機, 引擎, 發動機, 泵, 水泵, 幫浦, 泵浦, 抽水機, 風機, 風扇, 吊扇, 鼓風機, 排風機, 抽風機,
    渦輪, 冰水主機, 冰水機, 冷水機組, 冷卻塔, 冷卻水塔, 空調箱, 離心機, 破碎機, 粉碎機, 碎石機, 球磨機, 沖床, 衝床,
    沖壓機, 鍛錘, 車床, 銑床, 機床, 工具機, 輸送帶, 輸送機, 傳送帶, 皮帶機, 攪拌機, 拌合機, 織布機, 機械手臂, 機械臂,
    電扶梯, 自動扶梯, 洗衣機, 脫水機, 天車, 行車梁, 吊車梁, 吊車軌道, 鐵路, 火車, 列車, 鞦韆, 沙袋, 旋轉機械, 轉動設備,
    運轉中, 加工機, 沖壓, 衝壓, 鍛壓, 帶鋸, 烘衣機, 活塞, 跑步機, 彈跳床, 舞池, 吊床, 吊椅, 切割機, 注塑機, 射出機,
    縫紉機, 剪板機, 折彎機, 砂輪機
impact:
  kind: hazard
  means: [vehicle striking, swinging_leaf banging, tied_on aloft]
  label: {en: impact, he: הלם, it: urto, zh-Hant: 衝擊}
  en: impact, crash, crash barrier, fall arrest, fall protection, lifeline, life line, safety line, harness, lanyard,
    man anchor, rope access, abseil*, belay, collision, collide, vehicle barrier, safety barrier, car park barrier,
    bumper, buffer stop, wheel stop, dock leveller, forklift, fork lift, rammed, slam*, bang into, bump into,
    knock into, run into by, gets hit, get hit, getting hit, be hit, gets knocked, gets bumped, jolt, jerk, snatch,
    sudden load, dropped load, falling load, falling object, rockfall, blast load, blast wave, explosion, water hammer,
    climbing wall, zip line, zipline, shock load, shock loading, shock loaded, crash bollard, traffic bollard, ram raid,
    anti ram, tie off point, tie off to, clip on to it, clip onto it, clip their, a tie off, tie off for
  it: urto, urti, urtare, urtano, antiurto, anticaduta, anti caduta, linea vita, linee vita, imbracatura di sicurezza,
    imbrago, cordino, lavori su fune, impatto, impulsivo, collisione, contraccolp*, strattone, strattoni, sbatte,
    sbattono, sbattere, guardrail stradale, guard rail, barriera stradale, barriera di sicurezza, sicurvia, paracolpi,
    paraurti, respingente, muletto, carrello elevatore, caduta massi, paramassi, esplosione, scoppio, colpo d'ariete,
    arrampicata, prende botte, prende colpi, prende dei colpi, riceve colpi, colpi ripetuti, colpi secchi,
    sotto i colpi, dissuasore antisfondamento, si legano, per legarsi, lavavetri
  he: הלם, התנגשות, מתנגש, מתנגשת, יתנגש, אימפקט, נגיפה, חבטה, חבטות, מכות, חוטף מכה, פגיעת רכב, פגיעה של רכב, מלגזה,
    מלגזות, מחסום רכב, מעקה בטיחות לרכב, מעקה כביש, עמוד מגן, עמודי נגיחה, פגוש, קו חיים, קווי חיים, כבל חיים,
    בלימת נפילה, מניעת נפילה, הגנה מנפילה, רתמה, רתמת בטיחות, סנפלינג, גלישת בניין, עומס פתאומי, פיצוץ, קיר טיפוס,
    פגיעת מלגזה, פגיעת משאית, גל הדף, עומס הדף, לחץ הדף, דלת הדף, חלון הדף, עומסי הדף, נקשרים אליו, להיקשר אליו,
    נקודת קשירה
  zh: 衝擊, 撞擊, 撞, 碰撞, 衝撞, 防撞, 車撞, 撞到, 防墜, 墜落, 安全母索, 母索, 生命線, 安全帶, 安全繩, 垂降, 堆高機,
    叉車, 車擋, 車輪擋, 緩衝器, 落石, 爆炸, 爆破, 水錘, 瞬間載重, 突加荷載, 猛拉, 攀岩
lifting:
  kind: hazard
  affects: [anchor]
  means: [hauling rope]
  label: {en: lifting, he: הרמה, it: sollevamento, zh-Hant: 吊裝}
  any: tirfor
  en: lifting, hoist, chain block, chain fall, chainfall, block and tackle, winch, crane, davit, jib, monorail, pulley,
    gin wheel, come along, lever hoist, sling, rigging, pick point, picking up, pick it up, haul up, hauling,
    crane rail, crane runway, gantry, overhead crane, elevator machine, cradle, swing stage, towing, lift, to raise a,
    to raise the
  it: sollevamento, sollevare, solleva, solleviamo, sollevarl*, paranco, paranchi, argano, verricello, gru, autogru,
    gruetta, carrucola, puleggia, montacarichi, monorotaia, tirare su, tirar su, tirarlo su, tirarla su, tiro in quota,
    issare, alzare, alzarl*, imbracare, brache, movimentare, movimentazione, varo, carroponte, traino, tiriamo su,
    tirano su, calare un, calare il, portare su il, portare su i, portare su la, paranchin*, arganello, carrucolin*
  he: הרמה, להרים, כננת, הרמת, מרים, מרימים, נרים, ירים, הנפה, הנפת, להניף, מניפים, מנוף, מנופים, עגורן, גלגלת, טירפור,
    ג'ק שרשרת, גלגלת שרשרת, מענב, מונורייל, במה תלויה, פיגום תלוי, גרירה, לגרור, עגורן גשר, מנוף גשר, למשוך למעלה,
    נעלה איתו, להעלות איתו
  zh: 吊裝, 起吊, 吊起, 吊運, 吊升, 吊點, 吊重, 吊料, 吊上去, 吊耳, 起重, 吊車, 塔吊, 吊機, 葫蘆, 倒鏈, 導鏈, 鏈條吊,
    捲揚機, 絞車, 絞盤, 滑輪, 吊索, 吊籃, 吊籠, 小金剛, 天車, 拖拉, 提升機, 提升重物, 往上吊, 吊上來, 拉上樓, 拉上去,
    吊下去, 電動吊, 吊上樓, 吊上屋頂
eccentric:
  kind: hazard
  label: {en: eccentric load, he: עומס אקסצנטרי, it: carico eccentrico, zh-Hant: 偏心載重}
  en: eccentric, eccentric*, off centre, off center, offcentre, offcenter, offset load, load is offset, lopsided,
    not centred, not centered, load to one side, load on one side, unevenly loaded, uneven load, overturning
  it: eccentric*, fuori asse, fuori centro, disassat*, decentrat*, non centrato, non è centrato, sbilanciat*,
    carico da un lato, ribaltante, ribaltamento
  he: אקסצנטרי, אקסצנטריות, אקצנטרי, אכסצנטרי, לא ממורכז, לא במרכז, לא מרכזי, מוסט מהמרכז, עומס בצד אחד, מומנט היפוך,
    מומנט התהפכות
  zh: 偏心, 偏載, 偏一邊, 偏向一邊, 不在中心, 不在正中, 沒對中, 不對中, 受力不均, 傾覆, 翻覆
torsion:
  kind: hazard
  label: {en: torsion, he: פיתול, it: torsione, zh-Hant: 扭轉}
  en: torsion, twisting, twists, torsional moment, torsional load, twisting moment, wants to twist
  it: torsione, torcente, momento torcente, torce, torcere
  he: פיתול, מומנט פיתול, מתפתל, מתפתלת
  zh: 扭轉, 受扭, 抗扭, 扭轉力矩
