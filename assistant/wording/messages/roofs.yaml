# Timber and light steel roofs.
ask.span:
  en: What is the span?
  he: מה המפתח?
  it: Qual è la luce?
  zh-Hant: 跨距是多少？
  zh-Hans: 跨度是多少？
ask.nominal_width:
  en: What is the timber's section, such as 5x15 cm or 45x145 mm?
  he: מה חתך העץ? למשל 5x15 ס"מ או 45x145 מ"מ.
  it: Qual è la sezione del legno? Per esempio 5x15 cm o 45x145 mm.
  zh-Hant: 木料斷面是多少？例如 5x15 cm 或 45x145 mm。
  zh-Hans: 木料截面是多少？例如 5x15 cm 或 45x145 mm。
ask.slope:
  en: What is the roof's slope, in % or degrees?
  he: מה שיפוע הגג, באחוזים או במעלות?
  it: Qual è la pendenza, in % o in gradi?
  zh-Hant: 屋頂坡度是多少（% 或度）？
ask.dead_load:
  en: What is the dead load on top, in kg/m²?
  he: מה העומס הקבוע העליון, בק"ג/מ"ר?
  it: Qual è il permanente sopra, in kg/m²?
  zh-Hant: 上部靜載重是多少 kg/m²？
  zh-Hans: 上部恒载是多少 kg/m²？
ask.dead_line_load:
  en: 'What are the loads: dead and live on top, and dead on the bottom chord? Say kg/m or kg/m².'
  he: 'מה העומסים: קבוע ומשתנה למעלה, וקבוע על הקורה התחתונה? ציינו ק"ג/מ"א או ק"ג/מ"ר.'
  it: 'Quali sono i carichi: permanente e variabile sopra, e permanente sulla catena? Indica kg/m o kg/m².'
  zh-Hant: 載重是多少：上弦靜載、活載與下弦靜載？請註明 kg/m 或 kg/m²。
  zh-Hans: 荷载是多少：上弦恒载、活载与下弦恒载？请注明 kg/m 或 kg/m²。
ask.bottom_load:
  en: What is the dead load on the bottom chord (the ceiling), in kg/m²? 0 if none.
  he: מה העומס הקבוע על הקורה התחתונה (התקרה), בק"ג/מ"ר? 0 אם אין.
  it: Qual è il permanente sulla catena (il soffitto), in kg/m²? 0 se non c'è.
  zh-Hant: 下弦（天花板）靜載重是多少 kg/m²？沒有請填 0。
  zh-Hans: 下弦（吊顶）恒载是多少 kg/m²？没有请填 0。
ask.bottom_line_load:
  en: What is the dead load on the bottom chord, in kg/m? 0 if none.
  he: מה העומס הקבוע על הקורה התחתונה, בק"ג/מ"א? 0 אם אין.
  it: Qual è il permanente sulla catena, in kg/m? 0 se non c'è.
  zh-Hant: 下弦靜載重是多少 kg/m？沒有請填 0。
  zh-Hans: 下弦恒载是多少 kg/m？没有请填 0。
ask.extra_load:
  en: How much does that add, in kg/m² of roof? 0 if it is already in the dead load. A point load, such as a tank, needs the engineer.
  he: כמה משקל זה מוסיף, בק"ג/מ"ר גג? 0 אם הוא כבר בעומס הקבוע. עומס נקודתי, כמו דוד, מצריך מהנדס.
  it: Quanto peso aggiunge, in kg/m² di tetto? 0 se è già nel permanente. Un carico concentrato, come un serbatoio, richiede il progettista.
  zh-Hant: 它增加多少重量（kg/m²）？已含在靜載重內請填 0。水塔等集中載重須洽工程師。
  zh-Hans: 它增加多少重量（kg/m²）？已含在恒载内请填 0。水箱等集中荷载须咨询工程师。
ask.snow_load:
  en: What is the snow load, in kg/m²? 0 if it is already in the live load.
  he: מה עומס השלג, בק"ג/מ"ר? 0 אם הוא כבר בעומס המשתנה.
  it: Qual è il carico di neve, in kg/m²? 0 se è già nel variabile.
  zh-Hant: 雪載重是多少 kg/m²？已含在活載重內請填 0。
  zh-Hans: 雪荷载是多少 kg/m²？已含在活载内请填 0。
