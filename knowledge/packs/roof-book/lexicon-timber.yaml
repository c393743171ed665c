# Timber, its sections, and rafters.
roof:
  kind: subject
  label: {en: roof, he: גג, it: tetto, zh-Hant: 屋頂}
  en: roof, roofs, roofing
  it: tetto, tetti, copertura, coperture, tettoia
  he: גג, גגות
  zh: 屋頂, 屋面, 屋蓋, 房頂, 坡屋頂, 斜屋頂
timber:
  en: lumber, softwood, solid timber
  it: legname, ligneo, lignea, massiccio, massello
  he: עצים, עץ גושני, גושני
  zh: 木頭, 實木, 木造, 木製, 木結構
roof_timber:
  kind: subject
  is_a: [roof, timber]
  label: {en: roof timber, he: עץ לגג, it: legno per tetti, zh-Hant: 屋頂木料}
rafter:
  kind: subject
  is_a: [roof_timber]
  label: {en: rafter, he: קורת גג, it: travetto, zh-Hant: 椽條, zh-Hans: 椽子}
  en: rafter, roof beam, roof joist, timber beam, wooden beam, wood beam
  it: travetto, travicello, falso puntone, falsi puntoni, trave in legno, travi in legno, trave di legno, travi di legno,
    trave del tetto, travi del tetto, correntino
  he: קורת גג, קורות גג, קורת הגג, קורות הגג, קורת עץ, קורות עץ, קורת העץ, קורות העץ, קורה מעץ, רפטר
  zh: 椽, 椽條, 椽子, 椽木, 木椽, 木樑, 木梁, 屋頂樑, 屋面梁, 桷木
  patterns:
    # A beam of a timber size.
    - match: '(?:beams?|trav[ei](?: da)?|[ובלה]?קור(?:ה|ות|ת)|[樑梁])(?= ?(?:[4-9]|10) ?(?:[x/]|על|per) ?[12][05](?!\d))'
beam:
  en: beam
  it: trave, travi
  he: קורה, קורות, קורת
  zh: 樑, 梁
timber_beam:
  means: [beam timber, beam roof_tile, rafter capacity, beam span centres, timber_grade span, roof_timber span,
    timber_grade centres]
  hints: [beam roof, beam span, timber_grade verdict_wanted, beam timber_grade, rafter verdict_wanted,
    span by unless steel anchor truss]
ridge_beam:
  kind: subject
  is_a: [roof, timber]
  label: {en: a ridge beam, he: קורת רכס, it: trave di colmo, zh-Hant: 脊樑}
  en: ridge beam, ridge purlin
  it: trave di colmo, travi di colmo, colmareccio
  he: קורת רכס, קורת הרכס, קורות רכס
  zh: 脊樑, 脊梁, 屋脊樑, 屋脊梁, 脊檁
other_timber_member:
  label: {en: a member other than a plain rafter, he: רכיב שאינו קורת גג פשוטה, it: un elemento diverso da un semplice travetto, zh-Hant: 非一般簡支椽條的構件}
  en: hip rafter, valley rafter, floor joist, floor beam, deck joist, decking, mezzanine, cantilever*,
    overhanging rafter, spliced, splice, scarf joint, doubled up, sistered, timber post, timber column,
    purlin in the middle, purlin halfway, purlin at midspan, propped in the middle, prop in the middle,
    middle support, intermediate support, three supports, continuous over
  it: cantonale, displuvio, compluvio, solaio in legno, solaio di legno, soppalco, a sbalzo, giuntat*,
    pilastro in legno, pilastro di legno, appoggio intermedio, tre appoggi, terzera a metà, trave continua
  he: קורת ואדי, קורת גרט, רצפת עץ, קורות רצפה, קורת רצפה, גלריה, דק עץ, קונזול*, קורה זיזית, קורה מוארכת, עמוד עץ,
    תמיכה באמצע, סמך ביניים, שלושה סמכים, קורה נמשכת
  zh: 角椽, 斜脊樑, 樓板擱柵, 樓板格柵, 木地板, 夾層, 懸挑, 懸臂, 接長, 木柱, 中間有支撐, 中間有支座, 中間加檁, 三個支點, 連續梁
