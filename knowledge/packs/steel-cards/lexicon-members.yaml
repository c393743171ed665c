# Rolled sections, and how a member is held and loaded.
steel_member:
  kind: subject
  is_a: [steel]
  label: {en: steel member, he: רכיב פלדה, it: elemento in acciaio, zh-Hant: 鋼構件}
  en: steel member
  zh: 鋼構件
rolled_section:
  kind: subject
  is_a: [steel_member]
  label: {en: rolled section, he: פרופיל מעורגל, it: profilo laminato, zh-Hant: 熱軋型鋼}
  en: rolled section, i beam, h beam, i section, h section, steel section, steel profile, rsj
  it: putrella, profilato, profilo
  he: פרופיל
  zh: 型鋼, 工字鋼, 工字梁, h型鋼, h鋼
section_series:
  label: {en: section, he: פרופיל, it: profilo, zh-Hant: 型鋼}
section_size:
  label: {en: section size, he: מידת הפרופיל, it: misura del profilo, zh-Hant: 型鋼規格}
ipe:
  kind: subject
  is_a: [rolled_section, section_series]
  label: IPE
  any: IPE
  he: איי פי אי, איפיאי
  patterns:
    - {match: 'ipe[ -]?(\d{2,4})(?![aov]\b)', gives: {section_size: '\1 mm'}}
hea:
  kind: subject
  is_a: [rolled_section, section_series]
  label: HEA
  any: HEA
  patterns:
    - {match: 'he[ -]?a[ -]?(\d{2,4})', gives: {section_size: '\1 mm'}}
    - {match: 'he[ -]?(\d{3,4})[ -]?a', gives: {section_size: '\1 mm'}}
heb:
  kind: subject
  is_a: [rolled_section, section_series]
  label: HEB
  any: HEB
  patterns:
    - {match: 'he[ -]?b[ -]?(\d{2,4})', gives: {section_size: '\1 mm'}}
    - {match: 'he[ -]?(\d{3,4})[ -]?b', gives: {section_size: '\1 mm'}}
hem:
  kind: subject
  is_a: [rolled_section, section_series]
  label: HEM
  any: HEM
  patterns:
    - {match: 'he[ -]?m[ -]?(\d{2,4})', gives: {section_size: '\1 mm'}}
    - {match: 'he[ -]?(\d{3,4})[ -]?m', gives: {section_size: '\1 mm'}}
other_section:
  kind: subject
  is_a: [rolled_section, section_series]
  label: {en: of that kind, he: מהסוג הזה, it: di questo tipo, zh-Hant: （此類斷面）}
  any: UPN, UPE, UNP, IPN, INP, RHS, SHS, CHS, PFC, HSS, HEAA
  en: hollow section, box section, square tube, steel tube, channel section, universal beam, universal column
  it: tubolare, scatolare, tubo quadro
  he: פרופיל חלול, פרופיל מרובע, פרופיל תעלה
  zh: 槽鋼, 方管, 鋼管, 矩形管, 箱型柱, 箱形柱, c型鋼
  patterns:
    - match: '(?:up[ne]|unp|ipn|inp|[rsc]hs|pfc|hss|u[bc]|heaa|ipe ?[aov]|h[nwm]|rh)[ -]?\d{2,4}(?: ?x ?[\d.]+){0,3}|[hw]-?\d{1,3}(?: ?x ?[\d.]+){1,3}|\d{3} ?x ?\d{2,3}(?: ?x ?\d+)? ?u[bc]|he ?\d{3,4} ?aa|ipe ?\d{2,3}[aov]'
angle_section:
  kind: subject
  is_a: [rolled_section, section_series]
  label: {en: an angle section, he: זוויתן, it: un angolare, zh-Hant: 角鋼}
  en: steel angle, angle iron, angle bar, angle section, equal angle, single angle, angle tie, angle brace
  it: angolare
  he: זוויתן, זויתן, זוויתנים
  zh: 角鋼, 角鐵
  patterns:
    - match: 'l ?\d{2,3} ?x ?\d{1,3}(?: ?x ?\d{1,2})?|\d{2,3} ?x ?\d{2,3} ?x ?\d{1,2} (?:angle|rsa|ea)'
