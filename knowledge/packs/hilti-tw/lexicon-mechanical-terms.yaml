# What is said of a mechanical anchor, its hole and its loads.
finish:
  label: {en: finish, he: גימור, it: finitura, zh-Hant: 材質}
zinc_plated:
  label: {en: zinc-plated, he: מגולוון, it: zincato, zh-Hant: 鍍鋅碳鋼}
  en: zinc, zinc plated, galvanised, galvanized, galv, carbon steel, bzp, electroplated
  it: zincato, acciaio al carbonio, elettrozincato
  he: מגולוון, מגולבן, פלדת פחמן, מצופה אבץ
  zh: 鍍鋅, 碳鋼, 電鍍
hot_dip:
  label: {en: hot-dip galvanised, he: גלוון חם, it: zincato a caldo, zh-Hant: 熱浸鍍鋅}
  any: HDG
  en: hot dip, hot dipped, hot dip galvanised, hot dip galvanized, hot dipped galvanised, hot dipped galvanized, sherardised, sherardized
  it: zincato a caldo, zincatura a caldo, sherardizzato
  he: גלוון חם, גילוון חם, מגולוון בחם, טבילה חמה
  zh: 熱浸鍍鋅, 熱鍍鋅, 熱浸鋅, 厚鍍鋅
head:
  label: {en: head, he: ראש, it: testa, zh-Hant: 頭型}
countersunk:
  label: {en: countersunk, he: ראש שקוע, it: testa svasata, zh-Hant: 沉頭}
  en: countersunk, countersink, csk
  it: svasato, svasatura, testa svasata
  he: שקוע, ראש שקוע, שיקוע
  zh: 沉頭, 皿頭, 錐坑
through_set:
  label: {en: through-set, he: התקנה דרך הפלטה, it: passante, zh-Hant: 穿透式}
  en: through set, through setting, through fastening, through fix, through type
  it: passante
  he: דרך הפלטה
  zh: 穿透式, 貫穿式, 穿透型
thread:
  # The length of an anchor is read with its size: after one of these products, or in a size that only HKD has.
  patterns:
    - match: '(?:pass(?:o|iamo|assi|ando) (?:alla |al |all.)|(?:go|going|move|step) up to (?:the |an? |size )|(?:עובר|נעבור|אעבור) ל-?)(8|1[0246]|2[04])(?! ?(?:kn|kg|cm|mm|q|t\b|ton|°|gradi|deg|ס|ק|טון|מעל|anchor|bolt|rod|עוגנ))'
      gives: {thread: '\1 mm'}
    - match: '(?:(?<=hst4 )|(?<=hst4-r )|(?<=hsl4 )|(?<=hsa )|(?<=hda )|(?<=hda-[pt] )|(?<=hkd ))(8|1[026]|20)(?! ?(?:kn|kg|cm|q|t\b|ton|m\b|[x*/,.]\d|x |ס|ק|טון|公|厘|噸|支|根|顆|個|點|pcs|anchor|bolt|point|hanger|tassell|punt[oi]|pendin|עוגנ|נקוד))(?!.*m ?\d)'
      gives: {thread: '\1 mm'}
    - match: '(?:(?<=hst4 )|(?<=hst4-r )|(?<=hsa )|(?<=hsa-[rf] )|(?<=hkd )|(?<=hkd-[se] )|(?<=hkd-[se]r ))m(\d{1,2}) ?(?:x|per|by|על|乘) ?(\d{2,3})(?! ?k)'
      gives: {thread: '\1 mm', bolt_length: '\2 mm'}
    - match: 'm(6|8|1[026]|20) ?[x*] ?((?<!16x)(?<!20x)(?:25|30|40|50)|(?<!20x)65|(?<=20x)80)'
      gives: {thread: '\1 mm', bolt_length: '\2 mm'}
    - match: "(?:(?<=hst4 )|(?<=hsl4 )|(?<=hsa )|(?<=hkd )|(?<=hda )|(?<=-[rptgsef] ))(?:del |dell'|da )(6|8|1[026]|2[04])(?! ?(?:kn|kg|cm|q|t|m ))"
      gives: {thread: '\1 mm'}
