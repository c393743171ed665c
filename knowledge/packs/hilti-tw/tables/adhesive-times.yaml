# By the temperature of the base material. Times printed in hours are entered in minutes.
hy-200-times:
  locator: "§3.2.2 figure 15"
  title: {en: "HIT-HY 200 R V3: working and curing times", he: "HIT-HY 200 R V3: זמני עבודה והתקשות", it: "HIT-HY 200 R V3: tempi di lavorazione e indurimento", zh-Hant: "HIT-HY 200 R V3 操作與固化時間"}
  keys:
    coldest: {unit: degC}
    warmest: {unit: degC}
  columns: {working_time: min, curing_time: min}
  rows:
    - [-10, -5, 180, 1200]
    - [-4, 0, 120, 480]
    - [1, 5, 60, 240]
    - [6, 10, 40, 150]
    - [11, 20, 15, 90]
    - [21, 30, 9, 60]
    - [31, 40, 6, 60]
hit-z-times:
  locator: "§3.2.2 figure 15"
  title: {en: "HIT-HY 200 R V3 + HIT-Z: working and curing times", he: "HIT-HY 200 R V3 + HIT-Z: זמני עבודה והתקשות", it: "HIT-HY 200 R V3 + HIT-Z: tempi di lavorazione e indurimento", zh-Hant: "HIT-HY 200 R V3 + HIT-Z 操作與固化時間"}
  keys:
    coldest: {unit: degC}
    warmest: {unit: degC}
  columns: {working_time: min, curing_time: min}
  rows:
    - [6, 10, 40, 150]
    - [11, 20, 15, 90]
    - [21, 30, 9, 60]
    - [31, 40, 6, 60]
re-500-times:
  locator: "§3.2.1, 錨栓選擇指引"
  title: {en: "HIT-RE 500 V3: working and curing times", he: "HIT-RE 500 V3: זמני עבודה והתקשות", it: "HIT-RE 500 V3: tempi di lavorazione e indurimento", zh-Hant: "HIT-RE 500 V3 操作與固化時間"}
  keys:
    coldest: {unit: degC}
    warmest: {unit: degC}
  columns: {working_time: min, curing_time: min}
  rows:
    - [20, 20, 40, 390]
    - [22, 22, 25, 390]
re-100-times:
  locator: "§3.2.4 作業時間和固化時間"
  title: {en: "HIT-RE 100: working and curing times", he: "HIT-RE 100: זמני עבודה והתקשות", it: "HIT-RE 100: tempi di lavorazione e indurimento", zh-Hant: "HIT-RE 100 操作與固化時間"}
  keys:
    coldest: {unit: degC}
    warmest: {unit: degC}
  columns: {working_time: min, initial_cure: min, curing_time: min}
  rows:
    - [5, 5, 150, 1080, 4320]
    - [10, 10, 120, 720, 2880]
    - [15, 15, 90, 360, 1440]
    - [20, 20, 30, 360, 720]
    - [30, 30, 20, 240, 480]
    - [40, 40, 12, 120, 240]
hvu2-times:
  locator: "§3.2.5 figure 5"
  title: {en: "HVU2: working and curing times", he: "HVU2: זמני עבודה והתקשות", it: "HVU2: tempi di lavorazione e indurimento", zh-Hant: "HVU2 操作與固化時間"}
  keys:
    coldest: {unit: degC}
    warmest: {unit: degC}
  columns: {curing_time: min}
  rows:
    - [-10, -6, 300]
    - [-5, -1, 180]
    - [0, 4, 40]
    - [5, 9, 20]
    - [10, 19, 10]
    - [20, 40, 5]
