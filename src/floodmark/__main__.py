"""Run the command line as ``python -m floodmark``."""

from floodmark._cli import main

if __name__ == "__main__":
    main()
