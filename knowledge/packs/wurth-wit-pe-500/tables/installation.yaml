rod-installation:
  locator: Parametri di posa
  title:
    en: Installation data, threaded rods
    he: נתוני התקנה, מוטות הברגה
    it: Parametri di posa, barre filettate
    zh-Hant: 安裝參數（螺桿）
  about: [wit_pe_500]
  declines: [masonry]
  keys:
    fastener: {}
    size: {unit: mm, shown: "M{}"}
  columns:
    drill_diameter: mm
    clearance_hole: mm
    torque: Nm
    spanner: mm
    stress_area: mm2
    min_spacing: mm
    min_edge_distance: mm
  rows:
    - [rod, 8, 10, 9, 10, 13, 36.6, 40, 40]
    - [rod, 10, 12, 12, 20, 17, 58, 50, 50]
    - [rod, 12, 14, 14, 40, 19, 84.3, 60, 60]
    - [rod, 16, 18, 18, 80, 24, 157, 80, 80]
    - [rod, 20, 24, 22, 120, 30, 245, 100, 100]
    - [rod, 24, 28, 26, 160, 36, 353, 120, 120]
    - [rod, 27, 32, 30, 180, 41, 459, 135, 135]
    - [rod, 30, 35, 33, 200, 46, 561, 150, 150]

rebar-installation:
  locator: Parametri di posa
  title:
    en: Installation data, rebar
    he: נתוני התקנה, ברזל זיון
    it: Parametri di posa, barre ad aderenza migliorata
    zh-Hant: 安裝參數（鋼筋）
  about: [wit_pe_500]
  declines: [masonry, thread]
  keys:
    fastener: {}
    size: {unit: mm, shown: "Ø{}"}
  columns:
    drill_diameter: mm
    min_spacing: mm
    min_edge_distance: mm
  rows:
    - [rebar, 8, 12, 40, 40]
    - [rebar, 10, 14, 50, 50]
    - [rebar, 12, 16, 60, 60]
    - [rebar, 14, 18, 70, 70]
    - [rebar, 16, 20, 80, 80]
    - [rebar, 20, 24, 100, 100]
    - [rebar, 25, 32, 125, 125]
    - [rebar, 28, 35, 140, 140]
    - [rebar, 32, 40, 160, 160]

standard-depths:
  locator: Parametri di posa
  title:
    en: Standard embedment
    he: עומק עיגון סטנדרטי
    it: Profondità di ancoraggio standard
    zh-Hant: 標準埋深
  keys:
    fastener: {}
    size: {unit: mm}
  columns:
    embedment: mm
  rows:
    - [rod, 8, 80]
    - [rod, 10, 90]
    - [rod, 12, 110]
    - [rod, 16, 125]
    - [rod, 20, 170]
    - [rod, 24, 210]
    - [rod, 27, 240]
    - [rod, 30, 270]
    - [rebar, 8, 80]
    - [rebar, 10, 90]
    - [rebar, 12, 110]
    - [rebar, 14, 125]
    - [rebar, 16, 125]
    - [rebar, 20, 170]
    - [rebar, 25, 210]
    - [rebar, 28, 270]
    - [rebar, 32, 300]

depth-limits:
  locator: Parametri di posa
  title:
    en: Least and greatest embedment
    he: עומק עיגון מזערי ומרבי
    it: Profondità di ancoraggio minima e massima
    zh-Hant: 最小與最大埋深
  keys:
    fastener: {}
    cored: {}
    size: {unit: mm}
  columns:
    min_embedment: mm
    max_embedment: mm
  rows:
    - [rod, false, 8, 60, 96]
    - [rod, false, 10, 60, 120]
    - [rod, false, 12, 70, 144]
    - [rod, false, 16, 80, 192]
    - [rod, false, 20, 90, 240]
    - [rod, false, 24, 96, 288]
    - [rod, false, 27, 108, 324]
    - [rod, false, 30, 120, 360]
    - [rebar, false, 8, 60, 96]
    - [rebar, false, 10, 60, 120]
    - [rebar, false, 12, 70, 144]
    - [rebar, false, 14, 75, 168]
    - [rebar, false, 16, 80, 192]
    - [rebar, false, 20, 90, 240]
    - [rebar, false, 25, 100, 300]
    - [rebar, false, 28, 112, 336]
    - [rebar, false, 32, 128, 384]
    - [rod, true, 10, 60, 200]
    - [rod, true, 12, 70, 240]
    - [rod, true, 16, 80, 320]
    - [rod, true, 20, 90, 400]
    - [rod, true, 24, 96, 480]
    - [rebar, true, 10, 60, 200]
    - [rebar, true, 12, 70, 240]
    - [rebar, true, 14, 75, 280]
    - [rebar, true, 16, 80, 320]
    - [rebar, true, 20, 90, 400]
    - [rebar, true, 25, 100, 500]

times:
  locator: Tempi di lavorazione e di indurimento
  title:
    en: Working and curing times
    he: זמני עבודה והתקשות
    it: Tempi di lavorazione e di indurimento
    zh-Hant: 操作時間與固化時間
  keys:
    temperature: {unit: degC}
  columns:
    working_time: min
    curing_dry: {unit: h, concept: curing_time}
    curing_wet: {unit: h, concept: curing_time}
  rows:
    - [5, 120, 50, 100]
    - [10, 90, 30, 60]
    - [20, 30, 10, 20]
    - [30, 20, 6, 12]
    - [40, 12, 4, 8]

cartridges:
  locator: Art.
  title:
    en: Cartridges
    he: שפופרות
    it: Cartucce
    zh-Hant: 膠管規格
  keys:
    cartridge_size: {unit: ml}
  columns:
    catalogue_number: ""
  rows:
    - [385, 0903 480 001]
    - [585, 0903 480 003]
    - [1400, 0903 480 002]
