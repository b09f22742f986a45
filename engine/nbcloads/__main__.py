import sys

from nbcloads.cli import main

sys.exit(main())
