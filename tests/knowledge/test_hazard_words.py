"""Conditions said in passing are read as their hazard, and look-alikes are not. The sentences are model-written."""

import pytest

from assistant.reading.reader import read
from knowledge.lexicon.concepts import NEGATIVE, WORDS, Concepts, concepts, lexicon_files
from knowledge.lexicon.scopes import scope_of
from knowledge.text import clean, fold, tokens

HAZARDS = frozenset(name for name, concept in concepts().all.items() if concept.kind == "hazard")

# Each row: English | Italian | Hebrew | Taiwanese | mainland Chinese.
SAID_IN_PASSING = {
    "cracked": [
        "the slab has some crazing | la soletta è tutta screpolata | התקרה נסדקה קצת | 樓板有點龜裂 | 板底有几道缝",
        "no big cracks | nessuna crepa grossa | אין סדקים גדולים | 沒有大裂縫 | 没大裂缝",
        "not sure if it's cracked | non so se è fessurato | לא ידעתי שהוא סדוק | 不曉得有沒有裂 | 没想到裂了",
    ],
    "wide_crack": ['cracks about 0.5 mm wide | crepe da 1 mm | סדק ברוחב 0.4 מ"מ | 裂縫寬約0.6mm | 有2毫米宽的裂缝'],
    "fine_crack": ['a 0.2 mm crack | fessure di 0,3 mm | סדקים של 0.1 מ"מ | 裂縫寬度0.2mm | 0.15毫米的裂缝'],
    "masonry": ["it's a sandstone wall | il muro è di tufo | זה קיר כורכר | 打在隔間牆 | 是填充墙"],
    "brick": ["into old brickwork | su mattoni pieni | קיר מלבנים אדומות | 牆是紅磚的 | 页岩砖墙"],
    "hollow_block": ["breeze blocks | parete in Poroton | בבלוקים חלולים | 牆是空心磚 | 多孔砖"],
    "aerated_block": ["a Thermalite wall | muro in gasbeton | הקיר מאיטונג | 白磚隔間 | 墙是加气块"],
    "grouted_block": ["core-filled blocks | blocchi riempiti | בלוקים ממולאים | 灌漿磚牆 | 灌芯砌块"],
    "board_wall": ["it's only drywall | parete in cartongesso | על קיר גבס | 是輕隔間 | 石膏板墙"],
    "hollow_core": ["under precast planks | solaio con pignatte | תקרת לוח״דים | 中空樓板 | 老房子预制板"],
    "lightweight": ["foamed concrete | cls con argilla espansa | הגג מבטקל | 輕質骨材 | 陶粒混凝土"],
    "young_concrete": [
        "we cast it last Tuesday | gettato martedì scorso | יצקנו ביום שלישי | 上禮拜才灌漿 | 前天刚浇的",
        "poured 5 days ago | soletta gettata 10 giorni fa | נוצק לפני 4 ימים | 灌漿才五天 | 浇筑完7天",
        "a two-week-old slab | il getto ha una settimana | בטון בן שבועיים | 齡期14天 | 混凝土才打了三天",
        "poured 24 days ago | gettato tre settimane fa | יצקנו לפני 25 יום | 齡期21天 | 还不到28天",
        "pad went in on Monday | platea fatta lunedì | הבטון של שלשום | 地坪前天才做好 | 板是上礼拜刚打的",
    ],
    "weak_concrete": [
        "it's honeycombed | pieno di vespai | יש כיסי חצץ | 是海砂屋 | 表面起砂",
        "the concrete's pretty ropey | il muro è tenero | הבטון על הפנים | 混凝土不太好 | 墙很软",
    ],
    "poor_condition": [
        "it drills like butter | si sbriciola | נשמע חלול | 柱腳爛了 | 一捏就碎",
        "I can push my thumb into it | il coltello affonda | האצבע שוקעת | 指甲一掐就陷進去 | 用手都抠得动",
    ],
    "dense_rebar": ['mesh at 100 centres | armatura a passo 10 cm | רשת כל 10 ס"מ | 鋼筋很密 | 配筋间距100'],
    "edge": [
        "beside an expansion joint | sul ciglio | ממש בסוף הבטון | 靠近伸縮縫 | 就在洞口旁",
        "where the balcony finishes | dove termina il solaio | ליד הבור | 就在陽台末端 | 靠近管道间",
    ],
    "corner": ["in the corner | nell'angolo | בפינת היסוד | 在轉角 | 靠近阳角"],
    "narrow": ["on top of a kerb | sopra un muretto | על מעקה בטון | 女兒牆上 | 打在反坎上"],
    "neighbour": ["they're bunched up | uno accanto all'altro | אחד ליד השני | 兩支靠得很近 | 紧挨着"],
    "thin": ["the slab's not very thick | una solettina | התקרה דקה | 樓板不厚 | 板子偏薄"],
    "wet": [
        "left out in the rain | ha preso acqua | העץ נרטב | 昨天淋到雨 | 木头受潮了",
        "it isn't completely dry | non è ancora asciutto | עוד לא יבש לגמרי | 非常潮濕 | 还没干透",
        "stacked out in the storm | umidità del 28% | העצים היו בחוץ בסערה | 木料被颱風泡了 | 淋了半个月雨都泡透了",
    ],
    "flooded": [
        "it rained into the holes | è piovuto nei fori | ירד גשם לתוך החורים | 孔裡面都是水 | 孔里进了雨水",
        "water sitting in the hole | nel foro c'è acqua | החורים התמלאו מים | 洞裡有水 | 孔内有明水",
    ],
    "dusty": [
        "didn't blow the holes | non abbiamo soffiato i fori | לא ניקינו את החורים | 孔沒有清 | 孔没吹",
        "forgot to brush them | dimenticato di pulire | שכחנו לנקות | 來不及清孔 | 孔里全是灰",
        "not properly cleaned | senza pulizia | לא עשינו ניקוי | 沒做清孔 | 没法清孔",
        "holes full of powder | fori pieni di farina | נשאר קמח בחור | 孔裡都是粉 | 钻完直接就塞",
        "the lads never brush them | niente per soffiare | אין לנו במה לנשוף | 沒東西可以吹孔 | 孔就不清了",
    ],
    "cored": ["we used a core rig | fatti con la carotatrice | קדחנו עם מקדח כוס | 用洗洞的 | 水钻打的"],
    "stand_off": ["the plate sits on nuts | la piastra poggia sui dadi | הפלטה יושבת על אומים | 底板墊高 | 有调平螺母"],
    "heat": ["next to the flue | vicino alla canna fumaria | צמוד לארובה | 焚化爐旁 | 挨着蒸汽管"],
    "fire": ["the beam is charred | la trave è bruciata | המחסן נשרף | 被火燒過 | 去年失火"],
    "seismic": ['we get tremors here | zona terremotata | חיזוק לפי תמ"א | 常有餘震 | 八度设防'],
    "vibration": [
        "it holds a chiller | regge un gruppo elettrogeno | בסיס למשאבה | 固定冰水主機 | 装风机",
        "the whole thing shakes | trema tutto | הכל רועד | 會一直抖 | 是吊车梁",
    ],
    "impact": ["forklifts pass by | per una linea vita | עיגון לקו חיים | 掛安全母索 | 防撞柱"],
    "lifting": ["for a winch | per tirare su un argano | לתלות גלגלת | 掛手拉葫蘆 | 挂倒链"],
    "eccentric": ["the load is off-centre | carico disassato | העומס לא ממורכז | 載重偏一邊 | 有偏载"],
    "torsion": ["the load twists it | lavora a torsione | יש גם פיתול | 梁會受扭 | 还有扭转"],
    "notched": [
        "the plumber cut a piece out | ha tolto un pezzo | מישהו הוריד חתיכה | 被水電切掉一塊 | 锯了一截",
        "the flange was flame-cut | ala tagliata col cannello | חתכו עם ברנר | 翼板被割過 | 气割过",
    ],
    "bored_member": [
        "holes drilled through the rafters | hanno forato i travetti | קדחו חור בקורה | 腹板開孔 | 椽子上钻了个洞"
    ],
    "split_timber": ["the rafter has split | il travetto è spaccato | הקורה התבקעה | 木頭劈開了 | 有大节疤"],
    "rusted": ["badly pitted | tutta ossidata | הפרופיל אכול | 鏽得很厲害 | 腐蚀严重"],
    "rotten": ["it's worm-eaten | pieno di tarli | יש עובש על העץ | 被蟲蛀了 | 木头发霉"],
    "bent": ["a truck backed into it | ha preso una botta | העמוד התעקם | 柱子被撞歪 | 有点变形"],
}

