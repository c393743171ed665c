# The manual's design codes, and the terms of its simplified-table method.
design_code:
  label: {en: design code, he: תקן התכן, it: norma di calcolo, zh-Hant: 設計規範}
aci:
  is_a: [design_code]
  label: ACI
  any: ACI, ACI 318, ACI 318-19, ACI 318-14
  en: american code, us code
  it: norma americana
  he: תקן אמריקאי, אמריקאי
  zh: 土木401, 美規, 美標, 美國規範
eta:
  is_a: [design_code]
  label: ETA
  any: ETA, EN 1992-4
  en: eurocode, european
  it: eurocodice, europea
  he: יורוקוד, תקן אירופי, אירופי, אירופאי
  zh: 歐規, 歐標, 歐洲規範
reduction:
  en: reduction, adjustment, knock down, derating
  it: riduzione, riduttivo
  he: הפחתה, הקטנה
  zh: 折減, 修正
spacing_factor:
  label: {en: spacing factor, he: מקדם מרווח, it: coefficiente di interasse, zh-Hant: 間距係數}
  means: [centres factor, centres reduction, centres reduction factor]
  hints: [centres, neighbour]
  patterns:
    - match: '(?:spacing (?:reduction )?factor|(?:coefficiente|fattore) (?:di |per l.|d.)?interasse|ו?מקדם ה?(?:מרווח|ריווח)|間距(?:折減|修正|調整)?係數) ?(?:[=:]|is|of|di|è|pari a|של|הוא|是|為|取)? ?(0?[.,]\d+)'
      gives: {spacing_factor: '\1 ratio'}
    - match: 'f[_,]?a[xy]? ?[=:]? ?(0?[.,]\d+|1(?:[.,]0+)?)'
      gives: {spacing_factor: '\1 ratio'}
    - match: '(0[.,]\d+) (?:per (?:l'')?interasse|for (?:the )?spacing|למרווח)'
      gives: {spacing_factor: '\1 ratio'}
edge_factor:
  label: {en: edge factor, he: מקדם קצה, it: coefficiente di bordo, zh-Hant: 邊距係數}
  means: [edge factor, edge reduction, edge reduction factor]
  hints: [edge]
  patterns:
    - match: '(?:edge (?:distance |reduction )?factor|(?:coefficiente|fattore) (?:di |per il )?bordo|ו?מקדם ה?(?:קצה|שפה)|邊距(?:折減|修正|調整)?係數) ?(?:[=:]|is|of|di|è|pari a|של|הוא|是|為|取)? ?(0?[.,]\d+)'
      gives: {edge_factor: '\1 ratio'}
    - match: 'f[_,]?r[xy]? ?[=:]? ?(0?[.,]\d+|1(?:[.,]0+)?)'
      gives: {edge_factor: '\1 ratio'}
    - match: '(0[.,]\d+) (?:per (?:il )?bordo|for (?:the )?edge|לקצה|לשפה)'
      gives: {edge_factor: '\1 ratio'}
tension_spacing_factor:
  label: fAN
  patterns:
    - match: 'f[_,]?a,?n[xy]? ?[=:]? ?(0?[.,]\d+|1(?:[.,]0+)?)'
      gives: {tension_spacing_factor: '\1 ratio'}
tension_edge_factor:
  label: fRN
  patterns:
    - match: 'f[_,]?r,?n[xy]? ?[=:]? ?(0?[.,]\d+|1(?:[.,]0+)?)'
      gives: {tension_edge_factor: '\1 ratio'}
  hints: [edge factor tension pull_out]
shear_spacing_factor:
  label: fAV
  patterns:
    - match: 'f[_,]?a,?v[xy]? ?[=:]? ?(0?[.,]\d+|1(?:[.,]0+)?)'
      gives: {shear_spacing_factor: '\1 ratio'}
shear_edge_factor:
  label: fRV
  patterns:
    - match: 'f[_,]?r,?v[xy]? ?[=:]? ?(0?[.,]\d+|1(?:[.,]0+)?)'
      gives: {shear_edge_factor: '\1 ratio'}
thickness_factor:
  label: {en: thickness factor, he: מקדם עובי, it: coefficiente di spessore, zh-Hant: 厚度係數}
  means: [thick factor, thick reduction]
  hints: [thick]
  patterns:
    - match: 'f[_,]?h,?v ?[=:]? ?(0?[.,]\d+|1(?:[.,]0+)?)'
      gives: {thickness_factor: '\1 ratio'}
reduction_factor:
  label: {en: reduction factor, he: מקדם הפחתה, it: coefficiente riduttivo, zh-Hant: 折減係數}
  hints: [factor, reduction, factor edge, factor neighbour, factor corner]
dead:
  en: dead, permanent
  it: permanente
  he: קבוע, מת
  zh: 靜載, 靜荷載, 靜載重, 恆載, 恆荷載, 呆載
live:
  en: live, variable
  it: variabile, accidentale
  he: שימושי, משתנה, חי
  zh: 活載, 活荷載, 活載重
dead_share:
  label: {en: dead load, he: עומס קבוע, it: quota permanente, zh-Hant: 靜載比例, zh-Hans: 恒载比例}
  means: [dead]
live_share:
  label: {en: live load, he: עומס שימושי, it: quota variabile, zh-Hant: 活載比例}
  means: [live]
alpha:
  any: α, alpha, alfa
  he: אלפא
asd_factor:
  label: α ASD
  any: αASD, alphaASD, alfaASD
  en: conversion factor
  it: fattore di conversione, coefficiente di conversione
  he: מקדם המרה
  zh: 轉換係數, 換算係數
  hints: [alpha]
  means: [alpha allowable]
allowable:
  any: ASD
  he: המותרת
concrete_cylinder:
  patterns:
    # On Taiwan's sites, psi are called pounds.
    - match: '混凝土(?:強度)?[是為用]? ?([2-9][05]00) ?磅'
      gives: {concrete_cylinder: '\1 psi'}
    - match: '([2-9][05]00) ?磅的?混凝土'
      gives: {concrete_cylinder: '\1 psi'}
