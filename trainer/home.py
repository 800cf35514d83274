"""Where Câmbio keeps its database, settings, recordings and models."""

import os
from pathlib import Path


def home() -> Path:
    """`CAMBIO_HOME`, else the platform's user data folder. It may not exist yet."""
    if chosen := os.environ.get("CAMBIO_HOME"):
        return Path(chosen).expanduser()
    from platformdirs import user_data_path

    return user_data_path("cambio", appauthor=False)