HARMLESS = [
    "a fire sprinkler pipe | tubo antincendio | צינור כיבוי אש | 消防管 | 防火门",
    "hot-dip galvanised, hot rolled | zincato a caldo | גלוון חם | 熱浸鍍鋅 | 热轧角钢",
    "an impact wrench and a hammer drill | trapano a percussione | מברגת אימפקט | 震動電鑽 | 冲击钻",
    "blown out with a hand pump | soffiato con la pompetta | ניקינו עם משאבת יד | 用氣泵吹乾淨 | 用压缩空气清孔",
    "poured 28 days ago | gettato tre mesi fa | יצקנו לפני חודשיים | 灌漿已經三個月 | 龄期28天",
    "no visible cracks | nessun segno di crepe | לא רואים סדקים | 沒看到裂縫 | 没发现任何裂缝",
    "there is no water in the holes | niente acqua nel foro | אין מים בחור | 孔裡沒有水 | 孔内无积水",
    "a steel angle in an office block | un angolare di marca | המפקח בדק ושלח | 我這邊是磁磚地 | 左边的不锈钢",
    "a corrosion-resistant bracket | vedi tabella in allegato | כפול, כבר שנים | 耐腐蝕 | 机台基座",
    "made of fir | campata di sinistra | רוצים לבנות מעץ לבן | 防鏽漆 | 防腐木",
    "they bounced my submittal | faccio fatica a leggere | איזו תעודה הדף דורש | 四周都很空 | 老板很火大",
    "a bollard chain by the ski lift | tempi stretti | השכן מתלונן | 拿來吊東西 | 想提升效率",
    "it's been cut to length | travetti già tagliati | חתכנו לפי המידה | 用來擋雨水 | 料都锯好了",
    "we drilled the slab yesterday | getto di dieci anni fa | בסוף קדחנו בתקרה | 孔是昨天在樓板上打的 | 老板刚做的决定",
]


