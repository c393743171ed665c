# The sheet's first table: one anchor in uncracked B25. Its design rows ignore two failure modes, so none is open to lookup.
tension-loads:
  locator: load table
  title: {en: Tension loads of one anchor, he: עומסי שליפה לעוגן בודד, it: Carichi a trazione di un tassello, zh-Hant: 單支錨栓拉力}
  keys:
    product: {}
    size: {unit: mm, shown: "M{}"}
  columns:
    cone_failure: kN       # Nru,cone
    pull_out_failure: kN   # Nru,pull; NRk for HI-CI
    steel_failure: kN      # Nru,steel
    design: kN             # Nrd
    allowable: kN          # Nrec
  rows:
    - [[adit_hi_ca, adit_hi_to], 6, 8.3, 8.3, 10.1, 5.5, 4.0]
    - [[adit_hi_ca, adit_hi_to], 8, 10.5, 10.5, 17.1, 7.0, 5.0]
    - [[adit_hi_ca, adit_hi_to], 10, 15.2, 15.2, 20.1, 10.1, 7.2]
    - [[adit_hi_ca, adit_hi_to], 12, 20.6, 20.6, 35.6, 13.7, 9.8]
    - [[adit_hi_ca, adit_hi_to], 16, 32.8, 29.5, 63.2, 19.7, 14.0]
    - [adit_hi_ci, 6, null, 9.1, null, 5.1, 3.6]
    - [adit_hi_ci, 8, null, 13.7, null, 7.6, 5.4]
    - [adit_hi_ci, 10, null, 17.8, null, 9.9, 7.1]
    - [adit_hi_ar, 6, null, 4.2, null, 2.8, 2.0]
    - [adit_hi_ar, 8, null, 11.4, null, 7.6, 5.4]
    - [adit_hi_ar, 10, null, 15.9, null, 10.6, 7.6]
    - [adit_hi_ar, 12, null, 16.9, null, 11.3, 8.0]
    - [adit_hi_ar, 16, null, 29.5, null, 16.4, 11.7]
    - [adit_hi_ga, 6, null, 1.7, null, 1.1, 0.8]
    - [adit_hi_ga, 8, null, 3.2, null, 2.1, 1.5]
    - [adit_hi_ga, 10, null, 5.8, null, 3.9, 2.8]
    - [adit_hi_ga, 12, null, 8.2, null, 5.5, 3.9]
    - [adit_hi_ga, 16, null, 14.0, null, 9.3, 6.7]

shear-loads:
  locator: load table
  title: {en: Shear loads of one anchor, he: עומסי גזירה לעוגן בודד, it: Carichi a taglio di un tassello, zh-Hant: 單支錨栓剪力}
  keys:
    product: {}
    size: {unit: mm, shown: "M{}"}
  columns:
    ultimate: kN    # Vrk
    design: kN      # Vrd
    allowable: kN   # Vrec
  rows:
    - [[adit_hi_ca, adit_hi_to], 6, 8.3, 5.5, 4.0]
    - [[adit_hi_ca, adit_hi_to], 8, 10.4, 6.9, 5.0]
    - [[adit_hi_ca, adit_hi_to], 10, 15.2, 10.1, 7.2]
    - [[adit_hi_ca, adit_hi_to], 12, 33.7, 25.3, 18.1]
    - [[adit_hi_ca, adit_hi_to], 16, 59.0, 39.3, 28.1]
    - [adit_hi_ci, 6, 7.0, 4.5, 3.2]
    - [adit_hi_ci, 8, 12.8, 8.2, 5.9]
    - [adit_hi_ci, 10, 17.8, 11.9, 8.5]
