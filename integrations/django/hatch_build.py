"""Makes sure that no wheel is built without the browser files."""

import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class BrowserBuild(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        package = Path(self.root)
        if (package / "pipit/static/pipit/pipit.js").exists() and any(package.glob("pipit/locale/**/*.mo")):
            return
        clone = package.parent.parent
        npm = shutil.which("npm")
        if not npm or not (clone / "package.json").exists():
            raise RuntimeError(
                "Pipit's browser files have not been built, which takes Node and a whole clone. "
                "Run `npm run wheel` on a machine that has both, and install that wheel here."
            )
        subprocess.run([npm, "run", "build"], cwd=clone, check=True)
