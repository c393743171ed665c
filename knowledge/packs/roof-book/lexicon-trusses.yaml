# Trusses, their members and their bracing.
truss:
  kind: subject
  is_a: [roof, timber]
  label: {en: a truss, he: אגד, it: capriata, zh-Hant: 桁架, zh-Hans: 屋架}
  en: truss, trusses, trussed, roof truss, trussed rafter, steel truss
  it: capriata, capriata in acciaio, capriate in acciaio, capriata metallica, reticolare
  he: אגד, אגדים, אגדי, מסבך, מסבכים, אגד פלדה, אגדי פלדה, אגד מפלדה
  zh: 桁架, 屋架, 鋼屋架, 鋼桁架, 輕鋼屋架, 輕鋼桁架
truss_shape:
  is_a: [truss]
  label: {en: truss shape, he: צורת האגד, it: tipo di capriata, zh-Hant: 桁架形式, zh-Hans: 屋架形式}
apex_height:
  label: {en: height at the apex, he: גובה ברכס, it: altezza al colmo, zh-Hant: 脊高}
  means: [height, rise]
longest_truss_span:
  label: {en: longest span, he: מפתח מרבי, it: luce massima, zh-Hant: 最大跨距, zh-Hans: 最大跨度}
  means: [maximum span truss, permitted span truss, distance span truss, span_reached truss]
fink:
  is_a: [truss_shape]
  label: {en: Fink (W) truss, he: אגד W (פינק), it: capriata Fink (a W), zh-Hant: 芬克式（W 形）桁架, zh-Hans: 芬克式（W 形）屋架}
  any: fink
  en: w truss, w shaped
  it: capriata a w, capriata w
  he: פינק, אגד w, אגדי w
  zh: 芬克, 芬克式, w形, w型, w 桁架
king_post:
  is_a: [truss_shape]
  label: {en: king-post truss without struts, he: אגד עם עמוד מרכזי ללא אלכסונים, it: capriata semplice con monaco senza saette, zh-Hant: 無斜撐的中柱式桁架}
  en: king post, kingpost
  it: monaco, capriata semplice
  he: קינג פוסט, עמוד מלך, אגד עם עמוד מרכזי
  zh: 中柱式, 單柱式, 單立柱, 國王柱, 單柱桁架
strutted_king_post:
  is_a: [king_post]
  label: {en: king-post truss with struts, he: אגד עם עמוד מרכזי ואלכסונים, it: capriata con monaco e saette, zh-Hant: 有斜撐的中柱式桁架}
  means: [king_post truss_strut]
  it: palladiana, all'italiana, monaco e saette, monaco e saettoni
howe:
  is_a: [truss_shape]
  label: {en: Howe truss, he: אגד Howe, it: capriata Howe, zh-Hant: 豪式桁架, zh-Hans: 豪式屋架}
  any: howe
  he: אגד האו
  zh: 豪式, 豪威
other_truss_shape:
  is_a: [truss_shape]
  label: {en: of that kind, he: מהסוג הזה, it: di quel genere, zh-Hant: （該類型）}
  en: pratt, warren, queen post, double w, double fink, double howe, fan truss, parallel chord, mono truss, mono pitch truss,
    monopitch truss, girder truss, hip truss, raised tie, bowstring, asymmetric*
  it: pratt, warren, polonceau, capriata monofalda, capriata a una falda, correnti paralleli, asimmetric*, capriata zoppa
  he: אגד חד שיפועי, אגדים חד שיפועיים, מקבילית, אגד קטום, אגד נושא, לא סימטרי, אסימטרי
  zh: 普拉特, 華倫, 平行弦, 單坡桁架, 單坡屋架, 梯形屋架, 梯形桁架, 雙柱式, 不對稱
scissor_truss:
  is_a: [truss_shape]
  label: {en: scissor, he: מספריים, it: a forbice, zh-Hant: 剪刀式}
  en: scissor truss, scissors truss, scissor trusses
  it: a forbice
  he: מספריים
  zh: 剪刀式, 剪式, 剪刀桁架, 剪刀型
attic_truss:
  is_a: [truss_shape]
  label: Attic
  en: attic truss, attic trusses, room in roof
  it: attic
  he: אטיק, אגד attic, אגדי attic
  zh: 閣樓式, 閣樓桁架, 閣樓屋架
collar_tie:
  is_a: [truss_shape]
  label: {en: with a collar tie, he: עם קושרת, it: con controcatena, zh-Hant: 附繫樑}
  en: collar, collar tie, collar beam
  it: controcatena, catena alta, catena rialzata
  he: קושרת, קושרות
  zh: 繫樑, 系梁, 領樑, 拉樑
