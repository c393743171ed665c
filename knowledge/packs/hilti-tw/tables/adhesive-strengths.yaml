# ACI design strengths of one anchor in 210 kgf/cm² concrete, steel failure included, and the depths that they assume.
hy-200-strengths:
  locator: "§3.2.2 設計強度"
  title: {en: "HIT-HY 200 R V3 design strengths", he: "תסבולות תכן של HIT-HY 200 R V3", it: "Resistenze di progetto di HIT-HY 200 R V3", zh-Hant: "HIT-HY 200 R V3 設計強度"}
  keys:
    fastener: {}
    grade: {concept: bolt_class}
    cracked: {}
    size: {unit: mm, shown: "M{}"}
  columns: {tension_resistance: kgf, shear_resistance: kgf}
  rows:
    - [rod, "5.8", false, 10, 1922, 887]
    - [rod, "5.8", false, 12, 2784, 1560]
    - [rod, "5.8", false, 16, 4163, 2876]
    - [rod, "5.8", false, 20, 6602, 4497]
    - [rod, "5.8", false, 24, 9065, 6485]
    - [rod, "5.8", false, 27, 11075, 8413]
    - [rod, "5.8", false, 30, 13215, 10309]
    - [rod, stainless, false, 10, 2543, 1242]
    - [rod, stainless, false, 12, 3436, 2166]
    - [rod, stainless, false, 16, 4163, 4032]
    - [rod, stainless, false, 20, 6602, 6296]
    - [rod, stainless, false, 24, 9065, 9073]
    - [rod, stainless, false, 27, 11075, 8425]
    - [rod, stainless, false, 30, 13215, 10297]
    - [insert, null, false, 10, 2202, 1016]
    - [insert, null, false, 12, 3109, 1475]
    - [insert, null, false, 16, 4163, 2582]
    - [insert, null, false, 20, 6602, 3928]
    - [rod, "5.8", true, 10, 1174, 887]
    - [rod, "5.8", true, 12, 1694, 1560]
    - [rod, "5.8", true, 16, 2566, 2876]
    - [rod, "5.8", true, 20, 4290, 4497]
    - [rod, "5.8", true, 24, 6359, 6485]
    - [rod, "5.8", true, 27, 7863, 8413]
    - [rod, "5.8", true, 30, 9383, 10309]
    - [rod, stainless, true, 10, 1174, 1242]
    - [rod, stainless, true, 12, 1694, 2166]
    - [rod, stainless, true, 16, 2566, 4032]
    - [rod, stainless, true, 20, 4290, 6296]
    - [rod, stainless, true, 24, 6359, 9073]
    - [rod, stainless, true, 27, 7863, 8425]
    - [rod, stainless, true, 30, 9383, 10297]
    - [insert, null, true, 10, 1980, 1713]
    - [insert, null, true, 12, 2795, 2478]
    - [insert, null, true, 16, 4688, 4619]
    - [insert, null, true, 20, 6171, 7189]
hy-200-depths:
  locator: "§3.2.2 設計強度"
  title: {en: "HIT-HY 200 R V3: embedment of the load table", he: "HIT-HY 200 R V3: עומק העיגון של טבלת העומסים", it: "HIT-HY 200 R V3: profondità della tabella dei carichi", zh-Hant: "HIT-HY 200 R V3 荷載表的有效埋深"}
  keys:
    fastener: {}
    size: {unit: mm, shown: "M{}"}
  columns: {embedment: mm}
  rows:
    - [rod, 10, 90]
    - [rod, 12, 110]
    - [rod, 16, 125]
    - [rod, 20, 170]
    - [rod, 24, 210]
    - [rod, 27, 240]
    - [rod, 30, 270]
    - [insert, 10, 90]
    - [insert, 12, 110]
    - [insert, 16, 125]
    - [insert, 20, 170]
