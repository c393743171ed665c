"""Reading the YAML files that packs, the lexicon and the message catalogue are written in."""

import os
from pathlib import Path
from typing import Any

BUILT_IN_PACKS = Path(__file__).parent / "packs"


class DataError(ValueError):
    """A data file breaks its format. The message names the file."""


def added_roots() -> list[Path]:
    return [Path(root) for root in os.environ.get("SITECALC_PACKS", "").split(os.pathsep) if root]


def pack_folders() -> list[Path]:
    """The built-in packs, then those under the folders that SITECALC_PACKS lists."""
    return [
        manifest.parent for root in (BUILT_IN_PACKS, *added_roots()) for manifest in sorted(root.glob("*/pack.yaml"))
    ]


def read_yaml(path: Path) -> dict[str, Any]:
    import yaml

    try:
        content = yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader)) or {}
    except yaml.YAMLError as error:
        raise DataError(f"{path}: {error}") from error
    if not isinstance(content, dict):
        raise DataError(f"{path}: expected a mapping of names to entries")
    return content
