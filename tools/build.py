"""`python -m tools.build` compiles what has changed, beside the sources."""

from tools.building.compiling import Build

if __name__ == "__main__":
    Build().in_place()
