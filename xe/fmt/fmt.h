// `xe fmt`: the formatter's command line.
#ifndef XE_FMT_FMT_H
#define XE_FMT_FMT_H

#include "lib/base/options.h"

// Its --check is a flag, where that of other subcommands takes a command, so it has its own table.
extern const Option FMT_OPTIONS[];

int fmt_subcommand(const Arguments *arguments);

#endif
