name: Hal-Dor
edition: SI 1225 parts 1.1 and 1.8, 2023
title:
  en: Hal-Dor design cards for steel members and connections
  he: כרטיסי התכן של הל-דור לרכיבי פלדה ומחברים
  it: Schede di progetto Hal-Dor per elementi e unioni in acciaio
  zh-Hant: Hal-Dor 鋼構件與接合設計卡
