storage:
  locator: Tempi di lavorazione e di indurimento
  about: [wit_pe_500]
  asked_by: [storing unless load_wanted thread]
  title:
    en: Storing the cartridges
    he: אחסון השפופרות
    it: Conservazione delle cartucce
    zh-Hant: 膠管的儲存
  text:
    en: Store the cartridges between +5 and +25 °C, somewhere dry and out of the sun.
    he: מאחסנים את השפופרות בין +5 ל-+25 °C, במקום יבש ומוצל.
    it: Le cartucce si conservano tra +5 e +25 °C, all'asciutto e lontano dal sole.
    zh-Hant: 膠管應存放在 +5 至 +25 °C、乾燥且不受日曬之處。
  keywords:
    en: storage temperature, store, keep, warehouse, container, van, sun, resin
    he: טמפרטורת אחסון, מאחסנים, לאחסן, לשמור, שומרים, מחסן, מכולה, שמש, דבק
    it: temperatura di stoccaggio, immagazzinaggio, conservare, conservo, tenere, magazzino, furgone, sole, resina
    zh-Hant: 儲存溫度, 存放, 保存, 貯存, 倉庫, 日曬, 植筋膠
  values:
    - {name: lowest, value: 5, unit: degC}
    - {name: highest, value: 25, unit: degC}

setting-temperature:
  locator: Tempi di lavorazione e di indurimento
  about: [wit_pe_500]
  title:
    en: Temperature for installing
    he: טמפרטורה להתקנה
    it: Temperatura di posa
    zh-Hant: 施工溫度
  text:
    en: Install with the concrete between +5 and +40 °C at the bottom of the hole, and the cartridge at +5 °C or warmer.
    he: מתקינים כשהבטון בתחתית הקדח בין +5 ל-+40 °C, והשפופרת ב-+5 °C לפחות.
    it: Si posa con il calcestruzzo tra +5 e +40 °C in fondo al foro e con la cartuccia ad almeno +5 °C.
    zh-Hant: 施工時孔底混凝土溫度須在 +5 至 +40 °C，膠管溫度至少 +5 °C。
  keywords:
    en: minimum temperature, maximum, cartridge temperature, concrete, installation, inject, apply, cold weather, winter, frost, how cold
    he: טמפרטורה מינימלית, מקסימלית, טמפרטורת השפופרת, בטון, להתקין, להזריק, קור, חורף
    it: temperatura minima, massima, temperatura della cartuccia, calcestruzzo, installazione, applicare, iniettare, freddo, inverno, gelo
    zh-Hant: 最低溫度, 最高, 膠管溫度, 混凝土, 安裝, 注膠, 低溫, 冬天
  values:
    - {name: lowest, value: 5, unit: degC}
    - {name: highest, value: 40, unit: degC}

between-temperatures:
  locator: Tempi di lavorazione e di indurimento
  about: [wit_pe_500]
  title:
    en: Times at every temperature
    he: הזמנים בכל הטמפרטורות
    it: Tabella dei tempi
    zh-Hant: 各溫度的時間表
  text:
    en: "Working time and curing time in dry concrete: 120 min and 50 h from +5 °C, 90 min and 30 h from +10, 30 min and 10 h from +20, 20 min and 6 h from +30, 12 min and 4 h at +40. Damp concrete takes twice as long to cure."
    he: "זמן עבודה וזמן התקשות בבטון יבש: 120 דקות ו-50 שעות מ-+5 °C, 90 ו-30 מ-+10, 30 ו-10 מ-+20, 20 ו-6 מ-+30, 12 ו-4 ב-+40. בבטון לח ההתקשות כפולה."
    it: "Lavorazione e indurimento su calcestruzzo asciutto: 120 min e 50 h da +5 °C, 90 min e 30 h da +10, 30 min e 10 h da +20, 20 min e 6 h da +30, 12 min e 4 h a +40. Sull'umido l'indurimento è il doppio."
    zh-Hant: 乾燥混凝土的操作與固化時間：+5 °C 起 120 分鐘與 50 小時，+10 起 90 與 30，+20 起 30 與 10，+30 起 20 與 6，+40 為 12 與 4。潮濕混凝土的固化時間加倍。
  keywords:
    en: whole table, chart
    he: טבלה מלאה
    it: tabella completa
    zh-Hant: 對照表

