hda-setting:
  locator: "§3.3.1 安裝參數"
  title: {en: "HDA setting data", he: "נתוני התקנה, HDA", it: "HDA, dati di posa", zh-Hant: "HDA 安裝參數"}
  keys:
    product: {}
    size: {unit: mm, shown: "M{}"}
  columns: {drill_diameter: mm, clearance_hole: mm, torque: Nm, spanner: mm}
  rows:
    - [hda_p, 10, 20, 12, 50, 17]
    - [hda_p, 12, 22, 14, 80, 19]
    - [hda_p, 16, 30, 18, 120, 24]
    - [hda_p, 20, 37, 22, 300, 30]
    - [hda_t, 10, 20, 21, 50, 17]
    - [hda_t, 12, 22, 23, 80, 19]
    - [hda_t, 16, 30, 32, 120, 24]
    - [hda_t, 20, 37, 40, 300, 30]

hda-depths:
  locator: "§3.3.1 安裝參數"
  title: {en: "HDA depths and distances", he: "עומקים ומרחקים, HDA", it: "HDA, profondità e distanze", zh-Hant: "HDA 埋深與距離"}
  keys:
    size: {unit: mm, shown: "M{}"}
    embedment: {unit: mm}
  columns: {hole_depth: mm, min_thickness: mm}
  rows:
    - [10, 100, 107, 180]
    - [12, 125, 135, 200]
    - [16, 190, 203, 270]
    - [20, 250, 266, 350]

hda-aci:
  locator: "§3.3.1 設計強度"
  title: {en: "HDA design strengths (ACI)", he: "תסבולות תכן (ACI), HDA", it: "HDA, resistenze di progetto (ACI)", zh-Hant: "HDA 設計強度（ACI）"}
  keys:
    product: {}
    cracked: {}
    size: {unit: mm, shown: "M{}"}
    embedment: {unit: mm}
  columns: {tension: kgf, shear: kgf}
  rows:
    - [hda_p, false, 10, 100, 3552, 1478]
    - [hda_p, false, 12, 125, 5170, 2148]
    - [hda_p, false, 16, 190, 9589, 3997]
    - [hda_p, false, 20, 250, 14836, 6124]
    - [hda_t, false, 10, 100, 3552, 4110]
    - [hda_t, false, 12, 125, 5170, 5502]
    - [hda_t, false, 16, 190, 9589, 9015]
    - [hda_t, false, 20, 250, 14836, 14979]
    - [hda_p, true, 10, 100, 2904, 1478]
    - [hda_p, true, 12, 125, 3630, 2148]
    - [hda_p, true, 16, 190, 7261, 3997]
    - [hda_p, true, 20, 250, 10891, 6124]
    - [hda_t, true, 10, 100, 2904, 4110]
    - [hda_t, true, 12, 125, 3630, 5502]
    - [hda_t, true, 16, 190, 7261, 12196]
    - [hda_t, true, 20, 250, 10891, 14979]
