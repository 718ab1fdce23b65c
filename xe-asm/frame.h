// The phase between register allocation and emission.
#ifndef XE_ASM_FRAME_H
#define XE_ASM_FRAME_H

// Makes room for the arguments that do not fit in registers. It comes before any slot is given out.
void reserve_argument_area(void);

// Puts each virtual register's home in its place, and adds the moves that the calling convention
// and the spills need. Afterwards every instruction is one that the processor has.
void build_frame(void);

#endif