nail_plate:
  kind: subject
  is_a: [truss]
  label: {en: nail plates, he: מחבר ממוסמר, it: piastre dentate, zh-Hant: 釘板, zh-Hans: 齿板}
  en: nail plate, nail plated, nailplate, gang nail, gangnail, connector plate, truss plate, punched metal, prefabricated truss,
    prefab truss, factory made
  it: piastra dentata, piastre dentate, piastra chiodata, piastre chiodate, capriate prefabbricate, capriata prefabbricata,
    capriate industriali
  he: מחבר ממוסמר, המחבר הממוסמר, מחברים ממוסמרים, ממוסמר, פלטת מסמרים, פלטות מסמרים, אגד מתועש, אגדים מתועשים, אגדי עץ מתועשים,
    גנג נייל
  zh: 釘板, 齒板, 預製桁架, 預製屋架
not_nail_plate:
  label: {en: other trusses, he: אגדים אחרים, it: altre capriate, zh-Hant: 其他桁架, zh-Hans: 其他屋架}
book_example:
  label: {en: the book's example, he: הדוגמה שבספר, it: l'esempio del libro, zh-Hant: 書中例題}
  en: example, worked example
  it: esempio
  he: דוגמה, דוגמא, דוגמת
  zh: 例題, 算例, 範例, 例子, 示例
book_says:
  is_a: [explain, misprint]
  en: book says, book gives, book prints, book shows, book has, guide says, guide gives
  it: libro dice, libro riporta, libro dà, libro scrive, manuale riporta
  he: בספר כתוב, כתוב בספר, בספר רשום, הספר נותן, בספר יצא, בספר מופיע
  zh: 書上寫, 書裡寫, 書上說, 書上給, 手冊寫, 手冊上寫
top_chord:
  is_a: [truss, upper]
  label: {en: top chord, he: קורה עליונה, it: puntone, zh-Hant: 上弦}
  en: top chord, upper chord, principal rafter
  it: puntone, corrente superiore, correnti superiori, briglia superiore
  he: קורה עליונה, הקורה העליונה, קורה העליונה, חגורה עליונה, חגורה העליונה, מיתר עליון
  zh: 上弦, 上弦桿, 上弦杆
  patterns:
    - match: '(?:f|member |asta |מוט |桿件?|杆件?) ?\(?(?:1 ?- ?2|2 ?- ?3)\)?'
bottom_chord:
  is_a: [truss, lower]
  label: {en: bottom chord, he: קורה תחתונה, it: catena, zh-Hant: 下弦}
  en: bottom chord, lower chord, tie beam, ceiling tie
  it: catena, corrente inferiore, correnti inferiori, briglia inferiore
  he: קורה תחתונה, הקורה התחתונה, קורה התחתונה, חגורה תחתונה, חגורה התחתונה, מיתר תחתון
  zh: 下弦, 下弦桿, 下弦杆
  patterns:
    - match: 'f?\(?1 ?- ?7\)?(?! ?(?:da|gi|ימ|天|mm|cm))'
chord:
  is_a: [truss]
  en: chord
  it: correnti
  zh: 弦桿, 弦杆
truss_web:
  kind: subject
  is_a: [truss]
  label: {en: truss web, he: אלכסון, it: diagonale, zh-Hant: 腹桿}
  means: [web]
  en: truss web, web member, diagonals, webs, compression web, tension web
  it: diagonale, asta di parete, aste di parete
  he: אלכסון, אלכסונים, אלכסוני האגד
  zh: 腹桿, 腹杆, 斜腹桿, 斜桿, 斜杆
  patterns:
    - match: 'f?\(?[23] ?- ?7\)?(?! ?(?:da|gi|ימ|天|mm|cm))'
web:
  en: web, diagonal
truss_strut:
  label: {en: strut, he: אלכסון, it: saetta, zh-Hant: 斜腹桿}
  en: strut
  it: saetta, saette, saettone