ask.allowed_axial_force:
  en: What axial force is allowed in this member? The book does not cover buckling, so it must come from the designer.
  he: מה הכוח הצירי המותר ברכיב? הספר אינו מכסה קריסה, ולכן צריך לקבל אותו מהמתכנן.
  it: Qual è lo sforzo assiale ammissibile dell'asta? Il libro non copre l'instabilità, quindi deve darlo il progettista.
  zh-Hant: 此桿件的容許軸力是多少？書中未涵蓋挫屈，須由設計者提供。
  zh-Hans: 该杆件的允许轴力是多少？书中未涵盖失稳，须由设计者提供。
ask.tiles_per_m2:
  en: How many tiles per m²? The book does not say; their maker does.
  he: כמה רעפים למ"ר? הנתון אינו בספר; היצרן מוסר אותו.
  it: Quante tegole al m²? Il libro non lo dice; lo indica il produttore.
  zh-Hant: 每平方公尺用幾片瓦？書中沒有，請看廠商資料。
  zh-Hans: 每平方米用几片瓦？书中没有，请看厂家资料。
ask.plan_area:
  en: What is the roof's size on plan, eaves included?
  he: מה מידות הגג בהיטל, כולל הבליטות?
  it: Quali sono le misure del tetto in pianta, sporti compresi?
  zh-Hant: 屋頂的水平投影尺寸（含出簷）是多少？
ask.sealed:
  en: Is the plywood waterproofed?
  he: יש איטום על הלבידה?
  it: Il tavolato è impermeabilizzato?
  zh-Hant: 夾板上有做防水層嗎？
  zh-Hans: 胶合板上做防水层了吗？
ask.plywood_deck:
  en: Is the waterproofing laid on plywood or OSB?
  he: האיטום מונח על לבידה או OSB?
  it: La guaina è posata su compensato o OSB?
  zh-Hant: 防水層是鋪在夾板或 OSB 上嗎？
  zh-Hans: 防水层是铺在胶合板或 OSB 上吗？
roof.real_size:
  en: real size {width}×{depth} mm
  he: בפועל {width}×{depth} מ"מ
  it: reale {width}×{depth} mm
  zh-Hant: 實際 {width}×{depth} mm
roof.loads_excluded:
  en: Wind, snow, tanks and the 90 kg person are not included.
  he: לא כולל רוח, שלג, מיכלים ואדם של 90 ק"ג.
  it: Esclusi vento, neve, serbatoi e la persona di 90 kg.
  zh-Hant: 未含風、雪、水塔及 90 kg 人員。
  zh-Hans: 未含风、雪、水箱及 90 kg 人员。
roof.loads_excluded_but_snow:
  en: Wind, tanks and the 90 kg person are not included.
  he: לא כולל רוח, מיכלים ואדם של 90 ק"ג.
  it: Esclusi vento, serbatoi e la persona di 90 kg.
  zh-Hant: 未含風、水塔及 90 kg 人員。
  zh-Hans: 未含风、水箱及 90 kg 人员。
roof.person_overstresses:
  en: That person at midspan would give {stress}, above the allowed stress.
  he: אדם כזה באמצע המפתח ייתן {stress}, מעל המאמץ המותר.
  it: Quella persona in mezzeria darebbe {stress}, oltre l'ammissibile.
  zh-Hant: 該人員站在跨中時應力為 {stress}，超過容許值。
  zh-Hans: 该人员站在跨中时应力为 {stress}，超过允许值。
roof.doubling_fails:
  en: With a long-term factor of 2 in place of 1.875, deflection would be {deflection}, over the limit.
  he: עם מקדם 2 לטווח ארוך במקום 1.875, השקיעה תהיה {deflection}, מעל המותר.
  it: Con coefficiente a lungo termine 2 anziché 1,875 la freccia sarebbe {deflection}, oltre il limite.
  zh-Hant: 長期係數若取 2 而非 1.875，撓度為 {deflection}，將超限。
roof.doubling_shortens:
  en: 'With a long-term factor of 2 in place of 1.875: {span}.'
  he: 'עם מקדם 2 לטווח ארוך במקום 1.875: {span}.'
  it: 'Con coefficiente a lungo termine 2 anziché 1,875: {span}.'
  zh-Hant: 長期係數若取 2 而非 1.875，則為 {span}。
