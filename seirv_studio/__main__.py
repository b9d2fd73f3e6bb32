"""`python -m seirv_studio` is the same as `seirv-studio`."""

import sys

from seirv_studio.cli.main import main

if __name__ == "__main__":
    sys.exit(main())
