"""A back end for XE: flow graphs in, assembly out. This file only chooses the processor. Your work
goes into x86_64.py or arm64.py, and README.md is the handout.
"""
from __future__ import annotations

import platform
import sys

import arm64
import support
import x86_64
from flow import read_flow
from frame import Frame, emit

WRITERS = {"x86-64": x86_64.write_function, "arm64": arm64.write_function}


def main() -> None:
    support.writes_stream = False
    own = "arm64" if platform.machine().lower() in ("arm64", "aarch64") else "x86-64"
    machine = sys.argv[1] if len(sys.argv) > 1 else own
    if machine not in WRITERS:
        support.fail_at(support.NOWHERE, f"the processor is x86-64 or arm64, not '{machine}'")
    program = read_flow()
    emit(".text")
    emit(".globl xe_main")
    for function in program.functions:
        emit(".p2align 2")
        WRITERS[machine](Frame(program, function))
    if sys.platform == "linux":  # or the linker warns that the stack can be run as code
        emit('.section .note.GNU-stack,"",%progbits')


if __name__ == "__main__":
    main()
