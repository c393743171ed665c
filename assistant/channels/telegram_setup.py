"""The two ways for Telegram's updates to reach us: long polling, or a webhook."""

import asyncio
import logging
import signal
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress

from assistant.channels.bots import Bots, open_channels, running_bots
from assistant.channels.channel import Channel, MessengerError, at
from assistant.channels.commands import COMMANDS, description_of
from assistant.channels.telegram import SECRET_FORM, UPDATES, Telegram
from assistant.channels.worker import Pace
from assistant.operations.housekeeping import housekeeping
from assistant.operations.logs import redactor
from assistant.service import Service
from assistant.settings import Settings, SettingsError
from assistant.storage.errors import StorageError
from knowledge.languages import Language

log = logging.getLogger(__name__)

_HOLD_SECONDS = 50
_MOST_DOUBLINGS = 6
_MENUS: dict[str, Language] = {"": "en", "he": "he", "it": "it", "zh": "zh-Hant"}


async def run_by_polling(service: Service) -> None:
    """Until interrupted or terminated."""
    async with _explained(service.settings), housekeeping(service), running_bots(service) as bots:
        telegram = _telegram(bots.channels)
        log.info("polling as @%s", await telegram.username())
        await _publish_menu(telegram)
        polling = asyncio.create_task(poll(telegram, bots, Pace()))
        with suppress(NotImplementedError):
            asyncio.get_running_loop().add_signal_handler(signal.SIGTERM, polling.cancel)
        with suppress(asyncio.CancelledError):
            await polling


async def poll(telegram: Telegram, bots: Bots, pace: Pace) -> None:
    """Asking for a higher offset confirms the earlier updates, so it moves only once they are stored."""
    offset = failures = 0
    while True:
        try:
            asked = {"offset": offset, "timeout": _HOLD_SECONDS, "allowed_updates": UPDATES}
            updates = await telegram.call("getUpdates", asked, wait=_HOLD_SECONDS) or []
            await bots.receive([event for update in updates for event in await telegram.events(update)])
        except (MessengerError, StorageError) as error:
            if isinstance(error, MessengerError) and error.permanent:
                raise
            failures = min(failures + 1, _MOST_DOUBLINGS)
            log.warning("%s", error)
            await asyncio.sleep(max(getattr(error, "retry_after", 0), pace.backoff(failures)))
        else:
            # After an idle week the ids start again at random, so an old offset is not kept.
            offset, failures = at(updates[-1], "update_id") + 1 if updates else 0, 0


async def set_webhook(settings: Settings) -> str:
    async with _explained(settings), open_channels(settings) as channels:
        telegram, secret = _telegram(channels), Telegram.secret_setting(settings, "secret")
        if not telegram.webhook_url:
            raise SettingsError("set SITECALC_PUBLIC_URL to the https address at which Telegram can reach this service")
        if not SECRET_FORM.fullmatch(secret):
            raise SettingsError("set SITECALC_TELEGRAM_SECRET to 1 to 256 letters, digits, _ or -")
        # Over several connections, one chat's messages could arrive out of order.
        webhook = {
            "url": telegram.webhook_url,
            "secret_token": secret,
            "allowed_updates": UPDATES,
            "max_connections": 1,
        }
        await telegram.call("setWebhook", webhook)
        await _publish_menu(telegram)
        return telegram.webhook_url


async def remove_webhook(settings: Settings) -> None:
    async with _explained(settings), open_channels(settings) as channels:
        await _telegram(channels).call("deleteWebhook")


async def _publish_menu(telegram: Telegram) -> None:
    with suppress(MessengerError):
        for code, language in _MENUS.items():
            menu = [{"command": name, "description": description_of(name, language)} for name in COMMANDS]
            await telegram.call("setMyCommands", {"commands": menu, "language_code": code})


def _telegram(channels: dict[str, Channel]) -> Telegram:
    if not isinstance(telegram := channels.get(Telegram.name), Telegram):
        raise SettingsError("set SITECALC_TELEGRAM_TOKEN to the token that @BotFather gave you")
    return telegram


@asynccontextmanager
async def _explained(settings: Settings) -> AsyncIterator[None]:
    try:
        yield
    except MessengerError as error:
        conflict = "Stop any other poller, and run `sitecalc telegram webhook --remove`"
        advice = conflict if "Conflict" in str(error) else "Check the network and the SITECALC_TELEGRAM_ settings"
        raise SettingsError(f"{redactor(settings)(str(error))}\n{advice}.") from None