roof.no_section_passes:
  en: No section in the book passes, up to {largest} cm. Ask the responsible engineer.
  he: אף חתך שבספר אינו עובר, עד {largest} ס"מ. פנו למהנדס האחראי.
  it: Nessuna sezione del libro è verificata, fino a {largest} cm. Chiedi al progettista.
  zh-Hant: 書中斷面（最大 {largest} cm）都無法通過，請洽工程師。
  zh-Hans: 书中截面（最大 {largest} cm）都无法通过，请咨询工程师。
roof.spacing_needs_area_loads:
  en: To find a spacing I need the loads per m² of roof, not per metre.
  he: כדי למצוא מרווח דרושים עומסים למ"ר גג, לא למטר אורך.
  it: Per trovare l'interasse servono i carichi al m², non al metro.
  zh-Hant: 求間距須用每平方公尺的載重，而非線載重。
  zh-Hans: 求间距须用每平方米的荷载，而非线荷载。
roof.limit_too_loose:
  en: The book allows no more deflection than L/{ratio}.
  he: הספר אינו מתיר שקיעה גדולה מ-L/{ratio}.
  it: Il libro non ammette frecce oltre L/{ratio}.
  zh-Hant: 書中不允許撓度超過 L/{ratio}。
roof.span_too_long:
  en: 'That is outside the source: it covers such trusses up to a span of {limit}.'
  he: 'זה מחוץ לתחום המקור: הוא מכסה אגדים כאלה עד מפתח של {limit}.'
  it: 'Fuori dal campo della fonte: copre queste capriate fino a {limit} di luce.'
  zh-Hant: 超出資料範圍：此類桁架的跨距以 {limit} 為限。
  zh-Hans: 超出资料范围：此类屋架的跨度以 {limit} 为限。
roof.truss_too_flat:
  en: A duo-pitch truss flatter than {limit} is outside this method.
  he: אגד דו-שיפועי שטוח מ-{limit} הוא מחוץ לתחום השיטה.
  it: Una capriata a due falde sotto i {limit} è fuori da questo metodo.
  zh-Hant: 傾角小於 {limit} 的雙坡桁架不適用此方法。
roof.truss_deflection:
  en: 'I can''t give a truss''s deflection: the book leaves it to dedicated software, and gives only the limit, L/300.'
  he: 'לא אוכל לחשב שקיעת אגד: לפי הספר נדרשת תוכנה ייעודית, והוא נותן רק את הגבול, L/300.'
  it: 'Non posso calcolare la freccia di una capriata: il libro rimanda a un software dedicato e dà solo il limite, L/300.'
  zh-Hant: 無法計算桁架撓度：書中指出須用專用軟體，只提供限值 L/300。
  zh-Hans: 无法计算屋架挠度：书中指出须用专用软件，只给出限值 L/300。
roof.moments_of_fink_only:
  en: I have chord-moment coefficients only for the Fink (W) truss. For this shape I can give the axial forces.
  he: יש לי מקדמי מומנט רק לאגד W (פינק). לצורה הזו אוכל לתת את הכוחות הציריים.
  it: Ho i coefficienti dei momenti solo per la capriata Fink (a W). Per questa forma posso dare gli sforzi assiali.
  zh-Hant: 只有芬克式（W 形）桁架的弦桿彎矩係數；此形式只能提供軸力。
roof.factored:
  en: 'Design values: dead × 1.4, live × 1.6.'
  he: 'ערכי תכן: קבוע × 1.4, משתנה × 1.6.'
  it: 'Valori di progetto: permanente × 1,4, variabile × 1,6.'
  zh-Hant: 設計值：靜載 × 1.4，活載 × 1.6。
  zh-Hans: 设计值：恒载 × 1.4，活载 × 1.6。
roof.unfactored:
  en: 'Unfactored: these are not design values.'
  he: 'ללא מקדמי עומס: אלה אינם ערכי תכן.'
  it: 'Non fattorizzati: non sono valori di progetto.'
  zh-Hant: 未乘載重係數，不是設計值。
  zh-Hans: 未乘分项系数，不是设计值。
roof.panels:
  en: 'equal panels: {top} on top, {bottom} below'
  he: 'שדות שווים: {top} למעלה, {bottom} למטה'
  it: 'campi uguali: {top} sopra, {bottom} sotto'
  zh-Hant: 等分節間：上弦 {top}、下弦 {bottom}