cleaning:
  locator: Pulizia
  about: [wit_pe_500]
  asked_by: [hole_cleaning unless load_wanted worn]
  title:
    en: Cleaning the hole
    he: ניקוי הקדח
    it: Pulizia del foro
    zh-Hant: 清孔
  text:
    en: Blow 2 times, brush 2 times with a wire brush, and blow 2 times again. A hand pump will do for holes under 20 mm wide and at most 240 mm deep; others need oil-free compressed air at 6 bar (0.6 MPa) or more.
    he: 2 נשיפות, 2 הברשות במברשת פלדה ועוד 2 נשיפות. משאבת יד מספיקה לקדח שקוטרו קטן מ-20 מ"מ ועומקו עד 240 מ"מ; בכל קדח אחר דרוש אוויר דחוס ללא שמן בלחץ 6 בר (0.6 MPa) לפחות.
    it: 2 soffiate, 2 passate di scovolino metallico e altre 2 soffiate. La pompetta basta per fori sotto i 20 mm di diametro e profondi al più 240 mm; negli altri serve aria compressa senza olio ad almeno 6 bar (0,6 MPa).
    zh-Hant: 吹 2 次、用鋼絲刷刷 2 次、再吹 2 次。孔徑小於 20 mm 且深度不超過 240 mm 可用手動氣泵，其餘須用至少 6 bar（0.6 MPa）的無油壓縮空氣。
  keywords:
    en: how many times, blow, brush, hand pump, compressed air, pressure, dust, steps
    he: כמה פעמים, נשיפה, הברשה, משאבת יד, אוויר דחוס, לחץ, אבק
    it: quante volte, soffiare, spazzolare, pompetta, aria compressa, pressione, polvere
    zh-Hant: 幾次, 吹, 刷, 手動氣泵, 壓縮空氣, 壓力, 粉塵, 步驟
  values:
    - {name: air_pressure, value: 0.6, unit: MPa}
    - {name: wide_hole, value: 20, unit: mm}
    - {name: deep_hole, value: 240, unit: mm}

brush-wear:
  locator: Istruzioni di posa
  about: [wit_pe_500]
  asked_by: [brush worn]
  title:
    en: Checking the brush for wear
    he: בדיקת שחיקת המברשת
    it: Controllo dell'usura dello scovolino
    zh-Hant: 檢查鋼刷磨損
  text:
    en: "Push the brush through the gauge: it must drag. If it slides through freely it is worn, so replace it."
    he: "מעבירים את המברשת במדיד: היא צריכה להתנגד. אם היא עוברת בחופשיות היא שחוקה ויש להחליף אותה."
    it: "Passa lo scovolino nella dima: deve fare resistenza. Se scorre libero è consumato e va sostituito."
    zh-Hant: 將鋼刷穿過量規，應感到阻力；若毫無阻力表示已磨損，須更換。
  keywords:
    en: worn, replace, gauge, template, still good, know
    he: שחוקה, להחליף, מדיד, שבלונה, בלויה, יודעים
    it: consumato, usurato, cambiare, sostituire, dima, capisco, ancora buono
    zh-Hant: 磨損, 更換, 量規, 判斷, 還能用

setting-steps:
  locator: Istruzioni di posa
  about: [wit_pe_500]
  asked_by: [step_by_step unless hole_cleaning load_wanted]
  title:
    en: Installation, step by step
    he: שלבי ההתקנה
    it: Fasi della posa
    zh-Hant: 安裝步驟
  text:
    en: Drill and clean the hole. Fit the mixer, mark the depth on the rod and discard the first 10 cm of resin. Fill from the bottom, then twist the rod in by hand to the mark until resin comes out. Let it cure, fit the fixture and tighten with a torque wrench.
    he: קודחים ומנקים. מרכיבים מיקסר, מסמנים את העומק על המוט וזורקים את 10 הס"מ הראשונים של הדבק. ממלאים מהתחתית ומכניסים את המוט ביד בסיבוב עד הסימון, עד שיוצא דבק. ממתינים להתקשות, מרכיבים ומהדקים במפתח מומנט.
    it: "Fora e pulisci. Monta il miscelatore, segna la profondità sulla barra e scarta i primi 10 cm di resina. Riempi dal fondo, poi inserisci la barra a mano, ruotandola, fino al segno: la resina deve uscire. Lascia indurire, monta il pezzo e serra con la dinamometrica."
    zh-Hant: 鑽孔並清孔。裝上混合管，在螺桿上標記深度，先擠掉前 10 cm 的膠。由孔底注膠，再用手邊轉邊插入螺桿至標記，膠須溢出。固化後裝上被固定物，以扭力扳手鎖緊。
    zh-Hans: 钻孔并清孔。装上混合管，在螺杆上标记深度，先挤掉前 10 cm 的胶。由孔底注胶，再用手边转边插入螺杆至标记，胶须溢出。固化后装上被固定物，以扭矩扳手锁紧。
  keywords:
    en: install, instructions, sequence, method, order, set
    he: להתקין, מתקינים, הוראות, סדר, תהליך
    it: installare, installazione, posare, istruzioni, sequenza, passaggi, procedura
    zh-Hant: 施工, 流程, 順序, 方法, 程序

