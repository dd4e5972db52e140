"""The example programs of the language's manual."""

import re
from pathlib import Path

MANUAL = (Path(__file__).parents[3] / "docs/students" / "programs.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r'```python\n(""".*?)```', MANUAL, re.DOTALL)