roof.buckling_not_covered:
  en: 'The book gives no allowed compression for timber: it depends on buckling, which it does not cover.'
  he: 'הספר אינו נותן לחיצה מותרת לעץ: היא תלויה בקריסה, שאינה מכוסה בו.'
  it: 'Il libro non dà la compressione ammissibile del legno: dipende dall''instabilità, che non tratta.'
  zh-Hant: 書中沒有木材的容許壓應力：它取決於挫屈，而書中未涵蓋。
  zh-Hans: 书中没有木材的允许压应力：它取决于失稳，而书中未涵盖。
roof.tension_is_ours:
  en: Applying the bending factors (0.8/1.5) to tension is our own extension of the book.
  he: החלת מקדמי הכפיפה (0.8/1.5) על מתיחה היא הרחבה שלנו.
  it: Applicare alla trazione i coefficienti della flessione (0,8/1,5) è una nostra estensione.
  zh-Hant: 把抗彎的係數（0.8/1.5）用於受拉是我們的延伸做法。
roof.no_moment:
  en: no bending
  he: ללא כפיפה
  it: nessuna flessione
  zh-Hant: 無彎矩
roof.design_forces:
  en: the forces are design values
  he: הכוחות הם ערכי תכן
  it: sollecitazioni di progetto
  zh-Hant: 內力為設計值
roof.nail_table:
  en: The table is for C24 (C30 is taken alike), and does not say whether it is allowable or characteristic.
  he: הטבלה לעץ C24 (גם C30 נלקח כך), ולא מצוין בה אם הערך מותר או אופייני.
  it: La tabella è per C24 (usata anche per C30) e non dice se il valore è ammissibile o caratteristico.
  zh-Hant: 此表適用 C24（C30 同此），且未註明是容許值或特徵值。
  zh-Hans: 此表适用 C24（C30 同此），且未注明是允许值还是特征值。
roof.thinner_sheet:
  en: the thinner sheet governs
  he: הפח הדק קובע
  it: governa la lamiera più sottile
  zh-Hant: 以較薄的鋼板為準
roof.no_interaction:
  en: 'I can''t give a figure: the book has no rule for shear and pull-out together. Ask the responsible engineer.'
  he: 'לא אוכל לתת ערך: אין בספר כלל לגזירה ושליפה יחד. פנו למהנדס האחראי.'
  it: 'Non posso dare un valore: il libro non ha una regola per taglio ed estrazione insieme. Chiedi al progettista.'
  zh-Hant: 無法提供數值：書中沒有剪力與拉拔同時作用的規定，請洽工程師。
roof.hole_too_shallow:
  en: The book gives no capacity for a shallower hole.
  he: הספר אינו נותן תסבולת לקדח רדוד יותר.
  it: Il libro non dà portate per un foro meno profondo.
  zh-Hant: 孔深不足時，書中沒有承載力數據。
roof.anchor_limits:
  en: For solid concrete; edges and spacing are not covered.
  he: לבטון מלא; מרחקי קצה ומרווחים אינם מכוסים.
  it: Per calcestruzzo pieno; bordi e interassi non sono coperti.
  zh-Hant: 適用於實心混凝土；未涵蓋邊距與間距。
roof.anchor_near_edge:
  en: The roof guide has no figure for an anchor near an edge. Name the maker, or ask the responsible engineer.
  he: בספר הגגות אין ערך לעוגן קרוב לשפה. ציינו את היצרן, או פנו למהנדס האחראי.
  it: Il libro dei tetti non dà valori per un tassello vicino al bordo. Indica il produttore, o chiedi al progettista.
  zh-Hant: 屋頂手冊沒有錨栓靠近邊緣時的數值。請告知廠牌，或洽負責的工程師。
roof.anchor_not_listed:
  en: The roof guide lists only the 5/16" Jumbo and the 10 and 12 mm wedge anchors. Name the maker if it is another anchor.
  he: בספר הגגות יש רק ג'מבו 5/16" ועוגני חץ 10 ו-12 מ"מ. אם זה עוגן אחר, ציינו את היצרן.
  it: La guida dei tetti riporta solo il Jumbo 5/16" e i tasselli a cuneo da 10 e 12 mm. Se è un altro, indica il produttore.
  zh-Hant: 屋頂手冊只列 5/16" 套管錨栓與 10、12 mm 楔形錨栓；若是其他錨栓請告知廠牌。
roof.jumbo_size:
  en: size 5/16"
  he: קוטר 5/16"
  it: misura 5/16"
  zh-Hant: 規格 5/16"
