"""Running the application under uvicorn."""

import gc
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import uvicorn

from assistant.operations.logs import configure_logs
from assistant.planning.rules.planner import plan
from assistant.service import open_service
from assistant.settings import Settings, SettingsError
from assistant.sheet.glossary import current_glossary
from assistant.topic import Turn
from assistant.web.access import is_loopback
from assistant.web.app import create_app
from knowledge.compiled import compiled_folder
from knowledge.search.index import pack_index

_GRACE_SECONDS = 10


def run(settings: Settings, host: str, port: int) -> None:
    if not (settings.api_keys or is_loopback(host)):
        raise SettingsError(f"{host} can be reached from other machines: set SITECALC_API_KEYS, or serve on 127.0.0.1")
    configure_logs(settings)
    if not compiled_folder().exists():
        # Compiling takes far more memory than serving, and a process never gives that back.
        with ProcessPoolExecutor(1, get_context("spawn")) as elsewhere:
            elsewhere.submit(_load_knowledge)
    with open_service(settings) as service:
        app = create_app(service)
        _load_knowledge()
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


def _load_knowledge() -> None:
    """Now, so that the first person does not wait for it."""
    pack_index()
    current_glossary()
    plan([Turn(message="M12")])
