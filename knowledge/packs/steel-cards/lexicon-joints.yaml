# Plates and welds.
steel_plate:
  kind: subject
  is_a: [steel]
  label: {en: steel plate, he: פח פלדה, it: piastra in acciaio, zh-Hant: 鋼板}
  en: flat bar, flats, steel flat, gusset, gusset plate, splice plate, cover plate, connection plate, end plate,
    flat steel, steel strap, tie plate, flat plate, cleat plate, steel plate
  it: piatto, piatti, fazzoletto, piastra di nodo, lamiera, ferro piatto, barra piatta, piattina,
    piastra in acciaio, piastra di acciaio
  he: פח, פחים, שטוח, פס שטוח, פח חיבור, פח צומת, ברזל שטוח, פס פלדה, פס ברזל
  zh: 扁鋼, 扁鐵, 連接板, 連接鋼板, 節點板, 接合板, 拼接板, 續接板, 隅板
  patterns:
    - match: 'flat(?= \d{2,3} ?x)|(?<=[\dm] )flat'
fin_plate:
  kind: subject
  is_a: [steel_plate]
  label: {en: shear, he: גזירה, it: taglio, zh-Hant: 剪力}
  en: fin plate, shear tab, shear plate
  zh: 剪力板
strut:
  label: {en: compression, he: לחיצה, it: compressione, zh-Hant: 軸壓力}
  means: [column]
as_tie:
  label: {en: tension, he: מתיחה, it: trazione, zh-Hant: 拉力}
  means: [tie]
  hints: [tension]
plate_width:
  label: {en: width or height, he: רוחב או גובה, it: larghezza o altezza, zh-Hant: 寬度或高度}
  any: hp
  symbols: h
  means: [width, height, depth]
  hints: [plate, steel_plate]
plate_length:
  label: {en: length, he: אורך, it: lunghezza, zh-Hant: 長度}
  means: [length]
holed:
  label: {en: with holes, he: עם חורים, it: con fori, zh-Hant: 有孔}
  means: [hole, steel_bolt]
not_holed:
  label: {en: no holes, he: ללא חורים, it: senza fori, zh-Hant: 無孔}
  means: [not_hole, not_steel_bolt]
holes_in_section:
  label: {en: holes in the section, he: חורים בחתך, it: fori nella sezione, zh-Hant: 斷面上的孔數, zh-Hans: 截面上的孔数}
  means: [hole, steel_bolt, thread]
  patterns:
    - match: '(?:one|a single|single|a)(?= (?:\d\d ?(?:mm )?|m\d\d |bolt |central )?hole(?!s))|(?:un|un solo|un unico)(?= foro)|(?<=חור )(?:אחד|יחיד)'
      gives: {holes_in_section: 1 pcs}
    - match: '(?:one|an?|a single|single)(?= m\d\d(?: \d+\.\d)? bolt(?!s))'
      gives: {holes_in_section: 1 pcs}
net:
  en: net
  it: netta, netto
  he: נטו
  zh: 淨
net_section:
  label: {en: the net section, he: החתך נטו, it: sezione netta, zh-Hant: 淨斷面, zh-Hans: 净截面}
  any: VRdnet
  hints: [net]
gross_section:
  label: {en: the gross section, he: החתך המלא, it: sezione lorda, zh-Hant: 全斷面, zh-Hans: 毛截面}
  any: VRdgross
  en: gross
  it: lorda, lordo
  he: ברוטו, חתך מלא
  zh: 毛截面, 全斷面, 總斷面, 毛斷面, 全截面
net_area:
  label: {en: net area, he: שטח נטו, it: area netta, zh-Hant: 淨面積}
  any: Anet, Avnet
  means: [net section_area, net]
net_tension_area:
  label: {en: net area in tension Ant, he: שטח נטו במתיחה Ant, it: area netta a trazione Ant, zh-Hant: 受拉淨面積 Ant}
  any: Ant
  means: [tensile_force, tensile_force area, tensile_force net area]
net_shear_area:
  label: {en: net area in shear Anv, he: שטח נטו בגזירה Anv, it: area netta a taglio Anv, zh-Hant: 受剪淨面積 Anv}
  any: Anv
  means: [shear, shear area, shear net area, shear_area]