first-resin:
  locator: Istruzioni di posa
  about: [wit_pe_500]
  asked_by: [purging unless tension shear]
  title:
    en: Discarding the first resin
    he: זריקת הדבק הראשון
    it: Scarto iniziale della resina
    zh-Hant: 丟棄最初擠出的膠
  text:
    en: With a new cartridge or mixer, squeeze out and throw away a bead at least 10 cm long before injecting.
    he: בשפופרת חדשה או במיקסר חדש, מוציאים וזורקים פס דבק של 10 ס"מ לפחות לפני ההזרקה.
    it: Con cartuccia o miscelatore nuovi, estrudi e scarta almeno 10 cm di resina prima di iniettare.
    zh-Hant: 使用新膠管或新混合管時，注膠前先擠出至少 10 cm 丟棄。
  keywords:
    en: how much resin, throw away, purge, waste, squeeze, new cartridge, start, beginning, bead, before injecting
    he: כמה דבק, לזרוק, זורקים, להוציא, שפופרת חדשה, בהתחלה, ראשונים, לפני הזרקה
    it: quanta resina, buttare, butto, scartare, spurgare, estrudere, cartuccia nuova, inizio, primi, prima di iniettare
    zh-Hant: 多少膠, 擠掉, 打掉, 廢棄, 丟掉, 排掉, 新膠管, 新開, 開始, 前段, 前面
  values:
    - {name: discarded, value: 10, unit: cm}

injecting:
  locator: Istruzioni di posa
  about: [wit_pe_500]
  asked_by: [mixer_accessory depth unless maximum minimum, mixer_accessory mixer]
  title:
    en: Injecting, and extension tubes for deep holes
    he: הזרקה וצינור מאריך לקדח עמוק
    it: Iniezione e prolunghe per fori profondi
    zh-Hant: 注膠與深孔用延長管
  text:
    en: Inject from the bottom of the hole outwards. In holes deeper than 190 mm, fit WIT-MV extensions to the mixer.
    he: מזריקים מתחתית הקדח החוצה. בקדח עמוק מ-190 מ"מ מרכיבים על המיקסר צינור מאריך WIT-MV.
    it: Si inietta dal fondo del foro verso l'esterno. Oltre i 190 mm di profondità si montano sul miscelatore le prolunghe WIT-MV.
    zh-Hant: 由孔底往外注膠。孔深超過 190 mm 時，混合管須加裝 WIT-MV 延長管。
  keywords:
    en: mixer nozzle extension, hole depth, drilling, fill from the bottom
    he: מאריך למיקסר, הארכה, עומק קידוח, למלא מהתחתית
    it: prolunga del miscelatore, profondità del foro, riempire dal fondo
    zh-Hant: 混合管加長, 加長管, 孔深, 鑽孔深度, 孔底
  values:
    - {name: extension_depth, value: 190, unit: mm}

overhead:
  locator: Istruzioni di posa
  about: [wit_pe_500]
  asked_by: [mixer_accessory overhead, overhead verdict_wanted unless load_wanted]
  title:
    en: Horizontal and overhead holes
    he: קדחים אופקיים ובתקרה
    it: Fori orizzontali e sopratesta
    zh-Hant: 水平孔與倒吊孔
    zh-Hans: 水平孔与仰孔
  text:
    en: Horizontal and overhead holes are allowed. Above M20, or rebar of 20 mm, inject them through a WIT-IA adaptor.
    he: מותר להתקין בקדח אופקי ובתקרה. מעל M20, או ברזל של 20 מ"מ, מזריקים דרך מתאם WIT-IA.
    it: I fori orizzontali e sopratesta sono ammessi. Oltre M20, o tondini da 20 mm, si inietta con l'adattatore WIT-IA.
    zh-Hant: 可用於水平孔與倒吊孔。大於 M20 或 20 mm 鋼筋時，須加裝 WIT-IA 注射轉接頭。
    zh-Hans: 可用于水平孔与仰孔。大于 M20 或 20 mm 钢筋时，须加装 WIT-IA 注射适配器。
  keywords:
    en: ceiling, upwards, wall, adapter, piston plug, accessory, install, inject, drips, runs out, mixer
    he: מעל הראש, כלפי מעלה, קיר, מתאם, אביזר, להתקין, נוזל, מטפטף, תקרה, מיקסר
    it: soffitto, verso l'alto, parete, adattatore, accessorio, posa, cola, colata, miscelatore, iniettare
    zh-Hant: 天花板, 頭頂, 朝上, 仰孔, 牆面, 轉接頭, 適配器, 配件, 施工, 流出來, 滴, 混合管
    zh-Hans: 天花板, 头顶, 朝上, 仰孔, 墙面, 适配器, 适配器, 配件, 施工
  values:
    - {name: adaptor_size, value: 20, unit: mm}

