import json
import logging
import sys

import pytest

from assistant.operations.logs import JsonFormatter
from assistant.settings import Settings, SettingsError, load_settings


def test_lists_and_addresses_are_read_as_people_write_them(monkeypatch):
    monkeypatch.setenv("SITECALC_API_KEYS", " one , two,")
    monkeypatch.setenv("SITECALC_ALLOWED_CHATS", "telegram:-100, whatsapp:+39333")
    monkeypatch.setenv("SITECALC_PUBLIC_URL", "https://calc.example/")
    monkeypatch.setenv("SITECALC_LINE_TOKEN", "from-a-file\n")
    monkeypatch.setenv("SITECALC_MODEL", "")
    settings = load_settings()
    assert settings.secrets() == ["one", "two", "from-a-file"]
    assert settings.allowed_chats == ("telegram:-100", "whatsapp:39333")
    assert settings.sheet_url("a1") == "https://calc.example/v1/answers/a1/sheet"
    assert settings.model is None


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("SITECALC_DATABASE_URL", "mysql://me:hunter2@localhost/db"),
        ("SITECALC_ALLOWED_CHATS", "12345"),
        ("SITECALC_PUBLIC_URL", "calc.example"),
        ("SITECALC_MODEL", "llama3"),
        ("SITECALC_RETENTION_DAYS", "-17"),
        ("SITECALC_IDLE_MINUTES", "nan"),
        ("SITECALC_TELEGRAM_TOKEN", "12:a\u200fb"),
    ],
)
def test_a_bad_setting_is_named_and_its_value_is_not_repeated(monkeypatch, name, value):
    monkeypatch.setenv(name, value)
    with pytest.raises(SettingsError, match=name) as raised:
        load_settings()
    assert value not in str(raised.value)


def test_a_log_line_is_one_json_object_with_no_secret():
    formatter = JsonFormatter(Settings(telegram_token="12:t0ken", api_keys='k"3y'))
    try:
        raise OSError("postgresql://me:hunter2@localhost/db")
    except OSError:
        fields = {"msg": "POST /bot%s/x\nnext", "args": ("12%3At0ken",), "exc_info": sys.exc_info(), "key": 'k"3y'}
    line = formatter.format(logging.makeLogRecord({**fields, "levelname": "ERROR", "status": 503}))
    logged = json.loads(line)
    assert (logged["message"], logged["key"], logged["status"]) == ("POST /bot[secret]/x\nnext", "[secret]", 503)
    assert "OSError" in logged["exception"]
    assert "\n" not in line
    assert "hunter2" not in line
