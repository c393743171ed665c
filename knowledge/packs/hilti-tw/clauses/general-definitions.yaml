gel-and-cure-time:
  locator: "§3.1.1"
  about: [hilti]
  asked_by: [working_time definition_wanted, curing_time definition_wanted]
  title: {en: "Gel (working) time and cure time: the difference", he: "זמן עבודה (ג׳ל) וזמן התקשות: ההבדל", it: "Tempo di lavorazione (gel) e di indurimento: la differenza", zh-Hant: 凝固時間與固化時間的定義}
  text:
    en: "Both run from mixing. Gel time ends when the resin starts to thicken: after it, do not move or disturb the anchor. Cure time ends when it has reached its design properties: only then may it be loaded."
    he: "שניהם נמדדים מהערבוב. זמן העבודה נגמר כשהדבק מתחיל להסמיך: אחריו אסור להזיז את העוגן או לגעת בו. זמן ההתקשות נגמר כשהדבק הגיע לחוזקו: רק אז מותר להעמיס."
    it: "Partono entrambi dalla miscelazione. Il tempo di gel finisce quando la resina inizia ad addensarsi: dopo, l'ancorante non va mosso né disturbato. L'indurimento finisce quando ha le proprietà di progetto: solo allora si può caricare."
    zh-Hant: "兩者都從混合起算。凝固（操作）時間到時藥劑開始變稠，此後不可移動或擾動錨栓；固化時間到時藥劑達到設計性能，之後才可施加荷載。"
  keywords:
    en: move the rod after, touch, disturb
    he: להזיז את המוט, לגעת
    it: muovere la barra, toccare
    zh-Hant: 擾動, 移動, 碰
ductile-steel:
  locator: "§3.1.1"
  about: [hilti]
  asked_by: [ductile]
  title: {en: Ductile steel element, he: רכיב פלדה משיך, it: Elemento in acciaio duttile, zh-Hant: 韌性鋼元件}
  text:
    en: "Steel that shows at least 14% elongation and 30% reduction of area in a tensile test on a specimen machined from the finished anchor."
    he: "פלדה שמראה לפחות 14% התארכות ו-30% הקטנת שטח בניסוי מתיחה של דגם מהעוגן המוגמר."
    it: "Acciaio con allungamento di almeno il 14% e strizione del 30% nella prova di trazione su un provino ricavato dall'ancorante finito."
    zh-Hant: "以成品錨栓加工的試樣做拉伸試驗，延伸率至少 14%、斷面收縮率至少 30% 的鋼材。"
  keywords:
    en: ductility, elongation, reduction of area, brittle
    he: משיכות, דוקטילי, התארכות
    it: duttilità, allungamento, strizione
    zh-Hant: 延性, 延伸率, 伸長率, 斷面收縮率
  values: [{name: elongation, value: 14, unit: "%"}, {name: area_reduction, value: 30, unit: "%"}]
critical-and-minimum:
  locator: "§3.1.1"
  about: [hilti]
  asked_by: [critical minimum contrast]
  title: {en: "Critical and minimum edge distance, spacing and thickness", he: "מרחק קצה, מרווח ועובי: קריטי לעומת מזערי", it: "Distanza dal bordo, interasse e spessore: critici e minimi", zh-Hant: 臨界與最小邊距、間距及厚度的定義}
  text:
    en: "The critical edge distance or spacing is the least that gives the full capacity. The minimum, like the minimum thickness, is the least that keeps the base from splitting during installation. Between them, reduce the capacity."
    he: "מרחק קצה או מרווח קריטי הוא הקטן ביותר שנותן תסבולת מלאה. המזערי, כמו העובי המזערי, הוא הקטן ביותר שמונע ביקוע של הבטון בהתקנה. ביניהם מפחיתים את התסבולת."
    it: "La distanza o l'interasse critici sono i più piccoli che danno la resistenza piena. I minimi, come lo spessore minimo, evitano lo spacco del supporto durante la posa. Tra i due la resistenza va ridotta."
    zh-Hant: "臨界邊距或間距是達到完整承載力所需的最小距離；最小邊距、間距與厚度則是避免安裝時基材劈裂的下限。介於兩者之間須折減。"
  keywords:
    en: ccr, cmin, scr, smin, critical edge distance, critical spacing, meaning, definition, what is, mean, critical distance
    he: מרחק קריטי, מרווח קריטי
    it: distanza critica, interasse critico
    zh-Hant: 臨界邊距, 臨界間距, 最小邊距, 最小間距, 定義, 意思
