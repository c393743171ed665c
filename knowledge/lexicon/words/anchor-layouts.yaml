# How people describe where anchors sit.
array:
  en: grid, arrangement
  it: griglia, reticolo
  he: רשת, מערך, גריד
  zh: 陣列, 矩陣, 田字
centres:
  he: בין אחד לשני, מאחד לשני, בין אחד לאחר, מרוח, המרוח, במרוח
  zh: 每支隔, 每根隔, 每支間隔, 每支間距, 之間的距離, 之間距離, 之間要隔
  patterns:
    - match: 'between(?= (?:the )?(?:two |2 )?(?:anchors|rods|studs|bolts|holes|bars|dowels|fixings))'
    - match: '[tf]ra(?= (?:le |i |gli )?(?:due )?(?:barre|tasselli|ancoranti|fori|ferri|tirafondi)| un[ao] [a-z]+ e l.altr)'
    - match: 'בין(?= (?:שני )?ה?(?:מוטות|עוגני|ברגים|קוצים|חורים|קדחים)| (?:מוט|עוגן|בורג|קוץ|חור) ל)'
    - match: '(?:ne ho |ce n.e )?un altro(?: uguale| identico| simile)?(?= a \d)|(?:another|a second)(?: one)?(?= (?:just like it )?\d+ ?(?:mm|cm)? (?:away|along|over))'
    - match: 'עוד אחד(?= (?:כזה |זהה )?(?:במרחק (?:של )?)?\d)'
pair_of_anchors:
  is_a: [neighbour]
  patterns:
    - {match: '(?:(?<=m\d\d )|(?<=m\d )|(?<=rod )|(?<=anchor ))pair(?! of)', gives: {anchor_count: 2 pcs}}
middle_of_a_row:
  is_a: [in_line]
  patterns:
    - match: '(?:mid[ -]row|middle (?:one|anchor) (?:in|of) (?:a|the) row|ה?אמצעי בשורה|באמצע ה?שורה|(?:al centro|in mezzo) (?:della|alla) fila)(?! of| של| di)'
      gives: {anchor_count: 3 pcs}
row_along_edge:
  patterns:
    # Said of two anchors, this places them. Taken for the shear's direction, it would raise the resistance.
    - match: '(?:(?<=two m\d\d )|(?<=two m\d\ds )|(?<=2 m\d\d )|(?<=pair of m\d\ds )|(?<=pair ))(?:along|parallel to) the edge'
    - match: '(?:(?<=שני m\d\d )|(?<=זוג m\d\d ))(?:לאורך ה|במקביל ל)קצה'
    - match: '(?<=[兩二2][支根顆]m\d\d)(?:沿著?|平行於?)板?邊緣?'
angle:
  en: off straight, off perpendicular, off square, off the normal
  it: dalla perpendicolare, dalla normale
  he: מהניצב, מהאנך
  zh: 偏離垂直
struck_rebar:
  en: hit rebar, hitting rebar, hit the rebar, hit a bar, struck rebar, plenty of rebar
  it: preso un ferro, beccato un ferro, trovato un ferro, incontrato un ferro, trovato il ferro
  he: פגענו בברזל, פגעתי בברזל, נתקלנו בברזל, נתקלתי בברזל, נתקענו בברזל
  zh: 鑽到鋼筋, 打到鋼筋, 碰到鋼筋, 遇到鋼筋
parallel_to_edge:
  is_a: [parallel, edge]
  it: parallelo al bordo, parallela al bordo  # The plural is said of a row of anchors.
at_every:
  is_a: [centres]
  patterns:
    - match: '(?:every|ogni|[וש]?כל|每隔)(?= ?(?:\d{2,3}(?![\d.,]\d| ?(?:kn|kg|ק|min|דקות|ore|hours|שעות))|\d ?(?:cm|ס"?מ|公分|厘米)))'
anchor_count:
  patterns:
    - match: '(?:(?<=m\d\d )|(?<=m\d )|(?<=m\d\d)|(?<=m\d))[x*] ?([2-9])(?![.,]\d| ?(?:x|cm|ס"?מ|公分|厘米|"|in))'
      gives: {anchor_count: '\1 pcs'}
    - {match: '([2-9])no', gives: {anchor_count: '\1 pcs'}}
    - {match: 'sei(?= (?:barre|tasselli|ancoranti|tirafondi|ferri|hi-|m\d))', gives: {anchor_count: 6 pcs}}
  means: [eye, hook]
