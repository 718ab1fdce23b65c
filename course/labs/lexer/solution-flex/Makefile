# Builds ./stage from lexer.l and support/.
CFLAGS ?= -g
SUPPORT = $(wildcard support/*.c)

# The C that flex writes calls fileno, which is POSIX and not C11.
stage: lexer.yy.c $(SUPPORT) $(wildcard support/*.h) Makefile
	$(CC) -std=c11 -D_POSIX_C_SOURCE=200809L -I. -Wall $(CFLAGS) $(LDFLAGS) -o $@ lexer.yy.c $(SUPPORT) -lm

lexer.yy.c: lexer.l
	flex -o $@ lexer.l

.PHONY: clean
clean:
	rm -rf stage stage.dSYM lexer.yy.c