single_leg:
  kind: subject
  is_a: [angle_section]
  label: {en: an angle bolted by one leg, he: זוויתן המחובר בשוק אחת, it: un angolare collegato su un'ala, zh-Hant: 單肢連接的角鋼}
  en: one leg, single leg
  it: una sola ala, su un'ala, per un'ala
  he: שוק אחת, בשוק אחת, ברגל אחת, בכנף אחת
  zh: 單肢, 單邊連接, 一肢
paired_sections:
  label: {en: sections side by side, he: פרופילים צמודים, it: profili accoppiati, zh-Hant: 並排型鋼}
  en: back to back, doubled up, twin beams
  it: accoppiat*, binat*, affiancate
  he: גב אל גב, קורות צמודות, פרופילים צמודים
  zh: 雙拼, 背靠背
  patterns:
    - match: '(?:twin|pair of|coppia di|זוג|兩[支根](?:並排|併排)的?)(?= ?(?:ipe|he[abm]))'
    - match: '(?<=\d\d\d )(?:side by side|affiancat[ei]|צמוד(?:ות|ים)|並排|併排)'
cross_section:
  en: section, cross section, cross sectional, sectional
  it: sezione
  he: חתך
  zh: 斷面, 截面
web:
  en: web
  it: anima
  he: דופן
  zh: 腹板
flange:
  en: flange, top flange, compression flange
  it: ala, ali, flangia, ala compressa
  he: אגף, אגפים, אוגן, אגף לחוץ
  zh: 翼板, 翼緣, 上翼緣, 受壓翼緣, 受壓翼板, 上翼板

# Properties.
section_properties:
  label: {en: section properties, he: תכונות החתך, it: proprietà della sezione, zh-Hant: 斷面性質, zh-Hans: 截面特性}
  means: [properties, cross_section properties]
section_dimensions:
  label: {en: dimensions, he: מידות, it: dimensioni, zh-Hant: 尺寸}
  means: [cross_section dimension]
  hints: [dimension, height, width, depth, thick]
section_depth:
  label: {en: depth h, he: גובה h, it: altezza h, zh-Hant: 高度 h}
  means: [cross_section height, cross_section depth]
flange_width:
  label: {en: flange width b, he: רוחב האגף b, it: larghezza dell'ala b, zh-Hant: 翼板寬 b, zh-Hans: 翼缘宽 b}
  means: [flange width]
web_thickness:
  label: {en: web thickness tw, he: עובי הדופן tw, it: spessore dell'anima tw, zh-Hant: 腹板厚 tw}
  any: tw
  means: [web thick]
flange_thickness:
  label: {en: flange thickness tf, he: עובי האגף tf, it: spessore dell'ala tf, zh-Hant: 翼板厚 tf, zh-Hans: 翼缘厚 tf}
  means: [flange thick]
root_radius:
  label: {en: root radius r, he: רדיוס העגלה r, it: raggio di raccordo r, zh-Hant: 圓角半徑 r}
section_area:
  label: {en: area A, he: שטח החתך A, it: area A, zh-Hant: 斷面積 A, zh-Hans: 截面面积 A}
  any: Aeff, Agross
  symbols: a
  zh: 斷面積, 截面積
  means: [area, cross_section area, gross_section area]
  hints: [gross_section]
shear_area:
  label: {en: shear area Av, he: שטח הגזירה Av, it: area a taglio Av, zh-Hant: 剪力面積 Av, zh-Hans: 抗剪面积 Av}
  any: Av, Avz
  en: shear area
  it: area di taglio, area a taglio, area resistente a taglio
  he: שטח גזירה, שטח לגזירה, שטח חתך לגזירה
  zh: 剪力面積, 抗剪面積, 剪切面積, 受剪面積
plastic_modulus:
  is_a: [section_modulus]
  label: {en: plastic modulus Wpl, he: מודול פלסטי Wpl, it: modulo plastico Wpl, zh-Hant: 塑性模數 Wpl, zh-Hans: 塑性模量 Wpl}
  any: Wpl, Wply, Wplz, Wplx
  means: [plastic section_modulus]
elastic_section_modulus:
  is_a: [section_modulus]
  label: {en: elastic modulus Wel, he: מודול אלסטי Wel, it: modulo elastico Wel, zh-Hant: 彈性斷面模數 Wel, zh-Hans: 弹性截面模量 Wel}
  any: Wel, Wely, Welz, Welx
  en: elastic modulus
  it: modulo elastico
  means: [elastic section_modulus]
modulus_needed:
  label: {en: section modulus needed, he: מודול החתך הדרוש, it: modulo di resistenza necessario, zh-Hant: 所需斷面模數, zh-Hans: 所需截面模量}
  means: [needed section_modulus, minimum section_modulus]
  hints: [section_modulus]
which_modulus:
  is_a: [explain, section_modulus]
  en: which modulus, which section modulus, which w
  it: quale modulo, che modulo, quale w
  he: איזה מודול, איזה מודול חתך, איזה w
  zh: 哪個模數, 哪個斷面模數, 哪個截面模量, 哪種斷面模數, 哪種截面模量, 哪個模量, 哪個w
gyration_radius:
  label: {en: radius of gyration i, he: רדיוס אינרציה i, it: raggio d'inerzia i, zh-Hant: 迴轉半徑 i, zh-Hans: 回转半径 i}
  any: imin
  symbols: i, iy, iz
  en: radius of gyration, gyration
  it: raggio d'inerzia, raggio di inerzia, raggio giratore
  he: רדיוס אינרציה, רדיוס התמד, רדיוס ג'ירציה
  zh: 迴轉半徑, 回轉半徑, 慣性半徑
torsion_constant:
  label: {en: torsion constant It, he: קבוע הפיתול It, it: costante di torsione It, zh-Hant: 扭轉常數 It}
  en: torsion constant, torsional constant
  it: costante di torsione, inerzia torsionale, costante torsionale
  he: קבוע פיתול
  zh: 扭轉常數, 抗扭慣性矩
warping_constant:
  label: {en: warping constant Iw, he: קבוע העיוות Iw, it: costante di ingobbamento Iw, zh-Hant: 翹曲常數 Iw}
  any: Iw
  en: warping constant
  it: costante di ingobbamento
  he: קבוע עיוות
  zh: 翹曲常數, 扇性慣性矩
section_weight:
  label: {en: weight, he: משקל, it: peso, zh-Hant: 單位重, zh-Hans: 理论重量}
  en: weight, weigh, weighs, mass, how heavy
  it: peso, pesa, peso al metro
  he: משקל, שוקל, שוקלת, משקל למטר
  zh: 重量, 單位重, 多重, 理論重量, 米重
piece_length:
  label: {en: length, he: אורך, it: lunghezza, zh-Hant: 長度}
  means: [length, span]
piece_weight:
  label: {en: weight of that length, he: משקל הקורה, it: peso della barra, zh-Hant: 整支重量, zh-Hans: 整根重量}
section_class:
  label: {en: section class, he: סיווג החתך, it: classe della sezione, zh-Hant: 斷面分類, zh-Hans: 截面类别}
  en: what class, which class, classification, classify, section class
  it: che classe, quale classe, classificazione, classifica
  he: סיווג, איזו דרגה, איזה דרגה, איזה class, מחלקה, קלאס
  zh: 分類, 第幾類, 幾類, 哪一類, 哪類, 類別, 幾級斷面, 幾級截面
  means: [cross_section class]
  hints: [stated_class]
stated_class:
  label: {en: section class, he: סיווג החתך, it: classe della sezione, zh-Hant: 斷面分類, zh-Hans: 截面类别}
  patterns:
    - {match: '(?:class|classe|[ובמ]?(?:דרגה|סיווג|מחלקה)) ?([1-4])(?![.,]\d)', gives: {stated_class: '\1 pcs'}}
    - {match: '第? ?([1-4]) ?類', gives: {stated_class: '\1 pcs'}}
smallest_section:
  label: {en: smallest adequate section, he: הפרופיל הקטן ביותר שמספיק, it: profilo minimo sufficiente, zh-Hant: 足夠的最小型鋼}
  en: lightest, what size beam, what size column, what size steel, which size beam
  it: più leggero, dimensiona*, che putrella, quale putrella, che profilo, quale profilo
  he: הכי קל, הקל ביותר, איזה פרופיל, איזה גודל פרופיל
  zh: 最輕, 選型, 選多大, 要用多大, 用幾號, 用多大號, 選哪個, 選哪種型號, 什麼型號
  means: [minimum rolled_section]
  hints: [dimension rolled_section, needed rolled_section]
  patterns:
    - match: '(?:which|what|quale|che|אי?זה|איזו|哪[種個支款])(?= ?(?:size |פרופיל )?(?:ipe|he[abm])(?![ -]?\d))'

# Axes, supports and restraint.
section_axis:
  label: {en: axis of bending, he: ציר הכפיפה, it: asse di flessione, zh-Hant: 彎曲軸}
strong_axis:
  label: {en: strong axis, he: ציר חזק, it: asse forte, zh-Hant: 強軸}
  en: strong axis, major axis, y axis, y-y, axis y, on edge, strong direction, strong way, bent about the strong axis,
    bent about the major axis, bent about its strong axis, bent about its major axis
  it: asse forte, asse maggiore, asse y, asse principale, di coltello, di costa
  he: ציר חזק, ציר ראשי, ציר y, כיוון חזק
  zh: 強軸, 主軸, y軸, 立放
weak_axis:
  label: {en: weak axis, he: ציר חלש, it: asse debole, zh-Hant: 弱軸}
  any: MzRd, MczRd, MplzRd, MNzRd
  en: weak axis, minor axis, z axis, z-z, axis z, on its side, laid flat, lying flat, flatwise, weak direction,
    weak way, bent about the weak axis, bent about the minor axis, bent about its weak axis, bent about its minor axis
  it: asse debole, asse minore, asse z, di piatto, coricat*, sdraiat*
  he: ציר חלש, ציר משני, ציר z, כיוון חלש, שוכב, שוכבת, בשכיבה
  zh: 弱軸, 次軸, z軸, 平放, 躺著, 橫放, 側放
member_role:
  label: {en: kind of member, he: סוג הרכיב, it: tipo di elemento, zh-Hant: 構件種類}
as_beam:
  label: {en: beam, he: קורה, it: trave, zh-Hant: 梁}
  means: [beam unless compression]
  hints: [span unless height, per_length unless height]
as_column:
  label: {en: column, he: עמוד, it: colonna, zh-Hant: 柱}
  means: [column]
  hints: [height unless span]
member_length:
  label: {en: length, he: אורך, it: lunghezza, zh-Hant: 長度}
  means: [length, height, span]
  hints: [beam, column, cantilever]
height:
  it: alti, alte
  he: גבוה
  zh: 樓高, 層高, 柱高
buckling_length:
  label: {en: buckling length, he: אורך קריסה, it: lunghezza libera di inflessione, zh-Hant: 挫屈長度, zh-Hans: 计算长度}
  any: Lcr, Leff, L0, Lk, KL
  en: buckling length, effective length, critical length, effective height
  it: lunghezza libera di inflessione, lunghezza libera d'inflessione, lunghezza di libera inflessione,
    luce libera di inflessione, lunghezza critica, lunghezza libera, lunghezza efficace, lunghezza di inflessione
  he: אורך קריסה, אורך אפקטיבי, אורך פעיל, גובה קריסה
  zh: 挫屈長度, 屈曲長度, 計算長度, 有效長度
buckling_length_y:
  label: {en: "Lcr,y", he: "Lcr,y", it: "Lcr,y", zh-Hant: "Lcr,y"}
  any: Lcry, L0y, Ly
  means: [buckling_length strong_axis]
buckling_length_z:
  label: {en: "Lcr,z", he: "Lcr,z", it: "Lcr,z", zh-Hant: "Lcr,z"}
  any: Lcrz, L0z, Lz
  means: [buckling_length weak_axis, weak_axis]
length_factor:
  label: {en: length factor k, he: מקדם אורך k, it: coefficiente di vincolo β, zh-Hant: 有效長度係數 k, zh-Hans: 计算长度系数 k}
  symbols: k, β, beta
  means: [buckling_length factor]
end_supports:
  label: {en: supports, he: סמכים, it: vincoli, zh-Hant: 支承條件, zh-Hans: 支座条件}
pinned:
  label: {en: pinned ends, he: קצוות פרקיים, it: estremi incernierati, zh-Hant: 兩端鉸接}
  en: pinned, pin ended, pin pin, hinged, simply supported, simple span, simple supports, two supports,
    pinned top and bottom, pinned both ends, pinned at both ends, pins, between pins, pin jointed, hinges,
    resting on two walls, sits on two walls, sat on padstones
  it: incernierat*, cerniera, cerniere, appoggiat*, due appoggi, semplice appoggio, doppio appoggio,
    cerniera cerniera, su due muri
  he: פרקי, פרקיים, פרקית, שני סמכים, סמכים פשוטים, נשענת, סמיכה פשוטה, דו פרקי, פרקי בשני הקצוות, פרק פרק,
    על שני קירות, מפרקי, מפרקים, פרקי למעלה ולמטה
  zh: 鉸接, 鉸支, 簡支, 兩端鉸接, 兩端鉸支, 兩端簡支, 鉸, 上下鉸接, 銷接
fixed_ends:
  label: {en: fixed or continuous, he: רתום או נמשך, it: incastrata o continua, zh-Hant: 固接或連續}
  en: fixed ends, fixed at, fixed base, base fixed, fixed both ends, fixed fixed, fixed pinned, fixed top and bottom,
    fixed one end, fully fixed, built in, encastre, clamped, continuous beam, two span, three span, sway frame,
    portal frame, fixed at both ends, fixed at each end, fixed at the ends, both ends fixed, ends fixed,
    ends are fixed, fixed in at, moment connections, propped cantilever, top and bottom fixed, bottom fixed,
    fixed at the base, fixed at the bottom, rigid connections, moment connected
  it: incastr*, trave continua, più campate, due campate, tre appoggi, nodi mobili
  he: רתום, רתומה, ריתום, רתומים, קורה נמשכת, שלושה סמכים, רתום בשני הקצוות, קורה רציפה, נמשכת
  zh: 固接, 固支, 剛接, 固定端, 兩端固定, 一端固定, 柱底固定, 底部固定, 下端固定, 柱腳固定, 連續梁, 嵌固, 兩端固接, 兩端剛接, 兩端固支
free_end:
  en: free
  it: libero, libera
  he: חופשי, חופשית, משוחרר
  zh: 自由
# Alone these may mean any support, so they restrain a beam only beside a word that makes them lateral.
held:
  en: held, is held, tied in, stayed
  it: vincolat*, bloccat*, tenuta ferma
  he: תמוכה, תמוך, מוחזקת, מוחזק, תפוס, תפוסה, נתמכת, נתמך, תומך, תומכת, תמיכה, תמיכות, אחוז, אחוזה, תופס, תופסת,
    תופסים, מקבעת, מקבע
  zh: 拉住
laterally:
  en: laterally, sideways, lateral, throughout, full length, whole length, all along, all the way along, continuously,
    fully, the whole way, all the way
  it: lateralmente, laterale, per tutta la lunghezza, su tutta la luce, per tutta la luce, con continuità,
    completamente
  he: צידית, צדית, צידי, לצדדים, לכל האורך, לכל אורכה, לכל אורכו, ברציפות, רציפה, מלאה
  zh: 側向, 全長, 通長, 全程, 完整
cantilever:
  en: free at the top, free top, top free, top is free, free end, fixed free, nothing holding the top,
    nothing at the top, nothing on top holding, loose at the top, not tied at the top, unsupported at the top,
    juts out
  it: libera in sommità, libero in sommità, libera in testa, libero in testa, libera in cima, libero in cima,
    estremo libero, niente in testa, nessun vincolo in testa, svincolat* in testa, libero sopra, libera sopra
  he: חופשי למעלה, קצה חופשי, חופשי בראש, ראש חופשי, לא תפוס למעלה, לא מחובר למעלה, לא מוחזק למעלה, בלי כלום למעלה,
    בולטת מהקיר
  zh: 頂自由, 頂端自由, 頂部自由, 自由端, 一端自由, 上端自由, 完全自由, 頂上懸空, 頂部懸空, 上端懸空, 頂端懸空, 上面懸空, 頂上自由, 上面自由, 頂部無約束, 柱頂無約束, 頂上沒東西拉, 頂上沒拉,
    外伸, 挑出
  means: [fixed_ends free_end]
restrained:
  en: restrained, restraint, braced, bracing, lateral support, laterally supported, laterally restrained,
    laterally braced, lateral restraint, lateral bracing, held laterally, held sideways, side support,
    held by the slab, held by the deck, top flange held, propped sideways, tied to the slab, fixed to the slab,
    fixed to the deck, cast into the slab, holds it sideways, holding it sideways, holds it laterally,
    holds the top flange, restrains, restraining, lateral supports, cannot buckle sideways, restrain, cant roll,
    can't roll, cannot roll, cant twist, can't twist, cannot twist, can't go sideways, supported laterally,
    supported sideways, held from the side
  it: controvent*, ritegno, ritegni, vincolata lateralmente, vincolato lateralmente, vincolo laterale,
    vincoli laterali, trattenut*, bloccata lateralmente, tenuta lateralmente, vincolata dal solaio,
    vincolata dalla soletta, tenuta dal solaio, tenuta dalla soletta, solidale al solaio, solidale alla soletta,
    la tiene di lato, la tiene lateralmente, lo tiene di lato, rompitratta, ritegno laterale, ritegni laterali,
    ritegni torsionali, non può sbandare, non può svergolare, non svergola, tenuta di lato, bloccata di lato
  he: תמיכה צידית, תמיכה צדית, תמיכות צידיות, תמיכות צדיות, נתמכת צידית, נתמך צידית, אחיזה צידית, החזקה צידית, מוקשחת,
    הקשחה צידית, ריסון, מרוסנת, מרוסן, תמיכה אופקית, תמיכה רוחבית, תמוכה צידית, תמוך צידית, מוחזקת צידית, מקובעת לצד,
    מקובע לתקרה, מקובעת לתקרה, מחזיק אותה לצד, תמיכה לצד, חיזוק צידי, חיזוקים צידיים, נתמכת לרוחב, לא יכולה לברוח,
    לא יכולה להסתובב, מוחזקת מהצד, תמוכה מהצד, נתמכת מהצד, תפוסה מהצד
  zh: 側撐, 側向支撐, 側向支承, 側向約束, 側向束制, 側支撐, 約束, 束制, 側向固定, 隅撐, 側向撐, 側向拉住, 撐住側向, 側向有支撐, 側向有撐, 側向拉結, 側向限制, 平面外支撐, 平面外約束, 樓板固定,
    不會側翻, 不會側倒, 側面拉住, 側面撐住, 側向撐住
  is_a: [held]
not_restrained:
  en: unrestrained, unbraced, laterally unsupported, laterally unrestrained, unsupported, free to twist,
    nothing holding the top flange, nothing holds the top flange, nothing on the top flange, nothing holding it,
    nothing holds it, free sideways, free to move sideways, top flange is free, top flange free,
    nothing to stop it twisting, nothing stops it twisting, nothing to stop it rolling, free to roll
  it: libera lateralmente, libera di sbandare, ala compressa libera, ala superiore libera, libera di svergolare,
    niente che la tenga, nulla che la tenga, niente la tiene
  he: חופשית לצדדים, חופשי לצדדים, אגף עליון חופשי, שום דבר לא מחזיק אותה, כלום לא מחזיק אותה, אין מה שיחזיק אותה
  zh: 側向自由, 上翼緣自由, 沒東西拉, 沒有東西拉, 沒東西撐, 側向沒東西
  is_a: [not_held]
floor_deck:
  en: slab, floor slab, deck, decking, metal deck, steel deck, composite deck, planks, joists, purlins, floor
  it: solaio, soletta, solaio collaborante, lamiera grecata, impalcato, arcarecci, getto
  he: תקרה, רצפה, יציקה, פח איסכורית, מרישים, פטות, סיפון
  zh: 樓板, 樓承板, 鋼承板, 壓型鋼板, 浪板, 檁條, 桁條
held_by:
  is_a: [held]
  en: held by, held in place by, held straight by, gripped by
  it: vincolata dal, vincolata dalla, vincolato dal, bloccata dal, bloccata dalla, bloccato dal, tenuta ferma dal,
    tenuta ferma dalla
  he: מוחזקת על ידי, מוחזקת ע"י, מוחזק על ידי, מוחזק ע"י, תפוסה על ידי, תפוסה ע"י, תפוס על ידי
holds_it:
  en: holds it, holding it, holds the beam, holds the flange, grips it, keeps it straight, stops it twisting,
    stops it moving, fixed to it, screwed to it, welded to it, bolted to it, shot fired to it, studded to it
  it: la blocca, lo blocca, la tiene, la bloccano, la tengono, la trattiene, la vincola, la irrigidisce, pioli,
    piolata, tiene l'ala, tiene ferma
  he: מחזיקה אותה, מחזיק אותה, מחזיקים אותה, תופסת אותה, תופס אותה, מקבעת אותה, מקבע אותה, מחוברת אליה, מחובר אליה,
    מעוגנת בה, מחזיקה את האגף, מחזיק את האגף, מחזיקים את האגף
  zh: 焊住, 銲住, 焊牢, 焊死, 固定住, 卡住, 鎖住, 扣住, 栓釘, 剪力釘, 拉住上翼緣, 拉住
beam_carrying:
  is_a: [beam, capacity]
  en: beam holds it, beam holding it, beam is holding it
  it: trave la tiene, putrella la tiene, trave che la tiene
  he: קורה מחזיקה אותה, קורה שמחזיקה אותה, פרופיל מחזיק אותה, פרופיל שמחזיק אותה
held_firm:
  means: [restrained, floor_deck holds_it, held laterally, held flange, held weak_axis, held_by floor_deck]
absent:
  en: removed, taken off, taken out, took off, took out, missing, not yet, yet to be, to come, isn't on, isnt on,
    not on, not in yet, isn't in yet, not fitted, not installed, not fixed, not cast, not poured, comes later,
    goes on later, took the, taken the, take the bracing, cut the bracing, knocked out, dismantled
  it: tolt*, rimoss*, smontat*, manca*, non ancora, ancora da, da montare, non montat*, non gettat*, non c'è,
    non ci sono, levat*
  he: פירקו, פורקה, פורקו, הורידו, הוסרה, הוסרו, חסרה, חסרות, עדיין לא, עוד לא, טרם, לא הותקנה, לא הותקנו, לא הורכבה,
    הורדנו, פירקנו, הוצאנו, הוציאו
  zh: 拆掉, 拆了, 拆除, 還沒, 尚未, 還未, 沒裝, 未裝, 未安裝, 沒做, 沒鋪, 未鋪, 沒澆, 未澆
at_ends:
  en: at the ends, at ends, at the supports, at supports, at both ends, at each end, ends only
  it: agli estremi, agli appoggi, alle estremità, sugli appoggi
  he: בקצוות, בסמכים
  zh: 兩端, 端部, 支座處, 支承處
lateral_buckling:
  label: {en: lateral-torsional buckling, he: קריסה צידית, it: svergolamento, zh-Hant: 側向扭轉挫屈, zh-Hans: 弯扭屈曲}
  any: LTB
  en: lateral torsional buckling, lateral torsional, lateral buckling, buckle sideways, torsional buckling
  it: svergolamento, svergola, svergolare, flesso torsionale, flessotorsionale, instabilità flesso torsionale,
    instabilità flessotorsionale, instabilità laterale, sbandamento laterale, svergolano, svergola
  he: קריסה צידית, קריסה צדית, קריסה צידית בפיתול, קריסת פיתול, קריסה רוחבית
  zh: 側向扭轉挫屈, 側扭挫屈, 側向扭轉屈曲, 彎扭屈曲, 彎扭失穩, 側向失穩, 側向挫屈, 側向屈曲, 側扭, 側向扭轉, 側扭屈曲
lateral_restraint:
  label: {en: lateral restraint, he: תמיכה צידית, it: ritegno laterale, zh-Hant: 側向支撐}
full_restraint:
  label: {en: restrained throughout, he: תמיכה צידית רציפה, it: ritegno laterale continuo, zh-Hant: 全長側撐, zh-Hans: 全长侧向支撑}
  en: ltb prevented, ltb is prevented
  it: svergolamento impedito
  he: קריסה צידית מנועה
  means: [not_lateral_buckling, held_firm unless absent]
midway_restraint:
  label: {en: one restraint midway, he: תמיכה צידית אחת באמצע, it: un ritegno a metà, zh-Hant: 中點一處側撐, zh-Hans: 中点一处侧向支撑}
  means: [held midway, held laterally midway, held midway weak_axis, held midway flange]
no_restraint:
  label: {en: no restraint between the ends, he: ללא תמיכה צידית בין הקצוות, it: nessun ritegno tra gli estremi, zh-Hant: 兩端之間無側撐, zh-Hans: 两端之间无侧向支撑}
  means: [floor_deck not_holds_it, holds_it absent, not_held, held at_ends, not_held midway, held absent,
    held laterally at_ends, held laterally absent, held at_ends flange, held at_ends weak_axis]
every:
  en: every, intervals
  it: ogni
  zh: 每隔
  patterns:
    - match: '(?:כל|每)(?= ?\d)'
restraint_spacing:
  label: {en: restraints every, he: תמיכה צידית כל, it: ritegni ogni, zh-Hant: 側撐間距, zh-Hans: 侧向支撑间距}
  any: Lb
  en: unrestrained length, unbraced length
  he: אורך לא נתמך
  zh: 無支撐長度, 未支撐長度, 無側撐長度
  means: [every, held every, held centres, held distance]
section_only:
  label: {en: cross-section only, he: בדיקת חתך בלבד, it: sola verifica di sezione, zh-Hant: 僅檢核斷面, zh-Hans: 仅验算截面}
  en: section check, cross section check, section only, section resistance, cross section resistance, section capacity,
    ignore buckling, ignoring buckling, buckling aside, no buckling, buckling is prevented, buckling prevented, stub column,
    no buckling check, forget buckling
  it: verifica di sezione, verifica della sezione, solo sezione, sola sezione, solo la sezione, resistenza della sezione,
    resistenza di sezione, trascurando l'instabilità, trascura l'instabilità, senza considerare l'instabilità,
    niente instabilità, instabilità impedita, instabilità a parte, verifica di resistenza
  he: בדיקת חתך, חתך בלבד, רק חתך, רק החתך, תסבולת חתך, להתעלם מקריסה, תתעלם מקריסה, בלי לבדוק קריסה, בלי להתחשב בקריסה, אין קריסה
  zh: 斷面檢核, 截面驗算, 只檢核斷面, 只算斷面, 只看斷面, 只算截面, 只看截面, 只驗算截面, 不考慮挫屈, 不考慮屈曲, 不考慮穩定, 不考慮失穩,
    不計挫屈, 不計穩定, 不算挫屈, 不算穩定, 不管挫屈, 斷面強度, 截面強度, 截面承載力
  patterns:
    - match: '6\.2\.9(?:\.[12])?|6\.2\.4'
load_shape:
  label: {en: kind of load, he: צורת העומס, it: tipo di carico, zh-Hant: 載重型式, zh-Hans: 荷载形式}
midspan_point:
  label: {en: point load at midspan, he: עומס מרוכז באמצע, it: carico concentrato in mezzeria, zh-Hant: 跨中集中載重, zh-Hans: 跨中集中荷载}
  means: [point_load]
  hints: [load midway, midway unless moment held, at_tip]
at_tip:
  en: tip, at the end, on the end
  it: in punta, all'estremità
  he: בקצה
  zh: 末端, 端頭, 梁端
span_point_load:
  label: {en: point load, he: עומס מרוכז, it: carico concentrato, zh-Hant: 集中載重, zh-Hans: 集中荷载}
  means: [point_load]
  hints: [midway, at_tip]
constant_moment:
  label: {en: uniform moment, he: מומנט אחיד, it: momento costante, zh-Hant: 均勻彎矩}
  is_a: [moment]
  en: uniform moment, constant moment, pure bending, equal end moments, uniform bending
  it: momento costante, momento uniforme, flessione pura, flessione uniforme
  he: מומנט אחיד, מומנט קבוע, כפיפה טהורה
  zh: 均勻彎矩, 純彎, 等彎矩, 均布彎矩, 均佈彎矩
several_point_loads:
  label: {en: several point loads, he: כמה עומסים מרוכזים, it: più carichi concentrati, zh-Hant: 多個集中載重, zh-Hans: 多个集中荷载}
  en: third points, quarter points
  it: carichi concentrati, ai terzi
  he: עומסים מרוכזים, כוחות מרוכזים, עומסים נקודתיים
  zh: 三分點
  patterns:
    - match: '(?:two|three|four|several|[2-9]) (?:point|concentrated) loads|[兩三四2-9]個集中'
design_moment:
  label: {en: moment MEd, he: מומנט MEd, it: momento MEd, zh-Hant: 彎矩 MEd}
  means: [moment, bending, moment strong_axis, strong_axis]
minor_moment:
  label: {en: weak-axis moment Mz, he: מומנט בציר החלש Mz, it: momento sull'asse debole Mz, zh-Hant: 弱軸彎矩 Mz}
  any: Mz, MzEd
  means: [moment weak_axis, weak_axis]
moment_factor:
  label: Cm
  any: Cmy, Cmz, CmLT
  patterns:
    - {match: 'cm ?= ?([01](?:[.,]\d+)?)', gives: {moment_factor: '\1 ratio'}}

# Results.
reduced:
  en: reduced, remaining, left
  it: ridotto, residuo, resta, rimane
  he: מופחת, מוקטן, נשאר
  zh: 折減, 剩, 剩餘, 還剩
bending_resistance:
  label: {en: "bending resistance Mc,Rd", he: "תסבולת כפיפה Mc,Rd", it: "momento resistente Mc,Rd", zh-Hant: "彎矩強度 Mc,Rd", zh-Hans: "抗弯承载力 Mc,Rd"}
  any: McRd, MRd, MplRd, MelRd, Mpl, MyRd, MzRd, McyRd, MczRd, MplyRd, MplzRd, MVRd, MyVRd
  means: [bending, moment, bending capacity, moment capacity]
  it: momento resistente
lateral_buckling_resistance:
  label: {en: "lateral-torsional buckling resistance Mb,Rd", he: "תסבולת לקריסה צידית Mb,Rd", it: "resistenza allo svergolamento Mb,Rd", zh-Hant: "側向扭轉挫屈強度 Mb,Rd", zh-Hans: "弯扭屈曲承载力 Mb,Rd"}
  any: MbRd
  means: [lateral_buckling, lateral_buckling capacity]
reduced_moment:
  label: {en: "reduced moment resistance MN,Rd", he: "תסבולת כפיפה מופחתת MN,Rd", it: "momento resistente ridotto MN,Rd", zh-Hant: "折減後彎矩強度 MN,Rd", zh-Hans: "折减后抗弯承载力 MN,Rd"}
  any: MNRd, MNyRd, MNzRd
  means: [reduced moment, reduced bending]
critical_moment:
  label: {en: critical moment Mcr, he: מומנט קריטי Mcr, it: momento critico Mcr, zh-Hant: 臨界彎矩 Mcr}
  any: Mcr
  en: critical moment
  it: momento critico
  he: מומנט קריטי
  zh: 臨界彎矩
shear_resistance:
  any: VcRd, VplRd, Vpl, VzRd
tensile_resistance:
  label: {en: "tension resistance Nt,Rd", he: "תסבולת מתיחה Nt,Rd", it: "resistenza a trazione Nt,Rd", zh-Hant: "拉力強度 Nt,Rd", zh-Hans: "抗拉承载力 Nt,Rd"}
  any: NtRd, NuRd
  means: [tensile_force, tensile_force capacity]
compression_resistance:
  label: {en: compression resistance, he: תסבולת לחיצה, it: resistenza a compressione, zh-Hant: 抗壓強度, zh-Hans: 抗压承载力}
  means: [compression, compression capacity]
buckling_resistance:
  label: {en: "buckling resistance Nb,Rd", he: "תסבולת לקריסה Nb,Rd", it: "resistenza all'instabilità Nb,Rd", zh-Hant: "挫屈強度 Nb,Rd", zh-Hans: "稳定承载力 Nb,Rd"}
  any: NbRd, NbzRd, NbyRd
  means: [buckling, buckling capacity]
squash_resistance:
  label: {en: "section resistance Nc,Rd", he: "תסבולת החתך ללחיצה Nc,Rd", it: "resistenza della sezione Nc,Rd", zh-Hant: "斷面抗壓強度 Nc,Rd", zh-Hans: "截面抗压承载力 Nc,Rd"}
  any: NcRd, NplRd, Npl
  en: squash, squash load
buckling_factor:
  label: {en: reduction factor χ, he: מקדם קריסה χ, it: fattore di riduzione χ, zh-Hant: 折減係數 χ, zh-Hans: 稳定系数 χ}
  any: χ, χLT, χy, χz, chiLT
  symbols: chi
  en: chi, buckling factor, buckling reduction factor, buckling coefficient
  it: coefficiente di instabilità, fattore chi, coefficiente chi
  he: מקדם קריסה, מקדם הקטנה לקריסה
  zh: 穩定係數, 挫屈係數, 挫屈折減係數, 屈曲係數, 屈曲折減係數
  patterns:
    - match: 'chi(?= ?(?:= ?|di |pari a )?0[.,]\d)'
relative_slenderness:
  label: {en: relative slenderness λ, he: תמירות יחסית λ, it: snellezza adimensionale λ, zh-Hant: 無因次細長比 λ, zh-Hans: 正则化长细比 λ}
  any: λ, lambda
  en: slenderness
  it: snellezza
  he: תמירות
  zh: 細長比, 長細比
buckling_curve:
  label: {en: buckling curve, he: עקומת קריסה, it: curva di instabilità, zh-Hant: 挫屈曲線, zh-Hans: 屈曲曲线}
  en: buckling curve, curve
  it: curva, curva di instabilità, curva di stabilità
  he: עקומת קריסה, עקום קריסה, עקומי קריסה, עקומות קריסה
  zh: 曲線, 挫屈曲線, 屈曲曲線, 柱子曲線
  patterns:
    - match: '(?:(?:buckling )?curve|curva(?: di (?:in)?stabilita)?|[ובל]?עקומ[הת]?(?: ה?קריסה)?|(?:挫屈|屈曲)?曲線) ?(a0|[a-d])'
      gives: {buckling_curve: '\1'}
    - {match: '([a-d]) ?類?曲線', gives: {buckling_curve: '\1'}}
imperfection_factor:
  label: {en: imperfection factor α, he: מקדם אי-שלמות α, it: fattore di imperfezione α, zh-Hant: 缺陷係數 α}
  en: imperfection, imperfection factor
  it: imperfezione, fattore di imperfezione, coefficiente di imperfezione
  he: אי שלמות, מקדם אי שלמות, מקדם פגם, אימפרפקציה
  zh: 缺陷係數, 不完美係數, 初始缺陷
  means: [alpha buckling_curve]
max_line_load:
  label: {en: "distributed load, own weight included", he: עומס מפורס כולל משקל עצמי, it: "carico distribuito, peso proprio incluso", zh-Hant: 均佈載重（含自重）, zh-Hans: 均布荷载（含自重）}
max_point_load:
  label: {en: "point load, before own weight", he: עומס מרוכז לפני ניכוי משקל עצמי, it: "carico concentrato, al lordo del peso proprio", zh-Hant: 集中載重（未扣自重）, zh-Hans: 集中荷载（未扣自重）}
section_interaction:
  label: {en: combined forces in the section, he: שילוב הכוחות בחתך, it: sollecitazioni combinate nella sezione, zh-Hant: 斷面組合受力, zh-Hans: 截面组合受力}
member_interaction:
  label: {en: buckling with bending (6.3.3), he: קריסה עם כפיפה (6.3.3), it: instabilità con flessione (6.3.3), zh-Hant: 挫屈與彎矩互制（6.3.3）, zh-Hans: 压弯稳定（6.3.3）}
  patterns:
    - match: '6\.3\.3'
clause_number:
  patterns:
    - match: '6\.[23]\.\d(?:\.\d)?|4\.5\.3(?:\.[23])?|3\.9\.1|3\.10\.2|(?:en ?)?1993-1-[158]|(?:table|tabella|prospetto|[ובל]?טבלה|表) ?[2-6]\.\d'
shear_buckling:
  label: {en: shear buckling of the web, he: קריסת גזירה של הדופן, it: imbozzamento dell'anima a taglio, zh-Hant: 腹板剪力挫屈, zh-Hans: 腹板剪切屈曲}
  en: shear buckling, web buckling
  it: imbozzamento, instabilità a taglio, instabilità per taglio
  he: קריסת גזירה, קריסה בגזירה
  zh: 剪力挫屈, 剪切屈曲, 腹板挫屈, 腹板屈曲
local_buckling:
  en: local buckling
  it: instabilità locale
  he: קריסה מקומית
  zh: 局部挫屈, 局部屈曲, 局部穩定
end_connections:
  label: {en: the connections, he: המחברים, it: i collegamenti, zh-Hant: 接合, zh-Hans: 连接}
not_governing:
  label: {en: does not govern, he: לא קובע, it: non governa, zh-Hant: 非控制值}