measuring-distances:
  locator: "§3.1.1"
  about: [hilti]
  title: {en: Where edge distance and spacing are measured from, he: מאיפה מודדים מרחק קצה ומרווח, it: Da dove si misurano distanza dal bordo e interasse, zh-Hant: 邊距與間距從哪裡量}
  text:
    en: "Edge distance runs from the anchor's centre line to the free edge; spacing from centre line to centre line of loaded anchors."
    he: "מרחק הקצה נמדד מציר (מרכז) העוגן עד הקצה החופשי; המרווח מציר לציר של עוגנים עמוסים."
    it: "La distanza dal bordo va dall'asse (centro) dell'ancorante al bordo libero; l'interasse da asse ad asse di ancoranti caricati."
    zh-Hant: "邊距從錨栓中心線量到基材自由邊；間距為受力錨栓中心線到中心線的距離。"
  keywords:
    en: measure, centre or side of the hole
    he: למדוד, מרכז
    it: misurare, centro
    zh-Hant: 量測, 測量, 中心, 起算
effective-embedment:
  locator: "§3.1.1"
  about: [hilti]
  asked_by: [embedded stated_nominal_depth contrast, embedded definition_wanted unless thread]
  title: {en: "Effective embedment depth (hef): definition", he: "עומק עיגון אפקטיבי (hef): הגדרה", it: "Profondità efficace (hef): definizione", zh-Hant: 有效埋深（hef）的定義}
  text:
    en: "The depth over which the anchor transfers load, normally that of the concrete failure surface in tension. It runs from the surface to the tip of an expansion element, or to the bearing face of a cast-in head. hnom runs to the anchor's end before setting."
    he: "העומק שלאורכו העוגן מעביר עומס, בדרך כלל עומק משטח הכשל בשליפה. נמדד מפני הבטון עד קצה רכיב ההתפשטות, או עד משטח ההשענה של ראש יצוק. hnom נמדד עד קצה העוגן לפני ההידוק."
    it: "La profondità su cui l'ancorante trasferisce il carico, di norma quella della superficie di rottura a trazione. Va dalla superficie alla punta dell'elemento di espansione, o all'appoggio della testa annegata. hnom arriva all'estremità prima della posa."
    zh-Hant: "錨栓與混凝土傳遞力量的深度，通常即受拉破壞面的深度。膨脹錨栓由表面量到膨脹元件尖端，預埋擴頭錨栓量到頭部承壓面。hnom 則量到安裝前的錨栓底部。"
  keywords:
    en: measured, hnom
    he: נמדד
    it: misurata
    zh-Hant: 量測, 量到哪
anchor-kinds:
  locator: "§3.1.1"
  about: [hilti]
  title: {en: Cast-in and post-installed anchors, he: עוגנים יצוקים ועוגנים בקידוח, it: Ancoranti gettati in opera e post-installati, zh-Hant: 預埋錨栓與後置錨栓}
  text:
    en: "A cast-in anchor (headed or hooked bolt, stud, insert) is placed before the pour. A post-installed one goes into hardened concrete or masonry: expansion anchors hold by friction and bearing, undercut anchors by mechanical interlock, adhesive anchors by bond to the rod and to the hole."
    he: "עוגן יצוק (בורג עם ראש או וו, שרוול) מונח לפני היציקה. עוגן בקידוח מותקן בבטון או בבלוק קשויים: עוגן התפשטות מחזיק בחיכוך ובמעיכה, עוגן חתירה בנעילה מכנית, ועוגן כימי בהידבקות למוט ולקדח."
    it: "Un ancorante gettato in opera (con testa o uncino, bussola) si posa prima del getto. Un post-installato va nel calcestruzzo indurito o in muratura: a espansione per attrito e contatto, a sottosquadro per incastro meccanico, chimico per aderenza a barra e foro."
    zh-Hant: "預埋錨栓（擴頭、彎鉤螺栓或內牙套筒）在澆置前放入。後置錨栓裝入已硬化的混凝土或磚石：膨脹錨栓靠摩擦與承壓，自切底錨栓靠機械鎖鍵，化學錨栓靠藥劑與螺桿及孔壁的黏結。"
  keywords:
    en: types of anchor, undercut anchor, adhesive anchor, expansion anchor
    he: סוגי עוגנים, עוגן חתירה, עוגן כימי
    it: tipi di ancorante, sottosquadro, chimico
    zh-Hant: 種類, 自切底錨栓, 化學錨栓, 膨脹錨栓, 後錨固
