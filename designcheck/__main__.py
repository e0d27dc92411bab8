"""`python -m designcheck`."""

from designcheck.cli import main

if __name__ == "__main__":
    main()
