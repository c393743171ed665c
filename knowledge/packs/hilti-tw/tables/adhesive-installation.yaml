# `cover` is the figure in the printed minimum thickness, hef + cover; larger rods print hef + 2·d0 instead.
hy-200-rods:
  locator: "§3.2.2 table 14"
  title: {en: "HIT-HY 200 R V3 + HAS-U: installation data", he: "HIT-HY 200 R V3 + HAS-U: נתוני התקנה", it: "HIT-HY 200 R V3 + HAS-U: dati di posa", zh-Hant: "HIT-HY 200 R V3 + HAS-U 安裝資料"}
  keys:
    size: {unit: mm, shown: "M{}"}
  columns:
    drill_diameter: mm
    min_embedment: mm
    max_embedment: mm
    through_hole: mm
    preset_hole: mm
    torque: Nm
    cover: mm
    min_edge_distance: mm
    min_spacing: mm
  rows:
    - [10, 12, 60, 191, 14, 12, 20, 30, 45, 48]
    - [12, 14, 70, 254, 16, 14, 40, 30, 45, 64]
    - [16, 18, 79, 318, 20, 18, 80, 30, 50, 79]
    - [20, 22, 89, 381, 24, 22, 136, 30, 55, 95]
    - [24, 28, 89, 445, 30, 28, 169, 30, 60, 111]
re-500-rods:
  locator: "§3.2.3 table 8"
  title: {en: "HIT-RE 500 V3 + HAS-U: installation data", he: "HIT-RE 500 V3 + HAS-U: נתוני התקנה", it: "HIT-RE 500 V3 + HAS-U: dati di posa", zh-Hant: "HIT-RE 500 V3 + HAS-U 安裝資料"}
  keys:
    size: {unit: mm, shown: "M{}"}
  columns:
    drill_diameter: mm
    min_embedment: mm
    max_embedment: mm
    through_hole: mm
    preset_hole: mm
    torque: Nm
    cover: mm
    min_edge_distance: mm
    min_spacing: mm
  rows:
    - [8, 10, 60, 160, 12, 10, 10, 30, 40, 40]
    - [10, 12, 60, 200, 14, 12, 20, 30, 50, 50]
    - [12, 14, 70, 240, 16, 14, 40, 30, 60, 60]
    - [16, 18, 80, 320, 20, 18, 80, 30, 80, 80]
    - [20, 22, 90, 400, 24, 22, 136, 30, 100, 100]
    - [24, 28, 100, 480, 30, 28, 169, 30, 120, 120]
    - [27, 30, 110, 540, 32, 29, 203, 30, 135, 135]
    - [30, 35, 120, 600, 38, 35, 271, 30, 150, 150]
re-100-rods:
  locator: "§3.2.4 table 5"
  title: {en: "HIT-RE 100 + HAS-U: installation data", he: "HIT-RE 100 + HAS-U: נתוני התקנה", it: "HIT-RE 100 + HAS-U: dati di posa", zh-Hant: "HIT-RE 100 + HAS-U 安裝資料"}
  keys:
    size: {unit: mm, shown: "M{}"}
  columns:
    drill_diameter: mm
    min_embedment: mm
    max_embedment: mm
    through_hole: mm
    preset_hole: mm
    torque: Nm
    cover: mm
    min_edge_distance: mm
    min_spacing: mm
    embedment: mm
  rows:
    - [8, 10, 60, 160, 11, 9, 10, 51, 40, 50, 80]
    - [10, 12, 60, 200, 14, 12, 20, 51, 50, 50, 86]
    - [12, 14, 70, 240, 16, 14, 40, 51, 60, 60, 114]
    - [16, 18, 80, 320, 20, 18, 80, 51, 80, 80, 143]
    - [20, 22, 90, 400, 24, 22, 136, 51, 100, 100, 171]
    - [24, 28, 96, 480, 30, 26, 169, 51, 120, 120, 200]
    - [27, 30, 108, 540, 32, 29, 203, 51, 135, 135, 240]
    - [30, 35, 120, 600, 38, 35, 271, 51, 150, 150, 270]