glulam:
  kind: subject
  is_a: [roof, timber]
  label: {en: glulam, he: עץ רב-שכבתי, it: legno lamellare, zh-Hant: 集成材, zh-Hans: 胶合木}
  en: glulam, glue laminated, glued laminated, laminated timber, laminated beam, gluelam
  it: lamellare, bilama, bilamellare
  he: רב שכבתי, רב שכבתית, רב שכבתיות, רב שיכבתי, עץ מודבק, קורה מודבקת, גלולם
  zh: 集成材, 膠合木, 膠合樑, 層板膠合木
  patterns:
    - match: 'gl ?[23]\d ?[hc]?'
other_timber:
  label: {en: this kind of timber, he: סוג העץ הזה, it: questo tipo di legno, zh-Hant: 這種木材}
  any: LVL, CLT
  en: oak, chestnut, hardwood, larch, cedar, douglas, eucalyptus, teak, bamboo, ungraded, reclaimed, salvaged,
    second hand timber, pallet wood, green timber
  it: castagno, rovere, quercia, larice, faggio, pioppo, non classificato, di recupero, uso fiume
  he: עץ אלון, אקליפטוס, איפאה, סידר, דוגלס, במבוק, עץ קשה, לא ממוין, מפירוק, עץ ממוחזר, עץ משומש
  zh: 橡木, 硬木, 柚木, 檜木, 杉木, 花旗松, 落葉松, 竹子, 未分級, 沒有分級, 回收木, 舊木料, 二手木
slot: {}
unstamped:
  label: {en: timber with no grade stamp, he: עץ ללא חותמת סיווג, it: legno senza marchio di classe, zh-Hant: 無分級標記的木材}
  zh: 沒有印章, 沒有標記, 沒蓋章, 沒有鋼印
  en: unstamped, no stamp
  it: senza timbro, senza marchio
  he: בלי חותמת, ללא חותמת, בלי הטבעה, ללא הטבעה
cut_to_length:
  is_a: [everyday]
  en: cut to length, cut to size, precut, pre cut, already cut to
  it: già tagliati, già tagliate, tagliati a misura, tagliata a misura, tagliati in lunghezza, pretagliat*
  he: כבר חתוכות, חתוכות למידה, חתוכה למידה, חתוכים למידה, חתוכות לאורך, חתכנו למידה
  zh: 裁好, 切好, 鋸好, 裁切好, 下好料
timber_grade:
  label: {en: timber, he: עץ, it: legno, zh-Hant: 木材}
  patterns:
    - match: 'c-?(14|16|18|20|22|24|27|30|35|40)'
      gives: {timber_grade: 'c\1'}
# A class or a size that nothing but timber has.
timber_marks:
  is_a: [roof_timber]
  patterns:
    - match: 'c-?(24|27)'
      gives: {timber_grade: 'c\1'}
    - match: '(4[45]) ?x ?(95|145|195)(?: ?(?:mm|מ"מ|毫米|公厘|millimet\w+))?'
      gives: {actual_width: '\1 mm', actual_depth: '\2 mm'}
  kind: subject
finnish_grade:
  is_a: [roof_timber]
  label: {en: Finnish grade, he: פיני, it: finlandese, zh-Hant: 芬蘭材等級}
  patterns:
    - match: '(?:finnish|finlandese|[ובלמה]{0,2}פיני|芬蘭(?:松木|松|材|木)?)(?: (?:grade|pine|timber|classe|di classe|סוג))? ?[-(]? ?([1-9])\)?(?! ?[x/])(?: ?[級號])?'
      gives: {finnish_grade: '\1 ratio'}
    - match: '(?:finnish (?:five|fifth)|finlandese (?:cinque|(?:di )?quinta)|[ובלמה]{0,2}פיני חמש|芬蘭(?:松木|松|材|木)?五[級號]?)'
      gives: {finnish_grade: 5 ratio}
    - match: '(?:finnish six(?:th)?|finlandese (?:sei|(?:di )?sesta)|[ובלמה]{0,2}פיני שש|芬蘭(?:松木|松|材|木)?六[級號]?)'
      gives: {finnish_grade: 6 ratio}
species:
  label: {en: species, he: מין העץ, it: specie, zh-Hant: 樹種}
pine:
  is_a: [roof_timber]
  label: {en: pine, he: אורן, it: pino, zh-Hant: 松木}
  en: pine, redwood
  it: pino
  he: אורן
  zh: 松木