re-500-strengths:
  locator: "§3.2.3 設計強度"
  title: {en: "HIT-RE 500 V3 design strengths", he: "תסבולות תכן של HIT-RE 500 V3", it: "Resistenze di progetto di HIT-RE 500 V3", zh-Hant: "HIT-RE 500 V3 設計強度"}
  keys:
    fastener: {}
    grade: {concept: bolt_class}
    cracked: {}
    size: {unit: mm, shown: "M{}"}
  columns: {tension_resistance: kgf, shear_resistance: kgf}
  rows:
    - [rod, "5.8", false, 8, 1213, 673]
    - [rod, "5.8", false, 10, 1922, 887]
    - [rod, "5.8", false, 12, 2784, 1560]
    - [rod, "5.8", false, 16, 4163, 2876]
    - [rod, "5.8", false, 20, 6602, 4497]
    - [rod, "5.8", false, 24, 9065, 6485]
    - [rod, "5.8", false, 27, 11075, 8413]
    - [rod, "5.8", false, 30, 13215, 10309]
    - [rod, stainless, false, 8, 1602, 942]
    - [rod, stainless, false, 10, 2214, 1242]
    - [rod, stainless, false, 12, 3161, 2166]
    - [rod, stainless, false, 16, 4163, 4032]
    - [rod, stainless, false, 20, 6602, 6296]
    - [rod, stainless, false, 24, 9065, 9073]
    - [rod, stainless, false, 27, 11075, 8425]
    - [rod, stainless, false, 30, 13215, 10297]
    - [insert, null, false, 8, 1657, 1071]
    - [insert, null, false, 10, 3082, 1713]
    - [insert, null, false, 12, 4163, 2478]
    - [insert, null, false, 16, 6602, 4619]
    - [insert, null, false, 20, 7722, 7189]
    - [rod, "5.8", true, 8, 835, 673]
    - [rod, "5.8", true, 10, 1174, 887]
    - [rod, "5.8", true, 12, 1694, 1560]
    - [rod, "5.8", true, 16, 2566, 2876]
    - [rod, "5.8", true, 20, 4290, 4497]
    - [rod, "5.8", true, 24, 6359, 6485]
    - [rod, "5.8", true, 27, 7863, 8413]
    - [rod, "5.8", true, 30, 9383, 10309]
    - [rod, stainless, true, 8, 835, 942]
    - [rod, stainless, true, 10, 1174, 1242]
    - [rod, stainless, true, 12, 1694, 2166]
    - [rod, stainless, true, 16, 2566, 4032]
    - [rod, stainless, true, 20, 4290, 6296]
    - [rod, stainless, true, 24, 6359, 9073]
    - [rod, stainless, true, 27, 7863, 8425]
    - [rod, stainless, true, 30, 9383, 10297]
    - [insert, null, true, 8, 1227, 1071]
    - [insert, null, true, 10, 1980, 1713]
    - [insert, null, true, 12, 2795, 2478]
    - [insert, null, true, 16, 4688, 4619]
    - [insert, null, true, 20, 6171, 7189]
re-500-depths:
  locator: "§3.2.3 設計強度"
  title: {en: "HIT-RE 500 V3: embedment of the load table", he: "HIT-RE 500 V3: עומק העיגון של טבלת העומסים", it: "HIT-RE 500 V3: profondità della tabella dei carichi", zh-Hant: "HIT-RE 500 V3 荷載表的有效埋深"}
  keys:
    fastener: {}
    size: {unit: mm, shown: "M{}"}
  columns: {embedment: mm}
  rows:
    - [rod, 8, 80]
    - [rod, 10, 90]
    - [rod, 12, 110]
    - [rod, 16, 125]
    - [rod, 20, 170]
    - [rod, 24, 210]
    - [rod, 27, 240]
    - [rod, 30, 270]
    - [insert, 8, 90]
    - [insert, 10, 110]
    - [insert, 12, 125]
    - [insert, 16, 170]
    - [insert, 20, 205]
re-100-strengths:
  locator: "§3.2.4 設計強度"
  title: {en: "HIT-RE 100 design strengths", he: "תסבולות תכן של HIT-RE 100", it: "Resistenze di progetto di HIT-RE 100", zh-Hant: "HIT-RE 100 設計強度"}
  keys:
    fastener: {}
    grade: {concept: bolt_class}
    cracked: {}
    size: {unit: mm, shown: "M{}"}
  columns: {tension_resistance: kgf, shear_resistance: kgf}
  rows:
    - [rod, "5.8", false, 8, 1010, 673]
    - [rod, "5.8", false, 10, 1421, 887]
    - [rod, "5.8", false, 12, 2060, 1560]
    - [rod, "5.8", false, 16, 2977, 2876]
    - [rod, "5.8", false, 20, 4878, 4497]
    - [rod, "5.8", false, 24, 7051, 6485]
    - [rod, "5.8", false, 27, 8717, 8413]
    - [rod, "5.8", false, 30, 10460, 10309]
    - [rod, stainless, false, 8, 1010, 942]
    - [rod, stainless, false, 10, 1421, 1242]
    - [rod, stainless, false, 12, 2060, 2166]
    - [rod, stainless, false, 16, 2977, 4032]
    - [rod, stainless, false, 20, 4878, 6296]
    - [rod, stainless, false, 24, 7051, 9073]
    - [rod, stainless, false, 27, 8717, 8425]
    - [rod, stainless, false, 30, 10460, 10297]
    - [rod, "5.8", true, 10, 743, 887]
    - [rod, "5.8", true, 12, 971, 1560]
    - [rod, "5.8", true, 16, 1471, 2876]
    - [rod, "5.8", true, 20, 2378, 4497]
    - [rod, "5.8", true, 24, 3254, 6485]
    - [rod, "5.8", true, 27, 3835, 8413]
    - [rod, "5.8", true, 30, 4068, 10309]
    - [rod, stainless, true, 10, 743, 1242]
    - [rod, stainless, true, 12, 971, 2166]
    - [rod, stainless, true, 16, 1471, 3744]
    - [rod, stainless, true, 20, 2378, 6054]
    - [rod, stainless, true, 24, 3254, 8284]
    - [rod, stainless, true, 27, 3835, 8425]
    - [rod, stainless, true, 30, 4068, 10297]
