constants:
  locator: "§3.2.6"
  about: [structural_steel]
  cited_with: [steel-cards/standards]
  title: {en: Elastic constants and density of steel, he: קבועי האלסטיות והצפיפות של פלדה, it: Costanti elastiche e densità dell'acciaio, zh-Hant: 鋼材的彈性常數與密度}
  text:
    en: For every grade E = 210000 MPa and G = 81000 MPa. Weights take a density of 7850 kg/m³.
    he: בכל סוגי הפלדה E = 210000 MPa ו-G = 81000 MPa. המשקל מחושב לפי צפיפות 7850 ק"ג/מ"ק.
    it: Per ogni acciaio E = 210000 MPa e G = 81000 MPa. I pesi usano una densità di 7850 kg/m³.
    zh-Hant: 各級鋼材均為 E = 210000 MPa、G = 81000 MPa；重量以密度 7850 kg/m³ 計算。
  values:
    - {name: elastic_modulus, value: 210000, unit: MPa}
    - {name: shear_modulus, value: 81000, unit: MPa}
    - {name: steel_density, value: 7850, unit: kg/m3}
  keywords: {en: "E, G, stiffness, specific weight", he: "קשיחות, משקל סגולי", it: "rigidezza, peso specifico", zh-Hant: "剛度, 比重"}

net-section:
  locator: "§6.2.3(2)"
  about: [steel_member, steel_plate]
  cited_with: [steel-cards/tension]
  title: {en: Rupture of the net section in tension, he: קריעת החתך נטו במתיחה, it: Rottura della sezione netta a trazione, zh-Hant: 淨斷面的拉力斷裂}
  text:
    en: At holes, Nu,Rd = 0.9·Anet·fu/γM2, where Anet is the area less the holes in one section. The lesser of this and the gross section's A·fy/γM0 governs.
    he: בחורים, Nu,Rd = 0.9·Anet·fu/γM2, כאשר Anet הוא השטח פחות החורים שבאותו חתך. קובע הקטן מבין ערך זה ו-A·fy/γM0 של החתך המלא.
    it: Ai fori, Nu,Rd = 0,9·Anet·fu/γM2, dove Anet è l'area meno i fori di una stessa sezione. Vale il minore tra questo e A·fy/γM0 della sezione lorda.
    zh-Hant: 開孔處 Nu,Rd = 0.9·Anet·fu/γM2，Anet 是扣除同一斷面孔洞後的淨面積。與全斷面的 A·fy/γM0 比較，取較小值。
  keywords: {en: "formula, net area, deduct bolt holes, steel", he: "נוסחה, שטח נטו, להוריד חורים, פלדה", it: "formula, area netta, detrarre i fori, acciaio", zh-Hant: "公式, 淨面積, 扣孔, 鋼"}

flexural-buckling:
  locator: "§6.3.1.2"
  about: [steel_member]
  cited_with: [steel-cards/compression]
  title: {en: Working out the buckling factor χ, he: חישוב מקדם הקריסה χ, it: Calcolo del fattore di instabilità χ, zh-Hant: 挫屈折減係數 χ 的算法}
  text:
    en: χ = 1/(Φ + √(Φ² − λ²)) ≤ 1, with Φ = 0.5·[1 + α·(λ − 0.2) + λ²] and the relative slenderness λ = Lcr/(i·93.9ε). α comes from the buckling curve, and the worse axis governs. Up to λ = 0.2 there is no reduction.
    he: χ = 1/(Φ + √(Φ² − λ²)) ≤ 1, כאשר Φ = 0.5·[1 + α·(λ − 0.2) + λ²] והתמירות היחסית λ = Lcr/(i·93.9ε). α נקבע לפי עקומת הקריסה, והציר הגרוע קובע. עד λ = 0.2 אין הקטנה.
    it: χ = 1/(Φ + √(Φ² − λ²)) ≤ 1, con Φ = 0,5·[1 + α·(λ − 0,2) + λ²] e la snellezza adimensionale λ = Lcr/(i·93,9ε). α dipende dalla curva di instabilità, e governa l'asse peggiore. Fino a λ = 0,2 non c'è riduzione.
    zh-Hant: χ = 1/(Φ + √(Φ² − λ²)) ≤ 1，其中 Φ = 0.5·[1 + α·(λ − 0.2) + λ²]，無因次細長比 λ = Lcr/(i·93.9ε)。α 依挫屈曲線而定，取較不利的軸。λ ≤ 0.2 時不折減。
  keywords: {en: "calculated, derive, slenderness, phi", he: "מחשבים, תמירות", it: "calcola, ricava, snellezza", zh-Hant: "計算, 求, 細長比"}

lateral-torsional-buckling:
  locator: "§6.3.2.2"
  about: [steel_member]
  cited_with: [steel-cards/bending]
  unconfirmed: true  # The choice of curve.
  title: {en: Lateral-torsional buckling of a steel beam, he: קריסה צידית של קורת פלדה, it: Svergolamento di una trave in acciaio, zh-Hant: 鋼梁的側向扭轉挫屈, zh-Hans: 钢梁的弯扭屈曲}
  text:
    en: A beam bent about its strong axis can swing sideways and twist unless its compression flange is restrained. Then Mb,Rd = χLT·W·fy/γM1 (6.3.2), with λLT = √(W·fy/Mcr), on curve a if h/b ≤ 2 and otherwise b.
    he: קורה בכפיפה סביב הציר החזק עלולה לברוח הצידה ולהתפתל אם לאגף הלחוץ אין תמיכה צידית. אז Mb,Rd = χLT·W·fy/γM1 (סעיף 6.3.2), עם λLT = √(W·fy/Mcr), בעקומה a אם h/b ≤ 2 ואחרת b.
    it: Una trave inflessa sull'asse forte può sbandare e ruotare se l'ala compressa non ha un ritegno laterale. Allora Mb,Rd = χLT·W·fy/γM1 (6.3.2), con λLT = √(W·fy/Mcr), sulla curva a se h/b ≤ 2, altrimenti b.
    zh-Hant: 繞強軸受彎的梁，若受壓翼板沒有側向支撐，會側移並扭轉。此時 Mb,Rd = χLT·W·fy/γM1（6.3.2），λLT = √(W·fy/Mcr)；h/b ≤ 2 用曲線 a，否則用 b。
  keywords: {en: "formula, clause, MbRd, restraint, ignore, skip", he: "נוסחה, סעיף, תמיכה צידית, לוותר", it: "formula, paragrafo, ritegno, trascurare", zh-Hant: "公式, 條文, 側撐, 忽略"}

high-shear:
  locator: "§6.2.8"
  about: [steel_member]
  cited_with: [steel-cards/shear]
  title: {en: When shear reduces a steel beam's bending resistance, he: מתי גזירה מקטינה את תסבולת הכפיפה של קורת פלדה, it: Quando il taglio riduce il momento resistente di una trave in acciaio, zh-Hant: 剪力何時折減鋼梁的彎矩強度}
  text:
    en: Shear up to half (50%) of Vpl,Rd leaves the bending resistance as it is (6.2.8). Above that, the web's share of it is cut by ρ = (2·VEd/Vpl,Rd − 1)².
    he: גזירה עד מחצית (50%) מ-Vpl,Rd אינה משנה את תסבולת הכפיפה (סעיף 6.2.8). מעל זה מקטינים את תרומת הדופן ב-ρ = (2·VEd/Vpl,Rd − 1)².
    it: Un taglio fino a metà (50%) di Vpl,Rd non cambia il momento resistente (6.2.8). Oltre, il contributo dell'anima si riduce di ρ = (2·VEd/Vpl,Rd − 1)².
    zh-Hant: 剪力不超過 Vpl,Rd 的一半（50%）時，彎矩強度不折減（6.2.8）。超過時，腹板的貢獻按 ρ = (2·VEd/Vpl,Rd − 1)² 折減。
  values: [{name: shear_share, value: 0.5}]
  keywords: {en: "interaction, moment, high shear, threshold, ignore", he: "אינטראקציה, מומנט, גזירה גבוהה, להפחית, להזניח", it: "interazione, flessione, taglio elevato, soglia, trascurare", zh-Hant: "互制, 彎剪, 高剪力, 超過, 忽略"}

shear-buckling:
  locator: "§6.2.6(6)"
  about: [steel_member]
  cited_with: [steel-cards/shear]
  title: {en: Shear buckling of a slender web, he: קריסת גזירה של דופן תמירה, it: Instabilità a taglio di un'anima snella, zh-Hant: 細長腹板的剪力挫屈}
  text:
    en: A slender web can buckle in shear before it yields. If hw/tw > 72ε/η (η = 1.2) and it has no stiffeners, check shear buckling to EN 1993-1-5.
    he: דופן תמירה עלולה לקרוס בגזירה לפני הכניעה. אם hw/tw > 72ε/η (η = 1.2) ואין לה צלעות הקשחה, בודקים קריסת גזירה לפי EN 1993-1-5.
    it: Un'anima snella può imbozzarsi prima di snervarsi. Se hw/tw > 72ε/η (η = 1,2) e non ha irrigidimenti, va verificata l'instabilità a taglio con EN 1993-1-5.
    zh-Hant: 細長腹板可能在降伏前就剪力挫屈。若 hw/tw > 72ε/η（η = 1.2）且無加勁板，須依 EN 1993-1-5 檢核剪力挫屈。
    zh-Hans: 细长腹板可能在屈服前就剪切屈曲。若 hw/tw > 72ε/η（η = 1.2）且无加劲肋，须按 EN 1993-1-5 验算剪切屈曲。
  values: [{name: shear_area_factor, value: 1.2}]
  keywords: {en: "thin web, deep, limit, steel beam, shear", he: "דופן דקה, גבול, קורת פלדה, גזירה", it: "anima sottile, limite, trave in acciaio, taglio", zh-Hant: "薄腹板, 高厚比, 限值, 鋼梁, 剪力"}

reduced-moment:
  locator: "§6.2.9.1"
  about: [steel_member]
  cited_with: [steel-cards/bending-with-axial]
  title: {en: "Working out MN,Rd and the exponents α and β", he: "חישוב MN,Rd והחזקות α ו-β", it: "Calcolo di MN,Rd e degli esponenti α e β", zh-Hant: "MN,Rd 與指數 α、β 的算法"}
  text:
    en: For an I or H section, with n = NEd/Npl,Rd and a = 1 − 2b·tf/A ≤ 0.5, MN,y,Rd = Mpl,y,Rd·(1 − n)/(1 − a/2), at most Mpl,y,Rd. MN,z,Rd falls only when n > a. The biaxial exponents are α = 2 and β = 5n, at least 1.
    he: בפרופיל I או H, עם n = NEd/Npl,Rd ו-a = 1 − 2b·tf/A ≤ 0.5, MN,y,Rd = Mpl,y,Rd·(1 − n)/(1 − a/2), ולא יותר מ-Mpl,y,Rd. MN,z,Rd קטן רק כאשר n > a. החזקות בכפיפה דו-צירית הן α = 2 ו-β = 5n, לפחות 1.
    it: Per un profilo a I o H, con n = NEd/Npl,Rd e a = 1 − 2b·tf/A ≤ 0,5, MN,y,Rd = Mpl,y,Rd·(1 − n)/(1 − a/2), al più Mpl,y,Rd. MN,z,Rd cala solo se n > a. Gli esponenti della flessione deviata sono α = 2 e β = 5n, almeno 1.
    zh-Hant: I、H 型鋼取 n = NEd/Npl,Rd、a = 1 − 2b·tf/A ≤ 0.5，則 MN,y,Rd = Mpl,y,Rd·(1 − n)/(1 − a/2)，且不大於 Mpl,y,Rd。MN,z,Rd 只在 n > a 時折減。雙向彎曲的指數 α = 2，β = 5n 且不小於 1。
  values: [{name: biaxial_exponent, value: 2}]
  keywords: {en: "alpha, beta, powers, biaxial bending, I section", he: "אלפא, בטא, מעריכים, כפיפה דו צירית", it: "alfa, beta, flessione deviata, biassiale", zh-Hant: "次方, 雙向彎曲, 雙軸"}

member-interaction:
  locator: "§6.3.3, Annex B"
  about: [steel_member]
  cited_with: [steel-cards/bending-with-axial]
  title: {en: Buckling of a member under compression and bending, he: קריסת רכיב בלחיצה ובכפיפה, it: Instabilità di un'asta pressoinflessa, zh-Hant: 壓彎構件的挫屈}
  text:
    en: By 6.3.3, about each axis, NEd/Nb,Rd + k·My,Ed/Mb,Rd + k·Mz,Ed/Mz,Rd ≤ 1. I take the factors k from Annex B, Table B.2, with Cm = 1 unless you give it.
    he: לפי 6.3.3, בכל ציר, NEd/Nb,Rd + k·My,Ed/Mb,Rd + k·Mz,Ed/Mz,Rd ≤ 1. את המקדמים k אני לוקח מ-Annex B טבלה B.2, עם Cm = 1 אם לא נמסר אחר.
    it: Secondo 6.3.3, per ogni asse, NEd/Nb,Rd + k·My,Ed/Mb,Rd + k·Mz,Ed/Mz,Rd ≤ 1. Prendo i coefficienti k dall'Annex B, prospetto B.2, con Cm = 1 se non indicato.
    zh-Hant: 依 6.3.3，每個軸都須 NEd/Nb,Rd + k·My,Ed/Mb,Rd + k·Mz,Ed/Mz,Rd ≤ 1。係數 k 取自 Annex B 表 B.2，未指定時 Cm = 1。
  keywords: {en: "interaction factors, kyy, kzy, Cm, detailed, 6.3.3", he: "מקדמי אינטראקציה, מפורטים", it: "coefficienti di interazione, dettagliate", zh-Hant: "互制係數, 詳細"}

solid-sections:
  locator: Table 6.2
  about: [steel_plate]
  unconfirmed: true
  title: {en: Buckling curve of a flat bar, he: עקומת הקריסה של פס שטוח, it: Curva di instabilità di un piatto, zh-Hant: 扁鋼的挫屈曲線}
  cited_with: [steel-cards/plate-compression]
  text:
    en: A solid flat buckles across its thickness, with i = t/√12, on curve c.
    he: פס שטוח מלא קורס בכיוון עוביו, עם i = t/√12, לפי עקומה c.
    it: Un piatto pieno sbanda nel senso dello spessore, con i = t/√12, sulla curva c.
    zh-Hant: 實心扁鋼沿厚度方向挫屈，i = t/√12，採用曲線 c。
  keywords: {en: "plate, solid, radius of gyration", he: "פלטה, מלא, רדיוס אינרציה", it: "piastra, pieno, raggio d'inerzia", zh-Hant: "鋼板, 實心, 迴轉半徑"}