roof.service_load:
  en: a service load, shared equally
  he: עומס שירות, מתחלק שווה
  it: carico di esercizio, ripartito in parti uguali
  zh-Hant: 使用載重且平均分擔
  zh-Hans: 使用荷载且平均分担
roof.l_is_span:
  en: L in the book's formula is the truss span
  he: L בנוסחת הספר הוא מפתח האגד
  it: L nella formula del libro è la luce della capriata
  zh-Hant: 書中公式的 L 為桁架跨距
  zh-Hans: 书中公式的 L 为屋架跨度
roof.cornice_not_listed:
  en: 'The book gives Z only at listed slopes. The nearest: {nearest}.'
  he: 'הספר נותן את Z רק בשיפועים שבטבלה. הקרובים: {nearest}.'
  it: 'Il libro dà Z solo per le pendenze in tabella. Le più vicine: {nearest}.'
  zh-Hant: 書中只列特定坡度的 Z 值，最接近的是：{nearest}。
roof.deck_would_pass:
  en: On waterproofed plywood, tiles may go down to {slope}.
  he: על לבידה ואיטום מותר לרדת עד {slope}.
  it: Su compensato impermeabilizzato si può scendere al {slope}.
  zh-Hant: 瓦下加夾板與防水層時，可降到 {slope}。
  zh-Hans: 瓦下加胶合板与防水层时，可降到 {slope}。
roof.no_waste:
  en: no waste
  he: ללא פחת
  it: senza sfrido
  zh-Hant: 不含損耗
roof.perimeter_apart:
  en: perimeter tiles are counted apart
  he: רעפי ההיקף נספרים בנפרד
  it: tegole perimetrali contate a parte
  zh-Hant: 周邊瓦另計
roof.perimeter_exceeds_all:
  en: There can't be more tiles on the perimeter than on the whole roof.
  he: לא ייתכן שבהיקף יש יותר רעפים מאשר בכל הגג.
  it: Le tegole sul perimetro non possono superare il totale.
  zh-Hant: 周邊瓦數不可能多於總瓦數。
roof.plumb_rule:
  en: The lean must be less than height/{ratio}.
  he: הסטייה חייבת להיות קטנה מהגובה חלקי {ratio}.
  it: Il fuori piombo deve essere minore di altezza/{ratio}.
  zh-Hant: 偏差須小於高度的 1/{ratio}。
roof.flatness_rule:
  en: At most span/{ratio}, under a straightedge of at least {least}.
  he: עד המפתח חלקי {ratio}, בסרגל של {least} לפחות.
  it: Al massimo luce/{ratio}, con staggia di almeno {least}.
  zh-Hant: 不大於量測長度的 1/{ratio}，直尺至少 {least}。
roof.straightedge_too_short:
  en: 'That straightedge is too short to judge by: it must be at least {least} long.'
  he: 'הסרגל קצר מדי לבדיקה: אורכו חייב להיות {least} לפחות.'
  it: 'La staggia è troppo corta per giudicare: deve essere di almeno {least}.'
  zh-Hant: 直尺太短，無法判定：長度至少須 {least}。
ask.actual_width:
  en: What is the timber's real section in mm, such as 45x145?
  he: מה חתך העץ בפועל במ"מ? למשל 45x145.
  it: Qual è la sezione reale in mm? Per esempio 45x145.
  zh-Hant: 木料的實際斷面是多少 mm？例如 45x145。
  zh-Hans: 木料的实际截面是多少 mm？例如 45x145。
ask.on_edge:
  en: Does the timber stand on edge, with its longer side upright?
  he: הקורה עומדת על הצד הצר, כשהמידה הגדולה אנכית?
  it: Il legno è messo di taglio, con il lato maggiore in verticale?
  zh-Hant: 木料是立放的嗎（長邊朝上下）？
roof.turned:
  en: '{width} wide and {depth} deep'
  he: רוחב {width} וגובה {depth}
  it: base {width} e altezza {depth}
  zh-Hant: 寬 {width}、高 {depth}
ask.truss_height:
  en: How tall is the truss? It may lean by less than 1/200 of that.
  he: מה גובה האגד? הסטייה חייבת להיות קטנה מ-1/200 ממנו.
  it: Quanto è alta la capriata? Il fuori piombo deve restare sotto 1/200 dell'altezza.
  zh-Hant: 桁架多高？偏差須小於高度的 1/200。
  zh-Hans: 屋架多高？偏差须小于高度的 1/200。