whitewood:
  is_a: [roof_timber]
  label: {en: whitewood, he: עץ לבן, it: abete, zh-Hant: 白木（雲杉）}
  en: whitewood, white wood, spruce, fir
  it: abete, legno bianco
  he: עץ לבן, לבן, אשוח
  zh: 白木, 雲杉, 白松, 冷杉
planed:
  is_a: [roof_timber]
  label: {en: planed, he: מוקצע, it: piallato, zh-Hant: 刨光}
  en: planed, planing, dressed
  it: piallato, piallatura, piallare
  he: מוקצע, מוקצעת, מוקצעות, מוקצעים, הקצעה, מהוקצע, מהוקצעת, מהוקצעות
  zh: 刨光, 刨過, 刨, 鉋光, 鉋
not_planed:
  label: {en: unplaned, he: לא מוקצע, it: non piallato, zh-Hant: 未刨光}
  en: unplaned, rough sawn, rough, sawn, before planing
  it: grezzo, grezza, grezzi, segato, prima della piallatura
  he: גולמי, לפני הקצעה
  zh: 毛料, 粗鋸, 刨光前
on_edge:
  label: {en: on edge, he: בעמידה, it: di taglio, zh-Hant: 立放}
  en: on edge, upright
  it: di coltello, di costa, in piedi
  he: בעמידה, על הקנט, על הצד הצר
  zh: 立放, 豎放, 立著放
not_on_edge:
  label: {en: laid flat, he: בשכיבה, it: di piatto, zh-Hant: 平放}
  en: laid flat, lying flat, on its side, on their side, on the flat, flatwise
  it: di piatto, coricat*
  he: שוכבת, שוכבות, בשכיבה, מושכבת
  zh: 平放, 躺著放, 橫放, 平躺
cross_section:
  en: section, cross section
  it: sezione
  he: חתך, חתכים
  zh: 斷面, 截面
nominal_width:
  label: {en: width, he: רוחב, it: base, zh-Hant: 寬}
  means: [width]
  hints: [cross_section, roof_timber, beam, thick, timber_grade]
nominal_depth:
  label: {en: depth, he: גובה, it: altezza, zh-Hant: 高}
  means: [height, depth]
actual_width:
  label: {en: width, he: רוחב, it: base, zh-Hant: 寬}
  means: [nominal_width]
actual_depth:
  label: {en: depth, he: גובה, it: altezza, zh-Hant: 高}
  means: [nominal_depth]
real:
  en: actual, real, finished, really, is it actually, are they actually, actually measure, actually measures
  it: reale, effettiv*, finita, finite
  he: בפועל, אמיתי, אמיתית, סופית, נטו
  zh: 實際, 真正, 淨
timber_actual_size:
  label: {en: real size, he: מידה בפועל, it: misura reale, zh-Hant: 實際尺寸}
  means: [real dimension, real cross_section, real width, whitewood dimension, real planed unless span verdict_wanted,
    real pine unless span verdict_wanted]
  hints: [planed dimension, not_planed dimension, real, pine dimension]
  en: after planing, once planed, come out at, finish at, actually measure, really measure, does it measure,
    do they measure, it measures, finished size, end up as, come out as, comes out at, actually come
  it: dopo la piallatura, dopo piallatura, una volta piallato, quanto misura, misura davvero, misura veramente,
    misurano, quanto viene davvero, quanto diventa, quanto rimane, misure vere
  he: אחרי הקצעה, לאחר הקצעה, אחרי ההקצעה, לאחר ההקצעה, כמה היא באמת, כמה הוא באמת, כמה זה באמת, יוצאת באמת,
    מה נשאר ממנה, במציאות, יוצאת בפועל, יוצא בפועל, נשאר ממנה
  zh: 刨光後, 刨完, 刨光之後, 刨過之後, 實際多大, 實際量, 實際是多少, 到手尺寸, 成品尺寸, 淨尺寸, 實際尺寸
timber_bending_strength:
  label: {en: bending strength, he: חוזק בכפיפה, it: resistenza a flessione, zh-Hant: 抗彎強度}
  means: [bending capacity, bending stress permitted, bending characteristic, bending stress timber_reduced,
    bending stress permitted timber_reduced, moment capacity, moment permitted]
  hints: [bending, stress permitted]
  any: fmk
