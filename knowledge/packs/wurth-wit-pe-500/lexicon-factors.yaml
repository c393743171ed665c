# The intermediate figures of the bonded anchor method.
failure_mode:
  label: {en: failure mode, he: אופן כשל, it: meccanismo di rottura, zh-Hant: 破壞模式}
steel_mode:
  label: {en: steel failure, he: כשל הפלדה, it: rottura dell'acciaio, zh-Hant: 鋼材破壞}
  means: [steel_side, steel]
load_action:
  label: {en: action, he: סוג הכוח, it: azione, zh-Hant: 受力方向}
distance_ratio:
  label: {en: distance ratio, he: יחס המרחקים, it: rapporto tra le distanze, zh-Hant: 距離比}
  patterns:
    - match: '(?:s[ixy]?/scr(?:,?np?)?|c[ixy]?/ccr(?:,?np?)?|s/c1?)(?: ?(?:=|of|is|di|pari a|vale|של|為|是|等於))? ?(\d(?:[.,]\d+)?)'
      gives: {distance_ratio: '\1 ratio'}
psi:
  is_a: [factor]
  any: ψ
critical_edge_distance:
  any: ccrNp
critical_spacing:
  any: scrNp
tau_rk:
  label: {en: characteristic bond strength, he: חוזק הידבקות אופייני, it: tensione caratteristica di aderenza, zh-Hant: 特徵握裹強度, zh-Hans: 粘结强度标准值}
  any: τRk, τRkcr, τRkucr, tauRk, tauRkcr, tauRkucr, tau, τ
  en: bond strength, bond stress
  it: tensione di aderenza, tensione caratteristica di aderenza, tensione d'aderenza
  he: חוזק הידבקות, מאמץ הידבקות, חוזק ההידבקות, מאמץ ההידבקות, חוזק הדבקה, מאמץ הדבקה
  zh: 握裹強度, 握裹應力, 黏結強度, 粘結強度, 黏結應力, 粘結應力, 黏著強度
  means: [characteristic bond_failure]
rod_strength:
  label: {en: tensile strength of the steel, he: חוזק הפלדה לקריעה, it: tensione di rottura dell'acciaio, zh-Hant: 鋼材抗拉強度}
  any: fuk
  it: tensione di rottura
basic_resistance:
  label: {en: reference resistance, he: תסבולת ייחוס, it: resistenza di riferimento, zh-Hant: 基準強度, zh-Hans: 基准承载力}
  any: N0Rdp, N0Rdc, N0Rds, V0Rds, V0Rdc, V0, N0
  en: basic value, base value, reference value, basic resistance, reference resistance, basic edge resistance
  it: valore di base, valore base, valori di base, resistenza di riferimento, resistenza di base, valore di riferimento
  he: ערך בסיס, ערך הבסיס, ערך בסיסי, הערך הבסיסי, תסבולת בסיסית, ערך ייחוס
  zh: 基準值, 基本值, 基礎值, 基準強度, 參考值
gamma_m:
  label: {en: partial factor γM, he: מקדם ביטחון γM, it: coefficiente parziale γM, zh-Hant: 分項係數 γM}
  any: γM, γMs, γMp, γMc, γMcp, gammaM, gammaMs, gammaMp, gammaMc, γ, gamma
  en: partial factor, partial safety factor, material factor
  it: coefficiente parziale, coefficiente parziale di sicurezza, coefficiente del materiale
  he: מקדם ביטחון חלקי, מקדם הביטחון החלקי, מקדם חומר, מקדם החומר, גמא
  zh: 分項係數, 材料係數, 分項安全係數, 部分安全係數
psi_class:
  label: {en: concrete class factor, he: מקדם דרגת הבטון, it: coefficiente di classe, zh-Hant: 混凝土強度係數}
  any: ψcls, ψclsNp, psicls
  means: [factor concrete_cube, factor concrete class]
psi_spacing:
  label: {en: spacing factor Ψs, he: מקדם מרווח Ψs, it: coefficiente di interasse Ψs, zh-Hant: 間距係數 Ψs}
  any: ψs, ψsN, ψsNp, ψsiNp, ψsV
  means: [factor centres, factor neighbour]
psi_edge:
  label: {en: "edge factor Ψc,i", he: "מקדם קצה Ψc,i", it: "coefficiente di bordo Ψc,i", zh-Hant: "邊距係數 Ψc,i"}
  any: ψc, ψcN, ψcNp, ψciNp
  means: [factor edge]
psi_nearest_edge:
  label: {en: nearest-edge factor Ψc, he: מקדם הקצה הקרוב Ψc, it: coefficiente del bordo più vicino Ψc, zh-Hant: 最近邊緣係數 Ψc}
psi_group:
  label: {en: group factor Ψg, he: מקדם קבוצה Ψg, it: coefficiente di gruppo Ψg, zh-Hant: 群錨係數 Ψg}
  any: ψg, ψgNp, psig
  en: group factor
  it: coefficiente di gruppo, fattore di gruppo
  he: מקדם קבוצה, מקדם הקבוצה
  zh: 群錨係數, 群組係數, 群錨效應係數
psi_depth:
  label: {en: depth factor Ψhef, he: מקדם עומק Ψhef, it: coefficiente di profondità Ψhef, zh-Hant: 埋深係數 Ψhef}
  any: ψhef
  means: [factor embedment]
psi_thickness:
  label: {en: thickness factor Ψh, he: מקדם עובי Ψh, it: coefficiente di spessore Ψh, zh-Hant: 厚度係數 Ψh}
  any: ψh, ψhV, ψhsp
  means: [factor thick]
psi_angle:
  label: {en: direction factor Ψα, he: מקדם כיוון Ψα, it: coefficiente di direzione Ψα, zh-Hant: 方向係數 Ψα}
  any: ψα, ψαV, psialpha, psialfa
  means: [factor angle, factor along_edge]
  en: direction factor
  it: coefficiente di direzione
  he: מקדם כיוון, מקדם הכיוון
  zh: 方向係數
psi_seismic:
  label: {en: seismic factor, he: מקדם סייסמי, it: coefficiente sismico, zh-Hant: 耐震係數, zh-Hans: 抗震系数}
  any: ψseis, ψseisp, ψseiss, ψseisN, ψseisVs, ψseisVc, ψseisVcp, psiseis
  means: [factor seismic]
