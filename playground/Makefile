# `make playground` runs this file from the top folder. It compiles the stages to WebAssembly, and
# packs them, the examples and the scripts into one page. docs/playground.md has the overview.

WASM_CC ?= clang
BUILD ?= build
WASM = $(BUILD)/wasm
PAGE = $(BUILD)/playground.html

STAGES := $(patsubst %/main.c,%,$(wildcard xe-*/main.c))
sources_of = $(filter-out xe-asm/runtime/%,$(wildcard $(1)/*.c $(1)/*/*.c $(1)/*/*/*.c))
objects_of = $(patsubst %.c,$(WASM)/%.o,$(1))

# A page cannot start a process, so wasi.c stands in for these files.
PROCESS_SOURCES = lib/base/process.c lib/base/process_table.c lib/base/watcher.c
LIBRARY := $(filter-out $(PROCESS_SOURCES),$(call sources_of,lib)) playground/wasi.c
CUT := playground/cut.c xe/explain/rows.c $(wildcard xe/show/*.c)
SOURCES := $(LIBRARY) $(CUT) $(foreach stage,$(STAGES),$(call sources_of,$(stage)))

# WASI lacks these headers, or refuses them. Empty ones stand in, and wasi.h has what we use of them.
EMPTY_HEADERS = $(addprefix $(WASM)/include/,setjmp.h signal.h sys/resource.h sys/wait.h)
EMBEDDED := $(addprefix $(WASM)/,$(shell sed -n 's/^.include "\(.*\.inc\)"$$/\1/p' $(SOURCES)))

TARGET = --target=wasm32-wasi $(WASM_FLAGS)
COMPILE_FLAGS = -std=c11 -D_XOPEN_SOURCE=700 -ffp-contract=off -Os -Wall -Wextra -Wno-unused-parameter \
	-I. -I$(WASM) -I$(WASM)/include -include playground/wasi.h

# The stack comes first in memory, so that its overflow is a trap and overwrites nothing. It has
# 8 MiB, and all memory has 1 GiB. wasi.c says why execute() is wrapped.
LINK_FLAGS = -Wl,--stack-first,-z,stack-size=8388608,--max-memory=1073741824,--strip-all \
	-Wl,--wrap=execute,--export-table

.PHONY: tools
.DELETE_ON_ERROR:
.SECONDARY:
.SECONDEXPANSION:

MODULES = $(patsubst %,$(WASM)/%.wasm,$(STAGES) cut)
EXAMPLES = playground/welcome.xe $(sort $(wildcard $(addprefix course/examples/*.,xe xel xml in)))
PARTS = $(wildcard playground/*.* playground/*/*.js xe/explain/*)

$(PAGE): $(MODULES) $(EXAMPLES) $(PARTS)
	sh playground/pack.sh $(MODULES) $(EXAMPLES) >$@
	@echo "Wrote $@"

tools:
	@sh playground/check_tools.sh $(WASM_CC) $(TARGET)

$(WASM)/cut.wasm: $(call objects_of,$(CUT) $(LIBRARY))
	$(WASM_CC) $(TARGET) $(LINK_FLAGS) -o $@ $^

# As in the top Makefile, the stages that stop at the checked tree leave out lib/flow/.
library_for = $(filter-out $(if $(filter $(1),xe-lex xe-parse xe-check),lib/flow/%),$(LIBRARY))

$(WASM)/%.wasm: $$(call objects_of,$$(call sources_of,$$*) $$(call library_for,$$*))
	$(WASM_CC) $(TARGET) $(LINK_FLAGS) -o $@ $^

$(WASM)/%.o: %.c | tools $(EMPTY_HEADERS) $(EMBEDDED)
	@mkdir -p $(@D)
	$(WASM_CC) $(TARGET) $(COMPILE_FLAGS) -MD -MP -c -o $@ $<

$(WASM)/%.inc: % lib/make/embed.sh
	@mkdir -p $(@D)
	sh lib/make/embed.sh $< >$@

$(EMPTY_HEADERS):
	@mkdir -p $(@D)
	: >$@

-include $(patsubst %.c,$(WASM)/%.d,$(SOURCES))