timber_tension_strength:
  label: {en: tensile strength along the grain, he: חוזק במתיחה במקביל לסיבים, it: resistenza a trazione parallela alle fibre, zh-Hant: 順紋抗拉強度}
  means: [tension capacity, tension stress permitted, tension characteristic, tension along_grain]
  hints: [tension]
  en: tensile strength, tension strength
  he: חוזק במתיחה, החוזק במתיחה, חוזק מתיחה
  it: resistenza a trazione
  zh: 抗拉強度
timber_compression_strength:
  label: {en: compressive strength along the grain, he: חוזק בלחיצה במקביל לסיבים, it: resistenza a compressione parallela alle fibre, zh-Hant: 順紋抗壓強度}
  means: [compression capacity, compression stress permitted, compression characteristic, compression along_grain]
  hints: [compression]
  en: compressive strength, compression strength
  he: חוזק בלחיצה, חוזק לחיצה
  it: resistenza a compressione
  zh: 抗壓強度, 抗壓強度標準值
timber_elastic_modulus:
  label: {en: modulus of elasticity, he: מודול אלסטיות, it: modulo elastico, zh-Hant: 彈性模數, zh-Hans: 弹性模量}
  means: [elastic_modulus]
  en: e, e value, moe, stiffness
  he: מודול
timber_density:
  label: {en: density, he: משקל סגולי, it: massa volumica, zh-Hant: 密度}
  en: density, per cubic metre, per cubic meter, a cubic metre, per cube, per m3, unit weight, specific weight,
    a cube of
  it: densità, massa volumica, peso specifico, metro cubo, al mc, al m3
  he: משקל סגולי, המשקל הסגולי, משקל מרחבי, צפיפות, קוב, מטר מעוקב, מ"ק
  zh: 密度, 比重, 容重, 單位重, 一立方, 每立方, 一立方米, 每立方米, 一立方公尺, 每立方公尺, 一方
  hints: [timber_grade hung_weight]
timber_section_modulus:
  label: {en: section modulus, he: מודול החתך, it: modulo di resistenza, zh-Hant: 斷面模數, zh-Hans: 截面模量}
  means: [section_modulus]
timber_data:
  label: {en: properties, he: תכונות, it: proprietà, zh-Hant: 性質}
  hints: [timber_grade characteristic, finnish_grade characteristic, timber_grade material_data,
    finnish_grade material_data, timber capacity timber_grade, timber_grade contrast]
  means: [timber_grade timber contrast]
material_data:
  en: properties, values, data
  it: proprietà, caratteristiche, valori, dati
  he: תכונות, נתונים, ערכים, ערכי
  zh: 性質, 性能, 參數, 數據
contrast:
  en: difference, differ, compare, compared, versus, vs, stronger
  it: differenza, confronto, rispetto al, più resistente
  he: הבדל, ההבדל, לעומת, השוואה
  zh: 差別, 區別, 差在哪, 差多少, 比較
timber_reduced:
  label: {en: allowed stress, he: מאמץ מותר, it: tensione ammissibile, zh-Hant: 容許應力, zh-Hans: 允许应力}
  means: [permitted, allowable, design, factor]
  en: correction factors, modification factors
  it: coefficienti correttivi, coefficienti di correzione
  he: מקדמי התיקון, מקדמי תיקון
  zh: 修正係數, 調整係數
across_grain:
  label: {en: strength across the grain, he: חוזק בניצב לסיבים, it: resistenza ortogonale alle fibre, zh-Hant: 橫紋強度}
  en: across the grain, perpendicular to the grain, perpendicular to grain
  it: perpendicolare alle fibre, ortogonale alle fibre, perpendicolare alla fibra, ortogonale alla fibra
  he: ניצב לסיבים
  zh: 橫紋, 垂直木紋
along_grain:
  en: parallel to the grain, parallel to grain, along the grain
  it: parallela alle fibre, parallela alla fibra, lungo le fibre
  he: מקביל לסיבים, לאורך הסיבים
  zh: 順紋, 平行木紋, 平行纖維
  is_a: [roof_timber]
bending_stress:
  label: {en: bending stress, he: מאמץ כפיפה, it: tensione di flessione, zh-Hant: 彎曲應力}
  means: [stress, bending stress]
allowed_bending_stress:
  label: {en: allowed bending stress, he: מאמץ כפיפה מותר, it: tensione ammissibile a flessione, zh-Hant: 容許彎曲應力, zh-Hans: 允许弯曲应力}
