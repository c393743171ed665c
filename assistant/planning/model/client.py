"""Connecting to a provider's chat API."""

from typing import Any

from langchain_core.language_models import BaseChatModel

MOST_REPLY_TOKENS = 500


class ModelUnavailable(ValueError):
    """The configured model cannot be set up. The message says what to change."""


def connect(model: str, url: str | None, key: str | None, timeout: float) -> BaseChatModel:
    """`model` is `openai:NAME` or `anthropic:NAME`. A failed request is not retried: the rules answer instead."""
    provider, _, name = model.partition(":")
    shared: dict[str, Any] = {
        "model": name,
        "base_url": url,
        # Local servers want no key, but both SDKs insist on one, and would otherwise send one from the environment.
        "api_key": key or "none",
        "timeout": timeout,
        "max_retries": 0,
        "max_tokens": MOST_REPLY_TOKENS,
        "disable_streaming": True,  # A streamed call that is cut short is repaired into a valid, wrong one.
    }
    try:
        if provider == "openai" and name:
            from langchain_openai import ChatOpenAI

            return ChatOpenAI(**shared, use_responses_api=False)
        if provider == "anthropic" and name:
            from langchain_anthropic import ChatAnthropic

            return ChatAnthropic(**shared)
    except ImportError as error:
        raise ModelUnavailable(f"{model} needs the extra: pip install 'sitecalc[{provider}]'") from error
    raise ModelUnavailable(f"SITECALC_MODEL must be openai:NAME or anthropic:NAME, not {model!r}")
