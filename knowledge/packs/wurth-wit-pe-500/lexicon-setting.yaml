# Depths, times and displacement.
stress_area:
  label: {en: stress area, he: שטח מאמץ, it: area resistente, zh-Hant: 應力面積, zh-Hans: 应力截面积}
  any: Ares
  en: stress area, thread area
  it: area resistente, area residua, sezione resistente
  he: שטח מאמץ, שטח חתך נטו
  zh: 應力面積, 有效截面積, 有效斷面積
  hints: [area]
min_embedment:
  label: {en: minimum embedment, he: עומק עיגון מזערי, it: profondità minima, zh-Hant: 最小埋深}
  means: [minimum embedment]
  hints: [minimum unless edge centres thick temperature slab dimension diameter neighbour coating]
  any: hefmin
  en: shallowest, how shallow
  zh: 最淺
max_embedment:
  label: {en: maximum embedment, he: עומק עיגון מרבי, it: profondità massima, zh-Hant: 最大埋深}
  means: [maximum embedment]
  hints: [maximum unless load capacity tension shear temperature dimension diameter hole duration cracked]
  any: hefmax
  en: deepest, how deep can
  he: הכי עמוק
  zh: 最深
standard_embedment:
  label: {en: standard embedment, he: עומק עיגון סטנדרטי, it: profondità standard, zh-Hant: 標準埋深}
  means: [standard embedment unless consumption cartridge tension shear]
extent:
  en: range
  it: intervallo, campo, da quanto a quanto
  he: טווח, תחום
  zh: 範圍
embedment_range:
  label: {en: embedment range, he: טווח עומק העיגון, it: profondità ammesse, zh-Hant: 埋深範圍}
  means: [extent embedment, hole_depth, how_deep,
    embedment unless standard minimum maximum capacity load tension shear verdict_wanted factor consumption explain]
  hints: [embedment]
how_deep:
  is_a: [depth]
  en: what embedment, how much embedment, how far in
  it: quanto inghiso, quanto devo inghisar*, quanto la devo inghisare, quanto lo devo inghisare, quanto va inghisat*,
    che infissione
  he: לאיזה עומק, באיזה עומק
  zh: 埋多深, 植多深, 埋深要多少, 埋深需要多少
embedment_needed:
  label: {en: embedment needed, he: עומק העיגון הדרוש, it: profondità necessaria, zh-Hant: 所需埋深}
  means: [how_deep tension, how_deep shear, how_deep load, how_deep capacity, how_deep drill tension,
    how_deep drill shear, how_deep drill load]
bonded_depth:
  label: {en: embedment, he: עומק עיגון, it: profondità di ancoraggio, zh-Hant: 埋深}
  means: [embedment, hole_depth]
  hints: [glued_in]
cleaning_method:
  label: {en: hole cleaning, he: ניקוי הקדח, it: pulizia del foro, zh-Hant: 清孔}
  means: [hole_cleaning, hole_cleaning hole, hand_pump compressed_air]
  hints: [not_dusty]
weather:
  en: winter, summer, weather, cold, chilly, warm, outside, outdoors
  it: inverno, estate, freddo, fuori, meteo
  he: חורף, קיץ, קר, קור, בחוץ, מזג האוויר
  zh: 冬天, 冬季, 夏天, 夏季, 天氣, 寒流, 冷, 室外, 戶外
site_temperature:
  label: {en: temperature, he: טמפרטורה, it: temperatura, zh-Hant: 溫度}
  means: [temperature]
  hints: [weather, long_term, concrete unless shear, installing unless shear, verdict_wanted unless shear tension load edge]
hole_count:
  patterns:
    - {match: '(\d{2,4})(?= ?(?:holes|fori|buchi|חורים|קדחים))', gives: {hole_count: '\1 pcs'}}
cartridge_size:
  patterns:
    - {match: '(385|585|1400)(?! ?(?:holes|fori|חורים|個|支))', gives: {cartridge_size: '\1 ml'}}
setting_temperature:
  label: {en: the concrete's temperature when installing, he: טמפרטורת הבטון בהתקנה, it: temperatura di posa del calcestruzzo, zh-Hant: 施工時的混凝土溫度}
min_setting_temperature:
  label: {en: coldest for installing, he: טמפרטורה מזערית להתקנה, it: temperatura minima di posa, zh-Hant: 最低施工溫度}
max_setting_temperature:
  label: {en: warmest for installing, he: טמפרטורה מרבית להתקנה, it: temperatura massima di posa, zh-Hant: 最高施工溫度}
resin_times:
  label: {en: working and curing times, he: זמני עבודה והתקשות, it: tempi di lavorazione e indurimento, zh-Hant: 操作與固化時間}
  en: times
  it: tempi
  he: זמנים
damp_concrete:
  label: {en: damp concrete, he: בטון לח, it: calcestruzzo umido, zh-Hant: 潮濕混凝土}
  means: [wet, flooded]
not_damp_concrete:
  label: {en: dry concrete, he: בטון יבש, it: calcestruzzo asciutto, zh-Hant: 乾燥混凝土}
  means: [not_wet]
load_duration:
  label: {en: duration, he: משך העומס, it: durata del carico, zh-Hant: 載重時間}
tension_displacement:
  label: {en: displacement in tension, he: תזוזה בשליפה, it: spostamento a trazione, zh-Hant: 拉力位移}
  means: [displacement tension]
shear_displacement:
  label: {en: displacement in shear, he: תזוזה בגזירה, it: spostamento a taglio, zh-Hant: 剪力位移}
  means: [displacement shear]
resultant_displacement:
  label: {en: resultant displacement, he: תזוזה שקולה, it: spostamento risultante, zh-Hant: 合位移}
displacement:
  any: δN0, δV0, δN∞, δV∞
displacement_factor:
  label: {en: displacement factor, he: מקדם תזוזה, it: fattore di spostamento, zh-Hant: 位移係數}
  means: [displacement factor]
tension_displacement_factor:
  label: {en: tension displacement in mm per MPa, he: תזוזת שליפה במ"מ לכל MPa, it: spostamento a trazione in mm per MPa, zh-Hant: 拉力位移係數 mm/MPa}
shear_displacement_factor:
  label: {en: shear displacement in mm per kN, he: תזוזת גזירה במ"מ לכל kN, it: spostamento a taglio in mm per kN, zh-Hant: 剪力位移係數 mm/kN}
torque:
  en: tighten the nut, do up the nut
  it: serrare il dado, stringere il dado
  he: לסגור את האום, סוגרים את האום, להדק את האום, מומנט לסגור
  zh: 鎖螺帽, 擰螺母
