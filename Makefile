# Builds every program into bin/ and everything else into build/.
#
# A program is a folder with a main.c. It is made of that folder's C files and those of lib/.
# CC, CFLAGS and LDFLAGS are yours to set; BIN and BUILD let several builds stand side by side.
# macOS comes with GNU make 3.81, so this file uses nothing newer.

CFLAGS ?= -O2 -g
BIN ?= bin
BUILD ?= build
PREFIX ?= /usr/local

# Apple's headers hide mkdtemp() under _XOPEN_SOURCE alone. On a 32-bit system, readdir() and stat()
# fail on large file systems unless file offsets have 64 bits.
SYSTEM_FLAGS = -D_XOPEN_SOURCE=700 -D_DARWIN_C_SOURCE -D_FILE_OFFSET_BITS=64

# The languages promise that arithmetic is rounded once after each step. So a*b+c must not be fused,
# and i386 must not use its x87 unit, which rounds to 80 bits first.
IS_I386 := $(filter __i386__,$(shell $(CC) $(CFLAGS) -dM -E - </dev/null 2>/dev/null))
ROUNDING_FLAGS = -ffp-contract=off $(if $(IS_I386),-msse2 -mfpmath=sse)

REQUIRED_FLAGS = -std=c11 $(SYSTEM_FLAGS) $(ROUNDING_FLAGS) -I. -I$(BUILD)
WARNINGS = -Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes

PROGRAMS := $(patsubst %/main.c,%,$(wildcard xe/main.c xe-*/main.c))
objects_of = $(patsubst %.c,$(BUILD)/%.o,$(wildcard $(1)/*.c $(1)/*/*.c $(1)/*/*/*.c))
OBJECTS := $(foreach folder,lib $(PROGRAMS),$(call objects_of,$(folder)))

# These programs stop at the checked tree, so they leave out lib/flow/.
TREE_PROGRAMS = xe-lex xe-parse xe-check
unused_by = $(if $(filter $(1),$(TREE_PROGRAMS)),$(call objects_of,lib/flow))
library_for = $(filter-out $(call unused_by,$(1)),$(call objects_of,lib))

# A program that xe-asm has translated is linked with this archive. xe-asm/runtime/ goes only there.
ARCHIVE = $(BIN)/libxe.a
ARCHIVE_ONLY := $(call objects_of,xe-asm/runtime)
ARCHIVED := $(ARCHIVE_ONLY) $(foreach layer,base report stream core runtime,$(call objects_of,lib/$(layer)))
own_objects_of = $(filter-out $(ARCHIVE_ONLY),$(call objects_of,$(1)))

# A C file embeds the file PATH by including "PATH.inc", which lib/make/embed.sh writes.
EMBEDDED := $(addprefix $(BUILD)/,$(shell \
	sed -n 's/^.include "\(.*\.inc\)"$$/\1/p' $(OBJECTS:$(BUILD)/%.o=%.c)))

.PHONY: all test test-all lint bench playground differential fuzz install uninstall dist vsix clean
.DELETE_ON_ERROR:
.SECONDARY:
.SECONDEXPANSION:

all: $(addprefix $(BIN)/,$(PROGRAMS)) $(ARCHIVE)

$(addprefix $(BIN)/,$(PROGRAMS)): $(BIN)/%: $$(call own_objects_of,%) $$(call library_for,%)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lm

# Several of the objects have the same file name, so they are appended and never replaced.
$(ARCHIVE): $(ARCHIVED)
	@mkdir -p $(@D)
	rm -f $@
	$(AR) qcs $@ $^

# An archive that was compiled with one of these options must be linked with it too.
ARCHIVE_FLAGS = $(filter -fsanitize=% -static-lib% -no-pie -flto% --coverage,$(CFLAGS) $(LDFLAGS))
$(BUILD)/xe/build.o: REQUIRED_FLAGS += -DARCHIVE_FLAGS='"$(ARCHIVE_FLAGS)"'

$(BUILD)/%.inc: % lib/make/embed.sh
	@mkdir -p $(@D)
	sh lib/make/embed.sh $< >$@

$(BUILD)/%.o: %.c | $(EMBEDDED)
	@mkdir -p $(@D)
	$(CC) $(REQUIRED_FLAGS) $(WARNINGS) $(CFLAGS) -MD -MF $(@:.o=.d) -c -o $@ $<

# A header that has been deleted must not stop the build. (-MP does this too, but tcc lacks it.)
%.h: ;
%.def: ;

test: all
	XE_BIN='$(abspath $(BIN))' sh tests/run.sh $(TESTS)

test-all: all
	XE_BIN='$(abspath $(BIN))' sh tests/run.sh all

lint: all
	sh tests/lint/run.sh $(REQUIRED_FLAGS) $(WARNINGS) \
		-Icourse/labs/common -Icourse/labs/assembly/starter

bench: all
	XE_BIN='$(abspath $(BIN))' sh tests/bench/run.sh $(WORKLOADS)

playground:
	$(MAKE) -f playground/Makefile

# Not every shell expands the ~ in PREFIX=~/.local.
DESTINATION = $(DESTDIR)$(patsubst ~/%,$(HOME)/%,$(PREFIX))

install: all
	sh lib/make/install.sh add '$(BIN)' '$(DESTINATION)'

uninstall:
	sh lib/make/install.sh remove '$(BIN)' '$(DESTINATION)'

dist:
	sh lib/make/dist.sh

vsix:
	sh lib/make/vsix.sh '$(BUILD)'

# Compares the back ends, and then runs with and without xe-opt, on COUNT programs from each
# generator, from number FIRST on.
FIRST ?= 1
COUNT ?= 2000
differential: all
	for generator in xe whole xel xml; do PATH='$(abspath $(BIN))':"$$PATH" \
		sh tests/differential/run.sh $$generator $(FIRST) $(COUNT) || exit 1; done
	for generator in xe xel xml flow; do PATH='$(abspath $(BIN))':"$$PATH" \
		sh tests/xe-opt/generated.sh $$generator $(FIRST) $(COUNT) || exit 1; done
	for generator in xe whole xel xml flow; do PATH='$(abspath $(BIN))':"$$PATH" \
		sh tests/xe-asm/generated.sh $$generator $(FIRST) $(COUNT) || exit 1; done

fuzz: all
	$(MAKE) -f tests/fuzz/Makefile
	XE_BIN='$(abspath $(BIN))' sh tests/fuzz/run.sh $(TARGETS)

clean:
	rm -rf $(BIN) $(BUILD)

-include $(OBJECTS:.o=.d)
