"""Machine code for the solvers.

The solvers' loops are the same for every model, so numba compiles them once. A model's programs are small,
and LLVM compiles them in milliseconds. The loops call them by address. Both are kept on disk.
"""
