"""Where sitecalc keeps its state and what it derives from the packs."""

import os
from pathlib import Path


def home() -> Path:
    if chosen := os.environ.get("SITECALC_HOME"):
        return Path(chosen).expanduser()
    from platformdirs import user_data_path

    return user_data_path("sitecalc")
