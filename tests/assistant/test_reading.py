import pytest

from assistant.reading.reader import read
from knowledge.units import convert


def plain_figures(text):
    return [(figure.values, figure.units) for figure in read(text).figures if not figure.role]


@pytest.mark.parametrize(
    ("text", "value", "unit"),
    [
        ("4,5 kN", 4.5, "kN"),
        ("4.5kn", 4.5, "kN"),
        ("0,833 m", 0.833, "m"),
        ("1.200,5 daN", 1200.5, "daN"),
        ("1,200.5 lbs", 1200.5, "lbf"),
        ("11,423,343 mm⁴", 11423343, "mm4"),
        ('5/16"', 0.3125, "in"),
        ("1½ inch", 1.5, "in"),
        ("５．５公分", 5.5, "cm"),
        ("３，５００ kgf", 3500, "kgf"),
        ("7 ס״מ", 7, "cm"),
        ("7 ס''מ", 7, "cm"),
        ("\u200f7\u200e ס”מ", 7, "cm"),
        ("2.6 מ׳", 2.6, "m"),
        ('70 ק"ג/מ"ר', 70, "kgf/m2"),
        ('70 ק"ג למ"ר', 70, "kgf/m2"),
        ("每平米70公斤", 70, "kgf/m2"),
        ("42 kN per metre", 42, "kN/m"),
        ("70 kN·m", 70, "kNm"),
        ("210 kgf/cm²", 210, "kgf/cm2"),
        ("7 quintali", 7, "q"),
        ("half a tonne", 0.5, "t"),
        ("two and a half tonnes", 2.5, "t"),
        ("eight hundred and fifty kilos", 850, "kgf"),
        ("twenty-five mm", 25, "mm"),
        ("duecentocinquanta chili", 250, "kgf"),
        ("tre metri e mezzo", 3.5, "m"),
        ("due metri e ottanta", 2.8, "m"),
        ("שני מטר שמונים", 2.8, "m"),
        ("3 metres 40", 3.4, "m"),
        ("tre virgola due metri", 3.2, "m"),
        ("טון וחצי", 1.5, "t"),
        ('עשרים וחמישה מ"מ', 25, "mm"),
        ("שמונה מאות קילו", 800, "kgf"),
        ("שנים עשר מטר", 12, "m"),
        ("兩噸半", 2.5, "t"),
        ("三噸六", 3.6, "t"),
        ("三米一五", 3.15, "m"),
        ("兩千五公斤", 2500, "kgf"),
        ("一百零五毫米", 105, "mm"),
        ("三點五公尺", 3.5, "m"),
        ("百分之四十", 40, "%"),
        ("两点五千牛", 2500, "N"),
        ("一個半鐘頭", 1.5, "h"),
        ("מטר ועשר", 1.1, "m"),
        ("1-3/4 inch", 1.75, "in"),
        ("אלפיים ארבע מאות קילו", 2400, "kgf"),
        ("-3°C", -3, "degC"),
        ("5 gradi sotto zero", -5, "degC"),
        ('ב-8 ס"מ', 8, "cm"),
    ],
)
def test_a_figure_is_read_however_it_is_written(text, value, unit):
    assert plain_figures(text) == [((pytest.approx(value),), (unit,))]


@pytest.mark.parametrize("text", ["零下2度", "meno due gradi", "מינוס 2 מעלות"])
def test_degrees_may_be_heat_or_an_angle(text):
    assert plain_figures(text) == [((-2,), ("degC", "deg"))]


@pytest.mark.parametrize("text", ["1,200 kg", "1.200 kg"])
def test_an_ambiguous_mark_keeps_both_readings(text):
    assert plain_figures(text) == [((1200, 1.2), ("kgf",))]


def test_a_chinese_comma_parts_two_figures():
    assert [values for values, _ in plain_figures("埋深125，200厚")] == [(125,), (200,)]


@pytest.mark.parametrize("text", ["150 x 120 mm", "150×120mm", "150*120 mm", '150 על 120 מ"מ', "150乘120毫米"])
def test_a_pair_shares_its_unit(text):
    assert plain_figures(text) == [((150,), ("mm",)), ((120,), ("mm",))]
    assert read(text).figures[1].link == "pair"


def test_a_series_shares_its_unit_but_two_neighbours_do_not():
    assert {units for _, units in plain_figures("52.1, 48.6, 55.3 kN")} == {("kN",)}
    assert plain_figures("hef 70, 8 kN") == [((70,), ()), ((8,), ("kN",))]


@pytest.mark.parametrize("text", ["C25/30", "c25-30", "Rck 30", "B30", "בטון ב-30", "בב־30", "ב30"])
def test_a_concrete_class_gives_its_cube_strength(text):
    assert [figure.values for figure in read(text).figures if figure.role == "concrete_cube"] == [(30,)]


@pytest.mark.parametrize(
    "text",
    [
        "not cracked",
        "uncracked",
        "no hairline cracks",
        "non è fessurato",
        "senza crepe",
        "לא סדוק",
        "בלי סדקים",
        "未開裂",
        "没有裂缝",
    ],
)
def test_a_denied_hazard_is_read_as_absent(text):
    assert read(text).says("not_cracked")
    assert not read(text).says("cracked")


@pytest.mark.parametrize(
    "text",
    [
        "no, cracked",
        "no edges and cracked",
        "I don't know if it's cracked",
        "cracked or not?",
        "non regge, è fessurato",
        "有沒有開裂",
    ],
)
def test_a_denial_does_not_reach_a_hazard_that_is_not_its_own(text):
    assert read(text).says("cracked")


@pytest.mark.parametrize(
    "text", ["far from edges", "nowhere near an edge", "lontano dai bordi", "רחוק מהקצה", "離邊很遠"]
)
def test_far_from_an_edge_is_no_edge(text):
    assert not read(text).says("edge")


@pytest.mark.parametrize(
    "text", ["not far from the edge", "10 cm away from the edge", "non lontano dal bordo", "לא רחוק מהקצה", "離邊不遠"]
)
def test_an_edge_that_is_not_far_still_counts(text):
    assert read(text).says("edge")


@pytest.mark.parametrize(
    ("text", "languages"),
    [
        ("what is the torque", ("en",)),
        ("qual e la coppia", ("it",)),
        ("מה ה-torque", ("he",)),
        ("這支的扭力", ("zh-Hant",)),
        ("这根的扭矩", ("zh-Hans",)),
        ("拉力多少", ("zh-Hant", "zh-Hans")),
        ("what is the tension of this anchor in ב-30 concrete", ("en",)),
        ("M16", ()),
        ("3.4", ()),
    ],
)
def test_the_language_is_the_messages_own(text, languages):
    assert read(text).languages == languages


def test_a_source_may_count_a_kilogram_as_ten_newtons():
    assert convert(1, "kN/m2", "kgf/m2", gravity=10) == 100
    assert convert(1, "t", "kgf", gravity=10) == 1000
    assert convert(1, "t", "kN") == 9.80665
