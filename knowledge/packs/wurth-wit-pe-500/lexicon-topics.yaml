# What is asked about in words. Clauses name these in `asked_by`.
approval: {}
approval_number: {}
coating: {}
drinking_water: {}
overhead: {}
eta: {}
step_by_step: {}
design_standard: {}
load_wanted:
  means: [tension, shear, capacity, torque, consumption, cartridge_count, curing_time, working_time]
storing:
  en: store, stored, storing, storage, keep the cartridges, keep the tubes, keep the resin
  it: conserv*, stocca*, immagazzin*, tenere le cartucce, tengo le cartucce, tenere la resina
  he: אחסון, לאחסן, מאחסנים, איחסון, לשמור את, שומרים את
  zh: 保存, 存放, 儲存, 貯存, 儲藏, 庫存, 庫存溫度
purging:
  en: discard, throw away, purge, squeeze out, squirt out, pump out, first bit, first squeeze, first squirt
  it: scartare, scarto iniziale, buttare, butto, butta, spurg*, estrudere, prima resina
  he: לזרוק, זורקים, זורק, להוציא בהתחלה, בהתחלה
  zh: 丟掉, 丟棄, 扔掉, 擠掉, 打掉, 廢棄, 棄用, 捨棄, 前段, 頭一段
mixer_accessory:
  is_a: [explain]
  any: WIT-MV, WIT-IA
  en: extension, extension tube, adaptor, adapter, piston plug, accessory
  it: prolunga, prolunghe, adattatore, accessorio
  he: מאריך, הארכה, מתאם, אביזר
  zh: 延長管, 加長管, 轉接頭, 適配器, 輔件
mixer:
  en: mixer, nozzle, mixing nozzle
  it: miscelatore, beccuccio, mixer
  he: מיקסר, מערבל, פיה
  zh: 混合管, 混合嘴, 膠嘴, 混膠嘴
oozing:
  en: ooze, oozes, oozed, come out, came out, comes out, coming out, overflow, squidge out, spill out
  it: esce, uscita, uscire, fuoriesce, fuoriusc*, trabocca*
  he: לא יצא, לא יוצא, לצאת, יצא החוצה, נשפך, גולש
  zh: 溢, 溢出, 溢膠, 冒出, 擠出來
worn:
  en: worn, worn out, knackered, bald, gauge, replace
  it: consumat*, usurat*, dima, sostituire, cambiare
  he: שחוק, שחוקה, נשחקה, בלויה, להחליף
  zh: 磨損, 磨禿, 禿, 量規, 更換
twisting_in:
  en: twist, twisting, hammer it in, hammer them in, hammer the rod, hammer the bar, tap it in, by hand
  it: ruotando, ruotare, rotazione, martellare, a martellate, col martello, a mano
  he: לסובב, בסיבוב, לדפוק, דופקים, בפטיש, ביד
  zh: 旋轉, 轉進去, 敲進去, 用錘子, 用鐵鎚, 用手
cut_on_site:
  en: by the metre, cut to length, cut on site, cut them, cut it ourselves, cut our own, off the shelf, generic rod, ordinary rod, commercial rod
  it: a metro, a metraggio, tagliate in cantiere, tagliata in cantiere, le tagliamo, le taglio, barre commerciali, barra commerciale
  he: חותכים, לחתוך, חתוכים, מוטות רגילים, לפי מטר
  zh: 自己裁, 自己切, 現場裁, 現場切, 市售, 整支裁
zinc_layer:
  en: how much zinc
  it: strato di zinco, spessore dello zinco
  he: שכבת אבץ, שכבת הגלוון, עובי הגלוון
  zh: 鋅層, 鍍層
skipping:
  is_a: [explain]
  en: skip, omit, ignore, neglect, leave out, not bother,
    leave out, get away with not, get away without, not doing, not bother with
  it: saltare, salto, omettere, trascurare, tralasciare, fare a meno di
  he: לדלג, לוותר, להתעלם, להזניח, לא צריך לשבור את הראש
  zh: 省略, 免驗算, 免檢核, 不用驗算, 不用檢核, 不必檢核, 不必驗算, 不用算, 略過, 跳過
green_building:
  any: LEED, VOC, EPD
railway:
  any: RFI
  en: railway
  it: ferrovi*
  he: רכבת
  zh: 鐵路
going_down:
  is_a: [depth]
  en: go down, go deep, far in, far down
  it: andare giù, scendere, andare a fondo, andare dentro, andare sotto, affondare
  he: להעמיק, לרדת
  zh: 下多深, 往下鑽
displacement:
  en: creep out, creeps out, slip out, pull out over time, give by, budge, shift, shifts
  it: si sfila di, scorre, scorrimento, quanto cede
  he: יזחל, יזוזו, לזוז, יחליק
  zh: 滑出, 會移動, 會跑, 變形量, 移動量
curing_time:
  means: [chemical_anchor getting_hard]
getting_hard:
  en: hard
  it: duro
  he: קשה, מוצק
  zh: 硬
