from pathlib import Path


def shipped_folder(name: str) -> Path:
    """A folder of data, such as `rules`: beside the package in a checkout, inside it once installed."""
    package = Path(__file__).resolve().parents[1]
    installed = package / "shipped" / name
    return installed if installed.is_dir() else package.parent / name
