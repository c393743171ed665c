# One column for each diameter: uncracked C20/25, a thick member, the standard depth.
rod-edge:
  locator: "V0Rd,c"
  title:
    en: Basic edge resistance, threaded rods
    he: תסבולת בסיסית לכשל קצה, מוטות הברגה
    it: Resistenza di base del bordo, barre filettate
    zh-Hant: 邊緣破壞基準強度（螺桿）
  keys:
    edge_distance: {unit: mm}
  columns:
    d8: {unit: kN, concept: edge_failure}
    d10: {unit: kN, concept: edge_failure}
    d12: {unit: kN, concept: edge_failure}
    d16: {unit: kN, concept: edge_failure}
    d20: {unit: kN, concept: edge_failure}
    d24: {unit: kN, concept: edge_failure}
    d27: {unit: kN, concept: edge_failure}
    d30: {unit: kN, concept: edge_failure}
  rows:
    - [40, 3.7, null, null, null, null, null, null, null]
    - [45, 4.3, null, null, null, null, null, null, null]
    - [50, 5.0, 5.3, null, null, null, null, null, null]
    - [55, 5.6, 6.0, null, null, null, null, null, null]
    - [60, 6.3, 6.8, 7.3, null, null, null, null, null]
    - [65, 7.0, 7.5, 8.1, null, null, null, null, null]
    - [70, 7.8, 8.3, 8.9, null, null, null, null, null]
    - [75, 8.5, 9.0, 9.7, null, null, null, null, null]
    - [80, 9.3, 9.8, 10.6, 11.5, null, null, null, null]
    - [85, 10.1, 10.7, 11.4, 12.4, null, null, null, null]
    - [90, 10.9, 11.5, 12.3, 13.3, null, null, null, null]
    - [95, 11.7, 12.3, 13.2, 14.3, null, null, null, null]
    - [100, 12.6, 13.2, 14.1, 15.2, 17.2, null, null, null]
    - [110, 14.3, 15.0, 16.0, 17.2, 19.3, null, null, null]
    - [120, 16.1, 16.9, 17.9, 19.3, 21.5, 23.6, null, null]
    - [130, 17.9, 18.8, 20.0, 21.4, 23.8, 26.0, null, null]
    - [140, 19.9, 20.8, 22.0, 23.5, 26.1, 28.5, 30.3, null]
    - [150, 21.8, 22.8, 24.1, 25.8, 28.5, 31.0, 32.9, 34.8]
    - [200, 32.5, 33.8, 35.6, 37.7, 41.2, 44.5, 46.9, 49.3]
    - [250, 44.3, 46.0, 48.2, 50.8, 55.2, 59.1, 62.1, 65.0]
    - [300, 57.2, 59.2, 61.9, 65.0, 70.2, 74.9, 78.3, 81.7]
    - [350, 71.1, 73.4, 76.5, 80.2, 86.2, 91.6, 95.6, 99.5]
    - [400, 85.8, 88.5, 92.0, 96.3, 103.2, 109.3, 113.7, 118.1]
    - [500, 117.7, 121.2, 125.6, 130.9, 139.5, 147.1, 152.6, 158.0]
    - [600, 152.6, 156.8, 162.1, 168.6, 178.9, 187.9, 194.5, 200.9]
    - [700, 190.1, 195.1, 201.4, 209.0, 221.0, 231.5, 239.2, 246.6]
    - [800, 230.2, 235.8, 243.2, 251.9, 265.7, 277.7, 286.4, 294.9]
    - [900, null, 279.0, 287.3, 297.2, 312.7, 326.3, 336.1, 345.5]
    - [1000, null, null, 333.6, 344.6, 362.0, 377.1, 388.0, 398.5]
    - [1200, null, null, 432.3, 445.8, 466.9, 485.1, 498.1, 510.7]
    - [1500, null, null, null, 615.4, 643.2, 667.2, 684.4, 701.0]
    - [2000, null, null, null, null, 974.5, 1009.2, 1034.0, 1058.0]
    - [2500, null, null, null, null, null, 1391.0, 1423.9, 1455.7]
    - [3000, null, null, null, null, null, null, null, 1889.1]