# Terms whose names hold a hazard's word and mean no hazard, as "hand pump" does.
LOOK_ALIKE_TERMS = """
    a2 applied_moment basic_resistance bit block_tearing block_web both_sides buckling_curve ceiling chemical_resistance
    clay_tile cold_formed combined compression crack_control critical_edge_distance curing_time damage_limit_state
    damaged_bolt
    drilling_slurry edge_failure end_of_plate face_shell fillet_weld filling_set flatness hand_pump
    heat_deflection_temperature holds_it hole_bearing hollow_bit hot_dip impact_wrench lateral_buckling light_steel loft
    long_slot machine_oil made_of mechanical_anchor min_spacing mineral_wool minimum mixer_accessory near
    not_opposite_edge_distance not_restrained one_way open_building other_covering other_measure other_nail other_timber
    other_timber_member other_truss_shape other_weld per_point poured purging rebar resin_elongation roof_equipment
    roof_perimeter seismic_factor sewage sheet_metal short_slot side single_leg slot splitting stainless stainless_304
    storey strong_axis suspended_ceiling thinnest torsion_constant truss_reaction ultimate_strength water
    water_absorption water_depth weak_axis welded_both_sides widest_spacing wind_uplift working_time
""".split()  # noqa: SIM905
# Terms whose names hold a word of denial that reaches no further, as "part no" does.
DENIAL_BUILT_IN = """
    bolt_shank catalogue_number concrete_end correction critical curing_time drop_in filler fitted_count further_checks
    misprint oozing poor_condition reference_number skipping storey verdict_wanted young_concrete
""".split()  # noqa: SIM905