block_tearing:
  label: {en: block tearing, he: גזירה בגוש, it: rottura a blocco, zh-Hant: 塊狀剪力, zh-Hans: 块状撕裂}
  any: Veff, VeffRd, Veff1, Veff2, Veff1Rd, Veff2Rd
  en: block tearing, block shear, block tear, block failure, block tear out, block rupture
  it: rottura a blocco, taglio a blocco, strappo a blocco, tranciamento a blocco, rottura per blocco, block shear,
    block tearing, lacerazione a blocco
  he: גזירה בגוש, גזירת גוש, גוש גזירה, קריעת גוש, קריעה בגוש, גזירת בלוק, קריעת בלוק
  zh: 塊狀剪力, 塊狀撕裂, 塊剪, 塊狀剪切, 塊狀破壞, 塊體撕裂, 塊狀拉剪, 區塊剪力, 塊撕裂
group_loading:
  label: {en: loading, he: אופי העמיסה, it: tipo di carico, zh-Hant: 受力方式}
concentric:
  label: {en: concentric load, he: עומס צנטרי, it: carico centrato, zh-Hant: 同心受力}
  en: concentric*, centric, centred, centered
  it: centrato, centrata, concentric*, baricentric*
  he: צנטרי, צנטרית, קונצנטרי, מרכזי, ממורכז
  zh: 同心, 軸心受力, 中心受力, 對中
symmetric:
  en: symmetric*
  it: simmetric*
  he: סימטרי, סימטרית
  zh: 對稱

