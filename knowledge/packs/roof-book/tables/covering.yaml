minimum-slopes:
  locator: §C.5 p. 17
  title: {en: Minimum roof slopes, he: שיפועי גג מינימליים, it: Pendenze minime di falda, zh-Hant: 屋頂最小坡度}
  keys: {covering: {}}
  columns: {slope: "%"}
  rows:
    - [clay_tile, 40]
    - [concrete_tile, 35]
    - [steel_tile, 15]
    - [tiles_on_sealed_deck, 20]

tying:
  locator: §E.9a p. 59
  title: {en: Share of tiles to tie, he: שיעור קשירת הרעפים, it: Quota di tegole da legare, zh-Hant: 屋瓦綁紮比例}
  keys: {exposure: {}}
  columns: {share: "%"}
  rows:
    - [open_building, 100]
    - [accelerated_wind, 50]
    - [sheltered_site, 10]
    - [ordinary_site, 25]
    - [roof_perimeter, 100]

cornice:
  locator: §E.9b p. 60
  title: {en: Dimension Z at a concrete cornice, he: מידת Z בקרניז בטון, it: Quota Z al cornicione in calcestruzzo, zh-Hant: 混凝土簷口的 Z 尺寸}
  keys: {slope: {unit: "%"}}
  columns: {pitch: deg, z: mm}
  rows:
    - [40, 21.8, 150]
    - [50, 26.5, 126]
    - [60, 31, 110]

area-factors:
  locator: §E.9c p. 60
  title: {en: Plan area to roof area, he: המרת שטח בהיטל לשטח הגג, it: Dalla superficie in pianta a quella di falda, zh-Hant: 投影面積換算屋面面積}
  keys: {slope: {unit: "%"}}
  columns: {pitch: deg, factor: ""}
  rows:
    - [40, 21.8, 1.08]
    - [50, 26.5, 1.12]
    - [60, 31, 1.17]