# One column for each diameter: uncracked C20/25, a thick member, the standard depth.
rebar-edge:
  locator: "V0Rd,c"
  title:
    en: Basic edge resistance, rebar
    he: תסבולת בסיסית לכשל קצה, ברזל זיון
    it: Resistenza di base del bordo, barre ad aderenza migliorata
    zh-Hant: 邊緣破壞基準強度（鋼筋）
  keys:
    edge_distance: {unit: mm}
  columns:
    d8: {unit: kN, concept: edge_failure}
    d10: {unit: kN, concept: edge_failure}
    d12: {unit: kN, concept: edge_failure}
    d14: {unit: kN, concept: edge_failure}
    d16: {unit: kN, concept: edge_failure}
    d20: {unit: kN, concept: edge_failure}
    d25: {unit: kN, concept: edge_failure}
    d28: {unit: kN, concept: edge_failure}
    d32: {unit: kN, concept: edge_failure}
  rows:
    - [40, 3.7, null, null, null, null, null, null, null, null]
    - [45, 4.3, null, null, null, null, null, null, null, null]
    - [50, 5.0, 5.3, null, null, null, null, null, null, null]
    - [55, 5.6, 6.0, null, null, null, null, null, null, null]
    - [60, 6.3, 6.8, 7.3, null, null, null, null, null, null]
    - [65, 7.0, 7.5, 8.1, null, null, null, null, null, null]
    - [70, 7.8, 8.3, 8.9, 9.5, null, null, null, null, null]
    - [75, 8.5, 9.0, 9.7, 10.3, null, null, null, null, null]
    - [80, 9.3, 9.8, 10.6, 11.2, 11.5, null, null, null, null]
    - [85, 10.1, 10.7, 11.4, 12.1, 12.4, null, null, null, null]
    - [90, 10.9, 11.5, 12.3, 13.0, 13.3, null, null, null, null]
    - [95, 11.7, 12.3, 13.2, 13.9, 14.3, null, null, null, null]
    - [100, 12.6, 13.2, 14.1, 14.9, 15.2, 17.2, null, null, null]
    - [110, 14.3, 15.0, 16.0, 16.8, 17.2, 19.3, null, null, null]
    - [120, 16.1, 16.9, 17.9, 18.8, 19.3, 21.5, null, null, null]
    - [130, 17.9, 18.8, 20.0, 20.9, 21.4, 23.8, 26.2, null, null]
    - [140, 19.9, 20.8, 22.0, 23.1, 23.5, 26.1, 28.7, 31.6, null]
    - [150, 21.8, 22.8, 24.1, 25.3, 25.8, 28.5, 31.3, 34.3, null]
    - [200, 32.5, 33.8, 35.6, 37.0, 37.7, 41.2, 44.8, 48.6, 51.4]
    - [250, 44.3, 46.0, 48.2, 50.0, 50.8, 55.2, 59.5, 64.2, 67.5]
    - [300, 57.2, 59.2, 61.9, 64.0, 65.0, 70.2, 75.3, 80.8, 84.6]
    - [350, 71.1, 73.4, 76.5, 79.0, 80.2, 86.2, 92.1, 98.4, 102.8]
    - [400, 85.8, 88.5, 92.0, 95.0, 96.3, 103.2, 109.9, 116.9, 121.9]
    - [500, 117.7, 121.2, 125.6, 129.2, 130.9, 139.5, 147.8, 156.5, 162.6]
    - [600, 152.6, 156.8, 162.1, 166.5, 168.6, 178.9, 188.8, 199.1, 206.3]
    - [700, 190.1, 195.1, 201.4, 206.6, 209.0, 221.0, 232.6, 244.5, 252.9]
    - [800, 230.2, 235.8, 243.2, 249.1, 251.9, 265.7, 278.9, 292.5, 302.0]
    - [900, null, 279.0, 287.3, 294.0, 297.2, 312.7, 327.6, 342.9, 353.5]
    - [1000, null, null, 333.6, 341.1, 344.6, 362.0, 378.6, 395.6, 407.4]
    - [1200, null, null, 432.3, 441.5, 445.8, 466.9, 486.9, 507.2, 521.3]
    - [1500, null, null, null, 609.7, 615.4, 643.2, 669.6, 696.4, 715.0]
    - [2000, null, null, null, null, null, 974.5, 1012.6, 1051.3, 1078.1]
    - [2500, null, null, null, null, null, null, 1395.6, 1446.8, 1482.2]
    - [3000, null, null, null, null, null, null, null, 1878.0, 1922.4]

edge-class:
  locator: "Ψcls (VRd,c)"
  title:
    en: Concrete class factor for the edge
    he: מקדם דרגת הבטון לכשל קצה
    it: Coefficiente di classe per il bordo
    zh-Hant: 邊緣破壞的混凝土強度係數
  keys:
    concrete_cube: {unit: MPa}
  columns:
    factor: ""
  rows:
    - [25, 1.00]
    - [37, 1.22]
    - [50, 1.41]
    - [60, 1.55]
