# Builds ./stage from parser.y and support/.
CFLAGS ?= -g
SUPPORT = $(wildcard support/*.c)

stage: parser.tab.c $(SUPPORT) $(wildcard support/*.h) Makefile
	$(CC) -std=c11 -I. -Wall $(CFLAGS) $(LDFLAGS) -o $@ parser.tab.c $(SUPPORT) -lm

# -v also writes parser.output, which lists the automaton's states and any conflicts.
parser.tab.c: parser.y
	bison -v -o $@ parser.y

.PHONY: clean
clean:
	rm -rf stage stage.dSYM parser.tab.c parser.output
