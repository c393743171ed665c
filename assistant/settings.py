"""Everything that an operator can set. Each field is the environment variable SITECALC_<NAME>."""

from pathlib import Path
from typing import Annotated, Any, Literal
from urllib.parse import urlsplit

from pydantic import AfterValidator, BeforeValidator, Field, PositiveFloat, PositiveInt, SecretStr, ValidationError
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict

from knowledge.home import home as default_home

PREFIX = "SITECALC_"


class SettingsError(Exception):
    """The set-up cannot work. The message names the variable and never repeats its value."""


def _split(written: Any) -> Any:
    return tuple(filter(None, map(str.strip, written.split(",")))) if isinstance(written, str) else written


def _web_address(address: str) -> str:
    parts = urlsplit(address)
    if parts.scheme not in ("http", "https") or not parts.hostname or parts.query or parts.fragment:
        raise ValueError("expected an address such as https://example.com")
    return address.rstrip("/")


def _database_address(address: SecretStr) -> SecretStr:
    if not address.get_secret_value().startswith(("postgresql://", "postgres://", "postgresql+psycopg://")):
        raise ValueError("expected postgresql://USER:PASSWORD@HOST/DATABASE")
    return address


def _token(secret: SecretStr) -> SecretStr:
    """Without the line end that a secret file leaves on it."""
    token = secret.get_secret_value().strip()
    if not (token.isascii() and token.isprintable() and token):
        raise ValueError("expected printable ASCII")
    return SecretStr(token)


def _chat(chat: str) -> str:
    channel, _, name = chat.partition(":")
    if chat != "*" and not (name and channel in ("telegram", "whatsapp", "line")):
        raise ValueError("expected entries such as telegram:123, whatsapp:39333…, line:Uab… or *")
    return chat.replace(":+", ":")


WebAddress = Annotated[str, AfterValidator(_web_address)]
Token = Annotated[SecretStr, AfterValidator(_token)]


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix=PREFIX, env_ignore_empty=True, frozen=True, allow_inf_nan=False)

    home: Annotated[Path, AfterValidator(Path.expanduser)] = Field(default_factory=default_home)
    database_url: Annotated[SecretStr, AfterValidator(_database_address)] | None = None
    retention_days: PositiveFloat | None = None
    idle_minutes: PositiveFloat = 240

    model: Annotated[str, Field(pattern=r"^(openai|anthropic):.+")] | None = None
    model_url: WebAddress | None = None
    model_key: Token | None = None
    model_timeout: PositiveFloat = 30
    embedding_model: str | None = None

    api_keys: Annotated[tuple[Token, ...], NoDecode, BeforeValidator(_split)] = ()
    requests_per_minute: PositiveInt = 600
    public_url: WebAddress | None = None

    allowed_chats: Annotated[tuple[Annotated[str, AfterValidator(_chat)], ...], NoDecode, BeforeValidator(_split)] = ()
    contact: str | None = None
    messages_per_minute: PositiveInt = 30

    telegram_token: Token | None = None
    telegram_secret: Token | None = None
    telegram_api_url: WebAddress = "https://api.telegram.org"

    whatsapp_token: Token | None = None
    whatsapp_secret: Token | None = None
    whatsapp_verify_token: Token | None = None
    whatsapp_api_url: WebAddress = "https://graph.facebook.com"
    whatsapp_api_version: Annotated[str, Field(pattern=r"^v\d+\.\d+$")] = "v26.0"

    line_token: Token | None = None
    line_secret: Token | None = None
    line_api_url: WebAddress = "https://api.line.me"

    log_level: Annotated[Literal["debug", "info", "warning", "error"], BeforeValidator(str.lower)] = "info"

    def sheet_url(self, answer_id: str) -> str | None:
        return f"{self.public_url}/v1/answers/{answer_id}/sheet" if self.public_url else None

    def secrets(self) -> list[str]:
        values = [*self.api_keys, *(value for _, value in self)]
        return [value.get_secret_value() for value in values if isinstance(value, SecretStr)]


def variable_names() -> list[str]:
    """`knowledge` reads SITECALC_PACKS for itself."""
    return [PREFIX + name.upper() for name in (*Settings.model_fields, "packs")]


def load_settings() -> Settings:
    try:
        return Settings()
    except ValidationError as error:
        problems = (
            f"{PREFIX}{str(problem['loc'][0]).upper()}: {problem['msg'].removeprefix('Value error, ')}"
            for problem in error.errors()
        )
        raise SettingsError("\n".join(problems)) from None