name_suffix:
  label: {en: type, he: דגם, it: tipo, zh-Hant: 型號}
  patterns:
    - match: '(?:type|version|variant|model|tipo|versione|variante|modello|[הו]?(?:דגם|גרסה|סוג))[ -]+(?:ה-)?(p|t|g|gr|skr?|r2?|f|sr|er|hf?|af)'
      gives: {name_suffix: '\1'}
    - match: '(?<=the )-?(p|t|b|g|gr|skr?|r2?|f|s|e|sr|er|hf?|c|af?)[ -](?:type|version|variant|model|one)s?'
      gives: {name_suffix: '\1'}
    - match: '(p|t|g|gr|skr?|r2?|f|sr|er|hf|af) ?[型款]'
      gives: {name_suffix: '\1'}
hsl_condition:
  label: {en: condition, he: מצב, it: condizione, zh-Hant: 條件}
  patterns:
    - match: '(?:condition|condizione|[בל]?(?:מצב|תנאי)|條件) ?([ab])'
      gives: {hsl_condition: '\1'}
hsl_case:
  kind: aside
  patterns:
    - match: '(?:case|caso|[בל]?מקרה|案例|情況) ?[12](?![.,]\d| ?(?:kn|t))'
# Whole phrases, so that asking for h_nom cannot take the figure given for h_ef.
stated_nominal_depth:
  is_a: [nominal_embedment]
  label: {en: nominal embedment, he: עומק נומינלי, it: profondità nominale, zh-Hant: 標稱埋深}
  any: hnom
  en: nominal embedment, nominal depth, nominal embedment depth, nominal anchorage depth, nominal setting depth
  it: profondità nominale, infissione nominale, profondità di posa nominale, profondità di ancoraggio nominale, profondità nominale di posa
  he: עומק נומינלי, עומק עיגון נומינלי, עומק החדרה נומינלי, עומק נומינאלי
  zh: 標稱埋深, 名義埋深, 公稱埋深, 標稱埋置深度, 標稱錨固深度, 標稱深度, 標稱埋入深度
  means: [nominal, nominal depth, nominal embedded]
listed_depth:
  label: {en: depth, he: עומק, it: profondità, zh-Hant: 埋深}
shallowest_depth:
  label: {en: shallowest depth, he: העומק הקטן, it: profondità minima, zh-Hant: 最淺埋深}
  any: hnom1, hef1
  en: shallowest embedment, shallowest depth, shallowest setting, shallow embedment, reduced embedment, at minimum embedment, at the minimum embedment
  it: profondità ridotta, alla profondità minima, con la profondità minima
  he: העומק הקטן, העומק הרדוד, בעומק המינימלי
  zh: 最淺埋深, 最淺的埋深, 最淺那檔, 最淺一檔, 最淺檔
middle_depth:
  label: {en: middle depth, he: העומק האמצעי, it: profondità intermedia, zh-Hant: 中間埋深}
  any: hnom2, hef2
  en: middle embedment, middle depth, medium embedment, intermediate embedment
  it: profondità intermedia
  he: העומק האמצעי, עומק ביניים
  zh: 中間埋深, 中間那檔, 中間檔
deepest_depth:
  label: {en: greatest depth, he: העומק הגדול, it: profondità massima, zh-Hant: 最深埋深}
  any: hnom3, hef3
  en: deepest, deepest embedment, deepest setting, full embedment, at maximum embedment, at max embedment, at the maximum embedment
  it: alla profondità massima, con la profondità massima, alla massima profondità
  he: העומק הגדול, הכי עמוק, בעומק המקסימלי, בעומק המרבי
  zh: 最深, 最深埋深, 最深的埋深, 最深那檔
under_40_mm:
  patterns:
    - match: '(?:under|below|less than|<|sotto i|sotto|inferiore a|minore di|meno di|(?:פחות|קטן) מ-?|מתחת ל-?|不到|不足|小於|低於|少於|未滿) ?(?:40 ?(?:mm|מ"?מ|毫米)?|4 ?(?:cm|ס"?מ|公分|厘米))(?! ?(?:kn|kg|cm|%|°))'
effective:
  en: effective
  it: efficace, effettiva, utile
  he: אפקטיבי, יעיל
  zh: 有效
embedment:
  means: [effective depth, effective embedded]
setting_depth:
  label: {en: embedment, he: עומק עיגון, it: profondità di ancoraggio, zh-Hant: 埋深}
  means: [embedded, minimum embedded, maximum embedded, effective depth, standard embedded]
  hints: [depth, shallowest_depth, deepest_depth]
how_deep:
  is_a: [depth]
  en: how deep, what depth, which depth
  it: che profondità, quale profondità, quanto profond*
  he: איזה עומק, כמה עמוק
  zh: 多深
