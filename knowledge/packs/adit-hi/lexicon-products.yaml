adit:
  kind: product
  is_a: [maker]
  label: Adit
  any: addit, aditt
  he: אדיט, אדית
  zh: 阿迪特, 艾迪特
adit_hi:
  kind: product
  is_a: [adit, mechanical_anchor]
  label: {en: Adit HI, he: אדיט HI, it: Adit HI, zh-Hant: Adit HI}
  # "HI" alone is a greeting, so it names the range only beside its maker, an anchor or a size.
  patterns:
    - match: '(?:adit|[ובלשמה]{0,2}(?:אדיט|עוגני?(?: נקבה)?|עוגנים|ג''מבו|סדרת)|tassell[oi]|ancorant[ei]|serie)[ -]?hi(?![ _.-]?(?:ca|to|ci|ar|ga)(?![a-z]))(?: ?系列)?'
    - match: 'hi ?(?:של אדיט|(?:di |della |by |from )?adit(?![ -]?hi)|shield anchors?|anchors|series|range|系列|锚栓|膨胀螺[栓丝]|壁虎)'
    - match: '(?<=.)hi (?=m\d)|hi (?=m\d+ ?[^ -~])'
adit_hi_ca:
  kind: product
  is_a: [adit_hi]
  label: HI-CA
  any: AHICA
  means: [adit_plain_variant]
  patterns:
    - {match: 'a?hi-?ca ?(?=0645|0855|1065|1275|1690)(\d\d)\d\d', gives: {thread: '\1 mm'}}
adit_hi_to:
  kind: product
  is_a: [adit_hi]
  label: HI-TO
  any: AHITO
  patterns:
    - {match: 'a?hi-?to ?(?=0645|0855|1065|1275|1690)(\d\d)\d\d', gives: {thread: '\1 mm'}}
adit_hi_ci:
  kind: product
  is_a: [adit_hi]
  label: {en: HI-CI stainless, he: HI-CI נירוסטה, it: HI-CI inox, zh-Hant: HI-CI 不鏽鋼}
  any: HI-CI, AHICI
  means: [stainless]
  patterns:
    - {match: 'a?hi-?ci ?(?=0645|0855|1065|1275|1690)(\d\d)\d\d', gives: {thread: '\1 mm'}}
adit_hi_ar:
  kind: product
  is_a: [adit_hi]
  label: {en: HI-AR eye, he: HI-AR עין, it: HI-AR golfare, zh-Hant: HI-AR 吊環}
  any: HI-AR, AHIAR
  means: [eye]
  patterns:
    - {match: 'a?hi-?ar ?(?=0645|0855|1065|1275|1690)(\d\d)\d\d', gives: {thread: '\1 mm'}}
adit_hi_ga:
  kind: product
  is_a: [adit_hi]
  label: {en: HI-GA hook, he: HI-GA וו, it: HI-GA gancio, zh-Hant: HI-GA 掛鉤}
  any: HI-GA, AHIGA
  means: [hook]
  patterns:
    - {match: 'a?hi-?ga ?(?=0645|0855|1065|1275|1690)(\d\d)\d\d', gives: {thread: '\1 mm'}}
adit_plain_variant:
  patterns:
    # Only as the whole reply to our question, since "regular" may be said of anything.
    - match: '^(?:the |just the )?(?:regular|normal|plain|standard|ordinary|zinc|zinc plated|galv\w*|bolt)(?: one| ones| type| version)?(?: with (?:the|a) bolt)?[.!]?$'
    - match: '^(?:quell[oi] |il )?(?:normal[ei]|standard|classic[oi]|zincat[oi]|con (?:la |il )?(?:vite|bullone))[.!]?$'
    - match: '^(?:זה )?(?:ה?(?:רגיל|רגילים|מגולוון|מגולוונים|סטנדרטי)|עם ה?בורג)[.!]?$'
    - match: '^(?:一般|普通|標準|鍍鋅)(?:的|型|款)?(?:那種)?[.!]?$'
adit_other:
  kind: product
  patterns:
    - match: 'ahi(?:ca|to|ci|ar|ga)(?!0645|0855|1065|1275|1690)\d{3,5}'
    - match: 'hi-(?!ca|to|ci|ar|ga|re|hy|fi)[a-z]{2}'
    - match: 'adit (?:chemical|resin|epoxy|wedge|drop-in|concrete screw|screw|nylon)(?: anchors?)?'
    - match: '(?:resina|(?:ancorante |tassello )?chimico) (?:della |di )?adit'
    - match: '[ובלה]?(?:(?:עוגן )?כימי|דבק|אפוקסי|עוגן חץ|בורג בטון) (?:של )?אדיט'
    - match: 'adit ?的? ?(?:化学锚栓|植筋胶)'
