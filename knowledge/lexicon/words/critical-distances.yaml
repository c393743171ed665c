# The distances beyond which an edge or a neighbour no longer lowers an anchor's strength.
critical:
  en: critical, full capacity, full load, full strength, full value, no reduction, without reduction, unreduced, no derating, without derating
  it: critic*, piena portata, portata piena, carico pieno, pieno carico, piena resistenza, senza riduzione, senza riduzioni, nessuna riduzione
  he: קריטי, קריטיים, קריטית, תסבולת מלאה, עומס מלא, ללא הפחתה, בלי הפחתה, בלי להפחית
  means: [not_losing]
  zh: 臨界, 不折減, 不用折減, 不需折減, 不必折減, 無需折減, 免折減, 不打折, 不用打折
losing:
  en: lose, losing, loss, reduce, reduces, reduction, derate, derating, penalty, affect, affects, interfere, interact
  it: perdere, perdo, perde, perdita, ridurre, riduce, riduca, penalizz*, influenz*, influisc*, interferi*
  he: לאבד, מאבד, יאבד, אאבד, הפסד, להפסיד, הפחתה, יפחית, מפחית, ישפיע, ישפיעו, משפיע, יפריע, יפריעו, ירד, תרד
  zh: 損失, 折減, 打折, 影響, 降低, 減少, 干擾
critical_edge_distance:
  label: {en: critical edge distance, he: מרחק קריטי מהקצה, it: distanza critica dal bordo, zh-Hant: 臨界邊距}
  any: ccr, ccrN
  en: characteristic edge distance
  it: distanza caratteristica dal bordo
  he: מרחק אופייני מהקצה
  zh: 特性邊距, 特徵邊距
  means: [critical edge, critical edge capacity, critical edge distance, critical edge cone_failure, critical edge distance cone_failure]
critical_spacing:
  label: {en: critical spacing, he: מרווח קריטי, it: interasse critico, zh-Hant: 臨界間距}
  any: scr, scrN
  en: characteristic spacing
  it: interasse caratteristico
  he: מרווח אופייני
  zh: 特性間距, 特徵間距
  means: [critical centres, critical centres capacity, critical neighbour, critical centres cone_failure]
  hints: [between_anchors]
splitting_edge_distance:
  label: {en: critical edge distance for splitting, he: מרחק קריטי מהקצה לביקוע, it: distanza critica dal bordo per splitting, zh-Hant: 劈裂臨界邊距}
  any: ccrsp, cac
  means: [splitting edge, splitting edge distance, splitting critical edge, splitting critical edge distance]
splitting_spacing:
  label: {en: critical spacing for splitting, he: מרווח קריטי לביקוע, it: interasse critico per splitting, zh-Hant: 劈裂臨界間距}
  any: scrsp
  means: [splitting centres, splitting critical centres]
