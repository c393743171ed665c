# Materials that no source's figures are for. Timber and steel are also what an anchor holds, so they need their "into".
other_base:
  kind: hazard
  affects: [anchor]
  label: {en: a base that is not concrete, he: תשתית שאינה בטון, it: un supporto diverso dal calcestruzzo, zh-Hant: 非混凝土基材}
  en: bedrock, into rock, into the rock, in rock, in the rock, solid rock, rock face, boulder, into soil, into the soil,
    into the ground, into clay
  it: roccia, masso, nel terreno
  he: סלע, בתוך האדמה, לתוך האדמה
  zh: 岩盤, 岩石, 岩壁, 基岩, 岩層, 土裡, 土壤
  patterns:
    - match: '(?<!hole )(?<!holes )in(?:to)? (?:an? |the )?(?:old |solid )?(?:timber|wood(?:en)?|oak|pine|glulam|clt|plywood|osb)(?: (?:beam|post|joist|column|rafter|floor|deck))?(?! (?:plate|sole|wall ?plate|frame|house|building|truss|roof|ledger|batten))'
    - match: 'into (?:an? |the )?steel(?:work| (?:beam|column|post|section))'
    - match: '(?<!foro )(?<!fori )(?:nel|dentro (?:il|al)) legno|(?:in|nella|dentro) (?:una |la )?(?:trave|tavola) (?:di|in) (?:legno|castagno|rovere|abete|larice|lamellare|acciaio)'
    - match: '(?:בתוך|לתוך) (?:קורת |עמוד |לוח )?ה?(?:עץ|דיקט|לביד)|(?<!חור )(?<!חורים )ב(?:קורת |עמוד )?עץ(?! ל)'
    - match: '[鎖打植裝鑽釘](?:在|入|進)(?:木[梁樑柱板頭材]|實木|夾板|集成材)'
other_rod:
  kind: hazard
  affects: [anchor]
  label: {en: a rod that is not steel, he: מוט שאינו מפלדה, it: una barra non in acciaio, zh-Hant: 非鋼製桿件}
  any: GFRP, CFRP, BFRP, FRP
  en: brass rod, brass stud, brass bolt, aluminium rod, aluminum rod, aluminium stud, bronze rod, copper rod, nylon rod,
    fibreglass rod, fiberglass rod, fibreglass bar, fiberglass bar, fibreglass rebar, fiberglass rebar, basalt rebar,
    composite rebar, titanium rod, wooden dowel
  it: barra in vetroresina, barre in vetroresina, barra in ottone, barra di ottone, barra in alluminio, barra in carbonio,
    barra in fibra, barre in fibra
  he: מוט פיברגלס, מוטות פיברגלס, מוט אלומיניום, מוט פליז, מוט נחושת, מוט סיבי זכוכית
  zh: 玻璃纖維筋, 玻纖筋, 碳纖維筋, 銅螺桿, 鋁螺桿, 黃銅螺桿, 塑膠螺桿
