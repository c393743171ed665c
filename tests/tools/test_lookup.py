"""The one lookup over all the tables."""

from tools.registry import registry


def test_inputs_are_listed_in_one_order_and_those_of_other_tables_as_unused():
    strays = {"steel_grade": "S235", "embedment": 80, "bolt_class": "8.8", "rod_length": 100, "grade": "5.8"}
    calculation = registry()["table_lookup"]({"table": "adit-hi/installation", "size": 12, "ask": ["torque"], **strays})
    assert [setting.name for setting in calculation.given] == ["size"]
    assert [setting.name for setting in calculation.unused] == sorted(strays)