def sentences(rows):
    return [sentence for row in rows for sentence in row.split(" | ")]


@pytest.mark.parametrize(
    ("hazard", "sentence"),
    [(hazard, sentence) for hazard, rows in SAID_IN_PASSING.items() for sentence in sentences(rows)],
)
def test_a_condition_said_in_passing_is_read(hazard, sentence):
    assert read(sentence).says(hazard)


@pytest.mark.parametrize("sentence", sentences(HARMLESS))
def test_a_look_alike_is_no_hazard(sentence):
    assert HAZARDS.isdisjoint(read(sentence).by_concept)


@pytest.mark.parametrize("path", sorted(WORDS.glob("hazards_*.yaml")), ids=lambda path: path.stem)
def test_no_other_entry_hides_a_hazards_word(path):
    listed = [
        (concept.name, word)
        for concept in Concepts([path]).all.values()
        for words in concept.words.values()
        for word in words
        if not word.endswith("*")
    ]
    assert listed
    assert [(name, word) for name, word in listed if not read(word).says(name)] == []


def spelled(phrase):
    return tuple(token.key for token in tokens(fold(clean(phrase))))


def phrases_of(entries):
    return [
        (concept.name, phrase)
        for concept in entries
        for group in ("en", "he", "it", "zh")
        for phrase in concept.words.get(group, ())
        if "*" not in phrase
    ]


@pytest.fixture(scope="module")
def unlisted_phrases():
    """Every phrase of every lexicon, but for those listed as look-alikes."""
    listed = {phrase for _, phrase in phrases_of(Concepts([WORDS / "look_alikes.yaml"]).all.values())}
    every = phrases_of(Concepts(lexicon_files()).all.values())
    return [(name, phrase, spelled(phrase)) for name, phrase in every if phrase not in listed]


def test_no_phrase_swallows_the_denial_of_what_follows(unlisted_phrases):
    denials = {spelled(phrase) for _, phrase in phrases_of([concepts().all["negation"]])}
    small = {spelled(phrase) for _, phrase in phrases_of([concepts().all["filler"]])} | {()}
    suspects = [
        phrase
        for name, phrase, words in unlisted_phrases
        if name not in {"negation", "something_else", *DENIAL_BUILT_IN}
        and any(
            words[start:end] in denials for end in range(len(words) + 1) if words[end:] in small for start in range(end)
        )
    ]
    assert suspects
    assert not {phrase for phrase in suspects if not read(phrase).says("negation")}


@pytest.mark.parametrize("subject", ["anchor", "timber", "steel"])
def test_no_phrase_swallows_a_hazard_unless_it_is_a_look_alike(subject, unlisted_phrases):
    known = concepts()
    felt = {name for name in HAZARDS if subject in (known.all[name].affects or [subject])}
    kinds = [concept for concept in known.all.values() if not felt.isdisjoint(known.lineage(concept.name))]
    hazard_words = {spelled(phrase) for _, phrase in phrases_of(kinds)}
    suspects = [
        (name, phrase)
        for name, phrase, words in unlisted_phrases
        if name not in LOOK_ALIKE_TERMS
        and known.kind(name) != "offtopic"
        and any(words[start:end] in hazard_words for end in range(len(words) + 1) for start in range(end))
    ]
    heard = [*HAZARDS, *(NEGATIVE + name for name in HAZARDS)]
    readings = ((name, phrase, read(phrase, scope_of([subject]))) for name, phrase in suspects)
    assert suspects
    assert [(name, phrase) for name, phrase, reading in readings if not reading.says(*heard)] == []
