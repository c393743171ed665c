"""Whole questions, as they might be typed."""

import pytest


@pytest.mark.parametrize(
    ("messages", "value"),
    [
        (["HST4 M12 埋深70 拉力多少公斤"], 15.5),
        (["HST4 M12 cracked ETA tension 70 deep"], 15.5),
        (["HST4 M10 a 60, REI 60, quanto porta a trazione"], 1.8),
        (["HUS4 10號 倒吊 埋深75 孔要鑽多深"], 85),
        (["HST4 M16 foro non soffiato, hef 85, quanto devo forare?", "e se lo pulisco?"], 103),
        (["HDA-P M12 באיזה קוטר המסגר צריך לקדוח את הפלטה"], 14),
        (["HSL4 M12 allowable tension, 50/50 dead and live"], 2131 / 1.4),
        (["HST4 M20 埋深120 抗震C2 我们没有买那个填充套件 抗剪多少"], 26.8),
        (["che HSA mi serve per 1500 kg di trazione in cls non fessurato"], 10),
        (["how many HST4 M12 at 70 do I need for 50 kN tension"], 4),
        (["both anchors are HSL4 M12, 250 apart, tension per anchor?"], 2131),
    ],
)
def test_figures(ask, messages, value):
    answer = ask(*messages)
    assert answer.values[0].value == pytest.approx(value, rel=0.002)
    assert "hilti-tw" in {citation.source for citation in answer.citations}


@pytest.mark.parametrize(
    ("message", "clause"),
    [
        ("Coastal job and the spec is fussy. What grade of stainless is the HSA-R actually?", "hsa-materials"),
        ("Il collaudatore è pignolo: l'HST4 è certificato anche per il sisma?", "mechanical-seismic-approvals"),
        ("היועץ בטיחות שואל אם ל HKD יש אישור אש, מה לענות לו", "mechanical-fire-approvals"),
        ("下包想省事，說 HSA 不用清孔也沒差，手冊有這樣寫嗎", "mechanical-cleaning"),
        ("what crack width does Hilti assume for cracked concrete", "cracked-concrete"),
    ],
)
def test_a_clause_is_found_through_the_story(ask, message, clause):
    assert ask(message).citations[0].id == f"hilti-tw/{clause}"


@pytest.mark.parametrize(
    "message",
    [
        "HSA M12 in a slab with a few hairlines, pull out?",
        "my apprentice drilled 14 mm holes for M12 HST4, pull-out?",
        "HST4 M12 埋深70 邊距50 拉力多少",
        "su un solaio predalles con HUS4 8 quanto posso appendere",
        "HST4 M10 עומק 60 שליפה, הבטון נוצק שלשום",
    ],
)
def test_declined(ask, message):
    assert ask(message).status == "declined"


@pytest.mark.parametrize(
    "message",
    [
        "2 HSL4 M12 300 apart, 2.5 t tension a bolt",
        "2 HSL4 M12 interasse 30 cm, 2,5 t di tiro l'uno",
        "שני HSL4 M12 מרווח 30 ס\"מ, כל ג'מבו מקבל 2.5 טון שליפה",
        "2支 HSL4 M12 間距30公分 各受拉2.5噸",
        "2颗 HSL4 M12 间距300 单颗拉力25kN",
    ],
)
def test_a_load_on_each_anchor_is_not_shared(ask, message):
    assert ask(message).verdict == "fail"


def test_a_size_in_eighths_of_an_inch_is_asked_about(ask):
    assert list(ask("HSA 3分 鎖多緊").missing) == ["size"]
