# Builds the fuzzer. It is read from the top folder: make -f tests/fuzz/Makefile
#
# The stages are built by the usual rules from the usual source, but as shared libraries, and with
# each call that reaches the outside world renamed to its stand-in in world.c or memory.c.

FAKED = exit atexit malloc calloc realloc free open close read write isatty access realpath \
	pipe posix_spawnp nanosleep sigaction
SANITIZE = -O1 -g -fno-omit-frame-pointer -fsanitize=address,undefined -fno-sanitize-recover=all

# With _FILE_OFFSET_BITS, the C library's headers would turn fake_open back into open64.
override CC = clang
override BIN = build/fuzz/stages
override BUILD = build/fuzz
override CFLAGS = $(SANITIZE) -fsanitize=fuzzer-no-link -fPIC -U_FORTIFY_SOURCE -U_FILE_OFFSET_BITS \
	$(foreach name,$(FAKED),-D$(name)=fake_$(name))
override LDFLAGS = -shared -Wl,-Bsymbolic,-z,now,-z,norelro

$(BUILD)/fuzzer: $(wildcard tests/fuzz/*.[ch]) | $(patsubst %/main.c,$(BIN)/%,$(wildcard xe-*/main.c))
	$(CC) $(REQUIRED_FLAGS) $(WARNINGS) $(SANITIZE) -rdynamic -o $@ $(filter %.c,$^) -ldl \
		-fsanitize=fuzzer -fno-sanitize-coverage=inline-8bit-counters,indirect-calls,trace-cmp,pc-table

# This tells the objects of a running program, which must all be freed, from other memory.
$(BUILD)/lib/runtime/heap.o: override CFLAGS += -Dreallocate=reallocate_object

include Makefile
