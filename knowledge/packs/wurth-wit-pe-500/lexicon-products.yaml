wurth:
  kind: product
  is_a: [maker]
  label: Würth
  any: wurth, wuerth, wurt, wuerht, wurht, wirth, vurth, würt
  he: וירט, וורט, וויירט, ווירט, וירת, וורת, ווירת', וירת', וורת', ויורט
  zh: 伍爾特, 福士, 伍特, 沃爾特, 烏爾特
wit_pe_500:
  kind: product
  is_a: [wurth, chemical_anchor]
  label: WIT-PE 500
  any: PE 500, WIT PE, WIT 500, WITPE, WITH PE 500, VIT PE 500, WIT-EP 500, WIT-P 500, wit pe cinquecento, pe cinquecento
  he: וויט פי אי, ויט פי אי, וויט פי אי 500, ויט פי אי 500, פי אי 500, וויט 500, ויט 500
other_wurth:
  kind: product
  patterns:
    - match: 'wit[ -]?(?:vm|uh|pm|ea|nordic|c)(?:[ -]?\d{3})?'
    - match: '(?:wit[ -]?)?pe[ -]?(?:1000|510)'
    - match: 'w-(?:faz|fa|viz|vd|vpz|bs|sa|ed|haz|tm|ur)(?: ?pro)?'
a2:
  label: {en: stainless A2, he: נירוסטה A2, it: inox A2, zh-Hant: A2（304）不鏽鋼}
  any: A2, A2-70, SS304, SUS304, AISI 304
  en: 304 stainless, stainless 304
  it: inox 304
  he: נירוסטה 304
  zh: 304不鏽鋼, 不鏽鋼304
