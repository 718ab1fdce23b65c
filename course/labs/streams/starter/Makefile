# A script needs no compiler, so all that there is to do is to check its syntax.
.PHONY: all
all:
	sh -n figures.sh
