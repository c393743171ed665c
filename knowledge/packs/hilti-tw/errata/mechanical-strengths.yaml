hda-t-m16-shear:
  locator: "§3.3.1 設計強度"
  about: [hda]
  title: {en: HDA-T M16 shear in cracked concrete, he: גזירה של HDA-T M16 בבטון סדוק, it: "HDA-T M16, taglio in calcestruzzo fessurato", zh-Hant: HDA-T M16 開裂混凝土剪力}
  printed: 12196 kgf
  used: 9015 kgf
  text:
    en: The manual prints 12196 kgf in cracked concrete, above the uncracked 9015 kgf; 9015 is used.
    he: במדריך מודפס 12196 ק"ג לבטון סדוק, יותר מ-9015 של בטון לא סדוק; נלקח 9015.
    it: Il manuale stampa 12196 kgf in fessurato, più dei 9015 kgf in non fessurato; si usa 9015.
    zh-Hant: 手冊的開裂值 12196 kgf 高於未開裂的 9015 kgf，故採用 9015。
  unsafe: true
  cells: [{table: hda-aci, row: {product: hda_t, cracked: true, size: 16}, column: shear, use: 9015}]

hst4-m16-recommended-shear:
  locator: "§3.4.1 建議負載"
  about: [hst4]
  title: {en: HST4 M16 recommended shear at 160 mm, he: גזירה מומלצת של HST4 M16 בעומק 160, it: "HST4 M16, taglio raccomandato a 160 mm", zh-Hant: HST4 M16 埋深 160 的建議剪力}
  printed: 47.9 kN
  used: 35.9 kN
  text:
    en: The manual prints 47.9 kN, but the design value gives 50.3/1.4 = 35.9 kN, which is used.
    he: במדריך מודפס 47.9 kN, אך מערך התכן מתקבל 50.3/1.4 = 35.9 kN, והוא שנלקח.
    it: Il manuale stampa 47,9 kN, ma dal valore di progetto si ha 50,3/1,4 = 35,9 kN, qui usato.
    zh-Hant: 手冊印為 47.9 kN，但設計值 50.3/1.4 = 35.9 kN，故採用 35.9。
  unsafe: true
  cells: [{table: hst4-recommended, row: {product: hst4, cracked: false, size: 16, embedment: 160}, column: shear, use: 35.9}]

hst4-r-m16-recommended-shear:
  locator: "§3.4.1 建議負載"
  about: [hst4]
  title: {en: HST4-R M16 recommended shear at 65 mm, he: גזירה מומלצת של HST4-R M16 בעומק 65, it: "HST4-R M16, taglio raccomandato a 65 mm", zh-Hant: HST4-R M16 埋深 65 的建議剪力}
  printed: 41.4 kN
  used: 29.8 kN
  text:
    en: The manual prints 41.4 kN, but the cracked design value gives 41.7/1.4 = 29.8 kN, which is used.
    he: במדריך מודפס 41.4 kN, אך מערך התכן בבטון סדוק מתקבל 41.7/1.4 = 29.8 kN, והוא שנלקח.
    it: Il manuale stampa 41,4 kN, ma dal valore di progetto in fessurato si ha 41,7/1,4 = 29,8 kN, qui usato.
    zh-Hant: 手冊印為 41.4 kN，但開裂設計值 41.7/1.4 = 29.8 kN，故採用 29.8。
  unsafe: true
  cells: [{table: hst4-recommended, row: {product: hst4_r, cracked: true, size: 16, embedment: 65}, column: shear, use: 29.8}]

hst4-m16-c2-tension:
  locator: "§3.4.1 抗震性能 C1/C2"
  about: [hst4]
  title: {en: HST4 M16 C2 tension at 160 mm, he: שליפה C2 של HST4 M16 בעומק 160, it: "HST4 M16, trazione C2 a 160 mm", zh-Hant: HST4 M16 埋深 160 的 C2 拉力}
  printed: 25.5 kN
  used: 24.7 kN
  text:
    en: The manual prints 25.5 kN for C2, above the 24.7 kN of the milder C1; 24.7 is used.
    he: במדריך מודפס 25.5 kN ל-C2, יותר מ-24.7 של C1 הקלה ממנה; נלקח 24.7.
    it: Il manuale stampa 25,5 kN per C2, più dei 24,7 kN della meno severa C1; si usa 24,7.
    zh-Hant: 手冊的 C2 值 25.5 kN 高於較寬鬆的 C1 值 24.7 kN，故採用 24.7。
  unsafe: true
  cells: [{table: hst4-seismic-tension, row: {seismic_category: C2, product: hst4, size: 16, embedment: 160}, column: tension, use: 24.7}]

hst4-m20-seismic-shear:
  locator: "§3.4.1 抗震性能 C1/C2"
  about: [hst4]
  title: {en: HST4 M20 seismic shear with the filling set, he: גזירה סייסמית של HST4 M20 עם סט מילוי, it: "HST4 M20, taglio sismico con set di riempimento", zh-Hant: HST4 M20 含填充套件的耐震剪力}
  printed: 67.4 kN (C2), 80.3 kN (C1)
  used: 67.1 kN
  text:
    en: The manual prints 67.4 kN (C2) and 80.3 kN (C1), above the static 67.1 kN; 67.1 is used.
    he: במדריך מודפס 67.4 kN (C2) ו-80.3 kN (C1), יותר מהערך הסטטי 67.1; נלקח 67.1.
    it: Il manuale stampa 67,4 kN (C2) e 80,3 kN (C1), più dei 67,1 kN statici; si usa 67,1.
    zh-Hant: 手冊印為 67.4 kN（C2）、80.3 kN（C1），高於靜態值 67.1 kN，故採用 67.1。
  unsafe: true
  cells:
    - {table: hst4-seismic-shear, row: {filling_set: true, product: hst4, size: 20, embedment: 120}, column: shear, use: 67.1}
    - {table: hst4-seismic-shear, row: {filling_set: true, product: hst4, size: 20, embedment: 180}, column: shear, use: 67.1}

