# The properties in the anchors' steel tables.
bending:
  en: bending
  it: flessione
  he: כפיפה
  zh: 抗彎, 彎矩
moment: {}
section_modulus:
  label: {en: section modulus, he: מודול חתך, it: modulo di resistenza, zh-Hant: 斷面模數}
yield_strength:
  label: {en: yield strength, he: חוזק כניעה, it: snervamento, zh-Hant: 降伏強度, zh-Hans: 屈服强度}
ultimate_strength:
  label: {en: ultimate strength, he: חוזק קריעה, it: resistenza a rottura, zh-Hant: 極限強度}