which_embedment:
  is_a: [embedded]
  en: what embedment, which embedment, embedment needed, required embedment, how much embedment
  it: che infissione, quale infissione, che hef, quale hef, quanta infissione
  he: איזה עומק עיגון, איזה עומק אפקטיבי
  zh: 埋多深, 埋深要多少, 埋深至少
least_embedment:
  label: {en: least embedment that passes, he: העומק המזערי שעובר, it: profondità minima sufficiente, zh-Hant: 足夠的最小埋深}
  means: [how_deep, which_embedment]
which_size:
  is_a: [dimension]
  en: what size, which size
  it: che misura, quale misura
  he: איזה גודל, איזו מידה, איזה מידה
  zh: 什麼規格, 什麼尺寸, 多大的, 用多大, 選多大, 多大尺寸, 哪種尺寸
smallest_size:
  hints: [minimum mechanical_anchor, minimum rod, minimum bar]
  means: [minimum what_holds unless thread]
resistance:
  hints: [hst4 thread fire, hst4 thread seismic, hilti thread fire_duration]
  means: [how_much_it_holds unless tension shear, how_much_force unless tension shear unit_conversion weight_per_length]
dead_share:
  patterns:
    - match: '(\d0) ?/ ?(\d0) (?:dead(?: and |/| to |-| )live|permanent[ei](?: e |/)variabil[ei]|קבוע[ /]ו?שימושי)'
      gives: {dead_share: '\1 %', live_share: '\2 %'}
    - match: '(?:dead(?: and |/| to |-| )live(?: split| ratio)?|[靜恆恒]載?[/:]?活載重?比例?) ?(\d0) ?[/:] ?(\d0)'
      gives: {dead_share: '\1 %', live_share: '\2 %'}
    - match: 'half (?:dead|permanent)(?: load)?|metà permanent[ei]|ו?חצי (?:עומס )?קבוע|一半(?:是)?[靜恆恒]載|[靜恆恒]載重?[佔占]?一半|[靜恆恒]載?重?[和與跟、]?活載重?各[佔占]?一?半'
      gives: {dead_share: '50 %'}
    - match: '(?:all|only|purely|entirely) (?:dead|permanent)(?: load)?|(?:dead|permanent) load only|(?:solo|tutto) (?:carico )?permanent[ei]|(?:רק|הכל|הכול) (?:עומס )?קבוע|עומס קבוע בלבד|(?:只有|全是|全部是?|都是|純)[靜恆恒]載'
      gives: {dead_share: '100 %'}
live_share:
  patterns:
    - match: 'half (?:live|variable)(?: load)?|metà variabil[ei]|ו?חצי (?:עומס )?(?:שימושי|משתנה)|一半(?:是)?活載|活載重?[佔占]?一半'
      gives: {live_share: '50 %'}
dead_force:
  label: {en: dead load, he: עומס קבוע, it: carico permanente, zh-Hant: 靜載重, zh-Hans: 恒载}
  means: [dead, dead tension, dead shear]
live_force:
  label: {en: live load, he: עומס שימושי, it: carico variabile, zh-Hant: 活載重, zh-Hans: 活载}
  means: [live, live tension, live shear]
bit:
  zh: 鑽尾
slab_thickness:
  is_a: [slab, thick]
  zh: 板厚, 版厚
setting_data:
  label: {en: setting data, he: נתוני התקנה, it: dati di posa, zh-Hant: 安裝參數}
  en: setting data, setting details, installation data, installation details, installation parameters, install data, setting parameters
  it: dati di posa, parametri di posa, dati di installazione, parametri di installazione
  he: נתוני התקנה, נתוני ההתקנה, פרטי התקנה, פרמטרי התקנה
  zh: 安裝參數, 安裝資料, 安裝數據, 施工參數, 安裝資訊
room_to_set:
  hints: [verdict_wanted thick, verdict_wanted slab, verdict_wanted edge, verdict_wanted centres, verdict_wanted distance, minimum distance, bit_used, hole_as_drilled]
  means: [permitted distance unless tension shear capacity load, permitted edge centres unless tension shear capacity load]
overhead:
  label: {en: overhead, he: קידוח כלפי מעלה, it: sopratesta, zh-Hant: 朝上安裝}
  en: overhead, upwards, upward, ceiling, soffit, underside, drilling up, upside down
  it: sopratesta, sopra testa, a soffitto, soffitto, verso l'alto, intradosso
  he: כלפי מעלה, מעל הראש, מלמטה, בתקרה
  zh: 朝上, 向上, 往上, 倒吊, 仰打, 頂板, 天花, 天花板, 板底, 頭頂
