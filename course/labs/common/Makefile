# Builds ./stage from every C file here and in support/.
CFLAGS ?= -g
WARNINGS = -Wall -Wextra
SOURCES = $(wildcard *.c support/*.c)

stage: $(SOURCES) $(wildcard *.h support/*.h) Makefile
	$(CC) -std=c11 -I. $(WARNINGS) $(CFLAGS) $(LDFLAGS) -o $@ $(SOURCES) -lm

.PHONY: clean
clean:
	rm -rf stage stage.dSYM
