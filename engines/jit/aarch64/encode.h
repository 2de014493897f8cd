// A small AArch64 instruction encoder. It knows nothing of Brainfuck.
// A `size` is that of the operands in bytes: 4 or 8 for arithmetic, and from 1 for memory.
//
// Immediates, offsets and distances may be of any size. One that does not fit its instruction takes
// more of them, which may overwrite X17.
#ifndef BF_JIT_AARCH64_ENCODE_H
#define BF_JIT_AARCH64_ENCODE_H

#include "jit/buffer.h"

// From 0 to 30, or 31: the stack pointer as a base or beside an immediate, and otherwise zero.
typedef unsigned A64Reg;
enum { X17 = 17, FRAME_POINTER = 29, LINK = 30, SP = 31, XZR = 31 };

// The values are the top bytes of the encodings. SUBS and ANDS set the flags.
typedef enum { ORR = 0x2a, ADD = 0x0b, SUB = 0x4b, SUBS = 0x6b, ANDS = 0x6a } Alu;

// Conditions on the flags. Flipping the lowest bit of any condition gives its opposite.
enum { EQ = 0, NE = 1, HS = 2, LO = 3, GT = 12 };

// A condition on a register, which needs no flags.
Condition bf_a64_is_zero(unsigned size, A64Reg reg);

// target = a op (b << shift)
void bf_a64_alu(Buffer *code, Alu op, unsigned size, A64Reg target, A64Reg a, A64Reg b,
                unsigned shift);
void bf_a64_add_immediate(Buffer *code, unsigned size, A64Reg target, A64Reg source,
                          int64_t immediate);
// Sets the flags. With XZR as the target, it compares.
void bf_a64_subtract_immediate(Buffer *code, unsigned size, A64Reg target, A64Reg source,
                               uint64_t immediate);
void bf_a64_multiply(Buffer *code, unsigned size, A64Reg target, A64Reg a, A64Reg b);
void bf_a64_shift_right(Buffer *code, A64Reg target, A64Reg source, unsigned count);
// The zero bits above the highest set bit, or below the lowest.
void bf_a64_count_zeros(Buffer *code, bool above, A64Reg target, A64Reg source);

// These two work on the lowest 1 or 2 bytes.
void bf_a64_zero_extend(Buffer *code, unsigned size, A64Reg target, A64Reg source);
void bf_a64_test(Buffer *code, unsigned size, A64Reg reg);

// On the flags: target = condition ? a : b, and target = condition ? 1 : 0.
void bf_a64_select(Buffer *code, Condition condition, unsigned size, A64Reg target, A64Reg a,
                   A64Reg b);
void bf_a64_set_if(Buffer *code, Condition condition, A64Reg target);

void bf_a64_load_immediate(Buffer *code, A64Reg target, uint64_t immediate);
// Zero-extends into the whole register.
void bf_a64_load(Buffer *code, unsigned size, A64Reg target, A64Reg base, int32_t offset);
void bf_a64_store(Buffer *code, unsigned size, A64Reg source, A64Reg base, int32_t offset);
// Two at a time, which keeps the stack aligned.
void bf_a64_push(Buffer *code, A64Reg a, A64Reg b);
void bf_a64_pop(Buffer *code, A64Reg a, A64Reg b);

// Sets four bits of `target` for each byte of a zero cell among the 16 bytes at that address, which
// need not be aligned. Uses vector register 0.
void bf_a64_find_zero_cells(Buffer *code, unsigned size, A64Reg target, A64Reg base,
                            int32_t offset);

void bf_a64_return(Buffer *code);
void bf_a64_call_register(Buffer *code, A64Reg reg);
void bf_a64_jump_register(Buffer *code, A64Reg reg);

// To an offset in the buffer that is already known.
void bf_a64_call(Buffer *code, size_t target);
void bf_a64_jump(Buffer *code, Condition condition, size_t target);

// With a condition it reaches 1 MiB, unless the buffer asks for long jumps and it is not near.
Forward bf_a64_jump_forward(Buffer *code, Condition condition, bool near);
// Loads the address at which it is landed, within 1 MiB, instead of going there.
Forward bf_a64_address_forward(Buffer *code, A64Reg target);
void bf_a64_land(Buffer *code, Forward jump);

// Instructions that do nothing, `length` bytes in all.
void bf_a64_pad(Buffer *code, size_t length);

#endif