expansion-control:
  locator: "§3.1.1"
  about: [hilti]
  title: {en: Torque-controlled and displacement-controlled expansion anchors, he: עוגני התפשטות מבוקרי מומנט ומבוקרי תזוזה, it: Espansione a controllo di coppia e di spostamento, zh-Hant: 扭矩控制與位移控制膨脹錨栓}
  text:
    en: "In a torque-controlled anchor, tightening draws a cone into the sleeve, and later tension expands it further (follow-up expansion). A displacement-controlled anchor is set by driving a plug or sleeve, and expands no further."
    he: "בעוגן מבוקר מומנט, ההידוק מושך קונוס לתוך השרוול, ושליפה מאוחרת מרחיבה אותו עוד (התפשטות המשך). עוגן מבוקר תזוזה מותקן בהחדרת פקק או שרוול, ואינו מתרחב עוד."
    it: "A controllo di coppia, il serraggio tira un cono nel manicotto e la trazione lo espande ancora (post-espansione). A controllo di spostamento si batte un cuneo o il manicotto, e non c'è altra espansione."
    zh-Hant: "扭矩控制型靠鎖緊把錐體拉進套筒，受拉時還會進一步膨脹（後續膨脹）；位移控制型靠敲入插銷或套筒膨脹，安裝後不再膨脹。"
  keywords:
    en: follow-up expansion
    he: התפשטות המשך
    it: espansione successiva
    zh-Hant: 後續膨脹, 二次膨脹
pry-out-definition:
  locator: "§3.1.1"
  about: [hilti]
  title: {en: Pry-out failure, he: כשל עקירה (pry-out), it: Rottura per scalzamento (pry-out), zh-Hant: 撬破壞}
  text:
    en: "A short anchor under shear rotates and levers out a piece of concrete behind it, opposite to the load. It needs no nearby edge."
    he: "עוגן קצר (רדוד) בגזירה מסתובב ועוקר גוש בטון מאחוריו, בצד הנגדי לעומס. הכשל אינו תלוי בקצה קרוב."
    it: "Un ancorante corto a taglio ruota e scalza un cuneo di calcestruzzo dietro di sé, dal lato opposto al carico. Non dipende dai bordi."
    zh-Hant: "埋深較淺的錨栓受剪時旋轉，把荷載後方的混凝土撬起；與附近有無邊緣無關。"
  keywords:
    zh-Hant: 定義, 意思
    it: definizione, significato
    he: הגדרה, משמעות
    en: mean, meaning, definition
concrete-failure-definitions:
  locator: "§3.1.1"
  about: [hilti]
  title: {en: "Breakout, splitting, pull-out and steel failure", he: "קונוס, ביקוע, החלקה וכשל פלדה", it: "Cono, spacco, sfilamento e rottura dell'acciaio", zh-Hant: 混凝土拉破、劈裂、拔出與鋼材破壞}
  text:
    en: "Breakout is a cone or an edge of concrete coming away. Splitting is a crack in a plane through the anchors' axes. In pull-out the anchor slides out (in pull-through, through its expansion sleeve) before steel or concrete reach their strength. Steel failure is fracture of the anchor itself."
    he: "בכשל קונוס ניתק חרוט או קצה של בטון. ביקוע הוא סדק במישור שעובר דרך צירי העוגנים. בהחלקה (pull-out) העוגן נשלף, או גופו עובר דרך השרוול, לפני שהפלדה או הבטון מגיעים לחוזקם. כשל פלדה הוא שבר של העוגן עצמו."
    it: "Nella rottura a cono si stacca un cono o un bordo di calcestruzzo. Lo spacco è una frattura nel piano degli assi degli ancoranti. Nello sfilamento l'ancorante esce (o passa nel manicotto) prima che acciaio o calcestruzzo cedano. La rottura dell'acciaio è quella dell'ancorante stesso."
    zh-Hant: "拉破是混凝土呈錐狀或沿邊緣脫落；劈裂是沿通過錨栓軸線的平面裂開；拔出是鋼材與混凝土尚未達到強度，錨栓就滑出（或穿出膨脹套筒）；鋼材破壞是錨栓本身斷裂。"
  keywords:
    en: pull-out failure, pull-through
    he: כשל שליפה
    it: rottura per sfilamento
    zh-Hant: 拔出破壞, 劈裂破壞
