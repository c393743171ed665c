least-distances:
  locator: Table 3.3
  about: [steel_bolt]
  cited_with: [steel-cards/bolt-distances]
  title: {en: Least distances of bolt holes in steel, he: מרחקים מזעריים של חורי ברגים בפלדה, it: Distanze minime dei fori dei bulloni nell'acciaio, zh-Hant: 鋼板螺栓孔的最小距離}
  text:
    en: "In hole diameters d0, from the centres: 1.2 to an end (e1) or an edge (e2), 2.2 between holes along the load (p1), and 2.4 across it (p2)."
    he: "בכפולות קוטר החור d0, ממרכזי החורים: 1.2 לקצה (e1, e2), 2.2 בין חורים בכיוון הכוח (p1), ו-2.4 בניצב לו (p2)."
    it: "In diametri del foro d0, dai centri: 1,2 dall'estremità (e1) o dal bordo (e2), 2,2 tra i fori lungo il carico (p1) e 2,4 in direzione trasversale (p2)."
    zh-Hant: 以孔徑 d0 的倍數計，自孔中心起算：端距 e1 與邊距 e2 為 1.2，沿受力方向間距 p1 為 2.2，垂直方向 p2 為 2.4。
  values:
    - {name: min_end_distance, value: 1.2}
    - {name: min_bolt_edge, value: 1.2}
    - {name: min_bolt_pitch, value: 2.2}
    - {name: min_bolt_gauge, value: 2.4}
  keywords: {en: "times the hole diameter, multiple, d0", he: "פי כמה, כפולות", it: "volte il diametro, multipli", zh-Hant: "幾倍, 倍數"}

greatest-distances:
  locator: Table 3.3
  about: [steel_bolt]
  cited_with: [steel-cards/bolt-distances]
  title: {en: Greatest edge distance and spacing of bolts in steel, he: מרחק קצה ופסיעה מרביים של ברגים בפלדה, it: Distanza dal bordo e passo massimi dei bulloni, zh-Hant: 鋼構螺栓的最大邊距與最大間距}
  text:
    en: In steel exposed to weather, an edge or end distance is at most 4t + 40 mm. There, and in any compressed plate, the spacing is at most 14t and at most 200 mm. t is the thinner outer plate.
    he: בפלדה חשופה למזג האוויר מרחק הקצה הוא עד 4t + 40 מ"מ. שם, ובכל פח לחוץ, הפסיעה היא עד 14t ועד 200 מ"מ. t הוא עובי הפח החיצוני הדק.
    it: Nell'acciaio esposto alle intemperie la distanza dal bordo è al più 4t + 40 mm. Lì, e in ogni piastra compressa, il passo è al più 14t e al più 200 mm. t è la piastra esterna più sottile.
    zh-Hant: 暴露於室外的鋼材，邊距與端距最大 4t + 40 mm。此時及所有受壓板，間距最大 14t 且不超過 200 mm。t 為較薄的外側板厚。
  values: [{name: max_bolt_pitch, value: 200, unit: mm}]
  keywords: {en: "maximum pitch, too far, exposed", he: "מקסימום, חשוף", it: "massimo interasse, esposto", zh-Hant: "上限, 室外"}

countersunk-bearing:
  locator: Table 3.4
  about: [steel_bolt]
  cited_with: [steel-cards/bearing]
  title: {en: Bearing of a countersunk bolt, he: מעיכה בבורג שקוע, it: Rifollamento con testa svasata, zh-Hant: 沉頭螺栓的承壓}
  text:
    en: For a countersunk bolt, bearing counts the plate's thickness less half the depth of the countersink.
    he: בבורג שקוע, למעיכה לוקחים את עובי הפח פחות מחצית עומק השיקוע.
    it: Con testa svasata, nel rifollamento si conta lo spessore della piastra meno metà della profondità della svasatura.
    zh-Hant: 沉頭螺栓的承壓厚度，取板厚減去沉頭深度的一半。

bearing-in-larger-holes:
  locator: Table 3.4, note 1
  about: [steel_bolt]
  cited_with: [steel-cards/bearing]
  title: {en: Bearing in oversize and slotted holes, he: מעיכה בחורים מוגדלים ומוארכים, it: Rifollamento in fori maggiorati e asolati, zh-Hant: 加大孔與槽孔的承壓}
  text:
    en: Multiply the bearing resistance by 0.8 in an oversize hole, and by 0.6 in a slot that lies across the load.
    he: את תסבולת המעיכה מכפילים ב-0.8 בחור מוגדל, וב-0.6 בחור מוארך הניצב לכוח.
    it: La resistenza a rifollamento si moltiplica per 0,8 in un foro maggiorato e per 0,6 in un'asola trasversale al carico.
    zh-Hant: 加大孔的承壓強度乘 0.8；槽孔垂直於受力方向時乘 0.6。
  values: [{name: oversize_hole, value: 0.8}, {name: slot, value: 0.6}]
  keywords: {en: "reduction factor, reduced, across the load", he: "מקדם הקטנה, מפחיתים", it: "fattore di riduzione, ridotto", zh-Hant: "折減係數, 打折"}

single-lap:
  locator: "§3.6.1(10)"
  about: [steel_bolt]
  cited_with: [steel-cards/bearing]
  title: {en: Bearing in a single lap with one row of bolts, he: מעיכה בחפייה יחידה עם שורת ברגים אחת, it: Rifollamento in una sovrapposizione singola con una fila di bulloni, zh-Hant: 單排螺栓單剪搭接的承壓}
  text:
    en: The bolts tilt, so Fb,Rd is limited to 1.5·fu·d·t/γM2, and they need washers under both head and nut.
    he: הברגים נוטים הצידה, ולכן Fb,Rd מוגבל ל-1.5·fu·d·t/γM2, ונדרשות דסקיות מתחת לראש ולאום.
    it: I bulloni si inclinano, quindi Fb,Rd è limitata a 1,5·fu·d·t/γM2, e servono rondelle sotto testa e dado.
    zh-Hant: 螺栓會傾斜，所以 Fb,Rd 以 1.5·fu·d·t/γM2 為上限，且螺栓頭與螺帽下都要加墊圈。
  values: [{name: single_lap_factor, value: 1.5}]
  keywords: {en: "cap, limit", he: "הגבלה, תקרה", it: limite, zh-Hant: 上限}

packing:
  locator: "§3.6.1(12)"
  about: [steel_bolt]
  cited_with: [steel-cards/bolt-shear]
  title: {en: Bolt shear through packing, he: גזירת ברגים דרך פחי מילוי, it: Taglio dei bulloni attraverso imbottiture, zh-Hant: 有填板時的螺栓剪力}
  text:
    en: Packing thicker than a third of the bolt's diameter lowers its shear resistance by βp = 9d/(8d + 3tp), where tp is the packing's total thickness.
    he: פחי מילוי שעוביים עולה על שליש מקוטר הבורג מקטינים את תסבולת הגזירה ב-βp = 9d/(8d + 3tp), כאשר tp הוא עוביים הכולל.
    it: Un'imbottitura più spessa di un terzo del diametro del bullone ne riduce il taglio resistente di βp = 9d/(8d + 3tp), dove tp è lo spessore totale.
    zh-Hant: 填板厚度超過螺栓直徑的三分之一時，剪力強度乘 βp = 9d/(8d + 3tp)，tp 為填板總厚。
  keywords: {en: "reduction factor, affect", he: "מקדם הקטנה, משפיע", it: "fattore di riduzione, influisce", zh-Hant: "折減係數, 影響"}

long-joints:
  locator: "§3.8"
  about: [steel_bolt]
  cited_with: [steel-cards/bolt-shear]
  unconfirmed: true
  title: {en: Bolt shear in a long joint, he: גזירת ברגים בחיבור ארוך, it: Taglio dei bulloni in un giunto lungo, zh-Hant: 長接合的螺栓剪力}
  text:
    en: Where the end bolts are more than 15d apart along the load, multiply every bolt's shear resistance by βLf = 1 − (Lj − 15d)/(200d), but by no less than 0.75.
    he: כשהמרחק בין הברגים הקיצוניים בכיוון הכוח עולה על 15d, מכפילים את תסבולת הגזירה של כל בורג ב-βLf = 1 − (Lj − 15d)/(200d), ולא בפחות מ-0.75.
    it: Se i bulloni estremi distano più di 15d lungo il carico, il taglio resistente di ognuno si moltiplica per βLf = 1 − (Lj − 15d)/(200d), non meno di 0,75.
    zh-Hant: 首尾螺栓沿受力方向相距超過 15d 時，每支螺栓的剪力強度乘 βLf = 1 − (Lj − 15d)/(200d)，但不小於 0.75。
  keywords: {en: "reduction factor, Lj", he: מקדם הקטנה, it: fattore di riduzione, zh-Hant: 折減係數}

wide-clearance:
  locator: "§3.6.1(5)"
  about: [steel_bolt]
  cited_with: [steel-cards/bolt-shear]
  title: {en: M12 and M14 bolts with 2 mm clearance, he: ברגי M12 ו-M14 במרווח 2 מ"מ, it: Bulloni M12 e M14 con gioco di 2 mm, zh-Hant: 孔隙 2 mm 的 M12、M14 螺栓}
  text:
    en: An M12 or M14 may sit in a hole 2 mm wider if bearing is at least as strong as bolt shear. Except in classes 4.6 and 5.6, its shear resistance is then multiplied by 0.85.
    he: מותר להתקין M12 או M14 בחור גדול ב-2 מ"מ אם תסבולת המעיכה היא לפחות כתסבולת גזירת הבורג. פרט לדרגות 4.6 ו-5.6, מכפילים אז את תסבולת הגזירה ב-0.85.
    it: Un M12 o M14 può stare in un foro più largo di 2 mm se il rifollamento resiste almeno quanto il bullone a taglio. Salvo le classi 4.6 e 5.6, il taglio resistente va allora moltiplicato per 0,85.
    zh-Hant: 承壓強度不低於螺栓剪力強度時，M12、M14 可用大 2 mm 的孔。除 4.6、5.6 級外，剪力強度須乘 0.85。
  values: [{name: clearance_factor, value: 0.85}, {name: hole_clearance, value: 2, unit: mm}]

bolt-groups:
  locator: "§3.7"
  about: [steel_bolt]
  cited_with: [steel-cards/bolt-checks]
  title: {en: A group of bolts in a steel joint, he: קבוצת ברגים בחיבור פלדה, it: Gruppo di bulloni in un'unione in acciaio, zh-Hant: 鋼構接合的螺栓群}
  text:
    en: Under a concentric load I take the number of bolts times the lowest resistance of any one of them.
    he: בעומס צנטרי אני לוקח את מספר הברגים כפול התסבולת הנמוכה ביותר של בורג יחיד.
    it: Con carico centrato prendo il numero dei bulloni per la resistenza più bassa tra tutti.
    zh-Hant: 同心受力時，取螺栓數乘以其中最低的單支強度。

slip-with-tension:
  locator: "§3.9.2"
  about: [steel_bolt]
  cited_with: [steel-cards/slip]
  title: {en: Slip resistance under tension, he: תסבולת החלקה תחת מתיחה, it: Scorrimento in presenza di trazione, zh-Hant: 受拉時的抗滑強度}
  text:
    en: Tension eases the clamping force, so Fs,Rd = ks·n·μ·(Fp,C − 0.8·Ft,Ed)/γM3.
    he: מתיחה מקטינה את כוח ההידוק, ולכן Fs,Rd = ks·n·μ·(Fp,C − 0.8·Ft,Ed)/γM3.
    it: La trazione riduce la forza di serraggio, quindi Fs,Rd = ks·n·μ·(Fp,C − 0,8·Ft,Ed)/γM3.
    zh-Hant: 拉力會降低夾緊力，所以 Fs,Rd = ks·n·μ·(Fp,C − 0.8·Ft,Ed)/γM3。
  keywords: {en: "preloaded bolt, reduce, affect", he: "בורג דרוך, מקטינה, משפיעה", it: "bullone precaricato, riduce, influisce", zh-Hant: "摩阻型螺栓, 折減, 影響"}

weld-size:
  locator: "§4.5.1, §4.5.2"
  about: [fillet_weld]
  cited_with: [steel-cards/weld-limits]
  title: {en: Effective length of a fillet weld, he: האורך האפקטיבי של ריתוך מילאת, it: Lunghezza efficace di un cordone d'angolo, zh-Hant: 填角銲的有效長度, zh-Hans: 角焊缝的有效长度}
  text:
    en: Only the length over which the weld is full size counts. Unless it is so to its very ends, deduct twice the throat (2a) from each run.
    he: נחשב רק האורך שבו הריתוך במלוא גודלו. אם אינו כזה עד קצותיו, מורידים מכל תפר פעמיים הגרון (2a).
    it: Conta solo la lunghezza in cui il cordone ha sezione piena. Se non è così fino alle estremità, da ogni cordone si tolgono due gole (2a).
    zh-Hant: 只計入足尺寸的長度。若端部未達足尺寸，每道扣除兩倍喉厚（2a）。

long-lap-welds:
  locator: "§4.11"
  about: [fillet_weld]
  cited_with: [steel-cards/weld-simplified]
  unconfirmed: true
  title: {en: Long welds in a lap joint, he: ריתוכים ארוכים בחיבור חפייה, it: Cordoni lunghi in un giunto a sovrapposizione, zh-Hant: 搭接的長銲道}
  text:
    en: In a lap longer than 150a, multiply the weld's resistance by βLw = 1.2 − 0.2·L/(150a).
    he: בחפייה ארוכה מ-150a מכפילים את תסבולת הריתוך ב-βLw = 1.2 − 0.2·L/(150a).
    it: In una sovrapposizione più lunga di 150a, la resistenza del cordone si moltiplica per βLw = 1,2 − 0,2·L/(150a).
    zh-Hant: 搭接長度超過 150a 時，銲道強度乘 βLw = 1.2 − 0.2·L/(150a)。
  keywords: {en: reduction factor, he: מקדם הקטנה, it: fattore di riduzione, zh-Hant: 折減係數}
