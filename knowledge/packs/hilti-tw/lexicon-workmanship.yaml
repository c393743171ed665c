# What was done on site. Each is a whole phrase, since "85, hole depth?" must not read as a hole 85 deep.
bit_used:
  label: {en: bit used, he: המקדח בפועל, it: punta usata, zh-Hant: 所用鑽頭}
  patterns:
    - match: '(?:with|using|used|use|have|got) an? (\d\d?) ?(?:mm)? (?:drill |sds )?bit'
      gives: {bit_used: '\1 mm'}
    - match: '(?:drilled|made|bored) (?:an? |the )?(?:holes? (?:at |to |out to )?)?([123]?\d) ?mm(?: holes?| dia\w*)?(?! deep)'
      gives: {bit_used: '\1 mm'}
    - match: '(?:(?:con|usato|usare|solo) (?:la |una )?punta|forat[oi]) (?:da |del |dell.|col |con il |ø ?)(\d\d?)(?: ?mm)?(?! ?cm)'
      gives: {bit_used: '\1 mm'}
    - match: '(?:במקדח|עם מקדח|רק מקדח) (?:של |בקוטר )?(\d\d?)(?: ?מ"?מ)?'
      gives: {bit_used: '\1 mm'}
    - match: '(?:用了?|只有|拿) ?(\d\d?) ?(?:mm|毫米|號)? ?的?(?:鑽頭|鑽尾)'
      gives: {bit_used: '\1 mm'}
hole_as_drilled:
  label: {en: hole as drilled, he: עומק הקדח בפועל, it: foro eseguito, zh-Hant: 實際孔深}
  patterns:
    - match: '(?:only (?:managed to )?drill(?:ed)?|(?:forare|forato|bucare|bucato) (?:solo|più di)|(?:לקדוח|קדחנו|קדחתי) (?:רק|יותר מ-?)) ?(\d\d?(?:[.,]\d)?) ?(?:cm|ס"?מ)'
      gives: {hole_as_drilled: '\1 cm'}
    - match: '(?:only (?:managed to )?drill(?:ed)?|(?:forare|forato|bucare|bucato) (?:solo|più di)|(?:לקדוח|קדחנו|קדחתי) (?:רק|יותר מ-?)) ?([4-9]\d|\d{3}) ?(?:mm|מ"?מ)(?: deep)?'
      gives: {hole_as_drilled: '\1 mm'}
    - match: 'holes? (?:is|are|was|were|came out|ended up|drilled)(?: only| just)? (\d{2,3}) ?(?:mm)? deep'
      gives: {hole_as_drilled: '\1 mm'}
    - match: 'holes? (?:is|are|was|were|came out|ended up|drilled)(?: only| just)? (\d\d?(?:\.\d)?) ?cm deep'
      gives: {hole_as_drilled: '\1 cm'}
    - match: 'for[oi] (?:è |sono |venut[oi] )?(?:solo )?profond[oi] (?:solo )?([3-9]\d|\d{3})(?: ?mm)?(?! ?cm)'
      gives: {hole_as_drilled: '\1 mm'}
    - match: 'for[oi] (?:è |sono |venut[oi] )?(?:solo )?profond[oi] (?:solo )?(\d\d?(?:[.,]\d)?) ?cm'
      gives: {hole_as_drilled: '\1 cm'}
    - match: 'ו?ה(?:חור|קדח) (?:יצא )?(?:רק )?בעומק (?:של )?([3-9]\d|\d{3})(?: ?מ"?מ)?(?! ?ס"?מ)'
      gives: {hole_as_drilled: '\1 mm'}
    - match: 'ו?ה(?:חור|קדח) (?:יצא )?(?:רק )?בעומק (?:של )?(\d\d?(?:\.\d)?) ?ס"?מ'
      gives: {hole_as_drilled: '\1 cm'}
    - match: '孔(?:深只有|只鑽了?|鑽了|只有) ?([3-9]\d|\d{3}) ?(?:mm|毫米)?深?(?! ?(?:cm|公分|厘米))'
      gives: {hole_as_drilled: '\1 mm'}
    - match: '孔(?:深只有|只鑽了?|鑽了) ?(\d\d?(?:\.\d)?) ?(?:cm|公分|厘米)深?'
      gives: {hole_as_drilled: '\1 cm'}
torque_applied:
  label: {en: torque applied, he: המומנט בפועל, it: coppia applicata, zh-Hant: 實際扭力}
