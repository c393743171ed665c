name: sitecalc
edition: "1"
kind: ours
title:
  en: Our own precautions and geometry
  he: אמצעי זהירות וחישובים משלנו
  it: Cautele e calcoli geometrici nostri
  zh-Hant: 本工具自訂的保守規則與幾何計算
