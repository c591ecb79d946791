"""The parts of tools/gen_fortran.py.

`module` knows how to write a Fortran module. The other files say what goes into one:

- `c_interface`: the constants, structs and functions of the C headers.
- `lastbit`: the modules `lastbit`, `lastbit_inquiry` and `lastbit_extras`.
- `complexes`: the module `lastbit_complex`.
- `reductions`: `sum` and its like, for both.
- `lapack`: the module `lastbit_lapack`.
- `binary128`: the modules `lastbit_f128` and `lastbit_real128`.
- `parallel`: the modules for OpenMP and MPI.
- `qd`: the modules of the QD replacement.

A procedure that is one call for many combinations of types is a `Module.add` in a Python loop. Any other is written
as Fortran in `templates`; see `Module.include`. A new module is a function that returns a `Module`, listed in
tools/gen_fortran.py.
"""