slab:
  he: בתקרה, בתקרה של
hollow_bit:
  label: {en: hollow bit, he: מקדח חלול, it: punta cava, zh-Hant: 空心鑽頭}
  any: TE-CD, TE-YD, HDB
  en: hollow bit, hollow drill, hollow drill bit, vacuum bit, dust extraction bit
  it: punta cava, punta aspirante, punte cave
  he: מקדח חלול, מקדח שואב
  zh: 空心鑽頭, 空心鑽, 中空鑽頭, 吸塵鑽頭
far_apart:
  label: {en: far apart, he: רחוקים זה מזה, it: ben distanziati, zh-Hant: 間距很大}
  en: far apart, well apart, widely spaced, well spaced, miles and miles apart
  it: ben distanziati, molto distanziati, lontani tra loro, distanti tra loro, lontani fra loro
  he: רחוקים זה מזה, רחוקים אחד מהשני, מרוחקים
  zh: 間距很大, 間距夠大, 隔很遠, 隔得很遠, 彼此很遠, 互不影響
  means: [not_neighbour, not_centres]
rebar_spacing:
  label: {en: rebar spacing, he: מרווח הזיון, it: passo dell'armatura, zh-Hant: 鋼筋間距}
  en: rebar spacing, rebar at, rebar every, mesh at, reinforcement at, bars at, bars every, rebar is at, rebar is spaced, rebar spaced, reinforcement spacing
  it: passo armatura, passo dell'armatura, armatura passo, armatura a passo, armatura ogni, ferri ogni, ferri a passo, ferri passo, maglia, interasse armatura, interasse dei ferri
  he: זיון כל, ברזל כל, רשת כל, מרווח הזיון, מרווח הברזל, זיון במרווח, ברזלים כל
  zh: 鋼筋間距, 配筋間距, 鋼筋每, 鋼筋間隔
recommended:
  is_a: [allowable]
  label: {en: recommended, he: מומלץ, it: raccomandato, zh-Hant: 建議值}
  any: Nrec, Vrec
  en: recommended
  it: raccomandato, consigliato
  he: מומלץ
  zh: 建議, 推薦
filling_set:
  label: {en: with the filling set, he: עם סט מילוי, it: con set di riempimento, zh-Hant: 有填充套件}
  en: filling set, filling kit, fill kit, filler set, filling washer, seismic set, dynamic set, gap filled, filled gap, gap is filled
  it: set di riempimento, kit di riempimento, rondella di riempimento, set sismico, set dinamico, gioco riempito
  he: סט מילוי, סט המילוי, ערכת מילוי, ערכת המילוי, דיסקית מילוי
  zh: 填充套件, 填充墊片, 填充墊圈, 填縫套件, 填充組, 填充套裝
not_filling_set:
  label: {en: no filling set, he: בלי סט מילוי, it: senza set di riempimento, zh-Hant: 無填充套件}
  en: unfilled, gap not filled, open gap, gap left open
  it: gioco non riempito
  patterns:
    - match: '(?:filling|filler|seismic) (?:set|kit|washer)s?(?: [a-z'']+){0,4} (?:ran out|run out|out of stock|never came|never arrived)'
    - match: '(?:set|kit) di riempimento(?: [a-zè]+){0,4} (?:finit[oi]|esaurit[oi]|mai arrivat[oi])'
    - match: 'ה?(?:סט|ערכת) ה?מילוי(?: [א-ת]+){0,2} (?:נגמר|אזל|לא הגיע)'
    - match: '填[充縫](?:套件|套裝|墊片|墊圈|組).{0,4}(?:缺貨|沒貨|用完|沒到|沒來)'
    - match: '(?:沒有?|未|不|漏)[^,，。;？?\s]{1,7}填[充縫](?:套件|套裝|墊片|墊圈|組)'
    - match: '(?:didn''?t|never|won''?t|not|haven''?t|hasn''?t|don''?t|aren''?t|forgot|skipped|skipping|left out|no money for)(?: [a-z'']+){0,4} (?:filling|filler|seismic) (?:set|kit|washer)s?'
    - match: '(?:non|niente|dimenticat[oi]|saltato)(?: [a-zàèéìòù'']+){0,4} (?:set|kit|rondell[ae]) di riempimento'
    - match: 'ו?(?:לא|שכחנו|שכחו|ויתרנו|ויתרו)(?: [א-ת]+){0,4} ה?(?:סט|ערכת|דיסקית) ה?מילוי'
    - match: '(?:沒有?|未|不|漏)(?:安?裝|加|配|放|買)(?:上|了)?(?:喜利得)?的?填[充縫](?:套件|套裝|墊片|墊圈|組)'
    - match: '填[充縫](?:套件|套裝|墊片|墊圈|組)(?:都|也|還)?(?:沒有?|未|不|漏)(?:安?裝|加|配|放|買|用)'
    - match: "(?:filling|filler|seismic) (?:set|kit|washer)s? (?:is |was |are |were )?(?:not|isn't|wasn't|missing|omitted|left o(?:ut|ff))"
    - match: "(?:didn'?t|did not|never|won't|not|haven't|forgot to) (?:fit|fitt(?:ed|ing)|install(?:ed|ing)?|us(?:e|ed|ing)) (?:the |a |any )?(?:hilti )?(?:filling|filler|seismic) (?:set|kit|washer)s?"
    - match: "(?:manca(?:no)?|non (?:c'è|(?:ho|abbiamo|hanno) (?:messo|montato|usato))) (?:il |i )?(?:set|kit) di riempimento"
    - match: '(?:set|kit) di riempimento (?:non|assente|mancante)'
    - match: 'ו?(?:חסר|לא (?:שמו|שמנו|התקינו|התקנו|הותקן)) (?:את )?(?:סט|ערכת) ה?מילוי'

fire_duration:
  is_a: [fire]
  label: {en: fire rating, he: עמידות אש, it: resistenza al fuoco, zh-Hant: 防火時效, zh-Hans: 耐火时间}
  means: [fire]
  patterns:
    - match: '(?<!חצי )(?<!\d )(?:ל?שעה(?= (?:ב|של |מול )?(?:שריפה|אש))|(?:(?<=אש )|(?<=אש של )|(?<=שריפה ))ל?שעה(?! ו))'
      gives: {fire_duration: 60 min}
    - match: '(?:rei|r|f)[ -]?(15|30|45|60|90|120|180|240)'
      gives: {fire_duration: '\1 min'}
fire_on_several_faces:
  label: {en: fire on several faces, he: אש מכמה צדדים, it: fuoco su più lati, zh-Hant: 多面受火}
  patterns:
    - match: 'fire (?:on|from) (?:several|both|all|two|three|four|[234]|more than one) (?:face|side)s?'
    - match: '(?:fuoco|incendio) (?:su|da) (?:più|due|tre|quattro|[234]) (?:lati|facce)'
    - match: '[וב]?(?:אש|שריפה) מ-?(?:כמה|שני|שלושה|ארבעה|כל|[234]) ה?צדדים'
    - match: '[多兩雙三四]面受火'
redundant:
  label: {en: redundant fixing, he: עיגון מרובה, it: fissaggio ridondante, zh-Hant: 多冗式緊固, zh-Hans: 冗余紧固}
  en: redundant, redundancy, multiple use, multiple fixing, multiple fastening, multi point, multipoint, non structural
  it: ridondant*, ridondanza, fissaggio multiplo, fissaggi multipli, uso multiplo, non strutturale
  he: מרובה, רב נקודתי, יתירות, רדונדנטי, לא קונסטרוקטיבי
  zh: 多冗, 多冗式, 多冗性, 冗餘, 多點, 非結構, 多冗式緊固, 多冗性緊固, 冗餘緊固, 多點緊固, 多冗性固定
  hints: [fixing_point, per_point, suspended_ceiling hkd unless single]
fixing_point:
  en: point, fixing point, hanger, support point
  it: punto, punti, pendino, pendini
  he: נקודה, נקודות, נקודת, מתלה, מתלים
  zh: 點, 吊點, 固定點, 吊桿
fixing_points:
  label: {en: fixing points, he: נקודות עיגון, it: punti di fissaggio, zh-Hant: 固定點數}
  means: [fixing_point]
own_point_resistance:
  label: {en: the anchor alone, he: העוגן עצמו, it: il solo ancorante, zh-Hant: 錨栓本身抗力}
point_limit:
  label: {en: limit per fixing point, he: מגבלת העומס לנקודה, it: limite per punto di fissaggio, zh-Hant: 每點荷載上限}
  means: [maximum fixing_point, maximum per_point, maximum load per_point]
any_direction_resistance:
  label: {en: "resistance per point, any direction", he: תסבולת לנקודה בכל כיוון, it: "resistenza per punto, in ogni direzione", zh-Hant: 每點抗力（任何方向）}
group_effect:
  label: {en: group effect, he: השפעת הקבוצה, it: effetto di gruppo, zh-Hant: 群錨效應}
spacing_at_min_edge:
  label: {en: spacing needed at that edge distance, he: המרווח הדרוש במרחק זה, it: interasse richiesto a quella distanza, zh-Hant: 該邊距下所需間距}
edge_at_min_spacing:
  label: {en: edge distance needed at that spacing, he: המרחק מהקצה הדרוש במרווח זה, it: distanza dal bordo richiesta con quell'interasse, zh-Hant: 該間距下所需邊距}
spacing_for_edge:
  label: {en: spacing to any neighbour at this edge distance, he: המרווח הדרוש לעוגן שכן במרחק הזה, it: interasse da un eventuale vicino a questa distanza, zh-Hant: 此邊距下與鄰栓所需間距}
edge_for_spacing:
  label: {en: edge distance needed at this spacing, he: המרחק מהקצה הדרוש במרווח הזה, it: distanza dal bordo richiesta con questo interasse, zh-Hant: 此間距下所需邊距}
aci_critical_edge:
  label: {en: critical edge distance c_ac, he: מרחק קריטי מהקצה c_ac, it: distanza critica dal bordo c_ac, zh-Hant: 臨界邊距 c_ac}
condition_a_thickness:
  label: {en: thickness for closer distances (condition A), he: עובי למרחקים קטנים יותר (מצב A), it: spessore per distanze ridotte (condizione A), zh-Hant: 可縮小邊距的厚度（條件 A）}
thin_slab:
  label: {en: thinnest slab at wider distances, he: עובי מזערי במרחקים מוגדלים, it: spessore ridotto con distanze maggiori, zh-Hant: 加大距離時的最薄板厚}
thin_slab_edge_distance:
  label: {en: edge distance in that slab, he: מרחק מהקצה בעובי זה, it: distanza dal bordo con quello spessore, zh-Hant: 該板厚所需邊距}
thin_slab_spacing:
  label: {en: spacing in that slab, he: מרווח בעובי זה, it: interasse con quello spessore, zh-Hant: 該板厚所需間距}
screw_in:
  en: screw in, screwed in, screwing depth, thread engagement, engagement, engage, screw in depth, thread into, screwed into, wind in, wound in
  it: avvitamento, avvitare, avvitata, profondità di avvitamento, avvitat*, avvitarl*, entrare nel filetto
  he: עומק הברגה, עומק ההברגה, להבריג, אורך הברגה, להיכנס בהברגה, נכנס בהברגה, מבריגים, להיכנס בתבריג, המוט צריך להיכנס, הבורג צריך להיכנס
  zh: 旋入, 旋入深度, 鎖入深度, 擰入, 鎖進, 擰進, 旋進, 鎖入, 轉進去, 擰進去
screw_in_depth:
  label: {en: screw-in depth, he: עומק הברגה, it: profondità di avvitamento, zh-Hant: 旋入深度}
  means: [screw_in, screw_in depth, minimum screw_in, maximum screw_in, rod depth, set_in rod hkd, set_in bolt hkd]
min_screw_in:
  label: {en: least screw-in depth, he: עומק הברגה מזערי, it: avvitamento minimo, zh-Hant: 最小旋入深度}
max_screw_in:
  label: {en: greatest screw-in depth, he: עומק הברגה מרבי, it: avvitamento massimo, zh-Hant: 最大旋入深度}
spanner:
  any: torx, TX
  en: allen, allen key, hex key, torx bit, driver bit
  it: brugola, bussola, inserto
  he: אלן, טורקס, ביט
  zh: 套筒, 套筒幾號, 幾號套筒, 套筒多大, 多大套筒, 多大的套筒, 套筒尺寸, 套筒規格, 內六角, 星型, 星形, 梅花, 批頭, 梅花批頭, 梅花頭, 梅花扳手, 梅花起子, 星型批頭
  means: [spanner dimension]
hex_key:
  label: {en: hex key, he: מפתח אלן, it: brugola, zh-Hant: 內六角扳手}
stud_spanner:
  label: {en: socket for the stud, he: בוקסה לראש הבורג, it: bussola per il perno, zh-Hant: 外牙頭套筒}
torx_bit:
  label: {en: Torx bit, he: ביט טורקס, it: inserto Torx, zh-Hant: 星型扳手}
