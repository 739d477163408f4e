# The programs are wiring only.
