"""Running the application under uvicorn."""

import gc

import uvicorn

from assistant.operations.logs import configure_logs
from assistant.planning.rules.planner import plan
from assistant.service import open_service
from assistant.settings import Settings, SettingsError
from assistant.topic import Turn
from assistant.web.access import is_loopback
from assistant.web.app import create_app
from knowledge.search.index import pack_index

_GRACE_SECONDS = 10


def run(settings: Settings, host: str, port: int) -> None:
    if not (settings.api_keys or is_loopback(host)):
        raise SettingsError(f"{host} can be reached from other machines: set SITECALC_API_KEYS, or serve on 127.0.0.1")
    configure_logs(settings)
    with open_service(settings) as service:
        app = create_app(service)
        # Load the packs, the lexicon and the index now, so that the first person does not wait for them.
        pack_index()
        plan([Turn(message="M12")])
        gc.freeze()  # All of that stays, so the collector need not walk it again and again.
        uvicorn.run(
            app,
            host=host,
            port=port,
            log_config=None,
            access_log=False,
            server_header=False,
            ws="none",
            timeout_graceful_shutdown=_GRACE_SECONDS,
        )