not_edge:
  patterns:
    - match: 'edges? (?:is |are )?(?:metres|meters|yards) (?:away|off)|(?<!\d )(?<!two )(?:metres|meters) (?:away )?from any edge'
    - match: 'bord[oi] (?:e |sono )?a (?:diversi |vari |parecchi )?metri(?: di distanza)?|a (?:diversi |vari |parecchi )?metri da(?:[il]| ogni) bord[oi]'
    - match: '(?:כמה|הרבה) מטרים מ(?:כל |ה)(?:קצה|קצוות)'
    - match: '[離距]邊緣?[都還]?有?好?幾(?:米|公尺)'
  zh: 離邊跟其他支都很遠, 離邊和其他錨栓都很遠
shear:
  en: shove, sideways push
  it: spinta laterale
  he: כוח צידי, דחיפה צידית, גזירא
  zh: 側推力
slab:
  patterns:
    # Beside a figure, a wall or a floor gives the concrete's thickness.
    - match: '(?:(?<=\d\d\d )|(?<=mm )|(?<=cm ))(?<!500 )(?:wall|floor)'
    - match: '(?:muro|parete|setto|pavimento)(?= d[ai] \d)|[וב]?קיר(?= (?:של )?\d)'
width:
  patterns:
    - match: 'top of (?:a|the)(?= \d+ ?(?:mm|cm)? (?:thick )?(?:wall|kerb|curb|upstand))'
edge:
  en: nearest edge, closest edge, from the end, from the face of, off the end, front edge
  it: bordo più vicino, dal filo, dalla fine, dal margine, dalla testa del
  he: הקצה הקרוב, מהסוף
  zh: 最近的邊, 最近邊緣, 端部, 端頭
from_the_edge:
  is_a: [edge, distance]
  patterns:
    # Straight after a bare number, this outweighs the word before it: "shear 80 from the edge".
    - match: '(?<=\d )(?:(?:from|off) (?:the |an? )?edge|dal bordo|מהקצה|מקצה)'
from_the_second_edge:
  is_a: [edge, other, side]
  patterns:
    # As one phrase, or its "edge" would be taken for the first edge's, which stands nearer to the figure.
    - match: '(?:(?<=\d )|(?<=mm )|(?<=cm ))(?:from|off|to) the (?:side|other|second|end) edge'
    - match: '(?:(?<=\d )|(?<=mm )|(?<=cm ))(?:dall.altro bordo|dal bordo laterale|dal secondo bordo)'
one_way:
  en: one way, one direction, one side, one face
  it: da una parte, da un lato, da una faccia, in un senso, in una direzione, su un lato
  he: מצד אחד, בצד אחד, בכיוון אחד, לכיוון אחד
  zh: 一邊, 一側, 一個方向
other_way:
  is_a: [other]
  en: the other face, the other way, other way, other direction
  it: dall'altra parte, nell'altro senso, nell'altra direzione
  he: בכיוון השני, לכיוון השני
  zh: 另一個方向, 另一方向
edge_distance:
  means: [one_way unless centres array, both_sides unless neighbour]
both_sides:
  en: each side, either side, both sides, every face
  it: per lato, per parte, da ogni lato, su ogni lato, da entrambi i lati, da entrambe le parti
  he: מכל צד, בכל צד, לכל צד, משני הצדדים
spacing:
  means: [array]
  hints: [one_way unless corner edge]
row_spacing:
  hints: [other_way unless corner edge, other one_way unless corner edge]
member_width:
  label: {en: width of the concrete, he: רוחב הבטון, it: larghezza dell'elemento, zh-Hant: 構件寬度}
  means: [width]
  hints: [concrete_beam unless steel plate timber]
concrete_beam:
  en: beam, ground beam, ring beam, tie beam
  it: trave, cordolo
  he: קורה, קורת, קורת קשר, חגורה
  zh: 梁, 樑, 地梁, 圈梁
fixture_width:
  is_a: [measure]
  means: [plate width]
centred:
  label: {en: midway across, he: באמצע הרוחב, it: al centro, zh-Hant: 置中}
  means: [midway, not_edge]
  en: centred, centered, central, centrally, centreline, centerline, centre line, center line
  it: centrat*, in asse
  he: ממורכז, ממורכזים, על הציר
  zh: 置中, 居中, 中心線