hvu2-rods:
  locator: "§3.2.5 table 1"
  title: {en: "HVU2 + HAS-U: installation data", he: "HVU2 + HAS-U: נתוני התקנה", it: "HVU2 + HAS-U: dati di posa", zh-Hant: "HVU2 + HAS-U 安裝資料"}
  keys:
    size: {unit: mm, shown: "M{}"}
  columns:
    drill_diameter: mm
    embedment: mm
    preset_hole: mm
    torque: Nm
    min_thickness: mm
    min_edge_distance: mm
    min_spacing: mm
  rows:
    - [8, 10, 80, 9, 10, 110, 40, 40]
    - [10, 11, 90, 12, 20, 120, 50, 50]
    - [12, 14, 110, 14, 40, 140, 60, 60]
    - [16, 17, 125, 18, 80, 160, 80, 80]
    - [20, 22, 170, 22, 150, 220, 100, 100]
    - [24, 28, 210, 26, 200, 270, 120, 120]
    - [27, 30, 240, 30, 270, 300, 135, 135]
    - [30, 35, 270, 33, 300, 340, 150, 150]
his-n-inserts:
  locator: "§3.2.3 table 14"
  title: {en: "HIS-N, HIS-RN: installation data", he: "HIS-N, HIS-RN: נתוני התקנה", it: "HIS-N, HIS-RN: dati di posa", zh-Hant: "HIS-N, HIS-RN 安裝資料"}
  about: [his_n]
  topic: [his_n]
  only_on_topic: true
  declines: [masonry]
  keys:
    size: {unit: mm, shown: "M{}"}
  columns:
    outer_diameter: mm
    drill_diameter: mm
    embedment: mm
    min_engagement: {unit: mm, concept: thread_engagement}
    max_engagement: {unit: mm, concept: thread_engagement}
    torque: Nm
    min_thickness: mm
    min_edge_distance: mm
    min_spacing: mm
  rows:
    - [8, 12.5, 14, 90, 8, 20, 10, 120, 63, 63]
    - [10, 16.5, 18, 110, 10, 25, 20, 150, 83, 83]
    - [12, 20.5, 22, 125, 12, 30, 40, 170, 102, 102]
    - [16, 25.4, 28, 170, 16, 40, 81, 230, 127, 127]
    - [20, 27.6, 32, 205, 20, 50, 136, 270, 140, 140]
hit-z-rods:
  locator: "§3.2.2 table 1"
  title: {en: "HIT-Z, HIT-Z-R: installation data", he: "HIT-Z, HIT-Z-R: נתוני התקנה", it: "HIT-Z, HIT-Z-R: dati di posa", zh-Hant: "HIT-Z, HIT-Z-R 安裝資料"}
  keys:
    size: {unit: mm, shown: "M{}"}
  columns:
    drill_diameter: mm
    min_embedment: mm
    max_embedment: mm
    through_hole: mm
    preset_hole: mm
    torque: Nm
    stainless_torque: Nm
  rows:
    - [10, 12, 60, 114, 14, 12, 20, 40]
    - [12, 14, 70, 152, 16, 14, 40, 90]
    - [16, 18, 95, 190, 20, 18, 80, 170]
    - [20, 22, 102, 216, 24, 22, 150, 220]
hit-z-lengths:
  locator: "§3.2.2 table 2"
  title: {en: "HIT-Z rod lengths", he: "אורכי מוטות HIT-Z", it: "Lunghezze delle barre HIT-Z", zh-Hant: "HIT-Z 螺桿長度"}
  about: [hit_z]
  keys:
    size: {unit: mm, shown: "M{}"}
    rod_length: {unit: mm, omitted: list}
  columns:
    overall_length: {unit: mm, concept: rod_length}
    helix_length: mm
    shank_length: mm
    total_thread_length: mm
    usable_thread_length: mm
    length_code: ""
  rows:
    - [10, 85, 85, 57, 6, 21, 8, "D"]
    - [10, 111, 111, 57, 8, 46, 33, "F"]
    - [10, 130, 130, 57, 8, 65, 52, "H"]
    - [10, 162, 162, 57, 8, 97, 84, "J"]
    - [12, 114, 114, 63, 8, 43, 26, "F"]
    - [12, 165, 165, 63, 8, 94, 77, "J"]
    - [12, 197, 197, 63, 8, 126, 109, "M"]
    - [16, 152, 152, 92, 11, 49, 28, "I"]
    - [16, 203, 203, 92, 11, 100, 79, "M"]
    - [16, 241, 241, 92, 49, 100, 79, "P"]
    - [20, 165, 165, 102, 8, 51, 26, "K"]
    - [20, 216, 216, 102, 12, 102, 77, "N"]
    - [20, 248, 248, 102, 44, 102, 77, "Q"]