top_chord_at_heel:
  label: {en: top chord at the heel, he: קורה עליונה ליד הסמך, it: puntone all'appoggio, zh-Hant: 上弦端部}
top_chord_at_apex:
  label: {en: top chord at the apex, he: קורה עליונה ליד הרכס, it: puntone al colmo, zh-Hant: 上弦頂部}
bottom_chord_at_heel:
  label: {en: bottom chord at the heel, he: קורה תחתונה ליד הסמך, it: catena all'appoggio, zh-Hant: 下弦端部}
bottom_chord_middle:
  label: {en: bottom chord at midspan, he: קורה תחתונה באמצע, it: catena in mezzeria, zh-Hant: 下弦中段}
short_web:
  label: {en: short web, he: אלכסון קצר, it: diagonale corto, zh-Hant: 短腹桿}
long_web:
  label: {en: long web, he: אלכסון ארוך, it: diagonale lungo, zh-Hant: 長腹桿}
centre_post:
  label: {en: centre post, he: עמוד מרכזי, it: monaco, zh-Hant: 中柱}
  en: centre post, center post, post, verticals, hanger
  it: montante
  he: עמוד מרכזי, העמוד המרכזי, זקף
  zh: 中柱, 豎桿, 豎杆
side_post:
  label: {en: side post, he: זקף צדדי, it: montante laterale, zh-Hant: 側豎桿}
top_chord_force:
  label: {en: top chord force, he: הכוח בקורה העליונה, it: sforzo nel puntone, zh-Hant: 上弦內力}
  means: [top_chord compression, top_chord load, top_chord axial, top_chord maximum, upper compression,
    upper compression maximum]
  hints: [maximum compression]
bottom_chord_force:
  label: {en: bottom chord force, he: הכוח בקורה התחתונה, it: sforzo nella catena, zh-Hant: 下弦內力}
  means: [bottom_chord tension, bottom_chord load, bottom_chord axial, bottom_chord maximum, lower tension,
    lower tension maximum]
  hints: [maximum tension]
web_forces:
  label: {en: web forces, he: הכוחות באלכסונים, it: sforzi nei diagonali, zh-Hant: 腹桿內力}
  means: [truss_web load, truss_web compression, truss_web tension, truss_web axial, truss_strut load, centre_post load,
          centre_post tension]
member_forces:
  label: {en: member forces, he: הכוחות במוטות, it: sforzi nelle aste, zh-Hant: 桿件內力}
  en: member forces, all the forces, all forces, forces in the members, each member, every member, axial forces
  it: sforzi nelle aste, tutti gli sforzi, tutte le aste, sforzi assiali
  he: כל הכוחות, כוחות במוטות, הכוחות במוטות, כוחות ציריים, הכוחות הציריים, כל המוטות, מה הכוחות
  zh: 各桿, 各杆, 桿件內力, 杆件內力, 所有內力
axial:
  en: axial
  it: assiale, sforzo normale
  he: צירי, ציריים
  zh: 軸力, 軸向, 內力
kind_of_force:
  en: tension or compression, compression or tension, only axial, axial only
  it: teso o compresso, tesa o compressa, compresso o teso, compressa o tesa, trazione o compressione, compressione o trazione
  he: מתיחה או לחיצה, לחיצה או מתיחה, במתיחה או בלחיצה, בלחיצה או במתיחה
  zh: 受拉還是受壓, 受壓還是受拉, 拉力還是壓力, 壓力還是拉力
truss_reaction:
  label: {en: reaction at each support, he: ריאקציה בכל סמך, it: reazione a ogni appoggio, zh-Hant: 每端支承反力, zh-Hans: 每端支座反力}
  en: reaction, each support, each wall, each bearing, each end, each side wall, comes down on the wall,
    lands on the wall, onto the wall plate, load on the wall, load on the walls, support load
  it: reazione, ogni appoggio, ciascun appoggio, sul muro, sugli appoggi, scarica sul muro, scarica sui muri,
    scarica sul cordolo, scarico sul muro, ogni muro, ciascun muro, vincolare
  he: ריאקציה, ראקציה, תגובה בסמך, כל סמך, כל קיר, יורד לקיר, יורד על הקיר, יורד לכל קיר, מעביר לקיר, תגובה, תגובות,
    תגובת
  zh: 反力, 支座反力, 支承反力, 傳到牆, 傳給牆, 壓在牆, 每邊牆, 每端支座, 每個支座
horizontal_thrust:
  label: {en: horizontal thrust, he: ריאקציה אופקית, it: spinta orizzontale, zh-Hant: 水平推力}
  en: thrust, horizontal thrust, horizontal reaction, outward push, push outward, push the walls, push on the walls,
    pushing the walls, spread the walls, roof spread, horizontal force
  it: spinta, spinta orizzontale, reazione orizzontale, spinge, spingere, spingono, apre i muri
  he: ריאקציה אופקית, הריאקציה האופקית, ריאקציות אופקיות, כוח אופקי, הכוח האופקי, דחיפה, דוחף, לדחוף, דוחפים,
    פותח את הקירות
  zh: 推力, 水平推力, 水平反力, 往外推, 外推, 水平力, 撐開
chord_moments:
  label: {en: greatest moment, he: מומנט מרבי, it: momento massimo, zh-Hant: 最大彎矩}
  means: [moment truss, bending truss, moment maximum truss]
  hints: [moment, bending]
joint_loads:
  label: {en: load at each joint, he: עומס בכל צומת, it: carico su ogni nodo, zh-Hant: 節點載重, zh-Hans: 节点荷载}
  en: joint load, node load, nodal load, panel point load, load at each joint, load at each node, load per node
  it: carico nodale, carichi nodali, carico sui nodi, carico su ogni nodo, carico al nodo
  he: עומס בצומת, העומס בצומת, עומס בצמתים, עומס נקודתי בצומת, העומס הנקודתי בצומת, עומס בכל צומת
  zh: 節點載重, 節點荷載, 節點集中力
  any: P1, P2
member_check:
  means: [compression permitted, tension permitted moment, axial permitted, combined moment, top_chord verdict_wanted,
    bottom_chord verdict_wanted, chord verdict_wanted, top_chord capacity, light_steel_profile moment,
    light_steel_profile capacity, light_steel_profile permitted, light_steel moment permitted,
    light_steel bending capacity, light_steel compression capacity]
  hints: [tension moment, compression moment, tension permitted, top_chord unless misprint,
    bottom_chord unless misprint, truss_web unless misprint]
member_compression:
  label: {en: compression, he: לחיצה, it: compressione, zh-Hant: 壓力}
  means: [compression, axial, axial acting, compression acting]
member_moment:
  label: {en: moment, he: מומנט, it: momento, zh-Hant: 彎矩}
  means: [moment, bending, moment acting]
allowed_axial_force:
  label: {en: allowed axial force, he: כוח צירי מותר, it: sforzo assiale ammissibile, zh-Hant: 容許軸力, zh-Hans: 允许轴力}
  means: [permitted, capacity, permitted compression, permitted tension, permitted axial, capacity axial]
allowed_moment:
  label: {en: allowed moment, he: מומנט מותר, it: momento ammissibile, zh-Hant: 容許彎矩, zh-Hans: 允许弯矩}
  means: [permitted, capacity, permitted moment, capacity moment]
interaction_sum:
  label: {en: sum of the ratios (must be below 1), he: סכום היחסים (חייב להיות קטן מ-1), it: somma dei rapporti (deve essere sotto 1), zh-Hant: 比值和（須小於 1）}
roof_bracing:
  kind: subject
  is_a: [roof]
  label: {en: bracing, he: הקשחה, it: controvento, zh-Hant: 支撐}
  en: bracing, brace, braced, lateral brace, lateral bracing, cross bracing, cross brace, wind bracing, stiffening
  it: controvent*, irrigidiment*, croci
  he: הקשחה, הקשחות, הקשחת, מוקשח, מוקשחים, להקשיח, מקשיחים, הצלבה, הצלבות, הקשחות במישור העליון, הקשחות במישור התחתון
  zh: 支撐, 斜撐, 剪刀撐, 側撐, 交叉撐, 側向支撐
not_roof_bracing:
  label: {en: unbraced, he: ללא הקשחה, it: senza controvento, zh-Hant: 無支撐}
  en: unbraced
left_off:
  en: missing, left out, left off, omitted, forgot, forgotten, skipped, removed, took off, never fitted, not fitted,
    didn't fit, didnt fit, wasn't fitted, never installed, not installed, didn't install, wasn't installed, never put,
    isn't there, taken off, taken out, took out, pulled off, pulled out, cut out, knocked off, came off, did without,
    not there, not been fitted, never went in, never went on
  it: manca, mancano, mancante, dimenticat*, omesso, tolto, non montato, non hanno montato, non è stato montato,
    non l'hanno messo, non hanno messo, non c'è, tolta, tolti, levat*, rimoss*, smontat*, saltat*, non messo,
    mai messo, mai montato, non abbiamo messo, non lo abbiamo messo, non l'abbiamo messo
  he: חסר, חסרה, חסרות, שכחו, שכח, לא התקינו, לא התקין, לא הותקנה, לא הותקנו, לא שמו, לא שם, לא עשו, פירקו, הורידו,
    ויתרו, הורדנו, הורדתי, הוריד, פירקנו, פירקתי, פירק, הוצאנו, הוציאו, הסרנו, הסירו, הוסרה, פורקה, שכחנו, שכחתי,
    ויתרנו, לא שמנו, לא שמתי, לא התקנו, לא עשינו, לא הרכיבו, לא הרכבנו, ביטלנו, ביטלו
  zh: 漏裝, 漏了, 沒裝, 未裝, 沒做, 未做, 沒有裝, 忘了裝, 拆掉, 拆了, 沒加, 不裝, 未設, 沒設, 缺, 拆除, 取下, 拿掉, 卸掉, 去掉, 取消, 省掉, 省了, 漏做, 沒釘, 沒有做, 沒有加,
    沒安, 忘記裝
  is_a: [not_affirmative]
missing_brace:
  means: [not_roof_bracing truss_web, left_off roof_bracing]
  hints: [not_roof_bracing]
braced_capacity:
  label: {en: capacity when braced, he: תסבולת עם הקשחה, it: portata con controvento, zh-Hant: 有支撐時的承載力}
  means: [design, permitted, roof_bracing, capacity roof_bracing]
  hints: [capacity]
  en: good for, rated, designed for
  he: מתוכנן, תוכנן
  it: progettato, dimensionato
web_force:
  label: {en: force in the web, he: הכוח באלכסון, it: sforzo nel diagonale, zh-Hant: 腹桿內力}
  means: [acting]
  hints: [load, compression]
unbraced_capacity:
  label: {en: capacity unbraced, he: תסבולת ללא הקשחה, it: portata senza controvento, zh-Hant: 無支撐時的承載力}
temporary:
  label: {en: temporary bracing, he: הקשחה זמנית, it: controvento provvisorio, zh-Hant: 臨時支撐}
  en: temporary, temp bracing
  it: provvisori*, temporane*
  he: זמנית, זמניות, זמני
  zh: 臨時
bracing_interval:
  label: {en: greatest spacing of bracing, he: מרווח מרבי בין הקשחות, it: interasse massimo dei controventi, zh-Hant: 支撐最大間距}
  means: [roof_bracing centres, roof_bracing distance, roof_bracing widest_spacing, roof_bracing how_often]
  hints: [roof_bracing span, roof_bracing at_intervals]
how_often:
  en: how often, how far apart, interval
  it: ogni quanto, ogni quanti
  he: כל כמה
  zh: 隔多遠, 隔幾, 每隔多少, 每隔幾, 多遠一道
truss_span:
  label: {en: truss span, he: מפתח האגד, it: luce della capriata, zh-Hant: 桁架跨距, zh-Hans: 屋架跨度}
  means: [span, truss]
  hints: [width, length]
brace_spacing:
  label: {en: spacing of bracing, he: מרווח בין הקשחות, it: interasse dei controventi, zh-Hant: 支撐間距}
  means: [member_spacing]
  hints: [roof_bracing]
light_steel:
  kind: subject
  is_a: [roof]
  label: {en: thin-walled steel, he: פלדה דקת דופן, it: acciaio in parete sottile, zh-Hant: 薄壁輕鋼}
  any: mitek, ultraspan, LGS
  en: light steel, light gauge, light gauge steel, thin walled, thin walled steel, thin wall steel, cold formed, cold formed steel, steel truss
  it: acciaio leggero, parete sottile, profili sottili, profilo sottile, formato a freddo, formati a freddo, capriata in acciaio,
    capriate in acciaio, capriata metallica
  he: דקת דופן, דקי דופן, דק דופן, פלדה דקת דופן, פלדה קלה, מייטק, אולטראספן, אגד פלדה, אגדי פלדה, אגד מפלדה
  zh: 輕鋼, 薄壁, 薄壁型鋼, 冷彎, 鋼屋架, 鋼桁架, 輕鋼屋架, 輕鋼桁架
light_steel_profile:
  kind: subject
  is_a: [light_steel]
  label: {en: MiTek profile, he: פרופיל מייטק, it: profilo MiTek, zh-Hant: MiTek 型鋼}
  patterns:
    - match: '(us[cw]) ?(\d{2,3}) ?x ?(\d)[.,](\d) ?a?'
      gives: {light_steel_code: '\1\2x\3.\4a'}
    - match: 'us[cw] ?\d{2,3}'
light_steel_code:
  label: {en: profile, he: פרופיל, it: profilo, zh-Hant: 型號}
light_steel_depth:
  means: [height, depth, material_data]
  label: {en: depth, he: גובה, it: altezza, zh-Hant: 高}
light_steel_width:
  means: [width, material_data]
  label: {en: width, he: רוחב, it: larghezza, zh-Hant: 寬}
light_steel_thickness:
  means: [thick, material_data]
  label: {en: thickness, he: עובי, it: spessore, zh-Hant: 厚度}
light_steel_yield:
  means: [yield_strength, material_data]
  label: {en: yield stress, he: מאמץ כניעה, it: snervamento, zh-Hant: 降伏強度, zh-Hans: 屈服强度}