hst4-r-m20-seismic-shear:
  locator: "§3.4.1 抗震性能 C1/C2"
  about: [hst4]
  title: {en: HST4-R M20 C1 shear with the filling set, he: גזירה C1 של HST4-R M20 עם סט מילוי, it: "HST4-R M20, taglio C1 con set di riempimento", zh-Hant: HST4-R M20 含填充套件的 C1 剪力}
  printed: 82.1 and 82.2 kN
  used: 77.8 kN
  text:
    en: The manual prints 82.1 and 82.2 kN for C1, above the static 77.8 kN; 77.8 is used.
    he: במדריך מודפס 82.1 ו-82.2 kN ל-C1, יותר מהערך הסטטי 77.8; נלקח 77.8.
    it: Il manuale stampa 82,1 e 82,2 kN per C1, più dei 77,8 kN statici; si usa 77,8.
    zh-Hant: 手冊的 C1 值 82.1、82.2 kN 高於靜態值 77.8 kN，故採用 77.8。
  unsafe: true
  cells:
    - {table: hst4-seismic-shear, row: {seismic_category: C1, filling_set: true, product: hst4_r, size: 20, embedment: 120}, column: shear, use: 77.8}
    - {table: hst4-seismic-shear, row: {seismic_category: C1, filling_set: true, product: hst4_r, size: 20, embedment: 180}, column: shear, use: 77.8}

hsa-f-m8-shear:
  locator: "§3.4.2 設計強度"
  about: [hsa]
  title: {en: HSA-F M8 shear at 70 mm, he: גזירה של HSA-F M8 בעומק 70, it: "HSA-F M8, taglio a 70 mm", zh-Hant: HSA-F M8 埋深 70 的剪力}
  printed: 8.55 kN
  used: 8.5 kN
  text:
    en: The manual prints 8.55 kN; the same steel gives 8.5 kN elsewhere in the table, and 8.5 is used.
    he: במדריך מודפס 8.55 kN; אותה פלדה נותנת 8.5 בשאר הטבלה, ולכן נלקח 8.5.
    it: Il manuale stampa 8,55 kN; lo stesso acciaio dà 8,5 kN nel resto della tabella, e si usa 8,5.
    zh-Hant: 手冊印為 8.55 kN，同鋼材在表中其他欄為 8.5 kN，故採用 8.5。
  unsafe: false
  cells: [{table: hsa-eta, row: {product: hsa_f, size: 8, embedment: 70}, column: shear, use: 8.5}]

hkd-hus4-design-label:
  locator: "§3.4.3-3.4.5 設計強度"
  about: [hkd, hus4]
  title: {en: "HKD and HUS4 loads labelled N_Rk and V_Rk", he: עומסי HKD ו-HUS4 מסומנים N_Rk ו-V_Rk, it: Carichi di HKD e HUS4 indicati come N_Rk e V_Rk, zh-Hant: HKD 與 HUS4 的強度誤標為 N_Rk、V_Rk}
  printed: N_Rk, V_Rk
  used: N_Rd, V_Rd
  text:
    en: The table says N_Rk and V_Rk, but its figures are design values.
    he: בטבלה כתוב N_Rk ו-V_Rk, אך אלה ערכי תכן.
    it: La tabella scrive N_Rk e V_Rk, ma sono valori di progetto.
    zh-Hant: 表中標為 N_Rk、V_Rk，實際上已是設計值。
  unsafe: false
  cells:
    - {table: hkd-eta, column: tension, use: printed}
    - {table: hkd-eta, column: shear, use: printed}
    - {table: hkd-redundant, column: resistance, use: printed}
    - {table: hus4-eta, column: tension, use: printed}
    - {table: hus4-eta, column: shear, use: printed}

hus4-16-depths:
  locator: "§3.4.5 設計強度"
  about: [hus4]
  title: {en: The depths of HUS4 size 16, he: העומקים של HUS4 בקוטר 16, it: Le profondità della HUS4 da 16, zh-Hant: HUS4 16 號的埋深}
  printed: 85, 115 and 130 mm over two loads
  used: 85 and 130 mm
  text:
    en: "Size 16 lists three depths (85, 115, 130 mm) for two loads. They belong to 85 and 130; 115 takes those of 85."
    he: לקוטר 16 רשומים שלושה עומקים (85, 115, 130) ורק שני עומסים. הם שייכים ל-85 ול-130; בעומק 115 נלקח הערך של 85.
    it: Per la misura 16 ci sono tre profondità (85, 115, 130 mm) e due carichi, che spettano a 85 e 130; a 115 valgono quelli di 85.
    zh-Hant: 16 號列了三個埋深（85、115、130）卻只有兩組強度，應屬 85 與 130；埋深 115 取 85 的值。
  origin: extraction
  unsafe: true