fillet_weld:
  kind: subject
  is_a: [steel]
  label: {en: fillet weld, he: ריתוך מילאת, it: cordone d'angolo, zh-Hant: 填角銲, zh-Hans: 角焊缝}
  en: weld, fillet, fillet weld
  it: saldatura, cordone, cordone d'angolo, cordoni d'angolo, saldatura d'angolo, saldature d'angolo, cordone di saldatura
  he: ריתוך, ריתוכים, ריתוכי, ריתוך מילאת, ריתוך מלאט, ריתוך פינה, ריתוכי פינה, ריתוך פינתי, ריתוך זווית, מילאת, מלאט, תפר, תפרי, תפרים
  zh: 銲道, 焊道, 焊縫, 銲縫, 填角銲, 填角焊, 角焊縫, 角銲, 角焊, 銲, 焊, 貼角焊
  patterns:
    - match: '(?:fillet(?: weld)?|weld|cordon[ei](?: d.angolo)?|saldatura)(?: da)? (\d{1,2}) ?x ?\1(?: ?mm)?'
      gives: {weld_leg: '\1 mm'}
    - match: '(\d{1,2}) ?x ?\1(?: ?mm)? fillet'
      gives: {weld_leg: '\1 mm'}
welded:
  en: welded, welded ends, welding, weld together
  it: saldato, saldata, saldati, saldate, saldo, saldare, saldiamo, saldando
  he: מרותך, מרותכת, מרותכים, מרתך, מרתכים, לרתך
  zh: 銲接, 焊接
other_weld:
  kind: subject
  is_a: [fillet_weld]
  label: {en: a weld other than a fillet, he: ריתוך שאינו ריתוך מילאת, it: una saldatura diversa dal cordone d'angolo, zh-Hant: 填角銲以外的銲道, zh-Hans: 角焊缝以外的焊缝}
  any: CJP, PJP
  en: butt weld, groove weld, plug weld, spot weld, full penetration, partial penetration, tack weld, tacked
  it: testa a testa, completa penetrazione, piena penetrazione, parziale penetrazione, saldatura di testa, saldatura a punti
  he: ריתוך השקה, ריתוך קצה לקצה, חדירה מלאה, חדירה חלקית, ריתוך נקודתי
  zh: 對接焊, 對接銲, 對接焊縫, 開槽銲, 坡口焊, 全滲透, 全熔透, 半滲透, 塞焊, 塞銲, 點焊, 點銲
weld_defect:
  label: {en: a defective weld, he: ריתוך פגום, it: una saldatura difettosa, zh-Hant: 有缺陷的銲道, zh-Hans: 有缺陷的焊缝}
  en: porosity, porous, undercut, pinholes, blowholes, slag, lack of fusion, root gap, gap between the plates,
    gap between the parts, poor fit up, full of holes, full of bubbles, bubbles, bird poo, pigeon droppings, cold lap,
    crater
  it: porosità, soffiature, incisioni marginali, scoria, incollatura, cricca, cricche, bolle, piena di buchi,
    pieno di buchi, bucherellat*, gioco tra i pezzi, luce tra le piastre, cacca di piccione, soffiat*
  he: נקבוביות, נקבובי, בועות, סיגים, חוסר התכה, מלא חורים, חורים קטנים, רווח בין הפחים, מרווח בין הפחים, פורוזיטי,
    שלקה
  zh: 氣孔, 咬邊, 夾渣, 未熔合, 銲蝕, 虛焊, 砂眼, 沙眼, 蜂窩, 未焊透, 沒焊透, 焊瘤, 根部間隙, 小孔, 小洞
lever_arm:
  en: lever arm
  it: braccio di leva
  he: זרוע
  zh: 力臂
  label: {en: a load on a lever arm, he: עומס בזרוע, it: un carico con braccio di leva, zh-Hant: 有力臂的載重, zh-Hans: 有力臂的荷载}
weld_throat:
  label: {en: throat a, he: גרון a, it: gola a, zh-Hant: 喉厚 a, zh-Hans: 焊喉 a}
  symbols: a
  en: throat, throat thickness, throat size
  it: gola, altezza di gola, sezione di gola, spessore di gola
  he: גרון, עובי גרון
  zh: 喉厚, 焊喉, 銲喉, 喉深, 有效厚度, 計算厚度, 喉部, 有效喉厚
leg_word:
  any: hf
  symbols: z
  en: leg, leg length, leg size
  it: lato, cateto
  he: רגל, עובי רוחבי, שוק, אורך רגל
  zh: 腳長, 焊腳, 銲腳, 焊腳尺寸, 焊腳高度, 焊高, 銲腳長, 焊腳高
  patterns:
    - {match: '焊腳(?:只|才)?(?:焊|有)?了? ?(\d{1,2}) ?個', gives: {weld_leg: '\1 mm'}}
    - {match: '(\d{1,2}) ?個(?=的角焊縫)', gives: {weld_leg: '\1 mm'}}
weld_leg:
  label: {en: leg, he: רגל, it: lato, zh-Hant: 腳長, zh-Hans: 焊脚}
  means: [leg_word, fillet_weld unless weld_throat leg_word]
  hints: [fillet_weld, dimension]
  patterns:
    # On mainland sites 个 stands for millimetres.
    - {match: '[焊銲](?:腳|高|縫)(?:尺寸|高度?)?是? ?(\d{1,2}) ?個', gives: {weld_leg: '\1 mm'}}
    - {match: '(\d{1,2}) ?個的?(?:[焊銲]腳|焊高)', gives: {weld_leg: '\1 mm'}}
weld_length:
  label: {en: length, he: אורך, it: lunghezza, zh-Hant: 長度}
  means: [length]
  hints: [fillet_weld, weld_runs]
effective:
  en: effective
  it: efficace, utile
  he: אפקטיבי, יעיל
  zh: 有效
effective_length:
  label: {en: effective length, he: אורך אפקטיבי, it: lunghezza efficace, zh-Hant: 有效長度}
  any: lw
  means: [buckling_length, effective, effective length]
total_length:
  label: {en: length in all, he: אורך כולל, it: lunghezza complessiva, zh-Hant: 總長}
  means: [whole_group length, whole_group buckling_length]
weld_runs:
  label: {en: runs, he: מספר תפרים, it: numero di cordoni, zh-Hant: 銲道數, zh-Hans: 焊缝条数}
  en: run, bead, seam, line of weld, lines of weld
  means: [fillet_weld, side]
  patterns:
    - match: '([2-4])(?= ?x ?\d{2,4}(?: ?[mc]m)? (?:long|runs?|welds?|fillets?))'
      gives: {weld_runs: '\1 pcs'}
    - match: '[兩2][條道]'
      gives: {weld_runs: 2 pcs}
    - match: '[四4][條道]'
      gives: {weld_runs: 4 pcs}
  it: tratti
  he: פסים, פסי ריתוך, קווי ריתוך
welded_both_sides:
  label: {en: on both sides, he: משני הצדדים, it: sui due lati, zh-Hant: 雙面}
  en: both sides, each side, either side, double sided, double fillet, down both sides, on both faces, both faces,
    front and back, two sides
  it: entrambi i lati, due lati, ambo i lati, per lato, per parte, doppio cordone, da entrambe le parti,
    da tutte e due le parti, su entrambe le facce
  he: משני הצדדים, בשני הצדדים, משני צדדים, מכל צד, דו צדדי, שני צדדים, שני הצדדים, משתי הפאות
  zh: 雙面, 兩面, 兩邊各一條, 兩側各一條, 兩邊各一道, 兩側各一道, 雙側, 雙邊, 兩邊都焊, 兩側都焊, 兩面焊
  means: [both_sides]
all_runs:
  label: {en: all runs, he: כל התפרים, it: tutti i cordoni, zh-Hant: 全部銲道, zh-Hans: 全部焊缝}
per_run:
  label: {en: each run, he: לכל תפר, it: per cordone, zh-Hant: 每道, zh-Hans: 每条}
lap_joint:
  label: {en: lap joint, he: חיבור חפייה, it: giunto a sovrapposizione, zh-Hant: 搭接}
  en: lap, lapped, lap joint, single lap, overlap
  it: sovrapposizione, sovrappost*
  he: חפייה, חפיפה, חפיה
  zh: 搭接, 疊接
directional_method:
  label: {en: directional method, he: שיטת הכיוונים, it: metodo direzionale, zh-Hant: 方向法}
  en: directional, directional method
  it: direzionale, metodo direzionale
  he: שיטת הכיוונים, שיטה כיוונית, שיטת כיוונים
  zh: 方向法, 方向性方法, 分向法, 定向法, 應力分量法
not_directional_method:
  label: {en: simplified method, he: השיטה המפושטת, it: metodo semplificato, zh-Hant: 簡化法}
  en: simplified, simplified method
  it: semplificato, metodo semplificato
  he: מפושטת, שיטה מפושטת, שיטה פשוטה
  zh: 簡化法, 簡化方法
weld_load_direction:
  label: {en: direction of the load, he: כיוון הכוח, it: direzione del carico, zh-Hant: 受力方向}
along_weld:
  label: {en: load along the weld, he: כוח לאורך התפר, it: carico parallelo al cordone, zh-Hant: 平行銲道受力, zh-Hans: 平行焊缝受力}
  en: side fillet, side weld
  it: cordoni laterali
  zh: 側面角焊縫, 側焊縫
  means: [along_load, parallel]
across_weld:
  label: {en: load across the weld, he: כוח בניצב לתפר, it: carico trasversale al cordone, zh-Hant: 垂直銲道受力, zh-Hans: 垂直焊缝受力}
  en: end fillet, end weld
  it: frontale
  zh: 正面角焊縫, 端焊縫
  means: [across_load, towards]
sigma_perp:
  label: σ⊥
  any: σ⊥, sigma⊥, σperp, sigmaperp, sigmaperpendicular, sigmaperpendicolare, sigmaortogonale, σ┴, σ丄, σ, sigma
  he: סיגמא, סיגמה, סיגמא ניצב, סיגמה ניצב
  zh: 正應力, σ垂直
tau_perp:
  label: τ⊥
  any: τ⊥, tau⊥, τperp, tauperp, tauperpendicular, tauperpendicolare, tauortogonale, τ┴, τ丄
  he: טאו ניצב
  zh: 垂直剪應力, τ垂直
tau_parallel:
  label: τ∥
  any: τ∥, tau∥, τ‖, τ||, tau||, τ//, tau//, τpar, taupar, tauparallel, τparallel, tauparallela, tauparallelo, τII
  he: טאו מקביל
  zh: 平行剪應力, τ平行
equivalent_stress:
  label: {en: equivalent stress, he: מאמץ שקול, it: tensione equivalente, zh-Hant: 等效應力, zh-Hans: 折算应力}
  en: equivalent stress, von mises
  it: tensione equivalente, tensione ideale
  he: מאמץ שקול
  zh: 等效應力, 折算應力, 合成應力
equivalent_stress_limit:
  label: {en: limit of the equivalent stress, he: גבול המאמץ השקול, it: limite della tensione equivalente, zh-Hant: 等效應力上限, zh-Hans: 折算应力限值}
normal_stress_limit:
  label: {en: limit of σ⊥, he: גבול σ⊥, it: limite di σ⊥, zh-Hant: σ⊥ 上限}
correlation_factor:
  label: βw
  any: βw, betaw
  en: correlation factor, correlation
  it: coefficiente di correlazione, fattore di correlazione
  he: קורלציה, מקדם קורלציה, בטא w, מקדם מתאם
  zh: 相關係數
weld_resistance:
  label: {en: weld resistance, he: תסבולת הריתוך, it: resistenza della saldatura, zh-Hant: 銲道強度, zh-Hans: 焊缝承载力}
  any: FwRd
  means: [fillet_weld capacity]
weld_resistance_per_length:
  label: {en: "resistance per length Fw,Rd", he: "תסבולת ליחידת אורך Fw,Rd", it: "resistenza per unità di lunghezza Fw,Rd", zh-Hant: "單位長度強度 Fw,Rd", zh-Hans: "单位长度承载力 Fw,Rd"}
weld_strength:
  label: {en: "design strength of the weld fvw,d", he: "חוזק התכן של הריתוך fvw,d", it: "resistenza di progetto fvw,d", zh-Hant: "銲道設計強度 fvw,d", zh-Hans: "焊缝强度设计值 fvw,d"}
  any: fvwd, fvw
  means: [fillet_weld design shear capacity]
weld_parent_strength:
  label: {en: fu for the weld, he: fu לריתוך, it: fu per la saldatura, zh-Hant: 銲道採用的 fu}
  means: [ultimate_strength fillet_weld, ultimate_strength welded]
weld_length_needed:
  label: {en: overall length needed, he: אורך התפר הדרוש, it: lunghezza totale necessaria, zh-Hant: 所需銲道長度, zh-Hans: 所需焊缝长度}
  means: [needed length, minimum length, minimum buckling_length]
  hints: [length]
  en: shortest, how much weld, what length of weld
  it: più corto, quanto lungo, quanto lunghi, quanto lunga, fare lungo, fare lunghi, quanta saldatura, quanto cordone,
    che lunghezza
  he: הכי קצר, הקצר ביותר, כמה ריתוך צריך, כמה ריתוך לעשות, כמה לרתך, איזה אורך, כמה אורך
  zh: 最短, 焊多長, 銲多長, 要多長
throat_needed:
  label: {en: throat needed, he: הגרון הדרוש, it: gola necessaria, zh-Hant: 所需喉厚, zh-Hans: 所需焊喉}
  en: throat of a, throat of an, throat for a, throat for an, throat on a, throat on an, what throat
  it: gola di un, gola ha un, che gola, quale gola
  he: הגרון של, מה הגרון, איזה גרון
  zh: 喉厚多少, 喉厚是多少, 焊喉多少, 焊喉是多少
  means: [needed weld_throat, minimum weld_throat, weld_throat,
    minimum fillet_weld unless weld_throat leg_word length distance, minimum fillet_weld capacity,
    dimension fillet_weld capacity]
  hints: [dimension]
leg_needed:
  label: {en: leg needed, he: הרגל הדרושה, it: lato necessario, zh-Hant: 所需腳長, zh-Hans: 所需焊脚}
  en: what leg, leg for a, leg for an, leg of a, leg of an
  it: che lato, quale lato
  he: איזו רגל, איזה רגל, מה הרגל
  means: [needed leg_word, leg_word]
weld_size_allowed:
  label: {en: least size, he: מידה מזערית, it: dimensione minima, zh-Hant: 最小尺寸}
  hints: [verdict_wanted, permitted]
  en: does it count, too small, too short
  it: troppo piccol*, troppo cort*
  he: נחשב, זה מותר, קטן מדי, קצר מדי
  zh: 算數, 太小, 太短, 合規, 達標, 符合規範
min_throat:
  label: {en: least throat, he: גרון מזערי, it: gola minima, zh-Hant: 最小喉厚, zh-Hans: 最小焊喉}
min_weld_length:
  label: {en: least effective length, he: אורך אפקטיבי מזערי, it: lunghezza efficace minima, zh-Hant: 最小有效長度}
joined_parts:
  label: {en: the parts joined, he: החלקים המחוברים, it: le parti collegate, zh-Hant: 母材}
