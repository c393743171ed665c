"""Installation data, times and chemicals."""

import pytest

from tools.anchors.hilti_adhesive import hilti_adhesive_setting, hilti_adhesive_times, hilti_chemical_resistance
from tools.core.refusals import Refusal


def figures(calculation):
    return [result.value for result in calculation.results]


def setting(product, size, *ask, **inputs):
    return hilti_adhesive_setting({"product": product, "size": size, "ask": ask, **inputs})


@pytest.mark.parametrize(
    ("product", "size", "ask", "inputs", "expected", "erratum"),
    [
        ("re_500", 24, "drill_diameter", {}, [28], None),
        ("hy_200", 16, "embedment_range", {}, [79, 318], None),
        ("hy_200", 12, "torque", {"fastener": "hit_z", "stainless": True}, [90], None),
        ("re_500", 12, "thread_engagement", {"fastener": "insert"}, [12, 30], None),
        ("re_500", 12, "thread_engagement", {}, [110], None),
        ("re_500", 20, "min_thickness", {"embedment": 250}, [250 + 2 * 22], None),
        ("re_500", 20, "max_embedment", {"thickness": 250}, [250 - 2 * 22], None),
        ("re_500", 16, "min_thickness", {}, [161], "re-500-thickness"),
        ("re_100", 12, "embedment", {}, [114], "re-100-standard-depths"),
        ("re_100", 24, "embedment", {}, [210], "re-100-standard-depths"),
        ("hy_200", 16, "hole_depth", {"fastener": "insert"}, [170], "hy-200-insert-depths"),
        ("hvu2", 30, "torque", {}, [300], "hvu2-m27-heading"),
    ],
)
def test_installation_figures(product, size, ask, inputs, expected, erratum):
    answer = setting(product, size, ask, **inputs)
    assert figures(answer) == expected
    assert answer.errata == ((f"hilti-tw/{erratum}",) if erratum else ())


@pytest.mark.parametrize(
    ("edge", "spacing", "torque"), [(80, 80, 80), (44, None, 40), (44, 411, 40), (44, 410, 24), (79, 81, 24)]
)
def test_torque_falls_inside_the_minimum_edge_distance(edge, spacing, torque):
    answer = setting("re_500", 16, "torque", edge_distance=edge, spacing=spacing)
    assert answer.verdict == "pass"
    assert [result.value for result in answer.results if result.name == "torque"] == [torque]


@pytest.mark.parametrize(("product", "edge", "spacing"), [("re_500", 43, None), ("re_500", 60, 80), ("hvu2", 60, None)])
def test_a_forbidden_position_gets_no_torque(product, edge, spacing):
    answer = setting(product, 16, "torque", edge_distance=edge, spacing=spacing)
    assert answer.verdict == "fail"
    assert "torque" not in {result.name for result in answer.results}


@pytest.mark.parametrize(("size", "ask"), [(27, "torque"), (16, "critical_spacing")])
def test_what_hy_200_does_not_print_is_declined(size, ask):
    with pytest.raises(Refusal):
        setting("hy_200", size, ask)


@pytest.mark.parametrize(
    ("product", "temperature", "working_min", "curing_h"),
    [("hy_200", 25, 9, 1), ("hy_200", 10.5, 15, 2.5), ("re_100", 25, 20, 12), ("re_500", 20, 25, 6.5)],
)
def test_between_rows_work_is_shorter_and_curing_longer(product, temperature, working_min, curing_h):
    assert figures(hilti_adhesive_times({"product": product, "temperature": temperature})) == [working_min, curing_h]


@pytest.mark.parametrize(
    ("product", "temperature", "fastener"),
    [("hy_200", -11, "rod"), ("hy_200", 5, "hit_z"), ("re_100", 4, "rod"), ("re_500", 23, "rod"), ("hvu2", 41, "rod")],
)
def test_times_outside_the_table_are_declined(product, temperature, fastener):
    with pytest.raises(Refusal, match="temperature_range"):
        hilti_adhesive_times({"product": product, "temperature": temperature, "fastener": fastener})


def test_elapsed_time_is_judged():
    times = {"product": "hvu2", "temperature": 2}
    assert [hilti_adhesive_times({**times, "elapsed_time": t}).verdict for t in (39, 40)] == ["fail", "pass"]


def test_chemicals():
    def rating(product, substance, **more):
        return figures(hilti_chemical_resistance({"product": product, "substance": [substance], **more}))

    assert rating("hy_200", "sulphuric_acid") == ["withstands"]
    assert rating("re_100", "sulphuric_acid", concentration=50) == ["attacked"]
    with pytest.raises(Refusal, match="stronger_than_tested"):
        rating("hy_200", "sulphuric_acid", concentration=50)
    with pytest.raises(Refusal, match="no_chemical_table"):
        rating("hvu2", "diesel")