allowed_tension_stress:
  label: {en: allowed tensile stress, he: מאמץ מתיחה מותר, it: tensione ammissibile a trazione, zh-Hant: 容許拉應力, zh-Hans: 允许拉应力}
rafter_moment:
  label: {en: design moment, he: מומנט תכן, it: momento di progetto, zh-Hant: 設計彎矩}
  means: [moment, design moment, rafter moment, factor design moment]
design_line_load:
  label: {en: design load per metre, he: עומס תכן למטר, it: carico di progetto al metro, zh-Hant: 設計線載重, zh-Hans: 设计线荷载}
  means: [load per_length, design load per_length]
  hints: [design load unless factor]
  he: עומס קווי, העומס הקווי
  en: line load
  it: carico lineare
  zh: 線載重, 線荷載
which_section:
  en: what size, which size, what section, which section, what rafter, which rafter, what rafters, how big, how deep,
    size the, size me, what timber, what size timber, what do i need for the rafters, how thick a rafter,
    what depth of rafter
  it: che sezione, quale sezione, che misura, che travetto, che travetti, quale travetto, quali travetti,
    dimensionare, dimensiona, dimensionami, che dimension*, che legno, che travi, quali travi, quanto grossi,
    quanto alti
  he: איזה חתך, מה החתך, איזו קורה, איזה קורה, איזה קורות, אילו קורות, איזה גודל, איזו מידה, איזה מידה, באיזה חתך,
    איזה עץ, איזה עובי קורה, באיזה קורות, באיזו קורה
  zh: 多大斷面, 多大截面, 多大的, 多大尺寸, 什麼斷面, 什麼截面, 什麼尺寸, 什麼規格, 哪種斷面, 哪種尺寸, 用多大, 選多大, 多粗, 用多粗, 多大的料, 什麼料, 多大料
smallest_rafter:
  label: {en: smallest adequate section (cm), he: החתך הקטן ביותר שעובר (ס"מ), it: sezione minima sufficiente (cm), zh-Hant: 足夠的最小斷面（cm）, zh-Hans: 满足要求的最小截面（cm）}
  means: [which_section, minimum cross_section, minimum dimension, minimum rafter, which_section minimum]
  hints: [minimum beam]
span_reached:
  en: what span, how far can, how long a span, how far will, how far could, how far do, how wide a room,
    how big a span, how much span, push the span, stretch to, span up to
  it: che luce, quale luce, quanta luce, che luci, fino a che luce, fino a quanti metri, quanti metri copre,
    quanto può coprire, quanto copre, quanti metri posso coprire, fin dove arriv*, spingermi, arrivare con la luce,
    fin dove posso arrivare, fino a dove posso arrivare
  he: איזה מפתח, לאיזה מפתח, כמה מפתח, לאילו מפתחים, עד כמה מטר, כמה מטר אפשר, לכמה מטר, כמה אפשר לגשר,
    כמה מטרים אפשר, למתוח את המפתח
  zh: 跨多遠, 跨多少, 跨多大, 跨多長, 跨幾, 多大跨度, 多大跨距, 多大的跨度, 多大的跨距, 多少跨度, 多少跨距, 最遠能跨, 能跨到, 可以跨到, 能做多長, 能做幾米, 能架多遠, 能架幾米
longest_span:
  label: {en: longest span on plan, he: מפתח אופקי מרבי, it: luce massima in pianta, zh-Hant: 最大水平跨距, zh-Hans: 最大水平跨度}
  means: [maximum span, permitted span, distance span, span_reached]
  hints: [maximum length, span]
widest_spacing:
  label: {en: widest spacing, he: מרווח מרבי, it: interasse massimo, zh-Hant: 最大間距}
  means: [maximum centres]
  en: what spacing, what centres, what centers, how far apart, how close together, how closely
  it: che interasse, quale interasse, ogni quanto, ogni quanti, quanto fitti, a quanto li, a che distanza li,
    a che distanza le, che distanza tra i travetti
  he: איזה מרווח, באיזה מרווח, כל כמה, כמה צפוף, באיזו צפיפות, באיזה פסיעה, באיזה מרחק לשים, איזה מרחק בין הקורות,
    איזה מרחק בין קורות
  zh: 間距多少, 間距要多少, 多大間距, 隔多遠, 間距多大, 多密, 排多密, 放多密, 幾公分一支, 多遠一根