inserting:
  locator: Istruzioni di posa
  about: [wit_pe_500]
  asked_by: [twisting_in unless load_wanted hole_cleaning]
  title:
    en: Inserting the rod
    he: הכנסת המוט
    it: Inserimento della barra
    zh-Hant: 插入螺桿
  text:
    en: Mark the embedment on the rod or bar first. Push it in by hand with a slight twist as far as the mark.
    he: מסמנים קודם את עומק העיגון על המוט או הברזל. מכניסים אותו ביד, בסיבוב קל, עד הסימון.
    it: Segna prima la profondità sulla barra o sul ferro. Inseriscila a mano, ruotandola un poco, fino al segno.
    zh-Hant: 先在螺桿或鋼筋上標記埋深，再用手輕輕旋轉插入至標記處。
  keywords:
    en: twist, turn, rotate, hammer in, by hand, depth mark, rebar
    he: לסובב, סיבוב, לדפוק, פטיש, ביד, סימון, קוץ
    it: ruotare, girare, martello, battere, a mano, marcatura, ferro
    zh-Hant: 旋轉, 敲入, 用手, 標記, 鋼筋

no-overflow:
  locator: Istruzioni di posa
  about: [wit_pe_500]
  asked_by: [oozing unless load_wanted purging]
  title:
    en: No resin comes out of the hole
    he: לא יוצא דבק מהקדח
    it: La resina non esce dal foro
    zh-Hant: 孔口沒有溢膠
  text:
    en: Resin must come out at the mouth of the hole once the rod is in. If none does, pull the rod out and inject more.
    he: אחרי הכנסת המוט חייב לצאת דבק מפי הקדח. אם לא יצא, מוציאים (שולפים) את המוט ומזריקים עוד דבק.
    it: A barra inserita la resina deve uscire dal foro. Se non esce, sfila la barra e inietta altra resina.
    zh-Hant: 螺桿插入後膠必須從孔口溢出；若沒有，應拔出螺桿再補注膠。
  keywords:
    en: overflow, ooze, squeeze out, came out, excess, inserted the rod, underfilled
    he: יצא, נשפך, גולש, עודף, הכנסתי את המוט, חסר דבק
    it: uscita, fuoriesce, fuoriuscita, trabocca, infilato la barra, poca resina
    zh-Hant: 溢出, 冒出, 流出, 擠出來, 插入螺桿, 鋼筋, 膠不夠

min-thickness:
  locator: Parametri di posa
  about: [wit_pe_500]
  title:
    en: Rule for the least member thickness
    he: הכלל לעובי הבטון המזערי
    it: Regola dello spessore minimo
    zh-Hant: 最小基材厚度的規則
  text:
    en: The member must be hef + 30 mm thick, and at least 100 mm, for small sizes, and hef + 2·d0 for large ones. We take the greatest of the three.
    he: עובי הבטון הדרוש הוא hef + 30 מ"מ ולפחות 100 מ"מ בקטרים הקטנים, ו-hef + 2·d0 בגדולים. אנו לוקחים את הגדול מהשלושה.
    it: Serve uno spessore di hef + 30 mm, e almeno 100 mm, per le misure piccole, e di hef + 2·d0 per le grandi. Prendiamo il maggiore dei tre.
    zh-Hant: 小尺寸的基材厚度須為 hef + 30 mm 且至少 100 mm，大尺寸為 hef + 2·d0；本工具取三者最大值。
  keywords:
    en: hmin formula, calculated
    he: נוסחה, מחשבים
    it: formula, si calcola
    zh-Hant: 公式, 計算
  values:
    - {name: cover, value: 30, unit: mm}
    - {name: least, value: 100, unit: mm}
