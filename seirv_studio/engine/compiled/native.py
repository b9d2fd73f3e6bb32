"""Programs as machine code: void f(double *x, double *out), on one run or on several side by side.

The code is written from a program's operations and numbers alone. No text from a model reaches it.
"""

import ctypes
import hashlib
import struct
import threading
import weakref
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import Any

from seirv_studio.common.errors import InputError
from seirv_studio.common.files import write_atomically
from seirv_studio.common.folders import cache_folder
from seirv_studio.model.program import Program

_ARITHMETIC = {"+": "fadd", "-": "fsub", "*": "fmul", "/": "fdiv"}
_COMPARISONS = {"<": "olt", "<=": "ole", "==": "oeq"}
_INTRINSICS = {"abs": "fabs", "^": "pow"}
_lock = threading.Lock()
_loaded: weakref.WeakKeyDictionary[Program, dict[int, tuple[int, object]]] = weakref.WeakKeyDictionary()


def _assembly(program: Program, width: int) -> str:
    """With several lanes, each number of x and out is `width` numbers in a row."""
    kind, truth = ("double", "i1") if width == 1 else (f"<{width} x double>", f"<{width} x i1>")
    lines: list[str] = []
    declarations: set[str] = set()

    def literal(value: float) -> str:
        bits = f"0x{struct.pack('>d', value).hex()}"
        return bits if width == 1 else f"<{', '.join([f'double {bits}'] * width)}>"

    def emit(instruction: str) -> str:
        lines.append(f"%v{len(lines)} = {instruction}")
        return f"%v{len(lines) - 1}"

    values = {len(program.inputs) + place: literal(value) for place, value in enumerate(program.constants)}

    def value_of(register: int) -> str:
        if register not in values:
            address = emit(f"getelementptr {kind}, ptr %x, i64 {register}")
            values[register] = emit(f"load {kind}, ptr {address}, align 8")
        return values[register]

    def select(test: str, a: str, b: str, then: str, otherwise: str) -> str:
        return emit(
            f"select {truth} {emit(f'fcmp {test} {kind} {a}, {b}')}, {kind} {then}, {kind} {otherwise}"
        )

    first = len(program.inputs) + len(program.constants)
    for register, (operation, parts) in enumerate(program.steps, first):
        a, *rest = arguments = [value_of(part) for part in parts]
        if operation in _ARITHMETIC:
            values[register] = emit(f"{_ARITHMETIC[operation]} {kind} {a}, {rest[0]}")
        elif operation in _COMPARISONS:
            values[register] = select(_COMPARISONS[operation], a, rest[0], literal(1), literal(0))
        elif operation in ("min", "max"):
            values[register] = select("olt" if operation == "min" else "ogt", rest[0], a, rest[0], a)
        elif operation == "if":
            values[register] = select("une", a, literal(0), *rest)
        else:
            name = f"@llvm.{_INTRINSICS.get(operation, operation)}.{'' if width == 1 else f'v{width}'}f64"
            declarations.add(f"declare {kind} {name}({', '.join([kind] * len(arguments))})")
            values[register] = emit(
                f"call {kind} {name}({', '.join(f'{kind} {each}' for each in arguments)})"
            )
    # A program that gives the whole of x is run in place: all is read first, and what stays is not written.
    in_place = len(program.outputs) == len(program.inputs)
    results = [
        (place, value_of(each)) for place, each in enumerate(program.outputs) if not in_place or each != place
    ]
    for place, result in results:
        lines.append(
            f"store {kind} {result}, ptr {emit(f'getelementptr {kind}, ptr %out, i64 {place}')}, align 8"
        )
    return "\n".join(
        [*sorted(declarations), "define void @run(ptr %x, ptr %out) nounwind {", *lines, "ret void", "}"]
    )


@cache
def _llvm() -> tuple[Any, str, str]:
    import llvmlite.binding as llvm

    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    try:
        features = llvm.get_host_cpu_features().flatten()
    except RuntimeError:  # LLVM cannot tell on some systems
        features = ""
    return llvm, llvm.get_host_cpu_name(), features


def _machine(level: int = 2) -> Any:
    llvm, cpu, features = _llvm()
    target = llvm.Target.from_triple(llvm.get_process_triple())
    reloc = "static" if target.name.startswith("x86") else "default"
    return target.create_target_machine(
        cpu, features, opt=level, reloc=reloc, codemodel="jitdefault", jit=True
    )


def _object_code(assembly: str) -> bytes:
    llvm, cpu, features = _llvm()
    key = hashlib.sha256(
        f"{llvm.llvm_version_info} {llvm.get_process_triple()} {cpu} {features} {assembly}".encode()
    )
    path = cache_folder() / f"{key.hexdigest()[:32]}.o"
    with suppress(OSError):
        stored = path.read_bytes()
        if hashlib.sha256(stored[32:]).digest() == stored[:32]:  # damaged code would crash the process
            return stored[32:]
    module = llvm.parse_assembly(assembly)
    module.triple = llvm.get_process_triple()
    # The optimising code generator takes far more than linear time on long programs.
    code: bytes = _machine(2 if assembly.count("\n") < 3000 else 0).emit_object(module)
    with suppress(InputError):
        write_atomically(path, hashlib.sha256(code).digest() + code)
    return code


def address_of(program: Program, width: int = 1) -> int:
    """Any thread may ask. The code lives for as long as the program does."""
    with _lock:
        versions = _loaded.setdefault(program, {})
        if width not in versions:
            llvm = _llvm()[0]
            engine = llvm.create_mcjit_compiler(llvm.parse_assembly(""), _machine())
            engine.add_object_file(llvm.ObjectFileRef.from_data(_object_code(_assembly(program, width))))
            engine.finalize_object()
            versions[width] = engine.get_function_address("run"), engine
        return versions[width][0]


def function_of(program: Program) -> Callable[[int, int], None]:
    """To call from Python with the addresses of x and out."""
    return ctypes.PYFUNCTYPE(None, ctypes.c_void_p, ctypes.c_void_p)(address_of(program))