re-100-depths:
  locator: "§3.2.4 設計強度"
  title: {en: "HIT-RE 100: embedment of the load table", he: "HIT-RE 100: עומק העיגון של טבלת העומסים", it: "HIT-RE 100: profondità della tabella dei carichi", zh-Hant: "HIT-RE 100 荷載表的有效埋深"}
  keys:
    fastener: {}
    size: {unit: mm, shown: "M{}"}
  columns: {embedment: mm}
  rows:
    - [rod, 8, 80]
    - [rod, 10, 90]
    - [rod, 12, 110]
    - [rod, 16, 125]
    - [rod, 20, 170]
    - [rod, 24, 210]
    - [rod, 27, 240]
    - [rod, 30, 270]
hvu2-strengths:
  locator: "§3.2.5 設計強度"
  title: {en: "HVU2 design strengths", he: "תסבולות תכן של HVU2", it: "Resistenze di progetto di HVU2", zh-Hant: "HVU2 設計強度"}
  keys:
    fastener: {}
    grade: {concept: bolt_class}
    cracked: {}
    size: {unit: mm, shown: "M{}"}
  columns: {tension_resistance: kgf, shear_resistance: kgf}
  rows:
    - [rod, "5.8", false, 8, 1226, 673]
    - [rod, "5.8", false, 10, 1421, 887]
    - [rod, "5.8", false, 12, 2784, 1560]
    - [rod, "5.8", false, 16, 4163, 2876]
    - [rod, "5.8", false, 20, 6602, 4497]
    - [rod, "5.8", false, 24, 9065, 6485]
    - [rod, "5.8", false, 27, 11075, 8413]
    - [rod, "5.8", false, 30, 13215, 10309]
    - [rod, stainless, false, 8, 1424, 942]
    - [rod, stainless, false, 10, 1421, 1242]
    - [rod, stainless, false, 12, 3436, 2166]
    - [rod, stainless, false, 16, 4163, 4032]
    - [rod, stainless, false, 20, 6602, 6296]
    - [rod, stainless, false, 24, 9065, 9073]
    - [rod, stainless, false, 27, 11075, 8425]
    - [rod, stainless, false, 30, 13215, 10297]
    - [rod, "5.8", true, 10, 1403, 887]
    - [rod, "5.8", true, 12, 2057, 1560]
    - [rod, "5.8", true, 16, 2956, 2876]
    - [rod, "5.8", true, 20, 4688, 4497]
    - [rod, "5.8", true, 24, 6436, 6485]
    - [rod, "5.8", true, 27, 7863, 8413]
    - [rod, "5.8", true, 30, 9383, 10309]
    - [rod, stainless, true, 10, 1403, 1242]
    - [rod, stainless, true, 12, 2057, 2166]
    - [rod, stainless, true, 16, 2956, 4032]
    - [rod, stainless, true, 20, 4688, 6296]
    - [rod, stainless, true, 24, 6436, 9073]
    - [rod, stainless, true, 27, 7863, 8425]
    - [rod, stainless, true, 30, 9383, 10297]
hvu2-depths:
  locator: "§3.2.5 設計強度"
  title: {en: "HVU2: embedment of the load table", he: "HVU2: עומק העיגון של טבלת העומסים", it: "HVU2: profondità della tabella dei carichi", zh-Hant: "HVU2 荷載表的有效埋深"}
  keys:
    fastener: {}
    size: {unit: mm, shown: "M{}"}
  columns: {embedment: mm}
  rows:
    - [rod, 8, 80]
    - [rod, 10, 90]
    - [rod, 12, 110]
    - [rod, 16, 125]
    - [rod, 20, 170]
    - [rod, 24, 210]
    - [rod, 27, 240]
    - [rod, 30, 270]
