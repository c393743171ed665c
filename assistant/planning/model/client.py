"""Connecting to a provider's chat API."""

from typing import Any

from langchain_core.language_models import BaseChatModel

from assistant.settings import Settings, SettingsError

MOST_REPLY_TOKENS = 500


def connect(settings: Settings) -> BaseChatModel:
    """A failed request is not retried, since the rules can answer at once."""
    provider, _, name = (settings.model or "").partition(":")
    shared: dict[str, Any] = {
        "model": name,
        "base_url": settings.model_url,
        # Local servers want no key, but both SDKs insist on one, and would otherwise send one from the environment.
        "api_key": settings.model_key or "none",
        "timeout": settings.model_timeout,
        "max_retries": 0,
        "max_tokens": MOST_REPLY_TOKENS,
        "disable_streaming": True,  # A streamed call that is cut short is repaired into a valid, wrong one.
    }
    try:
        if provider == "anthropic":
            from langchain_anthropic import ChatAnthropic

            return ChatAnthropic(**shared)
        from langchain_openai import ChatOpenAI

        return ChatOpenAI(**shared, use_responses_api=False)
    except ImportError as error:
        raise SettingsError(f"SITECALC_MODEL needs an extra: pip install 'sitecalc[{provider}]'") from error