side-face-blowout:
  locator: "§3.1.1"
  about: [hilti]
  title: {en: Side-face blowout, he: התפרצות צדית (side-face blowout), it: Espulsione laterale (side-face blowout), zh-Hant: 側面爆出}
  text:
    en: "A deep anchor with thin side cover spalls the concrete at the side, around its embedded head, with no major breakout at the top surface."
    he: "עוגן עמוק עם כיסוי צד דק מקלף את הבטון בצד, סביב ראשו הטמון, בלי שבר גדול בפני הבטון."
    it: "Un ancorante profondo con poco copriferro laterale fa saltare il calcestruzzo di lato, attorno alla testa, senza un vero cono in superficie."
    zh-Hant: "埋深大而側面保護層薄時，錨頭周圍的側面混凝土剝落，而頂面沒有明顯破壞。"
group-definitions:
  locator: "§3.1.1"
  about: [hilti]
  title: {en: "Anchor group, anchor category, attachment and projected area", he: "קבוצת עוגנים, קטגוריית עוגן, רכיב מחובר ושטח מוטל", it: "Gruppo, categoria dell'ancorante, elemento fissato e area proiettata", zh-Hant: 錨栓群組、錨栓類別、附掛件與投影面積}
  text:
    en: "A group is anchors of about equal depth and stiffness, closer than the critical spacing. An anchor's category, from reliability tests, sets its strength reduction factor for concrete failure. The attachment is the part that passes load to the anchors. The projected area is the base of the assumed failure cone on the surface."
    he: "קבוצה היא עוגנים בעומק ובקשיחות דומים, קרובים מהמרווח הקריטי. קטגוריית העוגן, לפי בדיקות אמינות, קובעת את מקדם ההפחתה לכשל בטון. הרכיב המחובר מעביר את העומס לעוגנים. השטח המוטל הוא בסיס קונוס הכשל על פני הבטון."
    it: "Un gruppo è fatto di ancoranti di profondità e rigidezza simili, a meno dell'interasse critico. La categoria, da prove di affidabilità, fissa il coefficiente riduttivo lato calcestruzzo. L'elemento fissato trasmette il carico. L'area proiettata è la base del cono ideale in superficie."
    zh-Hant: "群組指有效埋深與剛性相近、間距小於臨界間距的錨栓。錨栓類別依可靠性測試而定，決定混凝土破壞的強度折減係數。附掛件是把荷載傳給錨栓的構件。投影面積是假設破壞錐在表面的底面積。"
  keywords:
    en: counts as a group
    he: נחשב קבוצה
    it: conta come gruppo
    zh-Hant: 群錨
reinforcement-definitions:
  locator: "§3.1.1"
  about: [hilti]
  title: {en: Anchor reinforcement and supplementary reinforcement, he: זיון עיגון וזיון משלים, it: Armatura di ancoraggio e armatura supplementare, zh-Hant: 錨栓加固鋼筋與輔助鋼筋}
  text:
    en: "Anchor reinforcement is designed to carry the anchor's full design load into the member. Supplementary reinforcement only restrains a possible breakout; the simplified tables take no credit for it (condition B)."
    he: "זיון עיגון מתוכנן להעביר את מלוא עומס התכן של העוגן לרכיב. זיון משלים רק מרסן שבר אפשרי של הבטון; הטבלאות המפושטות אינן מתחשבות בו (מצב B)."
    it: "L'armatura di ancoraggio trasferisce all'elemento l'intero carico di progetto. Quella supplementare trattiene soltanto un possibile cono; le tabelle semplificate non la contano (condizione B)."
    zh-Hant: "錨栓加固鋼筋用來把錨栓的全部設計荷載傳入構件；輔助鋼筋只抑制潛在的混凝土破壞面，簡化表不計其效果（條件 B）。"
